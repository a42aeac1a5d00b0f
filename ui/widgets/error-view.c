#include "ui/widgets/error-view.h"

#include "ui/render/scenes/view-scene.h"
#include "ui/widgets/canvas.h"

#define LARGEST_SCALE 26.0

static GfExplanation scene_of(const GfLookError *error)
{
    return (GfExplanation){error->algorithm, .count = error->count, .view = error->view};
}

static void paint(gpointer canvas, const GfPainter *painter)
{
    GfExplanation scene = scene_of(g_object_get_data(canvas, "error"));
    gf_view_scene_draw(&scene, painter);
}

void gf_error_view_update(GtkWidget *canvas, GfLookError *error)
{
    const GfLookError *former = g_object_get_data(G_OBJECT(canvas), "error");
    gtk_widget_set_visible(gtk_widget_get_parent(canvas), error != NULL);
    if (!error || error == former)
        return;
    if (!former)
        gf_canvas_set_painter(GF_CANVAS(canvas), paint, canvas, LARGEST_SCALE);
    g_object_set_data_full(G_OBJECT(canvas), "error", gf_look_error_ref(error),
                           (GDestroyNotify)gf_look_error_unref);
    GfExplanation scene = scene_of(error);
    gf_canvas_frame(GF_CANVAS(canvas), gf_view_scene_bounds(&scene));
}

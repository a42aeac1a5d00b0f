#include "ui/widgets/gallery.h"

#include "ui/widgets/access.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/examples.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    COLUMNS = 2,
    THUMBNAIL_WIDTH = 200,
    THUMBNAIL_HEIGHT = 84,
    ARROW_WIDTH = 26,
};

static void draw_pattern(cairo_t *cr, const GfTheme *theme, const GfPattern *pattern, GfGlyph glyph,
                         double left)
{
    GfCamera camera = {(THUMBNAIL_WIDTH - ARROW_WIDTH) / 2.0, THUMBNAIL_HEIGHT};
    GfBounds bounds = gf_bounds_of(gf_pattern_box(pattern));
    camera.centre = gf_vector_mix(bounds.low, bounds.high, 0.5);
    camera.scale = MIN((THUMBNAIL_HEIGHT - 8.0) / gf_pattern_side(pattern), 12);
    gf_pen_enter(cr, (GfBounds){{left, 0}, {left + camera.width, camera.height}});
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        gf_glyph_draw(cr, theme, glyph,
                      gf_camera_project(&camera, gf_vector_of(gf_pattern_points(pattern)[i])),
                      camera.scale * 0.4);
    gf_pen_leave(cr);
}

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const GfScenario *scenario = data;
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    draw_pattern(cr, theme, scenario->initial, GF_GLYPH_ROBOT, 0);
    draw_pattern(cr, theme, scenario->target, GF_GLYPH_PLACED, (THUMBNAIL_WIDTH + ARROW_WIDTH) / 2.0);
    gf_set_colour(cr, theme->faint_ink, 1);
    gf_painter_draw_arrow(&(GfPainter){cr}, (GfVector){width / 2.0 - 9, height / 2.0},
                          (GfVector){width / 2.0 + 9, height / 2.0});
}

static void on_chosen(GtkWidget *button, gpointer index)
{
    GtkWindow *gallery = gf_window_of(button);
    GtkWidget *parent = GTK_WIDGET(gtk_window_get_transient_for(gallery));
    gtk_window_destroy(gallery);
    gtk_widget_activate_action(parent, "file.example", "u", GPOINTER_TO_UINT(index));
}

static GtkWidget *build_card(guint index)
{
    GfScenario *scenario = gf_example_load(index);
    GtkWidget *face = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 12, NULL);
    GtkWidget *thumbnail =
        gf_append(face, g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", THUMBNAIL_WIDTH,
                                     "content-height", THUMBNAIL_HEIGHT, "valign", GTK_ALIGN_CENTER, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(thumbnail), draw_thumbnail, scenario,
                                   (GDestroyNotify)gf_scenario_free);
    GtkWidget *words = gf_append(face, gf_box_new(GTK_ORIENTATION_VERTICAL, 4, NULL));
    g_object_set(words, "valign", GTK_ALIGN_CENTER, "hexpand", TRUE, NULL);
    gf_append(words, gf_label_new(scenario->title, "heading"));
    gtk_label_set_width_chars(
        GTK_LABEL(gf_append(words, gf_wrapping_label_new(scenario->description, NULL, 26))), 26);

    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", face, "has-frame", FALSE, NULL);
    gf_access_name(button, scenario->title);
    gf_access_describe(button, scenario->description);
    g_signal_connect(button, "clicked", G_CALLBACK(on_chosen), GUINT_TO_POINTER(index));
    return button;
}

void gf_gallery_show(GtkWidget *parent_widget)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 8, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "gallery");
    for (guint i = 0; i < gf_example_count(); i++)
        gtk_grid_attach(grid, build_card(i), (int)i % COLUMNS, (int)i / COLUMNS, 1, 1);

    GtkWidget *content = NULL;
    GtkDialog *dialog = gf_dialog_new(GTK_TYPE_DIALOG, parent_widget, _("Examples"), &content);
    gf_dialog_fill_scrolling(dialog, content, GTK_WIDGET(grid));
    gtk_window_present(GTK_WINDOW(dialog));
}

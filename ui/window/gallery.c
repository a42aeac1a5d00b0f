#include "ui/window/gallery.h"

#include "ui/model/examples.h"
#include "ui/render/scenes/design-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    COLUMNS = 2,
    THUMBNAIL_WIDTH = 200,
    THUMBNAIL_HEIGHT = 84,
    ARROW_WIDTH = 26,
    MOST_LEGS = 2,
};

static void draw_thumbnail(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const GfScenario *scenario = data;
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    double half = (width - ARROW_WIDTH) / 2.0;
    gf_start_thumbnail_draw(cr, theme, (GfBounds){{0, 0}, {half, height}}, scenario);
    /* Of a sequence, the first few legs stand one above the other. */
    guint legs = MIN(gf_scenario_leg_count(scenario) - (guint)gf_scenario_loops(scenario), MOST_LEGS);
    for (guint i = 0; i < legs; i++)
        gf_thumbnail_draw(
            cr, theme,
            (GfBounds){{width - half, (double)height * i / legs}, {width, (double)height * (i + 1) / legs}},
            gf_scenario_leg(scenario, i).target, gf_scenario_leg(scenario, i).spare, theme->target);
    gf_set_colour(cr, theme->faint_ink, 1);
    gf_painter_draw_arrow(&(GfPainter){cr}, (GfVector){width / 2.0 - 9, height / 2.0},
                          (GfVector){width / 2.0 + 9, height / 2.0});
}

static void draw_start(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer scenario)
{
    const GfTheme *theme = gf_theme_for(GTK_WIDGET(area));
    gf_set_colour(cr, theme->paper, 1);
    cairo_paint(cr);
    gf_start_thumbnail_draw(cr, theme, (GfBounds){{0, 0}, {width, height}}, scenario);
}

static GtkWidget *thumbnail_new(const GfScenario *scenario, int width, int height,
                                GtkDrawingAreaDrawFunc draw)
{
    GtkWidget *thumbnail = g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", width, "content-height",
                                        height, "valign", GTK_ALIGN_CENTER, NULL);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(thumbnail), draw, gf_scenario_copy(scenario),
                                   (GDestroyNotify)gf_scenario_free);
    return thumbnail;
}

GtkWidget *gf_scenario_thumbnail_new(const GfScenario *scenario, int height)
{
    gboolean shows_target =
        gf_scenario_has_target(scenario) && gf_pattern_count(gf_scenario_target(scenario)) > 0;
    return thumbnail_new(scenario, height * THUMBNAIL_WIDTH / THUMBNAIL_HEIGHT, height,
                         shows_target ? draw_thumbnail : draw_start);
}

GtkWidget *gf_start_thumbnail_new(const GfScenario *scenario, int side)
{
    return thumbnail_new(scenario, side, side, draw_start);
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
    g_autoptr(GfScenario) scenario = gf_example_load(index);
    GtkWidget *face = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 12, NULL);
    gf_append(face, gf_scenario_thumbnail_new(scenario, THUMBNAIL_HEIGHT));
    GtkWidget *words = gf_append(face, gf_box_new(GTK_ORIENTATION_VERTICAL, 4, NULL));
    g_object_set(words, "valign", GTK_ALIGN_CENTER, "hexpand", TRUE, NULL);
    gf_append(words, gf_wrapping_label_new(scenario->title, "heading", 26));
    gtk_label_set_width_chars(
        GTK_LABEL(gf_append(words, gf_wrapping_label_new(scenario->description, NULL, 26))), 26);

    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", face, "has-frame", FALSE, NULL);
    gf_accessible_name(button, scenario->title);
    gf_accessible_describe(button, scenario->description);
    g_signal_connect(button, "clicked", G_CALLBACK(on_chosen), GUINT_TO_POINTER(index));
    return button;
}

void gf_gallery_open(GtkWidget *parent_widget)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 8, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "gallery");
    for (guint i = 0; i < gf_example_count(); i++)
        gtk_grid_attach(grid, build_card(i), (int)i % COLUMNS, (int)i / COLUMNS, 1, 1);
    gf_scrolling_dialog_open(parent_widget, _("Examples"), GTK_WIDGET(grid));
}

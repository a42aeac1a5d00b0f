#include "ui/widgets/side-panel.h"

#include "ui/widgets/access.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    GLYPH_SIZE = 26,
};

typedef struct {
    GtkWidget *row, *name, *title, *moves;
    guint phase;
    guint64 first_tick;
} PhaseRow;

struct _GfSidePanel {
    GtkBox parent;
    GtkWidget *phases_heading;
    PhaseRow phases[GF_MAX_PHASES];
    GtkWidget *caption;
    GtkWidget *lights, *no_lights, *showing[GF_NAMED_LIGHTS];
    GtkWidget *moves, *epochs, *most_moves, *robots, *d_prime;
};

G_DEFINE_FINAL_TYPE(GfSidePanel, gf_side_panel, GTK_TYPE_BOX)

static void gf_side_panel_class_init(GfSidePanelClass *class)
{
}

static void on_phase_clicked(GtkWidget *button, PhaseRow *row)
{
    gtk_widget_activate_action(button, "run.seek", "d", (double)row->first_tick);
}

static void build_phases(GfSidePanel *self, GtkWidget *column)
{
    GtkWidget *headings = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, NULL));
    self->phases_heading = gf_append(headings, gf_label_new("", "section"));
    gf_append(headings, gf_spacer_new());
    gf_append(headings, gf_label_new(_("moves"), "unit"));
    for (PhaseRow *phase = self->phases; phase < self->phases + GF_MAX_PHASES; phase++) {
        GtkWidget *face = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
        phase->name = gf_append(face, gtk_label_new(""));
        gtk_widget_add_css_class(phase->name, "phase-name");
        phase->title = gf_append(face, gf_label_new("", NULL));
        g_object_set(phase->title, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        phase->moves = gf_append(face, gf_label_new("", "numeric"));
        phase->row = gf_append(column, g_object_new(GTK_TYPE_BUTTON, "child", face, "has-frame", FALSE,
                                                    "focus-on-click", FALSE, NULL));
        gtk_widget_add_css_class(phase->row, "phase");
        g_signal_connect(phase->row, "clicked", G_CALLBACK(on_phase_clicked), phase);
    }
}

static void draw_glyph(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer glyph)
{
    gf_glyph_draw(cr, gf_theme_for(GTK_WIDGET(area)), GPOINTER_TO_UINT(glyph),
                  (GfVector){width / 2.0, height / 2.0}, height / 2.0 / GF_GLYPH_REACH);
}

static GtkWidget *add_legend_entry(GtkWidget *row, GfGlyph glyph, const char *name)
{
    GtkWidget *entry = gf_append(row, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 4, NULL));
    GtkWidget *icon = gf_append(entry, g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", GLYPH_SIZE,
                                                    "content-height", GLYPH_SIZE, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(icon), draw_glyph, GUINT_TO_POINTER(glyph), NULL);
    gf_append(entry, gf_label_new(name, NULL));
    return entry;
}

/* The description tells a screen reader what a bare number counts. */
static GtkWidget *add_number(GtkWidget *box, const char *css_class, const char *description)
{
    GtkWidget *number = gf_append(box, gf_label_new("", css_class));
    gf_access_describe(number, description);
    return number;
}

static void build_lights(GfSidePanel *self, GtkWidget *column)
{
    gf_append(column, gf_label_new(_("Lights"), "section"));
    self->no_lights =
        gf_append(column, gf_wrapping_label_new(_("None: these robots remember nothing."), "quiet", 1));
    self->lights = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, NULL));
    gtk_box_set_homogeneous(GTK_BOX(self->lights), TRUE);
    for (GfLight light = 0; light < GF_NAMED_LIGHTS; light++) {
        GtkWidget *cell = gf_append(self->lights, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL));
        add_legend_entry(cell, gf_glyph_of_light(light), gf_light_title(light));
        self->showing[light] = add_number(cell, "light-count", gf_light_title(light));
    }
}

static GtkWidget *add_large_counter(GtkWidget *row, const char *name)
{
    GtkWidget *cell = gf_append(row, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL));
    gf_append(cell, gf_label_new(name, "section"));
    return add_number(cell, "counter", name);
}

static GtkWidget *add_small_counter(GtkWidget *column, const char *name)
{
    GtkWidget *row = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, "figure"));
    gtk_widget_set_hexpand(gf_append(row, gf_wrapping_label_new(name, NULL, 1)), TRUE);
    return add_number(row, "numeric", name);
}

static void build_counters(GfSidePanel *self, GtkWidget *column)
{
    GtkWidget *row = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL));
    self->moves = add_large_counter(row, _("Moves"));
    self->epochs = add_large_counter(row, _("Epochs"));
    /* A fixed share, so that the epochs stay put while the moves gain digits. */
    gtk_widget_set_size_request(self->moves, GF_SIDE_PANEL_WIDTH / 2, -1);
    self->most_moves = add_small_counter(column, _("Most moves by one robot"));
    self->robots = add_small_counter(column, _("Robots, k"));
    self->d_prime = add_small_counter(column, _("D′, the larger of k and the longest side"));
}

static void gf_side_panel_init(GfSidePanel *self)
{
    GtkWidget *column = gf_side_column_new(self, _("Phases and counters"));
    build_phases(self, column);
    self->caption = gf_append(column, gf_wrapping_label_new("", "caption-card", 1));
    build_lights(self, column);
    build_counters(self, column);
}

GfSidePanel *gf_side_panel_new(void)
{
    return g_object_new(GF_TYPE_SIDE_PANEL, NULL);
}

static void prepare_phase(PhaseRow *row, const GfTimeline *timeline, guint phase)
{
    const GfPhase *texts = &gf_timeline_scenario(timeline)->algorithm->phases[phase - 1];
    guint count = 0;
    const GfChapter *chapters = gf_timeline_chapters(timeline, &count);
    while (count > 0 && chapters[count - 1].phase != phase)
        count--;
    row->phase = phase;
    row->first_tick = count > 0 ? chapters[count - 1].tick : 0;
    gf_label_update(row->name, texts->name);
    gf_label_update(row->title, _(texts->title));
    gtk_widget_set_sensitive(row->row, count > 0);
    gf_name_control(row->row, _(texts->title));
    gtk_widget_set_tooltip_text(row->row,
                                count > 0 ? _("Jump to this phase") : _("This run does not need this phase"));
}

void gf_side_panel_prepare(GfSidePanel *self, const GfTimeline *timeline)
{
    const GfScenario *scenario = gf_timeline_scenario(timeline);
    const GfAlgorithm *algorithm = scenario->algorithm;
    gf_label_update(self->phases_heading, algorithm->has_lights ? _("Procedures") : _("Phases"));
    for (guint i = 0; i < GF_MAX_PHASES; i++) {
        gtk_widget_set_visible(self->phases[i].row, i < algorithm->phase_count);
        if (i < algorithm->phase_count)
            prepare_phase(&self->phases[i], timeline, algorithm->usual_order[i]);
    }
    gtk_widget_set_visible(self->lights, algorithm->has_lights);
    gtk_widget_set_visible(self->no_lights, !algorithm->has_lights);
    gf_label_update_number(self->robots, gf_pattern_count(scenario->initial));
    gf_label_update_number(self->d_prime, gf_scenario_d_prime(scenario));
}

static void show_caption(GfSidePanel *self, const GfRunScene *scene)
{
    gboolean is_formed = gf_timeline_outcome(scene->timeline) == GF_OUTCOME_FORMED;
    gf_label_update(self->caption, gf_run_scene_caption(scene));
    gf_set_css_class(self->caption, "formed", gf_run_scene_has_ended(scene) && is_formed);
    gf_set_css_class(self->caption, "failed", gf_run_scene_has_ended(scene) && !is_formed);
}

void gf_side_panel_show(GfSidePanel *self, const GfRunScene *scene)
{
    const GfCounters *counters = &scene->from->counters;
    guint phase = gf_run_scene_phase(scene);
    for (guint i = 0; i < gf_timeline_scenario(scene->timeline)->algorithm->phase_count; i++) {
        PhaseRow *row = &self->phases[i];
        gf_set_css_class(row->row, "current", row->phase == phase);
        if (gtk_widget_get_sensitive(row->row) && (row->first_tick <= scene->from->tick))
            gf_label_update_number(row->moves, counters->phases[row->phase].moves);
        else
            gf_label_update(row->moves, "");
    }
    show_caption(self, scene);
    for (GfLight light = 0; light < GF_NAMED_LIGHTS; light++)
        gf_label_update_number(self->showing[light], gf_run_scene_nearer_moment(scene)->showing[light]);
    gf_label_update_number(self->moves, counters->moves);
    gf_label_update_number(self->epochs, counters->epochs);
    gf_label_update_number(self->most_moves, counters->max_robot_moves);
}

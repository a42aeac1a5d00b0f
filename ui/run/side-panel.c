#include "ui/run/side-panel.h"

#include "core/algorithms/registry.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/glyph-icon.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    LIGHTS_IN_A_ROW = 4,
};

typedef struct {
    GtkWidget *row, *name, *title, *moves;
    guint phase;
    guint64 first_tick, position;
} PhaseRow;

struct _GfSidePanel {
    GtkBox parent;
    GtkWidget *scroller, *phases_heading, *numbering, *phase_list, *caption, *lights, *no_lights;
    GtkWidget *moves, *epochs, *moves_floor, *most_moves, *robots, *d_prime, *d;
    PhaseRow phases[GF_MAX_PHASES];
    guint leg;
    const GfAlgorithm *algorithm; /* whose lights these are */
    struct {
        GtkWidget *cell, *count;
    } showing[GF_MAX_LIGHTS];
};

G_DEFINE_FINAL_TYPE(GfSidePanel, gf_side_panel, GTK_TYPE_BOX)

static void gf_side_panel_class_init(GfSidePanelClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/side-panel"));
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, phases_heading);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, numbering);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, phase_list);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, caption);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, lights);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, no_lights);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, moves);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, epochs);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, moves_floor);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, most_moves);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, robots);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, d_prime);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, d);
}

static void on_phase_clicked(GtkWidget *button, PhaseRow *row)
{
    gtk_widget_activate_action(button, "run.seek", "d", (double)row->position);
}

static void gf_side_panel_init(GfSidePanel *self)
{
    gf_init_template(self);
    gf_accessible_name_parts(self->scroller, _("Phases and counters"));
    for (PhaseRow *phase = self->phases; phase < self->phases + GF_MAX_PHASES; phase++) {
        GtkWidget *face = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL);
        phase->name = gf_append(face, gtk_label_new(""));
        gtk_widget_add_css_class(phase->name, "phase-name");
        phase->title = gf_append(face, gf_label_new("", NULL));
        g_object_set(phase->title, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        phase->moves = gf_append(face, gf_label_new("", "numeric"));
        phase->row = gf_append(self->phase_list, g_object_new(GTK_TYPE_BUTTON, "child", face, "has-frame",
                                                              FALSE, "focus-on-click", FALSE, NULL));
        gtk_widget_add_css_class(phase->row, "phase");
        g_signal_connect(phase->row, "clicked", G_CALLBACK(on_phase_clicked), phase);
    }
}

static void prepare_phase(PhaseRow *row, const GfRecordedLeg *leg, guint phase)
{
    const GfTimeline *timeline = leg->timeline;
    const GfAlgorithm *algorithm = timeline->scenario->algorithm;
    guint count = timeline->chapter_count;
    const GfChapter *chapters = timeline->chapters;
    while (count > 0 && chapters[count - 1].phase != phase)
        count--;
    row->phase = phase;
    row->first_tick = count > 0 ? chapters[count - 1].tick : 0;
    row->position = leg->begins + row->first_tick;
    gf_label_update(row->name, gf_algorithm_phase_label(algorithm, phase));
    gf_label_update(row->title, gf_algorithm_phase_title(algorithm, phase));
    gtk_widget_set_sensitive(row->row, count > 0);
    gf_name_control(row->row, gf_algorithm_phase_title(algorithm, phase));
    gtk_widget_set_tooltip_text(row->row,
                                count > 0 ? _("Jump to this phase") : _("This run does not need this phase"));
}

static void build_lights(GfSidePanel *self, const GfAlgorithm *algorithm)
{
    self->algorithm = algorithm;
    g_object_set_data_full(G_OBJECT(self), "algorithm", (gpointer)gf_algorithm_ref(algorithm),
                           (GDestroyNotify)gf_algorithm_unref);
    gf_remove_children(self->lights);
    for (GfLight light = 0; light < algorithm->light_count; light++) {
        const char *title = gf_algorithm_light_title(algorithm, light);
        GtkWidget *cell = self->showing[light].cell = gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
        gtk_grid_attach(GTK_GRID(self->lights), cell, (int)light % LIGHTS_IN_A_ROW,
                        (int)light / LIGHTS_IN_A_ROW, 1, 1);
        gf_append(cell, gf_label_new(title, "light-title"));
        GtkWidget *row = gf_append(cell, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 2, NULL));
        gf_append(row, gf_glyph_icon_new_robot(NULL, gf_lit_kind(algorithm, light)));
        self->showing[light].count = gf_append(row, gf_label_new("", "light-count"));
        gf_accessible_describe(self->showing[light].count, title);
    }
}

void gf_side_panel_prepare(GfSidePanel *self, const GfTrack *track)
{
    const GfScenario *scenario = track->scene.timeline->scenario;
    const GfAlgorithm *algorithm = scenario->algorithm;
    guint legs = gf_scenario_leg_count(track->recording->scenario);
    self->leg = track->when.leg;
    g_autofree char *leg = g_strdup_printf(_("Leg %u of %u"), self->leg + 1, legs);
    gf_label_update(self->phases_heading, legs > 1 ? leg : _(algorithm->phases_noun));
    gtk_widget_set_visible(self->phases_heading, legs > 1 || algorithm->phase_count > 0);
    for (guint i = 0; i < GF_MAX_PHASES; i++) {
        gtk_widget_set_visible(self->phases[i].row, i < algorithm->phase_count);
        if (i < algorithm->phase_count)
            prepare_phase(&self->phases[i], gf_track_leg(track), gf_algorithm_usual_phase(algorithm, i));
    }
    gtk_widget_set_visible(self->lights, gf_algorithm_has_lights(algorithm));
    gtk_widget_set_visible(self->no_lights, !gf_algorithm_has_lights(algorithm));
    gf_label_update_number(self->robots, gf_pattern_count(scenario->initial));
    GfSizes sizes = gf_scenario_sizes(scenario);
    gf_label_update_number(self->d_prime, sizes.d_prime);
    gf_label_update_number(self->d, sizes.d);
    gtk_widget_set_visible(gtk_widget_get_parent(self->d_prime), !algorithm->stays_near);
    gtk_widget_set_visible(gtk_widget_get_parent(self->d), algorithm->stays_near);
    gtk_widget_set_visible(self->numbering,
                           gf_algorithm_group(algorithm) == GF_GROUP_PAPER && algorithm->usual_order);
    if (algorithm != self->algorithm)
        build_lights(self, algorithm);
    g_autofree char *least = gf_run_describe_floor(track->recording->moves_floor);
    gf_label_update(self->moves_floor, least);
}

static void display_caption(GfSidePanel *self, const GfRunScene *scene)
{
    gboolean is_formed = gf_run_scene_is_formed(scene);
    gf_label_update(self->caption, gf_run_scene_caption(scene));
    gf_set_css_class(self->caption, "formed", is_formed);
    gf_set_css_class(self->caption, "failed", gf_run_scene_has_ended(scene) && !is_formed);
}

void gf_side_panel_update(GfSidePanel *self, const GfTrack *track)
{
    const GfRunScene *scene = &track->scene;
    const GfCounters *counters = &track->counters;
    if (track->when.leg != self->leg)
        gf_side_panel_prepare(self, track);
    guint phase = gf_run_scene_phase(scene);
    for (guint i = 0; i < scene->timeline->scenario->algorithm->phase_count; i++) {
        PhaseRow *row = &self->phases[i];
        gf_set_css_class(row->row, "current", row->phase == phase);
        if (gtk_widget_get_sensitive(row->row) && (row->first_tick <= scene->from->tick))
            gf_label_update_number(row->moves, scene->from->counters.phases[row->phase].moves);
        else
            gf_label_update(row->moves, "");
    }
    display_caption(self, scene);
    for (GfLight light = 0; light < self->algorithm->light_count; light++) {
        guint count = gf_run_scene_nearer_moment(scene)->showing[light];
        gf_label_update_number(self->showing[light].count, count);
        gf_set_css_class(self->showing[light].cell, "unused", count == 0);
    }
    gf_label_update_number(self->moves, counters->moves);
    gf_label_update_number(self->epochs, counters->epochs);
    gf_label_update_number(self->most_moves, counters->max_robot_moves);
}

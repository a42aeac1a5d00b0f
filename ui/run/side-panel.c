#include "ui/run/side-panel.h"

#include "core/algorithms/registry.h"
#include "core/base/number-text.h"
#include "ui/render/scenes/goal-words.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/glyph-icon.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    LEGEND_COLUMNS = 2,
    MOST_LIGHTS_ALWAYS_LISTED = 8,
};

typedef struct {
    GtkWidget *row, *name, *title, *moves;
    guint phase;
    guint64 first_tick, position;
} PhaseRow;

typedef struct {
    GtkWidget *box, *icon, *title, *count;
} LegendCell;

struct _GfSidePanel {
    GtkBox parent;
    GtkWidget *scroller, *phases_heading, *numbering, *phase_list, *caption, *lights_heading, *legend;
    GtkWidget *moves, *epochs, *moves_floor, *most_moves, *robots, *d_prime, *d;
    GtkWidget *progress_box, *progress_title, *progress, *progress_whole, *period;
    PhaseRow phases[GF_MAX_PHASES];
    guint leg;
    LegendCell cells[GF_MAX_LEGEND_ENTRIES];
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
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, lights_heading);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, legend);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, moves);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, epochs);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, moves_floor);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, most_moves);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, robots);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, d_prime);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, d);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, progress_box);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, progress_title);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, progress);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, progress_whole);
    gtk_widget_class_bind_template_child(widget_class, GfSidePanel, period);
}

static void on_phase_clicked(GtkWidget *button, PhaseRow *row)
{
    gtk_widget_activate_action(button, "run.seek", "d", (double)row->position);
}

static void build_legend(GfSidePanel *self)
{
    for (int i = 0; i < GF_MAX_LEGEND_ENTRIES; i++) {
        LegendCell *cell = &self->cells[i];
        cell->box = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 3, NULL);
        gtk_grid_attach(GTK_GRID(self->legend), cell->box, i % LEGEND_COLUMNS, i / LEGEND_COLUMNS, 1, 1);
        cell->icon = gf_append(cell->box, g_object_new(GF_TYPE_GLYPH_ICON, NULL));
        cell->title = gf_append(cell->box, gf_label_new("", NULL));
        g_object_set(cell->title, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        cell->count = gf_append(cell->box, gf_label_new("", "light-count"));
    }
}

static void gf_side_panel_init(GfSidePanel *self)
{
    gf_init_template(self);
    build_legend(self);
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

static void prepare_goal(GfSidePanel *self, const GfRunScene *scene)
{
    g_auto(GfProgress) progress = gf_progress_of(scene);
    gtk_widget_set_visible(self->progress_box, progress.title != NULL);
    if (progress.title) {
        gf_label_update(self->progress_title, progress.title);
        gf_accessible_describe(self->progress, progress.title);
    }
    gf_label_update_number(self->period, gf_ending_period(scene->timeline));
    gtk_widget_set_visible(gtk_widget_get_parent(self->period), gf_ending_period(scene->timeline) > 0);
}

void gf_side_panel_prepare(GfSidePanel *self, const GfTrack *track)
{
    const GfScenario *scenario = track->scene.timeline->scenario;
    const GfAlgorithm *algorithm = scenario->algorithm;
    guint legs = gf_scenario_leg_count(track->recording->scenario);
    self->leg = track->when.leg;
    g_autofree char *leg = g_strdup_printf(_("Leg %u of %u"), self->leg + 1, legs);
    gf_label_update(self->phases_heading, legs > 1 ? leg : _(algorithm->phases_noun));
    gtk_widget_set_visible(gtk_widget_get_parent(self->phases_heading),
                           legs > 1 || algorithm->phase_count > 0);
    for (guint i = 0; i < GF_MAX_PHASES; i++) {
        gtk_widget_set_visible(self->phases[i].row, i < algorithm->phase_count);
        if (i < algorithm->phase_count)
            prepare_phase(&self->phases[i], gf_track_leg(track), gf_algorithm_usual_phase(algorithm, i));
    }
    gf_label_update(self->lights_heading,
                    gf_algorithm_has_lights(algorithm) ? _("Lights") : _("These robots have no lights"));
    gf_label_update_number(self->robots, gf_pattern_count(scenario->initial));
    GfSizes sizes = gf_scenario_sizes(scenario);
    gf_label_update_number(self->d_prime, sizes.d_prime);
    gf_label_update_number(self->d, sizes.d);
    gboolean has_target = gf_scenario_has_target(scenario);
    gtk_widget_set_visible(gtk_widget_get_parent(self->d_prime), has_target && !algorithm->stays_near);
    gtk_widget_set_visible(gtk_widget_get_parent(self->d), has_target && algorithm->stays_near);
    gtk_widget_set_visible(self->numbering,
                           gf_algorithm_group(algorithm) == GF_GROUP_PAPER && algorithm->usual_order);

    g_autofree char *least = gf_run_scene_describe_floor(&track->scene, gf_track_leg(track)->moves_floor);
    gf_label_update(self->moves_floor, least);
    gtk_widget_set_visible(self->moves_floor, has_target);
    prepare_goal(self, &track->scene);
}

static void display_caption(GfSidePanel *self, const GfRunScene *scene)
{
    GfOutcome outcome = scene->timeline->outcome;
    gf_label_update(self->caption, gf_run_scene_caption(scene));
    gf_set_css_class(self->caption, "formed", gf_run_scene_has_succeeded(scene));
    gf_set_css_class(self->caption, "failed",
                     gf_run_scene_has_ended(scene) && !gf_outcome_is_success(outcome) &&
                         outcome != GF_OUTCOME_UNFINISHED);
}

static void display_entry(const LegendCell *cell, const GfLegendEntry *entry)
{
    gf_glyph_icon_set(GF_GLYPH_ICON(cell->icon), entry->icon);
    if (!g_str_equal(gtk_label_get_text(GTK_LABEL(cell->title)), entry->title))
        gf_accessible_describe(cell->count, entry->title);
    gf_label_update(cell->title, entry->title);
    gf_label_update(cell->count, entry->is_light ? gf_count_text(entry->count).text : "");
    gtk_widget_set_visible(cell->count, entry->is_light);
    gf_set_css_class(cell->box, "unused", !entry->is_in_use);
}

/* A short window, or a long list, has no room for the lights that nobody shows. */
static void display_legend(GfSidePanel *self, const GfRunScene *scene)
{
    gboolean is_short =
        gtk_widget_has_css_class(GTK_WIDGET(gtk_widget_get_root(GTK_WIDGET(self))), "short") ||
        gf_run_scene_algorithm(scene)->light_count > MOST_LIGHTS_ALWAYS_LISTED;
    GfLegendEntry entries[GF_MAX_LEGEND_ENTRIES];
    guint shown = 0;
    for (guint i = 0, count = gf_legend_list(scene, entries); i < count; i++)
        if (entries[i].is_in_use || (entries[i].is_light && (entries[i].count > 0 || !is_short)))
            display_entry(&self->cells[shown++], &entries[i]);
    for (guint i = 0; i < GF_MAX_LEGEND_ENTRIES; i++)
        gtk_widget_set_visible(self->cells[i].box, i < shown);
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
    display_legend(self, scene);
    g_auto(GfProgress) progress = gf_progress_of(scene);
    if (progress.title) {
        gf_label_update_number(self->progress, progress.value);
        gf_label_update(self->progress_whole, progress.whole);
    }
    gf_label_update_number(self->moves, counters->moves);
    gf_label_update_number(self->epochs, counters->epochs);
    gf_label_update_number(self->most_moves, counters->max_robot_moves);
}

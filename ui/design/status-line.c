#include "ui/design/status-line.h"

#include "core/algorithms/registry.h"
#include "core/base/number-text.h"
#include "ui/model/leg-edits.h"
#include "ui/model/repair.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfStatusLine {
    GtkBox parent;
    GtkWidget *icon, *status, *fix, *other_algorithm, *other_fix;
    const GfAlgorithm *other; /* the algorithm that is offered, if any */
};

G_DEFINE_FINAL_TYPE(GfStatusLine, gf_status_line, GTK_TYPE_BOX)

static void gf_status_line_class_init(GfStatusLineClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/status-line"));
    gtk_widget_class_bind_template_child(widget_class, GfStatusLine, icon);
    gtk_widget_class_bind_template_child(widget_class, GfStatusLine, status);
    gtk_widget_class_bind_template_child(widget_class, GfStatusLine, fix);
    gtk_widget_class_bind_template_child(widget_class, GfStatusLine, other_algorithm);
    gtk_widget_class_bind_template_child(widget_class, GfStatusLine, other_fix);
}

static void gf_status_line_init(GfStatusLine *self)
{
    gf_init_template(self);
}

const GfAlgorithm *gf_algorithm_to_offer(const GfScenario *scenario)
{
    gboolean wants_compass =
        gf_scenario_is_sequence(scenario) || scenario->algorithm == gf_algorithm_for_sequences();
    if (gf_scenario_find_refusal(scenario, NULL) == GF_REFUSAL_STACKED_TARGET && !wants_compass)
        return gf_algorithm_for_stacks(scenario->algorithm);
    return gf_scenario_algorithm_to_offer(scenario, wants_compass ? gf_algorithm_for_sequences()
                                                                  : gf_algorithm_for_any_start());
}

static gboolean wants_other_algorithm(const GfDiagnosis *diagnosis)
{
    /* Those on offer are built in, so they form patterns, on the open grid and from an unlit start. */
    if (!gf_scenario_has_target(diagnosis->drawn) || diagnosis->drawn->all_walls ||
        gf_pattern_is_lit(diagnosis->start))
        return FALSE;
    return diagnosis->refusal == GF_REFUSAL_NONE
               ? gf_scenario_is_sequence(diagnosis->drawn) &&
                     diagnosis->algorithm->model.axes != GF_AXES_COMPASS
               : gf_refusal_is_symmetry(diagnosis->refusal) || diagnosis->refusal == GF_REFUSAL_LARGE_STAGE ||
                     diagnosis->refusal == GF_REFUSAL_STACKED_TARGET ||
                     gf_diagnosis_needs_third_point(diagnosis);
}

static void offer_algorithm(GfStatusLine *self, const GfDiagnosis *diagnosis)
{
    const GfAlgorithm *other = self->other;
    gtk_widget_set_visible(self->other_algorithm, other != NULL);
    if (!other)
        return;
    gboolean is_ready = diagnosis->refusal == GF_REFUSAL_NONE;
    /* Translators: %s is the name of an algorithm. */
    g_autofree char *offer = g_strdup_printf(_("Use %s"), _(other->title));
    gtk_button_set_label(GTK_BUTTON(self->other_algorithm), offer);
    gf_accessible_name(self->other_algorithm, offer);
    gtk_widget_set_tooltip_text(self->other_algorithm, _(other->summary));
    gf_set_css_class(self->other_algorithm, "suggested-action", !is_ready);
}

static char *describe_ready_sequence(const GfDiagnosis *diagnosis)
{
    guint robots = gf_pattern_count(diagnosis->start);
    /* Translators: the first number is always 2 or more. */
    g_autofree char *ready = g_strdup_printf(
        ngettext("Ready to run %u legs with %s robot.", "Ready to run %u legs with %s robots.", robots),
        gf_scenario_leg_count(diagnosis->drawn), gf_count_text(robots).text);
    if (diagnosis->algorithm->model.axes == GF_AXES_COMPASS)
        return g_steal_pointer(&ready);
    return g_strconcat(ready, " ", _("Without a compass, the picture turns between them."), NULL);
}

static char *describe_readiness(const GfDiagnosis *diagnosis, GfFix *fix)
{
    const GfSchedule *schedule = diagnosis->drawn->schedule;
    if (!schedule && gf_scenario_is_sequence(diagnosis->drawn))
        return describe_ready_sequence(diagnosis);
    guint robots = gf_pattern_count(diagnosis->start);
    if (!schedule)
        return g_strdup_printf(
            ngettext("Ready to run with %s robot.", "Ready to run with %s robots.", robots),
            gf_count_text(robots).text);
    *fix = GF_FIX_REMOVE_SCHEDULE;
    return g_strdup_printf(
        ngettext("Ready to replay a written schedule of %s step. Editing a pattern removes it.",
                 "Ready to replay a written schedule of %s steps. Editing a pattern removes it.",
                 schedule->entries),
        gf_count_text(schedule->entries).text);
}

/* `fix`, unless the room is too small for it. */
static GfFix fix_in_space(const GfScenario *scenario, guint robots, GfFix fix)
{
    if (gf_repair_has_space(scenario, robots))
        return fix;
    return gf_algorithm_takes_any_setting(scenario->algorithm) ? GF_FIX_RESIZE_ROOM : GF_FIX_REMOVE_WALLS;
}

static GfFix find_fix(const GfDiagnosis *diagnosis)
{
    const GfScenario *drawn = diagnosis->drawn;
    gboolean has_target = gf_scenario_has_target(drawn);
    switch (diagnosis->refusal) {
    case GF_REFUSAL_NO_START:
        return fix_in_space(drawn, has_target ? gf_pattern_count(diagnosis->target) : 1, GF_FIX_SCATTER);
    case GF_REFUSAL_UNEQUAL_COUNTS:
        return GF_FIX_MATCH_COUNT;
    case GF_REFUSAL_SYMMETRIC_START:
        return GF_FIX_BREAK_SYMMETRY;
    case GF_REFUSAL_SCHEDULE_AXES:
        return GF_FIX_REMOVE_SCHEDULE;
    case GF_REFUSAL_UNEQUAL_LEGS:
        return GF_FIX_ADD_SPARES;
    case GF_REFUSAL_NEEDLESS_LEGS:
        return GF_FIX_REMOVE_LEGS;
    case GF_REFUSAL_WALLS:
        return GF_FIX_REMOVE_WALLS;
    case GF_REFUSAL_LIT_START:
    case GF_REFUSAL_UNKNOWN_LIGHT:
        return GF_FIX_TURN_LIGHTS_OFF;
    case GF_REFUSAL_STACKED_START:
    case GF_REFUSAL_ON_WALL:
    case GF_REFUSAL_OUTSIDE_ROOM:
        return fix_in_space(drawn, gf_pattern_count(diagnosis->start), GF_FIX_MOVE_ROBOTS);
    default:
        return GF_FIX_NONE;
    }
}

static char *describe(const GfDiagnosis *diagnosis, GfFix *fix)
{
    if (diagnosis->refusal == GF_REFUSAL_NONE)
        return describe_readiness(diagnosis, fix);
    if (diagnosis->refusal == GF_REFUSAL_NO_TARGET)
        return g_strdup(_("Begin with the target: draw it on the right, type a word, or drop a file on it."));
    if (gf_diagnosis_needs_third_point(diagnosis) && diagnosis->refusal != GF_REFUSAL_SCHEDULE_AXES &&
        diagnosis->refusal < GF_REFUSAL_NEEDLESS_LEGS)
        return g_strdup(_("Cannot run: two robots are always symmetric. Give the target a third point, or "
                          "use another algorithm."));
    *fix = find_fix(diagnosis);
    if (*fix == GF_FIX_RESIZE_ROOM)
        return g_strdup(_("Cannot run: the room has too few free points for the robots."));
    return g_strdup_printf(_("Cannot run: %s."), diagnosis->cause);
}

/* Legs get one count by spares or by being redrawn. Whichever is not the fix has the button beside it. */
static void offer_both_ways(GfStatusLine *self, GfFix fix)
{
    const char *spares = _("Put faint rows of robots beneath the smaller drawings, and match the start");
    const char *redrawing = _("Draw the legs again with one number of robots, and match the start");
    gboolean redraws = fix == GF_FIX_REDRAW;
    gboolean has_both = redraws || fix == GF_FIX_ADD_SPARES;
    gtk_widget_set_visible(self->other_fix, has_both);
    gtk_widget_set_tooltip_text(self->fix, NULL);
    if (!has_both)
        return;
    gtk_widget_set_tooltip_text(self->fix, redraws ? redrawing : spares);
    g_object_set(self->other_fix, "label", redraws ? _("Add Spares") : _("Redraw…"), "action-name",
                 redraws ? "legs.add-spares" : "legs.redraw", "tooltip-text", redraws ? spares : redrawing,
                 NULL);
    gf_accessible_name(self->other_fix, gtk_button_get_label(GTK_BUTTON(self->other_fix)));
}

GfFix gf_status_line_update(GfStatusLine *self, const GfDiagnosis *diagnosis, const GfSources *sources)
{
    const char *const fixes[] = {"",
                                 _("Scatter Start"),
                                 _("Match Count"),
                                 _("Break Symmetry"),
                                 _("Remove Schedule"),
                                 _("Add Spares"),
                                 _("Redraw"),
                                 _("Keep Only the First"),
                                 diagnosis->drawn->room.x > 0 ? _("Remove Room and Walls")
                                                              : _("Remove Walls"),
                                 _("Turn Lights Off"),
                                 _("Move Robots"),
                                 _("Resize Room…")};
    GfFix fix = GF_FIX_NONE;
    g_autofree char *text = describe(diagnosis, &fix);
    if (fix == GF_FIX_ADD_SPARES && gf_legs_have_source(diagnosis->drawn, sources))
        fix = GF_FIX_REDRAW;
    const GfAlgorithm *other =
        wants_other_algorithm(diagnosis) ? gf_algorithm_to_offer(diagnosis->drawn) : NULL;
    if (other == diagnosis->algorithm)
        other = NULL;
    if (g_str_equal(text, gtk_label_get_text(GTK_LABEL(self->status))) && other == self->other &&
        g_strcmp0(fixes[fix], gtk_button_get_label(GTK_BUTTON(self->fix))) == 0)
        return fix;
    self->other = other;

    gboolean is_ready = diagnosis->refusal == GF_REFUSAL_NONE;
    gboolean is_blank =
        diagnosis->refusal == GF_REFUSAL_NO_TARGET || diagnosis->refusal == GF_REFUSAL_EMPTY_LEG;
    const char *unready_icon = is_blank ? "dialog-information-symbolic" : "dialog-warning-symbolic";
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), is_ready ? "object-select-symbolic" : unready_icon);
    gf_set_css_class(self->icon, "good", is_ready);
    gf_set_css_class(self->icon, "bad", !is_ready && !is_blank);
    gf_label_update(self->status, text);
    gtk_button_set_label(GTK_BUTTON(self->fix), fixes[fix]);
    gf_accessible_name(self->fix, fixes[fix]);
    gf_set_css_class(self->fix, "suggested-action", !is_ready);
    offer_both_ways(self, fix);
    offer_algorithm(self, diagnosis);
    gtk_widget_set_visible(self->fix, fix != GF_FIX_NONE);
    return fix;
}

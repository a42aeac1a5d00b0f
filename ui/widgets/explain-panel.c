#include "ui/widgets/explain-panel.h"

#include "core/sim/hindsight.h"
#include "ui/render/view-scene.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    MOST_CONDITIONS = 11,
    /* An explanation takes a replay, which is too much for every frame. */
    INTERVAL_WHILE_PLAYING_US = 300000,
};

struct _GfExplainPanel {
    GtkBox parent;
    guint robot;
    GfExplanation explanation;
    guint64 explained_tick;
    gint64 explained_at; /* 0 if the explanation is out of date whatever the tick */
    GfCanvas *view;
    GtkWidget *name, *facts, *cycle, *view_heading, *decision;
    struct {
        GtkWidget *row, *mark, *text;
    } conditions[MOST_CONDITIONS];
};

G_DEFINE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GTK_TYPE_BOX)

static void finalize(GObject *object)
{
    gf_explanation_clear(&GF_EXPLAIN_PANEL(object)->explanation);
    G_OBJECT_CLASS(gf_explain_panel_parent_class)->finalize(object);
}

static void gf_explain_panel_class_init(GfExplainPanelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void paint(gpointer owner, const GfPainter *painter)
{
    GfExplainPanel *self = owner;
    gf_view_scene_draw(&self->explanation, painter);
}

static void gf_explain_panel_init(GfExplainPanel *self)
{
    self->robot = GF_NO_ROBOT;
    GtkWidget *column = gf_side_column_new(self, _("Explanation"));
    GtkWidget *top = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "explain-top"));
    self->name = gf_append(top, gf_wrapping_label_new("", "pane-title", 1));
    gtk_widget_set_hexpand(self->name, TRUE);
    gtk_button_set_has_frame(
        GTK_BUTTON(gf_append(
            top, gf_icon_button_new("window-close-symbolic", _("Back to the phases"), "run.deselect"))),
        FALSE);
    self->facts = gf_append(column, gf_wrapping_label_new("", NULL, 1));
    self->cycle = gf_append(column, gf_wrapping_label_new("", NULL, 1));

    self->view_heading = gf_append(column, gf_wrapping_label_new("", "section", 1));
    self->view = gf_canvas_new(_("The robot’s own view"), 26, paint, self);
    g_object_set(self->view, "vexpand", FALSE, "height-request", 220, "focusable", FALSE, NULL);
    gf_append(gf_append(column, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, "frame")), GTK_WIDGET(self->view));

    self->decision = gf_append(column, gf_wrapping_label_new("", "decision", 1));
    for (guint i = 0; i < MOST_CONDITIONS; i++) {
        self->conditions[i].row = gf_append(column, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 6, "condition"));
        self->conditions[i].mark = gf_append(self->conditions[i].row, gf_label_new("", "verdict"));
        gtk_widget_set_valign(self->conditions[i].mark, GTK_ALIGN_START);
        self->conditions[i].text = gf_append(self->conditions[i].row, gf_wrapping_label_new("", NULL, 1));
        gtk_widget_set_hexpand(self->conditions[i].text, TRUE);
    }
}

GfExplainPanel *gf_explain_panel_new(void)
{
    return g_object_new(GF_TYPE_EXPLAIN_PANEL, NULL);
}

static char *describe_role(const GfMoment *moment, guint robot)
{
    if (!moment->has_bearings)
        return g_strdup_printf(_("Robot %u"), robot);
    if (robot == moment->bearings.head || robot == moment->bearings.tail)
        return g_strdup_printf(
            robot == moment->bearings.head ? _("Robot %u: the head") : _("Robot %u: the tail"), robot);
    return g_strdup_printf(_("Robot %u: inner, rank %u"), robot, moment->poses[robot].rank);
}

static char *describe_view(const GfExplanation *explanation)
{
    guint64 changes = explanation->changes_since_look;
    if (explanation->status.stage == GF_STAGE_LOOK)
        return g_strdup(_("What it would see now"));
    if (changes == 0)
        return g_strdup(_("What it saw at its Look"));
    return g_strdup_printf(
        ngettext("Its stale view, %'llu change ago", "Its stale view, %'llu changes ago", changes),
        (unsigned long long)changes);
}

static char *describe_decision(const GfExplanation *explanation, const GfAlgorithm *algorithm)
{
    const char *const steps[GF_STEP_COUNT] = {_("stay"), _("step along its own x"),
                                              _("step against its own x"), _("step along its own y"),
                                              _("step against its own y")};
    GfDecision decision = explanation->decision;
    g_autofree char *lighting = g_strdup_printf(_("turn its light to %s"), gf_light_title(decision.light));
    const char *action = decision.light != explanation->light_at_look ? lighting : steps[decision.step];
    if (decision.phase != GF_NO_PHASE)
        return g_strdup_printf(_("Decision: %s (%s, “%s”), because:"), action,
                               algorithm->phases[decision.phase - 1].name,
                               _(algorithm->phases[decision.phase - 1].title));
    for (guint i = 0; i < explanation->count; i++)
        if (gf_point_is_on_edge(explanation->view[i].at))
            return g_strdup(_("Decision: wait, because a robot is on an edge."));
    return g_strdup(_("Decision: stay, as nothing is left to do."));
}

static void show_conditions(GfExplainPanel *self, const GfAlgorithm *algorithm)
{
    GfDecision decision = self->explanation.decision;
    for (guint i = 0; i < MOST_CONDITIONS; i++) {
        gboolean holds = (decision.conditions_held >> i & 1) != 0;
        gtk_widget_set_visible(self->conditions[i].row, (decision.conditions_read >> i & 1) != 0);
        if (!(decision.conditions_read >> i & 1))
            continue;
        g_autofree char *text =
            g_strdup_printf(_("%c%u: %s"), algorithm->condition_letter, i, _(algorithm->conditions[i]));
        gf_label_update(self->conditions[i].text, text);
        gf_label_update(self->conditions[i].mark, holds ? _("yes") : _("no"));
        gf_set_css_class(self->conditions[i].mark, "good", holds);
        gf_set_css_class(self->conditions[i].mark, "bad", !holds);
    }
}

static void take_text(GtkWidget *label, char *text)
{
    gf_label_update(label, text);
    g_free(text);
}

static void explain(GfExplainPanel *self, const GfRunScene *scene, guint robot)
{
    const char *const stages[] = {
        _("At rest, before its next Look."), _("It has looked, and has yet to change its light."),
        _("It has looked, and has yet to set off."), _("It is on an edge."), _("It has just arrived.")};
    const GfAlgorithm *algorithm = gf_timeline_scenario(scene->timeline)->algorithm;
    gf_explanation_clear(&self->explanation);
    self->explanation = gf_explain(scene->timeline, scene->from->tick, robot);

    GfRobotStatus status = self->explanation.status;
    take_text(self->name, describe_role(scene->from, robot));
    take_text(self->facts, g_strdup_printf(_("Light: %s. Moves so far: %'u."),
                                           algorithm->has_lights ? gf_light_title(status.light) : _("none"),
                                           status.moves));
    gf_label_update(self->cycle, stages[status.stage]);
    take_text(self->view_heading, describe_view(&self->explanation));
    take_text(self->decision, describe_decision(&self->explanation, algorithm));
    show_conditions(self, algorithm);
    gf_canvas_frame(self->view, gf_view_scene_bounds(&self->explanation));
}

void gf_explain_panel_select(GfExplainPanel *self, guint robot)
{
    self->robot = robot;
    self->explained_at = 0;
}

guint gf_explain_panel_robot(GfExplainPanel *self)
{
    return self->robot;
}

void gf_explain_panel_show(GfExplainPanel *self, const GfRunScene *scene, gboolean is_playing)
{
    gint64 now = g_get_monotonic_time();
    gboolean is_too_soon = is_playing && now - self->explained_at < INTERVAL_WHILE_PLAYING_US;
    if (self->robot == GF_NO_ROBOT || is_too_soon ||
        (self->explained_at && scene->from->tick == self->explained_tick))
        return;
    explain(self, scene, self->robot);
    self->explained_tick = scene->from->tick;
    self->explained_at = now;
}

#include "ui/playback/explain-panel.h"

#include "core/base/number-text.h"
#include "core/replay/explanation.h"
#include "core/replay/sight.h"
#include "ui/model/job.h"
#include "ui/render/scenes/rule-card.h"
#include "ui/render/scenes/view-scene.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    /* An explanation takes a replay, which is too much for every frame. */
    INTERVAL_WHILE_PLAYING_US = 300000,
    CARD_SIDE = 176,
    BRIEF_CARD_SIDE = 120,
};

/* What is to be explained. */
typedef struct {
    GfTimeline *timeline;
    guint64 tick;
    guint robot;
} Subject;

typedef struct {
    Subject subject;
    char *name;
    guint stack_size;
    GfExplanation explanation;
} Question;

struct _GfExplainPanel {
    GtkBox parent;
    Subject asked;   /* its timeline only tells one leg from another */
    gint64 asked_at; /* 0 if the explanation is out of date whatever the tick */
    GfJob *job;
    Question next; /* waits for the job to end; zeroed if there is none */
    GfExplanation explanation;
    GfCanvas *view;
    GfSymmetry turn; /* of the picture */
    GtkWidget *name, *sentence, *facts, *cycle, *view_heading, *decision, *reason;
    GtkWidget *scroller, *conditions, *summary, *card, *details;
    struct {
        GtkWidget *row, *mark, *text;
    } rows[GF_MAX_CONDITIONS];
};

G_DEFINE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GTK_TYPE_BOX)

static void clear_question(gpointer data)
{
    Question *question = data;
    g_clear_pointer(&question->subject.timeline, gf_timeline_unref);
    g_clear_pointer(&question->name, g_free);
    gf_explanation_clear(&question->explanation);
}

void gf_explain_panel_forget(GfExplainPanel *self)
{
    self->asked_at = 0;
    g_clear_pointer(&self->job, gf_job_drop);
    clear_question(&self->next);
}

static void dispose(GObject *object)
{
    gf_explain_panel_forget(GF_EXPLAIN_PANEL(object));
    G_OBJECT_CLASS(gf_explain_panel_parent_class)->dispose(object);
    gf_explanation_clear(&GF_EXPLAIN_PANEL(object)->explanation);
}

static void gf_explain_panel_class_init(GfExplainPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("playback/explain-panel"));
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, summary);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, card);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, details);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, name);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, sentence);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, facts);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, cycle);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, decision);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, reason);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, conditions);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, view_heading);
    gtk_widget_class_bind_template_child(widget_class, GfExplainPanel, view);
}

static void paint(gpointer owner, const GfPainter *painter)
{
    GfExplainPanel *self = owner;
    if (self->explanation.algorithm)
        gf_view_scene_draw(&self->explanation, painter);
}

static void draw_card(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer panel)
{
    const GfExplainPanel *self = panel;
    GfCardScene card = gf_card_of(&self->explanation, self->turn);
    if (!card.table)
        return;
    double scale = MIN(width, height) / gf_card_side(&card);
    cairo_scale(cr, scale, scale);
    gf_card_draw(cr, gf_theme_for(GTK_WIDGET(area)), &card,
                 (GfVector){width / 2.0 / scale, height / 2.0 / scale});
}

static void display_card(GfExplainPanel *self)
{
    /* Its place stays while a robot has no rule, so that the panel does not jump. */
    gtk_widget_set_visible(self->card, self->explanation.algorithm->table != NULL);
    GfCardScene card = gf_card_of(&self->explanation, self->turn);
    g_autofree char *words = card.table ? gf_rule_describe(card.table, &card.rule) : g_strdup("");
    gf_accessible_describe(self->card, words);
    gtk_widget_queue_draw(self->card);
}

void gf_explain_panel_make_brief(GfExplainPanel *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self->summary), GTK_ORIENTATION_HORIZONTAL);
    g_object_set(self->card, "content-width", BRIEF_CARD_SIDE, "content-height", BRIEF_CARD_SIDE, NULL);
    g_object_set(self->scroller, "vscrollbar-policy", GTK_POLICY_NEVER, NULL);
    gtk_widget_set_visible(self->details, FALSE);
}

static void gf_explain_panel_init(GfExplainPanel *self)
{
    gf_init_template(self);
    gf_accessible_name_parts(self->scroller, _("Explanation"));
    gf_canvas_set_painter(self->view, paint, self, 26);
    gtk_drawing_area_set_content_height(GTK_DRAWING_AREA(self->card), CARD_SIDE);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->card), draw_card, self, NULL);
    for (guint i = 0; i < GF_MAX_CONDITIONS; i++) {
        self->rows[i].row =
            gf_append(self->conditions, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 6, "condition"));
        self->rows[i].mark = gf_append(self->rows[i].row, gf_label_new("", "verdict"));
        gtk_widget_set_valign(self->rows[i].mark, GTK_ALIGN_START);
        self->rows[i].text = gf_append(self->rows[i].row, gf_wrapping_label_new("", NULL, 1));
        gtk_widget_set_hexpand(self->rows[i].text, TRUE);
    }
}

static char *describe_role(const GfRunScene *scene, guint robot)
{
    const GfMoment *moment = scene->from;
    guint number = gf_run_scene_number(scene, robot);
    const GfRole *role = gf_annotations_role_of(&moment->annotations, robot);
    if (role)
        /* Translators: as in "Robot 3: the head". */
        return g_strdup_printf(_("Robot %u: %s"), number, _(role->title));
    if (!moment->annotations.has_frame)
        return g_strdup_printf(_("Robot %u"), number);
    return g_strdup_printf(_("Robot %u: inner, rank %u"), number, moment->poses[robot].rank);
}

static char *describe_view(const GfExplanation *explanation)
{
    guint64 changes = explanation->changes_since_look;
    if (explanation->status.next == GF_EVENT_LOOK)
        return g_strdup(_("What it would see now"));
    if (changes == 0)
        return g_strdup(_("What it saw at its Look"));
    return g_strdup_printf(
        ngettext("Its stale view, %s change ago", "Its stale view, %s changes ago", changes),
        gf_count_text(changes).text);
}

static char *describe_action(const GfExplanation *explanation)
{
    const char *const steps[GF_STEP_COUNT] = {_("stay"), _("step along its own x"),
                                              _("step against its own x"), _("step along its own y"),
                                              _("step against its own y")};
    GfDecision decision = explanation->decision;
    const char *light = gf_algorithm_light_title(explanation->algorithm, decision.light);
    if (decision.light == explanation->light_at_look)
        return g_strdup(steps[decision.step]);
    return decision.step == GF_STAY
               ? g_strdup_printf(_("turn its light to %s"), light)
               : g_strdup_printf(_("turn its light to %s, and %s"), light, steps[decision.step]);
}

static char *describe_decision(const GfExplanation *explanation, const GfAlgorithm *algorithm)
{
    GfDecision decision = explanation->decision;
    g_autofree char *action = describe_action(explanation);
    if (decision.has_failed)
        return g_strdup(_("No decision, as the script fails:"));
    if (decision.phase != GF_NO_PHASE)
        return g_strdup_printf(gf_algorithm_has_conditions(algorithm) || explanation->reason
                                   ? _("Decision: %s (%s, “%s”), because:")
                                   : _("Decision: %s (%s, “%s”)."),
                               action, gf_algorithm_phase_label(algorithm, decision.phase),
                               gf_algorithm_phase_title(algorithm, decision.phase));
    if (!gf_algorithm_has_conditions(algorithm))
        return g_strdup_printf(explanation->reason ? _("Decision: %s, because:") : _("Decision: %s."),
                               action);
    for (guint i = 0; i < explanation->count; i++)
        if (gf_point_is_on_edge(explanation->view[i].at))
            return g_strdup(_("Decision: wait, because a robot is on an edge."));
    return g_strdup(_("Decision: stay, as nothing is left to do."));
}

static void display_conditions(GfExplainPanel *self, const GfAlgorithm *algorithm)
{
    GfDecision decision = self->explanation.decision;
    for (guint i = 0; i < GF_MAX_CONDITIONS; i++) {
        gboolean holds = (decision.conditions_held >> i & 1) != 0;
        gtk_widget_set_visible(self->rows[i].row, (decision.conditions_read >> i & 1) != 0);
        if (!(decision.conditions_read >> i & 1))
            continue;
        GfCondition condition = algorithm->conditions[i];
        /* Translators: a condition's name in the paper, and its meaning. */
        g_autofree char *text = condition.label
                                    ? g_strdup_printf(_("%s: %s"), condition.label, _(condition.sentence))
                                    : g_strdup(_(condition.sentence));
        gf_label_update(self->rows[i].text, text);
        gf_label_update(self->rows[i].mark, holds ? _("yes") : _("no"));
        gf_set_css_class(self->rows[i].mark, "good", holds);
        gf_set_css_class(self->rows[i].mark, "bad", !holds);
    }
}

static void take_text(GtkWidget *label, char *text)
{
    gf_label_update(label, text);
    g_free(text);
}

static char *list_facts(const GfExplanation *explanation, const Question *question)
{
    const GfAlgorithm *algorithm = explanation->algorithm;
    guint others = question->subject.timeline->problem.robots - 1;
    GString *facts = g_string_new(NULL);
    g_string_printf(facts, _("Light: %s. Moves so far: %s."),
                    gf_algorithm_has_lights(algorithm)
                        ? gf_algorithm_light_title(algorithm, explanation->status.light)
                        : _("none"),
                    gf_count_text(explanation->status.moves).text);
    if (gf_sight_is_limited(&algorithm->model) && others > 0)
        g_string_append_printf(g_string_append_c(facts, '\n'), _("Other robots in its view: %s of %s."),
                               gf_count_text(explanation->others_in_sight).text, gf_count_text(others).text);
    if (question->stack_size > 1)
        g_string_append_printf(g_string_append_c(facts, '\n'),
                               _("It is in a stack of %s. Select the stack again for the next robot."),
                               gf_count_text(question->stack_size).text);
    return g_string_free(facts, FALSE);
}

static void display_answer(GfExplainPanel *self, Question *question)
{
    const char *const sentences[] = {
        _("At rest, before its next Look."), _("It has looked, and has yet to change its light."),
        _("It has looked, and has yet to set off."), _("It is on an edge."), _("It has just arrived.")};
    const GfAlgorithm *algorithm = question->explanation.algorithm;
    gf_explanation_clear(&self->explanation);
    self->explanation = question->explanation;
    question->explanation = (GfExplanation){0};

    GfRobotStatus status = self->explanation.status;
    gf_label_update(self->name, question->name);
    take_text(self->sentence, gf_explanation_describe(&self->explanation, self->turn));
    take_text(self->facts, list_facts(&self->explanation, question));
    gf_label_update(self->cycle, sentences[status.next]);
    take_text(self->view_heading, describe_view(&self->explanation));
    take_text(self->decision, describe_decision(&self->explanation, algorithm));
    gf_label_update(self->reason, self->explanation.reason ? self->explanation.reason : "");
    gtk_widget_set_visible(self->reason, self->explanation.reason != NULL);
    display_conditions(self, algorithm);
    display_card(self);
    gf_canvas_set_painter(self->view, paint, self, gf_view_scene_largest_scale(&self->explanation));
    gf_canvas_frame(self->view, gf_view_scene_bounds(&self->explanation));
}

static void answer(gpointer data, GfMonitor *monitor)
{
    Question *question = data;
    question->explanation =
        gf_explain(question->subject.timeline, question->subject.tick, question->subject.robot, monitor);
}

static void ask_next(GfExplainPanel *self);

static void on_answered(gpointer owner, gpointer question)
{
    GfExplainPanel *self = owner;
    display_answer(self, question);
    ask_next(self);
}

static void ask_next(GfExplainPanel *self)
{
    static const GfJobKind kind = {answer, on_answered, NULL, clear_question};
    if (!self->next.subject.timeline || self->job)
        return;
    gf_job_start(&self->job, &kind, self, &self->next, sizeof self->next);
    self->next = (Question){0};
}

void gf_explain_panel_update(GfExplainPanel *self, const GfRunScene *scene, GfSymmetry turn,
                             gboolean is_playing)
{
    gint64 now = g_get_monotonic_time();
    if (!scene->selected)
        return;
    gboolean is_same_robot = self->asked_at && *scene->selected == self->asked.robot &&
                             scene->timeline == self->asked.timeline && turn == self->turn;
    self->turn = turn;
    gboolean is_too_soon = is_playing && now - self->asked_at < INTERVAL_WHILE_PLAYING_US;
    if (is_same_robot && (is_too_soon || scene->from->tick == self->asked.tick))
        return;
    if (!is_same_robot)
        gf_explain_panel_forget(self);
    self->asked =
        (Subject){gf_timeline_ref((GfTimeline *)scene->timeline), scene->from->tick, *scene->selected};
    self->asked_at = now;
    clear_question(&self->next);
    self->next = (Question){self->asked, describe_role(scene, *scene->selected),
                            gf_run_scene_stack_size(scene, *scene->selected)};
    ask_next(self);
}

#include "core/replay/explanation.h"

#include "core/replay/sight.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    const GfSim *sim;
    guint robot;
    gboolean is_found;
    GfSighting *world;
    GfSymmetry axes;
    GfTosses tosses;
    guint64 changes_since;
} LastLook;

static void watch_for_look(const GfEvent *event, gpointer data)
{
    LastLook *look = data;
    if (event->robot != look->robot) {
        look->changes_since += event->kind == GF_EVENT_LIGHT || event->kind == GF_EVENT_ARRIVE;
    } else if (event->kind == GF_EVENT_LOOK) {
        *look = (LastLook){look->sim, look->robot, TRUE, look->world, event->axes, event->tosses, 0};
        gf_sim_fill_sightings(look->sim, look->world);
    }
}

/* For a robot at rest. In a deadlock it has had its last Look, to which a written schedule may have given
 * other axes than the seed's. After that schedule, a Look with the seed's would have found nothing to do. */
static GfScheduleStep look_to_explain(GfSim *sim, guint robot)
{
    const GfSchedule *schedule = gf_sim_scenario(sim)->schedule;
    GfRobotStatus status = gf_sim_robot(sim, robot);
    GfScheduleStep seeded = {robot, status.own_axes};
    if (!schedule || gf_sim_outcome(sim) != GF_OUTCOME_DEADLOCK ||
        (gf_sim_ticks(sim) > schedule->entries &&
         gf_decision_is_idle(gf_sim_foresee(sim, robot, seeded.axes, seeded.coins), status.light)))
        return seeded;
    for (guint i = gf_sim_written_steps_done(sim); i-- > 0;)
        if (schedule->steps[i].robot == robot)
            return schedule->steps[i].axes == GF_SEEDED_AXES ? seeded : schedule->steps[i];
    return seeded;
}

static guint count_others_in_sight(const GfProblem *problem, const GfSighting *world, guint looker)
{
    if (!gf_sight_is_limited(&problem->model))
        return problem->robots - 1;
    g_autofree gboolean *is_seen = gf_sight_in_world(problem, world, looker);
    guint count = 0;
    for (guint robot = 0; robot < problem->robots; robot++)
        count += robot != looker && is_seen[robot];
    return count;
}

static gboolean *list_many(const GfView *view)
{
    gboolean *is_many = g_new(gboolean, view->count);
    for (guint i = 0; i < view->count; i++)
        is_many[i] = gf_view_is_many(view, i);
    return is_many;
}

static GfPattern *list_walls(const GfView *view)
{
    guint count = 0;
    const GfPoint *seen = gf_view_walls(view, &count);
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++)
        points[i] = gf_point_to_grid(seen[i]);
    return count > 0 ? gf_pattern_new(points, count) : NULL;
}

static void look_now(GfSim *sim, LastLook *look)
{
    GfScheduleStep step = look_to_explain(sim, look->robot);
    GfTosses tosses = gf_sim_foresee(sim, look->robot, step.axes, step.coins).tosses;
    watch_for_look(
        &(GfEvent){.robot = look->robot, .kind = GF_EVENT_LOOK, .axes = step.axes, .tosses = tosses}, look);
}

static GfDecider decider_for(const GfSim *sim, GfEngine engine)
{
    GfProblem problem = gf_scenario_problem(gf_sim_scenario(sim));
    GfDecider decider = gf_decider_new(gf_sim_scenario(sim)->algorithm, &problem, engine);
    decider.notes.wants_reason = TRUE;
    gf_decider_set_hint(&decider, gf_sim_hint(sim));
    return decider;
}

/* All but the view. The decider must have the Look's world. */
static GfExplanation explain_decision(GfDecider *decider, const LastLook *look)
{
    const GfLookNotes *notes = &decider->notes;
    GfDecision decision =
        gf_decider_decide(decider, look->robot, look->axes, &(GfCoins){.fixed = look->tosses});
    GfExplanation explanation = {
        .algorithm = gf_algorithm_ref(gf_sim_scenario(look->sim)->algorithm),
        .status = gf_sim_robot(look->sim, look->robot),
        .changes_since_look = look->changes_since,
        .light_at_look = look->world[look->robot].light,
        .decision = decision,
        .world_step = decision.step,
        .world_side = decision.side,
        .reason = g_strdup(notes->error ? notes->error->message : notes->reason),
        .is_after_collision = gf_sim_outcome(look->sim) == GF_OUTCOME_COLLISION,
        .slip = g_steal_pointer(&decider->notes.slip),
        .rule_turn = gf_symmetry_then(decision.rule_turn % GF_SYMMETRY_COUNT, gf_symmetry_invert(look->axes)),
    };
    gf_decision_turn(&explanation.decision, look->axes);
    return explanation;
}

/* `look` is the robot's last Look, if it is in the middle of a cycle. Takes its world. */
static GfExplanation explain_look(GfSim *sim, LastLook look)
{
    if (gf_sim_robot(sim, look.robot).next == GF_EVENT_LOOK)
        look_now(sim, &look);
    g_auto(GfDecider) decider = decider_for(sim, GF_ENGINE_LITERAL);
    gf_decider_load(&decider, look.world);
    GfExplanation explanation = explain_decision(&decider, &look);

    const GfView *view = gf_decider_view(&decider);
    explanation.others_in_sight = count_others_in_sight(&decider.problem, look.world, look.robot);
    gf_view_list(view, look.world);
    explanation.count = view->count;
    explanation.view = look.world;
    explanation.is_many = list_many(view);
    explanation.walls = list_walls(view);
    return explanation;
}

GfExplanation gf_explain(const GfTimeline *timeline, guint64 tick, guint robot, GfMonitor *monitor)
{
    g_autoptr(GfSim) sim = gf_timeline_new_sim(timeline, monitor);
    guint count = gf_sim_robot_count(sim);
    LastLook look = {sim, robot, FALSE, g_new0(GfSighting, count)};
    gf_sim_observe(sim, watch_for_look, &look, FALSE);

    /* The Look of a cycle that is still open may lie before the nearest checkpoint. */
    for (guint64 from = tick;; from--) {
        const GfCheckpoint *checkpoint = gf_timeline_checkpoint_for(timeline, from);
        from = gf_checkpoint_tick(checkpoint);
        gf_sim_restore(sim, checkpoint);
        gf_sim_run_until(sim, tick);
        if (look.is_found || from == 0 || gf_sim_robot(sim, robot).next == GF_EVENT_LOOK)
            break;
    }
    return explain_look(sim, look);
}

GfExplanation gf_explain_end(GfSim *ended, guint robot, GfMonitor *monitor)
{
    LastLook look = {ended, robot, FALSE, g_new0(GfSighting, gf_sim_robot_count(ended))};
    if (gf_sim_robot(ended, robot).next == GF_EVENT_LOOK)
        return explain_look(ended, look);
    g_autoptr(GfSim) again = gf_sim_new(gf_sim_scenario(ended), GF_ENGINE_FAST);
    look.sim = again;
    gf_sim_set_monitor(again, monitor, 0, 0);
    gf_sim_observe(again, watch_for_look, &look, FALSE);
    gf_sim_run_until(again, gf_sim_ticks(ended));
    return explain_look(again, look);
}

struct GfExplainer {
    GfSim *sim;
    GfDecider decider;
    guint count;
    LastLook *looks;            /* by robot */
    gboolean has_present_world; /* in the decider */
};

static void keep_look(const GfEvent *event, gpointer explainer)
{
    watch_for_look(event, &((GfExplainer *)explainer)->looks[event->robot]);
}

GfExplainer *gf_explainer_new(const GfTimeline *timeline, GfMonitor *monitor)
{
    GfExplainer *self = g_new0(GfExplainer, 1);
    self->sim = gf_timeline_new_sim(timeline, monitor);
    /* Only the literal engine asks a plain function anew for its reason. */
    self->decider =
        decider_for(self->sim, timeline->scenario->algorithm->rules ? GF_ENGINE_FAST : GF_ENGINE_LITERAL);
    self->count = gf_sim_robot_count(self->sim);
    self->looks = g_new(LastLook, self->count);
    for (guint robot = 0; robot < self->count; robot++)
        self->looks[robot] = (LastLook){self->sim, robot, FALSE, g_new0(GfSighting, self->count)};
    gf_sim_observe(self->sim, keep_look, self, FALSE);
    return self;
}

void gf_explainer_free(GfExplainer *self)
{
    for (guint robot = 0; robot < self->count; robot++)
        g_free(self->looks[robot].world);
    g_free(self->looks);
    gf_decider_clear(&self->decider);
    gf_sim_free(self->sim);
    g_free(self);
}

GfExplanation gf_explainer_ask(GfExplainer *self, guint64 tick, guint robot)
{
    self->has_present_world &= tick == gf_sim_ticks(self->sim);
    gf_sim_run_until(self->sim, tick);
    gboolean is_at_rest = gf_sim_robot(self->sim, robot).next == GF_EVENT_LOOK;
    if (is_at_rest)
        look_now(self->sim, &self->looks[robot]);
    if (!is_at_rest || !self->has_present_world)
        gf_decider_load(&self->decider, self->looks[robot].world);
    self->has_present_world = is_at_rest;
    return explain_decision(&self->decider, &self->looks[robot]);
}

static char *describe_action(const GfExplanation *explanation, GfSymmetry turn)
{
    /* Translators: these follow "It will step". */
    const char *const directions[GF_STEP_COUNT] = {"", C_("direction", "right"), C_("direction", "left"),
                                                   C_("direction", "up"), C_("direction", "down")};
    const char *direction = directions[gf_step_turn(explanation->world_step, turn)];
    GfLight light = explanation->decision.light;
    const char *title = gf_algorithm_light_title(explanation->algorithm, light);
    GfEventKind next = explanation->status.next;
    if (next == GF_EVENT_REST)
        return *direction ? g_strdup_printf(_("It has just stepped %s"), direction)
                          : g_strdup_printf(_("It has just turned its light to %s"), title);
    if (next == GF_EVENT_ARRIVE)
        return g_strdup_printf(_("It is stepping %s"), direction);
    if (next == GF_EVENT_DEPART || light == explanation->light_at_look)
        return g_strdup_printf(_("It will step %s"), direction);
    return *direction ? g_strdup_printf(_("It will turn its light to %s and step %s"), title, direction)
                      : g_strdup_printf(_("It will turn its light to %s"), title);
}

char *gf_explanation_describe(const GfExplanation *explanation, GfSymmetry turn)
{
    if (explanation->is_after_collision && explanation->status.next == GF_EVENT_LOOK)
        return g_strdup(_("It does nothing more, as there has been a collision."));
    GfDecision decision = explanation->decision;
    decision.side = gf_step_turn(explanation->world_side, turn) & 7U;
    gboolean is_idle = gf_decision_is_idle(decision, explanation->light_at_look);
    const char *reason = gf_algorithm_reason(explanation->algorithm, decision, is_idle);
    if (reason && is_idle)
        return g_strdup(reason);
    g_autofree char *action = NULL;
    if (decision.has_failed)
        action = g_strdup(_("It cannot decide"));
    else
        action = is_idle ? g_strdup(_("It stays")) : describe_action(explanation, turn);
    if (reason)
        /* Translators: as in "It will step left, because it is not yet at the origin." */
        return g_strdup_printf(_("%s, because %s."), action, reason);
    if (!explanation->reason)
        return g_strconcat(action, ".", NULL);
    /* What a script printed, and its slips, follow on further lines. */
    g_autofree char *own_words = g_strndup(explanation->reason, strcspn(explanation->reason, "\n"));
    return g_strdup_printf(_("%s: %s"), action, own_words);
}

void gf_explanation_clear(GfExplanation *explanation)
{
    gf_algorithm_hold(&explanation->algorithm, NULL);
    g_clear_pointer(&explanation->slip, gf_fault_unref);
    g_clear_pointer(&explanation->view, g_free);
    g_clear_pointer(&explanation->is_many, g_free);
    g_clear_pointer(&explanation->walls, gf_pattern_unref);
    g_clear_pointer(&explanation->reason, g_free);
}

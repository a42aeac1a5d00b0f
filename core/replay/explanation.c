#include "core/replay/explanation.h"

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

/* `look` is the robot's last Look, if it is in the middle of a cycle. Takes its world. */
static GfExplanation explain_look(GfSim *sim, LastLook look)
{
    const GfScenario *scenario = gf_sim_scenario(sim);
    guint robot = look.robot;
    GfRobotStatus status = gf_sim_robot(sim, robot);
    if (status.next == GF_EVENT_LOOK) {
        GfTosses tosses = gf_sim_foresee(sim, robot, status.own_axes, (GfTosses){0}).tosses;
        watch_for_look(
            &(GfEvent){.robot = robot, .kind = GF_EVENT_LOOK, .axes = status.own_axes, .tosses = tosses},
            &look);
    }

    GfProblem problem = gf_scenario_problem(scenario);
    g_auto(GfDecider) decider = gf_decider_new(scenario->algorithm, &problem, GF_ENGINE_LITERAL);
    const GfLookNotes *notes = &decider.notes;
    decider.notes.wants_reason = TRUE;
    gf_decider_load(&decider, look.world);
    GfDecision decision = gf_decider_decide(&decider, robot, look.axes, &(GfCoins){.fixed = look.tosses});
    decision.step = (guint8)gf_step_turn(decision.step, look.axes);

    const GfView *view = gf_decider_view(&decider);
    gf_view_list(view, look.world);
    return (GfExplanation){gf_algorithm_ref(scenario->algorithm),
                           status,
                           look.changes_since,
                           view->count,
                           look.world,
                           view->own_light,
                           decision,
                           g_strdup(notes->error ? notes->error->message : notes->reason),
                           g_steal_pointer(&decider.notes.slip)};
}

GfExplanation gf_explain(const GfTimeline *timeline, guint64 tick, guint robot, GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    guint count = gf_sim_robot_count(sim);
    LastLook look = {sim, robot, FALSE, g_new0(GfSighting, count)};
    gf_sim_set_monitor(sim, monitor, 0, 0);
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

void gf_explanation_clear(GfExplanation *explanation)
{
    gf_algorithm_hold(&explanation->algorithm, NULL);
    g_clear_pointer(&explanation->slip, gf_fault_unref);
    g_clear_pointer(&explanation->view, g_free);
    g_clear_pointer(&explanation->reason, g_free);
}

#include "core/sim/hindsight.h"

#include "core/algorithms/eyes.h"

typedef struct {
    const GfSim *sim;
    guint robot;
    gboolean is_found;
    GfSighting *world;
    GfSymmetry axes;
    guint64 changes_since;
} LastLook;

static void watch_for_look(const GfEvent *event, gpointer data)
{
    LastLook *look = data;
    if (event->robot != look->robot) {
        look->changes_since += event->kind == GF_EVENT_LIGHT || event->kind == GF_EVENT_ARRIVE;
    } else if (event->kind == GF_EVENT_LOOK) {
        *look = (LastLook){look->sim, look->robot, TRUE, look->world, event->axes, 0};
        gf_sim_fill_sightings(look->sim, look->world);
    }
}

static void run_until(GfSim *sim, guint64 tick)
{
    while (gf_sim_ticks(sim) < tick && gf_sim_tick(sim))
        continue;
}

GfExplanation gf_explain(const GfTimeline *timeline, guint64 tick, guint robot)
{
    const GfScenario *scenario = gf_timeline_scenario(timeline);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    guint count = gf_sim_robot_count(sim);
    LastLook look = {sim, robot, FALSE, g_new0(GfSighting, count)};
    gf_sim_observe(sim, watch_for_look, &look, FALSE);

    /* The Look of a cycle that is still open may lie before the nearest checkpoint. */
    for (guint64 from = tick;; from--) {
        const GfCheckpoint *checkpoint = gf_timeline_checkpoint_for(timeline, from);
        from = gf_checkpoint_tick(checkpoint);
        gf_sim_restore(sim, checkpoint);
        run_until(sim, tick);
        if (look.is_found || from == 0 || gf_sim_robot(sim, robot).stage == GF_STAGE_LOOK)
            break;
    }
    GfRobotStatus status = gf_sim_robot(sim, robot);
    if (status.stage == GF_STAGE_LOOK)
        watch_for_look(&(GfEvent){.robot = robot, .kind = GF_EVENT_LOOK, .axes = status.own_axes}, &look);

    g_autoptr(GfEyes) eyes = gf_eyes_new(scenario->algorithm, scenario->target);
    GfDecision decision = gf_eyes_look(eyes, look.world, robot, look.axes);
    decision.step = (guint8)gf_step_turn(decision.step, look.axes);
    GfSighting self = look.world[robot];
    for (guint i = 0; i < count; i++)
        look.world[i].at = gf_symmetry_apply(look.axes, gf_point_subtract(look.world[i].at, self.at));
    return (GfExplanation){status, look.changes_since, count, look.world, self.light, decision};
}

void gf_explanation_clear(GfExplanation *explanation)
{
    g_clear_pointer(&explanation->view, g_free);
}

static void write_down(const GfEvent *event, gpointer steps)
{
    if (event->kind != GF_EVENT_START && event->kind != GF_EVENT_REST)
        g_array_append_vals(steps, &(GfScheduleStep){event->robot, GF_OWN_AXES}, 1);
}

static gboolean transcribe_policy(const GfScenario *scenario, guint64 tick, gboolean with_idle_cycles,
                                  GArray *steps)
{
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    guint written = scenario->schedule ? scenario->schedule->length : 0;
    g_array_set_size(steps, 0);
    if (written > 0)
        g_array_append_vals(steps, scenario->schedule->steps, (guint)MIN(written, tick));
    run_until(sim, MIN(written, tick));
    gf_sim_observe(sim, write_down, steps, with_idle_cycles);
    while (gf_sim_ticks(sim) < tick && steps->len < GF_MAX_SCHEDULE_STEPS && gf_sim_tick(sim))
        continue;
    return steps->len < GF_MAX_SCHEDULE_STEPS;
}

GfSchedule *gf_transcribe(const GfTimeline *timeline, guint64 tick, guint robot)
{
    const GfScenario *scenario = gf_timeline_scenario(timeline);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    /* Idle cycles keep the count of epochs, but the robots end up the same without them. */
    if (!transcribe_policy(scenario, tick, TRUE, steps) && !transcribe_policy(scenario, tick, FALSE, steps))
        return NULL;
    g_array_append_vals(steps, &(GfScheduleStep){robot, GF_OWN_AXES}, 1);
    return gf_schedule_new((const GfScheduleStep *)(gpointer)steps->data, steps->len, GF_NO_LOOP);
}

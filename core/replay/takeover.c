#include "core/replay/takeover.h"

static void write_down(const GfEvent *event, gpointer steps)
{
    if (event->kind != GF_EVENT_START && event->kind != GF_EVENT_REST)
        g_array_append_vals(steps, &(GfScheduleStep){event->robot, GF_SEEDED_AXES}, 1);
}

/* An idle cycle may have used up coins, so without those cycles the seed would give others. */
static void write_down_with_coins(const GfEvent *event, gpointer data)
{
    GArray *steps = data;
    write_down(event, steps);
    if (event->kind == GF_EVENT_LOOK)
        g_array_index(steps, GfScheduleStep, steps->len - 1).coins = event->tosses;
}

static gboolean transcribe_policy(const GfTimeline *timeline, guint64 tick, gboolean with_idle_cycles,
                                  GArray *steps, GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    g_autoptr(GfSim) sim = gf_timeline_new_sim(timeline, monitor);
    guint written = scenario->schedule ? scenario->schedule->length : 0;
    g_array_set_size(steps, 0);
    if (written > 0)
        g_array_append_vals(steps, scenario->schedule->steps, (guint)MIN(written, tick));
    gf_sim_run_until(sim, MIN(written, tick));
    gf_sim_observe(sim, with_idle_cycles ? write_down : write_down_with_coins, steps, with_idle_cycles);
    while (gf_sim_ticks(sim) < tick && steps->len < GF_MAX_SCHEDULE_STEPS && gf_sim_tick(sim))
        continue;
    return steps->len < GF_MAX_SCHEDULE_STEPS;
}

GfSchedule *gf_takeover_schedule(const GfTimeline *timeline, guint64 tick, GfScheduleStep step,
                                 GfMonitor *monitor)
{
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    /* Idle cycles keep the count of epochs, but the robots end up the same without them. */
    if (!transcribe_policy(timeline, tick, TRUE, steps, monitor) &&
        !transcribe_policy(timeline, tick, FALSE, steps, monitor))
        return NULL;
    g_array_append_val(steps, step);
    return gf_schedule_new((const GfScheduleStep *)(gpointer)steps->data, steps->len, GF_NO_LOOP);
}

guint gf_takeover_list_coins(const GfTimeline *timeline, guint64 tick, guint robot, GfChoice *list,
                             GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    if (!scenario->algorithm->model.has_coins)
        return 0;
    g_autoptr(GfSim) sim = gf_timeline_replay(timeline, tick, monitor);
    GfRobotStatus status = gf_sim_robot(sim, robot);
    if (status.next != GF_EVENT_LOOK ||
        gf_sim_foresee(sim, robot, status.own_axes, (GfTosses){0}).tosses.count == 0)
        return 0;

    g_autofree GfSighting *world = g_new(GfSighting, gf_sim_robot_count(sim));
    GfProblem problem = gf_scenario_problem(scenario);
    g_autoptr(GfChoices) choices = gf_choices_new(scenario->algorithm, &problem);
    gf_sim_fill_sightings(sim, world);
    gf_choices_load(choices, world);
    guint count = gf_choices_list_for_axes(choices, robot, status.own_axes, list);
    return count > 1 ? count : 0;
}

#include "core/replay/takeover.h"

typedef struct {
    GArray *steps;
    gboolean has_instant_moves;
    /* An idle cycle may have used up coins, so without those cycles the seed would give others. */
    gboolean fixes_coins;
    gboolean is_in_rounds;
    guint64 time_of_round;
} Scribe;

static void write_down(const GfEvent *event, gpointer data)
{
    Scribe *scribe = data;
    gboolean is_look = event->kind == GF_EVENT_LOOK;
    if (event->kind == GF_EVENT_START || event->kind == GF_EVENT_REST || (scribe->is_in_rounds && !is_look) ||
        (event->kind == GF_EVENT_ARRIVE && scribe->has_instant_moves))
        return;
    GfScheduleStep step = {event->robot, GF_SEEDED_AXES};
    if (is_look && scribe->fixes_coins)
        step.coins = event->tosses;
    if (scribe->is_in_rounds)
        step.company = event->time == scribe->time_of_round ? GF_JOINS_ROUND : GF_OPENS_ROUND;
    scribe->time_of_round = event->time;
    g_array_append_val(scribe->steps, step);
}

static gboolean transcribe_policy(const GfTimeline *timeline, guint64 tick, gboolean with_idle_cycles,
                                  GArray *steps, GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    const GfAlgorithm *algorithm = scenario->algorithm;
    g_autoptr(GfSim) sim = gf_timeline_new_sim(timeline, monitor);
    g_array_set_size(steps, 0);
    if (scenario->schedule) {
        gf_sim_run_until(sim, MIN(scenario->schedule->entries, tick));
        g_array_append_vals(steps, scenario->schedule->steps, gf_sim_written_steps_done(sim));
    }
    /* Otherwise a round's events can be written one by one, which an older Gridform reads too. */
    gboolean needs_rounds = algorithm->model.has_instant_moves || algorithm->aim.always;
    Scribe scribe = {steps, algorithm->model.has_instant_moves, !with_idle_cycles};
    gf_sim_observe(sim, write_down, &scribe, with_idle_cycles);
    do
        scribe.is_in_rounds = needs_rounds && gf_sim_plays_rounds_next(sim);
    while (gf_sim_ticks(sim) < tick && steps->len < GF_MAX_SCHEDULE_STEPS && gf_sim_tick(sim));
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

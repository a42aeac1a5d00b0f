#include "core/replay/timeline.h"

#include "core/model/coverage.h"

enum {
    MOST_CHECKPOINTS = 4096,
    /* Each epoch up to this one gets a milestone; later ones lie this small a part of the count apart. */
    EXACT_EPOCHS = 2048,
    /* Reading the clock costs as much as a move, so it waits for this many. */
    MOVES_BETWEEN_CLOCK_READINGS = 32,
};

static gboolean announces(const GfSim *sim, guint phase)
{
    const GfAlgorithm *algorithm = gf_sim_scenario(sim)->algorithm;
    for (guint robot = 0; robot < gf_sim_robot_count(sim); robot++)
        if (gf_algorithm_light(algorithm, gf_sim_robot(sim, robot).light)->announced_in >> phase & 1)
            return TRUE;
    return FALSE;
}

static void note_chapter(GfTimeline *timeline, const GfSim *sim)
{
    guint phase = gf_sim_phase(sim);
    for (guint i = timeline->chapter_count; i > 0; i--)
        if (timeline->chapters[i - 1].phase == phase)
            return;
    if (phase == GF_NO_PHASE)
        return;
    /* Without rounds, the light that announces a phase may go on in the very tick in which that begins. */
    gboolean waits_for_light = timeline->chapter_count > 0 &&
                               !gf_policy_has_rounds(timeline->scenario->policy) && announces(sim, phase);
    timeline->chapters[timeline->chapter_count++] = (GfChapter){phase, gf_sim_ticks(sim) - !waits_for_light};
}

/* `previous` is the tick before, which ended an epoch if this one is in the next. */
static void note_milestone(GArray *milestones, GfMilestone *previous, const GfSim *sim)
{
    GfMilestone now = {gf_sim_ticks(sim), gf_sim_counters(sim)->epochs, gf_sim_counters(sim)->moves};
    guint64 last = g_array_index(milestones, GfMilestone, milestones->len - 1).epochs;
    if (now.epochs > previous->epochs && previous->epochs > last + last / EXACT_EPOCHS)
        g_array_append_val(milestones, *previous);
    *previous = now;
}

static int compare_robots(gconstpointer a, gconstpointer b)
{
    return (int)((const GfCorner *)a)->robot - (int)((const GfCorner *)b)->robot;
}

static void drop_every_other(GPtrArray *checkpoints)
{
    guint kept = 0;
    for (guint i = 0; i < checkpoints->len; i++) {
        gpointer checkpoint = g_steal_pointer(&checkpoints->pdata[i]);
        if (i % 2 == 0)
            checkpoints->pdata[kept++] = checkpoint;
        else
            g_free(checkpoint);
    }
    g_ptr_array_set_size(checkpoints, (int)kept);
}

/* A replay that began here would miss some of the loop's visits, and so take it for a livelock. */
static gboolean is_in_written_loop_of_patrol(const GfSim *sim)
{
    const GfScenario *scenario = gf_sim_scenario(sim);
    guint done = gf_sim_written_steps_done(sim);
    return gf_scenario_goal(scenario) == GF_GOAL_PATROL && scenario->schedule &&
           done > scenario->schedule->loop_from && done < scenario->schedule->length;
}

static void record(GfTimeline *timeline, GfSim *sim, GfTimelineBudget budget, guint64 most_ticks)
{
    gsize capacity = CLAMP(budget.memory / gf_sim_checkpoint_size(sim), 2, MOST_CHECKPOINTS);
    gint64 spacing = budget.first_spacing_us;
    gint64 due = g_get_monotonic_time() + spacing;
    guint64 next_reading = 0;
    g_ptr_array_add(timeline->checkpoints, gf_sim_save(sim));

    GfMilestone latest = {0};
    g_array_append_val(timeline->milestones, latest);
    gf_sim_record_corners(sim, timeline->corners);
    gf_sim_record_visits(sim, timeline->visits);

    while (gf_sim_ticks(sim) < most_ticks && gf_sim_tick(sim)) {
        note_chapter(timeline, sim);
        note_milestone(timeline->milestones, &latest, sim);
        /* Without a survey, a tick may be slow even if nobody moves. */
        if (gf_sim_counters(sim)->moves < next_reading &&
            gf_algorithm_has_survey(timeline->scenario->algorithm))
            continue;
        next_reading = gf_sim_counters(sim)->moves + MOVES_BETWEEN_CLOCK_READINGS;
        if (g_get_monotonic_time() < due || is_in_written_loop_of_patrol(sim))
            continue;
        if (timeline->checkpoints->len >= capacity) {
            drop_every_other(timeline->checkpoints);
            spacing *= 2;
        }
        g_ptr_array_add(timeline->checkpoints, gf_sim_save(sim));
        due = g_get_monotonic_time() + spacing;
    }
    /* A replay lacks the history that tells where a patrol ends. */
    if (gf_scenario_goal(timeline->scenario) == GF_GOAL_PATROL)
        g_ptr_array_add(timeline->checkpoints, gf_sim_save(sim));
    g_array_append_val(timeline->milestones, latest);
    g_array_sort(timeline->corners, compare_robots);
}

static GfBox find_reach(const GfTimeline *timeline)
{
    GfBox result = gf_pattern_box(timeline->final_positions);
    GfBox reach =
        gf_box_include(gf_box_include(gf_pattern_box(timeline->scenario->initial), result.low), result.high);
    for (guint i = 0; i < timeline->corners->len; i++)
        reach = gf_box_include(reach, g_array_index(timeline->corners, GfCorner, i).at);
    return reach;
}

static void match_result_to_target(GfTimeline *timeline)
{
    const GfScenario *scenario = timeline->scenario;
    GfLeg leg = gf_scenario_leg(scenario, 0);
    if (!gf_scenario_has_target(scenario) ||
        !gf_pattern_congruent(timeline->final_positions, leg.target,
                              gf_model_orientations(scenario->algorithm->model), &timeline->reading_turn) ||
        !leg.spare)
        return;
    GfBox turned =
        gf_symmetry_apply_to_box(timeline->reading_turn, gf_pattern_box(timeline->final_positions));
    GfPoint shift = gf_point_subtract(gf_pattern_box(leg.target).low, turned.low);
    guint count = gf_pattern_count(leg.target);
    timeline->spares = g_new(guint8, count);
    for (guint robot = 0; robot < count; robot++) {
        GfPoint as_drawn = gf_symmetry_apply(timeline->reading_turn, timeline->destinations[robot]);
        timeline->spares[robot] = (guint8)gf_pattern_contains(leg.spare, gf_point_add(as_drawn, shift));
    }
}

GfTimeline *gf_timeline_record(GfSim *sim, GfTimelineBudget budget, guint64 most_ticks)
{
    g_autoptr(GfTimeline) timeline = g_atomic_rc_box_new0(GfTimeline);
    timeline->scenario = gf_scenario_copy(gf_sim_scenario(sim));
    timeline->problem = gf_scenario_problem(timeline->scenario);
    timeline->room_points = gf_coverage_points(&timeline->problem);
    timeline->checkpoints = g_ptr_array_new_with_free_func(g_free);
    timeline->milestones = g_array_new(FALSE, FALSE, sizeof(GfMilestone));
    timeline->corners = g_array_new(FALSE, FALSE, sizeof(GfCorner));
    timeline->visits = g_array_new(FALSE, FALSE, sizeof(GfVisit));
    record(timeline, sim, budget, most_ticks);

    timeline->length = gf_sim_ticks(sim);
    timeline->outcome = gf_sim_outcome(sim);
    timeline->totals = *gf_sim_counters(sim);
    memcpy(timeline->culprits, gf_sim_culprits(sim), sizeof timeline->culprits);
    timeline->error = gf_sim_error(sim) ? gf_look_error_ref(gf_sim_error(sim)) : NULL;
    timeline->ending = gf_sim_describe_end(sim);
    timeline->period = gf_sim_period(sim);
    timeline->hint = gf_sim_hint(sim) ? g_bytes_ref(gf_sim_hint(sim)) : NULL;
    timeline->final_positions = gf_sim_positions(sim);
    timeline->destinations = g_new(GfPoint, gf_sim_robot_count(sim));
    for (guint robot = 0; robot < gf_sim_robot_count(sim); robot++)
        timeline->destinations[robot] = gf_sim_robot(sim, robot).at;
    timeline->reach = find_reach(timeline);
    match_result_to_target(timeline);
    return timeline->outcome == GF_OUTCOME_CANCELLED ? NULL : g_steal_pointer(&timeline);
}

GfTimeline *gf_timeline_ref(GfTimeline *timeline)
{
    return g_atomic_rc_box_acquire(timeline);
}

static void clear(gpointer data)
{
    GfTimeline *timeline = data;
    gf_scenario_free(timeline->scenario);
    g_ptr_array_unref(timeline->checkpoints);
    g_array_unref(timeline->milestones);
    g_array_unref(timeline->corners);
    g_array_unref(timeline->visits);
    g_free(timeline->ending);
    gf_pattern_unref(timeline->final_positions);
    g_free(timeline->destinations);
    g_free(timeline->spares);
    g_clear_pointer(&timeline->hint, g_bytes_unref);
    g_clear_pointer(&timeline->error, gf_look_error_unref);
}

void gf_timeline_unref(GfTimeline *timeline)
{
    g_atomic_rc_box_release_full(timeline, clear);
}

guint gf_timeline_chapter_phase(const GfTimeline *timeline, guint64 tick)
{
    guint index = 0;
    while (index + 1 < timeline->chapter_count && timeline->chapters[index + 1].tick <= tick)
        index++;
    return timeline->chapter_count > 0 ? timeline->chapters[index].phase : GF_NO_PHASE;
}

const GfMilestone *gf_timeline_milestones(const GfTimeline *timeline, guint *count)
{
    *count = timeline->milestones->len;
    return (const GfMilestone *)(gconstpointer)timeline->milestones->data;
}

static double value_in(const GfMilestone *milestone, GfRunUnit unit)
{
    const guint64 values[] = {milestone->tick, milestone->epochs, milestone->moves};
    return (double)values[unit];
}

double gf_timeline_convert(const GfTimeline *timeline, double value, GfRunUnit from, GfRunUnit to)
{
    guint count = 0;
    const GfMilestone *at = gf_timeline_milestones(timeline, &count);
    for (const GfMilestone *last = at + count - 1; at + 1 < last;) {
        const GfMilestone *middle = at + (last - at) / 2;
        if (value_in(middle, from) < value)
            at = middle;
        else
            last = middle;
    }
    double span = value_in(at + 1, from) - value_in(at, from);
    double part = span > 0 ? MIN((value - value_in(at, from)) / span, 1) : 1;
    return value_in(at, to) + part * (value_in(at + 1, to) - value_in(at, to));
}

/* The index of the first corner that is of a later robot, or of this one with at least so many moves. */
static guint first_corner_from(const GArray *corners, guint robot, guint64 moves)
{
    guint low = 0;
    for (guint high = corners->len; low < high;) {
        const GfCorner *middle = &g_array_index(corners, GfCorner, (low + high) / 2);
        if (middle->robot > robot || (middle->robot == robot && middle->moves >= moves))
            high = (low + high) / 2;
        else
            low = (low + high) / 2 + 1;
    }
    return low;
}

const GfCorner *gf_timeline_corners(const GfTimeline *timeline, guint robot, guint moves, guint *count)
{
    guint first = first_corner_from(timeline->corners, robot, 0);
    *count = first_corner_from(timeline->corners, robot, (guint64)moves + 1) - first;
    return *count > 0 ? &g_array_index(timeline->corners, GfCorner, first) : NULL;
}

/* The index of the first visit that is after this tick, or that is of this lap or a later one. */
static guint first_visit_past(const GArray *visits, guint64 tick, guint lap)
{
    guint low = 0;
    for (guint high = visits->len; low < high;) {
        const GfVisit *middle = &g_array_index(visits, GfVisit, (low + high) / 2);
        if (middle->tick > tick || middle->lap >= lap)
            high = (low + high) / 2;
        else
            low = (low + high) / 2 + 1;
    }
    return low;
}

GfLap gf_timeline_lap(const GfTimeline *timeline, guint64 tick)
{
    guint end = first_visit_past(timeline->visits, tick, G_MAXUINT);
    if (end == 0)
        return (GfLap){0};
    guint lap = g_array_index(timeline->visits, GfVisit, end - 1).lap;
    guint first = first_visit_past(timeline->visits, tick, lap);
    return (GfLap){&g_array_index(timeline->visits, GfVisit, first), end - first, lap};
}

const GfCheckpoint *gf_timeline_checkpoint_for(const GfTimeline *timeline, guint64 tick)
{
    guint found = 0;
    for (guint limit = timeline->checkpoints->len; found + 1 < limit;) {
        guint middle = (found + limit) / 2;
        if (gf_checkpoint_tick(timeline->checkpoints->pdata[middle]) <= tick)
            found = middle;
        else
            limit = middle;
    }
    return timeline->checkpoints->pdata[found];
}

GfSim *gf_timeline_new_sim(const GfTimeline *timeline, GfMonitor *monitor)
{
    GfSim *sim = gf_sim_new(timeline->scenario, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, monitor, 0, 0);
    gf_sim_set_hint(sim, timeline->hint);
    return sim;
}

GfSim *gf_timeline_replay(const GfTimeline *timeline, guint64 tick, GfMonitor *monitor)
{
    GfSim *sim = gf_timeline_new_sim(timeline, monitor);
    gf_sim_restore(sim, gf_timeline_checkpoint_for(timeline, tick));
    gf_sim_run_until(sim, tick);
    return sim;
}

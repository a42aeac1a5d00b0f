#include "core/replay/story.h"

#include "core/replay/lane-log.h"

#include <glib/gi18n-lib.h>

enum {
    /* A scheduler keeps no cycle open for longer. */
    TICKS_TO_SEARCH = 4 * GF_FAIRNESS_BOUND,
    WRITTEN_STEPS_TO_SEARCH = 2000,
    ROUNDS_TO_SEARCH = 200,
    /* A deadlock is found only an epoch after the written schedule that leads to it. */
    MOST_TICKS_AFTER_WRITTEN = 200,
    /* Of robots other than those that collide. */
    MOST_STALE_ACTS = 4,
    MOST_ROUNDS = 4,
};

typedef struct {
    GArray *lines;
    const GfRecordedLeg *leg;
    const GfLaneLog *log;
    guint culprit_count;
} Teller;

static GfStoryLine *line_at(const Teller *teller, guint index)
{
    return &g_array_index(teller->lines, GfStoryLine, index);
}

/* The first line for a position stays. Takes the text. */
static void tell(const Teller *teller, guint64 tick, GfStoryLine line)
{
    guint index = 0;
    line.position = teller->leg->begins + tick;
    while (index < teller->lines->len && line_at(teller, index)->position < line.position)
        index++;
    if (index < teller->lines->len && line_at(teller, index)->position == line.position)
        g_free(line.text);
    else
        g_array_insert_val(teller->lines, index, line);
}

static guint number_of(const Teller *teller, guint robot)
{
    return teller->leg->numbers[robot];
}

static const GfLaneEvent *event_at(const Teller *teller, guint index)
{
    return &g_array_index(teller->log->events, GfLaneEvent, index);
}

static guint robot_of(const Teller *teller, guint index)
{
    return teller->log->robots[event_at(teller, index)->lane];
}

static guint64 tick_after(const Teller *teller, guint index)
{
    return (guint64)event_at(teller, index)->tick + 1;
}

static gboolean is_culprit(const Teller *teller, guint robot)
{
    const guint *culprits = teller->leg->timeline->culprits;
    return teller->culprit_count > 0 && (robot == culprits[0] || robot == culprits[1]);
}

static gboolean is_change(const GfLaneEvent *event)
{
    return event->kind != GF_EVENT_LOOK && event->kind != GF_EVENT_START;
}

/* What the robot of a stale act has missed since its Look: the first change by a robot that collides, or else
 * the first by any. Returns `act` if that robot has no lane. */
static guint find_missed_change(const Teller *teller, guint act)
{
    guint found = act;
    for (guint i = act; i-- > 0 && robot_of(teller, i) != robot_of(teller, act);)
        if (is_change(event_at(teller, i)) && (found == act || is_culprit(teller, robot_of(teller, i)) ||
                                               !is_culprit(teller, robot_of(teller, found))))
            found = i;
    return found;
}

static void tell_stale_act(const Teller *teller, guint act)
{
    guint missed = find_missed_change(teller, act);
    GfStoryLine line = {.robot_count = missed == act ? 1 : 2,
                        .robots = {robot_of(teller, act), robot_of(teller, missed)}};
    if (missed == act)
        line.text = g_strdup_printf(_("Robot %u acts on a view that is out of date."),
                                    number_of(teller, line.robots[0]));
    else
        line.text = g_strdup_printf(event_at(teller, missed)->kind == GF_EVENT_LIGHT
                                        ? _("Robot %u acts on what it saw before robot %u changed its light.")
                                        : _("Robot %u acts on what it saw before robot %u moved."),
                                    number_of(teller, line.robots[0]), number_of(teller, line.robots[1]));
    tell(teller, tick_after(teller, act), line);
}

/* Backward from its last departure to the Look that decided on it. */
static void tell_last_step(const Teller *teller, guint robot)
{
    gboolean has_departed = FALSE;
    for (guint i = teller->log->events->len; i-- > 0;) {
        const GfLaneEvent *event = event_at(teller, i);
        GfStoryLine line = {.robot_count = 1, .robots = {robot}};
        if (robot_of(teller, i) != robot)
            continue;
        has_departed |= event->kind == GF_EVENT_DEPART;
        if (has_departed && event->is_stale) {
            tell_stale_act(teller, i);
        } else if (has_departed && event->kind == GF_EVENT_LOOK) {
            line.text = g_strdup_printf(_("Robot %u looks, and decides to step."), number_of(teller, robot));
            tell(teller, tick_after(teller, i), line);
            return;
        } else if (event->kind == GF_EVENT_DEPART) {
            line.text = g_strdup_printf(_("Robot %u sets off."), number_of(teller, robot));
            tell(teller, tick_after(teller, i), line);
        }
    }
}

static gboolean fails_as_written(const GfTimeline *timeline)
{
    const GfSchedule *schedule = timeline->scenario->schedule;
    return schedule && timeline->length <= schedule->entries + MOST_TICKS_AFTER_WRITTEN;
}

static void tell_steps(Teller *teller, GfMonitor *monitor)
{
    const GfTimeline *timeline = teller->leg->timeline;
    guint64 ticks = fails_as_written(timeline) ? WRITTEN_STEPS_TO_SEARCH : TICKS_TO_SEARCH;
    g_autoptr(GfLaneLog) log =
        gf_lane_log_new(timeline, timeline->length - MIN(ticks, timeline->length), timeline->length,
                        timeline->culprits, teller->culprit_count, monitor);
    teller->log = log;
    for (guint i = 0; i < teller->culprit_count; i++)
        tell_last_step(teller, timeline->culprits[i]);
    /* Under a scheduler most acts are stale, but a written schedule has them for a reason. */
    guint written = timeline->scenario->schedule ? timeline->scenario->schedule->entries : 0;
    for (guint i = log->events->len, told = 0; i-- > 0 && told < MOST_STALE_ACTS;) {
        if (event_at(teller, i)->is_stale && tick_after(teller, i) <= written) {
            tell_stale_act(teller, i);
            told++;
        }
    }
    teller->log = NULL;
}

static void tell_ending(const Teller *teller)
{
    const GfTimeline *timeline = teller->leg->timeline;
    const GfSchedule *schedule = timeline->scenario->schedule;
    GfStoryLine line = {.robots = {MIN(timeline->culprits[0], timeline->culprits[1]),
                                   MAX(timeline->culprits[0], timeline->culprits[1])}};
    if (gf_timeline_has_hit_wall(timeline)) {
        line.robot_count = 1;
        line.text = g_strdup_printf(_("Robot %u steps onto a wall."), number_of(teller, line.robots[0]));
    } else if (timeline->outcome == GF_OUTCOME_COLLISION) {
        line.robot_count = 2;
        line.text = g_strdup_printf(_("Robots %u and %u collide."), number_of(teller, line.robots[0]),
                                    number_of(teller, line.robots[1]));
    } else if (timeline->outcome == GF_OUTCOME_RUNAWAY) {
        line.robot_count = 1;
        line.text = g_strdup_printf(_("Robot %u goes past the limit on steps or on distance."),
                                    number_of(teller, line.robots[0]));
    } else {
        line.text = g_strdup(timeline->ending);
    }
    tell(teller, timeline->length, line);
    if (timeline->outcome != GF_OUTCOME_LIVELOCK)
        return;
    gboolean is_written = schedule && schedule->loop_from != GF_NO_LOOP && timeline->period == 0;
    if (is_written || timeline->period > 0)
        tell(teller,
             is_written ? gf_schedule_entries_before_loop(schedule) : timeline->length - timeline->period,
             (GfStoryLine){
                 .text = g_strdup(_("A loop begins here: the next steps lead back to this very picture."))});
}

/* Unless that tick has a line already. In a round, all that leads to a collision is in the tick after it. */
static void tell_of_tick_before(const Teller *teller)
{
    GfStoryLine line = *line_at(teller, teller->lines->len - 1);
    if (gf_timeline_has_hit_wall(teller->leg->timeline))
        line.text =
            g_strdup_printf(_("Robot %u is about to step onto a wall."), number_of(teller, line.robots[0]));
    else
        line.text = g_strdup_printf(_("Robots %u and %u are about to collide."),
                                    number_of(teller, line.robots[0]), number_of(teller, line.robots[1]));
    tell(teller, teller->leg->timeline->length - 1, line);
}

/* Before the round, and after any line that is there already. */
static void tell_round(const Teller *teller, guint64 tick, const GfScheduleStep *steps, guint count)
{
    GfStoryLine line = {.robot_count = count <= 2 ? count : 0,
                        .robots = {steps[0].robot, steps[count - 1].robot}};
    if (count == 1)
        line.text =
            g_strdup_printf(_("In the next round only robot %u acts."), number_of(teller, line.robots[0]));
    else if (count == 2)
        line.text = g_strdup_printf(_("In the next round only robots %u and %u act."),
                                    number_of(teller, line.robots[0]), number_of(teller, line.robots[1]));
    else
        line.text = g_strdup_printf(_("In the next round only %u of the %u robots act."), count,
                                    teller->leg->timeline->problem.robots);
    for (guint i = 0; i < teller->lines->len; i++) {
        GfStoryLine *told = line_at(teller, i);
        if (told->position != teller->leg->begins + tick)
            continue;
        g_autofree char *before = told->text;
        told->text = g_strjoin(" ", before, line.text, NULL);
    }
    tell(teller, tick, line);
}

static gboolean leaves_out_busy_robot(const GfTimeline *timeline, guint64 tick, const GfScheduleStep *steps,
                                      guint count, GfMonitor *monitor)
{
    g_autoptr(GfSim) sim = gf_timeline_replay(timeline, tick, monitor);
    g_autofree gboolean *takes_part = g_new0(gboolean, timeline->problem.robots);
    for (guint i = 0; i < count; i++)
        takes_part[steps[i].robot] = TRUE;
    for (guint robot = 0; robot < timeline->problem.robots; robot++)
        if (!takes_part[robot] && gf_sim_is_busy(sim, robot))
            return TRUE;
    return FALSE;
}

/* In rounds no view is stale. All that a scheduler can do is to hold back robots that have something to do.
 */
static void tell_rounds(const Teller *teller, GfMonitor *monitor)
{
    const GfTimeline *timeline = teller->leg->timeline;
    const GfSchedule *schedule = timeline->scenario->schedule;
    guint end = schedule->length;
    guint told = 0;
    for (guint tick = schedule->entries;
         tick-- > 0 && told < MOST_ROUNDS &&
         tick + ROUNDS_TO_SEARCH >= MIN(timeline->length, schedule->entries);) {
        guint first = end - 1;
        while (schedule->steps[first].company == GF_JOINS_ROUND)
            first--;
        const GfScheduleStep *steps = schedule->steps + first;
        if (tick < timeline->length && steps->company != GF_ALONE &&
            leaves_out_busy_robot(timeline, tick, steps, end - first, monitor)) {
            tell_round(teller, tick, steps, end - first);
            told++;
        }
        end = first;
    }
}

static void clear_line(gpointer line)
{
    g_free(((GfStoryLine *)line)->text);
}

GArray *gf_story_of(const GfRecording *recording, GfMonitor *monitor)
{
    Teller teller = {g_array_new(FALSE, FALSE, sizeof(GfStoryLine)), gf_recording_last_leg(recording)};
    const GfTimeline *timeline = teller.leg->timeline;
    g_array_set_clear_func(teller.lines, clear_line);
    if (!gf_outcome_is_failure(timeline->outcome))
        return teller.lines;
    gboolean collides = timeline->outcome == GF_OUTCOME_COLLISION;
    teller.culprit_count = collides ? 2 - (guint)gf_timeline_has_hit_wall(timeline) : 0;
    tell_ending(&teller);
    if ((collides || fails_as_written(timeline)) &&
        gf_pattern_count(timeline->scenario->initial) <= GF_MOST_ROBOTS_FOR_LANES)
        tell_steps(&teller, monitor);
    if (collides && timeline->length > 0)
        tell_of_tick_before(&teller);
    if (fails_as_written(timeline) && timeline->problem.robots <= GF_MOST_ROBOTS_FOR_LANES)
        tell_rounds(&teller, monitor);
    return teller.lines;
}

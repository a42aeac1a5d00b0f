#include "core/replay/lane-log.h"
#include "tests/support.h"

static const GfLaneEvent *event_at(const GfLaneLog *log, guint index)
{
    return &g_array_index(log->events, GfLaneEvent, index);
}

TEST(lanes, a_log_has_every_move_and_epoch_in_order)
{
    GfRandom random = {41};
    for (guint i = 0; i < 48; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 9);
        scenario->policy = policy_for(i);
        if (i >= 24)
            add_random_schedule(scenario, &random);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
        g_autoptr(GfLaneLog) log = gf_lane_log_new(timeline, 0, G_MAXUINT64, NULL, 0, NULL);
        guint64 moves = 0;
        double last = 0;
        for (guint n = 0; n < log->events->len; n++) {
            g_assert_cmpfloat(event_at(log, n)->tick, >=, last);
            last = event_at(log, n)->tick;
            moves += event_at(log, n)->kind == GF_EVENT_ARRIVE;
            if (gf_policy_has_rounds(scenario->policy) || scenario->policy == GF_POLICY_ROUND_ROBIN)
                g_assert_true(scenario->schedule || !event_at(log, n)->is_stale);
        }
        g_assert_cmpfloat(last, <=, (double)timeline->length);
        g_assert_cmpuint(moves, ==, timeline->totals.moves);
        g_assert_cmpuint(log->epoch_ends->len + 1, >=, timeline->totals.epochs);
        for (guint n = 0; n < log->epoch_ends->len; n++)
            g_assert_cmpuint(g_array_index(log->epoch_ends, GfEpochEnd, n).epoch, ==, n + 1);
    }
}

TEST(lanes, a_decision_is_stale_if_another_robot_acts_between_look_and_deed)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_weave, "#.#", "##");
    const GfScheduleStep look_and_act[] = {
        {0, GF_SEEDED_AXES}, {1, GF_SEEDED_AXES}, {0, GF_SEEDED_AXES}, {1, GF_SEEDED_AXES}};
    scenario->schedule = gf_schedule_new(look_and_act, 4, GF_NO_LOOP);
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
    g_autoptr(GfLaneLog) log = gf_lane_log_new(timeline, 0, 4, NULL, 0, NULL);
    g_assert_cmpuint(log->events->len, ==, 6);
    for (guint n = 2; n < 6; n++) {
        g_assert_cmpuint(event_at(log, n)->kind, ==, n < 4 ? GF_EVENT_LOOK : GF_EVENT_LIGHT);
        g_assert_cmpint(event_at(log, n)->is_stale, ==, n == 5);
    }
}

TEST(lanes, a_late_part_is_the_same_as_in_the_whole)
{
    g_autoptr(GfScenario) scenario = random_sequence(&(GfRandom){3}, &gf_luminous, 45, 1);
    scenario->policy = GF_POLICY_ASYNC_STALE;
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, (GfTimelineBudget){0, 90000});
    guint64 first = timeline->length / 2;
    g_autoptr(GfLaneLog) whole = gf_lane_log_new(timeline, 0, first + 60, (guint[]){2, 1}, 2, NULL);
    g_autoptr(GfLaneLog) part = gf_lane_log_new(timeline, first, first + 60, (guint[]){2, 1}, 2, NULL);
    g_assert_cmpuint(part->lane_count, ==, 30);
    g_assert_cmpuint(part->robots[29], ==, 44);
    g_assert_true(gf_lane_log_has_robot(part, 1) && gf_lane_log_has_robot(part, 2));
    guint stale = 0;
    for (guint back = 1; event_at(whole, whole->events->len - back)->tick >= (double)first; back++) {
        const GfLaneEvent *expected = event_at(whole, whole->events->len - back);
        const GfLaneEvent *found = event_at(part, part->events->len - back);
        g_assert_true(found->tick == expected->tick && found->lane == expected->lane &&
                      found->is_stale == expected->is_stale);
        stale += (guint)found->is_stale;
    }
    g_assert_cmpuint(stale, >, 0);
}

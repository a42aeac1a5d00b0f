#include "core/sim/playhead.h"
#include "tests/support.h"

static char *describe(const GfMoment *moment)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text,
                           "tick %u, phase %u, moves %u, epochs %u, looks %u, head %u:", (guint)moment->tick,
                           moment->phase, (guint)moment->counters.moves, (guint)moment->counters.epochs,
                           (guint)moment->counters.activations, moment->bearings.head);
    for (guint i = 0; i < moment->count; i++)
        g_string_append_printf(text, " %g,%g,%u", moment->poses[i].x, moment->poses[i].y,
                               moment->poses[i].light);
    return g_string_free(text, FALSE);
}

TEST(timeline, a_seek_finds_what_playing_through_does)
{
    /* A checkpoint at every chance and room for few, so that they are thinned many times. */
    const GfTimelineBudget tight = {0, 6000};
    GfRandom random = {10};
    for (guint i = 0; i < 72; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, gf_algorithms[i % 2], 20);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
        g_autoptr(GfTimeline) timeline = gf_timeline_compute(scenario, tight, NULL);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline);
        g_autoptr(GPtrArray) played = g_ptr_array_new_with_free_func(g_free);
        for (guint64 tick = 0; tick <= gf_timeline_length(timeline); tick++) {
            gf_playhead_seek(playhead, tick);
            g_ptr_array_add(played, describe(gf_playhead_moment(playhead)));
        }
        assert_same_counters(&gf_playhead_moment(playhead)->counters, gf_timeline_totals(timeline));
        if (gf_timeline_totals(timeline)->moves > 100)
            g_assert_cmpuint(gf_checkpoint_tick(gf_timeline_checkpoint_for(timeline, played->len)), >, 0);

        for (int seeks = 0; seeks < 30; seeks++) {
            guint tick = gf_random_below(&random, played->len);
            gf_playhead_seek(playhead, tick);
            g_autofree char *now = describe(gf_playhead_moment(playhead));
            g_autofree char *next = describe(gf_playhead_next_moment(playhead));
            g_assert_cmpstr(now, ==, played->pdata[tick]);
            g_assert_cmpstr(next, ==, played->pdata[MIN(tick + 1, played->len - 1)]);
        }
    }
}

TEST(timeline, every_tick_has_something_to_see_and_nobody_jumps)
{
    GfRandom random = {11};
    for (guint i = 0; i < 48; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, gf_algorithms[i % 2], 10);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
        g_autoptr(GfTimeline) timeline = gf_timeline_compute(scenario, GF_DEFAULT_TIMELINE_BUDGET, NULL);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline);
        for (guint64 tick = 0; tick < gf_timeline_length(timeline); tick++) {
            gf_playhead_seek(playhead, tick);
            const GfPose *from = gf_playhead_moment(playhead)->poses;
            const GfPose *to = gf_playhead_next_moment(playhead)->poses;
            gboolean differs = FALSE;
            for (guint robot = 0; robot < gf_playhead_moment(playhead)->count; robot++) {
                double distance = ABS(to[robot].x - from[robot].x) + ABS(to[robot].y - from[robot].y);
                g_assert_cmpfloat(distance, <=, 1);
                differs |= distance > 0 || to[robot].light != from[robot].light;
            }
            g_assert_true(differs);
        }
    }
}

TEST(timeline, chapters_are_where_each_phase_begins)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_luminous, "#.../..../###.", "#.../..../.#../#..#");
    g_autoptr(GfTimeline) timeline = gf_timeline_compute(scenario, GF_DEFAULT_TIMELINE_BUDGET, NULL);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline);
    guint count = 0;
    const GfChapter *chapters = gf_timeline_chapters(timeline, &count);
    g_assert_cmpuint(count, ==, 6);
    for (guint i = 0; i < count; i++) {
        gf_playhead_seek(playhead, chapters[i].tick);
        g_assert_cmpuint(chapters[i].phase, ==, gf_luminous.usual_order[i]);
        g_assert_cmpuint(gf_playhead_moment(playhead)->phase, !=, chapters[i].phase);
        g_assert_cmpuint(gf_playhead_next_moment(playhead)->phase, ==, chapters[i].phase);
    }
}

TEST(timeline, cancelled_work_gives_no_timeline)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_luminous, "##.#", "###");
    GfMonitor monitor = {0};
    gf_monitor_cancel(&monitor);
    g_assert_null(gf_timeline_compute(scenario, GF_DEFAULT_TIMELINE_BUDGET, &monitor));
}

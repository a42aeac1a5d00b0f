#include "core/replay/replayer.h"
#include "tests/support.h"

static char *describe(const GfMoment *moment)
{
    GString *text = g_string_new(NULL);
    g_string_append_printf(text,
                           "tick %u, phase %u, moves %u, epochs %u, looks %u, head %u:", (guint)moment->tick,
                           moment->phase, (guint)moment->counters.moves, (guint)moment->counters.epochs,
                           (guint)moment->counters.activations, moment->annotations.holders[0].robot);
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
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 20);
        scenario->policy = policy_for(i);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, tight);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        g_autoptr(GPtrArray) played = g_ptr_array_new_with_free_func(g_free);
        for (guint64 tick = 0; tick <= timeline->length; tick++) {
            g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, tick);
            g_ptr_array_add(played, describe(moment));
        }
        g_autoptr(GfMoment) last = gf_playhead_capture(playhead, G_MAXUINT64);
        assert_same_counters(&last->counters, &timeline->totals);
        if (timeline->totals.moves > 100)
            g_assert_cmpuint(gf_checkpoint_tick(gf_timeline_checkpoint_for(timeline, played->len)), >, 0);

        for (int seeks = 0; seeks < 30; seeks++) {
            guint tick = gf_random_below(&random, played->len);
            g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, tick);
            g_autofree char *found = describe(moment);
            g_assert_cmpstr(found, ==, played->pdata[tick]);
        }
    }
}

TEST(timeline, every_tick_has_something_to_see_and_nobody_jumps)
{
    GfRandom random = {11};
    for (guint i = 0; i < 48; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 10);
        scenario->policy = policy_for(i);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        for (guint64 tick = 0; tick < timeline->length; tick++) {
            g_autoptr(GfMoment) now = gf_playhead_capture(playhead, tick);
            g_autoptr(GfMoment) next = gf_playhead_capture(playhead, tick + 1);
            const GfPose *from = now->poses;
            const GfPose *to = next->poses;
            gboolean differs = FALSE;
            for (guint robot = 0; robot < now->count; robot++) {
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
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
    guint count = timeline->chapter_count;
    const GfChapter *chapters = timeline->chapters;
    g_assert_cmpuint(count, ==, 6);
    for (guint i = 0; i < count; i++) {
        g_autoptr(GfMoment) before = gf_playhead_capture(playhead, chapters[i].tick);
        g_autoptr(GfMoment) after = gf_playhead_capture(playhead, chapters[i].tick + 1);
        g_assert_cmpuint(chapters[i].phase, ==, gf_luminous.usual_order[i]);
        g_assert_cmpuint(before->phase, !=, chapters[i].phase);
        g_assert_cmpuint(after->phase, ==, chapters[i].phase);
    }
}

TEST(timeline, cancelled_work_gives_no_timeline)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_luminous, "##.#", "###");
    GfMonitor monitor = {0};
    gf_monitor_cancel(&monitor);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, &monitor, 0, 0);
    g_assert_null(gf_timeline_record(sim, GF_DEFAULT_TIMELINE_BUDGET, G_MAXUINT64));
}

TEST(timeline, the_replayer_encloses_any_place_in_true_moments)
{
    GfRandom random = {12};
    g_autoptr(GfScenario) scenario = random_sequence(&random, &gf_luminous, 25, 2);
    g_autoptr(GfRecording) recording =
        gf_recording_compute(scenario, (GfRecordingLimits){{0, 40000}, G_MAXUINT64}, NULL);
    g_autoptr(GfReplayer) replayer = gf_replayer_new(recording);
    guint64 length = gf_recording_last_leg(recording)->ends;
    double position = 0;
    guint wide = 0;
    for (int i = 0; i < 600; i++) {
        double stride = (const double[]){0, 0.3, 9}[i / 20 % 3];
        position = i % 15 == 0 ? gf_random_below(&random, (guint)length)
                               : MIN(position + stride / 3 + 0.3, (double)length);
        GfLegTime place = gf_recording_locate(recording, position);
        gf_replayer_ask(replayer, place, stride);
        if (i % 7 == 0) /* a wish that is given up before it is met */
            continue;
        while (!gf_replayer_wait(replayer, g_get_monotonic_time() + G_USEC_PER_SEC))
            continue;
        GfTimeline *timeline = recording->legs[place.leg].timeline;
        g_autoptr(GfMoment) from = gf_replayer_moment(replayer, 0);
        g_autoptr(GfMoment) to = gf_replayer_moment(replayer, 1);
        g_assert_cmpfloat((double)from->tick, <=, place.tick);
        g_assert_true(place.tick < (double)to->tick || from->tick == timeline->length);
        g_assert_cmpfloat((double)(to->tick - from->tick), <=, 1 + 6 * stride);
        wide += to->tick > from->tick + 1;

        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        g_autoptr(GfMoment) same = gf_playhead_capture(playhead, to->tick);
        g_autofree char *given = describe(to);
        g_autofree char *expected = describe(same);
        g_assert_cmpstr(given, ==, expected);
    }
    g_assert_cmpuint(wide, >, 50);
}

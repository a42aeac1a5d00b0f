#include "core/replay/explanation.h"
#include "core/replay/playhead.h"
#include "core/replay/takeover.h"
#include "tests/support.h"

static const GfTimelineBudget MANY_CHECKPOINTS = {0, 1 << 20};

TEST(explanation, an_explanation_is_the_decision_that_the_robot_acts_on)
{
    GfRandom random = {17};
    guint stale = 0;
    for (guint i = 0; i < 32; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 14);
        scenario->policy = GF_POLICY_ASYNC_STALE;
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, MANY_CHECKPOINTS);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        for (int sample = 0; sample < 60; sample++) {
            g_autoptr(GfMoment) moment =
                gf_playhead_capture(playhead, gf_random_below(&random, (guint)timeline->length + 1));
            guint robot = gf_random_below(&random, moment->count);
            g_auto(GfExplanation) why = gf_explain(timeline, moment->tick, robot, NULL);
            guint at_origin = 0;
            for (guint seen = 0; seen < why.count; seen++)
                at_origin += gf_point_equal(why.view[seen].at, (GfPoint){0, 0}) &&
                             why.view[seen].light == why.light_at_look;
            g_assert_cmpuint(why.count, ==, moment->count);
            g_assert_cmpuint(at_origin, ==, 1);
            g_assert_cmpint(!gf_decision_is_idle(why.decision, why.light_at_look), ==,
                            moment->poses[robot].is_busy);
            if (why.status.next != GF_EVENT_LOOK)
                g_assert_cmpuint(why.decision.step, ==,
                                 gf_step_turn(moment->poses[robot].intent, why.status.own_axes));
            stale += why.changes_since_look > 0;
        }
    }
    g_assert_cmpuint(stale, >, 20);
}

TEST(explanation, an_explainer_says_what_single_explanations_do)
{
    GfRandom random = {19};
    guint in_mid_cycle = 0;
    for (guint i = 0; i < 36; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 9);
        scenario->policy = policy_for(i);
        if (i % 5 == 0)
            add_random_schedule(scenario, &random);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, MANY_CHECKPOINTS);
        g_autoptr(GfExplainer) explainer = gf_explainer_new(timeline, NULL);
        for (guint64 tick = 0; tick <= timeline->length;
             tick += 1 + gf_random_below(&random, (guint)timeline->length / 8 + 1)) {
            for (guint robot = 0; robot < timeline->problem.robots; robot++) {
                g_auto(GfExplanation) single = gf_explain(timeline, tick, robot, NULL);
                g_auto(GfExplanation) among_many = gf_explainer_ask(explainer, tick, robot);
                g_autofree char *expected = gf_explanation_describe(&single, i % GF_SYMMETRY_COUNT);
                g_autofree char *sentence = gf_explanation_describe(&among_many, i % GF_SYMMETRY_COUNT);
                g_assert_cmpstr(sentence, ==, expected);
                in_mid_cycle += single.changes_since_look > 0;
            }
        }
    }
    g_assert_cmpuint(in_mid_cycle, >, 20);
}

TEST(explanation, taking_over_keeps_the_run_so_far)
{
    GfRandom random = {18};
    for (guint i = 0; i < 96; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 10);
        scenario->policy = policy_for(i);
        for (int takeovers = 0; takeovers < 3; takeovers++) {
            g_autoptr(GfTimeline) timeline = timeline_of(scenario, MANY_CHECKPOINTS);
            g_assert_cmpuint(timeline->outcome, ==, GF_OUTCOME_FORMED);
            if (timeline->length == 0)
                break;
            guint tick = gf_random_below(&random, (guint)timeline->length);
            g_autoptr(GfSim) before = gf_sim_new(scenario, GF_ENGINE_FAST);
            while (gf_sim_ticks(before) < tick)
                gf_sim_tick(before);

            g_clear_pointer(&scenario->schedule, gf_schedule_unref);
            scenario->schedule =
                gf_takeover_schedule(timeline, tick, (GfScheduleStep){0, GF_SEEDED_AXES}, NULL);
            g_autoptr(GfSim) after = gf_sim_new(scenario, GF_ENGINE_FAST);
            while (gf_sim_ticks(after) + 1 < scenario->schedule->length)
                g_assert_true(gf_sim_tick(after));
            for (guint robot = 0; robot < gf_sim_robot_count(after); robot++) {
                GfRobotStatus was = gf_sim_robot(before, robot);
                GfRobotStatus is = gf_sim_robot(after, robot);
                g_assert_true(gf_point_equal(was.at, is.at) && was.light == is.light && was.next == is.next &&
                              was.intent == is.intent);
            }
        }
    }
}

TEST(explanation, the_tail_parks_where_it_was_said_to_and_trails_add_up)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_luminous, "..#./#..#/###.", "#.#.#/.#.#./..#..");
    scenario->policy = GF_POLICY_FSYNC;
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, MANY_CHECKPOINTS);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
    g_autoptr(GfMoment) start = gf_playhead_capture(playhead, 0);
    const GfAnnotations *foreseen = &start->annotations;
    GfOverlayMark parking = g_array_index(foreseen->marks, GfOverlayMark, foreseen->marks->len - 1);
    GfRoleHolder last = foreseen->holders[1];
    g_assert_cmpstr(parking.overlay->name, ==, "parking");
    g_assert_cmpstr(last.role->title, ==, "the tail");

    const GfChapter *after_parking = &timeline->chapters[2];
    g_autoptr(GfMoment) parked = gf_playhead_capture(playhead, after_parking->tick);
    const GfPose *tail = &parked->poses[last.robot];
    g_assert_cmpuint(tail->moves, >, 0);
    g_assert_true(gf_point_equal(parking.box.low, (GfPoint){(int)tail->x, (int)tail->y}));

    guint64 length = 0;
    for (guint robot = 0; robot < parked->count; robot++) {
        guint count = 0;
        const GfCorner *corners = gf_timeline_corners(timeline, robot, G_MAXUINT, &count);
        for (guint i = 0; i < count; i++) {
            GfPoint leg = gf_point_subtract(
                i + 1 == count ? timeline->destinations[robot] : corners[i + 1].at, corners[i].at);
            g_assert_true(leg.x == 0 || leg.y == 0);
            length += (guint64)ABS(leg.x + leg.y);
        }
    }
    g_assert_cmpuint(length, ==, timeline->totals.moves);
}

#include "core/geometry/generate.h"
#include "core/replay/explanation.h"
#include "core/replay/playhead.h"
#include "core/scenario/refusal.h"
#include "tests/support.h"

enum {
    STREAM = 4,
};

static const GfAlgorithm *variant(guint i)
{
    return i % 2 ? &gf_flow_compass : &gf_flow;
}

static const GfOverlayMark *mark_at(const GfMoment *moment, guint index)
{
    return &g_array_index(moment->annotations.marks, GfOverlayMark, index);
}

/* The load on all edges, and in `outflow` that which leaves a point less that which enters it. */
static guint64 add_up_streams(const GfMoment *moment, GfPoint point, int *outflow)
{
    guint64 total = 0;
    *outflow = 0;
    for (guint i = 0; i < moment->annotations.marks->len; i++) {
        const GfOverlayMark *mark = mark_at(moment, i);
        if (mark->overlay->style != GF_OVERLAY_STYLE_STREAMS)
            continue;
        GfPoint heading = gf_step_offset(mark->heading);
        GfPoint span = gf_box_span(mark->box);
        total += (guint64)mark->load * (guint64)(span.x + span.y);
        *outflow += (heading.x + heading.y) * (int)mark->load *
                    (gf_point_equal(point, mark->box.low) - gf_point_equal(point, mark->box.high));
        g_assert_cmpuint(mark->load, <=, moment->annotations.greatest_load);
    }
    return total;
}

TEST(flow, the_streams_are_the_moves_that_are_left_whichever_way_one_seeks)
{
    GfRandom random = {1};
    guint streaming = 0;
    for (guint i = 0; i < 30; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, variant(i), 24);
        scenario->policy = GF_POLICY_FSYNC;
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, (GfTimelineBudget){0, 1 << 20});
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        for (guint64 tick = timeline->length; tick-- > 0;) {
            g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, tick);
            if (moment->annotations.marks->len < 2)
                continue;
            streaming++;
            for (guint robot = 0; robot < moment->count; robot++) {
                GfPoint at = {(int)moment->poses[robot].x, (int)moment->poses[robot].y};
                int outflow = 0;
                g_assert_cmpuint(add_up_streams(moment, at, &outflow), ==,
                                 timeline->totals.phases[STREAM].moves -
                                     moment->counters.phases[STREAM].moves);
                if (!gf_pattern_contains(timeline->final_positions, at))
                    g_assert_cmpint(outflow, ==, moment->poses[robot].light == GF_LIGHT_OFF);
            }
        }
    }
    g_assert_cmpuint(streaming, >, 100);
}

TEST(flow, a_replay_under_any_scheduler_solves_nothing)
{
    GfRandom random = {2};
    for (guint i = 0; i < 24; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, variant(i), 16);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, (GfTimelineBudget){0, 1 << 20});
        for (guint64 tick = 0; timeline->hint && tick < timeline->length; tick += 3) {
            GfMonitor monitor = {.task_fraction = -1};
            g_autoptr(GfSim) sim = gf_timeline_replay(timeline, tick, &monitor);
            g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
            assert_same_counters(gf_sim_counters(sim), &timeline->totals);
            g_assert_cmpfloat(monitor.task_fraction, ==, -1);
        }
    }
}

static gboolean shows_go(const GfSim *sim)
{
    for (guint robot = 0; robot < gf_sim_robot_count(sim); robot++)
        if (g_str_equal(gf_algorithm_light(&gf_flow, gf_sim_robot(sim, robot).light)->name, "go"))
            return TRUE;
    return FALSE;
}

TEST(flow, the_fast_engine_solves_once_and_the_literal_one_in_every_round)
{
    g_autoptr(GfScenario) scenario = load_case("weave/heart-to-star.yaml");
    gf_algorithm_hold(&scenario->algorithm, &gf_flow_compass);
    scenario->policy = GF_POLICY_FSYNC;
    for (GfEngine engine = GF_ENGINE_FAST; engine <= GF_ENGINE_LITERAL; engine++) {
        GfMonitor monitor = {0};
        g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
        gf_sim_set_monitor(sim, &monitor, 0, 0);
        guint rounds = 0;
        guint solving = 0;
        do {
            solving += monitor.task_fraction == 0 && rounds > 0;
            monitor.task_fraction = -1;
            rounds += (guint)shows_go(sim);
        } while (gf_sim_tick(sim));
        g_assert_cmpuint(rounds, >, 2);
        g_assert_cmpuint(solving, ==, engine == GF_ENGINE_FAST ? 1 : rounds);
    }
}

static void cancel_at_go(const GfEvent *event, gpointer monitor)
{
    if (event->kind == GF_EVENT_LIGHT && g_str_equal(gf_algorithm_light(&gf_flow, event->light)->name, "go"))
        gf_monitor_cancel(monitor);
}

TEST(flow, a_run_that_is_cancelled_while_it_solves_is_no_deadlock)
{
    g_autoptr(GfScenario) scenario = load_case("flow/crossing.yaml");
    gf_algorithm_hold(&scenario->algorithm, &gf_flow);
    for (guint i = 0; i < 2 * GF_POLICY_COUNT; i++) {
        GfMonitor monitor = {0};
        scenario->policy = i % GF_POLICY_COUNT;
        g_autoptr(GfSim) sim = gf_sim_new(scenario, i < GF_POLICY_COUNT ? GF_ENGINE_FAST : GF_ENGINE_LITERAL);
        gf_sim_set_monitor(sim, &monitor, 0, 0);
        gf_sim_observe(sim, cancel_at_go, &monitor, FALSE);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_CANCELLED);
        g_assert_cmpuint(gf_sim_counters(sim)->phases[STREAM].moves, ==, 0);
    }
}

/* Whether a stream ends beside the robot, or passes it, coming from this side as the picture shows it. */
static gboolean has_stream_from(const GfMoment *moment, guint robot, GfStep side, GfSymmetry turn)
{
    GfPoint at = {(int)moment->poses[robot].x, (int)moment->poses[robot].y};
    GfPoint back = gf_step_offset(gf_step_turn(side, gf_symmetry_invert(turn)));
    for (guint i = 0; i < moment->annotations.marks->len; i++) {
        const GfOverlayMark *mark = mark_at(moment, i);
        if (!gf_point_equal(gf_point_add(gf_step_offset(mark->heading), back), (GfPoint){0, 0}))
            continue;
        for (GfStep step = GF_STEP_RIGHT; step < GF_STEP_COUNT; step++) {
            GfPoint next = gf_point_add(at, gf_step_offset(step));
            if (gf_box_contains(mark->box, next) && gf_box_contains(mark->box, gf_point_add(next, back)))
                return TRUE;
        }
    }
    return FALSE;
}

static guint check_sides(const GfTimeline *timeline, const GfMoment *moment, guint robot)
{
    static const char *const sentences[GF_STEP_COUNT] = {
        NULL, "It gives way to the stream from the right.", "It gives way to the stream from the left.",
        "It gives way to the stream from above.", "It gives way to the stream from below."};
    g_auto(GfExplanation) why = gf_explain(timeline, moment->tick, robot, NULL);
    guint sides = 0;
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        g_autofree char *sentence = gf_explanation_describe(&why, turn);
        for (GfStep side = GF_STEP_RIGHT; side < GF_STEP_COUNT; side++) {
            if (g_str_equal(sentence, sentences[side])) {
                g_assert_true(has_stream_from(moment, robot, side, turn));
                sides++;
            }
        }
    }
    g_assert_true(sides == 0 || sides == GF_SYMMETRY_COUNT);
    return sides / GF_SYMMETRY_COUNT;
}

TEST(flow, a_robot_names_the_side_of_the_stream_that_it_gives_way_to_as_the_picture_shows_it)
{
    GfRandom random = {3};
    guint giving_way = 0;
    for (guint i = 0; i < 40; i++) {
        g_autoptr(GfPattern) start = gf_scatter(&random, 20, 8);
        g_autoptr(GfPattern) target = gf_scatter(&random, 20, 5);
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(&gf_flow, start, target);
        gf_scenario_set_scheduler(scenario, GF_POLICY_FSYNC, i);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        g_autoptr(GfMoment) moment =
            gf_playhead_capture(playhead, timeline->chapters[timeline->chapter_count - 3].tick);
        for (guint robot = 0; robot < moment->count; robot++)
            giving_way += check_sides(timeline, moment, robot);
    }
    g_assert_cmpuint(giving_way, >, 10);
}

TEST(flow, the_stage_that_is_measured_beforehand_is_never_smaller_than_the_real_one)
{
    GfRandom random = {4};
    guint exact = 0;
    guint stages = 0;
    for (guint i = 0; i < 600; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, variant(i), 12);
        scenario->policy = GF_POLICY_FSYNC;
        GfProblem problem = gf_scenario_problem(scenario);
        GfPoint measured = scenario->algorithm->measure_stage(&problem, scenario->initial, 0);
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        while (!shows_go(sim) && gf_sim_tick(sim))
            continue;
        if (!shows_go(sim))
            continue;
        g_autoptr(GfPattern) robots = gf_sim_positions(sim);
        GfPoint span = gf_box_span(gf_pattern_box(robots));
        int points = (span.x - 1) * (span.y - 1);
        g_assert_cmpint(points, <=, (gint64)measured.x * measured.y);
        g_assert_cmpint(
            scenario->algorithm->measure_stage(&problem, scenario->initial, (guint64)points - 1).x, >, 0);
        exact += points == measured.x * measured.y;
        stages++;
    }
    g_assert_cmpuint(exact, >, stages * 9 / 10);
}

TEST(flow, the_estimate_for_progress_bars_fits_dense_and_sparse_patterns)
{
    GfRandom random = {5};
    for (guint sparseness = 4; sparseness <= 400; sparseness *= 10) {
        g_autoptr(GfPattern) start = gf_scatter(&random, 500, gf_scatter_side(500, sparseness));
        g_autoptr(GfPattern) target = gf_scatter(&random, 500, gf_scatter_side(500, sparseness));
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(&gf_flow_compass, start, target);
        scenario->policy = GF_POLICY_FSYNC;
        double moves = (double)run_to_formation(scenario, GF_ENGINE_FAST).moves;
        g_assert_cmpfloat_with_epsilon((double)gf_scenario_estimate_moves(scenario) / moves, 1, 0.25);
    }
}

static GfScenario *corners_to_middle(const GfAlgorithm *algorithm, int side)
{
    g_autoptr(GfPattern) start = gf_pattern_new(
        (GfPoint[]){{0, 0}, {side - 1, 0}, {side / 2, side / 2}, {0, side - 1}, {side - 1, side - 1}}, 5);
    g_autoptr(GfPattern) target = picture("#.#/.#./#.#");
    return gf_scenario_new_for(algorithm, start, target);
}

TEST(flow, a_stage_of_four_million_points_runs_and_one_past_the_limit_is_refused)
{
    for (guint i = 0; i < 2; i++) {
        g_autoptr(GfScenario) large = corners_to_middle(variant(i), 2900);
        run_to_formation(large, GF_ENGINE_FAST);

        g_autoptr(GfScenario) too_large = corners_to_middle(variant(i), 3100);
        g_autofree char *cause = NULL;
        g_assert_cmpuint(gf_scenario_find_refusal(too_large, &cause), ==, GF_REFUSAL_LARGE_STAGE);
        g_assert_true(g_regex_match_simple("needs a stage of 3,1.. × 3,1.. points.*at most 9,000,000; Weave",
                                           cause, 0, 0));
        g_assert_true(gf_scenario_algorithm_to_offer(too_large, variant(i)) ==
                      (i ? &gf_weave_compass : &gf_weave));
        g_assert_true(gf_scenario_algorithm_to_offer(large, variant(i)) == variant(i));

        g_autoptr(GfScenario) formed =
            gf_scenario_new_for(variant(i), too_large->initial, too_large->initial);
        g_assert_cmpuint(run_to_formation(formed, GF_ENGINE_FAST).moves, ==, 0);
    }
}

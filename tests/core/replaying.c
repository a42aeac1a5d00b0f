/* Seeking, taking over, stories and explanations, for the goals and models beyond patterns. */
#include "core/replay/explanation.h"
#include "core/replay/lane-log.h"
#include "core/replay/sight.h"
#include "core/replay/story.h"
#include "core/replay/takeover.h"
#include "core/verify/verify.h"
#include "tests/showing.h"

/* A checkpoint at every chance and room for few, so that they are thinned many times. */
#define TIGHT ((GfTimelineBudget){0, 6000})

static const struct {
    const char *path;
    GfOutcome outcome; /* under its own scheduler */
} cases[] = {
    {SHIPPED "examples/gather.yaml", GF_OUTCOME_REACHED},
    {SHIPPED "examples/halfway.yaml", GF_OUTCOME_REACHED},
    {SHIPPED "examples/sweep-room.yaml", GF_OUTCOME_REACHED},
    {SHIPPED "examples/see-all.yaml", GF_OUTCOME_REACHED},
    {"problems/mower.yaml", GF_OUTCOME_REACHED},
    {"showing/apart.yaml", GF_OUTCOME_VIOLATED},
    {"showing/crowd.yaml", GF_OUTCOME_REACHED},
    {"showing/lights.yaml", GF_OUTCOME_REACHED},
    {"showing/open-grid.yaml", GF_OUTCOME_UNFINISHED},
    {"showing/wall.yaml", GF_OUTCOME_COLLISION},
};

/* A round of these has each case under its own scheduler, and the next ones under each policy. */
#define CASE_COUNT (G_N_ELEMENTS(cases) * (GF_POLICY_COUNT + 1))

static GfScenario *case_for(guint i)
{
    GfScenario *scenario = load_scripted_case(cases[i % G_N_ELEMENTS(cases)].path);
    if (i >= G_N_ELEMENTS(cases))
        scenario->policy = i / G_N_ELEMENTS(cases) - 1;
    scenario->epoch_limit = 200;
    return scenario;
}

static char *describe_robots(const GfSim *sim)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < gf_sim_robot_count(sim); i++) {
        GfRobotStatus robot = gf_sim_robot(sim, i);
        g_string_append_printf(text, "%d,%d,%u,%u,%u ", robot.at.x, robot.at.y, robot.heading, robot.light,
                               robot.moves);
    }
    return g_string_free(text, FALSE);
}

static void assert_same_robots(const GfSim *sim, const GfSim *other)
{
    g_autofree char *first = describe_robots(sim);
    g_autofree char *second = describe_robots(other);
    g_assert_cmpstr(first, ==, second);
}

static void assert_seeks_match_the_run(const GfTimeline *timeline)
{
    g_autoptr(GfSim) sim = gf_sim_new(timeline->scenario, GF_ENGINE_LITERAL);
    do {
        g_autoptr(GfSim) sought = gf_timeline_replay(timeline, gf_sim_ticks(sim), NULL);
        assert_same_robots(sim, sought);
        assert_same_counters(gf_sim_counters(sought), gf_sim_counters(sim));
        g_assert_cmpuint(gf_sim_outcome(sought), ==, gf_sim_outcome(sim));
        GfLap lap = gf_timeline_lap(timeline, gf_sim_ticks(sim));
        g_assert_cmpuint(lap.laps_before > 0 ? timeline->room_points : lap.count, ==,
                         gf_sim_points_visited(sim));
    } while (gf_sim_tick(sim));
    g_autofree char *ending = gf_sim_describe_end(sim);
    g_assert_cmpstr(timeline->ending, ==, ending);
    g_assert_cmpuint(timeline->length, ==, gf_sim_ticks(sim));
}

TEST(replaying, a_seek_gives_the_moments_and_the_ending_of_the_run_for_each_goal)
{
    for (guint i = 0; i < CASE_COUNT; i++) {
        g_autoptr(GfScenario) scenario = case_for(i);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, TIGHT);
        if (i < G_N_ELEMENTS(cases))
            g_assert_cmpuint(timeline->outcome, ==, cases[i].outcome);
        assert_seeks_match_the_run(timeline);

        guint64 length = timeline->length;
        g_autoptr(GfLaneLog) log =
            gf_lane_log_new(timeline, length - MIN(length, 5), length + 50, NULL, 0, NULL);
        g_assert_cmpfloat(g_array_index(log->events, GfLaneEvent, log->events->len - 1).tick, <,
                          (double)length);
    }
}

TEST(replaying, a_written_loop_that_covers_the_room_is_no_livelock_from_any_checkpoint)
{
    g_autoptr(GfScenario) scenario = load_scripted_case("problems/mower.yaml");
    g_autoptr(GfTimeline) plain = timeline_of(scenario, TIGHT);
    guint count = 2 * (guint)plain->length;
    g_autofree GfScheduleStep *steps = g_new(GfScheduleStep, count);
    for (guint i = 0; i < count; i++)
        steps[i] =
            (GfScheduleStep){i % 2, GF_SEEDED_AXES, .company = i % 2 ? GF_JOINS_ROUND : GF_OPENS_ROUND};
    scenario->schedule = gf_schedule_new(steps, count, count - 2 * (guint)plain->period);
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, TIGHT);
    g_assert_cmpuint(timeline->outcome, ==, GF_OUTCOME_REACHED);
    assert_seeks_match_the_run(timeline);
}

/* Returns the run that has been taken over. */
static GfTimeline *take_over(const GfTimeline *timeline, guint64 tick, guint robot)
{
    g_autoptr(GfScenario) scenario = gf_scenario_copy(timeline->scenario);
    g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    scenario->schedule = gf_takeover_schedule(timeline, tick, (GfScheduleStep){robot, GF_SEEDED_AXES}, NULL);
    g_assert_true(gf_scenario_check(scenario, NULL));
    GfTimeline *taken = timeline_of(scenario, TIGHT);
    g_assert_cmpuint(taken->length, >=, scenario->schedule->entries);

    g_autoptr(GfSim) before = gf_timeline_replay(timeline, tick, NULL);
    g_autoptr(GfSim) after = gf_timeline_replay(taken, scenario->schedule->entries - 1, NULL);
    assert_same_robots(before, after);
    GfLap lap = gf_timeline_lap(timeline, tick);
    g_assert_cmpuint(gf_timeline_lap(taken, gf_sim_ticks(after)).count, ==, lap.count);
    return taken;
}

TEST(replaying, the_adversary_takes_over_where_the_run_stands_for_each_goal)
{
    GfRandom random = {22};
    for (guint i = 0; i < 3 * CASE_COUNT; i++) {
        g_autoptr(GfScenario) scenario = case_for(i % CASE_COUNT);
        g_autoptr(GfTimeline) timeline = timeline_of(scenario, TIGHT);
        /* The later ones cut into a written schedule, which may have rounds, or go on from it. */
        for (int click = 0; click < 3; click++) {
            g_autoptr(GfTimeline) former = timeline;
            timeline = take_over(former, gf_random_below(&random, (guint)former->length),
                                 gf_random_below(&random, former->problem.robots));
        }
    }
}

static char *story_under_ssync(const char *path)
{
    g_autoptr(GfScenario) scenario = load_scripted_case(path);
    g_auto(GfVerdict) verdict = gf_verify_scenario(
        scenario,
        (GfVerifyOptions){.state_limit = 100000, .names_scheduler = TRUE, .schedules = {GF_SCHEDULER_SSYNC}});
    g_autoptr(GfRecording) recording =
        gf_recording_compute(verdict.counterexample, (GfRecordingLimits){TIGHT, G_MAXUINT64}, NULL);
    g_assert_cmpuint(gf_recording_outcome(recording), ==, verdict.outcome);
    g_autoptr(GArray) story = gf_story_of(recording, NULL);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < story->len; i++)
        g_string_append_printf(text, "%u: %s\n", (guint)g_array_index(story, GfStoryLine, i).position,
                               g_array_index(story, GfStoryLine, i).text);
    return g_string_free(text, FALSE);
}

TEST(replaying, the_story_of_a_failure_in_rounds_says_who_acts)
{
    g_autofree char *collision = story_under_ssync("problems/mower.yaml");
    g_assert_cmpstr(collision, ==,
                    "0: Robots 0 and 1 are about to collide. In the next round only robot 0 acts.\n"
                    "1: Robots 0 and 1 collide.\n");
    g_autofree char *wall = story_under_ssync("showing/wall.yaml");
    g_assert_cmpstr(wall, ==, "4: Robot 0 is about to step onto a wall.\n5: Robot 0 steps onto a wall.\n");
    g_autofree char *violation = story_under_ssync("showing/apart.yaml");
    g_assert_true(g_str_has_suffix(violation, "What must always hold did not: the two are neighbours\n"));
}

TEST(replaying, after_a_deadlock_each_robot_explains_the_look_that_it_had)
{
    g_autoptr(GfScenario) scenario = load_case("diagonal-deadlock.yaml");
    const GfAlgorithm *script = load_script(SHIPPED "scripts/luminous.lua", "L2");
    gf_scenario_set_algorithm(scenario, script);
    gf_algorithm_unref(script);
    g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, (GfVerifyOptions){.state_limit = 100000});
    guint would_act_with_own_axes = 0;
    for (guint seed = 1; seed <= 8; seed++) {
        verdict.counterexample->seed = seed;
        g_autoptr(GfTimeline) timeline = timeline_of(verdict.counterexample, TIGHT);
        g_autoptr(GfSim) sim = gf_timeline_replay(timeline, timeline->length, NULL);
        g_assert_cmpuint(timeline->outcome, ==, GF_OUTCOME_DEADLOCK);
        for (guint robot = 0; robot < timeline->problem.robots; robot++) {
            g_auto(GfExplanation) shown = gf_explain(timeline, timeline->length, robot, NULL);
            g_auto(GfExplanation) printed = gf_explain_end(sim, robot, NULL);
            g_assert_true(gf_decision_is_idle(shown.decision, shown.light_at_look));
            g_assert_cmpstr(printed.reason, ==, shown.reason);
            would_act_with_own_axes += !gf_decision_is_idle(
                gf_sim_foresee(sim, robot, shown.status.own_axes, (GfTosses){0}), shown.light_at_look);
        }
    }
    g_assert_cmpuint(would_act_with_own_axes, >, 0);
}

static void assert_sees(const char *path, guint looker, const char *wanted)
{
    g_autoptr(GfScenario) scenario = load_scripted_case(path);
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, TIGHT);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
    g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, 0);
    g_autofree gboolean *is_seen = gf_sight_at_moment(&timeline->problem, moment, looker);
    for (guint robot = 0; robot < moment->count; robot++)
        g_assert_cmpint(is_seen[robot], ==, wanted[robot] == '#');
}

TEST(replaying, sight_ends_at_its_limit_and_behind_an_opaque_robot)
{
    assert_sees(SHIPPED "examples/see-all.yaml", 2, ".###...");
    assert_sees("showing/crowd.yaml", 0, "#####.");
    assert_sees("showing/crowd.yaml", 5, ".....#");
}

TEST(replaying, an_explanation_has_walls_and_stacks_as_the_robot_gets_them)
{
    g_autoptr(GfScenario) scenario = load_scripted_case("showing/crowd.yaml");
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, TIGHT);
    g_auto(GfExplanation) by_the_wall = gf_explain(timeline, 0, 0, NULL);
    g_assert_cmpuint(by_the_wall.count, ==, 4); /* three lights here, and one for the pair */
    g_assert_cmpuint(by_the_wall.others_in_sight, ==, 4);
    for (guint i = 0; i < by_the_wall.count; i++)
        g_assert_true(by_the_wall.is_many[i]);
    g_assert_true(gf_pattern_equal(by_the_wall.walls, scenario->walls));
    g_auto(GfExplanation) far_off = gf_explain(timeline, 0, 5, NULL);
    g_assert_true(far_off.count == 1 && !far_off.is_many[0] && !far_off.walls);
}

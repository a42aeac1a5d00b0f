#include "core/replay/explanation.h"
#include "core/replay/playhead.h"
#include "core/replay/takeover.h"
#include "tests/support.h"

static GfLight light_named(const char *name)
{
    GfLight light = 0;
    while (!g_str_equal(gf_algorithm_light(&gf_weave, light)->name, name))
        light++;
    return light;
}

typedef struct {
    guint tosses, bids, agains;
    guint winner;
} Election;

static Election watch_election(const GfScenario *scenario, GfCounters *counters)
{
    Election election = {0};
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_autoptr(GArray) events = record_events(sim, FALSE);
    for (guint i = 0; i < events->len; i++) {
        const GfEvent *event = &g_array_index(events, GfEvent, i);
        election.tosses += event->kind == GF_EVENT_LOOK ? event->tosses.count : 0;
        if (event->kind != GF_EVENT_LIGHT)
            continue;
        election.bids += event->light == light_named("bid");
        election.agains += event->light == light_named("again");
        election.winner = event->light == light_named("head") ? event->robot : election.winner;
    }
    g_assert_cmpuint(gf_sim_outcome(sim), ==, GF_OUTCOME_FORMED);
    *counters = *gf_sim_counters(sim);
    return election;
}

TEST(weave, each_of_eight_candidates_wins_as_often_and_a_failed_round_costs_three_epochs)
{
    enum {
        RUNS = 800,
        CANDIDATES = 8
    };
    g_autoptr(GfScenario) scenario = load_case("weave/octagon.yaml");
    guint wins[CANDIDATES] = {0};
    guint tosses = 0;
    guint bids = 0;
    gf_algorithm_hold(&scenario->algorithm, &gf_weave);
    for (guint seed = 0; seed < RUNS; seed++) {
        GfCounters counters;
        gf_scenario_set_scheduler(scenario, GF_POLICY_FSYNC, seed);
        Election election = watch_election(scenario, &counters);
        g_assert_cmpuint(counters.epochs, ==, 37 + 3 * election.agains / CANDIDATES);
        g_assert_cmpuint(election.tosses, ==, election.agains + CANDIDATES);
        wins[election.winner]++;
        tosses += election.tosses;
        bids += election.bids;
    }
    /* Both within four standard deviations. */
    for (guint robot = 0; robot < CANDIDATES; robot++)
        g_assert_cmpfloat_with_epsilon(wins[robot], 100, 38);
    g_assert_cmpfloat_with_epsilon((double)bids / tosses, 1.0 / CANDIDATES, 0.011);
}

TEST(weave, the_scheduler_has_no_say_in_the_coins)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_weave, "##/##", "####");
    for (guint seed = 0; seed < 30; seed++) {
        Election first = {0};
        for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++) {
            GfCounters counters;
            gf_scenario_set_scheduler(scenario, policy, seed);
            Election election = watch_election(scenario, &counters);
            first = policy == 0 ? election : first;
            assert_same_bytes(&election, sizeof election, &first, sizeof first);
        }
    }
}

TEST(weave, the_adversary_chooses_the_winner_by_its_coins)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_weave, "##/##", "####");
    for (guint run = 0; run < 12; run++) {
        guint chosen = run % 4;
        scenario->seed = run;
        g_clear_pointer(&scenario->schedule, gf_schedule_unref);
        for (guint robot = 0; robot < 4; robot++) {
            GfChoice choices[GF_ACTION_COUNT];
            g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
            g_assert_cmpuint(gf_takeover_list_coins(timeline, robot, robot, choices, NULL), ==, 2);
            g_assert_cmpuint(choices[robot == chosen].light, ==,
                             light_named(robot == chosen ? "bid" : "pass"));
            if (robot > 0) {
                g_auto(GfExplanation) why = gf_explain(timeline, robot, robot - 1, NULL);
                g_assert_cmpuint(why.decision.light, ==, light_named(robot - 1 == chosen ? "bid" : "pass"));
                g_assert_cmpuint(
                    gf_takeover_list_coins(timeline, robot, robot - 1, (GfChoice[GF_ACTION_COUNT]){0}, NULL),
                    ==, 0);
            }
            g_clear_pointer(&scenario->schedule, gf_schedule_unref);
            scenario->schedule = gf_takeover_schedule(
                timeline, robot, (GfScheduleStep){robot, GF_SEEDED_AXES, choices[robot == chosen].tosses},
                NULL);
        }
        GfCounters counters;
        Election election = watch_election(scenario, &counters);
        g_assert_cmpuint(election.winner, ==, chosen);
        g_assert_cmpuint(election.agains, ==, 0);
    }
}

TEST(weave, a_written_round_of_bad_luck_is_no_livelock)
{
    GfScheduleStep round[12];
    for (guint i = 0; i < G_N_ELEMENTS(round); i++)
        round[i] = (GfScheduleStep){i / 2 % 2, GF_SEEDED_AXES, {1, 0}};
    g_autoptr(GfScenario) scenario = scenario_of(&gf_weave, "##", "#.#");
    scenario->schedule = gf_schedule_new(round, G_N_ELEMENTS(round), 0);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    gf_sim_run_until(sim, G_N_ELEMENTS(round));
    g_assert_cmpuint(gf_sim_counters(sim)->light_changes, ==, 6);
    g_assert_cmpuint(gf_sim_robot_light(sim, 0) + gf_sim_robot_light(sim, 1), ==, GF_LIGHT_OFF);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
}

static guint count_marks(const GfMoment *moment, const char *overlay)
{
    guint count = 0;
    for (guint i = 0; i < moment->annotations.marks->len; i++)
        count +=
            g_str_equal(g_array_index(moment->annotations.marks, GfOverlayMark, i).overlay->name, overlay)
                ? 1
                : 0;
    return count;
}

/* The marks of a sweep's first moment must be true of its last. */
static void assert_sweep_ends_on_its_slots(GfPlayhead *playhead, guint64 begins, guint64 ends)
{
    g_autoptr(GfMoment) first = gf_playhead_capture(playhead, begins);
    g_autoptr(GArray) marks = g_array_copy(first->annotations.marks);
    GfOverlayMark stage = g_array_index(marks, GfOverlayMark, 0);
    g_assert_cmpstr(stage.overlay->name, ==, "stage");
    g_assert_cmpuint(count_marks(first, "slots"), ==, first->count - 2);
    g_autoptr(GfMoment) last = gf_playhead_capture(playhead, ends);
    for (guint i = 1; i < marks->len; i++) {
        GfOverlayMark slot = g_array_index(marks, GfOverlayMark, i);
        const GfPose *pose = &last->poses[slot.robot];
        g_assert_true(gf_point_equal(slot.box.low, (GfPoint){(int)pose->x, (int)pose->y}));
        g_assert_true(gf_box_contains(stage.box, slot.box.low));
    }
}

TEST(weave, pictures_show_the_candidates_the_stage_and_true_slots)
{
    g_autoptr(GfScenario) scenario = load_case("weave/octagon.yaml");
    gf_algorithm_hold(&scenario->algorithm, &gf_weave);
    scenario->policy = GF_POLICY_FSYNC;
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
    g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
    g_autoptr(GfMoment) start = gf_playhead_capture(playhead, 0);
    g_assert_cmpuint(start->annotations.holder_count, ==, 8);
    g_assert_cmpuint(start->annotations.marks->len, ==, 0);

    guint count = timeline->chapter_count;
    const GfChapter *chapters = timeline->chapters;
    g_assert_cmpuint(count, ==, 8);
    g_autoptr(GfMoment) first_sweep = gf_playhead_capture(playhead, chapters[3].tick);
    GfStep x_axis = first_sweep->annotations.x_axis;
    for (guint sweep = 3; sweep < 6; sweep++) {
        g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, chapters[sweep].tick);
        g_assert_cmpuint(moment->annotations.x_axis, ==, x_axis);
        assert_sweep_ends_on_its_slots(playhead, chapters[sweep].tick, chapters[sweep + 1].tick);
    }
    g_autoptr(GfMoment) going_home = gf_playhead_capture(playhead, chapters[6].tick);
    g_assert_cmpuint(count_marks(going_home, "errand"), ==, 1);
}

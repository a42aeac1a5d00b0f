/* The engine and the verifier follow what an algorithm states of its model: axes, coins and starts. */
#include "core/geometry/generate.h"
#include "core/model/view.h"
#include "core/scenario/refusal.h"
#include "core/verify/verify.h"
#include "tests/support.h"

static const GfVerifyOptions DEFAULTS = {.shard = {0, 1}};

static void do_nothing(const GfView *view, GfDecision *decision)
{
}

static GfOutcome outcome_of(const GfScenario *scenario)
{
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    return gf_sim_run(sim);
}

TEST(models, robots_get_only_the_axes_of_their_model)
{
    const GfSymmetries expected[] = {0xff, 1 << 0 | 1 << 3 | 1 << 5 | 1 << 6, 1};
    for (GfAxesKind kind = GF_AXES_OWN; kind <= GF_AXES_COMPASS; kind++) {
        GfAlgorithm idler = {.name = "idler", .model.axes = kind, .decide = do_nothing};
        g_autoptr(GfScenario) scenario = scenario_of(&idler, "####", "##.##");
        GfSymmetries seen = 0;
        for (scenario->seed = 0; scenario->seed < 30; scenario->seed++) {
            g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
            for (guint robot = 0; robot < 4; robot++)
                seen |= 1U << gf_sim_robot(sim, robot).own_axes;
        }
        g_assert_cmphex(seen, ==, expected[kind]);

        scenario->schedule = gf_schedule_new(&(GfScheduleStep){0, GF_FLIP_X}, 1, GF_NO_LOOP);
        g_assert_cmpint(gf_scenario_check(scenario, NULL), ==, kind == GF_AXES_OWN);
    }
}

TEST(models, a_pattern_is_formed_only_in_an_orientation_of_the_model)
{
    const char *const starts[] = {"#../###", "##/#./#.", "..#/###"}; /* as drawn, turned, and mirrored */
    for (GfAxesKind kind = GF_AXES_OWN; kind <= GF_AXES_COMPASS; kind++) {
        GfAlgorithm idler = {.name = "idler", .model.axes = kind, .decide = do_nothing};
        for (guint i = 0; i < G_N_ELEMENTS(starts); i++) {
            g_autoptr(GfScenario) scenario = scenario_of(&idler, starts[i], starts[0]);
            g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
            GfOutcome expected = i + kind < G_N_ELEMENTS(starts) ? GF_OUTCOME_FORMED : GF_OUTCOME_DEADLOCK;
            g_assert_cmpuint(outcome_of(scenario), ==, expected);
            g_assert_cmpuint(verdict.outcome, ==, expected);
        }
    }
}

TEST(models, a_symmetry_is_refused_only_if_the_model_cannot_see_past_it)
{
    const char *const starts[] = {".##/##.", "###/.#."}; /* a half turn, and a mirror */
    for (GfAxesKind kind = GF_AXES_OWN; kind <= GF_AXES_COMPASS; kind++) {
        GfAlgorithm picky = {
            .name = "picky", .model.axes = kind, .starts = GF_STARTS_ASYMMETRIC, .decide = do_nothing};
        for (guint i = 0; i < G_N_ELEMENTS(starts); i++) {
            g_autoptr(GfScenario) scenario = scenario_of(&picky, starts[i], "####");
            g_assert_cmpint(gf_scenario_check(scenario, NULL), ==, i + kind >= G_N_ELEMENTS(starts));
        }
    }
}

/* The tetrominoes: 5 free ones, 7 with one side, and 19 fixed. */
TEST(models, a_box_has_one_pattern_of_each_class_of_the_model)
{
    const guint expected[] = {5, 7, 19};
    for (GfAxesKind kind = GF_AXES_OWN; kind <= GF_AXES_COMPASS; kind++) {
        g_autoptr(GPtrArray) classes =
            gf_classes_list(4, 4, GF_SHAPE_WIDE, gf_model_orientations((GfModel){.axes = kind}), NULL);
        guint connected = 0;
        for (guint i = 0; i < classes->len; i++) {
            guint joints = 0;
            for (guint n = 0; n < 8; n++) {
                GfPoint next = gf_point_add(gf_pattern_points(classes->pdata[i])[n / 2],
                                            (GfPoint){n % 2 == 0, n % 2 == 1});
                joints += gf_pattern_contains(classes->pdata[i], next) ? 1 : 0;
            }
            connected += joints >= 3;
        }
        g_assert_cmpuint(connected, ==, expected[kind]);
    }
}

/* With a compass, the right one of two robots acts, for as long as they are more than a step apart. */
static gboolean has_work(const GfView *view)
{
    return gf_view_self(view) == 1 && gf_view_position(view, 0).x < -GF_UNIT;
}

static void step_if_two_coins_agree(const GfView *view, GfDecision *decision)
{
    if (has_work(view) && gf_decision_toss(decision, 3) && gf_decision_toss(decision, 3))
        gf_decision_set_step(decision, GF_STEP_LEFT);
}

static void toss_in_vain(const GfView *view, GfDecision *decision)
{
    if (has_work(view))
        gf_decision_toss(decision, 2);
}

static void blink_in_a_random_colour(const GfView *view, GfDecision *decision)
{
    if (has_work(view))
        gf_decision_set_light(decision,
                              decision->light ? GF_LIGHT_OFF : 1 + (guint)gf_decision_toss(decision, 2));
}

/* A coin could end this, but the outlier of a row of three tosses one only if its own x points at
 * the others. */
static void blink_unless_lucky(const GfView *view, GfDecision *decision)
{
    if (gf_view_self(view) == 1)
        return;
    GfPoint other = gf_view_position(view, 1);
    gboolean is_apart = ABS(other.x + other.y) > GF_UNIT + 1;
    if (decision->light == GF_LIGHT_OFF && is_apart && other.x > 0 && gf_decision_toss(decision, 2))
        gf_decision_set_step(decision, GF_STEP_RIGHT);
    else
        gf_decision_set_light(decision, decision->light == GF_LIGHT_OFF && is_apart);
}

TEST(models, only_what_the_coins_cannot_end_is_a_failure)
{
    const struct {
        GfDecideFunc decide;
        GfOutcome outcome;
    } cases[] = {
        {step_if_two_coins_agree, GF_OUTCOME_FORMED},
        {toss_in_vain, GF_OUTCOME_DEADLOCK},
        {blink_in_a_random_colour, GF_OUTCOME_LIVELOCK},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        GfAlgorithm gambler = {.name = "gambler",
                               .model.axes = GF_AXES_COMPASS,
                               .model.has_coins = TRUE,
                               .decide = cases[i].decide};
        g_autoptr(GfScenario) scenario = scenario_of(&gambler, "#..#", "##");
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
        g_assert_cmpuint(verdict.outcome, ==, cases[i].outcome);
        if (verdict.counterexample)
            assert_replays(&verdict);
        for (guint run = 0; run < 4 * GF_POLICY_COUNT && !verdict.counterexample; run++) {
            gf_scenario_set_scheduler(scenario, run % GF_POLICY_COUNT, run);
            g_assert_cmpuint(outcome_of(scenario), ==, GF_OUTCOME_FORMED);
        }
    }
}

TEST(models, a_scheduler_that_can_avoid_the_coin_keeps_up_a_livelock)
{
    GfAlgorithm gambler = {.name = "gambler", .model.has_coins = TRUE, .decide = blink_unless_lucky};
    g_autoptr(GfScenario) scenario = scenario_of(&gambler, "##.#", "###");
    g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
    g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_LIVELOCK);
    assert_replays(&verdict);
}

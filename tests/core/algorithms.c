#include "tests/support.h"

static GfDecision decide(const GfAlgorithm *algorithm, const char *target_rows, const GfSighting *world,
                         guint robot, GfSymmetry axes)
{
    g_autoptr(GfPattern) target = picture(target_rows);
    GfProblem problem = gf_problem_of_forming(algorithm->model, gf_pattern_count(target), target);
    g_auto(GfDecider) decider = gf_decider_new(algorithm, &problem, GF_ENGINE_LITERAL);
    gf_decider_load(&decider, world);
    return gf_decider_decide(&decider, robot, axes, &GF_FIRST_COINS);
}

/* Each condition that was read, by its label if it has one, after + or − for whether it held. */
static char *list_reasons(const GfAlgorithm *algorithm, GfDecision decision)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < algorithm->condition_count; i++) {
        GfCondition condition = algorithm->conditions[i];
        if (decision.conditions_read >> i & 1)
            g_string_append_printf(text, "%c%s ", decision.conditions_held >> i & 1 ? '+' : '-',
                                   condition.label ? condition.label : condition.sentence);
    }
    return g_string_free(text, FALSE);
}

TEST(algorithms, the_papers_two_come_first_and_luminous_is_the_default)
{
    g_autofree char *all = gf_algorithm_list_names(GF_GROUP_BUILT_IN, " ");
    g_autofree char *from_paper = gf_algorithm_list_names(GF_GROUP_PAPER, " ");
    g_assert_true(g_str_has_prefix(all, "oblivious luminous weave weave-compass flow flow-compass"));
    g_assert_cmpstr(from_paper, ==, "oblivious luminous");
    g_assert_cmpstr(gf_algorithm_default()->name, ==, "luminous");
    g_assert_cmpuint(gf_algorithm_for_any_start()->starts, ==, GF_STARTS_ANY);
}

TEST(algorithms, a_decision_names_the_conditions_behind_it)
{
    GfSighting world[] = {{{0, 0}}, {{2, 0}}, {{0, 4}}};
    GfDecision tail = decide(&gf_oblivious, "###", world, 2, GF_SWAP_AXES);
    g_autofree char *reasons = list_reasons(&gf_oblivious, tail);
    g_assert_cmpuint(tail.phase, ==, 1);
    g_assert_cmpuint(tail.step, ==, GF_STEP_UP);
    g_assert_cmpstr(reasons, ==, "-A robot is on an edge -S0 -S1 -S3 ");
    g_assert_cmpuint(decide(&gf_oblivious, "###", world, 1, GF_IDENTITY).step, ==, GF_STAY);

    world[1].at.x = 3;
    g_assert_cmpuint(decide(&gf_oblivious, "###", world, 2, GF_IDENTITY).step, ==, GF_STAY);
}

TEST(algorithms, the_tails_light_and_the_diagonal_tie_are_among_the_reasons)
{
    const GfSighting returning[] = {{{0, 0}, GF_LIGHT_HEAD}, {{2, 0}}, {{10, 0}, GF_LIGHT_LINE}};
    g_autofree char *of_tail =
        list_reasons(&gf_luminous, decide(&gf_luminous, "###", returning, 2, GF_IDENTITY));
    g_assert_nonnull(strstr(of_tail, "+The tail shows LINE"));

    const GfSighting mirrored[] = {{{0, 0}, GF_LIGHT_HEAD}, {{6, 2}}, {{2, 6}}};
    g_autofree char *of_head =
        list_reasons(&gf_luminous, decide(&gf_luminous, "###", mirrored, 0, GF_IDENTITY));
    g_assert_nonnull(strstr(of_head, "+C5 "));
    g_assert_nonnull(strstr(of_head, "+The robots mirror about the head’s diagonal"));
}

static void inspect_view(const GfView *view, GfDecision *decision)
{
    const GfSighting expected[] = {
        {{-2, -6}, GF_LIGHT_LINE}, {{0, 0}, GF_LIGHT_HEAD}, {{0, 3}, GF_LIGHT_OFF}};
    g_assert_cmpuint(gf_view_count(view), ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++)
        assert_same_bytes(&((GfSighting){gf_view_position(view, i), gf_view_light(view, i)}),
                          sizeof(GfSighting), &expected[i], sizeof(GfSighting));
    g_assert_cmpuint(gf_view_self(view), ==, 1);
    g_assert_cmpuint(decision->light, ==, GF_LIGHT_HEAD);
    gf_decision_set_step(decision, GF_STEP_UP);
}

TEST(algorithms, a_view_is_in_the_robots_own_axes_and_hides_who_is_who)
{
    GfAlgorithm spy = {.name = "spy", .decide = inspect_view};
    const GfSighting world[] = {{{103, 50}}, {{94, 52}, GF_LIGHT_LINE}, {{100, 50}, GF_LIGHT_HEAD}};
    g_assert_cmpuint(decide(&spy, "###", world, 2, GF_SWAP_AXES | GF_FLIP_X).step, ==, GF_STEP_RIGHT);
}

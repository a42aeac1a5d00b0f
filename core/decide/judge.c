#include "core/decide/judge.h"

#include "core/decide/memo.h"
#include "core/model/coverage.h"

struct GfJudge {
    const GfAlgorithm *algorithm;
    GfProblem problem;
    GfViewMemory memory;
    GfSighting *sorting;
    GfMemo *of_goal, *of_always;
    GfLookNotes notes;
};

GfJudge *gf_judge_new(const GfAlgorithm *algorithm, const GfProblem *problem)
{
    GfJudge *judge = g_memdup2(&(GfJudge){algorithm, *problem}, sizeof(GfJudge));
    if (problem->aim.function || problem->aim.always) {
        gf_view_memory_init(&judge->memory, problem);
        judge->sorting = g_new(GfSighting, problem->robots);
        judge->of_goal = gf_memo_new(algorithm, problem, TRUE);
        judge->of_always = gf_memo_new(algorithm, problem, TRUE);
    }
    return judge;
}

void gf_judge_free(GfJudge *judge)
{
    if (judge->sorting)
        gf_view_memory_clear(&judge->memory);
    g_free(judge->sorting);
    g_clear_pointer(&judge->of_goal, gf_memo_free);
    g_clear_pointer(&judge->of_always, gf_memo_free);
    gf_look_notes_clear(&judge->notes);
    g_free(judge);
}

GfLookError *gf_judge_error(const GfJudge *judge)
{
    return judge->notes.error;
}

static gboolean ask(GfJudge *judge, GfJudgeFunc function, GfMemo *memo, const GfSighting *world)
{
    if (judge->notes.error)
        return FALSE;
    GfView view = {&judge->problem, judge->algorithm->user_data, &judge->memory, .is_of_judge = TRUE};
    GfDecision ruling = {0};
    gf_view_fill(&view, world, judge->sorting);
    view.self = 0;
    if (memo && gf_memo_recall(memo, &view, NULL, &ruling))
        return ruling.conditions_held != 0;
    gboolean holds =
        gf_decision_note(&ruling, 0, gf_look_judge(judge->algorithm, function, &view, &judge->notes));
    if (memo && !judge->notes.error)
        gf_memo_remember(memo, ruling, NULL);
    return holds;
}

static gboolean fill_room(const GfProblem *problem, const GfSighting *world)
{
    if (problem->room.x == 0)
        return FALSE;
    g_autofree guint64 *bits = g_new(guint64, gf_coverage_words(problem));
    guint left = gf_coverage_begin(problem, bits);
    for (guint i = 0; i < problem->robots; i++)
        left -= (guint)gf_coverage_add(problem, bits, world[i].at);
    return left == 0;
}

gboolean gf_judge_is_goal_met(GfJudge *judge, const GfSighting *world, const guint64 *visited)
{
    const GfProblem *problem = &judge->problem;
    switch (problem->aim.kind) {
    case GF_GOAL_EXPLORE:
        return gf_coverage_is_whole(problem, visited);
    case GF_GOAL_PATROL:
        return fill_room(problem, world);
    case GF_GOAL_FUNCTION:
        return ask(judge, problem->aim.function, judge->of_goal, world);
    default:
        return gf_problem_is_met(problem, world);
    }
}

gboolean gf_judge_is_violated(GfJudge *judge, const GfSighting *world)
{
    GfJudgeFunc always = judge->problem.aim.always;
    return always && !ask(judge, always, judge->of_always, world) && !judge->notes.error;
}

char *gf_judge_explain_violation(GfJudge *judge, const GfSighting *world)
{
    judge->notes.wants_reason = TRUE;
    ask(judge, judge->problem.aim.always, NULL, world);
    judge->notes.wants_reason = FALSE;
    return g_strdup(judge->notes.reason ? judge->notes.reason : "");
}

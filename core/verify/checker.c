#include "core/verify/checker.h"

#include "core/verify/counterexample.h"
#include "core/verify/proof.h"

enum {
    /* The remark on axes is not worth a long wait. */
    MOST_STATES_TO_BLAME_AXES = 1000000,
    /* The rest of the limit is for the search itself. */
    PART_FOR_PATROLLING = 4,
};

struct GfChecker {
    GfScenario *scenario;
    GfSchedules schedules;
    guint state_limit;
    GfMonitor *monitor;
    GfStateSpace *space;
    GfProof *proof;
    GfStateSet patrolling; /* what the proof is to other goals */
};

GfChecker *gf_checker_new(const GfScenario *scenario, GfVerifyOptions options)
{
    GfScenario *copy = gf_scenario_copy(scenario);
    GfProblem problem = gf_scenario_problem(copy);
    GfChecker checker = {copy, gf_verify_schedules(options, copy->algorithm),
                         gf_verify_state_limit(options, &problem), options.monitor};
    checker.space = gf_state_space_new(copy->algorithm, &problem, checker.schedules);
    checker.proof = gf_proof_new(checker.space, checker.state_limit, options.monitor);
    gf_state_set_init(&checker.patrolling, gf_state_words(&problem),
                      checker.state_limit / PART_FOR_PATROLLING);
    gf_state_space_equip(checker.space, options.threads, options.monitor);
    return g_memdup2(&checker, sizeof checker);
}

void gf_checker_free(GfChecker *checker)
{
    gf_state_set_clear(&checker->patrolling);
    gf_proof_free(checker->proof);
    gf_state_space_free(checker->space);
    gf_scenario_free(checker->scenario);
    g_free(checker);
}

static GfFinding search(GfChecker *checker, const GfPattern *start)
{
    GfGoalKind goal = gf_scenario_goal(checker->scenario);
    guint64 states_before = gf_proof_states_explored(checker->proof);
    /* A patrol has no end to prove. */
    GfProofResult result = goal == GF_GOAL_PATROL ? GF_PROOF_IN_DOUBT : gf_proof_check(checker->proof, start);
    GfFinding finding = {GF_OUTCOME_INCOMPLETE};
    if (result == GF_PROOF_HOLDS)
        finding =
            (GfFinding){gf_outcome_of_success(goal), .worst_moves = gf_proof_worst_moves(checker->proof)};
    else if (result == GF_PROOF_IN_DOUBT)
        finding =
            gf_counterexample_find(checker->space, start, checker->state_limit,
                                   goal == GF_GOAL_PATROL ? &checker->patrolling : NULL, checker->monitor);
    finding.states += gf_proof_states_explored(checker->proof) - states_before;
    return finding;
}

/* Takes the schedule. */
static GfScenario *replay_of(const GfChecker *checker, GfPattern *start, GfSchedule *schedule)
{
    GfScenario *replay = gf_scenario_new_leg(checker->scenario, 0, start);
    g_clear_pointer(&replay->schedule, gf_schedule_unref);
    replay->schedule = schedule;
    replay->epoch_limit = GF_USUAL_EPOCHS;
    if (checker->schedules.scheduler != GF_SCHEDULER_ASYNC)
        gf_scenario_set_scheduler(replay, gf_scheduler_policy(checker->schedules.scheduler), replay->seed);
    return replay;
}

GfVerdict gf_checker_check(GfChecker *checker, GfPattern *start)
{
    GfFinding finding = search(checker, start);
    GfVerdict verdict = {finding.outcome, .states = finding.states, .worst_moves = finding.worst_moves,
                         .violation = finding.violation};
    if (finding.schedule)
        verdict.counterexample = replay_of(checker, start, finding.schedule);
    GfLookError *error = gf_state_space_error(checker->space);
    /* A decision that failed or was cut short looks like a robot at rest, so nothing has been found. */
    if (error || gf_monitor_is_cancelled(checker->monitor)) {
        gf_verdict_clear(&verdict);
        return (GfVerdict){.states = finding.states, .error = error ? gf_look_error_ref(error) : NULL};
    }
    verdict.failures = finding.schedule != NULL;
    verdict.incomplete = finding.outcome == GF_OUTCOME_INCOMPLETE;
    verdict.checked = !verdict.incomplete;
    return verdict;
}

GfVerdict gf_checker_check_class(GfChecker *checker, GfPattern *start)
{
    const GfProblem *problem = gf_state_space_problem(checker->space);
    GfVerdict verdict = gf_checker_check(checker, start);
    GfSymmetries turns =
        gf_problem_is_the_same_everywhere(problem) ? 0 : gf_model_orientations(problem->model);
    for (turns &= ~GF_FRAME(GF_IDENTITY); turns && gf_outcome_is_success(verdict.outcome);
         turns = gf_frames_rest(turns)) {
        g_autoptr(GfPattern) turned = gf_pattern_place(start, gf_frames_first(turns), (GfPoint){0, 0});
        GfVerdict so_far = verdict;
        verdict = gf_checker_check(checker, turned);
        verdict.states += so_far.states;
        verdict.worst_moves = MAX(verdict.worst_moves, so_far.worst_moves);
    }
    return verdict;
}

static gboolean changes_axes(const GfSchedule *schedule, guint robots)
{
    g_autofree GfSymmetries *used = g_new0(GfSymmetries, robots);
    for (const GfScheduleStep *step = schedule->steps; step < schedule->steps + schedule->length; step++) {
        used[step->robot] |= step->axes == GF_SEEDED_AXES ? 0 : GF_FRAME(step->axes);
        if (gf_frames_rest(used[step->robot]))
            return TRUE;
    }
    return FALSE;
}

void gf_checker_blame_axes(GfVerdict *verdict, GfVerifyOptions options)
{
    const GfScenario *failure = verdict->counterexample;
    if (!failure || !changes_axes(failure->schedule, gf_pattern_count(failure->initial)))
        return;
    GfProblem problem = gf_scenario_problem(failure);
    GfMonitor states = {.parent = options.monitor};
    options.schedules.has_fixed_axes = TRUE;
    options.state_limit = MIN(gf_verify_state_limit(options, &problem), MOST_STATES_TO_BLAME_AXES);
    options.monitor = &states;
    g_autoptr(GfChecker) checker = gf_checker_new(failure, options);
    g_auto(GfVerdict) fixed = gf_checker_check(checker, failure->initial);
    if (fixed.failures == 0)
        verdict->blame =
            gf_outcome_is_success(fixed.outcome) ? GF_NEEDS_CHANGING_AXES : GF_MAY_NEED_CHANGING_AXES;
}

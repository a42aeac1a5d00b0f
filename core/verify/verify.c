#include "core/verify/verify.h"

#include "core/scenario/refusal.h"
#include "core/verify/checker.h"

#include <glib/gi18n-lib.h>

gboolean gf_verify_can_check(const GfScenario *scenario, GError **error)
{
    if (!gf_scenario_check(scenario, error))
        return FALSE;
    GfProblem problem = gf_scenario_problem(scenario);
    if (gf_aim_is_to_visit(problem.aim) && problem.room.x == 0)
        return gf_fail(
            error, GF_ERROR_UNRUNNABLE,
            _("exploring and patrolling can be verified only in a room, as the open grid has no end"));
    if (gf_scenario_is_sequence(scenario) && !gf_problem_is_the_same_everywhere(&problem))
        return gf_fail(
            error, GF_ERROR_UNRUNNABLE,
            _("with walls or “always”, it matters where a leg ends, so a sequence cannot be verified "
              "leg by leg"));
    return TRUE;
}

static GfVerdict check_leg(const GfScenario *scenario, guint index, GfVerifyOptions options)
{
    g_autoptr(GfScenario) leg = gf_scenario_new_leg_as_drawn(scenario, index);
    GfProblem problem = gf_scenario_problem(leg);
    gf_monitor_report(options.monitor, 0, gf_verify_state_limit(options, &problem));
    g_autoptr(GfChecker) checker = gf_checker_new(leg, options);
    return gf_checker_check(checker, leg->initial);
}

/* However a result is shifted or turned, robots that cannot tell have the same runs from it as from its
 * drawing. */
GfVerdict gf_verify_scenario(const GfScenario *scenario, GfVerifyOptions options)
{
    guint legs = gf_scenario_leg_count(scenario);
    GfVerdict verdict = {
        .starts = legs, .targets = legs, .schedules = gf_verify_schedules(options, scenario->algorithm)};
    for (guint leg = 0;
         leg < legs && verdict.failures == 0 && !verdict.error && !gf_monitor_is_cancelled(options.monitor);
         leg++) {
        GfVerdict part = check_leg(scenario, leg, options);
        if (part.worst_moves != GF_UNBOUNDED && verdict.worst_moves != GF_UNBOUNDED)
            part.worst_moves += verdict.worst_moves;
        verdict.leg = leg;
        gf_verdict_merge(&verdict, &part, options.failures_to_keep);
    }
    gf_verdict_conclude(&verdict, legs, scenario->algorithm);
    gf_checker_blame_axes(&verdict, options);
    return verdict;
}

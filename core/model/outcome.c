/* The words for the ways in which a run or a search ends. */
#include "core/base/words.h"
#include "core/model/problem.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name;
    const char *description;
} texts[GF_OUTCOME_COUNT] = {
    [GF_OUTCOME_RUNNING] = {"running", N_("The run has not ended.")},
    [GF_OUTCOME_FORMED] = {"formed"},
    [GF_OUTCOME_COLLISION] = {"collision", N_("Two robots met on one point or on one edge.")},
    [GF_OUTCOME_DEADLOCK] = {"deadlock"},
    [GF_OUTCOME_LIVELOCK] = {"livelock", N_("The robots can repeat the same steps for ever.")},
    [GF_OUTCOME_RUNAWAY] = {"runaway", N_("A robot went past the limit on steps or on distance.")},
    [GF_OUTCOME_CANCELLED] = {"cancelled", N_("The work was stopped before its end.")},
    [GF_OUTCOME_INCOMPLETE] = {"incomplete", N_("The search reached its state limit before its end.")},
    [GF_OUTCOME_ERROR] = {"error", N_("The algorithm could not decide.")},
    [GF_OUTCOME_REACHED] = {"reached"},
    [GF_OUTCOME_VIOLATED] = {"violated", N_("What must always hold did not.")},
    [GF_OUTCOME_UNFINISHED] = {"unfinished", N_("The run reached its limit on epochs.")},
};

static const struct {
    const char *reached, *deadlock;
} by_goal[] = {
    [GF_GOAL_FORM] = {N_("The robots stand in the target pattern, and all are at rest."),
                      N_("No robot has anything to do, yet the pattern is not formed.")},
    [GF_GOAL_GATHER] = {N_("The robots stand on one point, and all are at rest."),
                        N_("No robot has anything to do, yet they are not gathered.")},
    [GF_GOAL_EXPLORE] = {N_("Each point of the room has been visited, and all robots are at rest."),
                         N_("No robot has anything to do, yet some points have not been visited.")},
    [GF_GOAL_PATROL] = {N_("The robots visit each point of the room again and again."),
                        N_("No robot has anything to do, so the patrol has stopped.")},
    [GF_GOAL_FUNCTION] = {N_("The goal is met, and all robots are at rest."),
                          N_("No robot has anything to do, yet the goal is not met.")},
};

const char *gf_outcome_name(GfOutcome outcome)
{
    return texts[outcome].name;
}

const char *gf_outcome_description(GfOutcome outcome, GfGoalKind goal)
{
    if (outcome == GF_OUTCOME_LIVELOCK && goal == GF_GOAL_PATROL)
        return _("The robots can repeat the same steps for ever, and those miss a point of the room.");
    if (gf_outcome_is_success(outcome))
        return _(by_goal[goal].reached);
    return _(outcome == GF_OUTCOME_DEADLOCK ? by_goal[goal].deadlock : texts[outcome].description);
}

char *gf_violation_describe(const char *reason)
{
    g_autofree char *line = g_strndup(reason, strcspn(reason, "\n"));
    g_autofree char *shown = gf_printable(line);
    return *shown ? g_strdup_printf(_("What must always hold did not: %s"), shown)
                  : g_strdup(_(texts[GF_OUTCOME_VIOLATED].description));
}

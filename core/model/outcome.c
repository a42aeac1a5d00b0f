#include "core/model/outcome.h"

#include <glib/gi18n-lib.h>

static const struct {
    const char *name;
    const char *description;
} texts[] = {
    [GF_OUTCOME_RUNNING] = {"running", N_("The run has not ended.")},
    [GF_OUTCOME_FORMED] = {"formed", N_("The robots stand in the target pattern, and all are at rest.")},
    [GF_OUTCOME_COLLISION] = {"collision", N_("Two robots met on one point or on one edge.")},
    [GF_OUTCOME_DEADLOCK] = {"deadlock", N_("No robot has anything to do, yet the pattern is not formed.")},
    [GF_OUTCOME_LIVELOCK] = {"livelock", N_("The robots can repeat the same steps for ever.")},
    [GF_OUTCOME_RUNAWAY] = {"runaway", N_("A robot went past the limit on steps or on distance.")},
    [GF_OUTCOME_CANCELLED] = {"cancelled", N_("The work was stopped before its end.")},
    [GF_OUTCOME_INCOMPLETE] = {"incomplete", N_("The search reached its state limit before its end.")},
    [GF_OUTCOME_ERROR] = {"error", N_("The algorithm could not decide.")},
};

const char *gf_outcome_name(GfOutcome outcome)
{
    return texts[outcome].name;
}

const char *gf_outcome_description(GfOutcome outcome)
{
    return _(texts[outcome].description);
}

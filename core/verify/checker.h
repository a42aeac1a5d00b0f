/* Checks starts of one problem, one after another: by the quick search, and where that is in doubt by the
 * exact one. */
#pragma once

#include "core/verify/verdict.h"

typedef struct GfChecker GfChecker;

/* For the scenario's first leg, whose own start gives only the number of robots. The options' monitor
 * advances by one for each state. */
GfChecker *gf_checker_new(const GfScenario *scenario, GfVerifyOptions options);
void gf_checker_free(GfChecker *checker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfChecker, gf_checker_free)

/* The verdict of one pair. If the monitor has been cancelled, it has only its count of states. */
GfVerdict gf_checker_check(GfChecker *checker, GfPattern *start);
/* The same for all starts that differ from this one by a turn that the robots cannot tell. A judge can, so
 * with one each is checked, with its box at the origin. */
GfVerdict gf_checker_check_class(GfChecker *checker, GfPattern *start);

/* Finds out whether the start of the verdict's counterexample would pass if no robot's axes ever changed. */
void gf_checker_blame_axes(GfVerdict *verdict, GfVerifyOptions options);

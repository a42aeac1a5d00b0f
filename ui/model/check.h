/* One check in the window: what it covers, the work on another thread, and the words for its verdict.
 */
#pragma once

#include "core/verify/verify.h"

typedef enum {
    GF_SCOPE_THIS_START,
    GF_SCOPE_SMALL_STARTS,
    GF_SCOPE_SMALL_ROOMS,
    GF_SCOPE_COUNT,
} GfScopeKind;

typedef struct {
    GfScopeKind kind;
    guint box;
    guint shortest, longest; /* the rooms' sides */
    GfSchedules schedules;
} GfScope;

/* Only what makes sense for the scenario. One kind at least is offered. */
gboolean gf_scope_is_offered(const GfScenario *scenario, GfScopeKind kind);
/* The first kind that is offered, with sizes that take seconds, under the algorithm's scheduler. */
GfScope gf_scope_for(const GfScenario *scenario);

typedef struct {
    GfScenario *scenario;
    GfScope scope;
    guint seeds; /* 0 for the exhaustive search */
    GfVerdict verdict;
    char *reasons;   /* of the robots in a counterexample */
    GError *refusal; /* why there is no verdict */
    gboolean lacks_script;
} GfCheck;

/* The `work` and `clear_data` of a job whose data is a GfCheck. */
void gf_check_run(gpointer data, GfMonitor *monitor);
void gf_check_clear(gpointer data);

/* Free all of these. The first says exactly what a search of this scope covers. */
char *gf_scope_describe(const GfScenario *scenario, GfScope scope);
char *gf_check_heading(const GfCheck *check);
char *gf_check_detail(const GfCheck *check);
/* A word or two, translated. */
const char *gf_failure_title(GfOutcome outcome);

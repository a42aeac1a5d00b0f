/* Checking an algorithm under every schedule of one kind, or under many. */
#pragma once

#include "core/verify/verdict.h"

/* As gf_scenario_check, and refuses what can be run but not searched. */
gboolean gf_verify_can_check(const GfScenario *scenario, GError **error);
/* Every schedule of each leg of a scenario that passes that. Its policy, seed and written schedule play no
 * part. The monitor counts states against the limit. */
GfVerdict gf_verify_scenario(const GfScenario *scenario, GfVerifyOptions options);

/* These three check many starts on many threads, and their monitor counts pairs of a start and a target. */

/* Every start that the algorithm takes against every target, or against its goal, in a square box. */
gboolean gf_verify_box(const GfAlgorithm *algorithm, guint robots, guint box, GfVerifyOptions options,
                       GfVerdict *verdict, GError **error);
/* The same with the scenario's number of robots, and only against its own target or goal. */
gboolean gf_verify_starts(const GfScenario *scenario, guint box, GfVerifyOptions options, GfVerdict *verdict,
                          GError **error);
/* The scenario's start, unturned, at every position in every empty room with sides in this range. */
gboolean gf_verify_rooms(const GfScenario *scenario, guint shortest, guint longest, GfVerifyOptions options,
                         GfVerdict *verdict, GError **error);

/* Sampling, which proves nothing: runs seeds 1 to `seeds` under each policy of the options' scheduler. The
 * monitor counts runs. */
GfVerdict gf_verify_by_sampling(const GfScenario *scenario, guint seeds, GfVerifyOptions options);
guint gf_verify_sampled_policies(GfScheduler scheduler);
/* As many seeds as take some seconds for a scenario of this size. */
guint gf_verify_affordable_seeds(const GfScenario *scenario);

/* Whether one quick run shows that the search would need more states than the options allow. FALSE promises
 * nothing. */
gboolean gf_verify_is_plainly_too_large(const GfScenario *scenario, GfVerifyOptions options);

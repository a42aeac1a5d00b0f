#pragma once

#include "core/gridform.h"

#define GF_POLICY_COUNT (GF_POLICY_ASYNC_LAGGARD + 1)

/* The most polls for which an adversary may hold a robot back at one event of its cycle. */
#define GF_FAIRNESS_BOUND 8

/* Both translated. */
const char *gf_policy_title(GfPolicy policy);
const char *gf_policy_description(GfPolicy policy);
gboolean gf_policy_find(const char *name, GfPolicy *policy, GError **error);

static inline gboolean gf_policy_has_rounds(GfPolicy policy)
{
    return policy == GF_POLICY_FSYNC || policy == GF_POLICY_SSYNC;
}

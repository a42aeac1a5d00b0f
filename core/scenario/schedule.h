/* Who acts when: a policy, and a schedule written out step by step, which a run follows before its policy
 * takes over. */
#pragma once

#include "core/gridform.h"
#include "core/model/decision.h"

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

static inline GfPolicy gf_scheduler_policy(GfScheduler scheduler)
{
    static const GfPolicy policies[] = {GF_POLICY_ASYNC, GF_POLICY_SSYNC, GF_POLICY_FSYNC};
    return policies[scheduler];
}

/* The mildest that has all of the policy's schedules. */
static inline GfScheduler gf_policy_scheduler(GfPolicy policy)
{
    if (policy == GF_POLICY_FSYNC)
        return GF_SCHEDULER_FSYNC;
    return policy < GF_POLICY_ASYNC ? GF_SCHEDULER_SSYNC : GF_SCHEDULER_ASYNC;
}

#define GF_MAX_SCHEDULE_STEPS 100000
#define GF_SEEDED_AXES GF_SYMMETRY_COUNT
#define GF_NO_LOOP G_MAXUINT

typedef enum {
    GF_ALONE,
    GF_OPENS_ROUND,
    GF_JOINS_ROUND, /* that of the step before */
} GfCompany;

/* Alone, it advances one robot by one event of its cycle. The robots of a round go through their whole cycles
 * together. */
typedef struct {
    guint robot;
    GfSymmetry axes; /* those to look with, or GF_SEEDED_AXES for the ones that the seed gave the robot */
    GfTosses coins;  /* what the first tosses of a Look show; any others come from the seed */
    GfCompany company;
} GfScheduleStep;

/* How many of these steps make the first entry of a schedule, which takes one tick: one, or a round's. */
guint gf_steps_in_entry(const GfScheduleStep *steps, guint count);

/* Like a pattern it never changes, and is shared by reference. */
typedef struct {
    guint length;
    guint entries;
    guint loop_from; /* the steps from this index on are claimed to repeat for ever, or GF_NO_LOOP */
    GfScheduleStep steps[];
} GfSchedule;

GfSchedule *gf_schedule_new(const GfScheduleStep *steps, guint length, guint loop_from);
GfSchedule *gf_schedule_ref(GfSchedule *schedule);
void gf_schedule_unref(GfSchedule *schedule);

/* Either may be NULL. */
gboolean gf_schedule_equal(const GfSchedule *a, const GfSchedule *b);
gboolean gf_schedule_fixes_coins(const GfSchedule *schedule);
gboolean gf_schedule_has_rounds(const GfSchedule *schedule);
/* Which is the tick at which the loop begins. */
guint gf_schedule_entries_before_loop(const GfSchedule *schedule);

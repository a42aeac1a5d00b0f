#include "core/verify/look-ahead.h"

#include "core/base/crew.h"

enum {
    /* A quicker Look costs about as much to hand over as to make. */
    MICROSECONDS_WORTH_SHARING = 8,
};

typedef struct {
    guint robot;
    GfSymmetry axes;
} Look;

typedef struct {
    GfChoices *choices;
    guint64 batch; /* whose world they have */
} Member;

struct GfLookAhead {
    const GfAlgorithm *algorithm;
    const GfProblem *problem;
    GfChoices *choices;
    GfMonitor *monitor;
    guint threads;
    Member *members;
    GfCrew *crew; /* NULL until it is needed */

    guint64 batch;
    const GfPacked *state; /* NULL once its Looks have been made */
    const GfSighting *world;
    Look *looks;
};

/* A decision that fails is not remembered, so the search meets it in its own order. */
static void make_look(guint job, guint number, gpointer data)
{
    const GfLookAhead *ahead = data;
    Member *member = &ahead->members[number];
    if (gf_monitor_is_cancelled(ahead->monitor))
        return;
    if (!member->choices) {
        member->choices = gf_choices_new(ahead->algorithm, ahead->problem);
        gf_memo_work_for(gf_choices_memo(member->choices), gf_choices_memo(ahead->choices));
    }
    if (member->batch != ahead->batch)
        gf_choices_load(member->choices, ahead->world);
    member->batch = ahead->batch;
    GfChoice list[GF_ACTION_COUNT];
    gf_choices_list_for_axes(member->choices, ahead->looks[job].robot, ahead->looks[job].axes, list);
}

static void on_miss(gint64 microseconds, gpointer data)
{
    GfLookAhead *ahead = data;
    if (!ahead->state || microseconds < MICROSECONDS_WORTH_SHARING)
        return;
    guint count = 0;
    for (guint robot = 0; robot < ahead->problem->robots; robot++) {
        /* One that has looked already will mostly be met here again, in a state in which it has not. */
        if (gf_point_is_on_edge(ahead->world[robot].at))
            continue;
        guint hold = gf_packed_hold(ahead->state[robot]);
        GfSymmetries left = hold > 0 ? GF_FRAME(hold - 1) : gf_model_orientations(ahead->problem->model);
        for (; left; left = gf_frames_rest(left))
            ahead->looks[count++] = (Look){robot, gf_frames_first(left)};
    }
    if (!ahead->crew)
        ahead->crew = gf_crew_new(ahead->threads, make_look, ahead);
    ahead->state = NULL;
    ahead->batch++;
    gf_crew_run(ahead->crew, count);
}

GfLookAhead *gf_look_ahead_new(const GfAlgorithm *algorithm, const GfProblem *problem, GfChoices *choices,
                               guint threads, GfMonitor *monitor)
{
    guint most_looks = problem->robots * (guint)__builtin_popcount(gf_model_orientations(problem->model));
    threads = MIN(threads > 0 ? threads : g_get_num_processors(), most_looks);
    if (threads < 2 || !gf_choices_memo(choices))
        return NULL;
    GfLookAhead fresh = {algorithm,
                         problem,
                         choices,
                         monitor,
                         threads,
                         g_new0(Member, threads),
                         .looks = g_new(Look, most_looks)};
    GfLookAhead *ahead = g_memdup2(&fresh, sizeof fresh);
    gf_memo_watch_misses(gf_choices_memo(choices), on_miss, ahead);
    return ahead;
}

void gf_look_ahead_free(GfLookAhead *ahead)
{
    g_clear_pointer(&ahead->crew, gf_crew_free);
    for (guint i = 0; i < ahead->threads; i++)
        g_clear_pointer(&ahead->members[i].choices, gf_choices_free);
    g_free(ahead->looks);
    g_free(ahead->members);
    g_free(ahead);
}

void gf_look_ahead_begin(GfLookAhead *ahead, const GfPacked *state, const GfSighting *world)
{
    ahead->state = state;
    ahead->world = world;
}

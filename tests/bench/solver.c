/* Times Flow's solver beside LEMON's network simplex. LEMON has the easier job: any shortest transport will
 * do, and building its graph is not timed. An argument picks the figures whose names contain it. */
#include "core/algorithms/flow/plan.h"
#include "core/geometry/generate.h"
#include "tests/bench/lemon.h"

#include <stdio.h>

/* Short solves are repeated for this long, and the quickest counts. */
#define REPEAT_SECONDS 0.5

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

/* The robots are random in a square of their own, in the middle of that of the places. */
typedef struct {
    const char *name;
    guint robots_sparseness, places_sparseness, most_robots;
} Kind;

static void compare(Kind kind, guint count)
{
    GfRandom random = gf_random_stream(1, count);
    int side = gf_scatter_side(count, kind.places_sparseness);
    int inner_side = gf_scatter_side(count, kind.robots_sparseness);
    g_autoptr(GfPattern) start = gf_scatter(&random, count, inner_side);
    g_autoptr(GfPattern) target = gf_scatter(&random, count, side);
    g_autofree GfPoint *points = g_new(GfPoint, 2 * (gsize)count);
    g_autofree int *spares = g_new0(int, (gsize)side *(gsize)side);
    for (guint i = 0; i < count; i++) {
        GfPoint robot = gf_point_add(gf_pattern_points(start)[i],
                                     (GfPoint){(side - inner_side) / 2, (side - inner_side) / 2});
        GfPoint place = gf_pattern_points(target)[i];
        points[i] = gf_point_to_half_steps(robot);
        points[count + i] = gf_point_to_half_steps(place);
        spares[robot.y * side + robot.x]++;
        spares[place.y * side + place.x]--;
    }

    double own = G_MAXDOUBLE;
    double rival = G_MAXDOUBLE;
    gint64 moves = 0;
    for (double first = now(); now() - first < REPEAT_SECONDS;) {
        double began = now();
        g_auto(FlowPlan) plan = {0};
        flow_plan_solve(&plan, (FlowTask){count, points, points + count}, (FlowProgress){0});
        own = MIN(own, now() - began);
        moves = plan.total / 2;
    }
    for (double first = now(); now() - first < REPEAT_SECONDS;) {
        double seconds = 0;
        g_assert_cmpint(lemon_least_load(side, side, spares, &seconds), ==, moves);
        rival = MIN(rival, seconds);
    }
    printf("solver/%s: %u robots in %d×%d: %.3g ms, LEMON %.3g ms, %.1f times as long\n", kind.name, count,
           side, side, own * 1e3, rival * 1e3, rival / own);
    (void)fflush(stdout);
}

int main(int argc, char **argv)
{
    const Kind kinds[] = {{"quarter", 4, 4, 100000}, {"block", 1, 4, 10000}, {"sparse", 400, 400, 1000}};
    for (gsize i = 0; i < G_N_ELEMENTS(kinds); i++) {
        g_autofree char *name = g_strconcat("solver/", kinds[i].name, NULL);
        for (guint count = 10; count <= kinds[i].most_robots && (argc < 2 || strstr(name, argv[1]));
             count *= 10)
            compare(kinds[i], count);
    }
    return 0;
}

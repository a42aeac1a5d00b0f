/* Flow's plan, against a minimum-cost flow that is written straight from the definition. */
#include "core/algorithms/flow/route.h"
#include "core/geometry/generate.h"
#include "tests/support.h"

enum {
    MOST_ROBOTS = 48,
    MOST_SIDE = 18,
    /* In half-steps, with a grid point to spare all round, where the plan must have no load. */
    RIM = 2,
    SIDE = 2 * MOST_SIDE + 2 * RIM,
    /* One half-edge more outweighs all that the second sum can differ by. */
    HALF_EDGE = 100000000,
};

typedef struct {
    guint count;
    GfPoint robots[MOST_ROBOTS], places[MOST_ROBOTS];
} Case;

static FlowTask task_of(const Case *given)
{
    return (FlowTask){given->count, given->robots, given->places};
}

static FlowPlan solve(const Case *given)
{
    FlowPlan plan = {0};
    g_assert_true(flow_plan_solve(&plan, task_of(given), (FlowProgress){0}));
    return plan;
}

/* From a few robots on a large grid to a full one. Every third case has robots on edges too. */
static Case random_case(GfRandom *random, guint number)
{
    int side = 2 + (int)gf_random_below(random, MOST_SIDE - 2);
    Case made = {1 + gf_random_below(random, MIN((guint)(side * side), MOST_ROBOTS))};
    g_autoptr(GfPattern) robots = gf_scatter(random, made.count, side);
    g_autoptr(GfPattern) places =
        gf_scatter(random, made.count, number % 2 ? side : gf_scatter_side(made.count, 1));
    for (guint i = 0; i < made.count; i++) {
        made.robots[i] = gf_point_to_half_steps(gf_pattern_points(robots)[i]);
        made.places[i] = gf_point_to_half_steps(gf_pattern_points(places)[i]);
        if (number % 3 == 0 && gf_random_below(random, 2))
            made.robots[i] = gf_point_add(made.robots[i], flow_offset(gf_random_below(random, 2)));
    }
    return made;
}

/* ---- The literal flow: one robot after another, each along the cheapest path that Bellman and Ford find
 * ---- */

typedef struct {
    int load[FLOW_WAY_COUNT]; /* leaving it; the opposite half-edge has the negative */
    gint64 cost;
    FlowWay came_by;
} Node;

typedef struct {
    Node nodes[SIDE][SIDE];
} Literal;

static Node *node_at(Literal *literal, GfPoint at)
{
    return &literal->nodes[at.y + RIM][at.x + RIM];
}

static gboolean is_half_edge(GfPoint from, FlowWay way)
{
    GfBox all = {{-RIM, -RIM}, {SIDE - RIM - 1, SIDE - RIM - 1}};
    GfPoint to = gf_point_add(from, flow_offset(way));
    return gf_box_contains(all, to) && (from.y == to.y ? from.y : from.x) % 2 == 0;
}

#define FOR_EACH_PLACE(at)                                \
    for (GfPoint(at) = {-RIM, -RIM}; (at).y < SIDE - RIM; \
         (at) = (at).x + 1 < SIDE - RIM ? (GfPoint){(at).x + 1, (at).y} : (GfPoint){-RIM, (at).y + 1})

static void find_paths(Literal *literal, GfPoint source)
{
    FOR_EACH_PLACE (at)
        node_at(literal, at)->cost = gf_point_equal(at, source) ? 0 : G_MAXINT64;
    g_autoptr(GArray) queue = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(GfPoint)), source);
    for (guint i = 0; i < queue->len; i++) {
        GfPoint at = g_array_index(queue, GfPoint, i);
        const Node *node = node_at(literal, at);
        for (FlowWay way = FLOW_RIGHT; way < FLOW_WAY_COUNT; way++) {
            GfPoint to = gf_point_add(at, flow_offset(way));
            gint64 cost = node->cost + (node->load[way] < 0 ? -HALF_EDGE : HALF_EDGE) +
                          (gint64)at.y * flow_offset(way).x;
            if (!is_half_edge(at, way) || cost >= node_at(literal, to)->cost)
                continue;
            node_at(literal, to)->cost = cost;
            node_at(literal, to)->came_by = way;
            g_array_append_val(queue, to);
        }
    }
}

static Literal *solve_literally(const Case *given)
{
    Literal *literal = g_new0(Literal, 1);
    for (guint i = 0; i < given->count; i++) {
        find_paths(literal, given->robots[i]);
        for (GfPoint at = given->places[i]; !gf_point_equal(at, given->robots[i]);) {
            FlowWay way = node_at(literal, at)->came_by;
            node_at(literal, at)->load[flow_opposite(way)]--;
            at = gf_point_subtract(at, flow_offset(way));
            node_at(literal, at)->load[way]++;
        }
    }
    return literal;
}

/* ---- Tests ---- */

static FlowLoadSum sum_at(const FlowPlan *plan, GfPoint point, FlowWay way)
{
    gboolean is_inside = gf_box_contains(plan->box, point) &&
                         gf_box_contains(plan->box, gf_point_add(point, flow_offset(way)));
    return is_inside ? flow_plan_sum(plan, point, way) : 0;
}

TEST(plan, is_the_literal_minimum_cost_flow)
{
    GfRandom random = {1};
    for (guint i = 0; i < (g_test_thorough() ? 20000 : 240); i++) {
        Case given = random_case(&random, i);
        g_auto(FlowPlan) plan = solve(&given);
        g_autofree Literal *literal = solve_literally(&given);
        gint64 total = 0;
        FOR_EACH_PLACE (at) {
            for (FlowWay way = FLOW_RIGHT; way < FLOW_WAY_COUNT && !gf_point_is_on_edge(at); way++) {
                int load = node_at(literal, at)->load[way];
                g_assert_cmpint(flow_near_load(sum_at(&plan, gf_point_to_grid(at), way)), ==, load);
                total += ABS(load);
            }
        }
        g_assert_cmpint(plan.total, ==, total);
    }
}

static void assert_same_plan(const FlowPlan *plan, const FlowPlan *other, GfPoint shift)
{
    g_assert_cmpint(plan->total, ==, other->total);
    for (GfPoint at = plan->box.low; at.y <= plan->box.high.y; at.y++)
        for (at.x = plan->box.low.x; at.x <= plan->box.high.x; at.x++)
            for (FlowWay way = FLOW_RIGHT; way <= FLOW_UP; way++)
                g_assert_cmpint(sum_at(plan, at, way), ==, sum_at(other, gf_point_add(at, shift), way));
}

TEST(plan, is_the_same_under_a_shift)
{
    GfRandom random = {2};
    for (guint i = 0; i < 300; i++) {
        Case given = random_case(&random, i);
        g_auto(FlowPlan) plan = solve(&given);
        GfPoint shift = {(int)gf_random_below(&random, 2000000) - 1000000, 0};
        shift.y = (int)gf_random_below(&random, 2000000) - 1000000;
        for (guint n = 0; n < given.count; n++) {
            given.robots[n] = gf_point_add(given.robots[n], gf_point_to_half_steps(shift));
            given.places[n] = gf_point_add(given.places[n], gf_point_to_half_steps(shift));
        }
        g_auto(FlowPlan) shifted = solve(&given);
        assert_same_plan(&plan, &shifted, shift);
    }
}

static int root_of(const int *parents, int index)
{
    while (parents[index] != 0)
        index = parents[index];
    return index;
}

TEST(plan, has_no_loop_even_against_its_directions)
{
    GfRandom random = {3};
    for (guint i = 0; i < 300; i++) {
        Case given = random_case(&random, i);
        g_auto(FlowPlan) plan = solve(&given);
        int parents[SIDE * SIDE + 1] = {0};
        for (int edge = 0; edge < 2 * MOST_SIDE * MOST_SIDE; edge++) {
            GfPoint at = {edge / 2 % MOST_SIDE, edge / 2 / MOST_SIDE};
            FlowWay way = (FlowWay)(edge % 2);
            if (ABS(sum_at(&plan, at, way)) < 2)
                continue;
            GfPoint to = gf_point_add(at, flow_offset(way));
            int first = root_of(parents, 1 + at.y * SIDE + at.x);
            int second = root_of(parents, 1 + to.y * SIDE + to.x);
            g_assert_cmpint(first, !=, second);
            parents[first] = second;
        }
    }
}

/* Moves any robot half a step along the load. Robots may come to share a point, but not an edge. */
static void take_half_step(GfRandom *random, Case *given, FlowPlan *plan)
{
    for (;;) {
        GfPoint *robot = &given->robots[gf_random_below(random, given->count)];
        FlowWay way = gf_random_below(random, FLOW_WAY_COUNT);
        GfPoint to = gf_point_add(*robot, flow_offset(way));
        gboolean is_open = gf_point_is_on_edge(*robot) ? !gf_point_is_on_edge(to)
                                                       : sum_at(plan, flow_low_end(*robot), way) % 2 == 0;
        if (is_open && flow_plan_follow(plan, *robot, to)) {
            *robot = to;
            return;
        }
    }
}

TEST(plan, taking_a_half_step_away_leaves_the_plan_of_the_new_positions)
{
    GfRandom random = {4};
    for (guint i = 0; i < 40; i++) {
        Case given = random_case(&random, 3 * i + 1);
        g_auto(FlowPlan) plan = solve(&given);
        g_auto(FlowPlan) refilled = {0};
        flow_route_trace(&plan, task_of(&given));
        while (plan.total > 0) {
            take_half_step(&random, &given, &plan);
            g_auto(FlowPlan) fresh = solve(&given);
            assert_same_plan(&plan, &fresh, (GfPoint){0, 0});
            g_assert_true(flow_route_fill(&refilled, plan.route, task_of(&given)));
            assert_same_plan(&plan, &refilled, (GfPoint){0, 0});
        }
        gf_points_sort(given.robots, given.count);
        assert_same_bytes(given.robots, given.count * sizeof(GfPoint), given.places,
                          given.count * sizeof(GfPoint));
    }
}

TEST(plan, a_route_gives_the_true_plan_or_none)
{
    GfRandom random = {5};
    guint fits[2] = {0};
    for (guint i = 0; i < 1500; i++) {
        Case given = random_case(&random, 3 * i + 1);
        g_auto(FlowPlan) first = solve(&given);
        flow_route_trace(&first, task_of(&given));
        GfPoint *robot = &given.robots[gf_random_below(&random, given.count)];
        GfPoint half = flow_offset(gf_random_below(&random, FLOW_WAY_COUNT));
        *robot = gf_point_add(*robot, i % 2 ? half : gf_point_to_half_steps(half));

        g_auto(FlowPlan) filled = {0};
        g_auto(FlowPlan) fresh = solve(&given);
        gboolean has_fitted = flow_route_fill(&filled, first.route, task_of(&given));
        if (has_fitted)
            assert_same_plan(&filled, &fresh, (GfPoint){0, 0});
        fits[has_fitted]++;
    }
    g_assert_cmpuint(MIN(fits[FALSE], fits[TRUE]), >, 200);
}

typedef struct {
    double latest, stop_at;
} Watcher;

static gboolean watch(gconstpointer data, double fraction)
{
    Watcher *watcher = (Watcher *)data;
    g_assert_cmpfloat(watcher->latest, <, watcher->stop_at);
    g_assert_cmpfloat(fraction, >=, watcher->latest - 1e-9);
    g_assert_cmpfloat(fraction, <=, 1);
    watcher->latest = fraction;
    return fraction < watcher->stop_at;
}

TEST(plan, solving_reports_rising_progress_and_stops_when_it_is_told_to)
{
    enum {
        ROBOTS = 900
    };
    GfRandom random = {6};
    g_autofree GfPoint *points = g_new(GfPoint, (gsize)2 * ROBOTS);
    for (guint side = 0; side < 2; side++) {
        g_autoptr(GfPattern) pattern = gf_scatter(&random, ROBOTS, 60);
        for (guint i = 0; i < ROBOTS; i++)
            points[side * ROBOTS + i] = gf_point_to_half_steps(gf_pattern_points(pattern)[i]);
    }
    const double stops[] = {0.1, 0.6, 2};
    for (gsize i = 0; i < G_N_ELEMENTS(stops); i++) {
        Watcher watcher = {0, stops[i]};
        g_auto(FlowPlan) plan = {0};
        g_assert_cmpint(flow_plan_solve(&plan, (FlowTask){ROBOTS, points, points + ROBOTS},
                                        (FlowProgress){watch, &watcher, 0, 1}),
                        ==, stops[i] > 1);
        g_assert_cmpfloat(watcher.latest, >=, MIN(stops[i], 0.8));
    }
}

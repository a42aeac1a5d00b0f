#include "tests/bench/own-algorithms.h"

#include "core/engine/sim.h"
#include "core/engine/world.h"
#include "core/script/script.h"
#include "core/verify/sweep.h"
#include "core/verify/verify.h"

#include <lauxlib.h>
#include <lualib.h>
#include <stdio.h>
#include <unistd.h>

enum {
    ROBOTS = 1000,
    ROUNDS = 5,
    GROUPS = 2,
    CROWD = 8,
    STATES_TO_TIME = 40000,
    BATCH = 200,
    MEASURE_US = 300000,
};

#define LUA_SUM \
    "local sum = 0 for i = 1, #robots do local robot = robots[i] sum = sum + robot.x + robot.y end "

#define BLINKING_SCRIPT                                                                              \
    "return { lights = { 'off', 'on' }, decide = function(view) local robots = view.robots " LUA_SUM \
    "return { light = view.light == 'off' and 'on' or 'off' } end }"

static volatile int sink;

/* Not inlined, so that the bare loop is not merged with its repetitions. */
G_GNUC_NO_INLINE static void sum_points(const GfPoint *points, guint count)
{
    int sum = 0;
    for (guint i = 0; i < count; i++)
        sum += points[i].x + points[i].y;
    sink = sum;
}

/* Blinking keeps the run going, and no robot idle. */
static void sum_at_once(const GfView *view, GfDecision *decision)
{
    sum_points(gf_view_positions(view), gf_view_count(view));
    gf_decision_set_light(decision, !gf_view_light(view, gf_view_self(view)));
}

static void sum_one_by_one(const GfView *view, GfDecision *decision)
{
    int sum = 0;
    for (guint i = 0, count = gf_view_count(view); i < count; i++) {
        GfPoint at = gf_view_position(view, i);
        sum += at.x + at.y;
    }
    sink = sum;
    gf_decision_set_light(decision, !gf_view_light(view, gf_view_self(view)));
}

/* The best of a few rounds, in a second. `work` returns how much it has done. */
static double rate_of(guint64 (*work)(gpointer), gpointer data)
{
    double best = 0;
    for (int round = 0; round < ROUNDS; round++) {
        gint64 began = g_get_monotonic_time();
        guint64 done = 0;
        while (g_get_monotonic_time() - began < MEASURE_US)
            done += work(data);
        double rate = (double)done * G_USEC_PER_SEC / (double)(g_get_monotonic_time() - began);
        best = MAX(best, rate);
    }
    return best;
}

static GfScenario *scenario_for(const GfAlgorithm *algorithm, guint robots, GfPolicy policy)
{
    return gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, robots, 1, algorithm, policy});
}

static guint64 tick(gpointer sim)
{
    guint64 before = gf_sim_counters(sim)->activations;
    g_assert_true(gf_sim_tick(sim));
    return gf_sim_counters(sim)->activations - before;
}

static double activation_rate(const GfAlgorithm *algorithm, guint robots, GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = scenario_for(algorithm, robots, policy);
    g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
    gf_sim_set_move_limit(sim, G_MAXUINT);
    sim->limits.reach = gf_box_grow(sim->limits.reach, G_MAXINT / 4);
    return rate_of(tick, sim);
}

static guint64 loop_in_c(gpointer pattern)
{
    for (int i = 0; i < BATCH; i++)
        sum_points(gf_pattern_points(pattern), gf_pattern_count(pattern));
    return BATCH;
}

void bench_own_c(GfPolicy policy)
{
    g_autoptr(GfAlgorithm) at_once = gf_algorithm_new("at-once", sum_at_once, NULL);
    g_autoptr(GfAlgorithm) one_by_one = gf_algorithm_new("one-by-one", sum_one_by_one, NULL);
    g_autoptr(GfScenario) scenario = scenario_for(at_once, ROBOTS, policy);
    double bare = rate_of(loop_in_c, scenario->initial);
    double rates[] = {activation_rate(at_once, ROBOTS, policy), activation_rate(one_by_one, ROBOTS, policy)};
    printf("a bare loop sums 1,000 points %.0f times a second; activations with gf_view_positions: %.0f, or "
           "%.2f of that; "
           "with gf_view_position: %.0f, or %.2f\n",
           bare, rates[0], rates[0] / bare, rates[1], rates[1] / bare);
}

static guint64 loop_in_lua(gpointer lua)
{
    for (int i = 0; i < BATCH; i++) {
        lua_pushvalue(lua, -1);
        lua_call(lua, 0, 0);
    }
    return BATCH;
}

static const GfAlgorithm *load_script(const char *source)
{
    g_autofree char *path = NULL;
    close(g_file_open_tmp("gridform-bench-XXXXXX.lua", &path, NULL));
    g_file_set_contents(path, source, -1, NULL);
    const GfAlgorithm *script = gf_script_load((GfScriptName){path}, NULL);
    unlink(path);
    return script;
}

void bench_own_lua(GfPolicy policy)
{
    lua_State *lua = luaL_newstate();
    g_assert_false(luaL_dostring(lua, "local list = {} for i = 1, 1000 do list[i] = { x = i, y = -i } end "
                                      "return function() local robots = list " LUA_SUM "end"));
    double bare = rate_of(loop_in_lua, lua);
    lua_close(lua);

    const GfAlgorithm *script = load_script(BLINKING_SCRIPT);
    double rate = activation_rate(script, ROBOTS, policy);
    printf("a bare loop sums 1,000 points %.0f times a second; activations: %.0f, or %.2f of that\n", bare,
           rate, rate / bare);
    gf_algorithm_unref(script);
}

void bench_few(GfPolicy policy)
{
    g_autoptr(GfAlgorithm) in_c = gf_algorithm_new("at-once", sum_at_once, NULL);
    const GfAlgorithm *blinking = load_script(BLINKING_SCRIPT);
    /* The last robot walks off, so that no view comes again. */
    const GfAlgorithm *walking =
        load_script("return { axes = 'compass', lights = { 'off', 'on' }, decide = function(view) local "
                    "robots = view.robots " LUA_SUM "return { light = view.light == 'off' and 'on' or 'off', "
                    "step = view.me == #robots and 'up' or nil } end }");
    for (guint robots = 10; robots <= 100; robots *= 10)
        printf("%s%u robots: %.0f ns in C, %.0f in Lua, %.0f if no view comes again", robots > 10 ? "; " : "",
               robots, 1e9 / activation_rate(in_c, robots, policy),
               1e9 / activation_rate(blinking, robots, policy),
               1e9 / activation_rate(walking, robots, policy));
    printf("\n");
    gf_algorithm_unref(walking);
    gf_algorithm_unref(blinking);
}

static guint64 search(gpointer scenario)
{
    g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, (GfVerifyOptions){.threads = 1});
    g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_FORMED);
    return verdict.states;
}

/* Robots with axes of their own close the gaps next to the ends of a row, and count to three on the way. */
void bench_verify_lua(GfPolicy policy)
{
    const GfAlgorithm *script = load_script(
        "local after = { off = 'a', a = 'b', b = 'c', c = 'off' } "
        "return { visibility = 2, lights = { 'a', 'b', 'c' }, decide = function(view) "
        "if view.light ~= 'off' then return { light = after[view.light] } end "
        "local me, other = view.robots[view.me], view.robots[3 - view.me] "
        "if #view.robots == 2 and grid.distance(me, other) == 2 then "
        "return { step = grid.toward(me, other), light = 'a', why = 'It is at an end.' } end end }");
    GfPoint from[GROUPS * 4];
    GfPoint to[GROUPS * 4];
    for (int i = 0; i < GROUPS * 4; i++) {
        from[i] = (GfPoint){(const int[]){0, 2, 3, 5}[i % 4], i / 4 * 4};
        to[i] = (GfPoint){1 + i % 4, i / 4 * 4};
    }
    g_autoptr(GfPattern) start = gf_pattern_new(from, GROUPS * 4);
    g_autoptr(GfPattern) target = gf_pattern_new(to, GROUPS * 4);
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(script, start, target);
    printf("%d robots, %" G_GUINT64_FORMAT " states: %.0f a second\n", GROUPS * 4, search(scenario),
           rate_of(search, scenario));
    gf_algorithm_unref(script);
}

/* Robots that see all, and take their time to find that they should walk to the first. */
static void compare_cores(const char *axes, guint states, GfPolicy policy)
{
    g_autofree char *source =
        g_strdup_printf("return { goal = 'gather', stacks = 'counted', swaps = true, axes = '%s', "
                        "decide = function(view) local robots = view.robots for _ = 1, 300 do " LUA_SUM "end "
                        "return { step = grid.toward(robots[view.me], robots[1]) } end }",
                        axes);
    const GfAlgorithm *script = load_script(source);
    g_autoptr(GfScenario) scenario = scenario_for(script, CROWD, policy);
    gint64 time[2] = {0};
    guint64 explored = 0;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        gint64 began = g_get_monotonic_time();
        g_auto(GfVerdict) verdict =
            gf_verify_scenario(scenario, (GfVerifyOptions){states, .threads = round % 2 == 0});
        time[round % 2] += g_get_monotonic_time() - began;
        explored = verdict.states;
    }
    double work = (double)explored * ROUNDS * G_USEC_PER_SEC;
    printf("axes %s: %.0f and %.0f; ", axes, work / (double)time[0], work / (double)time[1]);
    gf_algorithm_unref(script);
}

void bench_script_cores(GfPolicy policy)
{
    compare_cores("own", STATES_TO_TIME / GF_SYMMETRY_COUNT, policy);
    compare_cores("compass", STATES_TO_TIME, policy);
    printf("states a second on one core and on %u\n", g_get_num_processors());
}

static guint64 run_whole(gpointer scenario)
{
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_REACHED);
    return gf_sim_counters(sim)->activations;
}

void bench_mower(GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = gf_scenario_load(GF_MOWER, NULL);
    printf("million activations a second: %.1f in its own room", rate_of(run_whole, scenario) / 1e6);
    gf_scenario_set_room(scenario, 100, 100, NULL);
    printf(", %.1f in one of 100×100; ", rate_of(run_whole, scenario) / 1e6);
    gint64 began = g_get_monotonic_time();
    g_auto(GfVerdict) verdict = {0};
    gf_verify_rooms(scenario, 4, 20, (GfVerifyOptions){.shard = GF_WHOLE, .threads = 1}, &verdict, NULL);
    g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_REACHED);
    printf("%" G_GUINT64_FORMAT " starts in rooms 4..20 on one core: %.1f s\n", verdict.starts,
           (double)(g_get_monotonic_time() - began) / G_USEC_PER_SEC);
}

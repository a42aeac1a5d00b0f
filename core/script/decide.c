/* One Look of a robot whose algorithm is a script. */

#include "core/script/description.h"
#include "core/script/machine.h"
#include "core/script/safe-library.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <lauxlib.h>

enum {
    /* Filling in a table that is there costs a quarter of making one. But all that is there is restored for
     * each Look, whether it is read or not. */
    MOST_PREPARED_ROBOTS = 2048,
    LONGEST_REASON = 2000,
    BATCH = 64,
};

/* Places in the registry, above those that Lua uses. */
enum {
    DECIDE = LUA_RIDX_LAST + 1,
    VIEW,
    ROBOTS,
};

/* Each thread keeps the machine of the script and the target that it last decided for. */
typedef struct {
    guint64 serial;
    const GfScript *script; /* may have been freed since; `serial` tells */
    GfPattern *target;
    GfMachine *machine;
    int line_of_decide;

    const GfView *view;
    GfDecision *decision;
    guint tosses;
    gboolean acts;
    char why[LONGEST_REASON];
} Cache;

static void set_point(lua_State *lua, int table, GfPoint half_steps)
{
    gf_push_half_steps(lua, half_steps.x);
    lua_setfield(lua, table, "x");
    gf_push_half_steps(lua, half_steps.y);
    lua_setfield(lua, table, "y");
}

static void push_target(lua_State *lua, const GfPattern *target)
{
    lua_createtable(lua, (int)gf_pattern_count(target), 0);
    for (guint i = 0; i < gf_pattern_count(target); i++) {
        GfPoint at = gf_pattern_points(target)[i];
        lua_createtable(lua, 0, 2);
        set_point(lua, -2, (GfPoint){at.x * GF_UNIT, at.y * GF_UNIT});
        lua_rawseti(lua, -2, i + 1);
    }
}

static void push_blank_robots(lua_State *lua, guint count)
{
    lua_createtable(lua, (int)count, 0);
    for (guint i = 0; i < count; i++) {
        lua_createtable(lua, 0, 3);
        set_point(lua, -2, (GfPoint){0, 0});
        lua_pushliteral(lua, "off");
        lua_setfield(lua, -2, "light");
        lua_rawseti(lua, -2, i + 1);
    }
}

/* The first reading may take memory that is not Lua's. */
static const GfView *opened_view(lua_State *lua)
{
    const Cache *cache = gf_machine_data(lua);
    gf_machine_shield(lua, TRUE);
    gf_view_count(cache->view);
    gf_machine_shield(lua, FALSE);
    return cache->view;
}

static void push_robots(lua_State *lua)
{
    const Cache *cache = gf_machine_data(lua);
    const GfView *view = opened_view(lua);
    const GfPoint *positions = gf_view_positions(view);
    guint count = gf_view_count(view);
    luaL_checkstack(lua, BATCH + GF_MAX_LIGHTS + 12, NULL);
    if (lua_rawgeti(lua, LUA_REGISTRYINDEX, ROBOTS) != LUA_TTABLE)
        push_blank_robots(lua, count);
    lua_pushnil(lua);
    lua_rawseti(lua, LUA_REGISTRYINDEX, ROBOTS);
    /* Keys that are on the stack need not be looked up again for each robot. */
    int list = lua_gettop(lua);
    lua_pushliteral(lua, "x");
    lua_pushliteral(lua, "y");
    lua_pushliteral(lua, "light");
    for (guint light = 0; light < cache->script->light_count; light++)
        lua_pushstring(lua, cache->script->lights[light]);
    int top = lua_gettop(lua);
    for (guint i = 0; i < count; i++) {
        lua_rawgeti(lua, list, i + 1);
        lua_pushvalue(lua, list + 1);
        gf_push_half_steps(lua, positions[i].x);
        lua_settable(lua, -3);
        lua_pushvalue(lua, list + 2);
        gf_push_half_steps(lua, positions[i].y);
        lua_settable(lua, -3);
        if (gf_view_light(view, i) != GF_LIGHT_OFF) {
            lua_pushvalue(lua, list + 3);
            lua_pushvalue(lua, list + 4 + (int)gf_view_light(view, i));
            lua_settable(lua, -3);
        }
        if (i % BATCH == 0)
            lua_settop(lua, top);
    }
    lua_settop(lua, list);
}

/* The view's fields are made when they are first read. */
static int index_view(lua_State *lua)
{
    const Cache *cache = gf_machine_data(lua);
    const char *key = lua_type(lua, 2) == LUA_TSTRING ? lua_tostring(lua, 2) : "";
    luaL_checktype(lua, 1, LUA_TTABLE);
    if (g_str_equal(key, "robots"))
        push_robots(lua);
    else if (g_str_equal(key, "me"))
        lua_pushinteger(lua, gf_view_self(opened_view(lua)) + 1);
    else if (g_str_equal(key, "light"))
        lua_pushstring(
            lua, cache->script->lights[gf_view_light(opened_view(lua), gf_view_self(opened_view(lua)))]);
    else if (g_str_equal(key, "target"))
        push_target(lua, cache->target);
    else
        return 0;
    lua_pushvalue(lua, 2);
    lua_pushvalue(lua, -2);
    lua_rawset(lua, 1);
    return 1;
}

static int toss(lua_State *lua)
{
    Cache *cache = gf_machine_data(lua);
    lua_Integer n = lua_type(lua, 2) == LUA_TNUMBER ? lua_tointeger(lua, 2) : 0;
    if (!lua_istable(lua, 1) || n < 1 || n > G_MAXINT)
        gf_machine_fail(lua, N_("write “view:toss(n)”, with a colon, and a whole number n of 1 or more"),
                        NULL, NULL);
    if (n > 1 && ++cache->tosses > GF_MAX_TOSSES)
        gf_machine_fail(lua, N_("a robot may toss at most 16 coins in one Look"), NULL, NULL);
    gf_machine_shield(lua, TRUE);
    gboolean result = gf_decision_toss(cache->decision, (guint)n);
    gf_machine_shield(lua, FALSE);
    lua_pushboolean(lua, result);
    return 1;
}

static void push_view(lua_State *lua, const GfScript *script)
{
    lua_createtable(lua, 0, 8);
    if (gf_script_has_coins(script)) {
        lua_pushcfunction(lua, toss);
        lua_setfield(lua, -2, "toss");
    }
    lua_newtable(lua);
    for (guint i = 0; i < script->switch_count; i++) {
        lua_pushboolean(lua, !script->is_off[i]);
        lua_setfield(lua, -2, script->switches[i]);
    }
    lua_setfield(lua, -2, "switches");
    lua_newtable(lua);
    lua_pushcfunction(lua, index_view);
    lua_setfield(lua, -2, "__index");
    gf_machine_list_metatable(lua, -1);
    lua_setmetatable(lua, -2);
}

static int prepare(lua_State *lua)
{
    Cache *cache = gf_machine_data(lua);
    guint count = gf_pattern_count(cache->target);
    gf_script_run_source(lua, cache->script);
    lua_getfield(lua, -1, "decide");
    luaL_checktype(lua, -1, LUA_TFUNCTION);
    lua_Debug function;
    lua_pushvalue(lua, -1);
    lua_getinfo(lua, ">S", &function);
    cache->line_of_decide = MAX(function.linedefined, 1);
    lua_rawseti(lua, LUA_REGISTRYINDEX, DECIDE);
    lua_pop(lua, 1);
    push_view(lua, cache->script);
    lua_rawseti(lua, LUA_REGISTRYINDEX, VIEW);
    gf_machine_collect(lua);
    if (count <= MOST_PREPARED_ROBOTS && cache->script->visibility == 0) {
        push_blank_robots(lua, count);
        lua_rawseti(lua, LUA_REGISTRYINDEX, ROBOTS);
        gf_machine_collect(lua);
    }
    return 0;
}

/* Of the result on top of the stack. NULL if it is absent or false. */
static const char *get_text(lua_State *lua, const char *key)
{
    lua_getfield(lua, 1, key);
    if (lua_toboolean(lua, -1) && !lua_isstring(lua, -1))
        gf_machine_fail(lua, N_("“%s” must be text"), key, NULL);
    return lua_toboolean(lua, -1) ? lua_tostring(lua, -1) : NULL;
}

/* The function has returned by now, so the line is looked for in the source. */
G_NORETURN static void fail_on_line(lua_State *lua, int line, const char *format, const char *first,
                                    const char *second)
{
    if (line > 0)
        gf_machine_set_line(lua, line);
    gf_machine_fail(lua, format, first, second);
}

G_NORETURN static void fail_on_text(lua_State *lua, const char *key, const char *text, const char *format)
{
    const char *source = ((const Cache *)gf_machine_data(lua))->script->source;
    int line = gf_source_line_of_text(source, key, text);
    fail_on_line(lua, line > 0 ? line : gf_source_line_of_key(source, key), format, text, NULL);
}

static guint find_word(lua_State *lua, const char *key, const char *word, const GfScriptWord *words,
                       guint count, const char *if_unknown)
{
    int index = gf_script_find_word(word, words, count);
    if (index < 0)
        fail_on_text(lua, key, word, if_unknown);
    return (guint)index;
}

static GfStep find_step(lua_State *lua, const char *name)
{
    for (GfStep step = GF_STEP_RIGHT; step <= GF_STEP_DOWN; step++)
        if (g_str_equal(name, gf_step_names[step]))
            return step;
    fail_on_text(lua, "step", name, N_("“%s” is no step; the steps are right, left, up and down"));
}

/* The result is the only value on the stack. */
static void read_result(lua_State *lua, Cache *cache)
{
    static const char *const keys[] = {"step", "light", "phase", "why", NULL};
    static const char no_table[] = N_("“decide” must return a table such as { step = \"up\" }, or nothing");
    const GfScript *script = cache->script;
    if (!lua_toboolean(lua, 1))
        return;
    if (!lua_istable(lua, 1))
        fail_on_line(
            lua, lua_isstring(lua, 1) ? gf_source_line_of_text(script->source, "", lua_tostring(lua, 1)) : 0,
            no_table, NULL, NULL);
    const char *unknown = gf_script_find_unknown_key(lua, keys);
    if (unknown)
        fail_on_line(lua, gf_source_line_of_key(script->source, unknown),
                     N_("“%s” is unknown here; the keys are: %s"), unknown, "step, light, phase, why");
    const char *step = get_text(lua, "step");
    const char *light = get_text(lua, "light");
    const char *phase = get_text(lua, "phase");
    const char *why = get_text(lua, "why");
    cache->acts = step || light;
    if (step)
        gf_decision_set_step(cache->decision, find_step(lua, step));
    if (light)
        gf_decision_set_light(cache->decision,
                              find_word(lua, "light", light, script->lights, script->light_count,
                                        N_("“%s” is not among the script’s lights; add it to “lights”")));
    if (phase)
        gf_decision_set_phase(cache->decision,
                              1 + find_word(lua, "phase", phase, script->phases, script->phase_count,
                                            N_("“%s” is not among the script’s phases; add it to “phases”")));
    if (why)
        g_strlcpy(cache->why, why, sizeof cache->why);
}

static int look(lua_State *lua)
{
    Cache *cache = gf_machine_data(lua);
    gf_machine_set_line(lua, cache->line_of_decide);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, DECIDE);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, VIEW);
    lua_call(lua, 1, 1);
    read_result(lua, cache);
    gf_machine_review_slips(lua);
    return 0;
}

static void cache_free(gpointer data)
{
    Cache *cache = data;
    g_clear_pointer(&cache->machine, gf_machine_free);
    gf_pattern_unref(cache->target);
    g_free(cache);
}

/* Fails the decision if the work fails. */
static gboolean run(Cache *cache, lua_CFunction work, GfDecision *decision)
{
    int line = 1;
    g_autofree char *cause =
        cache->machine ? gf_machine_run(cache->machine, work, cache, &line) : g_strdup(g_strerror(ENOMEM));
    if (!cause)
        return TRUE;
    static const GfRemarks none;
    g_autoptr(GfFault) fault = gf_advice_for_failure(
        cache->script, cache->machine ? gf_machine_remarks(cache->machine) : &none, line, cause);
    gf_decision_fail_at(decision, fault);
    return FALSE;
}

void gf_script_decide(const GfView *view, GfDecision *decision)
{
    static GPrivate own_cache = G_PRIVATE_INIT(cache_free);
    const GfScript *script = gf_view_user_data(view);
    Cache *cache = g_private_get(&own_cache);
    if (cache && cache->serial == script->serial && cache->target == gf_view_target(view)) {
        gf_machine_restore(cache->machine);
    } else {
        cache = g_memdup2(&(Cache){script->serial, script, gf_pattern_ref((GfPattern *)gf_view_target(view))},
                          sizeof(Cache));
        g_private_replace(&own_cache, cache);
        cache->machine = gf_machine_new(gf_pattern_count(cache->target));
        if (!run(cache, prepare, decision)) {
            g_private_replace(&own_cache, NULL);
            return;
        }
        gf_machine_save(cache->machine);
    }
    cache->view = view;
    cache->decision = decision;
    cache->tosses = 0;
    cache->acts = FALSE;
    cache->why[0] = '\0';
    if (run(cache, look, decision) && gf_decision_wants_reason(decision))
        gf_advice_explain(decision, script, gf_machine_remarks(cache->machine), cache->why, !cache->acts);
}

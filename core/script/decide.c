/* Calls a script's functions: for one Look of a robot, or for one ruling of a judge. */

#include "core/script/machine.h"
#include "core/script/safe-library.h"
#include "core/script/view-table.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <lauxlib.h>

enum {
    LONGEST_REASON = 2000,
};

typedef enum {
    DECIDE,
    GOAL,
    ALWAYS,
    FUNCTION_COUNT,
} Function;

typedef enum {
    STEP,
    LIGHT,
    PHASE,
    WHY,
    KEY_COUNT,
} ResultKey;

static const char *const result_keys[KEY_COUNT + 1] = {"step", "light", "phase", "why"};

enum {
    /* On the stack, a decision is followed by its fields. */
    FIRST_FIELD = 2,
    /* In the registry, the functions are followed by the keys. */
    FIRST_KEY = GF_FIRST_FREE_REGISTER + FUNCTION_COUNT,
};

/* Each thread keeps the machine of the script and the number of robots that it last worked for. */
typedef struct {
    GfScriptCall call; /* its script may have been freed since; `serial` tells */
    guint64 serial;
    guint robots;
    GfMachine *machine;
    int lines[FUNCTION_COUNT];
    const char *
        keys[KEY_COUNT]; /* Lua's own copies; it has one of each short string, so addresses tell them apart */

    Function function;
    gboolean acts, holds, has_ruled;
    char why[LONGEST_REASON];
} Cache;

static int prepare(lua_State *lua)
{
    static const char *const keys[FUNCTION_COUNT] = {"decide", "goal", "always"};
    Cache *cache = gf_machine_data(lua);
    gf_script_run_source(lua, cache->call.script);
    for (int function = 0; function < FUNCTION_COUNT; function++) {
        lua_Debug about = {0};
        if (lua_getfield(lua, -1, keys[function]) == LUA_TFUNCTION) {
            lua_pushvalue(lua, -1);
            lua_getinfo(lua, ">S", &about);
        }
        cache->lines[function] = MAX(about.linedefined, 1);
        lua_rawseti(lua, LUA_REGISTRYINDEX, GF_FIRST_FREE_REGISTER + function);
    }
    lua_pop(lua, 1);
    for (int key = 0; key < KEY_COUNT; key++) {
        cache->keys[key] = lua_pushstring(lua, result_keys[key]);
        lua_rawseti(lua, LUA_REGISTRYINDEX, FIRST_KEY + key);
    }
    gf_view_table_prepare(lua, cache->robots);
    return 0;
}

/* NULL if it is absent or false. */
static const char *text_of(lua_State *lua, ResultKey key)
{
    int index = FIRST_FIELD + (int)key;
    if (!lua_toboolean(lua, index))
        return NULL;
    const char *text = lua_tostring(lua, index);
    if (!text)
        gf_machine_fail(lua, N_("“%s” must be text"), result_keys[key], NULL);
    return text;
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
    const char *source = ((const Cache *)gf_machine_data(lua))->call.script->source;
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
        if (*name == *gf_step_names[step] && g_str_equal(name, gf_step_names[step]))
            return step;
    fail_on_text(lua, "step", name, N_("“%s” is no step; the steps are right, left, up and down"));
}

/* Pushes the fields of the result in the order of their keys, and returns whether it has no others. */
static gboolean push_fields(lua_State *lua, const Cache *cache)
{
    lua_settop(lua, FIRST_FIELD + KEY_COUNT - 1);
    for (lua_pushnil(lua); lua_next(lua, 1);) {
        const char *name = lua_type(lua, -2) == LUA_TSTRING ? lua_tostring(lua, -2) : NULL;
        int key = 0;
        while (key < KEY_COUNT && name != cache->keys[key])
            key++;
        if (key == KEY_COUNT)
            return FALSE;
        lua_replace(lua, FIRST_FIELD + key);
    }
    for (int key = lua_getmetatable(lua, 1) ? 0 : KEY_COUNT; key < KEY_COUNT; key++) {
        lua_getfield(lua, 1, result_keys[key]);
        lua_replace(lua, FIRST_FIELD + key);
    }
    return TRUE;
}

/* The result is the only value on the stack. */
static void read_result(lua_State *lua, Cache *cache)
{
    static const char no_table[] = N_("“decide” must return a table such as { step = \"up\" }, or nothing");
    const GfScript *script = cache->call.script;
    if (!lua_toboolean(lua, 1))
        return;
    if (!lua_istable(lua, 1))
        fail_on_line(
            lua, lua_isstring(lua, 1) ? gf_source_line_of_text(script->source, "", lua_tostring(lua, 1)) : 0,
            no_table, NULL, NULL);
    if (!push_fields(lua, cache)) {
        lua_settop(lua, 1);
        const char *unknown = gf_script_find_unknown_key(lua, result_keys);
        fail_on_line(lua, unknown ? gf_source_line_of_key(script->source, unknown) : 0,
                     N_("“%s” is unknown here; the keys are: %s"), unknown, "step, light, phase, why");
    }
    const char *step = text_of(lua, STEP);
    const char *light = text_of(lua, LIGHT);
    const char *phase = text_of(lua, PHASE);
    const char *why = text_of(lua, WHY);
    cache->acts = step || light;
    if (step)
        gf_decision_set_step(cache->call.decision, find_step(lua, step));
    if (light)
        gf_decision_set_light(cache->call.decision,
                              find_word(lua, "light", light, script->lights, script->light_count,
                                        N_("“%s” is not among the script’s lights; add it to “lights”")));
    if (phase)
        gf_decision_set_phase(cache->call.decision,
                              1 + find_word(lua, "phase", phase, script->phases, script->phase_count,
                                            N_("“%s” is not among the script’s phases; add it to “phases”")));
    if (why && gf_decision_wants_reason(cache->call.decision))
        g_strlcpy(cache->why, why, sizeof cache->why);
}

/* The two results are the only values on the stack. */
static void read_ruling(lua_State *lua, Cache *cache)
{
    cache->holds = lua_toboolean(lua, 1);
    if (lua_isstring(lua, 2))
        g_strlcpy(cache->why, lua_tostring(lua, 2), sizeof cache->why);
    cache->has_ruled = !lua_isnil(lua, 1);
}

static int call_function(lua_State *lua)
{
    Cache *cache = gf_machine_data(lua);
    gf_machine_set_line(lua, cache->lines[cache->function]);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, GF_FIRST_FREE_REGISTER + cache->function);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, GF_REGISTERED_VIEW);
    lua_call(lua, 1, cache->function == DECIDE ? 1 : 2);
    (cache->function == DECIDE ? read_result : read_ruling)(lua, cache);
    gf_machine_review_slips(lua);
    return 0;
}

static void cache_free(gpointer data)
{
    Cache *cache = data;
    g_clear_pointer(&cache->machine, gf_machine_free);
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
        cache->call.script, cache->machine ? gf_machine_remarks(cache->machine) : &none, line, cause);
    gf_decision_fail_at(decision, fault);
    return FALSE;
}

/* NULL if the decision has failed. */
static const Cache *ask(Function function, const GfView *view, GfDecision *decision)
{
    static GPrivate own_cache = G_PRIVATE_INIT(cache_free);
    const GfScript *script = gf_view_user_data(view);
    guint robots = gf_view_robots_in_all(view);
    Cache *cache = g_private_get(&own_cache);
    if (cache && cache->serial == script->serial && cache->robots == robots) {
        gf_machine_restore(cache->machine);
    } else {
        cache = g_memdup2(&(Cache){{script}, script->serial, robots, gf_machine_new(robots)}, sizeof(Cache));
        g_private_replace(&own_cache, cache);
        if (!run(cache, prepare, decision)) {
            g_private_replace(&own_cache, NULL);
            return NULL;
        }
        gf_machine_save(cache->machine);
    }
    cache->call = (GfScriptCall){script, view, decision, function != DECIDE};
    cache->function = function;
    cache->acts = FALSE;
    cache->why[0] = '\0';
    if (!run(cache, call_function, decision))
        return NULL;
    if (gf_decision_wants_reason(decision))
        gf_advice_explain(decision, script, gf_machine_remarks(cache->machine), cache->why, !cache->acts);
    return cache;
}

void gf_script_decide(const GfView *view, GfDecision *decision)
{
    ask(DECIDE, view, decision);
}

gboolean gf_script_judge_goal(const GfView *world, GfDecision *ruling)
{
    const Cache *cache = ask(GOAL, world, ruling);
    return cache && cache->holds;
}

gboolean gf_script_judge_always(const GfView *world, GfDecision *ruling)
{
    const Cache *cache = ask(ALWAYS, world, ruling);
    if (cache && !cache->has_ruled && !*cache->why)
        gf_decision_set_reason(ruling, _("“always” returned nothing; it must return true while all is well"));
    return cache && cache->holds;
}

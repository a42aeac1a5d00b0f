#include "core/script/description.h"

#include "core/script/machine.h"
#include "core/script/safe-library.h"

#include <glib/gi18n-lib.h>
#include <lauxlib.h>

void gf_script_run_source(lua_State *lua, const GfScript *script)
{
    gf_safe_library_open(lua, script->model.axes);
    gf_machine_compile(lua, script->source, script->size, "=" GF_CHUNK_NAME);
    lua_call(lua, 0, 1);
    if (!lua_istable(lua, -1))
        gf_machine_fail(lua,
                        N_("a script must end with “return { name = …, decide = function(view) … end }”"),
                        NULL, NULL);
}

int gf_script_find_word(const char *word, const GfScriptWord *words, guint count)
{
    for (guint i = 0; i < count; i++)
        if (*word == *words[i] && g_str_equal(word, words[i]))
            return (int)i;
    return -1;
}

int gf_script_line_of_key(const GfScript *script, const char *key)
{
    return MAX(gf_source_line_of_key(script->source, key), 1);
}

const char *gf_script_find_unknown_key(lua_State *lua, const char *const *known)
{
    const char *first = NULL;
    for (lua_pushnil(lua); lua_next(lua, -2); lua_pop(lua, 1)) {
        const char *key = lua_type(lua, -2) == LUA_TSTRING ? lua_tostring(lua, -2) : "[1]";
        if (!g_strv_contains(known, key) && (!first || strcmp(key, first) < 0))
            first = key;
    }
    return first;
}

/* Pushes the field of the table on top of the stack, and returns whether it is there. */
static gboolean get(lua_State *lua, const char *key)
{
    gf_machine_set_line(lua, gf_script_line_of_key(gf_machine_data(lua), key));
    return lua_getfield(lua, -1, key) != LUA_TNIL;
}

/* Pops it. A number will do. */
static void take_text(lua_State *lua, const char *key, char *text, gsize room)
{
    gsize length = 0;
    const char *given = lua_isnil(lua, -1) ? "" : lua_tolstring(lua, -1, &length);
    if (!given || strlen(given) != length)
        gf_machine_fail(lua, N_("“%s” must be text"), key, NULL);
    if (g_strlcpy(text, given, room) >= room)
        gf_machine_fail(lua, N_("“%s” is too long"), key, NULL);
    lua_pop(lua, 1);
}

static void read_text(lua_State *lua, const char *key, char *text, gsize room)
{
    get(lua, key);
    take_text(lua, key, text, room);
}

/* The index of the field's value, or of the first name if it is absent. */
static guint read_choice(lua_State *lua, const char *key, const char *const *names, const char *listed)
{
    GfScriptWord word;
    read_text(lua, key, word, sizeof word);
    for (guint i = 0; names[i]; i++)
        if (g_str_equal(*word ? word : names[0], names[i]))
            return i;
    gf_machine_fail(lua, N_("“%s” must be one of these: %s"), key, listed);
}

/* Pushes the list, and returns its length. */
static guint get_list(lua_State *lua, const char *key, guint most, const char *too_many)
{
    if (!get(lua, key))
        return 0;
    if (!lua_istable(lua, -1) ||
        (lua_rawlen(lua, -1) == 0 && gf_script_find_unknown_key(lua, (const char *[]){NULL})))
        gf_machine_fail(lua, N_("“%s” must be a list, such as { \"one\", \"two\" }"), key, NULL);
    if (lua_rawlen(lua, -1) > most)
        gf_machine_fail(lua, too_many, NULL, NULL);
    return (guint)lua_rawlen(lua, -1);
}

static void read_lights(lua_State *lua, GfScript *script)
{
    static const char too_many[] = N_("an algorithm has at most 15 lights beside “off”");
    g_strlcpy(script->lights[script->light_count++], "off", sizeof(GfScriptWord));
    for (guint i = 0, count = get_list(lua, "lights", GF_LIGHT_LIMIT, too_many); i < count; i++) {
        GfScriptWord name;
        lua_rawgeti(lua, -1, i + 1);
        take_text(lua, "lights", name, sizeof name);
        if (g_str_equal(name, "off"))
            continue;
        if (script->light_count == GF_LIGHT_LIMIT)
            gf_machine_fail(lua, too_many, NULL, NULL);
        g_strlcpy(script->lights[script->light_count++], name, sizeof name);
    }
    lua_pop(lua, 1);
}

static void check_keys(lua_State *lua, const char *const *known, const char *listed)
{
    const char *unknown = gf_script_find_unknown_key(lua, known);
    if (!unknown)
        return;
    gf_machine_set_line(lua, gf_script_line_of_key(gf_machine_data(lua), unknown));
    gf_machine_fail(lua, N_("“%s” is unknown here; the keys are: %s"), unknown, listed);
}

static void read_phases(lua_State *lua, GfScript *script)
{
    script->phase_count = get_list(lua, "phases", GF_MAX_PHASES, N_("an algorithm has at most 8 phases"));
    for (guint i = 0; i < script->phase_count; i++) {
        if (lua_rawgeti(lua, -1, i + 1) != LUA_TTABLE) {
            take_text(lua, "phases", script->phases[i], sizeof(GfScriptWord));
            continue;
        }
        check_keys(lua, (const char *[]){"name", "title", "caption", NULL}, "name, title, caption");
        read_text(lua, "name", script->phases[i], sizeof(GfScriptWord));
        read_text(lua, "title", script->phase_titles[i], sizeof(GfScriptWord));
        read_text(lua, "caption", script->phase_captions[i], sizeof(GfScriptSentence));
        lua_pop(lua, 1);
    }
    lua_pop(lua, 1);
}

static void read_switches(lua_State *lua, GfScript *script)
{
    script->switch_count = get_list(lua, "switches", GF_MAX_SWITCHES, N_("a script has at most 8 switches"));
    for (guint i = 0; i < script->switch_count; i++) {
        lua_rawgeti(lua, -1, i + 1);
        take_text(lua, "switches", script->switches[i], sizeof(GfScriptWord));
    }
    lua_pop(lua, 1);
}

static guint read_visibility(lua_State *lua)
{
    gboolean is_limited = get(lua, "visibility");
    lua_Integer steps = lua_type(lua, -1) == LUA_TNUMBER ? lua_tointeger(lua, -1) : 0;
    if (is_limited && steps < 1)
        gf_machine_fail(lua, N_("“visibility” must be a whole number of steps, 1 or more"), NULL, NULL);
    lua_pop(lua, 1);
    return (guint)MIN(steps, G_MAXINT);
}

static gboolean read_flag(lua_State *lua, const char *key)
{
    if (get(lua, key) && !lua_isboolean(lua, -1))
        gf_machine_fail(lua, N_("“%s” must be true or false"), key, NULL);
    gboolean is_set = lua_toboolean(lua, -1);
    lua_pop(lua, 1);
    return is_set;
}

static int type_of(lua_State *lua, const char *key)
{
    get(lua, key);
    int type = lua_type(lua, -1);
    lua_pop(lua, 1);
    return type;
}

static GfStacks read_stacks(lua_State *lua)
{
    static const char listed[] = "counted, seen, unseen";
    if (type_of(lua, "stacks") != LUA_TBOOLEAN)
        return read_choice(lua, "stacks", (const char *[]){"", "counted", "seen", "unseen", NULL}, listed);
    if (read_flag(lua, "stacks"))
        gf_machine_fail(lua, N_("“%s” must be one of these: %s"), "stacks", listed);
    return GF_STACKS_NONE;
}

static void read_problem(lua_State *lua, GfScript *script)
{
    GfModel *model = &script->model;
    model->axes = read_choice(lua, "axes", (const char *[]){"own", "chirality", "compass", NULL},
                              "own, chirality, compass");
    script->starts =
        read_choice(lua, "starts", (const char *[]){"", "asymmetric", "any", NULL}, "asymmetric, any");
    model->visibility = read_visibility(lua);
    model->stacks = read_stacks(lua);
    model->swaps = read_flag(lua, "swaps");
    model->has_instant_moves =
        read_choice(lua, "moves", (const char *[]){"", "instant", NULL}, "instant") != 0;
    model->is_opaque = read_flag(lua, "opaque");
    script->scheduler = read_choice(lua, "scheduler", gf_scheduler_names, "fsync, ssync, async");
    script->goal =
        type_of(lua, "goal") == LUA_TFUNCTION
            ? GF_GOAL_FUNCTION
            : read_choice(lua, "goal", (const char *[]){"form", "gather", "explore", "patrol", NULL},
                          "form, gather, explore, patrol, function(world) … end");
    script->has_always = type_of(lua, "always") != LUA_TNIL;
    if (script->has_always && type_of(lua, "always") != LUA_TFUNCTION)
        gf_machine_fail(lua, N_("write “always = function(world) … end”"), NULL, NULL);
}

int gf_script_read_description(lua_State *lua)
{
    GfScript *script = gf_machine_data(lua);
    gf_script_run_source(lua, script);
    check_keys(lua,
               (const char *[]){"name", "title", "description", "lights", "phases", "axes", "visibility",
                                "starts", "switches", "decide", "goal", "always", "scheduler", "stacks",
                                "swaps", "moves", "opaque", NULL},
               "name, title, description, lights, phases, axes, visibility, starts, switches, decide, goal, "
               "always, scheduler, stacks, swaps, moves, opaque");
    if (!get(lua, "decide") || !lua_isfunction(lua, -1))
        gf_machine_fail(lua, N_("the script’s table needs “decide = function(view) … end”"), NULL, NULL);
    lua_pop(lua, 1);
    read_text(lua, "name", script->name, sizeof script->name);
    read_text(lua, "title", script->title, sizeof script->title);
    read_text(lua, "description", script->description, sizeof script->description);
    read_lights(lua, script);
    read_phases(lua, script);
    read_switches(lua, script);
    read_problem(lua, script);
    return 0;
}

/* The end of what begins with "[[" or "[=[", or NULL if this is no such bracket. */
static const char *skip_long_bracket(const char *at)
{
    gsize level = *at == '[' ? strspn(at + 1, "=") : 0;
    if (*at != '[' || at[1 + level] != '[')
        return NULL;
    for (at += level + 2; *at; at++)
        if (*at == ']' && strspn(at + 1, "=") == level && at[1 + level] == ']')
            return at + level + 2;
    return at;
}

/* The end of the word, string, comment or single character at `at`. */
static const char *skip_token(const char *at)
{
    gboolean is_comment = at[0] == '-' && at[1] == '-';
    const char *end = skip_long_bracket(is_comment ? at + 2 : at);
    if (end || is_comment)
        return end ? end : at + strcspn(at, "\n");
    if (*at != '"' && *at != '\'')
        return at + MAX(strspn(at, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_"), 1);
    for (end = at + 1; *end && *end != *at; end++)
        end += end[0] == '\\' && end[1];
    return *end ? end + 1 : end;
}

static gboolean is_text(const char *at, const char *end, const char *text)
{
    return (gsize)(end - at) == strlen(text) && strncmp(at, text, strlen(text)) == 0;
}

static gboolean sets_key(const char *at, const char *end, const char *key)
{
    const char *next = end + strspn(end, " \t");
    return is_text(at, end, key) && next[0] == '=' && next[1] != '=';
}

static int line_at(const char *source, const char *place)
{
    int line = 1;
    for (; place && source < place; source++)
        line += *source == '\n';
    return place ? line : 0;
}

int gf_source_line_of_key(const char *source, const char *key)
{
    for (const char *at = source; *at; at = skip_token(at))
        if (sets_key(at, skip_token(at), key))
            return line_at(source, at);
    return 0;
}

int gf_source_line_of_text(const char *source, const char *key, const char *text)
{
    const char *first = NULL;
    gboolean is_after_key = FALSE;
    for (const char *at = source; *at; at = skip_token(at)) {
        const char *end = skip_token(at);
        is_after_key = sets_key(at, end, key) || (is_after_key && !strchr(",}\n", *at));
        if (!strchr("\"'", *at) || !is_text(at + 1, end - 1, text))
            continue;
        if (is_after_key)
            return line_at(source, at);
        first = first ? first : at;
    }
    return line_at(source, first);
}

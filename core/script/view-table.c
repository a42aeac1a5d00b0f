#include "core/script/view-table.h"

#include "core/script/safe-library.h"

#include <glib/gi18n-lib.h>
#include <lauxlib.h>

enum {
    /* Filling in a table that is there costs a quarter of making one. But all that is there is restored for
     * each Look, whether it is read or not. */
    MOST_PREPARED_ROBOTS = 2048,
    BATCH = 16,
    STACK_FOR_A_LOOK = BATCH + GF_LIGHT_LIMIT + 12,
};

static void set_point(lua_State *lua, int table, GfPoint half_steps)
{
    gf_push_half_steps(lua, half_steps.x);
    lua_setfield(lua, table, "x");
    gf_push_half_steps(lua, half_steps.y);
    lua_setfield(lua, table, "y");
}

static void push_points(lua_State *lua, const GfPoint *points, guint count, int half_steps_in_a_unit)
{
    lua_createtable(lua, (int)count, 0);
    for (guint i = 0; i < count; i++) {
        lua_createtable(lua, 0, 2);
        set_point(lua, -2, (GfPoint){points[i].x * half_steps_in_a_unit, points[i].y * half_steps_in_a_unit});
        lua_rawseti(lua, -2, i + 1);
    }
}

static void push_walls(lua_State *lua, const GfView *view)
{
    guint count = 0;
    gf_machine_shield(lua, TRUE);
    const GfPoint *walls = gf_view_walls(view, &count);
    gf_machine_shield(lua, FALSE);
    push_points(lua, walls, count, 1);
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
    const GfScriptCall *call = gf_machine_data(lua);
    gf_machine_shield(lua, TRUE);
    gf_view_count(call->view);
    gf_machine_shield(lua, FALSE);
    return call->view;
}

static void push_robots(lua_State *lua)
{
    const GfScriptCall *call = gf_machine_data(lua);
    const GfView *view = opened_view(lua);
    const GfPoint *positions = gf_view_positions(view);
    guint count = gf_view_count(view);
    luaL_checkstack(lua, STACK_FOR_A_LOOK, NULL);
    if (lua_rawgeti(lua, LUA_REGISTRYINDEX, GF_REGISTERED_ROBOTS) != LUA_TTABLE)
        push_blank_robots(lua, count);
    lua_pushnil(lua);
    lua_rawseti(lua, LUA_REGISTRYINDEX, GF_REGISTERED_ROBOTS);
    /* Keys that are on the stack need not be looked up again for each robot. */
    int list = lua_gettop(lua);
    lua_pushliteral(lua, "x");
    lua_pushliteral(lua, "y");
    lua_pushliteral(lua, "light");
    for (guint light = 0; light < call->script->light_count; light++)
        lua_pushstring(lua, call->script->lights[light]);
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
        if (call->script->model.stacks == GF_STACKS_SEEN && gf_view_is_many(view, i)) {
            lua_pushboolean(lua, TRUE);
            lua_setfield(lua, -2, "many");
        }
        if (i % BATCH == 0)
            lua_settop(lua, top);
    }
    lua_settop(lua, list);
}

/* Unlike strcmp, this compiles to a comparison or two of numbers. */
static inline gboolean is_word(const char *text, gsize length, const char *word)
{
    return length == strlen(word) && memcmp(text, word, strlen(word)) == 0;
}

static int index_view(lua_State *lua)
{
    const GfScriptCall *call = gf_machine_data(lua);
    gsize length = 0;
    const char *key = lua_type(lua, 2) == LUA_TSTRING ? lua_tolstring(lua, 2, &length) : "";
    luaL_checktype(lua, 1, LUA_TTABLE);
    if (is_word(key, length, "robots"))
        push_robots(lua);
    else if (is_word(key, length, "me") && !call->is_judging)
        lua_pushinteger(lua, gf_view_self(opened_view(lua)) + 1);
    else if (is_word(key, length, "light") && !call->is_judging)
        lua_pushstring(lua, call->script->lights[gf_view_light(call->view, gf_view_self(opened_view(lua)))]);
    else if (is_word(key, length, "target"))
        push_points(lua, gf_pattern_points(gf_view_target(call->view)),
                    gf_pattern_count(gf_view_target(call->view)), GF_UNIT);
    else if (is_word(key, length, "walls"))
        push_walls(lua, call->view);
    else
        return 0;
    lua_pushvalue(lua, 2);
    lua_pushvalue(lua, -2);
    lua_rawset(lua, 1);
    return 1;
}

static int toss(lua_State *lua)
{
    GfScriptCall *call = gf_machine_data(lua);
    lua_Integer n = lua_type(lua, 2) == LUA_TNUMBER ? lua_tointeger(lua, 2) : 0;
    if (!lua_istable(lua, 1) || n < 1 || n > G_MAXINT)
        gf_machine_fail(lua, N_("write “view:toss(n)”, with a colon, and a whole number n of 1 or more"),
                        NULL, NULL);
    if (call->is_judging)
        gf_machine_fail(lua, N_("only robots have coins; “goal” and “always” cannot toss one"), NULL, NULL);
    if (n > 1 && ++call->tosses > GF_MAX_TOSSES)
        gf_machine_fail(lua, N_("a robot may toss at most 16 coins in one Look"), NULL, NULL);
    gf_machine_shield(lua, TRUE);
    gboolean result = gf_decision_toss(call->decision, (guint)n);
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

void gf_view_table_prepare(lua_State *lua, guint robots)
{
    const GfScriptCall *call = gf_machine_data(lua);
    push_view(lua, call->script);
    lua_rawseti(lua, LUA_REGISTRYINDEX, GF_REGISTERED_VIEW);
    gf_machine_collect(lua);
    if (robots <= MOST_PREPARED_ROBOTS && gf_model_shows_every_robot(&call->script->model)) {
        push_blank_robots(lua, robots);
        lua_rawseti(lua, LUA_REGISTRYINDEX, GF_REGISTERED_ROBOTS);
        gf_machine_collect(lua);
    }
    /* Collecting shrinks the stack, and each Look would have to grow it again. */
    luaL_checkstack(lua, 2 * STACK_FOR_A_LOOK, NULL);
}

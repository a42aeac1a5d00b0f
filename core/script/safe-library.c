#include "core/script/safe-library.h"

#include "core/script/frames.h"
#include "core/script/machine.h"

#include <gio/gio.h>
#include <lauxlib.h>
#include <lualib.h>

/* Generated from prelude.gresource.xml. */
void gf_script_register_resource(void);
GResource *gf_script_get_resource(void);

static gpointer open_resource(gpointer unused)
{
    gf_script_register_resource();
    return gf_script_get_resource();
}

static int serial(lua_State *lua)
{
    lua_pushinteger(lua, (lua_Integer)gf_machine_serial(lua, 1));
    return 1;
}

static int write_text(lua_State *lua)
{
    gf_machine_print(lua, lua_tostring(lua, 1));
    gf_machine_print(lua, "\n");
    return 0;
}

static int list_metatable(lua_State *lua)
{
    gf_machine_list_metatable(lua, 1);
    return 0;
}

/* The __index of the globals. */
static int note_unset_name(lua_State *lua)
{
    /* Scripts for several versions of Lua ask for this one on purpose. */
    if (lua_type(lua, 2) == LUA_TSTRING && !g_str_equal(lua_tostring(lua, 2), "unpack"))
        gf_machine_note_slip(lua, GF_SLIP_UNSET_NAME, lua_tostring(lua, 2));
    return 0;
}

static int note_no_point(lua_State *lua)
{
    gf_machine_note_slip(lua, GF_SLIP_NO_POINT, "");
    return 0;
}

static int note_no_x_and_y(lua_State *lua)
{
    gf_machine_note_slip(lua, GF_SLIP_NO_X_AND_Y, "");
    return 0;
}

/* Runs one file of the prelude on the table on top of the stack. */
static void run_part(lua_State *lua, const char *chunk_name)
{
    static GOnce once = G_ONCE_INIT;
    gsize size = 0;
    char path[32];
    g_snprintf(path, sizeof path, "/%s.lua", chunk_name + 1);
    gf_machine_shield(lua, TRUE);
    GBytes *bytes = g_resource_lookup_data(g_once(&once, open_resource, NULL), path, 0, NULL);
    const char *text = g_bytes_get_data(bytes, &size); /* part of the program, so it outlasts the GBytes */
    g_bytes_unref(bytes);
    gf_machine_shield(lua, FALSE);
    if (luaL_loadbufferx(lua, text, size, chunk_name, "t") != LUA_OK)
        lua_error(lua);
    lua_pushvalue(lua, -2);
    lua_call(lua, 1, 0);
}

void gf_safe_library_open(lua_State *lua, GfAxesKind axes)
{
    static const luaL_Reg libraries[] = {{LUA_GNAME, luaopen_base},
                                         {LUA_TABLIBNAME, luaopen_table},
                                         {LUA_STRLIBNAME, luaopen_string},
                                         {LUA_MATHLIBNAME, luaopen_math},
                                         {LUA_UTF8LIBNAME, luaopen_utf8}};
    static const luaL_Reg host[] = {{"serial", serial},
                                    {"write", write_text},
                                    {"list_metatable", list_metatable},
                                    {"note_unset_name", note_unset_name},
                                    {"note_no_point", note_no_point},
                                    {"note_no_x_and_y", note_no_x_and_y},
                                    {NULL}};
    for (gsize i = 0; i < G_N_ELEMENTS(libraries); i++) {
        luaL_requiref(lua, libraries[i].name, libraries[i].func, TRUE);
        lua_pop(lua, 1);
    }
    lua_newtable(lua);
    luaL_setfuncs(lua, host, 0);
    gf_frames_push_function(lua, axes);
    lua_setfield(lua, -2, "list_frames");
    run_part(lua, "=prelude/order");
    run_part(lua, "=prelude/grid");
    run_part(lua, "=prelude/sandbox");
    lua_pop(lua, 1);
}

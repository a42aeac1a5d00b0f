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

static void load_prelude(lua_State *lua)
{
    static GOnce once = G_ONCE_INIT;
    gsize size = 0;
    gf_machine_shield(lua, TRUE);
    GBytes *bytes = g_resource_lookup_data(g_once(&once, open_resource, NULL), "/prelude.lua", 0, NULL);
    const char *text = g_bytes_get_data(bytes, &size); /* part of the program, so it outlasts the GBytes */
    g_bytes_unref(bytes);
    gf_machine_shield(lua, FALSE);
    if (luaL_loadbufferx(lua, text, size, "=prelude", "t") != LUA_OK)
        lua_error(lua);
}

void gf_safe_library_open(lua_State *lua, GfAxesKind axes)
{
    static const luaL_Reg libraries[] = {{LUA_GNAME, luaopen_base},
                                         {LUA_TABLIBNAME, luaopen_table},
                                         {LUA_STRLIBNAME, luaopen_string},
                                         {LUA_MATHLIBNAME, luaopen_math},
                                         {LUA_UTF8LIBNAME, luaopen_utf8}};
    for (gsize i = 0; i < G_N_ELEMENTS(libraries); i++) {
        luaL_requiref(lua, libraries[i].name, libraries[i].func, TRUE);
        lua_pop(lua, 1);
    }
    load_prelude(lua);
    lua_pushcfunction(lua, serial);
    gf_frames_push_function(lua, axes);
    lua_call(lua, 2, 1);
}

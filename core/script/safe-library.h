/* What a script finds in its globals: Lua's own libraries without all that reaches outside or differs between
 * machines, and `grid`. */
#pragma once

#include "core/gridform.h"

#include <lua.h>

/* By GfStep. The first is NULL, and so is the one after the last. */
extern const char *const gf_step_names[];

/* In grid steps: an integer, unless it has a half. */
static inline void gf_push_half_steps(lua_State *lua, gint64 half_steps)
{
    if (half_steps % GF_UNIT == 0)
        lua_pushinteger(lua, half_steps / GF_UNIT);
    else
        lua_pushnumber(lua, (lua_Number)half_steps / GF_UNIT);
}

void gf_safe_library_open(lua_State *lua, GfAxesKind axes);

/* The frames of a list of points, for scripts. */
#pragma once

#include "core/gridform.h"

#include <lua.h>

/* By GfStep. The first is NULL, and so is the one after the last. */
extern const char *const gf_step_names[];

/* Pushes function(points, shape, only_leading), which lists the frames that robots with such axes may use. */
void gf_frames_push_function(lua_State *lua, GfAxesKind axes);

/* In grid steps: an integer, unless it has a half. */
static inline void gf_push_half_steps(lua_State *lua, gint64 half_steps)
{
    if (half_steps % GF_UNIT == 0)
        lua_pushinteger(lua, half_steps / GF_UNIT);
    else
        lua_pushnumber(lua, (lua_Number)half_steps / GF_UNIT);
}

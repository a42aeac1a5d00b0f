/* What a script finds in its globals: Lua's own libraries without all that reaches outside or differs between
 * machines, and `grid`. */
#pragma once

#include "core/gridform.h"

#include <lua.h>

/* Leaves a function on the stack that returns what the script has printed, or nil. */
void gf_safe_library_open(lua_State *lua, GfAxesKind axes);

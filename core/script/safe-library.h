/* What a script finds in its globals: Lua's own libraries without all that reaches outside or differs between
 * machines, and `grid`. */
#pragma once

#include "core/gridform.h"

#include <lua.h>

void gf_safe_library_open(lua_State *lua, GfAxesKind axes);

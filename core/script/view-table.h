/* A view, or the world that a judge gets, as a table in Lua. */
#pragma once

#include "core/script/description.h"

/* The machine's data must begin with this. */
typedef struct {
    const GfScript *script;
    const GfView *view;
    GfDecision *decision;
    gboolean is_judging;
    guint tosses;
} GfScriptCall;

/* Places in the registry, above those that Lua uses. */
enum {
    GF_REGISTERED_VIEW = LUA_RIDX_LAST + 1,
    GF_REGISTERED_ROBOTS,
    GF_FIRST_FREE_REGISTER,
};

/* Registers the table, whose fields are made when they are first read. */
void gf_view_table_prepare(lua_State *lua, guint robots);

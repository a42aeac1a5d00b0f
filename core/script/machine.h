/* A Lua state in which code from a stranger runs within budgets of time and memory. It is for one thread at a
 * time. */
#pragma once

#include <glib.h>
#include <lua.h>

/* Remarks are what a script says beside its decision: what it prints, and the slips that it makes without
 * failing. They are plain arrays, as they are filled by work that may be cut off. */
#define GF_MOST_SLIPS 8

typedef enum {
    GF_SLIP_UNSET_NAME, /* it has read a global that is nil */
    GF_SLIP_NO_POINT,   /* it has given `grid` something without x and y */
    GF_SLIP_NO_X_AND_Y, /* it has not given an occupancy two numbers */
} GfSlipKind;

typedef struct {
    GfSlipKind kind;
    int line;
    char name[48];
    gboolean is_mended; /* the name was set afterwards, as in "x = x or 0" */
} GfSlip;

/* Both only grow, so that putting the counts back undoes a Look. */
typedef struct {
    guint printed_length, slip_count;
    char printed[2000]; /* each line ends in a line break, as far as there is room */
    GfSlip slips[GF_MOST_SLIPS];
} GfRemarks;

/* What a script is called inside Lua, so that nothing that it can see depends on its path. */
#define GF_CHUNK_NAME "script"

typedef struct GfMachine GfMachine;

/* The budget of memory grows with the robots. Returns NULL if there is none to be had. */
GfMachine *gf_machine_new(guint robots);
void gf_machine_free(GfMachine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfMachine, gf_machine_free)

/* Calls `work`. Returns NULL, or else the cause for the caller to free, with its `line`; until the next
 * restore, the state is then unusable. `work` may be cut off at any point, so it must keep to Lua's memory,
 * except inside a shield. */
char *gf_machine_run(GfMachine *machine, lua_CFunction work, gpointer data, int *line);
/* Of the work that was saved, and of the latest. */
const GfRemarks *gf_machine_remarks(const GfMachine *machine);
void gf_machine_save(GfMachine *machine);
void gf_machine_restore(GfMachine *machine);

/* The rest is for the code that runs in it. */
gpointer gf_machine_data(lua_State *lua);
/* Pushes the text as a function, or raises its error. Bytecode is refused. */
void gf_machine_compile(lua_State *lua, const char *text, gsize size, const char *chunk_name);
void gf_machine_shield(lua_State *lua, gboolean is_shielded);
/* The line to blame while no line of the script is running. */
void gf_machine_set_line(lua_State *lua, int line);
/* Ends the work with a message, which no pcall can catch. The format is to be translated, and takes up to two
 * strings. */
G_NORETURN void gf_machine_fail(lua_State *lua, const char *format, const char *first, const char *second);
/* Of the table or Lua function at this index, in the order of their making. 0 for anything else. */
guint64 gf_machine_serial(lua_State *lua, int index);
void gf_machine_collect(lua_State *lua);
/* Every metatable that a script can reach must be listed, so that its __mode has no effect. */
void gf_machine_list_metatable(lua_State *lua, int index);

void gf_machine_print(lua_State *lua, const char *text);
/* At the line that is running. Each is noted once. */
void gf_machine_note_slip(lua_State *lua, GfSlipKind kind, const char *name);
/* At the end of a Look: finds out which of the names have been set by now. */
void gf_machine_review_slips(lua_State *lua);

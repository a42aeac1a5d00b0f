#include "core/script/machine.h"

#include "core/script/arena.h"
#include "core/script/watchdog.h"

#include <glib/gi18n-lib.h>
#include <lauxlib.h>
#include <locale.h>
#include <setjmp.h>
#include <signal.h>

enum {
    MEMORY_BUDGET = 64 << 20,
    MEMORY_FOR_A_ROBOT = 1024,
    /* Past the budget a script is stopped at its next instruction. Until then it has this much, which is more
     * than Lua's largest stack. */
    MEMORY_IN_RESERVE = 48 << 20,
    LONGEST_MESSAGE = 400,
    LONGEST_DETAIL = 120,
    DEEPEST_SEARCH = 30,
};

struct GfMachine {
    GfArena *arena;
    gsize budget;
    lua_State *lua;

    /* Of the present run. */
    gpointer data;
    sigjmp_buf escape;
    volatile sig_atomic_t is_shielded;
    const char *volatile format; /* why it is being stopped */
    char details[2][LONGEST_DETAIL];
    int line;
};

static const char OUT_OF_TIME[] = N_("the script took more than 2 seconds at once; is this loop endless?");
static const char OUT_OF_MEMORY[] = N_("the script took more than 64 MiB of memory at once");

static GfMachine *machine_of(lua_State *lua)
{
    return *(GfMachine **)lua_getextraspace(lua);
}

static void note_line(GfMachine *machine)
{
    lua_Debug call;
    for (int level = 0; level < DEEPEST_SEARCH && lua_getstack(machine->lua, level, &call); level++) {
        if (lua_getinfo(machine->lua, "Sl", &call) && g_str_equal(call.source, "=" GF_CHUNK_NAME) &&
            call.currentline > 0) {
            machine->line = call.currentline;
            return;
        }
    }
}

/* Lua is left in the middle of things, which does no harm as all of it is in the arena. */
G_NORETURN static void escape(GfMachine *machine)
{
    machine->is_shielded = TRUE;
    note_line(machine);
    siglongjmp(machine->escape, 1);
}

static void on_next_instruction(lua_State *lua, lua_Debug *call)
{
    escape(machine_of(lua));
}

static void stop_soon(GfMachine *machine, const char *why)
{
    machine->format = why;
    lua_sethook(machine->lua, on_next_instruction, LUA_MASKCOUNT, 1);
}

/* If no instruction has come by the second alarm, Lua is in one long call, such as a string pattern. */
static void on_alarm(gpointer data)
{
    GfMachine *machine = data;
    if (!machine->format)
        stop_soon(machine, OUT_OF_TIME);
    else if (!machine->is_shielded)
        escape(machine);
}

static void *allocate(void *data, void *block, size_t old_size, size_t size)
{
    GfMachine *machine = data;
    gpointer resized = gf_arena_resize(machine->arena, block, old_size, size);
    if (G_UNLIKELY(!resized && size > 0)) {
        machine->format = OUT_OF_MEMORY;
        escape(machine);
    }
    if (G_UNLIKELY(gf_arena_used(machine->arena) > machine->budget) && !machine->format)
        stop_soon(machine, OUT_OF_MEMORY);
    return resized;
}

GfMachine *gf_machine_new(guint robots)
{
    gsize budget = MEMORY_BUDGET + (gsize)robots * MEMORY_FOR_A_ROBOT;
    GfArena *arena = gf_arena_new(budget + MEMORY_IN_RESERVE);
    if (!arena)
        return NULL;
    GfMachine *machine = g_new0(GfMachine, 1);
    machine->arena = arena;
    machine->budget = budget;
    machine->lua = lua_newstate(allocate, machine);
    *(GfMachine **)lua_getextraspace(machine->lua) = machine;
    return machine;
}

/* The state is not closed, as that could run a script's code. */
void gf_machine_free(GfMachine *machine)
{
    gf_arena_free(machine->arena);
    g_free(machine);
}

void gf_machine_save(GfMachine *machine)
{
    gf_arena_save(machine->arena);
}

void gf_machine_restore(GfMachine *machine)
{
    gf_arena_restore(machine->arena);
}

gpointer gf_machine_data(lua_State *lua)
{
    return machine_of(lua)->data;
}

void gf_machine_shield(lua_State *lua, gboolean is_shielded)
{
    machine_of(lua)->is_shielded = is_shielded;
}

void gf_machine_set_line(lua_State *lua, int line)
{
    machine_of(lua)->line = line;
}

void gf_machine_fail(lua_State *lua, const char *format, const char *first, const char *second)
{
    GfMachine *machine = machine_of(lua);
    g_strlcpy(machine->details[0], first ? first : "", LONGEST_DETAIL);
    g_strlcpy(machine->details[1], second ? second : "", LONGEST_DETAIL);
    machine->format = format;
    escape(machine);
}

guint64 gf_machine_serial(lua_State *lua, int index)
{
    return lua_istable(lua, index) || lua_isfunction(lua, index)
               ? gf_arena_serial(machine_of(lua)->arena, lua_topointer(lua, index))
               : 0;
}

static int on_error(lua_State *lua)
{
    note_line(machine_of(lua));
    if (!lua_isstring(lua, 1))
        lua_pushfstring(lua, "(error object is a %s value)", luaL_typename(lua, 1));
    lua_tostring(lua, -1);
    return 1;
}

/* Lua's messages begin with a place. One in the script is better than the line that was running. */
static char *describe_error(GfMachine *machine, const char *message)
{
    const char *colon = strchr(message, ':');
    char *end = NULL;
    gint64 line = colon && g_ascii_isdigit(colon[1]) ? g_ascii_strtoll(colon + 1, &end, 10) : 0;
    gboolean is_in_script = g_str_has_prefix(message, GF_CHUNK_NAME ":");
    if (line > 0 && g_str_has_prefix(end, ": ") && (is_in_script || g_str_has_prefix(message, "prelude:"))) {
        machine->line = is_in_script ? (int)MIN(line, G_MAXINT) : machine->line;
        message = end + 2;
    }
    return g_strndup(message, MIN(strlen(message), LONGEST_MESSAGE));
}

/* Each %s of the translated format takes the next detail. */
static char *describe_stop(const GfMachine *machine)
{
    g_auto(GStrv) parts = g_strsplit(_(machine->format), "%s", 3);
    GString *text = g_string_new(parts[0]);
    for (guint i = 1; parts[i]; i++)
        g_string_append(g_string_append(text, machine->details[i - 1]), parts[i]);
    return g_string_free(text, FALSE);
}

/* A message from a stranger must not steer a terminal. */
static char *on_one_line(int line, const char *cause)
{
    g_autofree char *valid = g_utf8_make_valid(cause, -1);
    GString *text = g_string_new(NULL);
    g_string_printf(text, "%d: ", line);
    for (const char *at = valid; *at; at = g_utf8_next_char(at))
        g_string_append_unichar(text, g_unichar_iscntrl(g_utf8_get_char(at)) ? ' ' : g_utf8_get_char(at));
    return g_string_free(text, FALSE);
}

static gboolean call(GfMachine *machine, lua_CFunction work)
{
    if (sigsetjmp(machine->escape, 0) != 0)
        return FALSE;
    lua_settop(machine->lua, 0);
    lua_pushcfunction(machine->lua, on_error);
    lua_pushcfunction(machine->lua, work);
    machine->is_shielded = FALSE;
    int status = lua_pcall(machine->lua, 0, 0, 1);
    machine->is_shielded = TRUE;
    return status == LUA_OK;
}

/* Comparing strings and writing numbers would follow the user's language. */
static locale_t plain_locale(void)
{
    static locale_t plain;
    if (g_once_init_enter(&plain))
        g_once_init_leave(&plain, newlocale(LC_ALL_MASK, "C", NULL));
    return plain;
}

char *gf_machine_run(GfMachine *machine, lua_CFunction work, gpointer data)
{
    machine->data = data;
    machine->format = NULL;
    machine->line = 1;
    machine->is_shielded = TRUE;
    if (!gf_watchdog_start(on_alarm, machine))
        return on_one_line(1, _("the system has no timer with which to watch the script"));
    locale_t users = uselocale(plain_locale());
    gboolean has_returned = call(machine, work);
    gf_watchdog_stop();
    uselocale(users);
    if (has_returned && !machine->format)
        return NULL;
    g_autofree char *cause =
        machine->format ? describe_stop(machine) : describe_error(machine, lua_tostring(machine->lua, -1));
    return on_one_line(machine->line, cause);
}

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
    /* The arena also has room for garbage, for gaps, and for what is made before the next instruction. */
    BUDGETS_IN_THE_ARENA = 3,
    ROOM_FOR_CONSTANTS = 16 << 20,
    LARGEST_SHORT_STRING = 64, /* with its header */
    STACK_FOR_COMPILING = 40,
    /* What Lua tells an allocator of a new block, beside the types in lua.h. */
    KIND_OF_AN_ARRAY = 0,
    KIND_OF_A_PROTOTYPE = LUA_NUMTYPES + 1,
    LEAST_GARBAGE = 256 << 10,
    MOST_GARBAGE = 24 << 20,
    LONGEST_MESSAGE = 400,
    LONGEST_DETAIL = 200,
    DEEPEST_SEARCH = 30,
};

struct GfMachine {
    GfArena *arena;
    /* Compiled code and short strings are most of a fresh state, and copying them back would be most of what
     * a short Look costs. Lua writes to them only when it collects garbage or enlarges its table of strings.
     * So they lie apart, and are restored only after work that has collected, resized a saved block or
     * failed. */
    GfArena *constants;
    gboolean is_saved, is_compiling, may_have_touched_constants;
    gsize budget;
    lua_State *lua;
    GfRemarks remarks;
    guint saved_printed_length, saved_slip_count;
    gsize next_collection; /* when the arena holds so much */

    /* Of the present run. */
    gpointer data;
    sigjmp_buf escape;
    volatile sig_atomic_t is_shielded, is_allocating;
    const char *volatile format; /* why it is being stopped */
    char details[2][LONGEST_DETAIL];
    int line;
};

#define METATABLES "metatables"

static const char OUT_OF_TIME[] = N_("the script took more than 2 seconds at once; is this loop endless?");
static const char OUT_OF_MEMORY[] = N_("the script took more than 64 MiB of memory at once");

static GfMachine *machine_of(lua_State *lua)
{
    return *(GfMachine **)lua_getextraspace(lua);
}

/* Never within an allocation: while Lua moves its stack, it cannot be asked about it. */
static int find_line(const GfMachine *machine)
{
    lua_Debug call;
    for (int level = 0; level < DEEPEST_SEARCH && lua_getstack(machine->lua, level, &call); level++)
        if (lua_getinfo(machine->lua, "Sl", &call) && g_str_equal(call.source, "=" GF_CHUNK_NAME) &&
            call.currentline > 0)
            return call.currentline;
    return machine->line;
}

/* Lua is left in the middle of things, which does no harm as all of it is in the arena. */
G_NORETURN static void escape(GfMachine *machine)
{
    machine->is_shielded = TRUE;
    machine->line = find_line(machine);
    siglongjmp(machine->escape, 1);
}

static inline gsize held_by(const GfMachine *machine)
{
    return gf_arena_held(machine->arena) + gf_arena_held(machine->constants);
}

static void plan_collection(GfMachine *machine)
{
    gsize held = held_by(machine);
    machine->next_collection = held + CLAMP(held, LEAST_GARBAGE, MOST_GARBAGE);
    /* The first step past the budget is looked into at once. */
    if (held + MOST_GARBAGE / 4 < machine->budget)
        machine->next_collection = MIN(machine->next_collection, machine->budget);
}

/* Exchanges the __mode of each listed metatable with its value in the list, which is false at other times. */
static void swap_modes(lua_State *lua)
{
    int top = lua_gettop(lua);
    int list = top + 1;
    int mode = top + 2;
    int metatable = top + 3;
    lua_getfield(lua, LUA_REGISTRYINDEX, METATABLES);
    lua_pushliteral(lua, "__mode");
    for (lua_pushnil(lua); lua_istable(lua, list) && lua_next(lua, list); lua_settop(lua, metatable)) {
        lua_pushvalue(lua, mode);
        lua_rawget(lua, metatable);
        if (lua_type(lua, metatable + 1) != LUA_TSTRING && lua_type(lua, metatable + 2) != LUA_TSTRING)
            continue;
        lua_pushvalue(lua, metatable);
        lua_insert(lua, -2);
        lua_rawset(lua, list);
        lua_pushvalue(lua, mode);
        lua_insert(lua, -2);
        lua_rawset(lua, metatable);
    }
    lua_settop(lua, top);
}

/* Lua's own collector is stopped, and this runs instead. So only what is still in use counts against the
 * budget, and no table is ever weak, which would let a script see when garbage is collected. */
void gf_machine_collect(lua_State *lua)
{
    GfMachine *machine = machine_of(lua);
    machine->next_collection = G_MAXSIZE;
    machine->may_have_touched_constants = TRUE;
    swap_modes(lua);
    gf_machine_shield(lua, TRUE);
    lua_gc(lua, LUA_GCCOLLECT);
    gf_arena_join_free_blocks(machine->arena);
    gf_machine_shield(lua, FALSE);
    swap_modes(lua);
    plan_collection(machine);
    if (held_by(machine) > machine->budget)
        gf_machine_fail(lua, OUT_OF_MEMORY, NULL, NULL);
}

void gf_machine_list_metatable(lua_State *lua, int index)
{
    index = lua_absindex(lua, index);
    if (lua_getfield(lua, LUA_REGISTRYINDEX, METATABLES) != LUA_TTABLE) {
        lua_newtable(lua);
        lua_newtable(lua);
        lua_pushliteral(lua, "k");
        lua_setfield(lua, -2, "__mode");
        lua_setmetatable(lua, -2);
        lua_copy(lua, -1, -2);
        lua_setfield(lua, LUA_REGISTRYINDEX, METATABLES);
    }
    lua_pushvalue(lua, index);
    lua_pushboolean(lua, FALSE);
    lua_rawset(lua, -3);
    lua_pop(lua, 1);
}

static void on_next_instruction(lua_State *lua, lua_Debug *call)
{
    GfMachine *machine = machine_of(lua);
    lua_sethook(lua, NULL, 0, 0);
    if (machine->format)
        escape(machine);
    gf_machine_collect(lua);
}

static void stop_soon(GfMachine *machine, const char *why)
{
    machine->format = why;
    /* The return from a built-in function comes sooner, while its caller's line is still the current one. */
    lua_sethook(machine->lua, on_next_instruction, LUA_MASKCOUNT | LUA_MASKRET, 1);
}

/* If no instruction has come by the second alarm, Lua is in one long call, such as a string pattern. */
static void on_alarm(gpointer data)
{
    GfMachine *machine = data;
    if (!machine->format)
        stop_soon(machine, OUT_OF_TIME);
    else if (!machine->is_shielded && !machine->is_allocating)
        escape(machine);
}

static gpointer resize_constant(GfMachine *machine, gpointer block, gsize old_size, gsize size)
{
    gpointer resized = gf_arena_resize(machine->constants, block, old_size, size);
    if (resized || size == 0)
        return resized;
    /* That arena is full. */
    resized = gf_arena_resize(machine->arena, NULL, 0, size);
    if (resized && block) {
        memcpy(resized, block, MIN(old_size, size));
        gf_arena_resize(machine->constants, block, old_size, 0);
    }
    return resized;
}

/* For a new block, Lua gives its kind in place of an old size. */
static inline gboolean is_constant(const GfMachine *machine, gconstpointer block, gsize kind, gsize size)
{
    if (block)
        return gf_arena_owns(machine->constants, block);
    if (machine->is_saved)
        return FALSE;
    return kind == LUA_TSTRING
               ? size <= LARGEST_SHORT_STRING
               : machine->is_compiling && (kind == KIND_OF_AN_ARRAY || kind == KIND_OF_A_PROTOTYPE);
}

static void *allocate(void *data, void *block, size_t old_size, size_t size)
{
    GfMachine *machine = data;
    machine->is_allocating = TRUE;
    gboolean is_of_constants = is_constant(machine, block, old_size, size);
    machine->may_have_touched_constants |= is_of_constants || gf_arena_has_saved(machine->arena, block);
    gpointer resized = G_UNLIKELY(is_of_constants) ? resize_constant(machine, block, old_size, size)
                                                   : gf_arena_resize(machine->arena, block, old_size, size);
    /* A pcall may catch Lua's own error, but the instruction after that ends the work. */
    if (G_UNLIKELY(!resized && size > 0)) {
        stop_soon(machine, OUT_OF_MEMORY);
    } else if (G_UNLIKELY(held_by(machine) > machine->next_collection)) {
        machine->next_collection = G_MAXSIZE;
        lua_sethook(machine->lua, on_next_instruction, LUA_MASKCOUNT, 1);
    }
    machine->is_allocating = FALSE;
    return resized;
}

GfMachine *gf_machine_new(guint robots)
{
    gsize budget = MEMORY_BUDGET + (gsize)robots * MEMORY_FOR_A_ROBOT;
    GfArena *arena = gf_arena_new(BUDGETS_IN_THE_ARENA * budget);
    GfArena *constants = arena ? gf_arena_new(ROOM_FOR_CONSTANTS) : NULL;
    if (!constants) {
        g_clear_pointer(&arena, gf_arena_free);
        return NULL;
    }
    GfMachine *machine = g_new0(GfMachine, 1);
    machine->arena = arena;
    machine->constants = constants;
    machine->budget = budget;
    machine->next_collection = LEAST_GARBAGE;
    machine->lua = lua_newstate(allocate, machine);
    lua_gc(machine->lua, LUA_GCSTOP);
    *(GfMachine **)lua_getextraspace(machine->lua) = machine;
    return machine;
}

/* The state is not closed, as that could run a script's code. */
void gf_machine_free(GfMachine *machine)
{
    gf_arena_free(machine->constants);
    gf_arena_free(machine->arena);
    g_free(machine);
}

void gf_machine_save(GfMachine *machine)
{
    lua_sethook(machine->lua, NULL, 0, 0);
    gf_arena_save(machine->arena);
    gf_arena_save(machine->constants);
    machine->is_saved = TRUE;
    machine->may_have_touched_constants = FALSE;
    machine->saved_printed_length = machine->remarks.printed_length;
    machine->saved_slip_count = machine->remarks.slip_count;
    plan_collection(machine);
}

void gf_machine_restore(GfMachine *machine)
{
    gf_arena_restore(machine->arena);
    if (machine->may_have_touched_constants)
        gf_arena_restore(machine->constants);
    machine->may_have_touched_constants = FALSE;
#ifdef __SANITIZE_ADDRESS__
    /* So every test of a script also checks what is assumed of Lua here. */
    g_assert(gf_arena_is_as_saved(machine->constants));
#endif
    machine->remarks.printed_length = machine->saved_printed_length;
    machine->remarks.slip_count = machine->saved_slip_count;
    plan_collection(machine);
}

void gf_machine_compile(lua_State *lua, const char *text, gsize size, const char *chunk_name)
{
    /* A stack that grew meanwhile would be taken for a constant. */
    luaL_checkstack(lua, STACK_FOR_COMPILING, NULL);
    machine_of(lua)->is_compiling = TRUE;
    int status = luaL_loadbufferx(lua, text, size, chunk_name, "t");
    machine_of(lua)->is_compiling = FALSE;
    if (status != LUA_OK)
        lua_error(lua);
}

const GfRemarks *gf_machine_remarks(const GfMachine *machine)
{
    return &machine->remarks;
}

void gf_machine_print(lua_State *lua, const char *text)
{
    GfRemarks *remarks = &machine_of(lua)->remarks;
    gsize length = MIN(strlen(text), sizeof remarks->printed - remarks->printed_length);
    memcpy(remarks->printed + remarks->printed_length, text, length);
    remarks->printed_length += (guint)length;
}

void gf_machine_note_slip(lua_State *lua, GfSlipKind kind, const char *name)
{
    GfMachine *machine = machine_of(lua);
    GfRemarks *remarks = &machine->remarks;
    GfSlip slip = {kind};
    g_strlcpy(slip.name, name, sizeof slip.name);
    for (guint i = 0; i < remarks->slip_count; i++)
        if (remarks->slips[i].kind == kind && g_str_equal(remarks->slips[i].name, slip.name))
            return;
    if (remarks->slip_count == GF_MOST_SLIPS)
        return;
    slip.line = find_line(machine);
    remarks->slips[remarks->slip_count++] = slip;
}

void gf_machine_review_slips(lua_State *lua)
{
    GfRemarks *remarks = &machine_of(lua)->remarks;
    for (GfSlip *slip = remarks->slips; slip < remarks->slips + remarks->slip_count; slip++) {
        lua_pushglobaltable(lua);
        lua_pushstring(lua, slip->name);
        slip->is_mended = lua_rawget(lua, -2) != LUA_TNIL;
        lua_pop(lua, 2);
    }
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

/* Lua's messages begin with a location. One in the script is better than the line that was running. */
static char *describe_error(GfMachine *machine)
{
    lua_State *lua = machine->lua;
    /* Nothing here may allocate, as no error could be caught. */
    if (lua_type(lua, -1) == LUA_TNUMBER)
        return g_strdup_printf(LUA_NUMBER_FMT, lua_tonumber(lua, -1));
    if (lua_type(lua, -1) != LUA_TSTRING)
        return g_strdup_printf("(error object is a %s value)", lua_typename(lua, lua_type(lua, -1)));
    const char *message = lua_tostring(lua, -1);
    const char *colon = strchr(message, ':');
    char *end = NULL;
    gint64 line = colon && g_ascii_isdigit(colon[1]) ? g_ascii_strtoll(colon + 1, &end, 10) : 0;
    gboolean is_in_script = g_str_has_prefix(message, GF_CHUNK_NAME ":");
    if (line > 0 && g_str_has_prefix(end, ": ") && (is_in_script || g_str_has_prefix(message, "prelude/"))) {
        /* Lua's own complaints in there are all of things that are no points. */
        if (g_str_has_prefix(message, "prelude/grid") &&
            (strstr(end, "attempt to") || strstr(end, "index is nil") || strstr(end, "number expected")))
            gf_machine_note_slip(lua, GF_SLIP_NO_POINT, "");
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

static gboolean call(GfMachine *machine, lua_CFunction work)
{
    if (sigsetjmp(machine->escape, 0) != 0)
        return FALSE;
    lua_settop(machine->lua, 0);
    lua_pushcfunction(machine->lua, work);
    machine->is_shielded = FALSE;
    /* Unlike lua_pcall, this leaves the calls in place after an error, even one for lack of memory. */
    int results = 0;
    int status = lua_resume(machine->lua, NULL, 0, &results);
    machine->is_shielded = TRUE;
    if (status != LUA_OK)
        machine->line = find_line(machine);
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

char *gf_machine_run(GfMachine *machine, lua_CFunction work, gpointer data, int *line)
{
    machine->data = data;
    machine->format = NULL;
    machine->line = *line = 1;
    machine->is_shielded = TRUE;
    if (!gf_watchdog_start(on_alarm, machine))
        return g_strdup(_("the system has no timer with which to watch the script"));
    locale_t users = uselocale(plain_locale());
    gboolean has_returned = call(machine, work);
    gf_watchdog_stop();
    uselocale(users);
    if (has_returned && !machine->format)
        return NULL;
    machine->may_have_touched_constants = TRUE;
    char *cause = machine->format ? describe_stop(machine) : describe_error(machine);
    *line = machine->line;
    return cause;
}

#include "core/script/safe-library.h"

#include "core/geometry/frames.h"
#include "core/model/decision.h"
#include "core/model/problem.h"
#include "core/script/machine.h"

#include <gio/gio.h>
#include <lauxlib.h>
#include <lualib.h>
#include <math.h>

enum {
    FARTHEST = 1 << 28,
};

const char *const gf_step_names[] = {NULL, "right", "left", "up", "down", NULL};

static int read_coordinate(lua_State *lua, const char *name)
{
    int is_number = FALSE;
    lua_getfield(lua, -1, name);
    double half_steps = GF_UNIT * lua_tonumberx(lua, -1, &is_number);
    lua_pop(lua, 1);
    if (!is_number || half_steps != floor(half_steps) || fabs(half_steps) > FARTHEST)
        luaL_error(lua, "a point needs an x and a y, in whole or half steps");
    return (int)half_steps;
}

typedef struct {
    guint count;
    GfSpot *given, *lists; /* the latter has room for all frames; a label is an index among the former */
    GfBox box;
} Points;

static Points read_points(lua_State *lua)
{
    lua_Integer count = lua_istable(lua, 1) ? luaL_len(lua, 1) : 0;
    if (count <= 0 || count > FARTHEST)
        luaL_error(lua, "frames need a list of one point or more");
    Points points = {(guint)count,
                     lua_newuserdatauv(lua, (GF_SYMMETRY_COUNT + 1) * (gsize)count * sizeof(GfSpot), 0)};
    points.lists = points.given + count;
    for (guint i = 0; i < points.count; i++) {
        lua_geti(lua, 1, i + 1);
        GfPoint at = {0};
        at.x = read_coordinate(lua, "x");
        at.y = read_coordinate(lua, "y");
        lua_pop(lua, 1);
        points.given[i] = (GfSpot){at, i};
        points.box = i == 0 ? (GfBox){at, at} : gf_box_include(points.box, at);
    }
    return points;
}

static void lay_out(GfLayout *layout, const Points *points, GfSymmetry frame)
{
    for (guint i = 0; i < points->count; i++)
        gf_layout_put(layout, i, gf_frame_enter(frame, points->box, points->given[i].at), 0);
    gf_layout_sort(layout);
}

/* Fills the lists of the frames that it returns. It takes memory that is not Lua's, so it needs a shield. */
static GfFrames make_lists(Points *points, GfFrames frames, gboolean only_leading)
{
    GfLayout layout;
    gf_layout_init(&layout, points->count);
    if (only_leading) {
        lay_out(&layout, points, GF_IDENTITY);
        frames = gf_frames_leading(&layout, frames);
    }
    for (GfFrames left = frames; left; left = gf_frames_rest(left)) {
        lay_out(&layout, points, gf_frames_first(left));
        memcpy(points->lists + (gsize)gf_frames_first(left) * points->count, layout.spots,
               points->count * sizeof(GfSpot));
    }
    gf_layout_clear(&layout);
    return frames;
}

static void set_half_steps(lua_State *lua, const char *name, int half_steps)
{
    gf_push_half_steps(lua, half_steps);
    lua_setfield(lua, -2, name);
}

/* From the frame's steps to those of the axes that the points were given in. */
static void push_steps(lua_State *lua, GfSymmetry frame)
{
    lua_createtable(lua, 0, 4);
    for (GfStep own = GF_STEP_RIGHT; own <= GF_STEP_DOWN; own++) {
        lua_pushstring(lua, gf_step_names[own]);
        lua_setfield(lua, -2, gf_step_names[gf_step_turn(own, frame)]);
    }
}

static void push_frame(lua_State *lua, const Points *points, GfSymmetry frame)
{
    GfPoint span = gf_box_span(gf_symmetry_apply_to_box(frame, points->box));
    lua_createtable(lua, 0, 5);
    set_half_steps(lua, "width", span.x + GF_UNIT);
    set_half_steps(lua, "height", span.y + GF_UNIT);
    push_steps(lua, frame);
    lua_setfield(lua, -2, "steps");
    lua_createtable(lua, (int)points->count, 0);
    for (gsize i = 0; i < points->count; i++) {
        GfSpot spot = points->lists[(gsize)frame * points->count + i];
        if (gf_point_equal(points->given[spot.label].at, (GfPoint){0, 0})) {
            lua_pushinteger(lua, (lua_Integer)i + 1);
            lua_setfield(lua, -3, "me");
        }
        lua_createtable(lua, 0, 4);
        set_half_steps(lua, "x", spot.at.x);
        set_half_steps(lua, "y", spot.at.y);
        lua_pushinteger(lua, spot.label + 1);
        lua_setfield(lua, -2, "index");
        lua_geti(lua, 1, spot.label + 1);
        lua_getfield(lua, -1, "light");
        lua_setfield(lua, -3, "light");
        lua_pop(lua, 1);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    lua_setfield(lua, -2, "points");
}

/* The arguments are the points, an optional shape, and whether only the leading frames are wanted. */
static int list_frames(lua_State *lua)
{
    gboolean only_leading = lua_toboolean(lua, 3);
    const char *shape = lua_type(lua, 2) == LUA_TSTRING ? lua_tostring(lua, 2) : "";
    if (!lua_isnil(lua, 2) && !g_str_equal(shape, "tall") && !g_str_equal(shape, "wide"))
        return luaL_error(lua, "a shape is tall or wide");
    Points points = read_points(lua);
    GfFrames frames = (GfFrames)lua_tointeger(lua, lua_upvalueindex(1));
    if (*shape)
        frames = gf_frames_allowed(points.box, *shape == 't' ? GF_SHAPE_TALL : GF_SHAPE_WIDE, frames);
    gf_machine_shield(lua, TRUE);
    frames = make_lists(&points, frames, only_leading);
    gf_machine_shield(lua, FALSE);

    lua_newtable(lua);
    for (lua_Integer listed = 1; frames; frames = gf_frames_rest(frames), listed++) {
        push_frame(lua, &points, gf_frames_first(frames));
        lua_rawseti(lua, -2, listed);
    }
    return 1;
}

/* Pushes function(points, shape, only_leading), which lists the frames that robots with such axes may use. */
static void push_frames_function(lua_State *lua, GfAxesKind axes)
{
    lua_pushinteger(lua, gf_model_orientations((GfModel){axes}));
    lua_pushcclosure(lua, list_frames, 1);
}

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
    gf_machine_compile(lua, text, size, chunk_name);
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
    push_frames_function(lua, axes);
    lua_setfield(lua, -2, "list_frames");
    run_part(lua, "=prelude/order");
    run_part(lua, "=prelude/grid");
    run_part(lua, "=prelude/sandbox");
    lua_pop(lua, 1);
}

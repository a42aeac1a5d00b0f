#include "core/script/frames.h"

#include <lauxlib.h>
#include <math.h>

/* A frame is any combination of these, with the swap first. */
enum {
    FLIP_X = 1,
    FLIP_Y = 2,
    SWAP = 4,
    FRAME_COUNT = 8,
};

enum {
    FARTHEST = 1 << 28,
    ANY_SHAPE = 0,
    TALL,
    WIDE,
};

const char *const gf_step_names[] = {NULL, "right", "left", "up", "down", NULL};

typedef struct {
    GfPoint at;
    int index;
} Spot;

static GfPoint turn(guint frame, GfPoint point)
{
    GfPoint swapped = frame & SWAP ? (GfPoint){point.y, point.x} : point;
    return (GfPoint){frame & FLIP_X ? -swapped.x : swapped.x, frame & FLIP_Y ? -swapped.y : swapped.y};
}

static int compare(GfPoint a, GfPoint b)
{
    return a.y != b.y ? a.y - b.y : a.x - b.x;
}

/* A merge sort, because qsort takes memory that is not Lua's. */
static void sort(Spot *spots, Spot *spare, gsize count)
{
    for (gsize width = 1; width < count; width *= 2) {
        for (gsize first = 0; first < count; first += 2 * width) {
            gsize middle = MIN(first + width, count);
            gsize end = MIN(middle + width, count);
            for (gsize i = first, left = first, right = middle; i < end; i++)
                spare[i] = right == end || (left < middle && compare(spots[left].at, spots[right].at) <= 0)
                               ? spots[left++]
                               : spots[right++];
        }
        memcpy(spots, spare, count * sizeof(Spot));
    }
}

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
    gsize count;
    Spot *given, *spare, *lists; /* the last has room for all frames */
    GfPoint low, high;
} Points;

static Points read_points(lua_State *lua)
{
    lua_Integer count = lua_istable(lua, 1) ? luaL_len(lua, 1) : 0;
    if (count <= 0 || count > FARTHEST)
        luaL_error(lua, "frames need a list of one point or more");
    Points points = {(gsize)count, .low = {FARTHEST, FARTHEST}, .high = {-FARTHEST, -FARTHEST}};
    points.given = lua_newuserdatauv(lua, (FRAME_COUNT + 2) * points.count * sizeof(Spot), 0);
    points.spare = points.given + count;
    points.lists = points.spare + count;
    for (int i = 0; i < count; i++) {
        lua_geti(lua, 1, i + 1);
        GfPoint at = {0};
        at.x = read_coordinate(lua, "x");
        at.y = read_coordinate(lua, "y");
        lua_pop(lua, 1);
        points.given[i] = (Spot){at, i + 1};
        points.low = (GfPoint){MIN(points.low.x, at.x), MIN(points.low.y, at.y)};
        points.high = (GfPoint){MAX(points.high.x, at.x), MAX(points.high.y, at.y)};
    }
    return points;
}

static GfPoint span_in(const Points *points, guint frame)
{
    return turn(frame & SWAP, (GfPoint){points->high.x - points->low.x, points->high.y - points->low.y});
}

static const Spot *list_in(const Points *points, guint frame)
{
    return points->lists + frame * points->count;
}

static void make_list(Points *points, guint frame)
{
    Spot *list = points->lists + frame * points->count;
    GfPoint low = turn(frame, points->low);
    GfPoint high = turn(frame, points->high);
    for (gsize i = 0; i < points->count; i++) {
        GfPoint at = turn(frame, points->given[i].at);
        list[i] = (Spot){{at.x - MIN(low.x, high.x), at.y - MIN(low.y, high.y)}, points->given[i].index};
    }
    sort(list, points->spare, points->count);
}

static int compare_lists(const Points *points, guint frame, guint other)
{
    int order = 0;
    for (gsize i = 0; order == 0 && i < points->count; i++)
        order = compare(list_in(points, frame)[i].at, list_in(points, other)[i].at);
    return order;
}

static void set_half_steps(lua_State *lua, const char *name, int half_steps)
{
    gf_push_half_steps(lua, half_steps);
    lua_setfield(lua, -2, name);
}

/* From the frame's steps to those of the axes that the points were given in. */
static void push_steps(lua_State *lua, guint frame)
{
    static const GfPoint offsets[] = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    lua_createtable(lua, 0, 4);
    for (GfStep own = GF_STEP_RIGHT; own <= GF_STEP_DOWN; own++) {
        for (GfStep step = GF_STEP_RIGHT; step <= GF_STEP_DOWN; step++) {
            if (compare(turn(frame, offsets[own]), offsets[step]) == 0) {
                lua_pushstring(lua, gf_step_names[own]);
                lua_setfield(lua, -2, gf_step_names[step]);
            }
        }
    }
}

static void push_frame(lua_State *lua, const Points *points, guint frame)
{
    lua_createtable(lua, 0, 5);
    set_half_steps(lua, "width", span_in(points, frame).x + GF_UNIT);
    set_half_steps(lua, "height", span_in(points, frame).y + GF_UNIT);
    push_steps(lua, frame);
    lua_setfield(lua, -2, "steps");
    lua_createtable(lua, (int)points->count, 0);
    for (gsize i = 0; i < points->count; i++) {
        Spot spot = list_in(points, frame)[i];
        if (compare(points->given[spot.index - 1].at, (GfPoint){0, 0}) == 0) {
            lua_pushinteger(lua, (lua_Integer)i + 1);
            lua_setfield(lua, -3, "me");
        }
        lua_createtable(lua, 0, 4);
        set_half_steps(lua, "x", spot.at.x);
        set_half_steps(lua, "y", spot.at.y);
        lua_pushinteger(lua, spot.index);
        lua_setfield(lua, -2, "index");
        lua_geti(lua, 1, spot.index);
        lua_getfield(lua, -1, "light");
        lua_setfield(lua, -3, "light");
        lua_pop(lua, 1);
        lua_rawseti(lua, -2, (lua_Integer)i + 1);
    }
    lua_setfield(lua, -2, "points");
}

/* A bit for each frame. With a compass there is one, whatever its shape. */
static guint allowed_frames(const Points *points, GfAxesKind axes, int shape)
{
    guint frames = 0;
    for (guint frame = 0; axes != GF_AXES_COMPASS && frame < FRAME_COUNT; frame++) {
        GfPoint span = span_in(points, frame);
        gboolean is_mirrored = __builtin_parity(frame);
        if ((axes == GF_AXES_OWN || !is_mirrored) && (shape != TALL || span.x <= span.y) &&
            (shape != WIDE || span.x >= span.y))
            frames |= 1U << frame;
    }
    return frames ? frames : 1;
}

static int read_shape(lua_State *lua)
{
    const char *name = lua_type(lua, 2) == LUA_TSTRING ? lua_tostring(lua, 2) : "";
    if (lua_isnil(lua, 2))
        return ANY_SHAPE;
    if (g_str_equal(name, "tall") || g_str_equal(name, "wide"))
        return *name == 't' ? TALL : WIDE;
    return luaL_error(lua, "a shape is tall or wide");
}

static int list_frames(lua_State *lua)
{
    gboolean only_leading = lua_toboolean(lua, 3);
    int shape = read_shape(lua);
    Points points = read_points(lua);
    guint frames = allowed_frames(&points, (GfAxesKind)lua_tointeger(lua, lua_upvalueindex(1)), shape);
    guint least = (guint)__builtin_ctz(frames);
    for (guint frame = 0; frame < FRAME_COUNT; frame++) {
        if (frames >> frame & 1) {
            make_list(&points, frame);
            least = compare_lists(&points, frame, least) < 0 ? frame : least;
        }
    }
    lua_newtable(lua);
    lua_Integer listed = 0;
    for (guint frame = 0; frame < FRAME_COUNT; frame++) {
        if (frames >> frame & 1 && (!only_leading || compare_lists(&points, frame, least) == 0)) {
            push_frame(lua, &points, frame);
            lua_rawseti(lua, -2, ++listed);
        }
    }
    return 1;
}

void gf_frames_push_function(lua_State *lua, GfAxesKind axes)
{
    lua_pushinteger(lua, axes);
    lua_pushcclosure(lua, list_frames, 1);
}

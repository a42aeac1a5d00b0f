/* From grid points (y upward) to a picture's own units (y downward), and back. */
#pragma once

#include "core/geometry/symmetry.h"

typedef struct {
    double x, y;
} GfVector;

typedef struct {
    GfVector low, high;
} GfBounds;

/* Along one axis of the turned grid, all that lies outside `low` to `high` is `factor` times closer. A factor
 * of 1 or less means true scale. */
typedef struct {
    double low, high, factor;
} GfSqueeze;

typedef struct {
    double width, height;
    GfSymmetry turn; /* applied to the world before all else; the data itself never turns */
    GfVector centre; /* in turned and squeezed grid coordinates */
    double scale;    /* the length of one grid step */
    GfSqueeze squeeze_x, squeeze_y;
    gboolean has_plain_rim; /* what is squeezed is too thin for a tint and a ruler */
    /* On the way from one turn to another: how far, and where that has taken the two unit steps. */
    double turning;
    GfVector x_step, y_step;
} GfCamera;

static inline GfVector gf_vector_of(GfPoint point)
{
    return (GfVector){point.x, point.y};
}

static inline GfVector gf_vector_turn(GfVector vector, GfSymmetry turn)
{
    GfVector swapped = turn & GF_SWAP_AXES ? (GfVector){vector.y, vector.x} : vector;
    return (GfVector){turn & GF_FLIP_X ? -swapped.x : swapped.x, turn & GF_FLIP_Y ? -swapped.y : swapped.y};
}

static inline GfVector gf_vector_mix(GfVector from, GfVector to, double part)
{
    return (GfVector){from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part};
}

static inline GfBounds gf_bounds_of(GfBox box)
{
    return (GfBounds){gf_vector_of(box.low), gf_vector_of(box.high)};
}

static inline GfBounds gf_bounds_include(GfBounds bounds, GfVector point)
{
    return (GfBounds){{MIN(bounds.low.x, point.x), MIN(bounds.low.y, point.y)},
                      {MAX(bounds.high.x, point.x), MAX(bounds.high.y, point.y)}};
}

static inline GfBounds gf_bounds_union(GfBounds a, GfBounds b)
{
    return gf_bounds_include(gf_bounds_include(a, b.low), b.high);
}

static inline GfBounds gf_bounds_mix(GfBounds from, GfBounds to, double part)
{
    return (GfBounds){gf_vector_mix(from.low, to.low, part), gf_vector_mix(from.high, to.high, part)};
}

static inline GfBounds gf_bounds_grow(GfBounds bounds, double margin)
{
    return (GfBounds){{bounds.low.x - margin, bounds.low.y - margin},
                      {bounds.high.x + margin, bounds.high.y + margin}};
}

static inline GfVector gf_bounds_span(GfBounds bounds)
{
    return (GfVector){bounds.high.x - bounds.low.x, bounds.high.y - bounds.low.y};
}

static inline GfBounds gf_bounds_turn(GfBounds bounds, GfSymmetry turn)
{
    GfVector corner = gf_vector_turn(bounds.low, turn);
    return gf_bounds_include((GfBounds){corner, corner}, gf_vector_turn(bounds.high, turn));
}

static inline double gf_squeeze_apply(const GfSqueeze *squeeze, double value)
{
    if (G_LIKELY(squeeze->factor <= 1))
        return value;
    double within = CLAMP(value, squeeze->low, squeeze->high);
    return within + (value - within) / squeeze->factor;
}

static inline GfVector gf_camera_project(const GfCamera *camera, GfVector world)
{
    GfVector turned = gf_vector_turn(world, camera->turn);
    GfVector offset = {gf_squeeze_apply(&camera->squeeze_x, turned.x) - camera->centre.x,
                       gf_squeeze_apply(&camera->squeeze_y, turned.y) - camera->centre.y};
    if (G_UNLIKELY(camera->turning > 0))
        offset = (GfVector){offset.x * camera->x_step.x + offset.y * camera->y_step.x,
                            offset.x * camera->x_step.y + offset.y * camera->y_step.y};
    return (GfVector){camera->width / 2 + offset.x * camera->scale,
                      camera->height / 2 - offset.y * camera->scale};
}

static inline gboolean gf_camera_is_in_plain_rim(const GfCamera *camera, GfVector world)
{
    GfVector turned = gf_vector_turn(world, camera->turn);
    return camera->has_plain_rim && (turned.x < camera->squeeze_x.low || turned.x > camera->squeeze_x.high ||
                                     turned.y < camera->squeeze_y.low || turned.y > camera->squeeze_y.high);
}

static inline gboolean gf_camera_has_in_picture(const GfCamera *camera, GfVector world)
{
    GfVector at = gf_camera_project(camera, world);
    return at.x >= 0 && at.y >= 0 && at.x <= camera->width && at.y <= camera->height;
}

GfBounds gf_camera_project_bounds(const GfCamera *camera, GfBounds world);
/* Exact, except in the middle of a turn. */
GfVector gf_camera_unproject(const GfCamera *camera, GfVector shown);
GfPoint gf_camera_nearest_point(const GfCamera *camera, GfVector shown);
gboolean gf_camera_shows(const GfCamera *camera, GfBounds world);

/* Moves the picture by `shift`. Like zooming and fitting, it gives up any squeeze and any turn under way. */
void gf_camera_pan(GfCamera *camera, GfVector shift);
/* What is shown at `fixed` stays there. */
void gf_camera_zoom(GfCamera *camera, double factor, GfVector fixed);
/* Centres the bounds with a margin, as large as `largest_scale` allows. */
void gf_camera_fit(GfCamera *camera, GfBounds world, double largest_scale);

/* Eases `framed` toward `wanted`, but never so slowly that any of `wanted` is left out. Returns whether it is
 * still on its way. */
gboolean gf_bounds_follow(GfBounds *framed, GfBounds wanted, double seconds);

/* What a camera that follows a run is to show, whatever the size of the picture. */
typedef struct {
    GfBounds bounds; /* all of this is in view */
    GfSymmetry turn;
    /* If true scale would show `core` at less than half its size at some time in the run, what lies beyond it
     * is squeezed. `reach` is all that the run ever covers. */
    gboolean may_squeeze;
    GfBounds core, reach;
    /* With this, `bounds` is `core` with a rim of more than a step, and sets the scale. What would be out of
     * view is squeezed into a rim of that width round the picture. `reach` is all that there is at present.
     */
    gboolean keeps_scale;
    /* Between two legs: how far the picture has turned, from 0 to 1, toward the next one's turn. */
    double turning;
    GfSymmetry next_turn;
} GfFraming;

void gf_camera_frame(GfCamera *camera, const GfFraming *framing, double largest_scale);

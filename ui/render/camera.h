/* From grid points (y upward) to a picture's own units (y downward), and back. */
#pragma once

#include "core/geometry/symmetry.h"

typedef struct {
    double x, y;
} GfVector;

typedef struct {
    GfVector low, high;
} GfBounds;

typedef struct {
    double width, height;
    GfSymmetry turn; /* applied to the world before all else; the data itself never turns */
    GfVector centre; /* in turned grid coordinates */
    double scale;    /* the length of one grid step */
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

static inline GfVector gf_camera_project(const GfCamera *camera, GfVector world)
{
    GfVector turned = gf_vector_turn(world, camera->turn);
    return (GfVector){camera->width / 2 + (turned.x - camera->centre.x) * camera->scale,
                      camera->height / 2 - (turned.y - camera->centre.y) * camera->scale};
}

GfBounds gf_camera_project_bounds(const GfCamera *camera, GfBounds world);
GfVector gf_camera_unproject(const GfCamera *camera, GfVector shown);
GfPoint gf_camera_nearest_point(const GfCamera *camera, GfVector shown);
gboolean gf_camera_shows(const GfCamera *camera, GfBounds world);

/* Moves the picture by `shift`. */
void gf_camera_pan(GfCamera *camera, GfVector shift);
/* What is shown at `fixed` stays there. */
void gf_camera_zoom(GfCamera *camera, double factor, GfVector fixed);
/* Centres the bounds with a margin, as large as `largest_scale` allows. */
void gf_camera_fit(GfCamera *camera, GfBounds world, double largest_scale);

/* Eases `framed` toward `wanted`, but never so slowly that any of `wanted` is left out. Returns whether it is
 * still on its way. */
gboolean gf_bounds_follow(GfBounds *framed, GfBounds wanted, double seconds);

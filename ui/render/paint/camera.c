#include "ui/render/paint/camera.h"

#include <math.h>

/* The limits of zooming, in pixels for each grid step. */
#define SMALLEST_SCALE 2e-5
#define LARGEST_SCALE 240.0
#define FARTHEST_CENTRE 2e7
/* Room for a robot at the rim, and for the axes and their letters beyond it. */
#define MARGIN_IN_STEPS 0.8
#define MARGIN_IN_UNITS 36.0
/* A very small picture gets a smaller margin. */
#define SMALL_PICTURE 320.0
#define FOLLOW_SECONDS 0.3
#define CLOSE_ENOUGH 1e-3

GfBounds gf_camera_project_bounds(const GfCamera *camera, GfBounds world)
{
    GfVector corner = gf_camera_project(camera, world.low);
    return gf_bounds_include((GfBounds){corner, corner}, gf_camera_project(camera, world.high));
}

static double unsqueeze(const GfSqueeze *squeeze, double value)
{
    double within = CLAMP(value, squeeze->low, squeeze->high);
    return squeeze->factor > 1 ? within + (value - within) * squeeze->factor : value;
}

GfVector gf_camera_unproject(const GfCamera *camera, GfVector shown)
{
    GfVector turned = {
        unsqueeze(&camera->squeeze_x, camera->centre.x + (shown.x - camera->width / 2) / camera->scale),
        unsqueeze(&camera->squeeze_y, camera->centre.y - (shown.y - camera->height / 2) / camera->scale)};
    return gf_vector_turn(turned, gf_symmetry_invert(camera->turn));
}

GfPoint gf_camera_nearest_point(const GfCamera *camera, GfVector shown)
{
    GfVector world = gf_camera_unproject(camera, shown);
    return (GfPoint){(int)lround(CLAMP(world.x, -1e9, 1e9)), (int)lround(CLAMP(world.y, -1e9, 1e9))};
}

gboolean gf_camera_shows(const GfCamera *camera, GfBounds world)
{
    GfBounds shown = gf_camera_project_bounds(camera, world);
    double rim = camera->scale / 2;
    return shown.low.x >= rim && shown.low.y >= rim && shown.high.x <= camera->width - rim &&
           shown.high.y <= camera->height - rim;
}

void gf_camera_straighten(GfCamera *camera)
{
    camera->squeeze_x.factor = camera->squeeze_y.factor = 1;
    camera->turning = 0;
}

void gf_camera_pan(GfCamera *camera, GfVector shift)
{
    gf_camera_straighten(camera);
    double x = camera->centre.x - shift.x / camera->scale;
    double y = camera->centre.y + shift.y / camera->scale;
    camera->centre =
        (GfVector){CLAMP(x, -FARTHEST_CENTRE, FARTHEST_CENTRE), CLAMP(y, -FARTHEST_CENTRE, FARTHEST_CENTRE)};
}

void gf_camera_zoom(GfCamera *camera, double factor, GfVector fixed)
{
    GfVector world = gf_camera_unproject(camera, fixed);
    gf_camera_straighten(camera);
    camera->scale = CLAMP(camera->scale * factor, SMALLEST_SCALE, LARGEST_SCALE);
    GfVector drifted = gf_camera_project(camera, world);
    gf_camera_pan(camera, (GfVector){fixed.x - drifted.x, fixed.y - drifted.y});
}

static double margin_of(const GfCamera *camera)
{
    return fmax(camera->width, camera->height) < SMALL_PICTURE ? MARGIN_IN_UNITS / 3 : MARGIN_IN_UNITS;
}

GfVector gf_camera_room(const GfCamera *camera, double scale)
{
    return (GfVector){(camera->width - 2 * margin_of(camera)) / scale - 2 * MARGIN_IN_STEPS,
                      (camera->height - 2 * margin_of(camera)) / scale - 2 * MARGIN_IN_STEPS};
}

double gf_camera_scale_for(const GfCamera *camera, GfVector span, double largest_scale)
{
    double across = (camera->width - 2 * margin_of(camera)) / (span.x + 2 * MARGIN_IN_STEPS);
    double up = (camera->height - 2 * margin_of(camera)) / (span.y + 2 * MARGIN_IN_STEPS);
    return fmax(fmin(fmin(across, up), largest_scale), SMALLEST_SCALE);
}

void gf_camera_fit(GfCamera *camera, GfBounds world, double largest_scale)
{
    GfBounds turned = gf_bounds_turn(world, camera->turn);
    gf_camera_straighten(camera);
    camera->scale = gf_camera_scale_for(camera, gf_bounds_span(turned), largest_scale);
    camera->centre = gf_vector_mix(turned.low, turned.high, 0.5);
}

static double girth(GfBounds bounds)
{
    return bounds.high.x - bounds.low.x + bounds.high.y - bounds.low.y + 1;
}

gboolean gf_bounds_follow(GfBounds *framed, GfBounds wanted, double seconds)
{
    double part = 1 - exp(-seconds / FOLLOW_SECONDS);
    *framed = gf_bounds_union(gf_bounds_mix(*framed, wanted, part), wanted);
    if (girth(*framed) > girth(wanted) * (1 + CLOSE_ENOUGH))
        return TRUE;
    *framed = wanted;
    return FALSE;
}

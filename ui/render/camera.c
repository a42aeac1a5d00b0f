#include "ui/render/camera.h"

#include <math.h>

/* Far enough out for the widest run, and far enough in for one robot to fill a hand. */
#define SMALLEST_SCALE 2e-5
#define LARGEST_SCALE 240.0
#define FARTHEST_CENTRE 2e7
/* Room for a robot at the rim, and for the axes and their letters beyond it. */
#define MARGIN_IN_STEPS 0.8
#define MARGIN_IN_UNITS 36.0
/* A thumbnail has no such room to spare. */
#define SMALL_PICTURE 320.0
#define FOLLOW_SECONDS 0.3
#define CLOSE_ENOUGH 1e-3

GfBounds gf_camera_project_bounds(const GfCamera *camera, GfBounds world)
{
    GfVector corner = gf_camera_project(camera, world.low);
    return gf_bounds_include((GfBounds){corner, corner}, gf_camera_project(camera, world.high));
}

GfVector gf_camera_unproject(const GfCamera *camera, GfVector shown)
{
    GfVector turned = {camera->centre.x + (shown.x - camera->width / 2) / camera->scale,
                       camera->centre.y - (shown.y - camera->height / 2) / camera->scale};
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

void gf_camera_pan(GfCamera *camera, GfVector shift)
{
    double x = camera->centre.x - shift.x / camera->scale;
    double y = camera->centre.y + shift.y / camera->scale;
    camera->centre =
        (GfVector){CLAMP(x, -FARTHEST_CENTRE, FARTHEST_CENTRE), CLAMP(y, -FARTHEST_CENTRE, FARTHEST_CENTRE)};
}

void gf_camera_zoom(GfCamera *camera, double factor, GfVector fixed)
{
    GfVector world = gf_camera_unproject(camera, fixed);
    camera->scale = CLAMP(camera->scale * factor, SMALLEST_SCALE, LARGEST_SCALE);
    GfVector drifted = gf_camera_project(camera, world);
    gf_camera_pan(camera, (GfVector){fixed.x - drifted.x, fixed.y - drifted.y});
}

void gf_camera_fit(GfCamera *camera, GfBounds world, double largest_scale)
{
    GfVector span =
        gf_vector_turn((GfVector){world.high.x - world.low.x, world.high.y - world.low.y}, camera->turn);
    double margin =
        fmax(camera->width, camera->height) < SMALL_PICTURE ? MARGIN_IN_UNITS / 3 : MARGIN_IN_UNITS;
    double across = (camera->width - 2 * margin) / (fabs(span.x) + 2 * MARGIN_IN_STEPS);
    double up = (camera->height - 2 * margin) / (fabs(span.y) + 2 * MARGIN_IN_STEPS);
    camera->scale = fmax(fmin(fmin(across, up), largest_scale), SMALLEST_SCALE);
    camera->centre = gf_vector_turn(gf_vector_mix(world.low, world.high, 0.5), camera->turn);
}

static double girth(GfBounds bounds)
{
    return bounds.high.x - bounds.low.x + bounds.high.y - bounds.low.y + 1;
}

gboolean gf_bounds_follow(GfBounds *framed, GfBounds wanted, double seconds)
{
    double part = 1 - exp(-seconds / FOLLOW_SECONDS);
    GfBounds eased = {gf_vector_mix(framed->low, wanted.low, part),
                      gf_vector_mix(framed->high, wanted.high, part)};
    *framed = gf_bounds_union(eased, wanted);
    if (girth(*framed) > girth(wanted) * (1 + CLOSE_ENOUGH))
        return TRUE;
    *framed = wanted;
    return FALSE;
}

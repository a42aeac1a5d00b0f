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

/* Gives up any squeeze, and any turn that is under way. */
static void straighten(GfCamera *camera)
{
    camera->squeeze_x.factor = camera->squeeze_y.factor = 1;
    camera->has_plain_rim = FALSE;
    camera->turning = 0;
}

void gf_camera_pan(GfCamera *camera, GfVector shift)
{
    straighten(camera);
    double x = camera->centre.x - shift.x / camera->scale;
    double y = camera->centre.y + shift.y / camera->scale;
    camera->centre =
        (GfVector){CLAMP(x, -FARTHEST_CENTRE, FARTHEST_CENTRE), CLAMP(y, -FARTHEST_CENTRE, FARTHEST_CENTRE)};
}

void gf_camera_zoom(GfCamera *camera, double factor, GfVector fixed)
{
    GfVector world = gf_camera_unproject(camera, fixed);
    straighten(camera);
    camera->scale = CLAMP(camera->scale * factor, SMALLEST_SCALE, LARGEST_SCALE);
    GfVector drifted = gf_camera_project(camera, world);
    gf_camera_pan(camera, (GfVector){fixed.x - drifted.x, fixed.y - drifted.y});
}

static double margin_of(const GfCamera *camera)
{
    return fmax(camera->width, camera->height) < SMALL_PICTURE ? MARGIN_IN_UNITS / 3 : MARGIN_IN_UNITS;
}

/* The length of the picture's sides that fitting leaves for bounds, in steps of this scale. */
static GfVector room_at(const GfCamera *camera, double scale)
{
    return (GfVector){(camera->width - 2 * margin_of(camera)) / scale - 2 * MARGIN_IN_STEPS,
                      (camera->height - 2 * margin_of(camera)) / scale - 2 * MARGIN_IN_STEPS};
}

/* The scale at which a turned span just fits. */
static double scale_for(const GfCamera *camera, GfVector span, double largest_scale)
{
    double across = (camera->width - 2 * margin_of(camera)) / (span.x + 2 * MARGIN_IN_STEPS);
    double up = (camera->height - 2 * margin_of(camera)) / (span.y + 2 * MARGIN_IN_STEPS);
    return fmax(fmin(fmin(across, up), largest_scale), SMALLEST_SCALE);
}

void gf_camera_fit(GfCamera *camera, GfBounds world, double largest_scale)
{
    GfBounds turned = gf_bounds_turn(world, camera->turn);
    straighten(camera);
    camera->scale = scale_for(camera, gf_bounds_span(turned), largest_scale);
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

/* The part of each side of the picture that the core keeps. */
#define CORE_SHARE 0.6

/* `room` is what the margins may take, in steps at true scale. They fill it when the robots are furthest out.
 * Until then they grow with the square root of the distance, so a robot on its way out is seen to move. */
static GfSqueeze squeeze_axis(GfVector core, GfVector bounds, GfVector reach, double room)
{
    double now = fmax(core.x - bounds.x, 0) + fmax(bounds.y - core.y, 0);
    double furthest = fmax(fmax(core.x - reach.x, 0) + fmax(reach.y - core.y, 0), now);
    return (GfSqueeze){core.x, core.y, sqrt(now * furthest) / fmax(room, 1)};
}

static GfVector across(GfBounds bounds)
{
    return (GfVector){bounds.low.x, bounds.high.x};
}

static GfVector upward(GfBounds bounds)
{
    return (GfVector){bounds.low.y, bounds.high.y};
}

static void squeeze(GfCamera *camera, const GfFraming *framing, double largest_scale)
{
    /* A robot on the core's rim stays whole at true scale. */
    GfBounds core = gf_bounds_grow(gf_bounds_turn(framing->core, camera->turn), 0.5);
    GfBounds bounds = gf_bounds_turn(framing->bounds, camera->turn);
    GfBounds reach = gf_bounds_turn(framing->reach, camera->turn);
    GfVector patterns = gf_bounds_span(core);
    GfVector whole = gf_bounds_span(reach);
    if (2 * scale_for(camera, whole, largest_scale) >= scale_for(camera, patterns, largest_scale))
        return;
    GfVector shown = {fmin(whole.x, patterns.x / CORE_SHARE), fmin(whole.y, patterns.y / CORE_SHARE)};
    GfVector room = room_at(camera, scale_for(camera, shown, largest_scale));
    camera->squeeze_x = squeeze_axis(across(core), across(bounds), across(reach), room.x - patterns.x);
    camera->squeeze_y = squeeze_axis(upward(core), upward(bounds), upward(reach), room.y - patterns.y);
}

static GfSqueeze squeeze_into_rim(double centre, GfVector reach, double room, double rim)
{
    GfSqueeze squeeze = {centre - room / 2 + rim, centre + room / 2 - rim};
    squeeze.factor = fmax(squeeze.low - reach.x, reach.y - squeeze.high) / rim;
    return squeeze;
}

static void squeeze_at_this_scale(GfCamera *camera, const GfFraming *framing)
{
    /* Half a step less, so that the core's outermost robots stay whole at true scale. */
    double rim = framing->bounds.high.x - framing->core.high.x - 0.5;
    GfBounds reach = gf_bounds_turn(framing->reach, camera->turn);
    GfVector room = room_at(camera, camera->scale);
    camera->has_plain_rim = TRUE;
    camera->squeeze_x = squeeze_into_rim(camera->centre.x, across(reach), room.x, rim);
    camera->squeeze_y = squeeze_into_rim(camera->centre.y, upward(reach), room.y, rim);
}

/* A rotation swings round. A mirror image flips over like a card. */
static void twist(GfCamera *camera, GfSymmetry change, double part)
{
    GfVector x = gf_vector_turn((GfVector){1, 0}, change);
    GfVector y = gf_vector_turn((GfVector){0, 1}, change);
    double angle = part * atan2(x.y, x.x);
    gboolean rotates = gf_symmetries_have(GF_ROTATIONS, change);
    camera->turning = part;
    camera->x_step = rotates ? (GfVector){cos(angle), sin(angle)} : gf_vector_mix((GfVector){1, 0}, x, part);
    camera->y_step = rotates ? (GfVector){-sin(angle), cos(angle)} : gf_vector_mix((GfVector){0, 1}, y, part);
}

static GfVector twisted_span(const GfCamera *camera, GfVector span, GfSymmetry change)
{
    GfVector after = change & GF_SWAP_AXES ? (GfVector){span.y, span.x} : span;
    GfVector between =
        gf_vector_mix(span, after, camera->turning); /* a card on its edge must not be zoomed in on */
    return (GfVector){fmax(fabs(camera->x_step.x) * span.x + fabs(camera->y_step.x) * span.y, between.x),
                      fmax(fabs(camera->x_step.y) * span.x + fabs(camera->y_step.y) * span.y, between.y)};
}

void gf_camera_frame(GfCamera *camera, const GfFraming *framing, double largest_scale)
{
    camera->turn = framing->turn;
    straighten(camera);
    if (framing->may_squeeze && !framing->keeps_scale)
        squeeze(camera, framing, largest_scale);
    GfBounds turned = gf_bounds_turn(framing->bounds, camera->turn);
    GfBounds shown = {{gf_squeeze_apply(&camera->squeeze_x, turned.low.x),
                       gf_squeeze_apply(&camera->squeeze_y, turned.low.y)},
                      {gf_squeeze_apply(&camera->squeeze_x, turned.high.x),
                       gf_squeeze_apply(&camera->squeeze_y, turned.high.y)}};
    GfVector span = gf_bounds_span(shown);
    if (framing->turning > 0 && framing->next_turn != framing->turn) {
        GfSymmetry change = gf_symmetry_then(gf_symmetry_invert(framing->turn), framing->next_turn);
        twist(camera, change, framing->turning);
        span = twisted_span(camera, span, change);
    }
    camera->scale = scale_for(camera, span, largest_scale);
    camera->centre = gf_vector_mix(shown.low, shown.high, 0.5);
    if (framing->may_squeeze && framing->keeps_scale)
        squeeze_at_this_scale(camera, framing);
}

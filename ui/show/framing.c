#include "ui/show/framing.h"

#include <math.h>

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
    if (2 * gf_camera_scale_for(camera, whole, largest_scale) >=
        gf_camera_scale_for(camera, patterns, largest_scale))
        return;
    GfVector shown = {fmin(whole.x, patterns.x / CORE_SHARE), fmin(whole.y, patterns.y / CORE_SHARE)};
    GfVector room = gf_camera_room(camera, gf_camera_scale_for(camera, shown, largest_scale));
    camera->squeeze_x = squeeze_axis(across(core), across(bounds), across(reach), room.x - patterns.x);
    camera->squeeze_y = squeeze_axis(upward(core), upward(bounds), upward(reach), room.y - patterns.y);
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
    gf_camera_straighten(camera);
    if (framing->may_squeeze)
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
    camera->scale = gf_camera_scale_for(camera, span, largest_scale);
    camera->centre = gf_vector_mix(shown.low, shown.high, 0.5);
}

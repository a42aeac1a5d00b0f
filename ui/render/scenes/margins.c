#include "ui/render/scenes/run-drawing.h"

#include "core/base/number-text.h"
#include "ui/render/paint/pen.h"

#include <glib/gi18n.h>
#include <math.h>

/* A margin fades in until its factor has reached this. */
#define FULL_TINT_FROM 1.2

typedef struct {
    const GfPainter *painter;
    gboolean is_x;
    double edge, rim; /* where it begins and ends along its axis, in the picture */
    double factor, strength, text_size;
} Margin;

static GfVector to_pixels(const Margin *margin, double along, double across)
{
    return margin->is_x ? (GfVector){along, across} : (GfVector){across, along};
}

static double breadth(const Margin *margin)
{
    return margin->is_x ? margin->painter->camera->height : margin->painter->camera->width;
}

static void fill_between(const Margin *margin, double from, double to, GfColour colour)
{
    GfVector corner = to_pixels(margin, round(fmin(from, to)), 0);
    GfVector size = to_pixels(margin, round(fmax(from, to)) - round(fmin(from, to)), breadth(margin));
    gf_set_colour(margin->painter->cr, colour, margin->strength);
    cairo_rectangle(margin->painter->cr, corner.x, corner.y, size.x, size.y);
    gf_pen_fill(margin->painter->cr);
}

static void draw_tint(const Margin *margin)
{
    fill_between(margin, margin->edge, margin->rim, margin->painter->theme->margin);
}

/* It counts the steps from where true scale ends. */
static void draw_ruler(const Margin *margin)
{
    const GfPainter *painter = margin->painter;
    double length = fabs(margin->rim - margin->edge);
    double size = margin->text_size;
    double per_step = painter->camera->scale / margin->factor;
    double step =
        gf_axis_step(length / per_step, MAX((int)(length / (size * (margin->is_x ? 4.6 : 2.4))), 1));
    for (int i = 0; i * step * per_step < length; i++) {
        double at = round(margin->edge + copysign(i * step * per_step, margin->rim - margin->edge));
        fill_between(margin, at, at + 1,
                     gf_colour_mix(painter->theme->margin, painter->theme->faint_ink, 0.25));
        g_autofree char *text = g_strconcat("+", gf_count_text((guint64)(i * step)).text, NULL);
        GfLabelStyle style = {size, FALSE, margin->is_x ? 0.5 : 1};
        double needs = margin->is_x ? gf_label_width(painter->cr, text, style) / 2 : size / 2;
        gf_set_colour(painter->cr, painter->theme->faint_ink, margin->strength);
        if (i > 0 && fabs(margin->rim - at) > needs + 2)
            gf_label_draw(painter->cr, text, to_pixels(margin, at, breadth(margin) - size * 0.8), style);
    }
}

static void draw_factor(const Margin *margin)
{
    const GfPainter *painter = margin->painter;
    double size = margin->text_size;
    double length = fabs(margin->rim - margin->edge);
    g_autofree char *factor =
        margin->factor < 3 ? g_strdup_printf("%.1f×", margin->factor)
                           : g_strconcat(gf_count_text((guint64)lround(margin->factor)).text, "×", NULL);
    /* Translators: %s is a factor such as "22×". */
    g_autofree char *whole = g_strdup_printf(_("squeezed %s"), factor);
    GfLabelStyle style = {size, TRUE, margin->is_x ? 0.5 : 0};
    double room = margin->is_x ? length - 3 * size : breadth(margin) / 3;
    const char *text = gf_label_width(painter->cr, whole, style) < room ? whole : factor;
    gf_set_colour(painter->cr, painter->theme->faint_ink, margin->strength);
    /* Away from the top left corner, which has the note on the turn. */
    GfVector at = margin->is_x
                      ? (GfVector){(margin->edge + margin->rim) / 2, (margin->rim > 0 ? 0.9 : 4.2) * size}
                      : (GfVector){size / 2, margin->edge + copysign(0.9 * size, margin->rim - margin->edge)};
    if (length > (margin->is_x ? gf_label_width(painter->cr, text, style) : 1.6 * size))
        gf_label_draw(painter->cr, text, at, style);
}

/* A side has a margin only while a robot is out there. */
double gf_margin_strength(const GfCamera *camera, GfBounds robots, guint side)
{
    GfBounds turned = gf_bounds_turn(robots, camera->turn);
    const GfSqueeze *squeeze = side < 2 ? &camera->squeeze_x : &camera->squeeze_y;
    const double beyond[GF_MARGIN_SIDES] = {squeeze->low - turned.low.x, turned.high.x - squeeze->high,
                                            squeeze->low - turned.low.y, turned.high.y - squeeze->high};
    double strength = fmin((squeeze->factor - 1) / (FULL_TINT_FROM - 1), beyond[side] / 4);
    return camera->has_plain_rim ? 0 : CLAMP(strength, 0, 1);
}

static guint list_margins(const GfPainter *painter, GfBounds robots, Margin *margins)
{
    const GfCamera *camera = painter->camera;
    const double rims[GF_MARGIN_SIDES] = {0, camera->width, camera->height, 0};
    guint count = 0;
    for (guint side = 0; side < GF_MARGIN_SIDES; side++) {
        gboolean is_x = side < 2;
        const GfSqueeze *squeeze = is_x ? &camera->squeeze_x : &camera->squeeze_y;
        double edge = side % 2 ? squeeze->high : squeeze->low;
        double strength = gf_margin_strength(camera, robots, side);
        if (strength <= 0)
            continue;
        margins[count++] = (Margin){painter,
                                    is_x,
                                    is_x ? camera->width / 2 + (edge - camera->centre.x) * camera->scale
                                         : camera->height / 2 - (edge - camera->centre.y) * camera->scale,
                                    rims[side],
                                    squeeze->factor,
                                    strength,
                                    gf_painter_text_size(painter) * 0.9};
    }
    return count;
}

void gf_margins_draw(const GfPainter *painter, GfBounds robots)
{
    static void (*const layers[])(const Margin *) = {draw_tint, draw_ruler, draw_factor};
    Margin margins[GF_MARGIN_SIDES];
    guint count = list_margins(painter, robots, margins);
    for (gsize layer = 0; layer < G_N_ELEMENTS(layers); layer++)
        for (guint i = 0; i < count; i++)
            layers[layer](&margins[i]);
}

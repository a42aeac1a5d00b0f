#include "ui/model/image/tracing.h"

#include "core/base/error.h"
#include "ui/model/image/cells.h"
#include "ui/model/image/dither.h"
#include "ui/model/image/ink.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_ROBOTS_ONE_TO_ONE = 2000,
    MODERATE_ROBOTS = 500,
    FEWEST_ROBOTS_FOR_SHADES = 1000,
    ROBOTS_FOR_SHADES = 5000,
};

static GfInk plane_of(const GfImage *image, GfTracing tracing)
{
    const guint8 *const planes[GF_TRACE_METHOD_COUNT] = {image->grey,       image->likeness,
                                                         image->grey,       image->detail.plane,
                                                         image->dark_parts, image->light_parts};
    return (GfInk){planes[tracing.method], image->width, image->height, tracing.threshold,
                   tracing.is_inverse};
}

static GfInk find_ink(const GfImage *image, GfTracing tracing)
{
    GfInk ink = plane_of(image, tracing);
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            if (gf_ink_at(&ink, x, y))
                ink.box = ink.count++ ? gf_box_include(ink.box, (GfPoint){x, y}) : (GfBox){{x, y}, {x, y}};
    return ink;
}

/* Text and scaled drawings are no pixel art, even where they happen to fit a grid. */
static GfPattern *find_cells(const GfImage *image, const GfInk *ink)
{
    return image->likeness ? gf_cells_find(ink) : NULL;
}

guint gf_image_count_pixels(const GfImage *image, GfTracing tracing)
{
    return find_ink(image, tracing).count;
}

guint gf_image_count_cells(const GfImage *image, GfTracing tracing)
{
    GfInk ink = find_ink(image, tracing);
    g_autoptr(GfPattern) cells = find_cells(image, &ink);
    return cells ? gf_pattern_count(cells) : 0;
}

guint gf_image_suggest_robots(const GfImage *image, GfTracing tracing)
{
    if (tracing.method == GF_TRACE_DITHER)
        return ROBOTS_FOR_SHADES;
    GfInk ink = find_ink(image, tracing);
    g_autoptr(GfPattern) cells = find_cells(image, &ink);
    if (cells)
        return gf_pattern_count(cells);
    if (ink.count > 0 &&
        (ink.count <= MOST_ROBOTS_ONE_TO_ONE ||
         (ink.count <= GF_MAX_ROBOTS && image->has_few_colours && gf_cells_are_pixels(&ink))))
        return ink.count;
    return MODERATE_ROBOTS;
}

GfTraceMethod gf_image_suggest_method(const GfImage *image, guint robots)
{
    if (image->detail.is_likelier)
        return GF_TRACE_DETAIL;
    GfTraceMethod method = image->has_background ? GF_TRACE_DIFFERENT : GF_TRACE_DARK;
    if (!image->is_shaded || robots < FEWEST_ROBOTS_FOR_SHADES)
        return method;
    /* Pixel art that was enlarged smoothly has all shades too. */
    return gf_image_count_cells(image, gf_image_suggest(image, method)) ? method : GF_TRACE_DITHER;
}

/* Tightly cropped ink also touches much of the rim, so it takes nearly all of it, and most of the picture. */
static gboolean has_dark_background(const GfImage *image, guint threshold)
{
    GfInk dark = find_ink(image, (GfTracing){threshold});
    int rim = 0;
    for (int x = 0; x < image->width; x++)
        rim += gf_ink_at(&dark, x, 0) + gf_ink_at(&dark, x, image->height - 1);
    for (int y = 0; y < image->height; y++)
        rim += gf_ink_at(&dark, 0, y) + gf_ink_at(&dark, image->width - 1, y);
    guint pixels = (guint)(image->width * image->height);
    return rim > 1.8 * (image->width + image->height) && 2 * dark.count > pixels && dark.count < pixels;
}

GfTracing gf_image_suggest(const GfImage *image, GfTraceMethod method)
{
    GfTracing tracing = {128, image->is_light_cutout && method == GF_TRACE_DITHER, 0, method};
    GfInk plane = plane_of(image, tracing);
    if (method != GF_TRACE_DITHER)
        tracing.threshold =
            method == GF_TRACE_DETAIL ? image->detail.threshold : gf_threshold_best(&plane, NULL, NULL);
    /* In smoothly enlarged pixel art a lone cell is faint, but no colour of its own. */
    if (method == GF_TRACE_DIFFERENT && image->likeness_threshold &&
        !(image->is_shaded && gf_image_count_cells(image, tracing)))
        tracing.threshold = image->likeness_threshold;
    if (method == GF_TRACE_DARK)
        tracing.is_inverse = has_dark_background(image, tracing.threshold);
    tracing.robots = gf_image_suggest_robots(image, tracing);
    return tracing;
}

typedef struct {
    GfPoint size;
    double cells_per_pixel;
    float *cover;
} Grid;

static void spread_pixel(Grid *grid, GfPoint pixel)
{
    double left = pixel.x * grid->cells_per_pixel;
    double top = pixel.y * grid->cells_per_pixel;
    double right = left + grid->cells_per_pixel;
    double bottom = top + grid->cells_per_pixel;
    for (int y = (int)top; y < bottom; y++)
        for (int x = (int)left; x < right; x++)
            grid->cover[y * grid->size.x + x] +=
                (float)((fmin(right, x + 1) - fmax(left, x)) * (fmin(bottom, y + 1) - fmax(top, y)));
}

/* The grid is scaled so that the ink's area is one cell for each robot. Taking the best-covered cells,
 * instead of those over some level, keeps thin lines and meets the count exactly. */
static GfPattern *scale_ink(const GfInk *ink, guint robots)
{
    double scale = sqrt((double)robots / ink->count);
    GfPoint span = gf_box_span(ink->box);
    Grid grid = {{(int)((span.x + 1) * scale) + 2, (int)((span.y + 1) * scale) + 2}, scale, NULL};
    if ((gint64)grid.size.x * grid.size.y > GF_IMAGE_MOST_CELLS)
        return NULL;
    g_autofree float *cover = g_new0(float, (gsize)grid.size.x *(gsize)grid.size.y);
    grid.cover = cover;
    for (int y = ink->box.low.y; y <= ink->box.high.y; y++)
        for (int x = ink->box.low.x; x <= ink->box.high.x; x++)
            if (gf_ink_at(ink, x, y))
                spread_pixel(&grid, gf_point_subtract((GfPoint){x, y}, ink->box.low));
    return gf_pick_densest(cover, grid.size, 0, robots);
}

static GfPattern *take_cells(const GfPattern *cells, GString *notes)
{
    GfPoint span = gf_box_span(gf_pattern_box(cells));
    gf_note(notes, _("The picture is taken for a grid of %d × %d cells, with a robot for each filled one."),
            span.x + 1, span.y + 1);
    return gf_pattern_place(cells, GF_IDENTITY, (GfPoint){0, 0});
}

static void note_detail(GfDetailKind kind, GString *notes)
{
    if (kind == GF_DETAIL_IN_A_SHAPE)
        gf_note(notes, _("The picture is one plain shape with detail inside, and only the detail is read."));
    else if (kind == GF_DETAIL_ON_A_BACKDROP)
        gf_note(notes, _("The grid or the chequers behind the picture are taken for its background."));
    else
        gf_note(notes, _("The picture has three greys, like a robot’s map, and only the darkest is read."));
}

GfPattern *gf_image_trace(const GfImage *image, GfTracing tracing, GString *notes, GError **error)
{
    GfPattern *pattern = NULL;
    if (tracing.method == GF_TRACE_DETAIL && !tracing.is_inverse)
        note_detail(image->detail.kind, notes);
    if (tracing.method == GF_TRACE_DITHER) {
        pattern = gf_dither(image, tracing.robots, tracing.threshold, tracing.is_inverse);
    } else {
        GfInk ink = find_ink(image, tracing);
        if (ink.count == 0) {
            gf_fail(error, GF_ERROR_INVALID, _("at this threshold the picture is blank"));
            return NULL;
        }
        g_autoptr(GfPattern) cells = find_cells(image, &ink);
        pattern = cells && gf_pattern_count(cells) == tracing.robots ? take_cells(cells, notes)
                                                                     : scale_ink(&ink, tracing.robots);
    }
    if (!pattern)
        gf_fail(error, GF_ERROR_LIMIT, _("the picture has too little ink for so many robots"));
    return pattern;
}

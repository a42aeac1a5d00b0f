#include "ui/model/image/backdrop.h"

enum {
    /* A grid has lines and the rows between them, and perhaps heavier lines and soft edges. */
    KINDS_OF_LINE = 6,
    FEWEST_REPEATS = 5,
    /* Marks in a line. */
    NEITHER = 2,
};

typedef struct {
    const GfPixels *pixels;
    GfBackground colours[2];
    guint8 *marks; /* for each pixel, the colour that it is nearer to */
} Pair;

/* From the nearest blend of the two, as soft edges and thin lines are such blends. */
static guint distance_from_blend(const Pair *pair, const guint8 *rgba, double *part)
{
    double along = 0;
    double length = 0;
    for (int channel = 0; channel < 3; channel++) {
        double step = pair->colours[1].rgb[channel] - pair->colours[0].rgb[channel];
        along += step * (rgba[channel] - pair->colours[0].rgb[channel]);
        length += step * step;
    }
    *part = CLAMP(along / length, 0, 1);
    GfBackground blend = {0};
    for (int channel = 0; channel < 3; channel++)
        blend.rgb[channel] = (guint8)(pair->colours[0].rgb[channel] * (1 - *part) +
                                      pair->colours[1].rgb[channel] * *part + 0.5);
    return gf_palette_distance(&blend, rgba);
}

static gboolean is_flat(const GfPixels *pixels, int x, int y)
{
    const guint8 *own = gf_pixels_at(pixels, x, y);
    GfBackground colour = {{own[0], own[1], own[2]}};
    for (int i = 0; i < 4; i++) {
        int across = x + (i == 0) - (i == 1);
        int down = y + (i == 2) - (i == 3);
        if (gf_palette_distance(&colour, gf_pixels_at(pixels, CLAMP(across, 0, pixels->width - 1),
                                                      CLAMP(down, 0, pixels->height - 1))) > GF_ALIKE / 4)
            return FALSE;
    }
    return TRUE;
}

/* An even area is a colour of its own, even if it lies between the two. */
static guint distance_at(const Pair *pair, int x, int y, double *part)
{
    const guint8 *rgba = gf_pixels_at(pair->pixels, x, y);
    guint nearest =
        MIN(gf_palette_distance(&pair->colours[0], rgba), gf_palette_distance(&pair->colours[1], rgba));
    guint from_blend = distance_from_blend(pair, rgba, part);
    return nearest > 2 * GF_ALIKE && from_blend < nearest && is_flat(pair->pixels, x, y) ? nearest
                                                                                         : from_blend;
}

typedef struct {
    guint8 *first;
    int length, step;
} Line;

static int count_repeats(Line line)
{
    int repeats = 0;
    for (int i = 0, last = 0; i < line.length; i++) {
        int mark = line.first[(gssize)i * line.step];
        repeats += mark == 1 && last == 0;
        last = mark == NEITHER ? last : mark;
    }
    return repeats;
}

/* Up to a share of the rarer colour, which may be thin lines. */
static gboolean are_alike(Line line, const guint8 *kind)
{
    int counts[2][2] = {{0}};
    for (int i = 0; i < line.length; i++) {
        int mark = line.first[(gssize)i * line.step];
        if (mark != NEITHER && kind[i] != NEITHER)
            counts[mark][kind[i]]++;
    }
    return counts[0][1] + counts[1][0] <=
           0.3 * MIN(counts[0][0], counts[1][1]) +
               0.02 * MAX(counts[0][0], counts[1][1]) * (MIN(counts[0][0], counts[1][1]) == 0);
}

/* Whether the rows, or the columns, are of a few kinds that go back and forth between the colours. */
static gboolean repeats_along(const Pair *pair, gboolean is_vertical)
{
    int width = pair->pixels->width;
    int lines = is_vertical ? width : pair->pixels->height;
    int length = is_vertical ? pair->pixels->height : width;
    g_autofree guint8 *kinds = g_malloc(KINDS_OF_LINE * (gsize)length);
    memset(kinds, NEITHER, KINDS_OF_LINE * (gsize)length);
    int seen = 0;
    int known = 0;
    int striped = 0;
    for (int n = 0; n < lines; n++) {
        Line line = {pair->marks + (gssize)n * (is_vertical ? 1 : width), length, is_vertical ? width : 1};
        guint8 *kind = kinds;
        while (kind < kinds + (gssize)KINDS_OF_LINE * length && !are_alike(line, kind))
            kind += length;
        gboolean is_known = kind < kinds + (gssize)KINDS_OF_LINE * length;
        gboolean has_marks = FALSE;
        for (int i = 0; i < length; i++) {
            guint8 mark = line.first[(gssize)i * line.step];
            has_marks |= mark != NEITHER;
            if (is_known && kind[i] == NEITHER)
                kind[i] = mark;
        }
        seen += has_marks;
        known += has_marks && is_known;
        striped += count_repeats(line) >= FEWEST_REPEATS;
    }
    return striped > 0.35 * seen && known > 0.8 * seen;
}

static gboolean try_pair(Pair *pair, const GfHull *area, guint8 *plane)
{
    const GfPixels *pixels = pair->pixels;
    gsize count = (gsize)pixels->width * (gsize)pixels->height;
    g_autofree guint8 *marks = g_malloc(count);
    pair->marks = memset(marks, NEITHER, count);
    memset(plane, 255, count);
    for (int y = 0; y < area->height; y++)
        for (int x = area->left[y]; x <= area->right[y]; x++) {
            double part = 0;
            guint distance = distance_at(pair, x, y, &part);
            plane[y * pixels->width + x] = (guint8)(255 - distance);
            marks[y * pixels->width + x] = distance > GF_ALIKE ? NEITHER : part > 0.5;
        }
    GfInk subject = {plane, pixels->width, pixels->height, 255 - 2 * GF_ALIKE};
    return gf_hull_count(area, &subject) > area->area / 1000 && gf_hull_rim_share(area, &subject) < 0.3 &&
           repeats_along(pair, FALSE) && repeats_along(pair, TRUE);
}

gboolean gf_backdrop_remove(const GfPixels *pixels, const GfHull *area, guint8 *plane)
{
    GfPalette palette = gf_palette_of(pixels, area, NULL);
    /* The subject may be the commonest colour, or commoner than the lines. */
    const guint pairs[][2] = {{0, 1}, {0, 2}, {0, 3}, {1, 2}};
    for (gsize i = 0; i < G_N_ELEMENTS(pairs) && palette.count > 2; i++) {
        Pair pair = {pixels, {palette.colours[pairs[i][0]], palette.colours[pairs[i][1]]}};
        if (pairs[i][1] < palette.count && palette.shares[pairs[i][0]] > 0.15 &&
            palette.shares[pairs[i][1]] > 0.005 && try_pair(&pair, area, plane))
            return TRUE;
    }
    return FALSE;
}

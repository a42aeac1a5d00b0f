#include "ui/model/image/cells.h"

#include <math.h>

enum {
    FEWEST_CELLS = 4,
    SMALLEST_DOT = 3,
};

/* Cells along one axis: the first begins at `start`, and each is `size` long and `pitch` from the next. */
typedef struct {
    double start, size, pitch;
    int count;
} Axis;

/* The ink's box, seen along one axis. */
typedef struct {
    int length;
    guint *edges; /* between each pixel and the one before it */
    guint *ink;
    guint inner_edges, inner_places;
} Profile;

static void profile_clear(Profile *profile)
{
    g_free(profile->edges);
    g_free(profile->ink);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Profile, profile_clear)

static Profile profile_of(const GfInk *ink, gboolean is_vertical)
{
    GfPoint span = gf_box_span(ink->box);
    int length = (is_vertical ? span.y : span.x) + 1;
    Profile profile = {length, g_new0(guint, (gsize)length), g_new0(guint, (gsize)length)};
    for (int y = ink->box.low.y; y <= ink->box.high.y; y++)
        for (int x = ink->box.low.x; x <= ink->box.high.x; x++) {
            int at = is_vertical ? y - ink->box.low.y : x - ink->box.low.x;
            gboolean is_ink = gf_ink_at(ink, x, y);
            profile.ink[at] += (guint)is_ink;
            profile.edges[at] += is_ink != gf_ink_at(ink, x - !is_vertical, y - is_vertical);
        }
    for (int at = 1; at < length; at++) {
        profile.inner_edges += profile.edges[at];
        profile.inner_places += profile.edges[at] > 0;
    }
    return profile;
}

/* How many pixels wide the step from paper to ink is, on average, beyond a sharp one. */
static double measure_blur(const GfInk *ink, guint edges)
{
    guint8 low = 255;
    guint8 high = 0;
    for (int i = 0; i < ink->width * ink->height; i++) {
        low = MIN(low, ink->plane[i]);
        high = MAX(high, ink->plane[i]);
    }
    int reach = MIN((int)ink->threshold - low, high - (int)ink->threshold) / 2;
    guint between = 0;
    for (int i = 0; i < ink->width * ink->height; i++)
        between += ABS(ink->plane[i] - (int)ink->threshold) < reach;
    return (double)between / edges;
}

static guint count_stray_edges(const Profile *profile, double pitch, double tolerance)
{
    guint strays = 0;
    for (int at = 1; at < profile->length; at++)
        if (profile->edges[at] > 0 && fabs(remainder(at, pitch)) > tolerance)
            strays += profile->edges[at];
    return strays;
}

/* The share of the middle of a cell that is ink. */
static double fill_of(const GfInk *ink, const Axis axes[2], int column, int row, double middle)
{
    double x = ink->box.low.x + axes[0].start + column * axes[0].pitch + axes[0].size / 2;
    double y = ink->box.low.y + axes[1].start + row * axes[1].pitch + axes[1].size / 2;
    double reach = fmax(axes[0].size * middle / 2 - 0.5, 0);
    guint filled = 0;
    guint all = 0;
    for (int j = (int)(y - reach); j <= (int)(y + reach); j++)
        for (int i = (int)(x - reach); i <= (int)(x + reach); i++, all++)
            filled += (guint)gf_ink_at(ink, i, j);
    return (double)filled / all;
}

/* NULL unless nearly every cell is plainly ink or plainly not. */
static GfPattern *sample(const GfInk *ink, const Axis axes[2], double middle)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    guint mixed = 0;
    for (int row = 0; row < axes[1].count; row++)
        for (int column = 0; column < axes[0].count; column++) {
            double fill = fill_of(ink, axes, column, row, middle);
            mixed += fill > 0.1 && fill < 0.9;
            if (fill > 0.5)
                g_array_append_vals(points, &(GfPoint){column, axes[1].count - 1 - row}, 1);
        }
    if (points->len < FEWEST_CELLS || points->len > GF_MAX_ROBOTS || mixed > points->len / 50)
        return NULL;
    return gf_pattern_new_from_array(points);
}

/* The coarsest grid of touching squares that the edges lie on. */
static GfPattern *find_squares(const GfInk *ink, const Profile profiles[2])
{
    guint edges = profiles[0].inner_edges + profiles[1].inner_edges;
    int longer = MAX(profiles[0].length, profiles[1].length);
    double blur =
        edges > 0 ? measure_blur(ink, edges + 2 * (guint)(profiles[0].length + profiles[1].length)) : 0;
    for (int count = 2; edges > 0 && 2 * count <= longer; count++) {
        double pitch = (double)longer / count;
        double tolerance = fmin(0.28 * pitch, 1 + fmin(0.02 * pitch, 1) + blur);
        Axis axes[2];
        guint strays = 0;
        guint misfits = 0;
        gboolean is_square = TRUE;
        for (int i = 0; i < 2; i++) {
            int cells = MAX((int)lround(profiles[i].length / pitch), 1);
            double own_pitch = (double)profiles[i].length / cells;
            axes[i] = (Axis){0, own_pitch, own_pitch, cells};
            is_square &= fabs(profiles[i].length - cells * pitch) <= 1.5 * tolerance;
            strays += count_stray_edges(&profiles[i], own_pitch, tolerance);
            misfits += count_stray_edges(&profiles[i], own_pitch, 0) + (own_pitch != pitch);
        }
        /* A few edges fit some fine grid by chance, unless they fit it exactly. */
        double chance =
            count * pow(2 * tolerance / pitch, profiles[0].inner_places + profiles[1].inner_places);
        /* Blur rounds corners off. */
        gboolean fits = misfits == 0 || (chance < 0.05 && strays <= edges * (blur > 1 ? 0.25 : 0.02));
        GfPattern *cells = is_square && fits ? sample(ink, axes, blur > 1 ? 0.2 : 0.4) : NULL;
        if (cells)
            return cells;
    }
    return NULL;
}

/* Stripes of ink that are equally wide, with the narrowest gap between two of them in `pitch`. */
static gboolean measure_stripes(const Profile *profile, Axis *axis)
{
    int narrowest = G_MAXINT;
    int widest = 0;
    axis->pitch = INFINITY;
    for (int at = 0, last = -1; at < profile->length; at++) {
        if (profile->ink[at] == 0)
            continue;
        int start = at;
        while (at < profile->length && profile->ink[at] > 0)
            at++;
        narrowest = MIN(narrowest, at - start);
        widest = MAX(widest, at - start);
        axis->pitch = last < 0 ? axis->pitch : fmin(axis->pitch, start - last);
        last = start;
    }
    axis->size = (narrowest + widest) / 2.0;
    return narrowest >= SMALLEST_DOT && widest - narrowest <= 1 + widest / 10;
}

/* Counts cells from stripe to stripe, so that a pitch which is a little off does not add up. */
static gboolean count_stripes(const Profile *profile, double pitch, Axis *axis)
{
    axis->count = 1;
    axis->pitch = pitch;
    for (int at = 1, last = 0; at < profile->length; at++) {
        if (profile->ink[at] == 0 || profile->ink[at - 1] > 0)
            continue;
        if (fabs(remainder(at - last, axis->pitch)) > 1 + 0.15 * pitch)
            return FALSE;
        axis->count += MAX((int)lround((at - last) / axis->pitch), 1);
        axis->pitch = (double)at / (axis->count - 1);
        last = at;
    }
    return TRUE;
}

/* Dots, or squares with grid lines between them. */
static GfPattern *find_dots(const GfInk *ink, const Profile profiles[2])
{
    Axis axes[2] = {{0}};
    if (!measure_stripes(&profiles[0], &axes[0]) || !measure_stripes(&profiles[1], &axes[1]))
        return NULL;
    double pitch = fmin(axes[0].pitch, axes[1].pitch);
    if (pitch > 1.7 * axes[0].size || fabs(axes[0].size - axes[1].size) > 1 + 0.1 * pitch ||
        !count_stripes(&profiles[0], pitch, &axes[0]) || !count_stripes(&profiles[1], pitch, &axes[1]))
        return NULL;
    return sample(ink, axes, 0.6);
}

GfPattern *gf_cells_find(const GfInk *ink)
{
    if (ink->count < FEWEST_CELLS)
        return NULL;
    g_auto(Profile) across = profile_of(ink, FALSE);
    g_auto(Profile) down = profile_of(ink, TRUE);
    const Profile profiles[2] = {across, down};
    GfPattern *dots = find_dots(ink, profiles);
    return dots ? dots : find_squares(ink, profiles);
}

gboolean gf_cells_are_pixels(const GfInk *ink)
{
    g_auto(Profile) across = profile_of(ink, FALSE);
    g_auto(Profile) down = profile_of(ink, TRUE);
    GfPoint span = gf_box_span(ink->box);
    return 4.0 * (across.inner_edges + down.inner_edges) > (span.x + 1.0) * (span.y + 1.0);
}

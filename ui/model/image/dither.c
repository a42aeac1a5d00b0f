#include "ui/model/image/dither.h"

#include <math.h>

static int densest_first(gconstpointer a, gconstpointer b, gpointer densities)
{
    float first = ((const float *)densities)[*(const int *)a];
    float second = ((const float *)densities)[*(const int *)b];
    return (first < second) - (first > second);
}

GfPattern *gf_pick_densest(const float *densities, GfPoint size, float least, guint count)
{
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
    for (int cell = 0; cell < size.x * size.y; cell++)
        if (densities[cell] > least)
            g_array_append_val(cells, cell);
    g_array_sort_with_data(cells, densest_first, (gpointer)densities);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    for (guint i = 0; i < MIN(count, cells->len); i++) {
        int cell = g_array_index(cells, int, i);
        g_array_append_vals(points, &(GfPoint){cell % size.x, cell / size.x}, 1);
    }
    g_autoptr(GfPattern) upside_down = gf_pattern_new_from_array(points);
    return gf_pattern_place(upside_down, GF_FLIP_Y, (GfPoint){0, 0});
}

typedef struct {
    int width, height;
    float *density;
} Grid;

/* For each level, the share of the tones from `low` to `high` that is lighter. No level counts for much, or
 * a plain background would take most of the range. */
static void rank_levels(const guint histogram[256], guint count, int low, int high, double ranks[256])
{
    double most = 3.0 * count / (high - low);
    double total = 0;
    for (int level = 255; level >= 0; level--) {
        if (level >= low && level < high)
            total += fmin((histogram[level] + histogram[level + 1]) / 2.0, most);
        ranks[level] = total;
    }
    for (int level = 0; level < 256; level++)
        ranks[level] /= fmax(total, 1);
}

/* The tones are stretched to the full range and spread halfway to an even histogram, as a grid has too few to
 * waste any. Returns their sum. */
static double choose_densities(const GfImage *image, guint threshold, gboolean is_inverse,
                               double densities[256])
{
    guint histogram[256] = {0};
    guint count = (guint)(image->width * image->height);
    for (guint i = 0; i < count; i++)
        histogram[image->grey[i]]++;
    int low = 0;
    int high = 255;
    for (guint below = histogram[low]; below <= count / 200; below += histogram[low])
        low++;
    for (guint above = histogram[high]; above <= count / 200; above += histogram[high])
        high--;
    if (low >= high) {
        low = 0;
        high = 255;
    }
    double ranks[256];
    rank_levels(histogram, count, low, high, ranks);
    double exponent = log(0.5) / log(1 - threshold / 256.0);
    double total = 0;
    for (int level = 0; level < 256; level++) {
        double darkness =
            pow((CLAMP((double)(high - level) / (high - low), 0, 1) + ranks[level]) / 2, exponent);
        densities[level] = is_inverse ? 1 - darkness : darkness;
        total += densities[level] * histogram[level];
    }
    return total;
}

static double mean_density(const GfImage *image, const double densities[256], const Grid *grid, int cell)
{
    gint64 column = cell % grid->width;
    gint64 row = cell / grid->width;
    gint64 left = column * image->width / grid->width;
    gint64 top = row * image->height / grid->height;
    gint64 right = MAX((column + 1) * image->width / grid->width, left + 1);
    gint64 bottom = MAX((row + 1) * image->height / grid->height, top + 1);
    double total = 0;
    for (gint64 y = top; y < bottom; y++)
        for (gint64 x = left; x < right; x++)
            total += densities[image->grey[y * image->width + x]];
    return total / (double)((right - left) * (bottom - top));
}

/* Floyd and Steinberg's method, in rows of alternating direction. Each cell is left with the value that it
 * had when it was rounded. */
static void diffuse(Grid *grid)
{
    static const struct {
        int ahead, down;
        double share;
    } neighbours[] = {{1, 0, 7 / 16.0}, {-1, 1, 3 / 16.0}, {0, 1, 5 / 16.0}, {1, 1, 1 / 16.0}};
    for (int y = 0; y < grid->height; y++)
        for (int i = 0; i < grid->width; i++) {
            int direction = y % 2 ? -1 : 1;
            int x = y % 2 ? grid->width - 1 - i : i;
            double value = grid->density[y * grid->width + x];
            for (gsize n = 0; n < G_N_ELEMENTS(neighbours); n++) {
                GfPoint to = {x + direction * neighbours[n].ahead, y + neighbours[n].down};
                if (to.x >= 0 && to.x < grid->width && to.y < grid->height)
                    grid->density[to.y * grid->width + to.x] +=
                        (float)((value - (value >= 0.5)) * neighbours[n].share);
            }
        }
}

GfPattern *gf_dither(const GfImage *image, guint robots, guint threshold, gboolean is_inverse)
{
    double densities[256];
    double ink = choose_densities(image, threshold, is_inverse, densities);
    double scale = sqrt(robots / fmax(ink, 1e-9));
    if (ceil(image->width * scale) * ceil(image->height * scale) > GF_IMAGE_MOST_CELLS / 4.0)
        return NULL;
    Grid grid = {(int)ceil(image->width * scale), (int)ceil(image->height * scale)};
    int count = grid.width * grid.height;
    g_autofree float *density = g_new0(float, (gsize)count);
    grid.density = density;
    double total = 0;
    for (int cell = 0; cell < count; cell++)
        total += density[cell] = (float)mean_density(image, densities, &grid, cell);
    for (int cell = 0; cell < count && total > 0; cell++)
        density[cell] *= (float)(robots / total);
    diffuse(&grid);
    /* Rounding gives nearly the wanted number. Taking the densest cells differs from it only in those that
     * were closest to the other side. */
    return gf_pick_densest(density, (GfPoint){grid.width, grid.height}, -INFINITY, robots);
}

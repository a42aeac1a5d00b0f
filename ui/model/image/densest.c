#include "ui/model/image/densest.h"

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

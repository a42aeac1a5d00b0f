#include "ui/model/image/outline.h"

#include <math.h>

static GfOutline empty_outline(int height)
{
    GfOutline outline = {height, g_new0(int, (guint)height), g_new(int, (guint)height)};
    for (int y = 0; y < height; y++)
        outline.right[y] = -1;
    return outline;
}

static GfOutline measured(GfOutline outline)
{
    for (int y = 0; y < outline.height; y++)
        outline.area += (guint)MAX(outline.right[y] - outline.left[y] + 1, 0);
    return outline;
}

GfOutline gf_outline_of_picture(int width, int height)
{
    GfOutline outline = empty_outline(height);
    for (int y = 0; y < height; y++)
        outline.right[y] = width - 1;
    return measured(outline);
}

/* Stretches a string past the ends of the rows: `side` is −1 at the left, and 1 at the right. The points have
 * the outermost pixel of each row that has any. */
static void stretch_string(GArray *ends, int side, int *edge)
{
    GfPoint *pins = (GfPoint *)(gpointer)ends->data;
    guint count = 0;
    for (guint i = 0; i < ends->len; i++) {
        GfPoint next = pins[i];
        for (; count >= 2; count--) {
            GfPoint last = gf_point_subtract(pins[count - 1], pins[count - 2]);
            GfPoint reach = gf_point_subtract(next, pins[count - 2]);
            if (side * ((gint64)last.x * reach.y - (gint64)reach.x * last.y) > 0)
                break;
        }
        pins[count++] = next;
    }
    for (guint i = 0; i < count; i++) {
        edge[pins[i].y] = pins[i].x;
        for (int y = pins[i].y + 1; i + 1 < count && y < pins[i + 1].y; y++) {
            double x = pins[i].x +
                       (double)(pins[i + 1].x - pins[i].x) * (y - pins[i].y) / (pins[i + 1].y - pins[i].y);
            edge[y] = (int)(side > 0 ? floor(x) : ceil(x));
        }
    }
}

GfOutline gf_outline_round(const GfInk *ink)
{
    g_autoptr(GArray) lefts = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    g_autoptr(GArray) rights = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    for (int y = 0; y < ink->height; y++) {
        GfPoint left = {0, y};
        GfPoint right = {ink->width - 1, y};
        while (left.x <= right.x && !gf_ink_at(ink, left.x, y))
            left.x++;
        while (right.x > left.x && !gf_ink_at(ink, right.x, y))
            right.x--;
        if (left.x <= right.x) {
            g_array_append_val(lefts, left);
            g_array_append_val(rights, right);
        }
    }
    GfOutline outline = empty_outline(ink->height);
    stretch_string(lefts, -1, outline.left);
    stretch_string(rights, 1, outline.right);
    return measured(outline);
}

/* It is convex, so the rows at the two ends of a reach are the narrowest. */
GfOutline gf_outline_shrink(const GfOutline *outline, int depth)
{
    GfOutline inner = empty_outline(outline->height);
    for (int y = depth; y + depth < outline->height; y++) {
        inner.left[y] = MAX(outline->left[y - depth], outline->left[y + depth]) + depth;
        inner.right[y] = MIN(outline->right[y - depth], outline->right[y + depth]) - depth;
    }
    return measured(inner);
}

void gf_outline_clear(GfOutline *outline)
{
    g_clear_pointer(&outline->left, g_free);
    g_clear_pointer(&outline->right, g_free);
}

guint gf_outline_count(const GfOutline *outline, const GfInk *ink)
{
    guint count = 0;
    for (int y = 0; y < outline->height; y++)
        for (int x = outline->left[y]; x <= outline->right[y]; x++)
            count += (guint)gf_ink_at(ink, x, y);
    return count;
}

double gf_outline_rim_share(const GfOutline *outline, const GfInk *ink)
{
    g_auto(GfOutline) inner = gf_outline_shrink(outline, 1);
    return (double)(gf_outline_count(outline, ink) - gf_outline_count(&inner, ink)) /
           MAX(outline->area - inner.area, 1);
}

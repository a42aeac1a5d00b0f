#include "core/io/patterns/picture.h"

gboolean gf_picture_read(char *text, GfPoint corner, GfCollector *collector, GError **error)
{
    GfPoint left = corner;
    for (const char *at = g_strchomp(text); *at; at++)
        left.y += *at == '\n';
    for (char *row = NULL; (row = gf_collector_next_line(collector, &text)); left.y--)
        if (!gf_collector_add_row(collector, g_strchomp(row), left, "#", error))
            return FALSE;
    return TRUE;
}

char *gf_picture_format(const GfPattern *pattern)
{
    GfBox box = gf_pattern_box(pattern);
    gsize stride = (gsize)gf_box_span(box).x + 2;
    gsize rows = (gsize)gf_box_span(box).y + 1;
    char *text = g_strnfill(stride * rows, '.');
    for (gsize row = 1; row <= rows; row++)
        text[row * stride - 1] = '\n';
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        GfPoint point = gf_pattern_points(pattern)[i];
        text[(gsize)(box.high.y - point.y) * stride + (gsize)(point.x - box.low.x)] = '#';
    }
    return text;
}

gint64 gf_picture_area(const GfPattern *pattern)
{
    GfPoint span = gf_box_span(gf_pattern_box(pattern));
    return (span.x + (gint64)1) * (span.y + 1);
}

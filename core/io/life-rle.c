#include "core/io/life.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

enum {
    /* The format's own limit for writers. */
    LONGEST_LINE = 70,
    LONGEST_RUN = 2 * GF_MAX_COORDINATE + 1,
};

/* Reading begins in the top-left corner of the allowed area, so that any pattern that fits can be read. */
typedef struct {
    gint64 x, y;
    gint64 run; /* may be spread over two lines */
    gboolean has_run, has_ended, has_begun;
} Pen;

gboolean gf_rle_is_header(const char *line)
{
    line += strspn(line, " \t");
    return g_ascii_tolower(*line) == 'x' && line[1 + strspn(line + 1, " \t")] == '=';
}

/* The format asks two-state readers to take every letter but b for a living cell. Files with many states
 * write '.' for a dead one, and put p to y before a capital to make one state of the two. */
static gboolean read_tag(Pen *pen, const char *at, GfCollector *collector, GError **error)
{
    if (*at >= 'p' && *at <= 'y' && at[1] >= 'A' && at[1] <= 'X')
        return TRUE;
    gint64 run = pen->has_run ? pen->run : 1;
    pen->run = pen->has_run = 0;
    if (*at == '!') {
        pen->has_ended = TRUE;
    } else if (*at == '$') {
        pen->x = -GF_MAX_COORDINATE;
        pen->y -= run;
    } else if (*at == 'b' || *at == '.') {
        pen->x += run;
    } else if (g_ascii_isalpha(*at)) {
        for (; run > 0; run--)
            if (!gf_collector_add(collector, pen->x++, pen->y, error))
                return FALSE;
    } else {
        g_autofree char *shown = gf_excerpt(at);
        return gf_fail(error, GF_ERROR_INVALID,
                       _("RLE has only numbers, letters, “$” and “!”, but here is “%s”"), shown);
    }
    return TRUE;
}

static gboolean read_runs(Pen *pen, const char *line, GfCollector *collector, GError **error)
{
    for (const char *at = line; *at && !pen->has_ended; at++) {
        collector->place.column = (guint)(at - line) + 1;
        if (g_ascii_isspace(*at))
            continue;
        pen->has_begun = TRUE;
        if (g_ascii_isdigit(*at)) {
            pen->run = pen->run * 10 + g_ascii_digit_value(*at);
            pen->has_run = TRUE;
        } else if (!read_tag(pen, at, collector, error)) {
            return FALSE;
        }
        if (pen->run > LONGEST_RUN)
            return gf_fail(error, GF_ERROR_LIMIT,
                           _("this run is longer than the limit of ±1,000,000 on coordinates allows"));
    }
    return TRUE;
}

gboolean gf_rle_read(char *text, GfCollector *collector, GError **error)
{
    Pen pen = {-GF_MAX_COORDINATE, GF_MAX_COORDINATE};
    for (char *line = NULL; !pen.has_ended && (line = gf_collector_next_line(collector, &text));) {
        gboolean is_skipped = line[strspn(line, " \t")] == '#' || (!pen.has_begun && gf_rle_is_header(line));
        if (!is_skipped && !read_runs(&pen, line, collector, error))
            return FALSE;
    }
    /* Without this, a download that broke off would pass for a smaller pattern. */
    return pen.has_ended ||
           gf_fail(error, GF_ERROR_INVALID, _("the RLE stops before its closing “!”; is it cut short?"));
}

static void append_run(GString *rle, gsize *line_start, int run, char tag)
{
    char item[16];
    if (run == 0)
        return;
    int length =
        run == 1 ? g_snprintf(item, sizeof item, "%c", tag) : g_snprintf(item, sizeof item, "%d%c", run, tag);
    if (rle->len - *line_start + (gsize)length > LONGEST_LINE)
        *line_start = g_string_append_c(rle, '\n')->len;
    g_string_append(rle, item);
}

char *gf_rle_format(const GfPattern *pattern)
{
    g_autoptr(GfPattern) top_first = gf_pattern_place(pattern, GF_FLIP_Y, (GfPoint){0, 0});
    const GfPoint *points = gf_pattern_points(top_first);
    guint count = gf_pattern_count(top_first);
    GfPoint size = gf_point_add(gf_pattern_box(top_first).high, (GfPoint){count > 0, count > 0});
    GString *rle = g_string_new(NULL);
    g_string_append_printf(rle, "x = %d, y = %d, rule = B3/S23\n", size.x, size.y);

    gsize line_start = rle->len;
    GfPoint pen = {0, 0};
    for (guint first = 0, end = 0; first < count; first = end) {
        for (end = first + 1;
             end < count && gf_point_equal(points[end], (GfPoint){points[end - 1].x + 1, points[first].y});)
            end++;
        append_run(rle, &line_start, points[first].y - pen.y, '$');
        append_run(rle, &line_start, points[first].x - (points[first].y == pen.y ? pen.x : 0), 'b');
        append_run(rle, &line_start, (int)(end - first), 'o');
        pen = (GfPoint){points[end - 1].x + 1, points[first].y};
    }
    append_run(rle, &line_start, 1, '!');
    return g_string_free(g_string_append_c(rle, '\n'), FALSE);
}

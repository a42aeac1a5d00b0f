/* Plaintext (.cells), Life 1.05 and Life 1.06. */
#include "core/io/patterns/readers.h"

#include <glib/gi18n-lib.h>

/* An empty line is an empty row here, unlike in the other two. */
gboolean gf_cells_read(char *text, GfCollector *collector, GError **error)
{
    GfPoint left = GF_TOP_LEFT;
    for (char *line = NULL; (line = gf_collector_next_line(collector, &text));) {
        if (*line == '!')
            continue;
        if (!gf_collector_add_row(collector, g_strchomp(line), left, "Oo*", error))
            return FALSE;
        left.y--;
    }
    return TRUE;
}

static gboolean read_pair(char *text, gint64 *x, gint64 *y, GError **error)
{
    text = g_strstrip(text);
    char *gap = text + strcspn(text, " \t");
    if (*gap == '\0')
        return gf_fail(error, GF_ERROR_INVALID, _("two numbers belong here: x, a space and y"));
    *gap = '\0';
    return gf_parse_coordinate(text, x, error) && gf_parse_coordinate(gap + 1, y, error);
}

gboolean gf_life_105_read(char *text, GfCollector *collector, GError **error)
{
    gint64 x = 0;
    gint64 y = 0;
    for (char *line = NULL; (line = gf_collector_next_line(collector, &text));) {
        gboolean begins_block = line[0] == '#' && g_ascii_toupper(line[1]) == 'P';
        gboolean is_bare = begins_block && *g_strstrip(line + 2) == '\0';
        /* A first block needs no place. A later one would lie on top of it. */
        if (begins_block && !(is_bare && collector->points->len == 0) && !read_pair(line + 2, &x, &y, error))
            return FALSE;
        if (line[0] == '#' || *g_strchomp(line) == '\0')
            continue;
        if (!gf_collector_add_row(collector, line, (GfPoint){(int)x, (int)-y++}, "*Oo", error))
            return FALSE;
    }
    return TRUE;
}

gboolean gf_life_106_read(char *text, GfCollector *collector, GError **error)
{
    for (char *line = NULL; (line = gf_collector_next_line(collector, &text));) {
        gint64 x = 0;
        gint64 y = 0;
        if (*g_strstrip(line) == '#' || *line == '\0')
            continue;
        if (!read_pair(line, &x, &y, error) || !gf_collector_add(collector, x, -y, error))
            return FALSE;
    }
    return TRUE;
}

#include "core/io/patterns/readers.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

/* S is swamp, and the maps of warehouses mark their stations with S, E, e and r. */
#define OPEN_GROUND ".GSEer"

static gboolean begins_with_word(const char *line, const char *word)
{
    return g_ascii_strncasecmp(line, word, strlen(word)) == 0 && strchr(" \t", line[strlen(word)]);
}

gboolean gf_obstacle_map_begins(const char *text, const char *name)
{
    const char *second = text + strcspn(text, "\n");
    second += strspn(second, " \t\n");
    return (begins_with_word(text, "type") || begins_with_word(text, "height") ||
            begins_with_word(text, "width")) &&
           (begins_with_word(second, "height") || begins_with_word(second, "width")) &&
           (begins_with_word(text, "type") || strstr(second, "\nmap"));
}

static gboolean read_header(char **text, guint64 *width, guint64 *height, GfCollector *collector,
                            GError **error)
{
    for (char *line = NULL; (line = gf_collector_next_line(collector, text));) {
        const char *value = g_strstrip(line) + strcspn(line, " \t");
        if ((begins_with_word(line, "height") &&
             !gf_parse_unsigned(value, "height", 1, 2 * GF_MAX_COORDINATE + 1, height, error)) ||
            (begins_with_word(line, "width") &&
             !gf_parse_unsigned(value, "width", 1, 2 * GF_MAX_COORDINATE + 1, width, error)))
            return FALSE;
        if (begins_with_word(line, "map") && *width > 0 && *height > 0)
            return TRUE;
    }
    return gf_fail(error, GF_ERROR_INVALID,
                   _("a map needs the lines “height”, “width” and “map” above its rows"));
}

static gboolean read_row(const char *line, guint64 row, GfCollector *collector, GError **error)
{
    for (guint x = 0; line[x]; x++) {
        collector->location.column = x + 1;
        if (!strchr("@OTW#" OPEN_GROUND, line[x])) {
            g_autofree char *letter = g_utf8_substring(line + x, 0, 1);
            g_autofree char *shown = gf_excerpt(letter);
            return gf_fail(
                error, GF_ERROR_INVALID,
                _("a map has “@”, “O”, “T” or “W” for an obstacle and “.”, “G”, “S” or “E” for open "
                  "ground, but here is “%s”"),
                shown);
        }
        if (!strchr(OPEN_GROUND, line[x]) && !gf_collector_add_cell(collector, x, (gint64)row, error))
            return FALSE;
    }
    return TRUE;
}

gboolean gf_obstacle_map_read(char *text, GfCollector *collector, GError **error)
{
    guint64 width = 0;
    guint64 height = 0;
    guint64 rows = 0;
    gboolean fits = TRUE;
    if (!read_header(&text, &width, &height, collector, error))
        return FALSE;
    for (char *line = NULL; fits && (line = gf_collector_next_line(collector, &text));) {
        if (*g_strstrip(line) == '\0')
            continue;
        if (!read_row(line, rows++, collector, error))
            return FALSE;
        fits = strlen(line) == width && rows <= height;
    }
    if (!fits || rows != height)
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("the header promises %u rows of %u cells, which the map does not have; is it cut short?"),
            (guint)height, (guint)width);
    gf_note(collector->notes, _("Each obstacle of the map becomes a robot, and open ground stays empty."));
    return TRUE;
}

/* Moving AI's .scen files. Each row is an agent: bucket, map, width, height, start x, start y, goal x, goal y
 * and length. Their y grows downward, and is turned upward within the map's height. */
#include "core/io/patterns/readers.h"

#include "core/io/files/file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/reading/csv.h"
#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>

/* The cells after the map's name. They are found from the row's end, as the name may have spaces in it. */
enum {
    WIDTH,
    HEIGHT,
    START_X,
    START_Y,
    GOAL_X,
    GOAL_Y,
    LENGTH,
    NUMBER_COUNT,
};

gboolean gf_agent_list_begins(const char *text, const char *name)
{
    g_autofree char *head = g_strndup(text, 1000);
    /* A table may be titled "version 1" too, but it has no name of a map. */
    return g_regex_match_simple(gf_path_has_extension(name, GF_AGENT_LIST_EXTENSIONS)
                                    ? "(?m)^\\W*(version[\\s,;\"]+\\d|\\d+\"?[\\t,; "
                                      "][^\\n]*[a-z][^\\n]*([\\t,; ]+\"?\\d[\\d.]*\"?){7})"
                                    : "^\\W*version[\\s,;\"]+\\d[\\d.]*\\W+\\d+\"?[\\t,; ][^\\n]*\\.map\\b",
                                head, G_REGEX_RAW | G_REGEX_CASELESS, 0);
}

static gboolean read_agent(const GfCsv *row, GfCollector *collector, GError **error)
{
    guint count = row->count;
    while (!*row->cells[count - 1].text)
        count--;
    collector->location = row->location;
    if (count < 2 + NUMBER_COUNT || gf_is_number(row->cells[count - NUMBER_COUNT - 1].text, NULL))
        return gf_fail(error, GF_ERROR_INVALID,
                       _("an agent has nine values: bucket, map, width, height, start x and y, goal x and y, "
                         "and length"));
    const GfCsvCell *cells = row->cells + count - NUMBER_COUNT;
    gint64 numbers[LENGTH];
    for (int i = 0; i < LENGTH; i++) {
        collector->location = cells[i].location;
        if (!gf_read_whole_number(cells[i].text, FALSE, &numbers[i], error))
            return FALSE;
        if (i >= START_X && (numbers[i] < 0 || numbers[i] >= numbers[i % 2 == START_X % 2 ? WIDTH : HEIGHT]))
            return gf_fail(error, GF_ERROR_INVALID, _("this place is outside the map, which is %d by %d"),
                           (int)numbers[WIDTH], (int)numbers[HEIGHT]);
    }
    int x = collector->options->takes_starts ? START_X : GOAL_X;
    collector->location = cells[x].location;
    return gf_collector_add(collector, numbers[x], numbers[HEIGHT] - 1 - numbers[x + 1], error);
}

gboolean gf_agent_list_read(char *text, GfCollector *collector, GError **error)
{
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, GF_CSV_ANY_SEPARATOR);
    while (gf_csv_next(&row)) {
        gboolean is_title = collector->points->len == 0 && gf_csv_count_numbers(&row) < 2;
        if (!is_title && *row.source != '#' && gf_csv_count_filled(&row) > 0 &&
            !read_agent(&row, collector, error))
            return FALSE;
    }
    if (!gf_csv_check_end(&row, &collector->location, error))
        return FALSE;
    /* The lists for one agent at a time use places again and again. */
    if (!gf_collector_check_repeats(collector, NULL))
        gf_note(collector->notes, _("A place that several agents share is read once."));
    collector->keeps_place = TRUE;
    return TRUE;
}

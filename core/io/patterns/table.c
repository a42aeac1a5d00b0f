#include "core/io/patterns/readers.h"

#include "core/io/patterns/table.h"

typedef struct {
    GfCollector collector;
    GfTableFit fit;
    GError *error;
} Attempt;

static void attempt_clear(Attempt *attempt)
{
    g_string_free(attempt->collector.notes, TRUE);
    gf_collector_clear(&attempt->collector);
    g_clear_error(&attempt->error);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Attempt, attempt_clear)

static Attempt try_guess(GfTableGuess guess, const char *text, const GfReadOptions *options)
{
    Attempt attempt = {0};
    gf_collector_init(&attempt.collector);
    attempt.collector.options = options;
    attempt.collector.notes = g_string_new(NULL);
    gf_table_read(text, guess, &attempt.collector, &attempt.fit, &attempt.error);
    return attempt;
}

static gboolean is_better(const Attempt *other, const Attempt *best)
{
    guint points = other->collector.points->len;
    if (other->error || points == 0)
        return FALSE;
    return best->error || points > best->collector.points->len ||
           (other->fit.has_axis_names && other->fit.is_as_wide_as_header && !best->fit.has_axis_names);
}

static void keep_the_better(Attempt *best, GfTableGuess guess, const char *text)
{
    g_auto(Attempt) other = try_guess(guess, text, best->collector.options);
    if (!is_better(&other, best))
        return;
    Attempt worse = *best;
    *best = other;
    other = worse;
}

/* One separator for the whole file comes first, as only that leaves the others free for use within cells. */
gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error)
{
    char separator = gf_csv_choose_separator(text, gf_table_names_axes);
    g_auto(Attempt) best = try_guess((GfTableGuess){separator}, text, collector->options);
    if (best.error && best.fit.has_row_names)
        keep_the_better(&best, (GfTableGuess){separator, .doubts_row_names = TRUE}, text);
    if (best.error ? best.error->code != GF_ERROR_LIMIT : !best.fit.has_axis_names || best.fit.has_footer)
        keep_the_better(&best, (GfTableGuess){GF_CSV_ANY_SEPARATOR}, text);

    GfCollector empty = *collector;
    *collector = best.collector;
    collector->notes = g_string_append(empty.notes, best.collector.notes->str);
    empty.notes = best.collector.notes;
    best.collector = empty;
    if (!best.error)
        return TRUE;
    g_propagate_error(error, g_steal_pointer(&best.error));
    return FALSE;
}

char *gf_point_csv_format(const GfPattern *pattern)
{
    GString *csv = g_string_new(GF_OWN_TABLE_HEADER);
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        g_string_append_printf(csv, "%d,%d\n", gf_pattern_points(pattern)[i].x,
                               gf_pattern_points(pattern)[i].y);
    return g_string_free(csv, FALSE);
}

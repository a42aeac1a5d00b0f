#include "core/io/sweep-csv.h"

#include "core/base/words.h"
#include "core/io/collector.h"
#include "core/io/csv.h"
#include "core/io/text-file.h"

#include <glib/gi18n-lib.h>
#include <inttypes.h>

enum {
    FAMILY,
    ALGORITHM,
    SCHEDULER,
    OUTCOME,
    ROBOTS,
    SEED,
    D_PRIME,
    MOVES,
    MAX_ROBOT_MOVES,
    EPOCHS,
    ACTIVATIONS,
    COLUMN_COUNT,
};

static const char *const columns[COLUMN_COUNT + 1] = {
    "family",  "algorithm", "scheduler",       "outcome", "robots",      "seed",
    "d_prime", "moves",     "max_robot_moves", "epochs",  "activations",
};

char *gf_sweep_csv_format(const GfSweepRow *rows, guint count)
{
    g_autofree char *header = g_strjoinv(",", (char **)columns);
    GString *csv = g_string_append_c(g_string_new(header), '\n');
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        if (!gf_sweep_row_has_ended(row))
            continue;
        g_string_append_printf(csv, "%s,%s,%s,%s,%u,%" PRIu64 ",%u,", gf_family_names[row->family],
                               row->algorithm->name, gf_policy_name(row->policy),
                               gf_outcome_name(row->outcome), row->robots, row->seed, row->d_prime);
        g_string_append_printf(csv, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64 "\n", row->moves,
                               row->max_robot_moves, row->epochs, row->activations);
    }
    return g_string_free(csv, FALSE);
}

static gboolean read_names(const GfCsvRow *cells, GfSweepRow *row, GError **error)
{
    const char *outcomes[GF_OUTCOME_RUNAWAY + 1] = {NULL};
    for (GfOutcome outcome = GF_OUTCOME_FORMED; outcome <= GF_OUTCOME_RUNAWAY; outcome++)
        outcomes[outcome - GF_OUTCOME_FORMED] = gf_outcome_name(outcome);
    int family = gf_names_find(gf_family_names, cells->cells[FAMILY], _("family"), error);
    int outcome = family < 0 ? -1 : gf_names_find(outcomes, cells->cells[OUTCOME], _("outcome"), error);
    if (outcome < 0)
        return FALSE;
    row->family = (GfFamily)family;
    row->outcome = (GfOutcome)(GF_OUTCOME_FORMED + outcome);
    row->algorithm = gf_algorithm_find(cells->cells[ALGORITHM], error);
    return row->algorithm && gf_policy_find(cells->cells[SCHEDULER], &row->policy, error);
}

static gboolean read_row(const GfCsvRow *cells, GArray *rows, GError **error)
{
    if (cells->count != COLUMN_COUNT)
        return gf_fail(error, GF_ERROR_INVALID, _("a row of a sweep has %d cells, but this one has %u"),
                       COLUMN_COUNT, cells->count);
    guint64 numbers[COLUMN_COUNT] = {0};
    for (int column = ROBOTS; column < COLUMN_COUNT; column++) {
        gboolean is_size = column == ROBOTS || column == D_PRIME;
        if (!gf_parse_unsigned(cells->cells[column], columns[column], is_size ? 1 : 0,
                               is_size ? G_MAXINT : G_MAXUINT64, &numbers[column], error))
            return FALSE;
    }
    GfSweepRow row = {
        .robots = (guint)numbers[ROBOTS],
        .seed = numbers[SEED],
        .d_prime = (guint)numbers[D_PRIME],
        .moves = numbers[MOVES],
        .max_robot_moves = numbers[MAX_ROBOT_MOVES],
        .epochs = numbers[EPOCHS],
        .activations = numbers[ACTIVATIONS],
    };
    return read_names(cells, &row, error) && g_array_append_val(rows, row);
}

/* Cells are read by position, so columns that a spreadsheet has moved must not pass. */
static gboolean check_header(const GfCsvRow *cells, GError **error)
{
    for (int column = 0; column < COLUMN_COUNT; column++)
        if (gf_csv_find(cells, columns[column]) != column)
            return gf_fail(error, GF_ERROR_INVALID, _("column %d of a sweep must be “%s”"), column + 1,
                           columns[column]);
    return TRUE;
}

gboolean gf_sweep_csv_load(const char *path, GArray *rows, GError **error)
{
    g_autofree char *text = gf_text_file_read(path, GF_WORDS_ARE_SKIPPED, error);
    GfCollector lines = {0};
    GfCsvRow cells;
    for (char *rest = text, *line = NULL; text && (line = gf_collector_next_line(&lines, &rest));) {
        if (line[strspn(line, ",; \t")] == '\0')
            continue;
        gf_csv_split(line, &cells);
        if (gf_csv_find(&cells, columns[FAMILY]) >= 0 ? check_header(&cells, error)
                                                      : read_row(&cells, rows, error))
            continue;
        gf_blame(lines.place, error);
        gf_prefix_error_with_path(error, path);
        return FALSE;
    }
    return text != NULL;
}

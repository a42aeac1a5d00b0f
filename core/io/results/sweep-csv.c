#include "core/io/results/sweep-csv.h"

#include "core/base/words.h"
#include "core/io/files/text-file.h"
#include "core/io/reading/csv.h"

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
    /* Programs may read the columns above by position, so these two are there only on demand. */
    D,
    MOVES_FLOOR,
    COLUMN_COUNT,
};

static const char *const columns[COLUMN_COUNT + 1] = {
    "family", "algorithm",       "scheduler", "outcome",     "robots", "seed",        "d_prime",
    "moves",  "max_robot_moves", "epochs",    "activations", "d",      "moves_floor",
};

char *gf_sweep_csv_format(const GfSweepRow *rows, guint count, gboolean has_all_columns)
{
    GString *csv = g_string_new(columns[0]);
    for (int column = 1; column < (has_all_columns ? COLUMN_COUNT : D); column++)
        g_string_append_printf(csv, ",%s", columns[column]);
    g_string_append_c(csv, '\n');
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        if (!gf_sweep_row_has_ended(row))
            continue;
        g_string_append_printf(csv, "%s,%s,%s,%s,%u,%" PRIu64 ",%u,", gf_family_names[row->family],
                               row->algorithm->name, gf_policy_name(row->policy),
                               gf_outcome_name(row->outcome), row->robots, row->seed, row->d_prime);
        g_string_append_printf(csv, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64, row->moves,
                               row->max_robot_moves, row->epochs, row->activations);
        if (has_all_columns && row->d > 0)
            g_string_append_printf(csv, ",%u,%" PRIu64, row->d, row->moves_floor);
        g_string_append(csv, has_all_columns && row->d == 0 ? ",,\n" : "\n");
    }
    return g_string_free(csv, FALSE);
}

/* A table outlives the scripts that it measured, so a name that is not built in stands for itself. */
static const GfAlgorithm *find_algorithm(const char *name, GError **error)
{
    static GHashTable *others;
    static GMutex lock;
    const GfAlgorithm *algorithm = gf_algorithm_find(name, NULL);
    if (algorithm || !gf_is_algorithm_name(name))
        return gf_algorithm_find(name, error);
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    others = others ? others : g_hash_table_new(g_str_hash, g_str_equal);
    if (!g_hash_table_contains(others, name)) {
        char *copy = g_strdup(name);
        g_hash_table_insert(others, copy, g_memdup2(&(GfAlgorithm){copy, copy}, sizeof(GfAlgorithm)));
    }
    return g_hash_table_lookup(others, name);
}

static gboolean read_names(const GfCsv *cells, GfSweepRow *row, GError **error)
{
    const char *outcomes[GF_OUTCOME_RUNAWAY + 1] = {NULL};
    for (GfOutcome outcome = GF_OUTCOME_FORMED; outcome <= GF_OUTCOME_RUNAWAY; outcome++)
        outcomes[outcome - GF_OUTCOME_FORMED] = gf_outcome_name(outcome);
    int family = gf_names_find(gf_family_names, cells->cells[FAMILY].text, _("family"), error);
    int outcome = family < 0 ? -1 : gf_names_find(outcomes, cells->cells[OUTCOME].text, _("outcome"), error);
    if (outcome < 0)
        return FALSE;
    row->family = (GfFamily)family;
    row->outcome = (GfOutcome)(GF_OUTCOME_FORMED + outcome);
    row->algorithm = find_algorithm(cells->cells[ALGORITHM].text, error);
    return row->algorithm && gf_policy_find(cells->cells[SCHEDULER].text, &row->policy, error);
}

static gboolean read_row(const GfCsv *cells, GArray *rows, GError **error)
{
    if (cells->count != D && cells->count != COLUMN_COUNT)
        return gf_fail(error, GF_ERROR_INVALID, _("a row of a sweep has %d or %d cells, but this one has %u"),
                       D, COLUMN_COUNT, cells->count);
    gboolean has_d = cells->count == COLUMN_COUNT && *cells->cells[D].text;
    guint64 numbers[COLUMN_COUNT] = {0};
    for (int column = ROBOTS; column < (has_d ? COLUMN_COUNT : D); column++) {
        gboolean is_size = column == ROBOTS || column == D_PRIME || column == D;
        if (!gf_parse_unsigned(cells->cells[column].text, columns[column], is_size ? 1 : 0,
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
        .d = (guint)numbers[D],
        .moves_floor = numbers[MOVES_FLOOR],
    };
    return read_names(cells, &row, error) && g_array_append_val(rows, row);
}

/* Cells are read by position, so columns that a spreadsheet has moved must not pass. */
static gboolean check_header(const GfCsv *cells, GError **error)
{
    for (int column = 0; column < (cells->count > D ? COLUMN_COUNT : D); column++)
        if (gf_csv_find(cells, columns[column]) != column)
            return gf_fail(error, GF_ERROR_INVALID, _("column %d of a sweep must be “%s”"), column + 1,
                           columns[column]);
    return TRUE;
}

gboolean gf_sweep_csv_load(const char *path, GArray *rows, GError **error)
{
    g_autofree char *text = gf_text_file_read(path, GF_MAX_OWN_FILE_SIZE, GF_WORDS_ARE_SKIPPED, error);
    if (!text)
        return FALSE;
    g_auto(GfCsv) cells;
    gf_csv_init(&cells, text, gf_csv_choose_separator(text, NULL));
    cells.has_row_limit = FALSE;
    while (gf_csv_next(&cells))
        if (gf_csv_find(&cells, columns[FAMILY]) >= 0)
            check_header(&cells, &cells.error);
        else if (gf_csv_count_filled(&cells) > 0)
            read_row(&cells, rows, &cells.error);
    GfLocation location;
    if (gf_csv_check_end(&cells, &location, error))
        return TRUE;
    gf_blame(location, error);
    gf_prefix_error_with_path(error, path);
    return FALSE;
}

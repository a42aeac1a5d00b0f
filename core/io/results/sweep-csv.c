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
    /* Programs may read the columns above by position, so these are there only on demand. */
    D,
    MOVES_FLOOR,
    SCENARIO,
    COLUMN_COUNT,
};

static const char *const columns[COLUMN_COUNT + 1] = {
    "family", "algorithm",       "scheduler", "outcome",     "robots", "seed",        "d_prime",
    "moves",  "max_robot_moves", "epochs",    "activations", "d",      "moves_floor", "scenario",
};

static int count_columns(const GfSweepRow *rows, guint count, gboolean has_d)
{
    for (guint i = 0; i < count; i++)
        if (rows[i].family == GF_FAMILY_OWN)
            return COLUMN_COUNT;
    return has_d ? SCENARIO : D;
}

char *gf_sweep_csv_format(const GfSweepRow *rows, guint count, gboolean has_all_columns)
{
    GString *csv = g_string_new(columns[0]);
    int column_count = count_columns(rows, count, has_all_columns);
    for (int column = 1; column < column_count; column++)
        g_string_append_printf(csv, ",%s", columns[column]);
    g_string_append_c(csv, '\n');
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        if (!gf_sweep_row_has_ended(row))
            continue;
        g_string_append_printf(csv, "%s,%s,%s,%s,%u,%" PRIu64 ",%u,", gf_sweep_row_family(row),
                               row->algorithm->name, gf_policy_name(row->policy),
                               gf_outcome_name(row->outcome), row->robots, row->seed, row->d_prime);
        g_string_append_printf(csv, "%" PRIu64 ",%" PRIu64 ",%" PRIu64 ",%" PRIu64, row->moves,
                               row->max_robot_moves, row->epochs, row->activations);
        if (column_count > D && row->d > 0)
            g_string_append_printf(csv, ",%u,%" PRIu64, row->d, row->moves_floor);
        else if (column_count > D)
            g_string_append(csv, ",,");
        if (column_count > SCENARIO)
            g_string_append_printf(csv, ",%s", row->file ? row->file : "");
        g_string_append_c(csv, '\n');
    }
    return g_string_free(csv, FALSE);
}

const char *gf_sweep_csv_folder_name(const char *folder)
{
    g_autofree char *name = g_strcanon(g_ascii_strdown(folder, -1), G_CSET_a_2_z G_CSET_DIGITS, '-');
    gboolean is_free = g_ascii_islower(*name) && !g_strv_contains(gf_family_names, name);
    g_autofree char *whole = g_strconcat(is_free ? "" : "folder-", name, NULL);
    return g_intern_string(whole);
}

const char *gf_sweep_csv_file_name(const char *file)
{
    g_autofree char *valid = g_utf8_make_valid(file, -1);
    g_autoptr(GString) name = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        gboolean is_plain = g_unichar_isalnum(character) || (at > valid && strchr(".- ", *at));
        g_string_append_unichar(name, is_plain ? character : '_');
    }
    return g_intern_string(name->str);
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

static gboolean read_family(const GfCsv *cells, GfSweepRow *row, GError **error)
{
    const char *name = cells->cells[FAMILY].text;
    if (cells->count > SCENARIO && *cells->cells[SCENARIO].text) {
        row->family = GF_FAMILY_OWN;
        row->folder = gf_sweep_csv_folder_name(name);
        row->file = gf_sweep_csv_file_name(cells->cells[SCENARIO].text);
        return TRUE;
    }
    int family = gf_names_find(gf_family_names, name, _("family"), error);
    row->family = (GfFamily)MAX(family, 0);
    return family >= 0;
}

static gboolean read_names(const GfCsv *cells, GfSweepRow *row, GError **error)
{
    const char *names[GF_OUTCOME_COUNT + 1] = {NULL};
    GfOutcome outcomes[GF_OUTCOME_COUNT];
    for (guint count = 0, outcome = 0; outcome < GF_OUTCOME_COUNT; outcome++) {
        outcomes[count] = outcome;
        if (gf_sweep_row_has_ended(&(GfSweepRow){.outcome = outcome}))
            names[count++] = gf_outcome_name(outcome);
    }
    if (!read_family(cells, row, error))
        return FALSE;
    int outcome = gf_names_find(names, cells->cells[OUTCOME].text, _("outcome"), error);
    if (outcome < 0)
        return FALSE;
    row->outcome = outcomes[outcome];
    row->algorithm = find_algorithm(cells->cells[ALGORITHM].text, error);
    return row->algorithm && gf_policy_find(cells->cells[SCHEDULER].text, &row->policy, error);
}

static gboolean read_row(const GfCsv *cells, GArray *rows, GError **error)
{
    if (cells->count != D && cells->count != SCENARIO && cells->count != COLUMN_COUNT)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("a row of a sweep has %d, %d or %d cells, but this one has %u"), D, SCENARIO,
                       COLUMN_COUNT, cells->count);
    gboolean has_d = cells->count > D && *cells->cells[D].text;
    guint64 numbers[COLUMN_COUNT] = {0};
    for (int column = ROBOTS; column < (has_d ? SCENARIO : D); column++) {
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
    int wanted = cells->count > D ? (int)CLAMP(cells->count, SCENARIO, COLUMN_COUNT) : D;
    for (int column = 0; column < wanted; column++)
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

#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/files/atomic-file.h"
#include "core/io/results/sweep-csv.h"
#include "core/io/scenario/scenario-file.h"
#include "ui/export/export.h"

#include <stdio.h>
#include <unistd.h>

enum {
    MOST_RUNS = 1000000,
};

typedef enum {
    SIZES,
    FAMILIES,
    ALGORITHMS,
    SCHEDULERS,
    LIST_COUNT,
} List;

static const struct {
    const char *option;
    const char *fallback;
} lists[LIST_COUNT] = {
    {"--sizes", "9,16,36,64,144"},
    {"--families", "dense,sparse,block-to-line"},
    {"--algorithms", NULL /* the paper's */},
    {"--schedulers", "fsync,ssync,round-robin,async,async-stale,async-laggard"},
};

typedef struct {
    char *lists[LIST_COUNT];
    char *seeds, *shard, *jobs, *csv, *measure;
    char **plots;
    gboolean all_columns;
} SweepOptions;

static gboolean set_field(GfSweepRow *row, List list, const char *typed, GError **error)
{
    guint64 robots = 0;
    int family = 0;
    switch (list) {
    case SIZES:
        row->robots =
            gf_parse_unsigned(typed, "a size", GF_SWEEP_FEWEST_ROBOTS, GF_MAX_ROBOTS, &robots, error)
                ? (guint)robots
                : 0;
        return row->robots > 0;
    case FAMILIES:
        family = gf_names_find(gf_family_names, typed, "family", error);
        row->family = (GfFamily)MAX(family, 0);
        return family >= 0;
    case ALGORITHMS:
        row->algorithm = gf_path_has_extension(typed, GF_SCRIPT_EXTENSIONS)
                             ? command_find_algorithm(typed, error)
                             : gf_algorithm_find(typed, error);
        return row->algorithm != NULL;
    default:
        return gf_policy_find(typed, &row->policy, error);
    }
}

/* A table tells algorithms apart by name alone. */
static gboolean check_name_is_free(const GArray *rows, const GfAlgorithm *algorithm, GError **error)
{
    for (guint i = 0; i < rows->len; i++) {
        const GfAlgorithm *other = g_array_index(rows, GfSweepRow, i).algorithm;
        if (other && other != algorithm && g_str_equal(other->name, algorithm->name))
            return gf_fail(error, GF_ERROR_INVALID, "two scripts have the name “%s”", algorithm->name);
    }
    return TRUE;
}

/* Replaces each row by one for each item of the list. */
static gboolean multiply(GArray *rows, List list, const char *typed, GError **error)
{
    g_auto(GStrv) items = g_strsplit(*typed ? typed : " ", ",", -1);
    guint before = rows->len;
    if ((guint64)before * g_strv_length(items) > MOST_RUNS)
        return gf_fail(error, GF_ERROR_LIMIT, "the sweep has more runs than the limit of 1,000,000");
    for (guint item = 0; items[item]; item++) {
        GfSweepRow chosen = {0};
        if (!set_field(&chosen, list, g_strstrip(items[item]), error) ||
            (list == ALGORITHMS && !check_name_is_free(rows, chosen.algorithm, error)))
            return FALSE;
        for (guint i = 0; i < before; i++) {
            /* The field is zero in the old row, and all others are in the chosen one. */
            GfSweepRow row = g_array_index(rows, GfSweepRow, i);
            row =
                (GfSweepRow){row.family + chosen.family, row.robots + chosen.robots, row.seed,
                             chosen.algorithm ? chosen.algorithm : row.algorithm, row.policy + chosen.policy};
            g_array_append_val(rows, row);
        }
    }
    g_array_remove_range(rows, 0, before);
    return TRUE;
}

/* Sizes vary slowest, so that each shard gets its share of the long runs. */
static gboolean plan(const SweepOptions *options, GArray *rows, GError **error)
{
    guint64 seeds = 3;
    if (options->seeds && !gf_parse_unsigned(options->seeds, "--seeds", 1, MOST_RUNS, &seeds, error))
        return FALSE;
    for (guint64 seed = 1; seed <= seeds; seed++)
        g_array_append_vals(rows, &(GfSweepRow){.seed = seed}, 1);
    g_autofree char *from_paper = gf_algorithm_list_names(GF_GROUP_PAPER, ",");
    for (List list = LIST_COUNT; list-- > 0;) {
        const char *fallback = list == ALGORITHMS ? from_paper : lists[list].fallback;
        if (!multiply(rows, list, options->lists[list] ? options->lists[list] : fallback, error)) {
            if (!strstr((*error)->message, ".lua:"))
                g_prefix_error(error, "%s: ", lists[list].option);
            return FALSE;
        }
    }
    return TRUE;
}

static gboolean measure_rows(const SweepOptions *options, GArray *rows, gboolean *was_cancelled,
                             GError **error)
{
    GfShard shard;
    guint threads = 0;
    if (!command_read_division(options->shard, options->jobs, &shard, &threads, error) ||
        !plan(options, rows, error))
        return FALSE;
    GfMonitor *monitor = progress_begin("runs");
    g_autoptr(GfLookError) failure =
        gf_sweep_run((GfSweepRow *)(gpointer)rows->data, rows->len, shard, threads, monitor);
    progress_end();
    *was_cancelled = gf_monitor_is_cancelled(monitor);
    if (failure)
        command_fail_for_decision(failure, error);
    return failure == NULL;
}

static gboolean load_rows(const SweepOptions *options, char **paths, int count, GArray *rows, GError **error)
{
    gboolean plans_runs = options->seeds || options->shard || options->jobs;
    for (List list = 0; list < LIST_COUNT; list++)
        plans_runs |= options->lists[list] != NULL;
    if (plans_runs) {
        command_refuse(
            error,
            "with CSV files to merge, nothing is run; only --csv, --all-columns, --plot and --measure apply");
        return FALSE;
    }
    for (int i = 0; i < count; i++)
        if (!gf_sweep_csv_load(paths[i], rows, error))
            return FALSE;
    return TRUE;
}

static gboolean check_folder(const char *path, GError **error)
{
    g_autofree char *folder = g_path_get_dirname(path);
    const char *tested = g_file_test(path, G_FILE_TEST_EXISTS) ? path : folder;
    return access(tested, W_OK) == 0 || gf_fail_with_errno(error, path, "cannot save");
}

/* Before the runs, so that a slip in a name does not cost an hour. */
static gboolean check_outputs(const SweepOptions *options, GError **error)
{
    for (char **path = options->plots; path && *path; path++) {
        if (!gf_path_has_extension(*path, GF_PLOT_EXTENSIONS))
            return gf_fail_in_file(error, GF_ERROR_INVALID, *path,
                                   "a plot's name must end in .svg, .pdf or .png");
        if (!check_folder(*path, error))
            return FALSE;
    }
    return !options->csv || check_folder(options->csv, error);
}

static gboolean write_outputs(const SweepOptions *options, const GArray *array, GfMeasure measure,
                              GError **error)
{
    const GfSweepRow *rows = (const GfSweepRow *)(gconstpointer)array->data;
    gboolean has_all_columns = options->all_columns;
    for (guint i = 0; i < array->len; i++)
        has_all_columns |= rows[i].algorithm->stays_near;
    g_autofree char *csv = gf_sweep_csv_format(rows, array->len, has_all_columns);
    progress_hold_interrupts();
    if (!options->csv)
        (void)fputs(csv, stdout);
    else if (!gf_file_replace(options->csv, csv, strlen(csv), error))
        return FALSE;
    for (char **path = options->plots; path && *path; path++)
        if (!gf_plot_save(rows, array->len, measure, *path, error))
            return FALSE;
    return TRUE;
}

ExitStatus command_sweep(int argc, char **argv, GError **error)
{
    SweepOptions options = {0};
    g_autofree char *algorithms = command_list_algorithms();
    g_autofree char *algorithms_help = g_strdup_printf("%s (default: the paper's)", algorithms);
    const GOptionEntry entries[] = {
        {"sizes", 0, 0, G_OPTION_ARG_STRING, &options.lists[SIZES],
         "Numbers of robots (default: 9,16,36,64,144)", "K,…"},
        {"families", 0, 0, G_OPTION_ARG_STRING, &options.lists[FAMILIES],
         "dense, sparse, block-to-line (default: all)", "F,…"},
        {"algorithms", 0, 0, G_OPTION_ARG_STRING, &options.lists[ALGORITHMS], algorithms_help, "A,…"},
        {"schedulers", 0, 0, G_OPTION_ARG_STRING, &options.lists[SCHEDULERS], "Default: all six", "P,…"},
        {"seeds", 0, 0, G_OPTION_ARG_STRING, &options.seeds, "Run seeds 1 to N (default: 3)", "N"},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &options.shard, "Take only the I-th of N parts of the runs",
         "I/N"},
        {"jobs", 0, 0, G_OPTION_ARG_STRING, &options.jobs, "Threads (default: one for each core)", "N"},
        {"csv", 0, 0, G_OPTION_ARG_FILENAME, &options.csv, "Write the table here instead of to stdout",
         "OUT.csv"},
        {"all-columns", 0, 0, G_OPTION_ARG_NONE, &options.all_columns, "Add d and moves_floor to any table",
         NULL},
        {"plot", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.plots,
         "Draw a .svg, .pdf or .png; may be repeated", "OUT"},
        {"measure", 0, 0, G_OPTION_ARG_STRING, &options.measure,
         "Plot robot-moves, moves, epochs or all (the default)", "M"},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse("[SHARD.csv…]", "Measure families of instances, or merge and plot earlier results.",
                       entries, G_MAXINT, &argc, &argv, error) ||
        !check_outputs(&options, error))
        return EXIT_BAD_INPUT;

    int measure =
        options.measure ? gf_names_find(gf_measure_names, options.measure, "measure", error) : GF_MEASURE_ALL;
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof(GfSweepRow));
    gboolean was_cancelled = FALSE;
    if (measure < 0 ||
        !(argc > 1 ? load_rows(&options, argv + 1, argc - 1, rows, error)
                   : measure_rows(&options, rows, &was_cancelled, error)) ||
        !write_outputs(&options, rows, (GfMeasure)measure, error))
        return EXIT_BAD_INPUT;

    guint failures = 0;
    for (guint i = 0; i < rows->len; i++)
        failures += (guint)gf_outcome_is_failure(g_array_index(rows, GfSweepRow, i).outcome);
    if (failures > 0) {
        g_printerr("%u of the runs failed; the column “outcome” says how\n", failures);
        return EXIT_FOUND_FAILURE;
    }
    if (was_cancelled)
        (void)fputs("interrupted: the results hold only the runs that had ended\n", stderr);
    return was_cancelled ? EXIT_INTERRUPTED : EXIT_GOOD;
}

#include "app/cli/command.h"

#include "app/cli/sweep-plan.h"
#include "core/base/words.h"
#include "core/io/files/atomic-file.h"
#include "core/io/results/sweep-csv.h"
#include "ui/export/export.h"

#include <stdio.h>
#include <unistd.h>

typedef struct {
    SweepLists lists;
    char *shard, *jobs, *csv, *measure;
    char **plots;
    gboolean all_columns;
} SweepOptions;

static gboolean measure_rows(const SweepOptions *options, GArray *rows, gboolean *was_cancelled,
                             GError **error)
{
    GfShard shard;
    guint threads = 0;
    g_autoptr(GPtrArray) scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    if (!command_read_division(options->shard, options->jobs, &shard, &threads, error) ||
        !sweep_plan(&options->lists, rows, scenarios, error))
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
    const SweepLists *lists = &options->lists;
    if (lists->sizes || lists->families || lists->algorithms || lists->off || lists->schedulers ||
        lists->seeds || options->shard || options->jobs) {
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

static gboolean check_floors(const GArray *rows, GError **error)
{
    for (guint i = 0; i < rows->len; i++) {
        const GfSweepRow *row = &g_array_index(rows, GfSweepRow, i);
        if (gf_sweep_row_has_ended(row) && row->d == 0)
            return gf_fail(error, GF_ERROR_INVALID,
                           "--measure: a row of %s has no moves_floor; make its table with --all-columns",
                           row->algorithm->name);
    }
    return TRUE;
}

static gboolean write_outputs(const SweepOptions *options, const GArray *array, GfMeasure measure,
                              GError **error)
{
    const GfSweepRow *rows = (const GfSweepRow *)(gconstpointer)array->data;
    gboolean has_all_columns = options->all_columns;
    for (guint i = 0; i < array->len; i++)
        has_all_columns |= rows[i].algorithm->stays_near && rows[i].d > 0;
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
        {"sizes", 0, 0, G_OPTION_ARG_STRING, &options.lists.sizes,
         "Numbers of robots (default: 9,16,36,64,144)", "K,…"},
        {"families", 0, 0, G_OPTION_ARG_STRING, &options.lists.families,
         "dense, sparse, block-to-line (default: these three), astray, or a folder of scenarios", "F,…"},
        {"algorithms", 0, 0, G_OPTION_ARG_STRING, &options.lists.algorithms, algorithms_help, "A,…"},
        COMMAND_OFF_ENTRY(&options.lists.off),
        {"schedulers", 0, 0, G_OPTION_ARG_STRING, &options.lists.schedulers, "Default: all six", "P,…"},
        {"seeds", 0, 0, G_OPTION_ARG_STRING, &options.lists.seeds, "Run seeds 1 to N (default: 3)", "N"},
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
         "Plot robot-moves, moves, epochs, all three (all, the default), or floor", "M"},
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
        (measure == GF_MEASURE_FLOOR && !check_floors(rows, error)) ||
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

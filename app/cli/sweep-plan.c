#include "app/cli/sweep-plan.h"

#include "app/cli/command.h"
#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/io/results/sweep-csv.h"
#include "core/io/scenario/scenario-file.h"

enum {
    MOST_RUNS = 1000000,
};

/* A size of a family, or one of the user's files. */
typedef struct {
    GfSweepRow row;
    char *path;
} Instance;

typedef struct {
    guint64 seeds;
    GArray *policies;
    GPtrArray *algorithms;
    GArray *families; /* the built-in ones */
    GArray *generated, *own;
    GPtrArray *scenarios;
} Plan;

static void clear_instance(gpointer instance)
{
    g_free(((Instance *)instance)->path);
}

static void plan_clear(Plan *plan)
{
    g_array_unref(plan->policies);
    g_ptr_array_unref(plan->algorithms);
    g_array_unref(plan->families);
    g_array_unref(plan->generated);
    g_array_unref(plan->own);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, plan_clear)

static gboolean add_policy(Plan *plan, const char *typed, GError **error)
{
    GfPolicy policy = GF_POLICY_ASYNC;
    return gf_policy_find(typed, &policy, error) && g_array_append_val(plan->policies, policy);
}

static gboolean add_algorithm(Plan *plan, const char *typed, GError **error)
{
    const GfAlgorithm *algorithm = gf_path_has_extension(typed, COMMAND_ALGORITHM_EXTENSIONS)
                                       ? command_find_algorithm(typed, error)
                                       : gf_algorithm_find(typed, error);
    if (!algorithm)
        return FALSE;
    /* A table tells algorithms apart by name alone. */
    for (guint i = 0; i < plan->algorithms->len; i++) {
        const GfAlgorithm *other = plan->algorithms->pdata[i];
        if (other != algorithm && g_str_equal(other->name, algorithm->name) &&
            (other->table || algorithm->table))
            return gf_fail(error, GF_ERROR_INVALID, "two algorithms have the name “%s”", algorithm->name);
        if (other != algorithm && g_str_equal(other->name, algorithm->name))
            return gf_fail(error, GF_ERROR_INVALID,
                           other->script.path && algorithm->script.path
                               ? "two scripts have the name “%s”"
                               : "a script has the name of the built-in algorithm “%s”",
                           algorithm->name);
    }
    g_ptr_array_add(plan->algorithms, (gpointer)algorithm);
    return TRUE;
}

static GPtrArray *list_scenario_files(const char *folder, GError **error)
{
    g_autoptr(GPtrArray) names = gf_folder_list(folder);
    if (!names) {
        gf_fail_with_errno(error, folder, "cannot open the folder");
        return NULL;
    }
    for (guint i = names->len; i-- > 0;) {
        const char *name = names->pdata[i];
        if (*name == '.' || !gf_path_has_extension(name, GF_SCENARIO_EXTENSIONS))
            g_ptr_array_remove_index(names, i);
    }
    if (names->len == 0) {
        gf_fail_in_file(error, GF_ERROR_INVALID, folder, "the folder has no .yaml or .yml file");
        return NULL;
    }
    return g_steal_pointer(&names);
}

static gboolean add_folder(Plan *plan, const char *folder, GError **error)
{
    g_autofree char *whole = g_canonicalize_filename(folder, NULL);
    g_autofree char *last_part = g_path_get_basename(whole);
    const char *family = gf_sweep_csv_folder_name(last_part);
    for (guint i = 0; i < plan->own->len; i++)
        if (g_array_index(plan->own, Instance, i).row.folder == family)
            return gf_fail(error, GF_ERROR_INVALID, "two folders have the name “%s”", family);
    g_autoptr(GPtrArray) names = list_scenario_files(folder, error);
    for (guint i = 0; names && i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder, names->pdata[i], NULL);
        GfScenario *scenario = command_open_scenario(path, error);
        if (!scenario)
            return FALSE;
        g_ptr_array_add(plan->scenarios, scenario);
        Instance instance = {{GF_FAMILY_OWN, gf_pattern_count(scenario->initial), .folder = family,
                              .file = gf_sweep_csv_file_name(names->pdata[i]), scenario},
                             g_steal_pointer(&path)};
        g_array_append_val(plan->own, instance);
    }
    return names != NULL;
}

/* A built-in name wins over a folder that happens to be there. */
static gboolean add_family(Plan *plan, const char *typed, GError **error)
{
    if (gf_names_find(gf_family_names, typed, "family", NULL) < 0 &&
        (strchr(typed, G_DIR_SEPARATOR) || g_file_test(typed, G_FILE_TEST_IS_DIR)))
        return add_folder(plan, typed, error);
    int family = gf_names_find(gf_family_names, typed, "family", error);
    return family >= 0 && g_array_append_vals(plan->families, &(GfFamily){(GfFamily)family}, 1);
}

static gboolean add_size(Plan *plan, const char *typed, GError **error)
{
    guint64 robots = 0;
    if (!gf_parse_unsigned(typed, "a size", GF_SWEEP_FEWEST_ROBOTS, GF_MAX_ROBOTS, &robots, error))
        return FALSE;
    for (guint i = 0; i < plan->families->len && plan->generated->len <= MOST_RUNS; i++)
        g_array_append_vals(plan->generated,
                            &(Instance){{g_array_index(plan->families, GfFamily, i), (guint)robots}}, 1);
    return TRUE;
}

static gboolean read_list(Plan *plan, const char *option, const char *typed,
                          gboolean (*add)(Plan *, const char *, GError **), GError **error)
{
    g_auto(GStrv) items = g_strsplit(*typed ? typed : " ", ",", -1);
    for (char **item = items; *item; item++) {
        if (add(plan, g_strstrip(*item), error))
            continue;
        /* A message about a file begins with that file. */
        if (!strstr((*error)->message, ".lua:") &&
            !(add == add_family && g_file_test(*item, G_FILE_TEST_IS_DIR)))
            g_prefix_error(error, "%s: ", option);
        return FALSE;
    }
    return TRUE;
}

/* Built-in algorithms may run beside the scripts, as they are. */
static gboolean switch_off(Plan *plan, const char *typed, GError **error)
{
    gboolean has_script = FALSE;
    for (guint i = 0; i < plan->algorithms->len; i++) {
        const GfAlgorithm *algorithm = plan->algorithms->pdata[i];
        if (!algorithm->script.path)
            continue;
        has_script = TRUE;
        plan->algorithms->pdata[i] = (gpointer)command_switch_off(algorithm, typed, error);
        if (!plan->algorithms->pdata[i])
            return FALSE;
    }
    return has_script || command_switch_off(plan->algorithms->pdata[0], typed, error);
}

static gboolean read_lists(Plan *plan, const SweepLists *lists, GError **error)
{
    g_autofree char *from_paper = gf_algorithm_list_names(GF_GROUP_PAPER, ",");
    const char *all_policies = "fsync,ssync,round-robin,async,async-stale,async-laggard";
    if ((lists->seeds && !gf_parse_unsigned(lists->seeds, "--seeds", 1, MOST_RUNS, &plan->seeds, error)) ||
        !read_list(plan, "--schedulers", lists->schedulers ? lists->schedulers : all_policies, add_policy,
                   error) ||
        !read_list(plan, "--algorithms", lists->algorithms ? lists->algorithms : from_paper, add_algorithm,
                   error) ||
        !switch_off(plan, lists->off, error) ||
        !read_list(plan, "--families", lists->families ? lists->families : "dense,sparse,block-to-line",
                   add_family, error) ||
        !read_list(plan, "--sizes", lists->sizes ? lists->sizes : "9,16,36,64,144", add_size, error))
        return FALSE;
    if (lists->sizes && plan->families->len == 0)
        return gf_fail(error, GF_ERROR_INVALID,
                       "--sizes: a folder's scenarios have their own sizes, and no other family is named");
    double runs = (double)(plan->generated->len + plan->own->len) * plan->algorithms->len *
                  plan->policies->len * (double)plan->seeds;
    return runs <= MOST_RUNS ||
           gf_fail(error, GF_ERROR_LIMIT, "the sweep has more runs than the limit of 1,000,000");
}

/* A generated instance suits every algorithm that sets no limit on its stage. */
static gboolean check_instance(const Plan *plan, Instance instance, GError **error)
{
    GfSweepRow row = instance.row;
    guint64 variants = row.algorithm->measure_stage ? plan->seeds : 0;
    for (row.seed = 1; row.seed <= (instance.path ? 1 : variants); row.seed++) {
        g_autoptr(GfScenario) scenario = gf_sweep_scenario(&row);
        g_autofree char *name = g_strdup_printf("%s with %u robots", gf_sweep_row_family(&row), row.robots);
        if (!command_check_scenario(scenario, instance.path ? instance.path : name, "--algorithms", error))
            return FALSE;
    }
    return TRUE;
}

static gboolean add_rows(const Plan *plan, const GArray *instances, GArray *rows, GError **error)
{
    for (guint i = 0; i < instances->len * plan->algorithms->len; i++) {
        Instance instance = g_array_index(instances, Instance, i / plan->algorithms->len);
        GfSweepRow *row = &instance.row;
        row->algorithm = plan->algorithms->pdata[i % plan->algorithms->len];
        if (!check_instance(plan, instance, error))
            return FALSE;
        for (guint policy = 0; policy < plan->policies->len; policy++) {
            row->policy = g_array_index(plan->policies, GfPolicy, policy);
            for (row->seed = 1; row->seed <= plan->seeds; row->seed++)
                g_array_append_vals(rows, row, 1);
        }
    }
    return TRUE;
}

/* Sizes vary slowest, so that each shard gets its share of the long runs. */
gboolean sweep_plan(const SweepLists *lists, GArray *rows, GPtrArray *scenarios, GError **error)
{
    g_auto(Plan) plan = {3,
                         g_array_new(FALSE, FALSE, sizeof(GfPolicy)),
                         g_ptr_array_new(),
                         g_array_new(FALSE, FALSE, sizeof(GfFamily)),
                         g_array_new(FALSE, FALSE, sizeof(Instance)),
                         g_array_new(FALSE, FALSE, sizeof(Instance)),
                         scenarios};
    g_array_set_clear_func(plan.own, clear_instance);
    return read_lists(&plan, lists, error) && add_rows(&plan, plan.generated, rows, error) &&
           add_rows(&plan, plan.own, rows, error);
}

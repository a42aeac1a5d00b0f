#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/file.h"
#include "core/io/scenario-file.h"

ExitStatus command_refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return EXIT_BAD_INPUT;
}

void command_free_values(OptionValues entries)
{
    for (const GOptionEntry *entry = entries; entry->long_name; entry++) {
        if (entry->arg == G_OPTION_ARG_FILENAME_ARRAY)
            g_strfreev(*(char ***)entry->arg_data);
        else if (entry->arg == G_OPTION_ARG_STRING || entry->arg == G_OPTION_ARG_FILENAME)
            g_free(*(char **)entry->arg_data);
    }
}

gboolean command_parse(const char *operands, const char *summary, const GOptionEntry *entries,
                       int most_operands, int *argc, char ***argv, GError **error)
{
    g_autofree char *usage = g_strconcat("gridform-cli ", (*argv)[0], NULL);
    g_set_prgname(usage);
    g_autoptr(GOptionContext) context = g_option_context_new(operands);
    g_option_context_set_summary(context, summary);
    g_option_context_add_main_entries(context, entries, NULL);
    if (!g_option_context_parse(context, argc, argv, error))
        return FALSE;
    /* GLib leaves the "--" in place when an operand after it looks like an option. */
    if (*argc > 1 && g_str_equal((*argv)[1], "--")) {
        (*argv)++;
        (*argc)--;
    }
    if (*argc - 1 <= most_operands)
        return TRUE;
    command_refuse(error, "unexpected argument “%s”", (*argv)[most_operands + 1]);
    return FALSE;
}

const GfAlgorithm *command_find_algorithm(const char *name, GError **error)
{
    const GfAlgorithm *algorithm = gf_algorithm_find(name, error);
    if (!algorithm)
        g_prefix_error(error, "--algorithm: ");
    return algorithm;
}

gboolean command_read_division(const char *typed_shard, const char *typed_jobs, GfShard *shard,
                               guint *threads, GError **error)
{
    guint64 jobs = 0;
    *shard = GF_WHOLE;
    if (typed_shard && !gf_shard_parse(typed_shard, shard, error)) {
        g_prefix_error(error, "--shard: ");
        return FALSE;
    }
    if (typed_jobs && !gf_parse_unsigned(typed_jobs, "--jobs", 1, 1024, &jobs, error))
        return FALSE;
    *threads = (guint)jobs;
    return TRUE;
}

GfScenario *command_load_scenario(const char *path, const char *algorithm, GError **error)
{
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, error);
    if (!scenario)
        return NULL;
    if (!gf_scenario_check(scenario, error)) {
        gf_prefix_error_with_path(error, path);
        return NULL;
    }
    if (algorithm)
        scenario->algorithm = command_find_algorithm(algorithm, error);
    return scenario->algorithm ? g_steal_pointer(&scenario) : NULL;
}

gboolean command_apply_scheduler(const char *policy, const char *seed, GfScenario *scenario, GError **error)
{
    if (policy && !gf_policy_find(policy, &scenario->policy, error)) {
        g_prefix_error(error, "--scheduler: ");
        return FALSE;
    }
    return !seed || gf_parse_unsigned(seed, "--seed", 0, GF_MAX_SEED, &scenario->seed, error);
}

ExitStatus command_status_for(GfOutcome outcome)
{
    switch (outcome) {
    case GF_OUTCOME_FORMED:
        return EXIT_GOOD;
    case GF_OUTCOME_CANCELLED:
        return EXIT_INTERRUPTED;
    case GF_OUTCOME_INCOMPLETE:
        return EXIT_INCOMPLETE;
    default:
        return EXIT_FOUND_FAILURE;
    }
}

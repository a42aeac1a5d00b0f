#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/web-algo.h"
#include "core/scenario/refusal.h"
#include "core/script/script.h"
#include "ui/model/installed.h"

#include <stdio.h>

enum {
    MOST_ROBOTS_TO_PRINT = 24,
};

ExitStatus command_refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_propagate_error(error, g_error_new_valist(G_OPTION_ERROR, G_OPTION_ERROR_FAILED, format, arguments));
    va_end(arguments);
    return EXIT_BAD_INPUT;
}

void command_note(const char *path, const char *notes)
{
    g_autofree char *shown = g_filename_display_name(path);
    g_auto(GStrv) lines = g_strsplit(notes, "\n", -1);
    for (char **line = lines; *line && **line; line++)
        g_printerr("%s: note: %s\n", shown, *line);
}

void command_print_reasons(const char *reasons)
{
    (void)fflush(stdout);
    g_printerr("%s", reasons);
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

gboolean command_read_decimal(const char *typed, const char *ending, double least, double most, double *value)
{
    char *end = NULL;
    *value = g_ascii_strtod(typed, &end);
    return end > typed && g_str_equal(end, ending) && *value >= least && *value <= most;
}

static const GfAlgorithm *borrow_table(const char *path, GError **error)
{
    /* They keep their tables until the command ends. */
    static GSList *lenders;
    GfScenario *scenario = command_open_scenario(path, error);
    if (!scenario)
        return NULL;
    lenders = g_slist_prepend(lenders, scenario);
    if (!scenario->algorithm->table)
        gf_fail_in_file(error, GF_ERROR_INVALID, path, "this scenario has no rule table to borrow");
    return scenario->algorithm->table ? scenario->algorithm : NULL;
}

const GfAlgorithm *command_find_algorithm(const char *name, GError **error)
{
    if (gf_path_has_extension(name, GF_TABLE_EXTENSIONS))
        return borrow_table(name, error);
    if (gf_path_has_extension(name, GF_SCRIPT_EXTENSIONS)) {
        const char *shipped = g_file_test(name, G_FILE_TEST_EXISTS) ? NULL : gf_shipped_script_named(name);
        return gf_script_load((GfScriptName){(char *)(shipped ? shipped : name)}, error);
    }
    const GfAlgorithm *algorithm = gf_algorithm_find(name, error);
    if (!algorithm)
        g_prefix_error(error, "--algorithm: ");
    return algorithm;
}

const GfAlgorithm *command_switch_off(const GfAlgorithm *algorithm, const char *typed, GError **error)
{
    if (!typed)
        return algorithm;
    if (!algorithm->script.path) {
        command_refuse(error, "--off: only a script has switches, and “%s” is %s", algorithm->name,
                       algorithm->table ? "a rule table" : "built in");
        return NULL;
    }
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_auto(GStrv) names = g_strsplit(typed, ",", -1);
    for (char **name = algorithm->script.switches_off; name && *name; name++)
        g_strv_builder_add(builder, *name);
    for (char **name = names; *name; name++)
        g_strv_builder_add(builder, g_strstrip(*name));
    g_auto(GStrv) off = g_strv_builder_end(builder);
    return gf_script_load((GfScriptName){algorithm->script.path, off}, error);
}

char *command_list_algorithms(void)
{
    g_autofree char *names = gf_algorithm_list_names(GF_GROUP_BUILT_IN, ", ");
    return g_strconcat(names, ", FILE.lua, or a FILE.yaml with a rule table", NULL);
}

ExitStatus command_fail_for_decision(const GfLookError *failure, GError **error)
{
    g_autoptr(GString) view = g_string_new(NULL);
    for (guint i = 0; i < MIN(failure->count, MOST_ROBOTS_TO_PRINT); i++) {
        GfSighting seen = failure->view[i];
        g_string_append_printf(view, " (%.9g, %.9g%s%s)", (double)seen.at.x / GF_UNIT,
                               (double)seen.at.y / GF_UNIT, seen.light ? ", " : "",
                               seen.light ? gf_algorithm_light(failure->algorithm, seen.light)->name : "");
    }
    if (failure->count > MOST_ROBOTS_TO_PRINT)
        g_string_append_printf(view, " and %u more", failure->count - MOST_ROBOTS_TO_PRINT);
    gf_fail(error, GF_ERROR_INVALID, "%s\n  %s:%s", failure->message,
            failure->is_of_judge ? "The robots stood at" : "The robot at (0, 0) saw, in its own axes",
            view->str);
    return EXIT_BAD_INPUT;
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

gboolean command_check_scenario(const GfScenario *scenario, const char *path, const char *option,
                                GError **error)
{
    g_autoptr(GError) cause = NULL;
    if (gf_scenario_check(scenario, &cause))
        return TRUE;
    GfRefusal refusal = gf_scenario_find_refusal(scenario, NULL);
    const GfAlgorithm *other = gf_scenario_algorithm_to_offer(
        scenario, refusal == GF_REFUSAL_LARGE_STAGE ? scenario->algorithm : gf_algorithm_for_any_start());
    const GfAlgorithm *for_stacks = gf_algorithm_for_stacks(scenario->algorithm);
    if (gf_refusal_is_symmetry(refusal) && gf_scenario_has_target(scenario))
        gf_fail(error, (GfError)cause->code, "%s; %s takes any start (%s %s)", cause->message, other->title,
                option, other->name);
    else if (refusal == GF_REFUSAL_STACKED_TARGET)
        gf_fail(error, (GfError)cause->code, "%s; %s forms stacks (%s %s)", cause->message, for_stacks->title,
                option, for_stacks->name);
    else if (refusal == GF_REFUSAL_LARGE_STAGE && other != scenario->algorithm)
        gf_fail(error, (GfError)cause->code, "%s (%s %s)", cause->message, option, other->name);
    else
        g_propagate_error(error, g_steal_pointer(&cause));
    gf_prefix_error_with_path(error, path);
    return FALSE;
}

GfScenario *command_open_scenario(const char *path, GError **error)
{
    g_autoptr(GString) notes = g_string_new(NULL);
    GfScenario *scenario = gf_scenario_load_with_notes(path, notes, error);
    if (scenario)
        command_note(path, notes->str);
    return scenario;
}

GfScenario *command_open_with_algorithm(const char *path, const char *algorithm, const char *off,
                                        GError **error)
{
    g_autoptr(GfScenario) scenario = command_open_scenario(path, error);
    if (!scenario)
        return NULL;
    const GfAlgorithm *instead = algorithm ? command_find_algorithm(algorithm, error) : NULL;
    if (instead)
        gf_scenario_set_algorithm(scenario, instead);
    else if (algorithm)
        return NULL;
    /* A missing script is the scenario's fault, and the check says where it is named. */
    if (gf_scenario_lacks_script(scenario) &&
        g_file_test(scenario->algorithm->script.path, G_FILE_TEST_EXISTS) &&
        !gf_scenario_load_script(scenario, error))
        return NULL;
    if (gf_scenario_lacks_script(scenario)) {
        command_check_scenario(scenario, path, "--algorithm", error);
        return NULL;
    }
    const GfAlgorithm *switched = command_switch_off(scenario->algorithm, off, error);
    if (switched)
        gf_scenario_set_algorithm(scenario, switched);
    return switched ? g_steal_pointer(&scenario) : NULL;
}

GfScenario *command_load_scenario(const char *path, const char *algorithm, const char *off, GError **error)
{
    g_autoptr(GfScenario) scenario = command_open_with_algorithm(path, algorithm, off, error);
    return scenario && command_check_scenario(scenario, path, "--algorithm", error)
               ? g_steal_pointer(&scenario)
               : NULL;
}

ExitStatus command_save_web_algo(const GfScenario *scenario, const char *path, GError **error)
{
    g_autoptr(GString) notes = g_string_new(NULL);
    progress_hold_interrupts();
    if (!gf_web_algo_save(scenario, path, notes, error))
        return EXIT_BAD_INPUT;
    command_note(path, notes->str);
    return EXIT_GOOD;
}

gboolean command_apply_scheduler(const char *policy, const char *seed, GfScenario *scenario, GError **error)
{
    if (policy && !gf_policy_find(policy, &scenario->policy, error)) {
        g_prefix_error(error, "--scheduler: ");
        return FALSE;
    }
    scenario->names_policy |= policy != NULL;
    return !seed || gf_parse_unsigned(seed, "--seed", 0, GF_MAX_SEED, &scenario->seed, error);
}

void command_print_json_text(const char *key, const char *text)
{
    g_autoptr(GString) json = g_string_new(NULL);
    gf_json_append_text(json, text);
    printf("  \"%s\": %s,\n", key, json->str);
}

const char *command_failure_noun(GfOutcome outcome)
{
    return outcome == GF_OUTCOME_VIOLATED ? "violation" : gf_outcome_name(outcome);
}

ExitStatus command_status_for(GfOutcome outcome)
{
    switch (outcome) {
    case GF_OUTCOME_FORMED:
    case GF_OUTCOME_REACHED:
        return EXIT_GOOD;
    case GF_OUTCOME_CANCELLED:
        return EXIT_INTERRUPTED;
    case GF_OUTCOME_INCOMPLETE:
    case GF_OUTCOME_UNFINISHED:
        return EXIT_INCOMPLETE;
    default:
        return EXIT_FOUND_FAILURE;
    }
}

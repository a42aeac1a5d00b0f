#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/replay/reasons.h"
#include "core/verify/verify.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    char *algorithm, *robots, *box, *shard, *jobs, *max_states, *failure;
    gboolean json;
} VerifyOptions;

static const char *verdict_name(const GfVerdict *verdict)
{
    return verdict->outcome == GF_OUTCOME_FORMED ? "verified" : gf_outcome_name(verdict->outcome);
}

static void print_json(const GfAlgorithm *algorithm, const GfVerdict *verdict)
{
    printf("{\n  \"outcome\": \"%s\",\n  \"algorithm\": \"%s\",\n", verdict_name(verdict), algorithm->name);
    printf("  \"starts\": %" PRIu64 ",\n  \"targets\": %" PRIu64 ",\n  \"pairs\": %" PRIu64 ",\n",
           verdict->starts, verdict->targets, verdict->checked);
    printf("  \"states\": %" PRIu64 ",\n  \"failures\": %" PRIu64 ",\n  \"incomplete\": %" PRIu64 "\n}\n",
           verdict->states, verdict->failures, verdict->incomplete);
}

static void print_outcome(const GfAlgorithm *algorithm, const GfVerdict *verdict, gboolean is_box)
{
    if (verdict->targets == 0)
        printf("Outcome     nothing checked. This shard has no pairs.\n");
    else if (verdict->outcome != GF_OUTCOME_FORMED)
        printf("Outcome     %s. %s\n", verdict_name(verdict), gf_outcome_description(verdict->outcome));
    else
        printf("Outcome     %s. Every fair schedule forms %s%s.\n", verdict_name(verdict),
               is_box ? "each of these targets from each of these starts" : "the target from this start",
               algorithm->model.has_coins ? ", with probability 1" : "");
}

static void print_summary(const GfAlgorithm *algorithm, const GfVerdict *verdict, gboolean is_box)
{
    print_outcome(algorithm, verdict, is_box);
    printf("Algorithm   %s\n", algorithm->name);
    printf("Starts      %" PRIu64 "\nTargets     %" PRIu64 "\n", verdict->starts, verdict->targets);
    printf("Pairs       %" PRIu64 " decided\nStates      %" PRIu64 "\n", verdict->checked, verdict->states);
    printf("Failures    %" PRIu64 "\n", verdict->failures);
    if (verdict->incomplete > 0)
        printf("Incomplete  %" PRIu64 " (a higher --max-states may decide them)\n", verdict->incomplete);
}

/* Shards that share a folder must not write to one name, and an earlier finding must not be lost. */
static char *unused_failure_path(GfShard shard)
{
    g_autofree char *stem =
        shard.count > 1 ? g_strdup_printf("failure-%u-of-%u", shard.index, shard.count) : g_strdup("failure");
    char *path = g_strconcat(stem, ".yaml", NULL);
    for (guint n = 2; g_file_test(path, G_FILE_TEST_EXISTS); n++) {
        g_free(path);
        path = g_strdup_printf("%s.%u.yaml", stem, n);
    }
    return path;
}

static gboolean save_failure(const GfVerdict *verdict, const VerifyOptions *options, GfShard shard,
                             GError **error)
{
    g_autofree char *path = options->failure ? g_strdup(options->failure) : unused_failure_path(shard);
    g_autofree char *reasons = gf_reasons_of_scenario(verdict->counterexample, NULL);
    command_print_reasons(reasons);
    progress_hold_interrupts();
    if (!gf_scenario_save(verdict->counterexample, path, error))
        return FALSE;
    (void)fprintf(stderr, "%s: a %s in %u steps; replay it with gridform-cli run, or open it in gridform\n",
                  path, gf_outcome_name(verdict->outcome), verdict->counterexample->schedule->length);
    return TRUE;
}

/* This and the next return a reference to the algorithm that was checked. */
static const GfAlgorithm *verify_file(const char *path, const VerifyOptions *options, GfVerifyOptions search,
                                      GfVerdict *verdict, GError **error)
{
    if (options->robots || options->box || options->shard) {
        command_refuse(error, "--robots, --box and --shard do not go with a file");
        return NULL;
    }
    g_autoptr(GfScenario) scenario = command_load_scenario(path, options->algorithm, error);
    if (!scenario)
        return NULL;
    search.monitor = progress_begin("states");
    *verdict = gf_verify_scenario(scenario, search);
    progress_end();
    if (verdict->counterexample && gf_scenario_is_sequence(scenario))
        (void)fprintf(stderr, "%s: leg %u fails, and is saved as a scenario by itself\n", path,
                      verdict->leg + 1);
    return gf_algorithm_ref(scenario->algorithm);
}

static const GfAlgorithm *verify_box(const VerifyOptions *options, GfVerifyOptions search, GfVerdict *verdict,
                                     GError **error)
{
    if (!options->algorithm || !options->robots || !options->box) {
        command_refuse(error, "name a scenario file, or give --algorithm, --robots and --box");
        return NULL;
    }
    guint64 robots = 0;
    guint64 box = 0;
    const GfAlgorithm *algorithm = command_find_algorithm(options->algorithm, error);
    if (!algorithm || !gf_parse_unsigned(options->robots, "--robots", 1, GF_MAX_ROBOTS, &robots, error) ||
        !gf_parse_unsigned(options->box, "--box", 1, G_MAXUINT16, &box, error))
        return NULL;
    search.monitor = progress_begin("pairs");
    gboolean ran = gf_verify_box(algorithm, (guint)robots, (guint)box, search, verdict, error);
    progress_end();
    return ran ? gf_algorithm_ref(algorithm) : NULL;
}

ExitStatus command_verify(int argc, char **argv, GError **error)
{
    VerifyOptions options = {0};
    g_autofree char *algorithms = command_list_algorithms();
    const GOptionEntry entries[] = {
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, algorithms, "A"},
        {"robots", 0, 0, G_OPTION_ARG_STRING, &options.robots, "Check all starts and targets of K robots…",
         "K"},
        {"box", 0, 0, G_OPTION_ARG_STRING, &options.box, "…that fit a square B points wide", "B"},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &options.shard, "Take only the I-th of N parts of the targets",
         "I/N"},
        {"jobs", 0, 0, G_OPTION_ARG_STRING, &options.jobs, "Threads (default: one for each core)", "N"},
        {"max-states", 0, 0, G_OPTION_ARG_STRING, &options.max_states,
         "State limit for each thread (default: what fits 1 GiB)", "N"},
        {"failure", 0, 0, G_OPTION_ARG_FILENAME, &options.failure,
         "Where to save a failure (default: failure.yaml)", "OUT.yaml"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &options.json, "Print the result as one JSON object", NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    GfVerifyOptions search = {0};
    guint64 max_states = 0;
    if (!command_parse("[FILE]", "Explore every ASYNC schedule of one scenario, or of all in a box.", entries,
                       1, &argc, &argv, error) ||
        !command_read_division(options.shard, options.jobs, &search.shard, &search.threads, error) ||
        (options.max_states &&
         !gf_parse_unsigned(options.max_states, "--max-states", 1, 1 << 30, &max_states, error)))
        return EXIT_BAD_INPUT;
    search.state_limit = (guint)max_states;

    g_auto(GfVerdict) verdict = {0};
    const GfAlgorithm *algorithm = argc > 1 ? verify_file(argv[1], &options, search, &verdict, error)
                                            : verify_box(&options, search, &verdict, error);
    if (!algorithm)
        return EXIT_BAD_INPUT;
    if (!verdict.error && options.json)
        print_json(algorithm, &verdict);
    else if (!verdict.error)
        print_summary(algorithm, &verdict, argc < 2);
    gf_algorithm_unref(algorithm);
    if (verdict.error)
        return command_fail_for_decision(verdict.error, error);
    if (verdict.targets == 0)
        (void)fputs("there are more shards than targets, so this one had nothing to check\n", stderr);
    if (verdict.counterexample && !save_failure(&verdict, &options, search.shard, error))
        return EXIT_BAD_INPUT;
    return command_status_for(verdict.outcome);
}

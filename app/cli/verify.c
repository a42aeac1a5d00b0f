#include "app/cli/command.h"

#include "app/cli/verdict-report.h"
#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/replay/reasons.h"
#include "core/verify/verify.h"

#include <stdio.h>

typedef struct {
    char *algorithm, *off, *scheduler, *axes, *robots, *box, *rooms, *shard, *jobs, *max_states, *failure;
    gboolean json;
} VerifyOptions;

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
    verdict_print_blame(verdict);
    progress_hold_interrupts();
    if (!gf_scenario_save(verdict->counterexample, path, error))
        return FALSE;
    const GfSchedule *schedule = verdict->counterexample->schedule;
    (void)fprintf(stderr, "%s: a %s in %u %s%s; replay it with gridform-cli run, or open it in gridform\n",
                  path, command_failure_noun(verdict->outcome), schedule->entries,
                  verdict->schedules.scheduler == GF_SCHEDULER_ASYNC ? "step" : "round",
                  schedule->entries == 1 ? "" : "s");
    return TRUE;
}

/* "A..B", or one number for both. */
static gboolean read_sides(const char *typed, guint64 *shortest, guint64 *longest, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(*typed ? typed : " ", "..", 2);
    return gf_parse_unsigned(parts[0], "--rooms: the A of A..B", 1, GF_MAX_ROOM_SIDE, shortest, error) &&
           gf_parse_unsigned(parts[1] ? parts[1] : parts[0], "--rooms: the B of A..B", *shortest,
                             GF_MAX_ROOM_SIDE, longest, error);
}

static gboolean verify_many_starts(const GfScenario *scenario, const char *path, const VerifyOptions *options,
                                   GfVerifyOptions search, GfVerdict *verdict, GError **error)
{
    guint64 shortest = 0;
    guint64 longest = 0;
    if (options->rooms ? !read_sides(options->rooms, &shortest, &longest, error)
                       : !gf_parse_unsigned(options->box, "--box", 1, G_MAXUINT16, &longest, error))
        return FALSE;
    search.monitor = progress_begin("starts");
    gboolean has_run =
        options->rooms ? gf_verify_rooms(scenario, (guint)shortest, (guint)longest, search, verdict, error)
                       : gf_verify_starts(scenario, (guint)longest, search, verdict, error);
    progress_end();
    if (!has_run)
        gf_prefix_error_with_path(error, path);
    return has_run;
}

static gboolean verify_one_start(const GfScenario *scenario, const char *path, GfVerifyOptions search,
                                 GfVerdict *verdict, GError **error)
{
    if (!command_check_scenario(scenario, path, "--algorithm", error))
        return FALSE;
    if (!gf_verify_can_check(scenario, error)) {
        gf_prefix_error_with_path(error, path);
        return FALSE;
    }
    search.monitor = progress_begin("states");
    *verdict = gf_verify_scenario(scenario, search);
    progress_end();
    if (verdict->counterexample && gf_scenario_is_sequence(scenario))
        (void)fprintf(stderr, "%s: leg %u fails, and is saved as a scenario by itself\n", path,
                      verdict->leg + 1);
    return TRUE;
}

/* This and the next return a reference to the algorithm that was checked. */
static const GfAlgorithm *verify_file(const char *path, const VerifyOptions *options, GfVerifyOptions search,
                                      GfVerdict *verdict, GError **error)
{
    gboolean has_many_starts = options->box || options->rooms;
    const char *misuse = options->robots ? "--robots does not go with a file, which has its own" : NULL;
    if (options->box && options->rooms)
        misuse = "--box and --rooms do not go together";
    if (options->shard && !has_many_starts)
        misuse = "--shard does not go with a file's own start; it divides --box or --rooms";
    if (misuse) {
        command_refuse(error, "%s", misuse);
        return NULL;
    }
    g_autoptr(GfScenario) scenario =
        command_open_with_algorithm(path, options->algorithm, options->off, error);
    gboolean has_run =
        scenario && (has_many_starts ? verify_many_starts(scenario, path, options, search, verdict, error)
                                     : verify_one_start(scenario, path, search, verdict, error));
    return has_run ? gf_algorithm_ref(scenario->algorithm) : NULL;
}

static const GfAlgorithm *verify_box(const VerifyOptions *options, GfVerifyOptions search, GfVerdict *verdict,
                                     GError **error)
{
    if (options->rooms || !options->algorithm || !options->robots || !options->box) {
        command_refuse(error, options->rooms
                                  ? "--rooms needs a scenario file, whose start it puts into each room"
                                  : "name a scenario file, or give --algorithm, --robots and --box");
        return NULL;
    }
    guint64 robots = 0;
    guint64 box = 0;
    const GfAlgorithm *named = command_find_algorithm(options->algorithm, error);
    const GfAlgorithm *algorithm = named ? command_switch_off(named, options->off, error) : NULL;
    if (!algorithm || !gf_parse_unsigned(options->robots, "--robots", 1, GF_MAX_ROBOTS, &robots, error) ||
        !gf_parse_unsigned(options->box, "--box", 1, G_MAXUINT16, &box, error))
        return NULL;
    search.monitor = progress_begin(gf_algorithm_has_target(algorithm) ? "pairs" : "starts");
    gboolean ran = gf_verify_box(algorithm, (guint)robots, (guint)box, search, verdict, error);
    progress_end();
    return ran ? gf_algorithm_ref(algorithm) : NULL;
}

static gboolean read_schedules(const VerifyOptions *options, GfVerifyOptions *search, GError **error)
{
    int scheduler =
        options->scheduler ? gf_names_find(gf_scheduler_names, options->scheduler, "scheduler", error) : 0;
    int axes = scheduler >= 0 && options->axes ? gf_names_find((const char *[]){"any", "fixed", NULL},
                                                               options->axes, "kind of axes", error)
                                               : 0;
    if (scheduler < 0 || axes < 0) {
        g_prefix_error(error, scheduler < 0 ? "--scheduler: " : "--axes: ");
        return FALSE;
    }
    search->names_scheduler = options->scheduler != NULL;
    search->schedules = (GfSchedules){(GfScheduler)scheduler, axes == 1};
    return TRUE;
}

/* What "every fair schedule" does, if the check passes. Free it. */
static char *describe_scope(const GfAlgorithm *algorithm, const VerifyOptions *options)
{
    const char *deed = gf_algorithm_has_target(algorithm) ? "forms the target" : "reaches the goal";
    if (algorithm->aim.kind == GF_GOAL_PATROL)
        deed = "patrols the room";
    if (options->robots && gf_algorithm_has_target(algorithm))
        deed = "forms each of these targets";
    return g_strdup_printf("%s from %s", deed,
                           options->box || options->rooms ? "each of these starts" : "this start");
}

ExitStatus command_verify(int argc, char **argv, GError **error)
{
    VerifyOptions options = {0};
    g_autofree char *algorithms = command_list_algorithms();
    const GOptionEntry entries[] = {
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, algorithms, "A"},
        COMMAND_OFF_ENTRY(&options.off),
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler,
         "fsync, ssync or async (default: the algorithm's)", "S"},
        {"axes", 0, 0, G_OPTION_ARG_STRING, &options.axes,
         "any (the default) lets a robot's axes change between Looks; fixed does not", "any|fixed"},
        {"robots", 0, 0, G_OPTION_ARG_STRING, &options.robots,
         "Without a file: all targets and starts of K robots", "K"},
        {"box", 0, 0, G_OPTION_ARG_STRING, &options.box, "Check all starts that fit a square B points wide",
         "B"},
        {"rooms", 0, 0, G_OPTION_ARG_STRING, &options.rooms,
         "Check the start everywhere in all rooms with sides from A to B", "A..B"},
        {"shard", 0, 0, G_OPTION_ARG_STRING, &options.shard, "Take only the I-th of N parts of the work",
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
    if (!command_parse(
            "[FILE]",
            "Explore every schedule of one scenario, of all starts in a box, or in a range of rooms.",
            entries, 1, &argc, &argv, error) ||
        !read_schedules(&options, &search, error) ||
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
    g_autofree char *scope = describe_scope(algorithm, &options);
    if (!verdict.error && options.json)
        verdict_print_json(algorithm, &verdict);
    else if (!verdict.error)
        verdict_print_summary(algorithm, &verdict, scope);
    gf_algorithm_unref(algorithm);
    if (verdict.error)
        return command_fail_for_decision(verdict.error, error);
    if (verdict.starts * verdict.targets == 0)
        (void)fprintf(stderr, "there are more shards than %s, so this one had nothing to check\n",
                      verdict.targets == 0 ? "targets" : "starts");
    if (verdict.counterexample && !save_failure(&verdict, &options, search.shard, error))
        return EXIT_BAD_INPUT;
    return command_status_for(verdict.outcome);
}

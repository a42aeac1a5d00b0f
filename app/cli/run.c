#include "app/cli/command.h"
#include "app/cli/progress.h"

#include "core/base/words.h"
#include "core/io/trace.h"

#include <glib/gstdio.h>
#include <inttypes.h>

typedef struct {
    char *algorithm, *scheduler, *seed, *engine, *trace;
    gboolean json, trace_idle;
} RunOptions;

static void print_json(const GfScenario *scenario, const GfSim *sim)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    const GfCounters *counters = gf_sim_counters(sim);
    guint robots = gf_sim_robot_count(sim);
    printf(
        "{\n  \"outcome\": \"%s\",\n  \"algorithm\": \"%s\",\n  \"scheduler\": \"%s\",\n  \"seed\": %" PRIu64
        ",\n",
        gf_outcome_name(gf_sim_outcome(sim)), algorithm->name, gf_policy_name(scenario->policy),
        scenario->seed);
    printf("  \"robots\": %u,\n  \"d_prime\": %u,\n", robots, gf_scenario_d_prime(scenario));
    printf("  \"moves\": %" PRIu64 ",\n  \"max_robot_moves\": %" PRIu64 ",\n  \"light_changes\": %" PRIu64
           ",\n",
           counters->moves, counters->max_robot_moves, counters->light_changes);
    printf("  \"epochs\": %" PRIu64 ",\n  \"activations\": %" PRIu64 ",\n  \"phases\": [", counters->epochs,
           counters->activations);
    for (guint phase = 1; phase <= algorithm->phase_count; phase++)
        printf("%s\n    {\"name\": \"%s\", \"moves\": %" PRIu64 ", \"epochs\": %" PRIu64 "}",
               phase > 1 ? "," : "", gf_algorithm_phase_name(algorithm, phase), counters->phases[phase].moves,
               counters->phases[phase].epochs);
    printf("\n  ],\n  \"robot_moves\": [");
    for (guint robot = 0; robot < robots; robot++)
        printf("%s%u", robot > 0 ? ", " : "", gf_sim_robot(sim, robot).moves);
    printf("],\n  \"final\": [");
    for (guint robot = 0; robot < robots; robot++)
        printf("%s[%d, %d]", robot > 0 ? ", " : "", gf_sim_robot(sim, robot).at.x,
               gf_sim_robot(sim, robot).at.y);
    printf("]\n}\n");
}

static void print_outcome(const GfSim *sim)
{
    GfOutcome outcome = gf_sim_outcome(sim);
    const guint *culprits = gf_sim_culprits(sim);
    GfPoint at = gf_sim_robot(sim, culprits[0]).at;
    printf("Outcome      %s. %s\n", gf_outcome_name(outcome), gf_outcome_description(outcome));
    if (outcome == GF_OUTCOME_COLLISION)
        printf("             Robots %u and %u, at or beside (%d, %d).\n", culprits[0], culprits[1], at.x,
               at.y);
    else if (outcome == GF_OUTCOME_RUNAWAY)
        printf("             Robot %u, at (%d, %d).\n", culprits[0], at.x, at.y);
}

static void print_summary(const GfScenario *scenario, const GfSim *sim)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    const GfCounters *counters = gf_sim_counters(sim);
    if (*scenario->title) {
        g_autofree char *title = gf_printable(scenario->title);
        printf("%s\n\n", title);
    }
    print_outcome(sim);
    printf("Algorithm    %s\n", algorithm->name);
    printf("Scheduler    %s, seed %" PRIu64 "%s\n", gf_policy_name(scenario->policy), scenario->seed,
           scenario->schedule ? ", after the file's written schedule" : "");
    printf("Robots       %u (D' = %u)\n", gf_sim_robot_count(sim), gf_scenario_d_prime(scenario));
    printf("Moves        %" PRIu64 " in total, at most %" PRIu64 " by one robot\n", counters->moves,
           counters->max_robot_moves);
    printf("Epochs       %" PRIu64 "\nActivations  %" PRIu64 "\n\n", counters->epochs, counters->activations);
    printf("%-26s %12s %12s\n", "Phase", "Moves", "Epochs");
    for (guint i = 0; i < algorithm->phase_count; i++) {
        guint phase = algorithm->usual_order[i];
        printf("%-4s %-21s %12" PRIu64 " %12" PRIu64 "\n", algorithm->phases[phase - 1].name,
               algorithm->phases[phase - 1].title, counters->phases[phase].moves,
               counters->phases[phase].epochs);
    }
}

static gboolean apply_options(const RunOptions *options, GfScenario *scenario, GfEngine *engine,
                              GError **error)
{
    static const char *const engines[] = {[GF_ENGINE_FAST] = "fast", [GF_ENGINE_LITERAL] = "literal", NULL};
    if (!command_apply_scheduler(options->scheduler, options->seed, scenario, error))
        return FALSE;
    int index = options->engine ? gf_names_find(engines, options->engine, "engine", error) : GF_ENGINE_FAST;
    if (index < 0) {
        g_prefix_error(error, "--engine: ");
        return FALSE;
    }
    *engine = (GfEngine)index;
    return TRUE;
}

static gboolean simulate(GfSim *sim, const GfScenario *scenario, const RunOptions *options,
                         GfMonitor *monitor, GError **error)
{
    GfTrace *trace = NULL;
    if (options->trace) {
        trace = gf_trace_open(options->trace, sim, scenario->algorithm, options->trace_idle, monitor, error);
        if (!trace)
            return FALSE;
    }
    gf_sim_set_monitor(sim, monitor);
    gf_sim_run(sim);
    return !trace || gf_trace_close(trace, error);
}

static gboolean is_same_file(const char *a, const char *b)
{
    GStatBuf first;
    GStatBuf second;
    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

ExitStatus command_run(int argc, char **argv, GError **error)
{
    RunOptions options = {0};
    const GOptionEntry entries[] = {
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, "oblivious or luminous", "A"},
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler,
         "fsync, ssync, round-robin, async, async-stale or async-laggard", "P"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, "Picks the schedule and the robots' own axes",
         "N"},
        {"engine", 0, 0, G_OPTION_ARG_STRING, &options.engine, "fast (the default) or literal; same results",
         "E"},
        {"json", 0, 0, G_OPTION_ARG_NONE, &options.json, "Print the result as one JSON object", NULL},
        {"trace", 0, 0, G_OPTION_ARG_FILENAME, &options.trace, "Write every event to a CSV file", "OUT.csv"},
        {"trace-idle", 0, 0, G_OPTION_ARG_NONE, &options.trace_idle, "Also trace cycles that do nothing",
         NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse("FILE", "Run a scenario. Options override the file's settings.", entries, 1, &argc,
                       &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 2)
        return command_refuse(error, "name a scenario file");
    if (options.trace_idle && !options.trace)
        return command_refuse(error, "--trace-idle needs --trace");
    if (options.trace && is_same_file(options.trace, argv[1]))
        return command_refuse(error, "--trace would overwrite the scenario");

    GfEngine engine = GF_ENGINE_FAST;
    g_autoptr(GfScenario) scenario = command_load_scenario(argv[1], options.algorithm, error);
    if (!scenario || !apply_options(&options, scenario, &engine, error))
        return EXIT_BAD_INPUT;

    g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
    gboolean finished = simulate(sim, scenario, &options, progress_begin("moves"), error);
    progress_end();
    if (!finished)
        return EXIT_BAD_INPUT;
    if (options.json)
        print_json(scenario, sim);
    else
        print_summary(scenario, sim);
    return command_status_for(gf_sim_outcome(sim));
}

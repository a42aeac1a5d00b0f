#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/engine/sequence.h"
#include "core/io/results/trace.h"
#include "core/model/coverage.h"
#include "core/replay/reasons.h"

#include <glib/gstdio.h>
#include <inttypes.h>

typedef struct {
    char *algorithm, *off, *scheduler, *seed, *epochs, *engine, *trace;
    gboolean json, trace_idle;
} RunOptions;

typedef struct {
    GfOutcome outcome;
    guint64 moves, epochs, moves_floor;
} LegResult;

static void print_robots_as_json(const GfSequence *run)
{
    guint robots = gf_sim_robot_count(run->sim);
    g_autofree GfPoint *final = g_new0(GfPoint, robots);
    printf("  \"robot_moves\": [");
    for (guint robot = 0; robot < robots; robot++) {
        printf("%s%" PRIu64, robot > 0 ? ", " : "", run->robot_moves[robot]);
        final[run->numbers[robot]] = gf_sim_robot(run->sim, robot).at;
    }
    printf("],\n  \"final\": [");
    for (guint robot = 0; robot < robots; robot++)
        printf("%s[%d, %d]", robot > 0 ? ", " : "", final[robot].x, final[robot].y);
    printf("]\n");
}

static void print_goal_as_json(const GfSim *sim)
{
    GfProblem problem = gf_scenario_problem(gf_sim_scenario(sim));
    if (gf_sim_violation(sim))
        command_print_json_text("reason", gf_sim_violation(sim));
    if (gf_aim_is_to_visit(problem.aim))
        printf("  \"visited\": %" PRIu64 ",\n", gf_sim_points_visited(sim));
    if (problem.room.x > 0)
        printf("  \"room_points\": %u,\n", gf_coverage_points(&problem));
    if (gf_sim_period(sim) > 0)
        printf("  \"period\": %" PRIu64 ",\n", gf_sim_period(sim));
}

static void print_json(const GfSequence *run, const LegResult *legs)
{
    const GfScenario *scenario = run->scenario;
    const GfSim *sim = run->sim;
    const GfAlgorithm *algorithm = scenario->algorithm;
    const GfCounters *counters = &run->totals;
    guint robots = gf_sim_robot_count(sim);
    printf(
        "{\n  \"outcome\": \"%s\",\n  \"algorithm\": \"%s\",\n  \"scheduler\": \"%s\",\n  \"seed\": %" PRIu64
        ",\n",
        gf_outcome_name(gf_sim_outcome(sim)), algorithm->name, gf_policy_name(scenario->policy),
        scenario->seed);
    /* Many JSON readers round numbers above 2⁵³. */
    printf("  \"seed_string\": \"%" PRIu64 "\",\n", scenario->seed);
    print_goal_as_json(sim);
    printf("  \"robots\": %u,\n  \"d_prime\": %u,\n", robots, run->d_prime);
    printf("  \"moves\": %" PRIu64 ",\n  \"max_robot_moves\": %" PRIu64 ",\n  \"light_changes\": %" PRIu64
           ",\n",
           counters->moves, counters->max_robot_moves, counters->light_changes);
    printf("  \"moves_floor\": %" PRIu64 ",\n  \"d\": %u,\n", run->moves_floor, run->d);
    printf("  \"epochs\": %" PRIu64 ",\n  \"activations\": %" PRIu64 ",\n  \"phases\": [", counters->epochs,
           counters->activations);
    for (guint phase = 1; phase <= algorithm->phase_count; phase++)
        printf("%s\n    {\"name\": \"%s\", \"moves\": %" PRIu64 ", \"epochs\": %" PRIu64 "}",
               phase > 1 ? "," : "", gf_algorithm_phase_name(algorithm, phase), counters->phases[phase].moves,
               counters->phases[phase].epochs);
    printf("\n  ],\n  \"legs\": [");
    for (guint i = 0; i < run->legs_begun; i++)
        printf("%s\n    {\"outcome\": \"%s\", \"moves\": %" PRIu64 ", \"epochs\": %" PRIu64
               ", \"moves_floor\": %" PRIu64 "}",
               i > 0 ? "," : "", gf_outcome_name(legs[i].outcome), legs[i].moves, legs[i].epochs,
               legs[i].moves_floor);
    printf("\n  ],\n");
    print_robots_as_json(run);
    printf("}\n");
}

static void print_outcome(const GfSequence *run)
{
    GfOutcome outcome = gf_sim_outcome(run->sim);
    const guint *culprits = gf_sim_culprits(run->sim);
    GfPoint at = gf_sim_robot(run->sim, culprits[0]).at;
    g_autofree char *ending = gf_sim_describe_end(run->sim);
    printf("Outcome      %s. %s\n", gf_outcome_name(outcome), ending);
    if (outcome == GF_OUTCOME_COLLISION && culprits[0] != culprits[1])
        printf("             Robots %u and %u, at or beside (%d, %d).\n", run->numbers[culprits[0]],
               run->numbers[culprits[1]], at.x, at.y);
    else if (outcome == GF_OUTCOME_COLLISION || outcome == GF_OUTCOME_RUNAWAY)
        printf("             Robot %u, at (%d, %d).\n", run->numbers[culprits[0]], at.x, at.y);
}

static void print_visits(const GfSim *sim)
{
    GfProblem problem = gf_scenario_problem(gf_sim_scenario(sim));
    guint64 visited = gf_sim_points_visited(sim);
    if (gf_aim_is_to_visit(problem.aim) && problem.room.x > 0)
        printf("Visited      %" PRIu64 " of the room's %u points\n", visited, gf_coverage_points(&problem));
    else if (gf_aim_is_to_visit(problem.aim))
        printf("Visited      %" PRIu64 " points%s\n", visited, visited == GF_MOST_VISITS ? " or more" : "");
    if (gf_sim_period(sim) > 0)
        printf("Period       %" PRIu64 " round%s\n", gf_sim_period(sim), gf_sim_period(sim) == 1 ? "" : "s");
}

static void print_legs(const GfSequence *run, const LegResult *legs)
{
    printf("\n%-4s %-21s %12s %12s  %s\n", "Leg", "Outcome", "Moves", "Epochs", "Title");
    for (guint i = 0; i < run->legs_begun; i++) {
        g_autofree char *title = gf_printable(gf_scenario_leg(run->scenario, i).title);
        printf("%-4u %-21s %12" PRIu64 " %12" PRIu64 "  %s\n", i + 1, gf_outcome_name(legs[i].outcome),
               legs[i].moves, legs[i].epochs, title);
    }
}

static void print_summary(const GfSequence *run, const LegResult *legs)
{
    const GfScenario *scenario = run->scenario;
    const GfAlgorithm *algorithm = scenario->algorithm;
    const GfCounters *counters = &run->totals;
    if (*scenario->title) {
        g_autofree char *title = gf_printable(scenario->title);
        printf("%s\n\n", title);
    }
    print_outcome(run);
    printf("Algorithm    %s\n", algorithm->name);
    printf("Scheduler    %s, seed %" PRIu64 "%s\n", gf_policy_name(scenario->policy), scenario->seed,
           scenario->schedule ? ", after the file's written schedule" : "");
    gboolean follows_d = algorithm->stays_near || !gf_scenario_has_target(scenario);
    printf("Robots       %u (%s = %u)\n", gf_sim_robot_count(run->sim), follows_d ? "D" : "D'",
           follows_d ? run->d : run->d_prime);
    print_visits(run->sim);
    printf("Moves        %" PRIu64 " in total, at most %" PRIu64 " by one robot\n", counters->moves,
           counters->max_robot_moves);
    if (gf_scenario_has_target(scenario))
        printf("             No algorithm could do it in fewer than %" PRIu64 ".\n", run->moves_floor);
    printf("Epochs       %" PRIu64 "\nActivations  %" PRIu64 "\n", counters->epochs, counters->activations);
    if (algorithm->phase_count > 0)
        printf("\n%-26s %12s %12s\n", "Phase", "Moves", "Epochs");
    for (guint i = 0; i < algorithm->phase_count; i++) {
        guint phase = gf_algorithm_usual_phase(algorithm, i);
        printf("%-4s %-21s %12" PRIu64 " %12" PRIu64 "\n", gf_algorithm_phase_label(algorithm, phase),
               gf_algorithm_phase_title(algorithm, phase), counters->phases[phase].moves,
               counters->phases[phase].epochs);
    }
    if (gf_scenario_is_sequence(scenario))
        print_legs(run, legs);
}

static gboolean apply_options(const RunOptions *options, GfScenario *scenario, GfEngine *engine,
                              GError **error)
{
    static const char *const engines[] = {[GF_ENGINE_FAST] = "fast", [GF_ENGINE_LITERAL] = "literal", NULL};
    if (!command_apply_scheduler(options->scheduler, options->seed, scenario, error) ||
        (options->epochs &&
         !gf_parse_unsigned(options->epochs, "--epochs", 1, G_MAXINT64, &scenario->epoch_limit, error)))
        return FALSE;
    int index = options->engine ? gf_names_find(engines, options->engine, "engine", error) : GF_ENGINE_FAST;
    if (index < 0) {
        g_prefix_error(error, "--engine: ");
        return FALSE;
    }
    *engine = (GfEngine)index;
    return TRUE;
}

static gboolean simulate(GfSequence *run, const RunOptions *options, LegResult *legs, GError **error)
{
    g_autoptr(GfTrace) trace = NULL;
    for (LegResult *leg = legs; gf_sequence_next(run); leg++) {
        if (trace) {
            gf_trace_continue(trace, run->sim, run->numbers);
        } else if (options->trace) {
            trace = gf_trace_open(options->trace, run->sim, run->scenario->algorithm, options->trace_idle,
                                  run->monitor, error);
            if (!trace)
                return FALSE;
        }
        GfOutcome outcome = gf_sim_run(run->sim);
        *leg = (LegResult){outcome, gf_sim_moves(run->sim), gf_sim_epochs(run->sim),
                           gf_sim_moves_floor(run->sim)};
    }
    if (!trace)
        return TRUE;
    /* Part of a trace is better than none, but not better than a whole one. */
    if (gf_sim_outcome(run->sim) != GF_OUTCOME_CANCELLED || !gf_trace_would_replace(trace))
        return gf_trace_commit(trace, error);
    command_note(options->trace, "The run was stopped, so this file is left as it was.");
    return TRUE;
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
    g_autofree char *algorithms = command_list_algorithms();
    const GOptionEntry entries[] = {
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, algorithms, "A"},
        COMMAND_OFF_ENTRY(&options.off),
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler,
         "fsync, ssync, round-robin, async, async-stale or async-laggard", "P"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &options.seed,
         "Picks the schedule, and the robots' own axes and coins", "N"},
        {"epochs", 0, 0, G_OPTION_ARG_STRING, &options.epochs,
         "Stop after N epochs (default: 100,000, or none for a pattern without walls)", "N"},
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
    g_autoptr(GfScenario) scenario = command_load_scenario(argv[1], options.algorithm, options.off, error);
    if (!scenario || !apply_options(&options, scenario, &engine, error))
        return EXIT_BAD_INPUT;

    if (options.trace && scenario->algorithm->script.path &&
        is_same_file(options.trace, scenario->algorithm->script.path))
        return command_refuse(error, "--trace would overwrite the script");

    g_autoptr(GfSequence) run = gf_sequence_new(scenario, engine, progress_begin("moves"));
    g_autofree LegResult *legs = g_new0(LegResult, gf_scenario_leg_count(scenario));
    gboolean finished = simulate(run, &options, legs, error);
    g_autofree char *reasons = finished ? gf_reasons_of_run(run->sim, run->numbers, run->monitor) : NULL;
    progress_end();
    if (!finished)
        return EXIT_BAD_INPUT;
    if (gf_sim_error(run->sim))
        return command_fail_for_decision(gf_sim_error(run->sim), error);
    (options.json ? print_json : print_summary)(run, legs);
    command_print_reasons(reasons);
    if (options.json && gf_scenario_goal(scenario) == GF_GOAL_PATROL &&
        gf_sim_outcome(run->sim) == GF_OUTCOME_REACHED && gf_sim_period(run->sim) == 0)
        command_note(argv[1], "The room has been covered three times over. Only verify can promise more.");
    return command_status_for(gf_sim_outcome(run->sim));
}

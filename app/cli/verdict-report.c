#include "app/cli/verdict-report.h"

#include "app/cli/command.h"

#include <inttypes.h>
#include <stdio.h>

static const char *verdict_name(const GfVerdict *verdict)
{
    return gf_outcome_is_success(verdict->outcome) ? "verified" : gf_outcome_name(verdict->outcome);
}

static void print_failures_by_outcome(const GfVerdict *verdict, gboolean as_json)
{
    const char *separator = "";
    for (GfOutcome outcome = 0; outcome < GF_OUTCOME_COUNT; outcome++) {
        if (verdict->failures_by_outcome[outcome] == 0)
            continue;
        printf(as_json ? "%s\"%s\": %" PRIu64 : "%s%s %" PRIu64, separator, gf_outcome_name(outcome),
               verdict->failures_by_outcome[outcome]);
        separator = ", ";
    }
}

void verdict_print_json(const GfAlgorithm *algorithm, const GfVerdict *verdict)
{
    printf("{\n  \"outcome\": \"%s\",\n  \"algorithm\": \"%s\",\n", verdict_name(verdict), algorithm->name);
    command_print_json_text("scheduler", gf_scheduler_names[verdict->schedules.scheduler]);
    command_print_json_text("axes", verdict->schedules.has_fixed_axes ? "fixed" : "any");
    if (verdict->outcome == GF_OUTCOME_VIOLATED)
        command_print_json_text("reason", verdict->violation);
    if (verdict->blame == GF_NEEDS_CHANGING_AXES)
        printf("  \"needs_changing_axes\": true,\n");
    if (verdict->worst_moves != GF_UNBOUNDED)
        printf("  \"worst_moves\": %" PRIu64 ",\n", verdict->worst_moves);
    printf("  \"starts\": %" PRIu64 ",\n  \"targets\": %" PRIu64 ",\n  \"pairs\": %" PRIu64 ",\n",
           verdict->starts, verdict->targets, verdict->checked);
    printf("  \"states\": %" PRIu64 ",\n  \"failures\": %" PRIu64 ",\n  \"failures_by_outcome\": {",
           verdict->states, verdict->failures);
    print_failures_by_outcome(verdict, TRUE);
    printf("},\n  \"incomplete\": %" PRIu64 "\n}\n", verdict->incomplete);
}

static void print_outcome(const GfAlgorithm *algorithm, const GfVerdict *verdict, const char *scope)
{
    const GfScenario *failure = verdict->counterexample;
    g_autofree char *violation = verdict->violation ? gf_violation_describe(verdict->violation) : NULL;
    const char *what = failure ? gf_failure_description(verdict->outcome, failure)
                               : gf_outcome_description(verdict->outcome, algorithm->aim.kind);
    if (verdict->starts * verdict->targets == 0)
        printf("Outcome     nothing checked. This shard has no pairs.\n");
    else if (!gf_outcome_is_success(verdict->outcome))
        printf("Outcome     %s. %s\n", verdict_name(verdict), violation ? violation : what);
    else
        printf("Outcome     %s. Every fair schedule %s%s.\n", verdict_name(verdict), scope,
               algorithm->model.has_coins ? ", with probability 1" : "");
}

void verdict_print_summary(const GfAlgorithm *algorithm, const GfVerdict *verdict, const char *scope)
{
    print_outcome(algorithm, verdict, scope);
    printf("Algorithm   %s\nScheduler   %s\n", algorithm->name,
           gf_scheduler_names[verdict->schedules.scheduler]);
    if (algorithm->model.axes != GF_AXES_COMPASS)
        printf("Axes        %s\n", verdict->schedules.has_fixed_axes
                                       ? "fixed: each robot keeps its own, and every assignment counts"
                                       : "any: a robot's may change between its Looks");
    if (verdict->blame == GF_NEEDS_CHANGING_AXES)
        printf("            The saved failure needs changing axes.\n");
    printf("Starts      %" PRIu64 "\n", verdict->starts);
    if (gf_algorithm_has_target(algorithm))
        printf("Targets     %" PRIu64 "\nPairs       %" PRIu64 " decided\n", verdict->targets,
               verdict->checked);
    else if (verdict->checked < verdict->starts)
        printf("Decided     %" PRIu64 "\n", verdict->checked);
    printf("States      %" PRIu64 "\n", verdict->states);
    if (verdict->worst_moves != GF_UNBOUNDED)
        printf("Moves       at most %" PRIu64 "\n", verdict->worst_moves);
    printf("Failures    %" PRIu64 "%s", verdict->failures, verdict->failures > 1 ? " (" : "\n");
    if (verdict->failures > 1) {
        print_failures_by_outcome(verdict, FALSE);
        printf(")\n");
    }
    if (verdict->incomplete > 0)
        printf("Incomplete  %" PRIu64 " (a higher --max-states may decide them)\n", verdict->incomplete);
}

void verdict_print_blame(const GfVerdict *verdict)
{
    if (verdict->blame == GF_NEEDS_CHANGING_AXES)
        command_print_reasons(
            "This failure needs a robot's axes to change between its Looks; with --axes fixed, "
            "its start passes.\n");
    else if (verdict->blame == GF_MAY_NEED_CHANGING_AXES)
        command_print_reasons(
            "In this failure a robot's axes change between its Looks; --axes fixed tells whether "
            "it needs that.\n");
}

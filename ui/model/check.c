#include "ui/model/check.h"

#include "core/base/number-text.h"
#include "core/geometry/generate.h"
#include "core/replay/reasons.h"
#include "core/scenario/refusal.h"
#include "ui/model/installed.h"

#include <glib/gi18n.h>

enum {
    SEARCH_MEMORY = 384 << 20,
    LEAST_MEMORY_FOR_A_THREAD = 96 << 20,
    /* With more robots, even the smallest box has too many starts or schedules. */
    MOST_ROBOTS_IN_A_BOX = 9,
    LARGEST_USUAL_BOX = 6,
    MOST_USUAL_PLACEMENTS = 5000,
    LONGEST_START_IN_ROOMS = 40,
    USUAL_ROOM_SIZES = 6,
    FAILURES_TO_SHOW = 24,
};

/* ---- What is covered ---- */

gboolean gf_scope_is_offered(const GfScenario *scenario, GfScopeKind kind)
{
    gboolean needs_room = gf_aim_is_to_visit(scenario->algorithm->aim);
    gboolean has_room = scenario->room.x > 0;
    if (kind == GF_SCOPE_THIS_START)
        return has_room || !needs_room;
    if (gf_scenario_is_sequence(scenario))
        return FALSE;
    if (kind == GF_SCOPE_SMALL_ROOMS)
        return needs_room || (has_room && gf_pattern_side(scenario->initial) <= LONGEST_START_IN_ROOMS);
    return !needs_room && !scenario->all_walls && gf_pattern_count(scenario->initial) <= MOST_ROBOTS_IN_A_BOX;
}

GfScope gf_scope_for(const GfScenario *scenario)
{
    guint robots = gf_pattern_count(scenario->initial);
    /* A start that touches two walls at once is seldom meant. */
    guint shortest = (guint)MIN(gf_pattern_side(scenario->initial) + 2, GF_MAX_ROOM_SIDE - USUAL_ROOM_SIZES);
    GfScope scope = {gf_scope_is_offered(scenario, GF_SCOPE_THIS_START) ? GF_SCOPE_THIS_START
                                                                        : GF_SCOPE_SMALL_ROOMS,
                     (guint)gf_scatter_side(robots, 1),
                     shortest,
                     shortest + USUAL_ROOM_SIZES - 1,
                     {scenario->algorithm->scheduler}};
    while (scope.box < LARGEST_USUAL_BOX &&
           gf_placements_in_box(robots, scope.box + 1) <= MOST_USUAL_PLACEMENTS)
        scope.box++;
    return scope;
}

static char *describe_starts(const GfScenario *scenario, GfScope scope)
{
    guint robots = gf_pattern_count(scenario->initial);
    if (scope.kind == GF_SCOPE_SMALL_ROOMS)
        return g_strdup_printf(
            _("This start, unturned, at every position in every empty room with sides from %u to %u."),
            scope.shortest, scope.longest);
    if (scope.kind == GF_SCOPE_THIS_START)
        return g_strdup(_("Only this start."));
    return g_strdup_printf(
        scenario->algorithm->starts == GF_STARTS_ANY
            ? ngettext("Every start of %u robot in a %u×%u box, unlit and without a stack.",
                       "Every start of %u robots in a %u×%u box, unlit and without a stack.", robots)
            : ngettext("Every asymmetric start of %u robot in a %u×%u box, unlit and without a stack.",
                       "Every asymmetric start of %u robots in a %u×%u box, unlit and without a stack.",
                       robots),
        robots, scope.box, scope.box);
}

char *gf_scope_describe(const GfScenario *scenario, GfScope scope)
{
    const char *const schedules[] = {
        [GF_SCHEDULER_ASYNC] = _("Every order of looks, lights and steps (ASYNC)."),
        [GF_SCHEDULER_SSYNC] = _("Every choice of robots in each round (SSYNC)."),
        [GF_SCHEDULER_FSYNC] = _("Rounds in which all robots act (FSYNC)."),
    };
    const char *axes = scope.schedules.has_fixed_axes ? _("Each robot keeps its axes, whichever they are.")
                                                      : _("A robot’s axes may change between its Looks.");
    g_autofree char *starts = describe_starts(scenario, scope);
    return g_strjoin(" ", starts, schedules[scope.schedules.scheduler],
                     scenario->algorithm->model.axes == GF_AXES_COMPASS ? NULL : axes, NULL);
}

/* ---- The work ---- */

void gf_check_clear(gpointer data)
{
    GfCheck *check = data;
    gf_scenario_free(check->scenario);
    gf_verdict_clear(&check->verdict);
    g_free(check->reasons);
    g_clear_error(&check->refusal);
}

static void search(GfCheck *check, GfMonitor *monitor)
{
    GfScope scope = check->scope;
    const GfScenario *scenario = check->scenario;
    GfVerifyOptions options = {0, GF_WHOLE, 0, monitor, TRUE, scope.schedules, .memory = SEARCH_MEMORY};
    if (scope.kind != GF_SCOPE_THIS_START) {
        options.failures_to_keep = FAILURES_TO_SHOW;
        options.memory = MAX(SEARCH_MEMORY / g_get_num_processors(), LEAST_MEMORY_FOR_A_THREAD);
    }
    if (scope.kind == GF_SCOPE_SMALL_ROOMS)
        gf_verify_rooms(scenario, scope.shortest, scope.longest, options, &check->verdict, &check->refusal);
    else if (scope.kind == GF_SCOPE_SMALL_STARTS)
        gf_verify_starts(scenario, scope.box, options, &check->verdict, &check->refusal);
    else if (check->seeds > 0)
        check->verdict = gf_verify_by_sampling(scenario, check->seeds, options);
    else if (gf_verify_is_plainly_too_large(scenario, options))
        check->verdict.outcome = GF_OUTCOME_INCOMPLETE;
    else if (gf_verify_can_check(scenario, &check->refusal))
        check->verdict = gf_verify_scenario(scenario, options);
}

/* The document keeps the last script that loaded, but a verdict must be of the text that is in the file. */
static gboolean read_script(GfCheck *check)
{
    check->lacks_script = check->scenario->algorithm->script.path &&
                          !gf_scenario_reload_script(check->scenario, &check->refusal);
    return !check->lacks_script && gf_scenario_check(check->scenario, &check->refusal);
}

void gf_check_run(gpointer data, GfMonitor *monitor)
{
    GfCheck *check = data;
    gboolean can_run = read_script(check);
    /* The script may be edited while it is checked. */
    const GfAlgorithm *checked = NULL;
    while (can_run && checked != check->scenario->algorithm && !gf_monitor_is_cancelled(monitor)) {
        gf_algorithm_hold(&checked, check->scenario->algorithm);
        gf_verdict_clear(&check->verdict);
        search(check, monitor);
        can_run = !check->refusal && read_script(check);
    }
    gf_algorithm_hold(&checked, NULL);
    if (!can_run)
        gf_verdict_clear(&check->verdict);
    else if (check->verdict.counterexample && check->scope.kind == GF_SCOPE_THIS_START)
        check->reasons = gf_reasons_of_scenario(check->verdict.counterexample, monitor);
}

/* ---- The verdict in words ---- */

const char *gf_failure_title(GfOutcome outcome)
{
    static const char *const titles[GF_OUTCOME_COUNT] = {
        [GF_OUTCOME_COLLISION] = N_("Collision"), [GF_OUTCOME_DEADLOCK] = N_("Deadlock"),
        [GF_OUTCOME_LIVELOCK] = N_("Livelock"),   [GF_OUTCOME_RUNAWAY] = N_("Runaway"),
        [GF_OUTCOME_VIOLATED] = N_("Violation"),
    };
    return _(titles[outcome]);
}

static char *heading_for_many(const GfVerdict *verdict)
{
    if (verdict->failures > 0)
        return g_strdup_printf(ngettext("%s of %s starts fails", "%s of %s starts fail", verdict->failures),
                               gf_count_text(verdict->failures).text, gf_count_text(verdict->starts).text);
    if (verdict->incomplete > 0)
        return g_strdup_printf(_("No failure, but %s of %s starts could not be decided"),
                               gf_count_text(verdict->incomplete).text, gf_count_text(verdict->starts).text);
    return g_strdup_printf(ngettext("Every schedule succeeds from the %s start",
                                    "Every schedule succeeds from all %s starts", verdict->starts),
                           gf_count_text(verdict->starts).text);
}

char *gf_check_heading(const GfCheck *check)
{
    const GfVerdict *verdict = &check->verdict;
    if (check->refusal)
        return g_strdup(check->lacks_script ? _("Nothing was checked, as the script does not load")
                                            : _("Nothing was checked"));
    if (verdict->error)
        return g_strdup(_("The script fails"));
    if (check->scope.kind != GF_SCOPE_THIS_START)
        return heading_for_many(verdict);
    if (verdict->failures > 0)
        return gf_scenario_is_sequence(check->scenario)
                   ? g_strdup_printf(_("A schedule fails in leg %u"), verdict->leg + 1)
                   : g_strdup(_("A schedule fails"));
    if (check->seeds > 0)
        return g_strdup(_("No failure in a sample from this start"));
    return g_strdup(gf_scenario_has_target(check->scenario)
                        ? _("Every schedule forms the target from this start")
                        : _("Every schedule reaches the goal from this start"));
}

G_GNUC_PRINTF(2, 3) static void add_sentence(GString *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_append(text, text->len > 0 && text->str[text->len - 1] != '\n' ? " " : "");
    g_string_append_vprintf(text, format, arguments);
    va_end(arguments);
}

static void add_failure(GString *text, const GfCheck *check)
{
    const GfVerdict *verdict = &check->verdict;
    const GfScenario *found = verdict->counterexample;
    g_autofree char *violation = verdict->violation ? gf_violation_describe(verdict->violation) : NULL;
    if (violation)
        add_sentence(text, "%s\n", violation);
    else
        add_sentence(text, "%s", gf_failure_description(verdict->outcome, found));
    guint entries = found->schedule ? found->schedule->entries : 0;
    if (!found->schedule)
        add_sentence(text, _("Sampling met this under “%s” with seed %llu."), gf_policy_title(found->policy),
                     (unsigned long long)found->seed);
    else if (verdict->schedules.scheduler == GF_SCHEDULER_ASYNC)
        add_sentence(text,
                     ngettext("The shortest such schedule has %s step.",
                              "The shortest such schedule has %s steps.", entries),
                     gf_count_text(entries).text);
    else
        add_sentence(text,
                     ngettext("The shortest such schedule has %s round.",
                              "The shortest such schedule has %s rounds.", entries),
                     gf_count_text(entries).text);
}

static void add_failing_starts(GString *text, const GfVerdict *verdict)
{
    for (GfOutcome outcome = 0; outcome < GF_OUTCOME_COUNT; outcome++)
        if (verdict->failures_by_outcome[outcome] > 0)
            /* Translators: as in "Collision: 12." */
            add_sentence(text, _("%s: %s."), gf_failure_title(outcome),
                         gf_count_text(verdict->failures_by_outcome[outcome]).text);
    if (verdict->incomplete > 0)
        add_sentence(text, _("%s: %s."), _("Not decided"), gf_count_text(verdict->incomplete).text);
    if (verdict->kept->len < verdict->failures)
        add_sentence(text, _("Here are the first %u."), verdict->kept->len);
    add_sentence(text, "%s", _("Click one to replay it; Undo brings your own start back."));
}

static void add_success(GString *text, const GfCheck *check)
{
    const GfVerdict *verdict = &check->verdict;
    if (check->seeds > 0) {
        add_sentence(
            text,
            _("This is sampling, not proof: the scenario has too many schedules to try them all quickly. "
              "Runs that reached the goal: %s, with seeds 1 to %s under each scheduler of this kind."),
            gf_count_text(verdict->checked).text, gf_count_text(check->seeds).text);
        if (verdict->incomplete > 0)
            add_sentence(text, _("Runs that met the limit on epochs: %s."),
                         gf_count_text(verdict->incomplete).text);
        return;
    }
    if (verdict->incomplete > 0)
        add_sentence(text, "%s", _("Their searches filled the memory. A smaller size may be decided."));
    else if (check->scenario->algorithm->model.has_coins)
        add_sentence(text, "%s",
                     _("Nothing fails whatever the coins show, and they end every loop with probability 1."));
    if (verdict->worst_moves != GF_UNBOUNDED)
        add_sentence(text, _("Most moves in any schedule: %s."), gf_count_text(verdict->worst_moves).text);
    add_sentence(text, _("States explored: %s."), gf_count_text(verdict->states).text);
}

char *gf_check_detail(const GfCheck *check)
{
    const GfVerdict *verdict = &check->verdict;
    if (check->refusal)
        return g_strdup(check->refusal->message);
    if (verdict->error)
        return g_strconcat(verdict->error->message, "\n\n",
                           verdict->error->is_of_judge ? _("The picture shows where the robots stood.")
                                                       : _("The picture shows what the robot saw."),
                           NULL);
    GString *text = g_string_new(NULL);
    if (verdict->failures == 0)
        add_success(text, check);
    else if (verdict->kept)
        add_failing_starts(text, verdict);
    else
        add_failure(text, check);
    if (verdict->blame == GF_NEEDS_CHANGING_AXES)
        add_sentence(
            text, "%s",
            _("The shortest failure needs a robot’s axes to change; with fixed axes, its start passes."));
    else if (verdict->blame == GF_MAY_NEED_CHANGING_AXES)
        add_sentence(text, "%s", _("In the shortest failure a robot’s axes change, so try fixed axes too."));
    if (check->reasons)
        g_string_append_printf(text, "\n\n%s", check->reasons);
    return g_strchomp(g_string_free(text, FALSE));
}

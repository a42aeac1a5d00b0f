#include "ui/model/rules/table-check.h"

#include "core/base/number-text.h"
#include "core/engine/sim.h"
#include "core/geometry/generate.h"
#include "core/rule-table/table-algorithm.h"
#include "core/scenario/refusal.h"
#include "ui/model/check.h"
#include "ui/model/job.h"

#include <glib/gi18n.h>

enum {
    MOST_ROBOTS = 16,
    SEARCH_MEMORY = 64 << 20,
    PATIENCE_US = 20000000,
    /* The smallest is picked among the first so many. */
    FAILURES_TO_COMPARE = 400,
    /* A run that has not ended by then has shown which rules it uses. */
    MOST_ACTIVATIONS = 500000,
};

struct _GfTableCheck {
    GObject parent;
    GfDocument *document;
    gboolean is_watched;
    GfScenario *checked; /* NULL if nothing is */
    GfJob *job;
    GfTableStanding standing;
    char *line, *covered;
    GfScenario *failure;
    GfFlaw *flaws;
};

G_DEFINE_FINAL_TYPE(GfTableCheck, gf_table_check, G_TYPE_OBJECT)

/* The scenario has an algorithm of its own, so that the rules that it has used are those of this check. */
typedef struct {
    GfScenario *scenario;
    GfFlaw *flaws;
    GfScope scope;
    GfVerdict of_many, of_own;
} Work;

static void clear_work(gpointer data)
{
    Work *work = data;
    g_clear_pointer(&work->scenario, gf_scenario_free);
    g_free(work->flaws);
    gf_verdict_clear(&work->of_many);
    gf_verdict_clear(&work->of_own);
}

/* ---- On the other thread ---- */

static void find_flaws(gpointer data, GfMonitor *monitor)
{
    Work *work = data;
    const GfScenario *scenario = work->scenario;
    work->flaws = gf_flaws_find(scenario->algorithm->table, gf_pattern_count(scenario->initial),
                                scenario->all_walls != NULL, monitor);
    if (!gf_scenario_check(scenario, NULL))
        return;
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, monitor, 0, 0);
    while (gf_sim_outcome(sim) == GF_OUTCOME_RUNNING && gf_sim_counters(sim)->activations < MOST_ACTIVATIONS)
        gf_sim_run_until(sim, gf_sim_ticks(sim) + 1);
}

/* The small rooms have no walls inside, and the starts in a box no lights, so those would be other problems.
 * The box is the start's own, as a table's robots do not see far. */
static GfScope scope_for(const GfScenario *scenario)
{
    GfScope scope = gf_scope_for(scenario);
    guint side = (guint)gf_pattern_side(scenario->initial);
    if (scenario->algorithm->table->is_for_one_start || gf_pattern_count(scenario->walls) > 0)
        return scope;
    if (gf_scope_is_offered(scenario, GF_SCOPE_SMALL_ROOMS))
        scope.kind = GF_SCOPE_SMALL_ROOMS;
    else if (gf_scope_is_offered(scenario, GF_SCOPE_SMALL_STARTS) && !gf_pattern_is_lit(scenario->initial) &&
             side <= scope.box)
        scope.kind = GF_SCOPE_SMALL_STARTS;
    scope.box = side;
    return scope;
}

static void search(gpointer data, GfMonitor *monitor)
{
    Work *work = data;
    GfVerifyOptions options = {
        0, GF_WHOLE, 1, monitor, .failures_to_keep = FAILURES_TO_COMPARE, .memory = SEARCH_MEMORY};
    GfScope scope = work->scope;
    gboolean has_many =
        scope.kind == GF_SCOPE_SMALL_ROOMS
            ? gf_verify_rooms(work->scenario, scope.shortest, scope.longest, options, &work->of_many, NULL)
            : scope.kind == GF_SCOPE_SMALL_STARTS &&
                  gf_verify_starts(work->scenario, scope.box, options, &work->of_many, NULL);
    if (!has_many)
        work->scope.kind = GF_SCOPE_THIS_START;
    work->of_own = gf_verify_scenario(work->scenario, options);
}

/* ---- Results ---- */

/* Takes the line. */
static void conclude(GfTableCheck *self, GfTableStanding standing, char *line)
{
    self->standing = standing;
    g_free(self->line);
    self->line = line;
    g_signal_emit_by_name(self, "changed");
}

static void mark_unused(GfTableCheck *self, const GfAlgorithm *algorithm)
{
    for (guint rule = 0; rule < algorithm->table->rules->len; rule++)
        if (self->flaws[rule].kind != GF_FLAW_HIDDEN && !gf_table_algorithm_has_used(algorithm, rule))
            self->flaws[rule].kind = GF_FLAW_UNUSED;
}

static gint64 size_of(const GfScenario *failure)
{
    return ((gint64)failure->room.x * failure->room.y << 32) + failure->schedule->entries;
}

static const GfFailure *smallest_of(const GArray *failures)
{
    const GfFailure *smallest = &g_array_index(failures, GfFailure, 0);
    for (guint i = 1; i < failures->len; i++)
        if (size_of(g_array_index(failures, GfFailure, i).scenario) < size_of(smallest->scenario))
            smallest = &g_array_index(failures, GfFailure, i);
    return smallest;
}

static char *describe_failures(const GfVerdict *verdict, const GfFailure *smallest)
{
    GfPoint room = smallest->scenario->room;
    const char *kind = gf_failure_title(smallest->outcome);
    /* Translators: as in "Fails in 12 of 40 starts." */
    g_autofree char *count =
        g_strdup_printf(ngettext("Fails in %s of %s start.", "Fails in %s of %s starts.", verdict->starts),
                        gf_count_text(verdict->failures).text, gf_count_text(verdict->starts).text);
    /* Translators: as in "Collision in a 4×4 room." */
    g_autofree char *example = room.x > 0 ? g_strdup_printf(_("%s in a %d×%d room."), kind, room.x, room.y)
                                          : g_strconcat(kind, ".", NULL);
    return g_strconcat(count, " ", example, NULL);
}

static void give_up(GfTableCheck *self)
{
    conclude(self, GF_TABLE_UNDECIDED,
             g_strdup(_("Too large to check in the background. Use Check in the main menu.")));
}

static void on_searched(gpointer owner, gpointer data)
{
    GfTableCheck *self = owner;
    Work *work = data;
    const GfVerdict *many = &work->of_many;
    GfVerdict *own = &work->of_own;
    self->covered = gf_scope_describe(work->scenario, work->scope);
    if (many->incomplete == 0 && own->outcome != GF_OUTCOME_INCOMPLETE)
        mark_unused(self, work->scenario->algorithm);
    if (many->failures > 0) {
        self->failure = gf_scenario_copy(smallest_of(many->kept)->scenario);
        conclude(self, GF_TABLE_FAILS, describe_failures(many, smallest_of(many->kept)));
    } else if (own->failures > 0) {
        /* A written schedule is for the first leg. */
        self->failure = own->leg == 0 ? g_steal_pointer(&own->counterexample) : NULL;
        conclude(self, GF_TABLE_FAILS,
                 g_strdup_printf(_("Fails from this start. %s."), gf_failure_title(own->outcome)));
    } else if (many->incomplete > 0 || own->outcome == GF_OUTCOME_INCOMPLETE) {
        give_up(self);
    } else {
        conclude(self, GF_TABLE_WORKS,
                 many->starts > 1
                     ? g_strdup_printf(ngettext("Works in %s start", "Works in all %s starts", many->starts),
                                       gf_count_text(many->starts).text)
                     : g_strdup(_("Works from this start")));
    }
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfTableCheck *self = owner;
    if (gf_job_elapsed(self->job) < PATIENCE_US)
        return;
    g_clear_pointer(&self->job, gf_job_drop);
    give_up(self);
}

static void on_flaws_found(gpointer owner, gpointer data)
{
    static const GfJobKind kind = {search, on_searched, on_progress, clear_work};
    GfTableCheck *self = owner;
    Work *work = data;
    g_autofree char *refusal = NULL;
    self->flaws = g_steal_pointer(&work->flaws);
    if (gf_scenario_find_refusal(work->scenario, &refusal) != GF_REFUSAL_NONE) {
        conclude(self, GF_TABLE_UNDECIDED, g_strdup_printf(_("Cannot run: %s."), refusal));
    } else if (!gf_verify_can_check(work->scenario, NULL)) {
        mark_unused(self, work->scenario->algorithm);
        conclude(self, GF_TABLE_UNDECIDED, g_strdup(_("Without a room, only this run can be watched.")));
    } else if (gf_pattern_count(work->scenario->initial) > MOST_ROBOTS) {
        mark_unused(self, work->scenario->algorithm);
        give_up(self);
    } else {
        GfScope scope = scope_for(work->scenario);
        gf_job_start(&self->job, &kind, self, &(Work){g_steal_pointer(&work->scenario), .scope = scope},
                     sizeof(Work));
        g_signal_emit_by_name(self, "changed");
    }
}

static void forget(GfTableCheck *self)
{
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->checked, gf_scenario_free);
    g_clear_pointer(&self->failure, gf_scenario_free);
    g_clear_pointer(&self->flaws, g_free);
    g_clear_pointer(&self->covered, g_free);
    g_clear_pointer(&self->line, g_free);
}

static void update(GfTableCheck *self)
{
    static const GfJobKind kind = {find_flaws, on_flaws_found, NULL, clear_work};
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (self->checked && gf_scenario_runs_like(scenario, self->checked) && (self->is_watched || !self->job))
        return;
    forget(self);
    if (!self->is_watched || !scenario->algorithm->table)
        return;
    self->checked = gf_scenario_copy(scenario);
    Work work = {gf_scenario_copy(scenario)};
    gf_scenario_set_table(work.scenario, scenario->algorithm->table);
    gf_job_start(&self->job, &kind, self, &work, sizeof work);
    conclude(self, GF_TABLE_UNDECIDED, g_strdup(_("Checking…")));
}

void gf_table_check_set_watched(GfTableCheck *self, gboolean is_watched)
{
    self->is_watched = is_watched;
    update(self);
}

GfTableFindings gf_table_check_findings(GfTableCheck *self)
{
    /* Others may hear of a change to the document first. */
    gboolean is_current =
        self->checked && self->checked->algorithm == gf_document_scenario(self->document)->algorithm;
    return is_current
               ? (GfTableFindings){self->standing, self->line, self->covered, self->failure, self->flaws}
               : (GfTableFindings){0};
}

static void dispose(GObject *object)
{
    forget(GF_TABLE_CHECK(object));
    g_clear_object(&GF_TABLE_CHECK(object)->document);
    G_OBJECT_CLASS(gf_table_check_parent_class)->dispose(object);
}

static void gf_table_check_class_init(GfTableCheckClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_signal_new("changed", GF_TYPE_TABLE_CHECK, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_table_check_init(GfTableCheck *self)
{
}

GfTableCheck *gf_table_check_new(GfDocument *document)
{
    GfTableCheck *self = g_object_new(GF_TYPE_TABLE_CHECK, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    return self;
}

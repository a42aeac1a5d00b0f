#include "ui/model/document.h"

#include "core/base/words.h"
#include "core/rule-table/table-algorithm.h"
#include "ui/model/robot-edits.h"
#include "ui/model/spares.h"

#include <glib/gi18n.h>

/* The points that come or go. They cannot tell of stacks and lights, so with those it is the other pattern.
 */
typedef struct {
    GfPattern *pattern;
    gboolean is_whole;
} Change;

/* Applying a step a second time takes it back. An edit keeps only the points that changed; any other change
 * to the legs keeps them all, which share their patterns. */
typedef struct {
    Change start, target, walls; /* the last is optional, and goes with `other_room` */
    GfPoint other_room;
    GArray *other_legs;   /* optional */
    guint leg, other_leg; /* selected before it is next applied, and after */
    GfSchedule *other_schedule;
    const GfAlgorithm *other_algorithm; /* optional */
} Step;

struct _GfDocument {
    GObject parent;
    GfScenario *scenario;
    GfScenario *saved; /* NULL if this content is in no file */
    guint leg;
    GfPattern *drawing; /* that leg's */
    char *path;
    const GfAlgorithm *table;
    GfScriptDraft *draft;
    GArray *history;
    guint applied; /* the steps of the history that are in effect */
};

G_DEFINE_FINAL_TYPE(GfDocument, gf_document, G_TYPE_OBJECT)

static void clear_step(gpointer data)
{
    Step *step = data;
    gf_pattern_unref(step->start.pattern);
    gf_pattern_unref(step->target.pattern);
    gf_pattern_replace(&step->walls.pattern, NULL);
    g_clear_pointer(&step->other_legs, g_array_unref);
    g_clear_pointer(&step->other_schedule, gf_schedule_unref);
    gf_algorithm_hold(&step->other_algorithm, NULL);
}

static void finalize(GObject *object)
{
    GfDocument *self = GF_DOCUMENT(object);
    gf_scenario_free(self->scenario);
    g_clear_pointer(&self->saved, gf_scenario_free);
    gf_pattern_unref(self->drawing);
    g_free(self->path);
    gf_algorithm_hold(&self->table, NULL);
    g_clear_pointer(&self->draft, gf_script_draft_free);
    g_array_unref(self->history);
    G_OBJECT_CLASS(gf_document_parent_class)->finalize(object);
}

static void gf_document_class_init(GfDocumentClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_signal_new("changed", GF_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("replaced", GF_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_document_init(GfDocument *self)
{
    self->scenario = gf_scenario_new();
    self->saved = gf_scenario_new();
    self->drawing = gf_leg_drawing(gf_scenario_leg(self->scenario, 0));
    self->history = g_array_new(FALSE, FALSE, sizeof(Step));
    g_array_set_clear_func(self->history, clear_step);
}

GfDocument *gf_document_new(void)
{
    return g_object_new(GF_TYPE_DOCUMENT, NULL);
}

static void announce(GfDocument *self)
{
    if (self->scenario->algorithm->table)
        gf_algorithm_hold(&self->table, self->scenario->algorithm);
    g_signal_emit_by_name(self, "changed");
}

static void go_to_leg(GfDocument *self, guint leg)
{
    self->leg = leg;
    gf_pattern_replace(&self->drawing, gf_leg_drawing(gf_scenario_leg(self->scenario, leg)));
}

guint gf_document_leg(GfDocument *self)
{
    return self->leg;
}

void gf_document_select_leg(GfDocument *self, guint leg)
{
    if (leg == self->leg || leg >= gf_scenario_leg_count(self->scenario))
        return;
    go_to_leg(self, leg);
    announce(self);
}

static void set_text(char **holder, const char *text)
{
    char *copy = g_strdup(text);
    g_free(*holder);
    *holder = copy;
}

static void set_origin(GfDocument *self, const char *path, gboolean is_modified)
{
    set_text(&self->path, path);
    g_clear_pointer(&self->saved, gf_scenario_free);
    self->saved = is_modified ? NULL : gf_scenario_copy(self->scenario);
}

void gf_document_replace(GfDocument *self, const GfScenario *scenario, const char *path, gboolean is_modified)
{
    GfScenario *copy = gf_scenario_copy(scenario);
    gf_scenario_free(self->scenario);
    self->scenario = copy;
    go_to_leg(self, 0);
    set_origin(self, path, is_modified);
    gf_algorithm_hold(&self->table, NULL);
    g_clear_pointer(&self->draft, gf_script_draft_free);
    g_array_set_size(self->history, 0);
    self->applied = 0;
    g_signal_emit_by_name(self, "replaced");
    announce(self);
}

gboolean gf_document_save(GfDocument *self, const char *path, GError **error)
{
    if (!gf_scenario_save(self->scenario, path, error))
        return FALSE;
    /* The file now names it. */
    self->scenario->names_policy |= !gf_scenario_lacks_script(self->scenario);
    set_origin(self, path, FALSE);
    announce(self);
    return TRUE;
}

const GfScenario *gf_document_scenario(GfDocument *self)
{
    return self->scenario;
}

GfPattern *gf_document_pattern(GfDocument *self, GfSide side)
{
    return side == GF_SIDE_START ? self->scenario->initial : self->drawing;
}

const char *gf_document_path(GfDocument *self)
{
    return self->path;
}

/* Whether the user has made or changed a table, even if another algorithm is being tried. */
static gboolean has_own_table(GfDocument *self)
{
    const GfRuleTable *saved = self->saved->algorithm->table;
    return self->table &&
           (saved ? !gf_rule_table_equal(self->table->table, saved) : self->table->table->rules->len > 0);
}

gboolean gf_document_is_modified(GfDocument *self)
{
    if (!self->saved || self->draft)
        return TRUE;
    GfScenario baseline = *self->saved;
    if (!self->path) {
        if (has_own_table(self))
            return TRUE;
        baseline.algorithm = self->scenario->algorithm;
        baseline.policy = self->scenario->policy;
        baseline.seed = self->scenario->seed;
    }
    return !gf_scenario_equal(self->scenario, &baseline);
}

char *gf_name_for(const char *title, const char *path)
{
    if (*title)
        return gf_printable(title);
    return path ? g_filename_display_basename(path) : g_strdup(_("Untitled"));
}

char *gf_document_name(GfDocument *self)
{
    return gf_name_for(self->scenario->title, self->path);
}

char *gf_document_file_stem(GfDocument *self)
{
    char *name = g_strdelimit(gf_document_name(self), "/", '-');
    char *dot = strrchr(name, '.');
    if (!*self->scenario->title && dot && dot > name)
        *dot = '\0';
    return name;
}

static Change change_between(const GfPattern *before, GfPattern *after)
{
    if ((!gf_pattern_is_plain(before) || !gf_pattern_is_plain(after)) && !gf_pattern_equal(before, after))
        return (Change){gf_pattern_ref(after), TRUE};
    return (Change){gf_pattern_combine(before, after, GF_JUST_ONE), FALSE};
}

static void toggle(GfPattern **pattern, Change *change)
{
    GfPattern *other = change->pattern;
    if (change->is_whole) {
        change->pattern = *pattern;
        *pattern = other;
    } else if (gf_pattern_count(other) > 0) {
        gf_pattern_replace(pattern, gf_pattern_combine(*pattern, other, GF_JUST_ONE));
    }
}

static void toggle_setting(GfScenario *scenario, Step *step)
{
    GfPoint room = step->other_room;
    g_autoptr(GfPattern) walls = gf_pattern_ref(scenario->walls);
    toggle(&walls, &step->walls);
    gf_scenario_set_walls(scenario, walls);
    step->other_room = scenario->room;
    gf_scenario_set_room(scenario, (guint)room.x, (guint)room.y, NULL);
}

/* A table's policy follows its scheduler whenever that is changed. */
static void use_algorithm(GfScenario *scenario, const GfAlgorithm *algorithm)
{
    const GfAlgorithm *old = scenario->algorithm;
    if (old->table && algorithm->table ? old->scheduler != algorithm->scheduler
                                       : gf_policy_is_too_hard(scenario->policy, algorithm))
        scenario->names_policy = FALSE;
    gf_scenario_set_algorithm(scenario, algorithm);
}

static void toggle_algorithm(GfScenario *scenario, Step *step)
{
    const GfAlgorithm *other = step->other_algorithm;
    step->other_algorithm = gf_algorithm_ref(scenario->algorithm);
    use_algorithm(scenario, other);
    gf_algorithm_unref(other);
}

static void apply(GfDocument *self, guint index)
{
    Step *step = &g_array_index(self->history, Step, index);
    g_autoptr(GArray) legs = gf_legs_copy(self->scenario->legs);
    guint leg = step->other_leg;
    step->other_leg = step->leg;
    step->leg = leg;
    if (step->other_legs) {
        GArray *old = legs;
        legs = step->other_legs;
        step->other_legs = old;
    }
    toggle(&self->scenario->initial, &step->start);
    toggle(&g_array_index(legs, GfLeg, step->leg).target, &step->target);
    if (step->walls.pattern)
        toggle_setting(self->scenario, step);
    if (step->other_algorithm)
        toggle_algorithm(self->scenario, step);
    gf_scenario_set_legs(self->scenario, legs);
    go_to_leg(self, step->leg);

    GfSchedule *schedule = self->scenario->schedule;
    self->scenario->schedule = step->other_schedule;
    step->other_schedule = schedule;
    announce(self);
}

/* Takes the step's legs, walls and algorithm. */
static void record(GfDocument *self, Step step, GfPattern *start, GfPattern *drawing, GfSchedule *schedule)
{
    step.leg = self->leg;
    step.start = change_between(self->scenario->initial, start);
    step.target = change_between(self->drawing, drawing);
    step.other_schedule = schedule ? gf_schedule_ref(schedule) : NULL;
    g_array_set_size(self->history, self->applied);
    g_array_append_val(self->history, step);
    apply(self, self->applied++);
}

static GfSchedule *schedule_that_stays(GfDocument *self, const GfPattern *start,
                                       const GfPattern *first_target)
{
    const GfScenario *scenario = self->scenario;
    return gf_pattern_equal(start, scenario->initial) &&
                   gf_pattern_equal(first_target, gf_scenario_target(scenario))
               ? scenario->schedule
               : NULL;
}

void gf_document_set_legs(GfDocument *self, GfPattern *start, const GArray *legs, guint selected)
{
    g_autoptr(GfScenario) changed = gf_scenario_copy(self->scenario);
    gf_scenario_set_legs(changed, legs);
    if (gf_pattern_equal(start, changed->initial) && gf_scenario_equal(changed, self->scenario))
        gf_document_select_leg(self, selected);
    else
        record(self, (Step){.other_legs = gf_legs_copy(changed->legs), .other_leg = selected}, start,
               self->drawing, schedule_that_stays(self, start, gf_scenario_target(changed)));
}

void gf_document_set_patterns(GfDocument *self, GfPattern *start, GfPattern *drawing)
{
    g_autoptr(GfPattern) target = gf_pattern_unlit(drawing);
    const GfScenario *scenario = self->scenario;
    gboolean is_same_start = gf_pattern_equal(start, scenario->initial);
    if (is_same_start && gf_pattern_equal(target, self->drawing))
        return;
    if (gf_scenario_leg(scenario, self->leg).spare || (!is_same_start && gf_scenario_loops(scenario))) {
        g_autoptr(GArray) legs = gf_legs_after_edit(scenario, self->leg, start, target);
        gf_document_set_legs(self, start, legs, self->leg);
        return;
    }
    record(self, (Step){.other_leg = self->leg}, start, target,
           schedule_that_stays(self, start, self->leg == 0 ? target : gf_scenario_target(scenario)));
}

void gf_document_set_pattern(GfDocument *self, GfSide side, GfPattern *pattern)
{
    gf_document_set_patterns(self, side == GF_SIDE_START ? pattern : self->scenario->initial,
                             side == GF_SIDE_TARGET ? pattern : self->drawing);
}

void gf_document_set_setting(GfDocument *self, GfPoint room, GfPattern *walls)
{
    const GfScenario *scenario = self->scenario;
    g_autoptr(GfPattern) plain = gf_pattern_plain(walls);
    if (gf_point_equal(room, scenario->room) && gf_pattern_equal(plain, scenario->walls))
        return;
    Step step = {.walls = change_between(scenario->walls, plain), .other_room = room, .other_leg = self->leg};
    record(self, step, scenario->initial, self->drawing, NULL);
}

void gf_document_set_walls(GfDocument *self, GfPattern *walls)
{
    gf_document_set_setting(self, self->scenario->room, walls);
}

void gf_document_set_schedule(GfDocument *self, GfSchedule *schedule)
{
    if (!gf_schedule_equal(schedule, self->scenario->schedule))
        record(self, (Step){.other_leg = self->leg}, self->scenario->initial, self->drawing, schedule);
}

void gf_document_set_replay(GfDocument *self, const GfScenario *failure)
{
    const GfScenario *scenario = self->scenario;
    if (gf_pattern_equal(failure->initial, scenario->initial) &&
        gf_point_equal(failure->room, scenario->room) && gf_pattern_equal(failure->walls, scenario->walls)) {
        gf_document_set_schedule(self, failure->schedule);
        return;
    }
    Step step = {.walls = change_between(scenario->walls, failure->walls),
                 .other_room = failure->room,
                 .other_leg = self->leg};
    record(self, step, failure->initial, self->drawing, failure->schedule);
}

void gf_document_set_table(GfDocument *self, const GfRuleTable *table)
{
    const GfRuleTable *old = self->scenario->algorithm->table;
    if (!old || !gf_rule_table_equal(old, table))
        record(self, (Step){.other_leg = self->leg, .other_algorithm = gf_table_algorithm_new(table)},
               self->scenario->initial, self->drawing, NULL);
}

const GfAlgorithm *gf_document_table(GfDocument *self)
{
    return self->table;
}

gboolean gf_document_can_undo(GfDocument *self)
{
    return self->applied > 0;
}

gboolean gf_document_can_redo(GfDocument *self)
{
    return self->applied < self->history->len;
}

void gf_document_undo(GfDocument *self)
{
    if (gf_document_can_undo(self))
        apply(self, --self->applied);
}

void gf_document_redo(GfDocument *self)
{
    if (gf_document_can_redo(self))
        apply(self, self->applied++);
}

void gf_document_set_run(GfDocument *self, const GfAlgorithm *algorithm, GfPolicy policy, guint64 seed)
{
    GfScenario *scenario = self->scenario;
    if (algorithm == scenario->algorithm && policy == scenario->policy && seed == scenario->seed)
        return;
    scenario->names_policy |=
        policy != scenario->policy || policy != gf_scheduler_policy(algorithm->scheduler);
    gf_algorithm_hold(&scenario->algorithm, algorithm);
    scenario->policy = policy;
    scenario->seed = seed;
    announce(self);
}

void gf_document_choose_algorithm(GfDocument *self, const GfAlgorithm *algorithm)
{
    if (algorithm == self->scenario->algorithm)
        return;
    if (algorithm->table || self->scenario->algorithm->table) {
        record(self, (Step){.other_leg = self->leg, .other_algorithm = gf_algorithm_ref(algorithm)},
               self->scenario->initial, self->drawing, self->scenario->schedule);
        return;
    }
    use_algorithm(self->scenario, algorithm);
    announce(self);
}

void gf_document_reload_script(GfDocument *self, const GfAlgorithm *script)
{
    if (script == self->scenario->algorithm)
        return;
    if (self->saved && gf_script_name_equal(self->saved->algorithm->script, script->script))
        gf_scenario_set_algorithm(self->saved, script);
    gf_scenario_set_algorithm(self->scenario, script);
    announce(self);
}

void gf_document_name_script(GfDocument *self, GfScriptName name)
{
    g_autoptr(GfScenario) named = gf_scenario_copy(self->scenario);
    gf_scenario_name_script(named, name);
    gf_document_choose_algorithm(self, named->algorithm);
}

void gf_document_set_texts(GfDocument *self, const char *title, const char *description)
{
    set_text(&self->scenario->title, title);
    set_text(&self->scenario->description, description);
    announce(self);
}

const GfScriptDraft *gf_document_draft(GfDocument *self)
{
    return self->draft;
}

void gf_document_set_draft(GfDocument *self, const GfScriptDraft *draft)
{
    g_autoptr(GfScriptDraft) old = self->draft;
    self->draft = draft ? gf_script_draft_copy(draft) : NULL;
    if (old || draft)
        announce(self);
}

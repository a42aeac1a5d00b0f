#include "ui/model/document.h"

#include "core/base/words.h"
#include "ui/model/spares.h"

#include <glib/gi18n.h>

/* Applying a step a second time takes it back. An edit keeps only the points that changed; any other change
 * to the legs keeps them all, which share their patterns. */
typedef struct {
    GfPattern *toggled[GF_SIDE_COUNT];
    GArray *other_legs;   /* optional */
    guint leg, other_leg; /* selected before it is next applied, and after */
    GfSchedule *other_schedule;
} Step;

struct _GfDocument {
    GObject parent;
    GfScenario *scenario;
    GfScenario *saved; /* NULL if this content is in no file */
    guint leg;
    GfPattern *drawing; /* that leg's */
    char *path;
    GArray *history;
    guint applied; /* the steps of the history that are in effect */
};

G_DEFINE_FINAL_TYPE(GfDocument, gf_document, G_TYPE_OBJECT)

static void clear_step(gpointer data)
{
    Step *step = data;
    gf_pattern_unref(step->toggled[GF_SIDE_START]);
    gf_pattern_unref(step->toggled[GF_SIDE_TARGET]);
    g_clear_pointer(&step->other_legs, g_array_unref);
    g_clear_pointer(&step->other_schedule, gf_schedule_unref);
}

static void finalize(GObject *object)
{
    GfDocument *self = GF_DOCUMENT(object);
    gf_scenario_free(self->scenario);
    g_clear_pointer(&self->saved, gf_scenario_free);
    gf_pattern_unref(self->drawing);
    g_free(self->path);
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
    g_array_set_size(self->history, 0);
    self->applied = 0;
    g_signal_emit_by_name(self, "replaced");
    announce(self);
}

gboolean gf_document_save(GfDocument *self, const char *path, GError **error)
{
    if (!gf_scenario_save(self->scenario, path, error))
        return FALSE;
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

gboolean gf_document_is_modified(GfDocument *self)
{
    if (!self->saved)
        return TRUE;
    GfScenario baseline = *self->saved;
    if (!self->path) {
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

static void toggle(GfPattern **pattern, const GfPattern *points)
{
    if (gf_pattern_count(points) > 0)
        gf_pattern_replace(pattern, gf_pattern_combine(*pattern, points, GF_JUST_ONE));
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
    toggle(&self->scenario->initial, step->toggled[GF_SIDE_START]);
    toggle(&g_array_index(legs, GfLeg, step->leg).target, step->toggled[GF_SIDE_TARGET]);
    gf_scenario_set_legs(self->scenario, legs);
    go_to_leg(self, step->leg);

    GfSchedule *schedule = self->scenario->schedule;
    self->scenario->schedule = step->other_schedule;
    step->other_schedule = schedule;
    announce(self);
}

/* Takes the step's legs. */
static void record(GfDocument *self, Step step, GfPattern *start, GfPattern *drawing, GfSchedule *schedule)
{
    step.leg = self->leg;
    step.toggled[GF_SIDE_START] = gf_pattern_combine(self->scenario->initial, start, GF_JUST_ONE);
    step.toggled[GF_SIDE_TARGET] = gf_pattern_combine(self->drawing, drawing, GF_JUST_ONE);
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

void gf_document_set_patterns(GfDocument *self, GfPattern *start, GfPattern *target)
{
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

void gf_document_set_schedule(GfDocument *self, GfSchedule *schedule)
{
    if (!gf_schedule_equal(schedule, self->scenario->schedule))
        record(self, (Step){.other_leg = self->leg}, self->scenario->initial, self->drawing, schedule);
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
    gf_algorithm_hold(&scenario->algorithm, algorithm);
    scenario->policy = policy;
    scenario->seed = seed;
    announce(self);
}

void gf_document_name_script(GfDocument *self, GfScriptName name)
{
    gf_scenario_name_script(self->scenario, name);
    announce(self);
}

void gf_document_set_texts(GfDocument *self, const char *title, const char *description)
{
    set_text(&self->scenario->title, title);
    set_text(&self->scenario->description, description);
    announce(self);
}

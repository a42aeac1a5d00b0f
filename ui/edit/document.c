#include "ui/edit/document.h"

#include "core/base/words.h"
#include "core/io/scenario-file.h"

#include <glib/gi18n.h>

/* Only the points that changed. Applying a step a second time takes it back. */
typedef struct {
    GfPattern *toggled[GF_SIDE_COUNT];
    GfSchedule *other_schedule;
} Step;

struct _GfDocument {
    GObject parent;
    GfScenario *scenario;
    GfScenario *saved; /* NULL if this content is in no file */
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
    g_clear_pointer(&step->other_schedule, gf_schedule_unref);
}

static void finalize(GObject *object)
{
    GfDocument *self = GF_DOCUMENT(object);
    gf_scenario_free(self->scenario);
    g_clear_pointer(&self->saved, gf_scenario_free);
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

static GfPattern **pattern_of(GfDocument *self, GfSide side)
{
    return side == GF_SIDE_START ? &self->scenario->initial : &self->scenario->target;
}

GfPattern *gf_document_pattern(GfDocument *self, GfSide side)
{
    return *pattern_of(self, side);
}

const char *gf_document_path(GfDocument *self)
{
    return self->path;
}

gboolean gf_document_is_modified(GfDocument *self)
{
    return !self->saved || !gf_scenario_equal(self->scenario, self->saved);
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

static void apply(GfDocument *self, guint index)
{
    Step *step = &g_array_index(self->history, Step, index);
    for (GfSide side = 0; side < GF_SIDE_COUNT; side++) {
        GfPattern **pattern = pattern_of(self, side);
        if (gf_pattern_count(step->toggled[side]) > 0)
            gf_pattern_replace(pattern, gf_pattern_combine(*pattern, step->toggled[side], GF_JUST_ONE));
    }
    GfSchedule *schedule = self->scenario->schedule;
    self->scenario->schedule = step->other_schedule;
    step->other_schedule = schedule;
    announce(self);
}

static void record(GfDocument *self, GfPattern *start, GfPattern *target, GfSchedule *schedule)
{
    Step step = {{gf_pattern_combine(self->scenario->initial, start, GF_JUST_ONE),
                  gf_pattern_combine(self->scenario->target, target, GF_JUST_ONE)},
                 schedule ? gf_schedule_ref(schedule) : NULL};
    g_array_set_size(self->history, self->applied);
    g_array_append_val(self->history, step);
    apply(self, self->applied++);
}

void gf_document_set_patterns(GfDocument *self, GfPattern *start, GfPattern *target)
{
    if (!gf_pattern_equal(start, self->scenario->initial) ||
        !gf_pattern_equal(target, self->scenario->target))
        record(self, start, target, NULL);
}

void gf_document_set_pattern(GfDocument *self, GfSide side, GfPattern *pattern)
{
    gf_document_set_patterns(self, side == GF_SIDE_START ? pattern : self->scenario->initial,
                             side == GF_SIDE_TARGET ? pattern : self->scenario->target);
}

void gf_document_set_schedule(GfDocument *self, GfSchedule *schedule)
{
    if (!gf_schedule_equal(schedule, self->scenario->schedule))
        record(self, self->scenario->initial, self->scenario->target, schedule);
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
    scenario->algorithm = algorithm;
    scenario->policy = policy;
    scenario->seed = seed;
    announce(self);
}

void gf_document_set_texts(GfDocument *self, const char *title, const char *description)
{
    set_text(&self->scenario->title, title);
    set_text(&self->scenario->description, description);
    announce(self);
}

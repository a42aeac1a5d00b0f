#include "ui/model/script-watcher.h"

#include "core/replay/reasons.h"
#include "core/scenario/refusal.h"
#include "core/script/script.h"
#include "ui/model/job.h"

#include <gio/gio.h>

enum {
    /* An editor may empty, rename and write a file in one save. */
    SETTLING_MS = 120,
};

struct _GfScriptWatcher {
    GObject parent;
    GfDocument *document;
    GfPlayback *playback;
    GfScriptName name; /* the document's, as last seen */
    GFileMonitor *monitor;
    guint timer;
    GfJob *loading, *asking;
    GfFault *load_fault, *slip;
    GfTimeline *asked; /* the failed run that the slip is of */
};

G_DEFINE_FINAL_TYPE(GfScriptWatcher, gf_script_watcher, G_TYPE_OBJECT)

/* Either a reading of the file, or a search for a slip in a failed run. */
typedef struct {
    GfScriptName name;
    GfTimeline *timeline;
    const GfAlgorithm *algorithm;
    GfFault *fault;
} Work;

static void clear_work(gpointer data)
{
    Work *work = data;
    gf_script_name_clear(&work->name);
    g_clear_pointer(&work->timeline, gf_timeline_unref);
    g_clear_pointer(&work->algorithm, gf_algorithm_unref);
    g_clear_pointer(&work->fault, gf_fault_unref);
}

static void find_slip(gpointer data, GfMonitor *monitor)
{
    Work *work = data;
    work->fault = gf_reasons_find_slip(work->timeline, monitor);
}

static void on_slip_found(gpointer owner, gpointer data)
{
    GfScriptWatcher *self = owner;
    self->slip = g_steal_pointer(&((Work *)data)->fault);
    g_signal_emit_by_name(self, "changed");
}

/* Once for each run. NULL forgets the last one. */
static void ask_robots(GfScriptWatcher *self, GfTimeline *failed)
{
    static const GfJobKind kind = {find_slip, on_slip_found, NULL, clear_work};
    if (failed == self->asked)
        return;
    g_clear_pointer(&self->asking, gf_job_drop);
    g_clear_pointer(&self->asked, gf_timeline_unref);
    g_clear_pointer(&self->slip, gf_fault_unref);
    if (!failed)
        return;
    self->asked = gf_timeline_ref(failed);
    gf_job_start(&self->asking, &kind, self, &(Work){.timeline = gf_timeline_ref(failed)}, sizeof(Work));
}

static void update(GfScriptWatcher *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    gboolean has_failed = self->name.path && !self->load_fault && track &&
                          gf_playback_is_current(self->playback) &&
                          gf_outcome_is_failure(gf_recording_outcome(track->recording));
    ask_robots(self, has_failed ? gf_recording_last_leg(track->recording)->timeline : NULL);
    g_signal_emit_by_name(self, "changed");
}

GfScriptTrouble gf_script_watcher_trouble(GfScriptWatcher *self)
{
    GfLookError *failure = self->name.path ? gf_playback_error(self->playback) : NULL;
    if (self->load_fault)
        return (GfScriptTrouble){g_file_test(self->name.path, G_FILE_TEST_EXISTS) ? GF_SCRIPT_DOES_NOT_LOAD
                                                                                  : GF_SCRIPT_IS_MISSING,
                                 self->load_fault};
    if (failure)
        return (GfScriptTrouble){GF_SCRIPT_FAILS, failure->fault, failure};
    return (GfScriptTrouble){self->slip ? GF_SCRIPT_HAS_SLIP : GF_SCRIPT_IS_FINE, self->slip};
}

static void on_settled(gpointer data)
{
    GfScriptWatcher *self = data;
    self->timer = 0;
    gf_script_watcher_load(self, self->name);
}

static void on_file_changed(GfScriptWatcher *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_once(SETTLING_MS, on_settled, self);
}

/* Forgets the former script. `name` has no path if there is none now. */
static void watch(GfScriptWatcher *self, GfScriptName name)
{
    gboolean is_same_file = g_strcmp0(name.path, self->name.path) == 0;
    GfScriptName copy = gf_script_name_copy(name);
    gf_script_name_clear(&self->name);
    self->name = copy;
    if (is_same_file)
        return;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->loading, gf_job_drop);
    g_clear_object(&self->monitor);
    g_clear_pointer(&self->load_fault, gf_fault_unref);
    if (!copy.path)
        return;
    g_autofree char *linked = realpath(copy.path, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(linked ? linked : copy.path);
    self->monitor = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->monitor)
        g_signal_connect_object(self->monitor, "changed", G_CALLBACK(on_file_changed), self,
                                G_CONNECT_SWAPPED);
}

static void read_script(gpointer data, GfMonitor *monitor)
{
    Work *work = data;
    work->algorithm = gf_script_read(work->name, &work->fault);
}

static void use_algorithm(GfScriptWatcher *self, const GfAlgorithm *algorithm, gboolean is_same_file)
{
    g_autoptr(GfScenario) next = gf_scenario_copy(gf_document_scenario(self->document));
    gf_algorithm_hold(&next->algorithm, algorithm);
    /* The mend for a failure may be other axes, which its schedule cannot have. Undo brings that back. */
    if (gf_scenario_find_refusal(next, NULL) == GF_REFUSAL_SCHEDULE_AXES)
        gf_document_set_schedule(self->document, NULL);
    if (is_same_file)
        gf_document_reload_script(self->document, algorithm);
    else
        gf_document_choose_algorithm(self->document, algorithm);
}

static void on_loaded(gpointer owner, gpointer data)
{
    GfScriptWatcher *self = owner;
    Work *work = data;
    gboolean is_same_file = g_strcmp0(work->name.path, self->name.path) == 0;
    if (work->algorithm || !is_same_file)
        watch(self, work->algorithm ? work->algorithm->script : work->name);
    g_clear_pointer(&self->load_fault, gf_fault_unref);
    self->load_fault = g_steal_pointer(&work->fault);
    if (work->algorithm)
        use_algorithm(self, work->algorithm, is_same_file);
    else if (!is_same_file)
        gf_document_name_script(self->document, self->name);
    g_signal_emit_by_name(self, "read");
    update(self);
}

void gf_script_watcher_load(GfScriptWatcher *self, GfScriptName name)
{
    static const GfJobKind kind = {read_script, on_loaded, NULL, clear_work};
    gf_job_start(&self->loading, &kind, self, &(Work){gf_script_name_copy(name)}, sizeof(Work));
}

static void on_document_changed(GfScriptWatcher *self)
{
    GfScriptName name = gf_document_scenario(self->document)->algorithm->script;
    if (!gf_script_name_equal(name, self->name)) {
        watch(self, name);
        if (name.path)
            gf_script_watcher_load(self, name);
    }
    update(self);
}

static void forget(GfScriptWatcher *self)
{
    g_clear_pointer(&self->loading, gf_job_drop);
    ask_robots(self, NULL);
    watch(self, (GfScriptName){0});
}

static void dispose(GObject *object)
{
    GfScriptWatcher *self = GF_SCRIPT_WATCHER(object);
    forget(self);
    g_clear_object(&self->document);
    g_clear_object(&self->playback);
    G_OBJECT_CLASS(gf_script_watcher_parent_class)->dispose(object);
}

static void gf_script_watcher_class_init(GfScriptWatcherClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    g_signal_new("changed", GF_TYPE_SCRIPT_WATCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("read", GF_TYPE_SCRIPT_WATCHER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_script_watcher_init(GfScriptWatcher *self)
{
}

GfScriptWatcher *gf_script_watcher_new(GfDocument *document, GfPlayback *playback)
{
    GfScriptWatcher *self = g_object_new(GF_TYPE_SCRIPT_WATCHER, NULL);
    self->document = g_object_ref(document);
    self->playback = g_object_ref(playback);
    g_signal_connect_object(document, "replaced", G_CALLBACK(forget), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(playback, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
    return self;
}

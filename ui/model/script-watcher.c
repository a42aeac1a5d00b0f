#include "ui/model/script-watcher.h"

#include "core/replay/reasons.h"

typedef struct {
    GfRecording *recording;
    char *slip;
} Question;

static void question_free(gpointer data)
{
    Question *question = data;
    gf_recording_unref(question->recording);
    g_free(question->slip);
    g_free(question);
}

/* Among the reasons, a slip is a line that begins with the file's name. */
static void ask_robots(gpointer data, GfMonitor *monitor)
{
    Question *question = data;
    const char *script = gf_scenario_script(question->recording->scenario).path;
    g_autofree char *path = g_filename_display_name(script);
    g_autofree char *name = g_filename_display_basename(script);
    g_autofree char *start = g_strconcat("\n  ", name, ":", NULL);
    g_autofree char *reasons = gf_reasons_of_recording(question->recording, monitor);
    const char *slip = strstr(reasons, start);
    if (slip)
        question->slip =
            g_strdup_printf("%s:%.*s", path, (int)strcspn(slip + strlen(start), "\n"), slip + strlen(start));
}

static void on_answered(gpointer owner, gpointer data)
{
    GfSlipFinder *finder = owner;
    finder->found = g_steal_pointer(&((Question *)data)->slip);
    g_clear_pointer(&finder->job, gf_job_drop);
    finder->answered(finder->owner);
}

void gf_slip_finder_ask(GfSlipFinder *finder, GfRecording *recording)
{
    static const GfJobKind kind = {ask_robots, on_answered, NULL, question_free};
    if (recording == finder->asked)
        return;
    g_clear_pointer(&finder->job, gf_job_drop);
    g_clear_pointer(&finder->asked, gf_recording_unref);
    g_clear_pointer(&finder->found, g_free);
    if (!recording || !gf_scenario_script(recording->scenario).path)
        return;
    finder->asked = gf_recording_ref(recording);
    finder->job =
        gf_job_start(&kind, finder, g_memdup2(&(Question){gf_recording_ref(recording)}, sizeof(Question)));
}

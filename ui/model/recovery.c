#include "ui/model/recovery.h"

#include "core/io/files/atomic-file.h"
#include "core/io/files/text-file.h"
#include "core/io/scenario/scenario-file.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>

#define ORIGIN_PREFIX "# origin: "
#define DRAFT_PREFIX "# script: "

enum {
    DELAY_MS = 300,
};

/* The lock is a file of its own, because each write replaces the copy. */
typedef struct {
    char *copy_path, *lock_path;
    int lock;
} Slot;

struct GfRecovery {
    GfDocument *document;
    char *folder;
    Slot slot;
    guint timer;
};

struct GfUnsavedCopy {
    Slot slot;
    GfScenario *scenario;
    char *origin;
    GfScriptDraft *draft;
    GError *error;
};

static Slot slot_named(const char *folder, const char *name)
{
    char *copy_path = g_build_filename(folder, name, NULL);
    return (Slot){copy_path, g_strconcat(copy_path, ".lock", NULL), -1};
}

static gboolean slot_lock(Slot *slot)
{
    if (slot->lock >= 0)
        return TRUE;
    slot->lock = g_open(slot->lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (slot->lock >= 0 && flock(slot->lock, LOCK_EX | LOCK_NB) != 0) {
        g_close(slot->lock, NULL);
        slot->lock = -1;
    }
    return slot->lock >= 0;
}

static void slot_unlock(Slot *slot)
{
    if (slot->lock < 0)
        return;
    g_unlink(slot->lock_path);
    g_close(slot->lock, NULL);
    slot->lock = -1;
}

static void slot_clear(Slot *slot)
{
    slot_unlock(slot);
    g_free(slot->copy_path);
    g_free(slot->lock_path);
}

gboolean gf_recovery_flush(GfRecovery *recovery)
{
    g_clear_handle_id(&recovery->timer, g_source_remove);
    if (!gf_document_is_modified(recovery->document)) {
        g_unlink(recovery->slot.copy_path);
        slot_unlock(&recovery->slot);
        return TRUE;
    }
    const char *path = gf_document_path(recovery->document);
    g_autofree char *origin = g_uri_escape_string(path ? path : "", "/", FALSE);
    g_autofree char *yaml = gf_scenario_format(gf_document_scenario(recovery->document));
    const GfScriptDraft *draft = gf_document_draft(recovery->document);
    g_autofree char *script = draft ? gf_script_draft_format(draft) : g_strdup("");
    g_autofree char *text =
        g_strconcat(ORIGIN_PREFIX, origin, draft ? "\n" DRAFT_PREFIX : "", script, "\n", yaml, NULL);
    return g_mkdir_with_parents(recovery->folder, 0700) == 0 && slot_lock(&recovery->slot) &&
           gf_file_replace(recovery->slot.copy_path, text, strlen(text), NULL);
}

static void on_delay_over(gpointer data)
{
    GfRecovery *recovery = data;
    recovery->timer = 0;
    if (!gf_recovery_flush(recovery))
        g_message("Cannot keep a copy of unsaved work in %s", recovery->folder);
}

/* The timer is not put off by further changes, or steady drawing would never be copied. */
static void on_changed(GfRecovery *recovery)
{
    if (recovery->timer == 0)
        recovery->timer = g_timeout_add_once(DELAY_MS, on_delay_over, recovery);
}

GfRecovery *gf_recovery_new(GfDocument *document, const char *folder)
{
    g_autofree char *unique = g_uuid_string_random();
    g_autofree char *name = g_strconcat(unique, ".yaml", NULL);
    GfRecovery *recovery = g_new(GfRecovery, 1);
    *recovery = (GfRecovery){g_object_ref(document), g_strdup(folder), slot_named(folder, name), 0};
    g_signal_connect_swapped(document, "changed", G_CALLBACK(on_changed), recovery);
    return recovery;
}

void gf_recovery_free(GfRecovery *recovery)
{
    g_clear_handle_id(&recovery->timer, g_source_remove);
    g_signal_handlers_disconnect_by_data(recovery->document, recovery);
    g_unlink(recovery->slot.copy_path);
    slot_clear(&recovery->slot);
    g_object_unref(recovery->document);
    g_free(recovery->folder);
    g_free(recovery);
}

static GfUnsavedCopy *claim(const char *folder, const char *name)
{
    GfUnsavedCopy *unsaved = g_new0(GfUnsavedCopy, 1);
    unsaved->slot = slot_named(folder, name);
    /* Its window may have ended in good order since the folder was listed. */
    if (slot_lock(&unsaved->slot) && g_file_test(unsaved->slot.copy_path, G_FILE_TEST_EXISTS))
        return unsaved;
    gf_unsaved_copy_free(unsaved);
    return NULL;
}

/* Work that is too large to be saved is kept all the same. */
static void read_copy(GfUnsavedCopy *unsaved)
{
    const char *path = unsaved->slot.copy_path;
    g_autofree char *text = gf_text_file_read(path, GF_MAX_OWN_FILE_SIZE, GF_WORDS_ARE_KEPT, &unsaved->error);
    if (!text)
        return;
    unsaved->scenario = gf_scenario_parse(text, NULL, &unsaved->error);
    if (!unsaved->scenario)
        gf_prefix_error_with_path(&unsaved->error, path);
    if (g_str_has_prefix(text, ORIGIN_PREFIX "/"))
        unsaved->origin = g_uri_unescape_segment(text + strlen(ORIGIN_PREFIX), strchr(text, '\n'), NULL);
    const char *second = text + strcspn(text, "\n");
    if (g_str_has_prefix(second, "\n" DRAFT_PREFIX)) {
        second += strlen("\n" DRAFT_PREFIX);
        g_autofree char *line = g_strndup(second, strcspn(second, "\n"));
        unsaved->draft = gf_script_draft_parse(line);
    }
}

GfUnsavedCopy *gf_unsaved_copy_claim(const char *folder)
{
    g_autoptr(GDir) listing = g_dir_open(folder, 0, NULL);
    GfUnsavedCopy *latest = NULL;
    gint64 latest_time = G_MININT64;
    for (const char *name = NULL; listing && (name = g_dir_read_name(listing));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        GStatBuf status;
        if (!g_str_has_suffix(name, ".yaml") || g_stat(path, &status) != 0 || status.st_mtime < latest_time)
            continue;
        GfUnsavedCopy *unsaved = claim(folder, name);
        if (unsaved) {
            g_clear_pointer(&latest, gf_unsaved_copy_free);
            latest = unsaved;
            latest_time = status.st_mtime;
        }
    }
    if (latest)
        read_copy(latest);
    return latest;
}

const GfScenario *gf_unsaved_copy_scenario(const GfUnsavedCopy *unsaved)
{
    return unsaved->scenario;
}

const GError *gf_unsaved_copy_error(const GfUnsavedCopy *unsaved)
{
    return unsaved->error;
}

const char *gf_unsaved_copy_origin(const GfUnsavedCopy *unsaved)
{
    return unsaved->origin;
}

const GfScriptDraft *gf_unsaved_copy_draft(const GfUnsavedCopy *unsaved)
{
    return unsaved->draft;
}

void gf_unsaved_copy_free(GfUnsavedCopy *unsaved)
{
    g_clear_pointer(&unsaved->draft, gf_script_draft_free);
    slot_clear(&unsaved->slot);
    g_clear_pointer(&unsaved->scenario, gf_scenario_free);
    g_free(unsaved->origin);
    g_clear_error(&unsaved->error);
    g_free(unsaved);
}

void gf_unsaved_copy_discard(GfUnsavedCopy *unsaved)
{
    g_unlink(unsaved->slot.copy_path);
    gf_unsaved_copy_free(unsaved);
}

#include "ui/window/files.h"

#include "core/base/number-text.h"
#include "core/io/files/file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/scenario/scenario-file.h"
#include "ui/model/examples.h"
#include "ui/model/installed.h"
#include "ui/model/job.h"
#include "ui/model/recovery.h"
#include "ui/model/saved-state.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"
#include "ui/window/scripts.h"

#include <glib/gi18n.h>

static const GfFileType scenario_types[] = {{N_("Gridform scenarios"), GF_SCENARIO_EXTENSIONS}, {0}};
static const GfFileType openable_types[] = {
    {N_("Scenarios"), GF_TABLE_EXTENSIONS " " GF_AGENT_LIST_EXTENSIONS " " GF_PAGE_EXTENSIONS}, {0}};

/* What is to take the document's place once the user has settled its unsaved work. */
typedef struct {
    gboolean closes;
    GfScenario *scenario;
    char *path;
    GfUnsavedCopy *unsaved;
    gboolean opens_on_rules;
    char *notes; /* what had to be assumed in reading it */
} Replacement;

struct GfFiles {
    GtkWindow *window;
    GfDocument *document;
    GfRecovery *recovery;
    GMenu *recent;
    GfJob *job, *recovery_job;
    Replacement replacement;
    gboolean may_close;
    GList *set_aside; /* copies of unsaved work that cannot be read */
};

static GfFiles *files_of(gpointer window)
{
    return g_object_get_data(window, "files");
}

static void forget_replacement(GfFiles *files)
{
    g_clear_pointer(&files->replacement.scenario, gf_scenario_free);
    g_clear_pointer(&files->replacement.path, g_free);
    g_clear_pointer(&files->replacement.unsaved, gf_unsaved_copy_free);
    g_clear_pointer(&files->replacement.notes, g_free);
    files->replacement.closes = files->replacement.opens_on_rules = FALSE;
}

static void fill_recent_menu(GfFiles *files)
{
    g_auto(GStrv) paths = gf_saved_state_recent_files(GF_RECENT_SCENARIOS);
    g_menu_remove_all(files->recent);
    for (guint i = 0; paths[i]; i++) {
        g_autofree char *name = g_filename_display_basename(paths[i]);
        g_autoptr(GString) label = g_string_new(name);
        g_string_replace(label, "_", "__", 0); /* one alone would mark a mnemonic */
        g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
        g_menu_item_set_action_and_target_value(item, "file.open-path", g_variant_new_bytestring(paths[i]));
        g_menu_append_item(files->recent, item);
    }
    if (!paths[0])
        g_menu_append(files->recent, _("No recent files"), "file.none");
}

static void note_recent(GfFiles *files, const char *path)
{
    gf_saved_state_note_file(GF_RECENT_SCENARIOS, path);
    fill_recent_menu(files);
}

static void close_window(gpointer window)
{
    gtk_window_close(window);
    g_object_unref(window);
}

static void install_replacement(GfFiles *files)
{
    Replacement *next = &files->replacement;
    if (next->closes) {
        /* Not at once: the dialog that is being answered must go before its window does. */
        files->may_close = TRUE;
        g_idle_add_once(close_window, g_object_ref(files->window));
        return;
    }
    /* Save must not write YAML over a file of another format. */
    gboolean is_foreign =
        next->path && gf_path_has_extension(next->path, GF_AGENT_LIST_EXTENSIONS " " GF_WEB_ALGO_EXTENSIONS
                                                                                 " " GF_PAGE_EXTENSIONS);
    if (next->scenario)
        gf_document_replace(files->document, next->scenario, is_foreign ? NULL : next->path,
                            next->unsaved != NULL);
    if (next->unsaved)
        gf_document_set_draft(files->document, gf_unsaved_copy_draft(next->unsaved));
    if (next->opens_on_rules)
        gtk_widget_activate_action(GTK_WIDGET(files->window), "win.page", "s", "rules");
    if (next->notes)
        gtk_widget_activate_action(GTK_WIDGET(files->window), "win.show-notes", "s", next->notes);
    /* The old copy goes only once the new one is safe. */
    if (next->unsaved && gf_recovery_flush(files->recovery))
        gf_unsaved_copy_discard(g_steal_pointer(&next->unsaved));
    else if (next->path)
        note_recent(files, next->path);
    forget_replacement(files);
}

static void save_to(gpointer window, const char *path)
{
    GfFiles *files = files_of(window);
    g_autoptr(GError) error = NULL;
    if (path && gf_document_save(files->document, path, &error)) {
        note_recent(files, gf_document_path(files->document));
        install_replacement(files);
        return;
    }
    forget_replacement(files);
    if (error)
        gf_error_dialog_open(window, _("Cannot save; your work is still open"), error->message);
}

static void save_as(GfFiles *files)
{
    const char *path = gf_document_path(files->document);
    g_autofree char *title = gf_document_file_stem(files->document);
    g_autofree char *name = path ? g_filename_display_basename(path) : g_strconcat(title, ".yaml", NULL);
    gf_choose_to_save(files->window, _("Save Scenario"), scenario_types, path, name, save_to);
}

static void save_scenario(GfFiles *files)
{
    if (gf_document_path(files->document))
        save_to(files->window, gf_document_path(files->document));
    else
        save_as(files);
}

static void on_draft_saved(GtkWindow *window, gboolean is_saved)
{
    GfFiles *files = files_of(window);
    if (!is_saved)
        forget_replacement(files);
    else if (gf_document_is_modified(files->document))
        save_scenario(files);
    else
        install_replacement(files);
}

static void save(GfFiles *files)
{
    if (gf_document_draft(files->document))
        gf_scripts_save_draft(files->window, on_draft_saved);
    else
        save_scenario(files);
}

static void on_unsaved_answered(GtkWindow *dialog, int response, GfFiles *files)
{
    gtk_widget_hide(GTK_WIDGET(dialog));
    if (response == GTK_RESPONSE_YES)
        save(files);
    else if (response == GTK_RESPONSE_NO)
        install_replacement(files);
    else
        forget_replacement(files);
}

/* Takes what the replacement holds. */
static void propose(GfFiles *files, Replacement replacement)
{
    forget_replacement(files);
    files->replacement = replacement;
    if (!gf_document_is_modified(files->document)) {
        install_replacement(files);
        return;
    }
    g_autofree char *name = gf_document_name(files->document);
    g_autofree char *heading = g_strdup_printf(_("Save the changes to “%s”?"), name);
    GtkDialog *dialog =
        gf_question_new(files->window, heading, _("Changes that are not saved will be lost."));
    gtk_widget_add_css_class(gtk_dialog_add_button(dialog, _("_Discard"), GTK_RESPONSE_NO),
                             "destructive-action");
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Save"), GTK_RESPONSE_YES, NULL);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_YES);
    g_signal_connect(dialog, "response", G_CALLBACK(on_unsaved_answered), files);
    gtk_window_present(GTK_WINDOW(dialog));
}

typedef struct {
    char *path;
    GString *notes;
    GfScenario *scenario;
    GError *error;
} Load;

static void clear_load(gpointer data)
{
    Load *load = data;
    g_free(load->path);
    g_string_free(load->notes, TRUE);
    g_clear_pointer(&load->scenario, gf_scenario_free);
    g_clear_error(&load->error);
}

static void read_file(gpointer data, GfMonitor *monitor)
{
    Load *load = data;
    load->scenario = gf_scenario_load_with_notes(load->path, load->notes, &load->error);
    /* A script that fails does not keep its scenario from opening; the script bar says why. */
    if (load->scenario)
        gf_scenario_load_script(load->scenario, NULL);
}

static void on_file_read(gpointer owner, gpointer data)
{
    GfFiles *files = owner;
    Load *load = data;
    gtk_widget_set_cursor(GTK_WIDGET(files->window), NULL);
    if (load->scenario)
        propose(files, (Replacement){FALSE, g_steal_pointer(&load->scenario), g_steal_pointer(&load->path),
                                     .notes = g_strdup(load->notes->str)});
    else
        gf_error_dialog_open(files->window, _("Cannot open the file"), load->error->message);
}

/* The file is read before anything is asked, so a bad one costs the open document nothing. */
void gf_files_open(GfFiles *files, const char *path)
{
    static const GfJobKind kind = {read_file, on_file_read, NULL, clear_load};
    Load load = {g_strdup(path), g_string_new(NULL)};
    gf_job_start(&files->job, &kind, files, &load, sizeof load);
    gtk_widget_set_cursor_from_name(GTK_WIDGET(files->window), "progress");
}

void gf_files_open_example(GfFiles *files, guint index)
{
    GfScenario *example = gf_example_load(index);
    propose(files, (Replacement){.scenario = example, .opens_on_rules = example->algorithm->table != NULL});
}

static void on_recovery_answered(GtkWindow *dialog, int response, GfFiles *files)
{
    GfUnsavedCopy *unsaved = g_object_steal_data(G_OBJECT(dialog), "unsaved");
    gtk_widget_hide(GTK_WIDGET(dialog));
    if (response == GTK_RESPONSE_YES) {
        propose(files, (Replacement){FALSE, gf_scenario_copy(gf_unsaved_copy_scenario(unsaved)),
                                     g_strdup(gf_unsaved_copy_origin(unsaved)), unsaved,
                                     gf_unsaved_copy_draft(unsaved) != NULL});
    } else if (response == GTK_RESPONSE_NO) {
        gf_unsaved_copy_discard(unsaved);
        gf_files_offer_recovery(files);
    } else if (gf_unsaved_copy_error(unsaved)) {
        /* It stays claimed, or it would hide the older copies for good. */
        files->set_aside = g_list_prepend(files->set_aside, unsaved);
        gf_files_offer_recovery(files);
    } else {
        gf_unsaved_copy_free(unsaved);
    }
}

static GtkDialog *ask_about(GfFiles *files, const GfUnsavedCopy *unsaved)
{
    const GfScenario *scenario = gf_unsaved_copy_scenario(unsaved);
    if (!scenario)
        return gf_question_new(files->window, _("Unsaved work was found, but cannot be opened"),
                               gf_unsaved_copy_error(unsaved)->message);
    g_autofree char *name = gf_name_for(scenario->title, gf_unsaved_copy_origin(unsaved));
    if (gf_unsaved_copy_draft(unsaved)) {
        g_autofree char *script = g_filename_display_basename(gf_unsaved_copy_draft(unsaved)->path);
        g_autofree char *detail =
            g_strdup_printf(_("Gridform stopped before the script “%s” of “%s” was saved."), script, name);
        return gf_question_new(files->window, _("Restore unsaved work?"), detail);
    }
    guint robots = gf_pattern_count(scenario->initial);
    guint points = gf_pattern_count(gf_scenario_target(scenario));
    g_autofree char *detail =
        points == 0 ? g_strdup_printf(_("Gridform stopped before “%s” was saved. Robots in its start: %s."),
                                      name, gf_count_text(robots).text)
                    : g_strdup_printf(_("Gridform stopped before “%s” was saved. Robots in its start: %s. "
                                        "Points in its target: %s."),
                                      name, gf_count_text(robots).text, gf_count_text(points).text);
    return gf_question_new(files->window, _("Restore unsaved work?"), detail);
}

static void claim_copy(gpointer holder, GfMonitor *monitor)
{
    g_autofree char *folder = gf_state_path("unsaved");
    *(GfUnsavedCopy **)holder = gf_unsaved_copy_claim(folder);
}

static void clear_claim(gpointer holder)
{
    g_clear_pointer((GfUnsavedCopy **)holder, gf_unsaved_copy_free);
}

static void on_copy_claimed(gpointer owner, gpointer holder)
{
    GfFiles *files = owner;
    GfUnsavedCopy *unsaved = g_steal_pointer((GfUnsavedCopy **)holder);
    if (!unsaved)
        return;
    gboolean can_restore = gf_unsaved_copy_scenario(unsaved) != NULL;
    GtkDialog *dialog = ask_about(files, unsaved);
    gtk_widget_add_css_class(gtk_dialog_add_button(dialog, _("_Discard"), GTK_RESPONSE_NO),
                             "destructive-action");
    gtk_dialog_add_button(dialog, _("_Later"), GTK_RESPONSE_CANCEL);
    if (can_restore)
        gtk_dialog_add_button(dialog, _("_Restore"), GTK_RESPONSE_YES);
    gtk_dialog_set_default_response(dialog, can_restore ? GTK_RESPONSE_YES : GTK_RESPONSE_CANCEL);
    g_object_set_data_full(G_OBJECT(dialog), "unsaved", unsaved, (GDestroyNotify)gf_unsaved_copy_free);
    g_signal_connect(dialog, "response", G_CALLBACK(on_recovery_answered), files);
    gtk_window_present(GTK_WINDOW(dialog));
}

void gf_files_offer_recovery(GfFiles *files)
{
    static const GfJobKind kind = {claim_copy, on_copy_claimed, NULL, clear_claim};
    gf_job_start(&files->recovery_job, &kind, files, &(GfUnsavedCopy *){NULL}, sizeof(GfUnsavedCopy *));
}

void gf_files_keep_unsaved_work(GfFiles *files)
{
    gf_recovery_flush(files->recovery);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    propose(files_of(window), (Replacement){.scenario = gf_scenario_new()});
}

static void on_example(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_files_open_example(files_of(window), g_variant_get_uint32(parameter) % gf_example_count());
}

static void on_open_chosen(gpointer window, const char *path)
{
    if (path)
        gf_files_open(files_of(window), path);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_choose_to_open(window, _("Open Scenario"), openable_types,
                      gf_document_path(files_of(window)->document), on_open_chosen);
}

static void on_open_path(GSimpleAction *action, GVariant *path, gpointer window)
{
    gf_files_open(files_of(window), g_variant_get_bytestring(path));
}

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    save(files_of(window));
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    save_as(files_of(window));
}

static void stop(GfFiles *files)
{
    g_clear_pointer(&files->job, gf_job_drop);
    g_clear_pointer(&files->recovery_job, gf_job_drop);
    g_clear_pointer(&files->recovery, gf_recovery_free);
    g_clear_list(&files->set_aside, (GDestroyNotify)gf_unsaved_copy_free);
}

static gboolean on_close_request(GfFiles *files)
{
    if (!files->may_close && gf_document_is_modified(files->document)) {
        propose(files, (Replacement){.closes = TRUE});
        return GDK_EVENT_STOP;
    }
    stop(files);
    return GDK_EVENT_PROPAGATE;
}

static void files_free(gpointer data)
{
    GfFiles *files = data;
    stop(files);
    forget_replacement(files);
    g_object_unref(files->recent);
    g_free(files);
}

GfFiles *gf_files_attach(GtkWindow *window, GfDocument *document)
{
    static const GActionEntry entries[] = {
        {"new", on_new},   {"example", on_example, "u"}, {"open", on_open}, {"open-path", on_open_path, "ay"},
        {"save", on_save}, {"save-as", on_save_as},
    };
    g_autofree char *folder = gf_state_path("unsaved");
    GfFiles *files = g_new(GfFiles, 1);
    *files = (GfFiles){window, document, gf_recovery_new(document, folder), g_menu_new()};
    g_object_set_data_full(G_OBJECT(window), "files", files, files_free);
    gf_add_actions(window, "file", entries, G_N_ELEMENTS(entries));
    g_signal_connect_swapped(window, "close-request", G_CALLBACK(on_close_request), files);
    fill_recent_menu(files);
    return files;
}

GMenu *gf_files_recent_menu(GfFiles *files)
{
    return files->recent;
}

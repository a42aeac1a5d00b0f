#include "ui/window/scripts.h"

#include "core/base/words.h"
#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/script/script.h"
#include "ui/model/installed.h"
#include "ui/model/saved-state.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

static const GfFileType script_types[] = {{N_("Lua scripts"), GF_SCRIPT_EXTENSIONS}, {0}};

/* The program for Lua files might run the script, with no sandbox. */
static void edit_outside(gpointer owner, const char *path)
{
    g_autoptr(GAppInfo) editor = g_app_info_get_default_for_type("text/plain", FALSE);
    g_autoptr(GdkAppLaunchContext) context =
        gdk_display_get_app_launch_context(gtk_widget_get_display(owner));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    if (editor && g_app_info_launch(editor, &(GList){file}, G_APP_LAUNCH_CONTEXT(context), NULL))
        return;
    g_autofree char *shown = g_filename_display_name(path);
    g_autofree char *advice =
        g_strdup_printf(_("Open %s in any editor. Each time that you save it, it is run again."), shown);
    gf_error_dialog_open(owner, _("No text editor could be started"), advice);
}

typedef struct {
    GfDocument *document;
    GfPlayback *playback;
    GfScriptWatcher *watcher;
    GfMessageArea *areas[2];
    GActionMap *actions;
    GfDraftSavedFunc after_saving;
    const GfAlgorithm *noted; /* the last that was put among the recent ones */
    gboolean is_text_on_show;
} Scripts;

static Scripts *scripts_of(gpointer window)
{
    return g_object_get_data(window, "scripts");
}

/* NULL if the algorithm is no script. */
static char *path_of(gpointer window)
{
    return gf_document_scenario(scripts_of(window)->document)->algorithm->script.path;
}

static gboolean is_users_own(const char *path)
{
    return path && !gf_script_is_shipped(path);
}

static char *quote_line(const GfFault *fault)
{
    g_autofree char *text = gf_printable(fault->quote);
    g_autofree char *quoted = g_strdup_printf("%u  %.200s", fault->line, g_strstrip(text));
    return *text ? g_utf8_make_valid(quoted, -1) : NULL;
}

static char *remark_on(GfScriptTrouble trouble, const GfShow *show)
{
    if (trouble.state == GF_SCRIPT_HAS_SLIP)
        return g_strdup(_("This may be why the run fails."));
    return g_strconcat(
        trouble.failure ? _("The picture shows what the robot saw.") : "", trouble.failure ? " " : "",
        show && !gf_show_failed_decision(show) ? _("The last good run stays on show.") : "", NULL);
}

static void display_trouble(const Scripts *scripts, GfScriptTrouble trouble)
{
    /* Without the file's folders, which the list of algorithms has. */
    g_autofree char *text = trouble.fault ? gf_fault_describe(trouble.fault, FALSE) : NULL;
    g_autofree char *quote = trouble.fault ? quote_line(trouble.fault) : NULL;
    g_autofree char *detail = remark_on(trouble, gf_playback_show(scripts->playback));
    GfMessage message = {text, _("Edit Script"), "script.edit", quote, detail, trouble.failure};
    if (scripts->is_text_on_show)
        message.button = message.quote = NULL;
    if (trouble.state == GF_SCRIPT_IS_MISSING)
        message =
            (GfMessage){_("The script is missing."), _("Open Script…"), "script.open", .detail = detail};
    for (gsize i = 0; i < G_N_ELEMENTS(scripts->areas); i++)
        gf_message_area_post(scripts->areas[i], GF_MESSAGE_ERROR, message);
}

static void on_changed(gpointer window)
{
    Scripts *scripts = scripts_of(window);
    const GfAlgorithm *algorithm = gf_document_scenario(scripts->document)->algorithm;
    if (algorithm != scripts->noted && is_users_own(algorithm->script.path))
        gf_saved_state_note_file(GF_RECENT_SCRIPTS, algorithm->script.path);
    gf_algorithm_hold(&scripts->noted, algorithm);
    gf_enable_action(scripts->actions, "save", gf_document_draft(scripts->document) != NULL);
    gf_enable_action(scripts->actions, "discard", gf_document_draft(scripts->document) != NULL);
    gf_enable_action(scripts->actions, "edit-outside", is_users_own(algorithm->script.path));
    display_trouble(scripts, algorithm->script.path ? gf_script_watcher_trouble(scripts->watcher)
                                                    : (GfScriptTrouble){0});
}

void gf_scripts_set_text_on_show(GtkWindow *window, gboolean is_on_show)
{
    if (!scripts_of(window))
        return;
    scripts_of(window)->is_text_on_show = is_on_show;
    on_changed(window);
}

static void use_script(gpointer window, const char *path)
{
    g_autofree char *resolved = path ? gf_path_resolve(path, NULL) : NULL;
    if (resolved && scripts_of(window))
        gf_script_watcher_load(scripts_of(window)->watcher, (GfScriptName){resolved});
}

static const char *nearby_file(gpointer window)
{
    return is_users_own(path_of(window)) ? path_of(window) : gf_document_path(scripts_of(window)->document);
}

static gboolean write_script(gpointer window, const char *path, const char *text)
{
    g_autoptr(GError) error = NULL;
    if (!gf_file_replace(path, text, strlen(text), &error))
        gf_error_dialog_open(window, _("Cannot save the script"), error->message);
    return error == NULL;
}

/* At once and not when it has loaded, as the page and a scenario that is saved next must have it. */
static void name_script(gpointer window, const char *path, char **switches_off)
{
    g_autofree char *resolved = gf_path_resolve(path, NULL);
    if (g_strcmp0(resolved, path_of(window)) != 0)
        gf_document_name_script(scripts_of(window)->document, (GfScriptName){resolved, switches_off});
}

static void on_edit(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gtk_widget_activate_action(window, "win.page", "s", "rules");
}

static void on_new_place_chosen(gpointer window, const char *path)
{
    g_autoptr(GBytes) text = g_resources_lookup_data("/org/gridform/Gridform/template.lua", 0, NULL);
    if (!path || !write_script(window, path, g_bytes_get_data(text, NULL)))
        return;
    name_script(window, path, NULL);
    on_edit(NULL, NULL, window);
}

/* ---- Saving a draft ---- */

static void finish_saving(gpointer window, gboolean is_saved)
{
    Scripts *scripts = scripts_of(window);
    GfDraftSavedFunc then = scripts->after_saving;
    scripts->after_saving = NULL;
    if (is_saved)
        gf_document_set_draft(scripts->document, NULL);
    if (then)
        then(window, is_saved);
}

/* The draft's, or without one the script's. May be NULL. */
static const char *edited_path(gpointer window)
{
    const GfScriptDraft *draft = gf_document_draft(scripts_of(window)->document);
    return draft ? draft->path : path_of(window);
}

static void on_copy_place_chosen(gpointer window, const char *path)
{
    GfDocument *document = scripts_of(window)->document;
    const GfScriptDraft *draft = gf_document_draft(document);
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    if (path && edited_path(window))
        text = draft ? g_strdup(draft->text) : gf_script_text_read(path_of(window), &error);
    if (error)
        gf_error_dialog_open(window, _("Cannot save the script"), error->message);
    gboolean is_saved = text && write_script(window, path, text);
    if (is_saved && g_strcmp0(edited_path(window), path_of(window)) == 0)
        name_script(window, path, gf_document_scenario(document)->algorithm->script.switches_off);
    finish_saving(window, is_saved);
}

static void save_copy(gpointer window)
{
    g_autofree char *name =
        g_filename_display_basename(edited_path(window) ? edited_path(window) : "mine.lua");
    gf_choose_to_save(window, _("Save Script"), script_types, nearby_file(window), name,
                      on_copy_place_chosen);
}

static void on_conflict_answered(GtkWidget *dialog, int response, gpointer window)
{
    gtk_widget_hide(dialog);
    if (response == GTK_RESPONSE_YES)
        save_copy(window);
    else
        finish_saving(window, response == GTK_RESPONSE_NO);
}

static void ask_about_conflict(gpointer window, const GfScriptDraft *draft)
{
    g_autofree char *name = g_filename_display_basename(draft->path);
    g_autofree char *heading = g_strdup_printf(_("Another program has changed “%s”"), name);
    GtkDialog *dialog = gf_question_new(window, heading,
                                        _("Saving would overwrite that change. Save your text under another "
                                          "name, or load the file in its place; "
                                          "Undo then brings your text back."));
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Load the File"), GTK_RESPONSE_NO,
                           _("Save _As…"), GTK_RESPONSE_YES, NULL);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_YES);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_conflict_answered), window, 0);
    gtk_window_present(GTK_WINDOW(dialog));
}

void gf_scripts_save_draft(GtkWindow *window, GfDraftSavedFunc then)
{
    const GfScriptDraft *draft = gf_document_draft(scripts_of(window)->document);
    scripts_of(window)->after_saving = then;
    if (gf_script_is_shipped(draft->path))
        save_copy(window);
    else if (gf_script_draft_is_stale(draft))
        ask_about_conflict(window, draft);
    else
        finish_saving(window, write_script(window, draft->path, draft->text));
}

/* ---- Actions ---- */

static void on_save(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_scripts_save_draft(window, NULL);
}

static void on_save_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    save_copy(window);
}

static void on_discard(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_document_set_draft(scripts_of(window)->document, NULL);
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_choose_to_open(window, _("Open Script"), script_types, nearby_file(window), use_script);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_choose_to_save(window, _("New Script"), script_types, nearby_file(window), "mine.lua",
                      on_new_place_chosen);
}

static void on_edit_outside(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    edit_outside(window, path_of(window));
}

static void on_use(GSimpleAction *action, GVariant *path, gpointer window)
{
    use_script(window, g_variant_get_bytestring(path));
}

static void on_switch_off(GSimpleAction *action, GVariant *list, gpointer window)
{
    g_auto(GStrv) names = g_variant_dup_strv(list, NULL);
    if (path_of(window))
        gf_script_watcher_load(scripts_of(window)->watcher, (GfScriptName){path_of(window), names});
}

static void scripts_free(gpointer data)
{
    Scripts *scripts = data;
    g_object_unref(scripts->watcher);
    gf_algorithm_hold(&scripts->noted, NULL);
    g_free(scripts);
}

/* Before the pages go, which have the message areas. */
static void detach(GObject *window)
{
    g_object_set_data(window, "scripts", NULL);
}

GfScriptWatcher *gf_scripts_attach(GtkWindow *window, GfPlayback *playback, GfMessageArea *design,
                                   GfMessageArea *run)
{
    static const GActionEntry entries[] = {{"open", on_open},
                                           {"new", on_new},
                                           {"edit", on_edit},
                                           {"edit-outside", on_edit_outside},
                                           {"save", on_save},
                                           {"save-as", on_save_as},
                                           {"discard", on_discard},
                                           {"use", on_use, "ay"},
                                           {"switch-off", on_switch_off, "as"}};
    GfDocument *document = gf_playback_document(playback);
    Scripts *scripts = g_new(Scripts, 1);
    *scripts = (Scripts){document, playback, gf_script_watcher_new(document, playback), {design, run}};
    g_object_set_data_full(G_OBJECT(window), "scripts", scripts, scripts_free);
    scripts->actions = gf_add_actions(window, "script", entries, G_N_ELEMENTS(entries));
    g_signal_connect_swapped(scripts->watcher, "changed", G_CALLBACK(on_changed), window);
    g_signal_connect(window, "unrealize", G_CALLBACK(detach), NULL);
    on_changed(window);
    return scripts->watcher;
}

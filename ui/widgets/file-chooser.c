#include "ui/widgets/file-chooser.h"

#include "core/io/files/file.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *owner;
    const GfFileType *types;
    GfChosenFunc chosen;
    char *path;
} Request;

static void finish(Request *request, gboolean is_accepted)
{
    if (gtk_widget_get_root(request->owner))
        request->chosen(request->owner, is_accepted ? request->path : NULL);
    g_object_unref(request->owner);
    g_free(request->path);
    g_free(request);
}

static void on_replace_answered(Request *request, int response)
{
    finish(request, response == GTK_RESPONSE_ACCEPT);
}

/* The chooser asked about the name as typed, not about the one with the extension. */
static void ask_to_replace(Request *request)
{
    g_autofree char *name = g_filename_display_basename(request->path);
    g_autofree char *heading = g_strdup_printf(_("Replace “%s”?"), name);
    GtkDialog *dialog = gf_question_new(request->owner, heading, _("A file with this name already exists."));
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Replace"), GTK_RESPONSE_ACCEPT,
                           NULL);
    g_signal_connect_swapped(dialog, "response", G_CALLBACK(on_replace_answered), request);
    gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean add_missing_extension(Request *request, GtkFileChooser *chooser)
{
    for (const GfFileType *type = request->types; type->name; type++)
        if (gf_path_has_extension(request->path, type->extensions))
            return FALSE;
    GtkFileFilter *filter = gtk_file_chooser_get_filter(chooser);
    const char *extensions = filter ? g_object_get_data(G_OBJECT(filter), "extensions") : NULL;
    extensions = extensions ? extensions : request->types->extensions;
    g_autofree char *typed = request->path;
    request->path = g_strdup_printf("%s.%.*s", typed, (int)strcspn(extensions, " "), extensions);
    return TRUE;
}

static void on_response(GtkFileChooser *chooser, int response, Request *request)
{
    g_autoptr(GFile) file = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file(chooser) : NULL;
    request->path = file ? g_file_get_path(file) : NULL;
    gboolean is_in_window = gtk_widget_get_root(request->owner) != NULL;
    gboolean was_renamed = request->path &&
                           gtk_file_chooser_get_action(chooser) == GTK_FILE_CHOOSER_ACTION_SAVE &&
                           add_missing_extension(request, chooser);
    g_object_unref(chooser);
    if (file && !request->path && is_in_window)
        gf_error_dialog_open(request->owner, _("Cannot use this location"),
                             _("Gridform reads and writes local files only."));
    if (was_renamed && is_in_window && g_file_test(request->path, G_FILE_TEST_EXISTS))
        ask_to_replace(request);
    else
        finish(request, TRUE);
}

static GtkFileChooser *prepare(Request request, const char *title, GtkFileChooserAction action,
                               const char *near)
{
    GtkFileChooser *chooser =
        GTK_FILE_CHOOSER(gtk_file_chooser_native_new(title, gf_window_of(request.owner), action, NULL, NULL));
    for (const GfFileType *type = request.types; type->name; type++) {
        g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
        g_auto(GStrv) extensions = g_strsplit(type->extensions, " ", -1);
        gtk_file_filter_set_name(filter, _(type->name));
        for (guint i = 0; extensions[i]; i++)
            gtk_file_filter_add_suffix(filter, extensions[i]);
        g_object_set_data(G_OBJECT(filter), "extensions", (gpointer)type->extensions);
        gtk_file_chooser_add_filter(chooser, filter);
    }
    if (near) {
        g_autofree char *folder_path = g_path_get_dirname(near);
        g_autoptr(GFile) folder = g_file_new_for_path(folder_path);
        gtk_file_chooser_set_current_folder(chooser, folder, NULL);
    }
    g_object_ref(request.owner);
    g_signal_connect(chooser, "response", G_CALLBACK(on_response), g_memdup2(&request, sizeof request));
    gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(chooser), TRUE);
    return chooser;
}

void gf_choose_to_open(gpointer owner, const char *title, const GfFileType *types, const char *near,
                       GfChosenFunc chosen)
{
    GtkFileChooser *chooser =
        prepare((Request){owner, types, chosen}, title, GTK_FILE_CHOOSER_ACTION_OPEN, near);
    g_autoptr(GtkFileFilter) anything = gtk_file_filter_new();
    gtk_file_filter_set_name(anything, _("All files"));
    gtk_file_filter_add_pattern(anything, "*");
    gtk_file_chooser_add_filter(chooser, anything);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

void gf_choose_to_save(gpointer owner, const char *title, const GfFileType *types, const char *near,
                       const char *name, GfChosenFunc chosen)
{
    GtkFileChooser *chooser =
        prepare((Request){owner, types, chosen}, title, GTK_FILE_CHOOSER_ACTION_SAVE, near);
    gtk_file_chooser_set_current_name(chooser, name);
    gtk_native_dialog_show(GTK_NATIVE_DIALOG(chooser));
}

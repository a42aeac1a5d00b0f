#include "ui/window/script-files.h"

#include "core/io/files/atomic-file.h"
#include "core/io/scenario/scenario-file.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

static const GfFileType script_types[] = {{N_("Lua scripts"), GF_SCRIPT_EXTENSIONS}, {0}};

typedef struct {
    GFile *original;
    GfChosenFunc chosen;
} Beginning;

static void beginning_free(gpointer data)
{
    g_object_unref(((Beginning *)data)->original);
    g_free(data);
}

void gf_script_choose(gpointer owner, const char *near, GfChosenFunc chosen)
{
    gf_choose_to_open(owner, _("Open Script"), script_types, near, chosen);
}

/* The program for Lua files might run the script, with no sandbox. */
void gf_script_edit(gpointer owner, const char *path)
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

static void on_place_chosen(gpointer owner, const char *path)
{
    const Beginning *beginning = g_object_get_data(owner, "beginning");
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    gsize size = 0;
    if (!path)
        return;
    if (!g_file_load_contents(beginning->original, NULL, &text, &size, NULL, &error) ||
        !gf_file_replace(path, text, size, &error)) {
        gf_error_dialog_open(owner, _("Cannot save the script"), error->message);
        return;
    }
    beginning->chosen(owner, path);
    gf_script_edit(owner, path);
}

void gf_script_begin(gpointer owner, const char *original, const char *near, GfChosenFunc chosen)
{
    Beginning beginning = {original ? g_file_new_for_path(original)
                                    : g_file_new_for_uri("resource:///org/gridform/Gridform/template.lua"),
                           chosen};
    g_autofree char *name = original ? g_filename_display_basename(original) : g_strdup("mine.lua");
    g_object_set_data_full(owner, "beginning", g_memdup2(&beginning, sizeof beginning), beginning_free);
    gf_choose_to_save(owner, _("New Script"), script_types, near, name, on_place_chosen);
}

#include "core/base/platform.h"
#include "core/io/files/file.h"
#include "core/scenario/refusal.h"
#include "ui/model/examples.h"
#include "ui/model/image/decode-process.h"
#include "ui/model/installed.h"
#include "ui/model/job.h"
#include "ui/present/presentation.h"
#include "ui/widgets/drag-guard.h"
#include "ui/widgets/preferences.h"
#include "ui/window/window.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>

#define APPLICATION_ID "org.gridform.Gridform"

/* A logout or a kill leaves no time to ask about unsaved work, so the next launch offers it. */
static gboolean on_terminated(gpointer application)
{
    for (GList *window = gtk_application_get_windows(application); window; window = window->next)
        if (GF_IS_WINDOW(window->data))
            gf_files_keep_unsaved_work(gf_window_files(window->data));
    gf_jobs_stop();
    _exit(EXIT_SUCCESS);
}

static void add_style(const char *resource)
{
    g_autoptr(GtkCssProvider) style = gtk_css_provider_new();
    gtk_css_provider_load_from_resource(style, resource);
    gtk_style_context_add_provider_for_display(gdk_display_get_default(), GTK_STYLE_PROVIDER(style),
                                               GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
}

static void on_startup(GtkApplication *application)
{
    add_style("/org/gridform/Gridform/style.css");
    if (!gdk_display_is_composited(gdk_display_get_default()))
        add_style("/org/gridform/Gridform/opaque.css");
    gtk_window_set_default_icon_name(APPLICATION_ID);
    gf_drag_guard_install();
    g_autofree char *schemas = gf_installed_schemas();
    gf_preferences_install(G_APPLICATION(application), schemas);
    const int signals[] = {SIGTERM, SIGINT, SIGHUP};
    for (gsize i = 0; i < G_N_ELEMENTS(signals); i++)
        g_unix_signal_add(signals[i], on_terminated, application);
}

static void display_window(GtkApplication *application, const char *path)
{
    gboolean is_first = gtk_application_get_windows(application) == NULL;
    GfWindow *window = gf_window_new(application, path);
    gtk_window_present(GTK_WINDOW(window));
    if (is_first)
        gf_files_offer_recovery(gf_window_files(window));
}

static char *path_of(GFile *file)
{
    return g_file_is_native(file) ? g_file_get_path(file) : g_file_get_uri(file);
}

static GfScenario *load_to_present(const char *path)
{
    g_autoptr(GError) error = NULL;
    GfScenario *scenario = gf_scenario_load_runnable(path, &error);
    if (scenario)
        return scenario;
    /* Better now than in front of the audience. */
    g_printerr("%s\n", error->message);
    exit(2);
}

static void present(GtkApplication *application, GFile **files, guint count)
{
    GPtrArray *scenarios =
        count > 0 ? g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free) : gf_examples_to_loop();
    for (guint i = 0; i < count; i++) {
        g_autofree char *path = path_of(files[i]);
        g_ptr_array_add(scenarios, load_to_present(path));
    }
    gf_presentation_loop(application, scenarios);
}

static void on_activate(GtkApplication *application, const gboolean *presents)
{
    if (*presents)
        present(application, NULL, 0);
    else
        display_window(application, NULL);
}

static void on_open(GtkApplication *application, GFile **files, int count, const char *hint,
                    const gboolean *presents)
{
    if (*presents)
        present(application, files, (guint)count);
    for (int i = 0; i < count && !*presents; i++) {
        g_autofree char *path = path_of(files[i]);
        display_window(application, path);
    }
}

static int on_options(GApplication *application, GVariantDict *options)
{
    if (!g_variant_dict_contains(options, "version"))
        return -1;
    printf("gridform %s\n", GF_VERSION);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    gf_platform_keep_freed_memory();
    (void)setlocale(LC_ALL, "");
    g_autofree char *translations = gf_installed_translations();
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
    gf_decode_process_serve(argc, argv);
    g_set_application_name("Gridform");
    /* The canvases are drawn by the CPU anyway, and without a GPU the GL renderer manages 8 frames a second.
     */
    g_setenv("GSK_RENDERER", "cairo", FALSE);

    /* A process for each launch, so that a huge run or a crash in one leaves the others alone. */
    g_autoptr(GtkApplication) application =
        gtk_application_new(APPLICATION_ID, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
    g_application_set_option_context_parameter_string(G_APPLICATION(application), _("[FILE…]"));
    g_application_add_main_option(G_APPLICATION(application), "version", 0, G_OPTION_FLAG_NONE,
                                  G_OPTION_ARG_NONE, _("Show the version"), NULL);
    gboolean presents = FALSE;
    const GOptionEntry options[] = {
        {"present", 0, 0, G_OPTION_ARG_NONE, &presents,
         _("Loop through the files, or the examples, in full screen")},
        G_OPTION_ENTRY_NULL,
    };
    g_application_add_main_option_entries(G_APPLICATION(application), options);
    g_signal_connect(application, "handle-local-options", G_CALLBACK(on_options), NULL);
    g_signal_connect(application, "startup", G_CALLBACK(on_startup), NULL);
    g_signal_connect(application, "shutdown", G_CALLBACK(gf_jobs_stop), NULL);
    g_signal_connect(application, "activate", G_CALLBACK(on_activate), &presents);
    g_signal_connect(application, "open", G_CALLBACK(on_open), &presents);
    return g_application_run(G_APPLICATION(application), argc, argv);
}

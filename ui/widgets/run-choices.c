#include "ui/widgets/run-choices.h"

#include "core/algorithms/registry.h"
#include "core/script/script.h"
#include "ui/model/installed.h"
#include "ui/widgets/dialogs.h"

#include <glib/gi18n.h>

enum {
    LONGEST_FILE_NAME = 24,
};

static GtkStringList *titles_of(GtkWidget *drop_down)
{
    return GTK_STRING_LIST(gtk_drop_down_get_model(GTK_DROP_DOWN(drop_down)));
}

static guint own_row(void)
{
    return gf_algorithm_count() + g_strv_length((char **)gf_shipped_scripts());
}

static guint count_own_rows(GtkWidget *drop_down)
{
    return g_object_get_data(G_OBJECT(drop_down), "own-script") != NULL;
}

static guint row_of_script(const char *path)
{
    guint index = 0;
    while (gf_shipped_scripts()[index] && !g_str_equal(gf_shipped_scripts()[index], path))
        index++;
    return gf_algorithm_count() + index;
}

/* A drop-down grows with its title, and would push the window wider. */
static char *title_of_script(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    if (g_utf8_strlen(name, -1) <= LONGEST_FILE_NAME)
        return g_steal_pointer(&name);
    *g_utf8_offset_to_pointer(name, LONGEST_FILE_NAME - 1) = '\0';
    return g_strconcat(name, "…", NULL);
}

void gf_algorithm_choice_fill(GtkWidget *drop_down)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (guint i = 0; i < gf_algorithm_count(); i++)
        gtk_string_list_append(titles, _(gf_algorithm_at(i)->title));
    for (const char *const *path = gf_shipped_scripts(); *path; path++)
        gtk_string_list_take(titles, title_of_script(*path));
    gtk_drop_down_set_model(GTK_DROP_DOWN(drop_down), G_LIST_MODEL(titles));
}

void gf_algorithm_choice_add_command(GtkWidget *drop_down, const char *title)
{
    gtk_string_list_append(titles_of(drop_down), title);
}

static void list_own_script(GtkWidget *drop_down, const char *path)
{
    path = path && row_of_script(path) == own_row() ? path : NULL;
    if (g_strcmp0(path, g_object_get_data(G_OBJECT(drop_down), "own-script")) == 0)
        return;
    g_autofree char *title = path ? title_of_script(path) : NULL;
    gtk_string_list_splice(titles_of(drop_down), own_row(), count_own_rows(drop_down),
                           (const char *[]){title, NULL});
    g_object_set_data_full(G_OBJECT(drop_down), "own-script", g_strdup(path), g_free);
}

void gf_algorithm_choice_set(GtkWidget *drop_down, const GfScenario *scenario, const GfAlgorithm *algorithm)
{
    const char *path = algorithm->script.path;
    guint row = 0;
    while (row < gf_algorithm_count() && gf_algorithm_at(row) != algorithm)
        row++;
    list_own_script(drop_down, scenario->algorithm->script.path);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(drop_down), path ? row_of_script(path) : row);
    gtk_widget_set_tooltip_text(drop_down, algorithm->summary ? _(algorithm->summary) : NULL);
}

const GfAlgorithm *gf_algorithm_choice_get(GtkWidget *drop_down, const GfScenario *scenario)
{
    guint row = gtk_drop_down_get_selected(GTK_DROP_DOWN(drop_down));
    const char *own = scenario->algorithm->script.path;
    if (row < gf_algorithm_count())
        return gf_algorithm_at(row);
    if (own && row == row_of_script(own))
        return scenario->algorithm;
    if (row >= own_row())
        return NULL;
    /* These are short and known, so they need no thread. */
    g_autoptr(GError) error = NULL;
    const GfAlgorithm *shipped =
        gf_script_load((GfScriptName){(char *)gf_shipped_scripts()[row - gf_algorithm_count()]}, &error);
    if (shipped)
        g_object_set_data_full(G_OBJECT(drop_down), "chosen", (gpointer)shipped,
                               (GDestroyNotify)gf_algorithm_unref);
    else
        gf_error_dialog_open(drop_down, _("Cannot open the file"), error->message);
    return shipped ? shipped : scenario->algorithm;
}

guint gf_algorithm_choice_command(GtkWidget *drop_down)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(drop_down)) - own_row() - count_own_rows(drop_down);
}

void gf_policy_choice_fill(GtkWidget *drop_down)
{
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++)
        gtk_string_list_append(titles, gf_policy_title(policy));
    gtk_drop_down_set_model(GTK_DROP_DOWN(drop_down), G_LIST_MODEL(titles));
}

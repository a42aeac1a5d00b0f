#include "ui/model/scripts.h"

#include "core/io/files/file.h"
#include "core/script/script.h"
#include "ui/model/installed.h"

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

static gpointer list_shipped(gpointer unused)
{
    g_autofree char *folder_path = gf_installed_scripts();
    g_autoptr(GDir) folder = g_dir_open(folder_path, 0, NULL);
    GPtrArray *paths = g_ptr_array_new();
    for (const char *name = NULL; folder && (name = g_dir_read_name(folder));) {
        g_autofree char *path = g_build_filename(folder_path, name, NULL);
        if (g_str_has_suffix(name, ".lua"))
            g_ptr_array_add(paths, gf_path_resolve(path, NULL));
    }
    g_ptr_array_sort(paths, compare_paths);
    g_ptr_array_add(paths, NULL);
    return g_ptr_array_free(paths, FALSE);
}

const char *const *gf_shipped_scripts(void)
{
    static GOnce once = G_ONCE_INIT;
    return g_once(&once, list_shipped, NULL);
}

const char *gf_shipped_script_named(const char *name)
{
    for (const char *const *path = gf_shipped_scripts(); *path; path++)
        if (g_str_equal(strrchr(*path, '/') + 1, name))
            return *path;
    return NULL;
}

gboolean gf_scenario_load_script(GfScenario *scenario, GError **error)
{
    return scenario->algorithm != &gf_unloaded_script || gf_scenario_reload_script(scenario, error);
}

gboolean gf_scenario_reload_script(GfScenario *scenario, GError **error)
{
    const GfAlgorithm *loaded = gf_script_load(gf_scenario_script(scenario), error);
    if (!loaded)
        return FALSE;
    gf_algorithm_hold(&scenario->algorithm, loaded);
    gf_algorithm_unref(loaded);
    return TRUE;
}

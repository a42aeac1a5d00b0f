#include "ui/model/installed.h"

#include "core/base/error.h"
#include "core/base/platform.h"
#include "core/io/files/file.h"
#include "core/scenario/refusal.h"
#include "core/script/script.h"

static char *find(const char *in_build_folder, const char *in_prefix)
{
    g_autofree char *program = gf_platform_program_path();
    g_autofree char *folder = g_path_get_dirname(program ? program : "/");
    g_autofree char *build_marker = g_build_filename(folder, "..", "meson-info", NULL);
    if (g_file_test(build_marker, G_FILE_TEST_IS_DIR))
        return g_build_filename(folder, "..", in_build_folder, NULL);
    if (!g_str_has_suffix(folder, "/" GF_BINDIR))
        return g_canonicalize_filename(in_prefix, GF_PREFIX);
    folder[strlen(folder) - strlen(GF_BINDIR)] = '\0';
    return g_canonicalize_filename(in_prefix, folder);
}

char *gf_installed_translations(void)
{
    return find("po", GF_LOCALEDIR);
}

char *gf_installed_schemas(void)
{
    return find("data", GF_DATADIR "/glib-2.0/schemas");
}

static char *scripts_folder(void)
{
    return find("data/scripts", GF_DATADIR "/gridform/scripts");
}

static gpointer list_shipped(gpointer unused)
{
    g_autofree char *folder = scripts_folder();
    g_autoptr(GPtrArray) names = gf_folder_list(folder);
    GPtrArray *paths = g_ptr_array_new();
    for (guint i = 0; names && i < names->len; i++) {
        g_autofree char *path = g_build_filename(folder, names->pdata[i], NULL);
        if (g_str_has_suffix(path, ".lua"))
            g_ptr_array_add(paths, gf_path_resolve(path, NULL));
    }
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
    return !gf_scenario_lacks_script(scenario) || gf_scenario_reload_script(scenario, error);
}

gboolean gf_scenario_reload_script(GfScenario *scenario, GError **error)
{
    const GfAlgorithm *loaded = gf_script_load(scenario->algorithm->script, error);
    if (!loaded)
        return FALSE;
    gf_scenario_set_algorithm(scenario, loaded);
    gf_algorithm_unref(loaded);
    return TRUE;
}

GfScenario *gf_scenario_load_runnable(const char *path, GError **error)
{
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, error);
    if (!scenario || !gf_scenario_load_script(scenario, error))
        return NULL;
    if (gf_scenario_check(scenario, error))
        return g_steal_pointer(&scenario);
    gf_prefix_error_with_path(error, path);
    return NULL;
}

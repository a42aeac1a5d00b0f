#include "ui/model/installed.h"

#include "core/base/platform.h"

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

char *gf_installed_scripts(void)
{
    return find("data/scripts", GF_DATADIR "/gridform/scripts");
}

#include "core/io/files/paths.h"

#include <stdlib.h>

static char *real_folder_of(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    char *real = realpath(folder, NULL);
    return real ? real : g_canonicalize_filename(folder, NULL);
}

char *gf_path_resolve(const char *path, const char *beside)
{
    g_autofree char *start = beside && !g_path_is_absolute(path) ? real_folder_of(beside) : NULL;
    g_autofree char *whole = start ? g_build_filename(start, path, NULL) : g_strdup(path);
    g_autofree char *folder = real_folder_of(whole);
    g_autofree char *name = g_path_get_basename(whole);
    return g_build_filename(folder, name, NULL);
}

char *gf_path_make_relative(const char *path, const char *beside)
{
    g_autofree char *real = real_folder_of(beside ? beside : ".");
    g_autofree char *folder = g_build_filename(real, "/", NULL);
    gsize common = 0;
    for (gsize i = 0; folder[i] && folder[i] == path[i]; i++)
        common = folder[i] == '/' ? i + 1 : common;
    GString *relative = g_string_new(NULL);
    for (const char *at = folder + common; *at; at++)
        g_string_append(relative, *at == '/' ? "../" : "");
    return g_string_free(g_string_append(relative, path + common), FALSE);
}

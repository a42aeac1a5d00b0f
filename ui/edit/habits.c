#include "ui/edit/habits.h"

enum {
    MOST_RECENT_FILES = 8,
    LARGEST_SIDE = 16384,
};

char *gf_state_path(const char *name)
{
    return g_build_filename(g_get_user_state_dir(), "gridform", name, NULL);
}

/* Read afresh each time, so that two windows do not undo each other's notes. */
static GKeyFile *load(void)
{
    g_autofree char *path = gf_state_path("habits.ini");
    GKeyFile *habits = g_key_file_new();
    g_key_file_load_from_file(habits, path, G_KEY_FILE_NONE, NULL);
    return habits;
}

static void store(GKeyFile *habits)
{
    g_autofree char *path = gf_state_path("habits.ini");
    g_autofree char *folder = g_path_get_dirname(path);
    if (g_mkdir_with_parents(folder, 0700) == 0)
        g_key_file_save_to_file(habits, path, NULL);
}

/* URIs, because a path need not be UTF-8. */
char **gf_habits_recent_files(void)
{
    g_autoptr(GKeyFile) habits = load();
    g_auto(GStrv) uris = g_key_file_get_string_list(habits, "Files", "recent", NULL, NULL);
    g_autoptr(GStrvBuilder) paths = g_strv_builder_new();
    for (guint i = 0; uris && uris[i]; i++) {
        g_autofree char *path = g_filename_from_uri(uris[i], NULL, NULL);
        if (path)
            g_strv_builder_add(paths, path);
    }
    return g_strv_builder_end(paths);
}

void gf_habits_note_file(const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_auto(GStrv) earlier = gf_habits_recent_files();
    g_autoptr(GPtrArray) uris = g_ptr_array_new_with_free_func(g_free);
    g_ptr_array_add(uris, g_filename_to_uri(absolute, NULL, NULL));
    for (guint i = 0; earlier[i] && uris->len < MOST_RECENT_FILES; i++)
        if (!g_str_equal(earlier[i], absolute))
            g_ptr_array_add(uris, g_filename_to_uri(earlier[i], NULL, NULL));

    g_autoptr(GKeyFile) habits = load();
    g_key_file_set_string_list(habits, "Files", "recent", (const char *const *)uris->pdata, uris->len);
    store(habits);
}

GfWindowSize gf_habits_window_size(GfWindowSize fallback)
{
    g_autoptr(GKeyFile) habits = load();
    GfWindowSize size = {g_key_file_get_integer(habits, "Window", "width", NULL),
                         g_key_file_get_integer(habits, "Window", "height", NULL),
                         g_key_file_get_boolean(habits, "Window", "maximised", NULL)};
    return MIN(size.width, size.height) > 0 && MAX(size.width, size.height) <= LARGEST_SIDE ? size : fallback;
}

void gf_habits_note_window_size(GfWindowSize size)
{
    g_autoptr(GKeyFile) habits = load();
    g_key_file_set_integer(habits, "Window", "width", size.width);
    g_key_file_set_integer(habits, "Window", "height", size.height);
    g_key_file_set_boolean(habits, "Window", "maximised", size.is_maximised);
    store(habits);
}

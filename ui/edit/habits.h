/* What one launch remembers for the next: recent files and the window's size. They are a convenience, so a
 * file that cannot be read or written is no error. */
#pragma once

#include <glib.h>

typedef struct {
    int width, height;
    gboolean is_maximised;
} GfWindowSize;

/* A path inside the user's folder for Gridform's state. Free it. */
char *gf_state_path(const char *name);

/* The latest first. Free them with g_strfreev. */
char **gf_habits_recent_files(void);
void gf_habits_note_file(const char *path);

GfWindowSize gf_habits_window_size(GfWindowSize fallback);
void gf_habits_note_window_size(GfWindowSize size);

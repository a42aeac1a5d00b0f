/* What one launch remembers for the next: recent files, the window's size and a few numbers. They are a
 * convenience, so a file that cannot be read or written is no error. */
#pragma once

#include <glib.h>

typedef struct {
    int width, height;
    gboolean is_maximised;
} GfWindowSize;

/* A path inside the user's folder for Gridform's state. Free it. */
char *gf_state_path(const char *name);

/* The latest first. Free them with g_strfreev. */
char **gf_saved_state_recent_files(void);
void gf_saved_state_note_file(const char *path);

GfWindowSize gf_saved_state_window_size(GfWindowSize fallback);
void gf_saved_state_note_window_size(GfWindowSize size);

/* `fallback` is for a number that was never noted, or is not from `least` to `most`. */
int gf_saved_state_number(const char *group, const char *key, int least, int most, int fallback);
void gf_saved_state_note_number(const char *group, const char *key, int number);

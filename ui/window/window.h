#pragma once

#include "ui/window/files.h"

#define GF_TYPE_WINDOW (gf_window_get_type())
G_DECLARE_FINAL_TYPE(GfWindow, gf_window, GF, WINDOW, GtkApplicationWindow)

/* Opens a scenario, or imports a pattern or a picture as the target. Without a path, shows the example. */
GfWindow *gf_window_new(GtkApplication *application, const char *path);
GfFiles *gf_window_files(GfWindow *self);

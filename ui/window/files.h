/* A window's "file" actions: new, open and save, with a question before unsaved work is dropped, and the
 * offer of work that an earlier launch left unsaved. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

typedef struct GfFiles GfFiles;

/* Lasts as long as the window, and takes over its "close-request". */
GfFiles *gf_files_attach(GtkWindow *window, GfDocument *document);

/* The recent files as a menu, kept up to date. It belongs to `files`. */
GMenu *gf_files_recent_menu(GfFiles *files);
void gf_files_open(GfFiles *files, const char *path);
void gf_files_open_example(GfFiles *files, guint index);
void gf_files_offer_recovery(GfFiles *files);
/* For when the process must end at once. */
void gf_files_keep_unsaved_work(GfFiles *files);

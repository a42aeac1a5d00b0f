/* Exports a talk as one web page, with the choices of the Show menu. */
#pragma once

#include <gtk/gtk.h>

/* Shows its progress over the widget's window, and can be cancelled. Takes the array of GfScenarios. */
void gf_handout_export(GtkWidget *widget, GPtrArray *scenarios, const char *path);

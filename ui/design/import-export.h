/* Patterns to and from the world outside the document: the clipboard, pattern files and pictures. */
#pragma once

#include "ui/model/editor.h"

#include <gtk/gtk.h>

typedef struct GfImportExport GfImportExport;

/* A pattern has come in on the editor's current side. `notes` has what was assumed, and may be empty. */
typedef void (*GfPatternArrived)(gpointer owner, const char *notes);
/* A file is slow to read, and `text` says which. It is NULL once that has ended. */
typedef void (*GfStillReading)(gpointer owner, const char *text);

/* Adds itself to the widget `owner`, and lasts as long. */
GfImportExport *gf_import_export_attach(gpointer owner, GfEditor *editor, GfPatternArrived arrived,
                                        GfStillReading still_reading);

void gf_import_export_copy(GfImportExport *transfer);
/* What is pasted becomes the editor's stamp. */
void gf_import_export_paste(GfImportExport *transfer);
/* An import replaces the current side, in one undo step. */
void gf_import_export_import(GfImportExport *transfer, const char *path);
void gf_import_export_cancel(GfImportExport *transfer);
void gf_import_export_choose_import(GfImportExport *transfer);
void gf_import_export_choose_export(GfImportExport *transfer);
/* Imports files that are dropped on `target` into this side. A dropped scenario is opened instead. */
void gf_import_export_accept_drops(GfImportExport *transfer, GtkWidget *target, GfSide side);

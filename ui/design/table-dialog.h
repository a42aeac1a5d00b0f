/* Shows a table's first rows beside its robots, while the user picks the columns to read. */
#pragma once

#include "ui/model/import.h"

#include <gtk/gtk.h>

#define GF_TYPE_TABLE_DIALOG (gf_table_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfTableDialog, gf_table_dialog, GF, TABLE_DIALOG, GtkDialog)

/* Takes what `import` holds. On GTK_RESPONSE_ACCEPT the dialog has
 * a pattern, which stays its own. */
GfTableDialog *gf_table_dialog_new(gpointer parent_widget, const char *name, GfImport *import);
GfPattern *gf_table_dialog_pattern(GfTableDialog *self);

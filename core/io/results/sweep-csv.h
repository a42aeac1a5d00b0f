/* The results of a sweep as a table. Its text cells are fixed names that begin with a letter, so no
 * spreadsheet takes one for a formula, a number or a date. */
#pragma once

#include "core/verify/sweep.h"

/* Leaves out rows that did not run to an end. */
char *gf_sweep_csv_format(const GfSweepRow *rows, guint count, gboolean has_all_columns);
/* Appends the file's rows to an array of GfSweepRow. The file may be several tables joined end to end. */
gboolean gf_sweep_csv_load(const char *path, GArray *rows, GError **error);

/* The interned names by which a user's folder and a file in it go in a table. No spreadsheet takes them for
 * anything but text, and no folder passes for a built-in family. */
const char *gf_sweep_csv_folder_name(const char *folder);
const char *gf_sweep_csv_file_name(const char *file);

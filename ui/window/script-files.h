/* Choosing a script, beginning a new one, and handing one to the user's editor. */
#pragma once

#include "ui/widgets/file-chooser.h"

void gf_script_choose(gpointer owner, const char *near, GfChosenFunc chosen);
/* Asks where to save a copy of `original`, or of the template if that is NULL, and opens the copy in the
 * editor. `chosen` is called only once it is saved. */
void gf_script_begin(gpointer owner, const char *original, const char *near, GfChosenFunc chosen);
void gf_script_edit(gpointer owner, const char *path);

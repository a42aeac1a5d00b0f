/* Where the programs' data is. It is found from the program's own path, so that it works from the build
 * folder, from a prefix that the desktop does not know, and from a prefix that has been moved. */
#pragma once

#include <glib.h>

/* Free each. */
char *gf_installed_translations(void);
char *gf_installed_schemas(void);
char *gf_installed_scripts(void);

/* Files packed with gzip. */
#pragma once

#include "core/base/error.h"

/* Returns the unpacked bytes, or the same ones if they are not packed. The limit on a file's size holds for
 * what comes out. Errors name the cause alone. */
GBytes *gf_gzip_unpack(GBytes *bytes, GError **error);
/* The name without ".gz". */
char *gf_gzip_inner_name(const char *name);

/* Paths that one file gives for another. */
#pragma once

#include <glib.h>

/* Both return a new path. `beside` is a file whose folder a relative path starts from, or NULL for the
 * current folder. The first is absolute, with the links among its folders followed, as ".." would follow
 * them. */
char *gf_path_resolve(const char *path, const char *beside);
/* For a path that is resolved. */
char *gf_path_make_relative(const char *path, const char *beside);

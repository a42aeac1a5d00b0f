/* Names and bytes of files, and errors that begin with the path. */
#pragma once

#include "core/base/error.h"

#define GF_MAX_FILE_SIZE (16 << 20)
/* For what Gridform must write whatever its size: a copy of unsaved work, the table of a sweep, and a web
 * page. */
#define GF_MAX_OWN_FILE_SIZE (1 << 30)

/* `most` is one of those two. */
GBytes *gf_file_read(const char *path, gsize most, GError **error);

/* `extensions` are separated by spaces, and have no dot. Letter case does not matter. */
gboolean gf_path_has_extension(const char *path, const char *extensions);

/* The names in a folder, in an order that is the same on every machine. NULL, with errno set, if it cannot be
 * opened. */
GPtrArray *gf_folder_list(const char *folder);

/* Sets "path: cause" and returns FALSE. */
gboolean gf_fail_in_file(GError **error, GfError code, const char *path, const char *cause);
/* Sets "path: doing: the system's reason for errno" and returns FALSE. */
gboolean gf_fail_with_errno(GError **error, const char *path, const char *doing);
/* Puts the path before an error of the form "line:column: cause", or before a cause alone. */
void gf_prefix_error_with_path(GError **error, const char *path);

/* For paths that one file gives for another. Both return a new path. `beside` is a file whose folder a
 * relative path starts from, or NULL for the current folder. The first is absolute, with the links among its
 * folders followed, as ".." would follow them. */
char *gf_path_resolve(const char *path, const char *beside);
/* For a path that is resolved. */
char *gf_path_make_relative(const char *path, const char *beside);

/* Returns the bytes unpacked, or the same ones if they are not packed with gzip. The limit on a file's size
 * holds for what comes out. Errors name the cause alone. */
GBytes *gf_gzip_unpack(GBytes *bytes, GError **error);
/* The name without ".gz". */
char *gf_gzip_inner_name(const char *name);

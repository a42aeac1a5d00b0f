/* Writing a file so that a failure leaves the old one whole. */
#pragma once

#include "core/io/file.h"

#include <stdio.h>

/* Afterwards the file holds either all of its old content or all of the new. Links and permissions stay. */
gboolean gf_file_replace(const char *path, const char *bytes, gsize size, GError **error);

/* The same for content that comes in pieces. Clearing a file that was not committed leaves no trace of it.
 */
typedef struct {
    char *path, *real_path;
    char *temporary; /* NULL when writing to a device */
    FILE *file;
    int first_errno;
} GfAtomicFile;

gboolean gf_atomic_file_begin(GfAtomicFile *self, const char *path, GError **error);
/* A failure is remembered, and reported by the commit. */
gboolean gf_atomic_file_write(GfAtomicFile *self, const void *bytes, gsize size);
gboolean gf_atomic_file_commit(GfAtomicFile *self, GError **error);
void gf_atomic_file_clear(GfAtomicFile *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfAtomicFile, gf_atomic_file_clear)

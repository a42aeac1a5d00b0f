/* Writing a file so that a failure leaves the old one whole. */
#pragma once

#include "core/io/files/file.h"

#include <stdio.h>

/* Afterwards the file holds either all of its old content or all of the new. Links and permissions stay. */
gboolean gf_file_replace(const char *path, const char *bytes, gsize size, GError **error);

/* The same for content that comes in pieces. Clearing a file that was not committed leaves no trace of it. A
 * pipe, a device or a stream that is open already, such as /dev/stdout, is written to as the pieces come. */
typedef struct {
    /* These two may be set before the beginning. */
    const char *failure_text; /* instead of "cannot save" */
    gboolean may_overwrite;   /* the old file itself, if its folder takes no new one */

    char *path;
    char *real_path; /* what the commit replaces; NULL if there is no draft */
    char *temporary; /* the draft's name, if it has one */
    gboolean replaces_a_file;
    FILE *file;
    int first_errno;
} GfAtomicFile;

/* `self` must be zeroed, but for those two. */
gboolean gf_atomic_file_begin(GfAtomicFile *self, const char *path, GError **error);
/* A failure is remembered, and reported by the commit. */
gboolean gf_atomic_file_write(GfAtomicFile *self, const void *bytes, gsize size);
gboolean gf_atomic_file_printf(GfAtomicFile *self, const char *format, ...) G_GNUC_PRINTF(2, 3);
gboolean gf_atomic_file_commit(GfAtomicFile *self, GError **error);
void gf_atomic_file_clear(GfAtomicFile *self);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfAtomicFile, gf_atomic_file_clear)

/* Writing a file so that a failure leaves the old one whole. */
#pragma once

#include "core/io/file.h"

#include <stdio.h>

/* Afterwards the file holds either all of its old content or all of the new. Links and permissions stay. */
gboolean gf_file_replace(const char *path, const char *bytes, gsize size, GError **error);

/* The same for content that comes in pieces. Clearing a draft that was not committed leaves no trace of it.
 */
typedef struct {
    char *path, *real_path;
    char *temporary; /* NULL when writing to a device */
    FILE *file;
    int first_errno;
} GfDraft;

gboolean gf_draft_begin(GfDraft *draft, const char *path, GError **error);
/* A failure is remembered, and reported by the commit. */
gboolean gf_draft_write(GfDraft *draft, const void *bytes, gsize size);
gboolean gf_draft_commit(GfDraft *draft, GError **error);
void gf_draft_clear(GfDraft *draft);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfDraft, gf_draft_clear)

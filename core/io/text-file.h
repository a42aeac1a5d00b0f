/* The one place where files are read and written. Errors begin with the path. */
#pragma once

#include "core/base/error.h"

#include <stdio.h>

#define GF_MAX_FILE_SIZE (16 << 20)

/* What becomes of words outside ASCII, which decides whether a doubt about their encoding matters. */
typedef enum {
    GF_WORDS_ARE_KEPT,
    GF_WORDS_ARE_SKIPPED,
} GfWords;

/* Returns the bytes as UTF-8 with "\n" line ends. A byte-order mark is obeyed, and UTF-16 is recognised
 * without one. Anything else that is not UTF-8 is taken for Windows-1252, unless it plainly is not. */
char *gf_text_decode(const char *bytes, gsize size, GfWords words, GError **error);
char *gf_text_file_read(const char *path, GfWords words, GError **error);
GBytes *gf_file_read(const char *path, GError **error);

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

/* `extensions` are separated by spaces, and have no dot. Letter case does not matter. */
gboolean gf_path_has_extension(const char *path, const char *extensions);

/* Sets "path: cause" and returns FALSE. */
gboolean gf_fail_in_file(GError **error, GfError code, const char *path, const char *cause);
/* Sets "path: doing: the system's reason for errno" and returns FALSE. */
gboolean gf_fail_with_errno(GError **error, const char *path, const char *doing);
/* Puts the path before an error of the form "line:column: cause". */
void gf_prefix_error_with_path(GError **error, const char *path);

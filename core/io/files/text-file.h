/* Text in whichever encoding a user's programs saved it. */
#pragma once

#include "core/io/files/file.h"

/* What becomes of words outside ASCII, which decides whether a doubt about their encoding matters. */
typedef enum {
    GF_WORDS_ARE_KEPT,
    GF_WORDS_ARE_SKIPPED,
} GfWords;

/* Returns the bytes as UTF-8 with "\n" line ends. A byte-order mark is obeyed, and UTF-16 is recognised
 * without one. Anything else that is not UTF-8 is taken for Windows-1252, unless it plainly is not. */
char *gf_text_decode(GBytes *content, GfWords words, GError **error);
char *gf_text_file_read(const char *path, gsize most, GfWords words, GError **error);

/* Undoes what web pages, word processors and chats do to data: odd spaces become plain ones, invisible
 * characters go, and so do the fences around a block of code. Lines keep their numbers. */
char *gf_text_simplify(const char *text);

/* Counts as people read them, with the thousands set apart. */
#pragma once

#include <glib.h>

typedef struct {
    char text[64];
} GfCountText;

/* For use within an expression, as in printf("%s", gf_count_text(n).text). The separator is the locale's, or
 * where that has none, the language's. */
GfCountText gf_count_text(guint64 count);

/* Counts and times as people read them. */
#pragma once

#include <glib.h>

typedef struct {
    char text[64];
} GfCountText;

/* With the thousands set apart. For use within an expression, as in printf("%s", gf_count_text(n).text). The
 * separator is the locale's, or where that has none, the language's. */
GfCountText gf_count_text(guint64 count);

/* How long some work will still take, from the part that is done and the monotonic time at which the work
 * began. Translated, and empty while it is too early to tell. Free it. */
char *gf_time_left_text(double fraction, gint64 began);
/* The same from the seconds that have passed. */
char *gf_time_left_text_after(double fraction, double seconds);

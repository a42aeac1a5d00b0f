/* How long a computation will still take, in words. */
#pragma once

#include <glib.h>

/* From the part that is done and the monotonic time at which the work began. Translated, and empty while it
 * is too early to tell. Free it. */
char *gf_time_left_text(double fraction, gint64 began);
/* The same from the seconds that have passed. */
char *gf_time_left_text_after(double fraction, double seconds);

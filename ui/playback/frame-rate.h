/* Counts the frames of a run that is playing. With G_MESSAGES_DEBUG=Gridform it prints them for each second.
 */
#pragma once

#include <glib.h>

/* A zeroed struct is ready for use. */
typedef struct {
    double seconds;
    guint frames;
} GfFrameRate;

/* A frame that waited for the replay shows nothing new, and does not count. */
static inline void gf_frame_rate_note(GfFrameRate *rate, double seconds, gboolean is_new)
{
    rate->seconds += seconds;
    rate->frames += is_new ? 1 : 0;
    if (rate->seconds < 1)
        return;
    g_debug("%u frames in %.0f ms", rate->frames, rate->seconds * 1000);
    *rate = (GfFrameRate){0};
}

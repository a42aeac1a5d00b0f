/* Everything that the web player needs to draw one show, packed. ui/web/run.js reads it.
 *
 * Unpacked, it is a JSON object, a zero byte, and the bytes of the reels that the object names. A page always
 * comes with the player that reads it, so the format is free to change. */
#pragma once

#include "core/base/monitor.h"
#include "ui/slides/slide-layout.h"

typedef struct {
    char *packed; /* in zlib's format, as Base64 */
    char *note;   /* translated: that moments were left out; NULL if none was */
} GfRunRecord;

/* `slide` is the presentation that the page looks like. Moments are left out until the record has at
 * most so many bytes, or until none can be spared. Moves the show. Returns FALSE if the monitor cancels it.
 */
gboolean gf_run_record(GfRunRecord *record, GfShow *show, GfSlide slide, gsize most_bytes,
                       GfMonitor *monitor);
void gf_run_record_clear(GfRunRecord *record);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfRunRecord, gf_run_record_clear)

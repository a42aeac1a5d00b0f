/* Decodes pictures in a process of their own. A small SVG or GIF can keep its loader busy for hours or fill
 * the memory, and a loader can be neither limited nor stopped from within. */
#pragma once

#include "core/base/monitor.h"
#include "ui/model/image/decode.h"

/* Call this early in main. It does not return if the program was started as such a process. In a program that
 * does not call it, pictures are decoded in place. */
void gf_decode_process_serve(int argc, char **argv);
/* Cancelling ends the process, and the call fails. */
GfPixels *gf_decode_isolated(GBytes *bytes, const char *loader, GfMonitor *monitor, GError **error);

/* Whether a film's file is whole. ffmpeg's exit status does not tell: version 5.1 reports success when only
 * its last write has failed. */
#pragma once

#include <glib.h>

/* Both formats state their own length, and ffmpeg fills that in last. */
gboolean gf_mp4_is_whole(int descriptor);
gboolean gf_webm_is_whole(int descriptor);

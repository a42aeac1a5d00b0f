/* What GdkPixbuf does not tell of a picture file, read from the file's structure. */
#pragma once

#include <glib.h>

/* Whether the file has all that its header promises. Most loaders fill in what is missing without a word. For
 * a format whose loader complains, this is TRUE. */
gboolean gf_chunks_are_whole(GBytes *bytes, const char *loader);
/* The EXIF orientation of a whole PNG file, from 1 to 8, or 0. */
guint gf_chunks_png_orientation(GBytes *bytes);

/* What GdkPixbuf does not tell of a picture file, read from the file's structure. */
#pragma once

#include <glib.h>

/* Whether the file has all that its header promises. Most loaders fill in what is missing without a word. For
 * a format whose loader complains, this is TRUE. */
gboolean gf_chunks_are_whole(GBytes *bytes, const char *loader);
/* As many as the header states, or 0 for a format whose header is not known here. */
double gf_chunks_count_pixels(GBytes *bytes, const char *loader);
/* The PNG file without its EXIF data, which some loaders obey and others do not. `orientation` receives what
 * that said, from 1 to 8, or 0. */
GBytes *gf_chunks_take_png_orientation(GBytes *bytes, guint *orientation);
/* The largest PNG file inside an icon, or NULL. */
GBytes *gf_chunks_png_in_icon(GBytes *bytes);

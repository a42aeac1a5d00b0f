/* From a picture file's bytes to pixels, through GdkPixbuf. */
#pragma once

#include "core/base/error.h"

/* More detail than 100,000 robots can show, and little enough to trace while a slider moves. */
#define GF_WORKING_SIDE 1024

typedef struct {
    int width, height;
    gboolean is_animated;
    guint8 rgba[];
} GfPixels;

gsize gf_pixels_size(int width, int height);

static inline const guint8 *gf_pixels_at(const GfPixels *pixels, int x, int y)
{
    return pixels->rgba + 4 * (gsize)(y * pixels->width + x);
}

/* The extensions of all formats that this system loads, with spaces between. Free it. */
char *gf_decode_extensions(void);
/* GdkPixbuf's name of the loader for this extension, or NULL. Free it. */
char *gf_decode_find_loader(const char *path);
gboolean gf_decode_has_loader(const char *loader);

/* Turned as its EXIF data says, and no larger than the working side. Errors name the cause alone. */
GfPixels *gf_decode(GBytes *bytes, const char *loader, GError **error);

/* Fresh memory for each frame would cost more in page faults than the drawing does, so an image comes back
 * for reuse once GTK has let go of its texture. */
#pragma once

#include <gtk/gtk.h>

typedef GAsyncQueue GfImagePool;

GfImagePool *gf_image_pool_new(void);
void gf_image_pool_unref(GfImagePool *pool);

/* An image of this size. It is not cleared, so the caller must paint all of it. */
cairo_surface_t *gf_image_pool_take(GfImagePool *pool, int width, int height);
/* Takes the image, and returns a new texture of its pixels. */
GdkTexture *gf_image_pool_lend(GfImagePool *pool, cairo_surface_t *image);

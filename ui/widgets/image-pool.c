#include "ui/widgets/image-pool.h"

typedef struct {
    cairo_surface_t *image;
    GfImagePool *home;
} Loan;

static void end_loan(gpointer data)
{
    Loan *loan = data;
    g_async_queue_push(loan->home, loan->image);
    g_async_queue_unref(loan->home);
    g_free(loan);
}

GfImagePool *gf_image_pool_new(void)
{
    return g_async_queue_new_full((GDestroyNotify)cairo_surface_destroy);
}

void gf_image_pool_unref(GfImagePool *pool)
{
    g_async_queue_unref(pool);
}

cairo_surface_t *gf_image_pool_take(GfImagePool *pool, int width, int height)
{
    for (cairo_surface_t *image = NULL; (image = g_async_queue_try_pop(pool));) {
        if (cairo_image_surface_get_width(image) == width && cairo_image_surface_get_height(image) == height)
            return image;
        cairo_surface_destroy(image);
    }
    return cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
}

GdkTexture *gf_image_pool_lend(GfImagePool *pool, cairo_surface_t *image)
{
    int height = cairo_image_surface_get_height(image);
    gsize stride = (gsize)cairo_image_surface_get_stride(image);
    Loan *loan = g_new(Loan, 1);
    *loan = (Loan){image, g_async_queue_ref(pool)};
    cairo_surface_flush(image);
    g_autoptr(GBytes) pixels = g_bytes_new_with_free_func(cairo_image_surface_get_data(image),
                                                          stride * (gsize)height, end_loan, loan);
    return gdk_memory_texture_new(cairo_image_surface_get_width(image), height, GDK_MEMORY_DEFAULT, pixels,
                                  stride);
}

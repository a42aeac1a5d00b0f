/* A drawing as a PNG, SVG, PDF or TikZ file, by the path's extension. Only the last two have several pages.
 */
#pragma once

#include "core/base/monitor.h"
#include "core/io/files/atomic-file.h"
#include "ui/render/paint/pen.h"

typedef struct {
    const char *title;
    GfVector size; /* of each, in pixels */
    guint count;
    void (*draw)(gconstpointer data, guint page, cairo_t *cr);
    gconstpointer data;
} GfPages;

/* In pixels. */
guint gf_highest_page(const char *path);
/* The monitor counts pages. */
gboolean gf_pages_write(const GfPages *pages, GfAtomicFile *output, GfMonitor *monitor, GError **error);

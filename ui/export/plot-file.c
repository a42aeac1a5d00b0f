#include "ui/export/plot-file.h"

#include "core/io/files/atomic-file.h"
#include "ui/export/file-surface.h"

gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error)
{
    g_return_val_if_fail(gf_path_has_extension(path, GF_PLOT_EXTENSIONS), FALSE);
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_t *cr = gf_file_surface_begin(path, gf_plot_size(rows, count, measure), GF_UNIT_POINT, bytes);
    gf_plot_draw(cr, rows, count, measure);
    return gf_file_surface_end(cr, path, bytes, error) &&
           gf_file_replace(path, bytes->str, bytes->len, error);
}

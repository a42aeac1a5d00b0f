#include "ui/export/plot-file.h"

#include "core/io/draft.h"
#include "ui/export/sheet.h"

#define PNG_PIXELS_PER_POINT (300.0 / 72)

gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error)
{
    g_return_val_if_fail(gf_path_has_extension(path, GF_PLOT_EXTENSIONS), FALSE);
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_t *cr = gf_sheet_begin(path, gf_plot_size(measure), PNG_PIXELS_PER_POINT, bytes);
    gf_plot_draw(cr, rows, count, measure);
    return gf_sheet_end(cr, path, bytes, error) && gf_file_replace(path, bytes->str, bytes->len, error);
}

#include "core/io/reading/table-preview.h"

#include "core/base/words.h"

enum {
    MOST_COLUMNS = 100,
};

void gf_table_preview_begin(GfTablePreview *preview, const char *const *names, guint count)
{
    gf_table_preview_clear(preview);
    *preview = (GfTablePreview){g_ptr_array_new_with_free_func(g_free),
                                g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev), -1, -1, -1};
    for (guint i = 0; i < MIN(count, MOST_COLUMNS); i++)
        g_ptr_array_add(preview->names, gf_excerpt(names[i]));
}

void gf_table_preview_add_row(GfTablePreview *preview, const char *const *cells, guint count)
{
    if (preview->rows->len == GF_PREVIEW_ROWS)
        return;
    count = MIN(count, MOST_COLUMNS);
    GStrv row = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        row[i] = gf_excerpt(cells[i]);
    g_ptr_array_add(preview->rows, row);
    while (preview->names->len < count)
        g_ptr_array_add(preview->names, g_strdup(""));
}

void gf_table_preview_set_columns(GfTablePreview *preview, GfColumns columns)
{
    preview->x = columns.x;
    preview->y = columns.y;
    preview->alive = columns.alive;
}

void gf_table_preview_clear(GfTablePreview *preview)
{
    g_clear_pointer(&preview->names, g_ptr_array_unref);
    g_clear_pointer(&preview->rows, g_ptr_array_unref);
    preview->is_unsure = FALSE;
}

#include "ui/slides/card-sheet.h"

/* A page has about the shape of a paper's text. */
#define WIDEST 1000.0
#define HIGHEST 1350.0
#define GAP 26.0
#define TEXT_SIZE 16.0
#define KEY_LINE 30.0
#define KEY_RADIUS 10.0

static double cell_side(const GfRuleTable *table)
{
    return gf_card_side(&(GfCardScene){table}) + GAP;
}

static gboolean needs_key(const GfRuleTable *table, char mark)
{
    gboolean is_used = FALSE;
    for (guint i = 0; i < table->rules->len; i++)
        is_used |= strchr(gf_rule_at(table, i)->marks, mark) != NULL;
    return is_used && gf_rule_table_find_light(table, mark) < 0;
}

/* Goes through the key in lines of this width, and draws it if there is a theme. Returns its size. */
static GfVector lay_out_key(const GfRuleTable *table, double width, const GfTheme *theme, cairo_t *cr)
{
    GfLabelStyle style = {TEXT_SIZE};
    GfVector at = {GAP / 2, KEY_LINE / 2};
    double widest = 0;
    for (const char *mark = ".W?ABCDEFGHIJKLMNOPQRSTUVXYZ"; *mark; mark++) {
        if (!needs_key(table, *mark))
            continue;
        g_autofree char *words = gf_mark_describe(table, *mark);
        double length = 2.7 * KEY_RADIUS + gf_label_width(cr, words, style);
        if (at.x > GAP / 2 && at.x + length + GAP / 2 > width)
            at = (GfVector){GAP / 2, at.y + KEY_LINE};
        if (theme) {
            gf_mark_draw(cr, theme, table, *mark, (GfVector){at.x + KEY_RADIUS, at.y}, KEY_RADIUS);
            gf_set_colour(cr, theme->ink, 1);
            gf_label_draw(cr, words, (GfVector){at.x + 2.7 * KEY_RADIUS, at.y}, style);
        }
        at.x += length + GAP;
        widest = fmax(widest, at.x - GAP / 2);
    }
    return (GfVector){widest, at.y + KEY_LINE / 2};
}

GfCardSheet gf_card_sheet_plan(const GfRuleTable *table, gboolean has_pages)
{
    double side = cell_side(table);
    guint count = table->rules->len;
    guint rows = (count - 1) / (guint)(WIDEST / side) + 1;
    /* The rows are about equally full. */
    guint columns = (count - 1) / rows + 1;
    cairo_surface_t *nowhere = cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_t *cr = cairo_create(nowhere);
    GfVector key = lay_out_key(table, columns * side, NULL, cr);
    cairo_destroy(cr);
    cairo_surface_destroy(nowhere);
    guint rows_on_a_page = has_pages ? CLAMP((guint)fmax((HIGHEST - key.y) / side, 1), 1, rows) : rows;
    return (GfCardSheet){table,
                         columns,
                         rows_on_a_page,
                         (rows - 1) / rows_on_a_page + 1,
                         {ceil(fmax(columns * side, key.x)), ceil(rows_on_a_page * side + key.y)}};
}

void gf_card_sheet_draw(const GfCardSheet *sheet, guint page, const GfTheme *theme, cairo_t *cr)
{
    const GfRuleTable *table = sheet->table;
    double side = cell_side(table);
    guint first = page * sheet->columns * sheet->rows;
    guint count = MIN(table->rules->len - first, sheet->columns * sheet->rows);
    gf_set_colour(cr, theme->paper, 1);
    cairo_rectangle(cr, 0, 0, sheet->size.x, sheet->size.y);
    gf_pen_fill(cr);
    guint row = 0;
    for (guint i = 0; i < count; i++) {
        row = i / sheet->columns;
        GfVector corner = {(i % sheet->columns) * side, row * side};
        g_autofree char *number = g_strdup_printf("(%u)", first + i + 1);
        gf_set_colour(cr, theme->ink, 1);
        gf_label_draw(cr, number, (GfVector){corner.x + GAP / 2, corner.y + GAP}, (GfLabelStyle){TEXT_SIZE});
        gf_card_draw(cr, theme, &(GfCardScene){table, *gf_rule_at(table, first + i)},
                     (GfVector){corner.x + side / 2, corner.y + side / 2});
    }
    cairo_save(cr);
    cairo_translate(cr, 0, (row + 1) * side);
    lay_out_key(table, sheet->columns * side, theme, cr);
    cairo_restore(cr);
}

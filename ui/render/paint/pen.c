#include "ui/render/paint/pen.h"

#include <math.h>
#include <pango/pangocairo.h>

static const cairo_user_data_key_t listener_key, data_key;

void gf_pen_listen(cairo_t *cr, const GfPenListener *listener, gpointer data, GDestroyNotify free_data)
{
    cairo_set_user_data(cr, &listener_key, (gpointer)listener, NULL);
    cairo_set_user_data(cr, &data_key, data, free_data);
}

static const GfPenListener *listener_of(cairo_t *cr)
{
    static const GfPenListener nobody = {0};
    const GfPenListener *listener = cairo_get_user_data(cr, &listener_key);
    return listener ? listener : &nobody;
}

void gf_pen_fill(cairo_t *cr)
{
    const GfPenListener *listener = listener_of(cr);
    if (listener->fill)
        listener->fill(cairo_get_user_data(cr, &data_key), cr);
    cairo_fill(cr);
}

void gf_pen_stroke(cairo_t *cr)
{
    const GfPenListener *listener = listener_of(cr);
    if (listener->stroke)
        listener->stroke(cairo_get_user_data(cr, &data_key), cr);
    cairo_stroke(cr);
}

void gf_pen_enter(cairo_t *cr, GfBounds area)
{
    cairo_save(cr);
    cairo_translate(cr, area.low.x, area.low.y);
    cairo_rectangle(cr, 0, 0, area.high.x - area.low.x, area.high.y - area.low.y);
    const GfPenListener *listener = listener_of(cr);
    if (listener->enter)
        listener->enter(cairo_get_user_data(cr, &data_key), cr);
    cairo_clip(cr);
}

void gf_pen_leave(cairo_t *cr)
{
    const GfPenListener *listener = listener_of(cr);
    if (listener->leave)
        listener->leave(cairo_get_user_data(cr, &data_key));
    cairo_restore(cr);
}

#define CAPITAL_HEIGHT 0.72

static PangoLayout *lay_out(cairo_t *cr, const char *text, GfLabelStyle style, double *width)
{
    PangoLayout *layout = pango_cairo_create_layout(cr);
    /* Unhinted, so that text has the same width on a screen, on paper and at any scale. */
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    pango_cairo_context_set_font_options(pango_layout_get_context(layout), options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(pango_layout_get_context(layout), FALSE);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Sans");
    pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
    pango_font_description_set_weight(font, style.is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_text(layout, text, -1);
    int units = 0;
    pango_layout_get_size(layout, &units, NULL);
    *width = pango_units_to_double(units);
    return layout;
}

double gf_label_draw(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style)
{
    double width = 0;
    g_autoptr(PangoLayout) layout = lay_out(cr, text, style, &width);
    double baseline = at.y + style.size * CAPITAL_HEIGHT / 2;
    cairo_move_to(cr, at.x - width * style.anchor, baseline);
    const GfPenListener *listener = listener_of(cr);
    if (listener->needs_outlines && listener->needs_outlines(text))
        pango_cairo_layout_line_path(cr, pango_layout_get_line_readonly(layout, 0));
    if (listener->text)
        listener->text(cairo_get_user_data(cr, &data_key), cr, text, (GfVector){at.x, baseline}, style);
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_new_path(cr);
    return width;
}

double gf_label_width(cairo_t *cr, const char *text, GfLabelStyle style)
{
    double width = 0;
    g_object_unref(lay_out(cr, text, style, &width));
    return width;
}

int gf_label_draw_wrapped(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style, double width,
                          int most_lines)
{
    double whole = 0;
    g_autoptr(PangoLayout) layout = lay_out(cr, text, style, &whole);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    pango_layout_set_width(layout, pango_units_from_double(MAX(width - style.size / 2, style.size)));
    int lines = pango_layout_get_line_count(layout);
    for (int i = 0; i < MIN(lines, most_lines); i++) {
        const PangoLayoutLine *line = pango_layout_get_line_readonly(layout, i);
        gboolean is_cut = i + 1 == most_lines && lines > most_lines;
        g_autofree char *part =
            g_strdup_printf("%.*s%s", line->length, text + line->start_index, is_cut ? "…" : "");
        gf_label_draw(cr, part, (GfVector){at.x, at.y + i * style.size * GF_LINE_HEIGHT}, style);
    }
    return MIN(lines, most_lines);
}

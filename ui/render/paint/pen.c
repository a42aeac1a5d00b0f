#include "ui/render/paint/pen.h"

#include "ui/render/paint/tex-text.h"

#include <math.h>
#include <pango/pangocairo.h>

typedef struct {
    GString *text;
    double points_per_unit;
} Tikz;

static const cairo_user_data_key_t tikz_key;

void gf_pen_write_tikz(cairo_t *cr, GString *tikz, double points_per_unit)
{
    cairo_set_user_data(cr, &tikz_key, g_memdup2(&(Tikz){tikz, points_per_unit}, sizeof(Tikz)), g_free);
}

/* TeX wants a decimal point in every locale. */
static void append_number(GString *text, const char *before, double number, const char *after)
{
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(text, "%s%s%s", before, g_ascii_formatd(digits, sizeof digits, "%.2f", number),
                           after);
}

static void append_place(GString *text, cairo_t *cr, const char *before, GfVector at)
{
    cairo_user_to_device(cr, &at.x, &at.y);
    g_string_append(text, before);
    append_number(text, "(", at.x, ",");
    append_number(text, "", at.y, ")");
}

static void append_colour(GString *text, cairo_t *cr, const char *command)
{
    double rgba[4] = {0, 0, 0, 1};
    cairo_pattern_get_rgba(cairo_get_source(cr), &rgba[0], &rgba[1], &rgba[2], &rgba[3]);
    g_string_append_printf(text, "\\definecolor{gridform}{RGB}{%ld,%ld,%ld}\\%s[gridform",
                           lround(255 * rgba[0]), lround(255 * rgba[1]), lround(255 * rgba[2]), command);
    if (rgba[3] < 1)
        append_number(text, ",opacity=", rgba[3], "");
}

static void append_path(GString *text, cairo_t *cr)
{
    static const char *const joints[][3] = {{" "}, {"--"}, {"..controls", "and", ".."}, {""}};
    cairo_path_t *path = cairo_copy_path(cr);
    for (int i = 0; i < path->num_data; i += path->data[i].header.length) {
        const cairo_path_data_t *part = &path->data[i];
        /* TeX cannot read lines of any length. */
        if (part->header.type == CAIRO_PATH_CLOSE_PATH)
            g_string_append(text, i + 3 < path->num_data ? "--cycle\n" : "--cycle");
        for (int n = 1; n < part->header.length && n <= 3; n++)
            append_place(text, cr, joints[part->header.type][n - 1],
                         (GfVector){part[n].point.x, part[n].point.y});
    }
    cairo_path_destroy(path);
    g_string_append(text, ";\n");
}

void gf_pen_fill(cairo_t *cr)
{
    Tikz *tikz = cairo_get_user_data(cr, &tikz_key);
    if (tikz) {
        append_colour(tikz->text, cr, "fill");
        append_path(g_string_append_c(tikz->text, ']'), cr);
    }
    cairo_fill(cr);
}

/* One length stands for both the dashes and the gaps. */
static void append_dashes(const Tikz *tikz, cairo_t *cr)
{
    double length = 0;
    if (cairo_get_dash_count(cr) != 1) {
        g_string_append(tikz->text, cairo_get_dash_count(cr) > 0 ? ",dashed" : "");
        return;
    }
    cairo_get_dash(cr, &length, NULL);
    append_number(tikz->text, ",dash pattern=on ", length * tikz->points_per_unit, "bp");
    append_number(tikz->text, " off ", length * tikz->points_per_unit, "bp");
}

void gf_pen_stroke(cairo_t *cr)
{
    Tikz *tikz = cairo_get_user_data(cr, &tikz_key);
    if (tikz) {
        GfVector width = {cairo_get_line_width(cr), 0};
        cairo_user_to_device_distance(cr, &width.x, &width.y);
        append_colour(tikz->text, cr, "draw");
        append_number(tikz->text, ",line width=", hypot(width.x, width.y) * tikz->points_per_unit, "bp");
        append_dashes(tikz, cr);
        g_string_append(tikz->text,
                        cairo_get_line_cap(cr) == CAIRO_LINE_CAP_ROUND ? ",line cap=round]" : "]");
        append_path(tikz->text, cr);
    }
    cairo_stroke(cr);
}

void gf_pen_enter(cairo_t *cr, GfBounds area)
{
    Tikz *tikz = cairo_get_user_data(cr, &tikz_key);
    cairo_save(cr);
    cairo_translate(cr, area.low.x, area.low.y);
    cairo_rectangle(cr, 0, 0, area.high.x - area.low.x, area.high.y - area.low.y);
    if (tikz)
        append_path(g_string_append(tikz->text, "\\begin{scope}\\clip"), cr);
    cairo_clip(cr);
}

void gf_pen_leave(cairo_t *cr)
{
    Tikz *tikz = cairo_get_user_data(cr, &tikz_key);
    if (tikz)
        g_string_append(tikz->text, "\\end{scope}\n");
    cairo_restore(cr);
}

/* The text goes after this, and then "};". */
static void begin_node(Tikz *tikz, cairo_t *cr, GfVector baseline, GfLabelStyle style, const char *options,
                       const char *encoding)
{
    static const char *const anchors[] = {"base west", "base", "base east"};
    append_colour(tikz->text, cr, "node");
    /* Scaling one size of the font works without scalable fonts. */
    append_number(tikz->text, ",inner sep=0,scale=", style.size * tikz->points_per_unit / 10, options);
    g_string_append_printf(tikz->text, ",anchor=%s,font=%s\\fontsize{10}{12}\\sffamily%s]",
                           anchors[lround(2 * style.anchor)], encoding, style.is_bold ? "\\bfseries" : "");
    append_place(tikz->text, cr, " at ", baseline);
    g_string_append(tikz->text, " {");
}

/* Unseen letters at both ends give PDF readers something to find, select and copy. */
static void append_outlines(Tikz *tikz, cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style)
{
    GfBounds ink;
    cairo_path_extents(cr, &ink.low.x, &ink.low.y, &ink.high.x, &ink.high.y);
    append_colour(tikz->text, cr, "fill");
    append_path(g_string_append_c(tikz->text, ']'), cr);
    begin_node(tikz, cr, baseline, style, ",opacity=0", "");
    gf_tex_begin_actual_text(tikz->text, text);
    append_number(tikz->text, "\\hbox to", 10 * (ink.high.x - ink.low.x) / style.size, "pt{x\\hss x}}};\n");
}

/* Whether LaTeX may lack letters of this text. The path must then hold their outlines when it is noted. */
static gboolean needs_outlines(cairo_t *cr, const char *text)
{
    return cairo_get_user_data(cr, &tikz_key) && gf_tex_support(text) != GF_TEX_ANYWHERE;
}

static void note_text(cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style)
{
    Tikz *tikz = cairo_get_user_data(cr, &tikz_key);
    if (!tikz)
        return;
    GfTexSupport support = gf_tex_support(text);
    gboolean is_cyrillic = support == GF_TEX_WITH_CYRILLIC;
    if (is_cyrillic)
        g_string_append(tikz->text, "\\ifcsname T@T2A\\endcsname\n");
    if (support != GF_TEX_NOWHERE) {
        begin_node(tikz, cr, baseline, style, "", is_cyrillic ? "\\fontencoding{T2A}" : "");
        gf_tex_append(tikz->text, text);
        g_string_append(tikz->text, is_cyrillic ? "};\n\\else\n" : "};\n");
    }
    if (support != GF_TEX_ANYWHERE)
        append_outlines(tikz, cr, text, baseline, style);
    if (is_cyrillic)
        g_string_append(tikz->text, "\\fi\n");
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
    if (needs_outlines(cr, text))
        pango_cairo_layout_line_path(cr, pango_layout_get_line_readonly(layout, 0));
    note_text(cr, text, (GfVector){at.x, baseline}, style);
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

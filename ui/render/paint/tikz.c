#include "ui/render/paint/tikz.h"

#include "ui/render/paint/pen.h"
#include "ui/render/paint/tex-text.h"

typedef struct {
    GString *text;
    double points_per_unit;
} Tikz;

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

static void note_fill(gpointer data, cairo_t *cr)
{
    Tikz *tikz = data;
    append_colour(tikz->text, cr, "fill");
    append_path(g_string_append_c(tikz->text, ']'), cr);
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

static void note_stroke(gpointer data, cairo_t *cr)
{
    Tikz *tikz = data;
    GfVector width = {cairo_get_line_width(cr), 0};
    cairo_user_to_device_distance(cr, &width.x, &width.y);
    append_colour(tikz->text, cr, "draw");
    append_number(tikz->text, ",line width=", hypot(width.x, width.y) * tikz->points_per_unit, "bp");
    append_dashes(tikz, cr);
    g_string_append(tikz->text, cairo_get_line_cap(cr) == CAIRO_LINE_CAP_ROUND ? ",line cap=round]" : "]");
    append_path(tikz->text, cr);
}

static void note_clip(gpointer data, cairo_t *cr)
{
    append_path(g_string_append(((Tikz *)data)->text, "\\begin{scope}\\clip"), cr);
}

static void note_end_of_clip(gpointer data)
{
    g_string_append(((Tikz *)data)->text, "\\end{scope}\n");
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
    note_fill(tikz, cr);
    begin_node(tikz, cr, baseline, style, ",opacity=0", "");
    gf_tex_begin_actual_text(tikz->text, text);
    append_number(tikz->text, "\\hbox to", 10 * (ink.high.x - ink.low.x) / style.size, "pt{x\\hss x}}};\n");
}

/* LaTeX may lack some of its letters. */
static gboolean needs_outlines(const char *text)
{
    return gf_tex_support(text) != GF_TEX_ANYWHERE;
}

static void note_text(gpointer data, cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style)
{
    Tikz *tikz = data;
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

void gf_pen_write_tikz(cairo_t *cr, GString *tikz, double points_per_unit)
{
    static const GfPenListener listener = {note_fill,      note_stroke, note_text,
                                           needs_outlines, note_clip,   note_end_of_clip};
    gf_pen_listen(cr, &listener, g_memdup2(&(Tikz){tikz, points_per_unit}, sizeof(Tikz)), g_free);
}

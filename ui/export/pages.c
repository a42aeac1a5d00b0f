#include "ui/export/pages.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "ui/export/file-surface.h"
#include "ui/render/paint/tex-text.h"
#include "ui/render/paint/tikz.h"

#include <cairo-pdf.h>

/* 1280 pixels become about the width of a paper's text. */
#define TIKZ_POINTS_PER_PIXEL 0.375

enum {
    /* The first is Cairo's limit, and the second nearly the longest length that TeX has. */
    HIGHEST_PNG = 32767,
    HIGHEST_TIKZ = 16000,
};

/* The file compiles by itself, and can be \input into a document that has loaded TikZ. There each picture
 * shrinks to the line's width, and to a height that leaves room for a caption or a frame's title. */
static const char TIKZ_FILE_OPENING[] =
    "%% Needs \\usepackage{tikz} and no TikZ library: \\input this file, or compile it by itself.\n"
    "\\ifdefined\\tikzpicture\\let\\gridformbegin\\relax\\let\\gridformend\\relax"
    "\\def\\gridformheight{.8\\textheight}\\else\n"
    "\\def\\gridformbegin{\\documentclass{article}\\usepackage{tikz}\n"
    "  \\usepackage[paperwidth=%dbp,paperheight=%dbp,margin=0pt]{geometry}\\begin{document}}\n"
    "\\def\\gridformend{\\end{document}}\\def\\gridformheight{\\textheight}\\fi\n"
    "\\gridformbegin\n";
static const char TIKZ_OPENING[] =
    "\\ifvmode\\noindent\\fi\\begingroup\n"
    "%s"
    /* The document's own styles are set aside within the group. */
    "\\tikzset{every picture/.style={},every scope/.style={},every path/.style={},every node/.style={},\n"
    "  every rectangle node/.style={},every text node part/.style={}}%%\n"
    "\\setbox0\\hbox{\\begin{tikzpicture}[x=0.375bp,y=-0.375bp,sharp corners,shape=rectangle,\n"
    "  minimum size=0pt,text width=]\n"
    "\\useasboundingbox (0,0) rectangle (%d,%d);\n";
static const char TIKZ_CLOSING[] =
    "\\end{tikzpicture}}%\n"
    "\\ifdim\\wd0>\\linewidth\\setbox0\\hbox{\\resizebox{\\linewidth}{!}{\\box0}}\\fi\n"
    "\\ifdim\\ht0>\\gridformheight\\setbox0\\hbox{\\resizebox{!}{\\gridformheight}{\\box0}}\\fi\n"
    "\\box0\\endgroup\n";

guint gf_highest_page(const char *path)
{
    if (gf_path_has_extension(path, "svg pdf"))
        return G_MAXUINT;
    return gf_path_has_extension(path, "png") ? HIGHEST_PNG : HIGHEST_TIKZ;
}

/* Cairo writes letters as outlines, so the title is added as text that can be searched and read aloud. */
static void add_svg_title(GString *svg, const char *title)
{
    const char *root = strstr(svg->str, "<svg");
    g_autofree char *element = g_markup_printf_escaped("\n<title>%s</title>", title);
    if (root && *title)
        g_string_insert(svg, strchr(root, '>') + 1 - svg->str, element);
}

static void draw_as_tikz(const GfPages *pages, guint page, cairo_t *cr, GString *text)
{
    GfVector size = pages->size;
    if (page == 0) {
        g_string_printf(text, TIKZ_FILE_OPENING, (int)(size.x * TIKZ_POINTS_PER_PIXEL) + 1,
                        (int)(size.y * TIKZ_POINTS_PER_PIXEL) + 1);
        gf_pen_write_tikz(cr, text, TIKZ_POINTS_PER_PIXEL);
    }
    g_string_append_printf(text, TIKZ_OPENING, GF_TEX_SETUP, (int)size.x, (int)size.y);
    pages->draw(pages->data, page, cr);
    g_string_append(g_string_append(text, TIKZ_CLOSING),
                    page + 1 < pages->count ? "\\par\n" : "\\gridformend\n");
}

gboolean gf_pages_write(const GfPages *pages, GfAtomicFile *output, GfMonitor *monitor, GError **error)
{
    g_autofree char *title = gf_printable(pages->title);
    g_autoptr(GString) text = g_string_new(NULL);
    cairo_t *cr = gf_file_surface_begin(output->path, pages->size, GF_UNIT_PIXEL, text);
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    if (type == CAIRO_SURFACE_TYPE_PDF)
        cairo_pdf_surface_set_metadata(cairo_get_target(cr), CAIRO_PDF_METADATA_TITLE, title);
    for (guint page = 0; page < pages->count && !gf_monitor_is_cancelled(monitor); page++) {
        if (type == CAIRO_SURFACE_TYPE_RECORDING)
            draw_as_tikz(pages, page, cr, text);
        else
            pages->draw(pages->data, page, cr);
        if (type == CAIRO_SURFACE_TYPE_PDF)
            cairo_show_page(cr);
        gf_monitor_report(monitor, page + 1, pages->count);
    }
    if (!gf_file_surface_end(cr, output->path, text, error))
        return FALSE;
    if (type == CAIRO_SURFACE_TYPE_SVG)
        add_svg_title(text, title);
    gf_atomic_file_write(output, text->str, text->len);
    return TRUE;
}

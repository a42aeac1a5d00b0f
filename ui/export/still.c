#include "core/base/words.h"
#include "ui/export/sheet.h"
#include "ui/export/writers.h"

#include <cairo-pdf.h>
#include <math.h>

/* 1280 pixels become about the width of a paper's text. */
#define TIKZ_POINTS_PER_PIXEL 0.375

/* The file compiles by itself, and can be \input into a document that has loaded TikZ. */
static const char TIKZ_OPENING[] =
    "\\ifdefined\\tikzpicture\\let\\gridformbegin\\relax\\let\\gridformend\\relax\\else\n"
    "\\def\\gridformbegin{\\documentclass{article}\\usepackage{tikz}\n"
    "  \\usepackage[paperwidth=%dbp,paperheight=%dbp,margin=0pt]{geometry}\\begin{document}\\noindent}\n"
    "\\def\\gridformend{\\end{document}}\\fi\n"
    "\\gridformbegin\n"
    "\\begin{tikzpicture}[x=0.375bp,y=-0.375bp]\n"
    "\\useasboundingbox (0,0) rectangle (%d,%d);\n";

static void draw_at(GfShow *show, const GfSlide *slide, double position, cairo_t *cr)
{
    gf_show_seek(show, position);
    gf_show_follow(show, INFINITY);
    gf_slide_draw(slide, show, cr);
}

/* The middle of a phase shows it better than its start, unless another has come between. */
static double typical_position(GfShow *show, guint chapter)
{
    guint64 start = show->chapters[chapter].tick;
    guint64 middle =
        (start + (chapter + 1 < show->chapter_count ? show->chapters[chapter + 1].tick : show->length)) / 2;
    gf_show_seek(show, (double)middle);
    return (double)(gf_run_scene_phase(&show->tracks[show->track_count - 1].scene) ==
                            show->chapters[chapter].phase
                        ? middle
                        : start);
}

static void draw_storyboard(GfShow *show, GfSlide slide, cairo_t *cr, GfMonitor *monitor)
{
    slide.has_words = TRUE;
    for (guint page = 0; page <= show->chapter_count && !gf_monitor_is_cancelled(monitor); page++) {
        draw_at(show, &slide, page < show->chapter_count ? typical_position(show, page) : INFINITY, cr);
        cairo_show_page(cr);
        gf_monitor_report(monitor, page + 1, show->chapter_count + 1);
    }
}

/* Cairo writes letters as outlines, so the title is added as text that can be searched and read aloud. */
static void add_svg_title(GString *svg, const char *title)
{
    const char *root = strstr(svg->str, "<svg");
    g_autofree char *element = g_markup_printf_escaped("\n<title>%s</title>", title);
    if (root && *title)
        g_string_insert(svg, strchr(root, '>') + 1 - svg->str, element);
}

gboolean gf_write_still(GfShow *show, const GfExport *export, GfDraft *draft, GfMonitor *monitor,
                        GError **error)
{
    const GfSlide *slide = &export->slide;
    g_autofree char *title = gf_printable(show->title);
    g_autoptr(GString) text = g_string_new(NULL);
    cairo_t *cr = gf_sheet_begin(draft->path, (GfVector){slide->width, slide->height}, 1, text);
    cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
    if (type == CAIRO_SURFACE_TYPE_PDF)
        cairo_pdf_surface_set_metadata(cairo_get_target(cr), CAIRO_PDF_METADATA_TITLE, title);
    if (type == CAIRO_SURFACE_TYPE_RECORDING) {
        g_string_printf(text, TIKZ_OPENING, (int)(slide->width * TIKZ_POINTS_PER_PIXEL) + 1,
                        (int)(slide->height * TIKZ_POINTS_PER_PIXEL) + 1, (int)slide->width,
                        (int)slide->height);
        gf_pen_write_tikz(cr, text, TIKZ_POINTS_PER_PIXEL);
    }
    if (export->is_storyboard && type == CAIRO_SURFACE_TYPE_PDF)
        draw_storyboard(show, *slide, cr, monitor);
    else
        draw_at(show, slide, export->position, cr);

    if (!gf_sheet_end(cr, draft->path, text, error))
        return FALSE;
    if (type == CAIRO_SURFACE_TYPE_SVG)
        add_svg_title(text, title);
    else if (type == CAIRO_SURFACE_TYPE_RECORDING)
        g_string_append(text, "\\end{tikzpicture}%\n\\gridformend\n");
    gf_draft_write(draft, text->str, text->len);
    return TRUE;
}

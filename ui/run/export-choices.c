#include "ui/run/export-choices.h"

#include <glib/gi18n.h>

enum {
    MOMENT_PNG,
    MOMENT_SVG,
    MOMENT_PDF,
    MOMENT_TIKZ,
    STORYBOARD,
    GIF,
    MP4,
    WEBM,
    FIGURE_PDF,
    FIGURE_SVG,
    FIGURE_TIKZ,
    WEB_PAGE,
    END_OF_LIST,
};

const GfExportFormat gf_export_formats[GF_EXPORT_FORMAT_COUNT] = {
    [MOMENT_PNG] = {{{N_("One moment (PNG)"), "png"}}},
    [MOMENT_SVG] = {{{N_("One moment (SVG)"), "svg"}}},
    [MOMENT_PDF] = {{{N_("One moment (PDF)"), "pdf"}}},
    [MOMENT_TIKZ] = {{{N_("One moment (TikZ)"), "tex"}}},
    [STORYBOARD] = {{{N_("A page for each phase (PDF)"), "pdf"}}, GF_STILL_STORYBOARD},
    [GIF] = {{{N_("Looping film (GIF)"), "gif"}}},
    [MP4] = {{{N_("Film (MP4)"), "mp4"}}},
    [WEBM] = {{{N_("Film (WebM)"), "webm"}}},
    [FIGURE_PDF] = {{{N_("Figure with panels (PDF)"), "pdf"}}, GF_STILL_FIGURE},
    [FIGURE_SVG] = {{{N_("Figure with panels (SVG)"), "svg"}}, GF_STILL_FIGURE},
    [FIGURE_TIKZ] = {{{N_("Figure with panels (TikZ)"), "tex"}}, GF_STILL_FIGURE},
    [WEB_PAGE] = {{{N_("Web page (HTML)"), "html"}}},
};

static const struct {
    double longer_side;
    int formats[GF_EXPORT_FORMAT_COUNT];
} purposes[GF_PURPOSE_COUNT] = {
    [GF_FOR_SLIDES] = {1280, {MP4, WEBM, WEB_PAGE, MOMENT_PNG, MOMENT_SVG, STORYBOARD, END_OF_LIST}},
    [GF_FOR_A_PAPER] = {1280,
                        {FIGURE_PDF, FIGURE_SVG, FIGURE_TIKZ, MOMENT_PDF, MOMENT_SVG, MOMENT_TIKZ,
                         END_OF_LIST}},
    [GF_FOR_A_CHAT] = {800, {GIF, MP4, WEB_PAGE, MOMENT_PNG, END_OF_LIST}},
};

gboolean gf_export_format_is_film(const GfExportFormat *format)
{
    return format >= &gf_export_formats[GIF] && format <= &gf_export_formats[WEBM];
}

gboolean gf_export_format_is_page(const GfExportFormat *format)
{
    return format == &gf_export_formats[WEB_PAGE];
}

guint gf_export_list_formats(GfPurpose purpose, const GfShow *show, int *numbers)
{
    guint count = 0;
    /* The other films stay in the list, and say what to install when they are asked for. */
    if (purpose == GF_FOR_SLIDES && !gf_export_check("film.mp4", NULL))
        numbers[count++] = GIF;
    for (const int *format = purposes[purpose].formats; *format != END_OF_LIST; format++)
        if (!gf_show_is_race(show) || gf_export_formats[*format].still != GF_STILL_FIGURE)
            numbers[count++] = *format;
    return count;
}

GfVector gf_export_size(GfPurpose purpose, GfExportShape shape, const GfExport *export, const GfShow *show)
{
    double longer = purposes[purpose].longer_side;
    /* A figure's height follows from its panels. */
    if (shape == GF_EXPORT_FITTED && export->still != GF_STILL_FIGURE)
        return gf_slide_fitted_size(export->slide, show, longer);
    const GfVector sizes[] = {
        [GF_EXPORT_FITTED] = {longer, longer * 9 / 16},
        [GF_EXPORT_WIDE] = {longer, longer * 9 / 16},
        [GF_EXPORT_SQUARE] = {longer * 3 / 4, longer * 3 / 4},
        [GF_EXPORT_UPRIGHT] = {longer * 9 / 16, longer},
        [GF_EXPORT_CUSTOM] = {export->slide.width, export->slide.height},
    };
    return sizes[shape];
}

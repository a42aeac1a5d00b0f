#include "ui/export/writers.h"

#include "core/base/number-text.h"
#include "ui/export/pages.h"
#include "ui/slides/figure.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    LARGEST_PREVIEW = 1280,
};

static void draw_at(GfShow *show, const GfSlide *slide, double position, cairo_t *cr)
{
    gf_show_seek(show, position);
    gf_show_follow(show, INFINITY);
    gf_slide_draw(slide, show, cr);
}

static guint count_pages(const GfShow *show)
{
    return show->chapter_count + gf_show_recording(show)->leg_count;
}

/* Each leg has a page for each of its phases, and then one for its result. */
static void draw_page(GfShow *show, GfSlide slide, guint page, cairo_t *cr)
{
    guint leg = 0;
    guint chapter = 0;
    gboolean is_phase = FALSE;
    for (guint i = 0; i <= page; i++) {
        leg += i > 0 && !is_phase;
        chapter += (guint)is_phase;
        is_phase = chapter < show->chapter_count && show->chapters[chapter].leg == leg;
    }
    double result = gf_show_is_race(show) ? show->length : (double)gf_show_recording(show)->legs[leg].ends;
    slide.has_words = TRUE;
    draw_at(show, &slide, is_phase ? gf_show_find_typical_position(show, chapter) : result, cr);
}

cairo_surface_t *gf_export_draw_preview(GfShow *show, const GfExport *export)
{
    GfSlide slide = export->slide;
    double shrinking = fmin(LARGEST_PREVIEW / fmax(slide.width, slide.height), 1);
    slide.width = ceil(slide.width * shrinking);
    slide.height = ceil(slide.height * shrinking);
    const GfPace *pace = gf_show_pace(show);
    double part = gf_pace_time_of(pace, export->position) / fmax(gf_pace_duration(pace), 1);
    g_autoptr(GfFigure) figure =
        export->still == GF_STILL_FIGURE ? gf_figure_new(show, &slide, export->panels) : NULL;
    GfVector whole = figure ? gf_figure_size(figure) : (GfVector){slide.width, slide.height};
    double height = fmin(whole.y, LARGEST_PREVIEW);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)whole.x, (int)height);
    cairo_t *cr = cairo_create(image);
    cairo_translate(cr, 0, -round(part * (whole.y - height)));
    if (figure)
        gf_figure_draw(figure, cr);
    else if (export->still == GF_STILL_STORYBOARD)
        draw_page(show, slide, MIN((guint)(part * count_pages(show)), count_pages(show) - 1), cr);
    else
        draw_at(show, &slide, export->position, cr);
    cairo_destroy(cr);
    return image;
}

typedef struct {
    GfShow *show;
    const GfExport *export;
    GfFigure *figure; /* optional */
    gboolean is_storyboard;
} Still;

static void draw_still(gconstpointer data, guint page, cairo_t *cr)
{
    const Still *still = data;
    if (still->figure)
        gf_figure_draw(still->figure, cr);
    else if (still->is_storyboard)
        draw_page(still->show, still->export->slide, page, cr);
    else
        draw_at(still->show, &still->export->slide, still->export->position, cr);
}

gboolean gf_write_still(GfShow *show, const GfExport *export, GfAtomicFile *output, GfMonitor *monitor,
                        GError **error)
{
    const GfSlide *slide = &export->slide;
    g_autoptr(GfFigure) figure =
        export->still == GF_STILL_FIGURE ? gf_figure_new(show, slide, export->panels) : NULL;
    Still still = {show, export, figure,
                   export->still == GF_STILL_STORYBOARD && gf_path_has_extension(output->path, "pdf")};
    GfPages pages = {show->words->title,
                     figure ? gf_figure_size(figure) : (GfVector){slide->width, slide->height},
                     still.is_storyboard ? count_pages(show) : 1, draw_still, &still};
    /* A figure grows with its panels, so only it can pass this limit. */
    if (pages.size.y <= gf_highest_page(output->path))
        return gf_pages_write(&pages, output, monitor, error);
    g_autofree char *cause = g_strdup_printf(_("the figure would be %s pixels high, but this format holds "
                                               "%s; choose fewer moments, a smaller width, or PDF"),
                                             gf_count_text((guint64)pages.size.y).text,
                                             gf_count_text(gf_highest_page(output->path)).text);
    return gf_fail_in_file(error, GF_ERROR_LIMIT, output->path, cause);
}

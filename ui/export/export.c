#include "ui/export/export.h"

#include "core/io/files/atomic-file.h"
#include "ui/export/file-surface.h"

#include <glib/gi18n.h>
#include <math.h>

/* A film rests on its first and last picture, and the camera has time to settle on the result. These are
 * parts of the time for one leg. */
#define OPENING_REST 0.04
#define CLOSING_REST 0.16

gboolean gf_export_check(const char *path, GError **error)
{
    if (!gf_path_has_extension(path, GF_STILL_EXTENSIONS " " GF_FILM_EXTENSIONS " " GF_PAGE_EXTENSIONS))
        return gf_fail_in_file(error, GF_ERROR_INVALID, path,
                               _("the name must end in .png, .svg, .pdf, .tex, .gif, .mp4, .webm or .html"));
    g_autofree char *ffmpeg = g_find_program_in_path("ffmpeg");
    if (!ffmpeg && gf_path_has_extension(path, "mp4 webm"))
        return gf_fail_in_file(error, GF_ERROR_FILE, path,
                               _("MP4 and WebM need the ffmpeg program; install it (on Debian: sudo apt "
                                 "install ffmpeg), or export a GIF"));
    return TRUE;
}

static gboolean write_film(GfShow *show, const GfExport *export, GfAtomicFile *output, GfMonitor *monitor,
                           GError **error)
{
    GfSlide slide = export->slide;
    gboolean is_gif = gf_path_has_extension(output->path, "gif");
    if (!is_gif) {
        /* Video stores colour for pairs of pixels. */
        slide.width = 2 * floor(slide.width / 2);
        slide.height = 2 * floor(slide.height / 2);
    }
    GfEncoder *encoder = (is_gif ? gf_gif_encoder_new : gf_video_encoder_new)(&slide, output, error);
    if (!encoder)
        return FALSE;

    cairo_surface_t *image =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)slide.width, (int)slide.height);
    cairo_t *cr = cairo_create(image);
    guint frames = (guint)lround(export->seconds * encoder->frames_per_second);
    guint hundredths = (guint)lround(export->seconds * 100);
    double leg_seconds = export->seconds / gf_show_recording(show)->leg_count;
    g_autoptr(GfPace) pace = gf_pace_new_lasting(
        gf_show_pace(show), export->seconds - leg_seconds * (OPENING_REST + CLOSING_REST));
    gboolean is_going = TRUE;
    for (guint frame = 0; frame < frames && is_going; frame++) {
        double time = export->seconds * frame / (frames - 1) - leg_seconds * OPENING_REST;
        show->speed = time > 0 ? 1 : 0;
        gf_show_seek(show, gf_pace_position_at(pace, time));
        /* In a short film the camera is quicker too. It has arrived by the last frame, where a loop closes.
         */
        gf_show_follow(show, frame == 0 || frame + 1 == frames
                                 ? INFINITY
                                 : fmax(14 / leg_seconds, 1) * export->seconds / frames);
        gf_slide_draw(&slide, show, cr);
        cairo_surface_flush(image);
        guint lasts =
            (guint)((guint64)hundredths * (frame + 1) / frames - (guint64)hundredths * frame / frames);
        is_going = encoder->add_frame(encoder, image, lasts) && !gf_monitor_is_cancelled(monitor);
        gf_monitor_report(monitor, frame + 1, frames);
    }
    show->speed = 0;
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return encoder->finish(encoder, !gf_monitor_is_cancelled(monitor), error);
}

static gboolean write_page(GfShow *show, const GfExport *export, GfAtomicFile *output, GfMonitor *monitor,
                           GError **error)
{
    g_autoptr(GfWebPage) page = gf_web_page_new(&export->slide, GF_USUAL_RECORD_SIZE);
    if (!gf_web_page_add(page, show, monitor, error))
        return FALSE;
    gf_web_page_write(page, output);
    return TRUE;
}

gboolean gf_export(GfShow *show, const GfExport *export, const char *path, GfMonitor *monitor, GError **error)
{
    g_auto(GfAtomicFile) output = {0};
    gboolean (*write)(GfShow *, const GfExport *, GfAtomicFile *, GfMonitor *, GError **) =
        gf_path_has_extension(path, GF_FILM_EXTENSIONS) ? write_film : gf_write_still;
    if (gf_path_has_extension(path, GF_PAGE_EXTENSIONS))
        write = write_page;
    return gf_export_check(path, error) && gf_atomic_file_begin(&output, path, error) &&
           write(show, export, &output, monitor, error) && !gf_monitor_is_cancelled(monitor) &&
           gf_atomic_file_commit(&output, error);
}

gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error)
{
    g_return_val_if_fail(gf_path_has_extension(path, GF_PLOT_EXTENSIONS), FALSE);
    g_autoptr(GString) bytes = g_string_new(NULL);
    cairo_t *cr = gf_file_surface_begin(path, gf_plot_size(rows, count, measure), GF_UNIT_POINT, bytes);
    gf_plot_draw(cr, rows, count, measure);
    return gf_file_surface_end(cr, path, bytes, error) &&
           gf_file_replace(path, bytes->str, bytes->len, error);
}

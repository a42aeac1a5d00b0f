/* MP4 and WebM, by piping frames to the ffmpeg program. */
#include "ui/export/video.h"

#include "core/base/words.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <signal.h>

typedef struct {
    GfEncoder encoder;
    const GfAtomicFile *output;
    GSubprocess *ffmpeg;
    gboolean took_every_frame;
} VideoEncoder;

/* The best first. Builds of ffmpeg differ in what they have, for reasons of patents. */
static const char *const MP4_CODECS[] = {
    "libx264 -preset veryfast -crf 18",
    "libopenh264 -b:v 8M",
    "mpeg4 -q:v 2",
    NULL,
};
static const char *const WEBM_CODECS[] = {
    "libvpx-vp9 -deadline realtime -cpu-used 6 -crf 28 -b:v 0",
    "libvpx -deadline realtime -crf 10 -b:v 8M",
    "libsvtav1 -crf 28",
    "libaom-av1 -cpu-used 8 -crf 28 -b:v 0",
    NULL,
};

/* Untagged, ffmpeg converts by BT.601 and players convert back by BT.709. */
#define BT709                                                                                  \
    "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p " \
    "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv"

/* An encoder may be listed and still lack its library, so it is tried on a frame. */
static gboolean can_encode(const char *codec)
{
    g_autofree char *command = g_strdup_printf(
        "ffmpeg -nostdin -f rawvideo -video_size 128x128 -i /dev/zero -frames:v 1 -c:v %s -f null -", codec);
    g_auto(GStrv) words = g_strsplit(command, " ", -1);
    g_autoptr(GSubprocess) trial =
        g_subprocess_newv((const char *const *)words,
                          G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL);
    return trial && g_subprocess_wait_check(trial, NULL, NULL);
}

/* If none works, the first is left to say why. */
static const char *choose_codec(const char *const *codecs)
{
    for (const char *const *codec = codecs; *codec; codec++)
        if (can_encode(*codec))
            return *codec;
    return codecs[0];
}

static gboolean add_frame(GfEncoder *encoder, cairo_surface_t *image, guint hundredths)
{
    VideoEncoder *self = (VideoEncoder *)encoder;
    gsize size = (gsize)cairo_image_surface_get_stride(image) * (gsize)cairo_image_surface_get_height(image);
    self->took_every_frame =
        g_output_stream_write_all(g_subprocess_get_stdin_pipe(self->ffmpeg),
                                  cairo_image_surface_get_data(image), size, NULL, NULL, NULL);
    return self->took_every_frame;
}

static gboolean finish(GfEncoder *encoder, gboolean is_whole, GError **error)
{
    g_autofree VideoEncoder *self = (VideoEncoder *)encoder;
    g_autoptr(GSubprocess) ffmpeg = self->ffmpeg;
    char complaint[400] = {0};
    if (!is_whole)
        g_subprocess_force_exit(ffmpeg);
    g_output_stream_close(g_subprocess_get_stdin_pipe(ffmpeg), NULL, NULL);
    if (is_whole)
        g_input_stream_read_all(g_subprocess_get_stderr_pipe(ffmpeg), complaint, sizeof complaint - 1, NULL,
                                NULL, NULL);
    g_input_stream_close(g_subprocess_get_stderr_pipe(ffmpeg), NULL, NULL);
    if ((g_subprocess_wait_check(ffmpeg, NULL, NULL) && self->took_every_frame) || !is_whole)
        return TRUE;
    g_autofree char *shown = gf_printable(g_strstrip(complaint));
    g_autofree char *cause = g_strdup_printf(_("ffmpeg stopped before the film was done: %s"), shown);
    return gf_fail_in_file(error, GF_ERROR_FILE, self->output->path, cause);
}

GfEncoder *gf_video_encoder_new(const GfSlide *slide, GfAtomicFile *output, GError **error)
{
    const int rate = 30;
    gboolean is_mp4 = gf_path_has_extension(output->path, "mp4");
    /* Only our own words are split. The name goes whole and after "file:", so it is no option and no URL. */
    g_autofree char *options = g_strdup_printf(
        "ffmpeg -loglevel error -nostats -y -f rawvideo -pixel_format %s -video_size %dx%d -framerate %d -i "
        "pipe:0 " BT709 " -c:v %s %s",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", (int)slide->width, (int)slide->height, rate,
        choose_codec(is_mp4 ? MP4_CODECS : WEBM_CODECS),
        is_mp4 ? "-movflags +faststart+write_colr -f mp4" : "-f webm");
    g_auto(GStrv) words = g_strsplit(options, " ", -1);
    g_autofree char *destination =
        g_strconcat("file:", output->temporary ? output->temporary : output->path, NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    g_strv_builder_addv(builder, (const char **)words);
    g_strv_builder_add(builder, destination);
    g_auto(GStrv) arguments = g_strv_builder_end(builder);

    /* An ffmpeg that quits must fail the next write, and not end this process. */
    (void)signal(SIGPIPE, SIG_IGN);
    GSubprocess *ffmpeg =
        g_subprocess_newv((const char *const *)arguments,
                          G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE, error);
    if (!ffmpeg)
        return NULL;
    VideoEncoder *self = g_new(VideoEncoder, 1);
    *self = (VideoEncoder){{rate, add_frame, finish}, output, ffmpeg, TRUE};
    return &self->encoder;
}

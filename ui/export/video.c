/* MP4 and WebM, by piping frames to the ffmpeg program. */
#include "ui/export/writers.h"

#include "core/base/words.h"

#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define MP4_INDEX 0x6d6f6f76 /* "moov" */
#define WEBM_SEGMENT 0x18538067

static guint64 size_of(int descriptor)
{
    struct stat status;
    return fstat(descriptor, &status) == 0 ? (guint64)status.st_size : 0;
}

/* Big-endian, of up to eight bytes. Past the end it is 0. */
static guint64 read_number(int descriptor, guint64 at, guint length)
{
    guint8 bytes[8];
    guint64 number = 0;
    if (pread(descriptor, bytes, length, (off_t)at) != (gssize)length)
        return 0;
    for (guint i = 0; i < length; i++)
        number = number << 8 | bytes[i];
    return number;
}

/* ffmpeg's exit status does not tell whether a file is whole: version 5.1 reports success when only its last
 * write has failed. But both formats state their own length, and ffmpeg fills that in last. */

/* A row of boxes, each with its length and its name. A length of 1 says that a longer one follows. */
static gboolean mp4_is_whole(int descriptor)
{
    guint64 size = size_of(descriptor);
    gboolean has_index = FALSE;
    for (guint64 at = 0, length = 0; at < size; at += length) {
        length = read_number(descriptor, at, 4);
        length = length == 1 ? read_number(descriptor, at + 8, 8) : length;
        if (length < 8 || length > size - at)
            return FALSE;
        has_index |= read_number(descriptor, at + 4, 4) == MP4_INDEX;
    }
    return has_index;
}

/* A header and a segment, each with a name of four bytes and a length. The first bit that is set in a length
 * tells how many bytes it has. */
static gboolean webm_is_whole(int descriptor)
{
    guint64 at = 0;
    guint64 name = 0;
    for (int element = 0; element < 2; element++) {
        name = read_number(descriptor, at, 4);
        guint bytes = 9 - g_bit_storage(read_number(descriptor, at + 4, 1));
        at += 4 + bytes + (read_number(descriptor, at + 4, bytes) & ~(G_GUINT64_CONSTANT(1) << 7 * bytes));
    }
    return name == WEBM_SEGMENT && at == size_of(descriptor);
}

typedef struct {
    GfEncoder encoder;
    GfAtomicFile *output;
    FILE *scratch; /* for an output such as a pipe, in which ffmpeg could not go back to fill in lengths */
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

/* Untagged, ffmpeg converts by BT.601 and players convert back by BT.709. Since version 7.1 the tags come
 * from the frames, where setparams puts them. */
#define BT709                                                                                  \
    "-vf scale=out_color_matrix=bt709:out_range=tv:flags=bicubic+accurate_rnd,format=yuv420p," \
    "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv "               \
    "-colorspace bt709 -color_primaries bt709 -color_trc bt709 -color_range tv"

/* The output is handed over open, as it may have no name. */
#define FILM_DESCRIPTOR 3
#define FILM_ADDRESS "file:/dev/fd/" G_STRINGIFY(FILM_DESCRIPTOR)
#define FRAMES_PER_SECOND 30

static GStrv command_for(const GfSlide *slide, const char *input, const char *codec, const char *output)
{
    g_autofree char *command = g_strdup_printf(
        "ffmpeg -loglevel error -nostats -y -f rawvideo -pixel_format %s -video_size %dx%d -framerate %d -i "
        "%s " BT709 " -c:v %s %s",
        G_BYTE_ORDER == G_LITTLE_ENDIAN ? "bgr0" : "0rgb", (int)slide->width, (int)slide->height,
        FRAMES_PER_SECOND, input, codec, output);
    return g_strsplit(command, " ", -1);
}

/* An encoder may be listed and still lack its library, or refuse this size, so it is tried on a frame. */
static gboolean can_encode(const GfSlide *slide, const char *codec)
{
    g_auto(GStrv) words = command_for(slide, "/dev/zero", codec, "-nostdin -frames:v 1 -f null -");
    g_autoptr(GSubprocess) trial =
        g_subprocess_newv((const char *const *)words,
                          G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_SILENCE, NULL);
    return trial && g_subprocess_wait_check(trial, NULL, NULL);
}

/* If none works, the first is left to say why. */
static const char *choose_codec(const GfSlide *slide, const char *const *codecs)
{
    for (const char *const *codec = codecs; *codec; codec++)
        if (can_encode(slide, *codec))
            return *codec;
    return codecs[0];
}

static gboolean is_mp4(const GfAtomicFile *output)
{
    return gf_path_has_extension(output->path, "mp4");
}

static int film_descriptor(const VideoEncoder *self)
{
    return fileno(self->scratch ? self->scratch : self->output->file);
}

static void encoder_free(VideoEncoder *self)
{
    if (self->scratch)
        (void)fclose(self->scratch);
    g_clear_object(&self->ffmpeg);
    g_free(self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(VideoEncoder, encoder_free)

static gboolean add_frame(GfEncoder *encoder, cairo_surface_t *image, guint hundredths)
{
    VideoEncoder *self = (VideoEncoder *)encoder;
    gsize size = (gsize)cairo_image_surface_get_stride(image) * (gsize)cairo_image_surface_get_height(image);
    self->took_every_frame =
        g_output_stream_write_all(g_subprocess_get_stdin_pipe(self->ffmpeg),
                                  cairo_image_surface_get_data(image), size, NULL, NULL, NULL);
    return self->took_every_frame;
}

static char *explain_failure(GSubprocess *ffmpeg, char *complaint)
{
    if (g_subprocess_get_if_signaled(ffmpeg)) {
        int number = g_subprocess_get_term_sig(ffmpeg);
        return g_strdup_printf(
            number == SIGKILL
                ? _("it was ended by signal %d (%s), perhaps for lack of memory; try a smaller size")
                : _("it was ended by signal %d (%s)"),
            number, g_strsignal(number));
    }
    if (*g_strstrip(complaint))
        return gf_printable(complaint);
    if (g_subprocess_get_successful(ffmpeg))
        return g_strdup(_("it left the file incomplete and gave no reason; is the disk full?"));
    return g_strdup_printf(_("it ended with status %d and gave no reason"),
                           g_subprocess_get_exit_status(ffmpeg));
}

/* The output remembers a failure to write, and its commit reports it. */
static gboolean pass_on_scratch(VideoEncoder *self, GError **error)
{
    char piece[BUFSIZ];
    gsize got = 0;
    while ((got = fread(piece, 1, sizeof piece, self->scratch)) > 0 &&
           gf_atomic_file_write(self->output, piece, got))
        continue;
    return !ferror(self->scratch) || gf_fail_with_errno(error, self->output->path, _("cannot save"));
}

static gboolean finish(GfEncoder *encoder, gboolean is_whole, GError **error)
{
    g_autoptr(VideoEncoder) self = (VideoEncoder *)encoder;
    GSubprocess *ffmpeg = self->ffmpeg;
    char complaint[400] = {0};
    if (!is_whole)
        g_subprocess_force_exit(ffmpeg);
    g_output_stream_close(g_subprocess_get_stdin_pipe(ffmpeg), NULL, NULL);
    if (is_whole)
        g_input_stream_read_all(g_subprocess_get_stderr_pipe(ffmpeg), complaint, sizeof complaint - 1, NULL,
                                NULL, NULL);
    g_input_stream_close(g_subprocess_get_stderr_pipe(ffmpeg), NULL, NULL);
    gboolean has_succeeded = g_subprocess_wait_check(ffmpeg, NULL, NULL) && self->took_every_frame;
    if (!is_whole)
        return TRUE;
    if (has_succeeded && (is_mp4(self->output) ? mp4_is_whole : webm_is_whole)(film_descriptor(self)))
        return !self->scratch || pass_on_scratch(self, error);
    g_autofree char *reason = explain_failure(ffmpeg, complaint);
    g_autofree char *cause = g_strdup_printf(_("ffmpeg stopped before the film was done: %s"), reason);
    return gf_fail_in_file(error, GF_ERROR_FILE, self->output->path, cause);
}

GfEncoder *gf_video_encoder_new(const GfSlide *slide, GfAtomicFile *output, GError **error)
{
    g_autoptr(VideoEncoder) self = g_new(VideoEncoder, 1);
    *self = (VideoEncoder){{FRAMES_PER_SECOND, add_frame, finish},
                           output,
                           output->real_path ? NULL : tmpfile(),
                           .took_every_frame = TRUE};
    int film = output->real_path || self->scratch ? fcntl(film_descriptor(self), F_DUPFD_CLOEXEC, 0) : -1;
    if (film < 0) {
        gf_fail_with_errno(error, output->path, _("cannot save"));
        return NULL;
    }
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_subprocess_launcher_take_fd(launcher, film, FILM_DESCRIPTOR);
    g_auto(GStrv) words = command_for(
        slide, "pipe:0", choose_codec(slide, is_mp4(output) ? MP4_CODECS : WEBM_CODECS),
        is_mp4(output) ? "-movflags +faststart+write_colr -f mp4 " FILM_ADDRESS : "-f webm " FILM_ADDRESS);
    /* An ffmpeg that quits must fail the next write, and not end this process. */
    (void)signal(SIGPIPE, SIG_IGN);
    self->ffmpeg = g_subprocess_launcher_spawnv(launcher, (const char *const *)words, error);
    return self->ffmpeg ? &g_steal_pointer(&self)->encoder : NULL;
}

#include "ui/model/image/decode-process.h"

#include "core/base/platform.h"

#include <gio/gio.h>
#include <glib/gi18n.h>
#include <signal.h>
#include <stdio.h>
#include <sys/resource.h>

#define OPTION "--decode-picture"

enum {
    MOST_SECONDS = 3,
    /* Their time is bounded by their pixels, and a large scan on a slow machine needs it. */
    MOST_SECONDS_FOR_PNG_AND_JPEG = 20,
    MOST_MEMORY = 800 << 20,
    /* With this status, the output is a message. */
    EXIT_REFUSED = 3,
    CANCEL_INTERVAL_MS = 100,
};

static gboolean is_served;

static void limit(int resource, rlim_t most)
{
    (void)setrlimit(resource, &(struct rlimit){most, most});
}

void gf_decode_process_serve(int argc, char **argv)
{
    is_served = gf_platform_program_to_spawn() != NULL;
    if (argc != 3 || !g_str_equal(argv[1], OPTION))
        return;
    g_set_prgname("gridform"); /* the glycin loader reads it */
    gboolean is_bounded = g_str_equal(argv[2], "png") || g_str_equal(argv[2], "jpeg");
    limit(RLIMIT_CPU, is_bounded ? MOST_SECONDS_FOR_PNG_AND_JPEG : MOST_SECONDS);
    limit(RLIMIT_CORE, 0);
#ifndef __SANITIZE_ADDRESS__ /* which maps terabytes */
    limit(RLIMIT_DATA, MOST_MEMORY);
#endif
    g_autoptr(GByteArray) input = g_byte_array_new();
    guint8 piece[BUFSIZ];
    for (gsize got = 0; (got = fread(piece, 1, sizeof piece, stdin)) > 0;)
        g_byte_array_append(input, piece, (guint)got);
    g_autoptr(GBytes) bytes = g_bytes_new_static(input->data, input->len);
    g_autoptr(GError) error = NULL;
    g_autofree GfPixels *pixels = gf_decode(bytes, argv[2], &error);
    if (pixels)
        (void)fwrite(pixels, 1, gf_pixels_size(pixels->width, pixels->height), stdout);
    else
        (void)fputs(error->message, stdout);
    (void)fflush(stdout);
    _exit(pixels ? EXIT_SUCCESS : EXIT_REFUSED);
}

static gboolean holds_pixels(GBytes *output)
{
    gsize size = 0;
    const GfPixels *pixels = g_bytes_get_data(output, &size);
    return size >= sizeof *pixels && MIN(pixels->width, pixels->height) > 0 &&
           MAX(pixels->width, pixels->height) <= GF_WORKING_SIDE &&
           size == gf_pixels_size(pixels->width, pixels->height);
}

static void keep_result(GObject *process, GAsyncResult *result, gpointer holder)
{
    *(GAsyncResult **)holder = g_object_ref(result);
}

static gboolean wake_up(gpointer unused)
{
    return G_SOURCE_CONTINUE;
}

/* A monitor can only be polled, so the wait is broken up by a timer. */
static gboolean communicate(GSubprocess *process, GBytes *input, GBytes **output, GfMonitor *monitor,
                            GError **error)
{
    g_autoptr(GMainContext) context = g_main_context_new();
    g_autoptr(GSource) timer = g_timeout_source_new(CANCEL_INTERVAL_MS);
    g_autoptr(GAsyncResult) result = NULL;
    g_source_set_callback(timer, wake_up, NULL, NULL);
    g_source_attach(timer, context);
    g_main_context_push_thread_default(context);
    g_subprocess_communicate_async(process, input, NULL, keep_result, &result);
    while (!result) {
        g_main_context_iteration(context, TRUE);
        if (gf_monitor_is_cancelled(monitor))
            g_subprocess_force_exit(process);
    }
    /* After a failed write, the other parts of the exchange still have to wind up. */
    while (g_main_context_iteration(context, FALSE))
        continue;
    g_main_context_pop_thread_default(context);
    g_source_destroy(timer);
    return g_subprocess_communicate_finish(process, result, output, NULL, error);
}

GfPixels *gf_decode_isolated(GBytes *bytes, const char *loader, GfMonitor *monitor, GError **error)
{
    if (!is_served)
        return gf_decode(bytes, loader, error);
    /* A process that dies must fail the next write, and not end this one. */
    (void)signal(SIGPIPE, SIG_IGN);
    g_autoptr(GSubprocess) process = g_subprocess_new(
        G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_SILENCE,
        error, gf_platform_program_to_spawn(), OPTION, loader, NULL);
    g_autoptr(GBytes) output = NULL;
    if (!process || !communicate(process, bytes, &output, monitor, error))
        return NULL;
    gsize size = 0;
    const char *data = g_bytes_get_data(output, &size);
    int status = g_subprocess_get_if_exited(process) ? g_subprocess_get_exit_status(process) : -1;
    if (status == EXIT_SUCCESS && holds_pixels(output))
        return g_memdup2(data, size);
    if (status == EXIT_REFUSED && size > 0)
        gf_fail(error, GF_ERROR_INVALID, "%.*s", (int)size, data);
    else
        gf_fail(error, GF_ERROR_LIMIT,
                _("the picture is damaged, or passes the limits on the time and memory for decoding it"));
    return NULL;
}

#include "app/cli/command.h"

#include "core/base/number-text.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

enum {
    /* Work that ends sooner shows nothing. */
    UPDATE_INTERVAL_US = 250000,
    /* Programs such as timeout send their signal twice at once. */
    INSISTENCE_SECONDS = 2,
};

/* Global, because a signal handler has no other way to reach it. */
static GfMonitor monitor;
static GThread *printer;
static GAsyncQueue *stop_request;

static const int STOP_SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction usual_actions[G_N_ELEMENTS(STOP_SIGNALS)];

/* Work that is stuck, as at a pipe that nobody reads, is ended by a later signal. */
static void on_interrupt(int signal_number)
{
    static _Atomic time_t first;
    time_t now = time(NULL);
    if (!gf_monitor_is_cancelled(&monitor))
        first = now;
    gf_monitor_cancel(&monitor);
    if (now - first > INSISTENCE_SECONDS) {
        (void)signal(signal_number, SIG_DFL);
        (void)raise(signal_number);
    }
}

void progress_hold_interrupts(void)
{
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    for (gsize i = 0; i < G_N_ELEMENTS(STOP_SIGNALS); i++) {
        sigaction(STOP_SIGNALS[i], NULL, &usual_actions[i]);
        /* nohup has asked for this one to be ignored. */
        if (STOP_SIGNALS[i] != SIGHUP || usual_actions[i].sa_handler != SIG_IGN)
            sigaction(STOP_SIGNALS[i], &action, NULL);
    }
}

static gpointer print_until_stopped(gpointer unit)
{
    gint64 began = g_get_monotonic_time();
    gboolean has_printed = FALSE;
    while (!g_async_queue_timeout_pop(stop_request, UPDATE_INTERVAL_US)) {
        double part = 0;
        const char *task = gf_monitor_task(&monitor, &part);
        if (!task)
            part = gf_monitor_fraction(&monitor);
        g_autofree char *count =
            g_strdup_printf("%" G_GUINT64_FORMAT " %s", gf_monitor_done(&monitor), (const char *)unit);
        g_autofree char *left = task ? g_strdup("") : gf_time_left_text(part, began);
        g_printerr("\r%3d%%  %s  %d s%s%s  (Ctrl+C stops)\033[K", (int)(100 * part), task ? task : count,
                   (int)((g_get_monotonic_time() - began) / G_USEC_PER_SEC), *left ? ", " : "", left);
        has_printed = TRUE;
    }
    if (has_printed)
        g_printerr("\r\033[K");
    return NULL;
}

GfMonitor *progress_begin(const char *unit)
{
    gf_monitor_report(&monitor, 0, 0);
    progress_hold_interrupts();
    if (isatty(STDERR_FILENO)) {
        stop_request = g_async_queue_new();
        printer = g_thread_new("progress", print_until_stopped, (gpointer)unit);
    }
    return &monitor;
}

void progress_end(void)
{
    for (gsize i = 0; i < G_N_ELEMENTS(STOP_SIGNALS); i++)
        sigaction(STOP_SIGNALS[i], &usual_actions[i], NULL);
    if (!printer)
        return;
    g_async_queue_push(stop_request, &monitor);
    g_thread_join(g_steal_pointer(&printer));
    g_clear_pointer(&stop_request, g_async_queue_unref);
}

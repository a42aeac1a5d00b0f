#include "core/base/platform.h"

#include <signal.h>
#include <time.h>
#include <unistd.h>

/* Older C libraries have the field but not its name. */
#ifndef sigev_notify_thread_id
#define sigev_notify_thread_id _sigev_un._tid
#endif

#define OWN_PROGRAM "/proc/self/exe"

static _Thread_local timer_t thread_timer;

char *gf_platform_program_path(void)
{
    return g_file_read_link(OWN_PROGRAM, NULL);
}

const char *gf_platform_program_to_spawn(void)
{
    return g_file_test(OWN_PROGRAM, G_FILE_TEST_EXISTS) ? OWN_PROGRAM : NULL;
}

static void delete_timer(gpointer timer)
{
    timer_delete(*(timer_t *)timer);
}

gboolean gf_platform_create_thread_timer(int signal_number)
{
    static GPrivate at_thread_end = G_PRIVATE_INIT(delete_timer);
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = signal_number};
    event.sigev_notify_thread_id = gettid();
    if (timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &thread_timer) != 0)
        return FALSE;
    g_private_set(&at_thread_end, &thread_timer);
    return TRUE;
}

void gf_platform_set_thread_timer(long nanoseconds)
{
    struct timespec interval = {0, nanoseconds};
    timer_settime(thread_timer, 0, &(struct itimerspec){interval, interval}, NULL);
}

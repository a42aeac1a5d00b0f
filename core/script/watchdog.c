#include "core/script/watchdog.h"

#include <errno.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

/* Older C libraries have the field but not its name. */
#ifndef sigev_notify_thread_id
#define sigev_notify_thread_id _sigev_un._tid
#endif

enum {
    TICKS_IN_A_SECOND = 20,
};

/* The timer keeps ticking from one piece of work to the next, as setting it would cost more than most pieces.
 */
static _Thread_local struct {
    gboolean has_timer;
    timer_t timer;
    volatile sig_atomic_t is_ticking, ticks;
    GfAlarmFunc volatile alarm;
    gpointer volatile data;
} watchdog;

static void set_ticking(gboolean is_ticking)
{
    struct timespec interval = {0, is_ticking ? 1000000000 / TICKS_IN_A_SECOND : 0};
    watchdog.is_ticking = is_ticking;
    timer_settime(watchdog.timer, 0, &(struct itimerspec){interval, interval}, NULL);
}

static void on_tick(int signal_number)
{
    int saved = errno;
    if (!watchdog.alarm)
        set_ticking(FALSE);
    else if (++watchdog.ticks > GF_WATCHDOG_SECONDS * TICKS_IN_A_SECOND)
        watchdog.alarm(watchdog.data);
    errno = saved;
}

static void delete_timer(gpointer timer)
{
    timer_delete(*(timer_t *)timer);
}

static gboolean create_timer(void)
{
    static GPrivate at_thread_end = G_PRIVATE_INIT(delete_timer);
    /* The signal is not blocked in its handler, so a jump out of that need not unblock it. */
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART | SA_NODEFER};
    struct sigevent event = {.sigev_notify = SIGEV_THREAD_ID, .sigev_signo = SIGVTALRM};
    event.sigev_notify_thread_id = gettid();
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGVTALRM);
    if (sigaction(SIGVTALRM, &action, NULL) != 0 || pthread_sigmask(SIG_UNBLOCK, &signals, NULL) != 0 ||
        timer_create(CLOCK_THREAD_CPUTIME_ID, &event, &watchdog.timer) != 0)
        return FALSE;
    g_private_set(&at_thread_end, &watchdog.timer);
    watchdog.has_timer = TRUE;
    return TRUE;
}

gboolean gf_watchdog_start(GfAlarmFunc alarm, gpointer data)
{
    if (!watchdog.has_timer && !create_timer())
        return FALSE;
    watchdog.ticks = 0;
    watchdog.data = data;
    watchdog.alarm = alarm;
    if (!watchdog.is_ticking)
        set_ticking(TRUE);
    return TRUE;
}

void gf_watchdog_stop(void)
{
    watchdog.alarm = NULL;
}

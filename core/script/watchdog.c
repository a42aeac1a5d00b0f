#include "core/script/watchdog.h"

#include "core/base/platform.h"

#include <errno.h>
#include <signal.h>

enum {
    TICKS_IN_A_SECOND = 20,
};

/* The timer keeps ticking from one piece of work to the next, as setting it would cost more than most pieces.
 */
static _Thread_local struct {
    gboolean has_timer;
    volatile sig_atomic_t is_ticking, ticks;
    GfAlarmFunc volatile alarm;
    gpointer volatile data;
} watchdog;

static void set_ticking(gboolean is_ticking)
{
    watchdog.is_ticking = is_ticking;
    gf_platform_set_thread_timer(is_ticking ? 1000000000 / TICKS_IN_A_SECOND : 0);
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

static gboolean create_timer(void)
{
    /* The signal is not blocked in its handler, so a jump out of that need not unblock it. */
    struct sigaction action = {.sa_handler = on_tick, .sa_flags = SA_RESTART | SA_NODEFER};
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGVTALRM);
    watchdog.has_timer = sigaction(SIGVTALRM, &action, NULL) == 0 &&
                         pthread_sigmask(SIG_UNBLOCK, &signals, NULL) == 0 &&
                         gf_platform_create_thread_timer(SIGVTALRM);
    return watchdog.has_timer;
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

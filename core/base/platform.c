#include "core/base/platform.h"

#include <fcntl.h>
#include <malloc.h>
#include <signal.h>
#include <time.h>
#include <unistd.h>

/* Older C libraries have the field but not its name. */
#ifndef sigev_notify_thread_id
#define sigev_notify_thread_id _sigev_un._tid
#endif

#define OWN_PROGRAM "/proc/self/exe"
#define OWN_DESCRIPTORS "/proc/self/fd/"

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

int gf_platform_create_nameless_file(const char *folder)
{
    /* Without /proc, the file could never be named. */
    return access(OWN_DESCRIPTORS, X_OK) == 0 ? open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666) : -1;
}

gboolean gf_platform_name_file(int descriptor, const char *path)
{
    g_autofree char *link = g_strdup_printf(OWN_DESCRIPTORS "%d", descriptor);
    return linkat(AT_FDCWD, link, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0;
}

int gf_platform_descriptor_of_path(const char *path)
{
    gint64 descriptor = -1;
    if (g_str_has_prefix(path, "/dev/fd/") || g_str_has_prefix(path, OWN_DESCRIPTORS))
        g_ascii_string_to_signed(strrchr(path, '/') + 1, 10, 0, G_MAXINT, &descriptor, NULL);
    return (int)descriptor;
}

void gf_platform_keep_freed_memory(void)
{
#ifdef M_TRIM_THRESHOLD
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
#endif
}

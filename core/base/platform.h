/* Every call that only Linux has. A port to another system rewrites platform.c and nothing else. */
#pragma once

#include <glib.h>

/* Where this program's file is, or NULL if the system does not tell. Free it. */
char *gf_platform_program_path(void);
/* A path that starts this very program, even after an upgrade has replaced its file. NULL if there is none.
 */
const char *gf_platform_program_to_spawn(void);

/* Gives the calling thread a timer on its own processor time, which sends `signal_number` to that thread
 * alone. The timer is stopped at first, and ends with the thread. */
gboolean gf_platform_create_thread_timer(int signal_number);
/* Makes that timer fire at this interval, which is under a second, or stops it with 0. Safe in a signal
 * handler. */
void gf_platform_set_thread_timer(long nanoseconds);

/* Opens a new file in `folder` for reading and writing. It has no name yet, so nothing is left of it however
 * the process ends. Returns −1 if that fails, as it does on file systems that cannot do it. */
int gf_platform_create_nameless_file(const char *folder);
/* Gives such a file its first name, which must be free. */
gboolean gf_platform_name_file(int descriptor, const char *path);
/* The N of a path such as /dev/fd/N, or −1. */
int gf_platform_descriptor_of_path(const char *path);

/* For a program that allocates whole pictures in every frame. Otherwise glibc hands their pages back to the
 * system each time, and fetching them again takes a sixth of a frame's work. */
void gf_platform_keep_freed_memory(void);

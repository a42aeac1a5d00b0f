/* A progress line on stderr, if that is a terminal, and a clean stop on Ctrl+C, SIGTERM or SIGHUP. */
#pragma once

#include "core/base/monitor.h"

/* `unit` names what the monitor counts, such as "moves". One piece of work at a time. */
GfMonitor *progress_begin(const char *unit);
/* Erases the line. */
void progress_end(void);
/* For a command's last step, the writing of its files: Ctrl+C lets that end, so no draft is left behind. */
void progress_hold_interrupts(void);

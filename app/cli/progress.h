/* A progress line on stderr, if that is a terminal, and a clean stop on Ctrl+C or SIGTERM. */
#pragma once

#include "core/base/monitor.h"

/* `unit` names what the monitor counts, such as "moves". One piece of work at a time. */
GfMonitor *progress_begin(const char *unit);
/* Erases the line. */
void progress_end(void);

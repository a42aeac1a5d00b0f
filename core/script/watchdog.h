/* Limits the processor time of a piece of work on the calling thread, by a signal. Counting Lua's
 * instructions instead would slow every script down severalfold, and would miss the time that goes into a
 * string pattern. */
#pragma once

#include <glib.h>

#define GF_WATCHDOG_SECONDS 2

/* Runs in a signal handler once the time is up, and again every few hundredths of a second until the work
 * stops. It may leave with siglongjmp. */
typedef void (*GfAlarmFunc)(gpointer data);

/* Returns FALSE if the system has no timer to give. */
gboolean gf_watchdog_start(GfAlarmFunc alarm, gpointer data);
void gf_watchdog_stop(void);

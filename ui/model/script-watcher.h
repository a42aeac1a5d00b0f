/* Asks the robots of a script's failed run, on another thread, for a slip that is legal Lua. */
#pragma once

#include "core/replay/recording.h"
#include "ui/model/job.h"

typedef struct {
    gpointer owner;
    void (*answered)(gpointer owner);
    char *found; /* "path:line: advice", or NULL */
    GfRecording *asked;
    GfJob *job;
} GfSlipFinder;

/* Asks once for each recording. NULL forgets the last one, as the owner must before it goes away. */
void gf_slip_finder_ask(GfSlipFinder *finder, GfRecording *recording);

/* Ends runs on several threads as soon as a decision fails in one of them. */
#pragma once

#include "core/engine/sim.h"

typedef struct {
    GfMonitor monitor;  /* for the runs; its parent is the caller's */
    GfLookError *error; /* for the caller to release */
} GfFirstError;

static inline void gf_first_error_note(GfFirstError *first, const GfSim *sim)
{
    if (!gf_sim_error(sim))
        return;
    if (g_atomic_pointer_compare_and_exchange(&first->error, NULL, gf_sim_error(sim)))
        gf_look_error_ref(first->error);
    gf_monitor_cancel(&first->monitor);
}

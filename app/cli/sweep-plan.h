/* Turns the lists that sweep is given into its runs. */
#pragma once

#include "core/verify/sweep.h"

/* As typed; NULL for the default. */
typedef struct {
    char *sizes, *families, *algorithms, *off, *schedulers, *seeds;
} SweepLists;

/* Appends GfSweepRows, once it is sure that each can run. `scenarios` receives the user's own, which the rows
 * point to. */
gboolean sweep_plan(const SweepLists *lists, GArray *rows, GPtrArray *scenarios, GError **error);

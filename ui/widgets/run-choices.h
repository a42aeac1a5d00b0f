/* Drop-downs of the algorithms, and of the policies in the order of GfPolicy. */
#pragma once

#include "core/scenario/scenario.h"

#include <gtk/gtk.h>

/* The registered algorithms, then the shipped scripts, then the scenario's own script. */
void gf_algorithm_choice_fill(GtkWidget *drop_down);
/* Rows below those, which stand for no algorithm. */
void gf_algorithm_choice_add_command(GtkWidget *drop_down, const char *title);
/* `algorithm` is the scenario's, a registered one or a shipped script. */
void gf_algorithm_choice_set(GtkWidget *drop_down, const GfScenario *scenario, const GfAlgorithm *algorithm);
/* NULL if a command is chosen. Shows an error for a shipped script that cannot be loaded, and returns the
 * scenario's. The algorithm is valid until the next call. */
const GfAlgorithm *gf_algorithm_choice_get(GtkWidget *drop_down, const GfScenario *scenario);
/* Counted from 0. */
guint gf_algorithm_choice_command(GtkWidget *drop_down);

void gf_policy_choice_fill(GtkWidget *drop_down);

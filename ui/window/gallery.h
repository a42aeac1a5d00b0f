#pragma once

#include "core/scenario/scenario.h"

#include <gtk/gtk.h>

/* Shows the examples with their thumbnails. Choosing one activates "file.example" with its index. */
void gf_gallery_open(GtkWidget *parent_widget);

/* The start, an arrow and the target. It keeps a copy of the scenario. */
GtkWidget *gf_scenario_thumbnail_new(const GfScenario *scenario, int height);
/* A square one of the start alone. */
GtkWidget *gf_start_thumbnail_new(const GfScenario *scenario, int side);

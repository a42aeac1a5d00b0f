/* The full-screen window for a talk. It only shows; nothing in it can change a document. */
#pragma once

#include "ui/render/show.h"

#include <gtk/gtk.h>

#define GF_TYPE_PRESENTATION (gf_presentation_get_type())
G_DECLARE_FINAL_TYPE(GfPresentation, gf_presentation, GF, PRESENTATION, GtkWindow)

/* Shows one scenario; looping goes on to the examples. `show` (optional) is its run or race if that is
 * already computed, to be taken up at `position`. */
void gf_presentation_show(GtkWindow *parent, const GfScenario *scenario, const GfShow *show, double position);
/* Loops through GfScenarios, all of which must be able to run, and takes the array. */
void gf_presentation_loop(GtkApplication *application, GPtrArray *scenarios);

/* Computes a show off the main thread, and plays it on a widget's frame clock. */
#pragma once

#include "ui/edit/player.h"
#include "ui/render/show.h"
#include "ui/widgets/job.h"

#include <gtk/gtk.h>

/* Each is called with the widget. */
typedef struct {
    void (*progress)(gpointer widget, GfMonitor *monitor);
    void (*ready)(gpointer widget);
    void (*frame)(gpointer widget);
} GfScreeningHooks;

/* Set the first two and zero the rest. */
typedef struct {
    GtkWidget *widget;
    const GfScreeningHooks *hooks;
    /* Both NULL until the first is ready. An old show stays until its successor is, so nothing flickers. */
    GfShow *show;
    GfPlayer *player;
    GfJob *job;
    guint ticker;
    gint64 last_frame_time;
} GfScreening;

void gf_screening_compute(GfScreening *screening, const GfScenario *scenario, gboolean is_race);
/* Takes a show that is already computed. */
void gf_screening_adopt(GfScreening *screening, GfShow *show);
/* Cancels the work and drops the show. */
void gf_screening_clear(GfScreening *screening);

/* Asks for frames until all is at rest. After that the clock stops, and the window uses no CPU. */
void gf_screening_wake(GfScreening *screening);
/* The player, for a change that the next frame is to show. */
GfPlayer *gf_screening_steer(GfScreening *screening);

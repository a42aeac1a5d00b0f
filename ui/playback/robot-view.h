/* A widget that shows a playback: the Run page or the presentation. A playback has one such view at a time.
 * The view's frame clock makes time pass, and dialogs open over it. */
#pragma once

#include "ui/model/playback.h"
#include "ui/slides/slide.h"

#include <gtk/gtk.h>

#define GF_TYPE_ROBOT_VIEW (gf_robot_view_get_type())
G_DECLARE_INTERFACE(GfRobotView, gf_robot_view, GF, ROBOT_VIEW, GtkWidget)

struct _GfRobotViewInterface {
    GTypeInterface parent;
    /* Returns the canvas, and the part of it in which a single run is drawn. */
    GtkWidget *(*locate)(GfRobotView *self, GfRunView *view);
};

/* Asks the playback's view, which it must have. */
GtkWidget *gf_robot_view_locate(GfPlayback *playback, GfRunView *where);

/* NULL for none. A view must unset itself before it goes away. */
void gf_robot_view_set(GfPlayback *playback, GtkWidget *view);
GtkWidget *gf_robot_view_of(GfPlayback *playback);

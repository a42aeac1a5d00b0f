/* What a controller's view must tell about where it draws the robots, so that they can be clicked. */
#pragma once

#include "ui/slides/slide.h"

#include <gtk/gtk.h>

#define GF_TYPE_ROBOT_VIEW (gf_robot_view_get_type())
G_DECLARE_INTERFACE(GfRobotView, gf_robot_view, GF, ROBOT_VIEW, GtkWidget)

struct _GfRobotViewInterface {
    GTypeInterface parent;
    /* Returns the canvas, and the part of it in which a single run is drawn. */
    GtkWidget *(*locate)(GfRobotView *self, GfRunView *view);
};

GtkWidget *gf_robot_view_locate(GfRobotView *self, GfRunView *view);

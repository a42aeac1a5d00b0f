#include "ui/playback/robot-view.h"

G_DEFINE_INTERFACE(GfRobotView, gf_robot_view, GTK_TYPE_WIDGET)

static void gf_robot_view_default_init(GfRobotViewInterface *interface)
{
}

GtkWidget *gf_robot_view_locate(GfRobotView *self, GfRunView *view)
{
    return GF_ROBOT_VIEW_GET_IFACE(self)->locate(self, view);
}

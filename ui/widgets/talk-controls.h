/* The presentation's buttons, which act through the "talk" actions. */
#pragma once

#include <gtk/gtk.h>

/* Returns the slide with the buttons laid over it. They and the pointer hide while the mouse is at rest. */
GtkWidget *gf_talk_controls_wrap(GtkWidget *slide);

/* The controls above and over a run's canvas, which act through the "run" actions. */
#pragma once

#include <gtk/gtk.h>

/* The modes, the overlays, export and presentation. */
GtkWidget *gf_run_bar_new(void);
/* Hidden at first. `progress_bar` receives the one inside. */
GtkWidget *gf_progress_card_new(GtkWidget **progress_bar);

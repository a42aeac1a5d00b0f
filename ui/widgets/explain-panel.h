/* One robot: who it is, what it saw, and why it decided as it did. */
#pragma once

#include "ui/render/run-scene.h"

#include <gtk/gtk.h>

#define GF_TYPE_EXPLAIN_PANEL (gf_explain_panel_get_type())
G_DECLARE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GF, EXPLAIN_PANEL, GtkBox)

/* Its close button activates "run.deselect". */
GfExplainPanel *gf_explain_panel_new(void);
/* Takes a replay, so it is not for every frame. */
void gf_explain_panel_show(GfExplainPanel *self, const GfRunScene *scene, guint robot);

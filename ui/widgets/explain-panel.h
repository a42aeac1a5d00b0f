/* One robot: who it is, what it saw, and why it decided as it did. */
#pragma once

#include "ui/render/run-scene.h"

#include <gtk/gtk.h>

#define GF_TYPE_EXPLAIN_PANEL (gf_explain_panel_get_type())
G_DECLARE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GF, EXPLAIN_PANEL, GtkBox)

/* Its close button activates "run.deselect". */
GfExplainPanel *gf_explain_panel_new(void);

#define GF_NO_ROBOT G_MAXUINT
/* Call again when the run is another, even for the same robot. */
void gf_explain_panel_select(GfExplainPanel *self, guint robot);
guint gf_explain_panel_robot(GfExplainPanel *self);
/* Call for each frame. */
void gf_explain_panel_show(GfExplainPanel *self, const GfRunScene *scene, gboolean is_playing);

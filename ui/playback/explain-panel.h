/* One robot: who it is, what it saw, and why it decided as it did. */
#pragma once

#include "ui/render/scenes/run-scene.h"

#include <gtk/gtk.h>

#define GF_TYPE_EXPLAIN_PANEL (gf_explain_panel_get_type())
G_DECLARE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GF, EXPLAIN_PANEL, GtkBox)

/* Call for each frame. Explains the scene's selected robot. The close button activates "run.deselect". */
void gf_explain_panel_update(GfExplainPanel *self, const GfRunScene *scene, gboolean is_playing);
/* Call when the run is another. */
void gf_explain_panel_forget(GfExplainPanel *self);

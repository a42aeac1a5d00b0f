/* One robot: a sentence on what it does next and why, and behind "Details" all that it saw and read. */
#pragma once

#include "ui/render/scenes/run-scene.h"

#include <gtk/gtk.h>

#define GF_TYPE_EXPLAIN_PANEL (gf_explain_panel_get_type())
G_DECLARE_FINAL_TYPE(GfExplainPanel, gf_explain_panel, GF, EXPLAIN_PANEL, GtkBox)

/* Call for each frame. Explains the scene's selected robot, in a picture with this turn. The close button
 * activates "run.deselect". */
void gf_explain_panel_update(GfExplainPanel *self, const GfRunScene *scene, GfSymmetry turn,
                             gboolean is_playing);
/* Call when the run is another. */
void gf_explain_panel_forget(GfExplainPanel *self);
/* For a low and wide place: the card goes beside the sentence, and there are no details. */
void gf_explain_panel_make_brief(GfExplainPanel *self);

/* The Start or the Target: a canvas to draw on, with its name, count and menu above. */
#pragma once

#include "ui/model/diagnosis.h"
#include "ui/model/editor.h"
#include "ui/widgets/canvas.h"

#define GF_TYPE_PATTERN_PANE (gf_pattern_pane_get_type())
G_DECLARE_FINAL_TYPE(GfPatternPane, gf_pattern_pane, GF, PATTERN_PANE, GtkBox)

/* Both must outlive the pane. */
GfPatternPane *gf_pattern_pane_new(GfEditor *editor, GfSide side, GfDiagnosis *diagnosis);
GfCanvas *gf_pattern_pane_canvas(GfPatternPane *self);
/* Before the heading's own buttons. */
void gf_pattern_pane_add_control(GfPatternPane *self, GtkWidget *control);

/* Call after the editor or the diagnosis has changed. */
void gf_pattern_pane_refresh(GfPatternPane *self);
/* A translated sentence on what the canvas proposes or marks, or NULL. */
const char *gf_pattern_pane_tip(GfPatternPane *self);

void gf_pattern_pane_fit(GfPatternPane *self);
/* Fits only if some of the pattern or the stamp is out of view, or the pattern is lost in it. */
void gf_pattern_pane_reveal(GfPatternPane *self);

/* Plays the document's run while it is on show: by its policy, as a race, or with the user as the adversary.
 * Has the "run" actions. */
#pragma once

#include "ui/edit/document.h"
#include "ui/widgets/canvas.h"

#define GF_TYPE_RUN_PAGE (gf_run_page_get_type())
G_DECLARE_FINAL_TYPE(GfRunPage, gf_run_page, GF, RUN_PAGE, GtkBox)

GfRunPage *gf_run_page_new(GfDocument *document);
/* The document must be able to run. Without `plays`, an unchanged run is found where it was left. */
void gf_run_page_enter(GfRunPage *self, gboolean plays);
void gf_run_page_leave(GfRunPage *self);

GfCanvas *gf_run_page_canvas(GfRunPage *self);
/* Has the camera follow the robots again. */
void gf_run_page_fit(GfRunPage *self);
/* Opens the presentation, at the moment on show if there is one. */
void gf_run_page_present(GfRunPage *self);

/* The page that plays the document's run, with its transport, side panel and explanations. */
#pragma once

#include "ui/model/playback.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/message-area.h"

#define GF_TYPE_RUN_PAGE (gf_run_page_get_type())
G_DECLARE_FINAL_TYPE(GfRunPage, gf_run_page, GF, RUN_PAGE, GtkBox)

/* Call once. The document must outlive the page. */
void gf_run_page_set_document(GfRunPage *self, GfDocument *document);

/* There it has no side panel. */
void gf_run_page_set_beside_rules(GfRunPage *self, gboolean is_beside_rules);

GfMessageArea *gf_run_page_messages(GfRunPage *self);
GfPlayback *gf_run_page_playback(GfRunPage *self);
GfCanvas *gf_run_page_canvas(GfRunPage *self);
/* Has the camera follow the robots again. */
void gf_run_page_fit(GfRunPage *self);

/* The Rules page for a rule table: its tools, its cards and the line of its check. */
#pragma once

#include "ui/model/playback.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/message-area.h"

#define GF_TYPE_TABLE_PANEL (gf_table_panel_get_type())
G_DECLARE_FINAL_TYPE(GfTablePanel, gf_table_panel, GF, TABLE_PANEL, GtkBox)

/* The canvas and the messages are those of the run beside it. */
GfTablePanel *gf_table_panel_new(GfDocument *document, GfPlayback *playback, GfCanvas *canvas,
                                 GfMessageArea *messages);
/* Makes the rule with this number, from 1, the current one. */
void gf_table_panel_show_rule(GfTablePanel *self, guint number);

/* What the Rules page has beside the run: the panel of the table or the script, and the explanation of a
 * robot. */
#pragma once

#include "ui/model/script-watcher.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/message-area.h"

#define GF_TYPE_RULES_PAGE (gf_rules_page_get_type())
G_DECLARE_FINAL_TYPE(GfRulesPage, gf_rules_page, GF, RULES_PAGE, GtkBox)

typedef struct {
    GfDocument *document;
    GfScriptWatcher *watcher;
    /* These are the run's. */
    GfPlayback *playback;
    GfCanvas *canvas;
    GfMessageArea *messages;
} GfRulesSetting;

/* Call once. The page must be the first child of a GtkPaned. */
void gf_rules_page_set_up(GfRulesPage *self, GfRulesSetting setting);
/* Whether the document has a table, a script or the draft of one. */
gboolean gf_rules_page_is_of_use(GfDocument *document);
/* Returns FALSE unless there is a text that takes the focus. */
gboolean gf_rules_page_begin_editing(GfRulesPage *self);

/* A window's "script" actions: open, new, edit, edit-outside, use (with a path) and switch-off (with the
 * switches' names), and for a draft save, save-as and discard. What is wrong with the document's script is
 * shown as a message. */
#pragma once

#include "ui/model/script-watcher.h"
#include "ui/widgets/message-area.h"

/* Lasts as long as the window, and so does the watcher that it returns. The two areas are those of its pages.
 */
GfScriptWatcher *gf_scripts_attach(GtkWindow *window, GfPlayback *playback, GfMessageArea *design,
                                   GfMessageArea *run);

/* Beside the script's text, a message has neither room nor need for the line and the button. */
void gf_scripts_set_text_on_show(GtkWindow *window, gboolean is_on_show);

typedef void (*GfDraftSavedFunc)(GtkWindow *window, gboolean is_saved);

/* Saves the document's draft, which may take questions. `then` is optional. */
void gf_scripts_save_draft(GtkWindow *window, GfDraftSavedFunc then);

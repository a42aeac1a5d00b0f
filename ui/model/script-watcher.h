/* Keeps a document's script as it is on disk, and knows what is wrong with it. Emits "changed" whenever the
 * script or its trouble may have, and before that "read" each time that the file has been. */
#pragma once

#include "ui/model/playback.h"

typedef enum {
    GF_SCRIPT_IS_FINE,
    GF_SCRIPT_IS_MISSING,
    GF_SCRIPT_DOES_NOT_LOAD,
    GF_SCRIPT_FAILS,    /* in a decision */
    GF_SCRIPT_HAS_SLIP, /* which is legal Lua, but may be why its run fails */
} GfScriptState;

/* Its parts are valid until the next change. */
typedef struct {
    GfScriptState state;
    const GfFault *fault; /* NULL if it is fine */
    GfLookError *failure; /* NULL unless it fails */
} GfScriptTrouble;

#define GF_TYPE_SCRIPT_WATCHER (gf_script_watcher_get_type())
G_DECLARE_FINAL_TYPE(GfScriptWatcher, gf_script_watcher, GF, SCRIPT_WATCHER, GObject)

GfScriptWatcher *gf_script_watcher_new(GfDocument *document, GfPlayback *playback);
/* Reads the script on another thread, and then makes it the document's. If an edit breaks a script, the
 * document keeps the last version that loaded. */
void gf_script_watcher_load(GfScriptWatcher *self, GfScriptName name);
GfScriptTrouble gf_script_watcher_trouble(GfScriptWatcher *self);

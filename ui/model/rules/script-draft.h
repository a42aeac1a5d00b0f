/* The text of a script that has been edited in the window and not yet saved. Another program may change the
 * file meanwhile, so a draft knows which text it began from. */
#pragma once

#include <glib.h>

typedef struct {
    char *path;
    char *text;
    char *base; /* the checksum of that text */
} GfScriptDraft;

GfScriptDraft *gf_script_draft_copy(const GfScriptDraft *draft);
void gf_script_draft_free(GfScriptDraft *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfScriptDraft, gf_script_draft_free)

/* The file byte for byte, unless it is no text that a window can edit. Errors begin with the path. Free both.
 */
char *gf_script_text_read(const char *path, GError **error);
char *gf_script_text_checksum(const char *text);

/* Whether saving it would overwrite another program's change. */
gboolean gf_script_draft_is_stale(const GfScriptDraft *draft);

/* As one line without spaces, and back. The second gives NULL for anything else. Free both. */
char *gf_script_draft_format(const GfScriptDraft *draft);
GfScriptDraft *gf_script_draft_parse(const char *line);

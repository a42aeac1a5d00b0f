/* The scenario that a window has open, with its file and its history. Emits "changed" after any change. */
#pragma once

#include "core/scenario/scenario.h"
#include "ui/model/rules/script-draft.h"

#include <glib-object.h>

typedef enum {
    GF_SIDE_START,
    GF_SIDE_TARGET,
    GF_SIDE_COUNT,
} GfSide;

static inline gboolean gf_policy_is_too_hard(GfPolicy policy, const GfAlgorithm *algorithm)
{
    return gf_policy_scheduler(policy) < algorithm->scheduler;
}

#define GF_TYPE_DOCUMENT (gf_document_get_type())
G_DECLARE_FINAL_TYPE(GfDocument, gf_document, GF, DOCUMENT, GObject)

GfDocument *gf_document_new(void);

/* Starts afresh with a copy of `scenario`, and emits "replaced" before "changed". `path` may be NULL. */
void gf_document_replace(GfDocument *self, const GfScenario *scenario, const char *path,
                         gboolean is_modified);
/* A failure leaves the document as it was. */
gboolean gf_document_save(GfDocument *self, const char *path, GError **error);

/* The leg whose drawing is the target side. It is not saved, and undo goes back to the leg that was edited.
 */
guint gf_document_leg(GfDocument *self);
void gf_document_select_leg(GfDocument *self, guint leg);

/* These are valid until the next change. */
const GfScenario *gf_document_scenario(GfDocument *self);
GfPattern *gf_document_pattern(GfDocument *self, GfSide side);
const char *gf_document_path(GfDocument *self);
/* Whether it differs from what was last opened or saved, so undoing an edit makes it unmodified again. In a
 * document without a file, such as an example, trying another algorithm, scheduler or seed is no work to be
 * saved. A rule table and the draft of a script are. */
gboolean gf_document_is_modified(GfDocument *self);
/* The title, or else the file's name, on one line. Free it. */
char *gf_document_name(GfDocument *self);
/* The same to suggest for a new file, without an extension. Free it. */
char *gf_document_file_stem(GfDocument *self);
char *gf_name_for(const char *title, const char *path);

/* Each is one undo step. A written schedule names the start's robots, so it goes with any edit of the start
 * or the first target, and comes back on undo. A leg with spares keeps its count as far as they reach, and
 * the last leg of a loop stays the start. A target takes no lights. */
void gf_document_set_pattern(GfDocument *self, GfSide side, GfPattern *pattern);
void gf_document_set_patterns(GfDocument *self, GfPattern *start, GfPattern *drawing);
/* Also selects the leg `selected`. */
void gf_document_set_legs(GfDocument *self, GfPattern *start, const GArray *legs, guint selected);
/* These two drop a written schedule too. `room` is within the limits, and 0 × 0 for none. */
void gf_document_set_setting(GfDocument *self, GfPoint room, GfPattern *walls);
void gf_document_set_walls(GfDocument *self, GfPattern *walls);
void gf_document_set_schedule(GfDocument *self, GfSchedule *schedule);
/* Takes the start, the room, the walls and the schedule of a failure of the first leg, in one step. */
void gf_document_set_replay(GfDocument *self, const GfScenario *failure);

/* Makes an algorithm of it, and drops a written schedule. */
void gf_document_set_table(GfDocument *self, const GfRuleTable *table);
/* The algorithm, if that is a rule table, or else the last that was one. May be NULL. */
const GfAlgorithm *gf_document_table(GfDocument *self);

gboolean gf_document_can_undo(GfDocument *self);
gboolean gf_document_can_redo(GfDocument *self);
void gf_document_undo(GfDocument *self);
void gf_document_redo(GfDocument *self);

/* Settings are not part of the history, unless a rule table comes or goes. */
void gf_document_set_run(GfDocument *self, const GfAlgorithm *algorithm, GfPolicy policy, guint64 seed);
/* The user's choice. A policy that is harder than the algorithm is meant for gives way to the algorithm's. */
void gf_document_choose_algorithm(GfDocument *self, const GfAlgorithm *algorithm);
/* The document's script, read again. A policy that the scenario names stays, and neither is unsaved work. */
void gf_document_reload_script(GfDocument *self, const GfAlgorithm *script);
/* For a script that cannot be loaded, until it is mended. */
void gf_document_name_script(GfDocument *self, GfScriptName name);
void gf_document_set_texts(GfDocument *self, const char *title, const char *description);

/* NULL if no script has unsaved text. A draft stays when the algorithm changes, and its history is the text
 * view's. The second copies it. */
const GfScriptDraft *gf_document_draft(GfDocument *self);
void gf_document_set_draft(GfDocument *self, const GfScriptDraft *draft);

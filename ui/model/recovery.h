/* Copies of unsaved work, for the next launch after a crash or a kill. Each window keeps one, and holds a
 * lock beside it for as long as it lives; a copy whose lock is free has lost its window. */
#pragma once

#include "ui/model/document.h"

typedef struct GfRecovery GfRecovery;

/* Keeps a copy in `folder` whenever the document is modified, a moment after each change. */
GfRecovery *gf_recovery_new(GfDocument *document, const char *folder);
/* Brings the copy up to date now. Returns FALSE if it could not be written. */
gboolean gf_recovery_flush(GfRecovery *recovery);
/* For an orderly end: removes the copy. */
void gf_recovery_free(GfRecovery *recovery);

typedef struct GfUnsavedCopy GfUnsavedCopy;

/* Locks and returns the latest copy whose process has ended, or returns NULL. A large one is slow to read. */
GfUnsavedCopy *gf_unsaved_copy_claim(const char *folder);
/* One of these two is NULL. The error says why the copy cannot be read. */
const GfScenario *gf_unsaved_copy_scenario(const GfUnsavedCopy *unsaved);
const GError *gf_unsaved_copy_error(const GfUnsavedCopy *unsaved);
/* The file that the work came from, or NULL. */
const char *gf_unsaved_copy_origin(const GfUnsavedCopy *unsaved);
/* The unsaved text of a script, or NULL. */
const GfScriptDraft *gf_unsaved_copy_draft(const GfUnsavedCopy *unsaved);
/* Leaves the copy for another time. */
void gf_unsaved_copy_free(GfUnsavedCopy *unsaved);
/* Deletes the copy, and frees the value. */
void gf_unsaved_copy_discard(GfUnsavedCopy *unsaved);

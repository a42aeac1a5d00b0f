/* Copies of unsaved work, for the next launch after a crash or a kill. Each window keeps one, and holds a
 * lock beside it for as long as it lives; a copy whose lock is free has lost its window. */
#pragma once

#include "ui/edit/document.h"

typedef struct GfRecovery GfRecovery;

/* Keeps a copy in `folder` whenever the document is modified, a moment after each change. */
GfRecovery *gf_recovery_new(GfDocument *document, const char *folder);
/* Brings the copy up to date now. Returns FALSE if it could not be written. */
gboolean gf_recovery_flush(GfRecovery *recovery);
/* For an orderly end: removes the copy. */
void gf_recovery_free(GfRecovery *recovery);

typedef struct GfOrphan GfOrphan;

/* Claims the latest copy that has lost its window, or returns NULL. */
GfOrphan *gf_orphan_claim(const char *folder);
const GfScenario *gf_orphan_scenario(const GfOrphan *orphan);
/* The file that the work came from, or NULL. */
const char *gf_orphan_origin(const GfOrphan *orphan);
/* Leaves the copy for another time. */
void gf_orphan_free(GfOrphan *orphan);
/* Deletes the copy, and frees the orphan. */
void gf_orphan_discard(GfOrphan *orphan);

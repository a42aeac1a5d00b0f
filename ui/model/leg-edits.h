/* Commands on a document's sequence. Each is one undo step, and acts on the selected leg. */
#pragma once

#include "ui/model/document.h"

gboolean gf_document_has_room_for_legs(GfDocument *document, guint more);

/* These put their legs after the selected one, and select the first of them. */
void gf_document_add_leg(GfDocument *document);
void gf_document_duplicate_leg(GfDocument *document);
/* An empty selected leg gives way to these. `start` is optional. */
void gf_document_insert_legs(GfDocument *document, GfPattern *start, const GArray *more);

/* The only leg is not deleted. */
void gf_document_delete_leg(GfDocument *document);
void gf_document_move_leg(GfDocument *document, guint to);
void gf_document_rename_leg(GfDocument *document, const char *title);

/* Takes on the start and the legs of a scenario that has as many. */
void gf_document_take_patterns(GfDocument *document, const GfScenario *scenario);

/* Adds the start as the last leg. */
gboolean gf_document_can_close_loop(GfDocument *document);
void gf_document_close_loop(GfDocument *document);

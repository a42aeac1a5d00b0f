/* Commands on a document's sequence. Each is one undo step, and acts on the selected leg. */
#pragma once

#include "core/base/monitor.h"
#include "core/base/random.h"
#include "core/scenario/scenario.h"
#include "ui/model/document.h"
#include "ui/model/sources.h"

gboolean gf_document_has_room_for_legs(GfDocument *document, guint more);

/* These put their legs after the selected one, and select the first of them. */
void gf_document_add_leg(GfDocument *document);
void gf_document_duplicate_leg(GfDocument *document);
/* An empty selected leg gives way to these. `start` is optional. */
void gf_document_insert_legs(GfDocument *document, GfPattern *start, const GArray *more);

/* The only leg is not deleted. */
void gf_document_delete_leg(GfDocument *document);
void gf_document_keep_first_leg(GfDocument *document);
void gf_document_move_leg(GfDocument *document, guint to);
void gf_document_rename_leg(GfDocument *document, const char *title);

/* Takes on the start and the legs of a scenario that has as many. */
void gf_document_take_patterns(GfDocument *document, const GfScenario *scenario);

/* Adds the start as the last leg. */
gboolean gf_document_can_close_loop(GfDocument *document);
void gf_document_close_loop(GfDocument *document);

/* ---- Giving all legs one count, and then the start ---- */

/* The count of the largest drawing. The last leg of a loop follows the start, and has no say. */
guint gf_legs_largest_drawing(const GfScenario *scenario);
/* A count at which all drawings can be redrawn well. */
guint gf_legs_count_for_redrawing(const GfScenario *scenario, const GfSources *sources);

/* A new scenario in which spares fill the legs up to `count`. With `sources`, the drawings are first redrawn
 * with that count, but for those with stacks. Returns NULL if one stays too large, or if the monitor cancels.
 * An empty start is scattered. */
GfScenario *gf_scenario_match_counts(const GfScenario *scenario, guint count, GfSources *sources,
                                     GfRandom *random, GfMonitor *monitor);

/* Whether a leg whose count is not the start's was made from a text or a picture. Redrawing is then a better
 * fix than spares. */
gboolean gf_legs_have_source(const GfScenario *scenario, const GfSources *sources);
/* As gf_scenario_match_counts, but it picks the count: the start's if that serves, and otherwise one at which
 * all legs can be redrawn well. Legs that have that count stay as they are. */
GfScenario *gf_scenario_redraw_wrong_legs(const GfScenario *scenario, GfSources *sources, GfRandom *random,
                                          GfMonitor *monitor);

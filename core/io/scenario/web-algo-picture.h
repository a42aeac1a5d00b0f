/* The start of a .web-algo file: rows of ".", "W" and the letters of lights, top row first. */
#pragma once

#include "core/rule-table/rule-table.h"
#include "core/scenario/scenario.h"

/* Reads `count` rows without spaces, of which the first is on `line` of the file. Gives the scenario its
 * start, room and walls, and the table any light that only the picture has. */
gboolean gf_web_algo_picture_read(char *const *rows, guint count, guint line, GfRuleTable *table,
                                  GfScenario *scenario, GString *notes, GError **error);

/* The points that the scenario's picture covers. */
GfBox gf_web_algo_picture_box(const GfScenario *scenario);
void gf_web_algo_picture_append(const GfScenario *scenario, GString *text);

/* Says whether the design can run and, if not, why, with a button that fixes it. */
#pragma once

#include "ui/model/diagnosis.h"
#include "ui/model/sources.h"

#include <gtk/gtk.h>

typedef enum {
    GF_FIX_NONE,
    GF_FIX_SCATTER,
    GF_FIX_MATCH_COUNT,
    GF_FIX_BREAK_SYMMETRY,
    GF_FIX_REMOVE_SCHEDULE,
    GF_FIX_ADD_SPARES,
    GF_FIX_REDRAW,
    GF_FIX_REMOVE_LEGS,
    GF_FIX_REMOVE_WALLS,
    GF_FIX_TURN_LIGHTS_OFF,
    GF_FIX_MOVE_ROBOTS,
    GF_FIX_RESIZE_ROOM,
} GfFix;

#define GF_TYPE_STATUS_LINE (gf_status_line_get_type())
G_DECLARE_FINAL_TYPE(GfStatusLine, gf_status_line, GF, STATUS_LINE, GtkBox)

/* Returns the fix that its button, the action "design.fix", now offers. Another button activates
 * "design.use-algorithm" where another algorithm would do better. */
GfFix gf_status_line_update(GfStatusLine *self, const GfDiagnosis *diagnosis, const GfSources *sources);
/* That other algorithm. */
const GfAlgorithm *gf_algorithm_to_offer(const GfScenario *scenario);

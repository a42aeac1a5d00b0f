/* Says whether the design can run and, if not, why, with a button that fixes it. */
#pragma once

#include "ui/edit/diagnosis.h"

#include <gtk/gtk.h>

typedef enum {
    GF_FIX_NONE,
    GF_FIX_SCATTER,
    GF_FIX_MATCH_COUNT,
    GF_FIX_BREAK_SYMMETRY,
    GF_FIX_REMOVE_SCHEDULE,
} GfFix;

#define GF_TYPE_STATUS_LINE (gf_status_line_get_type())
G_DECLARE_FINAL_TYPE(GfStatusLine, gf_status_line, GF, STATUS_LINE, GtkBox)

GfStatusLine *gf_status_line_new(void);
/* Returns the fix that its button, the action "design.fix", now offers. */
GfFix gf_status_line_show(GfStatusLine *self, const GfDiagnosis *diagnosis, const GfSchedule *schedule);
/* Shows a passing remark in place of the status, for a few seconds. */
void gf_status_line_remark(GfStatusLine *self, const char *text);

/* Checks the document's rule table on other threads after each change. Emits "changed" as results come. */
#pragma once

#include "core/rule-table/flaws.h"
#include "ui/model/document.h"

typedef enum {
    GF_TABLE_UNDECIDED, /* it is being checked, or cannot be */
    GF_TABLE_WORKS,
    GF_TABLE_FAILS,
} GfTableStanding;

/* Its parts are valid until the next change. */
typedef struct {
    GfTableStanding standing;
    const char *line;          /* translated; NULL until the first check begins */
    const char *covered;       /* optional: what exactly was checked */
    const GfScenario *failure; /* optional: replays the smallest failing start */
    const GfFlaw *flaws;       /* optional: by rule */
} GfTableFindings;

#define GF_TYPE_TABLE_CHECK (gf_table_check_get_type())
G_DECLARE_FINAL_TYPE(GfTableCheck, gf_table_check, GF, TABLE_CHECK, GObject)

GfTableCheck *gf_table_check_new(GfDocument *document);
/* Nothing is checked while nobody watches. */
void gf_table_check_set_watched(GfTableCheck *self, gboolean is_watched);
GfTableFindings gf_table_check_findings(GfTableCheck *self);

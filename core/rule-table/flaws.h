/* What is probably not meant in a table's rules, as far as the rules alone tell. */
#pragma once

#include "core/base/monitor.h"
#include "core/rule-table/rule-table.h"

typedef enum {
    GF_FLAW_NONE,
    GF_FLAW_HIDDEN,      /* an earlier rule matches wherever it does */
    GF_FLAW_AXES_CHOOSE, /* it can match in turns that give different steps */
    GF_FLAW_UNUSED,      /* only running the table finds this one */
} GfFlawKind;

typedef struct {
    GfFlawKind kind;
    guint hidden_by; /* that rule's number, from 1; 0 if it takes several */
} GfFlaw;

/* Returns a new array with an entry for each rule. The axes choose only in views that so many robots can
 * make, with walls or without. The optional monitor can cut it short. */
GfFlaw *gf_flaws_find(const GfRuleTable *table, guint robots, gboolean has_walls, GfMonitor *monitor);

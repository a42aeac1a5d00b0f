/* A table compiled for finding the rule of a view. Each rule in each orientation is a bit, in the order in
 * which they are tried. For each cell and each content there is a row of the bits that allow it, so a view's
 * rule is the first bit that all its rows have. */
#pragma once

#include "core/rule-table/rule-table.h"

typedef struct {
    guint cells, words;
    guint turn_count;
    guint8 turns[GF_SYMMETRY_COUNT]; /* the identity is the first */
    guint64 *bits;                   /* by word, cell and content */
} GfLookup;

GfLookup gf_lookup_new(const GfRuleTable *table);
void gf_lookup_clear(GfLookup *lookup);

/* `contents` are by cell. Returns the index of the first rule that matches, with the first turn of it that
 * does, or −1. */
int gf_lookup_find(const GfLookup *lookup, const guint8 *contents, GfSymmetry *turn);

/* One rule as papers draw it: the diamond as a small graph, an arrow for the step, and the new light beside
 * the arrow. Places count from the middle of the diamond, with y downward. */
#pragma once

#include "core/replay/explanation.h"
#include "core/rule-table/rule-table.h"
#include "ui/render/paint/glyph.h"

#define GF_MARK_RADIUS 12.0

typedef enum {
    GF_CARD_NOTHING,
    GF_CARD_CELL,
    GF_CARD_STEP, /* the edge between the middle and a neighbour */
    GF_CARD_LIGHT,
} GfCardPartKind;

typedef struct {
    GfCardPartKind kind;
    guint index; /* the cell, or the GfStep */
} GfCardPart;

typedef struct {
    const GfRuleTable *table;
    GfRule rule;
    gboolean is_compact;  /* its outer points close up, to save space on a screen */
    gboolean is_editable; /* it has a place for the new light even while there is none */
    GfCardPart pointed_at, cursor;
} GfCardScene;

/* The rule that a robot follows, laid on its surroundings as a picture with this turn has those. It has no
 * table if there is no such rule. */
GfCardScene gf_card_of(const GfExplanation *explanation, GfSymmetry turn);

/* Of the square that it fills. */
double gf_card_side(const GfCardScene *card);
void gf_card_draw(cairo_t *cr, const GfTheme *theme, const GfCardScene *card, GfVector middle);
GfCardPart gf_card_pick(const GfCardScene *card, GfVector at);

void gf_mark_draw(cairo_t *cr, const GfTheme *theme, const GfRuleTable *table, char mark, GfVector at,
                  double radius);
/* Translated words: for a mark, such as "a wall" or "L or R", and a sentence for a whole rule. Free them. */
char *gf_mark_describe(const GfRuleTable *table, char mark);
char *gf_rule_describe(const GfRuleTable *table, const GfRule *rule);

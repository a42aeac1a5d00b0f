/* A table's cards as a figure for a paper: numbered, in rows, and with a key to the marks below. */
#pragma once

#include "ui/render/scenes/rule-card.h"

typedef struct {
    const GfRuleTable *table;
    guint columns, rows; /* on each page */
    guint pages;
    GfVector size; /* of a page */
} GfCardSheet;

/* The table must have a rule. Without `has_pages`, the one page is as high as it needs. */
GfCardSheet gf_card_sheet_plan(const GfRuleTable *table, gboolean has_pages);
void gf_card_sheet_draw(const GfCardSheet *sheet, guint page, const GfTheme *theme, cairo_t *cr);

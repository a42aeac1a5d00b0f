/* The cards of a rule table in rows, for a scrolled window. It is one stop for the Tab key, and card-input.h
 * edits it. */
#pragma once

#include "ui/model/rules/table-check.h"
#include "ui/model/rules/table-editor.h"
#include "ui/render/scenes/rule-card.h"

#include <gtk/gtk.h>

#define GF_TYPE_CARD_LIST (gf_card_list_get_type())
G_DECLARE_FINAL_TYPE(GfCardList, gf_card_list, GF, CARD_LIST, GtkWidget)

/* Call once. `scrolling` is the vertical adjustment of its scrolled window. */
void gf_card_list_set_up(GfCardList *self, GfTableEditor *editor, GfTableCheck *check,
                         GtkAdjustment *scrolling);

#define GF_NO_CARD G_MAXUINT

typedef struct {
    guint card;
    GfCardPart part;
} GfCardPlace;

GfCardPlace gf_card_list_pick(GfCardList *self, double x, double y);
void gf_card_list_point_at(GfCardList *self, GfCardPlace place);
/* Marks the card whose place a dragged one would take. */
void gf_card_list_mark_drop(GfCardList *self, guint card);
/* Of the current card, for the keyboard. */
void gf_card_list_set_cursor(GfCardList *self, GfCardPart cursor);

/* Both give translated words to be freed, or NULL. The first tells what a click would do where the pointer
 * is, and the signal "pointed" says when that place changes. The second spells out the foot of a card. */
char *gf_card_list_advise(GfCardList *self);
char *gf_card_list_explain_footer(GfCardList *self, double x, double y);

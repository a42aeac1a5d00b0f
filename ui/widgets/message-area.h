/* Messages that float over a canvas, one at a time. Add it to the canvas's GtkOverlay. Clicks pass through
 * all but its buttons. Emits "dismissed" with the kind. */
#pragma once

#include "core/decide/look.h"

#include <gtk/gtk.h>

/* It keeps one message of each kind, and shows the first in this order. The others wait their turn. */
typedef enum {
    GF_MESSAGE_REMARK,   /* on what has just happened */
    GF_MESSAGE_PROGRESS, /* its button stops the work */
    GF_MESSAGE_ERROR,    /* it stays until its cause is gone */
    GF_MESSAGE_HINT,     /* on what to do next */
    GF_MESSAGE_STORY,
    GF_MESSAGE_NOTE, /* these three can be dismissed */
    GF_MESSAGE_SCHEDULE,
    GF_MESSAGE_WELCOME,
    GF_MESSAGE_TIP,
    GF_MESSAGE_KIND_COUNT,
} GfMessageKind;

/* All but the text is optional. */
typedef struct {
    const char *text;
    const char *button, *action;
    const char *quote, *detail; /* smaller lines; the quote is of a script */
    GfLookError *failure;       /* the view on which a decision failed is shown */
    guint seconds;              /* after which it goes */
    GtkAlign side;              /* if it is not to be in the middle */
} GfMessage;

#define GF_TYPE_MESSAGE_AREA (gf_message_area_get_type())
G_DECLARE_FINAL_TYPE(GfMessageArea, gf_message_area, GF, MESSAGE_AREA, GtkBox)

/* Takes the place of the one of its kind, and without a text only removes that. One that was dismissed stays
 * so until its text changes. */
void gf_message_area_post(GfMessageArea *self, GfMessageKind kind, GfMessage message);

static inline void gf_message_area_withdraw(GfMessageArea *self, GfMessageKind kind)
{
    gf_message_area_post(self, kind, (GfMessage){0});
}

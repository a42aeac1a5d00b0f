/* A view of the unbounded grid that pans and zooms. What is on the grid is up to its owner. Emits "clicked"
 * with x, y and the button for a right click, and for a left one that could have panned but did not move.
 * Emits "painted" with the GfPainter, for drawing on top. */
#pragma once

#include "ui/show/show.h"

#include <gtk/gtk.h>

#define GF_TYPE_CANVAS (gf_canvas_get_type())
G_DECLARE_FINAL_TYPE(GfCanvas, gf_canvas, GF, CANVAS, GtkWidget)

typedef void (*GfPaintFunc)(gpointer owner, const GfPainter *painter);

/* Call once, before the canvas is shown. Framing never zooms in past `largest_scale`. */
void gf_canvas_set_painter(GfCanvas *self, GfPaintFunc paint, gpointer owner, double largest_scale);

const GfCamera *gf_canvas_camera(GfCanvas *self);
void gf_canvas_set_turn(GfCanvas *self, GfSymmetry turn);
/* The middle button always pans, and so does Ctrl with an arrow unless the owner takes those keys. */
void gf_canvas_set_primary_button_pans(GfCanvas *self, gboolean pans);

/* Keeps these bounds in view, through resizes too, until the user pans or zooms. */
void gf_canvas_frame(GfCanvas *self, GfBounds world);
/* The same with a turn and a squeeze. */
void gf_canvas_follow(GfCanvas *self, const GfFraming *framing);
/* Also the read-only property "is-framing". */
gboolean gf_canvas_is_framing(GfCanvas *self);
/* About the middle, by one notch in (1) or out (−1). */
void gf_canvas_zoom(GfCanvas *self, int direction);
/* Pans as little as will bring the point into view. */
void gf_canvas_reveal(GfCanvas *self, GfPoint point);

/* Tells screen readers what the picture says. */
void gf_canvas_describe(GfCanvas *self, const char *description);
void gf_canvas_describe_show(GfCanvas *self, const GfShow *show, gboolean is_playing);

/* Zero for any other key. */
static inline GfPoint gf_arrow_of(guint key)
{
    return (GfPoint){(key == GDK_KEY_Right) - (key == GDK_KEY_Left),
                     (key == GDK_KEY_Up) - (key == GDK_KEY_Down)};
}

/* The theme that goes with the widget's colours. */
const GfTheme *gf_theme_for(GtkWidget *widget);

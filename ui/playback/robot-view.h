/* A widget that shows a playback: the Run page or the presentation. A playback has one such view at a time.
 * The view's frame clock makes time pass, and dialogs open over it. */
#pragma once

#include "ui/model/playback.h"
#include "ui/slides/slide.h"
#include "ui/widgets/canvas.h"

/* Returns the view's canvas, and the part of it in which a single run is drawn. */
typedef GtkWidget *(*GfLocateFunc)(gpointer view, GfRunView *where);

/* Lets the widget be a view. */
void gf_robot_view_init(gpointer view, GfLocateFunc locate);
/* What the preferences make of a canvas that fills a slide. */
GfSlide gf_robot_view_slide(GfCanvas *canvas);
/* Asks the playback's view, which it must have. */
GtkWidget *gf_robot_view_locate(GfPlayback *playback, GfRunView *where);

/* NULL for none. A view must unset itself before it goes away. */
void gf_robot_view_set(GfPlayback *playback, GtkWidget *view);
GtkWidget *gf_robot_view_of(GfPlayback *playback);

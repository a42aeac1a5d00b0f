/* Teaching by showing, on the canvas of a paused run: robots without a rule are ringed, and dragging a robot
 * makes its rule. */
#pragma once

#include "ui/model/rules/table-editor.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/message-area.h"

/* It works while `panel` is on show, and ends with that. */
void gf_teaching_attach(GtkWidget *panel, GfTableEditor *editor, GfCanvas *canvas, GfMessageArea *messages);
/* For the selected robot, if it can be taught now. The step is as the picture shows it. */
gboolean gf_teaching_teach_selected(GtkWidget *panel, GfStep shown_step);

/* Turns the mouse and the keys on one canvas into the editor's cursor, presses and releases. */
#pragma once

#include "ui/model/editor.h"
#include "ui/widgets/canvas.h"

typedef struct GfDrawingInput GfDrawingInput;

/* The canvas owns the result. `changed` is called with `owner` when the cursor appears or disappears. */
GfDrawingInput *gf_drawing_input_attach(GfCanvas *canvas, GfEditor *editor, GfSide side, GFunc changed,
                                        gpointer owner);
/* Whether the pointer is over this canvas, or the keys are in use on it. */
gboolean gf_drawing_input_shows_cursor(const GfDrawingInput *input);

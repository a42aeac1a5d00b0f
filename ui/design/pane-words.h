/* What a pane says of its pattern. Each is translated, and for the caller to free. */
#pragma once

#include "ui/model/editor.h"

/* As in "5 robots on 3 points". */
char *gf_pane_describe_amount(GfEditor *editor, GfSide side);
/* A sentence on the point under the cursor. With the amount, it is all that one needs to draw without seeing
 * the canvas. */
char *gf_pane_describe_cursor(GfEditor *editor, GfSide side);

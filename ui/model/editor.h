/* The drawing tools. Mouse and keyboard both move a cursor over grid points, press and release. What is in
 * progress is shown but stays out of the document, which gets one undo step when it is done.
 * Emits "changed" when anything that it shows has changed, and "refused" when an edit would pass the limits.
 */
#pragma once

#include "ui/model/document.h"
#include "ui/model/sources.h"

typedef enum {
    GF_TOOL_PENCIL, /* a drag draws; a click on a robot removes it */
    GF_TOOL_ERASER,
    GF_TOOL_LINE,
    GF_TOOL_RECTANGLE,
    GF_TOOL_ELLIPSE,
    GF_TOOL_SELECT, /* a drag from inside the selection moves it */
    GF_TOOL_PAN,    /* left to the canvas */
    GF_TOOL_COUNT,
} GfTool;

#define GF_TYPE_EDITOR (gf_editor_get_type())
G_DECLARE_FINAL_TYPE(GfEditor, gf_editor, GF, EDITOR, GObject)

GfEditor *gf_editor_new(GfDocument *document);
GfDocument *gf_editor_document(GfEditor *self);
/* They belong to the editor. */
GfSources *gf_editor_sources(GfEditor *self);

GfTool gf_editor_tool(GfEditor *self);
void gf_editor_set_tool(GfEditor *self, GfTool tool);
void gf_editor_set_filled(GfEditor *self, gboolean is_filled);

/* The side that commands act on. Changing it ends the selection; a stamp comes along. */
GfSide gf_editor_side(GfEditor *self);
void gf_editor_set_side(GfEditor *self, GfSide side);

GfPoint gf_editor_cursor(GfEditor *self);
void gf_editor_move_cursor(GfEditor *self, GfPoint point);
/* `erases` turns any drawing tool into its opposite. */
void gf_editor_press(GfEditor *self, gboolean erases);
void gf_editor_release(GfEditor *self);
gboolean gf_editor_is_pressed(GfEditor *self);
/* Drops what is in progress, the stamp and the selection. */
void gf_editor_cancel(GfEditor *self);

/* A stamp follows the cursor until a press places it, and is then selected. NULL takes it away. */
void gf_editor_set_stamp(GfEditor *self, GfPattern *stamp);
gboolean gf_editor_has_stamp(GfEditor *self);

void gf_editor_select_all(GfEditor *self);
void gf_editor_nudge_selection(GfEditor *self, GfPoint offset);
/* These three act on the selection, or on the whole side if there is none. Turning takes a stamp first. */
GfPattern *gf_editor_subject(GfEditor *self);
void gf_editor_delete(GfEditor *self);
void gf_editor_turn(GfEditor *self, GfSymmetry symmetry);

/* What to show, valid until the next change. The last two are NULL if the side has none. */
GfPattern *gf_editor_shown(GfEditor *self, GfSide side);
const GfPattern *gf_editor_highlighted(GfEditor *self, GfSide side);
const GfBox *gf_editor_selection(GfEditor *self, GfSide side);

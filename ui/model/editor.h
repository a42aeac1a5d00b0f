/* The drawing tools. Mouse and keyboard both move a cursor over grid points, press and release. What is in
 * progress is shown but stays out of the document, which gets one undo step when it is done.
 * Emits "changed" when anything that it shows has changed, "refused" when an edit would pass the limits, and
 * "remark" with a translated sentence when an edit does less than was asked. */
#pragma once

#include "ui/model/document.h"
#include "ui/model/sources.h"

typedef enum {
    GF_TOOL_PENCIL, /* a drag draws; a click removes a robot, even one of a stack */
    GF_TOOL_ERASER,
    GF_TOOL_LINE,
    GF_TOOL_RECTANGLE,
    GF_TOOL_ELLIPSE,
    GF_TOOL_SELECT, /* a drag from inside the selection moves it */
    GF_TOOL_PAN,    /* left to the canvas */
    GF_TOOL_STACK,  /* a click adds one robot to a point, whatever it has */
    GF_TOOL_COUNT,
} GfTool;

/* What the tools draw on the start. */
typedef struct {
    enum {
        GF_BRUSH_ROBOTS, /* those that are there keep their lights */
        GF_BRUSH_LIGHT,  /* robots with this first light, which those that are there get too */
        GF_BRUSH_WALLS,  /* selecting, the clipboard and files are about the walls as well */
    } kind;
    GfLight light;
} GfBrush;

#define GF_TYPE_EDITOR (gf_editor_get_type())
G_DECLARE_FINAL_TYPE(GfEditor, gf_editor, GF, EDITOR, GObject)

GfEditor *gf_editor_new(GfDocument *document);
GfDocument *gf_editor_document(GfEditor *self);
/* They belong to the editor. */
GfSources *gf_editor_sources(GfEditor *self);

GfTool gf_editor_tool(GfEditor *self);
void gf_editor_set_tool(GfEditor *self, GfTool tool);
void gf_editor_set_filled(GfEditor *self, gboolean is_filled);

/* It is back at robots whenever the algorithm cannot use it. */
GfBrush gf_editor_brush(GfEditor *self);
void gf_editor_set_brush(GfEditor *self, GfBrush brush);
gboolean gf_editor_is_on_walls(GfEditor *self);

/* The side that commands act on, which is the start if the algorithm has no target. Changing it ends the
 * selection; a stamp comes along. */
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

/* All of the side, or the walls. */
GfPattern *gf_editor_whole(GfEditor *self);
void gf_editor_replace_whole(GfEditor *self, GfPattern *pattern);
void gf_editor_copy_across(GfEditor *self);
void gf_editor_swap_sides(GfEditor *self);

/* What to show, valid until the next change. The last two are NULL if the side has none. */
GfPattern *gf_editor_shown(GfEditor *self, GfSide side);
GfPattern *gf_editor_shown_walls(GfEditor *self);
const GfPattern *gf_editor_highlighted(GfEditor *self, GfSide side);
const GfBox *gf_editor_selection(GfEditor *self, GfSide side);

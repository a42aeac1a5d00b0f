#include "ui/model/editor.h"

#include "ui/model/shapes.h"

typedef enum {
    GESTURE_NONE,
    GESTURE_FREEHAND,
    GESTURE_SHAPE,
    GESTURE_SELECT,
    GESTURE_MOVE,
} Gesture;

struct _GfEditor {
    GObject parent;
    GfDocument *document;
    GfSources *sources;
    GfTool tool;
    gboolean is_filled;
    GfSide side;
    GfPoint cursor;

    Gesture gesture;
    GfPoint anchor; /* where the press was */
    gboolean erases, has_dragged;
    GfPattern *preview; /* the side as it will be on release */
    gboolean is_committing;

    GfPattern *stamp;
    /* A selection remembers what lay under it, so moving on uncovers those robots again. */
    GfPattern *held, *beneath;
    GfBox selection;
};

G_DEFINE_FINAL_TYPE(GfEditor, gf_editor, G_TYPE_OBJECT)

static void announce(GfEditor *self)
{
    g_signal_emit_by_name(self, "changed");
}

static void drop_selection(GfEditor *self)
{
    gf_pattern_replace(&self->held, NULL);
    gf_pattern_replace(&self->beneath, NULL);
}

static void drop_work(GfEditor *self)
{
    self->gesture = GESTURE_NONE;
    gf_pattern_replace(&self->preview, NULL);
    drop_selection(self);
}

static void on_document_changed(GfEditor *self)
{
    if (!self->is_committing)
        drop_work(self);
    announce(self);
}

static void finalize(GObject *object)
{
    GfEditor *self = GF_EDITOR(object);
    drop_work(self);
    gf_pattern_replace(&self->stamp, NULL);
    gf_sources_free(self->sources);
    g_object_unref(self->document);
    G_OBJECT_CLASS(gf_editor_parent_class)->finalize(object);
}

static void gf_editor_class_init(GfEditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_signal_new("changed", GF_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("refused", GF_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_editor_init(GfEditor *self)
{
    self->side = GF_SIDE_TARGET;
    self->sources = gf_sources_new();
}

GfEditor *gf_editor_new(GfDocument *document)
{
    GfEditor *self = g_object_new(GF_TYPE_EDITOR, NULL);
    self->document = g_object_ref(document);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "replaced", G_CALLBACK(gf_editor_cancel), self, G_CONNECT_SWAPPED);
    return self;
}

static GfPattern *committed(GfEditor *self)
{
    return gf_document_pattern(self->document, self->side);
}

/* Previews `base` with `change` added or removed. `change` is NULL if it was too large to make. */
static gboolean propose(GfEditor *self, const GfPattern *base, const GfPattern *change, gboolean erases)
{
    g_autoptr(GfPattern) preview =
        change ? gf_pattern_combine(base, change, erases ? GF_ONLY_FIRST : GF_EITHER) : NULL;
    if (!preview || !gf_pattern_is_within_limits(preview)) {
        g_signal_emit_by_name(self, "refused");
        return FALSE;
    }
    gf_pattern_replace(&self->preview, g_steal_pointer(&preview));
    return TRUE;
}

static void commit(GfEditor *self)
{
    g_autoptr(GfPattern) preview = g_steal_pointer(&self->preview);
    self->gesture = GESTURE_NONE;
    self->is_committing = TRUE;
    if (preview)
        gf_document_set_pattern(self->document, self->side, preview);
    self->is_committing = FALSE;
    announce(self);
}

static void select_box(GfEditor *self, GfBox box)
{
    self->selection = box;
    gf_pattern_replace(&self->held, gf_pattern_crop(committed(self), box));
    gf_pattern_replace(&self->beneath, gf_pattern_combine(committed(self), self->held, GF_ONLY_FIRST));
}

/* Turns the selection, and puts the low corner of its box at `corner`. */
static void carry_selection(GfEditor *self, GfSymmetry symmetry, GfPoint corner)
{
    GfBox turned = gf_symmetry_apply_to_box(symmetry, self->selection);
    GfPoint shift = gf_point_subtract(corner, turned.low);
    GfPoint held_corner = gf_symmetry_apply_to_box(symmetry, gf_pattern_box(self->held)).low;
    g_autoptr(GfPattern) carried = gf_pattern_place(self->held, symmetry, gf_point_add(held_corner, shift));
    if (!propose(self, self->beneath, carried, FALSE))
        return;
    gf_pattern_replace(&self->held, g_steal_pointer(&carried));
    self->selection = (GfBox){corner, gf_point_add(turned.high, shift)};
}

static void centre_stamp(GfEditor *self, GfSymmetry symmetry)
{
    GfPoint span = gf_box_span(gf_symmetry_apply_to_box(symmetry, gf_pattern_box(self->stamp)));
    GfPoint corner = gf_point_subtract(self->cursor, (GfPoint){span.x / 2, span.y / 2});
    gf_pattern_replace(&self->stamp, gf_pattern_place(self->stamp, symmetry, corner));
}

static GfPattern *make_shape(GfEditor *self)
{
    GfBox box = gf_box_between(self->anchor, self->cursor);
    if (self->tool == GF_TOOL_LINE)
        return gf_shape_line(self->anchor, self->cursor);
    return self->tool == GF_TOOL_RECTANGLE ? gf_shape_rectangle(box, self->is_filled)
                                           : gf_shape_ellipse(box, self->is_filled);
}

static void continue_gesture(GfEditor *self, GfPoint from)
{
    g_autoptr(GfPattern) change = NULL;
    if (self->gesture == GESTURE_FREEHAND) {
        change = gf_shape_line(from, self->cursor);
        propose(self, gf_editor_shown(self, self->side), change, self->erases);
    } else if (self->gesture == GESTURE_SHAPE) {
        change = make_shape(self);
        propose(self, committed(self), change, self->erases);
    } else if (self->gesture == GESTURE_SELECT) {
        select_box(self, gf_box_between(self->anchor, self->cursor));
    } else if (self->gesture == GESTURE_MOVE) {
        carry_selection(self, GF_IDENTITY,
                        gf_point_add(self->selection.low, gf_point_subtract(self->cursor, from)));
    }
}

void gf_editor_move_cursor(GfEditor *self, GfPoint point)
{
    GfPoint from = self->cursor;
    self->cursor = (GfPoint){CLAMP(point.x, -GF_MAX_COORDINATE, GF_MAX_COORDINATE),
                             CLAMP(point.y, -GF_MAX_COORDINATE, GF_MAX_COORDINATE)};
    if (gf_point_equal(from, self->cursor))
        return;
    self->has_dragged = TRUE;
    if (self->stamp)
        centre_stamp(self, GF_IDENTITY);
    continue_gesture(self, from);
    announce(self);
}

static void place_stamp(GfEditor *self)
{
    if (!propose(self, committed(self), self->stamp, FALSE))
        return;
    self->selection = gf_pattern_box(self->stamp);
    gf_pattern_replace(&self->beneath, gf_pattern_ref(committed(self)));
    gf_pattern_replace(&self->held, g_steal_pointer(&self->stamp));
    commit(self);
}

static Gesture gesture_for_press(GfEditor *self)
{
    switch (self->tool) {
    case GF_TOOL_PENCIL:
    case GF_TOOL_ERASER:
        return GESTURE_FREEHAND;
    case GF_TOOL_SELECT:
        return self->held && gf_box_contains(self->selection, self->cursor) ? GESTURE_MOVE : GESTURE_SELECT;
    case GF_TOOL_PAN:
        return GESTURE_NONE;
    default:
        return GESTURE_SHAPE;
    }
}

void gf_editor_press(GfEditor *self, gboolean erases)
{
    if (gf_editor_is_pressed(self))
        return;
    if (self->stamp) {
        if (erases)
            gf_editor_set_stamp(self, NULL);
        else
            place_stamp(self);
        return;
    }
    self->gesture = gesture_for_press(self);
    self->anchor = self->cursor;
    self->erases = erases || self->tool == GF_TOOL_ERASER;
    self->has_dragged = FALSE;
    if (self->gesture != GESTURE_MOVE)
        drop_selection(self);
    continue_gesture(self, self->cursor);
    announce(self);
}

void gf_editor_release(GfEditor *self)
{
    if (!gf_editor_is_pressed(self))
        return;
    if (self->gesture == GESTURE_FREEHAND && !self->has_dragged &&
        gf_pattern_contains(committed(self), self->anchor)) {
        g_autoptr(GfPattern) clicked = gf_pattern_new(&self->anchor, 1);
        propose(self, committed(self), clicked, TRUE);
    }
    if (self->gesture == GESTURE_SELECT && gf_pattern_count(self->held) == 0)
        drop_selection(self);
    commit(self);
}

void gf_editor_cancel(GfEditor *self)
{
    drop_work(self);
    gf_editor_set_stamp(self, NULL);
}

void gf_editor_set_stamp(GfEditor *self, GfPattern *stamp)
{
    gf_pattern_replace(&self->stamp, stamp && gf_pattern_count(stamp) > 0 ? gf_pattern_ref(stamp) : NULL);
    if (self->stamp) {
        drop_work(self);
        centre_stamp(self, GF_IDENTITY);
    }
    announce(self);
}

void gf_editor_select_all(GfEditor *self)
{
    gf_editor_cancel(self);
    if (gf_pattern_count(committed(self)) > 0)
        select_box(self, gf_pattern_box(committed(self)));
    announce(self);
}

void gf_editor_nudge_selection(GfEditor *self, GfPoint offset)
{
    if (!self->held || gf_editor_is_pressed(self))
        return;
    carry_selection(self, GF_IDENTITY, gf_point_add(self->selection.low, offset));
    commit(self);
}

GfPattern *gf_editor_subject(GfEditor *self)
{
    return self->held ? self->held : committed(self);
}

void gf_editor_delete(GfEditor *self)
{
    g_autoptr(GfPattern) left = self->held ? gf_pattern_ref(self->beneath) : gf_pattern_new(NULL, 0);
    drop_work(self);
    self->preview = g_steal_pointer(&left);
    commit(self);
}

void gf_editor_turn(GfEditor *self, GfSymmetry symmetry)
{
    if (self->stamp) {
        centre_stamp(self, symmetry);
        announce(self);
        return;
    }
    if (gf_editor_is_pressed(self))
        return;
    gboolean had_selection = self->held != NULL;
    if (!had_selection)
        select_box(self, gf_pattern_box(committed(self)));
    /* Rounding toward zero makes the shifts of two quarter turns cancel, so the selection does not wander. */
    GfPoint span = gf_box_span(self->selection);
    int shift = symmetry & GF_SWAP_AXES ? (span.x - span.y) / 2 : 0;
    carry_selection(self, symmetry, gf_point_add(self->selection.low, (GfPoint){shift, -shift}));
    if (!had_selection)
        drop_selection(self);
    commit(self);
}

void gf_editor_set_tool(GfEditor *self, GfTool tool)
{
    gf_editor_release(self);
    self->tool = tool;
    gf_editor_set_stamp(self, NULL);
}

void gf_editor_set_filled(GfEditor *self, gboolean is_filled)
{
    self->is_filled = is_filled;
    continue_gesture(self, self->cursor);
    announce(self);
}

void gf_editor_set_side(GfEditor *self, GfSide side)
{
    if (side == self->side)
        return;
    gf_editor_release(self);
    drop_selection(self);
    self->side = side;
    announce(self);
}

GfDocument *gf_editor_document(GfEditor *self)
{
    return self->document;
}

GfSources *gf_editor_sources(GfEditor *self)
{
    return self->sources;
}

GfTool gf_editor_tool(GfEditor *self)
{
    return self->tool;
}

GfSide gf_editor_side(GfEditor *self)
{
    return self->side;
}

GfPoint gf_editor_cursor(GfEditor *self)
{
    return self->cursor;
}

gboolean gf_editor_is_pressed(GfEditor *self)
{
    return self->gesture != GESTURE_NONE;
}

gboolean gf_editor_has_stamp(GfEditor *self)
{
    return self->stamp != NULL;
}

GfPattern *gf_editor_shown(GfEditor *self, GfSide side)
{
    return side == self->side && self->preview ? self->preview : gf_document_pattern(self->document, side);
}

const GfPattern *gf_editor_highlighted(GfEditor *self, GfSide side)
{
    if (side != self->side)
        return NULL;
    return self->stamp ? self->stamp : self->held;
}

const GfBox *gf_editor_selection(GfEditor *self, GfSide side)
{
    return side == self->side && self->held ? &self->selection : NULL;
}

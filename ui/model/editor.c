#include "ui/model/editor.h"

#include "ui/model/robot-edits.h"
#include "ui/model/shapes.h"

#include <glib/gi18n.h>

typedef enum {
    GESTURE_NONE,
    GESTURE_FREEHAND,
    GESTURE_SHAPE,
    GESTURE_STACK,
    GESTURE_SELECT,
    GESTURE_MOVE,
} Gesture;

struct _GfEditor {
    GObject parent;
    GfDocument *document;
    GfSources *sources;
    GfTool tool;
    GfBrush brush;
    gboolean is_filled;
    GfSide side;
    GfPoint cursor;

    Gesture gesture;
    GfPoint anchor; /* where the press was */
    gboolean erases, has_dragged;
    GfPattern *preview; /* the side, or the walls, as they will be on release */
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

static const GfAlgorithm *algorithm_of(GfEditor *self)
{
    return gf_document_scenario(self->document)->algorithm;
}

static void suit_algorithm(GfEditor *self)
{
    const GfAlgorithm *algorithm = algorithm_of(self);
    gboolean lacks_light = !gf_algorithm_has_lights(algorithm) || self->brush.light >= algorithm->light_count;
    if (!gf_algorithm_takes_any_setting(algorithm) || (self->brush.kind == GF_BRUSH_LIGHT && lacks_light))
        self->brush = (GfBrush){0};
    if (!gf_algorithm_has_target(algorithm))
        self->side = GF_SIDE_START;
}

static void on_document_replaced(GfEditor *self)
{
    self->brush = (GfBrush){0};
    suit_algorithm(self);
    gf_editor_cancel(self);
}

static void on_document_changed(GfEditor *self)
{
    if (!self->is_committing)
        drop_work(self);
    suit_algorithm(self);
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
    g_signal_new("remark", GF_TYPE_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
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
    g_signal_connect_object(document, "replaced", G_CALLBACK(on_document_replaced), self, G_CONNECT_SWAPPED);
    suit_algorithm(self);
    return self;
}

static GfPattern *committed(GfEditor *self)
{
    return gf_editor_is_on_walls(self) ? gf_document_scenario(self->document)->walls
                                       : gf_document_pattern(self->document, self->side);
}

static void store(GfEditor *self, GfPattern *pattern)
{
    if (gf_editor_is_on_walls(self))
        gf_document_set_walls(self->document, pattern);
    else
        gf_document_set_pattern(self->document, self->side, pattern);
}

static void remark(GfEditor *self, const char *text)
{
    g_signal_emit_by_name(self, "remark", text);
}

/* A new reference to as much of the pattern as a target, a start or the walls can hold. */
static GfPattern *admit(GfEditor *self, GfPattern *pattern, GfSide side, gboolean is_walls)
{
    if (is_walls && !gf_pattern_is_plain(pattern)) {
        remark(self, _("Walls have neither stacks nor lights, so those were left out."));
        return gf_pattern_plain(pattern);
    }
    if (side == GF_SIDE_TARGET && gf_pattern_is_lit(pattern)) {
        remark(self, _("A target has no lights, so those were left out."));
        return gf_pattern_unlit(pattern);
    }
    return gf_pattern_ref(pattern);
}

/* Takes the pattern, which is NULL if it was too large to make. */
static gboolean propose(GfEditor *self, GfPattern *proposed)
{
    g_autoptr(GfPattern) preview = proposed;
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
        store(self, preview);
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
    if (!propose(self, gf_robots_lay_over(self->beneath, carried)))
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

/* Whether the robots that are drawn get a light, and if so its name, which is NULL for off. */
static gboolean find_brush_light(GfEditor *self, const char **name)
{
    gboolean gives_light = self->side == GF_SIDE_START && self->brush.kind == GF_BRUSH_LIGHT;
    *name = gives_light && self->brush.light != GF_LIGHT_OFF
                ? gf_algorithm_light(algorithm_of(self), self->brush.light)->name
                : NULL;
    return gives_light;
}

/* `points` is NULL if they were too many to make, and then so is the result. */
static GfPattern *paint(GfEditor *self, const GfPattern *base, const GfPattern *points)
{
    const char *light = NULL;
    if (!points)
        return NULL;
    if (self->erases)
        return gf_robots_erase(base, points);
    return find_brush_light(self, &light) ? gf_robots_light(base, points, light)
                                          : gf_pattern_combine(base, points, GF_EITHER);
}

static void propose_stack(GfEditor *self)
{
    const char *light = NULL;
    find_brush_light(self, &light);
    if (self->erases) {
        propose(self, gf_robots_remove_one(committed(self), self->cursor));
    } else if (self->side == GF_SIDE_TARGET || gf_algorithm_takes_stacked_start(algorithm_of(self)) ||
               !gf_pattern_contains(committed(self), self->cursor)) {
        propose(self, gf_robots_add_one(committed(self), self->cursor, light));
    } else {
        /* Translators: %s is the name of an algorithm. */
        g_autofree char *text =
            g_strdup_printf(_("The robots of %s cannot start in a stack."), _(algorithm_of(self)->title));
        gf_pattern_replace(&self->preview, NULL);
        remark(self, text);
    }
}

static void continue_gesture(GfEditor *self, GfPoint from)
{
    g_autoptr(GfPattern) change = NULL;
    if (self->gesture == GESTURE_FREEHAND) {
        change = gf_shape_line(from, self->cursor);
        propose(self, paint(self, gf_editor_whole(self), change));
    } else if (self->gesture == GESTURE_SHAPE) {
        change = make_shape(self);
        propose(self, paint(self, committed(self), change));
    } else if (self->gesture == GESTURE_STACK) {
        propose_stack(self);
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
    gf_pattern_replace(&self->stamp, admit(self, self->stamp, self->side, gf_editor_is_on_walls(self)));
    if (!propose(self, gf_robots_lay_over(committed(self), self->stamp)))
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
    case GF_TOOL_STACK:
        return gf_editor_is_on_walls(self) ? GESTURE_FREEHAND : GESTURE_STACK;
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
    const char *light = NULL;
    if (self->gesture == GESTURE_FREEHAND && !self->has_dragged && !self->erases &&
        !find_brush_light(self, &light) && gf_pattern_contains(committed(self), self->anchor))
        propose(self, gf_robots_remove_one(committed(self), self->anchor));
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

void gf_editor_replace_whole(GfEditor *self, GfPattern *pattern)
{
    g_autoptr(GfPattern) admitted = admit(self, pattern, self->side, gf_editor_is_on_walls(self));
    gf_editor_cancel(self);
    store(self, admitted);
}

void gf_editor_copy_across(GfEditor *self)
{
    GfSide other = self->side == GF_SIDE_START ? GF_SIDE_TARGET : GF_SIDE_START;
    g_autoptr(GfPattern) pattern = admit(self, gf_document_pattern(self->document, self->side), other, FALSE);
    gf_document_set_pattern(self->document, other, pattern);
}

void gf_editor_swap_sides(GfEditor *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    g_autoptr(GfPattern) left = admit(self, scenario->initial, GF_SIDE_TARGET, FALSE);
    g_autoptr(GfPattern) right =
        gf_pattern_ref(gf_scenario_leg(scenario, gf_document_leg(self->document)).target);
    gf_document_set_patterns(self->document, right, left);
}

void gf_editor_set_brush(GfEditor *self, GfBrush brush)
{
    gf_editor_release(self);
    drop_selection(self);
    self->brush = brush;
    self->side = GF_SIDE_START;
    suit_algorithm(self);
    announce(self);
}

GfBrush gf_editor_brush(GfEditor *self)
{
    return self->brush;
}

gboolean gf_editor_is_on_walls(GfEditor *self)
{
    return self->side == GF_SIDE_START && self->brush.kind == GF_BRUSH_WALLS;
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
    if (side == self->side || !gf_algorithm_has_target(algorithm_of(self)))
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
    return side == self->side && !gf_editor_is_on_walls(self) ? gf_editor_whole(self)
                                                              : gf_document_pattern(self->document, side);
}

GfPattern *gf_editor_shown_walls(GfEditor *self)
{
    return gf_editor_is_on_walls(self) ? gf_editor_whole(self) : gf_document_scenario(self->document)->walls;
}

GfPattern *gf_editor_whole(GfEditor *self)
{
    return self->preview ? self->preview : committed(self);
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

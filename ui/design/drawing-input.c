#include "ui/design/drawing-input.h"

enum {
    LONG_STRIDE = 10,
};

struct GfDrawingInput {
    GfCanvas *canvas;
    GfEditor *editor;
    GfSide side;
    GFunc changed;
    gpointer owner;
    GfVector pointer;
    gboolean has_pointer, uses_keys;
    GfPoint left_by_keys; /* if the cursor is elsewhere, the pointer has taken it since */
    gboolean drags_by_mouse, drags_by_keys;
};

static void point_at(GfDrawingInput *input, GfVector at)
{
    gf_editor_move_cursor(input->editor, gf_camera_nearest_point(gf_canvas_camera(input->canvas), at));
}

static void on_motion(GfDrawingInput *input, double x, double y)
{
    /* GTK repeats the last motion after a layout. That must not move a cursor that the keyboard has placed.
     */
    if (input->has_pointer && x == input->pointer.x && y == input->pointer.y)
        return;
    gboolean was_shown = gf_drawing_input_shows_cursor(input);
    input->pointer = (GfVector){x, y};
    input->has_pointer = TRUE;
    input->uses_keys = FALSE;
    if (gf_editor_is_pressed(input->editor))
        return;
    /* Only a stamp follows the pointer to the other side. Commands stay with the side that was last used, so
     * the way to a toolbar button may cross the other canvas. */
    if (gf_editor_has_stamp(input->editor))
        gf_editor_set_side(input->editor, input->side);
    point_at(input, input->pointer);
    if (!was_shown)
        input->changed(input->owner, NULL);
}

/* GTK also reports "enter" for a still pointer when a popover or dialog closes. That must not move a stamp to
 * this canvas. */
static void on_enter(GfDrawingInput *input, double x, double y)
{
    if (gf_editor_has_stamp(input->editor)) {
        input->pointer = (GfVector){x, y};
        input->has_pointer = TRUE;
    }
    on_motion(input, x, y);
}

static void on_leave(GfDrawingInput *input)
{
    input->has_pointer = FALSE;
    input->changed(input->owner, NULL);
}

static void on_drag_begin(GtkGestureSingle *drag, double x, double y, GfDrawingInput *input)
{
    guint button = gtk_gesture_single_get_current_button(drag);
    if (button != GDK_BUTTON_PRIMARY && button != GDK_BUTTON_SECONDARY)
        return;
    input->drags_by_mouse = TRUE;
    gf_editor_set_side(input->editor, input->side);
    point_at(input, (GfVector){x, y});
    gf_editor_press(input->editor, button == GDK_BUTTON_SECONDARY);
}

/* GTK merges the motions between two frames into one event. Following those that it dropped keeps the bends
 * of a fast stroke. */
static void follow_history(GfDrawingInput *input, GdkEvent *event, GfVector latest)
{
    guint count = 0;
    GfVector on_surface = {0, 0};
    if (gdk_event_get_event_type(event) != GDK_MOTION_NOTIFY)
        return;
    gdk_event_get_position(event, &on_surface.x, &on_surface.y);
    g_autofree GdkTimeCoord *history = gdk_event_get_history(event, &count);
    for (guint i = 0; i < count; i++)
        if (history[i].flags & GDK_AXIS_FLAG_X && history[i].flags & GDK_AXIS_FLAG_Y)
            point_at(input, (GfVector){history[i].axes[GDK_AXIS_X] - on_surface.x + latest.x,
                                       history[i].axes[GDK_AXIS_Y] - on_surface.y + latest.y});
}

static void on_drag_update(GtkGestureDrag *drag, double across, double down, GfDrawingInput *input)
{
    GfVector at = {0, 0};
    GdkEvent *event = gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(drag));
    if (!event || !input->drags_by_mouse || !gf_editor_is_pressed(input->editor))
        return;
    gtk_gesture_drag_get_start_point(drag, &at.x, &at.y);
    at = (GfVector){at.x + across, at.y + down};
    if (gf_editor_tool(input->editor) <= GF_TOOL_ERASER)
        follow_history(input, event, at);
    point_at(input, at);
}

static void on_drag_end(GtkGestureDrag *drag, double across, double down, GfDrawingInput *input)
{
    on_drag_update(drag, across, down, input);
    if (input->drags_by_mouse)
        gf_editor_release(input->editor);
    input->drags_by_mouse = FALSE;
}

static void end_drag_by_keys(GfDrawingInput *input)
{
    if (input->drags_by_keys)
        gf_editor_release(input->editor);
    input->drags_by_keys = FALSE;
}

static void move_by_key(GfDrawingInput *input, GfPoint offset, GdkModifierType modifiers)
{
    if (modifiers & GDK_CONTROL_MASK)
        offset = (GfPoint){offset.x * LONG_STRIDE, offset.y * LONG_STRIDE};
    if (modifiers & GDK_ALT_MASK) {
        gf_editor_nudge_selection(input->editor, offset);
        return;
    }
    if (!(modifiers & GDK_SHIFT_MASK)) {
        end_drag_by_keys(input);
    } else if (!input->drags_by_keys && !gf_editor_has_stamp(input->editor)) {
        input->drags_by_keys = TRUE;
        gf_editor_press(input->editor, FALSE);
    }
    gf_editor_move_cursor(input->editor, gf_point_add(gf_editor_cursor(input->editor), offset));
}

static gboolean on_key_pressed(GfDrawingInput *input, guint key, guint code, GdkModifierType modifiers)
{
    GfPoint offset = gf_arrow_of(key);
    gboolean is_click = (key == GDK_KEY_space || key == GDK_KEY_Return) && !(modifiers & GDK_CONTROL_MASK);
    if (input->drags_by_mouse || (!is_click && offset.x == 0 && offset.y == 0))
        return GDK_EVENT_PROPAGATE;

    /* A stray Space must not change a point that the user cannot see, so the first one only shows the cursor.
     */
    gboolean sees_where = gf_drawing_input_shows_cursor(input) || gf_editor_has_stamp(input->editor);
    gf_editor_set_side(input->editor, input->side);
    if (!is_click) {
        move_by_key(input, offset, modifiers);
    } else if (sees_where) {
        gf_editor_press(input->editor, FALSE);
        gf_editor_release(input->editor);
    }
    input->uses_keys = TRUE;
    input->left_by_keys = gf_editor_cursor(input->editor);
    gf_canvas_reveal(input->canvas, gf_editor_cursor(input->editor));
    input->changed(input->owner, NULL);
    return GDK_EVENT_STOP;
}

static void on_key_released(GfDrawingInput *input, guint key)
{
    if (key == GDK_KEY_Shift_L || key == GDK_KEY_Shift_R)
        end_drag_by_keys(input);
}

static void on_focus_enter(GfDrawingInput *input)
{
    gf_editor_set_side(input->editor, input->side);
}

static void on_focus_leave(GfDrawingInput *input)
{
    end_drag_by_keys(input);
    input->uses_keys = FALSE;
    gtk_widget_queue_draw(GTK_WIDGET(input->canvas));
}

GfDrawingInput *gf_drawing_input_attach(GfCanvas *canvas, GfEditor *editor, GfSide side, GFunc changed,
                                        gpointer owner)
{
    GtkWidget *widget = GTK_WIDGET(canvas);
    GfDrawingInput *input = g_new(GfDrawingInput, 1);
    *input = (GfDrawingInput){canvas, editor, side, changed, owner};
    g_object_set_data_full(G_OBJECT(canvas), "drawing-input", input, g_free);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "enter", G_CALLBACK(on_enter), input);
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), input);
    gtk_widget_add_controller(widget, motion);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect(drag, "drag-begin", G_CALLBACK(on_drag_begin), input);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_drag_update), input);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_drag_end), input);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key_pressed), input);
    g_signal_connect_swapped(keys, "key-released", G_CALLBACK(on_key_released), input);
    gtk_widget_add_controller(widget, keys);

    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "enter", G_CALLBACK(on_focus_enter), input);
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(on_focus_leave), input);
    gtk_widget_add_controller(widget, focus);
    return input;
}

gboolean gf_drawing_input_shows_cursor(const GfDrawingInput *input)
{
    return input->has_pointer ||
           (input->uses_keys && gf_point_equal(input->left_by_keys, gf_editor_cursor(input->editor)));
}

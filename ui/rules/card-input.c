#include "ui/rules/card-input.h"

#include "ui/model/rules/table-edits.h"
#include "ui/widgets/canvas.h"

/* Pointer travel, in pixels, after which a press drags its card. */
#define DRAG_SLACK 12.0

typedef struct {
    GfCardList *list;
    GfTableEditor *editor;
    GfCardPlace pressed;
    GfVector pressed_at;
    gboolean is_dragging;
    GfPoint cursor; /* from the middle of the diamond */
} Input;

/* `direction` is 1 or −1. */
static void change_part(Input *input, GfCardPart part, int direction)
{
    const GfRuleTable *table = gf_table_editor_table(input->editor);
    GfRule rule = *gf_table_editor_rule(input->editor);
    if (part.kind == GF_CARD_CELL)
        gf_rule_cycle_mark(table, &rule, part.index, direction);
    else if (part.kind == GF_CARD_STEP)
        rule.step = rule.step == part.index ? GF_STAY : part.index;
    else if (part.kind == GF_CARD_LIGHT)
        gf_rule_cycle_light(table, &rule, direction);
    if (part.kind != GF_CARD_NOTHING)
        gf_table_editor_replace(input->editor, rule);
}

/* ---- Mouse ---- */

static void on_press(Input *input, double x, double y)
{
    input->pressed = gf_card_list_pick(input->list, x, y);
    input->pressed_at = (GfVector){x, y};
    input->is_dragging = FALSE;
    gtk_widget_grab_focus(GTK_WIDGET(input->list));
    gf_card_list_set_cursor(input->list, (GfCardPart){GF_CARD_NOTHING});
    if (input->pressed.part.kind == GF_CARD_CELL)
        input->cursor =
            gf_diamond_offset(gf_table_editor_table(input->editor)->sight, input->pressed.part.index);
}

static GfCardPlace pick_after(const Input *input, double across, double down)
{
    return gf_card_list_pick(input->list, input->pressed_at.x + across, input->pressed_at.y + down);
}

static void on_drag(Input *input, double across, double down)
{
    input->is_dragging |= input->pressed.card != GF_NO_CARD && hypot(across, down) > DRAG_SLACK;
    if (input->is_dragging)
        gf_card_list_mark_drop(input->list, pick_after(input, across, down).card);
}

/* A key may have changed the table since the press, so what is under the pointer is picked again. */
static void on_release(Input *input, double across, double down, GtkGestureSingle *gesture)
{
    GfCardPlace from = pick_after(input, 0, 0);
    GfCardPlace to = pick_after(input, across, down);
    gf_card_list_mark_drop(input->list, GF_NO_CARD);
    if (from.card == GF_NO_CARD)
        return;
    gf_table_editor_select(input->editor, from.card);
    if (!input->is_dragging)
        change_part(input, from.part,
                    gtk_gesture_single_get_current_button(gesture) == GDK_BUTTON_SECONDARY ? -1 : 1);
    else if (to.card != GF_NO_CARD && to.card != from.card)
        gf_table_editor_move(input->editor, to.card);
}

static void on_motion(Input *input, double x, double y)
{
    gf_card_list_point_at(input->list, gf_card_list_pick(input->list, x, y));
}

static void on_leave(Input *input)
{
    gf_card_list_point_at(input->list, (GfCardPlace){GF_NO_CARD});
}

/* Only the words at a card's foot have a tooltip, as one that opened further up would cover its points. */
static gboolean on_query_tooltip(Input *input, int x, int y, gboolean is_by_keyboard, GtkTooltip *tooltip)
{
    g_autofree char *text = is_by_keyboard ? NULL : gf_card_list_explain_footer(input->list, x, y);
    gtk_tooltip_set_text(tooltip, text);
    return text != NULL;
}

/* ---- Keys ---- */

static GfCardPart move_cursor(Input *input, GfPoint by)
{
    guint sight = gf_table_editor_table(input->editor)->sight;
    if (gf_diamond_cell(sight, gf_point_add(input->cursor, by)) >= 0)
        input->cursor = gf_point_add(input->cursor, by);
    else if (gf_diamond_cell(sight, input->cursor) < 0)
        input->cursor = (GfPoint){0, 0};
    GfCardPart cursor = {GF_CARD_CELL, (guint)gf_diamond_cell(sight, input->cursor)};
    gf_card_list_set_cursor(input->list, cursor);
    return cursor;
}

static void type_mark(Input *input, char mark)
{
    GfRule rule = *gf_table_editor_rule(input->editor);
    guint cell = move_cursor(input, (GfPoint){0, 0}).index;
    rule.marks[cell] = mark;
    if (gf_rule_takes_mark(gf_table_editor_table(input->editor), cell, mark))
        gf_table_editor_replace(input->editor, rule);
    else
        gtk_widget_error_bell(GTK_WIDGET(input->list));
}

static gboolean select_by_key(Input *input, guint key)
{
    guint index = gf_table_editor_index(input->editor);
    if (key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up)
        index = key == GDK_KEY_Page_Down ? index + 1 : MAX(index, 1) - 1;
    else if (key == GDK_KEY_Home || key == GDK_KEY_End)
        index = key == GDK_KEY_Home ? 0 : GF_MAX_RULES;
    else
        return FALSE;
    gf_table_editor_select(input->editor, index);
    return TRUE;
}

static gboolean on_key(Input *input, guint key, guint code, GdkModifierType modifiers)
{
    gboolean has_shift = (modifiers & GDK_SHIFT_MASK) != 0;
    GfPoint arrow = gf_arrow_of(key);
    GfStep step = arrow.x != 0 ? gf_step_toward_x(0, arrow.x) : gf_step_toward_y(0, arrow.y);
    gunichar typed = gdk_keyval_to_unicode(key);
    if (!gf_table_editor_rule(input->editor) || modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    if (step != GF_STAY && has_shift)
        change_part(input, (GfCardPart){GF_CARD_STEP, step}, 1);
    else if (step != GF_STAY)
        move_cursor(input, arrow);
    else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
        change_part(input, move_cursor(input, arrow), has_shift ? -1 : 1);
    else if (typed < 128 && (g_ascii_isalpha(typed) || typed == GF_MARK_ANY || typed == GF_MARK_EMPTY))
        type_mark(input, g_ascii_toupper((char)typed));
    else
        return !has_shift && select_by_key(input, key);
    return GDK_EVENT_STOP;
}

void gf_card_input_attach(GfCardList *list, GfTableEditor *editor)
{
    GtkWidget *widget = GTK_WIDGET(list);
    Input *input = g_memdup2(&(Input){list, editor}, sizeof(Input));
    g_object_set_data_full(G_OBJECT(list), "input", input, g_free);

    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_gesture_single_set_button(GTK_GESTURE_SINGLE(drag), 0);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_press), input);
    g_signal_connect_swapped(drag, "drag-update", G_CALLBACK(on_drag), input);
    g_signal_connect_swapped(drag, "drag-end", G_CALLBACK(on_release), input);
    gtk_widget_add_controller(widget, GTK_EVENT_CONTROLLER(drag));

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), input);
    g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), input);
    gtk_widget_add_controller(widget, motion);

    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), input);
    gtk_widget_add_controller(widget, keys);

    gtk_widget_set_has_tooltip(widget, TRUE);
    g_signal_connect_swapped(list, "query-tooltip", G_CALLBACK(on_query_tooltip), input);
}

#include "ui/design/design-page.h"

#include "core/base/error.h"
#include "core/base/words.h"
#include "ui/design/brush-menu.h"
#include "ui/design/import-export.h"
#include "ui/design/leg-actions.h"
#include "ui/design/pattern-pane.h"
#include "ui/design/status-line.h"
#include "ui/design/toolbar.h"
#include "ui/model/leg-edits.h"
#include "ui/model/repair.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define REMARK_SECONDS 4

struct _GfDesignPage {
    GtkBox parent;
    GfDocument *document;
    GfEditor *editor;
    GfDiagnosis diagnosis;
    GfFix fix;
    GfRandom random;

    GActionMap *actions;
    GfImportExport *transfer;
    GfToolbar *toolbar;
    GfPatternPane *panes[GF_SIDE_COUNT];
    GfStatusLine *status;
    GfMessageArea *messages;
    GtkWidget *pane_row;
};

G_DEFINE_FINAL_TYPE(GfDesignPage, gf_design_page, GTK_TYPE_BOX)

static const char *const tool_names[GF_TOOL_COUNT + 1] = {"pencil",  "eraser", "line", "rectangle",
                                                          "ellipse", "select", "pan",  "stack"};

static GfSide other_side(GfDesignPage *self)
{
    return gf_editor_side(self->editor) == GF_SIDE_START ? GF_SIDE_TARGET : GF_SIDE_START;
}

static GfPatternPane *current_pane(GfDesignPage *self)
{
    return self->panes[gf_editor_side(self->editor)];
}

static gboolean shows_target(GfDesignPage *self)
{
    return gtk_widget_get_visible(GTK_WIDGET(self->panes[GF_SIDE_TARGET]));
}

static void update_actions(GfDesignPage *self)
{
    gboolean has_subject = gf_pattern_count(gf_editor_subject(self->editor)) > 0;
    gboolean has_selection = gf_editor_selection(self->editor, gf_editor_side(self->editor)) != NULL;
    gf_enable_action(self->actions, "undo", gf_document_can_undo(self->document));
    gf_enable_action(self->actions, "redo", gf_document_can_redo(self->document));
    gf_enable_action(self->actions, "scatter",
                     gf_repair_count_to_scatter(self->diagnosis.drawn, self->diagnosis.target) > 0);
    gf_enable_action(self->actions, "fix", self->fix != GF_FIX_NONE);
    gf_enable_action(self->actions, "turn", has_subject || gf_editor_has_stamp(self->editor));
    gf_enable_action(self->actions, "cut", has_selection);
    gf_enable_action(self->actions, "delete", has_selection);
    const char *const need_points[] = {"copy", "clear", "select-all", "export"};
    for (gsize i = 0; i < G_N_ELEMENTS(need_points); i++)
        gf_enable_action(self->actions, need_points[i], has_subject);
    if (shows_target(self))
        gf_enable_action(self->actions, "copy-across", has_subject);
}

/* Over the canvas that it is about. */
static void give_tip(GfDesignPage *self)
{
    GfSide side = gf_pattern_pane_tip(self->panes[GF_SIDE_TARGET]) ? GF_SIDE_TARGET : GF_SIDE_START;
    GfMessage tip = {gf_pattern_pane_tip(self->panes[side])};
    if (shows_target(self))
        tip.side = side == GF_SIDE_START ? GTK_ALIGN_START : GTK_ALIGN_END;
    gf_message_area_post(self->messages, GF_MESSAGE_TIP, tip);
    gf_set_css_class(GTK_WIDGET(self), "sequence",
                     shows_target(self) && gf_scenario_is_sequence(self->diagnosis.drawn));
}

static void on_remark(GfDesignPage *self, const char *text)
{
    gf_message_area_post(self->messages, GF_MESSAGE_REMARK, (GfMessage){text, .seconds = REMARK_SECONDS});
}

static void on_refused(GfDesignPage *self)
{
    on_remark(self,
              gf_editor_is_on_walls(self->editor)
                  ? _("That would pass the limits: 100,000 wall points, and coordinates within ±1,000,000.")
                  : _("That would pass the limits: 100,000 robots, and coordinates within ±1,000,000."));
}

static void reveal_current(GfDesignPage *self)
{
    gf_pattern_pane_reveal(current_pane(self));
}

void gf_design_page_display_notes(GfDesignPage *self, const char *notes)
{
    g_autofree char *line = gf_notes_as_line(notes);
    gf_message_area_withdraw(self->messages, GF_MESSAGE_NOTE);
    if (*line)
        gf_message_area_post(self->messages, GF_MESSAGE_NOTE, (GfMessage){line});
}

static void on_pattern_arrived(gpointer owner, const char *notes)
{
    GfDesignPage *self = owner;
    gf_design_page_display_notes(self, notes);
    if (gf_editor_has_stamp(self->editor))
        reveal_current(self);
    else
        gf_pattern_pane_fit(current_pane(self));
    gtk_widget_grab_focus(GTK_WIDGET(gf_design_page_canvas(owner)));
}

static void on_still_reading(gpointer owner, const char *text)
{
    gf_message_area_post(GF_DESIGN_PAGE(owner)->messages, GF_MESSAGE_PROGRESS,
                         (GfMessage){text, _("Stop Reading"), "design.stop-reading"});
}

static void on_stop_reading(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_import_export_cancel(GF_DESIGN_PAGE(data)->transfer);
}

static void centre_cursor(GfDesignPage *self)
{
    const GfCamera *camera = gf_canvas_camera(gf_design_page_canvas(self));
    gf_editor_move_cursor(self->editor,
                          gf_camera_nearest_point(camera, (GfVector){camera->width / 2, camera->height / 2}));
}

/* Where the pointer last was may be anywhere; a stamp should appear where the user is looking. */
static void bring_cursor_into_view(GfDesignPage *self)
{
    GfVector cursor = gf_vector_of(gf_editor_cursor(self->editor));
    if (!gf_camera_shows(gf_canvas_camera(gf_design_page_canvas(self)), (GfBounds){cursor, cursor}))
        centre_cursor(self);
}

static void on_text_changed(GfDesignPage *self)
{
    centre_cursor(self);
    if (gf_editor_has_stamp(self->editor))
        reveal_current(self);
}

/* On an empty canvas there is nothing to line the text up with, so it is placed at once. */
static void on_text_accepted(GfDesignPage *self)
{
    if (gf_editor_has_stamp(self->editor) && gf_pattern_count(gf_editor_subject(self->editor)) == 0) {
        gf_editor_press(self->editor, FALSE);
        gf_editor_cancel(self->editor);
    }
    on_pattern_arrived(self, "");
    if (!gf_editor_has_stamp(self->editor))
        gf_pattern_pane_reveal(self->panes[other_side(self)]);
}

/* Takes the pattern. */
static void replace_start(GfDesignPage *self, GfPattern *start)
{
    g_return_if_fail(start != NULL);
    gf_document_set_pattern(self->document, GF_SIDE_START, start);
    gf_pattern_unref(start);
    gf_pattern_pane_reveal(self->panes[GF_SIDE_START]);
}

static void on_scatter(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_release(self->editor);
    replace_start(self,
                  gf_repair_scatter_start(self->diagnosis.drawn, self->diagnosis.target, &self->random));
    gf_pattern_pane_fit(self->panes[GF_SIDE_START]);
}

static void on_use_algorithm(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    const GfScenario *scenario = gf_document_scenario(self->document);
    gf_editor_release(self->editor);
    gf_document_choose_algorithm(self->document, gf_algorithm_to_offer(scenario));
    gtk_widget_grab_focus(GTK_WIDGET(gf_design_page_canvas(self)));
}

static void remove_walls(GfDesignPage *self)
{
    g_autoptr(GfPattern) none = gf_pattern_new(NULL, 0);
    gf_document_set_setting(self->document, (GfPoint){0, 0}, none);
}

static void on_fix(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_release(self->editor);
    GfDiagnosis *found = &self->diagnosis;
    if (self->fix == GF_FIX_SCATTER)
        on_scatter(action, parameter, self);
    else if (self->fix == GF_FIX_MATCH_COUNT)
        replace_start(self, gf_pattern_ref(gf_diagnosis_matched_start(found)));
    else if (self->fix == GF_FIX_BREAK_SYMMETRY)
        replace_start(self, gf_repair_break_symmetry(found->start));
    else if (self->fix == GF_FIX_REMOVE_SCHEDULE)
        gf_document_set_schedule(self->document, NULL);
    else if (self->fix == GF_FIX_ADD_SPARES)
        gtk_widget_activate_action(data, "legs.add-spares", NULL);
    else if (self->fix == GF_FIX_REDRAW)
        gtk_widget_activate_action(data, "legs.redraw-wrong", NULL);
    else if (self->fix == GF_FIX_REMOVE_LEGS)
        gf_document_keep_first_leg(self->document);
    else if (self->fix == GF_FIX_REMOVE_WALLS)
        remove_walls(self);
    else if (self->fix == GF_FIX_TURN_LIGHTS_OFF)
        replace_start(self, gf_repair_lights(found->drawn));
    else if (self->fix == GF_FIX_MOVE_ROBOTS)
        replace_start(self, gf_repair_settle(found->drawn));
    else if (self->fix == GF_FIX_RESIZE_ROOM)
        gtk_widget_activate_action(data, "brush.room", NULL);
}

static void on_tool(GSimpleAction *action, GVariant *name, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_set_tool(self->editor,
                       (GfTool)gf_names_find(tool_names, g_variant_get_string(name, NULL), "", NULL));
    g_simple_action_set_state(action, name);
}

static void on_filled(GSimpleAction *action, GVariant *state, gpointer data)
{
    gf_editor_set_filled(GF_DESIGN_PAGE(data)->editor, g_variant_get_boolean(state));
    g_simple_action_set_state(action, state);
}

static void on_text(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_toolbar_ask_for_text(GF_DESIGN_PAGE(data)->toolbar);
}

static void on_turn(GSimpleAction *action, GVariant *name, gpointer data)
{
    static const char *const names[] = {"left", "right", "across", "over", NULL};
    static const GfSymmetry turns[] = {GF_SWAP_AXES | GF_FLIP_X, GF_SWAP_AXES | GF_FLIP_Y, GF_FLIP_X,
                                       GF_FLIP_Y};
    GfDesignPage *self = data;
    gf_editor_turn(self->editor, turns[gf_names_find(names, g_variant_get_string(name, NULL), "", NULL)]);
    if (!gf_editor_highlighted(self->editor, gf_editor_side(self->editor)))
        reveal_current(self);
}

/* A pattern that fitted its canvas should not be lost from sight by going back or forth. */
static void on_history(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "undo"))
        gf_document_undo(self->document);
    else
        gf_document_redo(self->document);
    for (GfSide side = 0; side < GF_SIDE_COUNT; side++)
        if (gf_canvas_is_framing(gf_pattern_pane_canvas(self->panes[side])) &&
            (gf_pattern_count(gf_document_pattern(self->document, side)) > 0 ||
             (side == GF_SIDE_START && gf_document_scenario(self->document)->all_walls)))
            gf_pattern_pane_reveal(self->panes[side]);
}

static void on_copy(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_import_export_copy(GF_DESIGN_PAGE(data)->transfer);
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_editor_delete(GF_DESIGN_PAGE(data)->editor);
}

static void on_cut(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    on_copy(action, parameter, data);
    on_delete(action, parameter, data);
}

static void on_paste(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    bring_cursor_into_view(data);
    gf_import_export_paste(GF_DESIGN_PAGE(data)->transfer);
}

static void on_select_all(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_widget_activate_action(data, "design.tool", "s", tool_names[GF_TOOL_SELECT]);
    gf_editor_select_all(GF_DESIGN_PAGE(data)->editor);
}

static void on_cancel(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_editor_cancel(GF_DESIGN_PAGE(data)->editor);
}

static void on_clear(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    on_cancel(action, parameter, data);
    on_delete(action, parameter, data);
}

static void on_copy_across(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_copy_across(self->editor);
    gf_pattern_pane_fit(self->panes[other_side(self)]);
}

static void on_swap(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_swap_sides(self->editor);
    gf_design_page_fit(self);
}

static void on_other_side(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDesignPage *self = data;
    gf_editor_set_side(self->editor, other_side(self));
    gtk_widget_grab_focus(GTK_WIDGET(gf_design_page_canvas(self)));
    bring_cursor_into_view(self);
}

static void on_import(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_import_export_choose_import(GF_DESIGN_PAGE(data)->transfer);
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_import_export_choose_export(GF_DESIGN_PAGE(data)->transfer);
}

static const GActionEntry entries[] = {
    {"tool", NULL, "s", "'pencil'", on_tool},
    {"filled", NULL, NULL, "false", on_filled},
    {"text", on_text},
    {"turn", on_turn, "s"},
    {"undo", on_history},
    {"redo", on_history},
    {"cut", on_cut},
    {"copy", on_copy},
    {"paste", on_paste},
    {"delete", on_delete},
    {"select-all", on_select_all},
    {"cancel", on_cancel},
    {"clear", on_clear},
    {"scatter", on_scatter},
    {"fix", on_fix},
    {"use-algorithm", on_use_algorithm},
    {"import", on_import},
    {"stop-reading", on_stop_reading},
    {"export", on_export},
};

/* Without a target these are missing, which takes them out of the menus. */
static const GActionEntry entries_for_two_sides[] = {
    {"copy-across", on_copy_across},
    {"swap", on_swap},
    {"other-side", on_other_side},
};

/* The document keeps its target while that is hidden. */
static void follow_goal(GfDesignPage *self)
{
    gboolean has_target = gf_scenario_has_target(gf_document_scenario(self->document));
    if (has_target == shows_target(self))
        return;
    gtk_widget_set_visible(GTK_WIDGET(self->panes[GF_SIDE_TARGET]), has_target);
    if (has_target)
        g_action_map_add_action_entries(self->actions, entries_for_two_sides,
                                        G_N_ELEMENTS(entries_for_two_sides), self);
    for (gsize i = 0; !has_target && i < G_N_ELEMENTS(entries_for_two_sides); i++)
        g_action_map_remove_action(self->actions, entries_for_two_sides[i].name);
    gf_design_page_fit(self);
}

static void refresh(GfDesignPage *self)
{
    const GfScenario *before = self->diagnosis.saved;
    const GfScenario *scenario = gf_document_scenario(self->document);
    gboolean is_other_leg = before && (self->diagnosis.leg != gf_document_leg(self->document) ||
                                       gf_scenario_leg_count(before) != gf_scenario_leg_count(scenario));
    gf_diagnosis_update(&self->diagnosis, scenario, gf_document_leg(self->document),
                        gf_editor_shown(self->editor, GF_SIDE_START),
                        gf_editor_shown(self->editor, GF_SIDE_TARGET));
    follow_goal(self);
    if (is_other_leg)
        gf_pattern_pane_fit(self->panes[GF_SIDE_TARGET]);
    self->fix = gf_status_line_update(self->status, &self->diagnosis, gf_editor_sources(self->editor));
    for (GfSide side = 0; side < GF_SIDE_COUNT; side++)
        gf_pattern_pane_refresh(self->panes[side]);
    give_tip(self);
    update_actions(self);
}

static void dispose(GObject *object)
{
    /* Its children still talk to the editor while they are taken apart. */
    g_signal_handlers_disconnect_by_data(GF_DESIGN_PAGE(object)->editor, object);
    G_OBJECT_CLASS(gf_design_page_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    GfDesignPage *self = GF_DESIGN_PAGE(object);
    gf_diagnosis_clear(&self->diagnosis);
    g_object_unref(self->editor);
    G_OBJECT_CLASS(gf_design_page_parent_class)->finalize(object);
}

static void gf_design_page_class_init(GfDesignPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_TOOLBAR);
    g_type_ensure(GF_TYPE_STATUS_LINE);
    g_type_ensure(GF_TYPE_MESSAGE_AREA);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/design-page"));
    gtk_widget_class_bind_template_child(widget_class, GfDesignPage, toolbar);
    gtk_widget_class_bind_template_child(widget_class, GfDesignPage, pane_row);
    gtk_widget_class_bind_template_child(widget_class, GfDesignPage, messages);
    gtk_widget_class_bind_template_child(widget_class, GfDesignPage, status);
    gtk_widget_class_bind_template_callback(widget_class, on_text_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_text_accepted);
}

static void gf_design_page_init(GfDesignPage *self)
{
    gf_init_template(self);
    self->random.state = (guint64)g_get_real_time();
    self->actions = gf_add_actions(self, "design", entries, G_N_ELEMENTS(entries));
    g_action_map_add_action_entries(self->actions, entries_for_two_sides, G_N_ELEMENTS(entries_for_two_sides),
                                    self);
    gf_shortcuts_install(self, "design.");
}

static void on_replaced(GfDesignPage *self)
{
    gf_message_area_withdraw(self->messages, GF_MESSAGE_NOTE);
    gf_editor_set_side(self->editor, GF_SIDE_TARGET);
    gf_design_page_fit(self);
    centre_cursor(self);
}

void gf_design_page_set_document(GfDesignPage *self, GfDocument *document)
{
    self->document = document;
    self->editor = gf_editor_new(document);
    self->transfer = gf_import_export_attach(self, self->editor, on_pattern_arrived, on_still_reading);
    gf_toolbar_set_editor(self->toolbar, self->editor);
    for (GfSide side = 0; side < GF_SIDE_COUNT; side++) {
        self->panes[side] = gf_pattern_pane_new(self->editor, side, &self->diagnosis);
        gf_import_export_accept_drops(self->transfer,
                                      gf_append(self->pane_row, GTK_WIDGET(self->panes[side])), side);
    }
    gf_pattern_pane_add_control(self->panes[GF_SIDE_START], gf_brush_menu_new(self, self->editor));
    GfLegStrip *strip = gf_leg_strip_new(document);
    gf_append(self->panes[GF_SIDE_TARGET], GTK_WIDGET(strip));
    gf_leg_actions_insert(self, document, gf_editor_sources(self->editor), strip, self->messages);
    g_signal_connect_swapped(self->editor, "changed", G_CALLBACK(refresh), self);
    g_signal_connect_swapped(self->editor, "refused", G_CALLBACK(on_refused), self);
    g_signal_connect_swapped(self->editor, "remark", G_CALLBACK(on_remark), self);
    g_signal_connect_object(document, "replaced", G_CALLBACK(on_replaced), self, G_CONNECT_SWAPPED);
    refresh(self);
    gf_design_page_fit(self);
}

GfCanvas *gf_design_page_canvas(GfDesignPage *self)
{
    return gf_pattern_pane_canvas(current_pane(self));
}

GfMessageArea *gf_design_page_messages(GfDesignPage *self)
{
    return self->messages;
}

void gf_design_page_fit(GfDesignPage *self)
{
    for (GfSide side = 0; side < GF_SIDE_COUNT; side++)
        gf_pattern_pane_fit(self->panes[side]);
}

void gf_design_page_import(GfDesignPage *self, const char *path)
{
    gf_import_export_import(self->transfer, path);
}

void gf_design_page_choose_import(GfDesignPage *self, GfSide side)
{
    /* The main menu names the start, so the file is not meant for the walls. */
    if (gf_editor_brush(self->editor).kind == GF_BRUSH_WALLS)
        gf_editor_set_brush(self->editor, (GfBrush){0});
    gf_editor_set_side(self->editor, side);
    gtk_widget_grab_focus(GTK_WIDGET(gf_design_page_canvas(self)));
    gf_import_export_choose_import(self->transfer);
}

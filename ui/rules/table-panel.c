#include "ui/rules/table-panel.h"

#include "ui/model/rules/table-edits.h"
#include "ui/rules/card-input.h"
#include "ui/rules/table-export.h"
#include "ui/rules/table-settings.h"
#include "ui/rules/teaching.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    /* A pause in typing, after which the words go into the rule. */
    TYPING_PAUSE_MS = 500,
};

struct _GfTablePanel {
    GtkBox parent;
    GfDocument *document;
    GfTableEditor *editor;
    GfTableCheck *check;
    GActionMap *actions;
    GfCardList *cards;
    GtkWidget *task, *scroller, *empty, *hint, *why, *icon, *line, *replay;
    gboolean is_showing;
    guint typing_timer;
};

G_DEFINE_FINAL_TYPE(GfTablePanel, gf_table_panel, GTK_TYPE_BOX)

/* ---- The rule's reason ---- */

static void take_why(gpointer data)
{
    GfTablePanel *self = data;
    self->typing_timer = 0;
    if (!gf_table_editor_rule(self->editor))
        return;
    GfRule rule = *gf_table_editor_rule(self->editor);
    g_autofree char *typed = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->why)));
    rule.why = typed;
    gf_table_editor_replace(self->editor, rule);
}

static void finish_typing(GfTablePanel *self)
{
    if (self->typing_timer == 0)
        return;
    g_source_remove(self->typing_timer);
    take_why(self);
}

static void on_why_typed(GfTablePanel *self)
{
    g_clear_handle_id(&self->typing_timer, g_source_remove);
    if (!self->is_showing)
        self->typing_timer = g_timeout_add_once(TYPING_PAUSE_MS, take_why, self);
}

static void on_why_entered(GfTablePanel *self)
{
    finish_typing(self);
    gtk_widget_grab_focus(GTK_WIDGET(self->cards));
}

static void display_why(GfTablePanel *self, const GfRule *rule)
{
    const char *why = rule && rule->why ? rule->why : "";
    self->is_showing = TRUE;
    if (!g_str_equal(why, gtk_editable_get_text(GTK_EDITABLE(self->why))))
        gtk_editable_set_text(GTK_EDITABLE(self->why), why);
    self->is_showing = FALSE;
    gtk_widget_set_visible(self->why, rule != NULL);
}

/* ---- Display ---- */

static char *describe_sets(const GfRuleTable *table)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; table && i < G_N_ELEMENTS(table->sets); i++) {
        g_autofree char *words = table->sets[i] != 0 ? gf_mark_describe(table, (char)('A' + i)) : NULL;
        if (words)
            g_string_append_printf(text, "%s%c: %s", text->len > 0 ? "  ·  " : "", 'A' + i, words);
    }
    return g_string_free(text, FALSE);
}

/* The line keeps its room while it is empty, or the cards would move beneath the pointer. */
static void display_hint(GfTablePanel *self)
{
    g_autofree char *text = gf_card_list_advise(self->cards);
    if (!text)
        text = describe_sets(gf_table_editor_table(self->editor));
    gf_label_update(self->hint, text);
}

static void display_rules(GfTablePanel *self)
{
    static const char *const need_a_rule[] = {"delete", "move",         "light",
                                              "why",    "export-cards", "export-web-algo"};
    const GfRuleTable *table = gf_table_editor_table(self->editor);
    const GfRule *rule = gf_table_editor_rule(self->editor);
    gboolean has_room = table && table->rules->len < GF_MAX_RULES;
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_rule); i++)
        gf_enable_action(self->actions, need_a_rule[i], rule != NULL);
    gf_enable_action(self->actions, "add", has_room);
    gf_enable_action(self->actions, "duplicate", has_room && rule);
    gf_enable_action(self->actions, "settings", table != NULL);
    if (!rule && gtk_widget_has_focus(GTK_WIDGET(self->cards)))
        gf_focus_canvas(self);
    gtk_widget_set_visible(self->scroller, rule != NULL);
    gtk_widget_set_visible(self->empty, rule == NULL);
    display_hint(self);
    display_why(self, rule);
}

static void display_document(GfTablePanel *self)
{
    const char *description = gf_document_scenario(self->document)->description;
    gf_enable_action(self->actions, "undo", gf_document_can_undo(self->document));
    gf_enable_action(self->actions, "redo", gf_document_can_redo(self->document));
    gf_label_update(self->task, description);
    gtk_widget_set_visible(self->task, *description != '\0');
}

static void display_check(GfTablePanel *self)
{
    static const char *const icons[] = {[GF_TABLE_UNDECIDED] = "dialog-information-symbolic",
                                        [GF_TABLE_WORKS] = "object-select-symbolic",
                                        [GF_TABLE_FAILS] = "dialog-warning-symbolic"};
    GfTableFindings findings = gf_table_check_findings(self->check);
    gtk_image_set_from_icon_name(GTK_IMAGE(self->icon), icons[findings.standing]);
    gf_set_css_class(self->icon, "bad", findings.standing == GF_TABLE_FAILS);
    gf_set_css_class(gtk_widget_get_parent(self->line), "works", findings.standing == GF_TABLE_WORKS);
    gf_label_update(self->line, findings.line ? findings.line : "");
    gtk_widget_set_tooltip_text(self->line, findings.covered);
    gf_enable_action(self->actions, "replay", findings.failure != NULL);
    gtk_widget_set_visible(self->replay, findings.failure != NULL);
}

static void on_shown_or_hidden(GfTablePanel *self)
{
    finish_typing(self);
    gf_table_check_set_watched(self->check, gtk_widget_get_mapped(GTK_WIDGET(self)));
}

void gf_table_panel_show_rule(GfTablePanel *self, guint number)
{
    if (self->typing_timer == 0)
        gf_table_editor_select(self->editor, number - 1);
}

/* ---- Actions ---- */

/* The buttons leave the focus in the entry, whose words must not land in another rule. */
static GfTableEditor *editor_of(gpointer panel)
{
    finish_typing(panel);
    return GF_TABLE_PANEL(panel)->editor;
}

static void on_add(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfTableEditor *editor = editor_of(data);
    if (!gf_teaching_teach_selected(data, GF_STAY))
        gf_table_editor_add(editor, gf_rule_blank(gf_table_editor_table(editor)));
    gtk_widget_grab_focus(GTK_WIDGET(GF_TABLE_PANEL(data)->cards));
}

static void on_duplicate(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfTableEditor *editor = editor_of(data);
    gf_table_editor_add(editor, *gf_table_editor_rule(editor));
}

static void on_move(GSimpleAction *action, GVariant *direction, gpointer data)
{
    GfTableEditor *editor = editor_of(data);
    gf_table_editor_move(editor,
                         (guint)MAX((int)gf_table_editor_index(editor) + g_variant_get_int32(direction), 0));
}

static void on_delete(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_table_editor_delete(editor_of(data));
}

static void on_light(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfTableEditor *editor = editor_of(data);
    GfRule rule = *gf_table_editor_rule(editor);
    gf_rule_cycle_light(gf_table_editor_table(editor), &rule, 1);
    gf_table_editor_replace(editor, rule);
}

static void on_why(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_widget_grab_focus(GF_TABLE_PANEL(data)->why);
}

static void on_switch_focus(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GtkWidget *cards = GTK_WIDGET(GF_TABLE_PANEL(data)->cards);
    if (gtk_widget_has_focus(cards) || !gtk_widget_get_mapped(cards))
        gf_focus_canvas(data);
    else
        gtk_widget_grab_focus(cards);
}

static void on_teach(GSimpleAction *action, GVariant *step, gpointer data)
{
    finish_typing(data);
    gf_teaching_teach_selected(data, (GfStep)CLAMP(g_variant_get_int32(step), GF_STEP_RIGHT, GF_STEP_DOWN));
}

static void on_history(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfDocument *document = gf_table_editor_document(editor_of(data));
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "undo"))
        gf_document_undo(document);
    else
        gf_document_redo(document);
}

static void on_replay(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfTablePanel *self = data;
    const GfScenario *found = gf_table_check_findings(self->check).failure;
    g_autoptr(GfScenario) failure = found ? gf_scenario_copy(found) : NULL;
    if (failure)
        gf_table_editor_replay(editor_of(self), failure);
    gf_focus_canvas(self);
}

static void on_settings(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_table_settings_open(data, gf_table_editor_document(editor_of(data)));
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    finish_typing(data);
    gf_table_export_choose(data, g_str_equal(g_action_get_name(G_ACTION(action)), "export-cards"));
}

static const GActionEntry entries[] = {
    {"add", on_add},
    {"duplicate", on_duplicate},
    {"move", on_move, "i"},
    {"delete", on_delete},
    {"light", on_light},
    {"why", on_why},
    {"switch-focus", on_switch_focus},
    {"teach", on_teach, "i"},
    {"undo", on_history},
    {"redo", on_history},
    {"replay", on_replay},
    {"settings", on_settings},
    {"export-cards", on_export},
    {"export-web-algo", on_export},
};

static void dispose(GObject *object)
{
    GfTablePanel *self = GF_TABLE_PANEL(object);
    g_clear_handle_id(&self->typing_timer, g_source_remove);
    if (self->cards)
        g_signal_handlers_disconnect_by_data(self->cards, self);
    if (self->check) {
        g_signal_handlers_disconnect_by_func(self, on_shown_or_hidden, NULL);
        gf_table_check_set_watched(self->check, FALSE);
    }
    gtk_widget_dispose_template(GTK_WIDGET(self), GF_TYPE_TABLE_PANEL);
    G_OBJECT_CLASS(gf_table_panel_parent_class)->dispose(object);
    g_clear_object(&self->editor);
    g_clear_object(&self->check);
}

static void gf_table_panel_class_init(GfTablePanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CARD_LIST);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("rules/table-panel"));
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, cards);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, task);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, empty);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, hint);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, why);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, icon);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, line);
    gtk_widget_class_bind_template_child(widget_class, GfTablePanel, replay);
    gtk_widget_class_bind_template_callback(widget_class, on_why_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_why_entered);
}

static void gf_table_panel_init(GfTablePanel *self)
{
    gf_init_template(self);
    gf_accessible_name_parts(self->scroller, _("Cards"));
    self->actions = gf_add_actions(self, "rules", entries, G_N_ELEMENTS(entries));
    gf_shortcuts_install(self, "rules.");
    GtkEventController *focus = gtk_event_controller_focus_new();
    g_signal_connect_swapped(focus, "leave", G_CALLBACK(finish_typing), self);
    gtk_widget_add_controller(self->why, focus);
}

GfTablePanel *gf_table_panel_new(GfDocument *document, GfPlayback *playback, GfCanvas *canvas,
                                 GfMessageArea *messages)
{
    GfTablePanel *self = g_object_new(GF_TYPE_TABLE_PANEL, NULL);
    self->document = document;
    self->editor = gf_table_editor_new(document, playback);
    self->check = gf_table_check_new(document);
    gf_card_list_set_up(self->cards, self->editor, self->check,
                        gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)));
    gf_card_input_attach(self->cards, self->editor);
    gf_teaching_attach(GTK_WIDGET(self), self->editor, canvas, messages);
    gf_table_export_attach(GTK_WIDGET(self), document, messages);
    g_signal_connect_object(self->editor, "changed", G_CALLBACK(display_rules), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->cards, "pointed", G_CALLBACK(display_hint), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->check, "changed", G_CALLBACK(display_check), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(display_document), self, G_CONNECT_SWAPPED);
    g_signal_connect_after(self, "map", G_CALLBACK(on_shown_or_hidden), NULL);
    g_signal_connect_after(self, "unmap", G_CALLBACK(on_shown_or_hidden), NULL);
    display_rules(self);
    display_document(self);
    display_check(self);
    return self;
}

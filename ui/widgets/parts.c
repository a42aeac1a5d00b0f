#include "ui/widgets/parts.h"

#include "ui/widgets/shortcuts.h"

#include <glib/gi18n.h>

GtkWidget *gf_append(gpointer box, GtkWidget *child)
{
    gtk_box_append(GTK_BOX(box), child);
    return child;
}

static GtkWidget *with_class(GtkWidget *widget, const char *css_class)
{
    if (css_class)
        gtk_widget_add_css_class(widget, css_class);
    return widget;
}

GtkWidget *gf_box_new(GtkOrientation orientation, int spacing, const char *css_class)
{
    return with_class(gtk_box_new(orientation, spacing), css_class);
}

GtkWidget *gf_label_new(const char *text, const char *css_class)
{
    return with_class(g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, NULL), css_class);
}

GtkWidget *gf_wrapping_label_new(const char *text, const char *css_class, int width_in_characters)
{
    GtkWidget *label = gf_label_new(text, css_class);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars",
                 width_in_characters, NULL);
    return label;
}

GtkWidget *gf_spacer_new(void)
{
    return g_object_new(GTK_TYPE_BOX, "hexpand", TRUE, NULL);
}

GtkWidget *gf_canvas_note_new(const char *text)
{
    GtkWidget *note = gf_wrapping_label_new(text, "canvas-note", 60);
    g_object_set(note, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END, "can-target", FALSE, "justify",
                 GTK_JUSTIFY_CENTER, "xalign", 0.5, NULL);
    return note;
}

GtkWidget *gf_side_column_new(gpointer box)
{
    GtkWidget *column = gf_box_new(GTK_ORIENTATION_VERTICAL, 0, "side-panel-content");
    gf_append(box, g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", column, "hscrollbar-policy",
                                GTK_POLICY_NEVER, "width-request", GF_SIDE_PANEL_WIDTH, NULL));
    gtk_widget_set_hexpand(box, FALSE);
    gtk_widget_add_css_class(box, "side-panel");
    return column;
}

void gf_name_control(GtkWidget *control, const char *name)
{
    gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
    gtk_widget_set_tooltip_text(control, name);
}

static GtkWidget *set_up_button(GtkWidget *button, const char *name, const char *action)
{
    g_autofree char *keys = gf_shortcut_describe(action);
    g_autofree char *tooltip = keys ? g_strdup_printf("%s (%s)", name, keys) : NULL;
    gf_name_control(button, name);
    if (tooltip)
        gtk_widget_set_tooltip_text(button, tooltip);
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    gtk_widget_set_focus_on_click(button, FALSE);
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    return button;
}

GtkWidget *gf_icon_button_new(const char *icon, const char *name, const char *action)
{
    return set_up_button(gtk_button_new_from_icon_name(icon), name, action);
}

GtkWidget *gf_icon_toggle_new(const char *icon, const char *name, const char *action)
{
    return set_up_button(g_object_new(GTK_TYPE_TOGGLE_BUTTON, "icon-name", icon, NULL), name, action);
}

GtkWidget *gf_text_toggle_new(const char *text, const char *action)
{
    return set_up_button(gtk_toggle_button_new_with_label(text), text, action);
}

GtkWidget *gf_text_button_new(const char *text, const char *action)
{
    return set_up_button(gtk_button_new_with_label(text), text, action);
}

GtkWidget *gf_menu_button_new(const char *icon, const char *name, GMenu *menu)
{
    GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", icon, "menu-model", menu, "valign",
                                     GTK_ALIGN_CENTER, NULL);
    gf_name_control(button, name);
    return button;
}

void gf_set_css_class(GtkWidget *widget, const char *css_class, gboolean is_set)
{
    if (is_set)
        gtk_widget_add_css_class(widget, css_class);
    else
        gtk_widget_remove_css_class(widget, css_class);
}

void gf_label_update(GtkWidget *label, const char *text)
{
    if (!g_str_equal(gtk_label_get_text(GTK_LABEL(label)), text))
        gtk_label_set_text(GTK_LABEL(label), text);
}

void gf_label_update_number(GtkWidget *label, guint64 number)
{
    char text[64];
    g_snprintf(text, sizeof text, "%'" G_GUINT64_FORMAT, number);
    gf_label_update(label, text);
}

GActionMap *gf_add_actions(gpointer widget, const char *prefix, const GActionEntry *entries, int count)
{
    GSimpleActionGroup *group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, count, widget);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
    g_object_set_data_full(widget, prefix, group, g_object_unref);
    return G_ACTION_MAP(group);
}

void gf_enable_action(GActionMap *actions, const char *name, gboolean is_enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)), is_enabled);
}

gboolean gf_action_is_on(GActionMap *actions, const char *name)
{
    g_autoptr(GVariant) state = g_action_get_state(g_action_map_lookup_action(actions, name));
    return g_variant_get_boolean(state);
}

GMenu *gf_menu_add_section(GMenu *menu, const char *heading)
{
    GMenu *section = g_menu_new();
    g_menu_append_section(menu, heading, G_MENU_MODEL(section));
    g_object_unref(section);
    return section;
}

GtkWindow *gf_window_of(gpointer widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

GtkDialog *gf_question_new(gpointer widget, const char *heading, const char *detail)
{
    GtkWidget *dialog =
        gtk_message_dialog_new(gf_window_of(widget), GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                               GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", heading);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", detail);
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    return GTK_DIALOG(dialog);
}

void gf_show_error(gpointer widget, const char *heading, const char *detail)
{
    GtkDialog *dialog = gf_question_new(widget, heading, detail);
    gtk_dialog_add_button(dialog, _("_Close"), GTK_RESPONSE_CLOSE);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_CLOSE);
    gtk_window_present(GTK_WINDOW(dialog));
}

void gf_dialog_prepare(GtkDialog *dialog, gpointer parent_widget, const char *title, GtkWidget **content)
{
    g_object_set(dialog, "title", title, "transient-for", gf_window_of(parent_widget), "modal", TRUE,
                 "destroy-with-parent", TRUE, "resizable", FALSE, NULL);
    *content =
        gf_append(gtk_dialog_get_content_area(dialog), gf_box_new(GTK_ORIENTATION_VERTICAL, 12, "padded"));
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
}

#include "ui/widgets/parts.h"

#include "ui/widgets/access.h"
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

GtkWidget *gf_scroller_new(GtkWidget *child, const char *name)
{
    /* A scroll bar that hides would also hide that there is more. */
    GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", child, "hscrollbar-policy",
                                       GTK_POLICY_NEVER, "overlay-scrolling", FALSE, NULL);
    gf_access_name_parts(scroller, name);
    return scroller;
}

GtkWidget *gf_side_column_new(gpointer box, const char *name)
{
    GtkWidget *column = gf_box_new(GTK_ORIENTATION_VERTICAL, 0, "side-panel-content");
    gtk_widget_set_size_request(gf_append(box, gf_scroller_new(column, name)), GF_SIDE_PANEL_WIDTH, -1);
    gtk_widget_set_hexpand(box, FALSE);
    gtk_widget_add_css_class(box, "side-panel");
    return column;
}

GtkWidget *gf_progress_bar_new(void)
{
    GtkWidget *bar = g_object_new(GTK_TYPE_PROGRESS_BAR, "show-text", TRUE, NULL);
    gf_access_name(bar, _("Progress"));
    return bar;
}

void gf_name_control(GtkWidget *control, const char *name)
{
    gf_access_name(control, name);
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

/* Or a wordy language would make the window wider than a small screen. */
static GtkWidget *let_shrink(GtkWidget *button)
{
    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))), PANGO_ELLIPSIZE_END);
    return button;
}

GtkWidget *gf_text_toggle_new(const char *text, const char *action)
{
    return set_up_button(let_shrink(gtk_toggle_button_new_with_label(text)), text, action);
}

GtkWidget *gf_text_button_new(const char *text, const char *action)
{
    return set_up_button(let_shrink(gtk_button_new_with_label(text)), text, action);
}

static GtkWidget *name_menu_button(GtkWidget *button, const char *name)
{
    gf_name_control(button, name);
    gf_access_name_parts(button, name);
    return button;
}

GtkWidget *gf_menu_button_new(const char *icon, const char *name, GMenu *menu)
{
    return name_menu_button(g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", icon, "menu-model", menu,
                                         "valign", GTK_ALIGN_CENTER, NULL),
                            name);
}

GtkWidget *gf_popover_button_new(const char *text, GtkWidget *popover)
{
    return name_menu_button(g_object_new(GTK_TYPE_MENU_BUTTON, "label", text, "popover", popover, NULL),
                            text);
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

#include "ui/widgets/toolbar.h"

#include "ui/edit/lettering.h"
#include "ui/widgets/access.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    LONGEST_TEXT = 80,
};

const char *const gf_tool_names[GF_TOOL_COUNT + 1] = {"pencil",  "eraser", "line", "rectangle",
                                                      "ellipse", "select", "pan"};

struct _GfToolbar {
    GtkBox parent;
    GfEditor *editor;
    GtkWidget *text_button, *text, *height, *summary, *place;
    gboolean is_accepted;
};

G_DEFINE_FINAL_TYPE(GfToolbar, gf_toolbar, GTK_TYPE_BOX)

static void gf_toolbar_class_init(GfToolbarClass *class)
{
    g_signal_new("stamp-changed", GF_TYPE_TOOLBAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("stamp-accepted", GF_TYPE_TOOLBAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void gf_toolbar_init(GfToolbar *self)
{
    gtk_box_set_spacing(GTK_BOX(self), 10);
    gtk_widget_add_css_class(GTK_WIDGET(self), "tools");
}

static void update_stamp(GfToolbar *self)
{
    g_autoptr(GfPattern) stamp =
        gf_lettering(gtk_editable_get_text(GTK_EDITABLE(self->text)),
                     gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(self->height)));
    guint count = stamp ? gf_pattern_count(stamp) : 0;
    g_autofree char *amount = g_strdup_printf(ngettext("%'u point", "%'u points", count), count);
    gf_label_update(self->summary, stamp ? amount : _("Too large"));
    gtk_widget_set_sensitive(self->place, count > 0);
    gf_editor_set_stamp(self->editor, stamp);
    g_signal_emit_by_name(self, "stamp-changed");
}

static void on_text_shown(GfToolbar *self)
{
    self->is_accepted = FALSE;
    update_stamp(self);
    gtk_widget_grab_focus(self->text);
}

static void on_text_closed(GfToolbar *self)
{
    if (!self->is_accepted)
        gf_editor_set_stamp(self->editor, NULL);
}

static void accept_text(GfToolbar *self)
{
    self->is_accepted = TRUE;
    gtk_menu_button_popdown(GTK_MENU_BUTTON(self->text_button));
    g_signal_emit_by_name(self, "stamp-accepted");
}

static GtkWidget *build_text_popover(GfToolbar *self)
{
    GtkWidget *content = gf_box_new(GTK_ORIENTATION_VERTICAL, 8, NULL);
    self->text = gf_append(content, g_object_new(GTK_TYPE_ENTRY, "placeholder-text", _("Type a word"),
                                                 "max-length", LONGEST_TEXT, NULL));
    gf_access_name(self->text, _("Text to stamp"));
    GtkWidget *row = gf_append(content, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL));
    gf_append(row, gf_label_new(_("Height"), NULL));
    self->height =
        gf_append(row, gtk_spin_button_new_with_range(GF_LETTERING_SMALLEST, GF_LETTERING_LARGEST, 2));
    gf_name_control(self->height, _("Height of a capital, in points"));
    self->summary = gf_append(row, gf_label_new("", "dim-label"));
    gtk_label_set_width_chars(GTK_LABEL(self->summary), 12);
    self->place = gf_append(row, gtk_button_new_with_label(_("Stamp")));
    gtk_widget_add_css_class(self->place, "suggested-action");

    GtkWidget *popover = g_object_new(GTK_TYPE_POPOVER, "child", content, NULL);
    g_signal_connect_swapped(popover, "show", G_CALLBACK(on_text_shown), self);
    g_signal_connect_swapped(popover, "closed", G_CALLBACK(on_text_closed), self);
    g_signal_connect_swapped(self->text, "changed", G_CALLBACK(update_stamp), self);
    g_signal_connect_swapped(self->height, "value-changed", G_CALLBACK(update_stamp), self);
    g_signal_connect_swapped(self->text, "activate", G_CALLBACK(accept_text), self);
    g_signal_connect_swapped(self->place, "clicked", G_CALLBACK(accept_text), self);
    return popover;
}

static GtkWidget *add_group(GfToolbar *self)
{
    return gf_append(self, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked"));
}

GfToolbar *gf_toolbar_new(GfEditor *editor)
{
    const char *const titles[GF_TOOL_COUNT] = {
        _("Pencil"), _("Eraser"), _("Line"), _("Rectangle"), _("Ellipse"), _("Select and move"), _("Pan"),
    };
    GfToolbar *self = g_object_new(GF_TYPE_TOOLBAR, NULL);
    self->editor = editor;

    GtkWidget *tools = add_group(self);
    for (GfTool tool = 0; tool < GF_TOOL_COUNT; tool++) {
        g_autofree char *icon = g_strdup_printf("gridform-%s-symbolic", gf_tool_names[tool]);
        g_autofree char *action = g_strconcat("design.tool::", gf_tool_names[tool], NULL);
        gf_append(tools, gf_icon_toggle_new(icon, titles[tool], action));
    }
    gf_append(self, gf_icon_toggle_new("gridform-filled-symbolic", _("Filled shapes"), "design.filled"));
    self->text_button = gf_append(self, gf_popover_button_new(_("Text"), build_text_popover(self)));

    GtkWidget *turns = add_group(self);
    gf_append(turns,
              gf_icon_button_new("object-rotate-left-symbolic", _("Rotate left"), "design.turn::left"));
    gf_append(turns,
              gf_icon_button_new("object-rotate-right-symbolic", _("Rotate right"), "design.turn::right"));
    gf_append(turns, gf_icon_button_new("object-flip-horizontal-symbolic", _("Flip left to right"),
                                        "design.turn::across"));
    gf_append(turns, gf_icon_button_new("object-flip-vertical-symbolic", _("Flip top to bottom"),
                                        "design.turn::over"));
    GtkWidget *history = add_group(self);
    gf_append(history, gf_icon_button_new("edit-undo-symbolic", _("Undo"), "design.undo"));
    gf_append(history, gf_icon_button_new("edit-redo-symbolic", _("Redo"), "design.redo"));
    return self;
}

void gf_toolbar_ask_for_text(GfToolbar *self)
{
    gtk_menu_button_popup(GTK_MENU_BUTTON(self->text_button));
}

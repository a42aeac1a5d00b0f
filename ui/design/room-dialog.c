#include "ui/design/room-dialog.h"

#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

enum {
    SMALLEST_PROPOSED_SIDE = 6,
};

struct _GfRoomDialog {
    GtkDialog parent;
    GfDocument *document;
    GtkSpinButton *width, *height;
    GtkWidget *remove;
};

G_DEFINE_FINAL_TYPE(GfRoomDialog, gf_room_dialog, GTK_TYPE_DIALOG)

static int read_side(GtkSpinButton *side)
{
    gtk_spin_button_update(side);
    return gtk_spin_button_get_value_as_int(side);
}

static void on_response(GfRoomDialog *self, int response)
{
    GfPoint room = {0, 0};
    if (response == GTK_RESPONSE_ACCEPT)
        room = (GfPoint){read_side(self->width), read_side(self->height)};
    else if (response != GTK_RESPONSE_REJECT)
        return;
    gf_document_set_setting(self->document, room, gf_document_scenario(self->document)->walls);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))), "win.fit", NULL);
}

static void on_remove(GtkDialog *self)
{
    gtk_dialog_response(self, GTK_RESPONSE_REJECT);
}

/* A spin button keeps Enter to itself. */
static gboolean on_key(GtkDialog *self, guint key)
{
    if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
        return GDK_EVENT_PROPAGATE;
    gtk_dialog_response(self, GTK_RESPONSE_ACCEPT);
    return GDK_EVENT_STOP;
}

static void gf_room_dialog_class_init(GfRoomDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("design/room-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfRoomDialog, width);
    gtk_widget_class_bind_template_child(widget_class, GfRoomDialog, height);
    gtk_widget_class_bind_template_child(widget_class, GfRoomDialog, remove);
    gtk_widget_class_bind_template_callback(widget_class, on_response);
    gtk_widget_class_bind_template_callback(widget_class, on_remove);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void gf_room_dialog_init(GfRoomDialog *self)
{
    gf_init_template(self);
    gtk_spin_button_set_range(self->width, 1, GF_MAX_ROOM_SIDE);
    gtk_spin_button_set_range(self->height, 1, GF_MAX_ROOM_SIDE);
}

/* Large enough for the start, wherever that was drawn. */
static GfPoint propose_room(const GfPattern *start)
{
    GfBox box = gf_box_include(gf_pattern_box(start), (GfPoint){0, 0});
    return (GfPoint){MAX(gf_box_span(box).x + 1, SMALLEST_PROPOSED_SIDE),
                     MAX(gf_box_span(box).y + 1, SMALLEST_PROPOSED_SIDE)};
}

void gf_room_dialog_open(GtkWidget *parent_widget, GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);
    GfPoint room = scenario->room.x > 0 ? scenario->room : propose_room(scenario->initial);
    GfRoomDialog *self = gf_dialog_new(GF_TYPE_ROOM_DIALOG, parent_widget);
    self->document = document;
    gtk_spin_button_set_value(self->width, room.x);
    gtk_spin_button_set_value(self->height, room.y);
    gtk_widget_set_visible(self->remove, scenario->room.x > 0);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_window_present(GTK_WINDOW(self));
    gtk_widget_grab_focus(GTK_WIDGET(self->width));
}

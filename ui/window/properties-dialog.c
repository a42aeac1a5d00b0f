#include "ui/window/properties-dialog.h"

#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

struct _GfPropertiesDialog {
    GtkDialog parent;
    GfDocument *document;
    GtkWidget *title, *scroller;
    GtkTextBuffer *description;
};

G_DEFINE_FINAL_TYPE(GfPropertiesDialog, gf_properties_dialog, GTK_TYPE_DIALOG)

static void on_response(GfPropertiesDialog *self, int response)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    g_autofree char *description = NULL;
    g_object_get(self->description, "text", &description, NULL);
    gf_document_set_texts(self->document, gtk_editable_get_text(GTK_EDITABLE(self->title)), description);
}

static void gf_properties_dialog_class_init(GfPropertiesDialogClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/properties-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfPropertiesDialog, title);
    gtk_widget_class_bind_template_child(widget_class, GfPropertiesDialog, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfPropertiesDialog, description);
    gtk_widget_class_bind_template_callback(widget_class, on_response);
}

static void gf_properties_dialog_init(GfPropertiesDialog *self)
{
    gf_init_template(self);
    gf_accessible_name_parts(self->scroller, _("Description"));
}

void gf_properties_dialog_open(GtkWidget *parent_widget, GfDocument *document)
{
    GfPropertiesDialog *self = gf_dialog_new(GF_TYPE_PROPERTIES_DIALOG, parent_widget);
    self->document = document;
    gtk_editable_set_text(GTK_EDITABLE(self->title), gf_document_scenario(document)->title);
    gtk_text_buffer_set_text(self->description, gf_document_scenario(document)->description, -1);
    gtk_widget_grab_focus(self->title);
    /* A template's default is lost when GTK moves its buttons into the header bar. */
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    gtk_window_present(GTK_WINDOW(self));
}

#include "ui/widgets/properties-dialog.h"

#include "ui/widgets/access.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

static void on_response(GObject *dialog, int response, GfDocument *document)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    g_autofree char *description = NULL;
    g_object_get(gtk_text_view_get_buffer(g_object_get_data(dialog, "description")), "text", &description,
                 NULL);
    gf_document_set_texts(document, gtk_editable_get_text(g_object_get_data(dialog, "title")), description);
}

static void add_field(GtkWidget *content, const char *name, GtkWidget *field, GtkWidget *shown)
{
    gf_append(content, gf_label_new(name, "heading"));
    gf_access_name(field, name);
    gf_access_name_parts(shown, name);
    gf_append(content, shown);
}

void gf_properties_dialog_show(GtkWidget *parent_widget, GfDocument *document)
{
    const GfScenario *scenario = gf_document_scenario(document);

    GtkWidget *content = NULL;
    GtkDialog *dialog = gf_dialog_new(GTK_TYPE_DIALOG, parent_widget, _("Title and Description"), &content);
    gtk_window_set_default_size(GTK_WINDOW(dialog), 480, -1);
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Apply"), GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_ACCEPT);

    GtkWidget *title = g_object_new(GTK_TYPE_ENTRY, "text", scenario->title, "activates-default", TRUE, NULL);
    GtkWidget *description = g_object_new(GTK_TYPE_TEXT_VIEW, "wrap-mode", GTK_WRAP_WORD_CHAR, "accepts-tab",
                                          FALSE, "left-margin", 8, "right-margin", 8, "top-margin", 6, NULL);
    gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(description)), scenario->description, -1);
    add_field(content, _("Title"), title, title);
    add_field(content, _("Description"), description,
              g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", description, "has-frame", TRUE,
                           "min-content-height", 120, NULL));
    g_object_set_data(G_OBJECT(dialog), "title", title);
    g_object_set_data(G_OBJECT(dialog), "description", description);
    g_signal_connect(dialog, "response", G_CALLBACK(on_response), document);
    gtk_widget_grab_focus(title);
    gtk_window_present(GTK_WINDOW(dialog));
}

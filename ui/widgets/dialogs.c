#include "ui/widgets/dialogs.h"

#include "ui/widgets/access.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

GtkWindow *gf_window_of(gpointer widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

static GtkDialog *attach(gpointer dialog, gpointer widget)
{
    g_object_set(dialog, "transient-for", gf_window_of(widget), "modal", TRUE, "destroy-with-parent", TRUE,
                 NULL);
    g_signal_connect(dialog, "map", G_CALLBACK(gf_access_mend_mnemonics), NULL);
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    return dialog;
}

GtkDialog *gf_question_new(gpointer widget, const char *heading, const char *detail)
{
    GtkWidget *dialog = gtk_message_dialog_new(NULL, 0, GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", heading);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", detail);
    return attach(dialog, widget);
}

void gf_show_error(gpointer widget, const char *heading, const char *detail)
{
    GtkDialog *dialog = gf_question_new(widget, heading, detail);
    gtk_dialog_add_button(dialog, _("_Close"), GTK_RESPONSE_CLOSE);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_CLOSE);
    gtk_window_present(GTK_WINDOW(dialog));
}

gpointer gf_dialog_new(GType type, gpointer widget, const char *title, GtkWidget **content)
{
    GtkDialog *dialog = g_object_new(type, "use-header-bar", TRUE, "title", title, "resizable", FALSE, NULL);
    *content =
        gf_append(gtk_dialog_get_content_area(dialog), gf_box_new(GTK_ORIENTATION_VERTICAL, 12, "padded"));
    return attach(dialog, widget);
}

void gf_dialog_fill_scrolling(GtkDialog *dialog, GtkWidget *content, GtkWidget *child)
{
    const int header_and_frame = 70;
    GtkWidget *window = GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(dialog)));
    GtkWidget *scroller =
        gf_append(content, gf_scroller_new(child, gtk_window_get_title(GTK_WINDOW(dialog))));
    gtk_widget_remove_css_class(content, "padded");
    g_object_set(scroller, "propagate-natural-width", TRUE, "propagate-natural-height", TRUE,
                 "max-content-height", MAX(gtk_widget_get_height(window) - header_and_frame, 200), NULL);
}

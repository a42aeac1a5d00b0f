#include "ui/widgets/dialogs.h"

#include "ui/widgets/accessibility.h"

#include <glib/gi18n.h>

GtkWindow *gf_window_of(gpointer widget)
{
    return GTK_WINDOW(gtk_widget_get_root(widget));
}

static GtkDialog *attach(gpointer dialog, gpointer widget)
{
    g_object_set(dialog, "transient-for", gf_window_of(widget), "modal", TRUE, "destroy-with-parent", TRUE,
                 NULL);
    g_signal_connect(dialog, "map", G_CALLBACK(gf_accessible_fix_mnemonics), NULL);
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    return dialog;
}

GtkDialog *gf_question_new(gpointer widget, const char *heading, const char *detail)
{
    GtkWidget *dialog = gtk_message_dialog_new(NULL, 0, GTK_MESSAGE_OTHER, GTK_BUTTONS_NONE, "%s", heading);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", detail);
    return attach(dialog, widget);
}

void gf_error_dialog_open(gpointer widget, const char *heading, const char *detail)
{
    GtkDialog *dialog = gf_question_new(widget, heading, detail);
    gtk_dialog_add_button(dialog, _("_Close"), GTK_RESPONSE_CLOSE);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_CLOSE);
    gtk_window_present(GTK_WINDOW(dialog));
}

gpointer gf_dialog_new(GType type, gpointer widget)
{
    return attach(g_object_new(type, "use-header-bar", TRUE, "resizable", FALSE, NULL), widget);
}

void gf_scrolling_dialog_open(gpointer widget, const char *title, GtkWidget *content)
{
    const int header_and_frame = 70;
    GtkDialog *dialog = gf_dialog_new(GTK_TYPE_DIALOG, widget);
    int highest = MAX(gtk_widget_get_height(GTK_WIDGET(gf_window_of(widget))) - header_and_frame, 200);
    /* A scroll bar that hides would also hide that there is more. */
    GtkWidget *scroller =
        g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", content, "hscrollbar-policy", GTK_POLICY_NEVER,
                     "overlay-scrolling", FALSE, "propagate-natural-width", TRUE, "propagate-natural-height",
                     TRUE, "max-content-height", highest, NULL);
    gf_accessible_name_parts(scroller, title);
    gtk_box_append(GTK_BOX(gtk_dialog_get_content_area(dialog)), scroller);
    gtk_window_set_title(GTK_WINDOW(dialog), title);
    gtk_window_present(GTK_WINDOW(dialog));
}

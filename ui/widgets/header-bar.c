#include "ui/widgets/header-bar.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

static GtkWidget *build_main_menu(void)
{
    g_autoptr(GMenu) menu = g_menu_new();
    GMenu *files = gf_menu_add_section(menu, NULL);
    g_menu_append(files, _("_New"), "file.new");
    g_menu_append(files, _("_Open…"), "file.open");
    g_menu_append(files, _("_Examples…"), "win.gallery");
    g_menu_append(files, _("_Import a Pattern…"), "win.import");
    GMenu *saving = gf_menu_add_section(menu, NULL);
    g_menu_append(saving, _("_Save"), "file.save");
    g_menu_append(saving, _("Save _As…"), "file.save-as");
    g_menu_append(saving, _("_Title and Description…"), "win.properties");
    GMenu *help = gf_menu_add_section(menu, NULL);
    g_menu_append(help, _("_Present"), "win.present");
    g_menu_append(help, _("_Dark Theme"), "app.dark-theme");
    g_menu_append(help, _("_Keyboard Shortcuts"), "win.shortcuts");
    g_menu_append(help, _("A_bout Gridform"), "win.about");
    GtkWidget *button = gf_menu_button_new("open-menu-symbolic", _("Main menu"), menu);
    gtk_menu_button_set_primary(GTK_MENU_BUTTON(button), TRUE);
    return button;
}

static GtkWidget *add_page_button(GtkWidget *switcher, const char *text, const char *action)
{
    GtkWidget *button = gf_append(switcher, g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", text,
                                                         "focus-on-click", FALSE, "width-request", 84, NULL));
    gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), action);
    return button;
}

static void add_title_line(GtkWidget *box, const char *css_class, PangoEllipsizeMode ellipsize)
{
    GtkWidget *label =
        gf_append(box, g_object_new(GTK_TYPE_LABEL, "ellipsize", ellipsize, "max-width-chars", 60, NULL));
    gtk_widget_add_css_class(label, css_class);
}

static void show_title(GfDocument *document, GtkWidget *titles)
{
    const char *path = gf_document_path(document);
    g_autofree char *name = gf_document_name(document);
    g_autofree char *title = g_strconcat(gf_document_is_modified(document) ? "• " : "", name, NULL);
    g_autofree char *place = path ? g_filename_display_name(path) : NULL;
    g_autofree char *window_title = g_strdup_printf(_("%s – Gridform"), title);
    GtkWidget *subtitle = gtk_widget_get_last_child(titles);
    gf_label_update(gtk_widget_get_first_child(titles), title);
    gf_label_update(subtitle, place ? place : "");
    gtk_widget_set_visible(subtitle, place != NULL);
    gtk_window_set_title(gf_window_of(titles), window_title);
}

void gf_header_bar_attach(GtkWindow *window, GfDocument *document, GMenu *recent_files,
                          GtkWidget **run_button)
{
    GtkHeaderBar *header = GTK_HEADER_BAR(gtk_header_bar_new());
    gtk_window_set_titlebar(window, GTK_WIDGET(header));
    GtkWidget *opening = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked");
    gf_append(opening, gf_text_button_new(_("Open"), "file.open"));
    gf_append(opening, gf_menu_button_new("pan-down-symbolic", _("Recent files"), recent_files));
    gtk_header_bar_pack_start(header, gf_icon_button_new("document-new-symbolic", _("New"), "file.new"));
    gtk_header_bar_pack_start(header, opening);
    gtk_header_bar_pack_start(header, gf_text_button_new(_("Save"), "file.save"));
    gtk_header_bar_pack_start(header, gf_text_button_new(_("Examples"), "win.gallery"));

    GtkWidget *titles = gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
    gtk_widget_set_valign(titles, GTK_ALIGN_CENTER);
    add_title_line(titles, "title", PANGO_ELLIPSIZE_END);
    add_title_line(titles, "subtitle", PANGO_ELLIPSIZE_START);
    gtk_header_bar_set_title_widget(header, titles);
    g_signal_connect_object(document, "changed", G_CALLBACK(show_title), titles, 0);
    show_title(document, titles);

    GtkWidget *switcher = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked");
    add_page_button(switcher, _("Design"), "win.page::design");
    *run_button = add_page_button(switcher, _("Run"), "win.page::run");
    gtk_header_bar_pack_end(header, build_main_menu());
    gtk_header_bar_pack_end(header, switcher);
}

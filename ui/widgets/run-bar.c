#include "ui/widgets/run-bar.h"

#include "ui/widgets/parts.h"
#include "ui/widgets/preferences.h"

#include <glib/gi18n.h>

/* Or the next Space would open the menu again, instead of playing. */
static void hand_keys_back(GtkWidget *button)
{
    gtk_widget_activate_action(button, "win.focus-canvas", NULL);
}

static GtkWidget *build_view_menu(void)
{
    g_autoptr(GMenu) menu = gf_preferences_view_menu();
    GtkWidget *popover = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    GtkWidget *button = gf_popover_button_new(_("Show"), popover);
    g_signal_connect_swapped(popover, "closed", G_CALLBACK(hand_keys_back), button);
    return button;
}

GtkWidget *gf_run_bar_new(void)
{
    GtkWidget *bar = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, "run-bar");
    GtkWidget *modes = gf_append(bar, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked"));
    gf_append(modes, gf_text_toggle_new(_("Watch"), "run.mode::watch"));
    gf_append(modes, gf_text_toggle_new(_("Race"), "run.mode::race"));
    gf_append(modes, gf_text_toggle_new(_("Be the Adversary"), "run.mode::manual"));
    gf_append(bar, build_view_menu());
    gf_append(bar, gf_spacer_new());
    gf_append(bar, gf_icon_button_new("document-edit-symbolic", _("Use the result as the next start"),
                                      "run.use-result"));
    gf_append(bar, gf_text_button_new(_("Export…"), "run.export"));
    gf_append(bar, gf_text_button_new(_("Present"), "win.present"));
    return bar;
}

GtkWidget *gf_progress_card_new(GtkWidget **progress_bar)
{
    GtkWidget *card = gf_box_new(GTK_ORIENTATION_VERTICAL, 14, "progress-card");
    g_object_set(card, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, "width-request", 380,
                 "visible", FALSE, NULL);
    gf_append(card, gf_label_new(_("Computing the run"), "pane-title"));
    *progress_bar = gf_append(card, gf_progress_bar_new());
    gtk_widget_set_halign(gf_append(card, gf_text_button_new(_("Cancel"), "win.page::design")),
                          GTK_ALIGN_END);
    return card;
}

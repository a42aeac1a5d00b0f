#include "ui/playback/coin-menu.h"

#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

static void add_item(GMenu *menu, const char *label, guint robot, GfTosses coins)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "run.toss", "(uqq)", robot, coins.count, coins.results);
    g_menu_append_item(menu, item);
}

static char *describe(GfChoice choice, const GfAlgorithm *algorithm, GfLight light)
{
    if (choice.light != light)
        return g_strdup_printf(_("It Shows %s"), gf_algorithm_light_title(algorithm, choice.light));
    return g_strdup(choice.step == GF_STAY ? _("It Stays") : _("It Steps"));
}

static void remove_popover(gpointer popover)
{
    if (gtk_widget_get_parent(popover))
        gtk_widget_unparent(popover);
    g_object_unref(popover);
}

/* A menu closes before it activates its item, for which it still needs its parent. */
static void on_closed(GtkWidget *popover)
{
    gf_focus_canvas(popover);
    g_idle_add_once(remove_popover, g_object_ref(popover));
}

void gf_coin_menu_show(GtkWidget *parent, GfVector at, const GfAlgorithm *algorithm, guint robot,
                       GfLight light, const GfChoice *choices, guint count)
{
    g_autoptr(GMenu) outcomes = g_menu_new();
    for (guint i = count; i-- > 0;) {
        g_autofree char *label = describe(choices[i], algorithm, light);
        add_item(outcomes, label, robot, choices[i].tosses);
    }
    add_item(outcomes, _("Leave It to Chance"), robot, (GfTosses){0});
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append_section(menu, _("This robot tosses a coin"), G_MENU_MODEL(outcomes));

    GtkWidget *popover = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    gtk_widget_set_parent(popover, parent);
    gtk_popover_set_pointing_to(GTK_POPOVER(popover),
                                &(GdkRectangle){(int)at.x - 12, (int)at.y - 12, 24, 24});
    g_signal_connect(popover, "closed", G_CALLBACK(on_closed), NULL);
    g_signal_connect_object(parent, "unrealize", G_CALLBACK(gtk_widget_unparent), popover, G_CONNECT_SWAPPED);
    gtk_popover_popup(GTK_POPOVER(popover));
}

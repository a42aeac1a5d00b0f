#include "ui/widgets/actions.h"

GActionMap *gf_add_actions(gpointer widget, const char *prefix, const GActionEntry *entries, int count)
{
    GSimpleActionGroup *group = g_simple_action_group_new();
    g_action_map_add_action_entries(G_ACTION_MAP(group), entries, count, widget);
    gtk_widget_insert_action_group(widget, prefix, G_ACTION_GROUP(group));
    g_object_set_data_full(widget, prefix, group, g_object_unref);
    return G_ACTION_MAP(group);
}

void gf_enable_action(GActionMap *actions, const char *name, gboolean is_enabled)
{
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)), is_enabled);
}

gboolean gf_action_is_on(GActionMap *actions, const char *name)
{
    g_autoptr(GVariant) state = g_action_get_state(g_action_map_lookup_action(actions, name));
    return g_variant_get_boolean(state);
}

void gf_set_action_state(GActionMap *actions, const char *name, GVariant *state)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(actions, name)), state);
}

GMenu *gf_menu_add_section(GMenu *menu, const char *heading)
{
    GMenu *section = g_menu_new();
    g_menu_append_section(menu, heading, G_MENU_MODEL(section));
    g_object_unref(section);
    return section;
}

#include "ui/widgets/preferences.h"

static GSettings *settings_of_application(void)
{
    return g_object_get_data(G_OBJECT(g_application_get_default()), "preferences");
}

void gf_preferences_open(const char *folder, const char *schema_id)
{
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) own =
        g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, schema_id, TRUE) : NULL;
    if (schema)
        g_object_set_data_full(G_OBJECT(g_application_get_default()), "preferences",
                               g_settings_new_full(schema, NULL, NULL), g_object_unref);
}

static void store(GAction *action)
{
    g_autoptr(GVariant) state = g_action_get_state(action);
    g_settings_set_value(settings_of_application(), g_object_get_data(G_OBJECT(action), "key"), state);
}

static void follow(GAction *action, const char *key, GSettings *settings)
{
    g_autoptr(GVariant) value = g_settings_get_value(settings, key);
    g_autoptr(GVariant) state = g_action_get_state(action);
    if (g_variant_equal(value, state))
        return;
    g_signal_handlers_block_by_func(action, store, NULL);
    g_action_change_state(action, value);
    g_signal_handlers_unblock_by_func(action, store, NULL);
}

void gf_preferences_keep(GActionMap *actions, const char *name, const char *key)
{
    GSettings *settings = settings_of_application();
    GAction *action = g_action_map_lookup_action(actions, name);
    if (!settings)
        return;
    g_autofree char *changed = g_strconcat("changed::", key, NULL);
    g_object_set_data_full(G_OBJECT(action), "key", g_strdup(key), g_free);
    g_signal_connect(action, "notify::state", G_CALLBACK(store), NULL);
    g_signal_connect_object(settings, changed, G_CALLBACK(follow), action, G_CONNECT_SWAPPED);
    g_autoptr(GVariant) chosen = g_settings_get_user_value(settings, key);
    if (chosen)
        follow(action, key, settings);
}

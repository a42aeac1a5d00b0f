#include "ui/widgets/preferences.h"

#include "ui/widgets/actions.h"

#include <glib/gi18n.h>

/* In the order of the overlays' bits. */
static const struct {
    const char *name;
    const char *title;
} overlays[] = {
    {"show-box", N_("_Bounding Box")},
    {"show-axes", N_("Agreed _Axes")},
    {"show-scan-order", N_("_Scan Order")},
    {"show-saturated-rows", N_("Saturated _Rows")},
    {"show-parking", N_("The Tail’s _Parking Place")},
    {"show-trails", N_("Tra_ils")},
    {"show-intents", N_("_Who Has Something to Do")},
};

static GSettings *open_settings(const char *folder, const char *id)
{
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) own =
        g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, id, TRUE) : NULL;
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

static void store(GAction *action, GParamSpec *property, GSettings *settings)
{
    g_autoptr(GVariant) state = g_action_get_state(action);
    g_settings_set_value(settings, g_action_get_name(action), state);
}

/* Takes the action. Until the user sets its key its own state holds, which for the theme is the desktop's.
 * The key is read only once: without a session bus dconf takes each write back, and a switch that followed it
 * could never be changed. */
static void add_switch(GActionMap *actions, GSettings *settings, gpointer action)
{
    const char *name = g_action_get_name(action);
    g_action_map_add_action(actions, action);
    g_autoptr(GVariant) chosen = settings ? g_settings_get_user_value(settings, name) : NULL;
    if (chosen)
        g_action_change_state(action, chosen);
    if (settings)
        g_signal_connect_object(action, "notify::state", G_CALLBACK(store), settings, 0);
    g_object_unref(action);
}

static GSimpleAction *switch_new(const char *name, gboolean is_on)
{
    return g_simple_action_new_stateful(name, NULL, g_variant_new_boolean(is_on));
}

void gf_preferences_install(GApplication *application, const char *folder)
{
    GActionMap *actions = G_ACTION_MAP(application);
    GSettings *settings = open_settings(folder, g_application_get_application_id(application));
    if (settings)
        g_object_set_data_full(G_OBJECT(application), "preferences", settings, g_object_unref);
    add_switch(
        actions, settings,
        g_property_action_new("dark-theme", gtk_settings_get_default(), "gtk-application-prefer-dark-theme"));
    add_switch(actions, settings, switch_new("turn-as-drawn", TRUE));
    for (guint i = 0; i < G_N_ELEMENTS(overlays); i++)
        add_switch(actions, settings, switch_new(overlays[i].name, GF_USUAL_OVERLAYS >> i & 1));
}

void gf_preferences_watch(gpointer widget, GCallback changed)
{
    g_signal_connect_object(g_application_get_default(), "action-state-changed", changed, widget,
                            G_CONNECT_SWAPPED);
}

static gboolean is_on(const char *name)
{
    return gf_action_is_on(G_ACTION_MAP(g_application_get_default()), name);
}

GfOverlays gf_preferred_overlays(void)
{
    GfOverlays shown = 0;
    for (guint i = 0; i < G_N_ELEMENTS(overlays); i++)
        shown |= is_on(overlays[i].name) ? 1U << i : 0;
    return shown;
}

gboolean gf_prefers_turn_as_drawn(void)
{
    return is_on("turn-as-drawn");
}

GMenu *gf_preferences_view_menu(void)
{
    GMenu *menu = g_menu_new();
    GMenu *section = gf_menu_add_section(menu, NULL);
    for (guint i = 0; i < G_N_ELEMENTS(overlays); i++) {
        g_autofree char *action = g_strconcat("app.", overlays[i].name, NULL);
        g_menu_append(section, _(overlays[i].title), action);
    }
    g_menu_append(gf_menu_add_section(menu, NULL), _("_Turn So the Result Reads as Drawn"),
                  "app.turn-as-drawn");
    return menu;
}

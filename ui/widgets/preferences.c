#include "ui/widgets/preferences.h"

#include "ui/widgets/desktop-style.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

static char *key_of(const GfOverlay *overlay)
{
    return g_strconcat("show-", overlay->name, NULL);
}

static GSettings *open_settings(const char *folder, const char *id)
{
    GSettingsSchemaSource *system = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchemaSource) own =
        g_settings_schema_source_new_from_directory(folder, system, FALSE, NULL);
    g_autoptr(GSettingsSchema) schema =
        own || system ? g_settings_schema_source_lookup(own ? own : system, id, TRUE) : NULL;
    return schema ? g_settings_new_full(schema, NULL, NULL) : NULL;
}

/* An overlay without a key in the schema still has a switch, which is not remembered. */
static gboolean has_key(GSettings *settings, const char *name)
{
    g_autoptr(GSettingsSchema) schema = NULL;
    if (settings)
        g_object_get(settings, "settings-schema", &schema, NULL);
    return schema && g_settings_schema_has_key(schema, name);
}

static void store(GAction *action, GParamSpec *property, GSettings *settings)
{
    g_autoptr(GVariant) state = g_action_get_state(action);
    g_settings_set_value(settings, g_action_get_name(action), state);
}

/* The key is read only once: without a session bus dconf takes each write back, and a switch that followed it
 * could never be changed. */
static void add_switch(GActionMap *actions, GSettings *settings, const char *name, gboolean is_on)
{
    g_autoptr(GVariant) chosen = has_key(settings, name) ? g_settings_get_user_value(settings, name) : NULL;
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, NULL, chosen ? chosen : g_variant_new_boolean(is_on));
    g_action_map_add_action(actions, G_ACTION(action));
    if (has_key(settings, name))
        g_signal_connect_object(action, "notify::state", G_CALLBACK(store), settings, 0);
}

/* The theme follows the desktop, except while the user has switched it away from the desktop's. */
typedef struct {
    GSettings *settings; /* optional */
    gboolean desktop_is_dark, is_overridden;
    gboolean began_dark; /* by GTK's colour scheme, which holds until the desktop's style changes */
} Theme;

/* Since GTK 4.20 this setting picks the theme. It is looked up by name, as the program may run with a newer
 * GTK than it was built with. */
#define COLOUR_SCHEME "gtk-interface-color-scheme"

enum {
    SCHEME_DARK = 2,
    SCHEME_LIGHT = 3,
};

static gboolean has_colour_scheme(void)
{
    return g_object_class_find_property(G_OBJECT_GET_CLASS(gtk_settings_get_default()), COLOUR_SCHEME) !=
           NULL;
}

static void display_theme(GSimpleAction *action, gboolean is_dark)
{
    g_object_set(gtk_settings_get_default(), "gtk-application-prefer-dark-theme", is_dark, NULL);
    if (has_colour_scheme())
        g_object_set(gtk_settings_get_default(), COLOUR_SCHEME, is_dark ? SCHEME_DARK : SCHEME_LIGHT, NULL);
    g_simple_action_set_state(action, g_variant_new_boolean(is_dark));
}

static void on_theme_switched(GSimpleAction *action, GVariant *state, Theme *theme)
{
    theme->is_overridden = g_variant_get_boolean(state) != theme->desktop_is_dark;
    display_theme(action, g_variant_get_boolean(state));
    if (theme->settings && theme->is_overridden)
        g_settings_set_value(theme->settings, "dark-theme", state);
    else if (theme->settings)
        g_settings_reset(theme->settings, "dark-theme");
}

static void on_desktop_style(gpointer action, gboolean is_dark)
{
    Theme *theme = g_object_get_data(action, "theme");
    theme->desktop_is_dark = is_dark || theme->began_dark;
    theme->began_dark = FALSE;
    if (!theme->is_overridden)
        display_theme(action, theme->desktop_is_dark);
}

static void add_theme_switch(GActionMap *actions, GSettings *settings)
{
    g_autoptr(GVariant) chosen = settings ? g_settings_get_user_value(settings, "dark-theme") : NULL;
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful("dark-theme", NULL, g_variant_new_boolean(FALSE));
    Theme *theme = g_memdup2(&(Theme){settings, FALSE, chosen != NULL}, sizeof(Theme));
    gboolean prefers_dark = FALSE;
    int scheme = SCHEME_LIGHT;
    g_object_get(gtk_settings_get_default(), "gtk-application-prefer-dark-theme", &prefers_dark, NULL);
    if (has_colour_scheme())
        g_object_get(gtk_settings_get_default(), COLOUR_SCHEME, &scheme, NULL);
    theme->began_dark = scheme == SCHEME_DARK;
    theme->desktop_is_dark = prefers_dark || theme->began_dark;
    g_object_set_data_full(G_OBJECT(action), "theme", theme, g_free);
    g_signal_connect(action, "change-state", G_CALLBACK(on_theme_switched), theme);
    g_action_map_add_action(actions, G_ACTION(action));
    display_theme(action, chosen ? g_variant_get_boolean(chosen) : theme->desktop_is_dark);
    /* A dark preference in GTK's own settings.ini outranks the portal, as it does in other programs. */
    if (!prefers_dark)
        gf_desktop_style_watch(action, on_desktop_style);
}

void gf_preferences_install(GApplication *application, const char *folder)
{
    GActionMap *actions = G_ACTION_MAP(application);
    GSettings *settings = open_settings(folder, g_application_get_application_id(application));
    if (settings)
        g_object_set_data_full(G_OBJECT(application), "preferences", settings, g_object_unref);
    add_theme_switch(actions, settings);
    add_switch(actions, settings, "turn-as-drawn", TRUE);
    add_switch(actions, settings, "true-scale", FALSE);
    add_switch(actions, settings, "even-pace", FALSE);
    add_switch(actions, settings, "lanes", FALSE);
    for (guint i = 0; gf_overlay_at(i); i++) {
        g_autofree char *key = key_of(gf_overlay_at(i));
        add_switch(actions, settings, key, gf_overlay_at(i)->is_on_at_first);
    }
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
    for (guint i = 0; gf_overlay_at(i); i++) {
        g_autofree char *key = key_of(gf_overlay_at(i));
        shown |= is_on(key) ? 1U << i : 0;
    }
    return shown;
}

GfCameraOptions gf_preferred_camera(void)
{
    return (GfCameraOptions){!is_on("turn-as-drawn"), is_on("true-scale")};
}

gboolean gf_prefers_even_pace(void)
{
    return is_on("even-pace");
}

gboolean gf_prefers_lanes(void)
{
    return is_on("lanes");
}

void gf_preferences_fill_view_menu(GMenu *menu, GfOverlays offered)
{
    g_autoptr(GMenu) section = g_menu_new();
    for (guint i = 0; gf_overlay_at(i); i++) {
        g_autofree char *key = key_of(gf_overlay_at(i));
        g_autofree char *action = g_strconcat("app.", key, NULL);
        if (offered >> i & 1)
            g_menu_append(section, _(gf_overlay_at(i)->title), action);
    }
    g_menu_remove_all(menu);
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    g_menu_append(section, _("_Lanes of Looks and Moves"), "app.lanes");
    GMenu *filming = gf_menu_add_section(menu, NULL);
    g_menu_append(filming, _("_Turn So the Result Reads as Drawn"), "app.turn-as-drawn");
    g_menu_append(filming, _("True _Scale"), "app.true-scale");
    g_menu_append(filming, _("_Even Pace"), "app.even-pace");
}

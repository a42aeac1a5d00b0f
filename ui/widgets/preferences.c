#include "ui/widgets/preferences.h"

#include "ui/widgets/widget-helpers.h"

#include <gio/gio.h>
#include <glib/gi18n.h>

typedef void (*StyleFunc)(gpointer owner, gboolean is_dark);

#define NAMESPACE "org.freedesktop.appearance"
#define KEY "color-scheme"

enum {
    PORTAL_PREFERS_DARK = 1,
};

typedef struct {
    gpointer owner;
    StyleFunc changed;
    GCancellable *cancellable;
    GObject *source; /* the portal's proxy, or GNOME's settings */
} Watch;

static void watch_free(gpointer data)
{
    Watch *watch = data;
    g_cancellable_cancel(watch->cancellable);
    g_object_unref(watch->cancellable);
    if (watch->source)
        g_signal_handlers_disconnect_by_data(watch->source, watch);
    g_clear_object(&watch->source);
    g_free(watch);
}

static void on_gnome_setting(GSettings *settings, const char *key, Watch *watch)
{
    g_autofree char *scheme = g_settings_get_string(settings, KEY);
    watch->changed(watch->owner, g_str_equal(scheme, "prefer-dark"));
}

static void watch_gnome_settings(Watch *watch)
{
    GSettingsSchemaSource *schemas = g_settings_schema_source_get_default();
    g_autoptr(GSettingsSchema) schema =
        schemas ? g_settings_schema_source_lookup(schemas, "org.gnome.desktop.interface", TRUE) : NULL;
    g_clear_object(&watch->source);
    if (!schema || !g_settings_schema_has_key(schema, KEY))
        return;
    watch->source = G_OBJECT(g_settings_new_full(schema, NULL, NULL));
    g_signal_connect(watch->source, "changed::" KEY, G_CALLBACK(on_gnome_setting), watch);
    on_gnome_setting(G_SETTINGS(watch->source), KEY, watch);
}

/* Portals differ in how many variants they wrap the number in. */
static void report_portal_value(Watch *watch, GVariant *parent, gsize index)
{
    g_autoptr(GVariant) value = g_variant_get_child_value(parent, index);
    while (g_variant_is_of_type(value, G_VARIANT_TYPE_VARIANT)) {
        g_autoptr(GVariant) wrapper = value;
        value = g_variant_get_variant(wrapper);
    }
    if (g_variant_is_of_type(value, G_VARIANT_TYPE_UINT32))
        watch->changed(watch->owner, g_variant_get_uint32(value) == PORTAL_PREFERS_DARK);
}

static void on_portal_signal(GDBusProxy *portal, const char *sender, const char *name, GVariant *arguments,
                             Watch *watch)
{
    const char *namespace = NULL;
    const char *key = NULL;
    if (!g_str_equal(name, "SettingChanged") || !g_variant_is_of_type(arguments, G_VARIANT_TYPE("(ssv)")))
        return;
    g_variant_get(arguments, "(&s&sv)", &namespace, &key, NULL);
    if (g_str_equal(namespace, NAMESPACE) && g_str_equal(key, KEY))
        report_portal_value(watch, arguments, 2);
}

static void on_portal_answer(GObject *portal, GAsyncResult *result, gpointer watch)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GVariant) answer = g_dbus_proxy_call_finish(G_DBUS_PROXY(portal), result, &error);
    if (answer && g_variant_n_children(answer) == 1) {
        g_signal_connect(portal, "g-signal", G_CALLBACK(on_portal_signal), watch);
        report_portal_value(watch, answer, 0);
    } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        watch_gnome_settings(watch);
    }
}

static void on_portal_ready(GObject *unused, GAsyncResult *result, gpointer data)
{
    Watch *watch = data;
    g_autoptr(GError) error = NULL;
    GDBusProxy *portal = g_dbus_proxy_new_for_bus_finish(result, &error);
    if (portal) {
        watch->source = G_OBJECT(portal);
        g_dbus_proxy_call(portal, "Read", g_variant_new("(ss)", NAMESPACE, KEY), G_DBUS_CALL_FLAGS_NONE, -1,
                          watch->cancellable, on_portal_answer, watch);
    } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
        watch_gnome_settings(watch);
    }
}

/* GTK 4.8 does not find out by itself whether the desktop asks for a dark style. This calls `changed` once
 * the desktop has answered, and again at each change, for as long as the GObject `owner` lives. It asks the
 * settings portal, or without one, GNOME's settings. */
static void watch_desktop_style(gpointer owner, StyleFunc changed)
{
    Watch *watch = g_memdup2(&(Watch){owner, changed, g_cancellable_new()}, sizeof(Watch));
    g_object_set_data_full(owner, "desktop-style", watch, watch_free);
    g_dbus_proxy_new_for_bus(G_BUS_TYPE_SESSION, G_DBUS_PROXY_FLAGS_DO_NOT_LOAD_PROPERTIES, NULL,
                             "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                             "org.freedesktop.portal.Settings", watch->cancellable, on_portal_ready, watch);
}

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
        watch_desktop_style(action, on_desktop_style);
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
    add_switch(actions, settings, "hide-targets", FALSE);
    add_switch(actions, settings, "robots-only", FALSE);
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

GfHiding gf_preferred_hiding(void)
{
    if (is_on("robots-only"))
        return GF_HIDE_ALL_BUT_ROBOTS;
    return is_on("hide-targets") ? GF_HIDE_TARGETS : GF_HIDE_NOTHING;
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

void gf_preferences_fill_view_menu(GMenu *menu, GfOverlays offered, gboolean has_target)
{
    g_autoptr(GMenu) section = g_menu_new();
    for (guint i = 0; gf_overlay_at(i); i++) {
        g_autofree char *key = key_of(gf_overlay_at(i));
        g_autofree char *action = g_strconcat("app.", key, NULL);
        if (offered >> i & 1)
            g_menu_append(section, _(gf_overlay_at(i)->title), action);
    }
    g_menu_remove_all(menu);
    GMenu *hiding = gf_menu_add_section(menu, NULL);
    if (has_target)
        g_menu_append(hiding, _("_Hide Targets"), "app.hide-targets");
    g_menu_append(hiding, _("Robots _Only"), "app.robots-only");
    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    g_menu_append(section, _("_Lanes of Looks and Moves"), "app.lanes");
    GMenu *filming = gf_menu_add_section(menu, NULL);
    if (has_target) {
        g_menu_append(filming, _("_Turn So the Result Reads as Drawn"), "app.turn-as-drawn");
        g_menu_append(filming, _("True _Scale"), "app.true-scale");
    }
    g_menu_append(filming, _("_Even Pace"), "app.even-pace");
}

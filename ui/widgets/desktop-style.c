#include "ui/widgets/desktop-style.h"

#define NAMESPACE "org.freedesktop.appearance"
#define KEY "color-scheme"

enum {
    PORTAL_PREFERS_DARK = 1,
};

typedef struct {
    gpointer owner;
    GfStyleFunc changed;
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

void gf_desktop_style_watch(gpointer owner, GfStyleFunc changed)
{
    Watch *watch = g_memdup2(&(Watch){owner, changed, g_cancellable_new()}, sizeof(Watch));
    g_object_set_data_full(owner, "desktop-style", watch, watch_free);
    g_dbus_proxy_new_for_bus(G_BUS_TYPE_SESSION, G_DBUS_PROXY_FLAGS_DO_NOT_LOAD_PROPERTIES, NULL,
                             "org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                             "org.freedesktop.portal.Settings", watch->cancellable, on_portal_ready, watch);
}

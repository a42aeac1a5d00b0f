#include "ui/widgets/drag-guard.h"

#include <gtk/gtk.h>

#define ANY_BUTTON (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK | GDK_BUTTON3_MASK)

/* Only the keys that cancel, pause and fill get through. A menu that opened now would get the button's
 * release, and GTK would lose count of what is pressed. */
static gboolean would_disturb(GdkEvent *key_press)
{
    guint key = gdk_key_event_get_keyval(key_press);
    gboolean suits_a_drag = key == GDK_KEY_Escape || key == GDK_KEY_space || key == GDK_KEY_f;
    return !suits_a_drag || (gdk_event_get_modifier_state(key_press) & (GDK_CONTROL_MASK | GDK_ALT_MASK));
}

/* After a layout GTK makes up a motion from how the pointer is by now, ahead of real events that are still
 * waiting. A drag would jump there and back. If the button is up by then, the click or the rest of the stroke
 * would be lost. */
static gboolean is_made_up(GdkEvent *motion)
{
    return gdk_event_get_time(motion) == GDK_CURRENT_TIME;
}

static gboolean on_event(GtkEventController *guard, GdkEvent *event, gboolean *is_held)
{
    gboolean has_button = (gdk_event_get_modifier_state(event) & ANY_BUTTON) != 0;
    switch (gdk_event_get_event_type(event)) {
    case GDK_KEY_PRESS:
        return has_button && would_disturb(event);
    case GDK_BUTTON_PRESS:
        *is_held = TRUE;
        break;
    case GDK_BUTTON_RELEASE:
        *is_held = FALSE;
        break;
    case GDK_MOTION_NOTIFY:
        if (is_made_up(event))
            return *is_held;
        *is_held = has_button; /* the release may have gone to another window */
        break;
    default:
        break;
    }
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_any_realize(GSignalInvocationHint *hint, guint count, const GValue *values, gpointer data)
{
    GObject *widget = g_value_get_object(values);
    if (GTK_IS_NATIVE(widget) && !g_object_get_data(widget, "is-held")) {
        gboolean *is_held = g_new0(gboolean, 1);
        g_object_set_data_full(widget, "is-held", is_held, g_free);
        GtkEventController *guard = gtk_event_controller_legacy_new();
        gtk_event_controller_set_propagation_phase(guard, GTK_PHASE_CAPTURE);
        g_signal_connect(guard, "event", G_CALLBACK(on_event), is_held);
        gtk_widget_add_controller(GTK_WIDGET(widget), guard);
    }
    return TRUE;
}

void gf_drag_guard_install(void)
{
    /* A signal exists only once its class does. */
    g_autoptr(GTypeClass) widgets = g_type_class_ref(GTK_TYPE_WIDGET);
    g_signal_add_emission_hook(g_signal_lookup("realize", G_TYPE_FROM_CLASS(widgets)), 0, on_any_realize,
                               NULL, NULL);
}

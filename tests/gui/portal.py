"""Stands in for the desktop's settings portal. Each line on stdin is a new colour scheme: 1 for dark, 0 for none."""
import sys

from gi.repository import Gio, GLib

PATH = "/org/freedesktop/portal/desktop"
INTERFACE = "org.freedesktop.portal.Settings"
XML = f"""<node><interface name="{INTERFACE}"><method name="Read">
<arg type="s" direction="in"/><arg type="s" direction="in"/><arg type="v" direction="out"/>
</method></interface></node>"""

bus = Gio.bus_get_sync(Gio.BusType.SESSION)
scheme = GLib.Variant("u", 1)


def on_call(connection, sender, path, interface, method, arguments, invocation):
    invocation.return_value(GLib.Variant("(v)", [GLib.Variant("v", scheme)]))


def on_line(source, condition):
    global scheme
    scheme = GLib.Variant("u", int(sys.stdin.readline()))
    bus.emit_signal(None, PATH, INTERFACE, "SettingChanged",
                    GLib.Variant("(ssv)", ["org.freedesktop.appearance", "color-scheme", scheme]))
    return True


bus.register_object(PATH, Gio.DBusNodeInfo.new_for_xml(XML).interfaces[0], on_call)
Gio.bus_own_name_on_connection(bus, "org.freedesktop.portal.Desktop", 0, lambda *_: print("ready", flush=True))
GLib.io_add_watch(sys.stdin.fileno(), GLib.PRIORITY_DEFAULT, GLib.IO_IN, on_line)
GLib.MainLoop().run()

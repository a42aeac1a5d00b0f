"""A private X desktop, and a driver that uses the real window in it as a person would.

Mouse and keys go through xdotool. AT-SPI only reads: where a control is and what a label says.
Run under dbus-run-session, with Debian's own python3.
"""
import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

PATIENCE = int(os.environ.get("GRIDFORM_PATIENCE", 120))  # Seconds. Fewer make a failing test end sooner.
SHORT_REST = 0.1
# Outlasts GTK's timers: a button that a key presses clicks after 0.25 s, and a typed path counts after 0.15 s.
LONG_REST = 0.35
SCENERY = {"filler", "panel", "label", "separator", "image"}


def wait_for(probe, what):
    start = time.monotonic()
    while not (found := probe()):
        waited = time.monotonic() - start
        assert waited < PATIENCE, f"gave up waiting for {what() if callable(what) else what}"
        time.sleep(min(0.05 + waited / 5, 1))  # Probes take time from the program that is waited for.
    return found


def activity(process):
    """Whether its main thread has work, even if it waits for a core, and the seconds that it has computed."""
    try:
        fields = Path(f"/proc/{process.pid}/task/{process.pid}/stat").read_text().rpartition(")")[2].split()
    except (FileNotFoundError, ProcessLookupError):
        return False, 0
    return fields[0] not in "SZ", (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], check=True, capture_output=True, text=True).stdout


class Desktop:
    current = None  # There is one at a time, as it takes over the environment.

    def __init__(self, size="1280x800"):
        Desktop.current = self
        self.runtime = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        read_end, write_end = os.pipe()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        self.processes = [subprocess.Popen(["Xvfb", "-displayfd", str(write_end), "-screen", "0", f"{size}x24",
                                            "-nolisten", "tcp"], pass_fds=[write_end], **quiet)]
        os.close(write_end)
        with os.fdopen(read_end) as announcement:
            display = ":" + announcement.readline().strip()
        for name in [name for name in os.environ if name.startswith(("XDG_", "WAYLAND_", "LANGUAGE"))]:
            del os.environ[name]
        os.environ.update(DISPLAY=display, HOME=self.runtime.name, XDG_RUNTIME_DIR=self.runtime.name,
                          GDK_BACKEND="x11", GSETTINGS_BACKEND="memory", GIO_USE_VFS="local", GTK_USE_PORTAL="0",
                          LC_ALL="C.UTF-8")
        subprocess.run(["dbus-update-activation-environment", "DISPLAY", "HOME", "XDG_RUNTIME_DIR",
                        "GSETTINGS_BACKEND"], check=True)
        # With its usual menu, a stray click on the background could start any program.
        menu = Path(self.runtime.name, ".config/openbox/menu.xml")
        menu.parent.mkdir(parents=True)
        menu.write_text('<openbox_menu><menu id="root-menu" label="Empty"/></openbox_menu>')
        ready = Path(self.runtime.name, "ready")
        self.processes.append(subprocess.Popen(["openbox", "--startup", f"touch {ready}"], **quiet))
        wait_for(ready.exists, "the window manager")

    def start_wayland(self, width, height, scale):
        """Weston in a window that fills the screen, so that xdotool's events reach Wayland programs too."""
        config = Path(self.runtime.name, "weston.ini")
        # A fade would swallow the first clicks, and a stray one on the panel would open a terminal.
        config.write_text("[shell]\nstartup-animation=none\npanel-position=none\n")
        self.processes.append(subprocess.Popen(
            ["weston", "--backend=x11-backend.so", "--use-pixman", "--fullscreen", f"--config={config}",
             "--idle-time=0", "--socket=wayland-test", f"--width={width}", f"--height={height}", f"--scale={scale}"],
            stderr=subprocess.DEVNULL))
        wait_for(Path(self.runtime.name, "wayland-test").exists, "Weston")
        return {"GDK_BACKEND": "wayland", "WAYLAND_DISPLAY": "wayland-test", "DISPLAY": ""}

    def close(self):
        for process in reversed(self.processes):
            process.terminate()
            try:
                process.wait(10)
            except subprocess.TimeoutExpired:  # One that misses the signal must not hold up a finished test.
                process.kill()
                process.wait()
        self.runtime.cleanup()


class App:
    def __init__(self, program, home, *arguments, **environment):
        import pyatspi  # Connects to the bus at once, so it must wait for the desktop.
        self.atspi = pyatspi
        self.process = subprocess.Popen([program, *arguments], cwd=home, env={
            **os.environ, "HOME": str(home), "G_DEBUG": "fatal-warnings", **environment})
        self.root = wait_for(self._find_root, "the application")
        if "WAYLAND_DISPLAY" in environment:  # X knows only the compositor's window.
            wait_for(self.focused, "the window to have the focus")
        else:
            wait_for(self._is_active, "the window to have the focus")
        self.settle()

    def _find_root(self):
        assert self.process.poll() is None, "the program ended"
        for application in self.atspi.Registry.getDesktop(0):
            try:
                if application and application.get_process_id() == self.process.pid:
                    return application
            except Exception:  # One that is just closing.
                continue
        return None

    def _is_active(self):
        active = subprocess.run(["xdotool", "getactivewindow", "getwindowpid"], capture_output=True, text=True)
        return active.stdout.strip() == str(self.process.pid)

    def _walk(self, node):
        """Without a main loop libatspi answers nothing from its cache. Do not clear that: it can hold a circle."""
        for index in range(node.childCount):  # Iterating over the node would ask for the count again each time.
            if (child := node.get_child_at_index(index)) is not None:
                yield child
                yield from self._walk(child)

    def _search(self, matches):
        """Looks in the window on top only, as a user can."""
        assert self.process.poll() is None, f"the program ended with status {self.process.returncode}"
        try:
            return next((node for node in self._walk(self.root[self.root.childCount - 1]) if matches(node)), None)
        except Exception:  # The tree changed during the walk.
            return None

    def look_for(self, name, role=None):
        def matches(node):
            return (node.name == name and self.box(node)[2] > 0
                    and (node.getRoleName() == role if role else node.getRoleName() != "label"))
        return self._search(matches)

    def find(self, name, role=None):
        return wait_for(lambda: [node] if (node := self.look_for(name, role)) is not None else None, repr(name))[0]

    def focused(self):
        node = self._search(lambda node: node.getState().contains(self.atspi.STATE_FOCUSED))
        return node is not None and node.name

    def controls(self):
        """All that can be operated or that takes the focus in the window on top, as (role, name)."""
        found = []
        for node in self._walk(self.root[self.root.childCount - 1]):
            role = node.getRoleName()
            if role not in SCENERY or node.getState().contains(self.atspi.STATE_FOCUSABLE):
                found.append((role, node.name))
        return found

    def text(self, part):
        """The text of a label that has `part` in it, once there is one."""
        def probe():
            node = self._search(lambda node: node.getRoleName() == "label" and part in node.name)
            return node is not None and node.name
        return wait_for(probe, lambda: f"a label with {part!r} among {self.labels()}")

    def labels(self):
        return [node.name for node in self._walk(self.root) if node.getRoleName() == "label" and node.name]

    def number(self, description):
        def probe():
            node = self._search(lambda node: node.description == description and node.name[:1].isdigit())
            return node is not None and node.name.replace(",", "")
        return int(wait_for(probe, description))

    def description(self, name, part):
        """What a screen reader is told of a picture, once that has `part` in it."""
        def probe():
            node = self._search(lambda node: node.name == name and part in node.description)
            return node is not None and node.description
        return wait_for(probe, lambda: f"{part!r} in {self.find(name).description!r}")

    def box(self, node):
        return tuple(node.queryComponent().getExtents(self.atspi.WINDOW_COORDS))

    def windows(self):
        """Its X windows that are on show. A popover or a tooltip is one of its own."""
        return xdotool("search", "--onlyvisible", "--pid", self.process.pid).split()

    def geometry(self, window=None):
        lines = subprocess.run(["xwininfo", "-id", window or xdotool("getactivewindow").strip()], check=True,
                               capture_output=True, text=True).stdout.splitlines()
        fields = dict(line.strip().split(":", 1) for line in lines if line.count(":") == 1)
        return [int(fields[key]) for key in ("Absolute upper-left X", "Absolute upper-left Y", "Width", "Height")]

    def _popover_of(self, node):
        while (node := node.parent) is not None and node.getRoleName() != "application":
            if node.name == "GtkPopoverContent":
                return node.parent
        return None

    def _screen_box_in_popover(self, node, popover):
        """GTK reports a popover as if it lay on its button, so its place is that of the X window of its size."""
        x, y, width, height = self.box(node)
        left, top, *size = self.box(popover)

        def probe():
            return next((place for place in map(self.geometry, self.windows()) if place[2:] == size), None)
        place = wait_for(probe, "the popover's window")
        return place[0] + x - left, place[1] + y - top, width, height

    def screen_box(self, node):
        if (popover := self._popover_of(node)) is not None:
            return self._screen_box_in_popover(node, popover)
        x, y, width, height = self.box(node)
        left, top, window_width, window_height = self.geometry()
        # Coordinates count from inside the frame that GTK draws around its windows.
        inside = self.box(self.root[self.root.childCount - 1])
        return x + left + (window_width - inside[2]) // 2, y + top + (window_height - inside[3]) // 2, width, height

    def centre_of(self, node):
        x, y, width, height = self.screen_box(node)
        return x + width // 2, y + height // 2

    def centre(self, name):
        return self.centre_of(self.find(name))

    def settle(self, rest=SHORT_REST):
        """Waits until the program and the desktop have had nothing to do for a while, however busy the machine is.

        Otherwise a key could go to a dialog that is about to close. An animation never rests, but once it has
        computed many frames it has also read its input.
        """
        start = last_busy = time.monotonic()
        enough = activity(self.process)[1] + 1
        while (now := time.monotonic()) < last_busy + rest:
            assert now < start + PATIENCE, "gave up waiting for the window to rest"
            time.sleep(0.01)
            if activity(self.process)[1] >= enough:
                return
            if any(activity(process)[0] for process in [self.process, *Desktop.current.processes]):
                last_busy = time.monotonic()

    def click(self, name, role=None):
        # The control may still be on its way to its place, so the pointer follows until both are at rest.
        control, pointer = self.find(name, role), None
        while (centre := self.centre_of(control)) != pointer:
            pointer = centre
            xdotool("mousemove", centre[0] - 2, centre[1], "sleep", 0.05, "mousemove", *centre, "sleep", 0.1)
        xdotool("mousedown", 1, "sleep", 0.04, "mouseup", 1)
        self.settle()

    def pick(self, menu, item):
        self.click(menu)
        self.click(item)

    def drag(self, *places, button=1):
        """A press at the first place, one jump to each of the others, and a release."""
        jumps = [word for place in places[1:] for word in ("mousemove", *place)]
        xdotool("mousemove", *places[0], "sleep", 0.03, "mousedown", button)
        self.settle()  # Until the window manager has passed the press on, the X server merges all motions into one.
        xdotool(*jumps, "mouseup", button)
        self.settle()

    def keys(self, *keys):
        for key in keys:
            xdotool("key", key)
            may_press_a_button = key in ("Return", "space", "F10") or key.startswith("alt+")
            self.settle(LONG_REST if may_press_a_button else SHORT_REST)

    def type(self, text):
        xdotool("type", "--delay", 8, "--", text)
        self.settle(LONG_REST)

    def title(self):
        return subprocess.run(["xdotool", "getactivewindow", "getwindowname"], capture_output=True,
                              text=True).stdout.strip()

    def wait_for_title(self, title):
        wait_for(lambda: self.title() == title, lambda: f"the title {title!r}, not {self.title()!r}")
        self.settle()

    def choose_file(self, dialog, name_in_home):
        self.wait_for_title(dialog)
        self.settle(LONG_REST)
        self.keys("ctrl+a" if dialog.startswith(("Save", "Export")) else "ctrl+l")
        self.type(f"~/{name_in_home}")
        self.keys("Return")
        wait_for(lambda: self.title() != dialog, "the file chooser to close")
        self.settle()

    def screenshot(self, path, window="root"):
        subprocess.run(["import", "-silent", "-window", window, path], check=True)

    def exit_status(self):
        wait_for(lambda: self.process.poll() is not None, lambda: f"the end of the program, at {self.title()!r}")
        return self.process.returncode

    def kill(self, how=signal.SIGKILL):
        self.process.send_signal(how)
        self.process.wait()

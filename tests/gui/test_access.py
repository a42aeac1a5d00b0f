"""Other languages, screen readers and the keyboard, all on a 1024×600 screen."""

import signal
import subprocess
import time
from pathlib import Path

from case import SMALL, WindowCase, main
from desktop import wait_for, xdotool


class Access(WindowCase):
    def locale(self, name):
        subprocess.run(["localedef", "-i", name, "-f", "UTF-8", self.home / f"{name}.UTF-8"], check=True)
        return {"LOCPATH": str(self.home), "LC_ALL": f"{name}.UTF-8"}

    def assert_fits_the_screen(self):
        x, y, width, height = self.app.geometry()
        self.assertTrue(x >= 0 and y >= 0 and x + width <= 1024 and y + height <= 600, (x, y, width, height))

    def assert_all_controls_are_named(self, one_of_them):
        self.app.find(one_of_them)
        for role, name in self.app.controls():
            # What GTK makes up for want of a name: none, the class, or the mnemonic and the text.
            self.assertNotRegex(name, r"^$|^Gtk|^Gf|_|^(.+) \1$", role)
        self.assert_fits_the_screen()

    def test_every_control_has_a_name_and_every_dialog_fits(self):
        subprocess.run(["convert", "-size", "9x9", "xc:white", "-draw", "line 2,2 6,6", "a.png"], cwd=self.home,
                       check=True)
        app = self.launch("a.png")
        app.wait_for_title("Import Picture as the Target")
        self.assert_all_controls_are_named("Number of robots")
        app.keys("Escape")
        for keys, control in [(["F10"], "About Gridform"), (["t"], "Text to stamp"), (["alt+s"], "Round robin"),
                              (["ctrl+question"], "Keyboard Shortcuts"), (["F1"], "How It Works"),
                              (["ctrl+g"], "Two tails"), (["alt+a"], "New Script…"), (["shift+F5"], "Add Files…")]:
            with self.subTest(control):
                app.keys(*keys)
                self.assert_all_controls_are_named(control)
                app.keys("Escape")
        app.click("Main menu")
        app.keys("t")
        self.assert_all_controls_are_named("Description")
        app.keys("a", "Return")
        app.wait_for_title("• a – Gridform")
        app.keys("ctrl+n")
        self.assert_all_controls_are_named("Discard")
        app.keys("alt+d")
        app.wait_for_title("Untitled – Gridform")
        app.keys("ctrl+g")
        app.click("Hello")
        app.keys("ctrl+shift+d")
        self.assert_all_controls_are_named("Leg 2")
        app.keys("F2")
        self.assert_all_controls_are_named("Title of the leg")
        app.keys("Escape", "ctrl+z", "ctrl+2", "c", "r")
        self.assert_all_controls_are_named("Left scheduler")
        app.keys("w")
        self.assert_all_controls_are_named("Park the tail")
        app.click("Show")
        self.assert_all_controls_are_named("Trails")
        app.keys("Escape", "n")
        self.assert_all_controls_are_named("Stop explaining")
        for key, control in [("ctrl+e", "Width in pixels"), ("ctrl+k", "Progress"), ("F5", "Leave")]:
            with self.subTest(control):
                app.keys(key)
                self.assert_all_controls_are_named(control)
                app.keys("Escape")

    def test_the_rules_page_has_names_and_fits(self):
        app = self.launch(Path(__file__).resolve().parents[2] / "data/examples/mower.yaml")
        app.text("Ready to run")
        app.keys("ctrl+3")
        app.text("Works in all")
        app.keys("n")
        self.assert_all_controls_are_named("Stop explaining")
        app.pick("Table", "Lights, Goal and Model…")
        self.assert_all_controls_are_named("Add Set")

    def test_a_key_of_the_design_page_does_not_open_the_inspector_of_gtk(self):
        app = self.launch_empty()
        app.keys("ctrl+g")
        app.click("Hello")
        app.keys("ctrl+2")
        app.find("Show")
        # The inspector first asks a question, which would swallow the second key.
        app.keys("ctrl+shift+d", "ctrl+e")
        self.assert_all_controls_are_named("Width in pixels")

    def test_the_whole_main_job_by_keyboard(self):
        app = self.launch_empty()
        xdotool("mousemove", 0, 599)
        app.keys("space", "space", "Right", "space", "Up")
        app.description("Target canvas", "(1, 1) is empty. 2 points.")
        app.keys("space", "Up", "space", "F6", "space", "space", "Left", "space", "Left", "Left", "space")
        app.description("Start canvas", "(-2, 2) is taken. 3 robots.")
        app.keys("ctrl+period")
        app.text("Ready to run with 4 robots")
        # Which phases there are to visit below depends on where the fourth robot stands.
        app.keys("ctrl+z", "Up", "space")
        app.description("Start canvas", "(-2, 3) is taken. 4 robots.")
        app.keys("alt+a")
        app.keys("Home", "Return")
        app.keys("alt+s")
        app.keys("Home", "Return")
        app.keys("alt+d", "ctrl+a", "7", "Return", "ctrl+Return")
        app.text("Stretch the box")
        app.keys("End")
        self.save_as("keys.yaml")
        result = self.assert_counters_match_the_cli("keys.yaml")
        self.assertEqual([result[key] for key in ("algorithm", "scheduler", "seed")], ["oblivious", "fsync", 7])
        self.assertEqual(self.saved_points("keys.yaml"), {(0, 0), (1, 0), (1, 1), (1, 2)})

        visited, before = [], app.focused()
        while "Run canvas" not in visited:
            self.assertLess(len(visited), 60, visited)
            app.keys("Tab")
            before = wait_for(lambda: (now := app.focused()) != before and now, "the focus to move on")
            visited.append(before)
        for control in ("Timeline", "Speed", "Run menu", "Stretch the box", "Main menu", "Check", "Race", "Export…"):
            self.assertIn(control, visited)
        self.assertEqual(visited[visited.index("Algorithm") + 1], "Scheduler")

    def test_german_fits_and_saves_the_same_files(self):
        far = "title: Größe\nscheduler: {seed: 1234567}\ninitial: '#'\ntarget: [[12345, -6789]]\n"
        (self.home / "far.yaml").write_text(far)
        self.cli("convert", "far.yaml", "plain.yaml")
        german = self.locale("de_DE")
        app = self.launch("far.yaml", **german)
        app.text("Bereit zum Lauf mit 1 Roboter.")
        app.keys("ctrl+s", "ctrl+g")
        self.assertEqual((self.home / "far.yaml").read_bytes(), (self.home / "plain.yaml").read_bytes())
        self.assert_all_controls_are_named("Tausend Roboter")
        app.click("Hallo")
        app.text("Bereit zum Lauf mit 68 Robotern.")
        app.click("Lauf")
        app.text("Kopf wählen")
        app.keys("End")
        app.text("3.537")
        self.assert_all_controls_are_named("Rennen")

        app.keys("ctrl+e")
        app.click("Für einen Artikel")
        self.assert_all_controls_are_named("Vorschau")
        app.click("Format", "combo box")
        app.keys("End", "Return")
        app.click("Form", "combo box")
        app.keys("Down", "Return", "alt+e")
        app.choose_file("Exportieren als", "bild.tex")
        wait_for((self.home / "bild.tex").exists, "the export")
        tikz = (self.home / "bild.tex").read_text()
        self.assertIn("{Gebildet}", tikz)
        self.assertIn("(1280.00,0.00)", tikz)

    def test_the_fullest_side_panel_needs_no_scrolling_in_german(self):
        app = self.launch(Path(__file__).resolve().parents[2] / "data/examples/countdown.yaml", **self.locale("de_DE"))
        app.text("Bereit")
        app.keys("ctrl+2")
        app.text("Etappe 1 von 4")
        _, top, _, height = app.box(app.find("Phasen und Zähler", "scroll pane"))
        for phase in range(8):
            _, y, _, line = app.box(app.find("Reserve", "label"))  # The legend's last entry.
            self.assertLessEqual(y + line, top + height)
            app.keys("Page_Down")
        self.assert_fits_the_screen()

    def test_switches_are_kept_for_the_next_launch(self):
        app = self.launch(GSETTINGS_BACKEND="keyfile")
        app.keys("F9", "ctrl+2")
        app.click("Show")
        app.keys("i")
        kept = self.home / ".config/glib-2.0/settings/keyfile"
        wait_for(lambda: kept.exists() and "show-trails=true" in kept.read_text(), "the setting")
        app.kill()
        app = self.launch(GSETTINGS_BACKEND="keyfile")
        app.keys("ctrl+2")
        app.click("Show")
        for switch, is_on in [("Trails", True), ("Scan Order", False)]:
            self.assertEqual(app.find(switch).getState().contains(app.atspi.STATE_CHECKED), is_on)
        app.screenshot(self.home / "dark.png")
        grey = subprocess.run(["convert", self.home / "dark.png", "-format", "%[fx:mean]", "info:"], check=True,
                              capture_output=True, text=True).stdout
        self.assertLess(float(grey), 0.3)

    def test_an_export_that_a_logout_ends_leaves_nothing(self):
        (self.home / "small.yaml").write_text(SMALL)
        app = self.launch("small.yaml")
        app.text("Ready to run")
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        app.keys("ctrl+e")
        app.click("For a Chat")
        app.click("Duration in seconds")
        app.keys("ctrl+a")
        app.type("3600")
        app.keys("alt+e")
        app.choose_file("Export As", "long.gif")
        drafts = ["find", f"/proc/{app.process.pid}/fd", "-lname", f"{self.home}/[#.]* (deleted)", "-o", "-lname",
                  f"{self.home}/.gridform-*"]
        wait_for(lambda: subprocess.run(drafts, capture_output=True).stdout, "the export to begin")
        time.sleep(0.2)
        app.kill(signal.SIGTERM)
        self.assertEqual([*self.home.glob(".gridform-*"), *self.home.glob("*.gif")], [])


if __name__ == "__main__":
    main("1024x600")

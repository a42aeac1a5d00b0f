"""A tour of the window under LeakSanitizer. tests/leaks.supp has what GTK and its libraries keep by themselves."""
import os
import shutil
from pathlib import Path

from case import SMALL, WindowCase, main

DATA = Path(__file__).resolve().parents[2] / "data"


class Leaks(WindowCase):
    def launch_checked(self, file):
        options = f"{os.environ['LSAN_OPTIONS']}:print_suppressions=1:log_path={self.home}/report"
        # On some processors Mesa leaks and is then unloaded, which leaves no name to suppress.
        return self.launch(file, ASAN_OPTIONS="detect_leaks=1", LSAN_OPTIONS=options, GDK_DEBUG="gl-disable")

    def assert_closes_without_leaks(self):
        self.app.click("Discard")
        status = self.app.exit_status()
        report = "".join(file.read_text() for file in self.home.glob("report.*"))
        self.assertEqual(status, 0, report)
        self.assertIn("Suppressions used", report, "the leak check did not run")

    def test_a_tour_of_every_page_leaks_nothing(self):
        (self.home / "small.yaml").write_text(SMALL)
        app = self.launch_checked("small.yaml")
        app.text("Ready to run")
        app.keys("t", "i", "shift+Return", "l", "Return")
        app.pick("Leg menu", "Redraw…")
        app.wait_for_title("Redraw All Legs")
        app.keys("Escape", "ctrl+period")
        app.text("Ready to run")
        app.keys("ctrl+l", *["ctrl+z"] * 3, "alt+a", "Escape", "shift+F5")
        app.pick("Add Example", "Two tails")
        app.keys("Escape")
        app.keys("ctrl+r", "ctrl+z", "ctrl+k")
        app.text("Every schedule forms the target")
        app.keys("Escape", "ctrl+Return")
        app.text("Stretch the box")
        app.keys("Home", "c", "a", "n", "Return", "Escape", "r")
        app.description("Run canvas", "Luminous")
        app.keys("w", "F5")
        app.wait_for_title("Gridform Presentation")
        for keys in (["End", "Escape"], ["ctrl+e", "Escape"], ["F1", "Escape"], ["ctrl+1", "ctrl+r", "ctrl+w"]):
            app.keys(*keys)
        self.assert_closes_without_leaks()

    def test_editing_a_table_leaks_nothing(self):
        app = self.launch_checked(shutil.copy(DATA / "examples/exercise-wall.yaml", self.home))
        app.text("Ready to run")
        app.keys("ctrl+3")
        app.text("A ringed robot has no rule")
        app.keys("n", "shift+Right")
        app.find("Rule 1")
        app.keys("F6", "ctrl+d", "Left", "Return", "shift+Page_Up", "Delete", "ctrl+z", "F2", "a", "Return")
        app.text("Fails from this start")
        app.keys("ctrl+r")
        app.pick("Table", "Lights, Goal and Model…")
        app.click("Add Light")
        app.click("Add Set")
        app.click("Close")
        app.keys("ctrl+w")
        self.assert_closes_without_leaks()


if __name__ == "__main__":
    main()

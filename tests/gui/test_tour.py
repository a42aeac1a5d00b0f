"""A short way through the window, which ./dev test-newest also takes with the newest GTK. It goes by keys, titles
and labels, as the names and places that GTK gives a screen reader differ between its versions."""
import shutil
from pathlib import Path

from case import SMALL, WindowCase, main
from desktop import wait_for

DATA = Path(__file__).resolve().parents[2] / "data"
LOOKALIKES = Path(__file__).resolve().parents[1] / "inputs/lookalikes"


class Tour(WindowCase):
    def brightness(self):
        """Of the header bar and of a canvas, from 0 to 255."""
        left, top, width, height = self.app.geometry()
        boxes = [(left + width // 3, top + 12, 40, 4), (left + 40, top + height // 2, 40, 40)]
        return [sum(map(sum, pixels)) / (3 * len(pixels)) for pixels in map(self.pixels, boxes)]

    def test_either_theme_can_be_left(self):
        settings = self.home / ".config/gtk-4.0/settings.ini"
        settings.parent.mkdir(parents=True)
        for begins_dark in (False, True):
            settings.write_text(f"[Settings]\ngtk-application-prefer-dark-theme={int(begins_dark)}\n")
            app = self.launch()
            for is_dark in (begins_dark, not begins_dark, begins_dark):
                wait_for(lambda: all((level < 128) == is_dark for level in self.brightness()),
                         lambda: f"the other theme, at {self.brightness()}")
                app.keys("F9")
            app.kill()

    def test_a_run_plays_and_an_edit_is_saved(self):
        (self.home / "run.yaml").write_text(SMALL)
        app = self.launch("run.yaml")
        app.text("Ready to run with 3 robots")
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        app.keys("End")
        app.description("Run canvas", "Formed")
        app.keys("ctrl+1", "ctrl+i")
        app.wait_for_title("Import the Target")
        app.keys("Escape")
        app.wait_for_title("run.yaml – Gridform")
        app.keys("ctrl+a", "Delete", "ctrl+s", "ctrl+w")
        self.assertEqual(app.exit_status(), 0)
        self.assertIn("target: []", (self.home / "run.yaml").read_text())

    def test_a_card_and_a_script_are_edited(self):
        wall = shutil.copy(DATA / "examples/exercise-wall.yaml", self.home)
        app = self.launch(wall)
        app.text("Ready to run")
        app.keys("ctrl+3")
        app.text("Fails from this start")
        app.keys("F6", "ctrl+t", "Right", "period", "shift+Right")
        app.text("Works from this start")
        app.keys("ctrl+s", "ctrl+w")
        self.assertEqual(app.exit_status(), 0)
        self.assertIn('{see: ["?", "?R.", "?"], step: right}', Path(wall).read_text())

        script = Path(shutil.copy(DATA / "scripts/close-ranks.lua", self.home))
        app = self.launch(script)
        app.text("Ready to run")
        app.keys("ctrl+3")
        app.text("The run follows each save")
        app.keys("ctrl+Home", "question", "ctrl+s")
        app.text("close-ranks.lua:1: unexpected symbol")
        self.assertTrue(script.read_text().startswith("?--"))

    def test_a_picture_and_a_table_come_in(self):
        for name, title in [("dark-grid.png", "Picture"), ("upright.csv", "Table")]:
            app = self.launch(str(LOOKALIKES / name), XDG_STATE_HOME=str(self.home / title))
            app.wait_for_title(f"Import {title} as the Target")
            app.keys("Return")
            app.text("15 points")
            app.kill()


if __name__ == "__main__":
    main()

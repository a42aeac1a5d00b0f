"""A short way through the window that also holds with the newest GTK. It goes by keys, titles and pixels, as what
GTK tells a screen reader differs between its versions."""
import json
import shutil
from pathlib import Path

from case import SMALL, WindowCase, main
from desktop import wait_for

LOOKALIKES = Path(__file__).resolve().parents[1] / "inputs/lookalikes"


class Tour(WindowCase):
    def brightness(self):
        """Of the header bar and of the canvas, from 0 to 255."""
        left, top, width, height = self.app.geometry()
        boxes = [(left + width // 3, top + 12, 40, 4), (left + 40, top + height // 2, 40, 40)]
        return [sum(map(sum, pixels)) / (3 * len(pixels)) for pixels in map(self.pixels, boxes)]

    def wait_for_theme(self, is_dark):
        wait_for(lambda: all((level < 128) == is_dark for level in self.brightness()),
                 lambda: f"the theme, at {self.brightness()}")

    def test_the_dark_theme_can_be_entered_and_left(self):
        app = self.launch()
        for is_dark in (False, True, False):
            self.wait_for_theme(is_dark)
            app.keys("ctrl+d")

    def test_the_dark_theme_of_the_desktop_can_be_left(self):
        settings = self.home / ".config/gtk-4.0/settings.ini"
        settings.parent.mkdir(parents=True)
        settings.write_text("[Settings]\ngtk-application-prefer-dark-theme=1\n" + self.newer_dark_setting())
        app = self.launch()
        for is_dark in (True, False, True):
            self.wait_for_theme(is_dark)
            app.keys("ctrl+d")


if __name__ == "__main__":
    main()

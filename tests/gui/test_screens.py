"""Scale factor 2 on a screen of 1024×600 logical pixels, under X11 and under Wayland."""

import subprocess

from case import WindowCase, main
from desktop import Desktop, wait_for, xdotool

GREEN = (0x00, 0x9E, 0x73)
PAPER = (0xFD, 0xFD, 0xFB)


class Screens(WindowCase):
    def screen(self):
        return subprocess.run(["import", "-silent", "-window", "root", "-depth", "8", "rgb:-"], check=True,
                              capture_output=True).stdout

    def row_through_a_disc(self, x, y):
        """The pixels from a target point's centre to the right, once one is drawn there."""
        start = 3 * (2048 * y + x)
        row = self.screen()[start:start + 3 * 46]
        pixels = [tuple(row[i:i + 3]) for i in range(0, len(row), 3)]
        return pixels[0] == GREEN and pixels[-1] == PAPER and pixels

    def draw_and_play(self, app):
        app.keys("ctrl+n")
        app.text("Begin with the target")
        _, _, width, height = app.box(app.root[0])
        self.assertTrue(1000 < width <= 1024 and height <= 600, (width, height))
        # The window is maximised, so but for its frame it ends where the screen does.
        frame = (1024 - width) // 2
        x, y, canvas_width, canvas_height = app.box(app.find("Target canvas"))
        x, y = 2 * (x + frame) + canvas_width, 2 * (y + 600 - frame - height) + canvas_height
        # Weston follows the pointer by its motions, so the two agree only after a sweep into a corner.
        xdotool("mousemove", 2047, 1199, "sleep", 0.1, "mousemove", 0, 0, "sleep", 0.1)
        app.drag((x, y), (x, y + 2 * 56), (x - 56, y + 2 * 56))
        app.text("4 points")
        xdotool("mousemove", 0, 1199)

        # A picture that was drawn at scale 1 and enlarged would blur the rim over two pixels or more.
        pixels = wait_for(lambda: self.row_through_a_disc(x, y + 2), "a disc under the pointer")
        self.assertAlmostEqual(pixels.count(GREEN), 2 * 28 * 0.36 * 1.22, delta=1.5)
        self.assertLessEqual(sum(pixel not in (GREEN, PAPER) for pixel in pixels), 1, pixels)

        app.keys("ctrl+r", "ctrl+Return")
        app.text("Elect the head")
        app.keys("End")
        app.description("Run canvas", "Formed")
        app.keys("F5")
        app.description("Slide", "Moves: 0")

    def test_1_x11(self):  # Numbered, because Weston stays on top once it has started.
        self.draw_and_play(self.launch(GDK_SCALE="2"))

    def test_2_wayland(self):
        self.draw_and_play(self.launch(**Desktop.current.start_wayland(1024, 600, scale=2)))


if __name__ == "__main__":
    main("2048x1200")

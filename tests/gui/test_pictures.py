"""Pictures in the window."""
import os
import signal
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from case import WindowCase, main
from desktop import wait_for


def hold_decoder_of(program):
    """Stops the program's decoding process as soon as there is one, and returns its folder in /proc."""
    for _ in range(1200):
        found = subprocess.run(["pgrep", "-P", str(program.pid), "-f", "decode-picture"], capture_output=True).stdout
        if found:
            os.kill(int(found), signal.SIGSTOP)
            return Path(f"/proc/{int(found)}")
        time.sleep(0.1)
    raise AssertionError("no decoder was started")


class Pictures(WindowCase):
    def test_the_original_stands_beside_the_result_and_a_thumbnail_picks_the_reading(self):
        app = self.launch(str(Path(__file__).resolve().parents[1] / "inputs/lookalikes/dark-mark-on-a-tile.png"))
        app.wait_for_title("Import Picture as the Target")
        app.text("only the detail is read")
        original = self.pixels(app.screen_box(app.find("Original")))
        self.assertGreater(original.count((255, 215, 0)), len(original) / 10)
        for reading in ("Dark parts", "All but the background", "The detail", "Dithered", "A robot for each pixel",
                        "A robot for each cell", "Light parts"):
            app.click(reading)
        app.text("a grid of 8 × 7 cells")
        app.click("Import")
        app.text("41 points")

    def test_a_slow_picture_shows_that_it_is_being_read_and_can_be_stopped(self):
        noise = '<feTurbulence baseFrequency="0.1" numOctaves="9"/>' * 5000
        (self.home / "slow.svg").write_text(
            f'<svg xmlns="http://www.w3.org/2000/svg" width="999" height="999"><filter id="f">{noise}</filter>'
            '<rect width="999" height="999" filter="url(#f)"/></svg>')
        app = self.launch_empty()
        # Held still, the decoder cannot reach its time limit before the test has found the button.
        with ThreadPoolExecutor() as pool:
            held = pool.submit(hold_decoder_of, app.process)
            app.keys("ctrl+i")
            app.choose_file("Import the Target", "slow.svg")
        app.text("Reading “slow.svg”")
        app.click("Stop Reading")
        wait_for(lambda: not held.result().exists(), "the decoder to end")
        self.assertFalse(any("slow.svg" in label for label in app.labels()))
        self.assertEqual(app.title(), "Untitled – Gridform")


if __name__ == "__main__":
    main()

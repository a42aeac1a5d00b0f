"""Other people's files, by Import and from the clipboard."""
import shutil
import subprocess
import sys
from pathlib import Path

from case import WindowCase, main
from desktop import wait_for

INPUTS = Path(__file__).resolve().parents[1] / "inputs"
# Each takes its own way through the window. With the word "all", every sample is tried.
SAMPLES = ["row-col.csv", "packed.rle.gz", "plain.gif", "cut-short.png"]
if "all" in sys.argv:
    sys.argv.remove("all")
    SAMPLES = sorted(sample.name for sample in INPUTS.glob("*.*"))


class Importing(WindowCase):
    def copy(self, mime_type, name):
        owner = subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard", "-t", mime_type, name], cwd=self.home,
                                 stderr=subprocess.DEVNULL)
        self.addCleanup(owner.wait)
        self.addCleanup(owner.kill)
        wait_for(lambda: mime_type in subprocess.run(["xclip", "-o", "-selection", "clipboard", "-t", "TARGETS"],
                                                     capture_output=True, text=True).stdout, "the clipboard")
        self.app.settle()

    def test_samples_give_the_shape_and_assumptions_are_shown(self):
        shutil.copytree(INPUTS, self.home, dirs_exist_ok=True)
        shape = self.saved_points("shape.cells")
        app = self.launch_empty()
        self.save_as("in.yaml")
        for name in SAMPLES:
            app.keys("ctrl+i")
            app.choose_file("Import the Target", name)
            if name.startswith("cut-short"):
                app.text("cut short")
                app.keys("Return")
                continue
            if name.endswith((".png", ".gif", ".bmp", ".pbm")):
                app.wait_for_title("Import Picture as the Target")
                app.click("Import")
            app.wait_for_title("• in.yaml – Gridform")
            self.assertEqual(any("count downward" in label for label in app.labels()), name == "row-col.csv")
            app.keys("ctrl+s")
            app.wait_for_title("in.yaml – Gridform")
            self.assertEqual(self.saved_points("in.yaml"), shape, name)
            app.keys("ctrl+z", "ctrl+s")

    def test_pictures_and_files_are_pasted(self):
        app = self.launch_empty()
        self.copy("image/png", INPUTS / "enlarged.png")
        app.keys("ctrl+v")
        app.text("a grid of 6 × 5 cells")
        app.click("Import")
        app.wait_for_title("Untitled – Gridform")
        app.keys("Return", "Escape")
        app.text("15 points")

        (self.home / "pair.json").write_text('[{"row": 0, "col": 0}, {"row": 0, "col": 20}]')
        (self.home / "address").write_text((self.home / "pair.json").as_uri() + "\r\n")
        self.copy("text/uri-list", "address")
        app.keys("ctrl+z", "ctrl+v")
        app.text("count downward")
        app.keys("Return", "Escape")
        app.text("2 points")
        app.click("Dismiss this note")
        self.assertFalse(any("count downward" in label for label in app.labels()))

        subprocess.run(["convert", "-size", "200x200", "gradient:", "shades.bmp"], cwd=self.home, check=True)
        self.copy("image/bmp", "shades.bmp")
        app.keys("ctrl+z", "ctrl+v")
        app.wait_for_title("Paste Picture")
        app.click("Import")
        app.keys("Return", "Escape")
        app.text("5,000 points")


if __name__ == "__main__":
    main()

"""What the window's tests share. The program to test is the first argument."""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from desktop import App, Desktop

PROGRAM = str(Path(sys.argv[1]).resolve())
CLI = os.environ["GRIDFORM_CLI"]
SMALL = "algorithm: oblivious\nscheduler: fsync\ninitial: [[0, 0], [1, 0], [0, 2]]\ntarget: [[0, 0], [1, 0], [0, 3]]\n"
STEP = 28  # Pixels between grid points on an empty canvas.


class WindowCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self.addCleanup(folder.cleanup)
        self.home = Path(folder.name)

    def launch(self, *arguments, **environment):
        # Most tests end by killing the program, so leaks are left to test_leaks.py.
        self.app = App(PROGRAM, self.home, *arguments, **{"ASAN_OPTIONS": "detect_leaks=0", **environment})
        self.addCleanup(self.app.kill)
        return self.app

    def launch_empty(self):
        self.launch().keys("ctrl+n")
        self.app.text("Begin with the target")
        return self.app

    def launch_run(self, text):
        """Opens this scenario as run.yaml, on the Run page."""
        (self.home / "run.yaml").write_text(text)
        app = self.launch("run.yaml")
        app.text("Ready to")
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        return app

    def pixels(self, box=None):
        """The screen, or a part of it, as a list of (red, green, blue)."""
        crop = ["-crop", "{2}x{3}+{0}+{1}".format(*box)] if box else []
        data = subprocess.run(["import", "-silent", "-window", "root", *crop, "-depth", "8", "rgb:-"], check=True,
                              capture_output=True).stdout
        return list(zip(data[0::3], data[1::3], data[2::3]))

    def stroke(self, side, *points, button=1):
        """Drags through grid points of a canvas that has not been moved since it was empty."""
        x, y = self.app.centre(f"{side} canvas")
        self.app.drag(*[(x + STEP * across, y - STEP * up) for across, up in points], button=button)

    def save_as(self, name):
        self.app.keys("ctrl+shift+s")
        self.app.choose_file("Save Scenario", name)

    def cli(self, *words):
        return subprocess.run([CLI, *words], cwd=self.home, check=True, capture_output=True, text=True).stdout

    def saved_points(self, name, *options):
        self.cli("convert", name, "points.csv", *options)
        return {tuple(map(int, line.split(","))) for line in (self.home / "points.csv").read_text().split()[1:]}

    def assert_counters_match_the_cli(self, name):
        self.app.description("Run canvas", "Formed")
        result = json.loads(self.cli("run", name, "--json"))
        shown = [self.app.number(what) for what in ("Moves", "Epochs", "Most moves by one robot", "Robots, k")]
        self.assertEqual(shown, [result[key] for key in ("moves", "epochs", "max_robot_moves", "robots")])
        return result


def main(size="1280x800"):
    desktop = Desktop(size)
    try:
        unittest.main(argv=[sys.argv[0], *sys.argv[2:]], warnings="ignore")
    finally:
        desktop.close()

"""What the command line's tests share."""
import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path

CLI = os.environ["GRIDFORM_CLI"]
CASES = Path(__file__).resolve().parents[1] / "cases"
EXAMPLES = CASES.parents[1] / "data/examples"
FIGURE = CASES / "figure-1.yaml"


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def cli(self, *words, status=0, **options):
        done = subprocess.run([CLI, *map(str, words)], cwd=self.folder, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def json(self, *words, status=0):
        return json.loads(self.cli(*words, "--json", status=status).stdout)

    def tool(self, *words):
        return subprocess.run(words, cwd=self.folder, check=True, capture_output=True, text=True).stdout

    def rows(self, name):
        with open(self.folder / name, newline="") as table:
            return list(csv.DictReader(table))

    def points(self, name):
        return {(int(row["x"]), int(row["y"])) for row in self.rows(name)}

    def write(self, name, text):
        (self.folder / name).parent.mkdir(exist_ok=True)
        (self.folder / name).write_text(text)

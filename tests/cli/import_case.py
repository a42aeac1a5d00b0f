"""What the tests of convert's readers share."""
from case import CASES, Case

INPUTS = CASES.parent / "inputs"
LOOKALIKES = INPUTS / "lookalikes"
ROWS = ["######", "#.....", "####..", "#.....", "#..#.#"]


def points_of(rows):
    return {(x, len(rows) - 1 - y) for y, row in enumerate(rows) for x, mark in enumerate(row) if mark == "#"}


SHAPE = points_of(ROWS)


class ImportCase(Case):
    def read(self, name, *options):
        self.notes = self.cli("convert", name, "out.csv", *options).stderr
        return self.points("out.csv")

    def refusal(self, name, content=None):
        if content is not None:
            (self.folder / name).write_bytes(content)
        message = self.cli("convert", name, "refused.csv", status=2).stderr
        self.assertFalse((self.folder / "refused.csv").exists())
        return message

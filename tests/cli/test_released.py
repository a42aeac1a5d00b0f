"""A released scenario and seed keep giving the same run. Rows of tests/formats/runs.csv are added, never changed."""
import csv
import hashlib
import unittest
from pathlib import Path

from case import Case

TESTS = Path(__file__).resolve().parents[1]


class Released(Case):
    def test_traces_are_the_same_byte_for_byte(self):
        with open(TESTS / "formats/runs.csv", newline="") as table:
            rows = list(csv.DictReader(table))
        self.assertGreaterEqual(len(rows), 96)
        for row in rows:
            with self.subTest(row):
                self.cli("run", TESTS / row["scenario"], "--algorithm", row["algorithm"], "--scheduler",
                         row["scheduler"], "--seed", row["seed"], "--trace", "trace.csv", "--trace-idle")
                digest = hashlib.sha256((self.folder / "trace.csv").read_bytes()).hexdigest()
                self.assertEqual(digest[:16], row["sha256_of_trace"])


if __name__ == "__main__":
    unittest.main()

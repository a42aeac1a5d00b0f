"""Sequences in run, verify and convert."""
import shutil
import unittest

from case import CASES, Case

SEQUENCE = CASES.parent / "formats/version-2-sequence.yaml"


class Sequences(Case):
    def test_the_totals_are_those_of_the_legs(self):
        result = self.json("run", SEQUENCE)
        self.assertEqual([leg["outcome"] for leg in result["legs"]], ["formed"] * 3)
        for field in ("moves", "epochs", "moves_floor"):
            self.assertEqual(result[field], sum(leg[field] for leg in result["legs"]))
        self.assertEqual(sum(result["robot_moves"]), result["moves"])
        self.assertIn("A cross: +", self.cli("run", SEQUENCE).stdout)

    def test_a_trace_follows_each_robot_through_all_legs(self):
        result = self.json("run", SEQUENCE, "--trace", "trace.csv")
        rows, at = self.rows("trace.csv"), {}
        for row in rows:
            robot, point = int(row["robot"]), [int(row["x"]), int(row["y"])]
            if row["event"] == "start":
                self.assertNotIn(robot, at)
            else:
                distance = sum(abs(a - b) for a, b in zip(point, at[robot]))
                self.assertEqual(distance, int(row["event"] == "arrive"))
            at[robot] = point
        self.assertEqual([at[robot] for robot in range(5)], result["final"])
        times = [int(row["time"]) for row in rows]
        self.assertEqual(times, sorted(times))

    def test_verify_covers_every_leg(self):
        whole = self.json("verify", SEQUENCE, "--algorithm", "weave-compass")
        states = 0
        for leg in (1, 2, 3):
            self.cli("convert", SEQUENCE, "leg.yaml", "--leg", leg)
            states += self.json("verify", "leg.yaml", "--algorithm", "weave-compass")["states"]
        self.assertEqual((whole["outcome"], whole["pairs"], whole["states"]), ("verified", 3, states))

    def test_a_symmetric_result_is_refused_with_its_leg_and_flow(self):
        (self.folder / "s.yaml").write_text("initial: '##.#'\ntarget: '###'\nthen:\n  - target: '#..##'\n")
        message = self.cli("run", "s.yaml", status=2).stderr
        self.assertRegex(message, r"^s.yaml:4:5: leg 2 would start from a symmetric result(?s:.*)flow")

    def test_convert_reads_replaces_and_adds_one_leg(self):
        shutil.copy(SEQUENCE, self.folder / "s.yaml")
        self.cli("convert", "s.yaml", "cross.csv", "--leg", 2)
        self.assertEqual(self.points("cross.csv"), {(1, 0), (0, 1), (1, 1), (2, 1), (1, 2)})
        self.cli("convert", "cross.csv", "s.yaml", "--leg", 2)
        self.assertEqual((self.folder / "s.yaml").read_text(), SEQUENCE.read_text())
        self.cli("convert", "cross.csv", "s.yaml", "--leg", 4)
        self.assertEqual(len(self.json("run", "s.yaml")["legs"]), 4)
        self.assertIn("--leg", self.cli("convert", "cross.csv", "s.yaml", "--leg", 6, status=2).stderr)

    def test_convert_spares_a_file_that_is_no_scenario(self):
        (self.folder / "p.csv").write_text("0,0\n")
        (self.folder / "other.yaml").write_text("jobs: 3\n")
        self.assertIn("--force", self.cli("convert", "p.csv", "other.yaml", status=2).stderr)
        self.assertEqual((self.folder / "other.yaml").read_text(), "jobs: 3\n")
        self.cli("convert", "p.csv", "other.yaml", "--force")
        self.assertIn("target:", (self.folder / "other.yaml").read_text())


if __name__ == "__main__":
    unittest.main()

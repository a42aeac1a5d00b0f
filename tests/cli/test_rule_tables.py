"""Rule tables on the command line. tests/core/rule-tables.c has the properties and the readers' errors."""
import random
import re
import unittest

from case import CASES, EXAMPLES
from test_problems import Problem

YAML = CASES / "problems/mower-table.yaml"
WEB_ALGO = CASES / "problems/mower.web-algo"


def web_algo(picture, rules, chirality="true", sight=1, colours="FLRT"):
    return (f"****** OPTIONS ******\nchirality: {chirality}\nvisibilityRange: {sight}\ncolors:\n"
            + "".join(f"  {letter}: {index * 1398101}\n" for index, letter in enumerate(colours))
            + f"****** INITIAL CONFIGURATIONS ******\n{picture}\n****** RULES ******\n{rules}")


class Tables(Problem):
    def changed(self, file, old, new):
        self.assertEqual(file.read_text().count(old), 1)
        self.write("changed" + file.suffix, file.read_text().replace(old, new))
        return "changed" + file.suffix

    def trace(self, *words):
        self.cli("run", *words, "--trace", "trace.csv", "--trace-idle")
        return self.rows("trace.csv")

    def test_both_mowers_give_the_known_results(self):
        last = YAML.read_text().splitlines(True)[17]
        for file, seventh, eighth in [
                (YAML, ("step: down, light: R", "step: down, light: L"), last),
                (WEB_ALGO, ("FLW -> back, R", "FLW -> back, L"), " A\nFRW -> front, L\n W")]:
            run = self.json("run", file)
            self.assertEqual([run[key] for key in ("outcome", "algorithm", "period")], ["reached", "mower", 188])
            for change, failures in [(None, {}), (seventh, {"livelock": 1152}), ((eighth, ""), {"collision": 1152})]:
                verdict = self.verdict(self.changed(file, *change) if failures else file, "--rooms", "4..9")
                self.assertEqual((verdict["starts"], verdict["failures_by_outcome"]), (1287, failures))
            self.assertEqual(self.outcome(file, "--scheduler", "ssync"), "collision")

    def test_each_mower_converts_to_the_other_with_the_same_run(self):
        expected = self.trace(YAML)
        self.assertEqual({row["light"] for row in expected}, set("flrt"))
        for command, source, out in [("convert", YAML, "a.web-algo"), ("convert", WEB_ALGO, "b.yaml"),
                                     ("export", "b.yaml", "c.web-algo")]:
            self.assertEqual(self.cli(command, source, out).stderr, "")
            self.assertEqual(self.trace(out), expected)
        self.cli("convert", WEB_ALGO, "start.csv", "--start")
        self.assertEqual(self.points("start.csv"), {(2, 1), (3, 1)})

    def test_a_table_is_borrowed_wherever_an_algorithm_is_named(self):
        self.write("room.yaml", "room: [4, 4]\ninitial: [[0, 0], [1, 0, L]]\n")
        self.assertEqual(self.json("run", "room.yaml", "--algorithm", WEB_ALGO)["scheduler"], "fsync")
        pair = CASES / "exercises/pair.yaml"
        self.assertEqual(self.verdict(EXAMPLES / "exercise-pair.yaml", "--algorithm", pair, "--box", 2)["failures"], 0)
        self.assertEqual(self.verdict("--algorithm", pair, "--robots", 2, "--box", 2)["failures"], 12)
        self.cli("export", EXAMPLES / "exercise-corner.yaml", "race.png", "--versus", YAML)
        self.cli("sweep", "--algorithms", pair, "--sizes", 4, "--seeds", 1, "--csv", "sweep.csv", status=1)
        self.assertEqual({row["algorithm"] for row in self.rows("sweep.csv")}, {"table"})
        self.assertIn("no rule table to borrow", self.refusal("run", YAML, "--algorithm", EXAMPLES / "hello.yaml"))
        self.assertIn("is a rule table", self.refusal("run", YAML, "--off", "a"))

    def test_any_light_counts_as_off_in_a_pattern(self):
        self.write("a.yaml", "algorithm:\n  axes: compass\n  lights: {A: red, B: blue}\n  rules:\n"
                             "    - {see: ['?', '?A.', '?'], step: right, light: B}\n"
                             "initial: [[0, 0], [2, 0, B]]\ntarget: '##'\n")
        self.assertEqual(self.json("run", "a.yaml")["outcome"], "formed")
        self.assertEqual(self.verdict("a.yaml")["worst_moves"], 1)

    def test_verify_tries_each_step_that_the_axes_may_choose(self):
        self.write("a.yaml", "algorithm:\n  goal: explore\n  scheduler: fsync\n  lights: {A: red, B: blue}\n  rules:\n"
                             "    - {see: ['W', '?A?', 'W'], step: right, light: B}\nroom: [2, 1]\ninitial: [[0, 0]]\n")
        for axes in ("any", "fixed"):
            verdict = self.verdict("a.yaml", "--axes", axes)
            self.assertEqual(verdict["outcome"], "collision")
            self.assertIn("Rule 1.", verdict["stderr"])

    def test_obstacles_stand_still_and_without_walls_robots_may_swap(self):
        self.write("a.web-algo", web_algo("WWWWW\nWF.OW\nWWWWW", " W\nWF. -> right, F\n W\n\n W\n.FO -> left, F\n W"))
        run = self.json("run", "a.web-algo")
        self.assertEqual((run["outcome"], run["period"]), ("reached", 2))
        self.write("a.web-algo", web_algo("FL", "@alias * {.,F,L}\n *\n*FL -> right, F\n *\n *\nFL* -> left, L\n *"))
        self.assertEqual(self.json("run", "a.web-algo", "--epochs", 1, status=3)["moves"], 2)

    def test_what_web_algo_cannot_hold_is_refused_or_named(self):
        self.assertIn("only a rule table", self.refusal("convert", EXAMPLES / "hello.yaml", "a.web-algo"))
        self.assertIn("no compass", self.refusal("convert", self.changed(YAML, "chirality", "compass"), "a.web-algo"))
        self.assertIn("outside the room", self.refusal("convert", self.changed(YAML, "[2, 1", "[9, 1"), "a.web-algo"))
        self.assertFalse((self.folder / "a.web-algo").exists())
        done = self.cli("convert", self.changed(YAML, "patrol", "explore"), "a.web-algo")
        self.assertIn("opens as a patrol", done.stderr)
        self.assertRegex(self.refusal("run", self.changed(WEB_ALGO, "FTA -> back", "FT -> back")),
                         r"changed.web-algo:\d+:1: row 2")

    def test_cards_are_exported_in_each_format(self):
        self.assertIn("--at does not go", self.refusal("export", YAML, "a.svg", "--cards", "--at", "end"))
        self.assertIn("must end in", self.refusal("export", YAML, "a.gif", "--cards"))
        for name in ("a.svg", "b.pdf", "c.tex"):
            self.cli("export", YAML, name, "--cards", "--theme", "grey")
        self.tool("rsvg-convert", "a.svg", "-o", "a.png")
        self.assertEqual(self.tool("convert", "a.png", "-colorspace", "HSL", "-format", "%[fx:maxima.g]", "info:"), "0")
        self.tool("pdflatex", "-halt-on-error", "-interaction=nonstopmode", "c")
        for name in ("b.pdf", "c.pdf"):
            text = self.tool("pdftotext", name, "-")
            self.assertEqual(sorted(re.findall(r"\((\d)\)", text)), list("12345678"))
            self.assertIn("L, R or T", text)

    def test_a_table_as_large_as_real_ones_runs_and_gets_pages(self):
        dice = random.Random(23)
        colours = "BFGLMNOPRSTY"

        def row(width):
            return "".join(dice.choice("....W" + colours) for _ in range(width))
        rules = "".join(f"# New rule: {number}\n \n  {row(1)}  \n {row(3)} \n{row(2)}{dice.choice(colours)}{row(2)} -> "
                        f"front, {dice.choice(colours)}\n {row(3)} \n  {row(1)}  \n" for number in range(300))
        self.write("a.web-algo", web_algo("WWWW\nWFLW\nWWWW", rules, "false", 2, colours))
        self.assertEqual(self.json("run", "a.web-algo")["moves"], 0)
        self.cli("export", "a.web-algo", "a.pdf", "--cards")
        self.assertRegex(self.tool("pdfinfo", "a.pdf"), r"Pages: +15\n")
        self.assertIn("(300)", self.tool("pdftotext", "a.pdf", "-"))


if __name__ == "__main__":
    unittest.main()

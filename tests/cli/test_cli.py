"""gridform-cli as scripts and people use it."""
import json
import os
import pty
import random
import signal
import subprocess
import unittest
import xml.etree.ElementTree

from case import CLI, EXAMPLES, FIGURE, Case


class Usage(Case):
    def test_help_and_version(self):
        self.assertRegex(self.cli("--version").stdout, r"^gridform-cli \d+\.\d+\.\d+\n$")
        for command in ("run", "verify", "sweep", "convert", "export"):
            self.assertIn(command, self.cli("--help").stdout)
            self.assertIn(f"gridform-cli {command}", self.cli(command, "--help").stdout)

    def test_it_links_no_gtk(self):
        self.assertNotIn("libgtk", self.tool("ldd", CLI))

    def test_bad_usage_names_its_cause_on_stderr(self):
        (self.folder / "row.yaml").write_text("target: '##.#'\ninitial: '###'\n")
        for words, message in [
            ([], "Usage"),
            (["rum"], "did you mean “run”"),
            (["run"], "name a scenario file"),
            (["run", "absent.yaml"], "absent.yaml: cannot open: No such file"),
            (["run", "."], "cannot read: Is a directory"),
            (["run", "row.yaml"], "row.yaml:2:1: the start is symmetric"),
            (["run", "row.yaml"], "; Flow takes any start (--algorithm flow)"),
            (["export", "row.yaml", "a.png", "--algorithm", "oblivious"], "Flow takes any start"),
            (["export", EXAMPLES / "saturn.yaml", "a.png", "--race"], "--race: Oblivious cannot join a race"),
            (["run", FIGURE, "more"], "unexpected argument “more”"),
            (["run", FIGURE, "--fast"], "Unknown option --fast"),
            (["run", FIGURE, "--scheduler", "asink"], "--scheduler: unknown scheduler “asink”"),
            (["run", FIGURE, "--algorithm", "x"], "--algorithm: unknown algorithm"),
            (["run", FIGURE, "--engine", "x"], "--engine: unknown engine"),
            (["run", FIGURE, "--seed", "1.5"], "--seed must be a whole number"),
            (["run", FIGURE, "--trace-idle"], "needs --trace"),
            (["run", "row.yaml", "--trace", "./row.yaml"], "would overwrite the scenario"),
            (["run", FIGURE, "--trace", "/dev/full"], "cannot write the trace: No space left"),
            (["verify", "--robots", "3"], "--algorithm, --robots and --box"),
            (["verify", FIGURE, "--shard", "1/2"], "not go with a file"),
            (["verify", "--shard", "3/2"], "--shard: the shard's index must be a whole number from 0 to 2"),
            (["verify", "--algorithm", "luminous", "--robots", "2", "--box", "4"], "nothing to check"),
            (["verify", "--algorithm", "luminous", "--robots", "30", "--box", "9"], "limit of 10,000,000"),
            (["sweep", "--sizes", "9,2"], "--sizes: a size must be a whole number from 3"),
            (["sweep", "--plot", "a.gif"], "must end in .svg, .pdf or .png"),
            (["sweep", "--csv", "absent/a.csv"], "cannot save"),
            (["sweep", "row.yaml"], "row.yaml:1:1: a row of a sweep"),
            (["convert", FIGURE, "a.png"], "must end in .yaml, .rle or .csv"),
            (["convert", FIGURE, "a.csv", "--robots", "3"], "only with a picture"),
        ]:
            with self.subTest(words):
                done = self.cli(*words, status=2, env={**os.environ, "LC_ALL": "C"})
                self.assertIn(message, done.stderr)
                self.assertEqual(done.stdout, "")


class Locale(Case):
    def test_neither_output_nor_files_depend_on_it(self):
        self.tool("localedef", "-i", "de_DE", "-f", "UTF-8", "./de_DE.UTF-8")
        german = {**os.environ, "LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8", "LANGUAGE": "de"}
        self.assertEqual(subprocess.check_output(["printf", "%.1f", "1"], env=german), b"1,0")
        results = []
        for environment in (german, {**os.environ, "LC_ALL": "C"}):
            printed = [self.cli(*words, env=environment).stdout for words in [
                ["run", FIGURE, "--algorithm", "oblivious", "--seed", 1234567, "--json", "--trace", "out.csv"],
                ["run", FIGURE], ["verify", "--algorithm", "luminous", "--robots", 3, "--box", 4, "--json"],
                ["sweep", "--sizes", 64, "--seeds", 1, "--plot", "out.png"], ["convert", FIGURE, "out.yaml"],
                ["export", FIGURE, "out.tex", "--at", "50.5%"], ["export", FIGURE, "out.svg"]]]
            results.append([printed, {file.name: file.read_bytes() for file in self.folder.glob("out.*")}])
        self.assertEqual(results[0], results[1])


class Run(Case):
    def test_summary_json_and_trace_agree(self):
        words = ["run", FIGURE, "--algorithm", "Luminous", "--scheduler", "fsync"]
        self.assertRegex(self.cli(*words).stdout, r"(?s)formed.*Moves +66 in total, at most 15 .*Epochs +37\n")
        result = self.json(*words, "--trace", "trace.csv", "--trace-idle")
        counts = {"outcome": "formed", "robots": 10, "moves": 66, "max_robot_moves": 15, "epochs": 37,
                  "activations": 370, "d_prime": 10}
        self.assertEqual({key: result[key] for key in counts}, counts)

        rows = self.rows("trace.csv")
        self.assertEqual(list(rows[0]), "time robot event x y light phase".split())
        self.assertEqual([row["event"] for row in rows[:11]], ["start"] * 10 + ["look"])
        self.assertEqual(sum(row["event"] == "look" for row in rows), 370)
        self.assertEqual({row["light"] for row in rows}, {"off", "head", "line"})
        self.assertEqual(list({row["robot"]: [int(row["x"]), int(row["y"])] for row in rows}.values()), result["final"])
        arrivals = [row["phase"] for row in rows if row["event"] == "arrive"]
        self.assertEqual([(phase["name"], phase["moves"]) for phase in result["phases"]],
                         [(name, arrivals.count(name)) for name in "I II III IV V VI".split()])

    def test_weave_takes_a_start_that_the_files_own_algorithm_refuses(self):
        (self.folder / "block.yaml").write_text("algorithm: luminous\ninitial: |\n  ##\n  ##\ntarget: '####'\n")
        result = self.json("run", "block.yaml", "--algorithm", "weave", "--trace", "trace.csv")
        self.assertEqual(result["outcome"], "formed")
        lights = {row["light"] for row in self.rows("trace.csv")}
        self.assertLessEqual({"off", "bid", "pass", "head", "tail", "rows"}, lights)

    def test_the_examples_counts_and_the_floor(self):
        for name, counts in [("hello", [569, 65, 209]), ("thousand", [20725, 153, 13027])]:
            result = self.json("run", EXAMPLES / f"{name}.yaml", "--algorithm", "weave", "--scheduler", "fsync")
            self.assertEqual([result[key] for key in ("moves", "epochs", "moves_floor")], counts)
        self.assertIn("No algorithm could do it in fewer than 209.", self.cli("run", EXAMPLES / "hello.yaml").stdout)

    def test_a_large_seed_survives_any_json_reader(self):
        self.assertEqual(self.json("run", FIGURE, "--seed", 2 ** 53 + 1)["seed_string"], "9007199254740993")

    def test_the_seed_and_not_the_engine_decides_the_trace(self):
        traces = []
        for seed, engine in [(5, "fast"), (5, "literal"), (6, "fast")]:
            self.cli("run", FIGURE, "--seed", seed, "--engine", engine, "--trace", "trace.csv")
            traces.append((self.folder / "trace.csv").read_bytes())
        self.assertEqual(traces[0], traces[1])
        self.assertNotEqual(traces[0], traces[2])

    def test_a_long_run_shows_progress_on_a_terminal_and_stops_on_ctrl_c(self):
        cells = random.Random(1).sample(range(400 * 400), 40000)
        points = [[cell % 400, cell // 400] for cell in cells]
        (self.folder / "long.yaml").write_text(f"initial: {points[:20000]}\ntarget: {points[20000:]}\n")
        for engine in ("fast", "literal"):
            terminal, its_other_end = pty.openpty()
            with subprocess.Popen([CLI, "run", "long.yaml", "--json", "--engine", engine], cwd=self.folder,
                                  stdout=subprocess.PIPE, stderr=its_other_end) as process:
                os.close(its_other_end)
                self.assertRegex(os.read(terminal, 200).decode(), r"\d+% +\d+ moves")
                process.send_signal(signal.SIGINT)
                self.assertEqual(json.load(process.stdout)["outcome"], "cancelled")
            os.close(terminal)
            self.assertEqual(process.returncode, 130)


class Verify(Case):
    BOX = ["verify", "--algorithm", "oblivious", "--robots", 4, "--box", 4]

    def test_shards_add_up(self):
        whole = self.json(*self.BOX)
        self.assertEqual([whole[key] for key in ("outcome", "starts", "targets", "failures")], ["verified", 99, 147, 0])
        parts = [self.json(*self.BOX, "--shard", f"{index}/4") for index in (1, 2, 3, 4)]
        for key in ("targets", "pairs", "states"):
            self.assertEqual(sum(part[key] for part in parts), whole[key])

    def test_a_shard_without_pairs_claims_nothing(self):
        done = self.cli(*self.BOX, "--shard", "200/201")
        self.assertIn("nothing checked", done.stdout)
        self.assertNotRegex(done.stdout, "Every|verified")
        self.assertIn("more shards than targets", done.stderr)

    def test_weave_is_checked_from_symmetric_starts_too(self):
        for algorithm, shapes in [("weave", 20), ("weave-compass", 60)]:
            result = self.json("verify", "--algorithm", algorithm, "--robots", 2, "--box", 6)
            self.assertEqual([result[key] for key in ("outcome", "starts", "targets")], ["verified", shapes, shapes])

    def test_one_file_and_the_state_limit(self):
        self.assertIn("Every fair schedule", self.cli("verify", FIGURE, "--algorithm", "oblivious").stdout)
        self.assertEqual(self.json("verify", FIGURE, "--max-states", 50, status=3)["outcome"], "incomplete")


class Sweep(Case):
    PLAN = ["sweep", "--sizes", "9,36", "--seeds", 2, "--schedulers", "fsync,async"]

    def test_shards_merge_into_the_whole_table(self):
        self.cli(*self.PLAN, "--csv", "whole.csv")
        for index in range(3):
            self.cli(*self.PLAN, "--shard", f"{index}/3", "--csv", f"{index}.csv")
        self.cli("sweep", "0.csv", "1.csv", "2.csv", "--csv", "merged.csv")
        whole = self.rows("whole.csv")
        self.assertEqual(len(whole), 2 * 2 * 2 * 3 * 2)
        self.assertCountEqual(self.rows("merged.csv"), whole)
        self.assertIn({"family": "block-to-line", "algorithm": "oblivious", "scheduler": "fsync", "outcome": "formed",
                       "robots": "36", "seed": "1", "d_prime": "36", "moves": "1874", "max_robot_moves": "167",
                       "epochs": "1874", "activations": str(36 * 1874)}, whole)
        for row in whole:
            for cell in row.values():
                self.assertRegex(cell, r"^(\d+|[a-z][a-z-]+)$", "a spreadsheet could take this for something else")

    def test_weave_joins_on_demand_and_is_measured_against_d(self):
        self.cli(*self.PLAN, "--csv", "old.csv")
        self.assertEqual({row["algorithm"] for row in self.rows("old.csv")}, {"oblivious", "luminous"})
        self.cli(*self.PLAN, "--algorithms", "weave,weave-compass", "--csv", "new.csv", "--plot", "new.pdf")
        sizes = {(row["robots"], row["d"]) for row in self.rows("new.csv") if row["family"] == "dense"}
        self.assertEqual(sizes, {("9", "6"), ("36", "12")})
        self.assertIn("\nD\n", self.tool("pdftotext", "new.pdf", "-"))

        self.cli("sweep", "old.csv", "new.csv", "--csv", "both.csv")
        self.cli("sweep", "both.csv", "--csv", "again.csv", "--plot", "both.pdf")
        self.assertEqual(self.rows("again.csv"), [{**row, "d": "", "moves_floor": ""} for row in self.rows("old.csv")]
                         + self.rows("new.csv"))
        self.assertRegex(self.tool("pdftotext", "both.pdf", "-"), r"(?s)D′.*oblivious, dense.*weave-compass, dense")
        self.cli(*self.PLAN, "--all-columns", "--csv", "wide.csv")
        self.assertTrue(all(0 < int(row["moves_floor"]) <= int(row["moves"]) for row in self.rows("wide.csv")))

    def test_a_plot_marks_the_runs_that_failed(self):
        self.write("stay.lua", 'return { name = "stay", decide = function() end }')
        for algorithms in ("stay.lua", "luminous,stay.lua"):
            done = self.cli(*self.PLAN, "--algorithms", algorithms, "--plot", "a.pdf", "--plot", "a.png", status=1)
            self.assertIn("24 of the runs failed", done.stderr)
            self.assertIn("stay: 24 runs failed", self.tool("pdftotext", "a.pdf", "-"))
            tops = self.tool("convert", "a.png", "-crop", "100%x7%+0+80", "-colorspace", "HSL", "-channel", "G",
                             "-separate", "-format", "%[fx:maxima]", "info:")
            self.assertGreater(float(tops), 0.05, "the crosses are the only colour at the top of the panels")
        self.cli(*self.PLAN, "--plot", "a.pdf")
        self.assertNotIn("failed", self.tool("pdftotext", "a.pdf", "-"))

    def test_plots_can_be_read_back(self):
        self.cli(*self.PLAN, "--plot", "a.svg", "--plot", "a.pdf", "--plot", "a.png")
        self.assertEqual(xml.etree.ElementTree.parse(self.folder / "a.svg").getroot().get("width"), "504pt")
        text = self.tool("pdftotext", "a.pdf", "-")
        for words in ("Most moves by one robot", "Total moves", "Epochs", "luminous, block-to-line", "lower bound"):
            self.assertIn(words, text)
        colours = self.tool("convert", "a.png", "-unique-colors", "txt:")
        self.assertIn("#0072B2", colours)
        self.assertIn("#D55E00", colours)

        self.cli(*self.PLAN, "--algorithms", "luminous", "--measure", "moves", "--plot", "b.pdf")
        self.assertNotRegex(self.tool("pdftotext", "b.pdf", "-"), "oblivious|Epochs|lower bound")


class Convert(Case):
    ELL = {(0, 0), (1, 0), (2, 0), (0, 1), (0, 2), (0, 3)}

    def test_a_pattern_becomes_a_draft_and_comes_back(self):
        (self.folder / "ell.rle").write_text("o$o$o$3o!")
        self.cli("convert", "ell.rle", "draft.yaml")
        self.assertIn("target: |\n  #..\n  #..\n  #..\n  ###\n", (self.folder / "draft.yaml").read_text())
        self.assertIn("the start has no robots", self.cli("run", "draft.yaml", status=2).stderr)
        self.cli("convert", "draft.yaml", "ell.csv")
        self.assertEqual(self.points("ell.csv"), self.ELL)


if __name__ == "__main__":
    unittest.main()

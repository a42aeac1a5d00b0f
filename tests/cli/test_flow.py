"""Flow on the command line: its figures, its limit, its progress, its name, and sweeps that came with it."""
import os
import pty
import random
import re
import signal
import subprocess
import unittest

from case import CASES, CLI, EXAMPLES, Case

FAR = "initial: [[0, 0], [9000, 5], [4000, 4000], [7, 9000]]\ntarget: '####'\n"


class Runs(Case):
    def test_the_examples_take_the_moves_and_epochs_of_the_design(self):
        for name, counts in [("hello", (243, 52)), ("thousand", (13075, 162))]:
            result = self.json("run", EXAMPLES / f"{name}.yaml", "--algorithm", "flow", "--scheduler", "fsync")
            self.assertEqual((result["moves"], result["epochs"]), counts)
            self.assertEqual([phase["name"] for phase in result["phases"]], list("123456"))

    def test_every_command_refuses_a_large_stage_and_names_weave(self):
        self.write("far/far.yaml", FAR)
        for words in (["run"], ["verify"], ["export", "a.png"]):
            for compass in ("", "-compass"):
                done = self.cli(words[0], "far/far.yaml", *words[1:], "--algorithm", "flow" + compass, status=2)
                self.assertRegex(done.stderr, r"^far/far.yaml:1:1: this run needs a stage of [\d,]+ × [\d,]+ points, "
                                              rf".* at most 9,000,000; Weave.*\(--algorithm weave{compass}\)")
        for family, place in [("far", "far/far.yaml:1:1: "), ("dense,sparse", "sparse with 2000 robots: ")]:
            sizes = [] if family == "far" else ["--sizes", "9,2000"]
            done = self.cli("sweep", "--families", family, *sizes, "--algorithms", "weave,flow", status=2)
            self.assertRegex(done.stderr, rf"^{place}this run needs a stage .*\(--algorithms weave\)")
            self.assertEqual(done.stdout, "")

    def test_a_later_leg_that_is_too_large_is_named(self):
        self.write("s.yaml", "algorithm: flow\ninitial: '##.##'\ntarget: '####'\nthen:\n"
                             "  - target: [[0, 0], [9000, 5], [4000, 4000], [7, 9000]]\n")
        self.assertRegex(self.cli("run", "s.yaml", status=2).stderr, r"^s.yaml:5:5: leg 2 needs a stage")

    def test_a_symmetric_start_is_not_offered_an_algorithm_that_would_refuse_it(self):
        self.write("s.yaml", "initial: [[0, 0], [9000, 0], [0, 9000], [9000, 9000]]\ntarget: '####'\n")
        self.assertIn("Weave takes any start (--algorithm weave)", self.cli("run", "s.yaml", status=2).stderr)

    def test_solving_shows_its_progress_and_can_be_stopped(self):
        cells = random.Random(1).sample(range(2000 * 2000), 40000)
        start, target = ([[cell % 2000, cell // 2000] for cell in half] for half in (cells[::2], cells[1::2]))
        self.write("s.yaml", f"algorithm: flow-compass\nscheduler: fsync\ninitial: {start}\ntarget: {target}\n")
        terminal, its_end = pty.openpty()
        self.addCleanup(os.close, terminal)
        with subprocess.Popen([CLI, "run", "s.yaml"], cwd=self.folder, stdout=subprocess.PIPE, stderr=its_end) as run:
            os.close(its_end)
            shown = b""
            while not re.search(rb"[1-9]\d*%  Solving the plan", shown):
                shown += os.read(terminal, 1000)
            run.send_signal(signal.SIGINT)
            self.assertNotIn(b"deadlock", run.stdout.read())
            self.assertEqual(run.wait(), 130)

    def test_hidden_targets_hide_the_plan_too(self):
        def picture(*words):
            self.cli("export", EXAMPLES / "melting.yaml", "a.png", "--at", "phase:4", "--size", "400x300", *words)
            return (self.folder / "a.png").read_bytes()
        self.assertNotEqual(picture("--overlays", "plan"), picture("--overlays", "none"))
        self.assertEqual(*(picture("--overlays", overlay, "--hide-targets") for overlay in ("plan", "none")))

    def test_the_readmes_film_is_small(self):
        self.assertLess((EXAMPLES.parents[1] / "docs/images/greeting.gif").stat().st_size, 2_000_000)


class Name(Case):
    def test_a_script_that_is_called_flow_keeps_its_name_and_its_rules(self):
        self.write("s.yaml", "algorithm: {script: flow.lua}\ninitial: '##.#'\ntarget: '###'\n")
        self.write("flow.lua", "return { decide = function() end }")
        self.write("other.lua", "return { name = 'flow-compass', decide = function() end }")
        self.write("weave.lua", "return { decide = function() end }")
        for words, name in [([], "flow"), (["--algorithm", "other.lua"], "flow-compass"),
                            (["--algorithm", "weave.lua"], "script-weave")]:
            result = self.json("run", "s.yaml", *words, status=1)
            self.assertEqual((result["algorithm"], result["outcome"]), (name, "deadlock"))
        self.assertEqual(self.json("run", "s.yaml", "--algorithm", "flow")["outcome"], "formed")

        table = self.cli("sweep", "--sizes", 9, "--algorithms", "flow.lua", "--csv", "a.csv", status=1)
        self.assertEqual({(row["algorithm"], len(row)) for row in self.rows("a.csv")}, {("flow", 11)}, table.stderr)
        self.assertEqual(self.cli("sweep", "a.csv", status=1).stdout, (self.folder / "a.csv").read_text())
        self.assertIn("a script has the name of the built-in algorithm “flow”",
                      self.cli("sweep", "--algorithms", "flow,flow.lua", status=2).stderr)


class Sweep(Case):
    ONCE = ["--seeds", 1, "--schedulers", "fsync"]

    def test_robots_astray_run_only_on_demand_and_cost_flow_little(self):
        self.cli("sweep", "--sizes", 9, *self.ONCE, "--csv", "usual.csv")
        self.assertEqual({row["family"] for row in self.rows("usual.csv")}, {"dense", "sparse", "block-to-line"})
        self.cli("sweep", "--sizes", 400, *self.ONCE, "--families", "astray", "--algorithms", "luminous,weave,flow",
                 "--csv", "a.csv")
        moves = {row["algorithm"]: int(row["moves"]) for row in self.rows("a.csv")}
        self.assertLess(10 * moves["flow"], moves["weave"])
        self.assertLess(10 * moves["weave"], moves["luminous"])

    def test_a_folder_is_a_family_whose_rows_equal_the_runs_of_its_files(self):
        names = {"=b,1.yml": "_b_1.yml", "a.yaml": "a.yaml"}
        self.write("My Set/=b,1.yml", "initial: '##.#'\ntarget: '###'\nthen: [{target: '#.#.#'}]\n")
        self.write("My Set/a.yaml", "algorithm: {script: gone.lua}\n" + (CASES / "flow/crossing.yaml").read_text())
        self.write("My Set/notes.txt", "no scenario")
        plan = ["sweep", "--families", "My Set,dense", "--sizes", 9, "--algorithms", "weave,flow", "--seeds", 2,
                "--schedulers", "async"]
        self.cli(*plan, "--csv", "all.csv", "--plot", "a.pdf")
        rows = self.rows("all.csv")
        self.assertEqual([row["scenario"] for row in rows], [""] * 4 + [n for n in names.values() for _ in range(4)])
        for row in rows[4:]:
            file = next(name for name in names if names[name] == row["scenario"])
            result = self.json("run", f"My Set/{file}", "--algorithm", row["algorithm"], "--seed", row["seed"])
            for column in ("robots", "moves", "max_robot_moves", "epochs", "activations", "moves_floor"):
                self.assertEqual(int(row[column]), result[column])
        self.assertIn("flow, my-set", self.tool("pdftotext", "a.pdf", "-"))

        for index in range(2):
            self.cli(*plan, "--shard", f"{index}/2", "--csv", f"{index}.csv")
        self.cli("sweep", "0.csv", "1.csv", "--csv", "merged.csv")
        self.assertCountEqual(self.rows("merged.csv"), rows)

    def test_a_folder_does_not_pass_for_a_built_in_family(self):
        self.write("dense/a.yaml", "initial: '##.#'\ntarget: '###'\n")
        self.cli("sweep", "--families", "dense,./dense", "--sizes", 9, *self.ONCE, "--csv", "a.csv")
        self.assertEqual([row["family"] for row in self.rows("a.csv")], ["dense"] * 2 + ["folder-dense"] * 2)

    def test_a_bad_folder_is_refused_with_the_place_before_anything_runs(self):
        self.write("empty/notes.txt", "")
        self.write("broken/a.yaml", "initial: [[0, x]]\n")
        self.write("even/a.yaml", "initial: '###'\ntarget: '#.##'\n")
        self.write("draft/a.yaml", "target: '#.##'\n")
        for words, message in [(["empty"], "^empty: the folder has no .yaml"), (["broken"], r"^broken/a.yaml:1:\d+: "),
                               (["even"], r"^even/a.yaml:1:1: the start is symmetric.*\(--algorithms flow\)"),
                               (["draft"], r"^draft/a.yaml:.*the start has no robots"),
                               (["./gone"], "gone: cannot open the folder"), (["spares"], "sparse"),
                               (["even,./even/"], "two folders have the name “even”"),
                               (["even", "--sizes", 9], "^--sizes: ")]:
            done = self.cli("sweep", "--families", *words, status=2)
            self.assertRegex(done.stderr, message)
            self.assertEqual(done.stdout, "")

    def test_the_plot_against_the_floor_has_a_panel_for_each_family_and_needs_the_floor(self):
        plan = ["sweep", "--sizes", "9,36", *self.ONCE, "--families", "dense,astray"]
        self.cli(*plan, "--algorithms", "luminous,flow", "--measure", "floor", "--plot", "a.pdf")
        self.assertRegex(self.tool("pdftotext", "a.pdf", "-"), "(?s)dense.*astray.*total moves ÷ floor")
        self.cli(*plan, "--csv", "narrow.csv")
        done = self.cli("sweep", "narrow.csv", "--measure", "floor", "--plot", "b.pdf", status=2)
        self.assertIn("--all-columns", done.stderr)
        self.assertFalse((self.folder / "b.pdf").exists())


if __name__ == "__main__":
    unittest.main()

"""Algorithms in Lua on the command line. test_sandbox.py has what they cannot do."""
import json
import random
import re
import shlex
import shutil
import subprocess
import unittest

from case import CASES, CLI, EXAMPLES, FIGURE, Case

DATA = EXAMPLES.parent
PAIR = "initial: '#..#'\ntarget: '##'\n"


class Manual(Case):
    def test_its_listings_do_what_it_says(self):
        shutil.copy(DATA / "template.lua", self.folder / "mine.lua")
        commands = 0
        for kind, text in re.findall(r"```(\w+)\n(.*?)```", (DATA.parent / "docs/scripts.md").read_text(), re.DOTALL):
            if kind != "console":
                self.write({"yaml": "row.yaml", "lua": "mine.lua"}[kind], text)
            for command, output in re.findall(r"^\$ gridform-cli (.*)\n(.*)", text, re.MULTILINE):
                done = subprocess.run([CLI, *shlex.split(command)], cwd=self.folder, capture_output=True, text=True)
                self.assertIn(output, done.stdout, command + done.stderr)
                commands += 1
        self.assertEqual(commands, 5)


class Shipped(Case):
    def trace(self, *words):
        self.cli("run", *words, "--trace", "t.csv")
        return self.rows("t.csv")

    def test_the_oblivious_script_makes_the_built_in_moves(self):
        for index, case in enumerate(sorted(CASES.glob("*.yaml"))):
            options = [case, "--scheduler", ["fsync", "async", "ssync", "round-robin"][index % 4], "--algorithm"]
            self.assertEqual(self.trace(*options, "oblivious.lua"), self.trace(*options, "oblivious"), case)

    def test_each_repair_is_needed(self):
        for switch, case in [("O2", "filling-shape"), ("O3", "tail-left-of-goal"), ("O4", "mirror-crossing")]:
            patterns = re.sub(r"(?m)^(algorithm|version):.*\n", "", (CASES / f"{case}.yaml").read_text())
            for off, status in [("", 0), (switch, 1)]:
                self.write("s.yaml", f"algorithm: {{script: {DATA}/scripts/oblivious.lua, off: [{off}]}}\n{patterns}")
                self.cli("run", "s.yaml", "--scheduler", "fsync", status=status)

    def test_the_examples_do_what_they_say(self):
        for name in ("meet", "close-ranks"):
            self.assertEqual(self.json("verify", EXAMPLES / f"{name}.yaml")["outcome"], "verified")
        self.assertEqual(self.json("verify", EXAMPLES / "as-printed.yaml", status=1)["outcome"], "livelock")
        self.assertEqual(self.json("run", "failure.yaml", status=1)["outcome"], "livelock")

    def test_both_engines_write_one_trace_with_the_scripts_names(self):
        for policy in ("fsync", "async", "async-stale", "async-laggard"):
            fast, literal = (self.trace(EXAMPLES / "meet.yaml", "--scheduler", policy, "--engine", engine)
                             for engine in ("fast", "literal"))
            self.assertEqual(fast, literal)
            self.assertLessEqual({"off", "heads", "tails", "walk"}, {row["light"] for row in fast})
            self.assertLessEqual({"toss", "walk", "rest"}, {row["phase"] for row in fast})

    def test_sweeps_boxes_races_and_exports_take_a_script(self):
        self.cli("sweep", "--algorithms", "oblivious,oblivious.lua", "--sizes", "5", "--seeds", "1", "--schedulers",
                 "fsync", "--csv", "a.csv")
        moves = [[row["moves"] for row in self.rows("a.csv") if row["algorithm"] == name]
                 for name in ("oblivious", "oblivious-script")]
        self.assertEqual((moves[0], len(moves[0])), (moves[1], 3))
        self.cli("sweep", "a.csv", "--plot", "a.pdf")
        self.assertIn("oblivious-script, dense", self.tool("pdftotext", "a.pdf", "-"))
        verdicts = [self.json("verify", "--algorithm", name, "--robots", 3, "--box", 3)
                    for name in ("oblivious", "oblivious.lua")]
        self.assertEqual(verdicts[0]["pairs"], verdicts[1]["pairs"])
        self.cli("export", FIGURE, "a.pdf", "--versus", "oblivious.lua:fsync")
        self.assertIn("Oblivious, as a script", self.tool("pdftotext", "a.pdf", "-"))
        for name in ("meet", "close-ranks"):
            self.cli("export", EXAMPLES / f"{name}.yaml", "a.gif", "--size", "160x90", "--duration", "0.3", "--lanes")
            self.cli("export", EXAMPLES / f"{name}.yaml", "a.pdf", "--storyboard")
        self.cli("export", EXAMPLES / "meet.yaml", "a.pdf", "--at", "phase:walk")
        self.assertIn("The one with heads walks", self.tool("pdftotext", "a.pdf", "-"))


class Luminous(Case):
    SCRIPT = DATA / "scripts/luminous.lua"
    POLICIES = ["async", "fsync", "async-stale", "ssync", "async-laggard", "round-robin"]

    def assert_same_trace(self, scenario, seed):
        traces = []
        for algorithm in ("luminous.lua", "luminous"):
            self.cli("run", scenario, "--algorithm", algorithm, "--scheduler", self.POLICIES[seed % 6], "--seed", seed,
                     "--trace", "t.csv")
            traces.append(self.rows("t.csv"))
        self.assertEqual(*traces, (self.folder / scenario).read_text())
        return {row["phase"] for row in traces[0]}

    def test_it_makes_the_built_in_moves_in_the_cases(self):
        phases = set()
        for index, case in enumerate(sorted(CASES.glob("*.yaml")), 1):
            phases |= self.assert_same_trace(case, index)
        self.assertLessEqual({"I", "II", "III", "IV", "V", "VI"}, phases)

    def test_it_makes_the_built_in_moves_for_random_pairs(self):
        """Targets in a small square are where frames tie and robots block each other."""
        chance = random.Random(1)
        for seed in range(18):
            side, count = chance.randint(3, 4), chance.randint(3, 7)
            square = [[x, y] for x in range(side) for y in range(side)]
            # One robot far out and above the rest rules out every symmetry.
            start = chance.sample(square, count - 1) + [[3 * side, side + 1]]
            self.write("s.yaml", f"initial: {start}\ntarget: {chance.sample(square, count)}\n")
            self.assert_same_trace("s.yaml", seed)

    def test_a_box_is_verified_and_each_decision_has_its_reason(self):
        self.write("strict.lua", f"""local script = (function() {self.SCRIPT.read_text()} end)()
            local decide = script.decide
            function script.decide(view)
              local decision = decide(view)
              assert(#decision.why > 0 and (decision.phase or not (decision.step or decision.light)))
              return decision
            end
            return script""")
        script, built_in = (self.json("verify", "--algorithm", name, "--robots", 4, "--box", 3)
                            for name in ("strict.lua", "luminous"))
        self.assertEqual(script, {**built_in, "outcome": "verified", "algorithm": "luminous-script"})

    def without(self, switch, patterns):
        """Writes s.yaml with one repair off, having checked that no schedule fails with it on."""
        if "initial" not in patterns:
            patterns = re.sub(r"(?m)^version:.*\n", "", (CASES / f"{patterns}.yaml").read_text())
        self.write("s.yaml", f"algorithm: {{script: {self.SCRIPT}}}\n{patterns}")
        self.assertEqual(self.json("verify", "s.yaml")["outcome"], "verified")
        self.write("s.yaml", f"algorithm: {{script: {self.SCRIPT}, off: [{switch}]}}\n{patterns}")

    def fails(self, outcome, *words):
        """Returns the result of a run that ends so, and its trace."""
        result = self.json("run", *words, "--trace", "t.csv", status=1)
        self.assertEqual(result["outcome"], outcome)
        return result, self.rows("t.csv")

    def fails_in_step(self, outcome, seed=1):
        return self.fails(outcome, "s.yaml", "--scheduler", "fsync", "--seed", seed)

    def fails_at_worst(self, outcome):
        self.assertEqual(self.json("verify", "s.yaml", "--failure", "f.yaml", status=1)["outcome"], outcome)
        return self.fails(outcome, "f.yaml")

    def phases(self, trace, event):
        return [row["phase"] for row in trace if row["event"] == event]

    def test_without_l1_the_tail_never_parks(self):
        self.without("L1", "tail-return")
        result, trace = self.fails_in_step("runaway")
        self.assertEqual(result["robot_moves"], [0, 0, result["moves"]])
        self.assertEqual(set(self.phases(trace, "arrive")), {"IV"})

    def test_without_l2_two_tails_wait_for_each_other_or_both_go(self):
        self.without("L2", "diagonal-deadlock")
        result, _ = self.fails_at_worst("deadlock")
        self.assertEqual(result["robot_moves"], [1, 0, 0, 0, 0])
        self.assertCountEqual(result["final"], [[y, x] for x, y in result["final"]])
        # The seed gives the robots their own axes, by which each settles the tie.
        self.fails_in_step("collision", seed=5)

    def test_without_l3_a_row_never_becomes_saturated(self):
        self.without("L3", "diagonal-start")
        _, trace = self.fails_in_step("deadlock")
        self.assertEqual(self.phases(trace, "arrive")[-1], "VI")
        self.assertEqual([row["light"] for row in trace if row["event"] == "light"], ["head", "line"])

    def test_without_l4_the_returning_tail_flips_the_frame(self):
        self.without("L4", "tail-return")
        result, trace = self.fails_in_step("runaway")
        self.assertRegex(" ".join(self.phases(trace, "arrive")), "(III I IV .*){3}")
        self.assertNotIn(0, result["robot_moves"])

    def test_without_l5_line_stays_on(self):
        self.without("L5", "diagonal-start")
        result, trace = self.fails_in_step("deadlock")
        x, y = min(result["final"])
        self.assertIn(sorted(result["final"]), ([[x + i, y] for i in range(3)], [[x, y + i] for i in range(3)]))
        self.assertEqual({row["robot"]: row["light"] for row in trace}, {"0": "off", "1": "line", "2": "off"})

    def test_without_l5_a_tail_with_no_head_swings(self):
        self.without("L5", "high-tail")
        _, trace = self.fails_at_worst("livelock")
        self.assertEqual((set(self.phases(trace, "arrive")), self.phases(trace, "light")), ({"III"}, []))

    def test_without_l6_the_tail_returns_along_the_wrong_axis(self):
        self.without("L6", "initial: [[0, 0], [1, 0], [1, 1], [2, 2]]\ntarget: [[1, 0], [0, 1], [2, 1], [1, 2]]\n")
        _, trace = self.fails_in_step("collision")
        self.assertEqual((trace[-1]["phase"], trace[-1]["light"]), ("III", "line"))

    def test_without_l6_a_square_target_is_begun_again(self):
        self.without("L6", "square-ending")
        _, trace = self.fails_at_worst("livelock")
        self.assertIn(" III IV ", " ".join(self.phases(trace, "arrive")))

    def test_without_l7_robots_act_on_a_box_that_is_half_a_step_off(self):
        self.without("L7", "initial: [[0, 0], [1, 1], [3, 3]]\ntarget: [[0, 0], [2, 1], [1, 2]]\n")
        self.assertEqual(self.json("run", "s.yaml", "--scheduler", "fsync")["outcome"], "formed")
        _, trace = self.fails_at_worst("collision")
        self.assertEqual([row["event"] for row in trace if row["robot"] == "0"][-1], "depart")


class Views(Case):
    def value(self, expression, keys="axes = 'compass',", start="'##.#'"):
        self.write("s.yaml", f"initial: {start}\ntarget: '##.#'\nscheduler: fsync\n")
        self.write("s.lua", f"""local function P(...) local t, list = {{ ... }}, {{}}
            for i = 1, #t, 2 do list[#list + 1] = {{ x = t[i], y = t[i + 1] }} end return list end
            local function S(list) local s = "" for _, p in ipairs(list) do s = s .. p.x .. "," .. p.y .. " " end
            return s end
            return {{ {keys} decide = function(view) error(tostring({expression})) end }}""")
        message = self.cli("run", "s.yaml", "--algorithm", "s.lua", status=2).stderr
        return message.splitlines()[0].removeprefix("s.lua:5: ").strip()

    def test_a_view_is_as_the_manual_says(self):
        start = "[[5, 5], [3, 6], [6, 6]]"
        self.assertEqual(self.value("S(view.robots) .. view.me .. view.light", start=start), "0,0 -2,1 1,1 1off")
        self.assertEqual(self.value("S(view.robots)", "axes = 'compass', visibility = 2,", start), "0,0 1,1")
        self.assertEqual(self.value("S(view.target)"), "0,0 1,0 3,0")

    def test_the_grid_library(self):
        ell = "P(0,0, 1,0, 0,1, 0,2)"
        for expression, expected, *axes in [
            (f"grid.box({ell}).width .. grid.box({ell}).height", "23"),
            (f"#grid.frames({ell}) .. #grid.frames({ell}, 'tall') .. #grid.leading({ell})", "841"),
            (f"#grid.frames({ell})", "4", "chirality"),
            (f"#grid.frames({ell})", "1", "compass"),
            (f"S(grid.leading({ell})[1].points) .. grid.leading({ell})[1].steps.right", "0,0 1,0 2,0 0,1 up"),
            ("#grid.leading(P(0,0, 1,0, 0,1, 1,1))", "8"),
            ("table.concat(grid.symmetries(P(0,0, 2,0, 1,1)), ' ')", "flip-x"),
            ("table.concat(grid.symmetries(P(0,0, 1,0, 0,1)), ' ')", "rising-diagonal"),
            (f"#grid.symmetries({ell}) .. #grid.symmetries(P(0,0, 1,0, 3,0))", "00"),
            (f"grid.same_shape({ell}, P(0,0, 1,0, 1,1, 1,2))", "true"),
            (f"grid.same_shape({ell}, P(0,0, 1,0, 1,1, 1,2))", "false", "chirality"),
            (f"grid.occupancy({ell})(0, 2).y .. tostring(grid.occupancy({ell})(1, 1))", "2nil"),
            ("grid.toward({x=0,y=0}, {x=-2,y=1}) .. grid.toward({x=0,y=0}, {y=1})", "leftup"),
            ("grid.is_clear(P(0,0, 1.5,0), {x=0,y=0}, 'right')", "false"),
            ("grid.is_clear(P(0,0, 2,0), {x=0,y=0}, 'right')", "true"),
        ]:
            self.assertEqual(self.value(expression, f"axes = '{(axes or ['own'])[0]}',"), expected, expression)


class Errors(Case):
    def test_each_has_its_line_and_cause(self):
        self.write("pair.yaml", PAIR)
        decide = "return {\ndecide = function(view)\n%s end }"
        for text, message in [
            ("return {\n decide = = }", "2: unexpected symbol"),
            ("\nreturn 7", "a script must end with"),
            ("return { name = 'x' }", "needs “decide"),
            ("return { decide = print,\nvisiblity = 2 }", "2: “visiblity” is unknown"),
            ("return { decide = print,\naxes = 'north' }", "2: “axes” must be one of"),
            ("return { decide = print,\nlights = { 'off', '=1+1' } }", "2: a name begins with a letter"),
            ("return { decide = print,\nvisibility = 0.5 }", "2: “visibility” must be a whole number"),
            (decide % "return view.robot[1]", "3: attempt to index a nil value (field 'robot')"),
            (decide % "return { step = 'north' }", "“north” is no step"),
            (decide % "return { light = 'red' }", "“red” is not among the script’s lights"),
            (decide % "return { setp = 'up' }", "“setp” is unknown"),
            (decide % "return 'up'", "must return a table"),
            (decide % "view.toss(2)", "3: "),
            (decide % "for i = 1, 17 do view:toss(2) end", "3: a robot may toss at most 16"),
            (decide % "grid.box({})", "3: an empty list"),
        ]:
            self.write("s.lua", text)
            done = self.cli("run", "pair.yaml", "--algorithm", "s.lua", "--json", status=2)
            self.assertRegex(done.stderr, r"^s\.lua:\d+: ", text)
            self.assertIn(message, done.stderr)
            self.assertEqual(done.stdout, "")

    def script(self, body, before=""):
        """The body is on line 5, among comments and code that have the same words."""
        self.write("pair.yaml", PAIR)
        self.write("s.lua", f'''{before} -- step = "east", setp = 1
            return {{ lights = {{ "red" }}, --[[ light = "blue" ]] description = 'step = "east"',
            decide = function(view)
            local me, at = view.robots[view.me], grid.occupancy(view.robots)
            {body}
            end }}''')

    def test_a_first_scripts_errors_have_their_line_and_remedy(self):
        for body, remedy in [
            ('return { step = "east" }', "the steps are right, left"),
            ("return { light = 'blue' }", "add it to “lights”"),
            ("return { setp = 'up' }", "the keys are: step"),
            ("return 'up'", "must return a table"),
            ("require 'grid'", "no “require”.*paste the code"),
            ("local now = os.time()", "no “os”.*view:toss"),
            ("local io = io io.write(1)", "no “io”.*use print"),
            ("return { step = “right” }", "curly quotes"),
            ('return { step = "right” }', "curly quotes"),
            ("return\u00a0{}", "no-break space"),
            ("local x = me.x – 1", "a plain -"),
            ("grid.toward(0, 0, 1, 2)", r"write \{ x = 1, y = 2 \}"),
            ("grid.toward({ 0, 0 }, view.target[2])", r"write \{ x = 1, y = 2 \}"),
            ("grid.occupancy({ { 1, 2 } })", r"write \{ x = 1, y = 2 \}"),
            ("grid.distance(me, { 1, 2 })", r"write \{ x = 1, y = 2 \}"),
            ("print('so far', 7) error('no')", "no\n  It printed: so far 7\n"),
        ]:
            self.script(body)
            self.assertRegex(self.cli("run", "pair.yaml", "--algorithm", "s.lua", status=2).stderr,
                             f"^s.lua:5: .*{remedy}")

    def test_a_slip_that_is_legal_lua_is_named_beside_the_failure(self):
        for body, outcome, remedy in [
            ("return { step = right }", "deadlock", 'write "right"'),
            ("return { light = red }", "deadlock", 'write "red"'),
            ("return { step = stpe }", "deadlock", "“stpe” is never set"),
            ("return { step = grid.toward(me, { 3, 0 }) }", "deadlock", r"write \{ x = 1"),
            ("if at({ 3, 0 }) then return { step = 'right' } end", "deadlock", r"write at\(point.x, point.y\)"),
            ("local other = view.robots[3 - view.me] "
             "if not at(other) then return { step = grid.toward(me, other) } end",
             "collision", r"write at\(point.x"),
        ]:
            self.script(body)
            for words in (["run", "pair.yaml"], ["verify", "pair.yaml"], ["export", "pair.yaml", "a.svg"]):
                done = self.cli(*words, "--algorithm", "s.lua", status=1)
                self.assertIn(outcome, done.stdout + done.stderr)
                self.assertRegex(done.stderr, rf"(?m)^Robot \d, at .*:\n  s.lua:5: .*{remedy}")

    def test_why_and_print_follow_a_failure_and_a_working_script_stays_silent(self):
        self.script("count = (count or 0) + 1 print(#view.robots, 'in sight') return { why = 'Too\\27 far.' }")
        done = self.cli("run", "pair.yaml", "--algorithm", "s.lua", "--json", status=1)
        self.assertEqual(done.stderr, "Robot 0, at (0, 0), and 1 more:\n  Too  far.\n  2 in sight\n")
        self.assertEqual(json.loads(done.stdout)["outcome"], "deadlock")
        self.script("print(os, at(me)) return { step = right, why = 'Done.' }")
        self.write("pair.yaml", "initial: '##'\ntarget: '##'\n")
        self.assertEqual(self.cli("run", "pair.yaml", "--algorithm", "s.lua").stderr, "")
        self.assertIn("the target from this start", self.cli("verify", "pair.yaml", "--algorithm", "s.lua").stdout)

    def test_every_command_reports_a_failed_decision_with_the_view(self):
        self.write("pair.yaml", PAIR)
        self.write("s.lua", "return { decide = function(view) error('no') end }")
        for words in (["run", "pair.yaml", "--algorithm"], ["verify", "pair.yaml", "--algorithm"],
                      ["verify", "--robots", "3", "--box", "3", "--algorithm"], ["sweep", "--algorithms"],
                      ["export", "pair.yaml", "a.png", "--algorithm"], ["export", FIGURE, "a.png", "--versus"]):
            self.assertRegex(self.cli(*words, "s.lua", status=2).stderr, r"^s.lua:1: no\n  The robot .* saw.* \(0, 0\)")
        self.assertEqual({path.name for path in self.folder.iterdir()}, {"pair.yaml", "s.lua"})


class Scenarios(Case):
    def test_the_path_is_relative_and_follows_a_scenario_that_is_saved_elsewhere(self):
        self.write("a/s.yaml", "algorithm: {script: my rules.lua}\n" + PAIR)
        self.assertRegex(self.cli("run", "a/s.yaml", status=2).stderr, "^a/s.yaml:1:21: .*“my rules.lua” is missing")
        self.assertEqual(self.json("run", "a/s.yaml", "--algorithm", "weave")["outcome"], "formed")
        self.cli("convert", "a/s.yaml", "b.yaml")
        self.assertIn('version: 2\nalgorithm: {script: "a/my rules.lua"}', (self.folder / "b.yaml").read_text())
        shutil.copy(DATA / "scripts/meet.lua", self.folder / "a/my rules.lua")
        self.assertEqual(self.json("run", "b.yaml")["algorithm"], "meet")

    def test_a_saved_file_keeps_its_script_and_switches(self):
        self.cli("convert", CASES.parent / "formats/version-2-script.yaml", "a.yaml")
        self.assertIn("off: [O3, O4]}", (self.folder / "a.yaml").read_text())
        self.assertEqual(self.json("run", "a.yaml")["algorithm"], "oblivious-script")
        self.write("a.yaml", (self.folder / "a.yaml").read_text().replace("O4", "O5"))
        self.assertIn("“O5” cannot be turned off", self.cli("run", "a.yaml", status=2).stderr)


if __name__ == "__main__":
    unittest.main()

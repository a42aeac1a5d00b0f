"""Goals, models, rooms and schedulers on the command line. tests/core/random-problems.c has the properties."""
import json
import os
import random
import re
import subprocess
import unittest
from pathlib import Path

from case import CASES, CLI, EXAMPLES, Case

MOWER = CASES / "problems/mower.yaml"
TOWARD = "local other = view.robots[3 - view.me] return { step = grid.toward(view.robots[view.me], other) }"
TO_FIRST = "return { step = grid.toward(view.robots[view.me], view.robots[1]) }"
SHARING = "goal = 'gather', stacks = 'counted', swaps = true"
SCHEDULERS = ("fsync", "ssync", "async")


class Problem(Case):
    def scenario(self, keys, decide, start, rest=""):
        self.write("a.lua", f"return {{ {keys},\ndecide = function(view) {decide} end }}")
        self.write("a.yaml", f"version: 3\nalgorithm: {{script: a.lua}}\ninitial: {start}\n{rest}")
        return "a.yaml"

    def verdict(self, *words):
        """A failure must replay as what it was found to be, with either engine."""
        done = subprocess.run([CLI, "verify", *map(str, words), "--json", "--failure", "f.yaml"], cwd=self.folder,
                              capture_output=True, text=True)
        self.assertIn(done.returncode, (0, 1), done.stderr)
        verdict = json.loads(done.stdout) | {"stderr": done.stderr}
        self.assertEqual(done.returncode == 0, verdict["outcome"] == "verified")
        for engine in ("fast", "literal") if done.returncode else ():
            replay = self.json("run", "f.yaml", "--engine", engine, status=1)
            self.assertEqual((replay["outcome"], replay.get("reason")), (verdict["outcome"], verdict.get("reason")))
        return verdict

    def outcome(self, *words):
        return self.verdict(*words)["outcome"]

    def refusal(self, *words):
        return self.cli(*words, status=2).stderr


class Facts(Problem):
    def test_two_that_walk_toward_each_other_gather_only_in_step_and_from_an_even_distance(self):
        for distance in range(1, 8):
            file = self.scenario(SHARING, TOWARD, [[0, 0], [distance, 0]])
            self.assertEqual(self.outcome(file, "--scheduler", "fsync"), "livelock" if distance % 2 else "verified")
            self.assertEqual(self.outcome(file, "--scheduler", "ssync"), "livelock")

    def test_with_a_compass_all_gather_at_the_first_in_the_sum_of_their_distances(self):
        dice = random.Random(22)
        for robots in (1, 2, 3, 4, 4):
            start = [[dice.randrange(4), dice.randrange(3)] for _ in range(robots)]
            x, y = min(start, key=lambda point: point[::-1])
            total = sum(abs(a - x) + abs(b - y) for a, b in start)
            file = self.scenario(SHARING + ", axes = 'compass'", TO_FIRST, start)
            verdict = self.verdict(file)
            self.assertEqual((verdict["outcome"], verdict["scheduler"], verdict["worst_moves"]),
                             ("verified", "async", total))
            run = self.json("run", file)
            self.assertEqual((run["outcome"], run["moves"], run["final"], run["moves_floor"]),
                             ("reached", total, [[x, y]] * robots, 0))

    def test_the_mower(self):
        run = self.json("run", MOWER)
        self.assertEqual([run[key] for key in ("outcome", "scheduler", "period", "visited", "d")],
                         ["reached", "fsync", 188, 48, 8])
        for off, failures in [([], {}), (["--off", "turns-at-the-top"], {"livelock": 1152}),
                              (["--off", "turns-at-the-bottom"], {"collision": 1152})]:
            verdict = self.verdict(MOWER, "--rooms", "4..9", *off)
            self.assertEqual((verdict["starts"], verdict["failures_by_outcome"]), (1287, failures))
            self.assertNotIn("worst_moves", verdict)
        self.assertEqual(self.outcome(MOWER, "--scheduler", "ssync"), "collision")


class Broken(Problem):
    def test_each_goal_has_its_failures_under_each_scheduler(self):
        pace = ("local east = view.light == 'off' "
                "return { step = east and 'right' or 'left', light = east and 'on' or 'off' }")
        for goal in ("'form'", "'gather'", "'explore'", "'patrol'", "function() return false end"):
            for decide, outcome in [("", "deadlock"), (pace, "livelock"), ("return { step = 'up' }", "collision")]:
                file = self.scenario(f"goal = {goal}, axes = 'compass', lights = {{ 'on' }}", decide, [[0, 0], [0, 2]],
                                     "room: [3, 3]\ntarget: '##'")
                for scheduler in SCHEDULERS:
                    with self.subTest(goal=goal, scheduler=scheduler, outcome=outcome):
                        self.assertEqual(self.outcome(file, "--scheduler", scheduler), outcome)

    def test_each_property_makes_the_difference_between_a_pass_and_a_failure(self):
        stop = "goal = function() return true end, axes = 'compass', lights = { 'on' }, "
        once = "if view.light == 'off' then return { light = 'on', step = %s } end"
        crash_if = "if %s then return { step = 'down' } end"
        second_steps = "if view.me == 2 and view.light == 'off' then return { light = 'on', step = 'right' } end "
        own_stack = [[0, 0], [0, 0]]
        for passes, fails, decide, start in [
            ("stacks = 'counted'", "swaps = true", once % "view.me == 2 and 'left' or nil", [[0, 0], [1, 0]]),
            ("scheduler = 'fsync', swaps = true", "scheduler = 'fsync', stacks = 'counted', moves = 'instant'",
             once % "view.me == 1 and 'right' or 'left'", [[0, 0], [1, 0]]),
            ("scheduler = 'fsync'", "scheduler = 'ssync'", once % "'right'", [[0, 0], [1, 0]]),
            ("moves = 'instant'", "swaps = true", second_steps + crash_if % "grid.on_edge(view.robots[2])",
             [[0, 0], [1, 0]]),
            ("scheduler = 'ssync'", "scheduler = 'async'", second_steps + crash_if % "grid.on_edge(view.robots[2])",
             [[0, 0], [1, 0]]),
            ("opaque = true", "opaque = false", crash_if % "#view.robots == 3 and view.me == 1",
             [[0, 0], [1, 1], [2, 2]]),
            ("stacks = 'seen'", "stacks = 'counted'", crash_if % "#view.robots == 2", own_stack),
            ("stacks = 'seen'", "stacks = 'unseen'", crash_if % "not view.robots[view.me].many", own_stack),
        ]:
            with self.subTest(passes=passes, fails=fails):
                self.assertEqual(self.outcome(self.scenario(stop + passes, decide, start, "room: [3, 3]")), "verified")
                self.assertEqual(self.outcome(self.scenario(stop + fails, decide, start, "room: [3, 3]")), "collision")

    def test_always_is_asked_after_whole_rounds_and_otherwise_after_each_event(self):
        keys = ("goal = function() return true end, axes = 'compass', lights = { 'on' }, always = function(world) "
                "return grid.box(world.robots).width == 3, 'a \"gap\"' end")
        file = self.scenario(keys, "if view.light == 'off' then return { light = 'on', step = 'right' } end",
                             [[0, 0], [2, 0]])
        self.assertEqual(self.outcome(file, "--scheduler", "fsync"), "verified")
        self.assertEqual(self.json("run", file, "--scheduler", "fsync")["outcome"], "reached")
        for scheduler in ("ssync", "async"):
            self.assertEqual(self.verdict(file, "--scheduler", scheduler)["reason"], 'a "gap"')
        self.assertIn('did not: a "gap"', self.cli("run", file, "--scheduler", "round-robin", status=1).stdout)
        file = self.scenario(keys, "", [[0, 0], [1, 0]])
        self.assertEqual(self.json("run", file, status=1)["activations"], 0)
        self.assertEqual(self.outcome(file), "violated")
        self.scenario("goal = 'gather', always = function() end", "", [[0, 0]])
        self.assertIn("must return true", self.json("run", file, status=1)["reason"])

    def test_robots_that_drift_for_ever_are_in_a_livelock_unless_a_judge_can_tell(self):
        march = "return { step = 'right' }"
        file = self.scenario("goal = 'gather', axes = 'compass', scheduler = 'fsync'", march, [[0, 0], [0, 1]])
        self.assertEqual(self.outcome(file), "livelock")
        self.scenario("goal = function() return true end, axes = 'compass'", march, [[0, 0]])
        self.assertEqual(self.json("verify", file, "--max-states", 900, status=3)["outcome"], "incomplete")

    def test_a_failure_that_needs_changing_axes_says_so_and_passes_with_fixed_ones(self):
        there_and_back = ("return ({ off = { step = 'right', light = 'a' }, a = { step = 'left', light = 'b' } })"
                          "[view.light]")
        file = self.scenario("lights = { 'a', 'b' }, goal = function(world) return grid.same(world.robots[1], "
                             "{ x = 5, y = 7 }) end", there_and_back, [[5, 7]])
        for scheduler in SCHEDULERS:
            verdict = self.verdict(file, "--scheduler", scheduler)
            self.assertEqual((verdict["outcome"], verdict["needs_changing_axes"]), ("deadlock", True))
            self.assertIn("--axes fixed", verdict["stderr"])
            self.assertEqual(self.verdict(file, "--scheduler", scheduler, "--axes", "fixed")["worst_moves"], 2)
        self.scenario("lights = { 'a', 'b' }, goal = function() return true end", there_and_back, [[1, 1]],
                      "room: [3, 2]")
        self.assertEqual(self.outcome(file, "--axes", "fixed"), "collision")
        self.assertNotIn("needs_changing_axes", self.verdict(file))


class Views(Problem):
    def seen(self, keys, start, rest=""):
        """What the robot with the light "me" sees, through the message of its error."""
        dump = ("if view.light ~= 'me' then return end local out = { view.me } for _, r in ipairs(view.robots) do "
                "out[#out + 1] = r.x .. ',' .. r.y .. r.light .. (r.many and '+' or '') end "
                "for _, w in ipairs(view.walls) do out[#out + 1] = w.x .. ',' .. w.y end "
                "error('<' .. table.concat(out, ' ') .. '>')")
        file = self.scenario(f"goal = 'gather', axes = 'compass', lights = {{ 'a', 'me' }}, {keys}", dump, start, rest)
        fast, literal = (re.search("<(.*)>", self.refusal("run", file, "--engine", engine))[1]
                         for engine in ("fast", "literal"))
        self.assertEqual(fast, literal)
        return fast

    def test_stacks(self):
        start = "[[0, 0, me], [0, 0, a], [0, 0, A], [1, 0], [1, 0], [2, 0]]"
        self.assertEqual(self.seen("stacks = 'counted'", start), "3 0,0a 0,0a 0,0me 1,0off 1,0off 2,0off")
        self.assertEqual(self.seen("stacks = 'seen'", start), "2 0,0a+ 0,0me+ 1,0off+ 2,0off")
        self.assertEqual(self.seen("stacks = 'unseen', opaque = true", start), "2 0,0a 0,0me 1,0off")

    def test_opaque_robots_and_walls(self):
        start = "[[1, 1, me], [3, 2], [5, 3], [0, 1], [4, 3]]"
        self.assertEqual(self.seen("opaque = true", start), "2 -1,0off 0,0me 2,1off 3,2off")
        walls = "room: [9, 9]\nwalls: [[2, 1], [3, 1], [4, 1]]"
        self.assertEqual(self.seen("opaque = true, visibility = 2", start, walls),
                         "2 -1,0off 0,0me 0,-2 -2,0 1,0 2,0")

    def test_sixteen_lights(self):
        names = ", ".join(f"'l{number}'" for number in range(1, 16))
        count = "local n = tonumber(view.light:sub(2)) or 0 if n < 15 then return { light = 'l' .. n + 1 } end"
        file = self.scenario(f"goal = 'gather', lights = {{ 'off', {names} }}", count, [[0, 0]])
        self.assertEqual(self.json("run", file, "--trace", "t.csv")["light_changes"], 15)
        self.assertEqual(self.rows("t.csv")[-1]["light"], "l15")
        self.assertEqual(self.verdict(file)["states"], 31)
        self.scenario(f"lights = {{ {names}, 'more' }}", count, [[0, 0]])
        self.assertIn("a.lua:1: an algorithm has at most 15 lights", self.refusal("run", file))

    def test_a_remembered_decision_keeps_its_coins_and_its_words(self):
        dither = ("print('asked') if view:toss(3) then return { step = view:toss(2) and 'left' or 'right', "
                  "why = 'By chance.' } end")
        file = self.scenario("goal = 'gather', visibility = 1, axes = 'compass'", dither, [[0, 0], [9, 0]])
        for scheduler in ("fsync", "async"):
            traces = []
            for engine in ("fast", "literal"):
                done = self.cli("run", file, "--scheduler", scheduler, "--engine", engine, "--trace", "t.csv",
                                "--trace-idle", status=1)
                self.assertIn("By chance.\n  asked", done.stderr)
                traces.append(self.rows("t.csv"))
            self.assertEqual(*traces)
            self.assertGreater(len(traces[0]), 100)


class Runs(Problem):
    def test_the_limit_on_epochs(self):
        file = self.scenario("goal = 'explore', axes = 'compass', moves = 'instant'", "return { step = 'up' }", "'#'")
        run = self.json("run", file, status=3)
        self.assertEqual((run["outcome"], run["epochs"], run["visited"]), ("unfinished", 100000, 100001))
        self.assertEqual(self.json("run", file, "--epochs", 7, "--trace", "t.csv", status=3)["final"], [[0, 7]])
        departures, arrivals = ([row["time"] for row in self.rows("t.csv") if row["event"] == event]
                                for event in ("depart", "arrive"))
        self.assertEqual((len(arrivals), departures), (7, arrivals))
        self.assertIn("only in a room", self.refusal("verify", file))

        sequence = CASES.parent / "formats/version-2-sequence.yaml"
        epochs = self.json("run", sequence)["epochs"]
        self.assertEqual(self.json("run", sequence, "--epochs", epochs - 1, status=3)["epochs"], epochs - 1)
        self.assertEqual(self.json("run", sequence, "--epochs", epochs)["outcome"], "formed")

    def test_a_patrol_ends_by_its_loop_or_after_three_laps(self):
        pace = ("local east = view.light == 'off' if grid.occupancy(view.walls)(east and 1 or -1, 0) then "
                "return { light = east and 'on' or 'off' } end return { step = east and 'right' or 'left' }")
        keys = "goal = 'patrol', axes = 'compass', lights = { 'on' }, scheduler = 'fsync'"
        file = self.scenario(keys, pace, [[0, 0]], "room: [4, 1]")
        self.assertEqual([self.json("run", file)[key] for key in ("outcome", "period", "epochs")], ["reached", 8, 8])
        run = self.json("run", file, "--scheduler", "async")
        self.assertEqual((run["outcome"], run["moves"], "period" in run), ("reached", 3 + 6 + 6, False))
        self.assertIn("verify", self.cli("run", file, "--scheduler", "async").stdout)
        for room, decide, outcome, period in [("[4, 2]", pace, "livelock", 8), ("[4, 1]", "", "deadlock", 1),
                                              ("[1, 1]", "", "reached", 1)]:
            run = self.json("run", self.scenario(keys, decide, [[0, 0]], f"room: {room}"), status=outcome != "reached")
            self.assertEqual((run["outcome"], run["period"]), (outcome, period))

    def test_a_scenario_that_names_no_policy_takes_the_algorithms_also_after_it_is_saved(self):
        file = self.scenario(SHARING + ", scheduler = 'fsync'", TOWARD, [[0, 0], [2, 0]])
        self.cli("convert", file, "copy.yaml")
        self.assertIn("version: 2", (self.folder / "copy.yaml").read_text())
        for name in (file, "copy.yaml"):
            self.assertEqual(self.json("run", name)["scheduler"], "fsync")
        self.assertEqual(self.json("run", file, "--algorithm", "halfway.lua")["scheduler"], "ssync")
        self.scenario(SHARING + ", scheduler = 'fsync'", TOWARD, [[0, 0], [0, 0]], "scheduler: async")
        self.assertEqual(self.json("run", file)["scheduler"], "async")
        self.assertEqual(self.verdict(file)["scheduler"], "fsync")

    def test_switches_go_off_wherever_an_algorithm_is_named(self):
        options = ["--algorithm", "oblivious.lua", "--off", "O2"]
        case = CASES / "filling-shape.yaml"
        self.cli("run", case, "--scheduler", "fsync", *options[:2])
        self.cli("run", case, "--scheduler", "fsync", *options, status=1)
        self.cli("export", case, "a.svg", "--scheduler", "fsync", *options, status=1)
        self.assertNotEqual(self.outcome(case, *options), "verified")
        self.assertIn("off: [O2]", (self.folder / "f.yaml").read_text())
        self.write("own/case.yaml", case.read_text())
        sweep = ["sweep", "--families", "./own", "--algorithms", "oblivious.lua,flow", "--schedulers", "fsync",
                 "--seeds", 1]
        self.assertEqual(self.cli(*sweep, "--off", "O2", status=1).stdout.count(",formed,"), 1)
        self.assertIn("“O9” cannot be turned off", self.refusal("run", case, *options[:3], "O2,O9"))
        self.assertIn("only a script has switches", self.refusal("run", case, *options[2:]))

    def test_a_sweep_keeps_the_new_outcomes_through_a_merge(self):
        self.cli("sweep", "--algorithms", "gather.lua", "--sizes", 4, "--seeds", 1, "--csv", "a.csv")
        self.assertEqual({row["outcome"] for row in self.rows("a.csv")}, {"reached"})
        self.assertEqual(self.cli("sweep", "a.csv").stdout, (self.folder / "a.csv").read_text())


class ManyStarts(Problem):
    def test_a_box_has_one_start_of_each_class_and_symmetric_ones_on_request(self):
        for keys, starts in [("axes = 'compass'", 48), ("starts = 'any'", 10), ("axes = 'own'", 3)]:
            file = self.scenario("goal = 'gather', " + keys, "", "[[0, 0], [1, 0], [50, 50]]")
            verdict = self.verdict(file, "--box", 3)
            self.assertEqual((verdict["starts"], verdict["failures"]), (starts, starts))
        self.write("b.yaml", "initial: '###'\ntarget: '#.##'")
        self.assertEqual(self.verdict("b.yaml", "--box", 3)["pairs"], 3)

    def test_a_judge_meets_each_turn_of_a_start_with_its_box_at_the_origin(self):
        goal = "starts = 'any', goal = function(world) local box = grid.box(world.robots) return %s end"
        file = self.scenario(goal % "box.left == 0 and box.bottom == 0", "", [[7, 7], [8, 7]])
        self.assertEqual(self.outcome(file, "--box", 3), "verified")
        self.scenario(goal % "box.width >= box.height", "", [[7, 7], [8, 7]])
        self.assertEqual([self.verdict(file, "--box", 3)[key] for key in ("starts", "failures")], [5, 3])

    def test_shards_add_up_and_threads_change_nothing(self):
        words = [MOWER, "--rooms", "3..6", "--off", "turns-at-the-top"]
        whole = self.verdict(*words, "--jobs", 1)
        saved = (self.folder / "f.yaml").read_text()
        self.assertEqual((whole, saved), (self.verdict(*words, "--jobs", 3), (self.folder / "f.yaml").read_text()))
        shards = [self.verdict(*words, "--shard", f"{index}/3") for index in (1, 2, 3)]
        for key in ("starts", "pairs", "failures"):
            self.assertEqual(sum(shard[key] for shard in shards), whole[key])
        self.assertEqual(whole["starts"], (2 + 3 + 4 + 5) * (3 + 4 + 5 + 6))

    def test_threads_change_nothing_for_one_start_of_a_slow_script(self):
        slow = "for i = 1, 5000 do end "
        for keys, outcome in [(SHARING + ", axes = 'compass'", "verified"), ("goal = 'gather'", "deadlock")]:
            file = self.scenario(keys, slow + TO_FIRST, [[0, 0], [2, 1], [1, 2]])
            alone, together = ((self.verdict(file, "--jobs", jobs), [f.read_text() for f in self.folder.glob("f.*")])
                               for jobs in (1, 3))
            self.assertEqual((together, alone[0]["outcome"]), (alone, outcome))

    def test_what_cannot_be_checked_is_refused(self):
        for words, message in [(["--box", 3], "has a room or walls"), (["--rooms", "1..1"], "fits no room"),
                               (["--rooms", "5..4"], "from 5 to 1000"), (["--rooms", "4-9"], "A..B"),
                               (["--rooms", "1..999"], "limit of 10,000,000"), (["--axes", "free"], "--axes: unknown"),
                               (["--scheduler", "round-robin"], "--scheduler: unknown"),
                               (["--rooms", "4..5", "--box", 3], "do not go together"),
                               (["--rooms", "4..5", "--algorithm", "flow"], "the target is empty")]:
            self.assertIn(message, self.refusal("verify", MOWER, *words))


class BadInput(Problem):
    def test_a_message_has_the_place(self):
        for keys, start, rest, message in [
            ("goal = 'explore'", "[[0, 0], [1, 1]]", "walls: [[1, 1]]",
             "a.yaml:3:19: the robot at (1, 1) stands on a wall"),
            ("goal = 'explore'", "[[0, 0], [3, 1]]", "room: [3, 3]",
             "a.yaml:3:19: the robot at (3, 1) is outside the room"),
            ("goal = 'gather', lights = { 'red' }", "[[0, 0, blue]]", "", "a.yaml:3:11: the robot at (0, 0) has the "
             "light “blue”, but the algorithm’s lights are: off, red"),
            ("goal = 'gather'", "[[0, 0], [0, 0]]", "", "a.yaml:3:19: the start has a stack at (0, 0)"),
            ("goal = 'form'", "[[0, 0]]", "", "a.yaml:1:1: the target is empty"),
            ("goal = 'form'", "'##'", "target: [[1, 1], [1, 1]]", "a.yaml:4:1: the target has a stack at (1, 1)"),
            ("goal = 'gather'", "'#'", "target: '#'\nthen: [{target: '#'}]", "a.yaml:5:9: a forms no pattern"),
            ("goal = 'meet'", "'#'", "", "a.lua:1: “goal” must be one of these: form, gather, explore, patrol"),
            ("\nstacks = true", "'#'", "", "a.lua:2: “stacks” must be one of these: counted, seen, unseen"),
            ("\nswaps = 'yes'", "'#'", "", "a.lua:2: “swaps” must be true or false"),
            ("\nalways = true", "'#'", "", "a.lua:2: write “always = function(world)"),
            ("goal = function(world)\nreturn world.robot[1] end", "[[4, 2]]", "", "a.lua:2: attempt to index"),
            ("goal = function(world)\nreturn world:toss(2) end", "'#'", "", "a.lua:2: only robots have coins"),
            ("goal = 'gather', always = function()\nerror('no') end", "[[4, 2]]", "", "The robots stood at: (4, 2)"),
            ("goal = function()\nlocal t = 'x' while true do t = t .. t end end", "'#'", "",
             "a.lua:2: the script took more"),
        ]:
            for command in ("run", "verify"):
                with self.subTest(message, command=command):
                    self.assertIn(message, self.refusal(command, self.scenario(keys, "", start, rest)))

    def test_a_built_in_algorithm_refuses_in_one_sentence_and_only_when_it_is_to_run(self):
        for text, message in [("initial: '#'\ntarget: '#'\nroom: [2, 2]", "b.yaml:4:1: Luminous works on the open"),
                              ("initial: [[0, 0, head]]\ntarget: '#'", "b.yaml:2:11: the robot at (0, 0) has a"),
                              ("initial: [[0, 0], [0, 0]]\ntarget: '##'", "b.yaml:2:19: the start has a stack")]:
            self.write("b.yaml", "version: 3\n" + text)
            self.assertRegex(self.refusal("run", "b.yaml"), f"^{re.escape(message)}.*\n$")
            self.cli("convert", "b.yaml", "c.yaml")
            self.scenario("goal = 'gather', stacks = 'seen', lights = { 'head' }", "", "'#'")
            self.cli("run", "c.yaml", "--algorithm", "a.lua")
        for algorithm, offer in [("luminous", "flow"), ("oblivious", "flow"), ("weave-compass", "flow-compass")]:
            self.assertIn(f"forms stacks (--algorithm {offer})",
                          self.refusal("run", CASES / "flow/stacks.yaml", "--algorithm", algorithm))

    def test_a_pattern_file_gets_each_point_once_with_a_note(self):
        for name in ("a.rle", "a.csv"):
            self.assertIn("each point once", self.cli("convert", CASES / "flow/stacks.yaml", name).stderr)
            self.cli("convert", name, "b.csv")
            self.assertEqual(self.points("b.csv"), {(0, 0), (2, 1), (1, 2)})


class Examples(Problem):
    def test_each_runs_with_a_reason_for_each_decision_and_is_verified_in_its_scope(self):
        for name, checks in [("gather", [["--algorithm", "gather.lua", "--robots", 3, "--box", 4]]),
                             ("halfway", [[EXAMPLES / "halfway.yaml"]]),
                             ("sweep-room", [[EXAMPLES / "sweep-room.yaml", "--rooms", "1..7"]]),
                             ("see-all", [[EXAMPLES / "see-all.yaml"],
                                          ["--algorithm", "see-all.lua", "--robots", 4, "--box", 4]])]:
            self.assertEqual(self.json("run", EXAMPLES / f"{name}.yaml")["outcome"], "reached")
            self.assertEqual({self.outcome(*words) for words in checks}, {"verified"})
            decide = (EXAMPLES.parent / f"scripts/{name}.lua").read_text().partition("decide = ")[2]
            self.assertEqual([line for line in re.findall("return.*", decide) if "why = " not in line], [])

    def test_meeting_halfway_needs_rounds_and_an_even_distance(self):
        for distance in range(1, 21):
            self.write("b.yaml", f"initial: [[0, 0], [{distance}, 0]]")
            verdict = self.verdict("b.yaml", "--algorithm", "halfway.lua")
            self.assertEqual((verdict["outcome"], verdict.get("worst_moves")),
                             ("collision", None) if distance % 2 else ("verified", distance))
        self.assertEqual(self.outcome(EXAMPLES / "halfway.yaml", "--scheduler", "async"), "collision")

    def test_the_walkthrough_prints_what_it_says(self):
        page = (EXAMPLES.parents[1] / "docs/checking-a-claim.md").read_text()
        for name, text in re.findall(r"Save this as `(\S+)`[^`]*```\w+\n(.*?)```", page, re.DOTALL):
            self.write(name, text)
        steps = re.findall(r"```sh\n(.*?)```\n\n```text\n(.*?)```", page, re.DOTALL)
        self.assertEqual(len(steps), page.count("```sh"))
        environment = os.environ | {"PATH": f"{Path(CLI).parent}:{os.environ['PATH']}"}
        for commands, printed in steps:
            done = subprocess.run(["sh", "-c", commands], cwd=self.folder, env=environment, capture_output=True,
                                  text=True)
            self.assertEqual(done.stdout, printed, done.stderr)
        self.cli(*re.search("`gridform-cli (export .*?)`", page)[1].split(), status=1)
        self.assertTrue((self.folder / "failure.pdf").read_bytes().startswith(b"%PDF"))


if __name__ == "__main__":
    unittest.main()

"""The Check dialog: its scopes, its schedulers and its failing starts."""
import json
import shutil
from pathlib import Path

from case import WindowCase, main

ROOT = Path(__file__).resolve().parents[2]
THERE_AND_BACK = """
local plan = { off = { step = "right", light = "a" }, a = { step = "left", light = "b" } }
return { lights = { "a", "b" }, goal = function(world) return world.robots[1].x == 0 and world.robots[1].y == 0 end,
  decide = function(view) return plan[view.light] end }
"""


class Checking(WindowCase):
    def check(self, text):
        (self.home / "a.yaml").write_text(text)
        app = self.launch("a.yaml")
        app.text("Ready to")
        app.keys("ctrl+k")
        return app

    def test_a_failing_room_replays_from_its_thumbnail_and_undo_takes_it_back(self):
        shutil.copy(ROOT / "tests/cases/problems/mower.lua", self.home)
        app = self.check("version: 3\nalgorithm: {script: mower.lua, off: [turns-at-the-bottom]}\nroom: [8, 6]\n"
                         "initial: [[2, 1, F], [3, 1, L]]\n")
        app.text("Only this start. Rounds in which all robots act")
        self.assertIsNone(app.look_for("All Small Starts"))
        app.click("All Small Rooms")
        app.text("1,152 of 1,287 starts fail")
        app.text("every empty room with sides from 4 to 9")
        app.click("Replay failure 2")
        app.description("Run canvas", "Moves")
        app.keys("ctrl+s")
        app.wait_for_title("a.yaml – Gridform")
        self.assertIn("room: [4, 4]", (self.home / "a.yaml").read_text())
        self.assertIn("{round: [0, 1]}", (self.home / "a.yaml").read_text())
        app.keys("ctrl+1", "ctrl+z")
        app.text("a room of 8 × 6")

    def test_small_starts_and_a_harder_scheduler(self):
        app = self.check(f"algorithm: {{script: {ROOT}/data/scripts/see-all.lua}}\ninitial: '####'\n")
        app.text("Every schedule reaches the goal from this start")
        self.assertEqual([name for name in ("FSYNC", "SSYNC", "ASYNC", "All Small Rooms") if app.look_for(name)],
                         ["SSYNC", "ASYNC"])
        app.click("All Small Starts")
        verdict = json.loads(self.cli("verify", "a.yaml", "--box", "4", "--json"))
        app.text(f"Every schedule succeeds from all {verdict['starts']} starts")
        app.text(f"Most moves in any schedule: {verdict['worst_moves']}.")
        app.text("Every start of 4 robots in a 4×4 box")
        app.click("ASYNC")
        app.text("starts fail")

    def test_fixed_axes_are_offered_once_a_failure_needs_changing_ones(self):
        (self.home / "a.lua").write_text(THERE_AND_BACK)
        app = self.check("algorithm: {script: a.lua}\ninitial: '#'\n")
        app.text("needs a robot’s axes to change")
        app.click("Each robot keeps its axes")
        app.text("Every schedule reaches the goal from this start")
        app.text("Each robot keeps its axes, whichever they are.")


if __name__ == "__main__":
    main()

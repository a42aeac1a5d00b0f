"""Stacks, and Design for algorithms with other goals: one canvas, a room, walls and first lights."""

from pathlib import Path

from case import WindowCase, main

SCRIPTS = Path(__file__).resolve().parents[2] / "data/scripts"


class Settings(WindowCase):
    def open_scenario(self, text, status):
        (self.home / "run.yaml").write_text(text)
        self.launch("run.yaml").text(status)
        return self.app

    def saved(self):
        self.app.keys("ctrl+s")
        self.app.wait_for_title("run.yaml – Gridform")
        return (self.home / "run.yaml").read_text()

    def test_a_stack_in_the_target_offers_flow_and_survives_the_clipboard(self):
        app = self.open_scenario("initial: [[0, 0], [1, 0], [0, 2], [4, 1]]\ntarget: [[-1, 0], [0, 0], [1, 0]]\n",
                                 "the target needs 3")
        self.assertIsNone(app.look_for("Draw Robots"))
        app.pick("Shapes", "Stack Robots")
        self.stroke("Target", (0, 0))
        app.text("the target has a stack at (0, 0)")
        app.click("Use Flow")
        app.text("Ready to run with 4 robots")
        app.keys("Right", "space")
        app.description("Target canvas", "has a stack of 2. 5 robots on 3 points")
        app.keys("p", "space", "ctrl+a", "ctrl+x")
        app.text("Begin with the target")
        app.keys("ctrl+v", "Return")
        app.text("4 robots on 3 points")
        app.keys("ctrl+e")
        app.choose_file("Export the Target", "target.csv")
        app.text("The file has each point once")
        self.assertEqual(len(self.saved_points("target.csv")), 3)

    def test_a_room_walls_and_lights_are_drawn_saved_and_taken_away(self):
        script = SCRIPTS / "sweep-room.lua"
        app = self.open_scenario(f"version: 3\nalgorithm: {{script: '{script}'}}\ninitial: [[-3, 1]]\n"
                                 "target: [[5, 5]]\n", "Ready to run")
        self.assertIsNone(app.look_for("Target canvas"))
        app.pick("Draw Robots", "Room…")
        app.wait_for_title("Room")
        app.keys("5", "Tab", "3", "Return")
        app.text("is outside the room")
        app.click("Move Robots")
        app.text("Ready to run")
        app.keys("0", "w")
        self.stroke("Start", (-2, 0), (-2, 1))
        app.text("(0, 1) stands on a wall")
        app.keys("ctrl+period")
        app.pick("Draw Walls", "EAST")
        self.stroke("Start", (2, 0))
        app.text("2 robots, a room of 5 × 3, 2 wall points")
        saved = self.saved()
        for part in ("room: [5, 3]", "walls:", "[4, 1, east]", "target:"):
            self.assertIn(part, saved)

        app.pick("Algorithm", "Flow")
        app.find("Target canvas")
        self.assertIsNone(app.look_for("Light: EAST"))
        self.stroke("Target", (1, 0))
        app.click("Remove Room and Walls")
        app.click("Turn Lights Off")
        app.text("Ready to run with 2 robots")
        app.keys("ctrl+z", "ctrl+z")
        app.text("takes neither a room nor walls")

    def test_the_scheduler_follows_the_script_and_a_sequence_can_be_dropped(self):
        script = self.home / "mine.lua"
        script.write_text("return {")
        app = self.open_scenario("version: 3\nalgorithm: {script: mine.lua}\ninitial: [[0, 0], [2, 0]]\n"
                                 "target: [[0, 0], [1, 0]]\nthen: [{target: [[0, 0], [3, 0]]}]\n", "is not loaded")
        script.write_text((SCRIPTS / "halfway.lua").read_text())
        app.text("cannot run a sequence")
        self.assertEqual(app.title(), "run.yaml – Gridform")
        app.click("Keep Only the First")
        app.text("Ready to run with 2 robots")
        self.assertIn("policy: ssync", self.saved())


if __name__ == "__main__":
    main()

"""Runs without a target: rooms, stacks, sight, endings, the adversary, and a run of 100,000 epochs."""
import json
import shutil
from pathlib import Path

from case import WindowCase, main

CASES = Path(__file__).resolve().parents[1] / "cases"
STEP = 84  # Pixels between the grid points of a small run.


class Goals(WindowCase):
    def open_run(self, name):
        for folder in ("showing", "problems"):
            shutil.copytree(CASES / folder, self.home, dirs_exist_ok=True)
        app = self.launch(name)
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        return app

    def assert_no_words_of_patterns(self):
        words = ("target", "pattern", "No algorithm could", "longest side")
        self.assertEqual([label for label in self.app.labels() if any(word in label for word in words)], [])

    def test_a_patrol_shows_its_lap_and_period_and_the_adversary_breaks_it(self):
        app = self.open_run("mower.yaml")
        self.assertEqual((app.number("Points visited"), app.number("Period, in rounds")), (2, 188))
        app.keys("Right", "Right")
        app.description("Run canvas", "4 of 48 in lap 1")
        app.keys("End")
        app.description("Run canvas", "Patrolled")
        self.assert_no_words_of_patterns()
        app.click("Show")
        app.find("Even Pace")
        self.assertIsNone(app.look_for("Hide Targets"))
        app.keys("Escape")
        app.keys("Home", "Right", "Right", "a", "n", "Return")
        app.text("Robot 0 looks, and decides to step.")
        app.keys("Return")
        app.text("Robots 0 and 1 collide.")
        app.keys("Escape", "ctrl+s")
        app.wait_for_title("mower.yaml – Gridform")
        self.assertIn("steps: [{round: [0, 1]}, {round: [0, 1]}, 0, 0]", (self.home / "mower.yaml").read_text())

    def test_clicks_go_round_a_stack_and_each_robot_tells_what_it_sees(self):
        app = self.open_run("crowd.yaml")
        self.assertEqual(app.number("Stacks"), 3)
        self.assert_no_words_of_patterns()
        app.settle(0.5)
        x, y = app.centre("Run canvas")  # The walls and the robots span x from -1 to 6.
        for robot in (0, 1, 2, 0):
            app.drag((x - round(2.5 * STEP), y))
            app.find(f"Robot {robot}", "label")
        app.click("Details")
        app.text("Other robots in its view: 4 of 5.")
        app.text("It is in a stack of 3.")
        app.keys("Escape", "End")
        app.description("Run canvas", "Gathered")
        self.assertEqual(app.number("Stacks"), 1)
        self.assertEqual(app.number("Moves"), json.loads(self.cli("run", "crowd.yaml", "--json"))["moves"])
        app.keys("r")
        app.description("Run canvas", "stack")
        app.text("Fully synchronous")

    def test_a_violation_is_told_with_its_reason(self):
        app = self.open_run("apart.yaml")
        app.keys("End")
        app.description("Run canvas", "Failed")
        app.text("What must always hold did not: the two are neighbours")

    def test_a_run_of_100000_epochs_is_presented_to_its_unfinished_end(self):
        app = self.open_run("open-grid.yaml")
        app.keys("n", "c", "End")
        app.description("Run canvas", "Unfinished. Moves: 200000. Epochs: 100000.")
        app.keys("Escape")
        self.assertEqual(app.number("Points visited"), 200002)
        app.keys("F5")
        app.description("Slide", "Moves: 0.")
        app.keys("End")
        app.description("Slide", "200,002 points visited")


if __name__ == "__main__":
    main()

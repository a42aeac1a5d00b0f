"""Presentation, race, explanations, the adversary, export and the gallery."""
import subprocess

from case import SMALL, WindowCase, main
from desktop import wait_for


class Teaching(WindowCase):
    def open_example(self, title):
        app = self.launch()
        app.click("Examples")
        app.wait_for_title("Examples")
        app.click(title)
        app.wait_for_title(f"{title} – Gridform")
        return app

    def test_a_talk_with_a_clicker(self):
        app = self.open_example("All eight phases")
        app.keys("F5")
        app.wait_for_title("Gridform Presentation")
        self.assertEqual(app.geometry(), [0, 0, 1280, 800])
        app.description("Slide", "Phase 1: Stretch the box. Moves: 0.")
        app.keys("Up", "Up", "Page_Down")
        app.description("Slide", "Phase 2: Head to the corner.")
        app.keys("p", "space")
        app.description("Slide", "Phase 3: Widen the box.")
        app.keys("Page_Up")
        app.description("Slide", "Phase 2")
        app.keys("End", "F9")
        app.description("Slide", "Formed. Moves: 63.")
        app.keys(*["Down"] * 5, "l")  # Slowly, so that the next example is still on when the loop is stopped.
        app.description("Slide", "Playing")
        app.keys("l", "End")
        app.description("Slide", "Luminous. Formed. Moves: 3537.")
        app.keys("Escape")
        app.wait_for_title("All eight phases – Gridform")

    def test_files_loop_unattended(self):
        (self.home / "a.yaml").write_text(SMALL)
        (self.home / "b.yaml").write_text("initial: '###'\ntarget: '###'\n")
        app = self.launch("--present", "b.yaml", "a.yaml")
        app.keys("Up", "Up", "Up")
        app.description("Slide", "Oblivious. Formed.")
        app.description("Slide", "Luminous. Formed. Moves: 0.")
        app.keys("Escape")
        self.assertEqual(app.exit_status(), 0)

    def test_a_race_and_its_export(self):
        app = self.open_example("The lower bound")
        app.click("Run")
        app.click("Race")
        app.description("Run canvas", "Oblivious. Phase 1")
        app.keys(*["Page_Down"] * 5)
        self.assertRegex(app.description("Run canvas", "Luminous. Procedure II"), r"Oblivious. Phase [1-4]")
        app.keys("End")
        self.assertRegex(app.description("Run canvas", "Oblivious. Formed"), r"Luminous. Formed. .* Epochs: 60\.")

        app.click("Export…")
        app.wait_for_title("Export the Race")
        app.click("Format", "combo box")
        app.keys("Down", "Down", "Return", "alt+e")
        app.choose_file("Export As", "race")
        wait_for((self.home / "race.pdf").exists, "the export")
        text = subprocess.run(["pdftotext", "race.pdf", "-"], cwd=self.home, capture_output=True, text=True).stdout
        self.assertIn("Formed in 60 epochs", text)

    def test_explaining_a_robot_and_being_the_adversary(self):
        (self.home / "small.yaml").write_text(SMALL)
        app = self.launch("small.yaml")
        app.text("Ready to run with 3 robots")
        app.click("Run")
        app.description("Run canvas", "Moves: 0")
        app.settle(0.5)
        # With the rings, the robots span x from 0 to 1 and y from 0 to 3, which the camera shows at 84 pixels a step.
        x, y = app.centre("Run canvas")
        tail = (x - 42, y - 42)
        app.drag(tail)
        app.text("Robot 2: the tail")
        app.text("What it would see now")
        app.text("Place the tail”), because:")
        app.text("S2: The tail is in its target’s column")

        app.click("Be the Adversary")
        x, y = app.centre("Run canvas")
        tail = (x - 42, y - 42)
        app.drag(tail)
        app.text("It has looked, and has yet to set off")
        app.drag(tail)
        app.text("It is on an edge")
        app.keys("n")
        app.text("Decision: wait, because a robot is on an edge")
        app.keys("Return")
        app.keys("Escape", "ctrl+s")
        self.assertIn("schedule:\n  steps: [2, 2, 0]\n", (self.home / "small.yaml").read_text())

        app.keys("period", "period", "period", "space")
        self.assert_counters_match_the_cli("small.yaml")


if __name__ == "__main__":
    main()

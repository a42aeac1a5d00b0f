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

    def test_a_talk_is_picked_ordered_kept_and_given_with_one_key(self):
        (self.home / "a.yaml").write_text(SMALL)
        (self.home / "draft.yaml").write_text("title: Draft\ntarget: '###'\n")
        app = self.launch_empty()
        app.pick("Main menu", "Plan a Talk…")
        app.pick("Add Example", "Which way is up?")
        for name in ("draft.yaml", "a.yaml"):
            app.click("Add Files…")
            app.choose_file("Add to the Talk", name)
        app.pick("Add Example", "A ring becomes a heart")
        app.text("draft.yaml")
        self.assertFalse(app.find("Present").getState().contains(app.atspi.STATE_SENSITIVE))
        app.click("Move later")
        app.click("Remove from the talk")
        app.click("Move later")
        app.keys("Escape", "shift+F5")
        wait_for(lambda: app.find("Present").getState().contains(app.atspi.STATE_SENSITIVE), "the files")
        app.click("Present")
        seen = []
        while not seen or "Weave. Formed" not in seen[-1]:
            self.assertLess(len(seen), 60, seen)
            app.keys("Page_Down", "Page_Down")
            seen.append(app.description("Slide", ""))
        app.keys("Home", "Page_Up")
        app.description("Slide", "Oblivious. Formed")
        app.keys("Home", "Page_Up")
        app.description("Slide", "Oblivious. Formed. Moves: 1.")
        app.keys("Escape")
        app.wait_for_title("Untitled – Gridform")

    def test_export_previews_a_moment_without_targets_and_shows_the_file(self):
        applications = self.home / ".local/share/applications"
        applications.mkdir(parents=True)
        (applications / "files.desktop").write_text(
            "[Desktop Entry]\nType=Application\nName=Files\nExec=touch -r %f shown\n")
        (self.home / ".config").mkdir()
        (self.home / ".config/mimeapps.list").write_text("[Default Applications]\ninode/directory=files.desktop\n")
        app = self.open_example("All eight phases")
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        app.keys("h")
        app.click("Export…")
        app.description("Preview", "Moves: 0.")
        app.click("For a Chat")
        app.click("Format", "combo box")
        app.keys("End", "Return")
        app.click("Shape", "combo box")
        app.keys("Down", "Down", "Down", "Return")
        app.click("Moment")
        app.description("Preview", "Phase 5")
        app.click("Export…")
        app.choose_file("Export As", "moment")
        app.text("Exported “moment.png”")
        picture = subprocess.run(["convert", self.home / "moment.png", "-depth", "8", "ppm:-"], check=True,
                                 capture_output=True).stdout
        self.assertTrue(picture.startswith(b"P6\n450 800\n"))
        self.assertNotIn(bytes([0x00, 0x9E, 0x73]), picture)
        app.click("Show in Folder")
        wait_for((self.home / "shown").exists, "the file manager")

    def test_a_run_and_a_talk_become_web_pages_that_open_again(self):
        app = self.launch_run(SMALL)
        app.keys("ctrl+e")
        app.click("Format", "combo box")
        app.keys("Down", "Down", "Return")
        app.text("plays offline")
        self.assertIsNone(app.look_for("Shape"))
        app.keys("alt+e")
        app.choose_file("Export As", "page")
        app.text("Exported “page.html”")
        self.assertEqual(self.cli("run", "page.html", "--json"), self.cli("run", "run.yaml", "--json"))

        app.keys("shift+F5")
        app.pick("Add Example", "A ring becomes a heart")
        app.pick("Add Example", "Which way is up?")
        wait_for(lambda: app.find("Present").getState().contains(app.atspi.STATE_SENSITIVE), "the examples")
        app.click("Export as Web Page…")
        app.choose_file("Export As", "talk")
        app.text("Exported “talk.html”")
        page = (self.home / "talk.html").read_text()
        self.assertEqual(page.count('<section class="run"'), 2)
        app.kill()

        app = self.launch("talk.html")
        app.text("has several scenarios")
        app.keys("ctrl+s")
        app.choose_file("Save Scenario", "ring")
        wait_for((self.home / "ring.yaml").exists, "the scenario")
        self.assertIn("A ring becomes a heart", (self.home / "ring.yaml").read_text())
        self.assertEqual((self.home / "talk.html").read_text(), page)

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
        app.click("For a Paper")
        app.keys("alt+e")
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
        app.text("It will step up, because all others are done, and it is not yet on its target.")
        self.assertFalse([label for label in app.labels() if "S2" in label])
        app.click("Details")
        app.text("What it would see now")
        app.text("Place the tail”), because:")
        app.text("S2: The tail is in its target’s column")

        app.pick("Run menu", "Be the Adversary")
        app.drag(tail)
        app.text("It has looked, and has yet to set off")
        app.drag(tail)
        app.text("It is on an edge")
        app.keys("n")
        app.text("It waits until the robot that is on an edge has arrived.")
        app.keys("Return")
        app.keys("Escape", "ctrl+s")
        self.assertIn("schedule:\n  steps: [2, 2, 0]\n", (self.home / "small.yaml").read_text())

        app.keys("period", "period", "period", "space")
        self.assert_counters_match_the_cli("small.yaml")


if __name__ == "__main__":
    main()

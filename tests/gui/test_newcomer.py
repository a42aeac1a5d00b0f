"""What a first-time user meets: hints, help, legends, and nothing that happens out of sight."""
import re
import subprocess
import sys
from pathlib import Path

from case import SMALL, STEP, WindowCase, main
from desktop import wait_for, xdotool


class Newcomer(WindowCase):
    def test_the_hint_leads_to_help_and_stays_dismissed(self):
        app = self.launch()
        app.text("New here?")
        app.click("How It Works")
        app.wait_for_title("How It Works")
        for subject in ("Look", "epoch", "light", "symmetr"):
            app.text(subject)
        app.keys("Escape")
        app.click("Dismiss this message")
        app.keys("ctrl+w")
        self.assertEqual(app.exit_status(), 0)
        app = self.launch()
        app.text("Ready to run")
        self.assertIsNone(app.look_for("Dismiss this message"))

    def test_a_scripted_run_says_so_asks_and_can_be_cleared(self):
        app = self.launch_run(SMALL)
        app.keys("a", "n", "Return", "Escape", "w")
        app.text("This run is scripted")
        app.pick("Scheduler", "Pick a new seed")
        app.text("Remove the written schedule?")
        app.keys("Escape", "ctrl+s")
        self.assertRegex((self.home / "run.yaml").read_text(), r"(?s)seed: 1\n.*schedule:")
        app.keys("alt+s", "End", "Return")
        app.click("Keep It")
        app.keys("ctrl+s")
        self.assertRegex((self.home / "run.yaml").read_text(), r"(?s)async-laggard.*schedule:")
        app.click("Remove Schedule")
        app.keys("ctrl+s")
        self.assertNotIn("schedule:", (self.home / "run.yaml").read_text())
        self.assertIsNone(app.look_for("Remove Schedule"))

    def test_text_goes_where_it_says_and_matching_shows_its_change_first(self):
        app = self.launch_empty()
        self.stroke("Start", (0, 0), (3, 0))
        self.stroke("Start", (0, 1))
        app.keys("t")
        app.text("Write on the")
        app.type("L")
        app.keys("Return")
        app.text("the start has 5 robots, but the target needs 10")

        x, y = app.centre("Start canvas")
        proposed, empty = (self.pixels((x + STEP + 5, y + STEP * down + 5, 1, 1)) for down in (2, 4))
        self.assertNotEqual(proposed, empty)
        app.click("Match Count")
        self.save_as("matched.yaml")
        added = self.saved_points("matched.yaml", "--start") - {(0, 0), (1, 0), (2, 0), (3, 0), (0, 1)}
        self.assertEqual(added, {(0, -2), (1, -2), (2, -2), (3, -2), (1, -3)})

    def test_the_run_page_explains_itself(self):
        app = self.launch()
        app.keys("ctrl+2")
        for words in ("on its target", "target point", "paper’s numbers"):
            app.text(words)
        x, y, width, height = app.screen_box(app.find("Timeline"))
        xdotool("mousemove", x + width * 2 // 3, y + height // 2, "sleep", 0.1, "click", "--repeat", 2, 1)
        app.settle()
        by_band = app.description("Run canvas", "Procedure VI:")
        app.pick("Run menu", "Jump to the End")
        app.click(re.search("VI: (.*?)[.]", by_band)[1])
        self.assertEqual(app.description("Run canvas", "Procedure VI:"), by_band)
        moves = app.number("Moves")
        self.assertTrue(0 < moves < 3537, moves)

        app.keys("n")
        app.text("Robot 0")
        self.assertIsNone(app.look_for("Park the tail"))
        app.keys("Escape")
        self.assertEqual(app.number("Moves"), moves)
        app.keys("End")
        app.text("3,537")
        app.pick("Run menu", "Start from Result")
        app.text("Ready to run with 68 robots")
        app.find("Start canvas")

    def box_in_bar(self, name):
        """The presentation's bar hides once the pointer rests, so each try moves it again."""
        def probe():
            xdotool("mousemove", 600, 400, "sleep", 0.1, "mousemove", 610, 410)
            node = self.app.look_for(name)
            return box if node is not None and (box := self.app.box(node))[2] > 0 else None
        return wait_for(probe, repr(name))

    def test_the_presentations_bar_covers_no_words(self):
        for text in (SMALL, SMALL.replace("[0, 3]", "[30, 0]")):  # With the words in a column, and above.
            app = self.launch_run(text)
            app.keys("F5")
            app.wait_for_title("Gridform Presentation")
            left, top, _, height = self.box_in_bar("Go back one phase or leg")
            wait_for(lambda: app.look_for("Leave") is None, "the bar to go")
            beneath = self.pixels((left, top, app.geometry()[2] - left, height))
            self.assertGreater(min(map(min, beneath)), 200)
            app.kill()

    def test_a_presentation_explains_scripts_and_hands_its_position_back(self):
        app = self.launch_run(SMALL)
        app.keys("F5")
        app.wait_for_title("Gridform Presentation")
        app.keys("a", "n", "b")
        app.text("Robot 2: the tail")
        app.keys("Return", "Return")
        app.text("It is stepping up")
        app.keys("Return")
        app.description("Slide", "Moves: 1.")
        app.keys("Escape", "Escape")
        app.description("Run canvas", "Moves: 1.")

    def test_trying_things_on_an_example_costs_nothing(self):
        app = self.launch()
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        app.keys("End")
        app.click("Main menu")
        app.keys("t", "ctrl+a")
        app.type("My talk")
        app.keys("Return")
        app.wait_for_title("• My talk – Gridform")
        self.assertIn("Formed", app.find("Run canvas").description, "a new title started the run again")

        app.keys("ctrl+e")
        app.click("Format", "combo box")
        app.keys(*["Down"] * 4, "Return")
        for attempt in range(2):
            app.keys("alt+e")
            app.wait_for_title("Export As")
            app.keys("Home")
            app.type("~/")
            app.keys("Return")
            wait_for((self.home / "My talk.svg").exists, "a file with the title and the last format")
            app.wait_for_title("• My talk – Gridform")
            (self.home / "My talk.svg").unlink()
            app.keys("ctrl+e")
        app.keys("Escape", "ctrl+g")
        app.click("Two tails")
        app.click("Discard")
        app.wait_for_title("Two tails – Gridform")
        app.keys("alt+a", "Home", "Down", "Down", "Return", "ctrl+w")
        self.assertEqual(app.exit_status(), 0)

    def test_the_theme_follows_the_desktop_and_f9(self):
        portal = subprocess.Popen([sys.executable, Path(__file__).with_name("portal.py")], stdin=subprocess.PIPE,
                                  stdout=subprocess.PIPE, text=True)
        self.addCleanup(portal.wait)
        self.addCleanup(portal.kill)
        self.assertEqual(portal.stdout.readline(), "ready\n")
        app = self.launch_empty()
        x, y = app.centre("Start canvas")

        def is_dark():
            return max(self.pixels((x + 10, y + 10, 1, 1))[0]) < 100
        wait_for(is_dark, "the desktop's dark style")
        print(0, file=portal.stdin, flush=True)
        wait_for(lambda: not is_dark(), "the desktop's light style")
        app.keys("F9")
        wait_for(is_dark, "F9 to work on the Design page")


if __name__ == "__main__":
    main()

"""Sequences, races of any two and the lane chart in the real window."""
import json
import subprocess

from case import SMALL, WindowCase, main
from desktop import wait_for, xdotool

THREE = ("algorithm: weave-compass\ninitial: '##.#'\ntarget_title: One\ntarget: '###'\nthen:\n"
         "  - {title: Two, target: '#.#.#'}\n  - {title: Three, target: [[0, 0], [1, 0], [0, 1]]}\n")


class Sequences(WindowCase):
    def type_lines(self, *lines):
        for number, line in enumerate(lines):
            self.app.keys(*["shift+Return"] * (number > 0))
            self.app.type(line)

    def robots_in_film(self, name, frames_to_drop):
        """Without the words above and below, in which the counters differ."""
        return subprocess.run(["convert", name, "-coalesce", "-delete", frames_to_drop, "-shave", "0x70", "-depth", "8",
                               "rgb:-"], cwd=self.home, check=True, capture_output=True).stdout

    def test_three_typed_words_become_a_looping_film_in_ten_actions(self):
        state = self.home / ".local/state/gridform"
        state.mkdir(parents=True)
        (state / "habits.ini").write_text("[Export]\nshape=4\nwidth=400\nheight=240\nseconds=1\n")  # A quick film.
        app = self.launch_empty()
        app.keys("t")
        self.type_lines("HELLO", "BIG", "WORLD")
        app.keys("Return")
        app.click("Redraw")
        app.text("Ready to run 3 legs with 350 robots")
        app.click("Use Flow with Compass")
        app.click("End on the start, for a loop")
        app.click("Play")
        app.text("Leg 1 of 4")
        app.click("Export…")
        app.wait_for_title("Export the Run")
        app.click("Export…")
        app.choose_file("Export As", "words.gif")

        wait_for((self.home / "words.gif").exists, "the film")
        self.assertIn(b"NETSCAPE2.0", (self.home / "words.gif").read_bytes())
        first = self.robots_in_film("words.gif", "1--1")
        self.assertTrue(first == self.robots_in_film("words.gif", "0--2"), "the film jumps where it loops")
        self.assertGreater(len(set(first)), 10)

    def titles(self):
        self.app.keys("ctrl+s")
        self.app.wait_for_title("run.yaml – Gridform")
        return [line.split()[-1] for line in self.cli("run", "run.yaml").split("Title\n")[1].splitlines()]

    def test_the_strip_reorders_renames_duplicates_and_deletes_with_undo(self):
        (self.home / "run.yaml").write_text(THREE)
        app = self.launch("run.yaml")
        app.text("Ready to run 3 legs")
        (x, y), (end, _) = app.centre("Leg 1: One"), app.centre("Leg 3: Three")
        app.drag((x, y), (x + 20, y), (end - 9, y), (end, y))
        app.find("Leg 3: One")
        app.click("Leg 1: Two")
        app.keys("ctrl+shift+d", "F2")
        app.type("Again")
        app.keys("Return", "Page_Down", "shift+Delete")
        self.assertEqual(self.titles(), ["Two", "Again", "One"])
        app.keys(*["ctrl+z"] * 4)
        self.assertEqual(self.titles(), ["One", "Two", "Three"])
        app.keys("shift+Delete", "shift+Delete")
        wait_for(lambda: app.look_for("Leg menu") is None, "the strip to go")

    def test_words_are_redrawn_with_a_chosen_count(self):
        app = self.launch_empty()
        app.keys("t")
        self.type_lines("Hi", "there")
        app.keys("Return")
        app.click("Add Spares")
        app.text("spare")
        app.pick("Leg menu", "Redraw…")
        app.wait_for_title("Redraw All Legs")
        app.type("432")
        wait_for(lambda: app.find("Redraw").getState().contains(app.atspi.STATE_SENSITIVE), "the preview")
        app.click("Redraw")
        app.text("Ready to run 2 legs with 432 robots")
        self.assertFalse([label for label in app.labels() if "spare" in label])

    def test_a_symmetric_result_names_its_leg_and_offers_flow(self):
        (self.home / "run.yaml").write_text(THREE.replace("weave-compass", "luminous"))
        app = self.launch("run.yaml")
        app.text("leg 2 (“Two”) would start from a symmetric result")
        app.click("Use Flow with Compass")
        app.text("Ready to run 3 legs")

    def floor_of_first_leg(self):
        (self.home / "first.yaml").write_text(THREE.partition("then:")[0])
        return json.loads(self.cli("run", "first.yaml", "--json"))["moves_floor"]

    def test_the_transport_the_counters_and_the_clicker_know_legs(self):
        app = self.launch_run(THREE)
        legs = json.loads(self.cli("run", "run.yaml", "--json"))["legs"]
        app.pick("Run menu", "Next Leg")
        app.description("Run canvas", f"Formed: One. Moves: {legs[0]['moves']}.")
        app.text(f"No algorithm could do this leg in fewer than {self.floor_of_first_leg()} move")
        app.keys("F5")
        app.description("Slide", "Formed: One")
        app.keys("Up", "Up", "Up", "Page_Down")
        app.description("Slide", f"Formed: Two. Moves: {legs[0]['moves'] + legs[1]['moves']}.")
        app.keys("Page_Up")
        app.description("Slide", "Formed: One")
        app.keys("Escape", "End")
        app.description("Run canvas", "Formed: Three")
        self.assert_counters_match_the_cli("run.yaml")

    def test_any_two_can_race(self):
        app = self.launch_run(SMALL)
        app.keys("r")
        app.pick("Left algorithm", "Weave with Compass")
        app.keys("alt+s", "End", "Return", "End")
        for name, options in [("Weave with Compass", ["--algorithm", "weave-compass"]),
                              ("Luminous", ["--algorithm", "luminous", "--scheduler", "async-laggard"])]:
            result = json.loads(self.cli("run", "run.yaml", "--json", *options))
            app.description("Run canvas", f"{name}. Formed. Moves: {result['moves']}. Epochs: {result['epochs']}.")

    def test_the_lane_chart_scrubs_the_run(self):
        app = self.launch_run(SMALL.replace("[0, 3]", "[0, 9]"))
        self.assertIsNone(app.look_for("Lane chart"))
        app.keys("c")
        x, y, width, height = app.screen_box(app.find("Lane chart"))
        left, tick = x + 39, (width - 52) // 10  # It has the robots' numbers at the left, and then ten ticks.
        xdotool("mousemove", left + 3 * tick, y + height // 2, "sleep", 0.1, "click", 1)
        app.description("Run canvas", "Moves: 3.")
        app.drag((left + tick, y + 30), (left + tick + 20, y + 30), (left + 3 * tick, y + 30))
        app.description("Run canvas", "Moves: 1.")


if __name__ == "__main__":
    main()

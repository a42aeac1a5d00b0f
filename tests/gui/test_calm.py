"""How much of a 1024×768 window the robots get, and how few controls are round them."""

from pathlib import Path

from case import WindowCase, main

SCRIPT = Path(__file__).resolve().parents[2] / "data/scripts/close-ranks.lua"
MOST_CONTROLS = 22
OPERABLE = {"push button", "toggle button", "combo box", "check box", "slider", "text", "spin button"}
WINDOW_BUTTONS = {"Minimize", "Maximize", "Close"}
HEADER_BAR = 47


class Calm(WindowCase):
    def controls_in(self, node):
        """Without the list of phases. A drop-down or a menu button counts once, whatever it is made of."""
        if node.getRoleName() in OPERABLE:
            return [] if node.name in WINDOW_BUTTONS else [node.name]
        return [name for child in node if child.name != "Phases and counters" for name in self.controls_in(child)]

    def assert_few_controls(self, *among_them):
        controls = self.controls_in(self.app.root[0])
        self.assertLessEqual(len(controls), MOST_CONTROLS, controls)
        self.assertLessEqual(set(among_them), set(controls))

    def assert_share_of_the_canvas(self, least):
        self.assertEqual(self.app.geometry()[2:], [1024, 768])
        _, top, width, height = box = self.app.box(self.app.find("Run canvas"))
        self.assertGreaterEqual(width * height / (1024 * 768), least)
        self.assertLessEqual(top, HEADER_BAR, "there is a bar above the canvas")
        return box

    def test_design_has_one_bar_and_few_controls(self):
        app = self.launch()
        app.text("New here?")
        self.assert_few_controls("Algorithm", "Scheduler", "Play")
        canvases = [app.box(app.find(f"{side} canvas")) for side in ("Start", "Target")]
        _, tools, _, height = app.box(app.find("Pencil"))
        _, heading, _, _ = app.box(app.find("Target menu"))
        self.assertTrue(tools < HEADER_BAR + height and heading < tools + 2 * height, "there is a second bar")
        self.assertIsNone(app.look_for("Rotate left"))
        app.click("Dismiss this message")
        app.keys("ctrl+a")
        app.find("Rotate left")
        self.assertEqual([app.box(app.find(f"{side} canvas")) for side in ("Start", "Target")], canvases)

    def test_a_script_adds_one_menu_for_walls_lights_and_the_room(self):
        self.launch(str(SCRIPT)).find("Draw Robots")
        self.assert_few_controls("Draw Robots", "Target menu", "Rules")

    def test_the_switches_of_a_script_are_beside_its_run(self):
        app = self.launch(str(SCRIPT.parents[1] / "examples/as-printed.yaml"))
        app.text("Ready to run")
        self.assert_few_controls("Rules")
        app.keys("ctrl+2")
        self.assert_few_controls("Script", "Play or pause")

    def test_a_table_adds_one_page_and_leaves_the_others_as_they_are(self):
        app = self.launch(str(SCRIPT.parents[1] / "examples/mower.yaml"))
        app.text("Ready to run")
        self.assert_few_controls("Draw Robots", "Rules")
        app.keys("ctrl+3")
        app.text("Works in all")
        app.keys("ctrl+2")
        self.assert_few_controls("Algorithm", "Play or pause")
        self.assert_share_of_the_canvas(0.6)

    def test_run_gives_the_robots_most_of_the_window(self):
        app = self.launch()
        app.click("Run")
        app.find("Park the tail")
        self.assert_few_controls("Algorithm", "Scheduler", "Play or pause")
        box = self.assert_share_of_the_canvas(0.6)
        app.keys("a")
        app.text("Click a robot to advance")
        self.assertEqual(app.box(app.find("Run canvas")), box)
        self.assertFalse([label for label in app.labels() if "to see why" in label], "two messages at a time")
        app.keys("w", "c", "n")
        app.find("Lane chart")
        app.text("It waits for the head to turn its light on.")
        self.assert_share_of_the_canvas(0.4)
        app.keys("r")
        app.description("Run canvas", "Oblivious")
        self.assert_few_controls("Left algorithm", "Right scheduler")
        self.assert_share_of_the_canvas(0.6)

    def test_keys_have_plain_names_and_the_paper_is_credited(self):
        app = self.launch()
        app.keys("ctrl+question")
        app.text("Shift+Page Down")
        self.assertFalse([label for label in app.labels() if "_" in label])
        app.keys("Escape")
        for item in ("Help", "About Gridform"):
            app.pick("Main menu", item)
            self.assertIn("Buddhadeb Sau", app.text("Move and Time Optimal Arbitrary Pattern Formation"))
            app.text("arxiv.org/abs/2205.13870")
            app.keys("Escape")

    def test_a_check_does_not_wait_for_a_hopeless_search_before_it_samples(self):
        """The search would take a quarter of an hour to fill its memory, as each state asks the script."""
        (self.home / "row.yaml").write_text(f"algorithm: {{script: {SCRIPT}}}\ninitial: '{'#......' * 8}#'\n"
                                            "target: '#########'\n")
        app = self.launch("row.yaml")
        app.text("Ready to run with 9 robots")
        app.keys("ctrl+k")
        app.text("too many schedules")


if __name__ == "__main__":
    main("1024x768")

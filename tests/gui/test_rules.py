"""Drawing a rule table, and teaching one by showing. With SHOTS=FOLDER, each step leaves a screenshot."""
import json
import os
import shutil
from pathlib import Path

from case import WindowCase, main
from desktop import wait_for, xdotool

SOURCE = Path(__file__).resolve().parents[2]
COLOURS = {"F": (0x66, 0x72, 0x85), "L": (0xc8, 0x32, 0x1e), "R": (0x00, 0x72, 0xb2), "T": (0xf5, 0xcb, 0x26)}
FIRING = (251, 233, 191)
WAYS = {"up": (0, -1), "left": (-1, 0), "middle": (0, 0), "right": (1, 0), "down": (0, 1)}
# In pixels on a card: between two points, to the new light along each axis, and the height of the words below.
PITCH, LIGHT, FOOTER = 46, 21, 18
# The marks in the order of WAYS, the step and the new light. A is a set of all lights.
MOWER = [("??FA?", "right", ""), ("?FL.?", "right", ""), ("?FR.?", "right", ""), (".FLW?", "up", "T"),
         ("?FRW.", "down", "T"), ("?FT?W", "up", "R"), ("WFT??", "down", "L"), ("WFLW?", "down", "R"),
         ("?FRWW", "up", "L")]


class Rules(WindowCase):
    def shot(self, name):
        if "SHOTS" in os.environ:
            self.app.screenshot(f"{os.environ['SHOTS']}/{name}.png")

    def open_example(self, name):
        app = self.launch(shutil.copy(SOURCE / f"data/examples/{name}.yaml", self.home))
        app.click("Rules")
        return app

    def press(self, name):
        """A window that plays never comes to rest, so this does not wait for that. Nor does the next."""
        xdotool("mousemove", *self.app.centre(name), "click", 1)

    def keys(self, *keys):
        xdotool("key", "--delay", 60, *keys)

    def robots(self, light):
        """Where robots with this light are on the screen, from the top down."""
        left, top, width, _ = box = self.app.screen_box(self.app.find("Run canvas"))
        groups = []
        for index, pixel in enumerate(self.pixels(box)):
            if pixel == COLOURS[light]:
                x, y = left + index % width, top + index // width
                near = [group for group in groups if group[0] - 25 < x < group[2] + 25 and y < group[3] + 4]
                groups += [] if near else [[x, y, x, y]]
                group = (near or groups[-1:])[0]
                group[:] = min(group[0], x), group[1], max(group[2], x), y
        return [((x0 + x1) // 2, (y0 + y1) // 2) for x0, y0, x1, y1 in groups if 20 < x1 - x0 < 80 and y1 - y0 > 20]

    def teach(self, light, way, which=0):
        self.app.text("A ringed robot has no rule")
        x, y = self.robots(light)[which]
        self.app.drag((x, y), (x + 20 * WAYS[way][0], y + 20 * WAYS[way][1]),
                      (x + 50 * WAYS[way][0], y + 50 * WAYS[way][1]))

    def click_card(self, number, *clicks):
        """Each click is a place in pixels from the middle of the diamond, and a count. Less than 0 goes back."""
        left, top, width, height = self.app.screen_box(self.app.find(f"Rule {number}"))
        for (x, y), count in clicks:
            xdotool("mousemove", left + width // 2 + x, top + (height - FOOTER) // 2 + y,
                    *["click", 1 if count > 0 else 3] * abs(count))

    def click_light(self, number, step, count):
        side = -1 if step in ("left", "down") else 1
        self.click_card(number, ((side * LIGHT, -side * LIGHT), count))

    def draw_rule(self, number, marks, step, light):
        self.press("Add Rule")
        self.app.description(f"Rule {number}", "It stays.")
        cycles = ["FLRTA?" if way == "middle" else "?.WFLRTA" for way in WAYS]
        self.click_card(number, *[((x * PITCH, y * PITCH), (cycle.index(mark) + 3) % len(cycle) - 3)
                                  for (x, y), cycle, mark in zip(WAYS.values(), cycles, marks)],
                        ((WAYS[step][0] * PITCH // 2, WAYS[step][1] * PITCH // 2), 1))
        if light:
            self.click_light(number, step, "FLRT".replace(marks[2], "").index(light) + 1)
        self.app.description(f"Rule {number}", f"It steps {step}." + f" Its new light is {light}." * bool(light))

    def test_the_mower_is_drawn_by_mouse_then_broken_replayed_and_mended_by_undo(self):
        app = self.launch()
        self.assertIsNone(app.look_for("Rules"))
        app.pick("Algorithm", "New Rule Table")
        app.text("No rules yet")
        app.text("Fails in 1,287 of 1,287 starts. Deadlock in a 4×4 room.")
        self.shot("empty")
        app.pick("Table", "Lights, Goal and Model…")
        app.click("Add Set")
        app.click("Close")
        app.text("A: F, L, R or T")
        for number, rule in enumerate(MOWER, 1):
            self.draw_rule(number, *rule)
        app.text("Works in all 1,287 starts")
        app.description("Run canvas", "Playing")

        self.click_light(8, "down", -1)
        app.description("Rule 8", "Its new light is F")
        app.text("Fails in 1,")
        self.press("Replay")
        app.text("Robots 0 and 1 collide.")
        self.shot("replayed")
        self.press("Undo")
        app.description("Run canvas", "Playing")
        app.text("Fails in 1,")
        self.press("Undo")
        app.text("Works in all 1,287 starts")
        self.press("Play or pause")
        self.save_as("mine.yaml")
        self.assertEqual(json.loads(self.cli("run", "mine.yaml", "--json"))["period"], 188)

    def test_advice_on_a_card_stands_beneath_the_cards_and_covers_none_of_its_points(self):
        app = self.open_example("mower")
        self.click_card(1, ((PITCH, 0), 0))
        app.text("Here: ")
        app.settle(1)  # Longer than a tooltip takes to open.
        self.shot("advice")
        self.assertEqual(len(app.windows()), 1)
        self.click_card(1, ((0, PITCH // 2), 0))
        app.text("Click to step this way")
        self.click_card(1, ((0, PITCH // 2), 1))
        app.text("Click to take the step away")
        self.click_card(1, ((0, PITCH + FOOTER), 0))
        wait_for(lambda: len(app.windows()) == 2, "the tooltip of the card's foot")
        self.shot("foot")

    def test_a_student_does_the_three_exercises(self):
        app = self.launch()
        for number, title in enumerate(["walk to the wall", "side by side", "mend the mower"], 1):
            app.click("Examples")
            xdotool("mousemove", 500, 400, *["click", 5] * 40)
            app.settle(0.5)
            app.click(f"Exercise {number}: {title}")
            if number > 1:
                app.click("Discard")
            app.text("Fails")
            self.shot(f"{number}-0")
            [self.walk_to_the_wall, self.bring_side_by_side, self.mend_the_mower][number - 1](app)
            self.shot(f"{number}-9")

    def walk_to_the_wall(self, app):
        self.teach("R", "right")
        wait_for(lambda: "Moves: 1" in app.find("Run canvas").description, "the robot to obey")
        self.shot("1-1")
        self.teach("R", "right")
        app.text("Works from this start")
        app.description("Run canvas", "Explored")

    def bring_side_by_side(self, app):
        self.teach("R", "down")
        app.text("Fails in 2 of 4 starts")
        for step in (1, 2):
            app.click("Replay")
            app.text("A ringed robot has no rule")
            self.shot(f"2-{step}")
            upper, lower = self.robots("R")
            self.teach("R", "right" if abs(upper[0] - lower[0]) < 5 else "down")
            app.text("Fails in 1 of 4 starts" if step == 1 else "Works in all 4 starts")

    def mend_the_mower(self, app):
        app.text("Fails in 1,152 of 1,287 starts. Collision")
        app.click("Replay")
        app.text("A ringed robot has no rule")
        self.shot("3-1")
        (x, y), (behind_x, behind_y) = self.robots("R")[0], self.robots("F")[0]
        ahead = round((x - behind_x) / 80), round((y - behind_y) / 80)
        step = next(way for way, offset in WAYS.items() if offset == (ahead[1], -ahead[0]))
        self.teach("R", step)
        app.text("Livelock")
        self.shot("3-2")
        self.click_light(8, step, 2)
        app.text("Works in all 1,287 starts")

    def test_cards_by_keyboard_and_their_flaws(self):
        app = self.open_example("mower")
        app.text("Works in all")
        self.keys("F6", "End", "ctrl+d")
        app.description("Rule 9", "Hidden by rule 8")
        self.keys("Left", "t")
        app.description("Rule 9", "T, R, wall; wall. It steps up. Its new light is L. Never fires")
        app.description("Rule cards", "Cursor at (-1, 0): T.")
        self.keys("ctrl+t", "shift+Right")
        app.description("Rule 10", "anything; anything, F, anything; anything. It steps right. Never fires")
        self.keys(*["shift+Page_Up"] * 9)
        app.description("Rule 1", "Axes choose")
        app.description("Rule 2", "Hidden by rule 1")
        app.text("Fails in")
        self.shot("flaws")
        self.keys("F2", *"Roams", "Return", "ctrl+l", "ctrl+s")
        app.wait_for_title("Mowing a room – Gridform")
        self.assertIn('  rules:\n    - {see: ["?", "?F?", "?"], step: right, light: L, why: Roams}\n',
                      (self.home / "mower.yaml").read_text())
        app.drag(app.centre("Rule 1"), app.centre("Rule 2"), app.centre("Rule 3"))
        app.description("Rule 3", "Its new light is L")
        self.keys("Delete")
        app.text("Works in all")
        self.keys("ctrl+z")
        app.description("Rule 3", "Its new light is L")

    def test_cards_light_up_a_robot_shows_its_own_and_they_are_exported(self):
        app = self.launch(SOURCE / "tests/cases/problems/mower.web-algo")
        app.text("Ready to run with 2 robots")
        app.keys("ctrl+3")
        app.text("Works in all 1,287 starts")

        def lit():
            return [number for number in range(1, 10)
                    if FIRING in self.pixels(app.screen_box(app.find(f"Rule {number}")))]
        self.assertEqual(lit(), [1, 2])
        app.keys(*["Right"] * 5)
        app.description("Run canvas", "Moves: 10")
        self.assertEqual(lit(), [1, 6])
        app.drag(self.robots("T")[0])
        app.text("Rule 6. the next lane")
        app.description("The robot’s card, turned as it sees it", "anything; anything, T, wall; F. It steps left.")
        self.shot("turned")

        app.pick("Table", "Export the Cards…")
        app.choose_file("Export the Cards as .pdf, .svg or .tex", "cards.svg")
        app.text("Exported “cards.svg”")
        self.assertIn("<title>mower</title>", (self.home / "cards.svg").read_text())
        app.pick("Table", "Export as .web-algo…")
        app.choose_file("Export the Table", "again")
        app.text("Exported “again.web-algo”")
        self.assertEqual(json.loads(self.cli("run", "again.web-algo", "--json"))["period"], 188)
        # Saving must not write YAML over the file that was opened.
        app.keys("ctrl+s")
        app.wait_for_title("Save Scenario")


if __name__ == "__main__":
    main("1024x768")

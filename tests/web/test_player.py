"""Exported pages in Chromium. After each test the console must be clean, and there must have been no request."""
import csv
import io
import json
import math
import subprocess
import sys
import unittest
from pathlib import Path

from browser import Browser
from selenium.webdriver import Keys

# The window's tests have a module of the same name.
sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "cli"))
from case import CASES, EXAMPLES, FIGURE, Case  # noqa: E402

HELLO = EXAMPLES / "hello.yaml"
ROBOT, TARGET, DARK_PAPER = (43, 58, 85), (0, 158, 115), (22, 27, 36)
MARKUP = '</script></title><img src=x>{{runs}}&lt;"'


def states_of(trace):
    """After each row: the moves, the epochs, and by robot its point, its light and whether it has left that point."""
    robots, moves, closed, epochs, begun, whole = {}, 0, 0, 0, set(), set()
    for row in trace:
        robot, event = int(row["robot"]), row["event"]
        robots[robot] = (int(row["x"]), int(row["y"]), row["light"], event == "depart")
        moves += event == "arrive"
        if event in ("light", "arrive"):
            epochs = closed + 1
        if event == "look":
            begun.add(robot)
        if event == "rest" and robot in begun:
            whole.add(robot)
        if len(whole) == len(robots):
            closed, begun, whole = closed + 1, set(), set()
        yield moves, epochs, robots


def stands_as(robot, x, y, light, has_left):
    way = abs(robot["x"] - x) + abs(robot["y"] - y)
    return robot["light"] == light and (way < 1 and (robot["x"] == x or robot["y"] == y) if has_left else way == 0)


class PageCase(Case):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def setUp(self):
        super().setUp()
        self.browser.resize(1280, 720)
        self.browser.prefer()
        self.page = self.folder / "page.html"

    def tearDown(self):
        self.assertEqual(self.browser.complaints(), [])
        self.assertEqual([url for url in self.browser.requests() if not url.startswith(self.folder.as_uri())], [])

    def show(self, *words, address="", status=0):
        self.cli("export", *words, "page.html", status=status)
        self.browser.open(self.page, address)
        self.assertEqual([url.partition("#")[0] for url in self.browser.requests()], [self.page.as_uri()])
        return self.browser

    def trace(self, *words, status=0):
        self.cli("run", *words, "--trace", "trace.csv", "--trace-idle", status=status)
        return list(csv.DictReader(io.StringIO((self.folder / "trace.csv").read_text())))

    def colours(self, places):
        picture = subprocess.run(["convert", "-", "-depth", "8", "rgb:-"], check=True, capture_output=True,
                                 input=self.browser.driver.get_screenshot_as_png()).stdout
        width, density = self.browser.value("[innerWidth * devicePixelRatio, devicePixelRatio]")
        starts = [3 * (int(y * density) * width + int(x * density)) for x, y in places]
        return [tuple(picture[start:start + 3]) for start in starts]

    def moment(self):
        return self.browser.value("gridformPlayer.show.transport.moment")

    def is_playing(self):
        return self.browser.find("#play").accessible_name == "Pause"

    def assert_follows_trace(self, trace, addresses, side=0, has_epochs=True):
        """Each sample must be a state of the trace, and none earlier than the one before."""
        states = states_of(trace)
        state = next(states)
        seen = set()
        for address in addresses:
            self.browser.go_to(address)
            robots = self.browser.robots(side)
            moves = self.browser.count("#moves" if self.browser.text("#moves") else f".side:nth-child({side + 1})")
            epochs = self.browser.count("#epochs")
            while not (state[0] == moves and (state[1] == epochs or not has_epochs) and len(state[2]) == len(robots)
                       and all(stands_as(robot, *state[2][index if robot.get("number") is None else robot["number"]])
                               for index, robot in enumerate(robots))):
                state = next(states, None)
                self.assertIsNotNone(state, f"{address} is no state of the trace")
            seen.add(moves)
        self.assertGreater(len(seen), len(addresses) / 2)


class Player(PageCase):
    def test_positions_lights_and_counters_are_the_traces(self):
        for scenario, options, ticks in [
            (HELLO, [], range(0, 700, 59)),
            (FIGURE, ["--algorithm", "oblivious", "--scheduler", "async-stale"], range(0, 200, 23)),
            (EXAMPLES / "ring-to-heart.yaml", ["--algorithm", "flow", "--scheduler", "ssync"], range(0, 60, 7)),
            (EXAMPLES / "mower.yaml", [], range(0, 40, 7)),
        ]:
            with self.subTest(scenario.name):
                self.show(scenario, *options)
                self.assert_follows_trace(self.trace(scenario, *options), [f"step={tick}" for tick in ticks] + ["end"])
                self.assertEqual(self.browser.text("#notice"), "")

    def test_a_page_with_fewer_moments_is_as_true_and_says_so(self):
        page = self.show(HELLO, "--max-size", "0.02")
        self.assertIn("To stay small", page.text("#notice"))
        self.assert_follows_trace(self.trace(HELLO), [f"epoch={epoch}" for epoch in range(0, 180, 25)] + ["end"])

    def test_a_crowd_is_drawn_where_it_stands_whichever_way_it_is_sought(self):
        words = [EXAMPLES / "thousand.yaml", "--algorithm", "flow"]
        page = self.show(*words, address="epoch=40")
        robots = page.robots()
        self.assert_follows_trace(self.trace(*words), ["epoch=20", "epoch=30", "epoch=40", "end"])
        places = [robot["place"] for robot in page.robots()]
        self.assertEqual(set(self.colours(places)), {TARGET})
        page.go_to("epoch=40")
        self.assertEqual(page.robots(), robots)
        shown = self.colours([robot["place"] for robot in robots])
        self.assertGreater(shown.count(ROBOT), 300)
        self.assertGreater(sum(red < 60 for red, _, _ in shown), 990)
        page.click(robots[500]["place"])
        self.assertIn("only for runs of up to 200 robots", page.text("#why"))

    def test_it_looks_like_the_slide_in_either_theme(self):
        for scenario, moment in [(HELLO, "epoch:100"), (EXAMPLES / "sweep-room.yaml", "step:20")]:
            page = self.show(scenario, address="controls=0&" + moment.replace(":", "="))
            area = "{width:.0f}x{height:.0f}+{x:.0f}+{y:.0f}".format(**page.find(".frame").rect)
            for theme in ("light", "dark"):
                page.prefer(theme)
                page.settle()
                page.driver.save_screenshot(str(self.folder / "page.png"))
                self.cli("export", scenario, "slide.png", "--at", moment, "--theme", theme)
                # Halving them forgives how edges and letters are smoothed.
                differing = self.tool("convert", "page.png", "slide.png", "-crop", area, "+repage", "-resize", "50%",
                                      "-compose", "difference", "-composite", "-colorspace", "gray", "-threshold",
                                      "15%", "-format", "%[fx:mean]", "info:")
                self.assertLess(float(differing), 0.003, (scenario.name, theme))

    def test_keys_play_step_skip_and_change_the_speed(self):
        page = self.show(HELLO)
        self.assertEqual([page.text(name) for name in ("#title", "#setting", "#heading")],
                         ["Hello", "Luminous · Asynchronous · 68 robots", "Procedure I: Elect the head"])
        page.press(Keys.RIGHT, Keys.RIGHT, Keys.RIGHT, Keys.LEFT)
        self.assertEqual(self.moment(), 2)
        page.press(Keys.HOME, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_UP)
        self.assertEqual(page.text("#bands .is-current"), "V  Spread out")
        page.press(Keys.UP, Keys.UP, Keys.UP, Keys.UP, Keys.DOWN)
        self.assertEqual(page.find("#speed").get_property("value"), "4")
        before = page.count("#moves")
        page.press(Keys.DOWN, Keys.DOWN, Keys.DOWN, " ")  # Slowly, so that the run does not end before the pause.
        page.wait_for(lambda: page.count("#moves") > before)
        page.press(" ")
        self.assertFalse(self.is_playing())
        page.press(Keys.END)
        self.assertEqual([page.text("#heading"), page.count("#moves"), page.count("#epochs")], ["Formed", 3537, 185])
        self.assertEqual(page.text(".legend li"), "on its target")
        page.press(Keys.HOME)
        self.assertEqual(page.count("#moves"), 0)
        page.press("f")
        page.wait_for(lambda: page.value("document.fullscreenElement !== null"))
        page.click("#full")
        page.wait_for(lambda: page.value("document.fullscreenElement === null"))

    def test_the_mouse_plays_scrubs_pans_and_zooms(self):
        page = self.show(HELLO)
        page.click("#forward")
        page.click("#forward")
        page.click("#back")
        self.assertEqual(self.moment(), 1)
        page.click("#play")
        page.wait_for(lambda: page.count("#moves") > 0)
        page.press(" ")
        self.assertFalse(self.is_playing())
        page.drag(page.place_in("#slider", 0.1), page.place_in("#slider", 0.7))
        self.assertEqual(page.text("#heading"), "Procedure VI: Fill the rows")
        page.click(page.place_in("#slider", 0.4), times=2)
        started = self.moment()
        page.go_to("phase=v")
        self.assertEqual(self.moment(), started)

        page.go_to("epoch=100")
        followed = page.robots()
        self.assertFalse(page.find("#fit").is_enabled())
        page.drag((600, 200), (680, 240))
        for before, after in zip(followed, page.robots()):
            self.assertLess(math.dist(after["place"], (before["place"][0] + 80, before["place"][1] + 40)), 0.01)
        dragged = page.robots()
        page.scroll(dragged[5]["place"], -400)
        zoomed = page.robots()
        self.assertLess(math.dist(zoomed[5]["place"], dragged[5]["place"]), 2)
        self.assertAlmostEqual(math.dist(zoomed[5]["place"], zoomed[40]["place"])
                               / math.dist(dragged[5]["place"], dragged[40]["place"]), 2, places=2)
        page.click("#fit")
        self.assertEqual(page.robots(), followed)
        page.press(Keys.LEFT, holding=Keys.SHIFT)
        self.assertAlmostEqual(page.robots()[0]["place"][0], followed[0]["place"][0] + 60)
        page.press("+", "0")
        self.assertEqual(page.robots(), followed)

    def test_fingers_do_the_same_on_a_phone_and_nothing_is_cut_off(self):
        self.browser.resize(390, 844, is_phone=True)
        page = self.show(HELLO, "--language", "de")
        self.assertEqual(page.value("document.documentElement.lang"), "de")
        page.touch([page.place_in("#play")])
        page.wait_for(lambda: page.find("#play").accessible_name == "Anhalten")
        page.touch([page.place_in("#play")])
        page.wait_for(lambda: page.find("#play").accessible_name == "Abspielen")
        page.touch([page.place_in("#slider", 0.1)], [page.place_in("#slider", 0.4)], [page.place_in("#slider", 0.6)])
        self.assertRegex(page.text("#moves"), r"^\d\.\d{3}\nZüge$")
        self.assertEqual(page.value("""[...document.querySelectorAll("#slide :is(h1, h2, p, ul), #story, #bar > *")]
            .filter((part) => part.scrollWidth > part.clientWidth + 8 || part.scrollHeight > part.clientHeight + 8 ||
                part.getBoundingClientRect().right > innerWidth).map((part) => part.outerHTML)"""), [])

        def scale(first, second):
            return math.dist(first["place"], second["place"]) / math.hypot(first["x"] - second["x"],
                                                                           first["y"] - second["y"])
        robots = sorted(page.robots(), key=lambda robot: robot["place"][0])
        self.assertLess(scale(robots[0], robots[-1]), 0.9 * scale(robots[0], robots[5]))  # It is squeezed.
        page.touch([(80, 300), (120, 300)], [(60, 300), (140, 300)], [(40, 300), (160, 300)])
        pinched = sorted(page.robots(), key=lambda robot: robot["place"][0])
        for other in (5, -1):
            self.assertAlmostEqual(scale(pinched[0], pinched[other]) / scale(robots[0], robots[5]), 3, places=2)
        page.touch([page.place_in("#fit")])
        page.wait_for(lambda: not page.find("#fit").is_enabled())
        page.touch([robots[-1]["place"]])
        self.assertRegex(page.text("#robot"), f"^Roboter {robots[-1]['number']}")

    def test_a_robot_gives_its_sentence_and_its_card(self):
        page = self.show(EXAMPLES / "mower.yaml", address="step=30")
        page.click(page.robots()[0]["place"])
        self.assertEqual(page.text("#answer"), "Robot 0\nIt will step right: Rule 1. It follows the leader.")
        self.assertRegex(page.find("#card").accessible_name, "^anything; .*It steps right.$")
        self.assertGreater(page.value("""document.querySelector("#card").getContext("2d").getImageData(0, 0, 99, 99)
            .data.filter((value) => value > 0).length"""), 1000)
        page.press("n")
        self.assertEqual(page.text("#robot"), "Robot 1")
        leader = page.text("#sentence")
        page.press(*[Keys.RIGHT] * 6)
        self.assertNotEqual(page.text("#sentence"), leader)
        page.press(Keys.ESCAPE)
        self.assertEqual(page.text("#why"), "")

        page = self.show(CASES / "showing/crowd.yaml", address="end")
        names = set()
        for _ in range(6):
            page.click(page.robots()[0]["place"])
            names.add(page.text("#robot"))
        self.assertEqual(len(names), 6)

    def test_a_sequence_keeps_its_robots_from_leg_to_leg(self):
        scenario = EXAMPLES / "countdown.yaml"
        page = self.show(scenario, "--algorithm", "luminous", "--scheduler", "fsync")
        legs = len(page.find_all("#bands div"))
        self.assertGreater(legs, 2)
        trace = self.trace(scenario, "--algorithm", "luminous", "--scheduler", "fsync")
        self.assert_follows_trace(trace, [f"leg={leg + 1}" for leg in range(legs)], has_epochs=False)
        page.press(Keys.HOME, Keys.PAGE_DOWN, Keys.PAGE_DOWN)
        self.assertIn(f"Leg 2 of {legs}", page.text("#setting"))
        self.assertRegex(page.text("#heading"), "^Formed")
        page.press("n")
        result = next(robot for robot in page.robots() if robot["number"] == 0)
        page.press(Keys.RIGHT)
        self.assertIn(f"Leg 3 of {legs}", page.text("#setting"))
        selected = page.robots()[page.value("gridformPlayer.show.slide.panels[0].selectedRobot")]
        self.assertEqual((selected["x"], selected["y"]), (result["x"], result["y"]))

    def test_a_race_has_both_runs_on_one_clock(self):
        page = self.show(FIGURE, "--race", "--scheduler", "fsync")
        for side, algorithm in enumerate(["oblivious", "luminous"]):
            trace = self.trace(FIGURE, "--algorithm", algorithm, "--scheduler", "fsync")
            self.assert_follows_trace(trace, ["epoch=3", "epoch=9", "epoch=15", "end"], side, has_epochs=False)
            page.go_to("epoch=9")
            self.assertEqual(page.count("#epochs"), 9)
            self.assertEqual(page.count(f".side:nth-child({side + 1})"),
                             max(moves for moves, epochs, _ in states_of(trace) if epochs <= 9))
        page.press(Keys.END)
        self.assertEqual([name.text for name in page.find_all(".name")], ["Oblivious", "Luminous"])
        self.assertRegex(page.text(".status"), r"^Formed in \d+ epochs$")

    def test_a_counterexample_stops_at_each_line_of_its_story(self):
        self.write("rush.lua", """return { goal = "gather", starts = "any", axes = "compass", decide = function(view)
            for _, other in ipairs(view.robots) do
                if other.x ~= 0 then return { step = other.x > 0 and "right" or "left" } end
            end end }""")
        self.write("rush.yaml", "version: 3\nalgorithm: {script: rush.lua}\ninitial: '#...#'\n")
        self.cli("verify", "rush.yaml", status=1)
        page = self.show("failure.yaml", address="speed=8", status=1)
        lines = []
        while page.text("#heading") != "Failed":
            page.press(" ")
            page.wait_for(lambda: not self.is_playing())
            lines.append(page.text("#caption"))
        self.assertGreater(len(lines), 1)
        self.assertEqual([line for line in lines if "obot" not in line], [])

    def test_a_talk_has_a_list_and_offers_each_scenario(self):
        page = self.show(FIGURE, EXAMPLES / "gather.yaml", EXAMPLES / "mower.yaml", address="scenario=2&end")
        self.assertEqual([page.text("#title"), page.text("#progress")], ["Gathering", "1\nstack"])
        page.press(Keys.PAGE_DOWN)
        page.wait_for(lambda: page.text("#title") == "Mowing a room")
        page.click("#list button:nth-child(2)")
        page.wait_for(lambda: page.text("[aria-current=true]") == "2. Gathering")
        self.assertEqual(page.count("#moves"), 0)
        page.click("#more")
        for link in [link for link in page.find_all("#about a") if link.is_displayed()]:
            link.click()
        page.wait_for(lambda: {path.name for path in page.downloads.glob("*")} == {"Gathering.yaml", "gather.lua"})
        self.assertEqual(self.json("run", page.downloads / "Gathering.yaml"),
                         self.json("run", EXAMPLES / "gather.yaml"))

    def test_the_address_sets_it_up_inside_slides(self):
        self.write("short.yaml", "algorithm: oblivious\nscheduler: fsync\ninitial: '#.##'\ntarget: '###'\n")
        self.cli("export", "short.yaml", "page.html")
        self.write("slides.html", '<link rel="icon" href="data:,"><iframe width="800" height="450" '
                                  'src="page.html#autoplay&loop&controls=0&speed=8&theme=dark"></iframe>')
        page = self.browser
        page.driver.get((self.folder / "slides.html").as_uri())
        page.driver.switch_to.frame(0)
        self.addCleanup(page.driver.switch_to.default_content)
        page.wait_for(lambda: page.text("#heading") == "Formed")
        page.wait_for(lambda: page.text("#heading") != "Formed")
        self.assertFalse(page.find("#bar").is_displayed())
        page.driver.switch_to.default_content()
        self.assertEqual(self.colours([(14, 14)]), [DARK_PAPER])

        page.open(self.page, "epoch=soon&loop&sped=2")
        self.assertEqual(page.text("#notice"), "This page cannot follow “epoch=soon&sped=2” in its address.")
        page.prefer(motion="reduce")
        page.open(self.page, "autoplay")
        self.assertEqual([self.is_playing(), self.moment()], [False, 0])
        page.press(Keys.RIGHT)
        self.assertEqual(page.value("gridformPlayer.show.transport.rate"), 0)

    def test_words_stay_text_and_every_control_has_a_name(self):
        quoted = json.dumps(MARKUP)
        self.write("odd.lua", f"""return {{
            title = {quoted}, goal = "gather", stacks = "seen", starts = "any", axes = "compass",
            phases = {{ {{ name = "one", title = {quoted}, caption = {quoted} }} }},
            decide = function(view)
                for _, other in ipairs(view.robots) do
                    if other.x > 0 then return {{ step = "right", phase = "one", why = {quoted} }} end
                end
            end }}""")
        self.write("odd.yaml", f"version: 3\ntitle: {quoted}\ndescription: {quoted}\nalgorithm: {{script: odd.lua}}\n"
                               "scheduler: fsync\ninitial: '#...#'\n")
        page = self.show("odd.yaml", "odd.yaml")
        page.press("n")
        self.assertEqual(page.driver.title, MARKUP)
        for selector in ("#title", "#setting", "#heading", "#caption", "#sentence", ".description", "#list button"):
            self.assertIn(MARKUP, page.find(selector).get_property("textContent"), selector)
        self.assertEqual(page.find_all("img"), [])
        self.assertEqual(self.json("run", "page.html")["moves"], 4)
        controls = [part for part in page.find_all("button, select, [role=slider], [role=img]") if part.is_displayed()]
        self.assertGreater(len(controls), 10)
        self.assertEqual([part.get_property("outerHTML") for part in controls if not part.accessible_name], [])

    def test_the_policy_allows_no_request_and_a_damaged_page_says_what_it_is(self):
        page = self.show(FIGURE)
        self.write("beside.txt", "text")
        page.driver.execute_async_script("fetch('beside.txt').finally(arguments[0]).catch(() => {})")
        self.assertIn("Content Security Policy", "".join(page.complaints()))
        self.page.write_text(self.page.read_text().replace('octet-stream">', 'octet-stream">AAAA'))
        page.open(self.page)
        self.assertIn("It is damaged", page.text("#notice"))


if __name__ == "__main__":
    unittest.main()

"""Flow in the window: the offered fix, the plan, a waiting robot, the limit, and stopping the solver."""
import random

from case import WindowCase, main


class Flow(WindowCase):
    def test_a_symmetric_start_takes_the_offered_fix_and_shows_its_plan(self):
        (self.home / "ring.yaml").write_text("scheduler: fsync\ninitial: |\n  .###.\n  #...#\n  #...#\n  #...#\n"
                                             "  .###.\ntarget: '############'\n")
        app = self.launch("ring.yaml")
        app.text("the start is symmetric")
        app.click("Use Flow")
        app.text("Ready to run with 12 robots")
        app.keys("ctrl+s")
        app.click("Play")
        app.keys("period", "period")
        self.assert_counters_match_the_cli("ring.yaml")
        self.assertIn("algorithm: flow\n", (self.home / "ring.yaml").read_text())

        app.click("Follow the plan")
        app.description("Run canvas", "Phase 4: Follow the plan")
        self.assertEqual([app.number(light) for light in ("OFF", "HEAD", "GO")], [10, 1, 1])
        app.keys("n")
        app.text("because the plan leads that way, and it has the right of way.")

    def test_a_stage_that_is_too_large_offers_weave(self):
        (self.home / "far.yaml").write_text("algorithm: flow-compass\ntarget: '####'\n"
                                            "initial: [[0, 0], [9000, 5], [4000, 4000], [7, 9000]]\n")
        app = self.launch("far.yaml")
        app.text("Flow with Compass takes at most 9,000,000")
        app.click("Use Weave with Compass")
        app.text("Ready to run with 4 robots")

    def test_solving_can_be_cancelled(self):
        cells = random.Random(1).sample(range(2900 * 2900), 40000)
        start, target = ([[cell % 2900, cell // 2900] for cell in half] for half in (cells[::2], cells[1::2]))
        (self.home / "wide.yaml").write_text(f"algorithm: flow-compass\ninitial: {start}\ntarget: {target}\n")
        app = self.launch("wide.yaml")
        app.click("Play")
        app.text("Computing the run")
        app.click("Cancel")
        app.text("Ready to run with 20,000 robots")


if __name__ == "__main__":
    main()

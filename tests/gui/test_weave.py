"""Weave in the window: the election, the side panel and the adversary's coins."""
from case import WindowCase, main


class Weave(WindowCase):
    def test_a_drawn_ring_plays_to_the_end(self):
        app = self.launch_empty()
        app.pick("Shapes", "Ellipse")
        self.stroke("Start", (-2, -2), (2, 2))
        app.pick("Shapes", "Line")
        self.stroke("Target", (-6, 0), (5, 0))
        app.text("the start is symmetric")
        app.find("Break Symmetry")
        app.pick("Algorithm", "Weave")
        app.text("Ready to run with 12 robots")
        self.assertIsNone(app.look_for("Use Flow"))
        self.save_as("ring.yaml")
        self.assertIn("algorithm: weave\n", (self.home / "ring.yaml").read_text())

        app.click("Play")
        app.keys("period", "period", "period")
        result = self.assert_counters_match_the_cli("ring.yaml")
        app.text(f"No algorithm could do it in fewer than {result['moves_floor']} moves.")
        self.assertEqual([app.number(light) for light in ("OFF", "COLUMNS", "AGAIN")], [12, 0, 0])
        app.click("Slide along columns")
        app.description("Run canvas", "Phase 5: Slide along columns")

        app.click("Race")
        app.description("Run canvas", "Weave with Compass")
        app.pick("Left algorithm", "Luminous")
        app.text("Luminous cannot join a race: the start is symmetric")

    def test_two_robots_and_an_adversary_who_chooses_their_coins(self):
        (self.home / "pair.yaml").write_text("initial: '##'\ntarget: '#..#'\n")
        app = self.launch("pair.yaml")
        app.text("two robots are always symmetric")
        app.click("Use Flow")
        app.click("Run")
        app.pick("Run menu", "Be the Adversary")
        app.keys("n")
        app.text("Robot 0: a candidate")
        app.keys("Return")
        app.find("It Shows PASS")
        app.keys("Down", "Return")
        app.text("It will turn its light to PASS, because its coin says to pass.")
        app.keys("Return", "n", "Return")
        app.find("It Shows BID")
        app.keys("Return")
        app.text("It will turn its light to BID")
        app.keys("Return")
        app.text("It will turn its light to HEAD, because it is the only candidate that bids.")
        app.keys("ctrl+s")
        saved = (self.home / "pair.yaml").read_text()
        self.assertIn("version: 2\n", saved)
        self.assertIn("steps: [{robot: 0, coins: [false]}, 0, {robot: 1, coins: [true]}, 1]", saved)


if __name__ == "__main__":
    main()

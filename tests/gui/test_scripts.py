"""Writing an algorithm with the window open."""
import re
from pathlib import Path

from case import WindowCase, main
from desktop import wait_for, xdotool

SOURCE = Path(__file__).resolve().parents[2]
WRONG, MENDED = re.findall(r"```lua\n(.*?)```", (SOURCE / "docs/scripts.md").read_text(), re.DOTALL)
ROW = "scheduler: fsync\ninitial: '#....#'\ntarget: '##'\n"


class Scripts(WindowCase):
    def write(self, name, text):
        (self.home / name).parent.mkdir(parents=True, exist_ok=True)
        (self.home / name).write_text(text)

    def test_a_wrong_script_collides_and_its_mended_form_is_verified(self):
        self.write("row.yaml", ROW)
        self.write("mine.lua", WRONG)
        app = self.launch("row.yaml")
        app.text("two robots are always symmetric")
        app.pick("Algorithm", "Open Script…")
        app.choose_file("Open Script", "mine.lua")
        app.text("Ready to run with 2 robots")
        app.keys("ctrl+k")
        app.text("The shortest such schedule has")
        app.click("Replay")
        for line in ("Robot 0 looks, and decides to step.", "Robot 1 looks, and decides to step.", "Robot 0 sets off.",
                     "Robot 1 acts on what it saw before robot 0 moved."):
            app.text(line)
            app.click("Go On")
        app.text("Robots 0 and 1 collide.")
        app.description("Run canvas", "Failed")

        self.write("mine.lua", MENDED)
        app.description("Run canvas", "Formed")
        app.click("Check")
        app.text("Every schedule forms the target")
        app.click("Close")
        app.keys("Home", "n", "n")
        app.text("It is the second.")
        app.keys("ctrl+s")
        app.wait_for_title("row.yaml – Gridform")
        self.assertIn("algorithm: {script: mine.lua}", (self.home / "row.yaml").read_text())
        app.keys("Escape")
        app.pick("Algorithm", "Weave")
        app.keys("Return")  # Removes the written schedule.
        app.description("Run canvas", "Weave.")
        app.pick("Algorithm", "mine.lua")
        app.description("Run canvas", "mine.")

    def test_errors_leave_the_last_good_run_and_an_edit_keeps_the_camera(self):
        self.write("mine.lua", MENDED)
        app = self.launch_run("algorithm: {script: mine.lua}\n" + ROW)
        app.keys("minus", "minus", "minus")
        xdotool("mousemove", 0, 0)
        box = app.screen_box(app.find("Run canvas"))
        wait_for(lambda: not any("Click a robot" in label for label in app.labels()), "the tip to go")
        picture = self.pixels(box)
        for fault, message in [("> > 1", "mine.lua:6: unexpected symbol"),
                               ("> nil", "mine.lua:6: attempt to compare"),
                               ("> #('a'):rep(60):match(('a*'):rep(40) .. 'b')", "mine.lua:6: the script took more")]:
            self.write("mine.lua", MENDED.replace("> 1", fault))
            app.text(message)
            app.text(f"6  if view.me == 2 and grid.distance(me, first) {fault}")
            app.text("The last good run stays")
            self.assertEqual(app.look_for("The robot’s own view") is None, fault == "> > 1")
            app.description("Run canvas", "Moves: 0")
            self.assertEqual(app.screen_box(app.find("Run canvas")), box)
        self.write("mine.lua", MENDED + "-- mended\n")
        wait_for(lambda: not any("mine.lua:6" in label for label in app.labels()), "the message to go")
        wait_for(lambda: self.pixels(box) == picture, "the same picture")

    def test_a_broken_edit_gets_no_verdict_and_a_slip_is_shown_beside_its_deadlock(self):
        self.write("mine.lua", MENDED)
        app = self.launch_run("algorithm: {script: mine.lua}\n" + ROW)
        self.write("mine.lua", MENDED.replace("> 1", "> > 1"))
        app.text("mine.lua:6: unexpected symbol")
        app.click("Check")
        app.text("Nothing was checked")
        app.text("mine.lua:6: unexpected symbol")
        app.click("Close")

        self.write("mine.lua", MENDED.replace("grid.toward(me, first)", "left"))
        app.text('mine.lua:7: without quotes, left is a variable that is nil; write "left"')
        app.text("This may be why the run fails.")
        app.click("Check")
        app.text('write "left"')
        app.click("Close")

        self.write("mine.lua", MENDED)
        wait_for(lambda: not any("mine.lua:7" in label for label in app.labels()), "the message to go")
        app.click("Check")
        app.text("Every schedule forms the target from this start")

    def test_a_missing_script_is_named_and_a_new_one_goes_to_the_editor(self):
        self.write("row.yaml", "algorithm: {script: lost.lua}\n" + ROW)
        self.write(".local/share/applications/editor.desktop",
                   f"[Desktop Entry]\nType=Application\nName=Editor\nExec=cp %f {self.home}/edited\n")
        self.write(".config/mimeapps.list", "[Default Applications]\ntext/plain=editor.desktop\n")
        app = self.launch("row.yaml")
        app.text("the script “lost.lua” is missing")
        app.text("The script is missing.")
        app.pick("Algorithm", "New Script…")
        app.choose_file("New Script", "fresh")
        app.text("The run follows each save")
        app.pick("Script menu", "Open in Another Editor")
        wait_for((self.home / "edited").exists, "the editor")
        self.assertEqual((self.home / "fresh.lua").read_text(), (SOURCE / "data/template.lua").read_text())
        app.keys("ctrl+2")
        self.assertEqual(app.number("RED"), 0)
        app.text("gather")

    def launch_editor(self):
        self.write("mine.lua", MENDED)
        self.write("row.yaml", "algorithm: {script: mine.lua}\n" + ROW)
        app = self.launch("row.yaml")
        app.click("Rules")
        app.text("Saved. The run follows each save.")
        return app

    def shown_text(self):
        return self.app.find("Script text").queryText().getText(0, -1)

    def marked_rows(self):
        left, top, width, height = self.app.screen_box(self.app.find("Script text"))
        margin = self.pixels((left + width - 30, top, 1, height))
        return {row for row, (red, green, _) in enumerate(margin) if red > green + 25}

    def test_a_script_is_edited_in_the_window_and_an_error_is_marked_on_its_line(self):
        app = self.launch_editor()
        self.assertEqual(self.marked_rows(), set())
        app.keys("Down", "Down", "Home")
        app.type("?")
        app.text("Not saved yet")
        app.wait_for_title("• row.yaml – Gridform")
        app.keys("ctrl+s")
        app.text("mine.lua:3: unexpected symbol")
        app.wait_for_title("row.yaml – Gridform")
        self.assertGreater(len(self.marked_rows()), 10)
        self.assertGreater(min(self.marked_rows()), 24)
        app.keys("ctrl+z", "ctrl+End")
        app.type("-- mended")
        app.click("Save")
        app.text("Saved. The run follows each save.")
        app.description("Run canvas", "Formed")
        self.assertEqual((self.home / "mine.lua").read_text(), MENDED + "-- mended")

    def test_edits_of_a_long_script_give_no_warning_and_a_far_error_comes_into_view(self):
        app = self.launch_editor()
        self.write("mine.lua", "--\n" * 60 + MENDED)
        wait_for(lambda: self.shown_text().startswith("--\n"), "the longer text")
        app.keys("ctrl+Home")
        for delay in (10, 20, 30, 50):
            xdotool("key", "--delay", delay, *["Return"] * 10)
        app.keys("ctrl+Home", "minus", "minus", "bracketleft", "bracketleft", "ctrl+s")
        app.text("unfinished long comment")
        self.assertIsNone(app.look_for("Edit Script"))
        wait_for(self.marked_rows, "the last line")

    def test_neither_editor_overwrites_the_other_and_unsaved_text_outlives_a_crash(self):
        app = self.launch_editor()
        self.write("mine.lua", "-- first\n" + MENDED)
        wait_for(lambda: self.shown_text() == "-- first\n" + MENDED, "the other editor's text")
        app.keys("ctrl+Home")
        app.type("-- mine ")
        self.write("mine.lua", "-- second\n" + MENDED)
        app.text("Another program has changed the file")
        wait_for(lambda: any("%20mine%20--" in copy.read_text() for copy in self.home.rglob("unsaved/*.yaml")),
                 "a copy of the text")
        app.kill()

        app = self.launch()
        app.text("Gridform stopped before the script “mine.lua”")
        app.click("Restore")
        app.text("Another program has changed the file")
        self.assertEqual(self.shown_text(), "-- mine -- first\n" + MENDED)
        app.click("Save")
        app.click("Load the File")
        wait_for(lambda: self.shown_text() == "-- second\n" + MENDED, "the file's text")
        app.keys("ctrl+z")
        app.text("Not saved yet")
        self.write("mine.lua", "-- third\n" + MENDED)
        app.keys("ctrl+w")
        app.click("Save")
        app.click("Save As…")
        app.choose_file("Save Script", "kept.lua")
        self.assertEqual(app.exit_status(), 0)
        self.assertEqual((self.home / "mine.lua").read_text(), "-- third\n" + MENDED)
        self.assertEqual((self.home / "kept.lua").read_text(), "-- mine -- first\n" + MENDED)
        self.assertIn("{script: kept.lua}", (self.home / "row.yaml").read_text())

    def test_a_switch_mends_the_paper_and_the_script_can_race(self):
        app = self.launch(SOURCE / "data/examples/as-printed.yaml")
        app.text("Ready to run")
        app.keys("ctrl+2")
        app.description("Run canvas", "Moves: 0")
        app.keys("End")
        app.description("Run canvas", "Failed")
        app.pick("Script", "O2")
        app.description("Run canvas", "Formed")
        app.click("Race")
        app.description("Run canvas", "Oblivious, as a script")


if __name__ == "__main__":
    main()

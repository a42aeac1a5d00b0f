"""No command harms an old file, or leaves a draft behind."""
import os
import random
import resource
import signal
import subprocess
import time
import unittest
from pathlib import Path

from case import CLI, EXAMPLES, FIGURE, Case

HEADER = "time,robot,event,x,y,light,phase\n"


def full_disk(free):
    """A limit on a file's size fails writes as a full disk does."""
    def prepare():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (free, free))
    return {"preexec_fn": prepare}


def heed_hangups():
    """Under nohup a command would inherit an ignored SIGHUP, and rightly go on."""
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


class Outputs(Case):
    def assert_only_old(self, *names):
        self.assertEqual({file.name: file.read_text() for file in self.folder.iterdir() if file.suffix != ".yaml"},
                         dict.fromkeys(names, "old"))

    def test_a_full_disk_leaves_the_old_file(self):
        film = ["--duration", 1, "--size", "320x180"]
        for name, words in [("a.csv", ["run", FIGURE, "--trace", "a.csv"]),
                            ("a.csv", ["convert", EXAMPLES / "thousand.yaml", "a.csv"]),
                            ("a.csv", ["sweep", "--sizes", 9, "--csv", "a.csv"]),
                            ("a.svg", ["export", FIGURE, "a.svg"]),
                            *[(name, ["export", FIGURE, name, *film]) for name in ("a.gif", "a.mp4", "a.webm")]]:
            with self.subTest(words):
                self.cli(*words)
                size = (self.folder / name).stat().st_size
                for free in (2048, size - 1):
                    self.write(name, "old")
                    self.assertIn(f"{name}: ", self.cli(*words, status=2, **full_disk(free)).stderr)
                    self.assert_only_old(name)
                (self.folder / name).unlink()

    def interrupt(self, words, how):
        """Waits until the command has written to a file in the folder, which need have no name."""
        def has_written(process):
            try:
                return any(link.stat().st_size and os.readlink(link).startswith(str(self.folder))
                           and ".yaml" not in os.readlink(link) for link in Path(f"/proc/{process.pid}/fd").iterdir())
            except FileNotFoundError:
                return False
        with subprocess.Popen([CLI, *map(str, words)], cwd=self.folder, stdout=subprocess.DEVNULL,
                              stderr=subprocess.PIPE, text=True, start_new_session=True,
                              preexec_fn=heed_hangups) as process:
            while process.poll() is None and not has_written(process):
                time.sleep(0.01)
            os.killpg(process.pid, how)
            message = process.stderr.read()
        self.assertEqual(process.returncode, -how if how == signal.SIGKILL else 130, message)
        return message

    def write_long_run(self):
        points = [[cell % 200, cell // 200] for cell in random.Random(1).sample(range(40000), 8000)]
        self.write("long.yaml", f"initial: {points[:4000]}\ntarget: {points[4000:]}\n")

    def test_an_interrupted_command_leaves_the_old_file_and_nothing_else(self):
        self.write_long_run()
        for name, words in [("a.csv", ["run", "long.yaml", "--trace", "a.csv"]),
                            *[(name, ["export", FIGURE, name, "--duration", 3600]) for name in ("a.gif", "a.mp4")]]:
            for how in (signal.SIGINT, signal.SIGHUP, signal.SIGKILL):
                with self.subTest(name, how=how):
                    self.write(name, "old")
                    message = self.interrupt(words, how)
                    self.assert_only_old(name)
                    self.assertEqual("left as it was" in message, name == "a.csv" and how != signal.SIGKILL)
            (self.folder / name).unlink()

    def test_an_interrupted_trace_is_kept_where_it_replaces_nothing(self):
        self.write_long_run()
        self.interrupt(["run", "long.yaml", "--trace", "a.csv"], signal.SIGINT)
        self.assertRegex((self.folder / "a.csv").read_text(), rf"(?s)^{HEADER}0,0,start,.*\n$")

    def test_pipes_and_open_streams_are_written_to(self):
        summary = self.cli("run", FIGURE, "--trace", "a.csv").stdout
        trace = (self.folder / "a.csv").read_text()
        self.assertEqual(self.cli("run", FIGURE, "--trace", "/dev/stdout").stdout, trace + summary)
        self.write("log", "before\n")
        self.tool("bash", "-c", '"$0" run "$1" --trace /dev/stdout >>log; "$0" run "$1" --trace /dev/fd/5 5>>log >&2;'
                  '"$0" run "$1" --trace >(cat >>log) >&2; wait $!', CLI, FIGURE)
        self.assertEqual((self.folder / "log").read_text(), "before\n" + trace + summary + trace + trace)
        os.mkfifo(self.folder / "pipe.mp4")
        with subprocess.Popen(["cp", "pipe.mp4", "copy.mp4"], cwd=self.folder):
            self.cli("export", FIGURE, "pipe.mp4", "--duration", 0.5, "--size", "320x180")
        self.assertIn("nb_frames=15", self.tool("ffprobe", "-v", "error", "-show_streams", "copy.mp4"))

    def test_a_trace_follows_a_link_and_replaces_the_file_whole(self):
        (self.folder / "runs").mkdir()
        (self.folder / "latest.csv").symlink_to("runs/1.csv")
        self.cli("run", FIGURE, "--trace", "latest.csv")
        with open(self.folder / "runs/1.csv") as reader:
            self.cli("run", FIGURE, "--trace", "latest.csv", "--seed", 2)
            self.assertNotEqual(reader.read(), (self.folder / "runs/1.csv").read_text())
        self.assertTrue((self.folder / "latest.csv").is_symlink())

    def test_convert_says_what_it_replaced_and_what_it_kept(self):
        self.write("talk.yaml", "title: Talk\ninitial: '##.##'\ntarget: '###'\nspare: [[0, -2]]\n")
        self.write("other.yaml", "algorithm: weave\ninitial: '##.#'\ntarget: '#'\n")
        self.write("pair.csv", "5,5\n6,6\n")
        for words, message in [
                (["pair.csv"], "Replaced the target (3 points, now 2). Removed the spares (1 point). Kept the title, "
                               "the algorithm, the scheduler and the start (4 points)."),
                (["pair.csv", "--leg", 2], "Replaced nothing. Added the target of leg 2 (2 points). Kept the title, "
                                           "the algorithm, the scheduler, the start (4 points) and 1 other leg."),
                (["pair.csv", "--start"], "Replaced the start (4 points, now 2). Kept the title, the algorithm, "
                                          "the scheduler and 2 legs."),
                (["other.yaml"], "Replaced the algorithm, the start (2 points, now 3) and 1 leg. Removed the title "
                                 "and 1 leg. Kept the scheduler.")]:
            self.assertEqual(self.cli("convert", words[0], "talk.yaml", *words[1:]).stderr,
                             f"talk.yaml: note: {message}\n")
        self.assertEqual(self.cli("convert", "pair.csv", "new.yaml").stderr, "")


if __name__ == "__main__":
    unittest.main()

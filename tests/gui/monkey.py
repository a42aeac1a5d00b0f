"""Random clicks, drags and keys, with opens, exports and closes among them. Usage: PROGRAM [EVENTS [SEED]].

It fails if the program crashes, warns, hangs, or leaves half a file. The seed fixes the choices but not their
timing, so a fault may take several tries to repeat.
"""

import collections
import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from gi.repository import GLib

from desktop import App, Desktop, wait_for

KEYS = """p e l r o f s h t x y bracketleft bracketright ctrl+z ctrl+z ctrl+y ctrl+c ctrl+x ctrl+v ctrl+a
    Delete Escape Escape Escape space space Return Return Left Right Up Down shift+Left shift+Up alt+Right
    ctrl+Left F6 ctrl+r ctrl+r ctrl+period ctrl+period ctrl+Return ctrl+Return ctrl+Return ctrl+1 ctrl+2
    ctrl+2 Next Prior Home End n b a a w period comma plus minus 0 F1 ctrl+question ctrl+shift+i F5 F9 F10
    ctrl+k ctrl+g ctrl+d ctrl+u ctrl+n ctrl+s ctrl+i ctrl+shift+x Tab alt+a alt+s alt+d 7 c ctrl+t
    ctrl+shift+d ctrl+shift+d ctrl+l F2 shift+Delete shift+Next shift+Prior shift+Return shift+F5
    ctrl+3 ctrl+3 shift+Right shift+Down question ctrl+shift+e""".split()
CHOOSERS = {"Open Scenario": ["small.yaml", "long.yaml", "bad.yaml", "word.yaml", "word.yaml", "mower.yaml",
                              "exercise-pair.yaml", "meet.lua"],
            "Save Scenario": ["saved"], "Export As": ["exported"], "Export the Start": ["start"],
            "Export the Target": ["target"], "Import the Start": ["glider.rle", "disc.png", "bad.yaml"],
            "Import the Target": ["glider.rle", "disc.png", "small.yaml"],
            "Add to the Talk": ["small.yaml", "bad.yaml", "word.yaml"], "Open Script": ["missing.lua"],
            "New Script": ["script"], "Save Script": ["script"], "Export the Table": ["table"],
            "Export the Cards as .pdf, .svg or .tex": ["cards"]}
SANITIZERS = {"ASAN_OPTIONS": "detect_leaks=0", "UBSAN_OPTIONS": "halt_on_error=1:print_stacktrace=1",
              "G_SLICE": "always-malloc"}


def write_files(home):
    points = [[cell % 150, cell // 150] for cell in random.Random(1).sample(range(150 * 150), 6000)]
    (home / "long.yaml").write_text(f"initial: {points[:3000]}\ntarget: {points[3000:]}\n")
    (home / "word.yaml").write_text(f"initial: {points[:40]}\ntarget: {points[40:80]}\n"
                                    f"then: [{{target: {points[80:120]}}}]\n")
    (home / "small.yaml").write_text("initial: [[0, 0], [1, 0], [0, 2]]\ntarget: '###'\n")
    for name in ("examples/mower.yaml", "examples/exercise-pair.yaml", "scripts/meet.lua"):
        shutil.copy(Path(__file__).resolve().parents[2] / "data" / name, home)
    (home / "bad.yaml").write_text("initial: [[0, 0\n")
    (home / "glider.rle").write_text("bo$2bo$3o!")
    subprocess.run(["convert", "-size", "99x99", "xc:white", "-draw", "circle 50,50 50,9", "disc.png"], cwd=home,
                   check=True)


class Monkey:
    def __init__(self, program, home, seed):
        self.program, self.home, self.random = program, home, random.Random(seed)
        self.done = collections.Counter()
        self.latest = collections.deque(maxlen=25)
        self.launch()

    def launch(self):
        # With a second window the process outlives a close, and can trip over what that left behind.
        write_files(self.home)
        self.app = App(self.program, self.home, "word.yaml", "word.yaml", **SANITIZERS)

    def send(self, kind, *words):
        self.done[kind] += 1
        self.latest.append(" ".join(map(str, words)))
        subprocess.run(["xdotool", *map(str, words)], capture_output=True)  # Its window may just have closed.

    def place(self):
        return self.random.randint(30, 1250), self.random.randint(30, 770)

    def key(self):
        self.send("keys", "key", self.random.choice(KEYS))

    def click(self):
        x, y = self.place()
        x = min(x, 1100) if y < 75 else x  # Short of the button that would minimise the window.
        self.send("clicks", "mousemove", x, y, "click", self.random.choice([1, 1, 1, 3, 4, 5]))

    def drag(self):
        button = self.random.choice([1, 1, 1, 2, 3])
        x, y = self.place()
        key = ["key", self.random.choice(KEYS)] if self.random.random() < 0.3 else []
        self.send("drags", "mousemove", x, max(y, 150), "mousedown", button, "mousemove", *self.place(), *key,
                  "mousemove", *self.place(), "mouseup", button)

    def open(self):
        self.send("opens", "key", "Escape", "sleep", 0.1, "key", "ctrl+Return", "sleep", 0.2, "key", "ctrl+o",
                  "sleep", 1)

    def export(self):
        self.send("exports", "key", "Escape", "sleep", 0.2, "key", "ctrl+r", "ctrl+Return", "sleep", 1, "key", "ctrl+e",
                  "sleep", 0.8)
        if self.app.title().startswith("Export the R"):
            purpose = [self.random.choice(["Left", "Right"])] * self.random.randint(0, 2)
            self.send("keys", "key", *purpose, "space", "sleep", 0.3, "key", "alt+e", "sleep", 1)

    def switch(self):
        """To another window, such as the one under a presentation or an export."""
        if windows := self.windows():
            self.send("switches", "windowactivate", self.random.choice(windows), "sleep", 0.2)

    def close(self):
        self.switch()
        self.send("closes", "key", "alt+F4", "sleep", 0.5)
        if self.app.process.poll() is None and self.app.title() == "":
            self.send("keys", "key", "alt+d", "sleep", 0.3)

    def windows(self):
        return subprocess.run(["xdotool", "search", "--onlyvisible", "--pid", str(self.app.process.pid)],
                              capture_output=True, text=True).stdout.split()

    def answer_chooser(self, title):
        """Only ever with a name in the scratch folder: random input in a file chooser could harm real files."""
        name = self.random.choice(CHOOSERS[title])
        name += str(self.done.total()) if "." not in name else ""
        time.sleep(0.5)
        self.send("files", "key", "ctrl+a" if "." not in name else "ctrl+l", "sleep", 0.2, "type", "--delay", 5,
                  self.home / name)
        self.send("keys", "sleep", 0.3, "key", "Return", "sleep", 0.8)
        if self.app.title() == title:
            self.send("keys", "key", "Escape", "sleep", 0.3)
        if list(self.home.glob(".gridform-*")):
            self.done["exports interfered with"] += 1
            self.random.choice([self.close, self.switch, self.key, self.app.process.terminate])()

    def step(self):
        if (status := self.app.process.poll()) is not None:
            assert status == 0, f"the program ended with status {status}"
            assert not list(self.home.glob(".gridform-*")), "a temporary file was left behind"
            self.launch()
        elif (title := self.app.title()) in CHOOSERS:
            self.answer_chooser(title)
        else:
            actions = [self.key, self.click, self.drag, self.open, self.export, self.switch, self.close]
            self.random.choices(actions, [50, 24, 20, 1.5, 1.5, 1.5, 1])[0]()
            # Waiting for an answer keeps the input from running ahead, and shows a hang.
            wait_for(self.answers, "the window to answer")

    def answers(self):
        try:
            return self.app.process.poll() is not None or self.app.root.childCount > 0
        except GLib.Error:  # It is ending, and the next step judges its status.
            return False


def main(program, events="3000", seed="1"):
    desktop = Desktop()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home:
        monkey = Monkey(str(Path(program).resolve()), Path(home), seed)
        try:
            while monkey.done.total() < int(events):
                monkey.step()
            assert not monkey.app.process.poll(), "the program failed at the very end"
        except BaseException:
            print("The latest input:", *monkey.latest, sep="\n  ", file=sys.stderr)
            raise
        finally:
            print(", ".join(f"{count} {kind}" for kind, count in monkey.done.most_common()))
            monkey.app.kill()
            desktop.close()


if __name__ == "__main__":
    main(*sys.argv[1:])

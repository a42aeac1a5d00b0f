"""Plays large runs from start to end in a 1920×1080 window under Xvfb, and prints the frame rate and the memory.

The arguments are the window's program, the benchmark's, and optionally a part of the names of the figures to take.
"""
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from desktop import Desktop, activity, wait_for, xdotool

RUNS = ([(name, 10000) for name in ("oblivious", "luminous", "weave", "weave-compass", "flow", "flow-compass")]
        + [("weave", 100000), ("flow", 100000)])


def wait_until_idle(process):
    """All its threads, for a whole second."""
    def seconds():
        return Path(f"/proc/{process.pid}/stat").read_text().rpartition(")")[2].split()[11:13]
    before = None
    while before != seconds() or activity(process)[0]:
        before = seconds()
        time.sleep(1)


def play(program, scenario):
    """Without AT-SPI's tree being read, which would cost frames."""
    log = scenario.with_suffix(".log")
    with open(log, "w") as output:
        process = subprocess.Popen([program, scenario], stdout=output, stderr=output,
                                   env={**os.environ, "G_MESSAGES_DEBUG": "Gridform"})
    try:
        window = wait_for(lambda: subprocess.run(["xdotool", "search", "--onlyvisible", "--name", "yaml – Gridform"],
                                                 capture_output=True, text=True).stdout.strip(), "the window")
        xdotool("windowmove", window, 0, 0, "windowsize", window, 1920, 1080)
        wait_until_idle(process)
        xdotool("key", "ctrl+Return")
        time.sleep(1)
        wait_until_idle(process)
        megabytes = int(re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{process.pid}/status").read_text())[1]) * 1024 / 1e6
    finally:
        process.kill()
        process.wait()
    seconds = [(int(frames), int(ms) / 1000) for frames, ms in re.findall(r"(\d+) frames in (\d+) ms", log.read_text())]
    duration = sum(length for _, length in seconds)
    return (f"{sum(frames for frames, _ in seconds) / duration:.0f} frames a second over {duration:.0f} s, "
            f"{min(frames / length for frames, length in seconds):.0f} in the slowest second, {megabytes:.0f} MB")


def main():
    program, bench, part = [*sys.argv[1:], ""][:3]
    desktop = Desktop("1920x1080")
    try:
        for algorithm, robots in RUNS:
            for policy in ("fsync", "async"):
                name = f"window/{algorithm}-{robots}/{policy}"
                if part not in name:
                    continue
                with tempfile.TemporaryDirectory() as folder:
                    scenario = Path(folder, "run.yaml")
                    subprocess.run([bench, "--write", scenario, algorithm, str(robots), policy], check=True)
                    print(f"{name}: {play(program, scenario)}", flush=True)
    finally:
        desktop.close()


if __name__ == "__main__":
    main()

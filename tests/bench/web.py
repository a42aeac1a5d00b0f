"""Exports web pages, plays them from start to end in headless Chromium at 1920×1080, and seeks in them.

The arguments are the command line's program, the benchmark's, and optionally a part of the names of the figures to
take.
"""
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from browser import Browser

EXAMPLES = Path(__file__).resolve().parents[2] / "data/examples"
SIZES = {"hello": ["hello.yaml"], "thousand-flow": ["thousand.yaml", "--algorithm", "flow"]}
RUNS = [(name, policy) for name in ("luminous", "weave", "flow") for policy in ("fsync", "async")]
# The player draws in every frame that the browser grants it.
PLAY = """
const done = arguments[0];
const times = [];
const count = (now) => {
    times.push(now / 1000);
    if (gridformPlayer.show.transport.isPlaying)
        requestAnimationFrame(count);
    else
        done(times);
};
gridformPlayer.togglePlaying();
requestAnimationFrame(count);
"""
# A seek lasts until the frame after the one that draws it, by when it is on the screen.
SEEK = """
const done = arguments[0];
const frame = () => new Promise(requestAnimationFrame);
(async () => {
    const lengths = [];
    for (let i = 1; i <= 40; i++) {
        const began = performance.now();
        gridformPlayer.act(({ run, transport }) => transport.seek(Math.round(i * 0.618 % 1 * run.last)));
        await frame();
        await frame();
        lengths.push(performance.now() - began);
    }
    done(Math.max(...lengths));
})();
"""


def export(cli: str, page: Path, *words: str | Path) -> str:
    began = time.monotonic()
    subprocess.run([cli, "export", *words, page], check=True, capture_output=True)
    return f"{page.stat().st_size / 1000:,.0f} kB in {time.monotonic() - began:.1f} s"


def play(page: Path) -> str:
    browser = Browser()
    try:
        browser.resize(1920, 1080)
        began = time.monotonic()
        browser.open(page)
        opening = time.monotonic() - began
        times = browser.driver.execute_async_script(PLAY)
        slowest = min(sum(start <= other < start + 1 for other in times) for start in times if start + 1 < times[-1])
        moments = browser.value("gridformPlayer.show.run.times.length")
        return (f"{moments:,} moments{' (not all)' if browser.text('#notice') else ''}, open in {opening:.1f} s, "
                f"{len(times) / (times[-1] - times[0]):.0f} frames a second, {slowest} in the slowest second, "
                f"slowest seek {browser.driver.execute_async_script(SEEK):.0f} ms")
    finally:
        browser.close()


def main() -> None:
    cli, bench, part = [*sys.argv[1:], ""][:3]
    with tempfile.TemporaryDirectory() as folder:
        page, scenario = Path(folder, "run.html"), Path(folder, "run.yaml")
        for name, (example, *options) in SIZES.items():
            if part in f"web/{name}":
                print(f"web/{name}: {export(cli, page, EXAMPLES / example, *options)}", flush=True)
        for algorithm, policy in RUNS:
            name = f"web/{algorithm}-10000/{policy}"
            if part in name:
                subprocess.run([bench, "--write", scenario, algorithm, "10000", policy], check=True)
                print(f"{name}: {export(cli, page, scenario)}, {play(page)}", flush=True)


if __name__ == "__main__":
    main()

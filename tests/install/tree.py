"""What the tests of installing share."""

import subprocess
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]


def tool(*words, **options):
    done = subprocess.run([str(word) for word in words], capture_output=True, text=True, **options)
    assert done.returncode == 0, f"{words} ended with status {done.returncode}:\n{done.stdout}{done.stderr}"
    return done.stdout

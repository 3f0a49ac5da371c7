"""The whole process, beside the import of sympy."""

import os
import subprocess
import sys
from statistics import median

from tests.benchmarks.timing import Row, duration, seconds


def _process(*words):
    # As on a user's machine, compiled code is kept from one run to the next.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    return lambda: subprocess.run([sys.executable, *words], check=True, stdout=subprocess.DEVNULL, env=environment)


def measure():
    # In turn, so that a change in the machine's speed falls on both alike.
    both = _process("-m", "tutor", "solve", "loaded-chord"), _process("-c", "import sympy")
    ours, peer = map(median, zip(*([seconds(process, 1) for process in both] for _ in range(15)), strict=True))
    what, result = "`tutor solve loaded-chord`, whole process", f"{ours / peer:.2f}× as long"
    yield Row(what, duration(ours), f"`import sympy` {duration(peer)}", result, "1.6× at most", ours <= 1.6 * peer)

"""A class's handout: five mixed problems with figures and solutions, to LaTeX and PDF, and no two variants alike."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import yaml

from tests.benchmarks.timing import Row, duration
from tutor.loading.bank import locate

PROBLEMS = ("howe-bridge", "warren-overhang", "balcony-cantilever", "gravity-dam", "crate-on-ramp")
STUDENTS = 300
# A child's peak memory starts from its parent's, so a small process stands between this one and the command.
_METER = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(usage.ru_utime + usage.ru_stime, usage.ru_maxrss)
"""


def _with_a_variant_each(name, folder):
    """A repeated variant is solved only once, which would flatter the figures."""
    problem = yaml.load(locate(name).read_text(encoding="utf-8"), yaml.BaseLoader)
    symbol, value = next(iter(problem["given"].items()))
    problem["vary"] = {symbol: {"from": value, "to": f"2 ({value})", "step": f"({value})/400"}}
    (folder / f"{name}.yaml").write_text(yaml.safe_dump(problem, sort_keys=False), encoding="utf-8")


def _handout(problems, students, format="latex"):
    """Seconds by the clock and of the processors, and the peak memory of the largest process in megabytes."""
    with tempfile.TemporaryDirectory() as output:
        options = ["-o", output, "--format", format, "--variants", str(students)]
        start = time.perf_counter()
        command = [sys.executable, "-m", "tutor", "handout", problems, *options]
        work, peak = map(float, subprocess.check_output([sys.executable, "-c", _METER, *command]).split())
        assert len(list(Path(output, "solutions").iterdir())) == students
        return time.perf_counter() - start, work, peak / (1e6 if sys.platform == "darwin" else 1e3)


def measure():
    with tempfile.TemporaryDirectory() as problems:
        for name in PROBLEMS:
            _with_a_variant_each(name, Path(problems))
        (short, _, little), (long, work, much) = (
            _handout(problems, students) for students in (STUDENTS // 10, STUDENTS)
        )
        pdf, pdf_work, pdf_peak = _handout(problems, STUDENTS, "pdf")
    what, tenth = f"Handout for {STUDENTS} students × {len(PROBLEMS)} problems", f"{STUDENTS // 10} students"
    each = f"{duration(work / STUDENTS / len(PROBLEMS))} of one core a variant"
    yield Row(f"{what}, to LaTeX", duration(long), f"{tenth} {duration(short)}", each, "under 30 s", long < 30)
    each = f"{duration(pdf_work / STUDENTS)} of one core a student, {pdf_peak:.0f} MB"
    yield Row(f"{what}, to PDF", duration(pdf), f"to LaTeX {duration(long)}", each, "under 90 s", pdf < 90)
    growth = much / little
    yield Row(
        f"{what}: memory", f"{much:.0f} MB", f"{tenth} {little:.0f} MB", f"{growth:.2f}×", "1.5× at most", growth <= 1.5
    )

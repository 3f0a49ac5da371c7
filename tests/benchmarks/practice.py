"""A class of 50 on one `tutor serve`, over loopback. Each has another problem, so none gains from another's steps."""

import random
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from http.client import HTTPConnection, HTTPException
from statistics import median, quantiles
from urllib.parse import urlencode

from tests.benchmarks.timing import Row, duration
from tests.practice.drawers import drawing
from tests.practice.server import serving
from tests.practice.students import by_hints, by_typing, finish, lesson_of
from tutor.loading.bank import problem_files
from tutor.practice.drawing.flow import VERBS
from tutor.practice.moves import Move

STUDENTS, STEPS, AIM = 50, 15, 0.2
PAUSE = (1, 3)  # seconds between steps: far quicker than anyone works


def _script(name, draw):
    """Right moves, with a hint for one in four and a wrong try before one typed move in three.

    Each diagram that is asked for is drawn, an arrow to a step, beside the STEPS other moves.
    """
    lesson = lesson_of(name)

    def student(lesson, progress):
        if arrows := drawing(lesson, progress):
            return arrows[len(progress.arrows)]
        return (by_hints if draw.random() < 0.25 else by_typing)(lesson, progress)

    moves = finish(lesson, student)[1]
    script = []
    for move in moves:
        if sum(each.verb not in VERBS for each, _ in script) >= STEPS:
            break
        if move.verb in ("equation", "value") and draw.random() < 1 / 3:
            script.append((Move(move.verb, f"37 + 2*{move.text}"), 200))
        script.append((move, 303))
    return name, script


def _fields(move):
    """As the page's forms send it."""
    if move.verb != "arrow":
        return {"do": move.verb, "text": move.text}
    place, way = move.text.split("|")
    return {"do": "arrow", "place": place, "way": way, "label": move.subject}


class _Student:
    """A step is timed from its request to the whole of the next page."""

    def __init__(self, site, name, moves):
        self._connection = HTTPConnection(site.removeprefix("http://"), timeout=120)
        self._address, self._moves, self._draw = f"/problems/{name}?work=", moves, random.Random(name)
        self.times, self.errors = [], 0

    def _get(self, address, expected):
        try:
            self._connection.request("GET", address)
            response = self._connection.getresponse()
            response.read()
        except (OSError, HTTPException):
            self.errors += 1
            return None
        self.errors += response.status != expected
        return response.getheader("Location")

    def open(self):
        self._get(self._address, 200)

    def work(self, pause):
        for move, expected in self._moves:
            time.sleep(self._draw.uniform(*pause))
            start = time.perf_counter()
            if onward := self._get(f"{self._address}&{urlencode(_fields(move))}", expected):
                self._address = onward
                self.open()
            self.times.append(time.perf_counter() - start)
        self._connection.close()


def _class(scripts, pause):
    """On a server just started: the time for all to open their problems, then for all to work, and each step's."""
    with serving() as site, ThreadPoolExecutor(STUDENTS) as pool:
        students, taken = [_Student(site, *script) for script in scripts], []
        for phase in (_Student.open, partial(_Student.work, pause=pause)):
            start = time.perf_counter()
            list(pool.map(phase, students))
            taken.append(time.perf_counter() - start)
    return *taken, [each for student in students for each in student.times], sum(s.errors for s in students)


def measure():
    draw = random.Random(0)
    scripts = [_script(path.stem, draw) for path in draw.sample(problem_files(), STUDENTS)]

    opening, _, times, errors = _class(scripts, PAUSE)
    slow, middle, faults = quantiles(times, n=20)[-1], f"median {duration(median(times))}", f"{errors} errors"
    what = f"{STUDENTS} students, a step every {PAUSE[0]} to {PAUSE[1]} s: 95th percentile of {len(times)} steps"
    yield Row(what, duration(slow), middle, faults, f"{duration(AIM)}, no errors", slow <= AIM and not errors)
    each = f"{duration(opening / STUDENTS)} each"
    yield Row(
        f"{STUDENTS} problems first opened at one moment", duration(opening), each, faults, "no errors", not errors
    )

    _, working, times, errors = _class(scripts, (0, 0))
    slow, rate = quantiles(times, n=20)[-1], f"{len(times) / working:.0f} steps a second"
    yield Row(
        "The same steps with no pause: 95th percentile",
        duration(slow),
        rate,
        f"{errors} errors",
        "no errors",
        not errors,
    )

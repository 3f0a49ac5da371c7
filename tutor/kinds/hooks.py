"""A problem's `Bodies` and `Marking`, whatever its kind."""

from typing import Any

from tutor.kinds.bodies import Bodies
from tutor.kinds.marking import Marking
from tutor.kinds.registry import kind_of
from tutor.problem.base import Problem
from tutor.working.worksheet import Worksheet


def bodies_of(sheet: Worksheet) -> Bodies | None:
    """None where the kind has none, or where the forces on them depend on the case, as with friction."""
    problem = sheet.problem
    make = kind_of(problem).bodies
    if make is None or problem.has_friction:
        return None
    return make(problem, sheet)


def marking_of(problem: Problem) -> Marking[Any]:
    return kind_of(problem).marking()

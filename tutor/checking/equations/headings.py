"""What a heading such as `ΣM_A = 0:` says of the equation that follows it."""

import re
from dataclasses import dataclass
from typing import Literal

from tutor.checking.equations.balance import Form, cancelled, is_combination
from tutor.checking.equations.setting import State
from tutor.exact.numeric import Real, Undefined
from tutor.exact.vectors import Vec
from tutor.problem.base import Problem
from tutor.problem.structure import Structure
from tutor.working.steps import Equation

_SUMMED = re.compile(
    r"(?P<what>forces?|moments?|F|M|)(?: (?:about|at|in|along) |[ _{(@]*)(?P<which>\w+)[})]*", re.IGNORECASE
)
_AXES: dict[str, Literal["Fx", "Fy"]] = {"x": "Fx", "h": "Fx", "y": "Fy", "v": "Fy"}


@dataclass(frozen=True)
class Heading:
    sum: Literal["Fx", "Fy", "Fz", "M"]
    point: str = ""
    about: Vec | None = None

    @property
    def shown(self) -> str:
        return f"ΣM_{self.point}" if self.point else f"Σ{self.sum}"

    @property
    def equation(self) -> Equation:
        """The sum that it names, with no terms."""
        return Equation(self.sum, (), about=self.about, about_name=self.point)

    def names(self, equation: Equation) -> bool:
        return equation.sum == self.sum and equation.about == self.about

    def rules_out(self, equation: Equation) -> bool:
        """A student's x and y may be turned, so any slanted axis will do for either."""
        return not self.names(equation) and (self.sum == "M" or equation.sum != "F")

    def may_give(self, typed: Form, state: State, tolerance: float) -> bool:
        """Whether the sum that it names has the typed unknowns in these proportions, once the others are put in."""

        def gives(*sums: Form) -> bool:
            return is_combination(typed, list(sums), state.values, tolerance)

        across, up, moment = state.sums
        if self.about is None:
            named, other = (across, up) if self.sum == "Fx" else (up, across)
            return gives(named) or (gives(across, up) and not gives(other))
        try:
            x, y = state.probe(self.about.x), state.probe(self.about.y)
        except Undefined:  # the point rests on an unknown
            return True
        return gives(_moved(moment, across, up, x, y))


def _moved(moment: Form, across: Form, up: Form, x: Real, y: Real) -> Form:
    """The sum of moments about (x, y), from that about the origin."""
    return {key: cancelled([moment[key], -x * up[key], y * across[key]]) for key in moment}


def heading_of(summed: str, problem: Problem) -> Heading | None:
    """None where it is not sure what `summed` names: a point of the student's own, or the axes of a block."""
    found = _SUMMED.fullmatch(summed.removeprefix("("))
    if not found or not isinstance(problem, Structure):
        return None
    which = found["which"]
    if not found["what"].lower().startswith("m"):
        return Heading(_AXES[which.lower()]) if which.lower() in _AXES else None
    point = which if which in problem.points else which.upper()
    return Heading("M", point, problem.points[point]) if point in problem.points else None

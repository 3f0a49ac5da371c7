"""What a heading such as `ΣFz`, `sum Mx about A` or `ΣM_AB` says of an equation on a body in space."""

import re
from dataclasses import dataclass

from tutor.checking.equations.balance import Form, cancelled, is_combination
from tutor.checking.equations.headings import Heading
from tutor.checking.equations.setting import State
from tutor.exact.directions import ALONG_AXES, AXES, Direction, direction_of
from tutor.exact.numeric import Undefined, mp
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.loading.structure.layout import spelt_points
from tutor.notation.names import member_tex
from tutor.problem.base import Problem
from tutor.problem.structure import points_of
from tutor.working.steps import Equation

_FILLERS = re.compile(r"\b(?:about|at|through|along|in|the|line|axis)\b|[_{}(),@]|-axis", re.IGNORECASE)
_FORCES = re.compile(r"(?:F|forces?)? ?([xyz])", re.IGNORECASE)
_MOMENTS = re.compile(r"(?i:moments?|M) ?(?:(?P<first>[xyz]) ?(?P<at>\S*)|(?P<name>\S+?) ?(?P<last>[xyz])?)")


@dataclass(frozen=True, kw_only=True)
class HeadingInSpace(Heading):
    """With no `about`, a sum of moments may be about any line along its axis."""

    axis: Direction
    numerics: Numerics
    toward: str = ""  # the second point of a line that is named by two

    @property
    def shown(self) -> str:
        if self.sum != "M":
            return f"Σ{self.sum}"
        if self.toward:
            return f"ΣM_{self.point}{self.toward}"
        letter = next(name for name in AXES if ALONG_AXES[name] == self.axis)
        return f"Σ(M_{self.point})_{letter}" if self.point else f"ΣM_{letter}"

    @property
    def equation(self) -> Equation:
        name = member_tex(f"{self.point}-{self.toward}") if self.toward else ""
        return Equation(self.sum, (), self.axis, name, self.about, self.point, in_space=True)

    def names(self, equation: Equation) -> bool:
        if equation.sum != self.sum or equation.axis is None or not self._is_along(equation.axis.unit):
            return False
        return self.about is None or equation.about is None or self._is_along(equation.about - self.about)

    def _is_along(self, vector: Vec) -> bool:
        return all(map(self.numerics.is_zero, vector.vector_product(self.axis.unit)))

    def rules_out(self, equation: Equation) -> bool:
        return not self.names(equation)

    def may_give(self, typed: Form, state: State, tolerance: float) -> bool:
        try:
            unit = [state.probe(part) for part in self.axis.unit]
            # About a line through a, the moment is u · M − (u × a) · F, where M is that about the origin.
            shift = [-state.probe(part) for part in self.axis.unit.vector_product(self.about or ORIGIN)]
        except Undefined:  # the line rests on an unknown
            return True
        weights = [*shift, *unit] if self.sum == "M" else [*unit, mp.zero, mp.zero, mp.zero]
        named = {}
        for key in state.sums[0]:
            named[key] = cancelled([weight * form[key] for weight, form in zip(weights, state.sums, strict=True)])
        sums = [named]
        if self.sum == "M" and self.about is None:
            sums += [form for form, part in zip(state.sums, unit, strict=False) if not part]
        return is_combination(typed, sums, state.values, tolerance)


def heading_in_space(summed: str, problem: Problem) -> Heading | None:
    """None where it is not sure what `summed` names, as with moments about a point and no axis."""
    words, points, numerics = " ".join(_FILLERS.sub(" ", summed).split()), points_of(problem), problem.numerics()
    if found := _FORCES.fullmatch(words):
        index = "xyz".index(found[1].lower())
        return HeadingInSpace(("Fx", "Fy", "Fz")[index], axis=ALONG_AXES[AXES[index]], numerics=numerics)
    found = _MOMENTS.fullmatch(words)
    if not found:
        return None
    letter, name = found["first"] or found["last"], found["at"] or found["name"] or ""
    if letter:
        if name and name not in points:
            return None
        axis = ALONG_AXES[AXES["xyz".index(letter)]]
        return HeadingInSpace("M", name, points.get(name), axis=axis, numerics=numerics)
    lines = [] if name in points else spelt_points(name, points)
    if len(lines) != 1 or len(lines[0]) != 2:
        return None
    start, end = lines[0]
    run = points[end] - points[start]
    if all(map(numerics.is_zero, run)) or any(part.has(*problem.unknowns) for part in run):
        return None
    return HeadingInSpace("M", start, points[start], axis=direction_of(run, numerics), numerics=numerics, toward=end)

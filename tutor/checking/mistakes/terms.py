"""The mistakes that students make in writing an equation, each as a factor on one term or a few."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from sympy import Expr

from tutor.exact.vectors import Vec
from tutor.problem.base import Problem
from tutor.problem.loads import FluidLoad, PointLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force
from tutor.working.steps import Equation, Term

Value = Callable[[Expr], float]
Factors = Mapping[tuple[int, int], float]  # by the id of the equation, and the number of the term


class _Kind(NamedTuple):
    code: str
    rarity: float  # the commoner the mistake, the lower


# The template section `slip.KIND` words each.
_KINDS = {
    "swapped": _Kind("swapped-trig", 1),
    "not_unit_vector": _Kind("not-unit-vector", 1.5),
    "reversed_friction": _Kind("friction-direction", 1),
    "misplaced": _Kind("lever-arm", 1),
    "omitted": _Kind("omitted-force", 2),
    "arm": _Kind("lever-arm", 2),
    "couple_arm": _Kind("lever-arm", 2),
    "halved": _Kind("resultant", 2.5),
    "no_width": _Kind("resultant", 1.5),
    "no_gravity": _Kind("mass-for-weight", 1.5),
    "mass_for_weight": _Kind("mass-for-weight", 1.5),
    "flipped": _Kind("sign", 3),
    "no_arm": _Kind("lever-arm", 3.2),
    "other_arm": _Kind("lever-arm", 3.1),
    "unresolved": _Kind("unresolved", 4),
    "resultant": _Kind("resultant", 4),
}
MISTAKES = {kind: code for kind, (code, _) in _KINDS.items()}
_GRAVITY = 9.81
_FAR_FETCHED = 6
_LOADS = ("load", "resultant", "weight")
# Mistakes with words of their own, each with the wider code that covers it.
_CASES_OF = {
    "wrong-distance": "parallel-axis",
    "unsquared-distance": "parallel-axis",
    "last-limit": "not-governing",
    "about-base": "wrong-formula",
    "other-edge": "other-axis",
    "from-surface": "other-axis",
    "single-angle": "wrong-formula",
    "turned-backwards": "sign",
    "wrong-depth": "resultant",
    "slope-ignored": "resultant",
    "push-at-centroid": "lever-arm",
    "depth-for-slant": "lever-arm",
    "wrong-length": "resultant",
    "reactions-swapped": "wrong-reactions",
    "reactions-equal": "wrong-reactions",
}
# Whoever makes one of the first sort is apt to make it with every force. Those of the second recur in each equation.
_HABITS = ("swapped", "halved", "resultant", "no_width", "no_gravity", "mass_for_weight", "not_unit_vector")
_ON_THE_DIAGRAM = ("omitted", "flipped", *_HABITS)
_FEW_TERMS = 5  # among more, some other term's arm would explain any round number
_ARMS_AT_A_CUT = (2.0, 1.5, 0.5)  # x for x/2 or 2x/3 for x/3; x/2 for x/3; x/3 for 2x/3


def code_of(mistake: str) -> str:
    """The code of a kind of mistake in an equation, or of a mistake that a formula records."""
    name = mistake.replace("_", "-")
    return MISTAKES.get(mistake) or _CASES_OF.get(name, name)


@dataclass(frozen=True)
class TermMistake:
    kind: str
    equation: Equation | None  # None where it is made in each equation of the body
    source: Force | Couple | None  # None where it is made with every force
    factors: Factors  # nan where, at these values, it cannot be made

    def alters(self, equation: Equation) -> bool:
        return any(own == id(equation) for own, _ in self.factors)

    @property
    def is_of_a_component(self) -> bool:
        """Whether it drops or reverses one term of a force that has another in the same sum."""
        if self.kind not in ("omitted", "flipped") or self.equation is None:
            return False
        return len([term for term in self.equation.terms if term.source == self.source]) > len(self.factors)

    @property
    def rarity(self) -> float:
        """0 for the commonest mistake, which is to overlook a load."""
        if self.kind == "omitted" and self.equation and len(self.equation.terms) <= 2:
            return _FAR_FETCHED  # it leaves a force with nothing to balance it
        if self.kind == "omitted" and self.source and self.source.role in _LOADS:
            return 0
        return _KINDS[self.kind].rarity


def mistakes_in(equations: Sequence[Equation], value: Value, problem: Problem) -> list[TermMistake]:
    """Every mistake in the equations of one body. Which there are does not depend on `value`."""
    found: list[TermMistake] = []
    throughout: dict[tuple[str, Force | Couple | None], dict[tuple[int, int], float]] = {}
    for equation in equations:
        for column, term in enumerate(equation.terms):
            place = id(equation), column
            for kind, factor in _alterations(term, equation, value, problem):
                found.append(TermMistake(kind, equation, term.source, {place: factor}))
                if kind in _ON_THE_DIAGRAM:
                    throughout.setdefault((kind, term.source), {})[place] = factor
                if kind in ("swapped", "not_unit_vector"):
                    throughout.setdefault((kind, None), {})[place] = factor
    only = equations[0] if len(equations) == 1 else None
    found += [TermMistake(kind, only, source, own) for (kind, source), own in throughout.items() if len(own) > 1]
    found = [_as_reversed_friction(mistake, throughout) for mistake in found]
    return sorted(found, key=lambda mistake: _KINDS[mistake.kind].rarity)


def _as_reversed_friction(
    mistake: TermMistake, throughout: Mapping[tuple[str, Force | Couple | None], Factors]
) -> TermMistake:
    """A wrong sign on every term of the friction that one body puts on another is that force drawn the wrong way."""
    source = mistake.source
    is_between_bodies = source is not None and source.role == "friction" and bool(source.member)
    if mistake.kind == "flipped" and is_between_bodies and mistake.factors == throughout["flipped", source]:
        return replace(mistake, kind="reversed_friction")
    return mistake


def mistakes_throughout(equations: Sequence[Equation], value: Value, problem: Problem) -> list[TermMistake]:
    """The mistakes that recur from body to body: one load misread from the figure, or one habit with every force."""
    found: dict[tuple[str, Force | Couple | None], dict[tuple[int, int], float]] = {}
    for equation in equations:
        for column, term in enumerate(equation.terms):
            place = id(equation), column
            for kind, factor in _diagram_alterations(term, value, problem):
                if kind in _ON_THE_DIAGRAM and term.source.role in _LOADS:
                    found.setdefault((kind, term.source), {})[place] = factor
                if kind in _HABITS:
                    found.setdefault((kind, None), {})[place] = factor
    return [TermMistake(kind, None, source, own) for (kind, source), own in found.items() if len(own) > 1]


def _over(top: float, bottom: float) -> float:
    """The ratio; nan where either is zero, for then the mistake cannot be made or is only an omission."""
    return top / bottom if bottom and top else math.nan


def _gravity_in(source: Force | Couple, problem: Problem) -> Expr | None:
    """The g of a load that the problem gives by its mass. None for any other force."""
    if isinstance(source, Force) and isinstance(problem, Structure) and source.role in _LOADS:
        for load in problem.loads:
            if isinstance(load, PointLoad) and load.weight and (load.at, load.size) == (source.point, source.size):
                return load.weight.gravity
    return None


def _diagram_alterations(term: Term, value: Value, problem: Problem) -> Iterator[tuple[str, float]]:
    """The mistakes in the force itself, each with its factor on the term."""
    yield from (("omitted", 0.0), ("flipped", -1.0))
    source = term.source
    box = source.direction.box if isinstance(source, Force) else None
    if term.ratio and not box:
        yield "swapped", _over(value(term.ratio.other), value(term.ratio.value))
    if term.ratio:
        yield "unresolved", _over(1, value(term.ratio.value))
    if box and box[3] != 1:
        yield "not_unit_vector", value(box[3])
    if gravity := _gravity_in(source, problem):
        yield "mass_for_weight", _over(1, value(gravity))
    yield from _spread_alterations(source, value, problem)


def _spread_alterations(source: Force | Couple, value: Value, problem: Problem) -> Iterator[tuple[str, float]]:
    """The mistakes in the resultant of a distributed load or of a fluid's pressure."""
    ends = _loaded_ends(source, value, problem)
    if ends:
        yield "resultant", _over(1, abs(ends[1] - ends[0]))
    if isinstance(source, Force) and source.spread:
        intensity = source.spread.intensity
        if isinstance(intensity, tuple) and intensity[0] != intensity[1]:
            yield "halved", 2.0
    if isinstance(source, Force) and isinstance(source.spread, FluidLoad):
        fluid = source.spread.fluid
        if source.spread.has_width:
            yield "no_width", _over(1, value(source.spread.width))
        if fluid.density is not None:
            yield "no_gravity", _over(1, _GRAVITY)


def _alterations(term: Term, equation: Equation, value: Value, problem: Problem) -> Iterator[tuple[str, float]]:
    """The mistakes in the force, then those in its arm."""
    yield from _diagram_alterations(term, value, problem)
    source, about = term.source, equation.about
    if about is None:
        return
    if isinstance(source, Couple):
        distance = math.hypot(*map(value, source.at - about))
        yield "couple_arm", _over(distance, 1)
    elif term.arm is not None:
        yield from _arm_alterations(term, equation, value, problem)


def _arm_alterations(term: Term, equation: Equation, value: Value, problem: Problem) -> Iterator[tuple[str, float]]:
    """The mistakes in the arm of a force, each with its factor on the term."""
    source = term.source
    assert equation.about is not None and term.arm is not None and isinstance(source, Force)
    arm = value(term.arm)
    yield "no_arm", _over(1, arm)
    for wrong in _wrong_arms(term, equation, value):
        yield "arm", _over(wrong, arm)
    if ends := _loaded_ends(source, value, problem):
        for factor in _misplaced(source, ends, as_complex(equation.about, value), value):
            yield "misplaced", factor
    if source.spread and any(other.source.role == "internal" for other in equation.terms):
        for factor in _ARMS_AT_A_CUT:
            yield "misplaced", factor
    if len(equation.terms) <= _FEW_TERMS:
        for wrong in _other_arms(term, equation, value, problem):
            yield "other_arm", _over(wrong, arm)


def _other_arms(term: Term, equation: Equation, value: Value, problem: Problem) -> Iterator[float]:
    """Distances that the figure offers: another force's arm, a whole length for its half, or one to a beam's end."""
    assert equation.about is not None and isinstance(term.source, Force)
    for other in equation.terms:
        if other.arm is not None:
            yield value(other.arm) * (2 if other is term else 1)
            if term.source.spread and other is not term:
                yield value(other.arm) / 2  # the resultant at the middle of the span
    if isinstance(problem, Structure) and problem.is_one_line:
        places = list(problem.points.values())
        for end in (places[0], places[-1]):
            yield abs(value(end.x - equation.about.x))


def as_complex(vector: Vec, value: Value) -> complex:
    return complex(value(vector.x), value(vector.y))


def _loaded_ends(source: Force | Couple, value: Value, problem: Problem) -> tuple[complex, complex] | None:
    """The two ends of the distributed load that a force stands for, if both are named points in the plane."""
    if not (isinstance(source, Force) and source.spread and isinstance(problem, Structure)):
        return None
    if source.over:
        return as_complex(source.over[0], value), as_complex(source.over[1], value)
    names = source.spread.start, source.spread.end
    if problem.in_space or not all(name in problem.points for name in names):
        return None
    return as_complex(problem.points[names[0]], value), as_complex(problem.points[names[1]], value)


def _wrong_arms(term: Term, equation: Equation, value: Value) -> Iterator[float]:
    """The distance along the force instead of across it, the straight distance, and the one from the far support."""
    assert equation.about is not None and isinstance(term.source, Force)
    if equation.in_space:
        yield from (abs(value(part)) for part in term.source.at - equation.about)
        return
    place = as_complex(dict(term.source.also_at).get(term.slid_to, term.source.at), value)
    reach = place - as_complex(equation.about, value)
    yield from (abs(reach.real), abs(reach.imag), abs(reach))
    supports = {other.source.at: None for other in equation.terms if other.source.role == "reaction"}
    for support in supports if term.source.role != "reaction" else ():
        back = place - as_complex(support, value)
        yield abs(back.real if term.source.direction.arrow.imag else back.imag)


def _misplaced(force: Force, ends: tuple[complex, complex], centre: complex, value: Value) -> Iterator[float]:
    """A resultant at an end, the middle or a third of its load; or its arm measured from the load's own end."""
    arrow, place = as_complex(force.direction.unit, value), as_complex(force.at, value)

    def moment(reach: complex) -> float:
        return (reach.conjugate() * arrow).imag

    true = moment(place - centre)
    for fraction in (0, 1 / 3, 1 / 2, 2 / 3, 1):
        yield _over(moment(ends[0] + (ends[1] - ends[0]) * fraction - centre), true)
    yield from (abs(_over(moment(place - end), true)) for end in ends)

"""What tension, up or clockwise does to the sign of a value."""

from collections.abc import Mapping

from sympy import Expr, S

from tutor.checking.answers.typed import Typed
from tutor.checking.key import Target
from tutor.checking.probes import Probes
from tutor.checking.result import UnreadableError
from tutor.exact.numeric import Undefined
from tutor.exact.units import FORCE
from tutor.exact.vectors import Vec
from tutor.kinds.hooks import marking_of
from tutor.problem.structure import Structure

_OPPOSITE = {"tension": "compression", "right": "left", "up": "down", "ccw": "cw", "sagging": "hogging"}
_OPPOSITE |= {"up the slope": "down the slope"}
_BENDING = ("M", "M_max", "M_min", "M(x)")


def signs_of_senses(target: Target) -> dict[str, int]:
    """The words that can describe this quantity, each with the sign that it stands for."""
    signs = _positive_senses(target)
    return signs | {_OPPOSITE[sense]: -sign for sense, sign in signs.items()}


def _positive_senses(target: Target) -> dict[str, int]:
    """One word of each pair of opposites, with its sign."""
    answer, problem = target.answer, target.solution.problem
    quantity = answer.asked.quantity
    if answer.positive:
        return {answer.positive: 1}
    if quantity in _BENDING:
        sign = marking_of(problem).sagging(problem, answer)
        return {"sagging": sign} if sign else {}
    if quantity in ("N", "N(x)", "N_max", "N_min"):
        return {"tension": 1}
    if quantity == "theta_p":
        return {"ccw": 1}
    if quantity == "reaction" and isinstance(problem, Structure):
        return _of_whole_reaction(target, problem)
    if answer.dimension != FORCE:
        return {}
    return marking_of(problem).senses(problem, answer, target.solution, _as_drawn(target))


def _of_whole_reaction(target: Target, structure: Structure) -> dict[str, int]:
    """The senses along the support's own line; at a pin, along the resultant of the components."""
    point = target.answer.asked.point
    support = structure.support_named(point, target.answer.asked.label)
    found = {symbol.name: value for symbol, value in target.solution.values.items()}
    line = (support and support.direction) or Vec(found.get(f"{point}_x", S.Zero), found.get(f"{point}_y", S.Zero))
    if structure.in_space:  # only up and down mean anything, and only of a force whose line is known
        rise = structure.numerics().number(line.dot(structure.up)) if support and support.direction else 0
        senses = _along(complex(0, rise), 0)
    else:
        senses = _along(structure.numerics().place(line), 0)
    if support and support.type == "cable":
        senses["tension"] = 1
    return senses


def _along(arrow: complex, negligible: float) -> dict[str, int]:
    """`right` and `up`, each with the sign of that component of the arrow, if it has one."""
    senses = {}
    for sense, component in (("right", arrow.real), ("up", arrow.imag)):
        if abs(component) > negligible:
            senses[sense] = 1 if component > 0 else -1
    return senses


def _as_drawn(target: Target) -> dict[str, int]:
    """The senses of a normal force, or of a load that is to be found, if the diagrams agree on its arrow."""
    symbol = target.answer.symbol
    name = symbol.name if symbol else ""
    stem = name.removesuffix("_max").removesuffix("_min")
    arrows, in_space = set(), target.solution.problem.in_space
    for step in target.solution.steps:
        for force in step.body.forces if step.body else ():
            if force.role in ("load", "normal") and str(force.size).partition("_case")[0] == stem and not in_space:
                arrows.add(force.direction.arrow)
    if len(arrows) != 1:
        return {}
    return _along(arrows.pop(), 1e-9)


def sign_meant(typed: Typed, value: Expr, signs: Mapping[str, int], probes: Probes, *, sampled: bool) -> int:
    """1 or -1: what the typed value is multiplied by, given the words beside it.

    `-5 C` says the same thing twice, and `-5 T` contradicts itself. With `sampled`, the problem has values that
    settle the sign of a difference such as Q − P.
    """
    if value == 0 or not typed.senses:
        return 1
    sign = _sign_of_words(typed, signs)
    try:
        negative = [probe.once(value) < 0 for probe in (probes.sample, *probes.points)]
    except Undefined:
        return sign
    if typed.convention or not negative[0]:
        return sign
    has_minus_sign = all(negative) and (value.could_extract_minus_sign() or not value.free_symbols)
    if has_minus_sign:
        if sign > 0:
            raise UnreadableError("minus_and_way", way=typed.senses[0])
        return 1
    return 1 if sampled else sign


def _sign_of_words(typed: Typed, signs: Mapping[str, int]) -> int:
    """The one sign that the typed senses stand for. Senses that do not apply, or that disagree, are refused."""
    for sense in typed.senses:
        if sense not in signs:
            raise UnreadableError("way", way=sense, ways=list(signs))
    if len({signs[sense] for sense in typed.senses}) > 1:
        raise UnreadableError("two_ways", ways=typed.senses)
    return signs[typed.senses[0]]

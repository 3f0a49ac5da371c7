"""The values of a cable's one free parameter at which a fact holds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import sympy
from sympy import Expr, Symbol

from tutor.errors import InputError
from tutor.exact.numeric import Point
from tutor.exact.numerics import Numerics
from tutor.exact.roots.scan import along, resting_pieces
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving.facts import Fact
from tutor.problem.base import Asked

_FIGURES = 12
_ALIKE = 1e-7


class NeedsNumbersError(InputError):
    """The root has no closed form, and it depends on the symbols by more than a scale."""


@dataclass(frozen=True)
class Measure:
    """A quantity in terms of the parameter. A greatest tension has one such form for each place where it may be."""

    where: Asked
    expr: Expr
    conditions: tuple[Expr, ...] = ()  # none may be negative where this form holds
    forces: tuple[Expr, ...] = ()  # the vertical forces that it is made of, in terms of the pull


@dataclass(frozen=True)
class Fit:
    measure: Measure
    multiple: float  # of the parameter's scale


def fits(fact: Fact, measures: Sequence[Measure], parameter: Symbol, scale: Expr, at: Point) -> list[Fit]:
    """Each value that fits, the greatest first: that is the shallowest cable."""
    found: list[Fit] = []
    for measure in measures:
        if not measure.expr.has(parameter):
            continue
        residual = (measure.expr - fact.value).xreplace({parameter: parameter * scale})
        margin = along(lambda point, residual=residual: point(residual), parameter, at)  # type: ignore[misc]
        for multiple in {end for piece in resting_pieces(margin, 0.0, math.inf) for end in piece}:
            if not 0 < multiple < math.inf or any(abs(fit.multiple / multiple - 1) < _ALIKE for fit in found):
                continue
            there = at.moved(parameter, multiple * at(scale))
            size = abs(there(measure.expr)) + abs(at(fact.value))
            holds = abs(margin(multiple)) <= _ALIKE * size or not at(fact.value)
            if holds and all(there(condition) >= -_ALIKE * size for condition in measure.conditions):
                found.append(Fit(measure, multiple))
    return sorted(found, key=lambda fit: -fit.multiple)


def fits_at_the_sample(
    cable: Cable, fact: Fact, measures: Sequence[Measure], parameter: Symbol, scale: Expr, numerics: Numerics
) -> list[Fit]:
    """As `fits`; a fact that no shape meets is refused."""
    name = fact.asked.name
    if not any(measure.expr.has(parameter) for measure in measures):
        cause = f"{name} is the same however far this cable hangs down, so it cannot settle the shape."
        raise InputError(cause, "Give its sag, its length or a tension instead.", cable.file)
    if found := fits(fact, measures, parameter, scale, numerics.at_sample):
        return found
    if fact.asked.quantity == "length":
        cause = "The cable is no longer than the straight line between its supports."
        raise InputError(cause, "Check 'length' and the points.", cable.file)
    if fact.asked.quantity in ("tension", "T_max"):
        cause = f"However far this cable hangs down, its load needs a greater tension than the {name} required."
        raise InputError(cause, "Allow a greater tension, or lighten the load.", cable.file)
    raise InputError(f"No hanging cable has this value of {name}: it would have to push.", "Check it.", cable.file)


def in_decimals(cable: Cable, fact: Fact, fit: Fit, parameter: Symbol, scale: Expr, numerics: Numerics) -> Expr:
    """The root as a decimal multiple of its scale, once that is seen to hold for other values of the symbols too."""
    value = sympy.Float(fit.multiple, _FIGURES) * scale
    there = fit.measure.expr.xreplace({parameter: value})
    symbols = (there - fact.value).free_symbols
    reached, wanted = numerics.generic(there), numerics.generic(fact.value)
    if symbols and abs(reached - wanted) > _ALIKE * (abs(wanted) or numerics.generic(cable.span)):
        cause = "This cable's equation has no solution in closed form, so it can be solved only in numbers."
        fix = f"Give values for {', '.join(sorted(map(str, symbols)))} under 'given'."
        raise NeedsNumbersError(cause, fix, cable.file)
    return value

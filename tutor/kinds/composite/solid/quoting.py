"""Densities as tables quote them, where that is not in the problem's own unit of length."""

from dataclasses import dataclass, replace

from sympy import Expr, Rational

from tutor.exact.units import UNITS, Dimension, Units
from tutor.notation.units import unit_tex


@dataclass(frozen=True)
class Quoted:
    value: Expr
    unit: str  # in LaTeX


def as_quoted(value: Expr, dimension: Dimension, units: Units) -> Quoted | None:
    """A density per metre though the problem is in millimetres; a weight per foot, if that is how it was typed."""
    if not value.is_number or units.length not in ("mm", "cm", "in"):
        return None
    larger = "ft" if units.length == "in" else "m"
    quoted = value * Rational(UNITS[units.length][1] / UNITS[larger][1]) ** dimension.length
    is_usual = quoted.is_Integer if larger == "ft" else units.mass == "kg"
    return Quoted(quoted, unit_tex(dimension, replace(units, length=larger))) if is_usual else None

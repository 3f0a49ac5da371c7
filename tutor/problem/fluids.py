"""A fluid at rest."""

from dataclasses import dataclass

from sympy import Expr


@dataclass(frozen=True)
class Fluid:
    weight: Expr  # of a unit of volume
    density: Expr | None = None  # where it was given by that
    is_water: bool = False  # it was given by that word

"""The roots of the equation that fixes a position: whether there are any, and which is stable."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from sympy import Expr, Mul, Symbol

from tutor.errors import InputError
from tutor.exact.forms import put, tidy
from tutor.exact.numerics import Numerics
from tutor.exact.roots.scan import takes_both_signs
from tutor.exact.units import ANGLE
from tutor.exact.vectors import Vec
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import Structure
from tutor.working.steps import Equation, Reason


@dataclass(frozen=True)
class HowPositionFollows(Reason):
    position: Symbol
    how: Reason


@dataclass(frozen=True)
class OtherPositions(Reason):
    position: Symbol
    values: tuple[Expr, ...]
    stable: bool | None  # of the position taken, where the only other is the opposite; None if that cannot be told


def distinct(values: Sequence[Expr], structure: Structure, numerics: Numerics) -> list[Expr]:
    """The values without repeats: a double root counts once, and so do angles a whole turn apart."""
    turn = math.tau if structure.dimensions.get(structure.unknowns[0]) == ANGLE else math.inf
    kept: list[Expr] = []
    for value in values:
        if all(abs(math.remainder(numerics.number(value) - numerics.number(other), turn)) > 1e-9 for other in kept):
            kept.append(value)
    return kept


def restoring(structure: Structure, equation: Equation, moment: Expr) -> Expr | None:
    """The rate at which the loads turn the body back as the angle changes: positive where it is stable.

    None unless the structure is one body that the angle swings about its one pin, under loads of fixed direction.
    """
    angle = structure.unknowns[0]
    if structure.in_space or len(structure.members) > 1 or [support.type for support in structure.supports] != ["pin"]:
        return None
    pin = structure.points[structure.supports[0].point]
    if equation.about != pin or structure.has_other_forces or _turns_a_load(angle, structure):
        return None
    arms = [structure.points[point] - pin for point in structure.members[0].points]
    arms += [load.offset for load in structure.loads if isinstance(load, PointLoad)]
    numerics = structure.numerics()
    for sense in (1, -1):
        if all(_swings(arm, angle, sense, numerics) for arm in arms):
            return -sense * moment.diff(angle)
    return None


def _turns_a_load(angle: Symbol, structure: Structure) -> bool:
    directions = [load.direction for load in structure.loads if not isinstance(load, CoupleLoad)]
    return any(direction.x.has(angle) or direction.y.has(angle) for direction in directions)


def _swings(arm: Vec, angle: Symbol, sense: int, numerics: Numerics) -> bool:
    """Whether an arm turns rigidly with the angle: counter-clockwise for `sense` +1, clockwise for −1."""
    return numerics.is_zero(arm.x.diff(angle) + sense * arm.y) and numerics.is_zero(arm.y.diff(angle) - sense * arm.x)


def is_stable(
    moment: Expr | None, position: Symbol, value: Expr, others: Sequence[Expr], numerics: Numerics
) -> bool | None:
    """Whether the position at `value` is stable; None if that cannot be told. `moment` is what `restoring` gives.

    Where the symbols decide its sign, `numerics` records what was assumed.
    """
    if moment is None or len(others) > 1:
        return None
    here, there = (numerics.exact(put(moment, {position: each})) for each in (value, *others))
    return numerics.sign(here) > 0 if numerics.number(here) * numerics.number(there) < 0 else None


def no_position(structure: Structure, residual: Expr, numerics: Numerics, has_roots: bool = False) -> InputError:
    """The error that says why no position is given. Pass `has_roots` where there are roots, but none will do."""
    position = structure.unknowns[0]
    reach = math.tau if structure.dimensions.get(position) == ANGLE else math.inf
    fix = f"Check the loads; or give {position} a value, and let a load be unknown."
    if not has_roots and takes_both_signs(residual, position, -reach, reach, numerics):
        return InputError(f"No closed form was found for the value of {position} at equilibrium.", fix, structure.file)
    factors = (factor for factor in Mul.make_args(tidy(residual)) if factor.has(position))
    symbols = sorted(Mul(*factors).free_symbols - {position}, key=str)
    if not symbols:
        return InputError(f"No value of {position} gives equilibrium under these loads.", fix, structure.file)
    names = ", ".join(map(str, symbols))
    source = "given" if numerics.sampled.issuperset(symbols) else "tried"
    cause = f"No value of {position} gives equilibrium at the values {source} for {names}."
    return InputError(cause, "Put values at which the loads can balance under 'sample' or 'given'.", structure.file)

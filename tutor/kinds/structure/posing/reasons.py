"""The facts for the sentences of templates/posing.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.problem.base import Asked
from tutor.problem.posing import Weight
from tutor.working.steps import Reason


@dataclass(frozen=True)
class Weights(Reason):
    """Each weight that was given by a mass, with its name if it has one, and the points at which it acts."""

    weights: tuple[tuple[Weight, str, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Directions(Reason):
    """The step that gives the directions of these forces."""

    forces: tuple[Asked, ...]


@dataclass(frozen=True)
class ForceActs(Reason):
    """The way that a force really acts, from the signs of its components or of its size."""

    force: Asked
    across: int  # 1 to the right, −1 to the left, or 0
    upward: int
    size: Symbol | None = None  # where its line is known beforehand
    is_reversed: bool = False  # that size is negative
    angle: Expr | None = None  # of that line, where the data give one
    from_vertical: bool = False


@dataclass(frozen=True)
class Opposite(Reason):
    """The force is the reverse of one whose direction has just been found."""

    force: Asked
    other: Asked


@dataclass(frozen=True)
class FromPlusX(Reason):
    """The note on an answer that is a direction."""


@dataclass(frozen=True)
class NoDirection(Reason):
    """The force is zero."""

    force: Asked

"""A plate's own weight, as that of each rectangle and triangle of its section."""

from dataclasses import dataclass
from typing import ClassVar

from sympy import Expr

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.problem.fluids import Fluid
from tutor.problem.loads import PointLoad
from tutor.problem.structure import Structure
from tutor.working.steps import Reason


@dataclass(frozen=True, kw_only=True)
class PieceWeight(PointLoad):
    """It acts at the piece's centroid, which is `offset` from the plate's first point."""

    material: Fluid  # its specific weight, and its density if it was given by that
    width: Expr  # at right angles to the page
    corners: tuple[Vec, ...]
    base: Expr
    height: Expr
    is_first: bool
    is_alone: bool

    has_own_sentence: ClassVar[bool] = True


@dataclass(frozen=True)
class WeightOfPiece(Reason):
    """The working for one of them: see templates/fluids.j2."""

    load: PieceWeight
    run: Expr  # from `point` to the centroid, to the right
    point: str
    gap: Expr  # likewise, to the nearer side of the piece


def weight_of_piece(load: PieceWeight, structure: Structure, numerics: Numerics) -> WeightOfPiece:
    """The centroid is placed from the plate's support, about which moments are taken; or else from its first point."""
    held = [support.point for support in structure.supports if support.point in structure.member[load.member].points]
    point = held[0] if held else load.at
    origin, centroid = structure.points[point].x, (structure.points[load.at] + load.offset).x
    near = min((corner.x for corner in load.corners), key=lambda x: abs(numerics.number(x - origin)))
    return WeightOfPiece(load, numerics.exact(centroid - origin), point, numerics.exact(near - origin))

"""What a force with an offset acts on: an arm, or a pulley, a drum or a gear on a shaft."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Piece
from tutor.problem.loads import PointLoad
from tutor.problem.structure import Structure

_WHEELS = ("pulley", "pulleys", "drum", "drums", "wheel", "wheels", "gear", "gears", "sheave", "sheaves", "spool")
_ARMS = ("lever", "crank", "handle", "arm")


def bracket_for(load: PointLoad, structure: Structure, numerics: Numerics) -> list[Piece]:
    """What an offset force acts on: a wheel with its radius marked, or else an arm."""
    centre = structure.points[load.at]
    arm = Piece(load.member, (centre, centre + load.offset))
    shaft = _shaft_of_wheel(load, structure, numerics)
    if shaft is None:
        return [arm]
    in_its_plane = centre + shaft.vector_product(load.offset)
    return [Piece(load.member, (*arm.places, in_its_plane), "disc"), replace(arm, form="spoke")]


def _shaft_of_wheel(load: PointLoad, structure: Structure, numerics: Numerics) -> Vec | None:
    """The line of the bar at a load that acts on the rim of a wheel; None unless the problem's words name a wheel."""
    stretches = [piece for member in structure.members_at.get(load.at, ()) for piece in member.pieces]
    if not stretches or not structure.first_named(_WHEELS):
        return None
    shaft = structure.line(*next(stretch for stretch in stretches if load.at in stretch))
    if not (numerics.is_zero(shaft.dot(load.offset)) and numerics.is_zero(shaft.dot(load.direction))):
        return None
    lines = [structure.line(*stretch) for stretch in stretches]
    return None if _may_be_on_a_crank(load, structure, lines, numerics) else shaft


def _may_be_on_a_crank(load: PointLoad, structure: Structure, lines: Sequence[Vec], numerics: Numerics) -> bool:
    """Whether it is a lone force, and the words name a crank that is not among the `lines` of the shaft."""
    is_belt = [each.at for each in structure.loads if isinstance(each, PointLoad)].count(load.at) > 1
    bends = [lines[0].vector_product(line) for line in lines]
    is_straight = all(numerics.is_zero(part) for bend in bends for part in bend)
    return bool(structure.first_named(_ARMS)) and is_straight and not (is_belt or load.weight)


def each_wheel_once(pieces: Iterable[Piece]) -> tuple[Piece, ...]:
    """The two sides of a belt pull on one wheel."""
    kept: dict[object, Piece] = {}
    for piece in pieces:
        radius = piece.places[1] - piece.places[0] if piece.form == "disc" else None
        kept.setdefault(piece if radius is None else (piece.places[0], radius.dot(radius)), piece)
    return tuple(kept.values())

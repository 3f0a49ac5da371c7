"""The verdict by rank, with the ways in which a structure in space is left free to move."""

from decimal import Decimal

from sympy import Rational

from tutor.equilibrium.lines import Place, dot, scaled, vector_product
from tutor.equilibrium.moves import Option
from tutor.equilibrium.rank import System
from tutor.equilibrium.rows import CONSTANT, Row
from tutor.equilibrium.sums import Sum
from tutor.equilibrium.writing import SumWriter
from tutor.exact.vectors import Vec
from tutor.kinds.structure.space.model import Model, Piece
from tutor.kinds.structure.space.reasons import FreeMotion, SpaceCount, UnnamedLine

_MOST_TOLD = 3


def classify(model: Model) -> SpaceCount:
    equilibrium, unknowns = model.equilibrium, model.sheet.unknowns
    roles = [unknowns[model.symbols[key]].role for key in equilibrium.unknowns]
    motions = _free_motions(model) if equilibrium.mechanisms else []
    is_told = len(motions) == equilibrium.mechanisms or any(motion.is_driven for motion in motions)
    return SpaceCount(
        bodies=sum(1 for part in model.parts if not part.is_particle),
        joints=sum(1 for part in model.parts if part.is_particle),
        unknowns=len(roles),
        reactions=roles.count("reaction"),
        members=roles.count("axial"),
        verdict=equilibrium.verdict,
        redundancy=equilibrium.redundancy,
        redundant=tuple(model.symbols[key] for key in equilibrium.unknowns if key in equilibrium.redundant),
        mechanisms=equilibrium.mechanisms,
        motions=tuple(motions),
        moving=() if is_told else _moving(model),
        carries_loads=equilibrium.consistent,
        screw=None if motions else _line_of_motion(model),
    )


def idle_sums(model: Model, piece: Piece) -> list[Option[Piece]]:
    """The sums on a body that hold no unknown. Those that hold a load come first."""
    options = [*model.options(piece), *model.options_about(piece, model.structure.all_points)]
    return sorted((option for option in options if not option.keys), key=lambda option: CONSTANT not in option.row)


def _free_motions(model: Model) -> list[FreeMotion]:
    """Independent ones of the whole, then of each member. If the loads drive one, it is told alone."""
    writer = SumWriter(model.sheet, model.structure.all_points, model.symbols)
    motions: list[FreeMotion] = []
    members = [part for part in model.parts if part is not model.whole and not part.is_particle]
    of_whole: list[Row] = []
    for piece in (model.whole, *members):
        told = of_whole if piece is model.whole else list(of_whole)
        for option in idle_sums(model, piece):
            if System([*told, _screw(option.sum)]).rank > len(told):
                told.append(_screw(option.sum))
                line = writer.line_of(option.sum) if option.sum.axis else None
                member = "" if piece is model.whole else piece.free.name
                motions.append(FreeMotion(member, "" if line else option.sum.kind, line, CONSTANT in option.row))
    driven = [motion for motion in motions if motion.is_driven]
    return driven[:1] or motions[:_MOST_TOLD] or _unnamed_turn(model)


def _screw(chosen: Sum) -> Row:
    """The motion on which a sum is the work done: its slide and its spin."""
    parts = [*chosen.vector]
    if chosen.axis:
        parts = [*vector_product(chosen.vector, chosen.axis), *chosen.axis]
    return {str(index): part for index, part in enumerate(parts) if part}


def _unnamed_turn(model: Model) -> list[FreeMotion]:
    """The one motion of a lone body, where that is a turn about a line that no two of its points name."""
    line = _line_of_motion(model)
    if line is None or dot(*model.equilibrium.slide_and_spin(model.whole)):
        return []
    return [FreeMotion("", "", line, not model.equilibrium.consistent)]


def _line_of_motion(model: Model) -> UnnamedLine | None:
    """About which a lone body with just one motion turns. It may slide along that line as it does so."""
    equilibrium = model.equilibrium
    if len(model.parts) > 1 or equilibrium.mechanisms != 1 or model.structure.geometry_symbols:
        return None
    slide, spin = equilibrium.slide_and_spin(model.whole)
    if not any(spin):
        return None
    through = scaled(vector_product(spin, slide), 1 / dot(spin, spin))
    along = scaled(spin, 1 / max(spin, key=abs))
    return UnnamedLine(_rounded(through), _rounded(along), model.points.name_at(through))


def _rounded(place: Place) -> Vec:
    return Vec(*(Rational(str(part.quantize(Decimal("1e-9")))) for part in place))


def _moving(model: Model) -> tuple[str, ...]:
    """The members, or in a truss the joints, that take part in a motion which nothing resists."""
    pieces = [part for part in model.parts if not part.is_particle] or model.parts
    return tuple(part.free.name for part in pieces if any(map(any, model.equilibrium.slide_and_spin(part))))

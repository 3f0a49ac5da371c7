"""A structure in space in numbers: its free bodies, and the equations that could be written on each."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sympy import Symbol

from tutor.equilibrium.bodies import Body, actions_on
from tutor.equilibrium.candidates import Points, usual_sums
from tutor.equilibrium.moves import Move, Option, option_on
from tutor.equilibrium.rank import Equilibrium, Rows
from tutor.equilibrium.sums import Sum
from tutor.exact.aims import Between
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.worksheet import Worksheet

# The trouble of an equation, counted in plain terms.
_MOMENTS = 1
_SLANTED_AXIS = 3
_DETERMINANT = 2
_NEEDLESS_DETERMINANT = 10  # where every force lies along an axis, and so needs no vector
_LONGEST = 30
_MOST_PIVOTS = 12


@dataclass(frozen=True, eq=False)
class Piece(Body):
    free: FreeBody

    @cached_property
    def has_slanted_force(self) -> bool:
        return any(force.direction.slanted for force in self.free.forces)


Plan = list[Move[Piece]]


def is_slanted(chosen: Sum) -> bool:
    """Whether it is a sum of moments about a line that is parallel to no axis."""
    return chosen.axis is not None and sum(1 for part in chosen.axis if part) > 1


def trouble(piece: Piece, chosen: Sum) -> int:
    if is_slanted(chosen):  # the components of a load share one determinant
        turning = {(action.key, getattr(action, "at", None)) for action in piece.actions if chosen.share(action)}
        return _SLANTED_AXIS + (_DETERMINANT if piece.has_slanted_force else _NEEDLESS_DETERMINANT) * len(turning)
    terms = sum(map(len, piece.terms(chosen).values()))
    return terms + _MOMENTS if chosen.kind == "moments" else terms


class Model:
    """`parts` are bodies whose equations together give all that statics can."""

    def __init__(self, structure: Structure, sheet: Worksheet, whole: FreeBody, parts: Sequence[FreeBody]) -> None:
        self.structure, self.sheet = structure, sheet
        self.points = Points(structure.all_points, sheet.numerics)
        self.symbols: dict[str, Symbol] = {}  # of the unknowns, by their keys
        self.parts = [self.piece(part) for part in parts]
        self.whole = self.parts[0] if len(parts) == 1 else self.piece(whole)
        self._options: dict[Piece, list[Option[Piece]]] = {}

    def piece(self, free: FreeBody) -> Piece:
        for acting in free.actions:
            self.symbols |= {symbol.name: symbol for symbol in self.sheet.factors_in(acting.size)}
        return Piece(actions_on(free, self.sheet), free.freedoms, free)

    @cached_property
    def equilibrium(self) -> Equilibrium:
        rows: Rows = {(part, freedom): row for part in self.parts for freedom, row in part.rows.items()}
        return Equilibrium(rows, dict.fromkeys(key for part in self.parts for key in part.keys))

    def options(self, piece: Piece) -> list[Option[Piece]]:
        """Forces along the axes, and moments about the lines through the points of its unknown forces."""
        if piece not in self._options:
            self._options[piece] = [
                option
                for option in self.options_about(piece, self._pivots(piece))
                if option.sum.point in ("", *piece.free.points)  # an anchor serves only as a line's second point
            ]
        return self._options[piece]

    def options_about(self, piece: Piece, pivots: Iterable[str]) -> list[Option[Piece]]:
        options = []
        for chosen in usual_sums(piece, (), list(pivots)[:_MOST_PIVOTS], self.points):
            cost = trouble(piece, chosen)
            if not is_slanted(chosen) or cost <= _LONGEST:
                options.append(replace(option_on(piece, chosen), cost=cost))
        return options

    def first_pivot(self, piece: Piece) -> str:
        """The point at which the most unknown forces act; empty for a joint."""
        return next((option.sum.point for option in self.options(piece) if option.sum.point), "")

    def _pivots(self, piece: Piece) -> list[str]:
        """Where the most unknowns act comes first; then the anchors of cables and links, which are on their lines."""
        if piece.is_particle:
            return []
        unknown = [force for force in piece.free.forces if self.sheet.factors_in(force.size)]
        held_at = [force.point for force in unknown]
        pivots = sorted(dict.fromkeys(held_at), key=lambda point: -held_at.count(point))
        for force in unknown:
            aim = force.direction.aim
            if isinstance(aim, Between) and aim.start == force.point:
                pivots.append(aim.end)
        named = [point for point in dict.fromkeys(pivots) if point in self.points.places]
        return named or list(piece.free.points[:1])

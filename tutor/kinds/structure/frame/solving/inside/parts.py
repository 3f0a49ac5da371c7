"""A cut through a frame's member, and the part of the member on one side of it."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.directions import Direction
from tutor.exact.vectors import Vec
from tutor.kinds.structure.frame.sides import way_word
from tutor.problem.arcs import Arc
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Reason

Piece = tuple[str, str]  # neighbouring points of a member, in the order of its walk
Sample = tuple[tuple[Symbol, Expr], ...]  # where a cut at x is drawn


@dataclass(frozen=True)
class Cut:
    member: str
    piece: Piece
    name: str  # that of the piece's end which it is just inside; or a new one, for a cut at x
    at: Vec
    along: Direction  # the way of the walk
    sample: Sample = ()

    @property
    def side(self) -> str:
        """+ just after its point, and - just before it."""
        return {self.piece[0]: "+", self.piece[1]: "-"}.get(self.name, "")

    @property
    def is_anywhere_on_a_curve(self) -> bool:
        """Whether it lies at a general x and y."""
        return len(self.sample) > 1

    @property
    def way(self) -> str:
        """Where it lies from its point: left, right, above or below."""
        return way_word(self.along.arrow if self.side == "+" else -self.along.arrow)


@dataclass(frozen=True, kw_only=True)
class Part(FreeBody):
    """A member on one side of a cut."""

    face: Cut
    sense: int  # +1 for the part before the cut
    walk: tuple[str, ...]  # its points, with the cut
    arcs: tuple[Arc, ...]
    workings: tuple[Reason, ...]  # of its distributed loads

    @property
    def far_end(self) -> str:
        return self.walk[0] if self.sense > 0 else max(self.points, key=self.walk.index)

    @property
    def outer(self) -> list[Force | Couple]:
        return [action for action in self.actions if action.role != "internal"]

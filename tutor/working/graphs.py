"""The diagram of N, V or M as the record keeps it: a value at each end of each piece, and a shape between."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Rational, Symbol

from tutor.exact.numerics import Numerics
from tutor.problem.structure import X

# `cup`: its slope increases all the way; `cap`: it decreases; `wave`: it does each in turn;
# `curve`: it is curved, in a way that depends on the symbols.
Shape = Literal["level", "straight", "cup", "cap", "wave", "curve"]
_TRIED_AT = tuple(Rational(n, 16) for n in range(1, 16, 2))


@dataclass(frozen=True)
class Ordinate:
    """The value just inside one end of a piece."""

    point: str
    x: Expr  # as the piece's function measures it
    symbol: Symbol
    value: Expr


@dataclass(frozen=True)
class GraphPiece:
    start: Ordinate
    end: Ordinate
    function: Expr  # in X
    member: str = ""  # empty on a beam
    is_on_a_curve: bool = False  # X is then no distance along it

    def shape(self, numerics: Numerics) -> Shape:
        if not self.function.has(X):
            return "level"
        bend = self.function.diff(X, 2)
        if bend == 0:
            return "straight"
        places = (self.start.x + (self.end.x - self.start.x) * share for share in _TRIED_AT)
        signs = {numerics.settled_sign(numerics.exact(bend.subs(X, x))) for x in places} - {0}
        if None in signs:
            return "curve"
        if signs == {1}:
            return "cup"
        return "cap" if signs == {-1} else "wave"


@dataclass(frozen=True)
class Graph:
    quantity: str  # N, V or M
    pieces: tuple[GraphPiece, ...]  # from left to right, or in the order that a frame is walked

    @property
    def is_zero(self) -> bool:
        return all(piece.function == 0 for piece in self.pieces)

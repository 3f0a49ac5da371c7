"""Horizontal and vertical distances as short sums, which build on those already worked out."""

from collections.abc import Iterator

import sympy
from sympy import Expr, S

from tutor.kinds.structure.posing.legs import Factor, Leg, Legs, Route, is_rounded
from tutor.kinds.structure.posing.reasons import Gap

_MOST_REUSED = 12  # of the latest distances on an axis

Piece = tuple[Expr, Factor]


class Gaps:
    def __init__(self, legs: Legs) -> None:
        self._legs, self._numerics, self._places = legs, legs.numerics, legs.places
        self._found: tuple[dict[frozenset[float], tuple[str, str]], ...] = {}, {}  # for each axis, by their levels

    def has(self, start: str, end: str, axis: int) -> bool:
        """Whether the distance has been worked out, between these points or others in line with them."""
        return self._levels(start, end, axis) in self._found[axis]

    def route(self, start: str, end: str, axis: int) -> Route:
        """The way with the fewest pieces. A leg that names no point of its own is a distance already found."""
        direct = self._legs.between(start, end, axis)
        if len(self._pieces(direct, axis)) < 2:
            return direct
        return min((direct, *self._shortcuts(start, end, axis)), key=lambda route: self._trouble(route, axis))

    def worked(self, start: str, end: str, axis: int) -> Gap | None:
        """The distance as a sum, which later ones may use. None if it can be read off, or has just been found."""
        size, route = self._size(start, end, axis), self.route(start, end, axis)
        sense = self._numerics.likely_sign(size)
        pieces = [(sense * length, factor) for length, factor in self._pieces(route, axis)]
        holds_a_result = any(self._is_result(leg, axis) for leg in route)
        needs_working = any(factor for _, factor in pieces) or (len(pieces) > 1 and holds_a_result)
        if not needs_working or (size.free_symbols and size.has(sympy.Function)):  # in symbols, it shows its angles
            return None
        if pieces[1:]:
            pieces = [self._as_found(piece, axis) for piece in pieces]
        self._found[axis][self._levels(start, end, axis)] = start, end
        pieces.sort(key=lambda piece: (self._numerics.likely_sign(piece[0]) < 0, piece[1] is not None))
        return Gap(axis, sense, tuple(pieces), sense * size)

    def _size(self, start: str, end: str, axis: int) -> Expr:
        return self._numerics.exact((self._places[end] - self._places[start])[axis])

    def _levels(self, start: str, end: str, axis: int) -> frozenset[float]:
        return frozenset(round(float(self._numerics.generic(self._places[each][axis])), 9) for each in (start, end))

    def _shortcuts(self, start: str, end: str, axis: int) -> Iterator[Route]:
        """The ways that pass along one distance already found."""
        for ends in list(self._found[axis].values())[-_MOST_REUSED:]:
            for near, far in (ends, ends[::-1]):
                found = {Leg(f"{near} to {far}", ""): self._size(near, far, axis)}
                parts = self._legs.between(start, near, axis), found, self._legs.between(far, end, axis)
                yield self._legs.total(*((1, part) for part in parts))

    def _trouble(self, route: Route, axis: int) -> tuple[int, int]:
        pieces = self._pieces(route, axis)
        return len(pieces), len([factor for _, factor in pieces if factor])

    def _pieces(self, route: Route, axis: int) -> list[Piece]:
        """Lengths along parallel lines are added, unless one was worked out: it would then be lost from sight."""
        lengths: dict[tuple[Factor, Leg | bool], Expr] = {}
        for leg, length in route.items():
            is_result = self._is_result(leg, axis) or (leg.point and is_rounded(length))
            key = leg.factor, leg if is_result else bool(leg.factor) and self._rises(leg)
            lengths[key] = self._numerics.exact(lengths.get(key, S.Zero) + length)
        return [(length, factor) for (factor, _), length in lengths.items() if length != 0]

    def _rises(self, leg: Leg) -> bool:
        line = self._numerics.place(self._places[leg.point] - self._places[leg.start])
        return line.real * line.imag > 0

    def _is_result(self, leg: Leg, axis: int) -> bool:
        return bool(leg.start and not leg.point) or self._legs.is_result(leg, axis)

    def _as_found(self, piece: Piece, axis: int) -> Piece:
        """A piece as one number, if that has been worked out."""
        length, factor = piece
        value = length * factor.value if factor else length
        for ends in self._found[axis].values():
            if factor and self._numerics.is_zero(value**2 - self._size(*ends, axis) ** 2):
                return value, None
        return piece

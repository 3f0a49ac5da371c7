"""Where a draft's points are, by the loader's own readers. The rest of the problem may still be missing."""

import cmath
import re
from contextlib import suppress
from typing import Any

from sympy import S

from tutor.editor.draft import Draft, value_of
from tutor.errors import InputError
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fields
from tutor.loading.scalars import Scalars
from tutor.loading.space import space_of
from tutor.loading.structure.curves import CurveReader
from tutor.loading.structure.layout import Layout
from tutor.loading.structure.point_names import SEPARATOR, listed_points
from tutor.loading.structure.points import Heights
from tutor.loading.symbols import read_symbols, read_units
from tutor.loading.values import Values
from tutor.reading.nodes import Entries, Items, Node, Text

LINK_KEYS = ("cables", "bars", "springs", "contacts")
_UNMEASURED_LENGTH = 3  # at which a link is drawn that has only a direction
_ON_THE_LINE = 1e-9
_NO_LINE = 0  # None would mean the command line


def node_of(value: Any) -> Node:
    if isinstance(value, dict):
        return Entries({Text(key, _NO_LINE): node_of(item) for key, item in value.items()}, _NO_LINE)
    if isinstance(value, list):
        return Items(tuple(map(node_of, value)), _NO_LINE)
    return Text(value, _NO_LINE)


def is_drawn(draft: Draft) -> bool:
    """Whether it is posed by pointing: it is in the plane, and its points are joined or lie along one line."""
    if not ("members" in draft.keys or draft.has_links or draft.is_one_line):
        return False
    try:
        return "up" not in draft.keys or space_of(_document(draft)) is None
    except InputError:
        return False


def _document(draft: Draft) -> Fields:
    return fields(node_of(draft.data), draft.keys, "file", others=True)


class Geometry:
    """Raises InputError if the points cannot be placed. Symbols are taken at their sample values."""

    def __init__(self, draft: Draft, step: str = "1") -> None:
        document = _document(draft)
        symbols, unknowns = read_symbols(document)
        context = Context(document, Values(Scalars(symbols, read_units(document.get("units"))), symbols, unknowns))
        self._layout = Layout(context)
        if "points" in document and draft.is_one_line:
            self._layout.read_points(Heights(lambda *_: S.Zero, is_one_line=True))
        elif "points" in document:
            self._layout.read_points(CurveReader(context).heights)
        exact_step = context.quantity(node_of(step), LENGTH)
        numerics = self._layout.numerics
        self.step = numerics.number(exact_step)
        self.places = {name: numerics.place(at) for name, at in self._layout.points.items()}
        if not self.places and draft.has_links:
            self._lay_out_links(draft)

    def points_in(self, name: Any) -> tuple[str, ...]:
        """The points that a member's name lists; none if it cannot be read."""
        try:
            return listed_points(node_of(name), self.places)
        except InputError:
            return ()

    def angle(self, direction: Any, at: str) -> float | None:
        """Of a direction at a point, in radians from +x; None if it cannot be read."""
        with suppress(InputError):
            vector = self._layout.direction(node_of(direction), self._layout.points.get(at, ORIGIN))
            return cmath.phase(self._layout.context.numerics(self._layout.ordered).place(vector))
        return None

    def between(self, start: str, end: str) -> list[str]:
        """The points that lie on the line between these two, in order from the first."""
        run = self.places[end] - self.places[start]
        shares = {}
        for name, place in self.places.items():
            share = (place - self.places[start]) / run if run else 0j
            if abs(share.imag) < _ON_THE_LINE and _ON_THE_LINE < share.real < 1 - _ON_THE_LINE:
                shares[name] = share.real
        return sorted(shares, key=shares.__getitem__)

    def _lay_out_links(self, draft: Draft) -> None:
        """Place the points of a file that gives only the direction of each link."""
        for key in LINK_KEYS:
            for name, link in draft.named(key).items():
                ends = SEPARATOR.split(name) if SEPARATOR.search(name) else re.findall(r"[A-Za-z][0-9]*|[0-9]", name)
                angle = self.angle(value_of(link, "direction") or link, "")
                if len(ends) == 2 and angle is not None:
                    self._place_link(ends[0], ends[1], cmath.rect(_UNMEASURED_LENGTH, angle))
        for name in draft.named("supports") | draft.named("pulleys") | draft.named("discs"):
            self.places.setdefault(name, self._clear_place())

    def _place_link(self, start: str, end: str, run: complex) -> None:
        if start not in self.places:
            self.places[start] = self.places[end] - run if end in self.places else self._clear_place()
        self.places.setdefault(end, self.places[start] + run)

    def _clear_place(self) -> complex:
        if not self.places:
            return 0j
        return complex(max(place.real for place in self.places.values()) + _UNMEASURED_LENGTH)

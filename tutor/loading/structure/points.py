"""The key `points`: by coordinates, or resting on other points in any order of listing."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from sympy import Expr

from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.loading.context import Context
from tutor.loading.fields import as_list, fault
from tutor.loading.structure.point_forms import Site, form_of
from tutor.reading.nodes import Entries, Node, Text


def _on_nothing(point: str) -> Iterable[str]:
    return ()


@dataclass(frozen=True)
class Heights:
    """What gives the y of a point that is given by its x alone."""

    # From the point's name with its line, its x, and the points placed so far.
    height: Callable[[Text, Expr, Mapping[str, Vec]], Expr]
    rests_on: Callable[[str], Iterable[str]] = _on_nothing  # the points that must be placed before this one
    is_one_line: bool = False  # all lie along x, so a length or an offset needs no direction


@dataclass
class PointReader:
    context: Context
    nodes: Mapping[str, Node]
    heights: Heights | None = None
    rested_on: set[str] = field(default_factory=set)
    ordered: list[Expr] = field(default_factory=list)  # what must be positive for the points to exist

    def positions(self) -> dict[str, Vec]:
        """Where each point is. How it was posed goes to the context's `placements`."""
        placed: dict[str, Vec] = {}
        for name in self.nodes:
            waiting = {} if name in placed else {name: None}  # each rests on the next
            while waiting:
                point = next(reversed(waiting))
                needs = self._needs(point)
                missing = next((other for other in needs if other not in placed), None)
                if missing is None:
                    self.rested_on.update(needs)
                    placed[point] = self._position(point, placed)
                    del waiting[point]
                elif missing in waiting:
                    chain = list(waiting)
                    self._refuse_circle(chain[chain.index(missing) :])
                else:
                    waiting[missing] = None
        return placed

    def _needs(self, point: str) -> Sequence[str]:
        node = as_list(self.nodes[point])
        if isinstance(node, Entries):
            return form_of(point, node).needs(self.context, self.nodes)
        if isinstance(node, Text) and self.heights:
            return [other for other in self.heights.rests_on(point) if other != point]
        return []

    def _position(self, point: str, placed: Mapping[str, Vec]) -> Vec:
        node = as_list(self.nodes[point])
        if isinstance(node, Entries):
            is_one_line = self.heights is not None and self.heights.is_one_line
            return form_of(point, node).place(Site(self.context, placed, self.ordered, is_one_line))
        if isinstance(node, Text) and self.heights:
            x = self.context.quantity(node, LENGTH)
            return Vec(x, self.heights.height(Text(point, node.line), x, placed))
        return self.context.vector(node)

    def _refuse_circle(self, circle: Sequence[str]) -> None:
        first = circle[0]
        if len(circle) == 1:
            raise fault(self.nodes[first], f"Point {first} rests on itself.", "Measure it from another point.")
        shown = [*circle[1:6], "..."] if len(circle) > 6 else circle[1:]
        cause = f"The points go round in a circle: {first} rests on {', which rests on '.join([*shown, first])}."
        raise fault(self.nodes[first], cause, f"Give one of them by its coordinates, as in '{first}: [0, 0]'.")

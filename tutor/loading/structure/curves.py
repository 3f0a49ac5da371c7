"""The key `curves`: stretches of members that are bent into circles or parabolas."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sympy import Expr

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.loading.context import Context
from tutor.loading.fields import as_list, entries, fault, items, keyword, quoted
from tutor.loading.structure.point_names import joined, listed_points
from tutor.loading.structure.points import Heights
from tutor.problem.arcs import Arc, CircularArc, ParabolicArc, arc_between
from tutor.problem.parts import Member
from tutor.reading.nodes import Node, Text

MOST_CURVES = 20
_ROUNDING = 0.005  # of the chord: a point that is typed this near to its curve is put on it


@dataclass(frozen=True)
class _Bend:
    """A curve as the file names it, on one member."""

    points: tuple[str, ...]
    shape: str
    through: tuple[str, ...]  # the points that fix it, in the same order
    node: Text


class CurveReader:
    """Pass its `heights` to the reader of the points; then ask for its `arcs`."""

    def __init__(self, context: Context) -> None:
        self._context, document = context, context.document
        curves = entries(document.get("curves"), "{ADC: parabola}")
        if curves and context.in_space:
            raise fault(document["curves"], "Only a member in the plane can be curved.", "Remove 'curves'.")
        if len(curves) > MOST_CURVES:
            raise fault(document["curves"], f"There are more than {MOST_CURVES} curves.", "Use fewer.")
        points = entries(document.get("points"), "A: [0, 0]") if curves else {}
        self._names = {key.text: ORIGIN for key in points}
        self._by_x_alone = {key.text for key, node in points.items() if isinstance(as_list(node), Text)}
        bends = [bend for key, node in curves.items() for bend in self._bends_named(key, node)]
        self._bends = [self._fixed(bend, bends) for bend in bends]

    @property
    def heights(self) -> Heights | None:
        return Heights(self._height, lambda point: self._bend_at(point).through) if self._bends else None

    def _bends_named(self, key: Text, node: Node) -> Iterator[_Bend]:
        """One for a member, or for a stretch of one; or one for each member of an arch that is named whole, as ACB."""
        shape = keyword(node, ("circle", "parabola"), "a curve")
        named = listed_points(key, self._names)
        if run := self._run(named):
            yield _Bend(run, shape, self._first_second_last(named if len(named) > 2 else run), key)
            return
        runs = [self._run(pair) for pair in pairwise(named)]
        if len(named) < 3 or not all(runs):
            raise fault(key, f"No member joins the points of {quoted(key.text)}.", "Name a member, as it is listed.")
        whole = tuple(dict.fromkeys(point for run in runs for point in run))
        by_member = {self._run(whole[:count]) for count in range(2, len(whole))}
        first = max(by_member, key=len)
        for run in (first, whole[len(first) - 1 :]):
            if not self._run(run):
                raise fault(key, f"{quoted(key.text)} runs over more than two members.", "Give each its own curve.")
            yield _Bend(run, shape, self._first_second_last(named), key)

    def _run(self, named: Sequence[str]) -> tuple[str, ...]:
        """All the points of a member from the first of these to the last; none if no member holds them all."""
        for node in items(self._context.document.get("members")):
            branches = (
                [Text(part.strip(), node.line) for part in node.text.split("+")] if isinstance(node, Text) else [node]
            )
            for branch in branches:
                points = listed_points(branch, self._names)
                if set(named) <= set(points):
                    first, last = points.index(named[0]), points.index(named[-1])
                    return points[first : last + 1] if first < last else points[last : first + 1][::-1]
        return ()

    def _first_second_last(self, points: Sequence[str]) -> tuple[str, ...]:
        known = [point for point in points if point not in self._by_x_alone]
        return (*known[:2], known[-1]) if len(known) > 2 else tuple(known)

    def _fixed(self, bend: _Bend, bends: Sequence[_Bend]) -> _Bend:
        """With three points to fix it. Half of an arch that has only its ends takes the far end of the other half."""
        first, last = bend.points[0], bend.points[-1]
        if self._by_x_alone.isdisjoint((first, last)):
            if len(bend.through) == 3:
                return bend
            for other in bends:
                ends = {other.points[0], other.points[-1]}
                if other.shape == bend.shape and len(ends - {first, last}) == 1:
                    (far,) = ends - {first, last}
                    return replace(bend, through=(first, last, far) if last in ends else (far, first, last))
        fix = "Give both coordinates of its ends, and of one point between them."
        raise fault(bend.node, f"The {bend.shape} {joined(bend.points)} needs three known points.", fix)

    def _bend_at(self, point: str) -> _Bend:
        for bend in self._bends:
            if point in bend.points:
                return bend
        cause = f"Point {point} is given by its x alone, but it is not listed on a curved member."
        fix = "List it among that member's points, in order, or give both its coordinates."
        raise fault(self._context.document["curves"], cause, fix)

    def _height(self, point: Text, x: Expr, placed: Mapping[str, Vec]) -> Expr:
        bend, numerics = self._bend_at(point.text), self._context.numerics()
        arc = _arc(bend, placed, numerics)
        start, end = (placed[name] for name in (bend.through[0], bend.through[-1]))
        places = arc.within(start, end, arc.at_x(x, numerics), numerics)
        if len(places) != 1:
            how_many = "two points" if places else "no point between its ends"
            cause = f"The {bend.shape} {joined(bend.points)} has {how_many} with the x of {point.text}."
            raise fault(point, cause, "Check it, or give both coordinates.")
        return numerics.exact(places[0].y)

    def arcs(self, points: dict[str, Vec], members: Iterable[Member], numerics: Numerics) -> list[Arc]:
        """Those of `points` that were typed in rounded numbers are moved on to their curves."""
        arcs: list[Arc] = []
        for bend in self._bends:
            if any(arc_between(arcs, *pair) for pair in pairwise(bend.points)):
                raise fault(bend.node, f"{joined(bend.points)} is given two curves.", "Keep one.")
            member = next(member for member in members if set(bend.points) <= set(member.points))
            arc = replace(_arc(bend, points, numerics), member=member.name)
            for point in bend.points:
                if point not in bend.through:
                    points[point] = _on_curve(arc, Text(point, bend.node.line), points, numerics)
            start, *others = (points[point] for point in bend.points)
            steps = [0.0, *(arc.progress(start, place, numerics) for place in others)]
            if any(after <= before for before, after in pairwise(steps)):
                cause = f"The points of {joined(bend.points)} do not lie in that order along the {bend.shape}."
                raise fault(bend.node, cause, "List them in order.")
            arcs.append(arc)
        return arcs


def _arc(bend: _Bend, points: Mapping[str, Vec], numerics: Numerics) -> Arc:
    first, second, last = (points[name] for name in bend.through)
    near, far = second - first, last - first
    twice_area = numerics.exact(near.cross(far))
    if twice_area == 0:
        cause = f"{', '.join(bend.through[:2])} and {bend.through[2]} lie in one line, so they give no {bend.shape}."
        raise fault(bend.node, cause, "Check their positions.")
    if bend.shape == "circle":
        to_centre = ((far * near.dot(near) - near * far.dot(far)).turned() * (-1 / (2 * twice_area))).each(
            numerics.exact
        )
        centre, radius = (first + to_centre).each(numerics.exact), numerics.norm(to_centre)
        sense = numerics.likely_sign(twice_area)
        return CircularArc(
            member="", points=bend.points, through=bend.through, sense=sense, centre=centre, radius=radius
        )
    sense = numerics.likely_sign(numerics.exact(near.x))
    if not sense or numerics.likely_sign(numerics.exact(far.x - near.x)) != sense:
        cause = f"No parabola with a vertical axis passes through {joined(bend.through)} in that order."
        raise fault(bend.node, cause, "List its points from left to right, or from right to left.")
    factor = numerics.exact(twice_area / (near.x * far.x * (far.x - near.x)))
    run = (far.x - far.y / (factor * far.x)) / 2
    vertex = (first + Vec(run, -factor * run**2)).each(numerics.exact)
    return ParabolicArc(member="", points=bend.points, through=bend.through, sense=sense, vertex=vertex, factor=factor)


def _on_curve(arc: Arc, point: Text, points: Mapping[str, Vec], numerics: Numerics) -> Vec:
    """Where a point lies on its curve, of which it may be typed a little wide."""
    typed = points[point.text]
    chord = abs(numerics.place(points[arc.points[-1]] - points[arc.points[0]]))
    places = [*arc.at_x(typed.x, numerics), *arc.at_y(typed.y, numerics)]
    if any(all(map(numerics.is_zero, place - typed)) for place in places):
        return typed
    for place in places:
        if typed.x.is_number and typed.y.is_number and abs(numerics.place(place - typed)) < _ROUNDING * chord:
            return place.each(numerics.exact)
    cause = f"Point {point.text} does not lie on the {arc.shape} through {joined(arc.through)}."
    raise fault(point, cause, f"Give its x alone, as in '{point.text}: 4', and its height is found.")

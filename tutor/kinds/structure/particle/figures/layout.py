"""Places for the points of a file that gives directions alone. One unit is a usual cable."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from sympy import Rational

from tutor.equilibrium.rows import CONSTANT, Elimination, Row, planning
from tutor.exact.directions import direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.structure.joint import opened
from tutor.kinds.structure.particle.problem import Link, Particles

_LARGEST_DISC, _HALF_BLOCK = 0.36, 0.23
_LENGTHS = {"cable": 1.0, "bar": 1.0, "spring": 1.3}
_STEEP, _HEADROOM, _LONGEST = 0.4, 0.72, 1.85  # of a cable that reaches the ceiling: its sine, least rise and length
_STUB = 0.45  # a line that shows no more than this is too short to read
_SLIGHT = 0.23  # the sine of an angle that has no room for its value
_STIFF = 1e6  # how much more a link's direction counts than its length, where they close a loop


def radii(problem: Particles, numerics: Numerics) -> dict[str, float]:
    """Of each disc. Those that the file gives keep their proportions."""
    given = {point: numerics.number(radius) for point, radius in problem.discs.items()}
    discs = [point for point in problem.particles if problem.form_of(point) == "disc"]
    largest = max(given.values(), default=1.0)
    return {point: _LARGEST_DISC * max(0.6, given.get(point, largest) / largest) for point in discs}


def laid_out(problem: Particles, numerics: Numerics) -> dict[str, Vec]:
    """Each link keeps its direction. In the plane, steep cables that rise to fixed points reach one ceiling."""
    sizes = radii(problem, numerics)
    headings = {link: Vec(*direction_of(link.along, numerics).cosines) for link in problem.links}
    if not (problem.in_space or problem.supports or problem.ropes or sizes):
        headings = _opened(headings)
    sizes |= {point: _HALF_BLOCK for point in problem.particles if problem.form_of(point) == "block"}
    lengths = {link: _usual_length(link, sizes) for link in problem.links}
    places = _fitted(problem, headings, lengths)
    if not problem.in_space:
        _reach_the_ceiling(problem, places, headings, sizes)
        _reach_the_walls(problem, places, headings)
        _reach_the_surfaces(problem, places, headings, sizes, numerics)
    return {point: place.each(lambda part: Rational(round(part * 10**6), 10**6)) for point, place in places.items()}


def _opened(headings: dict[Link, Vec]) -> dict[Link, Vec]:
    """A slight slope is drawn steeper, as a book draws it, to make room for its angle. Not so round a closed loop."""
    slants = [min(abs(way.x), abs(way.y)) for way in headings.values()]
    is_a_tree = len(headings) < len({end for link in headings for end in link.ends})
    if not is_a_tree or not any(0 < slant < _SLIGHT for slant in slants):
        return headings
    arrows = {link: opened(complex(way.x, way.y)) for link, way in headings.items()}
    return {link: Vec(arrow.real, arrow.imag, 0.0) for link, arrow in arrows.items()}


def _usual_length(link: Link, sizes: dict[str, float]) -> float:
    return _LENGTHS.get(link.type, 0.0) + sum(sizes.get(end, 0.0) for end in link.ends)


def _fitted(problem: Particles, headings: dict[Link, Vec], lengths: dict[Link, float]) -> dict[str, Vec]:
    """By least squares, since round a closed loop the links cannot all have their usual lengths."""
    rows: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for index, point in enumerate(problem.points):  # a slight pull, which also parts what no link joins
        for axis in range(3):
            rows[f"{point} {axis}"] |= {f"{point} {axis}": 1e-9, CONSTANT: -2e-9 * index if axis == 0 else 0}
    for link, heading in headings.items():
        firmness = _STIFF if link.type == "contact" else 1.0  # discs must touch, so it is a cable that gives
        for end, other, sense in ((*link.ends, -1), (*link.ends[::-1], 1)):
            for axis in range(3):
                row = rows[f"{end} {axis}"]
                row[CONSTANT] -= sense * firmness * lengths[link] * heading[axis]
                for second in range(3):
                    weight = (_STIFF if axis == second else 0) - (_STIFF - firmness) * heading[axis] * heading[second]
                    row[f"{end} {second}"] += weight
                    row[f"{other} {second}"] -= weight
    with planning():
        exact: list[Row] = [{key: Decimal(value) for key, value in row.items()} for row in rows.values()]
        found = Elimination(exact, rows).solution()
    return {point: Vec(*(float(found[f"{point} {axis}"]) for axis in range(3))) for point in problem.points}


def _reach_the_ceiling(
    problem: Particles, places: dict[str, Vec], headings: dict[Link, Vec], sizes: dict[str, float]
) -> None:
    rising = {}
    for link, start, end, way in _to_anchors(problem, headings):
        if way.y > _STEEP:
            rising[end] = start, way, _usual_length(link, sizes)
    lowest = [places[start].y + max(_HEADROOM, 0.85 * length * way.y) for start, way, length in rising.values()]
    ceiling = max([*lowest, *(places[point].y + 0.3 for point in problem.particles)])
    for end, (start, way, _) in rising.items():
        length = (ceiling - places[start].y) / way.y
        if length <= _LONGEST:
            places[end] = places[start] + way * length


def _reach_the_walls(problem: Particles, places: dict[str, Vec], headings: dict[Link, Vec]) -> None:
    """The flat lines on each side end on one wall. So does a steeper one from the same particle, if it can."""
    for side in (1, -1):
        lines = [line for line in _to_anchors(problem, headings) if side * line[3].x > _STEEP]
        flat = {start for _, start, _, way in lines if way.y <= _STEEP}
        wall = max((side * places[end].x for _, start, end, _ in lines if start in flat), default=0)
        for _, start, end, way in lines:
            length = (side * wall - places[start].x) / way.x
            if start in flat and length <= _LONGEST:
                places[end] = places[start] + way * length


def _reach_the_surfaces(
    problem: Particles, places: dict[str, Vec], headings: dict[Link, Vec], sizes: dict[str, float], numerics: Numerics
) -> None:
    """A line that runs from a body toward the wall on which that leans is tied to the same wall."""
    for _, start, end, way in _to_anchors(problem, headings):
        for point, normal in problem.normals:
            push = direction_of(normal, numerics)
            closing = -way.dot(Vec(*push.cosines))
            if point != start or start not in sizes or not sizes[start] / _LONGEST < closing < 0.8:
                continue
            length = sizes[start] / closing
            if not push.slanted or length - sizes[start] > _STUB:  # else the slope ends, and the line runs on
                places[end] = places[start] + way * length


def _to_anchors(problem: Particles, headings: dict[Link, Vec]) -> Iterator[tuple[Link, str, str, Vec]]:
    """Each link that has a fixed point to itself: the link, its particle, that point, and the way there."""
    for link, heading in headings.items():
        for start, end, way in ((*link.ends, heading), (*link.ends[::-1], -heading)):
            if end not in problem.particles and len(problem.links_at(end)) == 1:
                yield link, start, end, way

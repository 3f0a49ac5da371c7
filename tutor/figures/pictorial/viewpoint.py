"""Where to stand, so that nothing hides anything else and no force is seen end-on."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import combinations, pairwise
from typing import NamedTuple

from tutor.exact.aims import AxisAngles, Azimuth, Sides, aim_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Model
from tutor.figures.toolkit.geometry import Box, cross, dot, unit
from tutor.figures.toolkit.space import (
    ORIGIN,
    UNIT_VECTORS,
    USUAL_VIEW,
    Projection,
    in_floats,
    length_of,
    normalised,
    square_to,
    upright_axis,
)
from tutor.problem.base import Problem

Line = tuple[Vec, Vec]

_AZIMUTHS = (38, 30, 46, 23, 54, 62, 17, 69, 11, 77)
_ELEVATIONS = (24, 19, 31, 15, 38, 45)
_OTHER_SIDES = (-25, -40, -60, 120, 145)  # azimuths at which x no longer comes to the left of y
_MOST_COMPARED = 40  # places; a larger figure is judged by its first ones
_NEAR = 0.09  # of the figure's size: two things closer than this on the page are hard to tell apart
_FORESHORTENED = 0.65
_ALMOST_PARALLEL = 0.3  # the sine of the angle between two lines on the page
_SHARP = 0.68  # the same, for a bend that looks folded
_GOOD_ENOUGH = 0.3
_CROSSINGS = (0.5, 1.2, 4.0)  # the cost of one, by how many of its two lines are bent bars or arrows


class _Sight(NamedTuple):
    """What is to be seen, in floats."""

    places: tuple[Vec, ...]
    lines: tuple[Line, ...]
    arrows: tuple[Line, ...]  # each with its place and its direction
    normals: tuple[Vec, ...]  # of the planes that should not be seen edge-on
    crates: tuple[Vec, ...]  # their corners
    held: tuple[Vec, ...]  # the places of supports, round which a free body has its arrows
    bars: tuple[Line, ...]  # the lines that are stretches of bent bars
    long_arrows: tuple[Line, ...]  # from end to end
    up: int


def projection_for(model: Model, problem: Problem, numerics: Numerics) -> Projection:
    """The file's own `view`, or else the clearest; of those that are as clear, the nearest to a textbook's."""
    up = upright_axis(problem.up)
    if problem.view:
        return Projection.seen_from(*problem.view, up)
    return _clearest(_sight_of(model, up, numerics))


def _sight_of(model: Model, up: int, numerics: Numerics) -> _Sight:
    most = 2 * _MOST_COMPARED
    places = [in_floats(place, numerics) for place in model.places[:_MOST_COMPARED]]
    lines = [(in_floats(start, numerics), in_floats(end, numerics)) for start, end in model.stretches[:most]]
    arrows, normals = _arrows_of(model, up, numerics)
    for piece in model.pieces:
        if piece.form == "plate":
            first, second, third = (in_floats(place, numerics) for place in piece.places[:3])
            normals.append(normalised((second - first).vector_product(third - first)))
    crates = []
    size = max((length_of(place - places[0]) for place in places), default=0.0)
    for push in model.pushes:
        if push.form == "crate" and size:
            crates += _corners_of_crate(in_floats(push.at, numerics), size, up)
    held = tuple(in_floats(model.points[support.point], numerics) for support in model.supports[:_MOST_COMPARED])
    arrows = list(dict.fromkeys(arrows))[:most]
    bars = _bent_bars(model, numerics)
    long_arrows = list(_long_arrows(model, size, numerics)) if size else []
    return _Sight(
        tuple(places),
        tuple(lines),
        tuple(arrows),
        tuple(normals),
        tuple(crates),
        held,
        tuple(bars[:most]),
        tuple(long_arrows),
        up,
    )


def _bent_bars(model: Model, numerics: Numerics) -> list[Line]:
    bent = [piece for piece in model.pieces[:_MOST_COMPARED] if piece.form == "bar" and len(piece.places) > 2]
    return [(in_floats(start, numerics), in_floats(end, numerics)) for each in bent for start, end in each.stretches]


def _long_arrows(model: Model, size: float, numerics: Numerics) -> Iterator[Line]:
    """About where the arrows that have no choice of side will be drawn, in a figure of this size."""
    has_plate = any(piece.form == "plate" for piece in model.pieces)
    for push in model.pushes[:_MOST_COMPARED]:
        at, way = in_floats(push.at, numerics), normalised(in_floats(push.direction, numerics))
        if max(map(abs, way)) < 1 - 1e-9:
            if isinstance(aim_of(push.direction), AxisAngles | Azimuth | Sides):
                yield at, at + way * (0.35 * size)
            if isinstance(aim_of(push.direction), AxisAngles):  # its angles are marked from these
                yield from ((at, at + axis * (0.25 * size)) for axis in UNIT_VECTORS)
        elif has_plate and push.form == "force":
            yield at, at - way * (0.18 * size)


def _arrows_of(model: Model, up: int, numerics: Numerics) -> tuple[list[Line], list[Vec]]:
    """Whatever has only a direction; and the normals of the triangles that stand under those with an azimuth."""
    aimed = [(push.at, push.direction) for push in model.pushes]
    aimed += [(tie.at, tie.direction) for tie in model.ties if tie.end is None]
    arrows, normals = [], []
    for place, direction in aimed:
        at, way = in_floats(place, numerics), normalised(in_floats(direction, numerics))
        arrows.append((at, way))
        level = way - UNIT_VECTORS[up] * way[up]
        if isinstance(aim_of(direction), Azimuth) and 1e-9 < length_of(level) < 1 - 1e-9:
            arrows.append((at, normalised(level)))
            normals.append(normalised(level.vector_product(way)))
    return arrows, normals


def _corners_of_crate(hook: Vec, size: float, up: int) -> list[Vec]:
    """About where a crate will be drawn in a figure of this size."""
    middle = hook - UNIT_VECTORS[up] * (0.25 * size)
    first, second = (axis * (0.07 * size) for axis in square_to(UNIT_VECTORS[up]))
    return [middle + first + second, middle + first - second, middle - first + second, middle - first - second]


@lru_cache(maxsize=32)  # every figure of a solution asks for the same one
def _clearest(sight: _Sight) -> Projection:
    subject, up = _Subject(sight), sight.up
    best, least = Projection.seen_from(*USUAL_VIEW, up), float("inf")
    for strangeness, azimuth, elevation in sorted(_views()):
        if strangeness + _GOOD_ENOUGH >= least:
            break
        projection = Projection.seen_from(azimuth, elevation, up)
        cost = strangeness + subject.confusion(projection)
        if cost < least - 1e-9:
            best, least = projection, cost
    return best


def _views() -> Iterator[tuple[float, float, float]]:
    """Each azimuth and elevation, after the cost of its being unlike the usual view."""
    for azimuth in (*_AZIMUTHS, *_OTHER_SIDES):
        turned = 3.5 if azimuth in _OTHER_SIDES else ((azimuth - USUAL_VIEW[0]) / 21) ** 2
        for elevation in _ELEVATIONS:
            tilt = elevation - USUAL_VIEW[1]  # from low down, all that lies on the floor runs together
            yield turned + (tilt / (14 if tilt > 0 else 8)) ** 2, azimuth, elevation


class _Subject:
    """A sight, with all that does not depend on the viewpoint worked out once."""

    def __init__(self, sight: _Sight) -> None:
        places, lines, arrows, normals, crates, held, bars, long_arrows, up = sight
        self.places = list(dict.fromkeys([*places, ORIGIN, *crates]))
        self.normals = normals
        self.between_supports = [first - second for first, second in combinations(dict.fromkeys(held), 2)]
        self.between_places = [first - second for first, second in combinations(dict.fromkeys(places), 2)]
        reach = max(map(length_of, self.places)) or 1.0
        axes = [(ORIGIN, axis * reach) for axis in UNIT_VECTORS]
        # A point in the air is tied to the floor by an upright guide line.
        drops = [(place, place - UNIT_VECTORS[up] * place[up]) for place in places if all(place)]
        self.places += [foot for _, foot in drops if foot not in self.places]
        self.lines = [*lines, *long_arrows, *axes, *drops]
        self.skew = list(_skew_pairs([*lines, *long_arrows][:_MOST_COMPARED], {*bars, *long_arrows}))
        # Which places are off which lines in space, and how far. On the page they should stay off.
        self.apart = []
        for row, (start, end) in enumerate(self.lines):
            for column, place in enumerate(self.places):
                distance = _distance_in_space(place, start, end)
                if distance > 1e-6 * reach:
                    self.apart.append((row, column, distance, _weight(row < len(lines), place in crates)))
        self.headings = [way for _, way in arrows] + [normalised(end - start) for start, end in lines]
        # Where all meets at one place, the angles between the lines are all that there is to see.
        self.least_fork = _ALMOST_PARALLEL * (1.7 if len(places) == 1 else 1)
        self.forks = list(_forks(lines, arrows))
        self.elbows = list(_elbows(bars))

    def confusion(self, view: Projection) -> float:
        """How hard the figure is to read from here; 0 if nothing is in the way."""
        spots = [view(place) for place in self.places]
        lines = [(view(start), view(end)) for start, end in self.lines]
        box = Box.around(spots)
        near = _NEAR * max(box.width, box.height)
        cost = 0.0
        for row, column, distance, weight in self.apart:
            wanted = min(near, 0.6 * distance)
            cost += 2 * weight * _short_of(_distance_on_page(spots[column], *lines[row]), wanted)
        for run in self.between_supports:
            cost += 10 * _short_of(abs(view(run)), min(4 * near, _FORESHORTENED * length_of(run)))
        for run in self.between_places:
            cost += 9 * _short_of(abs(view(run)), min(2.2 * near, _FORESHORTENED * length_of(run)))
        cost += sum(weight for first, second, weight in self.skew if _seem_to_cross(lines[first], lines[second]))
        cost += sum(10 * _short_of(abs(view(heading)), _FORESHORTENED) for heading in self.headings)
        cost += sum(12 * _short_of(abs(normal.dot(view.toward_viewer)), 0.4) for normal in self.normals)
        return cost + _closing(self.forks, view, self.least_fork) + _closing(self.elbows, view, _SHARP)


def _closing(forks: Iterable[tuple[Vec, Vec, float]], view: Projection, least: float) -> float:
    """The cost of pairs of directions that are seen at an angle whose sine is under `least`."""
    cost = 0.0
    for first, second, weight in forks:
        one, other = unit(view(first)), unit(view(second))
        if dot(one, other) > 0:
            cost += weight * _short_of(abs(cross(one, other)), least)
    return cost


def _elbows(bars: Sequence[Line]) -> Iterator[tuple[Vec, Vec, float]]:
    """The two arms of each bend that is not sharp, and so should not look it."""
    for (start, corner), (again, end) in pairwise(bars):
        first, second = normalised(start - corner), normalised(end - corner)
        if corner == again and first.dot(second) < 0.3:
            yield first, second, 24.0


def _weight(is_a_member: bool, is_a_crate: bool) -> float:
    """How much it matters that a line seems to pass through a place. An axis or a guide matters less than a member."""
    if is_a_crate:
        return 2.5 if is_a_member else 0.6
    return 1.5 if is_a_member else 0.6


def _skew_pairs(lines: Sequence[Line], solid: Collection[Line]) -> Iterator[tuple[int, int, float]]:
    """The numbers of each two lines that are not in one plane, with the cost of their seeming to cross."""
    for (first, one), (second, other) in combinations(enumerate(lines), 2):
        normal = normalised(one[1] - one[0]).vector_product(normalised(other[1] - other[0]))
        if abs(normal.dot(normalised(other[0] - one[0]))) > 1e-6:
            yield first, second, _CROSSINGS[[one in solid, other in solid].count(True)]


def _seem_to_cross(one: tuple[complex, complex], other: tuple[complex, complex]) -> bool:
    for (start, end), (first, last) in ((one, other), (other, one)):
        if cross(end - start, first - start) * cross(end - start, last - start) >= 0:
            return False
    return True


def _forks(lines: Sequence[Line], arrows: Sequence[Line]) -> Iterator[tuple[Vec, Vec, float]]:
    """Pairs of directions that should look different, each with the cost of their looking the same."""
    leaving: dict[Vec, list[Vec]] = {}
    for start, end in lines:
        leaving.setdefault(start, []).append(normalised(end - start))
        leaving.setdefault(end, []).append(normalised(start - end))
    for at, way in arrows:
        leaving.setdefault(at, []).append(way)
    pairs = [(first, second, 7.0) for ways in leaving.values() for first, second in combinations(ways, 2)]
    pairs += [(first[1], second[1], 6.0) for first, second in combinations(arrows, 2) if first[0] == second[0]]
    # A slanted line that looks parallel to an axis would be read as parallel to it.
    slanted = [way for _, way in arrows] + [normalised(end - start) for start, end in lines]
    for way in slanted:
        if max(map(abs, way)) < 0.999:
            pairs += [(way, axis * sense, 2.0) for axis in UNIT_VECTORS for sense in (1, -1)]
    return (pair for pair in pairs if pair[0].dot(pair[1]) < 0.99)


def _short_of(value: float, wanted: float) -> float:
    """From 0, where the value is as large as is wanted, to 1 where it is nothing."""
    return (1 - value / wanted) ** 2 if value < wanted else 0.0


def _distance_in_space(place: Vec, start: Vec, end: Vec) -> float:
    run = end - start
    share = min(1.0, max(0.0, (place - start).dot(run) / (run.dot(run) or 1.0)))
    return length_of(start + run * share - place)


def _distance_on_page(spot: complex, start: complex, end: complex) -> float:
    run = end - start
    share = min(1.0, max(0.0, dot(spot - start, run) / (dot(run, run) or 1.0)))
    return abs(start + run * share - spot)

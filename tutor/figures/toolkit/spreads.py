"""Distributed loads: a row of light arrows under the curve of their intensity."""

from collections.abc import Sequence

from tutor.figures.toolkit.geometry import Patch, cross, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import BAR_WIDTH, Arrow, Bar, Line, Polygon
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around, beside

HEIGHT = 20.0  # that of the greatest intensity in a figure
_PITCH = 12.0
_SHORTEST = 5.5
_FORCE_WIDTH = 5.0  # across its head


def draw_spread(
    sketch: Sketch,
    start: complex,
    end: complex,
    direction: complex,
    heights: Sequence[float],
    labels: Sequence[tuple[float, str]] = (),
    *,
    per_horizontal: bool = False,
    gap: float = BAR_WIDTH / 2 + 0.5,
    may_hang: bool = True,
    may_stack: bool = True,
    split_at: float = 0,
    curve: Sequence[complex] = (),
) -> None:
    """`heights` are the signed lengths of the arrows at two or more even steps from start to end.

    Each label comes with its place, from 0 at the start to 1 at the end. The load pushes on the member, or
    hangs from its other side if that is clearer, and stands on top of any load already there. A dashed line
    runs along it at the height `split_at`, if that is given. On a curved member it stands level, clear of the `curve`.
    Without `may_stack` it keeps to its member, even where it overlaps another in a corner.
    """
    direction = unit(direction)
    if abs(cross(unit(end - start), direction)) < 0.2:
        _draw_along(sketch, start, end, direction, labels, gap)
        return
    away = -direction
    if may_hang and _members_met(sketch, start, end, direction) < _members_met(sketch, start, end, away):
        away = direction
    first, last = start, end
    if per_horizontal and abs(direction.real) < 1e-6 and (curve or abs(start.imag - end.imag) > 1):
        level = max((place.imag for place in (start, end, *curve)), key=lambda y: y * away.imag) + 5 * away.imag
        first, last = complex(start.real, level), complex(end.real, level)
        sketch.add(Line((start, first), Ink.GUIDE), Line((end, last), Ink.GUIDE))
    lift = away * gap / abs(cross(unit(last - first), direction))
    if may_stack:
        lift += away * _stacked(sketch, first + lift, last + lift, away)
    if abs(cross(unit(end - start), last + lift - end)) + abs(first - start) > gap + 1:
        sketch.add(Line((first + lift, last + lift), Ink.SPREAD))
    _draw_block(sketch, first + lift, last + lift, away, heights, pushes=away != direction)
    if split_at:
        sketch.add(Line((first + lift + away * split_at, last + lift + away * split_at), Ink.GUIDE))
    for fraction, latex in labels:
        top = first + lift + (last - first) * fraction + away * max(0, _height(heights, fraction))
        along = [] if fraction in (0, 1) else _spots_along_top(top, last - first, away)
        sketch.label(latex, [*along, Spot(top, away), *around(top, away, (3, 8))], Ink.KNOWN)


def make_way(sketch: Sketch, near: complex, far: complex) -> None:
    """Take out the light arrows that a force from `near` to `far` would touch, standing among them."""
    for _, shape in sketch.taken.meeting(Patch.between(near, far, 2 * _FORCE_WIDTH)):
        if isinstance(shape, Arrow) and shape.ink is Ink.SPREAD:
            is_parallel = abs(cross(unit(shape.points[-1] - shape.points[0]), unit(far - near))) < 0.05
            if is_parallel and abs(cross(unit(far - near), shape.points[0] - near)) < _FORCE_WIDTH:
                sketch.erase(shape)


def _draw_block(
    sketch: Sketch, start: complex, end: complex, away: complex, heights: Sequence[float], pushes: bool
) -> None:
    steps = len(heights) - 1
    curve = tuple(start + (end - start) * i / steps + away * height for i, height in enumerate(heights))
    sketch.add(Polygon((start, *curve, end), Ink.SPREAD_WASH), Line(curve, Ink.SPREAD))
    count = max(2, round(abs(end - start) / _PITCH))
    for i in range(count + 1):
        foot, height = start + (end - start) * i / count, _height(heights, i / count)
        if abs(height) >= _SHORTEST:
            top = foot + away * height
            sketch.add(Arrow((top, foot) if pushes else (foot, top), Ink.SPREAD))


def _draw_along(
    sketch: Sketch, start: complex, end: complex, direction: complex, labels: Sequence[tuple[float, str]], gap: float
) -> None:
    """A load along its member is a file of arrows beside it."""
    side = unit(end - start) * 1j
    side = side if dot(side, 1j - 0.1) > 0 else -side
    start, end = start + side * (gap + 3), end + side * (gap + 3)
    count = max(1, round(abs(end - start) / 16))
    for i in range(count):
        middle = start + (end - start) * (i + 0.5) / count
        sketch.add(Arrow((middle - direction * 6, middle + direction * 6), Ink.SPREAD))
    for fraction, latex in labels:
        sketch.label(latex, around(start + (end - start) * fraction, side, (4, 9)), Ink.KNOWN)


def _spots_along_top(top: complex, span: complex, away: complex) -> list[Spot]:
    """Spots along the top of a load, from the point `top` outward."""
    both_sides = list(beside(top - span / 2, top + span / 2, prefer=away))
    return both_sides[::2]  # they alternate, the preferred side first


def _height(heights: Sequence[float], fraction: float) -> float:
    """The height at a fraction of the way along, between those given."""
    place = fraction * (len(heights) - 1)
    index = min(int(place), len(heights) - 2)
    return heights[index] + (heights[index + 1] - heights[index]) * (place - index)


def _band(start: complex, end: complex, away: complex, depth: float) -> Patch:
    """A thin strip beside a member, `depth` away, to feel for what is drawn there."""
    inset = unit(end - start) * min(5, abs(end - start) / 4)
    return Patch.between(start + inset + away * depth, end - inset + away * depth, 4)


def _members_met(sketch: Sketch, start: complex, end: complex, away: complex) -> int:
    met = sketch.taken.meeting(_band(start, end, away, HEIGHT * 0.8))
    return sum(isinstance(shape, Bar) and shape.ink is not Ink.FAINT for _, shape in met)


def _stacked(sketch: Sketch, start: complex, end: complex, away: complex) -> float:
    """How far to stand off, to clear the distributed loads drawn before."""
    depth = 0.0
    while depth < 5 * HEIGHT and any(
        shape.ink is Ink.SPREAD for _, shape in sketch.taken.meeting(_band(start, end, away, depth + 3))
    ):
        depth += 3
    return depth + 14 if depth else 0

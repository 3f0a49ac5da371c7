"""Ropes between blocks, with their anchors, pulleys and drums."""

import cmath
import math

from tutor.exact.units import ANGLE
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.geometry import arc_points, cross, dot, turn_between, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arc, Circle, Line
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.spots import Spot, around
from tutor.figures.toolkit.supports import ground, pin
from tutor.kinds.blocks.stacks.figures.arrangement import DRUM, PULLEY, Solids, pulls_of
from tutor.kinds.blocks.stacks.problem import BlockRope, Drum, Stack
from tutor.notation.writer import Notation

_TIE, _TO_PULLEY, _SMALL_PULLEY = 58.0, 38.0, 4.0


def draw_rope(sketch: Sketch, stack: Stack, rope: BlockRope, solids: Solids, notation: Notation) -> dict[str, Shaft]:
    """Returns the straight stretch that leaves each of its blocks."""
    pulls = pulls_of(rope, notation.numerics)
    starts = [solids[block].exit(way) for block, way in pulls.items()]
    ways = list(pulls.values())
    if len(ways) == 1:
        path = [starts[0], starts[0] + ways[0] * _TIE]
        behind = ways[0] if stack.slope_along(rope.ends[0][1]) else _wall_or_ceiling(ways[0])
        sketch.add(*ground(path[1] - 14j * behind, path[1] + 14j * behind, behind))
    elif abs(ways[0] + ways[1]) < 1e-6 and not rope.drum:
        path = _straight(rope, solids, ways[0])
    elif wheel := _wheel(starts, ways, DRUM if rope.drum else PULLEY):
        path = [starts[0], *_draw_wheel(sketch, *wheel, starts[0], ways, rope.drum, notation), starts[1]]
    else:
        # No one pulley leads the rope from the one block to the other.
        bends = [start + way * _TO_PULLEY for start, way in zip(starts, ways, strict=True)]
        sketch.add(*(pin(bend, radius=_SMALL_PULLEY) for bend in bends))
        path = [starts[0], *bends, starts[1]]
        if rope.drum:
            sketch.label(_wrap_label(rope.drum, notation), around(bends[0], ways[0], (8, 14)), size=MEDIUM)
    sketch.add(Line(tuple(path), Ink.ROPE))
    return dict(zip(pulls, (Shaft(path[0], path[1]), Shaft(path[-1], path[-2])), strict=False))


def _wall_or_ceiling(way: complex) -> complex:
    """The way into the upright or level surface that a rope in this direction is tied to."""
    return complex(math.copysign(1, way.real)) if abs(way.real) > 0.45 else 1j * math.copysign(1, way.imag)


def _straight(rope: BlockRope, solids: Solids, way: complex) -> list[complex]:
    """A rope straight from block to block, as near to both their centres as its direction allows."""
    first, second = (solids[block] for block in rope.blocks)
    aside = way * 1j * cross(way, second.centre - first.centre) / 2
    return [first.exit(way, first.centre + aside), second.exit(-way, second.centre - aside)]


def _wheel(starts: list[complex], ways: list[complex], radius: float) -> tuple[complex, float] | None:
    """The centre and radius of a circle that both stretches of a rope touch, if there is one ahead of both blocks."""
    gap, crossing = starts[1] - starts[0], cross(*ways)
    if abs(ways[0] - ways[1]) < 1e-6:
        width = cross(ways[0], gap)
        centre = starts[0] + ways[0] * complex(max(dot(gap, ways[0]), 0) + _TO_PULLEY, width / 2)
        return (centre, abs(width) / 2) if abs(width) > 2 * _SMALL_PULLEY else None
    if abs(crossing) < 1e-6:
        return None
    reaches = cross(gap, ways[1]) / crossing, cross(gap, ways[0]) / crossing
    half_angle = abs(turn_between(*ways)) / 2
    if min(reaches) < radius / math.tan(half_angle) + _SMALL_PULLEY:
        return None
    return starts[0] + ways[0] * reaches[0] - unit(sum(ways)) * radius / math.sin(half_angle), radius


def _draw_wheel(
    sketch: Sketch,
    centre: complex,
    radius: float,
    start: complex,
    ways: list[complex],
    drum: Drum | None,
    notation: Notation,
) -> tuple[complex, ...]:
    """Draw a pulley or a drum. Returns the path round it of the rope that comes from `start`."""
    outward = unit(sum(ways))
    sweep = math.pi - abs(turn_between(*ways))
    sense = math.copysign(1, cross(ways[0], centre - start))
    on = ways[0] * -1j * sense
    path = arc_points(centre, radius, cmath.phase(on), sense * sweep)
    if drum is None:
        sketch.add(Circle(centre, radius, Ink.PULLEY), pin(centre))
        end = centre + outward * (radius + 9)
        sketch.add(Line((centre, end), Ink.TEXT), *ground(end - 9j * outward, end + 9j * outward, outward))
        return path
    sketch.add(Circle(centre, radius, Ink.SUPPORT))
    if abs(notation.numerics.number(drum.wrap) - sweep) < 0.2:
        sketch.add(Line((path[0], centre, path[-1]), Ink.THIN), Arc(centre, 7, cmath.phase(on), sense * sweep))
    spots = [Spot(centre + outward * radius, outward, 4), *around(centre, outward, (radius + 6, radius + 12))]
    sketch.label(_wrap_label(drum, notation), spots, size=MEDIUM)
    return path


def _wrap_label(drum: Drum, notation: Notation) -> str:
    wrap = notation.quantity(drum.wrap, ANGLE)
    if drum.turns is not None:
        wrap = notation.phrase("figure.turns", turns=drum.turns)
    elif drum.wrap.is_number:
        wrap = rf"\beta = {wrap}"
    return rf"{wrap},\ {notation.phrase('figure.coefficient', mu=drum.mu_s)}"

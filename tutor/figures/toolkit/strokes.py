"""Shapes as the painted paths that both back ends write, so that the two cannot differ."""

from dataclasses import dataclass

from tutor.figures.toolkit.geometry import unit
from tutor.figures.toolkit.palette import WHITE, Pen
from tutor.figures.toolkit.scene import Arc, Arrow, Bar, Line, Polygon

HEAD_BREADTH = 0.32  # half the breadth of a head, over its length
_LEAST_EDGE = 0.85  # a member's outline under a pixel wide is lost where a viewer snaps lines to its pixels


@dataclass(frozen=True, slots=True)
class Stroke:
    runs: tuple[tuple[complex, ...], ...]
    colour: str
    width: float
    fill: str = ""
    dash: tuple[float, ...] = ()
    closed: bool = False
    rounded: bool = False


def strokes(shape: Line | Bar | Polygon | Arc | Arrow) -> list[Stroke]:
    pen = shape.ink.pen
    if isinstance(shape, Bar):
        return _band(shape, pen)
    if isinstance(shape, Arrow):
        return _arrow(shape, pen)
    if isinstance(shape, Polygon):
        return [Stroke((shape.points, *shape.holes), pen.stroke, pen.width, pen.fill, pen.dash, closed=True)]
    return [Stroke((shape.points,), pen.stroke, pen.width, dash=pen.dash)]


def decimal(value: float) -> str:
    text = f"{value:.2f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def _band(bar: Bar, pen: Pen) -> list[Stroke]:
    """A wide dark line under a narrower pale one."""
    edge = min(max(pen.width, _LEAST_EDGE), bar.width / 4)
    core = bar.points if bar.rounded else _trimmed(_trimmed(bar.points, edge)[::-1], edge)
    return [
        Stroke((bar.points,), pen.stroke, bar.width, dash=pen.dash, rounded=bar.rounded and not pen.dash),
        Stroke((core,), pen.fill or WHITE, bar.width - 2 * edge, rounded=bar.rounded),
    ]


def _arrow(arrow: Arrow, pen: Pen) -> list[Stroke]:
    shaft, heads = arrow.points, []
    for _ in range(2 if arrow.both_ends or arrow.two_heads else 1):
        # The outline of a head reaches half a line's width beyond its corner.
        tip = _trimmed(shaft, pen.width / 3)[-1]
        shaft = _trimmed(shaft, pen.head)
        side = unit(tip - shaft[-1]) * 1j * pen.head * HEAD_BREADTH
        heads.append((tip, shaft[-1] + side, shaft[-1] - side))
        shaft = shaft[::-1] if arrow.both_ends else shaft
    fill = WHITE if pen.open_head else pen.stroke
    return [
        Stroke((shaft,), pen.stroke, pen.width, dash=pen.dash),
        Stroke(tuple(heads), pen.stroke, pen.width * (0.7 if pen.open_head else 0.4), fill, closed=True),
    ]


def _trimmed(points: tuple[complex, ...], length: float) -> tuple[complex, ...]:
    """The path without its last `length`."""
    kept = list(points)
    while len(kept) > 2 and abs(kept[-1] - kept[-2]) <= length:
        length -= abs(kept.pop() - kept[-1])
    last = kept[-1] - kept[-2]
    return (*kept[:-1], kept[-1] - unit(last) * min(length, abs(last)))

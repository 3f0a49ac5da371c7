"""A figure as plain shapes. Positions are complex numbers in points, y up; a tag names what a shape stands for."""

from dataclasses import dataclass, replace

from tutor.figures.toolkit.geometry import RIGHT, Box, arc_points
from tutor.figures.toolkit.palette import Ink

NORMAL, MEDIUM, SMALL = 10.0, 9.0, 8.0  # sizes of type
BAR_WIDTH = 5.0


@dataclass(frozen=True, slots=True)
class Line:
    points: tuple[complex, ...]
    ink: Ink
    tag: str = ""


@dataclass(frozen=True, slots=True)
class Bar:
    """A member, straight or bent: a pale band with a dark outline."""

    points: tuple[complex, ...]
    ink: Ink = Ink.BODY
    tag: str = ""
    width: float = BAR_WIDTH
    rounded: bool = True  # or cut square at its ends


@dataclass(frozen=True, slots=True)
class Polygon:
    points: tuple[complex, ...]
    ink: Ink = Ink.BODY
    tag: str = ""
    holes: tuple[tuple[complex, ...], ...] = ()


@dataclass(frozen=True, slots=True)
class Circle:
    centre: complex
    radius: float
    ink: Ink = Ink.BODY
    tag: str = ""


@dataclass(frozen=True, slots=True)
class Arc:
    centre: complex
    radius: float
    start: float  # radians
    sweep: float  # counter-clockwise positive
    ink: Ink = Ink.THIN
    tag: str = ""

    @property
    def points(self) -> tuple[complex, ...]:
        return arc_points(self.centre, self.radius, self.start, self.sweep)


@dataclass(frozen=True, slots=True)
class Arrow:
    """Straight or curved, with its head at the last point."""

    points: tuple[complex, ...]
    ink: Ink
    tag: str = ""
    both_ends: bool = False
    two_heads: bool = False  # one behind the other: a moment, by the right-hand rule


@dataclass(frozen=True, slots=True)
class Label:
    latex: str  # mathematics, without dollars
    centre: complex
    ink: Ink = Ink.TEXT
    tag: str = ""
    size: float = NORMAL
    axis: complex = RIGHT  # the way it reads


Shape = Line | Bar | Polygon | Circle | Arc | Arrow | Label


def shifted(shape: Shape, step: complex) -> Shape:
    if isinstance(shape, Circle | Arc | Label):
        return replace(shape, centre=shape.centre + step)
    if isinstance(shape, Polygon):
        shape = replace(shape, holes=tuple(tuple(point + step for point in hole) for hole in shape.holes))
    return replace(shape, points=tuple(point + step for point in shape.points))


@dataclass(frozen=True)
class Scene:
    shapes: tuple[Shape, ...]  # in the order they are painted
    box: Box
    is_intricate: bool = False  # it is worth some paper to print it large

    @property
    def width(self) -> float:
        return self.box.width

    @property
    def height(self) -> float:
        return self.box.height

    @property
    def labels(self) -> tuple[Label, ...]:
        return tuple(shape for shape in self.shapes if isinstance(shape, Label))

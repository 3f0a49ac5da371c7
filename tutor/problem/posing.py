"""How a file placed its points and aimed its forces, kept so that figures and sentences can say the same."""

from dataclasses import dataclass

from sympy import Expr, S, pi

from tutor.exact.vectors import Vec

# Words by which a title or a statement speaks of a weight that hangs.
HANGING_THINGS = (
    *("weight", "crate", "block", "box", "lamp", "light", "lantern", "chandelier", "bucket", "cylinder", "engine"),
    *("sign", "sack", "bag", "container", "pot", "flowerpot", "ball", "sphere", "pipe", "motor", "hangs", "hang"),
    *("weights", "crates", "blocks", "lamps", "lights", "buckets", "cylinders", "weighs", "hanging", "suspended"),
)


@dataclass(frozen=True)
class Heading:
    """A direction, with the line that it was given by, if it was."""

    vector: Vec  # of any length
    line: tuple[str, str] | None = None  # from the first point to the second; a name is empty where no point is
    turn: Expr = S.Zero  # from that line, counter-clockwise: a quarter turn for its normal

    @property
    def is_normal(self) -> bool:
        return bool(abs(self.turn) == pi / 2)

    @property
    def opening(self) -> Expr:
        """The angle from its line, whichever way that turns."""
        return -self.turn if self.turn.could_extract_minus_sign() else self.turn


def opening_of(heading: Heading | None) -> Expr | None:
    """The angle from a line by which a direction was posed; None if it was posed in any other way."""
    return heading.opening if heading and heading.turn else None


@dataclass(frozen=True)
class Offset:
    """A point that lies `by` from another."""

    start: str
    by: Vec


@dataclass(frozen=True)
class Reach:
    """A point at a length from another."""

    start: str
    length: Expr
    heading: Heading


@dataclass(frozen=True)
class Extent:
    """A point in some direction from another, as far as a given run (axis 0) or rise (axis 1) takes it."""

    start: str
    heading: Heading
    axis: int
    extent: Expr  # positive
    by_coordinate: bool = False  # the file gave the point's own x or y instead


@dataclass(frozen=True)
class Chord:
    """A point at a length from another, with its run (axis 0) or its rise (axis 1) given too."""

    start: str
    length: Expr
    axis: int
    side: str  # of `start`, along the other axis: above, below, left or right
    by_coordinate: bool = False  # the file gave the point's own x or y


@dataclass(frozen=True)
class Between:
    """A point that lies a fraction of the way from one point to another."""

    start: str
    end: str
    fraction: Expr


@dataclass(frozen=True)
class Meeting:
    """The point where a line from each of two others meet. Both headings point toward it."""

    starts: tuple[str, str]
    headings: tuple[Heading, Heading]


@dataclass(frozen=True)
class Distances:
    """A point at a given distance from each of two others."""

    starts: tuple[str, str]
    lengths: tuple[Expr, Expr]
    side: str  # above, below, left or right; empty where the three are in line


Placement = Offset | Reach | Extent | Chord | Between | Meeting | Distances


def headings_of(placement: Placement | None) -> tuple[Heading, ...]:
    """The directions by which a point was placed."""
    if isinstance(placement, Reach | Extent):
        return (placement.heading,)
    return placement.headings if isinstance(placement, Meeting) else ()


@dataclass(frozen=True)
class Weight:
    """A weight that was given by its mass."""

    mass: Expr
    gravity: Expr  # in working units of force for each of mass

    @property
    def size(self) -> Expr:
        return self.mass * self.gravity

    @property
    def is_in_letters(self) -> bool:
        """Whether it is written as mg, which needs no explaining."""
        return bool(self.mass.free_symbols and self.gravity.free_symbols)

"""The facts for the sentences of templates/posing.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.directions import Direction, Ratio
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.legs import Factor
from tutor.problem.base import Asked
from tutor.problem.posing import Chord, Heading, Weight
from tutor.working.steps import Reason


@dataclass(frozen=True)
class Weights(Reason):
    """Each weight that was given by a mass, with its name if it has one, and the points at which it acts."""

    weights: tuple[tuple[Weight, str, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Directions(Reason):
    """The step that gives the directions of these forces."""

    forces: tuple[Asked, ...]


@dataclass(frozen=True)
class ForceActs(Reason):
    """The way that a force really acts, from the signs of its components or of its size."""

    force: Asked
    across: int  # 1 to the right, −1 to the left, or 0
    upward: int
    size: Symbol | None = None  # where its line is known beforehand
    is_reversed: bool = False  # that size is negative
    angle: Expr | None = None  # of that line, where the data give one
    from_vertical: bool = False
    follows_size: bool = False  # the line before has worked out its size


@dataclass(frozen=True)
class Opposite(Reason):
    """The force is the reverse of one whose direction has just been found."""

    force: Asked
    other: Asked


@dataclass(frozen=True)
class FromPlusX(Reason):
    """The note on an answer that is a direction."""


@dataclass(frozen=True)
class NoDirection(Reason):
    """The force is zero."""

    force: Asked


@dataclass(frozen=True)
class Geometry(Reason):
    """The step that finds the lengths and angles which the equations use."""

    is_brief: bool = False  # it is one sentence, and has no heading


@dataclass(frozen=True)
class Gap:
    """A distance along an axis, as a sum of lengths that each have a factor."""

    axis: int
    sense: int  # 1 to the right or upward
    pieces: tuple[tuple[Expr, Factor], ...]
    size: Expr


@dataclass(frozen=True)
class Apart(Reason):
    """Where `end` lies from `start`."""

    start: str
    end: str
    gaps: tuple[Gap, ...]
    slant: "Slant | None" = None  # of the line between them, where that is found next


@dataclass(frozen=True)
class Hypotenuse(Reason):
    """The length of a slanted line: from one side and its angle, or else from both sides."""

    start: str
    end: str
    sides: Vec
    by_angle: tuple[Expr, Ratio | None] | None
    length: Expr


@dataclass(frozen=True)
class PartOfLength(Reason):
    """The distance between two points, as a fraction of a line that they lie on."""

    start: str
    end: str
    fraction: Expr
    whole: Expr


@dataclass(frozen=True)
class Slant(Reason):
    """The angle of a line to the horizontal, from its run and its rise."""

    start: str
    end: str
    sides: Vec
    angle: Expr
    from_vertical: bool = False


@dataclass(frozen=True)
class SlopeInSymbols(Reason):
    """The run, the rise and the length of a cable or a link, which hold the angles of the data."""

    start: str
    end: str
    sides: Vec
    length: Expr


@dataclass(frozen=True)
class TurnedForce(Reason):
    """The slant of a force that is given by its angle to a slanted line; or, with no role, that of a line."""

    point: str  # where the force acts, or the line starts
    others: tuple[str, ...]  # where more such forces act, or the line ends
    role: str
    heading: Heading
    line: Direction
    direction: Direction
    terms: tuple[Expr, ...]  # the angles, with their signs, that add up to its own


@dataclass(frozen=True)
class SineRule(Reason):
    point: str
    starts: tuple[str, str]
    angles: tuple[Expr, Expr]  # at the starts
    third: Expr
    base: Expr
    sides: tuple[tuple[str, Expr, Expr], ...]  # each by its start, the angle opposite to it, and its length


@dataclass(frozen=True)
class LinesMeet(Reason):
    """Two lines by their slopes, with x and y measured from the first start."""

    point: str
    starts: tuple[str, str]
    slopes: tuple[Expr, Expr]
    through: Vec  # the second start
    by: Vec  # the point
    lines: tuple[Direction, ...] = ()  # from the starts


@dataclass(frozen=True)
class CosineRule(Reason):
    point: str
    starts: tuple[str, str]
    lengths: tuple[Expr, Expr]
    base: Expr
    angle: Expr  # at the first start
    tilt: Expr | None  # of the base to the horizontal; None where it is level
    slant: Expr  # of the side from the first start to the point
    by: Vec  # that side
    terms: tuple[Expr, ...] = ()  # the angles, with their signs, that add up to `slant`
    gives_place: bool = False  # nothing else will say where the point lies
    again: bool = False  # an earlier triangle is the same, and lies the same way
    follows: bool = False  # the reason before is a cosine rule too


@dataclass(frozen=True)
class Foot(Reason):
    """A triangle on a level or an upright base, by the foot of its height."""

    point: str
    starts: tuple[str, str]
    lengths: tuple[Expr, Expr]
    base: Expr
    along: Expr  # from the first start toward the second
    height: Expr
    side: str


@dataclass(frozen=True)
class Isosceles(Reason):
    """The lines from the two starts make equal angles with the line between them."""

    point: str
    starts: tuple[str, str]
    others: tuple[str, ...] = ()  # more points of which the same is true


@dataclass(frozen=True)
class EqualLegs(Reason):
    """A point that is level with `foot`, at the end of a line from `apex` that mirrors the one to `foot`."""

    point: str
    foot: str
    apex: str
    length: Expr


@dataclass(frozen=True)
class EqualSides(Reason):
    """The slant of the base of an isosceles triangle, which holds half the angle at its apex."""

    start: str
    end: str
    apex: str
    direction: Direction


@dataclass(frozen=True)
class ThirdSide(Reason):
    """The side that follows by Pythagoras from a length and its `known` projection."""

    point: str
    chord: Chord
    known: Expr
    found: Expr


@dataclass(frozen=True)
class LinkAngle(Reason):
    """How the angle of a two-force member is found, where the data do not give it."""

    member: str
    run: Expr
    rise: Expr
    length: Expr | None  # where that is a round number, and so is what the problem gave
    angle: Expr  # to the horizontal
    rise_as: tuple[Expr, Ratio] | None  # the rise as the data give it: a crank's length and the sine of its angle


@dataclass(frozen=True)
class ArmInTwoParts(Reason):
    """The arm of a link's force once it is slid to the link's far end: along a crank, and then along the link."""

    start: str
    end: str
    first: tuple[Expr, Ratio]
    second: tuple[Expr, Ratio]
    arm: Expr

"""Reasons that more than one kind of problem gives."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.directions import Direction
from tutor.exact.vectors import Vec
from tutor.working.steps import Reason

LoadShape = Literal["uniform", "triangle", "general"]
Way = Literal["left", "right", "up", "down", "cw", "ccw", ""]  # how a force or a couple acts; empty if it is slanted


@dataclass(frozen=True)
class SignOfResult(Reason):
    """What the sign of a result means."""

    symbol: Symbol
    member: str  # for an axial force
    sign: int | None  # None where it depends on symbols that have no values
    condition: Expr | None  # positive exactly when the result is
    reversed_way: Way  # how it acts when negative
    value: Expr
    beside: bool = False  # a member's sense is one word beside its result, and not a sentence
    again: bool = False  # the page has already said what a negative reaction means


@dataclass(frozen=True)
class TensionWhen(Reason):
    condition: Expr
    holds: bool  # at the values that the problem gives


@dataclass(frozen=True)
class LineAngle(Reason):
    """The angle of a line to the horizontal, from its coordinates."""

    name: str
    run: Expr
    rise: Expr
    angle: Expr


@dataclass(frozen=True)
class Slope(Reason):
    """Where a slanted member's ratios come from."""

    member: str
    start: str  # its end on the free body
    run: Expr
    rise: Expr
    falls: bool  # going away from `start`
    angle: Expr | None
    from_vertical: bool
    slope: tuple[Expr, Expr, Expr] | None
    length: Expr | None  # where the ratios are written in the member's own measurements


@dataclass(frozen=True)
class Resultant(Reason):
    """One force in place of a distributed load, or of its uniform or triangular part."""

    start: str
    end: str
    shape: LoadShape
    is_part: bool
    height: Expr
    span: Expr
    size: Expr
    distance: Expr  # from `start`, measured as `span` is
    heavy_end: str
    per_horizontal: bool


@dataclass(frozen=True)
class MeetOnAxis(Reason):
    """A moment point where a slanted line reaches a horizontal or vertical one."""

    name: str
    slanted: Symbol
    straight: Symbol
    horizontal: bool
    run: Expr
    rise: Expr
    falls: bool  # going from `start` to where the lines meet
    start: str  # a point of the slanted line
    gap: Expr  # from `start` to the straight line
    gap_way: str
    distance: Expr
    way: str
    landmark: str
    line: Direction | None = None  # the slanted one, where it goes by its angle and its sides would be rounded


@dataclass(frozen=True)
class MeetSquare(Reason):
    """A moment point where a horizontal line crosses a vertical one."""

    name: str
    level: Symbol
    plumb: Symbol
    level_with: str
    plumb_with: str


@dataclass(frozen=True)
class MeetSlanted(Reason):
    """A moment point where two slanted lines cross."""

    name: str
    origin: str  # the point that places are measured from
    lines: tuple[tuple[Symbol, str, Vec, Expr], ...]  # each force, a point of its line by name and place, its gradient
    heights: tuple[Expr, ...]  # y along each line, in x
    place: Vec


@dataclass(frozen=True)
class MomentsAbout(Reason):
    point: str
    gives: Symbol
    removed: tuple[Symbol, ...]  # unknowns with no moment about it
    located: Reason | None = None
    in_terms_of: tuple[Symbol, ...] = ()


@dataclass(frozen=True)
class ForcesAlong(Reason):
    axis: str  # x, y, along or across
    gives: Symbol
    removed: tuple[Symbol, ...]  # unknowns with no component along it
    line: Symbol | None = None  # the force that the turned axes follow
    in_terms_of: tuple[Symbol, ...] = ()


@dataclass(frozen=True)
class ForcesAlongAxis(ForcesAlong):
    """In space, where no axis is simply the horizontal."""


@dataclass(frozen=True)
class AxisLine(Reason):
    """A line in space, in words: by two of its points, or by one and the axis that it is parallel to."""

    point: str
    toward: str
    axis: str  # x, y or z; empty if it is slanted
    is_axis: bool  # it is that axis itself


@dataclass(frozen=True)
class MomentsAboutAxis(Reason):
    line: AxisLine
    gives: Symbol
    meeting: tuple[Symbol, ...]  # unknown forces whose lines meet it
    parallel: tuple[Symbol, ...]
    in_terms_of: tuple[Symbol, ...] = ()


@dataclass(frozen=True)
class ReactionParts(Reason):
    """The step that turns the reactions found into the ones asked for."""

    points: tuple[str, ...]
    combined: tuple[str, ...]  # where two components give a size
    resolved: tuple[str, ...]  # where a component is wanted
    single: tuple[str, ...]  # where one component is the whole reaction
    along_axes: bool = False  # each is horizontal or vertical, so only its name and its sign can change


@dataclass(frozen=True)
class ActsAlong(Reason):
    """The note on the size of a reaction, which says how it acts."""

    way: Vec


@dataclass(frozen=True)
class ActsTheOtherWay(Reason):
    """The note on a negative reaction of one force."""

    way: Vec  # in which it really acts


@dataclass(frozen=True)
class NoSuchReaction(Reason):
    point: str


@dataclass(frozen=True)
class CablePushes(Reason):
    point: str
    condition: Expr | None  # it is taut while this is positive
    certain: bool


@dataclass(frozen=True)
class OpenSums(Reason):
    """The three equations of the whole, which settle none of its reactions."""


@dataclass(frozen=True)
class NothingToWork(Reason):
    """What is asked needs no equation, so the working gives the reactions."""


@dataclass(frozen=True)
class PutTogether(Reason):
    """The forces found are put together as vectors."""


@dataclass(frozen=True)
class VectorAlong(Reason):
    """Which way a force that has only a size is taken as a vector."""

    point: str  # that it acts on

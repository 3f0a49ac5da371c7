"""The facts for each sentence of the working. Their words are in templates/forces.j2 and forces_space.j2."""

from dataclasses import dataclass

from sympy import Expr, Symbol

from tutor.exact.vectors import Vec
from tutor.kinds.structure.forces.problem import Line
from tutor.working.steps import Reason, Term
from tutor.working.triangles import ForceTriangle


@dataclass(frozen=True)
class ForcesPlan(Reason):
    goal: str  # the section `forces_plan.GOAL` has the words
    has_spread: bool = False
    point: str = ""  # to which the system is reduced


@dataclass(frozen=True)
class ForcesSigns(Reason):
    components: bool
    moments: bool


# The steps. Each gives a heading, and is also the key under which its step gathers items.


@dataclass(frozen=True)
class LinesOfForces(Reason):
    """The slopes of the lines along which forces are aimed."""


@dataclass(frozen=True)
class SpreadsReplaced(Reason):
    pass


@dataclass(frozen=True)
class ComponentsOfForces(Reason):
    pass


@dataclass(frozen=True)
class SizeAndDirection(Reason):
    force: str  # by the name that the working gives it


@dataclass(frozen=True)
class TwoForcesAdded(Reason):
    """By their triangle."""

    names: tuple[str, str]
    headings: tuple[Expr, Expr]
    apart: Expr
    corner: Expr
    triangle: ForceTriangle


@dataclass(frozen=True)
class AllAnglesKnown(Reason):
    """The triangle of two forces whose resultant has a required direction."""

    names: tuple[str, str]
    angles: tuple[Expr, Expr]  # between each and the resultant
    corner: Expr
    triangle: ForceTriangle


@dataclass(frozen=True)
class TwoSidesKnown(Reason):
    """The triangle of a known force, one at an unknown angle, and their required resultant."""

    names: tuple[str, str]
    apart: Expr  # the known force and the resultant
    triangle: ForceTriangle


@dataclass(frozen=True)
class LeastSide(Reason):
    """The right triangle in which the second force is as small as it can be."""

    names: tuple[str, str]
    apart: Expr  # the first force and the resultant
    is_across_resultant: bool  # otherwise it is at right angles to the first force
    triangle: ForceTriangle


@dataclass(frozen=True)
class AngleOfLeast(Reason):
    symbol: Symbol
    name: str  # of the force that the least one is at right angles to
    of_line: Expr  # the angle of that, measured as the symbol is


@dataclass(frozen=True)
class WholeLineAsArm(Reason):
    line: Line  # from the point of moments to where the force acts
    required: Expr | None  # the size of the moment for which the least force is sought; None for the greatest moment


@dataclass(frozen=True)
class SquareToLine(Reason):
    line: Line
    from_vertical: bool  # of the force's own angle


@dataclass(frozen=True)
class OnObliqueAxes(Reason):
    force: str
    heading: Expr
    axes: tuple[str, str]
    signs: tuple[int, int]  # of the two components
    angles: tuple[Expr, Expr]  # between the force and each component
    corner: Expr
    triangle: ForceTriangle | None  # None where the force lies along one of the axes


@dataclass(frozen=True)
class OnSquareAxes(Reason):
    force: str


@dataclass(frozen=True)
class ProjectedOnLine(Reason):
    force: str
    line: Line


@dataclass(frozen=True)
class AngleBetween(Reason):
    pair: tuple[str | Line, ...]


@dataclass(frozen=True)
class MomentAboutPoint(Reason):
    point: str


@dataclass(frozen=True)
class MomentAboutLine(Reason):
    line: Line


@dataclass(frozen=True)
class LineOfResultant(Reason):
    pass


@dataclass(frozen=True)
class ForcesAsVectors(Reason):
    pass


@dataclass(frozen=True)
class ResultantAsVector(Reason):
    force: str


@dataclass(frozen=True)
class WrenchMoment(Reason):
    pass


@dataclass(frozen=True)
class ForcesAddUp(Reason):
    """A check on a triangle: along one axis, the two forces add up to the resultant."""

    axis: str
    parts: tuple[Term, ...]
    value: Expr
    size: Expr
    heading: Expr | None  # None where the resultant lies along the axis


@dataclass(frozen=True)
class ComponentsAgree(Reason):
    """A check on oblique components: along x or y, the two `parts` add up to the `whole` force."""

    axis: str
    parts: tuple[Term, ...]
    whole: tuple[Term, ...]
    value: Expr
    force: str


@dataclass(frozen=True)
class MomentsAgree(Reason):
    """A check on the place of a resultant: about a second point, too, it has the moment of the loads."""

    point: str
    loads: tuple[Term, ...]
    value: Expr
    size: Expr
    reach: Expr  # the distance of that point from the datum
    symbol: Symbol
    distance: Expr


# Remarks within steps.


@dataclass(frozen=True)
class MomentMoved(Reason):
    start: str
    point: str


@dataclass(frozen=True)
class CouplesConverted(Reason):
    """Couples that are posed in N·m, where the arms are in millimetres."""

    sizes: tuple[Expr, ...]


@dataclass(frozen=True)
class ArmsOfSpreads(Reason):
    point: str
    arms: tuple["ArmOfSpread", ...]


@dataclass(frozen=True)
class RowOfForce(Reason):
    name: str


@dataclass(frozen=True)
class OnlyForce(Reason):
    """The resultant is the one force that there is."""


@dataclass(frozen=True)
class AlongOneAxis(Reason):
    force: str
    way: Vec


@dataclass(frozen=True)
class ForcesCancel(Reason):
    force: str


@dataclass(frozen=True)
class InQuadrant(Reason):
    force: str
    right: bool
    up: bool
    acute: Symbol | None  # None where the angle from +x is itself acute


@dataclass(frozen=True)
class HeadingAsPosed(Reason):
    force: str
    way: Vec


@dataclass(frozen=True)
class AngleToLarger(Reason):
    symbol: Symbol
    larger: str


@dataclass(frozen=True)
class AcuteCorner(Reason):
    symbol: Symbol
    force: str  # the angle lies between this and the resultant


@dataclass(frozen=True)
class AddedAlongResultant(Reason):
    pass


@dataclass(frozen=True)
class AngleFromResultant(Reason):
    symbol: Symbol
    of_resultant: Expr  # its angle, measured as the symbol is


@dataclass(frozen=True)
class TurnedFromLarger(Reason):
    larger: str
    sense: int


@dataclass(frozen=True)
class HeadingsOf(Reason):
    pair: tuple[str | Line, ...]
    headings: tuple[Expr, ...]


@dataclass(frozen=True)
class AnglesToLine(Reason):
    line: Line | str  # or the name of an axis
    # Each force by name and size, with its acute angle to the line, and whether it points against that.
    angles: tuple[tuple[str, Expr, Expr, bool], ...]
    sums: tuple[tuple[Expr, ...], ...]  # for each, the posed angles that add up to its own; none if none do


@dataclass(frozen=True)
class NegativeProjection(Reason):
    line: Line


@dataclass(frozen=True)
class RestAcrossLine(Reason):
    line: Line


@dataclass(frozen=True)
class SquareArm:
    """A slanted force that is taken whole, since it is at right angles to the line from where moments are taken."""

    name: str
    size: Expr
    line: Line  # a name is empty where no point is
    arm: Expr
    sides: Vec | None  # of that line, where its length has to be worked from them


@dataclass(frozen=True)
class ArmOfSpread(Reason):
    """The resultant of a distributed load was placed from the start of that load, and its arm is from elsewhere."""

    size: Expr
    stretch: Line
    lead: Expr  # from the point to that start, positive toward the resultant
    further: Expr  # from there on


@dataclass(frozen=True)
class HowMomentsAreTaken(Reason):
    point: str
    resolved: int = 0  # how many forces are taken by their components
    square: tuple[SquareArm, ...] = ()
    through: tuple[tuple[str, Expr], ...] = ()  # the name and size of each whose line passes through the point
    through_at: tuple[str, ...] = ()  # the points at which those act; a name is empty for a distributed load
    in_pairs: bool = False  # all the forces pair off into couples
    pairs: tuple[Line, ...] = ()  # then, where they have names: the point of each force that is taken, and its pivot
    only_part: str = ""  # x or y, if each force that is resolved has no other component with an arm
    across: tuple[Line, ...] = ()  # the lines along and across which forces are resolved, in place of x and y


@dataclass(frozen=True)
class TurnsClockwise(Reason):
    pass


@dataclass(frozen=True)
class SameAboutEveryPoint(Reason):
    point: str


@dataclass(frozen=True)
class ArmOfResultant(Reason):
    point: str
    force: Expr
    symbol: Symbol
    of_wrench: bool = False


@dataclass(frozen=True)
class ResultantCutsLine(Reason):
    point: str
    line: Line | None  # None for one of the axes
    axis: str
    symbol: Symbol
    moment: Symbol
    lever: Expr  # the resultant's moment about the point, for each unit of the distance
    only: Symbol | None  # the one component that has an arm there
    is_whole: bool  # the resultant has no other
    again: bool  # it has been placed on another line already


@dataclass(frozen=True)
class CutsBeyondEnd(Reason):
    line: Line
    end: str


@dataclass(frozen=True)
class DirectedByPoints(Reason):
    force: str
    start: str
    end: str


@dataclass(frozen=True)
class DirectedBySides(Reason):
    force: str


@dataclass(frozen=True)
class DirectedByAngles(Reason):
    force: str
    derived: Symbol | None
    is_acute: bool


@dataclass(frozen=True)
class DirectedByAzimuth(Reason):
    force: str
    azimuth: Expr
    elevation: Expr


@dataclass(frozen=True)
class ThroughThePoint(Reason):
    forces: tuple[str, ...]
    point: str


@dataclass(frozen=True)
class PairIsACouple(Reason):
    forces: tuple[str, str]
    again: bool = False


@dataclass(frozen=True)
class ScalarMoments(Reason):
    point: str


@dataclass(frozen=True)
class TurnsAgainstLine(Reason):
    line: Line


@dataclass(frozen=True)
class WrenchIsNegative(Reason):
    """Its couple points against the resultant."""


@dataclass(frozen=True)
class WrenchIsAForce(Reason):
    """Its moment has come out as zero."""


@dataclass(frozen=True)
class NoWrench(Reason):
    """The forces are parallel or meet, so one force alone replaces them."""

    are_parallel: bool


@dataclass(frozen=True)
class PiercesPlane(Reason):
    point: str
    up: str
    axes: tuple[str, str]
    of_wrench: bool


@dataclass(frozen=True)
class MeetsLineInSpace(Reason):
    line: Line
    symbol: Symbol
    axis: str  # about which moments are compared


# Notes on answers, and why there is none.


@dataclass(frozen=True)
class ActsThisWay(Reason):
    way: Vec


@dataclass(frozen=True)
class FromNearerHalfAxis(Reason):
    """An angle from +x that is not acute, told also as the acute angle to the x axis."""

    acute: Expr
    right: bool
    up: bool


@dataclass(frozen=True)
class MeasuredAlong(Reason):
    line: Line


@dataclass(frozen=True)
class HasNoDirection(Reason):
    force: str


@dataclass(frozen=True)
class HasNoLine(Reason):
    """The resultant is zero."""

    is_a_couple: bool


@dataclass(frozen=True)
class NeverCuts(Reason):
    line: Line | None
    axis: str  # where there is no line: the axis in the plane, or in space the one that is zero on the plane
    is_parallel: bool = True


@dataclass(frozen=True)
class PushesAreParallel(Reason):
    pass


@dataclass(frozen=True)
class CentreOfPressure(Reason):
    point: str
    symbol: Symbol

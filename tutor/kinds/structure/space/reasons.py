"""The facts for the sentences of templates/space.j2."""

from collections.abc import Mapping
from dataclasses import dataclass

from sympy import Symbol

from tutor.exact.vectors import Vec
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.parts import Support
from tutor.working.bodies import BodyKind, Force
from tutor.working.solution import Verdict
from tutor.working.steps import Reason, VectorFormula


@dataclass(frozen=True)
class SpacePlan(Reason):
    bodies: tuple[tuple[BodyKind, str], ...]  # in the order that they are taken
    has_zero_force: bool


@dataclass(frozen=True)
class SpaceConvention(Reason):
    moments: bool
    has_members: bool  # two-force members


@dataclass(frozen=True)
class UnnamedLine(Reason):
    through: Vec
    along: Vec
    point: str  # the name of `through`, if it has one


@dataclass(frozen=True)
class FreeMotion(Reason):
    """A slide along an axis, or a turn about a line, that nothing resists."""

    member: str  # empty for the whole
    axis: str
    line: Reason | None
    is_driven: bool  # by the loads


@dataclass(frozen=True)
class SpaceCount(Reason):
    bodies: int
    joints: int
    unknowns: int
    reactions: int
    members: int  # two-force members
    verdict: Verdict
    redundancy: int
    redundant: tuple[Symbol, ...]
    mechanisms: int
    motions: tuple[FreeMotion, ...]
    moving: tuple[str, ...]  # members or joints, where `motions` do not tell it all
    carries_loads: bool
    screw: UnnamedLine | None = None  # along and about which a lone body can move, where that is its one motion
    gives_all_asked: bool = False  # though it is indeterminate


@dataclass(frozen=True)
class SpaceBody(Reason):
    """A step on one free body."""

    kind: BodyKind
    name: str
    again: bool
    supports: tuple[tuple[Support, tuple[Symbol, ...], tuple[Symbol, ...]], ...]  # new ones, with forces and couples
    links: tuple[tuple[str, Symbol], ...]  # two-force members that are met here first
    balls: tuple[tuple[str, tuple[Symbol, ...], bool], ...]  # joints with other members; whether drawn reversed
    unknowns: tuple[Symbol, ...]
    uses: tuple[Symbol, ...]  # found earlier
    left_out: tuple[str, ...]  # members that carry nothing


@dataclass(frozen=True)
class SlantedAsVectors(Reason):
    count: int
    has_couples: bool
    ties: tuple[Force, ...]  # those that are unknown forces of supports or of two-force members
    loads: tuple[tuple[str, PointLoad | CoupleLoad], ...] = ()  # those with no name of their own, after their labels
    by_lines: bool = True  # some direction is given by a line, and not by angles


@dataclass(frozen=True)
class ArmsAndForces(Reason):
    """The vectors that go into the determinants which follow."""

    vectors: tuple[VectorFormula, ...]
    point: str  # of cross products; empty for moments about a line
    count: int  # of determinants
    forces: tuple[str, ...] = ()  # the labels of those in the cross products


@dataclass(frozen=True)
class FoundTogether(Reason):
    count: int
    symbols: tuple[Symbol, ...]
    point: str  # about which all of the equations take moments; empty if there is no such point


@dataclass(frozen=True)
class OnlyTheirSum(Reason):
    """An equation whose unknowns statics cannot part."""

    symbols: tuple[Symbol, ...]


@dataclass(frozen=True)
class UnitVectors(Reason):
    """The table of a truss's slanted members."""

    at_both_ends: bool = True  # the working takes both joints of some member


@dataclass(frozen=True)
class MemberRow(Reason):
    start: str
    end: str


@dataclass(frozen=True)
class InspectionInSpace(Reason):
    count: int


@dataclass(frozen=True)
class OutOfPlane(Reason):
    """Members that alone leave the plane, or the line, of the other forces at a joint."""

    joint: str
    members: tuple[str, ...]
    symbols: tuple[Symbol, ...]
    others: tuple[str, ...]
    gone: tuple[str, ...]  # members there that were already seen to carry nothing
    is_loaded: bool
    is_supported: bool
    in_line: bool


@dataclass(frozen=True)
class SpaceCheck(Reason):
    kind: BodyKind
    name: str
    axis: str  # of a sum of forces
    line: Reason | None  # of a sum of moments


@dataclass(frozen=True)
class JointsTogether(Reason):
    joints: tuple[str, ...]
    axis: str


@dataclass(frozen=True)
class JointPutBack(Reason):
    joint: str
    axis: str


@dataclass(frozen=True)
class CutInSpace(Reason):
    point: str
    member: str
    side: str
    kept: tuple[str, ...]  # the points of the part
    is_reversed: bool  # the components are those on the other part, which has the member's first point
    is_free: bool  # no unknown force acts on it but those at the cut


@dataclass(frozen=True)
class AlongAndAcross(Reason):
    """The forces at a cut, as the member feels them."""

    point: str
    along: Vec
    quantities: tuple[str, ...]  # of N, V, T and M
    is_reversed: bool  # `along` points into the part that was kept


@dataclass(frozen=True)
class CompressedAt(Reason):
    """What a negative normal force means."""

    symbol: Symbol
    point: str


@dataclass(frozen=True)
class FromComponents(Reason):
    """Components, sizes and angles that follow from the forces found."""

    points: tuple[str, ...]
    has_components: bool
    has_sizes: bool
    has_angles: bool


@dataclass(frozen=True)
class BeyondStaticsInSpace(Reason):
    names: tuple[str, ...]
    collapses: bool


@dataclass(frozen=True)
class WithoutDirection(Reason):
    """A force whose angles are asked, and which is zero."""

    point: str


@dataclass(frozen=True)
class SpaceBalance(Reason):
    """The step that finds an unknown length or angle."""

    position: Symbol
    axis: str  # of a sum of forces
    line: Reason | None  # of a sum of moments


@dataclass(frozen=True)
class CoordinatesFound(Reason):
    by_angles: bool  # some point is placed by a length in a slanted direction


@dataclass(frozen=True)
class PosedPlaces(Reason):
    places: Mapping[str, Vec]
    follows: bool  # from vectors just before it

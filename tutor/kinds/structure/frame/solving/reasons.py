"""The reasons of a frame's solution. templates/frame.j2 words them."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.directions import Ratio
from tutor.exact.vectors import Vec
from tutor.working.reasons import SignOfResult
from tutor.working.steps import Reason


@dataclass(frozen=True)
class FramePlan(Reason):
    bodies: tuple[tuple[str, tuple[str, ...]], ...]  # each kind of free body in turn, with its members or its point
    together: int  # the most equations from different bodies that are solved together
    gives: tuple[tuple[Symbol, ...], ...]  # what is found on each of those bodies


@dataclass(frozen=True)
class FrameConvention(Reason):
    moments: bool
    links: bool
    pins: bool


@dataclass(frozen=True)
class InsideConvention(Reason):
    """The signs of N, V and M."""


@dataclass(frozen=True)
class ReallyATruss(Reason):
    pass


@dataclass(frozen=True)
class TwoForceMembers(Reason):
    members: tuple[str, ...]
    symbols: tuple[Symbol, ...]
    bent: tuple[tuple[str, tuple[str, ...]], ...]  # each with the points that its force runs between
    others: tuple[str, ...]


@dataclass(frozen=True)
class FrameCount(Reason):
    members: tuple[str, ...]  # that are not two-force members
    pins: tuple[str, ...]  # that are bodies of their own
    reactions: int
    pin_forces: int
    slots: int
    links: tuple[Symbol, ...]
    loads: tuple[Symbol, ...]
    verdict: str
    redundancy: int
    redundant: tuple[Symbol, ...]
    moving: tuple[str, ...]
    fault: str  # free, few, parallel, concurrent or mechanism
    carries_loads: bool
    in_passing: bool  # the verdict is not asked for, and statics gives every force
    discs: tuple[str, ...] = ()  # that are free to spin, and give two equations each


@dataclass(frozen=True)
class TakenApart(Reason):
    hinges: tuple[tuple[str, str, str, tuple[Symbol, ...]], ...]  # point, the member pushed right and up, the other
    pins: tuple[tuple[str, tuple[tuple[str, tuple[Symbol, ...]], ...]], ...]  # point; each member, with its forces
    seated: tuple[tuple[str, str], ...]  # each point where several things act on one member, and that member
    slots: tuple[tuple[str, str, Symbol, Vec], ...]  # point, member, and the force on the member


# A step opens, continues or closes a set of equations that are solved together; or holds them all; or has none.
Together = Literal["opens", "continues", "closes", "holds", ""]


@dataclass(frozen=True)
class FrameBody(Reason):
    kind: str  # whole, member, assembly or joint
    members: tuple[str, ...]
    pins: tuple[str, ...]  # that are parts of their own, and are kept in it
    unknowns: tuple[Symbol, ...]
    gives: tuple[Symbol, ...]
    uses: tuple[Symbol, ...]  # found earlier
    leads_to: tuple[Symbol, ...]  # what is asked and rests on this step, if it gives nothing that is asked
    together: Together
    whole_fails: int  # the unknown reactions of the whole frame, where it is passed over because it gives none
    is_input: bool
    again: bool
    notes: tuple[Reason, ...]
    is_free_disc: bool = False  # every force on it passes through its centre
    # A course's templates may read these. Nothing is found for a check alone.
    for_check: bool = False
    spare: tuple[Symbol, ...] = ()


@dataclass(frozen=True)
class Balance(Reason):
    """The equation that fixes an unknown length or angle."""

    kind: str
    members: tuple[str, ...]
    pins: tuple[str, ...]
    position: Symbol
    point: str  # the moment point, if it is a sum of moments
    removed: tuple[Symbol, ...]
    notes: tuple[Reason, ...]
    axis: str  # x or y, if it is a plain sum of forces

    @property
    def gives(self) -> tuple[Symbol, ...]:
        return (self.position,)


@dataclass(frozen=True)
class ReversedPins(Reason):
    """Pin forces that an earlier diagram has shown on another member."""

    points: tuple[str, ...]
    others: tuple[str, ...]  # the members that they were shown on


@dataclass(frozen=True)
class NamedForOther(Reason):
    """Pin forces that are drawn to the left and downward, since they are asked for on a member not yet drawn."""

    symbols: tuple[Symbol, ...]
    others: tuple[str, ...]


@dataclass(frozen=True)
class SeatedPin(Reason):
    """A pin that joins two members and carries something else too, and that is left in one of them."""

    point: str
    member: str
    carries: tuple[tuple[str, str], ...]  # the role of each other force on it, with the member if it is a link's


@dataclass(frozen=True)
class SharedPin(Reason):
    """The force on a member of a pin that is a body of its own."""

    point: str
    member: str
    symbols: tuple[Symbol, ...]


@dataclass(frozen=True)
class SmoothSlot(Reason):
    member: str
    symbol: Symbol


@dataclass(frozen=True)
class BuiltIn(Reason):
    """Of the members that meet at a fixed support, the one that it keeps from turning."""

    point: str
    member: str


@dataclass(frozen=True)
class LineOfCentres(Reason):
    """The line from a disc's centre along which a contact pushes."""

    start: str
    end: str
    length: Expr
    span: Expr
    is_run: bool  # the span is horizontal
    angle: Expr  # to the horizontal
    again: bool  # another line with these sizes has been told


@dataclass(frozen=True)
class BentLinkSense(SignOfResult):
    """A bent two-force member is not in plain tension or compression: it pulls or pushes on its pins."""

    ends: tuple[str, ...] = ()


@dataclass(frozen=True)
class RopeCut(Reason):
    tension: Expr
    pulleys: int
    carried: tuple[str, ...]  # the pulleys that are on the frame


@dataclass(frozen=True)
class PullsAtAxle(Reason):
    """The pulleys that are left off a diagram, with the rope's pulls drawn at their pins."""

    points: tuple[str, ...]


@dataclass(frozen=True)
class RopeLine(Reason):
    point: str
    pull: Vec
    angle: Expr | None  # to the horizontal, where the rope is a tangent whose slope is no simple ratio
    is_between_points: bool = False  # it has such an angle, and runs from one named point to another


@dataclass(frozen=True)
class RopeTangent(Reason):
    """The angle of a span that touches a pulley, from that of the line between its two points."""

    start: str
    end: str
    run: Expr
    rise: Expr
    length: Expr
    line_angle: Expr
    radii: tuple[Expr, ...]  # of the pulleys at its ends, the larger first
    crosses: bool  # whether it passes between the two pulleys
    turn: Expr  # from the line to the rope
    angle: Expr


@dataclass(frozen=True)
class RopeLeaves(Reason):
    """Where a slanted rope touches its pulley, measured from the centre."""

    point: str
    radius: Expr
    across: Ratio
    upward: Ratio
    run: Expr
    rise: Expr
    is_right: bool
    is_above: bool


@dataclass(frozen=True)
class PinForceReversed(Reason):
    """A negative result, which means opposite things on the two bodies that share the force."""

    symbol: Symbol
    way: str
    kind: str
    names: tuple[str, ...]
    again: bool  # the step has already said what a negative force means
    asked_on: str = ""  # the member that it is asked for on, if that is not on this body


@dataclass(frozen=True)
class ReversedTogether(Reason):
    """The negative results of equations that were solved together, which may lie on several bodies."""

    symbols: tuple[Symbol, ...]


@dataclass(frozen=True)
class SolvedTogether(Reason):
    """One of a set of equations."""

    point: str  # the moment point; empty for a sum of forces
    axis: str
    removed: tuple[Symbol, ...]
    holds: tuple[Symbol, ...]
    gives: Symbol
    carried: tuple[Symbol, ...]  # those that it holds and that earlier equations of the set were solved for
    located: Reason | None
    line: Symbol | None


@dataclass(frozen=True)
class NeededForCheck(Reason):
    symbol: Symbol


@dataclass(frozen=True)
class FrameCheck(Reason):
    kind: str
    members: tuple[str, ...]
    pins: tuple[str, ...]
    point: str  # the moment point; empty for a sum of forces
    axis: str
    notes: tuple[Reason, ...]
    zeros: tuple[Symbol, ...] = ()  # the forces that have no term, since they were found to be zero
    # A course's templates may read these. A check is always a plain sum that finds nothing.
    used: bool = True
    extra: tuple[Symbol, ...] = ()
    located: Reason | None = None
    line: Symbol | None = None


@dataclass(frozen=True)
class PinForces(Reason):
    points: tuple[str, ...]


@dataclass(frozen=True)
class PinForce(Reason):
    point: str
    member: str
    source: str  # opposite, link, support, slot, rope, load, size, one component or along
    other: str = ""  # the member that it comes from


@dataclass(frozen=True)
class NoPinForce(Reason):
    point: str


@dataclass(frozen=True)
class CoupleSense(Reason):
    sense: int  # +1 counter-clockwise


@dataclass(frozen=True)
class Advantage(Reason):
    effort: Expr
    load: Expr
    is_set: bool  # whether the problem says which force is the effort


@dataclass(frozen=True)
class RopePushes(Reason):
    tension: Expr
    condition: Expr | None
    certain: bool


@dataclass(frozen=True)
class FrameBeyondStatics(Reason):
    names: tuple[str, ...]
    collapses: bool
    open_loads: tuple[Symbol, ...]


@dataclass(frozen=True)
class SmoothContacts(Reason):
    points: tuple[str, ...]


@dataclass(frozen=True)
class ReversedContacts(Reason):
    points: tuple[str, ...]


@dataclass(frozen=True)
class ContactPulls(Reason):
    point: str
    symbol: Symbol
    condition: Expr | None
    certain: bool

"""What the working of a friction problem has to say. The words are in templates/friction.j2.

A `sense` is +1 up the slope or to the right. A `side` is -1 for the least value of the unknown and +1 for the greatest.
"""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.equilibrium.limits.reasons import Impending, Way
from tutor.exact.directions import Direction, Ratio
from tutor.working.steps import Reason


@dataclass(frozen=True)
class StatePlan(Reason):
    pass


@dataclass(frozen=True)
class RangePlan(Reason):
    unknown: Symbol
    ends: int
    sideways: bool


@dataclass(frozen=True)
class BlockAxes(Reason):
    slope: Direction
    slanted: tuple[tuple[Expr, Direction], ...]  # each load's size, and its direction as seen from the plane


@dataclass(frozen=True)
class BlockCheck(Reason):
    way: str  # vertical or horizontal; along, for the line of a force; or the point of moments
    limit: Symbol | None
    force: Expr | None = None
    supposed: bool = False  # never true, but a course's templates may read it


@dataclass(frozen=True)
class WhileAtRest(Reason):
    conditions: tuple[Expr, ...]


@dataclass(frozen=True)
class WeightFromMass(Reason):
    pass


@dataclass(frozen=True)
class AssumeRest(Reason):
    unknown: Symbol | None


@dataclass(frozen=True)
class AcrossSurface(Reason):
    gives: Symbol


@dataclass(frozen=True)
class AlongSurface(Reason):
    gives: Symbol | None  # None where it gives the problem's unknown


@dataclass(frozen=True)
class WhereNormalActs(Reason):
    normal: Symbol
    offset: Symbol
    sense: int


@dataclass(frozen=True)
class SideView(Reason):
    normal: Symbol


@dataclass(frozen=True)
class SurfaceView(Reason):
    weight_part: Expr | None
    along: Symbol
    across: Symbol
    weight: Expr
    share: Ratio | None  # of the weight; None where all of it or none lies in the surface


@dataclass(frozen=True)
class LiftsOff(Reason):
    normal: Symbol


@dataclass(frozen=True)
class FrictionAvailable(Reason):
    pass


@dataclass(frozen=True)
class FrictionCompared(Reason):
    friction: Symbol
    needed: Expr
    most: Symbol
    sign: int | None  # of what is to spare
    conditions: tuple[Expr, ...]
    available: Expr  # the value of `most`


@dataclass(frozen=True)
class TippingCompared(Reason):
    offset: Symbol
    distance: Expr
    half_width: Expr
    sign: int | None
    sense: int
    conditions: tuple[Expr, ...]
    may_slide: bool  # the limit of friction is passed too


@dataclass(frozen=True)
class BothExceeded(Reason):
    sliding: Expr  # what rest needs, over what there is
    tipping: Expr
    tips: bool


@dataclass(frozen=True)
class KineticFriction(Reason):
    sense: int  # 0 where it slides across the slope


@dataclass(frozen=True)
class NoKineticCoefficient(Reason):
    pass


@dataclass(frozen=True)
class StateDepends(Reason):
    conditions: tuple[Expr, ...]


@dataclass(frozen=True)
class StateNote(Reason):
    action: str
    sense: int
    sampled: bool


@dataclass(frozen=True)
class NoContact(Reason):
    pass


@dataclass(frozen=True)
class NeededForRest(Reason):
    pass


@dataclass(frozen=True)
class FrictionWay(Reason):
    sense: int


@dataclass(frozen=True)
class WhichWay(Reason):
    limit: Symbol | None


@dataclass(frozen=True)
class ForcesAtLimit(Reason):
    limit: Symbol


@dataclass(frozen=True)
class SlipDirection(Reason):
    angle: Symbol
    forward: int


@dataclass(frozen=True)
class StraightSlip(Reason):
    sense: int


@dataclass(frozen=True)
class FromUpSlope(Reason):
    pass


@dataclass(frozen=True)
class NoSlipAngle(Reason):
    pass


@dataclass(frozen=True)
class BlockImpends(Reason, Impending):
    action: str
    sense: int
    unknown: Symbol
    result: Symbol
    side: int
    alone: bool  # no other way of moving is worked for this end
    normal: Symbol
    friction: Symbol
    governs: bool  # at the sample

    def way(self, sense: int = 1) -> Way:
        motion = BlockMotion(self.action, 0 if self.action == "lift" else sense * self.sense)
        return Way(f"{motion.action}{motion.sense:+}", motion)


@dataclass(frozen=True)
class BlockMotion(Reason):
    action: str
    sense: int


@dataclass(frozen=True)
class Driven(Reason):
    size: Expr
    sense: int


@dataclass(frozen=True)
class ForcesAtEdge(Reason):
    normal: Symbol
    friction: Symbol
    tested: bool  # against sliding


@dataclass(frozen=True)
class StaysUpright(Reason):
    distance: Expr
    half_width: Expr
    alone: bool = True  # tipping has no case of its own


@dataclass(frozen=True)
class BarelyTouches(Reason):
    pass


@dataclass(frozen=True)
class StaysPut(Reason):
    friction: Symbol
    needed: Expr
    available: Expr


@dataclass(frozen=True)
class RestNeeds(Reason):
    normal: Symbol
    friction: Symbol
    available: Expr
    offset: Symbol | None
    growth: tuple[Expr, Expr] | None  # of the friction needed and of that available, with a force that never moves it


@dataclass(frozen=True)
class FrictionCircle(Reason):
    normal: Symbol
    along: Symbol
    across: Symbol
    values: tuple[Expr, Expr, Expr]  # of the two components, and of μN
    reached: bool


RootVerdict = Literal["limit", "other", "pulls", "outside"]  # other: it is the end that is not asked for


@dataclass(frozen=True)
class RootTested(Reason):
    unknown: Symbol
    value: Expr
    normal: Symbol
    pressing: Expr
    verdict: RootVerdict
    side: int
    reverses: bool
    meaning: str

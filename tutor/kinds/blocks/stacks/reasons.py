"""What the working of several blocks has to say. The words are in templates/friction_stacks.j2."""

from dataclasses import dataclass, replace

from sympy import Expr, Symbol

from tutor.equilibrium.limits.admissible import Release
from tutor.equilibrium.limits.reasons import Impending, Way, bearing
from tutor.exact.directions import Direction
from tutor.kinds.blocks.stacks.problem import BlockContact, BlockRope, LoadOnBlock
from tutor.working.steps import Reason


@dataclass(frozen=True)
class StackPlan(Reason):
    """For blocks that are supposed to be at rest."""

    unknown: Symbol | None


@dataclass(frozen=True)
class StackWeights(Reason):
    count: int


@dataclass(frozen=True)
class DrumRatio(Reason):
    rope: BlockRope
    wrap: Symbol  # in radians
    ratio: Symbol
    value: Expr


@dataclass(frozen=True)
class DrumLaw(Reason):
    """Where the ratio is not a number."""

    rope: BlockRope


@dataclass(frozen=True)
class Moving:
    """Blocks that move as one."""

    blocks: tuple[str, ...]
    way: complex
    slope: str  # the fixed surface that they slide along, if it is slanted


@dataclass(frozen=True)
class BlocksMove(Reason):
    moving: tuple[Moving, ...]
    staying: tuple[str, ...]
    loose: tuple[tuple[str, Release], ...]  # the contacts that open, and the ropes that go slack


@dataclass(frozen=True)
class BlocksImpend(Reason, Impending):
    result: Symbol
    motion: BlocksMove
    rivals: tuple[BlocksMove, ...]  # the other ways in which they might start to move at this end
    slipping: tuple[BlockContact, ...]
    drums: tuple[tuple[str, Symbol, Symbol, Expr], ...]  # for each: the tight side's block, both tensions, their ratio
    has_other_end: bool
    side: int

    def way(self, sense: int = 1) -> Way:
        moving = tuple(replace(group, way=sense * group.way) for group in self.motion.moving)
        return _way_of(replace(self.motion, moving=moving))

    def later_ways(self) -> list[Way]:
        return [_way_of(rival) for rival in self.rivals]


def _way_of(motion: BlocksMove) -> Way:
    keys = [f"{'&'.join(group.blocks)}@{bearing(group.way)}" for group in motion.moving]
    return Way("+".join([*keys, *(point for point, _ in motion.loose)]), motion)


@dataclass(frozen=True)
class FrictionOn:
    """At one contact of a block."""

    other: str
    way: complex
    symbol: Symbol
    slips: bool


@dataclass(frozen=True)
class OneBlock(Reason):
    block: str
    frictions: tuple[FrictionOn, ...]  # at the contacts that are drawn for the first time
    reversed_from: tuple[str, ...]  # the blocks that it touches, and that have been drawn
    axis: Direction | None  # x′, where the axes are turned anew
    at_rest: bool
    idle_on: str  # what it touches with no need of friction
    as_before: tuple[tuple[Symbol, Expr], ...] = ()  # the forces that the other end of the range has found already


@dataclass(frozen=True)
class SameBlock(Reason):
    """All that is needed of it was found at the other end of the range."""

    block: str
    as_before: tuple[tuple[Symbol, Expr], ...]


@dataclass(frozen=True)
class BlockSum(Reason):
    axis: str
    gives: Symbol


@dataclass(frozen=True)
class ForcesOfBlocks(Reason):
    result: Symbol | None


@dataclass(frozen=True)
class HoldsCompared(Reason):
    pass


@dataclass(frozen=True)
class HoldCompared(Reason):
    """What a contact or a drum needs if it is not to slip, beside the most that it can give."""

    point: str
    needed: Symbol
    most: Symbol
    size: Expr  # of what is needed
    sign: int | None  # of the most, less what is needed
    condition: Expr | None


@dataclass(frozen=True)
class HoldLost(Reason):
    point: str
    force: Symbol


@dataclass(frozen=True)
class SupposedRightly(Reason):
    pressing: tuple[Symbol, ...]  # the forces that would be zero in the other ways of moving
    all_tested: bool
    is_tied: bool = False  # another contact is just at its limit too


@dataclass(frozen=True)
class BlocksCheck(Reason):
    axis: str


@dataclass(frozen=True)
class BlocksGive(Reason):
    points: tuple[str, ...]


@dataclass(frozen=True)
class TrialLoad(Reason):
    unknown: Symbol
    load: LoadOnBlock  # as it really is; of size 0 where it is only imagined
    is_weight: bool


@dataclass(frozen=True)
class TrialCompared(Reason):
    limit: Symbol
    side: int
    actual: Expr
    sign: int | None  # positive inside the range
    condition: Expr | None


@dataclass(frozen=True)
class TrialBetween(Reason):
    actual: Expr
    least: Symbol
    greatest: Symbol


@dataclass(frozen=True)
class TrialVerdict(Reason):
    pass


@dataclass(frozen=True)
class BlocksState(Reason):
    sign: int | None  # positive at rest, and zero where slip impends


@dataclass(frozen=True)
class BlocksStay(Reason):
    """Said where no equations show it."""

    rests: bool


@dataclass(frozen=True)
class SmoothSurface(Reason):
    pass


@dataclass(frozen=True)
class LimitNotSettled(Reason):
    limit: Symbol


@dataclass(frozen=True)
class AcrossDrum(Reason):
    is_tight: bool  # the side that is found

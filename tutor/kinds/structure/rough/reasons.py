"""What the working of a frame on rough supports has to say. The words are in templates/friction_rough.j2."""

from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr, Symbol

from tutor.equilibrium.limits.admissible import Release
from tutor.equilibrium.limits.reasons import Impending, Way, bearing
from tutor.kinds.structure.rough.contacts import RoughContact
from tutor.working.steps import Reason


@dataclass(frozen=True)
class RoughPlan(Reason):
    unknown: Symbol
    free: int  # how many forces equilibrium leaves open while nothing slips
    lifts: bool  # whether a limit is reached by a support's giving no force


@dataclass(frozen=True)
class HoldingPlan(Reason):
    determinate: bool
    unknowns: tuple[Symbol, ...]


@dataclass(frozen=True)
class RoughConvention(Reason):
    pass


@dataclass(frozen=True)
class SupportGives(Reason):
    point: str
    action: Release
    way: complex  # of a slip


@dataclass(frozen=True)
class SupportsGive(Reason):
    motions: tuple[SupportGives, ...]


@dataclass(frozen=True)
class SupportsAboutToGive(Reason):
    """As a choice for a student, which must say what slips past what."""

    motions: tuple[SupportGives, ...]


@dataclass(frozen=True)
class SupportsImpend(Reason, Impending):
    unknown: Symbol
    result: Symbol
    side: int
    motions: tuple[SupportGives, ...]
    contacts: tuple[RoughContact, ...]
    notes: tuple[Reason, ...] = ()
    supposed: bool = False  # it may turn out to be beyond the values that the unknown can take
    turning: int = 0  # the sense in which a disc is about to turn in its place

    def way(self, sense: int = 1) -> Way:
        motions = tuple(replace(motion, way=sense * motion.way) for motion in self.motions)
        keys = [f"{each.point}@{bearing(each.way)}" for each in motions if each.action == "slip"]
        return Way("+".join(keys), SupportsAboutToGive(motions))


@dataclass(frozen=True)
class Jammed(Reason):
    unknown: Symbol
    side: int
    points: tuple[str, ...]  # the supports that are at their limits; none where the geometry alone is the cause
    determinant: Expr


@dataclass(frozen=True)
class ForcesUnbounded(Reason):
    pass


@dataclass(frozen=True)
class PastTheEnd(Reason):
    result: Symbol
    end: Expr


@dataclass(frozen=True)
class ClosingBody(Reason):
    kind: str
    names: tuple[str, ...]


@dataclass(frozen=True)
class ClosingSum(Reason):
    point: str
    axis: str
    notes: tuple[Reason, ...]
    unknown: Symbol


@dataclass(frozen=True)
class ContactsAtLimit(Reason):
    result: Symbol
    finds_forces: bool


@dataclass(frozen=True)
class ContactHolds(Reason):
    point: str
    normal: Symbol
    friction: Symbol | None
    pressing: Expr | None  # None where equilibrium does not give it
    needed: Expr | None
    available: Expr | None


@dataclass(frozen=True)
class LimitCheck(Reason):
    limit: Symbol
    kind: str
    names: tuple[str, ...]
    is_new: bool  # the body has not been drawn before
    point: str
    axis: str
    notes: tuple[Reason, ...]


@dataclass(frozen=True)
class RollerPulls(Reason):
    point: str
    limit: Symbol | None


@dataclass(frozen=True)
class NotHeldAtAll(Reason):
    pass


@dataclass(frozen=True)
class ContactsCompared(Reason):
    pass


@dataclass(frozen=True)
class ContactCompared(Reason):
    point: str
    normal: Symbol
    needed: Expr
    most: Symbol | None
    pressed: int | None  # the sign of the normal force
    sign: int | None  # of the most friction that there is, less what is needed
    conditions: tuple[Expr, ...]
    available: Expr  # the value of `most`


@dataclass(frozen=True)
class NothingGives(Reason):
    pass


@dataclass(frozen=True)
class GivesAt(Reason):
    points: tuple[str, ...]
    state: Literal["impending", "slides", "tips"]


@dataclass(frozen=True)
class TrialFriction(Reason):
    unknown: Symbol
    scaled: bool  # it is a factor on coefficients that differ


@dataclass(frozen=True)
class NeededCompared(Reason):
    needed: Symbol
    value: Expr
    there_is: Expr
    sign: int | None
    condition: Expr | None


@dataclass(frozen=True)
class OnlyJustJammed(Reason):
    needed: Symbol
    there_is: Expr


@dataclass(frozen=True)
class NeedsASqueeze(Reason):
    """The loads would open a contact, so rest depends on a squeeze that they do not supply."""


@dataclass(frozen=True)
class FrictionNoMatter(Reason):
    rests: bool
    symbolic: bool

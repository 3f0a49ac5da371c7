"""A plane truss, and the route through it that a teacher may dictate."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, Literal, Self

from sympy import Expr

from tutor.exact.vectors import Vec
from tutor.problem.base import Asked
from tutor.problem.structure import Structure

_MOST_MEMBERS_OF_A_SMALL_ONE = 60


@dataclass(frozen=True)
class JointMove:
    joint: str
    line: int | None = None


@dataclass(frozen=True)
class CutMove:
    cut: tuple[str, ...]
    keep: str = ""  # a joint on the side to keep
    about: tuple[str | Vec, ...] = ()  # moment points, by name or by position
    line: int | None = None


@dataclass(frozen=True, kw_only=True)
class Truss(Structure):
    """Members are straight and joined at their ends alone; a point between the ends only carries a load."""

    member_weight: Expr | None = None
    method: Literal["joints", "sections", "auto"] = "auto"
    route: tuple[JointMove | CutMove, ...] = ()  # the teacher's own, taken before the planner's

    is_pin_jointed: ClassVar[bool] = True
    answers_stand_alone: ClassVar[bool] = True

    @property
    def subkind(self) -> str:
        return "space" if self.in_space else self.kind

    @property
    def own_weight(self) -> Expr | None:
        return self.member_weight

    @property
    def is_large(self) -> bool:
        return len(self.members) > _MOST_MEMBERS_OF_A_SMALL_ONE

    @cached_property
    def spellings(self) -> Mapping[str, str]:
        """The members that are asked for from their other end: KJ for JK."""
        found = {}
        for asked in self.find:
            if asked.quantity != "axial" or asked.member in self.points:
                continue
            joiner = "-" if "-" in asked.member else ""
            backward = joiner.join(reversed(self.member[asked.member].ends))
            if asked.name.removeprefix("F_") == backward:
                found[asked.member] = backward
        return found

    def asking(self, find: tuple[Asked, ...], *, in_full: bool = False) -> Self:
        return replace(super().asking(find), route=(), method="joints" if in_full else "auto")

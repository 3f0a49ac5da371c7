"""Ropes, and the pulleys that they run over."""

from dataclasses import dataclass

from sympy import Expr

from tutor.exact.vectors import Vec
from tutor.problem.posing import Weight


@dataclass(frozen=True)
class Pulley:
    point: str
    centre: Vec
    radius: Expr


@dataclass(frozen=True)
class Span:
    """A straight stretch of rope. Each end is tied to a point, or leaves the pulley there."""

    start: str  # empty where the rope comes from a direction; then `start_at` is `end_at`
    start_at: Vec
    along: Vec
    end: str = ""  # empty for the free end
    end_at: Vec | None = None


@dataclass(frozen=True)
class Rope:
    tension: Expr
    spans: tuple[Span, ...]
    length: Expr | None = None  # of the whole, where the file gives it
    weight: Weight | None = None  # of a mass that hangs from its free end

    @property
    def is_tied(self) -> bool:
        """Whether it is tied at both ends."""
        return bool(self.spans[-1].end)

    @property
    def points(self) -> tuple[str, ...]:
        return (self.spans[0].start, *(span.end for span in self.spans if span.end))

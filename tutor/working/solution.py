"""A whole solution: the verdict, the steps and the answers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sympy import Expr, Symbol

from tutor.exact.units import FORCE, Dimension
from tutor.exact.vectors import Vec
from tutor.problem.base import Asked, Problem
from tutor.problem.unknowns import Unknown
from tutor.working.steps import Reason, Step

Verdict = Literal["determinate", "indeterminate", "unstable"]
Sense = Literal["T", "C", "0"]


@dataclass(frozen=True)
class Classification:
    verdict: Verdict = "determinate"
    motion: Mapping[str, complex] = field(default_factory=dict)  # one way it can move: each moving point's velocity


@dataclass(frozen=True)
class Segment:
    """One piece of V(x), M(x) or N(x)."""

    start: Expr
    end: Expr
    value: Expr


@dataclass(frozen=True)
class Answer:
    asked: Asked
    # A value (an angle in radians), a vector, a word, members, or pieces.
    exact: Expr | Vec | str | tuple[str, ...] | tuple[Segment, ...]
    dimension: Dimension = FORCE
    symbol: Symbol | None = None  # the symbol of the working whose value this is
    label: str = ""  # LaTeX, where there is no symbol to write
    sense: Sense | None = None  # of an axial force, where its sign is settled
    positive: Literal["tension", "right", "up", "ccw", ""] = ""  # what a positive value means
    approximate: bool = False
    note: Reason | None = None  # such as the condition under which it holds
    listed_as: Symbol | None = None  # a force of the working of the same size, by whose name a solution's page lists it
    listed: bool = True  # in the table of answers; not if nobody asked for it by name and the others say all
    parts: tuple["Answer", ...] = ()  # of a vector: its components, two in the plane and three in space


def whole_vector(
    asked: Asked, label: str, value: Vec, dimension: Dimension, symbols: Sequence[Symbol | None]
) -> Answer:
    """An answer that is a vector. `symbols` are those of its components in the working, two or three."""
    parts = []
    for axis, part, symbol in zip("xyz", value, symbols, strict=False):
        one = Asked(f"{asked.name}_{axis}", "vector_component", side=axis, of=asked)
        parts.append(Answer(one, part, dimension, symbol, f"({label})_{axis}"))
    return Answer(asked, value, dimension, label=label, parts=tuple(parts))


@dataclass(frozen=True, kw_only=True)
class Solution:
    problem: Problem
    classification: Classification = field(default_factory=Classification)
    plan: tuple[Reason, ...] = ()  # paragraphs before the steps: the plan, then the sign convention
    steps: tuple[Step, ...] = ()
    answers: Mapping[str, Answer] = field(default_factory=dict)  # by the name as written in `find`
    undetermined: tuple[str, ...] = ()  # asked, but statics cannot give them
    warnings: tuple[Reason, ...] = ()  # the problem as posed is at fault, such as a cable that would have to push
    remarks: tuple[Reason, ...] = ()  # paragraphs after the answers
    unknowns: Mapping[Symbol, Unknown] = field(default_factory=dict)
    values: Mapping[Symbol, Expr] = field(default_factory=dict)  # all that the steps found
    assumed: tuple[Expr, ...] = ()  # taken as positive, where positivity of the symbols does not settle it

    @property
    def conditions(self) -> tuple[Expr, ...]:
        """What must be positive for its answers to hold, as their notes say."""
        notes = (answer.note for answer in self.answers.values())
        return tuple(dict.fromkeys(one for note in notes for one in getattr(note, "conditions", ())))

"""How far one student has come, and what the coach has said. All text is Markdown with $math$."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from sympy import Expr, Symbol

from tutor.equilibrium.rank import System
from tutor.equilibrium.rows import Row
from tutor.kinds.bodies import Offer
from tutor.practice.diagram import Diagram
from tutor.practice.naming import Naming
from tutor.practice.tasks import Value
from tutor.working.bodies import FreeBody
from tutor.working.steps import Equation

Tone = Literal["good", "wrong", "plain", "hint"]
BODY, SUM, EQUATION = 1, 2, 3  # the rungs of the ladder of hints; the one above them is the result


@dataclass(frozen=True)
class Note:
    code: str  # its section in templates/practice.j2, without `practice.`
    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Entry:
    """One line of the student's working."""

    heading: str
    text: str
    told: bool = False  # a hint gave it


@dataclass(frozen=True, eq=False)
class Written:
    """An equation that has been accepted."""

    text: str
    row: Row  # its coefficients
    equation: Equation | None = None  # where a hint gave it


@dataclass(frozen=True)
class Stated:
    """An equation that has been accepted on the body of a recorded step."""

    text: str
    held: tuple[Symbol, ...]


@dataclass(frozen=True, eq=False)
class Progress:
    task: int = 0  # its place in the lesson's agenda
    found: Mapping[Symbol, Expr] = field(default_factory=dict)
    due: tuple[Symbol, ...] = ()  # settled by the equations, with the value still to be given
    waiting: tuple[Written, ...] = ()  # equations that hold something not yet found
    diagram: Diagram | None = None
    written: tuple[Written, ...] = ()  # on the diagram, since it was chosen
    advised: Written | None = None  # the sum that the hints are pointing to, until its value is found
    sides: tuple[Offer, ...] = ()  # of a cut, until one is kept
    stated: tuple[Stated, ...] = ()  # on the bodies of recorded steps
    done_early: frozenset[Value] = frozenset()  # out of the agenda's order
    sides_chosen: frozenset[int] = frozenset()  # the ends of a range at which the way of moving is known
    has_plotted: bool = False  # the diagrams of N, V and M are built to the end
    rung: int = 0  # the highest that the hints have reached; 0 before the first hint
    hints: tuple[Note, ...] = ()  # towards the next move
    said: tuple[Note, ...] = ()  # about the last move
    log: tuple[Entry, ...] = ()
    hints_taken: int = 0
    arrows: tuple[tuple[str, str, str], ...] = ()  # on the outline in hand: the keys of a place and a way, and a label
    drawn: tuple[FreeBody, ...] = ()  # the bodies whose diagrams are finished
    naming: Naming = field(default_factory=Naming)
    diagrams_are_given: bool = False

    @cached_property
    def known(self) -> frozenset[str]:
        """The names of what is found, as rows have them."""
        return frozenset(symbol.name for symbol in self.found)

    @property
    def zeros(self) -> list[Symbol]:
        """The forces that have been found to be zero."""
        return [symbol for symbol, value in self.found.items() if value == 0]

    def unknown_in(self, row: Row) -> set[str]:
        """The names in this row that are not yet found."""
        return row.keys() - self.known

    @cached_property
    def system(self) -> System:
        """What the waiting equations say."""
        return self.with_rows()

    def with_rows(self, *rows: Row) -> System:
        """What the waiting equations and these would say together."""
        return System([*(each.row for each in self.waiting), *rows], self.known)

    def is_new(self, *rows: Row) -> bool:
        """Whether these rows say anything that the waiting equations do not."""
        return self.with_rows(*rows).rank > self.system.rank


@dataclass(frozen=True)
class Refusal:
    """A move that changes nothing, and why."""

    notes: tuple[Note, ...]
    insist: str = ""  # the key of a body that may be taken all the same
    mistake: str = ""  # the checker's code for it, if it has one

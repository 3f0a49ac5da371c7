"""What marking an answer needs to know of a kind, beyond its record of working."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

from sympy import Expr, Symbol

from tutor.exact.numeric import Point
from tutor.problem.base import Asked, Problem
from tutor.working.solution import Answer, Solution

P = TypeVar("P", bound=Problem)
Senses = dict[str, int]  # words such as `up`, each with the sign that it stands for
Stretch = tuple[Expr, Expr]  # from and to; a point where they are equal


@dataclass(frozen=True)
class Assumed:
    """What answers take for granted about the symbols."""

    positive: tuple[Expr, ...] = ()
    sampled: frozenset[Symbol] = frozenset()  # the answers are known to hold only at the sample values of these


class Marking(Generic[P]):
    """Each method has a default that suits most kinds."""

    has_edges = False  # whether `edge` knows any

    def senses(self, problem: P, answer: Answer, solution: Solution, as_drawn: Senses) -> Senses:
        """The words for a force's positive sense. `as_drawn` takes the axes of the diagrams for those of the page."""
        return as_drawn

    def letters(self, problem: P) -> Mapping[str, Expr]:
        """Customary letters for the data, which an equation may use though the file has only numbers."""
        return {}

    def usual_slips(self, problem: P, asked: Asked) -> Mapping[str, Expr]:
        """Wrong answers that no altered equation gives, each under the name of its template section `slip.NAME`."""
        return {}

    def is_signed(self, asked: Asked) -> bool:
        """Whether this quantity could be negative."""
        return True

    def is_direction(self, problem: P, asked: Asked) -> bool:
        """Whether an unknown of the file is the angle of a force from +x, and so may be put in the wrong quadrant."""
        return False

    def are_different(self, named: Asked, asked: Asked) -> bool:
        """Whether, at one point or member, these two quantities cannot be loose names for each other."""
        endings = {named.quantity.rpartition("_")[2], asked.quantity.rpartition("_")[2]}
        return endings in ({"x", "y"}, {"max", "min"}, {"max)", "min)"}, {"least", "greatest"}, {"normal", "friction"})

    def places(self, problem: P, answer: Answer) -> list[Stretch]:
        """Where the answer is a place along x, every stretch or point that would do; otherwise none."""
        return []

    def is_measured(self, asked: Asked) -> bool:
        """Whether this quantity is a place that `datum` knows how to measure from elsewhere."""
        return False

    def datum(self, problem: P, asked: Asked, place: str, way: str) -> tuple[Expr, int] | None:
        """The value of the quantity at `place`, and its sign going `way` (such as `left`, or empty) from there."""
        return None

    def edge(self, problem: P, axis: Literal["x", "y"], sense: int, at: Point) -> Expr | None:
        """The body's greatest coordinate, or its least if `sense` is -1. None where that is not sure."""
        return None

    def as_number(self, problem: P, asked: Asked, text: str) -> str:
        """An answer without the word for what it counts, such as `turns`, which is no unit."""
        return text

    def can_only_slide(self, problem: P) -> bool:
        """Whether `it moves` says all that `it slides` does."""
        return False

    def way_of_moving(self, answer: Answer) -> int | None:
        """For a state: 1 up the slope, -1 down it, 0 for neither; None where the answer has no such thing."""
        return None

    def sagging(self, problem: P, answer: Answer) -> int:
        """The sign of a bending moment that sags; 0 where that word says nothing."""
        return 1

    def assumed(self, solution: Solution) -> Assumed:
        """Besides the solution's own `assumed` and `conditions`."""
        return Assumed()

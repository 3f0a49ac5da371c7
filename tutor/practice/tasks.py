"""The sorts of thing that a student is asked to do."""

from dataclasses import dataclass
from typing import Literal

from sympy import Expr, Symbol

from tutor.working.graphs import Graph, GraphPiece, Ordinate, Shape
from tutor.working.solution import Answer
from tutor.working.stages import Stage
from tutor.working.steps import Step, VectorFormula


@dataclass(frozen=True, eq=False)
class Value:
    """One value of a recorded step."""

    symbol: Symbol
    stage: Stage
    step: Step
    on_the_way: bool = False  # it only leads to an answer, so a student may go past it
    vector: VectorFormula | None = None  # where the whole vector is asked for; `symbol` is then its last component

    @property
    def gives(self) -> dict[Symbol, Expr]:
        """All that is known once it is done."""
        if self.vector:
            return {formula.symbol: formula.value for formula in self.vector.components}
        return {self.symbol: self.value}

    @property
    def value(self) -> Expr:
        return self.stage.gives[self.symbol]

    @property
    def function(self) -> str:
        """N(x), V(x) or M(x) if this is a piece of one, and otherwise empty."""
        if self.step.type == "segment" and self.symbol.name.endswith("_x"):
            return f"{self.symbol.name[0]}(x)"
        return ""


@dataclass(frozen=True, eq=False)
class FreeWork:
    """Bodies and equations of the student's own choosing, until these are found."""

    wanted: tuple[Symbol, ...]


@dataclass(frozen=True, eq=False)
class Question:
    """An answer that no step gives as a value: a word, a list of members, or a plain zero."""

    quantity: str
    answer: Answer | None  # None for a verdict that `find` does not name
    choices: tuple[str, ...] = ()
    right: str = ""  # among the choices


@dataclass(frozen=True, eq=False)
class Mark:
    """One stroke of a diagram of N, V or M: the value at an end of a piece, or the shape between."""

    graph: Graph
    number: int  # of the piece, from 0
    part: Literal["start", "shape", "end"]
    shape: Shape | None  # of the piece; None on a curved member
    on_the_way: bool = False  # the problem asks only for values that are read from the diagram

    @property
    def piece(self) -> GraphPiece:
        return self.graph.pieces[self.number]

    @property
    def ordinate(self) -> Ordinate:
        return self.piece.start if self.part == "start" else self.piece.end

    @property
    def gives(self) -> dict[Symbol, Expr]:
        """All that is known once it is done. A level piece ends as it starts."""
        if self.part == "shape" and self.shape != "level":
            return {}
        return {self.ordinate.symbol: self.ordinate.value}


Task = Value | FreeWork | Question | Mark


def can_be_skipped(task: Task) -> bool:
    """Whether it only leads to an answer. Any other task is a goal."""
    return isinstance(task, Value | Mark) and task.on_the_way

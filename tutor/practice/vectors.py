"""A vector of the recorded working as one task, typed whole."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.notation.writer import Notation
from tutor.practice.lines import displayed
from tutor.practice.tasks import Value
from tutor.rendering.vectors import stages_of_vector, vector_line
from tutor.working.solution import Solution
from tutor.working.steps import VectorFormula


def with_whole_vectors(tasks: Sequence[Value], solution: Solution) -> list[Value]:
    """The tasks, with one for a vector wherever all three of its components are among them."""
    by_symbol = {task.symbol: task for task in tasks}
    asked = {part.symbol for answer in solution.answers.values() for part in answer.parts}
    vectors = [item for step in solution.steps for item in step.items if isinstance(item, VectorFormula)]
    for vector in vectors:
        symbols = [formula.symbol for formula in vector.components]
        if len(symbols) == 3 and all(symbol in by_symbol for symbol in symbols):
            is_goal = any(symbol in asked or not by_symbol[symbol].on_the_way for symbol in symbols)
            by_symbol[symbols[2]] = replace(by_symbol[symbols[2]], vector=vector, on_the_way=not is_goal)
            del by_symbol[symbols[0]], by_symbol[symbols[1]]
    return list(by_symbol.values())


def forms_of(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> list[str]:
    """Each form that it takes on the way to its value, as a line of its own."""
    stages = stages_of_vector(vector, notation, known)
    return [displayed([f"{vector.label} = {first}", *rest]) for first, *rest in stages]


def worked_vector(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> str:
    """The whole line, to its boxed result. Its length is a task of its own."""
    return displayed(vector_line(replace(vector, length=None), notation, known, [(vector.label, vector.value)]))

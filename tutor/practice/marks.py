"""The tasks that build the diagrams of N, V and M, and their place in the agenda."""

from collections.abc import Sequence

from tutor.exact.numerics import Numerics
from tutor.practice.tasks import Mark, Question, Task, Value
from tutor.working.graphs import Graph
from tutor.working.solution import Solution

_MOST_PIECES = 14  # more would be drudgery, and their values would not fit on the diagram
_ASK_FOR_DIAGRAMS = ("N(x)", "V(x)", "M(x)", "diagrams")
_READ_FROM_DIAGRAMS = ("key-values", "extremes", "contraflexure", "diagrams")


def with_marks(tasks: Sequence[Task], solution: Solution, numerics: Numerics) -> tuple[Task, ...]:
    """The tasks, with the diagrams built after the functions and before anything that is read from them."""
    graphs = [graph for step in solution.steps for graph in step.graphs if _is_worth_building(graph, solution)]
    if not graphs or solution.problem.requirements or len(graphs[0].pieces) > _MOST_PIECES:
        return tuple(tasks)
    place = next((place for place, task in enumerate(tasks) if _comes_after(task)), len(tasks))
    is_asked = any(asked.quantity in _ASK_FOR_DIAGRAMS for asked in solution.problem.find)
    on_the_way = not is_asked and place < len(tasks)
    marks = [mark for graph in graphs for mark in _marks_of(graph, numerics, on_the_way=on_the_way)]
    return (*tasks[:place], *marks, *tasks[place:])


def _is_worth_building(graph: Graph, solution: Solution) -> bool:
    """The record draws the diagrams as a set. V leads to M, but M is built only if something is asked of it."""
    if graph.quantity == "N":
        return not graph.is_zero
    quantities = [asked.quantity for asked in solution.problem.find]
    return graph.quantity == "V" or any("M" in quantity or quantity == "diagrams" for quantity in quantities)


def _comes_after(task: Task) -> bool:
    if isinstance(task, Question):
        return task.quantity != "classification"
    return isinstance(task, Value) and task.step.type in _READ_FROM_DIAGRAMS


def _marks_of(graph: Graph, numerics: Numerics, *, on_the_way: bool) -> list[Mark]:
    marks = []
    for number, piece in enumerate(graph.pieces):
        shape = None if piece.is_on_a_curve else piece.shape(numerics)
        marks.append(Mark(graph, number, "start", shape, on_the_way))
        if shape is not None:
            marks.append(Mark(graph, number, "shape", shape, on_the_way))
        if shape != "level":
            marks.append(Mark(graph, number, "end", shape, on_the_way))
    return marks


def given_by_marks(agenda: Sequence[Task]) -> frozenset[Task]:
    """The values of the recorded steps that the diagrams ask for too."""
    plotted = {symbol for task in agenda if isinstance(task, Mark) for symbol in task.gives}
    return frozenset(task for task in agenda if isinstance(task, Value) and task.symbol in plotted)

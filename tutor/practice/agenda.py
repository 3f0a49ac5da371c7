"""What a student is asked to do, in order, read from the record of the working."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from sympy import Expr, Max, Min, Piecewise, Symbol

from tutor.notation.writer import Notation
from tutor.practice.guide import Guide
from tutor.practice.in_terms import as_practised
from tutor.practice.marks import with_marks
from tutor.practice.tasks import FreeWork, Question, Task, Value, can_be_skipped
from tutor.practice.vectors import with_whole_vectors
from tutor.working.solution import Answer, Solution
from tutor.working.stages import stages_of
from tutor.working.steps import Formula, Step

VERDICTS = ("determinate", "indeterminate", "unstable")
STATES = ("rest", "impending", "slides", "tips", "lifts")
_WITH_TASKS_OF_THEIR_OWN = ("classification", "zero-force", "N(x)", "V(x)", "M(x)")


def agenda(solution: Solution, guide: Guide | None, notation: Notation) -> tuple[Task, ...]:
    """The verdict, then work on free bodies, then the values of the other steps, then any answers that are left."""
    from_bodies = guide.recorded_symbols if guide else []
    values = _values(solution, _steps_to_follow(solution, guide))
    values = _as_far_as_asked(solution, [task for task in values if task.symbol not in from_bodies])
    wanted = _wanted(solution, from_bodies, values)

    tasks: list[Task] = []
    if verdict := _verdict(solution):
        tasks.append(verdict)
    if guide and wanted:
        tasks += _values(solution, guide.bodies.opening)
        tasks.append(FreeWork(wanted))
    later = _with_state(solution, with_whole_vectors(_worth_asking(solution, values, notation), solution))
    later += _answers_left(solution, {*wanted, *(task.symbol for task in values)}, later)
    return with_marks((*tasks, *_ending_in_goals(later)), solution, notation.numerics)


def _steps_to_follow(solution: Solution, guide: Guide | None) -> list[Step]:
    """The steps that are worked as recorded, after any work on free bodies."""
    steps = as_practised(solution, [step for step in solution.steps if step.type != "check"])
    if guide is None:
        return steps
    opening = {step.type for step in guide.bodies.opening}
    return [step for step in steps if not guide.is_free(step) and step.type not in opening]


def _values(solution: Solution, steps: Sequence[Step]) -> list[Value]:
    """A task for each value that these steps give."""
    step_of_reason = {id(step.why): step for step in steps}  # a stage keeps its step's reason, but not the step
    values = []
    for stage in stages_of(replace(solution, steps=tuple(steps))):
        for symbol in stage.gives:
            values.append(Value(symbol, stage, step_of_reason[id(stage.why)]))
    return values


def _is_answer(task: Value, solution: Solution) -> bool:
    """Whether it is an answer, or a piece of a function that is one."""
    for answer in solution.answers.values():
        if answer.symbol == task.symbol or answer.asked.quantity == task.function:
            return True
    return False


def _as_far_as_asked(solution: Solution, tasks: list[Value]) -> list[Value]:
    """The tasks, without what the record works out after the last answer."""
    if not solution.answers or any(map(_may_rest_on_any_step, solution.answers.values())):
        return tasks
    kept = list(tasks)
    while kept and not _is_answer(kept[-1], solution):
        kept.pop()
    return kept


def _may_rest_on_any_step(answer: Answer) -> bool:
    """With no symbol, nothing tells which steps lead to it. A zero, or a value at a stated place, needs none."""
    if answer.symbol is not None or answer.asked.quantity in _WITH_TASKS_OF_THEIR_OWN:
        return False
    return answer.exact != 0 and answer.asked.position is None


def _worth_asking(solution: Solution, tasks: list[Value], notation: Notation) -> list[Value]:
    """The values that can be typed and repeat no earlier one, each marked if it only leads to an answer."""
    original_of = {}
    for task in tasks:
        if (original := repeated_by(task.stage.formula, solution, notation)) is not None:
            original_of[task.symbol] = original
    asked = []
    for task in tasks:
        # A function is judged segment by segment against the final one, so not while it holds an unknown.
        is_waiting = bool(task.function) and task.value.has(*solution.problem.unknowns)
        if task.symbol not in original_of and _can_be_typed(task.value) and not is_waiting:
            is_goal = _is_answer(task, solution) or task.symbol in original_of.values()
            asked.append(replace(task, on_the_way=not is_goal))
    return asked


def repeated_by(formula: Formula | None, solution: Solution, notation: Notation) -> Symbol | None:
    """The unknown that a formula only copies under the same name, as where one case alone sets a limit."""
    if not formula or formula.expr not in solution.unknowns:
        return None
    return formula.expr if notation.symbol(formula.expr) == notation.symbol(formula.symbol) else None


def _can_be_typed(value: Expr) -> bool:
    """False for a value that goes by cases: that is shown at the end instead."""
    return not value.has(Min, Max, Piecewise)


def _ending_in_goals(tasks: Sequence[Task]) -> list[Task]:
    """The tasks, with those after the last goal made goals too: there is nothing to skip to from there."""
    marked = list(tasks)
    for place, task in reversed(list(enumerate(tasks))):
        if not can_be_skipped(task):
            break
        assert isinstance(task, Value)
        marked[place] = replace(task, on_the_way=False)
    return marked


def _wanted(solution: Solution, from_bodies: list[Symbol], later: list[Value]) -> tuple[Symbol, ...]:
    """Those forces of the free bodies that are answers, or that the later steps rest on."""
    needed: set[Symbol | None] = set()
    for task in later:
        needed.update(task.stage.needs)
    for answer in solution.answers.values():
        needed.add(answer.symbol)
        if answer.asked.quantity == "zero-force" and isinstance(answer.exact, tuple):
            for symbol in from_bodies:
                unknown = solution.unknowns[symbol]
                if unknown.role == "axial" and unknown.owner in answer.exact:
                    needed.add(symbol)
    return tuple(symbol for symbol in from_bodies if symbol in needed)


def _verdict(solution: Solution) -> Question | None:
    """The question of determinacy, if it is asked for or is the reason that something has no answer."""
    verdict = solution.classification.verdict
    for answer in solution.answers.values():
        if answer.asked.quantity == "classification":
            return Question("classification", answer, VERDICTS, verdict)
    if solution.undetermined and verdict != "determinate":
        return Question("classification", None, VERDICTS, verdict)
    return None


def _with_state(solution: Solution, tasks: list[Value]) -> list[Task]:
    """The tasks, with the question whether the body moves put before any step that takes the motion for granted."""
    questions = []
    for answer in solution.answers.values():
        if answer.asked.quantity == "state":
            questions.append(Question("state", answer, STATES, str(answer.exact)))
    for place, task in enumerate(tasks):
        if task.step.type in ("sliding", "direction"):
            return [*tasks[:place], *questions, *tasks[place:]]
    return [*tasks, *questions]


def _answers_left(solution: Solution, covered: Collection[Symbol], tasks: Sequence[Task]) -> list[Question]:
    """Questions for the list of zero-force members, and for the values whose symbols no other task has covered."""
    in_vectors = {symbol for task in tasks if isinstance(task, Value) and task.vector for symbol in task.gives}
    questions = []
    for answer in solution.answers.values():
        is_value = isinstance(answer.exact, Expr) and _can_be_typed(answer.exact)
        is_list = answer.asked.quantity in ("zero-force", "governs")
        is_vector = bool(answer.parts) and not any(part.symbol in in_vectors for part in answer.parts)
        if is_list or is_vector or (is_value and answer.symbol not in covered):
            questions.append(Question(answer.asked.quantity, answer))
    return questions

"""Where a recorded step takes equations of the student's own, as a block about to slide does, and what they settle."""

from sympy import Symbol

from tutor.checking.equations.balance import symbols_on
from tutor.practice.lesson import Lesson
from tutor.practice.progress import Progress
from tutor.practice.tasks import Value
from tutor.problem.structure import X
from tutor.working.bodies import FreeBody


def bodies_for(lesson: Lesson, task: Value) -> list[FreeBody]:
    """Those whose equilibrium gives this value, the one in view first; none if it comes from a formula alone."""
    if task.vector or lesson.problem.requirements or (task.stage.formula and not task.step.solved):
        return []
    bodies = [task.step.body] if task.step.equations else []
    for step in lesson.solution.steps:
        if any(item is equation for item in step.items for equation in task.stage.equations):
            bodies.append(step.body)
    return [body for body in dict.fromkeys(bodies) if body and X not in symbols_on(body)]


def still_unknown(lesson: Lesson, progress: Progress, held: tuple[Symbol, ...]) -> list[Symbol]:
    """Those that are yet to be found. The problem's own unknown is taken for its value in the case in hand."""
    in_step = [task.symbol for task in _tasks_of_step(lesson, progress)]
    symbols = []
    for symbol in held:
        if symbol in lesson.problem.unknowns:
            symbol = next((own for own in in_step if own.name.startswith(f"{symbol.name}_case")), symbol)
        if symbol not in progress.found:
            symbols.append(symbol)
    return symbols


def settled(lesson: Lesson, progress: Progress) -> list[Value]:
    """The values of the step in hand that one of the student's equations holds alone, the latest first."""
    tasks = {task.symbol: task for task in _tasks_of_step(lesson, progress)}
    found = []
    for stated in reversed(progress.stated):
        left = still_unknown(lesson, progress, stated.held)
        if len(left) == 1 and left[0] in tasks:
            found.append(tasks.pop(left[0]))
    return found


def _tasks_of_step(lesson: Lesson, progress: Progress) -> list[Value]:
    """The value in hand, and those of the same step that are still to come."""
    tasks: list[Value] = []
    for task in lesson.agenda[progress.task :]:
        if not isinstance(task, Value) or (tasks and task.step is not tasks[0].step):
            break
        if task not in progress.done_early:
            tasks.append(task)
    return tasks

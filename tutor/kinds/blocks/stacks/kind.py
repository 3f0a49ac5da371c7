"""The subkind of `kind: friction` that serves several blocks."""

from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.blocks.stacks import one_value, rest_range, state
from tutor.kinds.blocks.stacks.bodies import admissible_of
from tutor.kinds.blocks.stacks.loading import read
from tutor.kinds.blocks.stacks.names import asked, usual
from tutor.kinds.blocks.stacks.problem import Stack
from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.working.solution import Solution


def solve(posed: Stack) -> Solution:
    stack = _without_tensions(posed)
    admissible = admissible_of(stack)
    if not stack.unknowns:
        return state.solve(stack, admissible)
    if stack.unknown not in admissible.symbols:
        cause = f"Whether anything slips does not depend on {stack.unknown}."
        raise InputError(cause, "Use it in a load, a weight, a direction or 'mu_s'.", stack.file)
    if not admissible.equilibrium(stack.numerics().generic).consistent:
        return one_value.solve(stack, admissible)
    return rest_range.solve(stack, admissible)


def _without_tensions(stack: Stack) -> Stack:
    """The file may have declared a rope's tension as a symbol, but it is the working that names it."""
    tensions = {rope.name for rope in stack.ropes}
    symbols = {name: symbol for name, symbol in stack.symbols.items() if name not in tensions}
    return replace(stack, symbols=symbols, unknowns=() if stack.unknown is None else (stack.unknown,))


def _figures() -> Figures[Stack]:
    from tutor.kinds.blocks.stacks.figures import problem_figure, step_figure
    from tutor.kinds.blocks.stacks.figures.outline import outline

    return Figures(problem_figure, step_figure, outline=outline)


class _StackMarking(Marking[Stack]):
    def can_only_slide(self, problem: Stack) -> bool:
        return True


KIND = Kind[Stack](
    keys=(),
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    figures=_figures,
    body_names="block A",
    marking=_StackMarking,
)

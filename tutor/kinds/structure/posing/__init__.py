"""What follows from the way a structure was posed, whatever solves it: weights, geometry and the directions asked."""

from collections.abc import Callable

from tutor.problem.structure import AnyStructure
from tutor.working.solution import Solution


def solved_as_posed(structure: AnyStructure, solve: Callable[[AnyStructure], Solution]) -> Solution:
    """The solver's solution, opened by the weights and lengths that it uses, and closed by the directions asked."""
    # Each part is imported only by a problem that needs it.
    if any(asked.quantity in ("angle", "load") for asked in structure.find):
        from tutor.kinds.structure.posing.directions import with_directions

        solution = with_directions(structure, solve)
    else:
        solution = solve(structure)
    if not (structure.weights or structure.placements or structure.headings):
        return solution
    from tutor.kinds.structure.posing.opening import with_opening

    return with_opening(structure, solution)

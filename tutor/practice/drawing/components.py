"""In space a student does not draw, but chooses from a list what each support puts on the body."""

from collections.abc import Collection

from tutor.exact.directions import AXES
from tutor.kinds.bodies import RefusedError
from tutor.problem.base import Problem
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force, FreeBody

# A force along each axis, or along no axis; and the same for a couple. A choice is stored as `A Fx`.
COMPONENTS = ("Fx", "Fy", "Fz", "F", "Mx", "My", "Mz", "M")


def supported_points(body: FreeBody) -> list[str]:
    """Those to ask about; none where every support is a cable or a link, which leaves nothing to choose."""
    reactions = [action for action in body.actions if action.role == "reaction"]
    if all(_component(action) == "F" for action in reactions):
        return []
    return list(dict.fromkeys(action.point for action in reactions))


def _component(action: Force | Couple) -> str:
    letter, direction = ("F", action.direction) if isinstance(action, Force) else ("M", action.axis)
    axes = [axis for axis, cosine in zip(AXES, direction.cosines, strict=True) if cosine]
    return letter + axes[0] if len(axes) == 1 else letter


def true_components(body: FreeBody) -> list[str]:
    return [f"{action.point} {_component(action)}" for action in body.actions if action.role == "reaction"]


def judge_components(problem: Problem, body: FreeBody, chosen: Collection[str]) -> None:
    """Raises RefusedError for the first support that is wrong."""
    assert isinstance(problem, Structure)
    points, true = supported_points(body), true_components(body)
    if not set(chosen) <= {f"{point} {component}" for point in points for component in COMPONENTS}:
        raise RefusedError("no_such_choice")
    for point in points:
        supports = problem.supports_at[point]
        for component in COMPONENTS:
            if f"{point} {component}" in chosen and f"{point} {component}" not in true:
                raise RefusedError("drawing.extra_component", point=point, component=component, supports=supports)
        for component in COMPONENTS:
            if f"{point} {component}" in true and f"{point} {component}" not in chosen:
                raise RefusedError("drawing.missing_component", point=point, component=component, supports=supports)

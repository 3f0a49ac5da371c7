"""Whether each load is drawn pulling or pushing. All the figures of a problem ask here, and so agree."""

import math
from collections.abc import Sequence

from tutor.figures.toolkit.geometry import DOWN, dot, turn_between
from tutor.kinds.structure.particle.problem import Particles
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad

# The angle that a pull must keep from all else at its particle: of a ring, and of a body or a joint of bars.
_FROM_A_LINE, _FROM_A_SOLID = math.radians(14), math.radians(44)
_PAST_A_SURFACE = math.radians(8)
_BODIES = ("disc", "block")
_PUSHING, _PULLING = ("push", "pushes", "pushed", "pushing"), ("pull", "pulls", "pulled", "pulling")


def pushing_loads(problem: Particles, point: str, notation: Notation) -> list[PointLoad]:
    """The loads at a particle that are drawn from behind it. Any other leaves it. Weights are never among them."""
    is_a_body = problem.form_of(point) in _BODIES
    normals = [notation.direction(vector).arrow for each, vector in problem.normals if each == point]
    loads = [load for load in problem.loads_at(point) if not problem.is_weight(load)]
    taken = _lines_from(problem, point, notation)
    if not is_a_body:  # its free body has any rod's force and any weight leaving it too
        taken += normals if len(loads) == len(problem.loads_at(point)) else [*normals, DOWN]
    surfaces = normals if is_a_body else []
    needed = _FROM_A_SOLID if is_a_body or _has_a_bar(problem, point) else _FROM_A_LINE
    is_said_to_push = _is_said_to_push(problem, point, loads)

    pushing = []
    for load in loads:
        way = notation.direction(load.direction).arrow
        ahead, behind = _clearance(way, taken, surfaces), _clearance(-way, taken, surfaces)
        if (ahead < needed and behind > ahead) or (is_said_to_push and behind >= needed):
            pushing.append(load)
            way = -way
        taken.append(way)
    return pushing


def _lines_from(problem: Particles, point: str, notation: Notation) -> list[complex]:
    lines = [link.leaving(point) for link in problem.links_at(point)]
    lines += [pull.along for pull in problem.pulls_at(point)]
    return [notation.numerics.place(line) for line in lines]


def _has_a_bar(problem: Particles, point: str) -> bool:
    return any(link.type == "bar" for link in problem.links_at(point))


def _is_said_to_push(problem: Particles, point: str, loads: Sequence[PointLoad]) -> bool:
    """Whether the statement speaks of a push on a body, and can mean only one force by it."""
    return (
        problem.form_of(point) in _BODIES and len(loads) == 1 and problem.first_named(_PUSHING + _PULLING) in _PUSHING
    )


def _clearance(side: complex, taken: Sequence[complex], normals: Sequence[complex]) -> float:
    """The angle from an arrow on this side to the nearest line. A surface in its way is only better than a line."""
    angles = [abs(turn_between(side, other)) for other in taken]
    angles += [_PAST_A_SURFACE * (1 + dot(side, normal)) for normal in normals if dot(side, normal) < -1e-6]
    return min(angles, default=math.pi)

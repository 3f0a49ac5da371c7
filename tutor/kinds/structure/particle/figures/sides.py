"""Whether each load is drawn pulling or pushing. All the figures of a problem ask here, and so agree."""

import math
from collections.abc import Sequence

from tutor.figures.toolkit.geometry import DOWN, dot, turn_between
from tutor.kinds.structure.particle.problem import Particles
from tutor.notation.writer import Notation
from tutor.problem.structure import PointLoad

# The angle that a pull must keep from all else at its particle: of a ring, and of a body or a joint of bars.
_FROM_A_LINE, _FROM_A_SOLID = math.radians(14), math.radians(44)
_PUSHING, _PULLING = ("push", "pushes", "pushed", "pushing"), ("pull", "pulls", "pulled", "pulling")


def pushing_loads(problem: Particles, point: str, notation: Notation) -> list[PointLoad]:
    """The loads at a particle that are drawn from behind it. Any other leaves it. Weights are never among them."""
    form = problem.form_of(point)
    is_a_body = form in ("disc", "block")
    normals = [notation.direction(vector).arrow for each, vector in problem.normals if each == point]
    lines = [link.leaving(point) for link in problem.links_at(point)]
    lines += [pull.along for pull in problem.pulls_at(point)]
    taken = [notation.numerics.place(line) for line in lines]
    loads = [load for load in problem.loads_at(point) if not problem.is_weight(load)]
    if not is_a_body:  # its free body has the weight and any rod's force leaving it too
        taken += normals + [DOWN for load in problem.loads_at(point) if problem.is_weight(load)]
    surfaces = normals if is_a_body else []
    is_solid = is_a_body or any(link.type == "bar" for link in problem.links_at(point))
    needed = _FROM_A_SOLID if is_solid else _FROM_A_LINE
    is_said_to_push = is_a_body and len(loads) == 1 and problem.first_named(_PUSHING + _PULLING) in _PUSHING

    pushing = []
    for load in loads:
        way = notation.direction(load.direction).arrow
        ahead, behind = _clearance(way, taken, surfaces), _clearance(-way, taken, surfaces)
        if (ahead < needed and behind > ahead) or (is_said_to_push and behind >= needed):
            pushing.append(load)
            way = -way
        taken.append(way)
    return pushing


def _clearance(side: complex, taken: Sequence[complex], normals: Sequence[complex]) -> float:
    """The angle from an arrow on this side to the nearest line; negative if the arrow would run into a surface."""
    depth = min((dot(side, normal) for normal in normals), default=0)
    if depth < -1e-6:
        return depth
    return min((abs(turn_between(side, other)) for other in taken), default=math.pi)

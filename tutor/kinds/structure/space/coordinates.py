"""The coordinates that a figure in space does not show: those of points posed by lengths and angles."""

from tutor.exact.aims import aim_of
from tutor.exact.units import LENGTH
from tutor.kinds.structure.space.reasons import CoordinatesFound, PosedPlaces
from tutor.problem.loads import SpreadLoad
from tutor.problem.posing import Offset, Reach
from tutor.problem.structure import Structure
from tutor.working.aimed import resolved
from tutor.working.steps import Item, Step
from tutor.working.worksheet import Worksheet

_MOST_LISTED = 12


def _idle_points(structure: Structure) -> set[str]:
    """The bare corners of a lone plate: nothing acts at them or is aimed at them, and no point is placed by them."""
    point_loads = [load for load in structure.loads if not isinstance(load, SpreadLoad)]
    has_more = structure.members[1:] or len(point_loads) < len(structure.loads) or getattr(structure, "ropes", ())
    if has_more or not structure.shapes:
        return set()
    used = {*structure.supports_at, *(load.at for load in point_loads)}
    for source in (*map(aim_of, structure.vectors()), *structure.placements.values()):
        used.update(getattr(source, end, "") for end in ("start", "end"))
    return set(structure.points) - used


def coordinates_step(structure: Structure, sheet: Worksheet) -> list[Step]:
    """No step where each coordinate is a sum of the lengths on the figure."""
    places, idle = {}, _idle_points(structure)
    for point, place in structure.all_points.items():
        placement = structure.placements.get(point)
        is_rounded = any(part.is_number and not part.is_Rational for part in place)
        if point not in idle and (is_rounded or (placement and not isinstance(placement, Offset))):
            places[point] = place
    if not places or len(places) > _MOST_LISTED:
        return []
    items: list[Item] = []
    for point, placement in structure.placements.items():
        if point in idle:
            continue
        if isinstance(placement, Reach) and (direction := sheet.direction(placement.heading.vector)).slanted:
            name = f"r_{placement.start}{point}"
            before, reach = resolved(sheet, name, placement.length, direction, LENGTH)
            items += [*before, reach]
    why = CoordinatesFound(bool(items))
    return [
        Step("vectors", "points", why, (*items, PosedPlaces(places, bool(items))), shown="step" if items else "remark")
    ]

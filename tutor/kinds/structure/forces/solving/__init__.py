"""The working for a system of forces: each thing that is asked, with whatever it rests on."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal

from sympy import Expr

from tutor.exact.directions import AXES
from tutor.exact.units import FORCE, MOMENT
from tutor.kinds.structure.forces.problem import WHOLE, AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving import (
    action_line,
    components,
    lines,
    moments,
    space_moments,
    triangles,
    vectors,
    wrench,
)
from tutor.kinds.structure.forces.solving.steps import plan_of, steps_of
from tutor.kinds.structure.forces.solving.work import Work
from tutor.kinds.structure.space.coordinates import coordinates_step
from tutor.problem.loads import SpreadLoad
from tutor.working.solution import Answer, Solution, whole_vector
from tutor.working.steps import VectorFormula

Finder = Callable[[Work, AskedOfForces], Expr | VectorFormula | None]


def _component(work: Work, one: AskedOfForces) -> Expr:
    if one.axis in work.system.axes and not work.system.has_oblique_axes:
        return lines.on_square_axis(work, one.force, one.axis)
    if one.axis in work.system.axes:
        return triangles.oblique_component(work, one.force, one.axis)
    return components.component(work, one.force, AXES[AXES.index(one.axis)])


# In the order in which they are worked.
_IN_BOTH: dict[str, Finder] = {
    "along": lambda work, one: lines.along(work, one.force, one.line),
    "across": lambda work, one: lines.across(work, one.force, one.line),
    "between": lambda work, one: lines.between(work, one.pair),
}
_IN_THE_PLANE: dict[str, Finder] = {
    "component": _component,
    "vector": lambda work, one: vectors.force_vector(work, one.force),
    "size": lambda work, one: components.size(work, one.force),
    "angle": lambda work, one: components.heading(work, one.force),
    **_IN_BOTH,
    "moment": lambda work, one: moments.moment(work, one.point, one.force),
    "intercept": lambda work, one: action_line.intercept(work, AXES[AXES.index(one.axis)]),
    "crossing": lambda work, one: action_line.crossing(work, one.line),
    "arm": lambda work, one: action_line.arm(work, one.point),
}
_IN_SPACE: dict[str, Finder] = {
    "component": lambda work, one: vectors.component(work, one.force, one.axis),
    "vector": lambda work, one: vectors.force_vector(work, one.force),
    "size": lambda work, one: vectors.size(work, one.force),
    "alpha": lambda work, one: vectors.direction_angle(work, one.force, 0),
    "beta": lambda work, one: vectors.direction_angle(work, one.force, 1),
    "gamma": lambda work, one: vectors.direction_angle(work, one.force, 2),
    **_IN_BOTH,
    "moment_component": lambda work, one: space_moments.moment_component(
        work, one.point, one.force, AXES.index(one.axis)
    ),
    "moment_angle": lambda work, one: space_moments.moment_angle(work, one.point, one.force, AXES.index(one.axis)),
    "moment_vector": lambda work, one: space_moments.moment_vector(work, one.point, one.force),
    "moment": lambda work, one: space_moments.moment_size(work, one.point, one.force),
    "moment_about_line": lambda work, one: space_moments.moment_about_line(work, one.line, one.force),
    "wrench": lambda work, _: wrench.wrench_moment(work),
    "intercept": lambda work, one: wrench.intercept(work, AXES.index(one.axis)),
    "crossing": lambda work, one: wrench.crossing(work, one.line),
    "arm": lambda work, one: wrench.arm(work, one.point),
}
_POSITIVE: dict[str, Literal["right", "up"]] = {"x": "right", "y": "up"}


def solve(system: ForceSystem) -> Solution:
    work, asked = Work(system), system.questions
    finders = _IN_SPACE if system.in_space else _IN_THE_PLANE
    if system.in_space:
        work.sheet.steps += coordinates_step(_with_points_in_use(system), work.sheet)
        vectors.write_forces(work, [force for one in asked for force in one.forces])
    else:
        _open_in_the_plane(work, asked)

    def turn(one: AskedOfForces) -> tuple[int, bool]:
        """A load's own moment comes before the sum that it is a part of."""
        return list(finders).index(one.quantity), one.quantity.startswith("moment") and one.force == WHOLE

    found = {one: finders[one.quantity](work, one) for one in sorted(asked, key=turn)}
    work.sheet.steps += steps_of(work)
    answers = [_answer(work, one, value) for one in asked if (value := found[one]) is not None]
    return work.sheet.solution(answers, plan=plan_of(work), warnings=tuple(work.warnings))


def _with_points_in_use(system: ForceSystem) -> ForceSystem:
    """Without the points that only complete the drawing."""
    lines: list[tuple[str, ...]] = [heading.line or () for heading in system.headings]
    lines += [line for one in system.questions for line in (*one.lines, (one.point,))]
    lines += [(load.start, load.end) if isinstance(load, SpreadLoad) else (load.at,) for load in system.loads]
    used = {point for line in lines for point in line}
    for point, placement in reversed(list(system.placements.items())):
        if point in used:
            used.add(getattr(placement, "start", ""))
    return replace(
        system,
        points={point: at for point, at in system.all_points.items() if point in used},
        landmarks={},
        placements={point: placement for point, placement in system.placements.items() if point in used},
    )


def _open_in_the_plane(work: Work, asked: Sequence[AskedOfForces]) -> None:
    """Add the forces in one go, by their triangle or in a table, where much is wanted of their resultant."""
    of_resultant = [one for one in asked if one.force == WHOLE]
    quantities = {one.quantity for one in of_resultant}
    axes = {one.axis for one in of_resultant if one.quantity == "component"}
    needs_angle = "angle" in quantities or (work.system.has_oblique_axes and not axes.isdisjoint(work.system.axes))
    if not (needs_angle or quantities & {"size", "arm", "vector"} or {"x", "y"} <= axes):
        return
    if (needs_angle or "size" in quantities) and triangles.make_a_triangle(work):
        triangles.add_by_triangle(work, with_angle=needs_angle)
    elif components.suits_a_table(work):
        components.tabulate(work)


def _answer(work: Work, one: AskedOfForces, found: Expr | VectorFormula) -> Answer:
    if isinstance(found, VectorFormula):
        symbols = [part if work.is_found(part) else None for part in found.parts]
        return whole_vector(one, found.label, found.value, found.dimension, symbols[: 3 if work.system.in_space else 2])
    if found not in work.sheet.values:  # it holds a symbol of `unknowns`, and so has none of its own
        return Answer(one, found, MOMENT if one.quantity == "moment_component" else FORCE)
    positive: Literal["right", "up", "ccw", ""] = ""
    if not work.system.in_space and one.quantity == "moment":
        positive = "ccw"
    elif not work.system.in_space and one.quantity == "component":
        positive = _POSITIVE.get(one.axis, "")
    value, dimension = work.sheet.values[found], work.sheet.unknowns[found].dimension
    note = components.heading_note(work, value) if one.quantity == "angle" else work.notes.get(found)
    return Answer(one, value, dimension, found, positive=positive, note=note)

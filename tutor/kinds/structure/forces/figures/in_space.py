"""A system of forces in space, as pictorial figures."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.exact.aims import AxisAngles, aimed, between
from tutor.exact.units import FORCE, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial import diagram, model_of, posed_figure
from tutor.figures.pictorial.model import Model, Push, Ray, Tie
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Scene
from tutor.kinds.structure.forces.figures.outcome import Outcome
from tutor.kinds.structure.forces.problem import Applied, AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import MomentAboutLine, MomentAboutPoint
from tutor.notation.names import bold_tex, symbol_tex
from tutor.notation.writer import Notation
from tutor.problem.structure import PointLoad
from tutor.working.steps import ScalarProduct, Step, VectorFormula


def _posed(system: ForceSystem, notation: Notation) -> Model:
    """A load that is given by its components is one arrow, and each line that the question names is drawn."""
    whole = [load for load in system.applied if not load.parts[1:]]
    model = model_of(replace(system, loads=tuple(load.parts[0] for load in whole)), notation)
    pushes = list(model.pushes)
    pushes += [_by_components(load, system, notation) for load in system.applied if load.parts[1:]]
    points, rays, ties = dict(model.points), [], []
    for one in system.find:
        if not isinstance(one, AskedOfForces):
            continue
        lines = [line for line in (one.line, *one.pair) if isinstance(line, tuple) and line[0]]
        points |= {name: system.place(name) for name in (one.point, *(end for line in lines for end in line)) if name}
        if one.quantity == "moment_about_line":
            rays += [Ray(system.place(start), system.place(end)) for start, end in lines]
        else:
            ties += [
                Tie(system.place(a), between(a, system.place(a), b, system.place(b)), anchored=False) for a, b in lines
            ]
    drawn = {frozenset(stretch) for stretch in model.stretches}
    rays = [ray for ray in dict.fromkeys(rays) if frozenset((ray.start, ray.end)) not in drawn]
    ties = [tie for tie in dict.fromkeys(ties) if frozenset((tie.at, tie.end)) not in drawn]
    return replace(model, ties=tuple(ties), points=points, pushes=tuple(pushes), rays=tuple(rays), joints=())


def _by_components(load: Applied, system: ForceSystem, notation: Notation) -> Push:
    first = load.parts[0]
    at = system.place(getattr(first, "at", "")) + (first.offset if isinstance(first, PointLoad) else ORIGIN)
    value = notation.phrase("figure.vector", value=load.components, dimension=FORCE if load.is_force else MOMENT)
    return Push(
        at, load.components, f"{bold_tex(symbol_tex(load.name))} = {value}", form="pull" if load.is_force else "couple"
    )


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    return posed_figure(_posed(system, notation), notation)


def step_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """The position vectors of the first step that takes moments with any."""
    if not isinstance(steps[index].why, MomentAboutPoint | MomentAboutLine) or any(map(_arms_in, steps[:index])):
        return None
    arms = _arms_in(steps[index])
    if not arms:
        return None
    posed, why = _posed(system, notation), steps[index].why
    starts = [
        system.place(point)
        for point in ((why.point,) if isinstance(why, MomentAboutPoint) else getattr(why, "line", ()))
    ]
    places = [push.at for push in posed.pushes]
    rays = list(posed.rays) if isinstance(why, MomentAboutLine) else []
    for arm in arms:
        start = next(
            (start for start in (*starts, *places) if any(_is_same(start + arm.value, at, notation) for at in places)),
            None,
        )
        if start is not None:
            rays.append(Ray(start, start + arm.value, "position", arm.label))
    pushes = tuple(
        replace(
            push,
            latex=bold_tex(push.latex.partition(" = ")[0])
            if "mathbf" not in push.latex
            else push.latex.partition(" = ")[0],
        )
        for push in posed.pushes
    )
    return diagram(replace(posed, rays=tuple(rays), pushes=pushes), posed, notation)


def _is_same(one: Vec, other: Vec, notation: Notation) -> bool:
    return all(notation.numerics.is_zero(gap) for gap in one - other)


def _arms_in(step: Step) -> list[VectorFormula]:
    arms = []
    for item in step.items:
        if isinstance(item, VectorFormula) and item.form == "cross":
            arms.append(item.operands[0])
        elif isinstance(item, ScalarProduct) and len(item.operands) == 3:
            arms.append(item.operands[1])
    return arms


def result_figure(outcome: Outcome, notation: Notation) -> Scene | None:
    """The single resultant, where it cuts the level plane; or the resultant of forces that meet."""
    system, wrench = outcome.system, outcome.answers.get("wrench")
    if outcome.couple or (wrench and wrench.exact != 0) or not (system.members or system.meeting_point):
        return None
    latex = outcome.label(symbol_tex(system.resultant_name), "size", notation)
    if system.meeting_point:
        return _with_its_angles(outcome, latex, notation)
    posed = _posed(system, notation)
    resultant = Push(outcome.at, outcome.force, latex, Ink.UNKNOWN)
    return diagram(replace(posed, pushes=(resultant,), spreads=(), rays=()), posed, notation)


def _with_its_angles(outcome: Outcome, latex: str, notation: Notation) -> Scene | None:
    """The resultant alone. Without its three angles in numbers it would say no more than the answers do."""
    found = [outcome.answers.get(quantity) for quantity in ("alpha", "beta", "gamma")]
    angles = [outcome.value(answer) for answer in found if answer and outcome.value(answer).is_number]
    if len(angles) < len(found):
        return None
    direction = aimed(outcome.force, AxisAngles((angles[0], angles[1], angles[2])))
    alone = Model({outcome.system.meeting_point: ORIGIN}, pushes=(Push(ORIGIN, direction, latex, Ink.UNKNOWN),))
    return diagram(alone, alone, notation)

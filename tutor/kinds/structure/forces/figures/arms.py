"""Loads on a body in the plane as the working takes them: resolved, replaced, and with their arms."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.exact.directions import ALONG_AXES, Axis
from tutor.exact.units import FORCE, LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.structure.actions import WorkSoFar, draw_actions
from tutor.figures.structure.applied import draw_on, draw_spread_loads, ink_of, is_posed_as_a_pull
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.moments import draw_arms
from tutor.figures.structure.posed import mark_slants
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Circle, Line, Scene
from tutor.figures.toolkit.spots import beside
from tutor.kinds.structure.forces.figures.body import BESIDE, draw_body, scene_of, with_origin, without_anchors
from tutor.kinds.structure.forces.problem import ForceSystem
from tutor.kinds.structure.forces.solving.reasons import ArmOfResultant, HowMomentsAreTaken, MomentAboutPoint
from tutor.kinds.structure.forces.solving.work import Work, parts_of
from tutor.notation.printer import side_by_side
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation, Step, Term

_MOST_RESOLVED = 2  # the components of more forces would only crowd a copy of the problem's figure
_SHORTEST_ARM = 0.12  # of the distance to the force: a shorter one could not be seen
_SQUARE = 5.0
_MOST_STACKED = 4  # arms, one under another


def _moment_terms(step: Step) -> list[Term]:
    return [term for formula in step.formulas for term in formula.terms if term.source.role != "other"]


def spreads_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """Each distributed load with its resultant. None where a later figure shows that."""
    is_located = system.asks_for("intercept", "crossing")
    if is_located or any(isinstance(step.why, MomentAboutPoint) for step in steps[index:]):
        return None
    return _loads_replaced(system, notation)


def pressures_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """The pressure diagram stands by the step that works from it, with the arms of the first moments that follow."""
    moments = [number for number, step in enumerate(steps) if isinstance(step.why, MomentAboutPoint)]
    if index in moments:
        return None if index == moments[0] else moments_figure(system, steps, index, notation)
    with_arms = moments_figure(system, steps, moments[0], notation) if moments else None
    return with_arms or _loads_replaced(system, notation)


def _loads_replaced(system: ForceSystem, notation: Notation) -> Scene:
    body = FreeBody("whole", "whole", tuple(parts_of(Work(system).forces())), points=tuple(system.points))

    def draw(drawing: Drawing) -> None:
        drawing = draw_body(drawing, system)
        drawing.pins(system.points)
        slants = draw_actions(drawing, body, WorkSoFar())
        if len(body.forces) > 1 or not system.fluids:  # a lone push is at right angles to its face
            mark_slants(drawing, slants)
        drawing.names(system.points)

    return scene_of(system, notation, draw, BESIDE)


def _has_hidden_arms(terms: Sequence[Term], *, is_first: bool) -> bool:
    """Whether some arm is not plain from the problem's figure, or from that of earlier moments."""
    if any(term.arm is not None and term.arm.is_number and not term.arm.is_Rational for term in terms):
        return True
    if not is_first:
        return False
    forces = [term.source for term in terms if isinstance(term.source, Force)]
    if any(force.spread for force in forces) or any(term.projected for term in terms):
        return True
    return len(set(forces)) <= _MOST_RESOLVED and len(set(forces)) < len(forces)  # one of them has two arms


def _has_other_arms(step: Step) -> bool:
    """Whether they lie between the forces of couples, or along a lever: not from the point along x and y."""
    return any(isinstance(item, HowMomentsAreTaken) and (item.in_pairs or item.across) for item in step.items)


def _sorted_out(terms: Sequence[Term], system: ForceSystem) -> tuple[FreeBody, list[Force]]:
    """The body with the loads that are taken whole, and the forces that are resolved."""
    whole, resolved, couples = [], [], []
    for source, term in {term.source: term for term in terms}.items():
        if isinstance(source, Couple):
            couples.append(source)
        elif term.ratio:
            resolved.append(source)
        else:
            whole.append(source)
    return FreeBody("whole", "whole", tuple(whole), tuple(couples), tuple(system.points)), resolved


def moments_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """The forces by their components, with the arms about the step's point."""
    step, terms = steps[index], _moment_terms(steps[index])
    is_first = not any(isinstance(other.why, MomentAboutPoint) for other in steps[:index])
    if _has_other_arms(step) or not _has_hidden_arms(terms, is_first=is_first):
        return None
    system, about = without_anchors(with_origin(system)), system.place(step.subject)
    body, resolved = _sorted_out(terms, system)
    side = None if resolved else _side_for_arms(body, about)
    so_far = WorkSoFar(
        notation.unknowns.keys() - set(system.unknowns),
        [Equation("M", tuple(terms), about=about, about_name=step.subject)],
    )

    def draw(drawing: Drawing) -> None:
        drawing = draw_body(drawing, system)
        drawing.pins(system.points)
        # The step before has used the intensities, and here they would only crowd the resultants.
        spreads = dict.fromkeys(
            force.spread for force in body.forces if force.spread and force.spread not in system.fluids
        )
        draw_spread_loads(drawing, list(spreads), None, split=True)
        slants = draw_actions(drawing, replace(body, points=()), so_far)
        for force in resolved:
            _draw_components(drawing, force, ink_of(force.size, system), pulls=_is_a_pull(force, system))
        drawing.sketch.add(Circle(drawing.place(about), 1.7, Ink.DOT))
        mark_slants(drawing, [slant for slant in slants if slant[1].angle is not None])
        drawing.names(system.points)
        if side:
            _draw_each_arm(drawing, terms, about, side)
        else:
            draw_arms(drawing, body, so_far)

    width = BESIDE[0] + 8 * (len(body.actions) + len(resolved))
    return scene_of(system, notation, draw, (width, BESIDE[1]), [force.at for force in resolved])


def _side_for_arms(body: FreeBody, about: Vec) -> complex | None:
    """Under a beam, or on the lee side of a post, if a few forces stand square to it; otherwise None."""
    if len(body.forces) > _MOST_STACKED or any(force.direction.slanted for force in body.forces):
        return None
    if all(force.at.y == about.y for force in body.forces):
        return DOWN
    if all(force.at.x == about.x for force in body.forces):
        return LEFT if body.forces[0].direction.arrow == LEFT else RIGHT
    return None


def _draw_each_arm(drawing: Drawing, terms: Sequence[Term], about: Vec, side: complex) -> None:
    """Every arm from the point itself, the shortest first."""
    arms = {term.source.at: term.arm for term in terms if term.arm is not None}
    for at, arm in sorted(arms.items(), key=lambda pair: drawing.notation.numerics.number(pair[1])):
        ends = sorted((drawing.place(about), drawing.place(at)), key=lambda end: end.real + end.imag)
        draw_chains(drawing.sketch, Chain(ends, [drawing.notation.quantity(arm, LENGTH)], side))


def _is_a_pull(force: Force, system: ForceSystem) -> bool:
    """Whether it is a load that the problem's figure draws as the pull of a rope."""
    loads = [load for load in system.loads if isinstance(load, PointLoad) and load.at == force.point]
    return any(load.size == force.size and is_posed_as_a_pull(load, system) for load in loads)


def _draw_components(drawing: Drawing, force: Force, ink: Ink, *, pulls: bool) -> None:
    """Its components along x and y. Those of a pull leave its point, as it does."""
    notation = drawing.notation
    axes: tuple[Axis, Axis] = ("x", "y")
    for axis in axes:
        sign, ratio = force.direction.component(axis)
        assert ratio
        size, factor = notation.value(force.size), notation.ratio(ratio)
        if force.size.is_Add and not force.size.is_number:
            size = f"({size})"
        latex = side_by_side([factor, size]) if ratio.angle is None else size + factor
        if force.size.is_number and notation.unit(FORCE):
            latex += rf"\ {notation.unit(FORCE)}"
        direction = ALONG_AXES[axis] if sign > 0 else -ALONG_AXES[axis]
        draw_on(drawing, drawing.place(force.at), direction, latex, ink, side=direction.arrow if pulls else None)


def arm_figure(system: ForceSystem, step: Step, notation: Notation) -> Scene | None:
    """One force with its line of action, and the perpendicular to that from the point whose arm is asked for."""
    arms = [formula for formula in step.formulas if isinstance(formula.why, ArmOfResultant)]
    if len(arms) != 1 or not system.is_one_force or system.unknowns:
        return None
    assert isinstance(arms[0].why, ArmOfResultant)
    work = Work(system)
    force, acts_at = work.total(work.forces()), work.forces()[0].at
    pivot = system.place(arms[0].why.point)
    foot = acts_at + force * ((pivot - acts_at).dot(force) / force.dot(force))
    if (
        abs(notation.numerics.place(foot - pivot))
        < _SHORTEST_ARM * abs(notation.numerics.place(acts_at - pivot)) + 1e-12
    ):
        return None
    name = system.applied[0].name
    latex = notation.name(name) if name else notation.quantity(arms[0].why.force, FORCE)
    shown, way = without_anchors(with_origin(system)), unit(notation.numerics.place(force))
    pulls = any(isinstance(load, PointLoad) and is_posed_as_a_pull(load, system) for load in system.loads)

    def draw(drawing: Drawing) -> None:
        drawing = draw_body(drawing, shown)
        drawing.pins(shown.points)
        sketch, at, start, end = drawing.sketch, drawing.place(acts_at), drawing.place(pivot), drawing.place(foot)
        side = way if dot(way, at - end) >= 0 else -way  # away from the foot, which its line leads back to
        draw_force(sketch, at, way, latex, side=way if pulls else side)
        sketch.add(Line((at, end - side * 10), Ink.GUIDE), Line((start, end), Ink.THIN), Circle(start, 1.7, Ink.DOT))
        along, across = side * _SQUARE, unit(start - end) * _SQUARE
        sketch.add(Line((end + along, end + along + across, end + across), Ink.THIN))
        sketch.label(notation.symbol(arms[0].symbol), beside(start, end, -side), Ink.UNKNOWN)
        drawing.names(shown.points)

    return scene_of(shown, notation, draw, BESIDE, [foot])

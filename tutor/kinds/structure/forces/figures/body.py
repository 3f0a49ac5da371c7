"""Loads on a body in the plane: as they are posed, with their arms, and replaced by their resultant."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from sympy import S, sqrt

from tutor.exact.directions import ALONG_AXES, Axis, Direction, plane_cosines
from tutor.exact.units import FORCE, LENGTH, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.actions import WorkSoFar, draw_actions
from tutor.figures.structure.applied import draw_on
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.moments import draw_arms, within_reach
from tutor.figures.structure.posed import draw_setting, mark_slants
from tutor.figures.toolkit.arrows import Shaft
from tutor.figures.toolkit.couples import draw_couple
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, convex_hull, dot, unit
from tutor.figures.toolkit.marks import mark_slant
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Line, Polygon, Scene
from tutor.figures.toolkit.spots import beyond
from tutor.kinds.structure.forces.figures.outcome import Outcome, named_value
from tutor.kinds.structure.forces.problem import AskedOfForces, ForceSystem
from tutor.kinds.structure.forces.solving.reasons import MomentAboutPoint
from tutor.kinds.structure.forces.solving.work import Work, parts_of
from tutor.notation.names import symbol_tex
from tutor.notation.printer import side_by_side
from tutor.notation.writer import Notation
from tutor.problem.structure import Member, MemberShape, PointLoad
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation, Step, Term

_BESIDE = (170.0, 105.0)  # the most that a body takes in a figure that stands beside the working
_PAST_THE_BODY = 30.0  # an axis runs on so far


def _framed(
    system: ForceSystem,
    notation: Notation,
    draw: Callable[[Drawing], None],
    room: tuple[float, float],
    also: Iterable[Vec] = (),
) -> Scene:
    """At a scale that suits all the points, whether or not members join them."""
    places = [*system.points.values(), *also]
    points = {f"{index}": place for index, place in enumerate(places)}
    if system.members:
        return framed(
            system, notation, draw, also=list(map(notation.numerics.place, places)), width=room[0], height=room[1]
        )
    outline = replace(system, points={**system.points, **points}, members=(Member("", tuple(points)),))

    def draw_system(drawing: Drawing) -> None:
        draw(replace(drawing, structure=system))

    return framed(outline, notation, draw_system, width=room[0], height=room[1])


def _ring(system: ForceSystem) -> tuple[str, ...]:
    """The points round a body whose members close on themselves, the first again at the end; otherwise none."""
    left = [member.points for member in system.members]
    ring = left.pop(0) if left else ()
    while left:
        onward = next((points for points in left if ring[-1] in (points[0], points[-1])), None)
        if onward is None:
            return ()
        left.remove(onward)
        ring += (onward if onward[0] == ring[-1] else onward[::-1])[1:]
    return ring if ring[3:] and ring[0] == ring[-1] and not system.shapes else ()


def _draw_body(drawing: Drawing, system: ForceSystem) -> Drawing:
    """One rigid piece: a plate if its members close, and otherwise bars. Returns the drawing to go on with."""
    if ring := _ring(system):
        drawing.sketch.add(Polygon(drawing.path(Member("", ring))[:-1], Ink.BODY))
        plates: dict[str, MemberShape] = dict.fromkeys(system.member, "plate")
        return replace(drawing, structure=replace(system, shapes=plates))
    if not system.members and system.noun in ("plate", "slab"):
        aimed_at = {end for heading in system.headings for end in heading.line or ()}
        loaded = {getattr(load, "at", "") for load in system.loads}
        corners = convex_hull(
            [drawing.at(point) for point in system.points if point in loaded or point not in aimed_at]
        )
        if corners[2:]:
            drawing.sketch.add(Polygon(corners, Ink.BODY))
    drawing.members(system.member)
    return drawing


def _lines_to_show(system: ForceSystem) -> list[tuple[str, str]]:
    """The lines that a force is aimed along or that the question names, where no member shows them."""
    lines = []
    for load in system.loads:
        if isinstance(load, PointLoad) and load.heading and load.heading.line and all(load.heading.line):
            lines.append(load.heading.line)
    for one in system.find:
        if isinstance(one, AskedOfForces):
            lines += [line for line in (one.line, *one.pair) if isinstance(line, tuple) and line[0]]
    drawn = [set(member.points) for member in system.members]
    stretches = [set(pair) for member in system.members for pair in pairwise(member.points)]
    unique = {frozenset(line): line for line in lines}
    return [
        line
        for ends, line in unique.items()
        if ends not in stretches and not any(ends <= points and _is_straight(system, points) for points in drawn)
    ]


def _is_straight(system: ForceSystem, points: Iterable[str]) -> bool:
    first, second, *others = (system.points[point] for point in points)
    numerics = system.numerics()
    return all(numerics.is_zero((second - first).cross(other - first)) for other in others)


def _with_origin(system: ForceSystem) -> ForceSystem:
    """The system with its origin among the points, if the question refers to it."""
    refers = any(
        one.point == system.origin or one.quantity == "intercept" or system.origin in getattr(one, "line", ())
        for one in system.find
    )
    return replace(system, points={system.origin: ORIGIN, **system.points}) if refers else system


def _draw_axes(drawing: Drawing, system: ForceSystem) -> None:
    """x and y from the origin, out past all that is drawn, where the answer is a coordinate or there is no body."""
    if system.origin not in system.points or (
        system.members and not any(one.quantity == "intercept" for one in system.find)
    ):
        return
    origin = drawing.place(ORIGIN)
    for way, letter in ((RIGHT, "x"), (UP, "y")):
        on_it = [
            drawing.at(point)
            for point in system.points
            if abs(dot(drawing.at(point) - origin, way * 1j)) < 12 or not system.members
        ]
        tip = origin + way * (max(dot(at - origin, way) for at in on_it) + _PAST_THE_BODY)
        while not drawing.sketch.room(letter, next(beyond(origin, tip)), MEDIUM) and abs(tip - origin) < 400:
            tip += way * 8
        drawing.sketch.add_broken(origin, tip, Ink.DIMENSION)
        drawing.sketch.add(Arrow((tip - way * 6, tip), Ink.DIMENSION))
        drawing.sketch.label(letter, beyond(origin, tip), size=MEDIUM)


def problem_figure(system: ForceSystem, notation: Notation) -> Scene:
    system = _with_origin(system)
    measures = measures_with_curves(system, notation.numerics)

    def draw(drawing: Drawing) -> None:
        drawing = _draw_body(drawing, system)
        drawing.sketch.add(
            *(Line((drawing.at(start), drawing.at(end)), Ink.GUIDE) for start, end in _lines_to_show(system))
        )
        draw_setting(drawing, measures)
        _draw_axes(drawing, system)

    return _framed(system, notation, draw, room_for(len(system.points) + 1, posed=True), measures.places)


def _moment_terms(step: Step) -> list[Term]:
    return [term for formula in step.formulas for term in formula.terms if term.source.role != "other"]


def _needs_a_figure(step: Step) -> bool:
    """Whether its moments have arms that are not plain from the problem's figure."""
    if any(getattr(item, "in_pairs", False) for item in step.items):
        return False  # the arms of a couple lie between its forces
    sources = [term.source for term in _moment_terms(step)]
    for term in _moment_terms(step):
        has_two_arms = term.ratio and sources.count(term.source) > 1
        if isinstance(term.source, Force) and (has_two_arms or term.source.spread or term.projected):
            return True
        if term.arm is not None and term.arm.is_number and not term.arm.is_Rational:
            return True
    return False


def spreads_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """Each distributed load with its resultant. None where a later figure shows that."""
    is_located = any(one.quantity in ("intercept", "crossing") for one in system.find)
    if is_located or any(isinstance(step.why, MomentAboutPoint) for step in steps[index:]):
        return None
    body = FreeBody("whole", "whole", tuple(parts_of(Work(system).forces())), points=tuple(system.points))

    def draw(drawing: Drawing) -> None:
        drawing = _draw_body(drawing, system)
        drawing.pins(system.points)
        mark_slants(drawing, draw_actions(drawing, body, WorkSoFar()))
        drawing.names(system.points)

    return _framed(system, notation, draw, _BESIDE)


def moments_figure(system: ForceSystem, steps: Sequence[Step], index: int, notation: Notation) -> Scene | None:
    """The forces by their components, with the arms about the step's point."""
    step = steps[index]
    earlier = [other for other in steps[:index] if isinstance(other.why, MomentAboutPoint)]
    assert isinstance(step.why, MomentAboutPoint)
    if not _needs_a_figure(step) or (
        earlier and all(term.arm is None or term.arm.is_Rational for term in _moment_terms(step))
    ):
        return None
    system, point, terms = _with_origin(system), step.why.point, _moment_terms(step)
    sources = list(dict.fromkeys(term.source for term in terms))
    resolved = list(dict.fromkeys(term.source for term in terms if term.ratio and isinstance(term.source, Force)))
    whole = tuple(each for each in sources if isinstance(each, Force) and each not in resolved)
    couples = tuple(each for each in sources if isinstance(each, Couple))
    body = FreeBody("whole", "whole", whole, couples, tuple(system.points))
    so_far = WorkSoFar(
        frozenset(notation.unknowns), [Equation("M", tuple(terms), about=system.place(point), about_name=point)]
    )

    def draw(drawing: Drawing) -> None:
        drawing = _draw_body(drawing, system)
        drawing.pins(system.points)
        slants = draw_actions(drawing, body, so_far)
        for force in resolved:
            _draw_components(drawing, force)
        drawing.sketch.add(Circle(drawing.place(system.place(point)), 1.7, Ink.DOT))
        mark_slants(drawing, [slant for slant in slants if slant[1].angle is not None])
        drawing.names(system.points)
        draw_arms(drawing, body, so_far)

    return _framed(
        system, notation, draw, (_BESIDE[0] + 8 * len(sources), _BESIDE[1]), [force.at for force in resolved]
    )


def _draw_components(drawing: Drawing, force: Force) -> None:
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
        draw_on(drawing, drawing.place(force.at), ALONG_AXES[axis] if sign > 0 else -ALONG_AXES[axis], latex, Ink.KNOWN)


def result_figure(outcome: Outcome, notation: Notation) -> Scene | None:
    """The body with the resultant alone on it, and the couple or the distance that goes with that."""
    system = _with_origin(outcome.system)
    if len(system.points) > 1 and not within_reach(system, notation, [outcome.at]):
        return None
    total = notation.numerics.place(outcome.force)
    name = symbol_tex(system.resultant_name)

    def draw(drawing: Drawing) -> None:
        drawing = _draw_body(drawing, system)
        drawing.pins(system.points)
        at = drawing.place(outcome.at)
        if outcome.couple and (sense := notation.numerics.likely_sign(outcome.value(outcome.couple))):
            latex = named_value(
                notation.symbol(outcome.couple.symbol), sense * outcome.value(outcome.couple), MOMENT, notation
            )
            draw_couple(
                drawing.sketch,
                at,
                sense,
                latex.partition(" = ")[2] or latex,
                Ink.UNKNOWN,
                outward=at - drawing.centre + 1j,
            )
        is_slanted = min(abs(total.real), abs(total.imag)) > 1e-9 * abs(total)
        direction = Direction(outcome.force, plane_cosines(unit(total)), S.Pi / 4 if is_slanted else None)
        shaft, _ = draw_on(drawing, at, direction, outcome.label(name, "size", notation), Ink.UNKNOWN)
        if outcome.datum is not None:
            drawing.sketch.add(Circle(at, 1.3, Ink.DOT))
            drawing.sketch.add_broken(drawing.place(outcome.datum), at, Ink.GUIDE)
        if is_slanted and "angle" in outcome.answers:
            _mark_acute_angle(drawing, shaft)
        drawing.names(system.points)
        if not system.members:
            _draw_axes(drawing, system)
        if outcome.datum is not None and abs(drawing.place(outcome.datum) - at) > 1:
            _mark_distance(drawing, outcome.datum, outcome.at)

    return _framed(system, notation, draw, _BESIDE, [outcome.at])


def _mark_acute_angle(drawing: Drawing, shaft: Shaft) -> None:
    """The angle of the resultant to the horizontal, as the working has found it."""
    notation = drawing.notation
    acute = next((symbol for symbol in notation.unknowns if symbol.name in ("phi", "phi_prime")), None)
    if acute is None:
        acute = next(symbol for symbol in notation.unknowns if symbol.name.startswith("theta_"))
    mark_slant(drawing.sketch, [(shaft.near, shaft.far), (shaft.far, shaft.near)], notation.symbol(acute))


def _mark_distance(drawing: Drawing, datum: Vec, at: Vec) -> None:
    notation, reach = drawing.notation, at - datum
    size = (
        sqrt(reach.dot(reach))
        if reach.x != 0 and reach.y != 0
        else (reach.x + reach.y) * notation.numerics.likely_sign(reach.x + reach.y)
    )
    latex = named_value("d", size, LENGTH, notation)
    start, end = drawing.place(datum), drawing.place(at)
    side = unit(end - start) * 1j
    side = side if dot(side, DOWN + LEFT * 0.5) > 0 else -side
    draw_chains(drawing.sketch, Chain([start, end], [latex.removeprefix("d = ")], side))

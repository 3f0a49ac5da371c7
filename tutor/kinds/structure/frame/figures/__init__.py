"""The figures of a frame or a machine."""

from collections.abc import Sequence
from dataclasses import replace

from tutor.exact.vectors import ORIGIN
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.structure.curves import measures_with_curves
from tutor.figures.structure.drawing import Drawing, framed, room_for
from tutor.figures.structure.measuring import Length, Measures, unknown_distances
from tutor.figures.structure.outcome import motion_figure
from tutor.figures.structure.posed import draw_setting, mark_slants
from tutor.figures.toolkit.geometry import DOWN
from tutor.figures.toolkit.scene import Scene
from tutor.figures.toolkit.supports import ground
from tutor.kinds.structure.frame.figures.bodies import body_figure
from tutor.kinds.structure.frame.figures.contacts import draw_contacts, draw_radii, without_rims
from tutor.kinds.structure.frame.figures.fittings import (
    draw_fittings,
    draw_ropes,
    off_frame,
    places_to_measure,
    rope_places,
)
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.reasons import Balance, FrameBody, ReallyATruss
from tutor.kinds.structure.truss import figures as truss
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.steps import Step

_PAST_A_DAM = 8.0  # how far the ground is drawn on each side

_ROOM_FOR_A_DISC = 2  # in points; beside a long bar it must still hold its labels


def problem_figure(problem: Frame, notation: Notation) -> Scene:
    """The frame on its supports and under its loads."""
    base, problem = problem.base_of_dam, problem.as_drawn
    measures = measures_with_curves(
        without_rims(problem, notation.numerics), notation.numerics, places_to_measure(problem, notation)
    )
    if problem.is_tackle:
        measures = Measures((), ())
    if not problem.placements:
        measures = _by_length_and_side(problem, notation) or measures
    on_ropes = off_frame(problem)  # these are drawn with their ropes
    measures = replace(
        measures, landmarks={name: at for name, at in measures.landmarks.items() if name not in on_ropes}
    )

    def draw(drawing: Drawing) -> None:
        draw_fittings(drawing, problem, problem.member, problem.pulleys, sized=not problem.is_tackle)
        drawing.members(problem.member)
        if base:
            drawing.sketch.add(
                *ground(drawing.place(base[0]) - _PAST_A_DAM, drawing.place(base[1]) + _PAST_A_DAM, DOWN)
            )
        slants = draw_ropes(drawing, problem) + draw_contacts(drawing, problem)
        draw_setting(drawing, measures)
        mark_slants(drawing, slants)
        draw_radii(drawing)

    also = [*map(notation.numerics.place, measures.places), *rope_places(problem, notation)]
    for_discs = _ROOM_FOR_A_DISC if problem.disc_members and not problem.is_pile_of_discs and problem.contacts else 0
    width, height = room_for(len(problem.points) + len(on_ropes) + measures.room + for_discs, posed=True)
    return framed(problem, notation, draw, also=also, width=width, height=height)


def _has_bracket(frame: Frame) -> bool:
    return any(isinstance(load, PointLoad) and load.offset != ORIGIN for load in frame.loads)


def _by_length_and_side(problem: Frame, notation: Notation) -> Measures | None:
    """A ladder's length and one side, where it is posed so and has no other point to fix but its middle."""
    ladder = problem.ladder
    if ladder is None or ladder.length is None or ladder.side_to_find is None:
        return None
    foot, top = problem.points[ladder.foot.point], problem.points[ladder.top.point]
    climbs = [length for length in unknown_distances(problem, notation.numerics) if length.size.is_Symbol]
    fixed = {foot, top, *(length.end for length in climbs)}
    if ladder.weight and (not problem.statement or problem.first_named(("uniform",))):  # the words place G
        fixed.add(problem.points[ladder.weight.at])
    if _has_bracket(problem) or not fixed.issuperset(problem.points.values()):
        return None
    along = tuple([length] for length in (*climbs, Length(foot, top, ladder.length)))
    if ladder.side_to_find == "y":
        return Measures((foot, top), (foot,), along=along)
    return Measures((foot,), (foot, top), along=along)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    """A free body is drawn once, with what the later steps that come back to it need too."""
    step = solution.steps[index]
    if step.type == "two-force":
        return None
    if step.type == "diagrams":
        return _diagrams(solution, step, notation)
    if step.body is None and _frame(solution).inside_questions:
        return None
    if step.body is None:
        return truss.step_figure(solution, index, notation)
    if _comes_back(step) and any(_on_same_body(earlier, step) for earlier in solution.steps[:index]):
        return None
    equations = list(step.equations)
    for later in solution.steps[index + 1 :]:
        # The places of a fluid's resultants are in the text, and more arms for a check would crowd their diagram.
        is_crowding = later.type == "check" and bool(_frame(solution).fluids)
        if _comes_back(later) and _on_same_body(step, later) and not is_crowding:
            equations += later.equations
    so_far = replace(WorkSoFar.of(solution, index), equations=equations)
    return any_body_figure(_frame(solution), step.body, notation, so_far)


def any_body_figure(frame: Frame, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    """Of whole members and pins, or of a member on one side of a cut."""
    if body.kind != "part":
        return body_figure(frame, body, notation, so_far)
    from tutor.kinds.structure.frame.figures.parts import part_figure

    return part_figure(frame, body, notation, so_far)


def _diagrams(solution: Solution, step: Step, notation: Notation) -> Scene | None:
    from tutor.kinds.structure.frame.figures.diagrams import diagrams_figure

    return diagrams_figure(_frame(solution), step.why, notation)


def recap_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    scenes = [_diagrams(solution, step, notation) for step in solution.steps if step.type == "diagrams"]
    return [("frame_diagrams", scene) for scene in scenes if scene]


def _on_same_body(earlier: Step, later: Step) -> bool:
    """Whether the one diagram serves both. It does after an unknown position is found, unless arms are needed anew."""
    if earlier.body is None or later.body is None:
        return False
    if isinstance(earlier.why, Balance) and all(equation.sum != "M" for equation in later.equations):
        return earlier.body.outline == later.body.outline
    return earlier.body == later.body


def _comes_back(step: Step) -> bool:
    """Whether the step may be on a body that an earlier one has drawn."""
    return step.type == "check" or isinstance(step.why, Balance) or (isinstance(step.why, FrameBody) and step.why.again)


def result_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    frame, motion = _frame(solution), solution.classification.motion
    if any(isinstance(reason, ReallyATruss) for reason in solution.plan):
        return truss.result_figures(solution, notation)
    is_discussed = any(step.type == "classification" and step.shown == "step" for step in solution.steps)
    return [("motion", motion_figure(frame, notation, motion))] if motion and is_discussed else []


def _frame(solution: Solution) -> Frame:
    assert isinstance(solution.problem, Frame)
    return solution.problem

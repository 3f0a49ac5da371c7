"""The pictorial figures of a frame or a truss in space."""

from dataclasses import replace

from tutor.exact.aims import between
from tutor.exact.units import FORCE
from tutor.figures import pictorial
from tutor.figures.pictorial.model import Model, Push, Tie
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.scene import Scene
from tutor.kinds.structure.frame.problem import Frame
from tutor.notation.writer import Notation
from tutor.problem.structure import Structure
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution


def _model(structure: Structure, notation: Notation) -> Model:
    posed = pictorial.model_of(structure, notation)
    ties, pushes = list(posed.ties), list(posed.pushes)
    for rope in structure.ropes if isinstance(structure, Frame) else ():
        for span in rope.spans:
            if span.end_at is None:
                pushes.append(Push(span.start_at, span.along, notation.quantity(rope.tension, FORCE), form="pull"))
                continue
            ends = [(span.start, span.start_at), (span.end, span.end_at)]
            near, far = sorted(ends, key=lambda end: end[0] not in structure.points)
            ties.append(Tie(near[1], between(*near, *far), anchored=far[0] not in structure.points))
    if structure.first_named(("collar", "collars", "bearing", "bearings")) in ("collar", "collars"):
        posed = _with_collars(posed)
    return replace(posed, ties=tuple(ties), pushes=tuple(pushes))


def _with_collars(posed: Model) -> Model:
    """Each bearing that no bar runs through is drawn as a collar on a rod of its own."""
    collars = []
    for support in posed.supports:
        if support.type == "bearing" and support.axis and not support.thrust:
            at = posed.points[support.point]
            runs = [end - start for start, end in posed.stretches if at in (start, end)]
            if all(any(run.vector_product(support.axis)) for run in runs):
                collars.append(support)
    others = tuple(support for support in posed.supports if support not in collars)
    return replace(posed, supports=others, collars=tuple(collars), short_rods=tuple(collars))


def problem_figure(structure: Structure, notation: Notation) -> Scene:
    return pictorial.posed_figure(_model(structure, notation), notation)


def body_figure(structure: Structure, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    return pictorial.body_figure(_model(structure, notation), body, notation, so_far)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    body, structure = solution.steps[index].body, solution.problem
    assert isinstance(structure, Structure)
    return body_figure(structure, body, notation, WorkSoFar.of(solution, index)) if body else None

"""The figures of the page. Each is drawn from the problem and from what the student has found, and nothing else."""

import math
from dataclasses import dataclass, replace
from functools import lru_cache

from markupsafe import Markup
from sympy import Expr, Symbol

from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.svg import to_svg
from tutor.figures.toolkit.geometry import Box
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import NORMAL, Bar, Circle, Label, Scene
from tutor.figures.toolkit.strokes import decimal
from tutor.kinds import drawing
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.practice.collection import Edition, problem_of
from tutor.practice.diagram import Diagram
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.progress import Progress, Written
from tutor.practice.tasks import Value
from tutor.rendering.descriptions import body_described, step_described
from tutor.rendering.question import problem_described
from tutor.working.steps import Step

_PIXELS_TO_THE_POINT = 1.6
_MEASURING = (Ink.DIMENSION, Ink.EXTENSION, Ink.THIN, Ink.GUIDE, Ink.LEAD, Ink.ANGLE)
_LEAST_TYPE = 11  # pixels
_MARGIN = 6
_SETTING_STEPS = ("parts", "integration")  # any other figure with no free body may show what its step finds


@dataclass(frozen=True)
class Target:
    """Where a joint or a member can be clicked. A joint has one point."""

    tag: str
    points: tuple[tuple[str, str], ...]


@dataclass(frozen=True)
class Figure:
    svg: Markup
    width: int  # in pixels, where there is room
    least_width: int  # at which its smallest label can still be read
    view_box: str
    targets: tuple[Target, ...]


def figure_of(scene: Scene, alt: str) -> Figure:
    members = []
    joints = []
    for shape in scene.shapes:
        if isinstance(shape, Bar) and shape.tag:
            members.append(_target(shape.tag, *shape.points))
        elif isinstance(shape, Circle) and shape.tag.startswith("joint:"):
            joints.append(_target(shape.tag, shape.centre))
    return Figure(
        svg=Markup(to_svg(scene, alt)),
        width=round(scene.width * _PIXELS_TO_THE_POINT),
        least_width=math.ceil(scene.width * _LEAST_TYPE / min((label.size for label in scene.labels), default=NORMAL)),
        view_box=" ".join(map(decimal, (scene.box.left, -scene.box.top, scene.width, scene.height))),
        targets=(*members, *joints),  # joints last, so that they lie over the ends of the members
    )


def _target(tag: str, *points: complex) -> Target:
    """In the coordinates of SVG, where y runs down."""
    return Target(tag, tuple((decimal(point.real), decimal(-point.imag)) for point in points))


def main_figure(lesson: Lesson, progress: Progress) -> Figure | None:
    """The problem's figure, with the members found so far marked if its kind does that."""
    forces = {}
    if drawing.shows_progress(lesson.problem):
        for symbol, value in progress.found.items():
            if lesson.unknowns[symbol].role == "axial":
                forces[lesson.unknowns[symbol].owner] = value
    return _main_figure(lesson, frozenset(forces.items()))


@remembered
def _main_figure(lesson: Lesson, found: frozenset[tuple[str, Expr]]) -> Figure | None:
    scene = drawing.progress_figure(lesson.problem, lesson.notation, dict(found))
    return figure_of(scene, _problem_in_words(lesson)) if scene else None


@remembered
def _problem_in_words(lesson: Lesson) -> str:
    return problem_described(lesson.wording)


def body_figure(lesson: Lesson, progress: Progress, diagram: Diagram) -> Figure | None:
    """With the moment point or the turned axes of an equation that a hint is pointing to."""
    known = frozenset(symbol for symbol in diagram.symbols if symbol in progress.found)
    return _body_figure(lesson, diagram, known, progress.advised)


@remembered
def _body_figure(lesson: Lesson, diagram: Diagram, known: frozenset[Symbol], advised: Written | None) -> Figure | None:
    assert lesson.guide
    equations = [advised.equation] if advised and advised.equation else []
    body = lesson.notation.naming.body(diagram.body)
    alt = body_described(lesson.wording, lesson.guide.title(diagram.body), body)
    scene = drawing.body_figure(lesson.problem, body, lesson.notation, WorkSoFar(known, equations))
    return figure_of(scene, alt) if scene else None


@remembered
def task_figure(lesson: Lesson, task: Value) -> Figure | None:
    """The free body of a recorded step, or else the figure that numbers the parts or shows the strip."""
    for place, step in enumerate(lesson.solution.steps):
        if step is task.step:
            return _recorded_figure(lesson, place) if step.body else _setting_figure(lesson, place)
    # It is not in the record, so it is one of the opening steps of the kind's bodies.
    if not task.step.body:
        return None
    scene = drawing.body_figure(lesson.problem, task.step.body, lesson.notation, WorkSoFar())
    return _step_figure(lesson, task.step, scene) if scene else None


def _setting_figure(lesson: Lesson, place: int) -> Figure | None:
    """The latest figure, up to this step of the record, that sets out the parts or the strip."""
    for earlier in reversed(range(place + 1)):
        if lesson.solution.steps[earlier].type in _SETTING_STEPS and (figure := _recorded_figure(lesson, earlier)):
            return figure
    return None


def _recorded_figure(lesson: Lesson, place: int) -> Figure | None:
    steps = list(lesson.solution.steps)
    if body := steps[place].body:
        steps[place] = replace(steps[place], body=lesson.notation.naming.body(body))
    scene = drawing.step_figure(replace(lesson.solution, steps=tuple(steps)), place, lesson.notation)
    return _step_figure(lesson, steps[place], scene) if scene else None


def _step_figure(lesson: Lesson, step: Step, scene: Scene) -> Figure:
    return figure_of(scene, step_described(lesson.wording, lesson.wording.heading(step.why), step, lesson.solution))


@lru_cache(maxsize=1024)
def thumbnail(edition: Edition) -> str | None:
    """The problem's figure without its lettering and dimensions. The problem is not solved for it."""
    problem = problem_of(edition)
    scene = drawing.problem_figure(problem, Notation(problem, Style()))
    if not scene:
        return None
    shapes = []
    points: list[complex] = []
    for shape in scene.shapes:
        if isinstance(shape, Label) or shape.ink in _MEASURING:
            continue
        shapes.append(shape)
        if isinstance(shape, Circle):
            to_corner = shape.radius * (1 + 1j)
            points += [shape.centre - to_corner, shape.centre + to_corner]
        else:
            points += shape.points
    if not shapes:
        return None
    return to_svg(Scene(tuple(shapes), Box.around(points, _MARGIN)), "")

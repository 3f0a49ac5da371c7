"""The figures of a beam."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from tutor.exact.vectors import Vec
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.structure.distances import draw_distances
from tutor.figures.structure.outcome import motion_figure
from tutor.figures.toolkit.geometry import DOWN, RIGHT, UP, View
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot
from tutor.kinds.structure.beam.figures.bodies import body_figure
from tutor.kinds.structure.beam.figures.brackets import mark_heights, side_clear_of_angles
from tutor.kinds.structure.beam.figures.diagrams import diagrams_figure
from tutor.kinds.structure.beam.figures.drawing import BeamDrawing
from tutor.kinds.structure.beam.problem import Beam
from tutor.kinds.structure.beam.solving.reasons import BeamDiagrams
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad, SpreadLoad
from tutor.working.solution import Solution
from tutor.working.steps import Step

_WIDEST, _LEAST, _PER_GAP, _TALLEST = 335.0, 220.0, 80.0, 200.0
_AXIS = 26.0


def problem_figure(problem: Beam, notation: Notation) -> Scene:
    forces = [load for load in problem.loads if isinstance(load, PointLoad)]
    brackets = [(problem.points[load.at], problem.points[load.at] + load.offset) for load in forces]
    stations = [*problem.points.values(), *(tip for _, tip in brackets)]
    places = [notation.numerics.place(station) for station in stations]
    width = min(_WIDEST, max(_LEAST, _PER_GAP * (len(problem.names) - 1)))
    fitting = View.fitting(places, width, _TALLEST)

    def draw(zoom: float) -> Sketch:
        drawing = BeamDrawing.along(problem, notation, View(fitting.scale * zoom, places[0]))
        drawing.setting()
        unmarked = mark_heights(drawing, brackets)
        sought = _sought_distance(problem, stations)
        if sought:
            draw_distances(drawing, sought, [])
        fixed = [station for station in stations if not (sought and station.x.has(*problem.unknowns))]
        draw_distances(drawing, fixed, [*problem.points.values(), *unmarked], side_clear_of_angles(drawing, unmarked))
        _draw_x_axis(drawing)
        return drawing.sketch

    return fitted(draw)


def _sought_distance(beam: Beam, stations: Sequence[Vec]) -> list[Vec]:
    """The inner points that an unknown places, and those that it is measured from. A book gives x, not 5 − x."""
    moving = [station for station in dict.fromkeys(stations) if station.x.has(*beam.unknowns)]
    if any(station.x in (beam.positions[0], beam.positions[-1]) for station in moving):
        return []
    origins: dict[Vec, Vec] = {}
    for station, point in product(moving, beam.points.values()):
        gap = (station.x - point.x).expand()
        if point not in moving and (gap in beam.unknowns or -gap in beam.unknowns):
            origins.setdefault(station, point)
    for station in moving:  # such as a trolley's second wheel, which keeps its distance from the first
        if all((station.x - placed.x).expand().has(*beam.unknowns) for placed in origins):
            return []
    return [*origins.values(), *moving]


def _draw_x_axis(drawing: BeamDrawing) -> None:
    """An arrow from the origin of x, below all else, if a load is given by a formula in x."""
    beam, sketch = drawing.structure, drawing.sketch
    has_formula = any(isinstance(load, SpreadLoad) and not isinstance(load.intensity, tuple) for load in beam.loads)
    if has_formula and beam.origin:
        sketch.settle()
        tail = complex(drawing.at(beam.origin).real, sketch.box.bottom - 7)
        sketch.add(Line((tail + UP * 4, tail + DOWN * 4), Ink.EXTENSION), Arrow((tail, tail + _AXIS), Ink.DIMENSION))
        sketch.label("x", [Spot(tail + _AXIS, RIGHT)])


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    beam, step = _beam(solution), solution.steps[index]
    if isinstance(step.why, BeamDiagrams):
        return diagrams_figure(beam, step.why.diagrams, notation)
    if step.body is None:
        return None
    body = step.body
    if body.kind == "part" and _has_idle_axial_forces(solution, step):
        body = replace(body, forces=tuple(force for force in body.forces if force.direction.arrow.imag))
    return body_figure(beam, body, notation, WorkSoFar.of(solution, index))


def _has_idle_axial_forces(solution: Solution, step: Step) -> bool:
    """Whether all forces along the beam are zero, and the step has no use for them."""
    if _beam(solution).has_axial_force or solution.classification.verdict == "indeterminate":
        return False
    return all(equation.sum != "Fx" for equation in step.equations)


def result_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    beam, motion = _beam(solution), solution.classification.motion
    matters = solution.undetermined or any(asked.quantity == "classification" for asked in beam.find)
    return [("motion", motion_figure(beam, notation, motion))] if matters and motion else []


def recap_figures(solution: Solution, notation: Notation) -> Sequence[tuple[str, Scene]]:
    figures = []
    for step in solution.steps:
        if isinstance(step.why, BeamDiagrams):
            key = "diagrams_at_sample" if step.why.at_sample else "diagrams"
            figures.append((key, diagrams_figure(_beam(solution), step.why.diagrams, notation)))
    return figures


def _beam(solution: Solution) -> Beam:
    assert isinstance(solution.problem, Beam)
    return solution.problem

"""The figure of a problem of particles in the plane: its scale, and its dimensions."""

import math
from dataclasses import dataclass, replace

from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.measuring import Measures
from tutor.figures.structure.posed import draw_setting
from tutor.figures.toolkit.geometry import Box, View, mean
from tutor.figures.toolkit.scene import Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.supports import pin
from tutor.kinds.structure.particle.figures.layout import laid_out, radii
from tutor.kinds.structure.particle.figures.measuring import (
    measures_of_lines,
    parted_from_angles_at_bodies,
    without_angles_of_surfaces,
    without_hanging_weights,
    without_lines_of_centres,
)
from tutor.kinds.structure.particle.figures.picture import USUAL_DISC, Picture
from tutor.kinds.structure.particle.problem import Particles
from tutor.notation.writer import Notation
from tutor.problem.parts import Member

_UNIT = 72.0  # a usual cable, where the file has no points
_UNIT_OF_A_PILE = 115.0  # at most: discs that touch hold their names, their weights and an angle
_ROOM, _MOST_ROOM = 165 + 110j, 300 + 220j
_SHORTEST, _SHORTEST_SPRING = 45.0, 95.0
_LEAST_SAG = 0.16  # of the width


@dataclass(frozen=True)
class _StretchedView(View):
    stretch: float = 1.0  # of heights

    def __call__(self, point: complex) -> complex:
        return super().__call__(complex(point.real, point.imag * self.stretch))


def _stretch(lines: Particles, notation: Notation) -> float:
    """A slight sag is drawn deeper, to make room for its dimension."""
    box = Box.around(map(notation.numerics.place, lines.points.values()))
    if lines.ropes or not 0 < box.height < _LEAST_SAG * box.width:
        return 1.0
    return _LEAST_SAG * box.width / box.height


def posed_figure(problem: Particles, notation: Notation) -> Scene:
    numerics = notation.numerics
    lines = _as_structure(problem, notation)
    measured = without_hanging_weights(lines)
    if problem.is_placed:
        sizes = {point: numerics.number(radius) for point, radius in problem.discs.items()}
        measures = without_angles_of_surfaces(measures_of_lines(measured, notation), problem, notation)
        measures = without_lines_of_centres(measures, problem)
        scale = _scale(lines, sizes, notation)
    else:
        sizes, measures, scale = radii(problem, numerics), Measures((), ()), _UNIT
        if sizes and any(link.type == "contact" for link in problem.links):
            scale = min(max(scale, USUAL_DISC / min(sizes.values())), _UNIT_OF_A_PILE)

    measures, at_bodies = parted_from_angles_at_bodies(measures, problem)
    stretch = _stretch(lines, notation) if problem.is_placed and not problem.supports and not sizes else 1.0

    def draw(zoom: float) -> Sketch:
        view = _StretchedView(scale * zoom, stretch=stretch)
        centre = view(mean(map(numerics.place, lines.points.values())))
        drawing = Drawing(lines, notation, view, centre)
        picture = Picture(problem, drawing, {point: radius * view.scale for point, radius in sizes.items()})
        picture.draw(at_bodies)
        if problem.has_only_loads:
            (point,) = problem.particles
            drawing.sketch.add(pin(drawing.at(point), f"joint:{point}", 2.6))
            drawing.names([] if problem.is_nameless else [point])
        else:
            draw_setting(replace(drawing, structure=measured), measures)
        picture.ropes.move_rings_to_hubs()
        return drawing.sketch

    return fitted(draw)


def _as_structure(problem: Particles, notation: Notation) -> Particles:
    """What the marks of any structure need: its points in their places, its straight lines, and its other ties."""
    spans = [span for rope in problem.ropes for span in rope.spans if span.start and span.end]
    members = (*problem.members, *(Member(f"{span.start}-{span.end}", (span.start, span.end)) for span in spans))
    points = problem.points if problem.is_placed else laid_out(problem, notation.numerics)
    ties = tuple(support for support in problem.supports if support.type in ("cable", "link"))
    return replace(problem, points=points, members=members, supports=ties, loads=())


def _scale(lines: Particles, sizes: dict[str, float], notation: Notation) -> float:
    """One that fills the usual room, or more of the page where the shortest line needs that."""
    place = notation.numerics.place
    places = [place(at) for at in lines.places.values()]
    places += [
        place(lines.points[point]) + radius * side for point, radius in sizes.items() for side in (1 + 1j, -1 - 1j)
    ]
    scale = View.fitting(places, _ROOM.real, _ROOM.imag).scale
    if len(lines.points) == 1 and sizes:
        return USUAL_DISC / max(sizes.values())
    for member in lines.members:
        is_spring = member.name in lines.link and lines.link[member.name].type == "spring"
        length = abs(place(lines.points[member.ends[0]] - lines.points[member.ends[1]]))
        scale = max(scale, (_SHORTEST_SPRING if is_spring else _SHORTEST) / (length or math.inf))
    scale = max([scale, *(USUAL_DISC / radius for radius in sizes.values())])
    return min(scale, View.fitting(places, _MOST_ROOM.real, _MOST_ROOM.imag).scale)

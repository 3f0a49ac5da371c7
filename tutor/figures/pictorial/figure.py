"""A model on a stage: the order in which its marks are drawn, and the search for the clearest way to draw them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sympy import Symbol

from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.pictorial.aims import draw_shadow, length_for, mark_aims
from tutor.figures.pictorial.angles import mark_turn
from tutor.figures.pictorial.axes import draw_axes, draw_axes_aside, draw_axis_of_moments
from tutor.figures.pictorial.distances import FORBIDDEN, draw_distances
from tutor.figures.pictorial.fittings import draw_supports, draw_ties
from tutor.figures.pictorial.guides import Distance, Guides, axis_of
from tutor.figures.pictorial.locating import guides_for
from tutor.figures.pictorial.model import Model
from tutor.figures.pictorial.pieces import draw_pieces, draw_points, name_points, names_adrift
from tutor.figures.pictorial.pushes import draw_pushes, draw_spreads
from tutor.figures.pictorial.stage import InWords, Stage
from tutor.figures.toolkit.geometry import RIGHT, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Line, Scene
from tutor.figures.toolkit.sketch import TALLEST, WIDEST, Sketch
from tutor.figures.toolkit.space import Projection
from tutor.figures.toolkit.spots import Spot, beside
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.writer import Notation

_MOST_MEASURED = 20  # places
_MOST_LINES = 21  # members and ties among which guide lines can still be followed
_FEW_POINTS = 4
_SHORTEST_ASKED = 18.0
_ARM_OF_AN_ARROW = 55.0  # as far out as an angle between forces may be marked
_WELL_PLACED = 1.25  # the cost of a mark that adds nothing to a figure's clutter
_LEAST_CLUTTER = 4.5  # that another way of drawing a cluttered figure is likely to leave


class Way(NamedTuple):
    """A way to draw a figure. One is taken only if it saves more clutter than its handicap."""

    handicap: float
    zoom: float = 1.0
    loads_push: bool = False
    in_words: InWords = ""


_WAYS = (
    Way(0),
    Way(1, loads_push=True),
    Way(1.8, in_words="some"),
    Way(1.8, zoom=1.2),
    Way(3.6, zoom=1.2, loads_push=True, in_words="some"),
    Way(4.6, zoom=1.4, loads_push=True),
    Way(9, zoom=0.75, in_words="some"),
    Way(13, in_words="all"),
)


@dataclass(frozen=True)
class Figure:
    model: Model
    notation: Notation
    projection: Projection
    origin: Vec  # unless that is the true one or its only place, the axes stand aside
    room: complex
    needs_all: bool = True  # of its dimensions
    _surveyed: dict[InWords, Guides] = field(default_factory=dict, init=False)

    @property
    def datum(self) -> Vec:
        """What it is measured from: its origin, unless no equation needs that."""
        model = self.model
        if self.origin not in model.unmeasured:
            return self.origin
        return next(place for place in (*model.moment_points, *model.places) if place not in model.unmeasured)

    def would_lose_its_guides(self) -> bool:
        """Whether it needs guide lines, which could not be followed among its members."""
        model = self.model
        if len(model.stretches) <= _MOST_LINES or len(model.places) > _MOST_MEASURED:
            return False
        return bool(guides_for(Stage(model, self.notation, self.projection, model.places, self.room)).lines)

    def measured(self) -> Scene | None:
        """With its dimensions, drawn in the way that suits them; None if in each way one that it needs has no room."""
        if len(self.model.places) > _MOST_MEASURED:
            return None
        best, least = None, math.inf
        largest = math.inf  # the zoom at which it overran the page
        for way in _WAYS:
            if least < way.handicap + _LEAST_CLUTTER or way.zoom >= largest or (way.zoom < 1 and best):
                continue
            if way.in_words == "all" and not self.needs_all:  # a free body shows its arms
                continue
            stage = self.draw(way, measured=True, most=least - way.handicap)
            scene = stage.sketch.scene()
            if scene.width > WIDEST or scene.height > TALLEST:
                largest = way.zoom
            elif max(stage.costs) < FORBIDDEN or not self.needs_all:
                cost = way.handicap + _clutter(stage)
                if cost < least:
                    best, least = replace(scene, is_intricate=len(self.model.places) > 1), cost
        return best

    def draw(self, way: Way, *, measured: bool, most: float = math.inf) -> Stage:
        """It is left unfinished once its clutter is sure to be more than `most`."""
        model, zoom = self.model, way.zoom
        growth = min(1.25, 0.88 + 0.04 * max(0, len(model.places) - _FEW_POINTS))
        stage = Stage(model, self.notation, self.projection, [*model.places, self.origin], self.room * zoom * growth)
        stage.reach = zoom * (_reach_at_one_place(stage) if len(model.places) == 1 else 1.0)
        stage.loads_push, stage.in_words = way.loads_push, way.in_words
        guides = self._guides(stage) if measured else Guides()
        draw_pieces(stage)
        _draw_guide_lines(stage, guides)
        draw_supports(stage)
        unmarked = draw_ties(stage)
        draw_points(stage)
        draw_spreads(stage)
        _draw_positions(stage)
        unmarked += draw_pushes(stage)
        for ray in {frozenset((ray.start, ray.end)): ray for ray in model.rays if ray.form == "axis"}.values():
            draw_axis_of_moments(stage, ray)
        has_axes = self.origin == ORIGIN or len(model.places) == 1
        if has_axes:
            feet = [ray.start for ray in model.rays if ray.form == "distance"]
            draw_axes(stage, self.origin, [*model.places, *guides.places, *feet], unmarked, guides.turns)
        _mark_angles(stage, guides)
        mark_aims(stage, unmarked)
        name_points(stage, guides.by_coordinates)
        stage.to_read = _trouble_of_reading(stage, guides)
        draw_distances(stage, guides.distances, optional=not self.needs_all, most=most - stage.to_read)
        _draw_distances_asked(stage)
        if not has_axes:
            draw_axes_aside(stage)
        write_under(stage.sketch, stage.keyed)
        return stage

    def _guides(self, stage: Stage) -> Guides:
        """Those of the first size that was drawn serve for the others."""
        if stage.in_words not in self._surveyed:
            self._surveyed[stage.in_words] = guides_for(stage, self.datum)
        return self._surveyed[stage.in_words]


def _reach_at_one_place(stage: Stage) -> float:
    """The more directions there are to mark, the longer its lines."""
    directions = [each.direction for each in stage.model.pushes] + [tie.direction for tie in stage.model.ties]
    return min(1.7, 1.2 + 0.22 * sum(1 for direction in directions if length_for(stage, direction)))


def _trouble_of_reading(stage: Stage, guides: Guides) -> float:
    cost = 2.0 if stage.keyed else 0.0
    if not guides.by_coordinates:
        return cost + 0.8 * len(guides.lines)
    each = [3.0 if stage.is_on_a_plate(stage.at(place)) else 0.3 for place in guides.by_coordinates]
    return 2 * cost + sum(each)


def _clutter(stage: Stage) -> float:
    """The cost of the worst placed mark, with more for other bad marks, for guide lines and for strayed labels."""
    *others, worst = sorted(stage.costs)
    rest = sum(cost if cost >= FORBIDDEN else max(0.0, cost - _WELL_PLACED) / 2 for cost in others)
    return worst + rest + stage.to_read + 5 * stage.sketch.strays + 3 * names_adrift(stage)


def _draw_guide_lines(stage: Stage, guides: Guides) -> None:
    for start, end in guides.diagonals:
        stage.sketch.add(Line((stage.at(start), stage.at(end)), Ink.EXTENSION))
    for start, end in guides.lines:
        stage.draw_line(stage.floats(start), stage.floats(end), Ink.LEAD)
    for corner in dict.fromkeys(end for line in guides.lines for end in line if end not in stage.model.places):
        stage.sketch.add(Circle(stage.at(corner), 0.7, Ink.LEAD))


def _draw_positions(stage: Stage) -> None:
    for ray in stage.model.rays:
        if ray.form == "position":
            start, end = stage.at(ray.start), stage.at(ray.end)
            stage.sketch.add(Arrow((start, end - unit(end - start) * 2), Ink.POSITION))
            stage.sketch.label(ray.latex, [*beside(start, end), *beside(start, end, gap=5)], Ink.POSITION)


def _draw_distances_asked(stage: Stage) -> None:
    """They lead along the axes to one place. If one is too short to read, they name that place instead."""
    rays = [ray for ray in stage.model.rays if ray.form == "distance"]
    if any(abs(stage.at(ray.end) - stage.at(ray.start)) < _SHORTEST_ASKED for ray in rays):
        names = r",\ ".join(ray.latex for ray in rays)
        stage.sketch.name(f"({names})" if rays[1:] else names, stage.at(rays[0].end), RIGHT, size=MEDIUM)
        return
    draw_distances(
        stage, [Distance(ray.start, ray.end, Symbol(ray.latex), axis_of(ray.start, ray.end)) for ray in rays]
    )


def _mark_angles(stage: Stage, guides: Guides) -> None:
    """Those that place its points, and those that are asked."""
    for start, end in guides.shadows:
        draw_shadow(stage, stage.at(start), stage.floats(end - start) * stage.scale)
    for turn in guides.turns:
        longest = abs(stage.projection(turn.arm)) * stage.scale
        mark_turn(stage, stage.at(turn.vertex), turn.base, turn.arm, turn.angle, longest * turn.length)
    for angle in stage.model.angles:
        vertex, (base, arm) = stage.at(angle.vertex), (stage.heading(end - angle.vertex) for end in angle.ends)
        shortest = min(abs(stage.at(end) - vertex) for end in angle.ends)
        mark_turn(stage, vertex, base, arm, angle.name, min(shortest, _ARM_OF_AN_ARROW * stage.reach))


def write_under(sketch: Sketch, entries: Sequence[str]) -> None:
    """In as many columns as the figure has room for."""
    sketch.settle()
    box = sketch.box
    pitch = max((typeset(entry, MEDIUM).width for entry in entries), default=0) + 12
    columns = max(1, int(max(box.width, 240) // pitch))
    for index, entry in enumerate(entries):
        row, column = divmod(index, columns)
        sketch.label(entry, [Spot(complex(box.left + column * pitch, box.bottom - 15 * (row + 1)), RIGHT)], size=MEDIUM)

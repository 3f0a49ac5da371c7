"""A model as a scene: as a problem poses it, or as a diagram of the working."""

from collections.abc import Callable
from typing import Literal

from tutor.exact.directions import AXES
from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN
from tutor.figures.pictorial.aims import draw_shadow, mark_aim, mark_turn
from tutor.figures.pictorial.distances import FORBIDDEN, draw_distances
from tutor.figures.pictorial.fittings import draw_supports, draw_ties
from tutor.figures.pictorial.guides import Guides, guides_for
from tutor.figures.pictorial.model import Model
from tutor.figures.pictorial.pieces import draw_pieces, draw_points, name_points
from tutor.figures.pictorial.pushes import draw_pushes, draw_spreads
from tutor.figures.pictorial.stage import Stage
from tutor.figures.pictorial.viewpoint import projection_for
from tutor.figures.toolkit.geometry import RIGHT, Patch, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Line, Scene
from tutor.figures.toolkit.sketch import TALLEST, WIDEST, Sketch, fitted
from tutor.figures.toolkit.space import UNIT_VECTORS, Projection
from tutor.figures.toolkit.spots import Spot, beside, beyond
from tutor.figures.toolkit.typesetting import typeset
from tutor.notation.writer import Notation

_POSED_ROOM, _DIAGRAM_ROOM = 190 + 165j, 150 + 125j
_ZOOMS = (1.0, 1.25, 1.55, 1.85)
_MOST_MEASURED, _MOST_LISTED = 20, 48  # places: more than the first are listed, and more than the second are not
_FEW_POINTS = 7
_SHORTEST_AXIS, _PAST = 46.0, 24.0

Coordinates = Literal["measured", "listed", "none"]


def posed_figure(model: Model, notation: Notation) -> Scene:
    """A problem's figure, with every direction as it was posed and the coordinates of every point.

    Where no size of figure has room for the dimensions, the coordinates are listed under it.
    """
    projection = projection_for(model, notation.problem, notation.numerics)
    room = _room(model, _POSED_ROOM)
    fit: list[tuple[float, Scene]] = []
    for zoom in _ZOOMS if len(model.places) <= _MOST_MEASURED else ():
        sketch, worst = _posed(model, notation, projection, room * zoom, "measured")
        scene = sketch.scene()
        if scene.width > WIDEST or scene.height > TALLEST:
            break
        if worst < FORBIDDEN:
            fit.append((worst + 3 * sketch.strays + 6 * zoom, scene))
            if worst < 6 and not sketch.strays:
                break
    if fit:
        return min(fit, key=lambda option: option[0])[1]
    coordinates: Coordinates = "listed" if len(model.points) <= _MOST_LISTED else "none"
    return fitted(lambda zoom: _posed(model, notation, projection, room * zoom, coordinates)[0])


def diagram(model: Model, posed: Model, notation: Notation) -> Scene:
    """A free body or a result, with no dimensions, seen from where the problem's own model `posed` is seen."""
    projection = projection_for(posed, notation.problem, notation.numerics)

    def draw(zoom: float) -> Sketch:
        stage = Stage(model, notation, projection, model.places, _room(model, _DIAGRAM_ROOM) * zoom)
        _draw_model(stage, as_posed=False)
        if len(model.places) == 1:
            _draw_axes(stage, stage.at(model.places[0]), lambda axis: 0.0)
        elif ORIGIN in model.places:
            _draw_axes(stage, 0j, lambda axis: _reach(stage, model, axis))
        name_points(stage)
        if len(model.places) > 1 and ORIGIN not in model.places:
            stage.sketch.settle()
            corner = stage.sketch.box.corners[0]
            _draw_axes(stage, corner - 22 + 16j, lambda axis: 0.0, shortest=22)
        return stage.sketch

    return fitted(draw)


def _room(model: Model, usual: complex) -> complex:
    return usual * min(1.7, 1 + 0.06 * max(0, len(model.places) - _FEW_POINTS))


def _posed(
    model: Model, notation: Notation, projection: Projection, room: complex, coordinates: Coordinates
) -> tuple[Sketch, float]:
    """The sketch, and the cost of its worst placed dimension."""
    stage = Stage(model, notation, projection, [*model.places, ORIGIN], room)
    guides = guides_for(stage) if coordinates == "measured" else Guides()
    for start, end in guides.lines:
        stage.sketch.add(Line((stage.at(start), stage.at(end)), Ink.LEAD))
    marks = _draw_model(stage, as_posed=True)
    _draw_axes(stage, 0j, lambda axis: _reach(stage, model, axis, guides))
    for start, end in guides.shadows:
        draw_shadow(stage, stage.at(start), stage.floats(end - start) * stage.scale)
    for turn in guides.turns:
        mark_turn(stage, stage.at(turn.vertex), turn.base, turn.arm, turn.angle)
    marks()
    name_points(stage)
    worst = draw_distances(stage, guides.distances)
    if coordinates == "listed":
        _list_coordinates(stage)
    return stage.sketch, worst


def _draw_model(stage: Stage, *, as_posed: bool) -> Callable[[], None]:
    """Returns what marks the directions, to be called once the axes are drawn."""
    draw_pieces(stage)
    draw_supports(stage)
    unmarked = draw_ties(stage)
    draw_points(stage)
    draw_spreads(stage)
    _draw_rays(stage, "position")
    unmarked += draw_pushes(stage, as_posed=as_posed)
    _draw_rays(stage, "axis")

    def marks() -> None:
        for line in unmarked:
            mark_aim(stage, line)

    return marks


def _draw_rays(stage: Stage, form: str) -> None:
    for ray in stage.model.rays:
        start, end = stage.at(ray.start), stage.at(ray.end)
        along = unit(end - start)
        if ray.form == form == "position":
            stage.sketch.add(Arrow((start, end - along * 2), Ink.POSITION))
            stage.sketch.label(ray.latex, beside(start, end), Ink.POSITION)
        elif ray.form == form:
            start, end = start - along * _PAST, end + along * _PAST
            stage.sketch.add(Line((start, end), Ink.MOMENT_AXIS))
            stage.sketch.label(ray.latex, beyond(start, end), Ink.MOMENT_AXIS, MEDIUM)


def _reach(stage: Stage, model: Model, axis: int, guides: Guides | None = None) -> float:
    """How far an axis runs on the page among the places on it. Its negative side is drawn as far as it is needed."""
    places = [*model.places, *(guides.places if guides else ())]
    on_it = [place for place in places if place[axis - 1] == 0 and place[axis - 2] == 0]
    way = stage.way(UNIT_VECTORS[axis])
    steps = [dot(stage.at(place), way) for place in on_it]
    if guides and min(steps, default=0) < -1:
        stage.sketch.add(Line((0j, way * min(steps)), Ink.LEAD))
    return max(steps, default=0.0)


def _draw_axes(stage: Stage, origin: complex, reach: Callable[[int], float], shortest: float = _SHORTEST_AXIS) -> None:
    """Each runs on past what lies along it, to where its letter stands clear."""
    sketch = stage.sketch
    for axis, letter in enumerate(AXES):
        way = stage.way(UNIT_VECTORS[axis])
        length = max(shortest, reach(axis) + _PAST) if shortest == _SHORTEST_AXIS else shortest
        if len(stage.model.places) == 1:
            length = max(length, max(abs(corner - origin) for corner in sketch.box.corners) * 0.62)
        for _ in range(30):
            if sketch.taken.is_free(Patch.between(origin + way * (length - 12), origin + way * (length + 12), 13)):
                break
            length += 6
        tip = origin + way * length
        sketch.add(Arrow((origin, tip), Ink.AXIS))
        sketch.label_first(letter, beyond(origin, tip), Patch(tip, 1, 1), MEDIUM)


def _list_coordinates(stage: Stage) -> None:
    sketch, notation = stage.sketch, stage.notation
    sketch.settle()
    entries = []
    for name, place in stage.model.points.items():
        unit_name = notation.unit(LENGTH) if all(part.is_number for part in place) and any(place) else ""
        parts = r",\ ".join(map(notation.value, place))
        entries.append(rf"{notation.point(name)}\,({parts})" + (rf"\ {unit_name}" if unit_name else ""))
    box = sketch.box
    pitch = max(typeset(entry, MEDIUM).width for entry in entries) + 12
    columns = max(1, int(max(box.width, 240) // pitch))
    for index, entry in enumerate(entries):
        row, column = divmod(index, columns)
        sketch.label(entry, [Spot(complex(box.left + column * pitch, box.bottom - 14 * (row + 1)), RIGHT)], size=MEDIUM)

"""A model as a scene: as a problem poses it, or as a diagram of the working."""

from tutor.exact.vectors import ORIGIN
from tutor.figures.pictorial.figure import Figure, Way, write_under
from tutor.figures.pictorial.model import Model
from tutor.figures.pictorial.pieces import with_coordinates
from tutor.figures.pictorial.stage import Stage
from tutor.figures.pictorial.viewpoint import projection_for
from tutor.figures.toolkit.scene import Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.notation.writer import Notation

_POSED_ROOM, _BODY_ROOM, _DIAGRAM_ROOM = 265 + 255j, 255 + 225j, 185 + 150j  # a width and a height
_MOST_LISTED = 48  # points, whose coordinates are given under a figure
_MOST_ON_A_BODY = 14  # places, for it to be measured


def posed_figure(model: Model, notation: Notation) -> Scene:
    """A problem's figure, with every direction as it was posed and the coordinates of every point.

    Where guide lines would be lost among members, or no size of figure has room for the dimensions, the
    coordinates are listed under it.
    """
    figure = Figure(model, notation, projection_for(model, notation.problem, notation.numerics), ORIGIN, _POSED_ROOM)
    if not figure.would_lose_its_guides() and (scene := figure.measured()):
        return scene

    def listed(zoom: float) -> Sketch:
        stage = figure.draw(Way(0, zoom), measured=False)
        if len(model.points) <= _MOST_LISTED:
            _list_coordinates(stage)
        return stage.sketch

    return fitted(listed)


def diagram(model: Model, posed: Model, notation: Notation, *, measured: bool = False) -> Scene:
    """A free body or a result, seen from where the problem's own model `posed` is seen.

    With `measured`, it has its dimensions too: all that can stand clear of its forces.
    """
    origin = ORIGIN if ORIGIN in model.places or model.keeps_origin else model.places[0]
    room = _BODY_ROOM if measured or any(ray.form == "distance" for ray in model.rays) else _DIAGRAM_ROOM
    projection = projection_for(posed, notation.problem, notation.numerics)
    figure = Figure(model, notation, projection, origin, room, needs_all=False)
    is_few = len(model.places) - len(model.unmeasured) <= _MOST_ON_A_BODY
    scene = figure.measured() if measured and is_few and not figure.would_lose_its_guides() else None
    return scene or fitted(lambda zoom: figure.draw(Way(0, zoom), measured=False).sketch)


def _list_coordinates(stage: Stage) -> None:
    names = sorted(stage.model.points, key=lambda name: (len(name), name))
    write_under(stage.sketch, [with_coordinates(stage, name) for name in names])

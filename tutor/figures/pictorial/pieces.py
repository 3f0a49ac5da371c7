"""Bars, plates and discs in space, and the named points on them."""

import math
from collections.abc import Collection, Iterator
from itertools import chain

from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.figures.pictorial.model import Piece, plain
from tutor.figures.pictorial.stage import Face, Stage
from tutor.figures.toolkit.geometry import UP, convex_hull, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, NORMAL, SMALL, Bar, Circle, Label, Line, Polygon
from tutor.figures.toolkit.space import UNIT_VECTORS, length_of, normalised
from tutor.figures.toolkit.spots import Spot, around, beside
from tutor.figures.toolkit.supports import pin

BALL_RADIUS = 2.8
_BAR, _THIN_BAR = 4.6, 3.4
_MANY_BARS, _MANY_NAMES = 5, 16
_NEIGHBOURING = 50.0
_ADRIFT = 19.0  # from a point to the middle of its name
_THICKNESS = 2.4  # of a plate


def draw_pieces(stage: Stage) -> None:
    """The far ones first, so that a near bar passes in front."""
    pieces = stage.model.pieces
    width = _THIN_BAR if len(pieces) > _MANY_BARS else _BAR
    for piece in sorted(pieces, key=lambda piece: stage.depth(piece.places)):
        if piece.form in ("plate", "disc"):
            _draw_plate(stage, piece)
            continue
        path = tuple(map(stage.at, piece.places))
        if piece.form == "spoke":
            stage.sketch.add(Line(path, Ink.THIN))
            continue
        stage.sketch.add(Bar(path, piece.ink, f"member:{piece.name}", width))
        spots = beside(path[0], path[1], aligned=True, gap=width / 2 + 1.5)
        stage.sketch.label(piece.latex, spots, size=SMALL, optional=True)


def _draw_plate(stage: Stage, piece: Piece) -> None:
    """Its face is only a tint, so that the lines and supports behind it stay in sight."""
    corners = [stage.floats(place) for place in piece.places]
    normal = _normal(corners, UNIT_VECTORS[stage.up])
    if piece.form == "disc":
        corners = _rim(corners[0], corners[1], normal)
    if normal.dot(stage.projection.toward_viewer) < 0:
        normal = -normal
    face = tuple(stage.projection(corner) * stage.scale for corner in corners)
    back = [corner - stage.projection(normal) * _THICKNESS for corner in face]
    slab = convex_hull([*face, *back])
    stage.sketch.add(Polygon(slab, Ink.PLATE_EDGE), Polygon(face, Ink.PLATE, f"member:{piece.name}"))
    stage.plates.append(Face(face, corners[0], normal))


def _normal(corners: list[Vec], up: Vec) -> Vec:
    """Of the plane through these places; where they are in one line, of the most level plane through that."""
    first = corners[1] - corners[0]
    for other in corners[2:]:
        product = first.vector_product(other - corners[0])
        if length_of(product) > 1e-9 * first.dot(first):
            return normalised(product)
    rest = up - first * (first.dot(up) / first.dot(first))
    return normalised(rest) if length_of(rest) > 1e-9 else UNIT_VECTORS[0]


def _rim(centre: Vec, on_rim: Vec, normal: Vec) -> list[Vec]:
    spoke = on_rim - centre
    across = normal.vector_product(spoke)
    turns = [math.tau * step / 48 for step in range(48)]
    return [centre + spoke * math.cos(turn) + across * math.sin(turn) for turn in turns]


def draw_points(stage: Stage) -> None:
    model = stage.model
    anchors = {tie.end for tie in model.ties if tie.anchored}
    linked = {tie.at for tie in model.ties if tie.form == "link"}
    for name, place in model.points.items():
        if name in model.joints or place in linked:
            stage.sketch.add(pin(stage.at(place), f"joint:{name}", BALL_RADIUS))
        elif place in anchors:
            stage.sketch.add(pin(stage.at(place), f"joint:{name}"))
        else:
            stage.sketch.add(Circle(stage.at(place), 1.1, Ink.DOT, f"joint:{name}"))
    for place in model.moment_points:
        stage.sketch.add(Circle(stage.at(place), 2.2, Ink.DOT))


def name_points(stage: Stage, by_coordinates: Collection[Vec] = ()) -> None:
    """Coordinates stand beside their points if all have room there, and otherwise in the key."""
    sketch, points = stage.sketch, stage.model.points
    size = SMALL if len(points) > _MANY_NAMES else NORMAL
    in_full = {name: with_coordinates(stage, name) for name in sorted(points) if plain(points[name]) in by_coordinates}
    if in_full:
        sketch.settle()
    if not all(any(sketch.room(in_full[name], at, MEDIUM) for at in _spots_for_name(stage, name)) for name in in_full):
        stage.keyed += in_full.values()
        in_full = {}
    for name in points:
        latex = in_full.get(name) or stage.notation.point(name)
        sketch.label(latex, _spots_for_name(stage, name), size=MEDIUM if name in in_full else size)


def with_coordinates(stage: Stage, name: str) -> str:
    """Such as D (1, 2, 12) ft."""
    notation, place = stage.notation, stage.model.points[name]
    unit_name = notation.unit(LENGTH) if all(part.is_number for part in place) and any(place) else ""
    parts = r",\ ".join(map(notation.value, place))
    return rf"{notation.point(name)}\,({parts})" + (rf"\ {unit_name}" if unit_name else "")


def names_adrift(stage: Stage) -> int:
    """How many names have been pushed far from their points, with no support in between to account for it."""
    held = {support.point for support in stage.model.supports}
    places = {stage.notation.point(name): stage.at(at) for name, at in stage.model.points.items() if name not in held}
    labels = [shape for shape in stage.sketch.shapes if isinstance(shape, Label) and shape.ink is Ink.TEXT]
    return sum(1 for label in labels if label.latex in places and abs(label.centre - places[label.latex]) > _ADRIFT)


def _spots_for_name(stage: Stage, name: str) -> Iterator[Spot]:
    """Round a point, and past its support; but never nearer to another point."""
    at = stage.spots[name]
    neighbours = [other for other in stage.spots.values() if 1 < abs(other - at) < _NEIGHBOURING]
    prefer = at - stage.centre + 8 * UP
    yield Spot(at, unit(prefer), 0)  # too close to be taken, but where a leader line would run to
    for spot in chain(stage.sketch.openings(at, prefer), around(at, prefer, (15, 18))):
        centre = spot.centre(NORMAL, NORMAL)
        if all(abs(centre - other) > abs(centre - at) + 3 for other in neighbours):
            yield spot

"""What the page shows while a student draws a diagram. Text is Markdown."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from tutor.figures.toolkit.arrows import draw_force, meets_a_force
from tutor.figures.toolkit.couples import draw_couple
from tutor.figures.toolkit.geometry import Box, Patch, mean
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Circle, Scene
from tutor.figures.toolkit.sketch import Sketch
from tutor.figures.toolkit.strokes import decimal
from tutor.practice.drawing.board import Board, board_of
from tutor.practice.drawing.components import COMPONENTS, supported_points
from tutor.practice.drawing.flow import body_to_draw, title_of
from tutor.practice.drawing.labels import LONGEST_LABEL
from tutor.practice.drawing.matching import Arrow, arrows_of
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.practice.progress import Progress
from tutor.practice.web import panels, pictures
from tutor.rendering.question import plain

_ROOM_FOR_ARROWS = 52.0  # round the outline, so that the figure does not jump as they are added
_LEAST_HALF_WIDTH = 95.0
_LEAST_PIXELS = 400  # a lone joint is enlarged, to leave room for a finger
_DOT = 1.6


@dataclass(frozen=True)
class Choice:
    """A place or a way. `x` and `y` are its position or its direction in the coordinates of SVG, where y runs down."""

    key: str
    words: str
    x: str = ""
    y: str = ""


@dataclass(frozen=True)
class Drawing:
    panel: panels.Panel
    figure: pictures.Figure | None = None  # None in space
    holds: str = ""  # which pins are part of the body
    places: Sequence[Choice] = ()
    ways: Sequence[Choice] = ()
    arrows: Sequence[str] = ()
    last_place: str = ""
    supports: Sequence[tuple[str, Sequence[Choice]]] = ()  # in space: each support in words, with its list
    longest_label: int = LONGEST_LABEL


@remembered
def drawing_of(lesson: Lesson, progress: Progress) -> Drawing | None:
    """None where no drawing is asked for."""
    body = body_to_draw(lesson, progress)
    if body is None:
        return None
    title, section = title_of(lesson, progress), lesson.wording.section
    panel = panels.Panel("draw", title, section("drawing.prompt"), held=panels.tags_of(body))
    board = board_of(lesson, body)
    if board is None:
        return Drawing(panel, supports=[_support(lesson, point) for point in supported_points(body)])
    arrows = arrows_of(board, progress)
    in_words = [section("drawing.arrow", arrow=arrow) for arrow in arrows]
    alt = plain(section("drawing.figure", title=title, arrows=in_words))
    places, ways = _choices(lesson, board)
    last_place = arrows[-1].place.key if arrows else ""
    figure = pictures.figure_of(_scene(board, arrows), alt)
    figure = replace(figure, width=max(figure.width, _LEAST_PIXELS))
    holds = section("drawing.pins", pins=board.shared_pins)
    return Drawing(panel, figure, holds, places, ways, in_words, last_place)


def _support(lesson: Lesson, point: str) -> tuple[str, list[Choice]]:
    section = lesson.wording.section
    choices = [Choice(f"{point} {each}", section("drawing.component", component=each)) for each in COMPONENTS]
    return section("drawing.support", point=point), choices


@remembered
def _choices(lesson: Lesson, board: Board) -> tuple[list[Choice], list[Choice]]:
    """The places and the ways, in plain words, since a list of options can hold no mathematics."""
    section = lesson.wording.section
    places = []
    for key, place in board.places.items():
        words = plain(section("drawing.place", place=place))
        places.append(Choice(key, words, decimal(place.at.real), decimal(-place.at.imag)))
    ways = []
    said = {key: section("drawing.way", way=way) for key, way in board.ways.items()}
    for key, way in board.ways.items():
        is_doubtful = list(said.values()).count(said[key]) > 1  # as with two ropes that leave a point the same way
        words = plain(section("drawing.way_offered", way=way, with_angle=is_doubtful))
        ways.append(Choice(key, words, f"{way.arrow.real:.4f}", f"{-way.arrow.imag:.4f}"))
    return places, ways


def _scene(board: Board, arrows: list[Arrow]) -> Scene:
    """The outline with the student's arrows. One with no label shows its number in the list."""
    sketch, places = Sketch(), board.outline.places
    sketch.add(*board.outline.shapes, *(Circle(place.at, _DOT, Ink.DOT) for place in places))
    room = Box.around([place.at for place in places], _ROOM_FOR_ARROWS)
    has_bars = any(isinstance(shape, Bar) for shape in sketch.shapes)
    centre = mean([place.at for place in places])
    for arrow in sorted(arrows, key=lambda arrow: not arrow.way.sense):  # forces stand outside the couples
        at, latex = arrow.place.at, arrow.label.tex or rf"\text{{({arrow.number})}}"
        if arrow.way.sense:
            draw_couple(sketch, at, arrow.way.sense, latex, outward=at - centre + 1j)
        else:
            way = arrow.way.arrow
            # It leaves its point, as it was dragged, unless it would lie on a bar or on another arrow.
            is_free = not has_bars and not meets_a_force(sketch, Patch.between(at + way * 12, at + way * 24, 1))
            draw_force(sketch, at, way, latex, outward=way, side=way if is_free else None)
    for place in places:
        latex = board.lesson.wording.section("drawing.mark", place=place)
        sketch.name(latex, place.at, place.at - centre + 1j)
    scene = sketch.scene()
    sides = [centre - _LEAST_HALF_WIDTH, centre + _LEAST_HALF_WIDTH]
    return replace(scene, box=Box.around([*scene.box.corners, *room.corners, *sides]))

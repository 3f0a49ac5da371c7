"""A cable in its true shape: as it is posed, and the parts of it that the working cuts free."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from sympy import Expr

from tutor.errors import InputError
from tutor.exact.units import INTENSITY, LENGTH, MASS
from tutor.figures.structure.actions import WorkSoFar, size_label
from tutor.figures.toolkit.arrows import draw_force
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, Box, View, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import MEDIUM, Arrow, Circle, Line, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.figures.toolkit.spots import Spot, around, beyond
from tutor.figures.toolkit.spreads import draw_spread
from tutor.figures.toolkit.supports import draw_support, pin
from tutor.kinds.structure.cable.problem import Cable
from tutor.kinds.structure.cable.solving import hung, reasons
from tutor.kinds.structure.cable.solving.facts import facts_of, meets_requirements
from tutor.notation.names import member_tex, point_tex, subscripted
from tutor.notation.writer import Notation
from tutor.working.bodies import Force, FreeBody
from tutor.working.solution import Solution

_WIDTH, _HEIGHT = 175.0, 105.0
_WIDTH_IF_TAUT = 215.0
_TAUT = 0.1  # the most depth for that, over the span
_PIECES = 90
_DEEPEST = 0.3  # of its span, where symbols leave a cable's proportions open
_STUB = 38.0  # the length of cable that is drawn on each side of a knot
_DECK = 13.0  # the height of a uniform load's arrows

Station = tuple[Expr, complex]  # a coordinate, and a point on the page that has it


class _Shape:
    """The cable in numbers, from its left support."""

    def __init__(self, cable: Cable) -> None:
        working = hung(cable)
        self.cable = working.cable

        def number(value: Expr) -> float:
            return working.numerics.number(working.sheet.with_values(value))

        self.runs = {point: number(self.cable.run_to(point)) for point in cable.xs}
        span = self.runs[cable.right]
        runs = sorted({*self.runs.values(), *(span * step / _PIECES for step in range(_PIECES))})
        if cable.form == "polygon":
            runs = list(self.runs.values())
        heights = working.outline(runs)
        depth = max(heights) - min(heights)
        self.is_taut = cable.form == "polygon" and depth < _TAUT * span
        has_no_scale = not cable.span.free_symbols <= working.numerics.sampled
        if has_no_scale and depth > _DEEPEST * span:
            heights = [height * _DEEPEST * span / depth for height in heights]
        self.path = [complex(run, height) for run, height in zip(runs, heights, strict=True)]
        self.places = {point: self.path[runs.index(run)] for point, run in self.runs.items()}
        self.lowest = min(self.path, key=lambda place: place.imag)


class _Drawing:
    def __init__(self, cable: Cable, shape: _Shape, notation: Notation, zoom: float) -> None:
        self.cable, self.shape, self.notation, self.sketch = cable, shape, notation, Sketch()
        self.view = View.fitting(shape.path, (_WIDTH_IF_TAUT if shape.is_taut else _WIDTH) * zoom, _HEIGHT * zoom)
        self.lowest = self.view(shape.lowest)
        # Heights are measured on this side, so that no extension line crosses the cable.
        self.lower_side = RIGHT if shape.path[-1].imag < -1e-9 else LEFT

    def at(self, point: str) -> complex:
        return self.view(self.shape.places[point])

    def place_of(self, force: Force) -> complex:
        """Of a reaction, or of the force at a cut, which is at the lowest point if it has no named one."""
        return self.at(force.point) if force.point else self.lowest

    def draw_cable(self, points: Sequence[str], start: complex, end: complex) -> list[complex]:
        """The cable between two places on it, with these of its points marked."""
        path = [place for place in map(self.view, self.shape.path) if start.real <= place.real <= end.real]
        self.sketch.add(Line(tuple(path), Ink.ROPE))
        for point in points:
            self.sketch.add(pin(self.at(point), f"joint:{point}"))
        return path

    def name(self, points: Sequence[str], side: complex = UP) -> None:
        for point in points:
            self.sketch.name(point_tex(point), self.at(point), side)

    def draw_loads(self, points: Sequence[str], so_far: WorkSoFar, as_posed: bool = False) -> None:
        for point in points:
            for load in self.cable.loads:
                if load.at == point:
                    way = self.notation.direction(load.direction).arrow
                    latex, ink = size_label(load.size, self.notation), so_far.ink(load.size, self.notation)
                    if as_posed and load.weight:
                        latex = self.notation.quantity(load.weight.mass, MASS)
                    draw_force(self.sketch, self.at(point), way, latex, ink, side=way, length=26)

    def load_label(self) -> str:
        """The load per length, as it was posed."""
        intensity, by_mass = self.cable.intensity, self.cable.by_mass
        assert intensity is not None
        if by_mass:
            return self.notation.quantity(by_mass.mass, MASS / LENGTH)
        latex = self.notation.quantity(intensity, INTENSITY)
        return f"w = {latex}" if intensity.is_number else latex

    def draw_deck(self, path: Sequence[complex]) -> None:
        """The uniform load, hung below the cable."""
        level = Box.around(path).bottom - 7 - _DECK
        start, end = complex(path[0].real, level), complex(path[-1].real, level)
        draw_spread(self.sketch, start, end, DOWN, [_DECK, _DECK], gap=0, may_hang=False)
        self.sketch.label(self.load_label(), around((start + end) / 2, DOWN, (3, 6)), Ink.KNOWN)

    def dimension(self, across: Sequence[Station], upward: Sequence[Station], side: complex) -> None:
        """A chain below through the first stations, and one on this side through the second."""
        chains = []
        for stations, toward, along in ((across, DOWN, RIGHT), (upward, side, UP)):
            nearest = {}
            for station in sorted(stations, key=lambda each: (each[1] / toward).real):
                nearest[round((station[1] / along).real, 3)] = station
            ordered = [nearest[key] for key in sorted(nearest)]
            gaps = [self.notation.numerics.exact(end - start) for (start, _), (end, _) in pairwise(ordered)]
            labels = [self.notation.quantity(gap, LENGTH) for gap in gaps]
            chains.append(Chain([place for _, place in ordered], labels, toward))
        draw_chains(self.sketch, *chains)

    def across(self, points: Sequence[str]) -> list[Station]:
        return [(self.cable.xs[point], self.at(point)) for point in points]


def problem_figure(cable: Cable, notation: Notation) -> Scene | None:
    try:
        shape = _Shape(cable.without_requirements() if _is_open(cable) else cable)
    except InputError:
        return None  # it has no shape, as the solution will say

    def draw(zoom: float) -> Sketch:
        drawing = _Drawing(cable, shape, notation, zoom)
        points, sketch = list(cable.xs), drawing.sketch
        for end, side in zip(cable.ends, (LEFT, RIGHT), strict=True):
            draw_support(sketch, "pin", drawing.at(end), side)
        path = drawing.draw_cable(points, *map(drawing.at, cable.ends))
        drawing.draw_loads(points, WorkSoFar(), as_posed=True)
        if cable.form == "parabola":
            drawing.draw_deck(path)
        elif cable.intensity is not None:
            # Above the middle of the cable, where no dimension runs.
            sketch.label(drawing.load_label(), around(path[len(path) // 2], UP, (8, 12, 18, 26)), Ink.KNOWN)
        measured = _hanging_points(drawing)
        _dimension_depths(drawing, measured)
        if cable.form != "polygon" and cable.sag is None:
            _mark_sought_sag(drawing)
        drawing.name(list(measured), UP + RIGHT if cable.form == "parabola" else DOWN + LEFT)
        drawing.name([point for point in points if point not in measured])
        drawing.dimension(drawing.across(points), _known_levels(drawing), drawing.lower_side)
        return sketch

    return fitted(draw)


def _is_open(cable: Cable) -> bool:
    return cable.requirements is not None and not meets_requirements(cable)


def _hanging_points(drawing: _Drawing) -> dict[str, Expr]:
    """The given depths of points below the first support, if there is room to measure each at its own place."""
    cable = drawing.cable
    top, inner = cable.heights[cable.first], [point for point in cable.xs if point not in cable.ends]
    depths = {point: top - cable.heights[point] for point in inner if point in cable.heights}
    if cable.form == "polygon" and cable.sag is not None:
        depths[min(inner, key=lambda point: drawing.at(point).imag)] = cable.sag
    is_clear = all((drawing.at(cable.first) - drawing.at(point)).imag > 10 for point in depths)
    return depths if is_clear else {}


def _dimension_depths(drawing: _Drawing, depths: Mapping[str, Expr]) -> None:
    """Each at its own point: a line out to the side could be taken to belong to a neighbour."""
    cable, notation = drawing.cable, drawing.notation
    support = drawing.at(cable.first)
    for point, depth in depths.items():
        knot = drawing.at(point)
        top = complex(knot.real, support.imag)
        drawing.sketch.add(Line((support, top + 4 * unit(top - support)), Ink.EXTENSION))
        middle = (top + knot) / 2
        drawing.sketch.add(Arrow((middle, top), Ink.DIMENSION), Arrow((middle, knot + 2 * UP), Ink.DIMENSION))
        spots = [Spot(place, side, 2.5) for place in (middle, top + 6 * DOWN) for side in (LEFT, RIGHT)]
        drawing.sketch.label(notation.quantity(depth, LENGTH), [*spots, Spot(top, UP, 2.5)], size=MEDIUM)


def _mark_sought_sag(drawing: _Drawing) -> None:
    """By its name, beside the first support, where the sag is asked and no other height is measured."""
    cable, notation = drawing.cable, drawing.notation
    is_asked = cable.sought_sag or any(asked.quantity == "sag" for asked in cable.find)
    has_room = (drawing.at(cable.left) - drawing.lowest).imag > 12
    if is_asked and has_room and cable.rise == 0 and len(cable.heights) == 2:
        name = notation.symbol(cable.sought_sag) if cable.sought_sag else notation.phrase("figure.sag")
        draw_chains(drawing.sketch, Chain([drawing.lowest, drawing.at(cable.left)], [name], LEFT))


def _known_levels(drawing: _Drawing) -> list[Station]:
    cable = drawing.cable
    levels = [(cable.heights[end], drawing.at(end)) for end in cable.ends]
    for fact in facts_of(cable):
        if fact.asked.quantity == "height" and fact.asked.point not in _hanging_points(drawing):
            levels.append((fact.value, drawing.at(fact.asked.point)))
        elif fact.asked.quantity == "sag" and not _hanging_points(drawing):
            levels.append((cable.heights[cable.first] - fact.value, drawing.lowest))
    return levels


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    cable, step = solution.problem, solution.steps[index]
    assert isinstance(cable, Cable)
    if step.body is None and not isinstance(step.why, reasons.CatenaryEquations):
        return None
    shape = _Shape(cable.without_requirements() if _is_open(cable) else cable)
    if step.body is not None and step.body.kind == "joint":
        knot = step.body
        return fitted(lambda zoom: _knot(_Drawing(cable, shape, notation, zoom), knot, WorkSoFar.of(solution, index)))
    if step.body is None and shape.lowest in (shape.path[0], shape.path[-1]):
        return None  # the catenary's vertex lies beyond a support
    scale = 0.9 if step.body is None or step.body.kind == "whole" else _scale_of_part(shape, step.body)

    def draw(zoom: float) -> Sketch:
        drawing = _Drawing(cable, shape, notation, scale * zoom)
        if isinstance(step.why, reasons.CatenaryEquations):
            _draw_axes(drawing, step.why)
        elif step.body is not None:
            _draw_free_body(drawing, step.body, WorkSoFar.of(solution, index))
        return drawing.sketch

    return fitted(draw)


def _knot(drawing: _Drawing, body: FreeBody, so_far: WorkSoFar) -> Sketch:
    """A short piece of cable on each side, with the components of its tension at the cut."""
    sketch, notation, knot = drawing.sketch, drawing.notation, drawing.at(body.name)
    pulls = [force for force in body.forces if force.role == "internal"]
    cuts = {force.point: knot + _STUB * unit(drawing.at(force.point) - knot) for force in pulls}
    sketch.add(*(Line((knot, cut), Ink.ROPE) for cut in cuts.values()), pin(knot, f"joint:{body.name}"))
    for force in pulls:
        way, latex = force.direction.arrow, size_label(force.size, notation)
        draw_force(sketch, cuts[force.point], way, latex, so_far.ink(force.size, notation), side=way, gap=0, length=22)
    drawing.draw_loads(body.points, so_far)
    drawing.name(body.points)
    return sketch


def _scale_of_part(shape: _Shape, part: FreeBody) -> float:
    """A short part is drawn larger than it is in the whole."""
    places = [shape.places[point] for point in part.points]
    if len(places) == 1:
        places.append(shape.lowest)
    share = Box.around(places).width / shape.path[-1].real
    return min(max(0.6 / share, 0.9), 1.8)


def _draw_free_body(drawing: _Drawing, body: FreeBody, so_far: WorkSoFar) -> None:
    cable, sketch, notation = drawing.cable, drawing.sketch, drawing.notation
    cut = next((force for force in body.forces if force.role == "internal"), None)
    across, upward = _stations(drawing, body, cut)
    start, *_, end = sorted((place for _, place in across), key=lambda place: place.real)
    path = drawing.draw_cable(body.points, start, end)
    for force in body.forces:
        way, latex = force.direction.arrow, size_label(force.size, notation)
        ink = so_far.ink(force.size, notation)
        if force.role == "reaction" or (force is cut and not force.point):
            draw_force(sketch, drawing.place_of(force), way, latex, ink, side=way, length=24)
        elif force.role == "resultant":
            middle = min(path, key=lambda place: abs(place.real - (start.real + end.real) / 2))
            draw_force(sketch, middle, DOWN, latex, Ink.RESULTANT, side=DOWN, gap=1, length=26)
            across.append((force.at.x, middle))
    if cut is not None and cut.point:
        _draw_cut_tension(drawing, cut.point, path, cable.left in body.points)
    drawing.draw_loads([force.point for force in body.forces if force.role == "load"], so_far)
    drawing.name([*body.points, *_support_at(drawing, cut)])
    drawing.dimension(across, upward, drawing.lower_side if cut is None else _side_of(cable, body))


def _support_at(drawing: _Drawing, cut: Force | None) -> list[str]:
    """The support at which a part ends, where the cable is level there."""
    if cut is None:
        return []
    return [end for end in drawing.cable.ends if drawing.at(end) == drawing.place_of(cut)]


def _stations(drawing: _Drawing, body: FreeBody, cut: Force | None) -> tuple[list[Station], list[Station]]:
    """The places to measure between, across the body and up it."""
    cable = drawing.cable
    across = drawing.across(body.points)
    upward = [(cable.heights[point], drawing.at(point)) for point in body.points if point in cable.ends]
    if cut is not None:
        across.append((cut.at.x, drawing.place_of(cut)))
        upward.append((cut.at.y, drawing.place_of(cut)))
    return across, upward


def _side_of(cable: Cable, part: FreeBody) -> complex:
    return LEFT if cable.left in part.points else RIGHT


def _draw_cut_tension(drawing: _Drawing, point: str, path: Sequence[complex], is_left: bool) -> None:
    """The pull of the rest of the cable, along the piece that has been cut."""
    path, at_the_cut = (path, 1) if is_left else (path[::-1], 0)
    stretch = next(name for name, ends in drawing.cable.stretches.items() if ends[at_the_cut] == point)
    latex = f"T_{{{member_tex(stretch)}}}" if drawing.cable.form == "polygon" else subscripted("T", point_tex(point))
    way = unit(path[-1] - path[-2])
    draw_force(drawing.sketch, path[-1], way, latex, Ink.UNKNOWN, side=way, length=26)


def _draw_axes(drawing: _Drawing, why: reasons.CatenaryEquations) -> None:
    """The catenary with its own axes. The origin is drawn a short way below the vertex, whatever c is."""
    cable, sketch, notation = drawing.cable, drawing.sketch, drawing.notation
    path = drawing.draw_cable(cable.ends, *map(drawing.at, cable.ends))
    drawing.name(cable.ends)
    origin = drawing.lowest + 24 * DOWN
    for tip, letter in ((origin + 46 * RIGHT, "x"), (drawing.lowest + 30 * UP, "y")):
        sketch.add(Arrow((origin, tip), Ink.THIN))
        sketch.label(letter, beyond(origin, tip), size=MEDIUM)
    sketch.add(Circle(drawing.lowest, 1.2, Ink.DOT))
    sketch.label(notation.symbol(why.parameter), [Spot(origin + 12 * UP, LEFT, 3)], size=MEDIUM)
    draw_chains(sketch, Chain([path[0], origin], [notation.symbol(why.run)], DOWN))

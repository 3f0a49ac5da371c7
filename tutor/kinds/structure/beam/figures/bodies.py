"""The diagram of a beam's free body: the whole, or a part with the internal forces on its cut faces."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.figures.structure.actions import WorkSoFar, draw_actions
from tutor.figures.structure.cut_face import STUB, Face, draw_internal
from tutor.figures.structure.distances import draw_distances
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.moments import draw_moment_points, within_reach
from tutor.figures.structure.posed import mark_slants
from tutor.figures.toolkit.dimensions import Chain, draw_chains
from tutor.figures.toolkit.geometry import DOWN, RIGHT, View
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Bar, Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.kinds.structure.beam.figures.brackets import mark_heights, side_clear_of_angles
from tutor.kinds.structure.beam.figures.drawing import BeamDrawing
from tutor.kinds.structure.beam.problem import Beam
from tutor.notation.writer import Notation
from tutor.problem.parts import Member
from tutor.problem.structure import X
from tutor.working.bodies import Couple, Force, FreeBody

_WIDEST, _LEAST, _PER_GAP = 320.0, 110.0, 52.0
_LEAST_LOADED, _LEAST_CROWDED = 150.0, 200.0  # the second, with a bracket or a slanted force too
_TALLEST = 200
_ROOMY, _FOR_UNIT, _PER_FIGURE = 36.0, 15.0, 4.5  # the widths of a dimension's label
_MOST_ROWS = 3

Faces = dict[int, list[Force | Couple]]  # the internal forces on the left-hand face (−1) and the right-hand one (+1)


def body_figure(beam: Beam, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    faces = _faces(body)
    cuts = {face[0].point: face[0].at for face in faces.values()}
    if any(at.x == X for at in cuts.values()):
        notation = _with_x(notation, beam, body, keeps_left=1 in faces)
        so_far = replace(so_far, known={*so_far.known, X})
    points = {name: beam.points[name] for name in body.points} | cuts
    names = tuple(sorted(points, key=lambda name: notation.numerics.number(points[name].x)))
    part = replace(beam, points=points, members=(Member(body.name, names),))
    outer = replace(_without_internal(body), points=names, members=())
    scale = _scale(beam, body, [points[name] for name in names], notation, so_far)

    def draw(zoom: float) -> Sketch:
        view = View(scale * zoom, notation.numerics.place(points[names[0]]))
        drawing = BeamDrawing.along(part, notation, view)
        _draw(drawing, beam, outer, faces, so_far)
        return drawing.sketch

    return fitted(draw)


def _faces(body: FreeBody) -> Faces:
    faces: Faces = {}
    for action in body.actions:
        if action.role == "internal":
            faces.setdefault(_outward(action), []).append(action)
    return faces


def _without_internal(body: FreeBody) -> FreeBody:
    forces = tuple(force for force in body.forces if force.role != "internal")
    couples = tuple(couple for couple in body.couples if couple.role != "internal")
    return replace(body, forces=forces, couples=couples)


def _scale(beam: Beam, body: FreeBody, points: list[Vec], notation: Notation, so_far: WorkSoFar) -> float:
    """The scale that gives each gap between forces some room, and keeps brackets and moment points on the page."""
    numerics = notation.numerics
    force_places = [force.at for force in body.forces]
    stations = {round(numerics.number(at.x), 9) for at in (*points, *force_places)}
    least = _LEAST if _faces(body) else 2 * _LEAST
    if any(force.spread for force in body.forces):  # its intensity and its resultant both need a label
        is_crowded = any(force.at.y != 0 or force.direction.slanted for force in body.forces)
        least = max(least, _LEAST_CROWDED if is_crowded else _LEAST_LOADED)
    width = min(_WIDEST, max(least, _PER_GAP * (len(stations) - 1)))
    left, right = numerics.place(points[0]), numerics.place(points[-1])
    # The pin of a hinge has no length of its own.
    length = abs(right - left) or numerics.number(beam.positions[-1] - beam.positions[0])
    shown = [*points, *force_places, *within_reach(beam, notation, so_far.moment_points)]
    all_in_view = View.fitting([*map(numerics.place, shown), left + length], _WIDEST, _TALLEST)
    return min(width / length, all_in_view.scale)


def _outward(action: Force | Couple) -> int:
    """+1 on the right-hand face of a part, where N acts to the right, V downward and M counter-clockwise."""
    usual = -1 if action.is_turned else 1
    if isinstance(action, Couple):
        return usual * action.sense
    return usual if action.direction.arrow in (RIGHT, DOWN) else -usual


def _with_x(notation: Notation, beam: Beam, body: FreeBody, keeps_left: bool) -> Notation:
    """The same notation, with the cut at x drawn most of the way along its segment."""
    near = beam.index[body.points[-1 if keeps_left else 0]]
    start, end = beam.positions[near], beam.positions[near + (1 if keeps_left else -1)]
    placed = copy(notation)
    placed.numerics = notation.numerics.aside({X: start + (end - start) * 7 / 9})
    return placed


def _draw(drawing: BeamDrawing, beam: Beam, body: FreeBody, faces: Faces, so_far: WorkSoFar) -> None:
    """`drawing` is of the part alone, and `body` has only the outer forces."""
    names = body.points
    ends = _bar_ends(drawing, body, faces)
    drawing.sketch.add(Bar((ends[-1], ends[1]), Ink.BODY, f"member:{body.name}", drawing.bar_width, rounded=False))
    whole = replace(drawing, structure=beam)
    whole.pins(name for name in names if name in beam.points)
    for side, face in faces.items():
        at_hinge = not any(isinstance(action, Couple) for action in face)
        for action in face:
            draw_internal(drawing, action, Face(ends[side], complex(side), side, at_hinge), so_far)
    couples = []
    for couple in body.couples:
        if couple.point in names[1:-1]:
            couple = replace(couple, at=couple.at + whole.beside_hinge(couple.point, couple.member))
        couples.append(couple)
    slants = draw_actions(drawing, replace(body, couples=tuple(couples)), so_far)
    draw_moment_points(drawing, body, so_far, names)
    mark_slants(drawing, slants)
    supported = [force.point for force in body.forces if force.role == "reaction"]
    drawing.names(names, always=[*so_far.moment_points.values(), *supported])
    _draw_distances(drawing, beam, body, so_far)


def _bar_ends(drawing: BeamDrawing, body: FreeBody, faces: Faces) -> dict[int, complex]:
    """Where the bar ends on the left (−1) and the right (+1). A cut stands clear of what acts at its point."""
    loaded = {action.point for action in body.actions}
    ends = {-1: drawing.at(body.points[0]), 1: drawing.at(body.points[-1])}
    for side, face in faces.items():
        if face[0].point in loaded or len(body.points) == 1:
            ends[side] += side * STUB
    return ends


def _brackets(drawing: Drawing, body: FreeBody) -> list[tuple[Vec, Vec]]:
    """For each force, its point of the beam and the place where it acts."""
    points = drawing.structure.points
    return [(points[force.point], force.at) for force in body.forces if force.point in points]


def _heights_to_give(drawing: Drawing, body: FreeBody, unmarked: Sequence[Vec], pivots: Sequence[Vec]) -> list[Vec]:
    """The places off the beam's line that still need a height, with the beam's ends to measure it from."""
    raised = [*unmarked, *(at for at in pivots if at.y != 0)]
    if not raised:
        return []
    points = drawing.structure.points
    return [*raised, points[body.points[0]], points[body.points[-1]]]


def _draw_distances(drawing: Drawing, beam: Beam, body: FreeBody, so_far: WorkSoFar) -> None:
    """The distances between the points and resultants. A cut at x is placed by x, and its resultants by their arms."""
    points = drawing.structure.points
    pivots = within_reach(beam, drawing.notation, so_far.moment_points)
    others = [*points.values(), *pivots, *(force.at for force in body.forces if force.role != "resultant")]
    resultants = _placed_resultants(body, so_far)
    pivot = pivots[0] if pivots else points[body.points[0]]
    apart = [] if _moves_with_cut(pivot, beam) else _crowded(drawing, resultants, others)
    stations = [*others, *(at for at in resultants if at not in apart)]
    fixed = [at for at in stations if not _moves_with_cut(at, beam)]
    moving = [at for at in stations if _moves_with_cut(at, beam)]
    unmarked = mark_heights(drawing, _brackets(drawing, body))
    upward = _heights_to_give(drawing, body, unmarked, pivots)
    if len({at.x for at in fixed}) <= 2:  # one length, which goes outside the shorter ones so that no lines cross
        _draw_arms(drawing, pivot, apart)
        apart = []
    draw_distances(drawing, fixed, upward, side_clear_of_angles(drawing, unmarked), pivots[0] if pivots else ORIGIN)
    _draw_arms(drawing, pivot, apart)
    if moving:
        _draw_reach(drawing, body, Vec(X, moving[0].y))


def _moves_with_cut(at: Vec, beam: Beam) -> bool:
    """Whether a place is given by the x of a cut. An unknown that the file calls x is a length like any other."""
    return at.x.has(X) and X not in beam.symbols.values()


def _placed_resultants(body: FreeBody, so_far: WorkSoFar) -> list[Vec]:
    """Where the resultants act; nothing in a step that takes no moments, and so has no use for that."""
    if so_far.equations and not so_far.moment_points:
        return []
    return [force.at for force in body.forces if force.role == "resultant"]


def _draw_arms(drawing: Drawing, pivot: Vec, places: list[Vec]) -> None:
    for at in sorted(places, key=lambda at: abs(drawing.place(at) - drawing.place(pivot))):
        draw_distances(drawing, [pivot, at], [])


def _crowded(drawing: Drawing, resultants: list[Vec], others: list[Vec]) -> list[Vec]:
    """The resultants that would leave a gap of the chain too narrow for its label. Each gets a line of its own."""
    placed = [at for at in resultants if not at.x.has(X)]
    stations = [at for at in (*placed, *others) if not at.x.has(X)]
    crowded = [at for at in dict.fromkeys(placed) if any(_is_too_narrow(drawing, at, other) for other in stations)]
    return crowded if len(crowded) <= _MOST_ROWS else []


def _is_too_narrow(drawing: Drawing, start: Vec, end: Vec) -> bool:
    """Whether the label of the distance between two places would not fit between them."""
    gap = abs(drawing.place(end).real - drawing.place(start).real)
    if not 1e-6 < gap < _ROOMY:
        return False
    length = drawing.notation.numerics.magnitude(end.x - start.x)
    return gap < _FOR_UNIT + _PER_FIGURE * len(drawing.notation.value(length))


def _draw_reach(drawing: Drawing, body: FreeBody, cut: Vec) -> None:
    """The distance from the far end of a part to its cut at x."""
    points = drawing.structure.points
    keeps_left = points[body.points[-1]] == cut
    far = points[body.points[0 if keeps_left else -1]]
    reach = drawing.notation.quantity(X - far.x if keeps_left else far.x - X, LENGTH)
    draw_chains(drawing.sketch, Chain([drawing.place(far), drawing.place(cut)], [reach], DOWN))

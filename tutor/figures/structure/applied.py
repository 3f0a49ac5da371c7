"""The loads of a problem on a drawing of its structure."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import sympy
from sympy import Expr, Rational

from tutor.exact.directions import Direction, direction_of
from tutor.exact.numeric import Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, MASS
from tutor.exact.vectors import Vec
from tutor.figures.structure.aimed import mark_as_aimed
from tutor.figures.structure.discs import (
    couple_round_disc,
    is_pull_on_disc,
    length_on_disc,
    side_of_weight,
)
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.fluids import draw_fluids
from tutor.figures.toolkit.arrows import LENGTH, Shaft, draw_force
from tutor.figures.toolkit.couples import draw_couple
from tutor.figures.toolkit.geometry import DOWN, UP, Patch, cross, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import SMALL, Arrow, Bar, Line
from tutor.figures.toolkit.spots import Spot
from tutor.figures.toolkit.spreads import HEIGHT, draw_spread, make_way
from tutor.notation.writer import Notation
from tutor.problem.base import Problem
from tutor.problem.loads import CoupleLoad, FluidLoad, PointLoad, SpreadLoad
from tutor.problem.posing import opening_of
from tutor.problem.structure import Structure, X

Slant = tuple[Shaft, Direction]  # a line whose direction is still to be marked

_PULLS = ("cable", "rope", "cord", "chain", "wire", "tension", "pull", "pulls", "cables", "ropes")
_SAMPLES = 24
_LOWEST = 12.0
_FLATTEST = 0.35  # the sine of the slope below which an arrow is made no longer
_NARROW, _NARROW_TO_A_MEMBER = 0.3, 0.6  # the sine of an angle to an axis; an angle in radians
_HANGS = ("hang", "hangs", "hanging", "hung", "lift", "lifts", "suspended")
_HALF_A_LABEL = 18.0
_PAST_A_PEAK = 48.0  # the length of an arrow that leaves room for the intensity beside it


def draw_loads(drawing: Drawing) -> list[Slant]:
    loads = drawing.structure.loads
    spreads = [load for load in loads if isinstance(load, SpreadLoad) and not isinstance(load, FluidLoad)]
    draw_fluids(drawing, drawing.structure.fluids)
    draw_spread_loads(drawing, spreads)
    forces = [load for load in loads if isinstance(load, PointLoad)]
    turned = {load.at for load in loads if isinstance(load, CoupleLoad)}
    # A couple keeps clear of the forces at other points, and those at its own point keep clear of it.
    slants = _draw_point_loads(drawing, [load for load in forces if load.at not in turned])
    for load in loads:
        if isinstance(load, CoupleLoad):
            at, latex = drawing.at(load.at), load_label(load, drawing.structure, drawing.notation)
            draw_couple_on(drawing, at, load.sense, latex, ink_of(load.size, drawing.structure))
    slants += _draw_point_loads(drawing, [load for load in forces if load.at in turned])
    return [*slants, *_spread_slants(drawing, spreads)]


def draw_couple_on(drawing: Drawing, at: complex, sense: int, latex: str, ink: Ink) -> None:
    outward, radius = at - drawing.centre + 1j, couple_round_disc(drawing, at)
    draw_couple(drawing.sketch, at, sense, latex, ink, outward=outward, radius=radius)


def draw_spread_loads(
    drawing: Drawing, loads: Sequence[SpreadLoad], label_at: float | None = 0.5, *, split: bool = False
) -> None:
    """All to one scale of intensity, though none so low that its arrows are lost.

    A uniform load has its label the share `label_at` of the way along; with None, no load has any.
    With `split`, a line parts each trapezium into the rectangle and the triangle that the working takes.
    """
    profiles = [intensity_profile(load, drawing.structure.points, drawing.notation.numerics) for load in loads]
    greatest = max((abs(value) for profile in profiles for value in profile), default=0) or 1
    full = HEIGHT if all(len(set(profile)) == 1 for profile in profiles) else 1.3 * HEIGHT
    for load, profile in zip(loads, profiles, strict=True):
        peak = max(map(abs, profile)) or 1
        scale = max(full / greatest, _LOWEST / peak)
        draw_spread(
            drawing.sketch,
            drawing.at(load.start),
            drawing.at(load.end),
            drawing.notation.numerics.place(load.direction),
            [value * scale for value in profile],
            _labels(drawing, load, loads, profile, label_at),
            per_horizontal=load.per_horizontal,
            gap=drawing.width_of(load.member) / 2 + 0.5,
            may_hang=drawing.structure.is_pin_jointed,
            split_at=_split_height(load, profile) * scale if split else 0,
            curve=_arch_under(drawing) if load.arc else (),
        )


def _labels(
    drawing: Drawing, load: SpreadLoad, loads: Sequence[SpreadLoad], profile: list[float], label_at: float | None
) -> list[tuple[float, str]]:
    """The intensities to write on a load, each with its share of the way along; but none that a neighbour has."""
    if label_at is None or _carries_on(drawing, load, loads):
        return []
    place = _uncovered(drawing, load, loads, label_at)
    labels = intensity_labels(load, profile, place, drawing.notation, drawing.structure)
    return [(share, latex) for share, latex in labels if not _is_written_next_door(drawing, load, share, loads)]


def _carries_on(drawing: Drawing, load: SpreadLoad, loads: Sequence[SpreadLoad]) -> bool:
    """Whether, on a frame or an arch, it continues an earlier uniform load past a hinge, so that one label serves."""
    is_uniform = isinstance(load.intensity, tuple) and load.intensity[0] == load.intensity[1]
    if not is_uniform or drawing.structure.is_one_line or drawing.structure.is_pin_jointed:
        return False
    for other in loads[: loads.index(load)]:
        is_alike = (other.intensity, other.direction) == (load.intensity, load.direction)
        is_level = len({round(drawing.at(end).imag) for end in (other.start, other.end, load.end)}) == 1
        if is_alike and other.end == load.start and (is_level or (load.per_horizontal and other.per_horizontal)):
            return True
    return False


def _arch_under(drawing: Drawing) -> list[complex]:
    """Places along all the curved members that are drawn, so that the loads on one arch stand at one level."""
    curved = {f"member:{arc.member}" for arc in drawing.structure.arcs}
    places: list[complex] = []
    for shape in drawing.sketch.shapes:
        is_moment_at_a_cut = isinstance(shape, Arrow) and len(shape.points) > 2 and shape.tag.startswith("force:")
        if isinstance(shape, Bar | Arrow) and (shape.tag in curved or is_moment_at_a_cut):
            places += shape.points
    return places


def _uncovered(drawing: Drawing, load: SpreadLoad, loads: Sequence[SpreadLoad], share: float) -> float:
    """The share of the way along a beam's load at which no later one stands on it; `share` itself, if that will do."""
    if not drawing.structure.is_one_line:
        return share
    start, end = drawing.at(load.start).real, drawing.at(load.end).real
    above = [other for other in loads[loads.index(load) + 1 :] if other.direction == load.direction]
    covered = [sorted((drawing.at(other.start).real, drawing.at(other.end).real)) for other in above]
    for each in (share, 0.25, 0.75, 0.12, 0.88):
        x = start + (end - start) * each
        if not any(low - _HALF_A_LABEL < x < high + _HALF_A_LABEL for low, high in covered):
            return each
    return share


def _split_height(load: SpreadLoad, profile: list[float]) -> float:
    """The height of a trapezium's rectangle; 0 for a load of any other shape."""
    if not isinstance(load.intensity, tuple) or min(profile) <= 0 or profile[0] == profile[1]:
        return 0
    # Up to a cut at x, the rectangle is as high as the end away from the cut.
    fixed = [height for height, end in zip(profile, load.intensity, strict=True) if not end.has(X)]
    return min(fixed, default=0)


def _is_written_next_door(drawing: Drawing, load: SpreadLoad, place: float, loads: Sequence[SpreadLoad]) -> bool:
    """Where two loads meet end to end at one height, it is written once: on a uniform one, or else on the first."""
    if place not in (0, 1) or not isinstance(load.intensity, tuple):
        return False
    point, far = (load.start, load.end) if place == 0 else (load.end, load.start)
    at = drawing.at(point)
    for other in loads:
        if other.direction != load.direction or not isinstance(other.intensity, tuple):
            continue
        heights = dict(zip((other.start, other.end), other.intensity, strict=True))
        if heights.pop(point, None) != load.intensity[int(place)]:
            continue
        [(other_far, far_height)] = heights.items()
        overlaps = dot(unit(drawing.at(far) - at), unit(drawing.at(other_far) - at)) > 0
        is_uniform = far_height == load.intensity[int(place)]
        if not overlaps and (is_uniform or loads.index(other) < loads.index(load)):
            return True
    return False


def draw_bracket(drawing: Drawing, root: complex, end: complex) -> None:
    """A rigid arm from a point of the structure to where a force acts: out, and then across."""
    if abs(end - root) > 1:
        elbow = complex(root.real, end.imag)
        points = (root, elbow, end) if min(abs(elbow - root), abs(end - elbow)) > 1 else (root, end)
        drawing.sketch.add(Bar(points, Ink.BODY, width=0.75 * drawing.bar_width))


def _height_to_clear(drawing: Drawing, at: complex) -> float:
    """A load that stands on a beam rises above the peak of a distributed load there."""
    return _PAST_A_PEAK if drawing.structure.is_one_line and _is_under_a_peak(drawing, at) else 0


def draw_on(
    drawing: Drawing,
    at: complex,
    direction: Direction,
    latex: str,
    ink: Ink,
    tag: str = "",
    side: complex | None = None,
    outward: complex = 0j,
    opening: Expr | None = None,
) -> Slant:
    """One force on the structure. In a dense drawing loads are light arrows, all on the outside."""
    if drawing.structure.is_one_line and direction.arrow.imag < 0:
        outward = outward or UP  # a load stands on a beam
    outward = outward or at - drawing.centre - 0.01 * direction.arrow
    if drawing.dense and ink is Ink.KNOWN and not tag:
        shaft = draw_force(drawing.sketch, at, direction.arrow, "", Ink.SPREAD, side=outward, length=0.6 * LENGTH)
        drawing.sketch.label(latex, [Spot(shaft.far, unit(shaft.far - shaft.near))], ink, SMALL, optional=True)
        return shaft, direction
    length = _length_of_arrow(drawing, at, direction, side, opening)
    length = max(length, length_on_disc(drawing, at, direction.arrow, side))
    if outward == UP and side is None:
        length = max(length, _height_to_clear(drawing, at))
    shaft = draw_force(
        drawing.sketch, at, direction.arrow, latex, ink, outward=outward, side=side, length=length, tag=tag
    )
    if drawing.structure.is_one_line and direction.arrow.imag and not drawing.dense:
        make_way(drawing.sketch, shaft.near, shaft.far)
    # The angle of an arrow that starts by its point is marked at the point itself.
    return (Shaft(at, shaft.far) if abs(shaft.near - at) < 5 else shaft), direction


def _is_under_a_peak(drawing: Drawing, at: complex) -> bool:
    """Whether a distributed load stands higher over this point of a beam than a lone uniform one would."""
    above = Patch.between(at + UP * 1.35 * HEIGHT, at + UP * 1.6 * HEIGHT, 2)
    return any(shape.ink is Ink.SPREAD for _, shape in drawing.sketch.taken.meeting(above))


def _length_of_arrow(
    drawing: Drawing, at: complex, direction: Direction, side: complex | None, opening: Expr | None
) -> float:
    """A slanted arrow is longer, to carry its angle or its slope clear of any load that stands on a beam."""
    if not direction.slanted:
        return LENGTH
    length = LENGTH * (1.7 if direction.angle is None else 1.45)
    if has_a_narrow_angle(drawing, direction, opening):
        length = LENGTH * (2 if opening is None else 2.4)
    is_above_a_beam = drawing.structure.is_one_line and side is not None and side.imag > 0
    if is_above_a_beam and spread_side(drawing, at, UP):
        through_the_load = 1.1 * HEIGHT / max(abs(direction.arrow.imag), _FLATTEST)
        length += max(1.5 * HEIGHT, through_the_load if direction.angle is None else 0)  # a triangle needs the room
    return length


def has_a_narrow_angle(drawing: Drawing, direction: Direction, opening: Expr | None) -> bool:
    """Whether a line's angle, to an axis or to a member, has room for its label only some way out."""
    if opening is not None and drawing.notation.numerics.number(opening) < _NARROW_TO_A_MEMBER:
        return True
    arrow = direction.arrow
    # A label is wider than it is tall, so an angle from the vertical needs more room.
    return direction.angle is not None and abs(arrow.real / 1.3 if direction.from_vertical else arrow.imag) < _NARROW


def _draw_point_loads(drawing: Drawing, loads: Iterable[PointLoad]) -> list[Slant]:
    return [slant for load in loads for slant in _draw_point_load(drawing, load)]


def _draw_point_load(drawing: Drawing, load: PointLoad) -> list[Slant]:
    """Draw it, and give its line if the direction of that is still to be marked."""
    at, notation = drawing.place(drawing.structure.points[load.at] + load.offset), drawing.notation
    draw_bracket(drawing, drawing.at(load.at), at)
    direction = direction_of(load.direction, notation.numerics)
    latex = load_label(load, drawing.structure, notation)
    pulls = is_posed_as_a_pull(load, drawing.structure) or is_pull_on_disc(drawing, load.at, direction.arrow)
    side = direction.arrow if pulls else side_of_weight(drawing, load.at, direction.arrow)
    ink, opening = ink_of(load.size, drawing.structure), opening_of(load.heading)
    outward = side_preferred(load, drawing.structure, direction.arrow)
    shaft, _ = draw_on(drawing, at, direction, latex, ink, side=side, outward=outward, opening=opening)
    if direction.slanted and mark_as_aimed(drawing, at, shaft.far - shaft.near, load.heading):
        return []
    return [(shaft, direction)]


def side_preferred(load: PointLoad, structure: Structure, arrow: complex) -> complex:
    """A weight hangs from its point and a pull leaves it, in every figure where that side is clear. Else 0."""
    if structure.is_one_line:
        return 0j
    if arrow == DOWN:
        is_a_weight = load.heading is None and not load.is_component  # it was given no direction
        return arrow if is_a_weight or structure.first_named(_HANGS) else 0j
    speaks_of_a_rope = structure.first_named(_PULLS) and not structure.cable_points
    return arrow if speaks_of_a_rope or structure.first_named(("pull", "pulls", "pulled", "pulling")) else 0j


def is_posed_as_a_pull(load: PointLoad, structure: Structure) -> bool:
    """Whether the problem makes it the pull of a rope or the like, which is drawn leaving its point."""
    return _is_a_loose_pull(load, structure) or _is_called_a_pull(load, structure)


def _is_called_a_pull(load: PointLoad, structure: Structure) -> bool:
    """Whether the statement speaks of a rope or the like, and this slanted force is the only load or is named T."""
    is_slanted = load.direction.x != 0 and load.direction.y != 0
    is_meant = len(structure.loads) == 1 or load.name.startswith("T")
    return bool(structure.is_one_piece and is_slanted and is_meant and structure.first_named(_PULLS))


def _is_a_loose_pull(load: PointLoad, structure: Structure) -> bool:
    """Whether it is aimed at a point that is drawn but is on no member, as a rope is at its anchor."""
    line = load.heading.line if load.heading and not load.heading.turn else None
    return line is not None and line[0] == load.at and not structure.members_at.get(line[1])


def load_label(load: PointLoad | CoupleLoad, structure: Structure, notation: Notation) -> str:
    """Its size or its mass, after its name if it has one."""
    if isinstance(load, PointLoad) and load.weight and not load.weight.is_in_letters:
        return notation.quantity(load.weight.mass, MASS)
    if isinstance(load, PointLoad):
        size = notation.in_units(load.size, FORCE, load.typed_in)
    else:
        size = notation.couple(load.size)
    return f"{notation.name(load.name)} = {size}" if structure.shows_name(load) else size


def _spread_slants(drawing: Drawing, loads: Sequence[SpreadLoad]) -> Iterator[Slant]:
    """A dashed line to carry the angle of each slanted load, unless it is square to its member or along it."""
    for load in loads:
        direction = direction_of(load.direction, drawing.notation.numerics)
        start, end = drawing.at(load.start), drawing.at(load.end)
        if direction.slanted and 1e-6 < abs(cross(direction.arrow, unit(end - start))) < 1 - 1e-6:
            foot = start + 0.15 * (end - start)
            side = spread_side(drawing, foot, direction.arrow) or -direction.arrow
            shaft = Shaft(foot + side * (HEIGHT + 10), foot + side * (HEIGHT + 52))
            drawing.sketch.add(Line((foot + side * HEIGHT, shaft.far), Ink.GUIDE))
            yield shaft, direction


def spread_side(drawing: Drawing, at: complex, direction: complex) -> complex | None:
    """The side of a member on which a distributed load in this direction was drawn."""
    for side in (-direction, direction):
        met = drawing.sketch.taken.meeting(Patch.between(at + side * 4, at + side * 2 * HEIGHT, 14))
        if any(shape.ink is Ink.SPREAD for _, shape in met):
            return side
    return None


def ink_of(size: Expr, problem: Problem) -> Ink:
    """The colour of a load in a problem's figure."""
    return Ink.UNKNOWN if size.has(*problem.unknowns) else Ink.KNOWN


def intensity_profile(load: SpreadLoad, points: Mapping[str, Vec], numerics: Numerics) -> list[float]:
    """A load's intensity in numbers, at even steps from its start to its end."""
    if isinstance(load.intensity, tuple):
        return [numerics.number(end) for end in load.intensity]
    span = points[load.end] - points[load.start]
    length = sympy.Abs(span.x) if load.arc else sympy.sqrt(span.dot(span))
    values: list[float] = []
    for i in range(_SAMPLES + 1):
        try:
            values.append(numerics.number(load.intensity.xreplace({X: length * Rational(i, _SAMPLES)})))
        except Undefined:
            values.append(values[-1] if values else 0)
    return values


def _is_shared_end(load: SpreadLoad, place: float, structure: Structure) -> bool:
    """Whether a place, from 0 to 1 along a load, is an end at which another load starts or stops."""
    point = {0.0: load.start, 1.0: load.end}.get(place)
    others = [other for other in structure.loads if isinstance(other, SpreadLoad) and other.member == load.member]
    return len([other for other in others if point in (other.start, other.end)]) > 1


def intensity_labels(
    load: SpreadLoad, profile: list[float], label_at: float, notation: Notation, structure: Problem
) -> Iterable[tuple[float, str]]:
    """Each intensity to write, with its place from 0 at the load's start to 1 at its end."""
    if not isinstance(load.intensity, tuple):
        peak = max(range(len(profile)), key=profile.__getitem__) / (len(profile) - 1)
        assert isinstance(structure, Structure)
        if _is_shared_end(load, peak, structure):  # there it would seem to belong to the next load too
            peak = 0.6 if peak == 0 else 0.4
        values = [(peak, structure.formula_of(load))]
    elif load.intensity[0] == load.intensity[1]:
        values = [(label_at, load.intensity[0])]
    else:
        values = [(float(end), value) for end, value in enumerate(load.intensity) if value != 0]
        if len(values) == 2:  # of a trapezium up to a cut at x, the working never uses the whole height there
            values = [(place, value) for place, value in values if not value.has(X)]
    return ((place, notation.intensity(value)) for place, value in values)

"""As much of a distributed load as lies on one side of a cut through a frame's member."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from tutor.exact.vectors import Vec
from tutor.kinds.structure.beam.solving.reasons import IntensityAtCut
from tutor.kinds.structure.beam.solving.spreads import up_to_cut
from tutor.kinds.structure.frame.solving.inside.parts import Cut
from tutor.problem.loads import FluidLoad, SpreadLoad
from tutor.problem.structure import Structure, X
from tutor.working.bodies import Couple, Force
from tutor.working.fluids import levels_of, wetted
from tutor.working.loads import part_of, resultants
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet


def load_on_part(
    load: SpreadLoad, structure: Structure, cut: Cut, kept: set[str], sheet: Worksheet
) -> tuple[list[Force | Couple], list[Reason]]:
    """The resultants that stand for a load on the part with the points `kept`, and their working."""
    if isinstance(load, FluidLoad) and cut.sample and not {load.start, load.end} <= kept:
        wet = _as_linear_load(load, structure, sheet)
        return load_on_part(wet, structure, cut, kept, sheet) if wet else ([], [])
    start, end = structure.points[load.start], structure.points[load.end]
    held = [point for point in (load.start, load.end) if point in kept]
    if held in ([], [cut.name]):
        return [], []
    if len(held) == 2 or cut.name in (load.start, load.end):
        return _apart(resultants(load, start, end, sheet))
    return _up_to_the_cut(load, (start, end), cut, held == [load.start], sheet)


def _up_to_the_cut(
    load: SpreadLoad, whole: tuple[Vec, Vec], cut: Cut, keeps_start: bool, sheet: Worksheet
) -> tuple[list[Force | Couple], list[Reason]]:
    """The same for a load that the cut passes through. `whole` are the load's two ends."""
    start, end = whole
    part, at_cut = _clipped(load, (start, end), cut, keeps_start, sheet)
    if cut.sample and _is_plain(part, cut):
        return _apart(_up_to_x(part, start if keeps_start else end, cut, sheet))
    ends = (start, cut.at) if keeps_start else (cut.at, end)
    actions, workings = _apart(resultants(part, *ends, sheet))
    if not isinstance(load, FluidLoad):
        actions = [replace(each, over=ends) if isinstance(each, Force) else each for each in actions]
    return actions, [at_cut, *workings] if at_cut else workings


def _as_linear_load(load: FluidLoad, structure: Structure, sheet: Worksheet) -> SpreadLoad | None:
    """The pressure on a straight face that has a point at any waterline; None if the face is dry."""
    numerics, face = sheet.numerics, (structure.points[load.start], structure.points[load.end])
    for wet in wetted(load, *face, numerics):
        top, bottom = levels_of(load, face, wet, numerics)
        on_member = structure.member[load.member].points
        upper = next(name for name in on_member if all(map(numerics.is_zero, structure.points[name] - top.at)))
        return SpreadLoad(upper, bottom.point, (top.intensity, bottom.intensity), load.direction, load.member)
    return None


def _apart(found: Iterable[tuple[Force | Couple, Reason]]) -> tuple[list[Force | Couple], list[Reason]]:
    pairs = list(found)
    return [acting for acting, _ in pairs], [why for _, why in pairs]


def _is_plain(load: SpreadLoad, cut: Cut) -> bool:
    """Whether it is given as a beam's is: by its two ends, for each unit of the member's own length."""
    is_projected = load.arc is not None or (load.per_horizontal and cut.along.slanted)
    return isinstance(load.intensity, tuple) and not isinstance(load, FluidLoad) and not is_projected


def _up_to_x(load: SpreadLoad, end: Vec, cut: Cut, sheet: Worksheet) -> Iterator[tuple[Force | Couple, Reason]]:
    """The resultants of a load from its `end` to a cut at x, as the beam finds them, put in place on the member."""
    away = cut.at.each(lambda each: each.diff(X))
    far = load.end if load.start == cut.name else load.start
    from_x = sheet.numerics.exact(X - (cut.at - end).dot(away))
    for force, why in up_to_cut(load, (far, from_x), (cut.name, X), sheet):
        assert isinstance(force, Force)
        yield replace(force, at=cut.at + away * (force.at.x - X), member=load.member), why


def _clipped(
    load: SpreadLoad, ends: tuple[Vec, Vec], cut: Cut, keeps_start: bool, sheet: Worksheet
) -> tuple[SpreadLoad, IntensityAtCut | None]:
    """A load between one of its ends and a cut; and how high it is there, if it slopes."""
    numerics, (start, end) = sheet.numerics, ends
    names = (load.start, cut.name) if keeps_start else (cut.name, load.end)
    arc = load.arc and replace(load.arc, points=names)
    if isinstance(load, FluidLoad):
        return replace(load, start=names[0], end=names[1], arc=arc), None
    reach = end - start
    if load.arc:
        span = numerics.magnitude(numerics.exact(reach.x))
        run = numerics.exact((cut.at.x - start.x) * span / reach.x)
    else:
        span = numerics.norm(reach)
        run = numerics.exact((cut.at - start).dot(reach) / span)
    part = replace(part_of(load, names, (0, run) if keeps_start else (run, span), span, numerics), arc=arc)
    if not isinstance(load.intensity, tuple) or not isinstance(part.intensity, tuple) or len(set(load.intensity)) == 1:
        return part, None
    first, last = load.intensity
    value = part.intensity[1 if keeps_start else 0]
    if first == 0 or (last != 0 and numerics.likely_sign(numerics.exact(last - first)) >= 0):
        return part, IntensityAtCut(cut.name, first, last, run, span, value)
    rest = numerics.exact(span - run)
    return part, IntensityAtCut(cut.name, last, first, rest.expand() if rest.has(X) else rest, span, value)

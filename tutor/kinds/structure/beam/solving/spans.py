"""N(x), V(x) and M(x) between each point and the next, each carried on from the one before."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sympy import Add, Expr, S

from tutor.errors import InputError
from tutor.exact.vectors import Vec
from tutor.kinds.structure.beam.solving.bodies import BeamBodies, Cut, effect
from tutor.kinds.structure.beam.solving.curves import Curve, load_curves
from tutor.kinds.structure.beam.solving.spreads import with_values
from tutor.problem.loads import SpreadLoad
from tutor.working.solution import Segment

Changes = list[dict[str, list[Curve]]]  # what each point adds to each function


@dataclass(frozen=True)
class Span:
    start: Cut  # just right of a point
    end: Cut  # just left of the next
    curves: Mapping[str, Curve]
    values: Mapping[str, tuple[Expr, Expr]]  # at its start and its end

    @property
    def first_values(self) -> dict[str, Expr]:
        return {quantity: first for quantity, (first, _) in self.values.items()}

    @property
    def last_values(self) -> dict[str, Expr]:
        return {quantity: last for quantity, (_, last) in self.values.items()}

    def segment(self, quantity: str) -> Segment:
        return Segment(self.start.x, self.end.x, self.curves[quantity].expr)


def spans_of(bodies: BeamBodies, quantities: Sequence[str]) -> list[Span]:
    """The spans from left to right. The reactions that the quantities rest on must have been found; M needs V."""
    beam, numerics = bodies.beam, bodies.sheet.numerics
    changes: Changes = [{quantity: [] for quantity in "NVM"} for _ in beam.names]
    for (point, place), added in zip(beam.points.items(), changes, strict=True):
        rise = {quantity: _jump(bodies, point, place, quantity) for quantity in quantities}
        for quantity, value in rise.items():
            slope = rise["V"] if quantity == "M" else S.Zero  # a jump in V is a kink in M
            added[quantity].append(Curve.line(place.x, value, slope))
    for load in bodies.spreads:
        _add_spread(bodies, load, changes)
    spans, curves = [], dict.fromkeys(quantities, Curve())
    for left, right, added in zip(beam.names, beam.names[1:], changes, strict=False):
        curves = {quantity: Curve.sum([curve, *added[quantity]], numerics) for quantity, curve in curves.items()}
        start, end = bodies.cut_at(left, "+"), bodies.cut_at(right, "-")
        values = {
            quantity: (curve.at(start.x, numerics), curve.at(end.x, numerics)) for quantity, curve in curves.items()
        }
        spans.append(Span(start, end, curves, values))
    return spans


def has_closed_forms(bodies: BeamBodies) -> bool:
    """Whether every distributed load can be integrated twice."""
    changes: Changes = [{quantity: [] for quantity in "NVM"} for _ in bodies.beam.names]
    try:
        for load in bodies.spreads:
            _add_spread(bodies, load, changes)
    except InputError:
        return False
    return True


def joined(spans: Sequence[Span], bodies: BeamBodies) -> list[Span]:
    """The segments: spans run together across points where the loading does not change."""
    changes = {point for load in bodies.spreads for point in (load.start, load.end)}
    segments = [spans[0]]
    for span in spans[1:]:
        if span.start.name in changes or bodies.acting[span.start.name]:
            segments.append(span)
        else:
            values = {
                quantity: (first, span.values[quantity][1]) for quantity, (first, _) in segments[-1].values.items()
            }
            segments[-1] = replace(segments[-1], end=span.end, values=values)
    return segments


def _jump(bodies: BeamBodies, point: str, place: Vec, quantity: str) -> Expr:
    jumps = bodies.jumps(point, quantity)
    return Add(*(bodies.sheet.with_values(action.size) * effect(action, place.x, quantity) for _, action in jumps))


def _add_spread(bodies: BeamBodies, load: SpreadLoad, changes: Changes) -> None:
    """Add a distributed load's curves where it starts. Where it ends, swap them for the lines of its resultant."""
    beam, sheet = bodies.beam, bodies.sheet
    low, high = bodies.ends(load)
    load = with_values(load, sheet)
    start, end, right = beam.points[load.start].x, beam.points[load.end].x, beam.positions[high]
    force, moment = load_curves(load, start, end, beam.index[load.start] == low, sheet)
    unit = sheet.direction(load.direction).unit
    total = force.at(right, sheet.numerics)
    force_beyond = Curve.line(right, total)
    moment_beyond = Curve.line(right, moment.at(right, sheet.numerics), total)
    for quantity, factor, under, after in (
        ("N", -unit.x, force, force_beyond),
        ("V", unit.y, force, force_beyond),
        ("M", unit.y, moment, moment_beyond),
    ):
        if factor != 0:
            changes[low][quantity].append(under * factor)
            changes[high][quantity] += [under * -factor, after * factor]

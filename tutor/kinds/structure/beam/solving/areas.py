"""The diagrams without their functions: V from the loads, and M from the areas under V."""

from collections.abc import Sequence
from itertools import pairwise

from tutor.exact.units import FORCE, LENGTH, MOMENT
from tutor.kinds.structure.beam.problem import FUNCTIONS, Beam
from tutor.kinds.structure.beam.solving.reasons import BeamAreas, BeamStretch
from tutor.kinds.structure.beam.solving.spans import Span
from tutor.working.steps import Column, Step, Tabulation

_FEWEST_SEGMENTS = 4  # with fewer, a cut in each is short enough
_MOMENTS = (Column(r"\Delta M", MOMENT), Column("M_1", MOMENT), Column("M_2", MOMENT))


def suits_areas(beam: Beam, segments: Sequence[Span]) -> bool:
    """Whether no question needs the functions of these many segments, and each area is a trapezium in numbers."""
    for asked in beam.find:
        is_between_points = asked.position is not None and not asked.point
        if asked.quantity in FUNCTIONS or is_between_points:
            return False
    if len(segments) < _FEWEST_SEGMENTS or beam.symbols or segments[0].curves.keys() != {"V", "M"}:
        return False
    return all(segment.curves["V"].degree in (0, 1) for segment in segments)


def areas_step(spans: Sequence[Span]) -> Step:
    has_spread_load = any(span.curves["V"].degree for span in spans)
    shear_names = ("V_1", "V_2") if has_spread_load else ("V",)
    columns = (Column(r"\Delta x", LENGTH), *(Column(name, FORCE) for name in shear_names), *_MOMENTS)
    rows = []
    for span in spans:
        shears, (first, last) = span.values["V"], span.values["M"]
        cells = (span.end.x - span.start.x, *shears[: len(shear_names)], last - first, first, last)
        rows.append((BeamStretch(span.start.name, span.end.name), cells))
    moments_jump = spans[0].values["M"][0] != 0
    for before, after in pairwise(spans):
        moments_jump |= before.values["M"][1] != after.values["M"][0]
    why = BeamAreas(spans[0].start.name, has_spread_load, moments_jump)
    return Step("key-values", "whole", why, (Tabulation(columns, tuple(rows), heading="beam_stretch.heading"),))

"""The volume that an area sweeps in one turn about an axis, by the second theorem of Pappus."""

from collections.abc import Collection

from sympy import pi

from tutor.exact.units import AREA, VOLUME
from tutor.exact.written import times
from tutor.kinds.composite.area.outermost import edge
from tutor.kinds.composite.area.placing import side_of_axis
from tutor.kinds.composite.area.problem import Area
from tutor.kinds.composite.area.solving.moments import centroid_symbol
from tutor.kinds.composite.area.solving.reasons import SweptVolume
from tutor.working.steps import Mistake, Step
from tutor.working.worksheet import Worksheet


def swept_volumes(sheet: Worksheet, problem: Area, wanted: Collection[str], by_parts: bool) -> Step:
    """`by_parts` takes each first moment from the table of parts, where the centroid itself has not been shown."""
    at, items = sheet.numerics.at_sample, []
    axes = tuple(axis for axis in "xy" if f"V_{axis}" in wanted)
    for axis in axes:
        across, side = "y" if axis == "x" else "x", side_of_axis(problem.parts, axis, at, problem.file)
        if nearest := edge(problem, across, -side, at):
            sheet.numerics.sign(nearest)  # so that the page says what keeps the area clear of the axis
        if by_parts:
            moment = sheet.name(f"A{across}_sum")
        else:
            moment = times(centroid_symbol(sheet, across), sheet.name("A", dimension=AREA))
        symbol, mistakes = sheet.name(f"V_{axis}", dimension=VOLUME), [Mistake("half-turn", side * pi * moment)]
        items.append(sheet.formula(symbol, times(2 * side, pi, moment), mistakes=mistakes))
    return Step("totals", "volume", SweptVolume(axes, by_parts), tuple(items))

"""`kind: area`."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import pi

from tutor.exact.numeric import Point
from tutor.exact.units import LENGTH
from tutor.kinds.composite.area.loading.shapes import SHAPES, check_shape, in_order, read_shape
from tutor.kinds.composite.area.outlines import misfits
from tutor.kinds.composite.area.placing import require_submerged, side_of_axis
from tutor.kinds.composite.area.problem import SWEPT, Area, Shape, Water
from tutor.kinds.composite.loading import Sizes, fitted, part_entries, typed_in_fractions, typed_with_factor_before_root
from tutor.kinds.composite.problem import Misfit
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fields, flag, items
from tutor.loading.fluids import read_fluid
from tutor.reading.nodes import Node, Text

KEYS = ("parts", "derive", "turn", "fluid")
_CURVES = ("upper", "lower", "right", "left")


def read(context: Context) -> Area:
    sizes, document = Sizes(context), context.document
    listed = [
        (replace(read_shape(shape, entry, sizes), name=part.name, hole=part.hole), entry)
        for shape, entry, part in part_entries(context, SHAPES)
    ]
    turn = context.angle(document["turn"]) if "turn" in document else None
    water = _water(document["fluid"], sizes) if "fluid" in document else None
    numerics = context.numerics(sizes.ordered)

    def misfits_at(at: Point) -> tuple[Misfit, ...]:
        for part, entry in listed:
            check_shape(part, entry, at)
        return misfits([in_order(part, numerics, at) for part, _ in listed], at)

    def misfits_in_place(at: Point) -> tuple[Misfit, ...]:
        found = misfits_at(at)
        _require_in_place([part for part, _ in listed], water, document, at)
        return found

    proportions, at = fitted(context, sizes, misfits_in_place)
    return Area(
        kind="area",
        misfits=misfits_at(at),
        parts=tuple(in_order(part, numerics, at) for part, _ in listed),
        curves_in_fractions=typed_in_fractions(context, (entry for _, entry in listed), _CURVES),
        factor_before_root=typed_with_factor_before_root((entry for _, entry in listed), _CURVES),
        derive=flag(document.get("derive")),
        turn=turn,
        water=water,
        proportions=proportions,
        ordered=sizes.ordered,
    )


def _water(node: Node, sizes: Sizes) -> Water:
    context, written = sizes.context, fields(node, ("weight", "surface", "slope"), "fluid")
    fluid, surface = read_fluid(context, written["weight"]), context.quantity(written["surface"], LENGTH)
    if "slope" not in written or (slope := context.angle(written["slope"])) == pi / 2:
        return Water(fluid, surface)
    for angle in (slope, pi / 2 - slope):
        cause = "The slope is not between 0 and 90°."
        sizes.require(angle, written["slope"], cause, "Give the plate's acute angle to the horizontal.")
    return Water(fluid, surface, slope)


def _require_in_place(parts: Sequence[Shape], water: Water | None, document: Fields, at: Point) -> None:
    """So that symbols with no value are drawn with a plate under water, and an area beside the axis that it sweeps."""
    if water:
        require_submerged(parts, water, at)
    for name in items(document.get("find")):
        if isinstance(name, Text) and name.text in SWEPT:
            side_of_axis(parts, name.text[-1], at)

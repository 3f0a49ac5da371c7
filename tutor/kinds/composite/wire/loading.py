"""`kind: wire`."""

from dataclasses import replace

from sympy import pi

from tutor.errors import InputError
from tutor.exact.numeric import Point
from tutor.exact.units import LENGTH, MASS
from tutor.kinds.composite.loading import (
    Sizes,
    asked_among,
    fitted,
    part_entries,
    sampled,
    typed_in_fractions,
    typed_with_factor_before_root,
)
from tutor.kinds.composite.problem import Misfit
from tutor.kinds.composite.wire.problem import PLANES, QUANTITIES, Bend, Curve, Shape, Straight, Wire
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, keyword
from tutor.problem.base import Asked

KEYS = ("parts", "up")

_SHAPES = {
    "line": ("from", "to", "length", "direction", "density"),
    "arc": ("center", "radius", "from", "to", "plane", "density"),
    "curve": ("y", "from", "to", "density"),
}


def read(context: Context) -> Wire:
    sizes, listed = Sizes(context), []
    for shape, entry, part in part_entries(context, _SHAPES):
        entry.refuse("hole", reason="a wire: list just the pieces that are there")
        density = sizes.read(entry, "density", MASS / LENGTH) if "density" in entry else None
        listed.append((replace(_READERS[shape](entry, sizes), name=part.name, density=density), entry))
    for part, entry in listed:
        if (part.density is None) != (listed[0][0].density is None):
            raise fault(entry.node, "Some parts have a 'density', and some have none.", "Give one to each, or to none.")

    def check_shapes(at: Point) -> tuple[Misfit, ...]:
        for part, entry in listed:
            _check(part, entry, at)
        return ()

    proportions, at = fitted(context, sizes, check_shapes)
    check_shapes(at)
    curves = [entry for part, entry in listed if isinstance(part, Curve)]
    return Wire(
        kind="wire",
        parts=tuple(part for part, _ in listed),
        curves_in_fractions=typed_in_fractions(context, curves, ("y",)),
        factor_before_root=typed_with_factor_before_root(curves, ("y",)),
        proportions=proportions,
        ordered=sizes.ordered,
    )


def _line(entry: Fields, sizes: Sizes) -> Shape:
    context = sizes.context
    start = context.vector(entry["from"])
    if "length" not in entry:
        entry.refuse("direction", reason="a line that has no 'length'")
        return Straight(start, context.vector(entry["to"]))
    entry.refuse("to", reason="'length'")
    length, way = sizes.read(entry, "length"), context.direction(entry["direction"])
    return Straight(start, start + way * (length / context.numerics().norm(way)), length)


def _arc(entry: Fields, sizes: Sizes) -> Shape:
    context = sizes.context
    plane = keyword(entry["plane"], PLANES, "the plane of an arc") if "plane" in entry else "xy"
    if plane != "xy" and not context.in_space:
        raise fault(
            entry["plane"], "An arc out of the xy plane puts the wire in space.", "Give each point three parts."
        )
    start, end = context.angle(entry["from"]), context.angle(entry["to"])
    sizes.require(
        end - start,
        entry["to"],
        "'to' is not beyond 'from'.",
        "An arc runs counter-clockwise: for one across 0°, write 'from: -90, to: 90'.",
    )
    return Bend(context.vector(entry["center"]), sizes.read(entry, "radius"), start, end, plane)


def _curve(entry: Fields, sizes: Sizes) -> Shape:
    return Curve(sizes.context.formula(entry["y"], LENGTH), *sizes.limits(entry))


_READERS = {"line": _line, "arc": _arc, "curve": _curve}


def _check(part: Shape, entry: Fields, at: Point) -> None:
    if isinstance(part, Curve):
        sampled(part.y, part.start, part.end, at, entry["y"])
    elif isinstance(part, Bend) and at(part.end - part.start - 2 * pi) > 0:
        raise fault(entry["to"], "This arc goes round more than once.", "Check 'from' and 'to', which are in degrees.")
    elif isinstance(part, Straight) and not any(at(side) for side in part.end - part.start):
        raise fault(entry.node, "This line ends where it starts.", "Check 'from' and 'to'.")


def asked(wire: Wire, name: str) -> Asked:
    found = Asked(name, "length") if name == "L" and name not in wire.symbols else asked_among(QUANTITIES, name)
    if found.quantity == "m" and not wire.has_density:
        raise InputError("The mass needs the wire's mass per length.", "Give each part a 'density'.")
    if found.quantity.startswith("S_") and wire.in_space:
        raise InputError("A swept surface is found only for a wire in the xy plane.", "Give each point two parts.")
    return found


def usual(wire: Wire) -> list[str]:
    return ["m" if wire.has_density else "length", "x_bar", "y_bar", *(["z_bar"] if wire.in_space else [])]

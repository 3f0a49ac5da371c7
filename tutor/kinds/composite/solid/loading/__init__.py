"""`kind: solid`."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, S

from tutor.errors import InputError
from tutor.exact.numeric import Point
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.exact.vectors import Vec
from tutor.kinds.composite.loading import (
    Sizes,
    asked_among,
    fitted,
    part_entries,
    typed_in_fractions,
    typed_with_factor_before_root,
    without_repeats,
)
from tutor.kinds.composite.problem import COORDINATES, Misfit
from tutor.kinds.composite.solid.loading.amounts import (
    amounts_in,
    check_amounts,
    read_gravity,
    with_amount,
    with_mass,
)
from tutor.kinds.composite.solid.loading.fit import (
    check_field,
    check_outline,
    with_holes_matched,
)
from tutor.kinds.composite.solid.problem import (
    QUANTITIES,
    Box,
    Particle,
    Prism,
    Revolution,
    Round,
    Shape,
    Solid,
    is_thin,
)
from tutor.kinds.composite.solid.volumes import misfits
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, items, keyword
from tutor.problem.base import Asked
from tutor.reading.nodes import Node

KEYS = ("parts", "gravity")

MOST_VERTICES = 60
_SHAPES = {
    "box": ("corner", "size", "density"),
    "cylinder": ("base", "top", "radius", "density"),
    "cone": ("base", "apex", "radius", "density"),
    "sphere": ("center", "radius", "density"),
    "hemisphere": ("center", "pole", "density"),
    "prism": ("vertices", "extrude", "density"),
    "revolution": ("radius", "from", "to", "density"),
    "particle": ("at",),
    "rod": ("from", "to", "density"),
    "disc": ("center", "radius", "axis", "density"),
    "plate": ("corner", "size", "density"),
}
_THINNESS = 120  # the widest disc or plate, in its drawn thicknesses
_SLENDERNESS = 70  # the longest rod's length, in its drawn radii


def read(context: Context) -> Solid:
    sizes, listed = Sizes(context), []
    shapes = {shape: (*keys, "mass", "weight", "specific_weight") for shape, keys in _SHAPES.items()}
    for shape, entry, part in part_entries(context, shapes | {"particle": ("at", "mass", "weight")}):
        placed = replace(_shape(shape, entry, sizes), name=part.name, hole=part.hole)
        listed.append((with_amount(placed, entry, sizes), entry))
    check_amounts(listed)
    gravity = next((part.by_weight.gravity for part, _ in listed if part.by_weight), None) or read_gravity(context)
    numerics = context.numerics(sizes.ordered)
    listed = [(with_mass(_checked(part, entry, numerics), entry, numerics), entry) for part, entry in listed]
    listed = _with_thicknesses(_with_rods_sized(listed, numerics), numerics)
    _refuse_thin_in_a_field(listed, gravity)

    def misfits_at(at: Point) -> tuple[Misfit, ...]:
        for part, entry in listed:
            check_outline(part, entry, at)
            for field, node in ((part.density, entry.get("density")), (gravity, context.document.get("gravity"))):
                if node is not None:
                    check_field(field, part, node, at)
        return misfits([part for part, _ in listed], at)

    proportions, at = fitted(context, sizes, misfits_at)
    faults = misfits_at(at)
    parts, mismatches = with_holes_matched(listed, at)
    has_density = any(amounts_in(entry) for _, entry in listed)
    turned = [entry for part, entry in listed if isinstance(part, Revolution)]
    return Solid(
        kind="solid",
        parts=parts,
        gravity=gravity,
        has_density=has_density,
        curves_in_fractions=not has_density and typed_in_fractions(context, turned, ("radius",)),
        factor_before_root=typed_with_factor_before_root(turned, ("radius",)),
        misfits=faults + mismatches,
        proportions=proportions,
        ordered=sizes.ordered,
    )


def asked(solid: Solid, name: str) -> Asked:
    found = asked_among(QUANTITIES, name)
    if found.quantity.startswith("I_") and not solid.has_density:
        raise InputError("A mass moment of inertia needs the masses.", "Give each part a 'density' or a 'mass'.")
    if found.quantity == "W" and solid.gravity is None:
        fix = f"Add it, as in 'gravity: g' or 'gravity: {32.2 if solid.units.is_customary else 9.81}'."
        raise InputError("The weight needs the strength of gravity.", fix)
    return found


def usual(solid: Solid) -> list[str]:
    names = ["m" if solid.has_density else "V", "x_bar", "y_bar", "z_bar"]
    varies = solid.gravity is not None and solid.gravity.has(*COORDINATES)
    return [*names, "W", "x_G", "y_G", "z_G"] if varies else names


def _refuse_thin_in_a_field(listed: Sequence[tuple[Shape, Fields]], gravity: Expr | None) -> None:
    for part, entry in listed:
        if is_thin(part) and gravity is not None and gravity.has(*COORDINATES):
            raise fault(entry.node, "A thin part is not worked in gravity that varies.", "Give it a thickness.")


def _shape(shape: str, entry: Fields, sizes: Sizes) -> Shape:
    context = sizes.context

    def point(node: Node) -> Vec:
        return Vec(*context.coordinates(node, 3))

    match shape:
        case "box":
            size = point(entry["size"])
            for side in size:
                sizes.require(
                    side, entry["size"], "A side of this box is not positive.", "Measure from its lowest corner."
                )
            return Box(point(entry["corner"]), size)
        case "prism":
            distinct = without_repeats([point(node) for node in items(entry["vertices"])])
            if not 3 <= len(distinct) <= MOST_VERTICES:
                raise fault(entry["vertices"], f"A face has from 3 to {MOST_VERTICES} vertices.", "Check the list.")
            return Prism(distinct, point(entry["extrude"]))
        case "revolution":
            return Revolution(context.formula(entry["radius"], LENGTH), *sizes.limits(entry))
        case "particle":
            return Particle(point(entry["at"]), S.One)
        case "disc" | "plate":
            return _thin_shape(shape, entry, sizes)
        case "rod":
            start = point(entry["from"])
            return Round("cylinder", start, point(entry["to"]) - start, S.One, is_rod=True)
        case "sphere":
            radius = sizes.read(entry, "radius")
            return Round(shape, point(entry["center"]), Vec.along(2, radius), radius)
    start, end = (point(entry[key]) for key in _SHAPES[shape][:2])
    return Round(shape, start, end - start, S.Zero if shape == "hemisphere" else sizes.read(entry, "radius"))


def _thin_shape(shape: str, entry: Fields, sizes: Sizes) -> Round | Box:
    """With no thickness as yet."""
    context = sizes.context
    if shape == "disc":
        across = "xyz".index(keyword(entry["axis"], ("x", "y", "z"), "an axis")) if "axis" in entry else 2
        centre = Vec(*context.coordinates(entry["center"], 3))
        return Round("cylinder", centre, Vec.along(across, S.Zero), sizes.read(entry, "radius"), thin_along=across)
    size = context.coordinates(entry["size"], 3)
    if size.count(S.Zero) != 1:
        raise fault(entry["size"], "Just one size of a thin plate is 0.", "Write it like [300, 200, 0], or use 'box'.")
    for side in filter(None, size):
        sizes.require(side, entry["size"], "A side of this plate is not positive.", "Measure from its lowest corner.")
    return Box(Vec(*context.coordinates(entry["corner"], 3)), Vec(*size), thin_along=size.index(S.Zero))


def _checked(part: Shape, entry: Fields, numerics: Numerics) -> Shape:
    """A part with some volume; a hemisphere, with its radius."""
    if isinstance(part, Round) and part.thin_along is None:
        if all(map(numerics.is_zero, part.axis)):
            if part.is_rod:
                raise fault(entry["to"], "This rod ends where it starts.", "Move one of its ends.")
            start, end = _SHAPES[part.form][:2]
            raise fault(entry[end], f"The {end} of this {part.form} is at its {start}.", "Move one of them.")
        return replace(part, radius=numerics.root(part.axis.dot(part.axis))) if part.form == "hemisphere" else part
    if isinstance(part, Prism):
        if all(map(numerics.is_zero, part.normal)):
            cause = "These vertices enclose no area, or the face crosses itself."
            raise fault(entry["vertices"], cause, "List them in order round the face.")
        if not all(numerics.is_zero((vertex - part.vertices[0]).dot(part.normal)) for vertex in part.vertices):
            raise fault(entry["vertices"], "These vertices are not in one plane.", "A prism's face is flat.")
        if numerics.is_zero(part.extrude.dot(part.normal)):
            raise fault(
                entry["extrude"], "'extrude' lies in the face, so there is no volume.", "Point it out of the face."
            )
    return part


def _with_thicknesses(listed: Sequence[tuple[Shape, Fields]], numerics: Numerics) -> list[tuple[Shape, Fields]]:
    """The parts, with one small thickness to draw discs and plates by; behind their planes, so that folds show."""
    widths: list[Expr] = []
    for part, _ in listed:
        if isinstance(part, Round | Box) and part.thin_along is not None:
            widths += [2 * part.radius] if isinstance(part, Round) else part.size
    thickness = max(widths, key=numerics.number, default=S.Zero) / _THINNESS
    thickened = []
    for part, entry in listed:
        drawn = part
        if part.thin_along is not None:
            across = Vec.along(part.thin_along, thickness)
            if isinstance(part, Round):
                drawn = replace(part, start=part.start - across, axis=across)
            elif isinstance(part, Box):
                drawn = replace(part, corner=part.corner - across, size=part.size + across)
        thickened.append((drawn, entry))
    return thickened


def _with_rods_sized(listed: Sequence[tuple[Shape, Fields]], numerics: Numerics) -> list[tuple[Shape, Fields]]:
    """The parts, with one small radius to draw all the rods by."""
    rods = [(part, entry) for part, entry in listed if isinstance(part, Round) and part.is_rod]
    if not rods:
        return list(listed)
    radius = max((numerics.norm(rod.axis) for rod, _ in rods), key=numerics.number) / _SLENDERNESS
    return [
        (replace(part, radius=radius) if isinstance(part, Round) and part.is_rod else part, entry)
        for part, entry in listed
    ]

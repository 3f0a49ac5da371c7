"""`kind: solid`."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import islice

from sympy import Add, Expr, Rational, S

from tutor.errors import InputError
from tutor.exact.forms import reduced
from tutor.exact.numeric import Point, Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.units import ACCELERATION, FORCE, LENGTH, MASS, UNITS, Units
from tutor.exact.vectors import Vec
from tutor.kinds.composite.loading import (
    Sizes,
    asked_among,
    fitted,
    part_entries,
    sampled,
    typed_in_fractions,
    typed_with_factor_before_root,
    without_repeats,
)
from tutor.kinds.composite.problem import COORDINATES, Misfit
from tutor.kinds.composite.rings import crosses_itself
from tutor.kinds.composite.solid.problem import (
    QUANTITIES,
    Box,
    Particle,
    Prism,
    Revolution,
    Round,
    Shape,
    Solid,
    is_rod,
    is_thin,
)
from tutor.kinds.composite.solid.solving.shapes import exact_size
from tutor.kinds.composite.solid.volumes import Extruded, holders, in_numbers, misfits, volume
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, items, keyword, text
from tutor.problem.base import Asked
from tutor.problem.posing import Weight
from tutor.reading.grammar import parse
from tutor.reading.nodes import Node, Text
from tutor.reading.tree import Unit, holds
from tutor.reading.vocabulary import Vocabulary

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
_AMOUNTS = ("density", "mass", "weight", "specific_weight")  # a part has one at most
_US_GRAVITY, _SI_GRAVITY = Rational("32.2"), Rational("9.81")
_THINNESS = 120  # the widest disc or plate, in its drawn thicknesses
_SLENDERNESS = 70  # the longest rod's length, in its drawn radii


def read(context: Context) -> Solid:
    sizes, listed = Sizes(context), []
    shapes = {shape: (*keys, "mass", "weight", "specific_weight") for shape, keys in _SHAPES.items()}
    for shape, entry, part in part_entries(context, shapes | {"particle": ("at", "mass", "weight")}):
        placed = replace(_shape(shape, entry, sizes), name=part.name, hole=part.hole)
        listed.append((_with_amount(placed, entry, sizes), entry))
    _check_amounts(listed)
    gravity = next((part.by_weight.gravity for part, _ in listed if part.by_weight), None) or _gravity(context)
    numerics = context.numerics(sizes.ordered)
    listed = [(_with_mass(_checked(part, entry, numerics), entry, numerics), entry) for part, entry in listed]
    listed = _with_thicknesses(_with_rods_sized(listed, numerics), numerics)
    for part, entry in listed:
        if is_thin(part) and gravity is not None and gravity.has(*COORDINATES):
            raise fault(entry.node, "A thin part is not worked in gravity that varies.", "Give it a thickness.")

    def misfits_at(at: Point) -> tuple[Misfit, ...]:
        for part, entry in listed:
            _check_outline(part, entry, at)
            for field, node in ((part.density, entry.get("density")), (gravity, context.document.get("gravity"))):
                if node is not None:
                    _check_field(field, part, node, at)
        return misfits([part for part, _ in listed], at)

    proportions, at = fitted(context, sizes, misfits_at)
    faults = misfits_at(at)
    parts, mismatches = _with_holes_matched(listed, at)
    has_density = any(_amounts_in(entry) for _, entry in listed)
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


def _gravity(context: Context) -> Expr | None:
    """As written; else the symbol g, or 9.81 m/s² for masses in kilograms."""
    units, node = context.units, context.document.get("gravity")
    if units.mass and not units.force:
        context.scalars.units = replace(units, force="lb" if units.is_customary else "N")
    if node is not None:
        return _as_acceleration(context, node)
    if "g" in context.scalars.names and "g" not in context.scalars.used:
        return context.scalars.names["g"]
    return Rational("9.81") / Rational(UNITS[context.units.force][1]) if units.mass == "kg" else None


def _as_acceleration(context: Context, node: Node) -> Expr:
    """With a unit of mass, a term that neither a unit nor a symbol makes an acceleration is in m/s² or ft/s²."""
    gravity, units = context.formula(node, ACCELERATION, "xyz"), context.units
    tree = parse(text(node), Vocabulary([*"xyz", *context.scalars.names]))[0].tree
    if not (units.mass and units.force) or holds(tree, Unit):
        return gravity
    scale = Rational(UNITS["ft" if units.is_customary else "m"][1] * UNITS[units.mass][1] / UNITS[units.force][1])
    weighing = [symbol for symbol, dimension in context.dimensions().items() if dimension.force]
    return Add(*(term if term.has(*weighing) else scale * term for term in Add.make_args(gravity)))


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


def _amounts_in(entry: Fields) -> list[str]:
    return [key for key in _AMOUNTS if key in entry]


def _with_amount(part: Shape, entry: Fields, sizes: Sizes) -> Shape:
    """With the density or the mass that the file gives, directly or by weight."""
    key, *others = _amounts_in(entry) or [""]
    entry.refuse(*others, reason=f"'{key}'")
    if is_rod(part):
        entry.refuse("hole", reason="a rod, which has no volume")
    if key == "density":
        variables = "" if is_thin(part) else "xyz"
        return replace(part, density=sizes.context.formula(entry[key], MASS / part.extent, variables))
    if key == "specific_weight":
        weight = _by_weight(sizes.read(entry, key, FORCE / part.extent), entry[key], sizes.context)
        return replace(part, density=weight.mass, by_weight=weight)
    if key == "weight":
        weight = _by_weight(sizes.read(entry, key, FORCE), entry[key], sizes.context)
        part, mass = replace(part, by_weight=weight), weight.mass
    elif key or isinstance(part, Particle):
        mass = sizes.read(entry, "mass", MASS)
    else:
        return part
    return replace(part, mass=mass) if isinstance(part, Particle) else replace(part, given_mass=mass)


def _by_weight(weight: Expr, node: Node, context: Context) -> Weight:
    """Its mass, in slugs or kilograms unless the file has another unit."""
    units = context.units
    if "g" in context.values.symbols and "gravity" not in context.document:
        gravity = context.quantity(Text("g", node.line), ACCELERATION)
        return Weight(weight / gravity, gravity)
    if "gravity" in context.document or not units.force:
        fix = "Name a unit of force under 'units' and leave out 'gravity'; or give masses."
        raise fault(node, "A weight gives a mass only in known units and the usual gravity.", fix)
    units = context.scalars.units = replace(units, mass=units.mass or ("slug" if units.is_customary else "kg"))
    gravity = _usual_gravity(units)
    return Weight(weight / gravity, gravity)


def _usual_gravity(units: Units) -> Expr:
    """In the working units of force for each of mass."""
    if units.mass == "lbm":
        return Rational(UNITS["lb"][1] / UNITS[units.force][1])
    usual = _US_GRAVITY * Rational(UNITS["ft"][1]) if units.mass == "slug" else _SI_GRAVITY
    return usual * Rational(UNITS[units.mass][1] / UNITS[units.force][1])


def _check_amounts(listed: Sequence[tuple[Shape, Fields]]) -> None:
    """A density of 1 is no likely meaning for a thin part, or beside a part whose mass or weight is given."""
    is_needed = any(is_thin(part) or part.given_mass is not None or part.by_weight for part, _ in listed)
    for part, entry in listed:
        if is_needed and not part.hole and not _amounts_in(entry):
            raise fault(entry.node, "This part has no mass.", "Give its 'mass', 'density' or 'weight'.")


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


def _with_mass(part: Shape, entry: Fields, numerics: Numerics) -> Shape:
    """A part whose `mass` is given, with the density that follows from it."""
    if isinstance(part, Particle) or part.given_mass is None or is_rod(part):
        return part
    size = exact_size(part, numerics)
    if size is None:
        raise fault(entry.node, "The volume of this part has no closed form.", "Give its 'density' instead.")
    return replace(part, density=numerics.exact(part.given_mass / size))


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


def _check_outline(part: Shape, entry: Fields, at: Point) -> None:
    if isinstance(part, Revolution):
        radii = [point.imag for point in sampled(part.radius, part.start, part.end, at, entry["radius"])]
        if max(radii) <= 0 or min(radii) < -1e-7 * max(radii):
            raise fault(entry["radius"], "The radius is not positive from 'from' to 'to'.", "Check it, and the limits.")
    elif isinstance(body := volume(part, at), Extruded) and crosses_itself(body.face):
        raise fault(entry["vertices"], "This face crosses itself.", "List its vertices in order round the edge.")


def _check_field(field: Expr, part: Shape, node: Node, at: Point) -> None:
    """A density or gravity must be positive all through a part."""
    body = volume(part, at)
    places: Iterable[Vec] = []
    if isinstance(part, Particle):
        places = [in_numbers(part.at, at)]
    elif body:
        places = islice(body.probes(), 0, None, 7)  # every seventh is enough
    if not field.has(*COORDINATES):
        places = islice(places, 1)
    values = {symbol: at(symbol) for symbol in field.free_symbols - set(COORDINATES)}
    for place in places:
        try:
            value = Point({**values, **dict(zip(COORDINATES, place, strict=True))})(field)
        except Undefined:
            value = -1
        if value < 0 or field == 0:
            raise fault(
                node, "This is not positive all through the solid.", "Check it; for a cavity write 'hole: true'."
            )


def _with_holes_matched(
    listed: Sequence[tuple[Shape, Fields]], at: Point
) -> tuple[tuple[Shape, ...], tuple[Misfit, ...]]:
    """The parts, each hole with the density of the material that it is cut from; and the holes that say otherwise."""
    parts = [part for part, _ in listed]
    probed = list(holders(parts, at)) if any(part.hole for part in parts) else []
    mismatches = []
    for number, (part, entry) in enumerate(listed, 1):
        if not part.hole or isinstance(part, Particle):
            continue
        densities = _densities_throughout(parts, [holding for own, holding in probed if own == number])
        if part.given_mass is not None:
            continue  # the mass taken away is as the file gives it
        if _amounts_in(entry):
            if not _is_among(part.density, densities):
                mismatches.append(Misfit("density", (number,)))
        elif densities:
            parts[number - 1] = replace(part, density=densities[0], inherits=densities[0] != 1)
        else:
            cause = "This hole passes through materials of different densities."
            raise fault(entry.node, cause, "List it as one hole in each material.")
    return tuple(parts), tuple(mismatches)


def _densities_throughout(parts: Sequence[Shape], points: Iterable[frozenset[int]]) -> list[Expr]:
    """The densities that are found at every point of a hole. A point is the numbers of the parts that hold it."""
    at_points = []
    for numbers in points:
        holding = [parts[number - 1] for number in sorted(numbers)]
        densities = [part.density for part in holding if not part.hole]
        if densities:
            at_points.append(densities)
    if not at_points:  # the hole lies in no material, so any may be meant
        return [part.density for part in parts if not part.hole]
    return [density for density in at_points[0] if all(_is_among(density, others) for others in at_points)]


def _is_among(density: Expr, densities: Iterable[Expr]) -> bool:
    return any(reduced(density - other) == 0 for other in densities)

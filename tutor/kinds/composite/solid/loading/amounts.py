"""How heavy each part of a solid is: its density, its mass or its weight; and gravity."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Add, Expr, Rational

from tutor.exact.numerics import Numerics
from tutor.exact.units import ACCELERATION, FORCE, MASS, UNITS, Units
from tutor.kinds.composite.loading import (
    Sizes,
)
from tutor.kinds.composite.solid.problem import Particle, Shape, is_rod, is_thin
from tutor.kinds.composite.solid.solving.shapes import exact_size
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, text
from tutor.problem.posing import Weight
from tutor.reading.grammar import parse
from tutor.reading.nodes import Node, Text
from tutor.reading.tree import Unit, holds
from tutor.reading.vocabulary import Vocabulary

_AMOUNTS = ("density", "mass", "weight", "specific_weight")  # a part has one at most
_US_GRAVITY, _SI_GRAVITY = Rational("32.2"), Rational("9.81")


def read_gravity(context: Context) -> Expr | None:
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


def amounts_in(entry: Fields) -> list[str]:
    return [key for key in _AMOUNTS if key in entry]


def with_amount(part: Shape, entry: Fields, sizes: Sizes) -> Shape:
    """With the density or the mass that the file gives, directly or by weight."""
    key, *others = amounts_in(entry) or [""]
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


def check_amounts(listed: Sequence[tuple[Shape, Fields]]) -> None:
    """A density of 1 is no likely meaning for a thin part, or beside a part whose mass or weight is given."""
    is_needed = any(is_thin(part) or part.given_mass is not None or part.by_weight for part, _ in listed)
    for part, entry in listed:
        if is_needed and not part.hole and not amounts_in(entry):
            raise fault(entry.node, "This part has no mass.", "Give its 'mass', 'density' or 'weight'.")


def with_mass(part: Shape, entry: Fields, numerics: Numerics) -> Shape:
    """A part whose `mass` is given, with the density that follows from it."""
    if isinstance(part, Particle) or part.given_mass is None or is_rod(part):
        return part
    size = exact_size(part, numerics)
    if size is None:
        raise fault(entry.node, "The volume of this part has no closed form.", "Give its 'density' instead.")
    return replace(part, density=numerics.exact(part.given_mass / size))

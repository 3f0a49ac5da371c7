"""The keys `mass` and `g`: a mass as a weight."""

import re
from dataclasses import replace

from sympy import Expr, Rational

from tutor.exact.units import ACCELERATION, MASS, UNITS
from tutor.loading.context import Context
from tutor.loading.fields import fault, text
from tutor.loading.slots import Slot
from tutor.problem.posing import Weight
from tutor.reading.nodes import Node, Text

_USUAL_GRAVITY = Rational("9.81")
_PER_MASS = re.compile(r"(kg|Mg|slugs?|lbm|(?<=[0-9] )g|(?<=[0-9])g)\s*(/|[ *·]\s*c?m\^?\(?[-−⁻])")


def is_a_mass_per_size(node: Node) -> bool:
    """Whether it is typed in a unit such as kg/m or slug/ft^3, so that g must make it a weight."""
    return isinstance(node, Text) and bool(_PER_MASS.search(node.text))


def read_weight(context: Context, mass_node: Node) -> Weight:
    """The weight of a mass, by the file's `g`, or else its symbol g, or else 9.81 m/s²."""
    mass = context.quantity(mass_node, MASS)
    if mass.is_negative or mass == 0:
        raise fault(mass_node, f"'mass' cannot be {'zero' if mass == 0 else 'negative'}.", "Check its value.")
    return Weight(mass, read_gravity(context, mass_node))


def read_gravity(context: Context, mass_node: Node) -> Expr:
    """What turns a mass or a density that has just been read into a weight."""
    node = context.document.get("g")
    if not node and "g" in context.values.symbols:
        node = Text("g", mass_node.line)
    if node is None or not context.scalars.knows(text(node)) or context.units.force or context.units.mass:
        _settle_units(context, mass_node)
    return _gravity(context, node)


def _settle_units(context: Context, mass: Node) -> None:
    """A mass becomes a weight only in known units: kilograms and newtons, unless the file has others."""
    units = context.units
    if not units.mass and units.force in ("lb", "kip"):
        raise fault(mass, "This mass has no unit.", "Write it in slug, lbm or kg, or give 'weight' instead.")
    force = "lb" if units.mass in ("lbm", "slug") else "N"
    context.scalars.units = replace(units, mass=units.mass or "kg", force=units.force or force)


def _gravity(context: Context, node: Node | None) -> Expr:
    units = context.units
    if node is None:
        return _USUAL_GRAVITY * Rational(UNITS[units.mass][1] / UNITS[units.force][1])
    typed = Text(text(node, "a number or an expression"), node.line)
    gravity = context.scalars.value(typed, Slot(typed.text, ACCELERATION, plain=ACCELERATION))
    context.scalars.units = replace(context.units, length=units.length)  # m/s² does not make the lengths metres
    if gravity.is_nonpositive:
        raise fault(node, "'g' must be positive.", "Give its size; it acts downward.")
    return gravity

"""A fluid's specific weight: a value, a density, or the word `water`."""

from tutor.exact.units import DENSITY, SPECIFIC_WEIGHT
from tutor.loading.context import Context
from tutor.loading.fields import fault, text
from tutor.loading.weights import is_a_mass_per_size, read_gravity
from tutor.problem.fluids import Fluid
from tutor.reading.nodes import Node, Text


def read_fluid(context: Context, node: Node, noun: str = "fluid") -> Fluid:
    typed, units = text(node, "a specific weight, a density or 'water'"), context.units
    if typed.lower() == "water":
        is_customary = units.is_customary or units.length in ("ft", "in", "yd")
        usual = Text("62.4 lb/ft^3" if is_customary else "9.81 kN/m^3", node.line)
        return Fluid(context.quantity(usual, SPECIFIC_WEIGHT), is_water=True)
    if is_a_mass_per_size(node):
        density = context.quantity(node, DENSITY)
        fluid = Fluid(density * read_gravity(context, node), density)
    else:
        fluid = Fluid(context.quantity(node, SPECIFIC_WEIGHT))
    if fluid.weight.is_nonpositive:
        raise fault(node, f"A {noun} must weigh something.", "Give its specific weight, as in 9.81 kN/m^3.")
    return fluid

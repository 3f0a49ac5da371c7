"""What a problem's figure writes beside its loads and springs."""

from sympy import Expr

from tutor.exact.units import FORCE, INTENSITY, LENGTH, MASS
from tutor.figures.toolkit.palette import Ink
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.notation.writer import Notation
from tutor.problem.structure import PointLoad


def ink_of(size: Expr, problem: Particles) -> Ink:
    return Ink.UNKNOWN if size.has(*problem.unknowns) else Ink.KNOWN


def load_label(load: PointLoad, problem: Particles, notation: Notation) -> str:
    if load.weight:
        return notation.quantity(load.weight.mass, MASS)
    size = notation.quantity(load.size, FORCE)
    return f"{notation.name(load.name)} = {size}" if problem.shows_name(load) else size


def spring_labels(link: Link, notation: Notation) -> list[str]:
    """Its stiffness; and any unstretched length or stretch, which the file's own statement may have left out."""
    labels = []
    data = (("k", link.stiffness, INTENSITY), ("l_0", link.free_length, LENGTH), ("s", link.stretch, LENGTH))
    for letter, value, dimension in data:
        if value is not None:
            tex = notation.in_units(value, dimension, link.stiffness_units if letter == "k" else None)
            labels.append(tex if tex.startswith(letter[0]) else f"{letter} = {tex}")
    return labels if notation.problem.statement else labels[:1]

"""What a problem's figure writes beside its loads and springs."""

from tutor.exact.units import FORCE, MASS
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.notation.writer import Notation
from tutor.problem.structure import PointLoad


def load_label(load: PointLoad, problem: Particles, notation: Notation) -> str:
    if load.weight:
        return notation.quantity(load.weight.mass, MASS)
    size = notation.quantity(load.size, FORCE)
    return f"{notation.name(load.name)} = {size}" if problem.shows_name(load) else size


def spring_labels(link: Link, notation: Notation) -> list[str]:
    """Its stiffness; and any unstretched length or stretch, which the file's own statement may have left out."""
    labels = []
    for datum in link.data:
        tex = notation.in_units(datum.value, datum.dimension, datum.units)
        labels.append(tex if tex.startswith(datum.letter[0]) else f"{datum.letter} = {tex}")
    return labels if notation.problem.statement else labels[:1]

"""What a problem's figure writes beside its loads and springs."""

import re

from tutor.exact.units import FORCE, MASS
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.notation.writer import Notation
from tutor.problem.loads import PointLoad

_NUMBER = re.compile(r"\d+(?:\.\d+)?")


def load_label(load: PointLoad, problem: Particles, notation: Notation) -> str:
    if load.weight:
        return notation.quantity(load.weight.mass, MASS)
    size = notation.quantity(load.size, FORCE)
    return f"{notation.name(load.name)} = {size}" if problem.shows_name(load) else size


def spring_labels(link: Link, notation: Notation) -> list[str]:
    """Its stiffness; and any unstretched length or stretch that the file's own statement leaves out."""
    labels = []
    for datum in link.data:
        tex = notation.in_units(datum.value, datum.dimension, datum.units)
        if datum.letter == "k" or not _is_stated(tex, notation.problem.statement):
            labels.append(tex if tex.startswith(datum.letter[0]) else f"{datum.letter} = {tex}")
    return labels


def _is_stated(tex: str, statement: str | None) -> bool:
    """Whether the statement has the number with which a value opens. One that is made up has all the data."""
    number = _NUMBER.match(tex)
    return not statement or (number is not None and number[0] in _NUMBER.findall(statement))

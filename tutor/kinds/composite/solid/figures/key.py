"""The lines beside a solid's figure that say what it cannot show: shapes, masses, densities and gravity."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr, Rational

from tutor.exact.units import ACCELERATION, DENSITY, LENGTH, MASS, UNITS, Dimension
from tutor.kinds.composite.solid.problem import Particle, Solid, is_rod
from tutor.notation.mathtex import escape_text
from tutor.notation.units import unit_tex
from tutor.notation.writer import Notation


def key_lines(solid: Solid, notation: Notation, with_places: bool) -> Iterator[list[str]]:
    """Each line as pieces of LaTeX. `with_places` adds the coordinates of particles."""
    for number, part in enumerate(solid.parts, 1):
        line = [_described(solid, number)]
        if isinstance(part, Particle):
            line.append(rf"\text{{mass }}{notation.quantity(part.mass, MASS)}")
            if with_places:
                line.append(rf"\text{{at }}{_place(part, notation)}")
        elif part.given_mass is not None:
            line.append(rf"\text{{mass }}{notation.quantity(part.given_mass, MASS)}")
        elif solid.has_density and not part.hole:
            line.append(rf"\text{{density }}{_density(part.density, notation)}")
        if len(line) > 1 or len(solid.parts) > 1:  # a lone shape shows what it is
            yield line
    if solid.gravity is not None and any(asked.quantity in ("W", "x_G", "y_G", "z_G") for asked in solid.find):
        yield [rf"\text{{gravity }}{_field(solid.gravity, ACCELERATION, notation)}"]


def _described(solid: Solid, number: int) -> str:
    """Such as "(2) bore: cylinder, removed"."""
    part = solid.parts[number - 1]
    words = "slender rod" if is_rod(part) else {"box": "block"}.get(part.form, part.form)
    if part.name:
        words = f"{part.name[:24]}: {words}"
    if len(solid.parts) > 1:
        words = f"({number}) {words}"
    if part.hole:
        words += ", removed"
    return rf"\text{{{escape_text(words)}}}"


def _place(particle: Particle, notation: Notation) -> str:
    coordinates = r",\ ".join(map(notation.value, particle.at))
    unit = notation.unit(LENGTH) if all(each.is_number for each in particle.at) else ""
    return rf"({coordinates})\ {unit}" if unit else f"({coordinates})"


def _field(value: Expr, dimension: Dimension, notation: Notation) -> str:
    return notation.function(value) if value.free_symbols else notation.quantity(value, dimension)


def _density(value: Expr, notation: Notation) -> str:
    """Per cubic metre, as it is known, even if the problem is in millimetres."""
    units = notation.problem.units
    if not (value.is_number and units.mass == "kg" and units.length in ("mm", "cm")):
        return _field(value, DENSITY, notation)
    in_metres = value / Rational(UNITS[units.length][1]) ** 3
    return rf"{notation.value(in_metres)}\ {unit_tex(DENSITY, replace(units, length='m'))}"

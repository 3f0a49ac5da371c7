"""The lines beside a solid's figure that say what it cannot show: shapes, masses, densities and gravity."""

from collections.abc import Iterator, Sequence

from sympy import Expr

from tutor.exact.units import ACCELERATION, DENSITY, FORCE, LENGTH, MASS, Dimension
from tutor.kinds.composite.solid.problem import Particle, Shape, Solid, first_alike, is_rod, is_thin
from tutor.kinds.composite.solid.quoting import as_quoted
from tutor.notation.mathtex import escape_text
from tutor.notation.writer import Notation


def key_lines(solid: Solid, notation: Notation, with_places: bool) -> Iterator[list[str]]:
    """Each line as pieces of LaTeX. `with_places` adds the coordinates of particles."""
    yield from _line_for_all_rods(solid, notation) or _lines_for_parts(solid, notation, with_places)
    if solid.gravity is not None and any(asked.quantity in ("W", "x_G", "y_G", "z_G") for asked in solid.find):
        yield [notation.phrase("figure.gravity", amount=_field(solid.gravity, ACCELERATION, notation))]


def _line_for_all_rods(solid: Solid, notation: Notation) -> list[list[str]]:
    """One line, where every part is a rod of the same mass per length; else none."""
    weights = {tuple(_heaviness(solid, part, notation)) for part in solid.parts}
    are_rods = all(is_rod(part) and part.given_mass is None for part in solid.parts)
    if not (are_rods and len(weights) == 1 and solid.parts[1:]):
        return []
    return [[notation.phrase("figure.rods"), *weights.pop()]]


def _lines_for_parts(solid: Solid, notation: Notation, with_places: bool) -> Iterator[list[str]]:
    for number, part in enumerate(solid.parts, 1):
        alike = [index + 1 for index in range(len(solid.parts)) if first_alike(solid.parts, index) == number - 1]
        if not alike:
            continue  # it shares the line of an earlier part
        line = [_described(solid, alike, notation), *_heaviness(solid, part, notation)]
        if part.given_mass is not None and len(alike) > 1:
            line[-1] = notation.phrase("figure.each", amount=line[-1])
        if isinstance(part, Particle) and with_places:
            line.append(notation.phrase("figure.at", place=_place(part, notation)))
        if len(line) > 1 or len(solid.parts) > 1:  # a lone shape shows what it is
            yield line


def _amount(part: Shape, mass: Expr, notation: Notation) -> str:
    if part.by_weight:
        return notation.phrase("figure.weight", amount=notation.quantity(part.by_weight.size, FORCE))
    return notation.phrase("figure.mass", amount=notation.quantity(mass, MASS))


def _heaviness(solid: Solid, part: Shape, notation: Notation) -> list[str]:
    """Its mass, its weight or its density, as the file has it; nothing where the file has none."""
    mass = part.mass if isinstance(part, Particle) else part.given_mass
    if mass is not None:
        return [_amount(part, mass, notation)]
    if part.by_weight:
        section = "figure.weight" if is_thin(part) else "figure.specific_weight"
        return [notation.phrase(section, amount=_as_quoted(part.by_weight.size, FORCE / part.extent, notation))]
    if part.hole:
        return []
    if is_thin(part):
        return [notation.phrase("figure.mass", amount=_as_quoted(part.density, MASS / part.extent, notation))]
    return (
        [notation.phrase("figure.density", amount=_as_quoted(part.density, DENSITY, notation))]
        if solid.has_density
        else []
    )


def _described(solid: Solid, numbers: Sequence[int], notation: Notation) -> str:
    """Such as "(2) bore: cylinder, removed"."""
    part = solid.parts[numbers[0] - 1]
    share_a_name = all(solid.parts[number - 1].name == part.name for number in numbers)
    words = notation.phrase(
        "figure.solid_part",
        numbers=numbers if len(solid.parts) > 1 else (),
        name=part.name[:24] if share_a_name else "",
        form=part.form,
        is_rod=is_rod(part),
        is_thin=part.thin_along is not None,
        is_hole=part.hole,
    )
    return rf"\text{{{escape_text(words)}}}"


def _place(particle: Particle, notation: Notation) -> str:
    coordinates = r",\ ".join(map(notation.value, particle.at))
    unit = notation.unit(LENGTH) if all(each.is_number for each in particle.at) else ""
    return rf"({coordinates})\ {unit}" if unit else f"({coordinates})"


def _field(value: Expr, dimension: Dimension, notation: Notation) -> str:
    return notation.function(value) if value.free_symbols else notation.quantity(value, dimension)


def _as_quoted(value: Expr, dimension: Dimension, notation: Notation) -> str:
    quoted = as_quoted(value, dimension, notation.problem.units)
    if quoted is None:
        return _field(value, dimension, notation)
    return rf"{notation.value(quoted.value)}\ {quoted.unit}"

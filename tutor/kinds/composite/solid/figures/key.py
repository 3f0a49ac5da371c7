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
    for number, part in enumerate(solid.parts, 1):
        alike = [index + 1 for index in range(len(solid.parts)) if first_alike(solid.parts, index) == number - 1]
        if not alike:
            continue  # it shares the line of an earlier part
        line = [_described(solid, alike), *_heaviness(solid, part, notation)]
        if part.given_mass is not None and len(alike) > 1:
            line[-1] += r"\text{ each}"
        if isinstance(part, Particle) and with_places:
            line.append(rf"\text{{at }}{_place(part, notation)}")
        if len(line) > 1 or len(solid.parts) > 1:  # a lone shape shows what it is
            yield line
    if solid.gravity is not None and any(asked.quantity in ("W", "x_G", "y_G", "z_G") for asked in solid.find):
        yield [rf"\text{{gravity }}{_field(solid.gravity, ACCELERATION, notation)}"]


def _amount(part: Shape, mass: Expr, notation: Notation) -> str:
    if part.by_weight:
        return rf"\text{{weight }}{notation.quantity(part.by_weight.size, FORCE)}"
    return rf"\text{{mass }}{notation.quantity(mass, MASS)}"


def _heaviness(solid: Solid, part: Shape, notation: Notation) -> list[str]:
    """Its mass, its weight or its density, as the file has it; nothing where the file has none."""
    mass = part.mass if isinstance(part, Particle) else part.given_mass
    if mass is not None:
        return [_amount(part, mass, notation)]
    if part.by_weight:
        return [rf"\text{{weight }}{_as_quoted(part.by_weight.size, FORCE / part.extent, notation)}"]
    if part.hole:
        return []
    if is_thin(part):
        return [rf"\text{{mass }}{_as_quoted(part.density, MASS / part.extent, notation)}"]
    return [rf"\text{{density }}{_as_quoted(part.density, DENSITY, notation)}"] if solid.has_density else []


def _described(solid: Solid, numbers: Sequence[int]) -> str:
    """Such as "(2) bore: cylinder, removed"."""
    part = solid.parts[numbers[0] - 1]
    words = "slender rod" if is_rod(part) else {"box": "block"}.get(part.form, part.form)
    if part.thin_along is not None:
        words = "thin plate" if part.form == "box" else "thin disc"
    if len(numbers) > 1:
        words = f"equal {words}s"
    if part.name and all(solid.parts[number - 1].name == part.name for number in numbers):
        words = f"{part.name[:24]}: {words}"
    if len(solid.parts) > 1:
        words = ", ".join(f"({number})" for number in numbers) + f" {words}"
    if part.hole:
        words += ", removed"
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

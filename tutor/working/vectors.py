"""Working in vectors. Each function gives one item for a step, which later calls take as their vector.

    r = position(sheet, "r_AB", a, b, with_length=True)     r_AB = (3i − 4j + 12k) m,  r_AB = √(…) = 13 m
    force = along(sheet, "F", size, r)                      F = F r_AB/r_AB = 260 (3i − 4j + 12k)/13 = (…) N
    arm = position(sheet, "r_OA", o, a)
    moment = cross(sheet, "M_O", arm, force)                M_O = r_OA × F = the determinant = (…) N·m
    Step(…, items=(r, force, arm, moment, magnitude(sheet, sheet.name("M_O", dimension=MOMENT), moment)))

Put every item in a step before those that use it, and a sentence in front of one with `replace(item, why=…)`.
The components are recorded as formulas, with their usual mistakes, under the symbols `item.parts` (F_x, r_AB_x),
which an `Answer` may name: the page boxes what is asked. `vector_answer` gives the whole of one as an answer.
A vector whose size is still unknown is only printed.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from sympy import Abs, Add, Expr, Mul, Pow, S, Symbol, cos, sin

from tutor.exact.angles import settled, size_from_square
from tutor.exact.directions import AXES
from tutor.exact.units import FORCE, LENGTH, NUMBER, Dimension
from tutor.exact.vectors import Vec
from tutor.notation.names import bold_tex, symbol_tex
from tutor.problem.base import Asked
from tutor.working.solution import Answer, whole_vector
from tutor.working.steps import Formula, Mistake, ScalarProduct, VectorForm, VectorFormula
from tutor.working.worksheet import Worksheet

BACKWARDS, NOT_UNIT, CROSS_ORDER, J_SIGN = "backwards-vector", "not-unit-vector", "cross-order", "j-sign"


def stated(sheet: Worksheet, name: str, value: Vec, dimension: Dimension = FORCE) -> VectorFormula:
    """A vector that is read straight from the data: W = −200k N, or A = A_x i + A_y j + A_z k."""
    return _recorded(sheet, name, "stated", value, dimension)


def position(sheet: Worksheet, name: str, start: Vec, end: Vec, *, with_length: bool = False) -> VectorFormula:
    """The vector from `start` to `end`. `unit` and `along` need it `with_length`."""
    vector = _recorded(sheet, name, "stated", end - start, LENGTH, {BACKWARDS: start - end})
    return with_its_length(sheet, name, vector) if with_length else vector


def with_its_length(sheet: Worksheet, name: str, vector: VectorFormula) -> VectorFormula:
    """The same item, with its size worked beside it and called `name`."""
    return replace(vector, length=magnitude(sheet, sheet.name(name, dimension=vector.dimension), vector))


def magnitude(sheet: Worksheet, symbol: Symbol, vector: VectorFormula) -> Formula:
    """The root of the sum of the squares."""
    parts = [part for part, value in zip(vector.parts, vector.value, strict=True) if value != 0]
    squares = Add(*(Pow(part, 2, evaluate=False) for part in parts), evaluate=False)
    mistakes = [Mistake("added-components", Add(*parts))] if len(parts) > 1 else []
    root = Abs(parts[0], evaluate=False) if len(parts) == 1 else Pow(squares, S.Half, evaluate=False)
    return sheet.formula(
        symbol, root, mistakes=mistakes, value=size_from_square(vector.value.dot(vector.value), sheet.numerics)
    )


def unit(sheet: Worksheet, name: str, line: VectorFormula) -> VectorFormula:
    """u = r/r, from a vector that has its length."""
    assert line.length is not None
    parts = line.parts * (1 / line.length.symbol)
    return _recorded(sheet, name, "unit", parts, NUMBER, {NOT_UNIT: line.parts}, (line,))


def scaled(
    sheet: Worksheet, name: str, size: Expr, direction: VectorFormula, dimension: Dimension = FORCE
) -> VectorFormula:
    """F = F u, from a unit vector. `size` is a value, or the symbol of a force, found or not."""
    vector = _recorded(sheet, name, "scaled", direction.parts * size, dimension, operands=(direction,))
    return replace(vector, size=size)


def along(sheet: Worksheet, name: str, size: Expr, line: VectorFormula, dimension: Dimension = FORCE) -> VectorFormula:
    """F = F r/r in one line, from a vector that has its length. `size` is as for `scaled`."""
    assert line.length is not None
    parts = line.parts * (size / line.length.symbol)
    vector = _recorded(sheet, name, "along", parts, dimension, {NOT_UNIT: line.parts * size}, (line,))
    return replace(vector, size=size)


def from_angles(
    sheet: Worksheet, name: str, size: Expr, angles: Sequence[Expr], dimension: Dimension = FORCE
) -> VectorFormula:
    """F = F cos α i + F cos β j + F cos γ k. Each angle is a value in radians, or a symbol that has been found."""
    parts = Vec(*(_times(size, cos(angle, evaluate=False)) for angle in angles))
    swapped = Vec(*(size * sin(angle) for angle in angles))
    return from_components(sheet, name, parts, dimension, {"swapped-trig": swapped})


def from_azimuth(
    sheet: Worksheet, name: str, size: Expr, azimuth: Expr, elevation: Expr, up: str = "z", dimension: Dimension = FORCE
) -> VectorFormula:
    """F = F cos φ cos θ i + F cos φ sin θ j + F sin φ k. With `up` y, the azimuth runs from z toward x."""

    def resolved(level: Callable[..., Expr], rising: Callable[..., Expr]) -> Vec:
        flat = _ratio(level, elevation)
        first = _times(size, flat, _ratio(cos, azimuth))
        second = _times(size, flat, _ratio(sin, azimuth))
        height = _times(size, _ratio(rising, elevation))
        return Vec(first, second, height) if up == "z" else Vec(second, height, first)

    return from_components(sheet, name, resolved(cos, sin), dimension, {"swapped-trig": resolved(sin, cos)})


def from_components(
    sheet: Worksheet, name: str, parts: Vec, dimension: Dimension = FORCE, mistakes: Mapping[str, Vec] | None = None
) -> VectorFormula:
    """A vector with a formula for each component, printed as it was built. `mistakes` are by their codes."""
    vector = _recorded(sheet, name, "components", parts, dimension, mistakes)
    return vector if vector.components else replace(vector, parts=parts)


def total(sheet: Worksheet, name: str, vectors: Sequence[VectorFormula]) -> VectorFormula:
    """R = F_1 + F_2 + …, added component by component."""
    parts = Vec(*(Add(*(vector.parts[axis] for vector in vectors)) for axis in range(3)))
    return _recorded(sheet, name, "sum", parts, vectors[0].dimension, operands=tuple(vectors))


def cross(sheet: Worksheet, name: str, arm: VectorFormula, force: VectorFormula) -> VectorFormula:
    """M = r × F, with its determinant."""
    parts = arm.parts.vector_product(force.parts)
    mistakes = {CROSS_ORDER: -parts, J_SIGN: Vec(parts.x, -parts.y, parts.z)}
    return _recorded(sheet, name, "cross", parts, arm.dimension * force.dimension, mistakes, (arm, force))


def dot(sheet: Worksheet, symbol: Symbol, first: VectorFormula, second: VectorFormula) -> ScalarProduct:
    """symbol = a · b."""
    product = first.parts.dot(second.parts)
    value = settled(sheet.with_values(product), sheet.numerics)
    return ScalarProduct(sheet.formula(symbol, product, value=value), (first, second))


def about_axis(
    sheet: Worksheet, symbol: Symbol, axis: VectorFormula, arm: VectorFormula, force: VectorFormula
) -> ScalarProduct:
    """symbol = u · (r × F), as one determinant."""
    moment = arm.parts.vector_product(force.parts)
    letter = sheet.unknowns[symbol].label or symbol_tex(symbol.name)
    mistakes = [
        Mistake(CROSS_ORDER, -axis.parts.dot(moment), vector=letter),
        Mistake(J_SIGN, axis.parts.dot(Vec(moment.x, -moment.y, moment.z)), vector=letter),
    ]
    return ScalarProduct(sheet.formula(symbol, axis.parts.dot(moment), mistakes=mistakes), (axis, arm, force))


def vector_answer(sheet: Worksheet, asked: Asked, vector: VectorFormula) -> Answer:
    """The answer to `vector(…)`. The page boxes the item's line."""
    symbols = list(vector.parts)[: 3 if sheet.problem.in_space else 2]
    return whole_vector(asked, vector.label, vector.value, vector.dimension, symbols)


def _ratio(function: Callable[..., Expr], angle: Expr) -> Expr:
    """A sine or a cosine as it is written, but plain 0, 1 or −1 for a multiple of a right angle."""
    if angle.is_negative:
        return _ratio(function, -angle) if function is cos else _times(S.NegativeOne, _ratio(function, -angle))
    return function(angle, evaluate=bool((2 * angle / S.Pi).is_Integer))


def _times(*factors: Expr) -> Expr:
    factors = tuple(
        part for factor in factors for part in (factor.args if factor.is_Mul and -1 in factor.args else (factor,))
    )
    if 0 in factors:
        return S.Zero
    signs = [S.NegativeOne] * (factors.count(-1) % 2)
    return Mul(*signs, *(factor for factor in factors if factor not in (1, -1)), evaluate=False)


def _recorded(
    sheet: Worksheet,
    name: str,
    form: VectorForm,
    parts: Vec,
    dimension: Dimension,
    mistakes: Mapping[str, Vec] | None = None,
    operands: tuple[VectorFormula, ...] = (),
) -> VectorFormula:
    """The item for a vector with these components."""
    letter = symbol_tex(name)
    worked = parts.each(lambda part: part.doit()) if form == "components" else parts  # cos 60° was built to be printed
    value = worked.each(lambda part: settled(sheet.with_values(part), sheet.numerics))
    if any(sheet.open_symbols(part) for part in value):
        return VectorFormula(bold_tex(letter), form, value, value, dimension, operands)
    formulas, symbols = [], []
    for index, axis in enumerate(AXES):
        label = f"({letter})_{axis}" if "_" in letter else f"{letter}_{axis}"
        symbol = sheet.name(f"{name}_{axis}", dimension=dimension, label=label)
        slips = [Mistake(code, wrong[index], vector=letter) for code, wrong in (mistakes or {}).items()]
        symbols.append(symbol)
        if symbol != parts[index]:  # or an equation has found it already
            formulas.append(sheet.formula(symbol, parts[index], mistakes=slips, value=value[index]))
    return VectorFormula(bold_tex(letter), form, Vec(*symbols), value, dimension, operands, components=tuple(formulas))

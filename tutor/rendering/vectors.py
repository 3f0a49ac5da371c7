"""Vectors in i, j and k as lines of LaTeX, each in pieces between which it may break."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from sympy import Expr, Symbol

from tutor.exact.units import MOMENT, NUMBER, Dimension
from tutor.exact.vectors import Vec
from tutor.notation.decimals import plainly_rounded
from tutor.notation.mathtext import to_text
from tutor.notation.mathwidth import tex_width
from tutor.notation.printer import as_coefficient, bracketed, is_sum, side_by_side, signed
from tutor.notation.units import unit_tex
from tutor.notation.writer import Notation
from tutor.rendering.equations import SO, Line, combination
from tutor.working.steps import Formula, ScalarProduct, VectorFormula

_IJK = (r"\mathbf{i}", r"\mathbf{j}", r"\mathbf{k}")
_WIDEST_KEPT = 23.0  # em
_MOST_ADDED = 6  # vectors whose components are written out in their sum

Stage = list[str]  # one form of a value, in pieces


def coordinates_tex(place: Vec, notation: Notation) -> str:
    return bracketed(r",\ ".join(map(notation.value, place)))


def in_ijk(components: Iterable[str]) -> Stage:
    """3i − 4j + 12k, from the LaTeX of each component. One that is 0 is left out."""
    terms = []
    for tex, letter in zip(components, _IJK, strict=True):
        if tex in ("1", "-1"):
            terms.append(tex.removesuffix("1") + letter)
        elif tex != "0":
            gap = "" if tex[-1].isdigit() or tex.endswith(")") else r"\,"
            terms.append(as_coefficient(tex) + gap + letter)
    return signed(terms) or [r"\mathbf{0}"]


def with_unit(terms: Stage, unit: str) -> Stage:
    """(3i − 4j) m. A single term needs no brackets."""
    if not unit:
        return terms
    if len(terms) == 1:
        term = terms[0].replace(r"\mathbf", r"1\mathbf") if terms[0].removeprefix("-") in _IJK else terms[0]
        return [rf"{term}\ {unit}"]
    return ["(" + terms[0], *terms[1:-1], rf"{terms[-1]})\ {unit}"]


def unit_of(value: Vec, dimension: Dimension, notation: Notation) -> str:
    """Empty where symbols carry the unit, or the vector is zero."""
    return notation.unit(dimension) if all(part.is_number for part in value) and any(value) else ""


def vector_pieces(value: Vec, dimension: Dimension, notation: Notation) -> Stage:
    """A vector as the working shows it, with its unit."""
    return with_unit(in_ijk(_entries(value, notation)), unit_of(value, dimension, notation))


def final_vector(value: Vec, dimension: Dimension, notation: Notation) -> str:
    """A vector as an answer: to the course's figures, and with one unit, which suits its largest component."""
    if not unit_of(value, dimension, notation) and not (notation.numeric and all(part.is_number for part in value)):
        return " ".join(in_ijk(notation.final(part, NUMBER) for part in value))
    largest = max(value, key=lambda part: abs(notation.numerics.number(part)))
    converted, units = notation.in_answer_units(largest, dimension)
    scale = converted / largest if largest != 0 else 1
    parts = ["0" if part == 0 else plainly_rounded(part * scale, notation.style.digits) for part in value]
    return " ".join(with_unit(in_ijk(parts), unit_tex(dimension, units) if any(value) else ""))


def vector_line(
    vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr], boxed: Collection[object] = ()
) -> Line:
    """name = how it is found = the same in numbers = value; then its length, and any one component that is asked.

    `boxed` holds the symbols of the answers, and the label and value of each that is a vector.
    """
    result = vector_pieces(vector.value, vector.dimension, notation)
    pieces = _chained(vector.label, stages_of_vector(vector, notation, known))
    asked = [formula for formula in vector.components if formula.symbol in boxed]
    are_all_asked = asked and all(formula in asked or formula.value == 0 for formula in vector.components)
    if are_all_asked or (vector.label, vector.value) in boxed:
        if _is_listed_in_another_unit(vector, notation):
            pieces += _chained("", [result])[1:]
            result = [final_vector(vector.value, vector.dimension, notation)]
        pieces.append(rf"= \boxed{{{' '.join(result)}}}")
    else:
        if vector.form == "stated" and vector.dimension == MOMENT and _is_listed_in_another_unit(vector, notation):
            pieces.append(f"= {final_vector(vector.value, vector.dimension, notation)}")  # as the figure has it
        pieces += _chained("", [result])[1:]
        for formula in asked:
            lead = SO if formula is asked[0] else r"\quad "
            pieces.append(rf"{lead}\boxed{{{notation.symbol(formula.symbol)} = {_boxed(formula, notation)}}}")
    if vector.length:
        pieces[-1] += ","
        pieces += _length(vector, vector.length, notation, vector.length.symbol in boxed)
    return _opened(pieces)


def _is_listed_in_another_unit(vector: VectorFormula, notation: Notation) -> bool:
    """As a moment that is worked in N·mm is, in N·m."""
    if not unit_of(vector.value, vector.dimension, notation):
        return False
    largest = max(vector.value, key=lambda part: abs(notation.numerics.number(part)))
    return bool(notation.in_answer_units(largest, vector.dimension)[0] != largest)


def product_line(product: ScalarProduct, notation: Notation, *, boxed: bool = False) -> Line:
    """symbol = a · b, or u · (r × F) with its determinant; then in numbers, and its value."""
    labels = [vector.label for vector in product.operands]
    first, *others = (_entries(vector.value, notation) for vector in product.operands)
    if len(others) == 1:
        products = [_times(a, b) for a, b in zip(first, others[0], strict=True) if "0" not in (a, b)]
        stages = [[rf"{labels[0]} \cdot {labels[1]}"], signed(products)]
    else:
        terms = []
        for entry, (sign, minor) in zip(first, _minors(*others), strict=True):
            if entry != "0" and minor:
                terms.append(sign + bracketed(entry) + minor)
        stages = [[rf"{labels[0]} \cdot ({labels[1]} \times {labels[2]})"], [_determinant(first, *others)]]
        if product.is_recorded:
            stages.append(signed(terms))
    formula = product.formula
    name = notation.symbol(formula.symbol) if product.is_recorded else ""
    if [name] == stages[0]:  # it has no other name than a · b
        name = ""
    return _opened(_chained(name, [*stages, [_result(formula, notation, boxed)]]))


def _opened(pieces: list[str]) -> Line:
    """The name stays with its first stage. With no name, that stage opens the line."""
    return (" ".join(pieces[:2]) if pieces[0] else pieces[1].removeprefix("= "), *pieces[2:])


def _entries(value: Vec, notation: Notation) -> list[str]:
    return [combination(part, notation) for part in value]


def _chained(name: str, stages: Iterable[Stage]) -> list[str]:
    """name = stage = stage. A line breaks at an equals sign, and inside a stage only if that is long."""
    pieces = [name]
    for stage in filter(None, stages):
        whole = " ".join(stage)
        pieces += [f"= {whole}"] if tex_width(whole) <= _WIDEST_KEPT else [f"= {stage[0]}", *stage[1:]]
    return pieces


def _boxed(formula: Formula, notation: Notation) -> str:
    return notation.boxed(formula.value, notation.unknowns[formula.symbol].dimension)


def _result(formula: Formula, notation: Notation, boxed: bool) -> str:
    if boxed:
        return rf"\boxed{{{_boxed(formula, notation)}}}"
    if not formula.value.free_symbols.isdisjoint(notation.unknowns):
        return combination(formula.value, notation)
    return notation.quantity(formula.value, notation.unknowns[formula.symbol].dimension)


def _length(vector: VectorFormula, length: Formula, notation: Notation, boxed: bool) -> list[str]:
    """r = √(3² + 4² + 12²) = 13 m. The signs are dropped, since the squares lose them."""
    squares = []
    for tex in _entries(vector.value, notation):
        size = tex if is_sum(tex.removeprefix("-")) else tex.removeprefix("-")
        if size != "0":
            squares.append((size if size.replace(".", "").isdigit() or len(size) == 1 else bracketed(size)) + "^2")
    root = [rf"\sqrt{{{' + '.join(squares)}}}"] if len(squares) > 1 else []
    result = _result(length, notation, boxed)
    if root and to_text(root[0]) == to_text(notation.value(length.value)):
        root = []
    name, first, *rest = _chained(notation.symbol(length.symbol), [root, [result]])
    return [rf"\qquad {name} {first}", *rest]


def stages_of_vector(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> list[Stage]:
    """The forms that a vector takes on the way to its value, without any that is just that value."""
    plain = in_ijk(_entries(vector.value, notation))
    return [stage for stage in _stages(vector, notation, known) if stage and stage != plain]


def _stages(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> list[Stage]:
    if vector.form == "components":
        return [_as_built(vector, notation, known)]
    if vector.form == "sum":
        return _added(vector.operands, notation)
    if vector.form == "cross":
        stages = _crossed(*vector.operands, notation=notation)
        return stages if vector.label else stages[:2]  # on the way to an equation, its minors are not written out
    if vector.form == "stated":
        return []
    return _multiplied(vector, notation, known)


def _as_built(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> Stage:
    parts = [formula.expr for formula in vector.components] or list(vector.parts)
    return in_ijk(" ".join(notation.formula(part, known)) for part in parts)


def _multiplied(vector: VectorFormula, notation: Notation, known: Mapping[Symbol, Expr]) -> list[Stage]:
    """Of a unit vector, r/r; and of a force, F u or F r/r."""
    (line,) = vector.operands
    in_symbols, in_numbers = line.label, " ".join(in_ijk(_entries(line.value, notation)))
    if vector.form != "scaled" and line.length:
        in_symbols = rf"\frac{{{in_symbols}}}{{{notation.symbol(line.length.symbol)}}}"
        in_numbers = rf"\frac{{{in_numbers}}}{{{notation.value(line.length.value)}}}"
    if vector.form == "unit":
        return [[in_symbols], [in_numbers]]
    size = as_coefficient(combination(vector.size, notation))
    found = as_coefficient(combination(known.get(vector.size, vector.size), notation))
    if vector.size.is_number:
        size = _size_letter(vector)
    stages = [[rf"{size}\,{in_symbols}"]]
    is_found = vector.components or vector.size in known
    if is_found or vector.form == "along":  # an unknown times a unit vector goes straight to its terms
        stages.append([found + bracketed(in_numbers)])
    return stages


def _size_letter(vector: VectorFormula) -> str:
    """The name of a vector without its bold."""
    return vector.label.removeprefix(r"\mathbf").removeprefix(r"\boldsymbol")


def _added(vectors: Sequence[VectorFormula], notation: Notation) -> list[Stage]:
    names = signed(vector.label for vector in vectors)
    if len(vectors) > _MOST_ADDED or _are_unlike(vectors):
        return [names]
    sums = []
    for column in zip(*(_entries(vector.value, notation) for vector in vectors), strict=True):
        sums.append(" ".join(signed(tex for tex in column if tex != "0")) or "0")
    # A sum that opens with a minus sign keeps it inside its brackets.
    return [names, in_ijk(bracketed(tex) if is_sum(tex.removeprefix("-")) else tex for tex in sums)]


def _are_unlike(vectors: Sequence[VectorFormula]) -> bool:
    """Whether no two hold the same symbols, so that their sum collects nothing and would only be written twice."""
    symbols = {frozenset(symbol for part in vector.value for symbol in part.free_symbols) for vector in vectors}
    return len(symbols) == len(vectors)


def _crossed(arm: VectorFormula, force: VectorFormula, *, notation: Notation) -> list[Stage]:
    rows = _entries(arm.value, notation), _entries(force.value, notation)
    terms = []
    for letter, (sign, minor) in zip(_IJK, _minors(*rows), strict=True):
        if minor:
            terms.append(sign + minor + letter)
    return [[rf"{arm.label} \times {force.label}"], [_determinant(_IJK, *rows)], signed(terms)]


def _determinant(*rows: Sequence[str]) -> str:
    body = r" \\ ".join(" & ".join(row) for row in rows)
    return rf"\begin{{vmatrix}}{body}\end{{vmatrix}}"


def _minors(upper: Sequence[str], lower: Sequence[str]) -> list[tuple[str, str]]:
    """For each column, the sign in front of its minor, and the minor in brackets; empty where that is plainly 0."""
    minors = []
    for sign, (left, right) in (("", (1, 2)), ("-", (0, 2)), ("", (0, 1))):
        pairs = (upper[left], lower[right]), (upper[right], lower[left])
        first, second = ("0" if "0" in pair else _times(*pair) for pair in pairs)
        inside = f"{first} - {second}"
        if first == second == "0":
            minors.append((sign, ""))
        else:
            minors.append((sign, rf"\left[{inside}\right]" if r"\frac" in inside else f"[{inside}]"))
    return minors


def _times(first: str, second: str) -> str:
    return side_by_side([bracketed(first), bracketed(second)])

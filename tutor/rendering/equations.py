"""An equation or a formula as lines of LaTeX, each in pieces between which it may break."""

import re
from collections.abc import Collection, Mapping
from dataclasses import replace

from sympy import Add, Expr, Mul, S, Symbol, expand

from tutor.exact.directions import ALONG_AXES, AXES, obtuse_angle
from tutor.exact.numeric import number
from tutor.exact.units import ANGLE, LENGTH
from tutor.notation.names import point_tex
from tutor.notation.printer import added_first, as_coefficient, bracketed, is_sum, side_by_side, signed
from tutor.notation.writer import Notation
from tutor.problem.structure import X
from tutor.working.steps import Equation, Formula, Term

Line = tuple[str, ...]
SO = r"\quad\Rightarrow\quad "
_ENDS_IN_AN_ANGLE = re.compile(r"\\(?:sin|cos|tan) ?\\[a-z]+$")  # a Greek letter
# By the signs of a direction's components to the right and upward.
_ARROWS = {
    (1, 0): r"\rightarrow",
    (1, 1): r"\nearrow",
    (0, 1): r"\uparrow",
    (-1, 1): r"\nwarrow",
    (-1, 0): r"\leftarrow",
    (-1, -1): r"\swarrow",
    (0, -1): r"\downarrow",
    (1, -1): r"\searrow",
    (0, 0): "",
}


def _sign(number: float) -> int:
    if number == 0:
        return 0
    return 1 if number > 0 else -1


def sum_label(equation: Equation) -> str:
    """What is summed, and its positive sense."""
    if equation.sum == "condition":
        return ""
    if equation.axis is None:
        return rf"\circlearrowleft\!+ \sum M_{{{point_tex(equation.about_name)}}} = 0:\quad"
    if equation.sum == "M" and equation.axis_name:
        return rf"\sum M_{{{equation.axis_name}}} = 0:\quad"
    if equation.sum == "M":
        axis = next((name for name in AXES if ALONG_AXES[name] == equation.axis), "u")
        return rf"\sum (M_{{{point_tex(equation.about_name)}}})_{{{axis}}} = 0:\quad"
    if equation.in_space:
        return rf"\sum F_{{{equation.axis_name or equation.sum[1:] or 'n'}}} = 0:\quad"
    arrow_on_page = equation.axis.arrow * equation.tilt
    arrow = _ARROWS[_sign(arrow_on_page.real), _sign(arrow_on_page.imag)]
    axis = f"{{{equation.axis_name}}}" if equation.axis_name else equation.sum[1:] or "n"
    return rf"+\!{arrow} \sum F_{axis} = 0:\quad"


def combination(expr: Expr, notation: Notation) -> str:
    """A value that may still hold unknowns of the working. If it is linear in them, each has a term of its own."""
    symbols = sorted((s for s in expr.free_symbols if s in notation.unknowns), key=str)
    if not symbols or expr.is_Symbol or notation.by_depth(expr):
        return notation.value(expr)
    # In symbols, a load keeps the form that its diagram gives it, though a length in it is still sought.
    has_only_lengths = all(notation.problem.dimensions.get(symbol) == LENGTH for symbol in symbols)
    keeps_its_form = has_only_lengths and not notation.numeric
    if keeps_its_form or any(expr.diff(symbol).has(*symbols) for symbol in symbols):
        return _nonlinear(expr, notation)
    rest = expr.xreplace(dict.fromkeys(symbols, S.Zero))
    terms = [] if rest == 0 else [notation.value(rest)]
    for symbol in symbols:
        terms.append(_linear_term(expr.diff(symbol), symbol, notation))
    return added_first(terms)


def _nonlinear(expr: Expr, notation: Notation) -> str:
    if notation.problem.requirements and expr.free_symbols <= notation.numerics.values.keys():
        return notation.value(expr)
    denominator = expr.as_numer_denom()[1]
    if notation.numeric and not denominator.free_symbols:
        if not expr.has(X):  # 320 − 130 sin θ, not 10(32 − 13 sin θ)
            return added_first([notation.value(term) for term in Add.make_args(expand(expr))])
        return " ".join(notation.value_terms(expr))
    if expr.is_Mul or expr.free_symbols <= notation.numerics.values.keys():
        return notation.value(expr)
    return " ".join(notation.formula(expr))


def _linear_term(coefficient: Expr, symbol: Symbol, notation: Notation) -> str:
    keeps_its_angle = coefficient.free_symbols or r"\circ" in notation.value(coefficient)
    if keeps_its_angle and coefficient.as_coeff_Mul()[1].is_Function:  # P sin θ, not sin θ P
        return notation.value(coefficient * symbol)
    tex = notation.value(coefficient)
    in_front = tex.removesuffix("1") if tex in ("1", "-1") else as_coefficient(tex)
    return notation.multiple(in_front, symbol)


def _is_bare(term: Term) -> bool:
    """Whether the force is added as it is, with no minus sign, component or arm."""
    return term.sign > 0 and term.ratio is None and term.arm is None


def _as_marked(term: Term) -> Term:
    """The term in the obtuse angle that its diagram marks: T cos θ, and not −T cos(180° − θ)."""
    ratio = term.ratio
    if ratio is None or ratio.angle is None:
        return term
    is_obtuse = ratio.angle.is_number and number(ratio.angle - S.Pi / 2) > 0
    obtuse = ratio.angle if is_obtuse else obtuse_angle(ratio.angle)
    if obtuse is None:
        return term
    return replace(term, ratio=replace(ratio, angle=obtuse), sign=-term.sign if ratio.form == "cos" else term.sign)


def term_tex(term: Term, size: str, notation: Notation) -> str:
    """Force × component × arm, with its sign; `size` is the force as it is to be written."""
    term = _as_marked(term)
    needs_brackets = size.startswith("-") if _is_bare(term) else is_sum(size) or size == "0"
    tex = bracketed(size) if needs_brackets else size
    before_arm = ""
    if term.ratio:
        ratio = notation.ratio(term.ratio)
        if is_sum(ratio):
            ratio = bracketed(ratio)
        if term.ratio.angle is None:  # (3/5)F, but F cos θ
            tex = side_by_side([ratio, tex])
        else:
            if _ENDS_IN_AN_ANGLE.search(tex):  # (W cos θ) cos θ
                tex = bracketed(tex)
            tex += ratio
            before_arm = r"\,"  # so that the arm does not read as a part of the angle
    if term.arm == X and not term.source.size.has(X):  # A(x) would read as a function
        tex += ("" if tex[-1].isdigit() and not term.ratio else r"\,") + notation.value(X)
    elif term.arm is not None:
        arm = notation.projection(*term.projected) if term.projected else notation.value(term.arm)
        tex += before_arm + bracketed(arm)
    return tex if term.sign > 0 else "-" + tex


def _multiple(factor: Expr, found: str, notation: Notation) -> str:
    """μN with N put in: the factor, then the value in brackets."""
    tex = notation.value(factor)
    if factor.is_Symbol and found.replace(".", "").isdigit():  # 362.5μ, not μ(362.5)
        return side_by_side([found, tex])
    in_front = "-" if tex == "-1" else as_coefficient(tex)
    return in_front + bracketed(found)


def _coefficients_first(size: Expr, notation: Notation) -> Expr:
    """μN and Nx, whatever order sympy keeps them in."""
    forces = {symbol for symbol, unknown in notation.unknowns.items() if unknown.dimension.force}
    lengths = {symbol for symbol, unknown in notation.unknowns.items() if unknown.dimension == LENGTH}
    return Mul(*sorted(Mul.make_args(size), key=lambda factor: (factor in lengths, factor in forces)), evaluate=False)


def _multiple_of_difference(size: Expr, notation: Notation, known: Mapping[Symbol, Expr]) -> str | None:
    """6(w₂ − w₁), which keeps its shape as values are put in; None for a size of any other form."""
    symbols = [symbol for symbol in size.free_symbols if symbol in notation.unknowns]
    if len(symbols) != 2:
        return None
    added, taken = sorted(symbols, key=lambda symbol: size.diff(symbol).could_extract_minus_sign())
    factor = size.diff(added)
    if factor == 1 or factor.has(X, *symbols) or expand(size - factor * (added - taken)) != 0:
        return None
    first, second = (combination(known.get(symbol, symbol), notation) for symbol in (added, taken))
    difference = f"{first} - {bracketed(second) if is_sum(second) else second}"
    return as_coefficient(notation.value(factor)) + bracketed(difference)


def _size_tex(size: Expr, notation: Notation, known: Mapping[Symbol, Expr]) -> str:
    """The size of a force, with what is `known` of it put in."""
    if size in known:
        return combination(known[size], notation)
    if written := notation.half_per_length(size) or _multiple_of_difference(size, notation, known):
        return written
    if size.is_Mul:
        found = [factor for factor in size.args if factor in known]
        if len(found) == 1 and known[found[0]].is_Symbol and known[found[0]] in notation.unknowns:
            return combination(size.xreplace(known), notation)
        if len(found) == 1:
            return _multiple(size / found[0], combination(known[found[0]], notation), notation)
    if any(symbol in known for symbol in size.free_symbols):
        return " ".join(notation.formula(_coefficients_first(size, notation), known))
    return combination(size, notation)


def _as_worked(term: Term) -> Term:
    """The term with its first factor taken into its size, as the vector before it has it: 0.6T, or 120."""
    if term.ratio:
        return replace(term, source=replace(term.source, size=term.ratio.value * term.source.size), ratio=None)
    return replace(term, source=replace(term.source, size=term.arm * term.source.size), arm=None)


def left_side(equation: Equation, notation: Notation, known: Mapping[Symbol, Expr] | None = None) -> list[str]:
    """The terms with forces as symbols, or with the `known` values put in. A force of zero has no moment to show."""
    terms: list[str] = []
    for each in equation.terms:
        if known and each.arm is not None and known.get(each.source.size) == 0:
            continue
        term = _as_worked(each) if each.is_worked else each
        size = _size_tex(term.source.size, notation, known or {})
        if not terms and _is_bare(term):  # even a negative value opens the sum without brackets
            terms.append(size)
        else:
            terms.append(term_tex(term, size, notation))
    return signed(terms) or ["0"]


def result_of(symbol: Symbol, value: Expr, notation: Notation, boxed: bool) -> str:
    start = notation.symbol(symbol) + (r" \approx" if notation.is_rounded(value) else " =")
    dimension = notation.unknowns[symbol].dimension
    if boxed:
        return rf"\boxed{{{start} {notation.boxed(value, dimension)}}}"
    return f"{start} {notation.quantity_along(value, dimension)}"


def _is_plain_balance(equation: Equation) -> bool:
    """Whether it only sets one force against another, so that a line with the value put in would add nothing."""
    return len(equation.terms) == 2 and all(
        term.ratio is None and term.arm is None and term.source.size.is_Atom for term in equation.terms
    )


def _rests_on_its_result(equation: Equation, known: Mapping[Symbol, Expr]) -> bool:
    """Whether a force in it is known only in terms of what it finds, so that the result needs that put in."""
    sizes = [term.source.size for term in equation.terms]
    return any(known[size].has(*equation.solves) for size in sizes if size in known)


def _equal_to_zero(terms: list[str]) -> list[str]:
    """The last term keeps the "= 0", which must not stand on a line of its own."""
    return [*terms[:-1], " ".join([*terms[-1:], "= 0"])]


def _is_check(equation: Equation, notation: Notation, known: Mapping[Symbol, Expr]) -> bool:
    """Whether the equation finds nothing, because all that is in it has been found."""
    if equation.solves or equation.carries:
        return False
    for term in equation.terms:
        for symbol in term.expr.free_symbols:
            if symbol not in notation.unknowns:
                continue
            if symbol not in known or known[symbol].has(*notation.problem.unknowns):
                return False
    return True


def equation_lines(
    equation: Equation, notation: Notation, known: Mapping[Symbol, Expr], boxed: Collection[Symbol] = ()
) -> list[Line]:
    """The sum in symbols; the same with values put in; the result. `known` includes forces that are being carried."""
    in_symbols = left_side(equation, notation)
    in_values = left_side(equation, notation, known)
    is_check = _is_check(equation, notation, known)
    is_brief = notation.style.working == "brief"
    lines = [[sum_label(equation), *_equal_to_zero(in_values if is_brief else in_symbols)]]
    is_evident = _is_plain_balance(equation) and not is_check and not _rests_on_its_result(equation, known)
    if in_values != in_symbols and not is_brief and not is_evident:
        lines.append(_equal_to_zero(in_values))
    if is_check:
        lines[-1][-1] += r"\quad\checkmark"
    for symbol, value in equation.carries.items():
        lines[-1].append(f"{SO}{notation.symbol(symbol)} = {combination(value, notation)}")
    if equation.solves:
        symbol, value = next(iter(equation.solves.items()))  # the others are for `put_back_lines`
        result = result_of(symbol, value, notation, symbol in boxed)
        if len(lines) == len(equation.solves) == 1 and in_symbols == [notation.symbol(symbol)]:
            lines[0][1:] = [result]  # A_x = 0 is its own result
        elif len(lines) == 2 and len(equation.solves) == 1 and in_values == [notation.symbol(symbol)]:
            lines[1] = [result]
        else:
            lines[-1].append(SO + result)
    return [tuple(line) for line in lines]


def put_back_lines(
    equation: Equation, notation: Notation, known: Mapping[Symbol, Expr], boxed: Collection[Symbol] = ()
) -> list[Line]:
    """The forces that were carried, now that the equation has settled what they rest on."""
    lines: list[Line] = []
    for symbol, value in list(equation.solves.items())[1:]:
        form = f"{notation.symbol(symbol)} = {combination(known[symbol], notation)}" if symbol in known else ""
        result = result_of(symbol, value, notation, symbol in boxed)
        lines.append((form, SO + result) if form and known[symbol] != value else (result,))
    return lines


def right_side(formula: Formula, notation: Notation, known: Mapping[Symbol, Expr] | None = None) -> list[str]:
    """A formula in pieces: in its symbols, or with its own letters and the `known` values put in."""
    if formula.terms:
        return left_side(Equation("F", formula.terms), notation, known)
    if known is None:
        values = {letter: value for letter, value in formula.inputs.items() if letter.is_Dummy}
    else:
        values = formula.values_put_in(known)
    unknown = notation.unknowns.get(formula.symbol)
    return notation.formula(formula.expr, values, is_angle=unknown is not None and unknown.dimension == ANGLE)


def _stages(formula: Formula, notation: Notation, known: Mapping[Symbol, Expr]) -> list[list[str]]:
    """The forms that a formula takes on the way to its value, each in pieces."""
    if formula.shown == "value" or (not (formula.meaning or formula.terms) and formula.expr == formula.value):
        return []
    if formula.shown == "collected":
        return [[combination(formula.expr, notation)]]
    if formula.shown == "in values":
        return [notation.formula(formula.expr, formula.inputs)]
    stages = [[formula.meaning]] if formula.meaning else []
    if formula.shown == "summed" and formula.expr == formula.value:
        return stages
    stages.append(right_side(formula, notation))
    if formula.shown != "in letters":
        stages.append(right_side(formula, notation, known))
    stages += map(notation.formula, formula.through)
    return stages


def formula_line(formula: Formula, notation: Notation, known: Mapping[Symbol, Expr], *, boxed: bool = False) -> Line:
    """symbol = formula = the same in numbers = value, leaving out a stage that adds nothing."""
    if formula.shown == "result":
        return (SO + result_of(formula.symbol, formula.value, notation, boxed),)
    stages = _stages(formula, notation, known)
    name = notation.symbol(formula.symbol)
    dimension = notation.unknowns[formula.symbol].dimension
    result = notation.quantity(formula.value, dimension)
    pieces = [name]
    seen = {name, "-0", notation.value(formula.value), notation.measure(formula.value, dimension), result}
    for first, *rest in stages:
        whole = " ".join([first, *rest])
        if whole not in seen:
            seen.add(whole)
            pieces += [f"= {first}", *rest]
    sign = r"\approx" if notation.is_rounded(formula.value) else "="
    if boxed:
        result = rf"\boxed{{{notation.boxed(formula.value, dimension)}}}"
    else:
        result = notation.quantity_along(formula.value, dimension)
    return (*pieces, f"{sign} {result}")

"""A part of a wire on the worksheet. Its length and its centroid are worked when first asked for."""

from dataclasses import replace

from sympy import Expr, Rational, S, Symbol, cos, pi, sin

from tutor.exact.directions import AXES
from tutor.exact.forms import put, tidy
from tutor.exact.units import AREA, LENGTH
from tutor.exact.written import over, plus, power, times
from tutor.kinds.composite.problem import X
from tutor.kinds.composite.table import (
    MISPLACED_CENTROID,
    WRONG_FORMULA,
    PartName,
    Rule,
    apply_rule,
    letter,
    middle_rule,
    offset_rule,
    unshown,
)
from tutor.kinds.composite.wire.problem import PLANES, Bend, Curve, Shape, Straight
from tutor.kinds.composite.wire.solving import reasons
from tutor.working.integration import Span, between_for, integrated
from tutor.working.steps import Formula, Item, Mistake, Step
from tutor.working.worksheet import Worksheet

AS_AN_AREA = "wire-as-area"


class Piece:
    """`size` is the letter for a length."""

    def __init__(self, sheet: Worksheet, part: Shape, number: int, size: str, alone: bool) -> None:
        self.sheet, self.part, self.number, self.alone, self._size = sheet, part, number, alone, size
        self.name = PartName(number, part.name, part.form, hole=False)
        self._letters: dict[Symbol, Expr] = {}
        self._formulas: dict[str, Formula] = {}

    def _letter(self, name: str, value: Expr) -> Symbol:
        symbol = letter(self.sheet, name, value, self.number)
        self._letters[symbol] = value
        return symbol

    def _apply(self, key: str, symbol: Symbol, rule: Rule) -> None:
        formula = apply_rule(self.sheet, symbol, rule, self._letters)
        if rule.expr.free_symbols & self.sheet.unknowns.keys() or rule.expr.has(cos, sin):
            formula = replace(formula, expr=rule.expr)  # it is not its own result, though it has no letters
        self._formulas[key] = unshown(formula) if rule.plain else formula

    def length(self) -> Symbol:
        symbol = self.sheet.name(self._size if self.alone else f"{self._size}_{self.number}", dimension=LENGTH)
        if "length" in self._formulas:
            return symbol
        if isinstance(self.part, Curve):
            self._formulas["length"] = self._integral(self.part, symbol, "", S.One)
        elif isinstance(self.part, Bend):
            self._apply("length", symbol, self._length_of_arc(self.part))
        else:
            self._formulas["length"] = self._length_of_line(self.part, symbol)
        return symbol

    def place(self, axis: str) -> Symbol:
        symbol = self.sheet.name(f"{axis}_bar" if self.alone else f"{axis}_tilde_{self.number}", dimension=LENGTH)
        part, index = self.part, AXES.index(axis)
        if axis in self._formulas:
            return symbol
        if isinstance(part, Straight):
            self._apply(axis, symbol, self._place_on_line(part, index))
        elif isinstance(part, Bend):
            self._apply(axis, symbol, self._place_on_arc(part, index))
        elif axis == "z":
            self._apply(axis, symbol, Rule(S.Zero, plain=True))
        else:
            length, moment = self.length(), self.first_moment(axis)
            mistakes = [Mistake(WRONG_FORMULA, moment)]
            self._formulas[axis] = self.sheet.formula(symbol, over(moment, length), mistakes=mistakes)
        return symbol

    def first_moment(self, axis: str) -> Expr:
        """Its length times a coordinate of its centroid. For a curve that is an integral of its own."""
        if not isinstance(self.part, Curve):
            return times(self.length(), self.place(axis))
        other, tail = "y" if axis == "x" else "x", "" if self.alone else f",{self.number}"
        symbol = self.sheet.name(f"Q_{other}_{self.number}", dimension=AREA, label=f"Q_{{{other}{tail}}}")
        if symbol.name not in self._formulas:
            self._formulas[symbol.name] = self._integral(self.part, symbol, axis, X if axis == "x" else self.part.y)
        return symbol

    def _length_of_line(self, line: Straight, symbol: Symbol) -> Formula:
        numerics = self.sheet.numerics
        run = (line.end - line.start).each(numerics.exact)
        sides = {axis: side * numerics.likely_sign(side) for axis, side in zip(AXES, run, strict=True) if side != 0}
        value = numerics.norm(run) if line.length is None else line.length
        if line.length is not None or len(sides) == 1:
            return unshown(self.sheet.formula(symbol, value))
        letters = {Symbol(f"d_{axis}", real=True): side for axis, side in sides.items()}
        expr = power(plus(*(each**2 for each in letters)), S.Half)
        mistakes = [Mistake("added-components", plus(*letters))]
        return replace(self.sheet.formula(symbol, expr, letters, mistakes=mistakes, value=value), shown="in values")

    def _place_on_line(self, line: Straight, index: int) -> Rule:
        """Its middle. One that was posed by a length and an angle has that worked."""
        start, run = line.start[index], line.end - line.start
        middle = middle_rule(start, run[index])
        if line.length is None:
            return middle
        sign, ratio = self.sheet.direction(run).component(AXES[index])
        if ratio is None or ratio.angle is None:
            return middle
        share = (cos if ratio.form == "cos" else sin)(ratio.angle, evaluate=False)
        return Rule(plus(start, times(sign * line.length / 2, share)), middle.mistakes)

    def _length_of_arc(self, arc: Bend) -> Rule:
        radius, sweep = self._letter("r", arc.radius), arc.end - arc.start
        if _quarters(sweep) in (1, 2, 3, 4):
            share = sweep / pi
            length = over(times(share.p, pi, radius), share.q) if share.q > 1 else times(share, pi, radius)
            return Rule(length, (Mistake(WRONG_FORMULA, 2 * length),))
        return Rule(times(2, self._letter("alpha", sweep / 2), radius))

    def _place_on_arc(self, arc: Bend, index: int) -> Rule:
        middle, start = (arc.start + arc.end) / 2, arc.centre[index]
        share = arc.toward(middle)[index]
        if share == 0 or _quarters(arc.end - arc.start) == 4:
            return Rule(start, plain=True)
        radius = self._letter("r", arc.radius)
        if is_known_arc(arc):
            way = self.sheet.numerics.sign(share)
            rule = offset_rule(self._letter, AXES[index], start, way, over(times(2, radius), pi), radius / 2)
            as_an_area = Mistake(AS_AN_AREA, start + way * 4 * radius / (3 * pi))
            return replace(rule, mistakes=(*rule.mistakes, as_an_area))
        offset = self._offset(arc, radius)
        if abs(share) == 1:
            return offset_rule(self._letter, AXES[index], start, int(share), offset)
        origin = S.Zero if start == 0 else self._letter(f"{AXES[index]}_0", start)
        ratio, other = (cos, sin) if index == PLANES[arc.plane][0] else (sin, cos)
        swapped = Mistake("swapped-trig", origin + offset * other(middle))
        return Rule(plus(origin, times(offset, ratio(middle, evaluate=False))), (swapped,))

    def _offset(self, arc: Bend, radius: Symbol) -> Symbol:
        """How far an arc's centroid is from its centre."""
        symbol = self.sheet.name("d" if self.alone else f"d_{self.number}", dimension=LENGTH)
        if "offset" not in self._formulas:
            half = self._letter("alpha", (arc.end - arc.start) / 2)
            offset = over(times(radius, sin(half)), half)
            whole_angle = Mistake(MISPLACED_CENTROID, radius * sin(2 * half) / (2 * half))
            self._apply("offset", symbol, Rule(offset, (Mistake(AS_AN_AREA, Rational(2, 3) * offset), whole_angle)))
        return symbol

    def _element(self, curve: Curve) -> Expr:
        """dL/dx."""
        return power(plus(S.One, tidy(put(curve.y.diff(X) ** 2, {}))), S.Half)

    def _integral(self, curve: Curve, symbol: Symbol, axis: str, lever: Expr) -> Formula:
        meaning = rf"\int {axis}\,d{self._size}" if axis else rf"\int d{self._size}"
        span, between = Span(X, curve.start, curve.end), between_for(self.sheet.problem, curve.y)
        return integrated(self.sheet, symbol, meaning, times(lever, self._element(curve)), span, between=between)

    def description(self) -> list[Item]:
        """Its share of the step that lists the parts."""
        if isinstance(self.part, Curve) or not self._formulas:
            return []
        formulas = [self._formulas[key] for key in ("length", "offset", *AXES) if key in self._formulas]
        if self.alone:  # no table gives what needs no working
            formulas = [replace(each, shown="value") if each.shown == "no" else each for each in formulas]
        length = self._formulas.get("length")
        about = reasons.WirePart(
            self.name,
            self.alone,
            self.part,
            length.value if length and length.shown == "no" else None,
            any(key in self._formulas for key in AXES),
            isinstance(self.part, Bend) and is_known_arc(self.part),
            any(each.name.endswith("_0") for each in self._letters),
        )
        return [about, *formulas]

    def integration(self) -> list[Step]:
        if not isinstance(self.part, Curve) or not self._formulas:
            return []
        why = reasons.AlongTheCurve(
            self.name, self.alone, tidy(self.part.y.diff(X)), self._element(self.part), Symbol(self._size)
        )
        return [Step("integration", str(self.number), why, tuple(self._formulas.values()))]


def _quarters(angle: Expr) -> int | None:
    """The number of right angles in it, if that is whole."""
    count = 2 * angle / pi
    return int(count) if count.is_Integer else None


def is_known_arc(arc: Bend) -> bool:
    """Whether it is a quarter or a half circle that ends on the axes through its centre."""
    return _quarters(arc.start) is not None and _quarters(arc.end - arc.start) in (1, 2)

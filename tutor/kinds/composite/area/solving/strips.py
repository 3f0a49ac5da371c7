"""The area between two curves, by vertical strips, or by horizontal ones where the curves are in y."""

from dataclasses import replace
from functools import cached_property

from sympy import Expr, Rational, Symbol

from tutor.exact.written import minus, power, times
from tutor.kinds.composite.area.problem import Curve, OffsetLine
from tutor.kinds.composite.area.solving.lines import line_symbol
from tutor.kinds.composite.area.solving.moments import WRONG_DISTANCE
from tutor.kinds.composite.area.solving.pieces import IntegratedPiece
from tutor.kinds.composite.area.solving.reasons import ByStrips, StripFromLine, StripMoment
from tutor.kinds.composite.table import HOLE_ADDED, MISPLACED_CENTROID, WRONG_FORMULA
from tutor.working.integration import Span, between_for, evaluated, integrated
from tutor.working.steps import Formula, Item, Mistake

# Each property is the integral of x^m (upper^n − lower^n)/n, with these m and n.
_POWERS = {"A": (0, 1), "x": (1, 1), "y": (0, 2), "I_x": (0, 3), "I_y": (2, 1), "I_xy": (1, 2)}
_MEANINGS = {
    "A": r"\int dA",
    "x": r"\int x\,dA",
    "y": r"\int y_{el}\,dA",
    "I_x": r"\int dI_x",
    "I_y": r"\int x^2\,dA",
    "I_xy": r"\int x\,y_{el}\,dA",
}
# Horizontal strips are vertical ones with x and y exchanged.
_EXCHANGED = {"A": "A", "x": "y", "y": "x", "I_x": "I_y", "I_y": "I_x", "I_xy": "I_xy"}
_MEANINGS_IN_Y = {
    "A": r"\int dA",
    "x": r"\int x_{el}\,dA",
    "y": r"\int y\,dA",
    "I_x": r"\int y^2\,dA",
    "I_y": r"\int dI_y",
    "I_xy": r"\int x_{el}\,y\,dA",
}


class CurvePiece(IntegratedPiece):
    form = "curve"
    part: Curve

    @cached_property
    def _span(self) -> Span:
        return Span(self.part.variable, self.part.start, self.part.end)

    def _as_if_upright(self, key: str) -> str:
        """The property that is found in the same way from vertical strips."""
        return _EXCHANGED[key] if self.part.is_in_y else key

    def _difference(self, exponent: int) -> Expr:
        """upper^n − lower^n, with the curves still in sight."""
        upper, lower = (
            side**exponent if side.is_Atom or exponent == 1 else power(side, exponent)
            for side in (self.part.upper, self.part.lower)
        )
        return upper - lower if exponent == 1 else minus(upper, lower)

    def _integrand(self, key: str) -> Expr:
        lever, exponent = _POWERS[self._as_if_upright(key)]
        if exponent == 1 and not (height := self._difference(1)).is_Add:
            return self.part.variable**lever * height
        return times(Rational(1, exponent), self.part.variable**lever, self._difference(exponent))

    def _total(self, key: str) -> Expr:
        return evaluated(self.sheet, self._integrand(key), self._span)

    def _sum(self, symbol: Symbol, key: str) -> Formula:
        sign = self.part.sign
        meaning = ("-" if sign < 0 else "") + (_MEANINGS_IN_Y if self.part.is_in_y else _MEANINGS)[key]
        integrand = self._integrand(key) if sign > 0 else times(-1, self._integrand(key))
        between = between_for(self.sheet.problem, self.part.upper, self.part.lower)
        formula = integrated(self.sheet, symbol, meaning, integrand, self._span, between=between)
        mistakes = self._mistakes(self._as_if_upright(key), formula.value)
        if self.part.hole and key == "A":
            mistakes.append(Mistake(HOLE_ADDED, -formula.value))
        return replace(formula, mistakes=tuple(mistakes))

    def _mistakes(self, key: str, value: Expr) -> list[Mistake]:
        """The strip's area taken to act at the curve, or at half its height from the axis."""
        if key not in ("y", "I_x", "I_xy"):
            return []
        if self.part.lower == 0:
            if key == "I_x":
                return [Mistake(WRONG_FORMULA, 3 * value), Mistake(WRONG_FORMULA, 3 * value / 4)]
            return [Mistake(MISPLACED_CENTROID, 2 * value)]
        height, exponent = self._difference(1), 3 if key == "I_x" else 2
        if key == "I_xy" or not height.is_polynomial(self.part.variable):
            return []
        wrong = self.part.sign * evaluated(self.sheet, height**exponent / exponent, self._span)
        return [Mistake(MISPLACED_CENTROID if key == "y" else WRONG_FORMULA, wrong)]

    def has_strips_along(self, line: OffsetLine) -> bool:
        return line.axis == ("y" if self.part.is_in_y else "x")

    def integrate_about(self, line: OffsetLine) -> None:
        """Find the second moment about a line that is parallel to the strips."""
        arm = self.part.variable - line.place
        integrand = times(power(arm, 2), self._difference(1))
        between = between_for(self.sheet.problem, self.part.upper, self.part.lower)
        symbol = line_symbol(self.sheet, line)
        formula = integrated(self.sheet, symbol, r"\int dI", integrand, self._span, between=between)
        about_axis = Mistake(WRONG_DISTANCE, self._total(f"I_{line.moment}"))
        self.about_lines += [StripFromLine(line, arm), replace(formula, mistakes=(about_axis,))]

    def reason(self) -> ByStrips:
        upper, lower = self.part.upper, self.part.lower
        return ByStrips(self.name, self.alone, self.part, self._difference(1), (upper + lower) / 2)

    def working(self) -> tuple[Item, ...]:
        items: list[Item] = []
        for key, found in self.found.items():
            if found:
                items += [StripMoment(self._as_if_upright(key), self.part.lower == 0, self.part.is_in_y), *found]
        return *items, *self.about_lines

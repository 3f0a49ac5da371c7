"""Second moments and the product of area about turned axes through the origin."""

from collections.abc import Collection

from sympy import Expr, S, cos, sin

from tutor.exact import trig
from tutor.exact.units import ANGLE, SECOND_MOMENT
from tutor.exact.written import minus, plus, times
from tutor.kinds.composite.area.problem import TURNED
from tutor.kinds.composite.area.solving.moments import moment_symbol
from tutor.kinds.composite.area.solving.reasons import SumCheck, TurnedAxes
from tutor.kinds.composite.table import confirm, values_in
from tutor.working.steps import Mistake, Step
from tutor.working.worksheet import Worksheet

Moments = tuple[Expr, Expr, Expr]  # the mean of I_x and I_y, half their difference, and I_xy


def _rule(moments: Moments, name: str, cosine: Expr, sine: Expr) -> Expr:
    """The formula for I_u, I_v or I_uv, in the cosine and the sine of twice the turn."""
    mean, half_gap, product = moments
    if name == "I_uv":
        return plus(times(half_gap, sine), times(product, cosine))
    way = 1 if name == "I_u" else -1
    return plus(mean, times(way, half_gap, cosine), times(-way, product, sine))


def _free_letter(sheet: Worksheet) -> str:
    """For the turn: theta, unless the problem uses that."""
    return next((name for name in ("theta", "phi", "psi") if name not in sheet.problem.symbols), "theta_u")


def turned_axes(sheet: Worksheet, turn: Expr, wanted: Collection[str]) -> Step:
    angle = turn if turn.is_Symbol else sheet.name(_free_letter(sheet), dimension=ANGLE)
    double, items = 2 * angle, []
    about_x, about_y, product = (moment_symbol(sheet, moment, False) for moment in ("x", "y", "xy"))
    halves = [times(S.Half, plus(about_x, about_y)), times(S.Half, minus(about_x, about_y))]
    if len(TURNED.keys() & wanted) > 1:  # each is used again, so it is worked once
        for name, half in zip(("I_m", "I_d"), halves, strict=True):
            items.append(sheet.formula(sheet.name(name, dimension=SECOND_MOMENT), half))
        halves = [formula.symbol for formula in items]
    moments = (halves[0], halves[1], product)
    for name in TURNED:
        if name in wanted:
            mistakes = [
                Mistake("single-angle", _rule(moments, name, cos(angle), sin(angle))),
                Mistake("turned-backwards", _rule(moments, name, cos(double), -sin(double))),
                Mistake("swapped-trig", _rule(moments, name, sin(double), cos(double))),
            ]
            value = sheet.numerics.exact(
                sheet.with_values(_rule(moments, name, trig.cos(2 * turn), trig.sin(2 * turn)))
            )
            symbol, rule = sheet.name(name, dimension=SECOND_MOMENT), _rule(moments, name, cos(double), sin(double))
            items.append(sheet.formula(symbol, rule, {angle: turn}, mistakes=mistakes, value=value))
    return Step("turned-axes", "", TurnedAxes(angle), tuple(items))


def sum_check(sheet: Worksheet) -> SumCheck:
    turned = plus(*(sheet.name(name) for name in ("I_u", "I_v")))
    upright = plus(*(moment_symbol(sheet, moment, False) for moment in "xy"))
    confirm(sheet, turned, upright)
    result = sheet.numerics.exact(sheet.with_values(upright))
    return SumCheck((turned, upright), values_in(sheet, plus(turned, upright)), result)

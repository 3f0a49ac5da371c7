"""The mass moments of the standard solids about axes through their own centres, as a table gives them."""

from collections.abc import Mapping

from sympy import Expr, Rational, S, Symbol

from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.composite.solid.problem import Box, Prism, Round, Shape, runs_along_an_axis
from tutor.kinds.composite.solid.solving.shapes import Standard
from tutor.kinds.composite.table import WRONG_FORMULA, Rule
from tutor.working.steps import Mistake

_TWELFTH = Rational(1, 12)


def own_moment(part: Shape, standard: Standard, mass: Expr, axis: int, numerics: Numerics) -> Rule | None:
    """About the line through its centre that is parallel to this axis. None for a shape that no table has."""
    letters = standard.letters
    if isinstance(part, Box):
        along = [index for index in range(3) if index != part.thin_along]
        sides = [letter for index, letter in zip(along, letters.values(), strict=True) if index != axis]
        squares = plus(*(side**2 for side in sides))
        return Rule(times(_TWELFTH, mass, squares), (Mistake("about-an-end", mass * squares / 3),))
    if isinstance(part, Round):
        return _of_round(part, standard.form, letters, mass, axis, numerics)
    if isinstance(part, Prism):
        return _of_wedge(part, standard, mass, axis, numerics)
    return Rule(S.Zero, plain=True)


def _of_round(part: Round, form: str, letters: Mapping[str, Symbol], mass: Expr, axis: int, numerics: Numerics) -> Rule:
    along, across = _along_and_across(form, letters, mass)
    share = numerics.exact(part.axis[axis] ** 2 / part.axis.dot(part.axis))  # the cosine squared
    if share == 1 or form == "sphere":
        return Rule(along, (Mistake(WRONG_FORMULA, across),) if along != across else ())
    if share == 0:
        at_an_end = [Mistake("about-an-end", mass * letters["l"] ** 2 / 3)] if form == "rod" else []
        return Rule(across, (*at_an_end, Mistake(WRONG_FORMULA, along)))
    return Rule(plus(times(share, along), times(1 - share, across)), (Mistake(WRONG_FORMULA, across),))


def _along_and_across(form: str, letters: Mapping[str, Symbol], mass: Expr) -> tuple[Expr, Expr]:
    """About its axis of symmetry, and about a line square to that."""
    if form == "rod":
        return S.Zero, times(_TWELFTH, mass, letters["l"] ** 2)
    square = letters["r"] ** 2
    if form == "disc":
        return times(S.Half, mass, square), times(Rational(1, 4), mass, square)
    if form == "cylinder":
        return times(S.Half, mass, square), times(_TWELFTH, mass, plus(times(3, square), letters["h"] ** 2))
    if form == "cone":
        across = over(times(3, mass, plus(times(4, square), letters["h"] ** 2)), 80)
        return over(times(3, mass, square), 10), across
    along = over(times(2, mass, square), 5)
    return along, along if form == "sphere" else over(times(83, mass, square), 320)


def _of_wedge(part: Prism, standard: Standard, mass: Expr, axis: int, numerics: Numerics) -> Rule | None:
    """Of a right-triangular prism that is square to the axes."""
    if standard.anchor is None:
        return None
    legs = [vertex - standard.anchor for vertex in part.vertices if vertex != standard.anchor]
    first = part.vertices[(part.vertices.index(standard.anchor) + 1) % 3] - standard.anchor
    sides: list[tuple[Vec, Expr]] = [(part.extrude, times(_TWELFTH, standard.letters["t"] ** 2))]
    for leg in legs:
        sides.append((leg, times(Rational(1, 18), standard.letters["a" if leg == first else "b"] ** 2)))
    assert all(runs_along_an_axis(side) for side, _ in sides)
    return Rule(times(mass, plus(*(spread for side, spread in sides if numerics.is_zero(side[axis])))))

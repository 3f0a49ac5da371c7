"""A length that stands within a name of `find`, as in M(2 m) or I(y = h/2)."""

from sympy import Expr

from tutor.errors import InputError
from tutor.exact.units import LENGTH, NUMBER
from tutor.loading.fields import quoted
from tutor.problem.base import Problem
from tutor.reading.evaluate import Scope
from tutor.reading.expression import readings


def typed_length(problem: Problem, typed: str) -> Expr | None:
    """In the working units. None if the text is some other quantity, or holds an unknown."""
    names = {**problem.symbols, **{symbol.name: value for symbol, value in problem.drawn.items()}}
    found = readings(typed, Scope(names, problem.units))
    dimensions = {symbol.name: dimension for symbol, dimension in problem.dimensions.items()}
    lengths = [reading for reading in found if reading.dimension(dimensions) in (LENGTH, NUMBER, None)]
    if not lengths or lengths[0].value.has(*problem.unknowns):
        return None
    if len(lengths) > 1 and not lengths[0].usual:
        shown = " or as ".join(reading.echo for reading in lengths[:4])
        raise InputError(f"{quoted(typed)} can be read as {shown}.", "Write the one that you mean.")
    return lengths[0].value

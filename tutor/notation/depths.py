"""A fluid's load in terms of an unknown level, kept as a multiple of its depth: 14.715(d − 1)."""

from sympy import Expr, cancel

from tutor.problem.structure import Structure


def as_multiple_of_depth(expr: Expr, structure: Structure) -> tuple[Expr, Expr, int] | None:
    """A number, the depth of one end of a wetted face, and the power of that depth; None for any other value."""
    for load in structure.fluids:
        if not expr.free_symbols or expr.free_symbols != load.surface.free_symbols:
            continue
        for end in (load.start, load.end):
            depth = load.surface - structure.points[end].y
            for power in (1, 2) if depth.is_Add else ():
                number = cancel(expr / depth**power)
                if number.is_number and abs(number) != 1:
                    return number, depth, power
    return None

"""Replays a solution's equations as a reader would, with none of the solver's own arithmetic."""

import sympy

from tutor.problem.structure import X


def at_sample(solution):
    return {symbol: sympy.Float(str(value), 30) for symbol, value in solution.problem.numerics().values.items()}


def number(expr, values):
    return float(sympy.N(sympy.sympify(expr).xreplace(values), 30))


def assert_replays(solution):
    """Each equation uses only what is known by then, holds, and is the true sum for the free body that it is on."""
    known, waiting = at_sample(solution), []
    known.setdefault(X, sympy.Float(0.37, 30))  # a segment's equation holds for every x
    for symbol in solution.problem.unknowns:
        del known[symbol]
    for step in solution.steps:
        for formula in step.formulas:
            if formula.value.free_symbols.isdisjoint(set(solution.problem.unknowns) - known.keys()):  # or it is carried
                known[formula.symbol] = sympy.Float(number(formula.value, known), 30)
        for equation in step.equations:
            known |= {symbol: sympy.Float(number(value, known), 30) for symbol, value in equation.solves.items()}
            waiting.append((step, equation))
            if not equation.carries:
                assert equation.expr.free_symbols <= known.keys() or solution.classification.verdict != "determinate"
    for step, equation in waiting:
        if equation.expr.free_symbols <= known.keys():
            terms = [number(term.expr, known) for term in equation.terms]
            noise = 1e-14 if equation.sum == "condition" else 0  # it may be one term, such as a cosine that is zero
            assert abs(sum(terms)) <= 1e-9 * max(map(abs, terms), default=0) + noise, equation.expr
        if step.body and step.type != "member":
            _assert_is_the_sum(equation, step.body, known)
    for answer in solution.answers.values():
        if answer.symbol in known:
            assert abs(number(answer.exact, known) - float(known[answer.symbol])) < 1e-9 * (
                1 + abs(known[answer.symbol])
            )


def _assert_is_the_sum(equation, body, known):
    sizes = {s for force in (*body.forces, *body.couples) for s in force.size.free_symbols if s not in known}
    values = known | {symbol: sympy.Float(1.1 + i / 7) for i, symbol in enumerate(sorted(sizes, key=str))}
    if equation.sum == "M" and equation.axis:
        axis = equation.axis.unit
        parts = [(f.at - equation.about).vector_product(f.direction.unit).dot(axis) * f.size for f in body.forces]
        parts += [couple.axis.unit.dot(axis) * couple.sense * couple.size for couple in body.couples]
    elif equation.sum == "M":
        parts = [(f.at - equation.about).cross(f.direction.unit) * f.size for f in body.forces]
        parts += [couple.sense * couple.size for couple in body.couples]
    else:
        parts = [f.direction.unit.dot(equation.axis.unit) * f.size for f in body.forces]
    true = [number(part, values) for part in parts]
    assert abs(sum(true) - number(equation.expr, values)) <= 1e-9 * (1 + max(map(abs, true), default=0)), equation.expr

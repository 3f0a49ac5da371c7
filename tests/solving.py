"""From a problem file's text to its solution, and from a solution to its words."""

from sympy import S

import tutor
from tutor.kinds.loading import load_text
from tutor.problem.structure import X


def solved(text, **options):
    return tutor.solve(load_text(text, **options))


def words(solution, **options):
    """The solution as plain text on one line, so that a phrase is found wherever the lines break."""
    return " ".join(tutor.render(solution, "text", **options).split())


def turned_back(solution):
    """A problem with requirements as an ordinary one, with the values that they gave. Any other solution as it is."""
    problem = solution.problem
    if problem.requirements is None:
        return solution
    drawn = {symbol.name: solution.values[symbol] for symbol in problem.requirements.open}
    ordinary = tutor.solve(problem.with_values(drawn=drawn, find=["all"]))
    for symbol in ordinary.values.keys() & solution.values.keys():
        gap = ordinary.values[symbol] - solution.values[symbol]
        assert abs(problem.numerics().aside({X: S.One}).number(gap)) < 1e-6, symbol
    return ordinary

"""A problem with requirements or limits to its solution."""

from contextlib import suppress

from tutor.errors import InputError
from tutor.kinds.requirements import limit_steps, required
from tutor.kinds.requirements.trials import requirements_of, sampled_at
from tutor.problem.base import Problem
from tutor.working.solution import Solution

_LARGER_LOADS = (100, 100_000)


def solve(problem: Problem) -> Solution:
    """The working starts at the sample, where a load may be too small to tell: M_max can lie under another."""
    requirements = requirements_of(problem)
    work = limit_steps.solve if requirements.has_limits else required.solve
    try:
        return work(problem)
    except InputError:
        loads = [symbol for symbol in requirements.open if problem.dimensions[symbol].force]
        for factor in _LARGER_LOADS if loads else ():
            with suppress(InputError):
                return work(sampled_at(problem, {symbol: symbol * factor for symbol in loads}))
        raise

"""Areas: symmetry, the parts, the centroid, the second moments, what follows from them, and a check."""

from tutor.kinds.composite.area.problem import Area
from tutor.kinds.composite.area.solving.working import AreaWorking
from tutor.kinds.composite.area.wetted import wetted
from tutor.working.solution import Solution


def solve(problem: Area) -> Solution:
    return AreaWorking(wetted(problem)).solution()

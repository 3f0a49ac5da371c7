"""The steps that turn the data as posed into what the equations use."""

from collections.abc import Iterator

from tutor.kinds.structure.posing.reasons import Weights
from tutor.problem.posing import Weight
from tutor.problem.structure import PointLoad, Structure
from tutor.working.solution import Solution
from tutor.working.steps import Step


def opening_steps(structure: Structure, solution: Solution) -> Iterator[Step]:
    if not any(step.equations for step in solution.steps):
        return
    alike: dict[tuple[Weight, str], list[str]] = {}
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.weight:
            alike.setdefault((load.weight, load.name), []).append(load.at)
    # The product mg shows by itself wherever it stands.
    weights = tuple((weight, name, tuple(at)) for (weight, name), at in alike.items() if not weight.is_in_letters)
    if weights:
        yield Step("weight", "whole", Weights(weights), shown="remark")

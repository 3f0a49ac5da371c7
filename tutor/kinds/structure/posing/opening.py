"""The steps that turn the data as posed into what the equations use."""

from collections.abc import Iterator
from dataclasses import replace

from tutor.kinds.structure.posing.geometry import arms_of_check, geometry_used
from tutor.kinds.structure.posing.reasons import (
    Apart,
    Foot,
    Geometry,
    Hypotenuse,
    Isosceles,
    SineRule,
    Slant,
    ThirdSide,
    TurnedForce,
    Weights,
)
from tutor.problem.posing import Weight
from tutor.problem.structure import PointLoad, Structure
from tutor.working.solution import Solution
from tutor.working.steps import Reason, Step

_MOST_PLACED = 60  # with more, the distances are left to the diagrams


def with_opening(structure: Structure, solution: Solution) -> Solution:
    """The weights come first, and the geometry once the structure has been looked over."""
    steps = tuple(_with_arms(step, structure, solution) for step in solution.steps)
    if not any(step.equations for step in steps):
        return solution
    first = next(at for at, step in enumerate(steps) if step.type not in ("classification", "two-force"))
    return replace(
        solution, steps=(*_weights(structure), *steps[:first], *_geometry(structure, solution), *steps[first:])
    )


def _with_arms(step: Step, structure: Structure, solution: Solution) -> Step:
    """A check, opened by the arms that it alone needs. Any other step as it is."""
    if (
        step.type != "check"
        or not 0 < len(structure.placements) <= _MOST_PLACED
        or structure.in_space
        or structure.arcs
    ):
        return step
    return replace(step, items=(*arms_of_check(structure, solution), *step.items))


def _weights(structure: Structure) -> Iterator[Step]:
    alike: dict[tuple[Weight, str], list[str]] = {}
    for load in structure.loads:
        if isinstance(load, PointLoad) and load.weight and not load.weight.is_in_letters:
            alike.setdefault((load.weight, load.name), []).append(load.at)
    if alike:
        weights = tuple((weight, name, tuple(points)) for (weight, name), points in alike.items())
        yield Step("weight", "whole", Weights(weights), shown="remark")


def _geometry(structure: Structure, solution: Solution) -> Iterator[Step]:
    is_posed = 0 < len(structure.placements) <= _MOST_PLACED or (not structure.placements and _is_turned(structure))
    facts = geometry_used(structure, solution) if is_posed and not (structure.in_space or structure.arcs) else []
    if facts:
        is_brief = len(facts) == 1 and _is_one_sentence(facts[0])
        yield Step("geometry", "whole", Geometry(), tuple(facts), shown="remark" if is_brief else "step", drawn=False)


def _is_turned(structure: Structure) -> bool:
    """Whether a force is given by its angle to a line."""
    return any(heading.turn for heading in structure.headings)


def _is_one_sentence(fact: Reason) -> bool:
    if isinstance(fact, SineRule):
        return bool(fact.angles[0] == fact.angles[1] == fact.third)
    if isinstance(fact, Foot):
        return bool(fact.lengths[0] == fact.lengths[1])
    return isinstance(fact, Apart | Hypotenuse | Isosceles | Slant | ThirdSide | TurnedForce)

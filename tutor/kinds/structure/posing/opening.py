"""The steps that turn the data as posed into what the equations use."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal

from sympy import cos, sin

from tutor.kinds.structure.posing.geometry import geometry_used
from tutor.kinds.structure.posing.reasons import (
    Apart,
    ArmInTwoParts,
    CosineRule,
    Foot,
    Geometry,
    LinesMeet,
    LinkAngle,
    SineRule,
    Weights,
)
from tutor.problem.posing import Weight
from tutor.problem.structure import Structure
from tutor.working.solution import Solution
from tutor.working.steps import Reason, Step

_MOST_PLACED = 60  # with more, the distances are left to the diagrams
_LOOKING_OVER = ("classification", "two-force", "zero-force")
_MOST_SLANTED_ARMS = 4  # in a check: with more it runs off its line
_MOST_FOR_A_CHECK = 2  # distances that it alone needs


def with_opening(structure: Structure, solution: Solution) -> Solution:
    """The weights come first, and the geometry once the structure has been looked over."""
    steps = list(solution.steps)
    if not any(step.equations for step in steps):
        return solution
    if _has_geometry(structure):
        used = geometry_used(structure, solution)
        steps = [_without_geometry(step) if structure.placements else step for step in steps]
        steps = _with_check_opened(steps, used.by_the_check)
        first = next((at for at, step in enumerate(steps) if step.type not in _LOOKING_OVER), 0)
        steps[first:first] = _geometry(used.by_the_working)
    return replace(solution, steps=(*_weights(structure), *steps))


def _has_geometry(structure: Structure) -> bool:
    """Whether points rest on others, or a force is given by its angle to a line."""
    if structure.in_space or structure.arcs or len(structure.placements) > _MOST_PLACED:
        return False
    return bool(structure.placements) or any(heading.turn for heading in structure.headings)


def _without_geometry(step: Step) -> Step:
    """A frame's step, less the notes that the geometry step now gives."""
    notes = getattr(step.why, "notes", ())
    kept = tuple(note for note in notes if not _is_geometry(note))
    changes = {"notes": kept}
    return step if kept == notes else replace(step, why=replace(step.why, **changes))


def _is_geometry(note: Reason) -> bool:
    return isinstance(note, LinkAngle | ArmInTwoParts) or getattr(note, "is_between_points", False)


def _with_check_opened(steps: list[Step], facts: list[Reason]) -> list[Step]:
    """The check starts with the arms that it alone needs. It is left out where it would be harder than the working."""
    check = next((step for step in steps if step.type == "check"), None)
    if check is None:
        return steps
    if _has_too_many_arms(check, facts) or _needs_an_identity(check):
        return [step for step in steps if step is not check]
    return [replace(step, items=(*facts, *step.items)) if step is check else step for step in steps]


def _has_too_many_arms(check: Step, facts: list[Reason]) -> bool:
    distances = sum(len(fact.gaps) if isinstance(fact, Apart) else 1 for fact in facts)
    slanted_arms = len([term for equation in check.equations for term in equation.terms if term.projected])
    return distances > _MOST_FOR_A_CHECK or slanted_arms > _MOST_SLANTED_ARMS


def _needs_an_identity(check: Step) -> bool:
    """Whether a force on its body acts at an angle such as θ − 30°, which would have to be expanded."""
    units = [force.direction.unit for force in check.body.forces] if check.body else []
    return any(call.args[0].is_Add for unit in units for call in unit.x.atoms(sin, cos))


def _weights(structure: Structure) -> Iterator[Step]:
    alike: dict[tuple[Weight, str, bool], list[str]] = {}
    for weight, name, point in structure.weights:
        if not weight.is_in_letters:
            alike.setdefault((weight, name, not point), []).append(point)
    if alike:
        weights = tuple((weight, name, tuple(points)) for (weight, name, _), points in alike.items())
        yield Step("weight", "whole", Weights(weights), shown="remark")


def _geometry(facts: list[Reason]) -> Iterator[Step]:
    if facts:
        is_brief = len(facts) == 1 and _is_one_sentence(facts[0])
        shown: Literal["remark", "step"] = "remark" if is_brief else "step"
        yield Step("geometry", "whole", Geometry(is_brief), tuple(facts), shown=shown, drawn=False)


def _is_one_sentence(fact: Reason) -> bool:
    if isinstance(fact, SineRule):
        return bool(fact.angles[0] == fact.angles[1] == fact.third)
    if isinstance(fact, Foot):
        return bool(fact.lengths[0] == fact.lengths[1])
    return not isinstance(fact, CosineRule | LinesMeet)

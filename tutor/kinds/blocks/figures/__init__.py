"""The figures of a block on a rough plane."""

import math
from dataclasses import replace

from sympy import Float, Symbol

from tutor.exact.forms import put
from tutor.exact.units import ANGLE, LENGTH
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.scene import Scene
from tutor.figures.toolkit.sketch import Sketch, fitted
from tutor.kinds.blocks.figures.block import free_block, placed_block
from tutor.kinds.blocks.figures.surface import free_surface, placed_on_surface
from tutor.kinds.blocks.problem import Block
from tutor.kinds.blocks.solving.reasons import BlockImpends
from tutor.notation.writer import Notation
from tutor.working.bodies import Force, FreeBody
from tutor.working.solution import Solution

_FLATTEST, _STEEPEST = math.radians(10), math.radians(80)


def problem_figure(block: Block, notation: Notation) -> Scene:
    def draw(zoom: float) -> Sketch:
        sketch = placed_block(block, notation, zoom)
        if block.surface_loads:
            placed_on_surface(sketch, block, notation)
        return sketch

    return fitted(draw)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    block, body, so_far = solution.problem, solution.steps[index].body, WorkSoFar.of(solution, index)
    assert isinstance(block, Block)
    if body is None:
        return None
    if body.kind == "surface":
        return fitted(lambda zoom: free_surface(body, notation, so_far, zoom))
    shown, notation = _at_its_limit(solution, index, body, notation)
    sizes = _applied_sizes(solution, shown, notation)
    return fitted(lambda zoom: free_block(block, shown, sizes, notation, so_far, zoom))


def _at_its_limit(solution: Solution, index: int, body: FreeBody, notation: Notation) -> tuple[FreeBody, Notation]:
    """The body and its numbers, with the unknown at the value that it has in this step's case."""
    block, why = solution.problem, solution.steps[index].why
    if not isinstance(why, BlockImpends):
        return body, notation
    limit = notation.numerics.number(solution.values[why.result])
    assert isinstance(block, Block)
    if not _can_be_drawn(block, why.unknown, limit):
        return body, notation
    sample = {**block.sample, why.unknown: Float(limit)}
    there = Notation(replace(block, sample=sample), notation.style, notation.unknowns)
    forces = []
    for force in body.forces:
        if force.direction.unit.x.has(why.unknown):
            force = replace(force, direction=force.direction.drawn_along(there.numerics.place(force.direction.unit)))
        forces.append(force)
    return replace(body, forces=tuple(forces)), there


def _can_be_drawn(block: Block, unknown: Symbol, limit: float) -> bool:
    """A slope must leave room to mark its angle. A length is drawn near its limit already."""
    if block.incline.y.has(unknown):
        return block.dimensions.get(unknown) == ANGLE and _FLATTEST < limit < _STEEPEST
    return block.dimensions.get(unknown) != LENGTH


def _applied_sizes(solution: Solution, body: FreeBody, notation: Notation) -> list[tuple[Force, float]]:
    """The loads and the weight, each with its size in numbers."""
    applied = [force for force in body.forces if force.role in ("load", "weight")]
    return [(force, notation.numerics.number(put(force.size, solution.values))) for force in applied]

"""A joint with two slanted unknowns: turned axes where the angles are plain, and otherwise ΣFx and ΣFy together."""

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.equilibrium.lines import cross, dot, place_of
from tutor.equilibrium.moves import given_by
from tutor.equilibrium.sums import SUM_X, SUM_Y, across, along
from tutor.kinds.structure.truss.solving.joints import shortest_plain_sum, unknown_at
from tutor.kinds.structure.truss.solving.model import Model, TrussMove, move


def without_awkward_axes(model: Model, moves: Sequence[TrussMove]) -> list[TrussMove]:
    """The moves, with plain sums in place of each turned one whose factors a student could not read off the diagram."""
    zero = given_by(found for found in moves if found.purpose == "inspect")
    planned = given_by(moves)
    known: set[str] = set()
    written: list[TrussMove] = []
    waiting = deque(moves)
    while waiting:
        found = waiting.popleft()
        taken = [found]
        if _is_awkward(model, found, zero):
            taken = _in_plain_sums(model, found, waiting[0] if waiting else None, known, planned)
        if taken[1:] and planned.issuperset(given_by(taken)):
            waiting.popleft()  # the pair stands in for the next move too
        written += taken
        known |= given_by(taken)
    return written


def only_eliminated(moves: Sequence[TrussMove], wanted: Collection[str]) -> set[str]:
    """The forces that are in a pair of equations but serve nothing else, so that a page need not give their values."""
    idle = {found.gives for found in moves if found.together}.difference(wanted)
    if idle:
        for found in moves:
            idle -= found.needs.difference(found.together)
    return {found.gives for found in moves if found.gives in idle and found.gives == found.together[0]}


def has_awkward_axes(model: Model, moves: Sequence[TrussMove]) -> bool:
    zero = given_by(found for found in moves if found.purpose == "inspect")
    return any(_is_awkward(model, found, zero) for found in moves)


def _is_awkward(model: Model, found: TrussMove, zero: Collection[str]) -> bool:
    """Whether it is a sum at a joint on turned axes, with a slanted force that lies along neither of them."""
    side = found.body
    if found.purpose != "solve" or not side.joint or not found.sum.lines:
        return False
    if _has_chord_and_angles(model, found, zero):
        return False
    numerics = model.bodies.sheet.numerics
    slanted = [line.along for key, line in side.lines.items() if line.slanted and key not in zero]
    slanted += [place_of(load.direction.unit, numerics) for load in model.loads[side.joint] if load.direction.slanted]
    return any(dot(way, found.sum.vector) and cross(way, found.sum.vector) for way in slanted)


def _has_chord_and_angles(model: Model, found: TrussMove, zero: Collection[str]) -> bool:
    """Whether the sum leaves out two members in line, and each slanted force has an angle, so that angles just add."""
    side = found.body
    acting = {key: line for key, line in side.lines.items() if key not in zero}
    if len([line for line in acting.values() if not found.sum.share(line)]) < 2:
        return False
    directions = [load.direction for load in model.loads[side.joint]]
    for key, line in acting.items():
        if key in model.ends:
            directions.append(model.bodies.pull(key, side.joint).direction)
        elif line.slanted:
            return False
    return all(direction.angle is not None for direction in directions if direction.slanted)


def _in_plain_sums(
    model: Model, found: TrussMove, following: TrussMove | None, known: set[str], planned: set[str]
) -> list[TrussMove]:
    """What stands in for an awkward move. It stays where no plain sums would do its work."""
    side = found.body
    others = [line.key for line in unknown_at(side, known) if line.key != found.gives]
    if not others:
        chosen = shortest_plain_sum(model, side, side.lines[found.gives])
        return [replace(move(side, chosen, found.gives), dictated=found.dictated)]
    other = others[0]
    comes_next = following is not None and following.body is side and following.gives == other
    if others[1:] or (other in planned and not comes_next):
        return [found]
    if not side.lines[found.gives].slanted:
        line = side.lines[found.gives]
        return [move(side, across(line), other), move(side, along(line), found.gives)]
    # The shorter sum gives one force in terms of the other. A force that is not needed is the one to eliminate.
    pair = (found.gives, other) if comes_next else (other, found.gives)
    first = shortest_plain_sum(model, side, side.lines[other])
    sums = (first, SUM_Y if first is SUM_X else SUM_X)
    return [
        replace(move(side, chosen, key), together=pair, dictated=found.dictated)
        for chosen, key in zip(sums, pair, strict=True)
    ]

"""Zero-force members of a space truss: one that alone leaves the plane of a joint's other forces carries nothing."""

from collections import deque
from collections.abc import Collection, Sequence
from dataclasses import replace

from tutor.equilibrium.lines import AT_ORIGIN, Line, Place, dot, vector_product
from tutor.equilibrium.moves import Move
from tutor.equilibrium.rows import CONSTANT, ZERO
from tutor.equilibrium.sums import Sum
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.space.model import Model, Piece, Plan
from tutor.kinds.structure.space.reasons import OutOfPlane
from tutor.working.bodies import FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation


def inspect(model: Model) -> Plan:
    """Go round the joints, and back to each that loses a member, until no more are found."""
    joint_named = {joint.free.name: joint for joint in model.parts}
    moves: Plan = []
    zero: set[str] = set()
    waiting = deque(model.parts)
    while waiting:
        for move in inspect_joint(model, waiting.popleft(), zero):
            moves.append(move)
            zero.add(move.gives)
            member = model.structure.member[model.sheet.unknowns[model.symbols[move.gives]].owner]
            waiting.extendleft(joint_named[end] for end in member.ends)
    return moves


def inspect_joint(model: Model, joint: Piece, zero: Collection[str]) -> Plan:
    """Once the members in `zero` are left off. A move's sum is across the `lines` of the other forces."""
    unknown = [line for line in joint.forces if line.key not in zero]
    loads = _net_load(joint)
    if loads and len(unknown) == 1:
        return []  # nothing else could balance the load
    gone = frozenset(key for key in joint.keys if key in zero)
    moves = []
    for line in unknown:
        spanning = _spanning([other for other in (*unknown, *loads) if other is not line])
        is_member = model.sheet.unknowns[model.symbols[line.key]].role == "axial"
        if is_member and len(_spanning([*spanning, line])) > len(spanning):
            across = Sum("across", line.along, lines=tuple(other.key for other in spanning))
            moves.append(Move(joint, across, line.key, gone))
    return moves


def _net_load(joint: Piece) -> list[Line]:
    """Its known loads as one force; none if they cancel."""
    load = Place(*(row.get(CONSTANT, ZERO) for row in joint.rows.values()))
    return [Line(CONSTANT, AT_ORIGIN, load)] if any(load) else []


def is_inspected(move: Move[Piece]) -> bool:
    return move.sum.kind == "across"


def _spanning(lines: Sequence[Line]) -> list[Line]:
    """The first of the lines that between them give the directions of all: at most three."""
    chosen: list[Line] = []
    for line in lines:
        if len(chosen) == 2:
            if dot(vector_product(chosen[0].along, chosen[1].along), line.along):
                return [*chosen, line]
        elif not chosen or any(vector_product(chosen[0].along, line.along)):
            chosen.append(line)
    return chosen


def rule_for(model: Model, move: Move[Piece], members: Collection[str] = ()) -> OutOfPlane:
    """Why it is zero. `members` are the keys of all that this joint shows to be, where they are told together."""
    unknowns, symbols = model.sheet.unknowns, model.symbols
    found = [key for key in move.body.keys if key in members or key == move.gives]
    others = [symbols[key] for key in move.body.keys if key not in found and key not in move.needs]
    return OutOfPlane(
        joint=move.body.free.name,
        members=tuple(unknowns[symbols[key]].owner for key in found),
        symbols=tuple(symbols[key] for key in found),
        others=tuple(unknowns[symbol].owner for symbol in others if unknowns[symbol].role == "axial"),
        gone=tuple(unknowns[symbols[key]].owner for key in move.body.keys if key in move.needs),
        is_loaded=any(force.role in ("load", "weight") for force in move.body.free.forces),
        is_supported=any(force.role == "reaction" for force in move.body.free.forces),
        in_line=len(move.sum.lines) - (len(found) - 1) < 2,
    )


def equation_for(model: Model, move: Move[Piece], body: FreeBody) -> Equation:
    """The sum of forces that holds the member alone, for the record."""
    numerics = model.sheet.numerics
    own, *others = (_exact_direction(model, body, key) for key in (move.gives, *move.sum.lines))
    axis = own
    if len(others) == 2:
        axis = others[0].vector_product(others[1])
    elif others:
        axis = others[0].vector_product(own).vector_product(others[0])
    direction = model.sheet.direction(axis.each(numerics.exact))
    if sum(direction.cosines) < 0:
        direction = -direction
    return replace(sum_forces(body, direction, numerics), by_inspection=True)


def _exact_direction(model: Model, body: FreeBody, key: str) -> Vec:
    """Of the force with this key, or of the joint's loads together."""
    total = ORIGIN
    for force in body.forces:
        unknowns = model.sheet.factors_in(force.size)
        if key != CONSTANT and model.symbols[key] in unknowns:
            return force.also_at[0][1] - force.at if force.also_at else force.direction.unit
        total += force.direction.unit * force.size.xreplace(dict.fromkeys(unknowns, 0))
    return total

"""Determinate, indeterminate or unstable: by the count, and then by rank."""

from collections import Counter

from sympy import Symbol

from tutor.equilibrium.rank import System
from tutor.equilibrium.restraint import support_fault
from tutor.kinds.structure.frame.solving.bodies import pin_of
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.reasons import FrameCount
from tutor.working.solution import Classification


def classify(model: Model) -> tuple[Classification, FrameCount]:
    """The verdict, and the count of unknowns and equations that the page gives for it."""
    equilibrium = model.equilibrium
    mechanisms, verdict = equilibrium.mechanisms, equilibrium.verdict
    motion = _motion(model) if mechanisms else {}
    fault = _fault(model, mechanisms)
    is_asked = any(asked.quantity == "classification" for asked in model.frame.find)
    loads, roles = _loads_and_roles(model)
    count = FrameCount(
        members=tuple(part for part in model.parts if not pin_of(part) and part not in model.bodies.free_discs),
        discs=model.bodies.free_discs,
        pins=tuple(filter(None, map(pin_of, model.parts))),
        reactions=roles.total() - roles["pin"] - roles["axial"] - roles["normal"],
        pin_forces=roles["pin"] - len(model.frame.slots),
        slots=len(model.frame.slots),
        links=tuple(model.bodies.axial.values()),
        loads=tuple(loads),
        verdict=verdict,
        redundancy=equilibrium.redundancy,
        redundant=tuple(symbol for key, symbol in model.symbols.items() if key in model.redundant),
        moving=tuple(member.name for member in model.frame.members if motion.keys() & set(member.points)),
        fault=fault,
        carries_loads=equilibrium.consistent,
        in_passing=equilibrium.consistent and not equilibrium.redundancy and not is_asked,
    )
    if fault == "free" and count.carries_loads:
        return Classification(verdict, {}), count  # a tool held in the hand is not drawn as moving
    return Classification(verdict, motion), count


def _loads_and_roles(model: Model) -> tuple[list[Symbol], Counter[str]]:
    """The unknown loads, and how many of the other unknowns have each role."""
    sheet = model.bodies.sheet
    loads = []
    roles: Counter[str] = Counter()
    for symbol in model.symbols.values():
        if symbol in sheet.problem.unknowns:
            loads.append(symbol)
        else:
            roles[sheet.unknowns[symbol].role] += 1
    return loads, roles


def _fault(model: Model, mechanisms: int) -> str:
    """Whether the frame can move only as a whole and, if so, why."""
    if not model.frame.supports:
        return "free"
    if mechanisms > len(model.whole.freedoms) - System(model.whole.rows.values()).rank:
        return "mechanism"
    return support_fault(model.whole.forces, len(model.whole.keys))


def _motion(model: Model) -> dict[str, complex]:
    """Velocities of the points in a motion on which no unknown force does work."""
    velocities = {}
    for point, part in model.bodies.seat.items():
        velocities[point] = model.equilibrium.velocity(part, model.places[point])
    places = {point: complex(place.x, place.y) for point, place in model.places.items()}
    for name, (first, last) in model.frame.two_force.items():
        turning = (velocities[last] - velocities[first]) / (places[last] - places[first])
        for point in model.frame.member[name].points:
            velocities.setdefault(point, velocities[first] + turning * (places[point] - places[first]))
    return {point: velocity for point, velocity in velocities.items() if velocity}

"""The keys of a file of `kind: forces`."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import replace
from itertools import count

from sympy import Expr

from tutor.exact import trig
from tutor.exact.angles import heading_of
from tutor.exact.directions import direction_of
from tutor.exact.vectors import ORIGIN
from tutor.kinds.structure.forces.problem import Applied, ForceSystem
from tutor.kinds.structure.frame.loading.members import branched_member, read_shapes
from tutor.loading.context import Context
from tutor.loading.fields import entries, fault, fields, items, keyword, quoted
from tutor.loading.structure.layout import Layout, read_layout
from tutor.loading.structure.loads import read_loads
from tutor.problem.loads import CoupleLoad, Load, PointLoad, SpreadLoad
from tutor.reading.nodes import Entries, Items, Node, Text
from tutor.reading.normalise import name_key

KEYS = ("points", "members", "loads", "curves", "shapes", "axes", "method", "g", "up", "view")
MOST_LOADS, MOST_POINTS = 60, 100
_ORIGIN = "O"
_AXIS_NAME = re.compile(r"[a-z]'?|[A-Z]{2}")


def read(context: Context) -> ForceSystem:
    document = context.document
    nodes = items(document["loads"])
    if len(nodes) > MOST_LOADS:
        raise fault(nodes[MOST_LOADS], f"There are more than {MOST_LOADS} loads.", "Use fewer.")
    if context.values.unknowns:
        cause = f"Nothing settles {context.values.unknowns[0]}: a system of forces need not balance."
        raise fault(document["unknowns"], cause, "Say what is wanted of it, as in 'require: {R_y: 0}'.")
    layout, origin, spare = _read_points(context)
    loads = read_loads(layout, takes_fluids=True)
    if not loads:
        raise fault(document["loads"], "There are no loads.", "List some, as in '- {force: 200, direction: 45}'.")
    in_use = {*layout.landmarks, *(load.at for load, _ in loads if not isinstance(load, SpreadLoad))}
    if spare not in in_use and not layout.at[spare]:
        del layout.points[spare]
    system = ForceSystem(
        kind="forces",
        points=layout.points,
        members=tuple(layout.members.values()),
        loads=tuple(load for load, _ in loads),
        applied=_grouped(loads, context, _reserved(layout)),
        arcs=tuple(layout.arcs),
        shapes=read_shapes(layout),
        origin=origin,
        axes=_read_axes(context),
        ordered=tuple(layout.ordered),
    )
    return _with_method(context, _with_names(system, context))


def _read_points(context: Context) -> tuple[Layout, str, str]:
    """The points and members; the name of the point at the origin; and that of one that was added there."""
    listed = dict(entries(context.document.get("points"), "A: [0, 0]"))
    if len(listed) > MOST_POINTS:
        raise fault(list(listed)[MOST_POINTS], f"There are more than {MOST_POINTS} points.", "Use fewer.")
    names = [key.text for key in listed]
    spare = _first_free(_ORIGIN, names)
    listed[Text(spare)] = Items((Text("0"),) * (3 if context.in_space else 2))
    document = replace(context.document, found={**context.document.found, "points": Entries(listed)})
    layout = read_layout(replace(context, document=document), branched_member, is_loose=True)
    origin = next(name for name, place in layout.points.items() if place == ORIGIN)
    # Where the file has put O somewhere else, a load with no point could be meant for either.
    layout.usual_point = origin if layout.points.get(_ORIGIN, ORIGIN) == ORIGIN else ""
    return layout, origin, spare


def _first_free(stem: str, taken: Container[str]) -> str:
    return next(name for number in count() if (name := f"{stem}{number or ''}") not in taken)


def _reserved(layout: Layout) -> dict[str, str]:
    """The names that the working gives to its own vectors, each with what it stands for."""
    names = dict.fromkeys(("R", "F_R"), "the resultant")
    if layout.context.in_space:
        names |= {f"M_{point}": f"the moment about {point}" for point in (*layout.points, _ORIGIN)}
        names |= {"u": "a unit vector", "m": "a moment"}
    return {name_key(name): meaning for name, meaning in names.items()}


def _grouped(loads: Sequence[tuple[Load, Node]], context: Context, reserved: Mapping[str, str]) -> tuple[Applied, ...]:
    """The parts of each entry together. One whose size is a symbol of its own takes that as its name."""
    parts: dict[int, list[Load]] = {}
    taken = dict(reserved)
    for load, node in loads:
        if load.name and id(node) not in parts:
            if name_key(load.name) in taken:
                owner = taken[name_key(load.name)]
                raise fault(node, f"{quoted(load.name)} is the name of {owner}.", "Give this load another name.")
            taken[name_key(load.name)] = "another load"
        parts.setdefault(id(node), []).append(load)
    # The letter is taken from the text, so that it stays when a variant puts a number in its place.
    letters = {id(node): _typed_size(node) for _, node in loads}
    applied = []
    for entry, own in parts.items():
        name, letter = own[0].name, letters[entry]
        is_own = letter in context.values.symbols and list(letters.values()).count(letter) == 1
        applied.append(Applied(letter if is_own and not name and name_key(letter) not in taken else name, tuple(own)))
    return tuple(applied)


def _typed_size(node: Node) -> str:
    found = fields(node, ("force", "weight", "moment"), "load", others=True).found
    return next((size.text for size in found.values() if isinstance(size, Text)), "")


def _with_names(system: ForceSystem, context: Context) -> ForceSystem:
    """A name for each load that the working must tell from the others: in space, and where all the forces meet."""
    taken = {name_key(name) for name in (*system.named, "R")}
    needs_names = (
        bool(system.meeting_point and not system.members) or "axes" in context.document or "method" in context.document
    )
    needs_names = needs_names or (context.in_space and not _are_parallel(system))
    applied = []
    for load in system.applied:
        name = load.name
        if not name and needs_names:
            name = _made_up_name(load, system, {*taken, *map(name_key, context.values.symbols)})
        taken.add(name_key(name))
        applied.append(Applied(name, tuple(replace(part, name=name) for part in load.parts)))
    return replace(system, applied=tuple(applied), loads=tuple(part for load in applied for part in load.parts))


def _are_parallel(system: ForceSystem) -> bool:
    """Whether there are several loads, all forces along one of the axes. Such are worked without vectors."""
    axes = set()
    for load in system.loads:
        if not isinstance(load, PointLoad):
            return False
        axes.add(tuple(part != 0 for part in load.direction))
    return len(system.loads) > 1 and len(axes) == 1 and axes.pop().count(True) == 1


def _letter_of(load: Applied) -> str:
    first = load.parts[0]
    if isinstance(first, PointLoad):
        return "W" if first.weight else "F"
    return "M" if isinstance(first, CoupleLoad) else "Q"


def _made_up_name(load: Applied, system: ForceSystem, taken: Container[str]) -> str:
    """F, if it is the only force; otherwise the first of F1, F2 and so on that is free."""
    letter = _letter_of(load)
    if letter not in taken and [_letter_of(other) for other in system.applied].count(letter) == 1:
        return letter
    return next(name for number in count(1) if (name := f"{letter}{number}") not in taken)


def _read_axes(context: Context) -> dict[str, Expr]:
    """Each axis by its angle from +x."""
    node = context.document.get("axes")
    if node is None:
        return {}
    if context.in_space:
        raise fault(node, "'axes' are two more axes in the plane.", "In space, ask for a force 'along AB'.")
    axes = {}
    for key, value in entries(node, "{u: 30, v: 135}").items():
        name = key.text.replace("′", "'")
        if name in ("x", "y", "z") or not _AXIS_NAME.fullmatch(name):
            raise fault(
                key, f"{quoted(key.text)} cannot be the name of an axis.", "Use a letter such as u, n or x', or AB."
            )
        axes[name] = heading_of(direction_of(context.direction(value), context.numerics()))
    if len(axes) != 2:
        raise fault(node, "There should be two axes here.", "Give each its angle from +x, as in {u: 30, v: 135}.")
    first, second = axes.values()
    if context.numerics().is_zero(trig.sin(second - first)):
        raise fault(node, "The two axes lie along one line, so they cannot share out a force.", "Turn one of them.")
    return axes


def _with_method(context: Context, system: ForceSystem) -> ForceSystem:
    node = context.document.get("method")
    if node is None or keyword(node, ("auto", "components", "triangle", "parallelogram"), "a method") in (
        "auto",
        "components",
    ):
        return system
    forces = [load for load in system.applied if not load.is_couple]
    is_one_on_axes = len(forces) == 1 and system.axes
    if context.in_space or not all(load.is_force for load in forces) or not (len(forces) == 2 or is_one_on_axes):
        raise fault(
            node, "A triangle adds two forces in the plane, and no more.", "Remove 'method', to add components."
        )
    return replace(system, method="triangle")

"""The key `loads` of a truss, a frame or a beam."""

import re
from collections.abc import Container, Iterable
from dataclasses import replace

from sympy import Expr, S

from tutor.exact.forms import put
from tutor.exact.units import FORCE, INTENSITY, MOMENT, Units
from tutor.exact.vectors import ORIGIN, OUT, RIGHT, UP, Vec
from tutor.loading.fields import Fields, fault, fields, items, keyword, meaning
from tutor.loading.materials import positive_size
from tutor.loading.structure.faces import Stretch, fluid_loads, over_two_arcs, share_on
from tutor.loading.structure.in_space import couple_parts
from tutor.loading.structure.layout import Layout, joined, listed_points
from tutor.loading.structure.placing import place
from tutor.loading.symbols import force_name
from tutor.loading.weights import read_weight
from tutor.problem.loads import CoupleLoad, Load, PointLoad, SpreadLoad
from tutor.problem.parts import Member
from tutor.problem.posing import Heading
from tutor.problem.structure import X
from tutor.reading.nodes import Items, Node, Text

MOST_LOADS = 20_000
MOST_FLUIDS = 100
_SIZES = ("force", "moment", "intensity", "mass", "weight", "fluid")
_FORCE_WITH_UNIT = re.compile(r"[\d.]+ ?(N|kN|lb|kip)s?")
_SAME_SYSTEM = ({"N", "kN"}, {"lb", "kip"})
_OF_A_FLUID = ("surface", "side", "width")
_KEYS = ("name", "at", "on", *_SIZES, "direction", "offset", "per", "from", "to", *_OF_A_FLUID)


def read_loads(layout: Layout, *, takes_fluids: bool = False) -> list[tuple[Load, Node]]:
    """Each load with its node. A load of size zero is left out."""
    nodes = items(layout.context.document.get("loads"))
    if len(nodes) > MOST_LOADS:
        raise fault(nodes[MOST_LOADS], f"There are more than {MOST_LOADS:,} loads.", "Use fewer.")
    written = [fields(node, _KEYS, "load") for node in nodes]
    fluids = [load["fluid"] for load in written if "fluid" in load]
    if len(fluids) > MOST_FLUIDS:
        raise fault(fluids[MOST_FLUIDS], f"There are more than {MOST_FLUIDS} loads of fluid.", "Use fewer.")
    for load in written:
        if "fluid" in load and (layout.context.in_space or not takes_fluids):
            cause = "A fluid can press only on a frame or a system of forces, in the plane."
            raise fault(load.node, cause, "Change 'kind' to frame, or give the pressure as an 'intensity'.")
    # Masses are read last, so that their weights take the unit of the other forces.
    read = {id(load): _loads(layout, load) for load in sorted(written, key=lambda load: "mass" in load)}
    _refuse_shared_names(written)
    return [(one, load.node) for load in written for one in read[id(load)]]


def _refuse_shared_names(loads: Iterable[Fields]) -> None:
    names = set()
    for node in (load["name"] for load in loads if "name" in load):
        name = force_name(node)
        if name in names:
            raise fault(node, f"Two loads are called {name}.", "Give each a name of its own.")
        names.add(name)


def _loads(layout: Layout, load: Fields) -> list[Load]:
    sizes = [key for key in _SIZES if key in load]
    if len(sizes) != 1:
        cause = f"This load has both '{sizes[0]}' and '{sizes[1]}'." if sizes else "This load has no size."
        raise fault(load.node, cause, "Give each load one of 'force', 'mass', 'moment' and 'intensity'.")
    readers = {"force": _forces, "moment": _couples, "intensity": _spread, "mass": _weight, "weight": _weight}
    if sizes[0] == "fluid":
        loads: list[Load] = [*fluid_loads(layout, load, _stretches(layout, load))]
    else:
        load.refuse(*_OF_A_FLUID, reason="a load that is not a 'fluid'")
        loads = readers[sizes[0]](layout, load)
    if sizes[0] != "intensity" and isinstance(load[sizes[0]], Items):
        loads = [replace(one, is_component=True) for one in loads if not isinstance(one, SpreadLoad)]
    if typed_in := _other_multiple(load[sizes[0]], layout.context.units):
        loads = [replace(one, typed_in=typed_in) if isinstance(one, PointLoad) else one for one in loads]
    if "name" not in load:
        return loads
    name = force_name(load["name"])
    return [replace(one, name=name) for one in loads]


def _other_multiple(size: Node, working: Units) -> Units | None:
    """The units of a force that was typed in kN where the working has N, or the like."""
    typed = _FORCE_WITH_UNIT.fullmatch(size.text) if isinstance(size, Text) else None
    return replace(working, force=typed[1]) if typed and {typed[1], working.force} in _SAME_SYSTEM else None


def _forces(layout: Layout, load: Fields) -> list[Load]:
    context = layout.context
    at, member, offset = _seat(layout, load)
    heading = None
    if isinstance(load["force"], Items):
        load.refuse("direction", reason="a force given by its components")
        force = context.vector(load["force"], FORCE)
        parts = [(force.x, RIGHT), (force.y, UP), (force.z, OUT)]
    else:
        size = context.quantity(load["force"], FORCE)
        heading = _heading(layout, load, layout.points[at] + offset)
        parts = [(size, heading.vector)]
    forces: list[Load] = []
    for size, along in parts:
        if _is_negative(size):
            forces.append(PointLoad(at, -size, -along, member, offset))
        elif size != 0:
            forces.append(PointLoad(at, size, along, member, offset, heading=heading))
    return forces


def _weight(layout: Layout, load: Fields) -> list[Load]:
    """A load that is given by its `mass` or its `weight`."""
    context = layout.context
    if "at" not in load and "on" in load:
        fix = "Add its centre of gravity under 'points', as in 'G: {between: [A, B]}', and write 'at: G'."
        raise fault(load.node, "This weight does not say at which point it acts.", fix)
    at, member, offset = _seat(layout, load)
    down = -context.up
    if "direction" in load and layout.direction(load["direction"], layout.points[at]) != down:
        raise fault(load["direction"], "A weight acts downward.", "Remove 'direction', or give a 'force' instead.")
    if "mass" in load:
        weight = read_weight(context, load["mass"])
        return [PointLoad(at, weight.size, down, member, offset, weight=weight)]
    size = positive_size(context, load, "weight", FORCE, or_zero=True)
    return [PointLoad(at, size, down, member, offset)] if size else []


def _seat(layout: Layout, load: Fields) -> tuple[str, str, Vec]:
    """Where a force acts: its point, its member and its offset."""
    load.refuse("per", "from", "to", reason="a force at a point")
    at, member = _point_and_member(layout, load)
    offset = layout.context.vector(load["offset"]) if "offset" in load else ORIGIN
    if offset != ORIGIN and not member and not layout.is_loose:
        member, *others = layout.at[at]
        if others:
            cause = f"An offset force puts a couple on the pin at {at}, which cannot carry one."
            raise fault(load.node, cause, f"Say which member holds the bracket, as in 'on: {member}'.")
    return at, member, offset


def _couples(layout: Layout, load: Fields) -> list[Load]:
    load.refuse("per", "from", "to", "offset", reason="a couple")
    at, member = _point_and_member(layout, load)
    if layout.context.in_space:
        parts, sense = couple_parts(layout, load, layout.points[at]), 1
    else:
        size, sense = _size_and_sense(load, {symbol.name for symbol in layout.context.values.unknowns})
        parts = [(layout.context.quantity(size, MOMENT), OUT)]
    if not member and not layout.is_loose:
        member, *others = layout.at[at]
        if others:
            cause = f"The pin at {at} cannot carry a couple."
            raise fault(load.node, cause, f"Say which member it acts on, as in 'on: {member}'.")
    couples: list[Load] = []
    for size, axis in parts:
        if size != 0:
            sign = -1 if _is_negative(size) else 1
            couples.append(CoupleLoad(at, sign * size, sign * sense, member, axis))
    return couples


def _size_and_sense(load: Fields, unknowns: Container[str]) -> tuple[Node, int]:
    """Of a couple in the plane. Its `direction` or last word gives its sense; else a typed or unknown sign."""
    size, way = load["moment"], load.get("direction")
    if way is None and isinstance(size, Text):
        rest, _, word = size.text.rpartition(" ")
        if rest and meaning(word, ("cw", "ccw")):
            size, way = Text(rest, size.line), Text(word, size.line)
    has_sign = isinstance(size, Text) and (size.text.startswith(("+", "-", "−")) or size.text in unknowns)
    if way is None and not has_sign:  # the direction may just have been forgotten
        raise fault(load.node, "This couple has no direction.", "Add 'direction: cw' or 'direction: ccw'.")
    is_clockwise = way is not None and keyword(way, ("cw", "ccw"), "the direction of a couple") == "cw"
    return size, -1 if is_clockwise else 1


def _spread(layout: Layout, load: Fields) -> list[Load]:
    load.refuse("at", "offset", reason="a distributed load, which lies 'on' two points")
    stretches = _stretches(layout, load)
    start, end = stretches[0][0], stretches[-1][1]
    first, last = _intensities(layout, load["intensity"])
    if first.has(X) and first.is_polynomial(X) and not first.diff(X).has(X):
        reach = layout.points[end] - layout.points[start]
        is_curved = layout.arc_between(*stretches[0][:2]) is not None
        first, last = _ends_of_line(layout, first, Vec(reach.x, S.Zero) if is_curved else reach)
    heading = _heading(layout, load, layout.points[start])
    direction = heading.vector
    if first == 0 and last == 0:
        return []
    if _is_never_positive(first) and _is_never_positive(last):
        first, last = -first, -last
        direction = -direction
    intensity = first if first.has(X) else (first, last)
    per_horizontal = _is_per_horizontal(layout, load, start, end)
    whole = SpreadLoad(start, end, intensity, direction, "", per_horizontal, load["intensity"].line, heading=heading)
    return [share_on(layout, whole, stretch, load) for stretch in stretches]


def _intensities(layout: Layout, node: Node) -> tuple[Expr, Expr]:
    """The intensity at each end; or twice the same, where it is uniform or a formula in x."""
    if not isinstance(node, Items):
        value = layout.spread_weight.size if layout.spread_weight else layout.context.formula(node, INTENSITY)
        return value, value
    if len(node.items) != 2:
        fix = "Write [at the first point, at the second]"
        if node.doubt:
            fix += ", and decimals with a point"
        raise fault(node, "A varying intensity has two values.", fix + ".")
    first, last = (layout.context.quantity(item, INTENSITY) for item in node.items)
    return first, last


def _ends_of_line(layout: Layout, intensity: Expr, reach: Vec) -> tuple[Expr, Expr]:
    """A formula that is a straight line, as its values at the two ends: it is then a rectangle and a triangle."""
    numerics = layout.context.numerics(layout.ordered)
    return numerics.exact(put(intensity, {X: S.Zero})), numerics.exact(put(intensity, {X: numerics.norm(reach)}))


def _is_never_positive(intensity: Expr) -> bool:
    """A formula in x may change its sign along the load, so it does not count."""
    return bool(intensity == 0) or (_is_negative(intensity) and not intensity.has(X))


def _is_per_horizontal(layout: Layout, load: Fields, start: str, end: str) -> bool:
    if "per" not in load or keyword(load["per"], ("horizontal", "length"), "a measure of length") == "length":
        return False
    if layout.context.in_space:
        raise fault(load["per"], "In space a load is given per length of its member.", "Remove 'per: horizontal'.")
    if layout.numerics.is_zero(layout.points[end].x - layout.points[start].x):
        raise fault(load["per"], f"{joined((start, end))} has no horizontal length.", "Remove 'per: horizontal'.")
    return True


def _point_and_member(layout: Layout, load: Fields) -> tuple[str, str]:
    """The point at which a force or a couple acts, and the member; that is empty where it acts on the pin."""
    if "at" not in load and "on" not in load and layout.usual_point:
        return layout.usual_point, ""
    if "at" not in load:
        raise fault(load.node, "This load does not say where it acts.", "Add its point, as in 'at: B'.")
    at = layout.point(load["at"])
    if "on" in load:
        member = layout.member(load["on"])
        if member.name not in layout.at[at]:
            place(layout, at, load["at"], member)
        return at, member.name
    if layout.is_loose:
        return at, ""
    if not layout.at[at]:
        return at, place(layout, at, load["at"]).name
    first, *others = layout.at[at]
    if others or at in layout.members[first].ends:
        return at, ""
    return at, first


def _stretches(layout: Layout, load: Fields) -> list[Stretch]:
    """The points between which a distributed load lies, and their member. Over an arch's crown there are two."""
    node, named = _stretch_as_written(layout, load)
    points = listed_points(node, layout.points)
    if points[0] == points[-1]:
        raise fault(node, f"This load starts and ends at {points[0]}.", "Name two different points.")
    for point in points:
        if not layout.at[point]:
            place(layout, point, node, named)
    if not layout.holding(points) and (halves := over_two_arcs(layout, points[0], points[-1])):
        return halves
    member = named if named and all(named.name in layout.at[point] for point in points) else layout.member(node)
    return [(points[0], points[-1], member.name)]


def _stretch_as_written(layout: Layout, load: Fields) -> tuple[Node, Member | None]:
    """What lists the load's points, `on` or `from` and `to`; and the member, if the load names one."""
    if "on" not in load and "from" not in load:
        raise fault(load.node, "This load does not say where it lies.", "Add its two points, as in 'on: AB'.")
    if "from" in load or "to" in load:
        ends = Items((load["from"], load["to"]), load.node.line)
        return ends, layout.member(load["on"]) if "on" in load else None
    node = load["on"]
    return node, layout.members.get(node.text) if isinstance(node, Text) else None


def _heading(layout: Layout, load: Fields, origin: Vec) -> Heading:
    if "direction" not in load:
        raise fault(load.node, "This load has no direction.", "Add one, such as 'direction: down' or 'direction: 225'.")
    return layout.heading(load["direction"], origin)


def _is_negative(size: Expr) -> bool:
    """Whether it is a negative number, or is written with a minus sign in front."""
    return bool(size.is_negative if size.is_number else size.as_coeff_Mul()[0] < 0)

"""`kind: cable`."""

import re
from dataclasses import replace
from itertools import pairwise

from sympy import Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.units import INTENSITY, LENGTH, MASS
from tutor.exact.vectors import DOWN
from tutor.kinds.structure.cable.problem import Cable, Form
from tutor.loading.context import Context
from tutor.loading.fields import as_list, entries, fault, fields, items, meaning
from tutor.loading.materials import positive_size
from tutor.loading.structure.layout import Layout, joined, spelt_points
from tutor.loading.structure.loads import read_loads
from tutor.loading.structure.names import not_findable, unknown_asked
from tutor.loading.structure.points import Heights
from tutor.loading.weights import is_a_mass_per_size, read_gravity
from tutor.problem.base import Asked
from tutor.problem.loads import Load, PointLoad, SpreadLoad
from tutor.problem.parts import Member
from tutor.problem.posing import Weight
from tutor.reading.nodes import Entries, Node, Text

KEYS = ("points", "supports", "loads", "weight", "sag", "length", "g")
MOST_POINTS = 40

_WORDS = ("T_max", "sag", "length", "x_low")
_OF_A_POINT = {
    "height": re.compile(r"y\((\w+)\)|y_(\w+)"),
    "tension": re.compile(r"[TR]_(\w+)"),
    "reaction_x": re.compile(r"(\w+?)_?x"),
    "reaction_y": re.compile(r"(\w+?)_?y"),
}


def read(context: Context) -> Cable:
    document = context.document
    nodes = entries(document["points"], "A: [0, 0]")
    if not 2 <= len(nodes) <= MOST_POINTS:
        raise fault(document["points"], f"A cable has from 2 to {MOST_POINTS} points.", "List its ends first and last.")
    layout = Layout(context)
    layout.read_points(Heights(lambda point, x, placed: S.Zero))
    listed = list(layout.points)
    by_x_alone = {key.text for key, node in nodes.items() if isinstance(as_list(node), Text)}
    for end in (listed[0], listed[-1]):
        if end in by_x_alone:
            cause = f"The cable hangs from {end}, so its height must be given."
            raise fault(layout.point_nodes[end], cause, f"Write both coordinates, as in '{end}: [12, 0]'.")
    _check_supports(context, listed)
    from_left, gaps = _from_left_to_right(layout)
    layout.add_member(Member(joined(tuple(listed)), tuple(listed)), document["points"])
    by_mass = layout.spread_weight = _mass_per_length(context)
    form, loads, intensity = _loading(layout, read_loads(layout), (listed[0], listed[-1]), by_mass)
    cable = Cable(
        kind="cable",
        xs={name: layout.points[name].x for name in from_left},
        heights={name: layout.points[name].y for name in from_left if name not in by_x_alone},
        first=listed[0],
        form=form,
        loads=loads,
        intensity=intensity,
        by_mass=by_mass,
        sag=positive_size(context, document, "sag", LENGTH, or_zero=True),
        length=positive_size(context, document, "length", LENGTH),
        ordered=(*layout.ordered, *gaps),
    )
    if form == "catenary" and _seeks_its_sag(cable):
        # A catenary has no closed form in its sag, so the sag is found last, from whatever else settles the shape.
        return replace(cable, sag=None, sought_sag=cable.sag)
    return cable


def _seeks_its_sag(cable: Cable) -> bool:
    """Whether the sag is an unknown that nothing else holds. Of a file's symbols, only unknowns may be negative."""
    others = [*cable.xs.values(), *cable.heights.values(), cable.intensity, cable.length]
    if not isinstance(cable.sag, Symbol) or cable.sag.is_positive:
        return False
    return not any(value is not None and value.has(cable.sag) for value in others)


def _check_supports(context: Context, listed: list[str]) -> None:
    """The key is not needed, but it may say what is so anyway."""
    for point, node in entries(context.document.get("supports"), "A: pin").items():
        if point.text not in (listed[0], listed[-1]) or not (isinstance(node, Text) and node.text == "pin"):
            cause = f"A cable is pinned at its first and last points, {listed[0]} and {listed[-1]}, and nowhere else."
            raise fault(point, cause, "Remove 'supports'.")


def _from_left_to_right(layout: Layout) -> tuple[list[str], list[Expr]]:
    """The points in that order, and the gaps between them."""
    names, points = list(layout.points), layout.points
    if (points[names[-1]].x - points[names[0]].x).is_negative:
        names.reverse()
    gaps = [points[end].x - points[start].x for start, end in pairwise(names)]
    for end, gap in zip(names[1:], gaps, strict=True):
        if gap.is_nonpositive:
            fix = "List the points in order along the cable, each at its own x."
            raise fault(layout.point_nodes[end], f"Point {end} is out of order, or straight above another.", fix)
    return names, gaps


def _mass_per_length(context: Context) -> Weight | None:
    """The cable's own weight or its deck's, if that is typed in a unit such as kg/m."""
    document = context.document
    places = [(document, "weight")]
    for load in items(document.get("loads")):
        if isinstance(load, Entries):
            places.append((fields(load, ("intensity",), "load", others=True), "intensity"))
    for holder, key in places:
        if key in holder and is_a_mass_per_size(holder[key]):
            return Weight(positive_size(context, holder, key, MASS / LENGTH), read_gravity(context, holder[key]))
    return None


def _loading(
    layout: Layout, loads: list[tuple[Load, Node]], ends: tuple[str, str], by_mass: Weight | None
) -> tuple[Form, tuple[PointLoad, ...], Expr | None]:
    """The shape that the loads give the cable, with its point loads or else the intensity of its one load."""
    context = layout.context
    document = context.document
    if "weight" in document:
        document.refuse("loads", reason="'weight': a cable is worked under its own weight or under loads, not both")
        return "catenary", (), by_mass.size if by_mass else positive_size(context, document, "weight", INTENSITY)
    if not loads:
        raise fault(document.node, "Nothing loads this cable.", "Add 'loads', or its 'weight' per length.")
    forces = []
    for load, node in loads:
        if isinstance(load, SpreadLoad):
            return "parabola", (), _uniform(load, node, ends, is_alone=len(loads) == 1)
        if not isinstance(load, PointLoad) or load.direction.x != 0 or load.offset.x != 0:
            fix = "For a slanted pull on a knot, use 'kind: particle'."
            raise fault(node, "The loads on a hanging cable must be vertical forces.", fix)
        if load.at in ends:
            raise fault(node, f"A load at {load.at} goes straight into the support.", "Leave it out.")
        forces.append(load)
    return "polygon", tuple(forces), None


def _uniform(load: SpreadLoad, node: Node, ends: tuple[str, str], is_alone: bool) -> Expr:
    if not is_alone:
        raise fault(node, "A cable is worked under point loads or under one uniform load, not both.", "Keep one sort.")
    first, last = load.intensity if isinstance(load.intensity, tuple) else (load.intensity, None)
    if first != last or {load.start, load.end} != set(ends) or load.direction != DOWN:
        fix = f"Write it like {{on: {joined(ends)}, intensity: w, direction: down, per: horizontal}}."
        raise fault(node, "A distributed load on a cable must be uniform, downward and over the whole span.", fix)
    if not load.per_horizontal:
        fix = "Add 'per: horizontal' for a deck; for the cable's own weight, give 'weight' instead."
        raise fault(node, "This load does not say that it is per horizontal length.", fix)
    return first


def asked(cable: Cable, name: str) -> Asked:
    plain = re.sub(r"[{}$\\ ]", "", name)
    if (found := unknown_asked(cable, name)) and found.quantity == "unknown":
        return found
    if slope := re.fullmatch(r"slope\((\w[\w-]*)\)", plain):
        return _slope(cable, name, slope[1])
    if plain in ("H", "T_0") or (plain == "T_min" and cable.form != "polygon"):
        return Asked(name, "tension")
    if word := meaning(plain, _WORDS):
        return Asked(name, word)
    for quantity, pattern in _OF_A_POINT.items():
        match = pattern.fullmatch(plain)
        if match and match[match.lastindex or 1] in cable.xs:
            return _of_a_point(cable, Asked(name, quantity, point=match[match.lastindex or 1]))
    return _of_a_stretch(cable, name, re.sub("^[TF]_", "", plain))


def _of_a_stretch(cable: Cable, name: str, spelt: str) -> Asked:
    for points in spelt_points(spelt, cable.xs):
        for stretch, ends in cable.stretches.items():
            if set(points) == set(ends):
                if cable.form != "polygon":
                    raise InputError(f"The tension varies along {stretch}.", f"Ask for T_{ends[0]}, T_max or H.")
                return Asked(name, "tension", member=stretch)
    raise not_findable(cable, name, [*usual(cable), *_WORDS])


def _slope(cable: Cable, name: str, place: str) -> Asked:
    """It may be asked wherever a tension may."""
    where = asked(cable, f"T_{place}")
    if not (where.point or where.member):
        raise not_findable(cable, name, [f"slope({cable.left})"])
    return replace(where, name=name, quantity="slope")


def _of_a_point(cable: Cable, asked: Asked) -> Asked:
    point = asked.point
    if point in cable.ends:
        return asked
    if asked.quantity.startswith("reaction"):
        raise InputError(f"There is no support at {point}.", f"The supports are at {cable.left} and {cable.right}.")
    if asked.quantity == "tension" and cable.form == "polygon":
        beside = [stretch for stretch, ends in cable.stretches.items() if point in ends]
        raise InputError(f"The tension may change at {point}.", f"Ask for that in {' or '.join(beside)}.")
    return asked


def usual(cable: Cable) -> list[str]:
    names = [symbol.name for symbol in cable.unknowns]
    heights = [f"y({point})" for point in cable.xs if point not in cable.heights]
    if cable.form == "polygon":
        return [*names, "H", *heights, "T_max"]
    shape = [
        name for name, given in (("sag", cable.sought_sag or cable.sag), ("length", cable.length)) if given is None
    ]
    return [*names, "H", "T_max", *heights, *shape]

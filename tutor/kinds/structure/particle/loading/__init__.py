"""`kind: particle`."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace

from sympy import Expr

from tutor.exact.units import LENGTH
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.structure.particle.loading.links import Written, points_in_name, read_links, written_links
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.loading.context import Context
from tutor.loading.fields import Fields, entries, fault, fields, items, meaning, quoted
from tutor.loading.structure.headings import sight_of
from tutor.loading.structure.layout import Layout
from tutor.loading.structure.loads import read_loads
from tutor.loading.structure.names import refuse_taken_names
from tutor.loading.structure.ropes import ROPE_KEYS, read_pulleys, read_ropes
from tutor.loading.structure.supports import read_supports
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Member, Support
from tutor.problem.posing import Heading
from tutor.problem.ropes import Pulley, Rope
from tutor.reading.nodes import Entries, Items, Node, Text

KEYS = ("points", "cables", "bars", "springs", "contacts", "discs", "supports", "loads", "pulleys", "ropes", "g", "up")

_MOST_POINTS = 100
_MOST_LOADS = 100
_MOST_ROPES = 20
_MOST_POSITIONS = 4
_LONE_PARTICLE = "A"


class _Unplaced(Layout):
    """The points of a file that gives directions alone."""

    def heading(self, node: Node, origin: Vec) -> Heading:
        if sight_of(self.context, node, self.points):
            cause = "This direction names points, but the file does not say where they are."
            raise fault(node, cause, "Give it as an angle or a vector, or add 'points'.")
        return super().heading(node, origin)


def read(context: Context) -> Particles:
    document = context.document
    _refuse_too_many(document)
    written = written_links(document)
    layout = _read_points(context, written)
    links = read_links(layout, written)
    pulleys = _read_pulleys(layout)
    ropes = read_ropes(layout, pulleys, (*ROPE_KEYS, "length"))
    supports = read_supports(layout)
    discs = _read_discs(layout)
    pinned = {support.point for support in supports if support.type in ("pin", "fixed")}
    moving = {support.point for support in supports} | discs.keys() | _joining(links, ropes, pulleys)
    loads = _read_loads(layout, _seats(layout, moving - pinned, links), pinned)
    moving = (moving | {load.at for load in loads}) - pinned
    used = moving.union(*(link.ends for link in links), *(rope.points for rope in ropes))
    problem = Particles(
        kind="particle",
        points=_points_in_use(layout, used | pinned),
        members=tuple(Member(link.name, link.ends) for link in links),
        supports=_named_supports(supports, pinned),
        loads=loads,
        particles=tuple(point for point in layout.points if point in moving),
        links=tuple(links),
        pulleys=pulleys,
        ropes=ropes,
        discs=discs,
        is_placed="points" in document,
        ordered=tuple(layout.ordered),
        unknowns=context.values.unknowns,
    )
    _check(problem, document, links)
    refuse_taken_names(context, problem)
    return problem


def _refuse_too_many(document: Fields) -> None:
    counts = {
        "points": (len(entries(document.get("points"), "A: [0, 0]")), _MOST_POINTS),
        "loads": (len(items(document.get("loads"))), _MOST_LOADS),
        "ropes": (len(items(document.get("ropes"))), _MOST_ROPES),
    }
    for key, (count, most) in counts.items():
        if count > most:
            raise fault(document[key], f"A problem of particles may have up to {most} {key}.", "Use fewer.")


def _read_points(context: Context, written: list[Written]) -> Layout:
    """Each point counts as a member of its own, since that is what the shared readers put loads and supports on."""
    if "points" in context.document:
        layout = Layout(context)
        layout.read_points()
    else:
        layout = _Unplaced(context)
        for name in _names_mentioned(context.document, written) or [Text(_LONE_PARTICLE)]:
            if len(layout.points) == _MOST_POINTS and name.text not in layout.points:
                raise fault(name, f"A problem of particles may have up to {_MOST_POINTS} points.", "Use fewer.")
            layout.add_point(name, ORIGIN)
    for point, node in layout.point_nodes.items():
        layout.add_member(Member(point, (point,)), node)
    return layout


def _names_mentioned(document: Fields, written: list[Written]) -> list[Text]:
    """The points of a file with no `points`. A load may name a new one only where nothing else names any."""
    names = [name for link in written for name in points_in_name(link.name)]
    names += entries(document.get("supports"), "{A: roller}")
    names += entries(document.get("discs"), "{A: 0.2}")
    names += entries(document.get("pulleys"), "{A: 0}")
    _refuse_ropes_between(document, {name.text for name in names})
    if names:
        return names
    seats = (fields(load, ["at"], "load", others=True).get("at") for load in items(document.get("loads")))
    return [seat for seat in seats if isinstance(seat, Text)]


def _refuse_ropes_between(document: Fields, points: set[str]) -> None:
    """With no `points`, a rope can run only between two directions, round one pulley."""
    for node in items(document.get("ropes")):
        rope = fields(node, ("from", "over", "to"), "rope", others=True)
        starts_at_a_point = isinstance(start := rope.get("from"), Text) and start.text in points
        if "to" in rope or len(items(rope.get("over"))) + (1 if starts_at_a_point else 0) > 1:
            fix = "Add 'points', or give the direction of each end, as in {from: 150, over: C, direction: 55, ...}."
            raise fault(node, "This rope joins points, but the file does not say where they are.", fix)


def _read_pulleys(layout: Layout) -> dict[str, Pulley]:
    pulleys = read_pulleys(layout)
    for point, pulley in pulleys.items():
        if pulley.radius != 0:
            fix = f"Write '{point}: 0'. For a pulley whose size matters, change 'kind' to frame."
            raise fault(layout.context.document["pulleys"], "Among particles a pulley has no radius.", fix)
    return pulleys


def _read_discs(layout: Layout) -> dict[str, Expr]:
    discs = {}
    for key, node in entries(layout.context.document.get("discs"), "{A: 0.2}").items():
        radius = layout.context.quantity(node, LENGTH)
        if radius.is_nonpositive:
            raise fault(node, "A disc's radius must be positive.", "Check its value.")
        discs[layout.point(key)] = radius
    return discs


def _joining(links: Iterable[Link], ropes: Iterable[Rope], pulleys: Mapping[str, Pulley]) -> set[str]:
    """The points that join two or more links or rope ends, and the pulleys that hang from one."""
    count = Counter(end for link in links for end in link.ends)
    for rope in ropes:
        count.update(end for end in (rope.spans[0].start, rope.spans[-1].end) if end)
    return {point for point, lines in count.items() if lines > 1 or point in pulleys}


def _seats(layout: Layout, particles: set[str], links: Iterable[Link]) -> list[str]:
    """The points that a load with no `at` could mean: the particles so far, or else the start of a lone link."""
    return sorted(particles) or [link.ends[0] for link in links] or list(layout.points)


def _read_loads(layout: Layout, particles: list[str], pinned: set[str]) -> tuple[PointLoad, ...]:
    context = layout.context
    nodes = [_with_seat(node, particles) for node in items(context.document.get("loads"))]
    document = replace(context.document, found={**context.document.found, "loads": Items(tuple(nodes))})
    loads = []
    for load, node in read_loads(replace(layout, context=replace(context, document=document))):
        assert isinstance(load, PointLoad)
        if load.at in pinned:
            raise fault(node, f"{load.at} is fixed, so a load there acts on nothing.", "Remove the load, or the pin.")
        loads.append(load)
    return tuple(loads)


def _with_seat(load: Node, particles: list[str]) -> Node:
    """A load as it is written, with the one particle as its point if it names none."""
    if not isinstance(load, Entries):
        return load
    for key in load.entries:
        if meaning(key.text, ("moment", "intensity", "offset", "on")):
            cause = f"{quoted(key.text)} does not go with a particle, on which all forces meet at one point."
            raise fault(key, cause, "Remove it, or change 'kind' to frame.")
    if len(particles) != 1 or any(meaning(key.text, ("at",)) for key in load.entries):
        return load
    return replace(load, entries={**load.entries, Text("at", load.line): Text(particles[0], load.line)})


def _points_in_use(layout: Layout, used: set[str]) -> dict[str, Vec]:
    """Any other point must be one that is only aimed at or measured from."""
    for point, node in layout.point_nodes.items():
        if point not in used and point not in layout.landmarks:
            raise fault(node, f"Nothing acts at point {point}.", "Join it by a cable, a bar or a spring, or remove it.")
    layout.context.landmarks |= {point: at for point, at in layout.points.items() if point not in used}
    return {point: at for point, at in layout.points.items() if point in used}


def _named_supports(supports: Mapping[Support, Node], pinned: set[str]) -> tuple[Support, ...]:
    """Those of the particles, each with the name of its force: where the file gives none, R_A, or for a cable T_A."""
    named = []
    for support, node in supports.items():
        if support.point in pinned:
            continue
        if support.type == "rough":
            fix = "For friction, change 'kind' to friction or frame."
            raise fault(node, "The supports of a particle are smooth.", fix)
        if support.thrust or support.moments:
            fix = "Write a collar as {type: bearing, axis: ...} alone, or a fixed point as 'pin'."
            raise fault(node, "A particle's bearing takes no thrust and no moments.", fix)
        usual = f"T_{support.point}" if support.type == "cable" else f"R_{support.point}"
        named.append(replace(support, name=support.name or usual))
    return tuple(named)


def _check(problem: Particles, document: Fields, links: Mapping[Link, Node]) -> None:
    if not problem.particles:
        raise fault(document.node, "There is no particle.", "Add a load, as in 'loads: [{at: A, mass: 20 kg}]'.")
    for link, node in links.items():
        if set(link.ends).isdisjoint(problem.particles):
            cause = f"The {link.type} {link.name} joins two fixed points."
            raise fault(node, cause, "Give one of its ends a load or a support, or remove it.")
    for rope, node in zip(problem.ropes, items(document.get("ropes")), strict=True):
        if set(rope.points).isdisjoint(problem.particles):
            raise fault(node, "This rope acts on no particle.", "Give one of its points a load, or remove it.")
        if rope.length is not None and not (rope.is_tied and rope.spans[0].start):
            raise fault(node, "Only a rope that is tied at both ends can have a 'length'.", "Give 'to', or remove it.")
    if len(problem.positions) > _MOST_POSITIONS:
        cause = f"Up to {_MOST_POSITIONS} lengths and angles may be unknown."
        raise fault(document["unknowns"], cause, "Give the others values.")

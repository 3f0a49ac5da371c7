"""The equations that a person might write on a frame, each with a measure of the trouble that it takes."""

from collections import Counter
from collections.abc import Iterable, Iterator

from tutor.equilibrium.candidates import about_crossings, across_slanted
from tutor.equilibrium.lines import Line, cross, dot
from tutor.equilibrium.moves import Option, option_on
from tutor.equilibrium.sums import SUM_X, SUM_Y, Sum, across, along
from tutor.equilibrium.together import Block
from tutor.kinds.structure.frame.solving.bodies import pin_of
from tutor.kinds.structure.frame.solving.model import Assembly, Model
from tutor.problem.parts import Member

_MOST_ASSEMBLIES = 60
_MOST_UNKNOWNS = 7  # on an assembly that is worth a look
_MOST_CROSSED = 6

# The trouble of an equation, in tenths of a plain sum of forces.
_EQUATION, _MOMENTS, _TERM = 10.0, 1.0, 0.3
_QUIETER_POINT, _TURNED_AXES, _POINT_OFF_BODY, _UNNAMED_POINT = 0.5, 6.0, 2.0, 12.0
_ON_A_RIM = 2.5  # on a disc a person takes moments about the centre, where every arm is the radius
_OFF_THE_GROUND, _AT_A_CENTRE = 1.0, -1.0  # or else about the point on which it rolls
_TURNED_ON_A_MEMBER = 7.0  # there a person would sooner find the slanted force by moments
_ON_A_SLOPE = -0.5  # there a person takes the axes along the slope from the start
# The trouble of drawing one more free body.
_WHOLE, _CROWDED_WHOLE, _ONE_PART, _PIN_KEPT, _ASSEMBLY = 1.0, 3.0, 5.0, 0.5, 13.0
_LINK_WITH_PINS = 33.0  # a person would sooner take the two pins one by one


FrameOption = Option[Assembly]
FrameBlock = Block[Assembly]


def body_cost(model: Model, body: Assembly) -> float:
    """The trouble of drawing this free body."""
    if body is model.whole:
        return _cost_of_whole(model)
    if len(body.parts) == 2 and all(map(pin_of, body.parts)):
        return _LINK_WITH_PINS
    if len(body.keys) <= 3 and body.parts == model.whole.parts - model.footings:
        return _ONE_PART  # it serves as the whole
    cost = _ONE_PART + _PIN_KEPT * (len(body.parts) - 1)
    if _is_assembly(model, body):
        cost += _ASSEMBLY
    return cost


def _cost_of_whole(model: Model) -> float:
    if len(model.whole.keys) <= 3:
        return _WHOLE
    if model.footings:  # cutting the links to the ground leaves fewer unknowns
        return _ONE_PART + _ASSEMBLY
    # A machine is better followed from its input to its output, and a frame that is built in member by member.
    if model.frame.unknowns or model.frame.built_in or len(model.whole.keys) > 4:
        return 2 * _CROWDED_WHOLE
    return _CROWDED_WHOLE


def _is_assembly(model: Model, body: Assembly) -> bool:
    """Whether it is more than one member with its pins."""
    members = [part for part in body.parts if not pin_of(part)]
    links, _ = model.bodies.links_of(body.parts)
    return len(members) + len(links) > 1 or (bool(links) and len(body.parts) > 1)


def all_options(model: Model) -> list[FrameOption]:
    """The sums on the whole frame, on each part, and on each assembly that is worth a look."""
    parts = [model.body([part]) for part in model.parts]
    # The discs of a pile are taken one at a time: together they would need arms that nobody has.
    bodies = dict.fromkeys(parts if model.frame.is_pile_of_discs else [model.whole, *parts, *_assemblies(model)])
    options = []
    for body in bodies:
        for chosen, trouble in _sums(model, body):
            option = option_on(body, chosen, _EQUATION + trouble, _TERM)
            if option.row or option.keys:
                options.append(option)
    return options


def _assemblies(model: Model) -> Iterator[Assembly]:
    """Connected groups of parts, and what each leaves of the frame, where that has few enough unknowns."""
    groups = _connected_groups(model)
    rests = [model.whole.parts - group for group in (model.footings, *groups)]
    for parts in (*groups, *(rest for rest in rests if _is_connected(rest, model.neighbours))):
        body = model.body(parts)
        if len(body.keys) <= _MOST_UNKNOWNS:
            yield body


def _connected_groups(model: Model) -> list[frozenset[str]]:
    """The smallest first, as many as are allowed."""
    groups: list[tuple[str, ...]] = [(part,) for part in model.parts]  # tuples, so that the order is always the same
    seen = {frozenset(group) for group in groups}
    for group in groups:  # the list grows as it is read
        for part in group:
            for neighbour in model.neighbours[part]:
                grown = frozenset([*group, neighbour])
                if grown not in seen and len(groups) < len(model.parts) + _MOST_ASSEMBLIES:
                    seen.add(grown)
                    groups.append((*group, neighbour))
    return [frozenset(group) for group in groups]


def _is_connected(parts: frozenset[str], neighbours: dict[str, list[str]]) -> bool:
    reached = sorted(parts)[:1]
    for part in reached:
        reached += [other for other in neighbours[part] if other in parts and other not in reached]
    return len(reached) == len(parts) > 0


def _sums(model: Model, body: Assembly) -> Iterator[tuple[Sum, float]]:
    """The sums that are worth writing on a body, each with its trouble beyond that of any equation."""
    lines = _single_lines(model, body)
    if not body.is_particle:
        yield from _moments(model, body, lines)
    yield from ((SUM_X, 0), (SUM_Y, 0))
    if slope := _slope_under_disc(model, body, lines) or _line_of_slope(lines, body):
        yield from ((along(slope), _ON_A_SLOPE), (across(slope), _ON_A_SLOPE))
        return
    if body.is_particle and model.frame.is_pile_of_discs:
        return  # a disc's two sums are solved together, as its pushes are often symmetrical
    turning = _TURNED_AXES if body.is_particle else _TURNED_AXES + _TURNED_ON_A_MEMBER
    for chosen in across_slanted(lines):
        yield chosen, turning


def _slope_under_disc(model: Model, body: Assembly, lines: list[Line]) -> Line | None:
    """The friction of a disc on one rough slope; or the flattest push on a smooth disc, if all are square."""
    frame, unknowns = model.frame, model.bodies.sheet.unknowns
    slanted = [line for line in lines if line.slanted]
    if body.is_particle and _disc_of(model, body) and len(slanted) == len(body.keys) > 1:
        flattest = max(slanted, key=lambda line: abs(line.along.x))
        are_square = all(
            not dot(line.along, flattest.along) or not cross(line.along, flattest.along) for line in slanted
        )
        return flattest if are_square else None
    if frame.leaning_disc is None or len(list(filter(frame.is_under_a_disc, frame.supports))) > 1:
        return None
    return next((line for line in slanted if unknowns[model.symbols[line.key]].role == "friction"), None)


def _line_of_slope(lines: list[Line], body: Assembly) -> Line | None:
    """The one unknown that holds a body along a slope, where its two others are at right angles to that."""
    if len(lines) != 3 or len(body.keys) != 3 or not all(line.slanted for line in lines):
        return None
    for line in lines:
        if all(other is line or not dot(line.along, other.along) for other in lines):
            return line
    return None


def _single_lines(model: Model, body: Assembly) -> list[Line]:
    """The lines of the unknowns that act once on the body, as they are, at a named point."""
    counts = Counter(action.key for action in body.actions)
    plain = {each.acting.size for part in body.parts for each in model.bodies.actions[part]}
    return [
        line
        for line in body.forces
        if counts[line.key] == 1 and model.symbols[line.key] in plain and line.at == model.places.get(line.point)
    ]


def _moments(model: Model, body: Assembly, lines: list[Line]) -> Iterator[tuple[Sum, float]]:
    """About the points where unknowns act, the busiest first; about its other points; and where two lines meet."""
    busy = Counter(line.point for line in body.forces if line.point)
    own = (point for part in model.parts if part in body.parts for point in points_of(model, part))
    named = dict.fromkeys([*(point for point, _ in busy.most_common()), *own])
    busiest = max(busy.values(), default=0)
    for point in named:
        trouble = _QUIETER_POINT * min(2, busiest - busy[point])
        if disc := _disc_of(model, body):
            trouble = _trouble_on_a_disc(model, disc, point)
        yield model.points.about(point), _MOMENTS + trouble
    if len(lines) > _MOST_CROSSED:
        return
    for chosen in about_crossings(lines, model.points):
        if not chosen.point:
            yield chosen, _MOMENTS + _UNNAMED_POINT
        elif chosen.point not in named:
            named[chosen.point] = None
            yield chosen, _MOMENTS + _POINT_OFF_BODY


def _disc_of(model: Model, body: Assembly) -> Member | None:
    """The disc that this body is, if it is one."""
    return next((disc for disc in model.frame.disc_members if body.parts == {disc.name}), None)


def _trouble_on_a_disc(model: Model, disc: Member, point: str) -> float:
    held_by = [support.type for support in model.frame.supports_at.get(point, ())]
    if point == disc.points[0] or "pin" in held_by:  # a pin on the rim hides two unknowns
        return _AT_A_CENTRE
    return _ON_A_RIM if "rough" in held_by else _ON_A_RIM + _OFF_THE_GROUND


def points_of(model: Model, part: str) -> Iterable[str]:
    return [pin_of(part)] if pin_of(part) else model.frame.member[part].points

"""The forces inside a bar in space: what the rest exerts on the part that holds the member's first point."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from sympy import Symbol

from tutor.errors import InputError
from tutor.exact.aims import AimedVec, between
from tutor.exact.directions import ALONG_AXES, AXES
from tutor.exact.forms import put
from tutor.exact.units import FORCE, MOMENT, Dimension
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.space.reasons import CutInSpace
from tutor.notation.names import member_tex, point_tex
from tutor.problem.base import Asked
from tutor.problem.loads import SpreadLoad
from tutor.problem.parts import Member
from tutor.problem.structure import X
from tutor.working.bodies import SPACE_BODY, Couple, Force, FreeBody
from tutor.working.loads import resultants
from tutor.working.worksheet import Worksheet

COMPONENTS = tuple(f"{letter}_{axis}" for letter in "FM" for axis in AXES)
AT_A_CUT = (*COMPONENTS, "N", "V", "T", "M")

Edge = tuple[str, str]  # a straight stretch of a member, in the order of the walk


def _cut_edges(member: Member, point: str, side: str) -> list[Edge]:
    return [edge for edge in member.pieces if edge[1 if side == "-" else 0] == point]


def _joined_to(start: str, member: Member, cut: Edge) -> set[str]:
    """The points that are still joined to `start` once a stretch is cut."""
    edges = [set(edge) for edge in member.pieces if edge != cut]
    reached = {start}
    for _ in edges:
        reached = reached.union(*(edge for edge in edges if edge & reached))
    return reached


def checked_side(frame: Frame, member: Member, point: str, side: str, quantity: str) -> str:
    """`-` or `+` as it was asked; empty where there is just one side, or both give the same."""
    before, after = _cut_edges(member, point, "-"), _cut_edges(member, point, "+")
    edges = {"-": before, "+": after}.get(side, before or after)
    if not edges:
        raise InputError(f"{member.name} ends at {point}, so nothing lies on that side.", "Leave out the sign.")
    if len(after) > 1 and side != "-":
        fix = f"Ask for {quantity}({point}-), or add a point on the branch that you mean."
        raise InputError(f"{member.name} branches at {point}.", fix)
    if edges[0][1] in _joined_to(edges[0][0], member, edges[0]):
        cause = f"{member.name} is a closed ring at {point}, so statics cannot give the forces inside it."
        raise InputError(cause, "Ask for the reactions, or open the ring.")
    if not (before and after):
        return ""
    if not side:
        _refuse_a_jump(frame, member, point, quantity)
    return side


def _refuse_a_jump(frame: Frame, member: Member, point: str, quantity: str) -> None:
    """Between a member's ends, a quantity that differs on the two sides of a point needs its side."""
    (start, _), (_, end) = _cut_edges(member, point, "-")[0], _cut_edges(member, point, "+")[0]
    bend = frame.line(start, point).vector_product(frame.line(point, end))
    if point in frame.held_points(member) or any(getattr(load, "at", "") == point for load in frame.loads):
        because = "where a force or a couple acts"
    elif quantity not in COMPONENTS and not all(map(frame.numerics().is_zero, bend)):
        because = "which is a corner"
    else:
        return
    fix = f"Ask for {quantity}({point}-), just before it, or {quantity}({point}+), just after."
    raise InputError(f"{quantity} is not the same on the two sides of {point}, {because}.", fix)


@dataclass(frozen=True)
class Cut:
    body: FreeBody  # of the part that is kept
    why: CutInSpace
    along: AimedVec  # out of the cut face on which its components are positive along the axes
    suffix: str  # of the names of its quantities
    subscript: str  # LaTeX

    def symbol(self, quantity: str, sheet: Worksheet) -> Symbol:
        return _symbol(quantity, self.suffix, self.subscript, self.why.point, sheet)


def place_of_cut(asked: Asked) -> tuple[str, str, str]:
    return asked.point, asked.member, asked.side


def cuts_of(bodies: FrameBodies) -> dict[tuple[str, str, str], Cut]:
    """Each that the questions need, by its point, member and side."""
    places = dict.fromkeys(place_of_cut(asked) for asked in bodies.frame.find if asked.quantity in AT_A_CUT)
    return {place: _cut(bodies, *place) for place in places}


def _symbol(quantity: str, suffix: str, subscript: str, point: str, sheet: Worksheet) -> Symbol:
    letter, _, axis = quantity.partition("_")
    dimension: Dimension = MOMENT if letter in "MT" else FORCE
    label = f"{letter}_{{{subscript}{axis}}}"
    return sheet.name(f"{quantity}_at_{suffix}", "internal", dimension, point, label)


def _cut(bodies: FrameBodies, point: str, name: str, side: str) -> Cut:
    frame, sheet, member = bodies.frame, bodies.sheet, bodies.frame.member[name]
    edge = (_cut_edges(member, point, side or "-") or _cut_edges(member, point, "+"))[0]
    held, acting = _simpler_part(bodies, member, edge, point)
    holds_first = edge[0] in held
    is_free = not any(sheet.factors_in(each.size) for each in acting)
    suffix, subscript = _names_of_cut(frame, point, name, side, edge)

    # Components that are asked are those on the first part. Any others may as well be positive on the part in hand.
    is_reversed = not holds_first and any(asked.quantity in COMPONENTS for asked in frame.find)
    start, end = edge if holds_first or is_reversed else edge[::-1]
    at, sense = frame.points[point], -1 if is_reversed else 1
    forces, couples = [], []
    for axis, direction in ALONG_AXES.items():
        force = _symbol(f"F_{axis}", suffix, subscript, point, sheet)
        moment = _symbol(f"M_{axis}", suffix, subscript, point, sheet)
        forces.append(Force(force, -direction if is_reversed else direction, at, "internal", point, name))
        couples.append(Couple(moment, sense, at, "internal", point, name, direction))
    for each in acting:
        if isinstance(each, Force):
            forces.append(each)
        else:
            couples.append(each)
    kept = tuple(each for each in member.points if each in {*held, point})
    body = FreeBody("part", suffix, tuple(forces), tuple(couples), kept, cut=(name,), freedoms=SPACE_BODY)
    why = CutInSpace(point, name, side, tuple(dict.fromkeys(kept)), is_reversed, is_free)
    return Cut(body, why, between(start, frame.points[start], end, frame.points[end]), suffix, subscript)


def _simpler_part(bodies: FrameBodies, member: Member, edge: Edge, point: str) -> tuple[set[str], list[Force | Couple]]:
    """The points of the part with the fewest unknowns, or else the fewest forces; and what acts on it."""
    first = _joined_to(edge[0], member, edge)
    parts = []
    for held in (first, set(member.points) - first):
        acting = _acting_on(bodies, member, held, point)
        unknowns = sum(1 for each in acting if bodies.sheet.factors_in(each.size))
        parts.append(((unknowns, len(acting)), held, acting))
    _, held, acting = min(parts, key=lambda part: part[0])
    return held, acting


def _names_of_cut(frame: Frame, point: str, member: str, side: str, edge: Edge) -> tuple[str, str]:
    """What ends the names of its quantities, and their subscript in LaTeX."""
    suffix, subscript = point + {"-": "_before", "+": "_after", "": ""}[side], point_tex(point)
    if side or point in frame.supports_at:  # at a support, its moments would be written as the support's are
        subscript += "^+" if point == edge[0] else "^-"
    if len(frame.members_at[point]) > 1:
        suffix += "_" + member.replace("-", "_")
        subscript += "," + member_tex(member)
    return suffix, subscript


def _acting_on(bodies: FrameBodies, member: Member, held: Collection[str], cut_at: str) -> list[Force | Couple]:
    """All that acts on the part with these points. The working of its distributed loads is kept with the others'."""
    acting = [each for each in bodies.member(member.name).actions if each.role != "resultant" and each.point in held]
    points = bodies.frame.points
    for load in bodies.frame.loads:
        if isinstance(load, SpreadLoad) and load.member == member.name:
            part = _part_of(load, held, cut_at, bodies)
            if part.start != part.end:
                found = resultants(part, points[part.start], points[part.end], bodies.sheet)
                bodies.resultants.update(found)
                acting += [resultant for resultant, _ in found]
    return acting


def _part_of(load: SpreadLoad, held: Collection[str], cut_at: str, bodies: FrameBodies) -> SpreadLoad:
    """What lies on the part of a load. It starts and ends at the cut if none does."""
    start, end = (point if point in held else cut_at for point in (load.start, load.end))
    if start == end or (start, end) == (load.start, load.end):
        return replace(load, start=start, end=end)
    numerics, points = bodies.sheet.numerics, bodies.frame.points
    near, far, span = (numerics.norm(points[point] - points[load.start]) for point in (start, end, load.end))
    if not isinstance(load.intensity, tuple):
        return replace(load, start=start, end=end, intensity=put(load.intensity, {X: X + near}))
    first, last = load.intensity
    heights = (
        numerics.exact(first + (last - first) * near / span),
        numerics.exact(first + (last - first) * far / span),
    )
    return replace(load, start=start, end=end, intensity=heights)

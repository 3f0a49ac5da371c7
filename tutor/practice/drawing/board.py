"""One free body made ready to be drawn on: its outline, the choices, and the arrows that the record expects."""

from dataclasses import dataclass
from functools import cached_property

from sympy import Expr, Symbol

from tutor.checking.equations.names import force_names
from tutor.figures.outline import Outline, Place
from tutor.figures.structure.actions import is_cable_pull
from tutor.kinds import drawing
from tutor.notation.mathtext import to_text
from tutor.practice.drawing.ways import Way, ways_on
from tutor.practice.lesson import Lesson
from tutor.practice.memory import remembered
from tutor.problem.loads import PointLoad
from tutor.problem.parts import Support
from tutor.problem.structure import Structure, X
from tutor.reading.normalise import name_key
from tutor.working.bodies import Couple, Force, FreeBody

LOADS = ("load", "weight", "resultant")


@dataclass(frozen=True, eq=False)
class Expected:
    """One arrow of the true diagram."""

    action: Force | Couple
    places: tuple[Place, ...]
    way: Way
    source: str  # what exerts it: a type of support, cable, or else its role. The templates word each
    is_unknown: bool  # its size is a symbol of the working

    @property
    def size(self) -> Expr:
        return self.action.size

    @property
    def is_load(self) -> bool:
        return self.action.role in LOADS

    @property
    def has_either_sense(self) -> bool:
        """A cable only pulls and a surface only pushes. Friction at its limit is no unknown: it is μN."""
        return self.is_unknown and self.source not in ("cable", "normal")


class Board:
    def __init__(self, lesson: Lesson, body: FreeBody, outline: Outline) -> None:
        self.lesson, self.body, self.outline = lesson, body, outline
        self.structure = lesson.problem if isinstance(lesson.problem, Structure) else None
        self.places = {place.key: place for place in outline.places}
        self.ways = {way.key: way for way in ways_on(body, outline)}
        self.expected: list[Expected] = []
        for action in body.actions:
            if isinstance(action, Couple) and action.role in ("normal", "resultant"):
                continue  # it only says where a force acts
            one = self._expected(action)
            if not any(_is_same_resultant(one, other) for other in self.expected):
                self.expected.append(one)

    def _expected(self, action: Force | Couple) -> Expected:
        places = self.outline.places_of[action]
        if isinstance(action, Couple):
            way = Way(sense=action.sense)
            if action.role in LOADS:  # a couple has the same effect anywhere on a body
                places += self.outline.places
        else:
            way = Way(action.direction.arrow * self.outline.tilt)
        is_unknown = action.role not in LOADS and action.size in self.lesson.unknowns
        return Expected(action, places, way, self._source(action), is_unknown)

    def _source(self, action: Force | Couple) -> str:
        structure = self.structure
        if action.role == "rope":
            return "cable"
        if structure is None:
            return action.role
        if isinstance(action, Force) and is_cable_pull(action, structure):
            return "cable"
        if action.role == "axial" and action.member in structure.cable_names:
            return "cable"
        support = structure.support_named(action.point, str(action.size)) if action.role == "reaction" else None
        if support is None:
            return action.role
        return "hinge" if support.type == "pin" else support.type

    def supports_at(self, place: Place) -> tuple[Support, ...]:
        if self.structure is None or place.sort != "point":
            return ()
        return self.structure.supports_at.get(place.names[0], ())

    def members_at(self, place: Place) -> list[str]:
        """The members inside the body that meet there."""
        if self.structure is None or place.sort != "point":
            return []
        there = self.structure.members_at.get(place.names[0], ())
        return [member.name for member in there if member.name in self.body.members]

    @cached_property
    def shared_pins(self) -> dict[str, bool]:
        """Whether each pin stays with this body, of those pins for which that changes its diagram."""
        if self.structure is None or self.body.kind not in ("member", "assembly"):
            return {}
        inside = self.body.members
        let_go = {force.point for force in self.body.forces if force.role == "pin" and force.member in inside}
        busy = [point for point in self.body.points if _is_busy_pin(self.structure, point, inside)]
        return {point: point not in let_go for point in busy}

    def label_of(self, symbol: Symbol) -> str:
        """The key of the name that the record prints."""
        return name_key(to_text(self.lesson.notation.symbol(symbol))).replace(",", "")

    @cached_property
    def spellings(self) -> dict[str, Expr]:
        """The size that each usual name stands for, whatever its sign; by the name's key."""
        own = tuple(each.size for each in self.expected if each.is_unknown)
        names = force_names(self.lesson.problem, self.lesson.unknowns, self.body, own)
        found: dict[str, Expr] = {}
        for name, size in names.items():
            found.setdefault(name_key(name), -size if size.could_extract_minus_sign() else size)
        return found

    @cached_property
    def taken(self) -> dict[str, Symbol]:
        """The names that can mean only one force: those that the record prints, and the spellings of a member's."""
        unknowns = self.lesson.unknowns
        found = {key: size for key, size in self.spellings.items() if size in unknowns and self._is_axial(size, key)}
        recorded = [step.body for step in self.lesson.solution.steps if step.body]
        for body in (*recorded, self.body):  # this body's come last, since the cases of friction share labels
            for action in body.actions:
                if action.size in unknowns:
                    found[self.label_of(action.size)] = action.size
        return found

    def _is_axial(self, symbol: Symbol, key: str) -> bool:
        return self.lesson.unknowns[symbol].role == "axial" and len(key) > 1


def _is_busy_pin(structure: Structure, point: str, inside: tuple[str, ...]) -> bool:
    """Whether it joins these members of a frame to another, and has a third member, a load or a support too."""
    members = [member.name for member in structure.members_at[point]]
    if structure.is_pin_jointed or set(members) <= set(inside):
        return False
    is_loaded = any(isinstance(load, PointLoad) and load.at == point and not load.member for load in structure.loads)
    return len(members) > 2 or is_loaded or bool(structure.supports_at.get(point))


def _is_same_resultant(one: Expected, other: Expected) -> bool:
    """Whether both are parts of one distributed load, and point the same way."""
    return one.places[0].sort == "spread" and one.places == other.places and one.way.agreement(other.way) > 0


@remembered
def board_of(lesson: Lesson, body: FreeBody) -> Board | None:
    """None for a body that cannot be drawn: its kind has no outline for it, or it is cut at a general x."""
    has_x = any(action.at.x.has(X) for action in body.actions)
    if lesson.problem.in_space or (has_x and X not in lesson.problem.symbols.values()):
        return None
    outline = drawing.outline(lesson.problem, body, lesson.notation)
    return Board(lesson, body, outline) if outline and body.actions else None

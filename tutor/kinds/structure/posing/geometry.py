"""The geometry that a working uses and the problem's figure does not give, in the order in which it can be found."""

from collections.abc import Iterator
from typing import NamedTuple

from sympy import Expr

from tutor.exact.directions import Direction
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.derivations import Derivations
from tutor.kinds.structure.posing.reasons import Apart, ArmInTwoParts, LinkAngle
from tutor.kinds.structure.posing.sentences import as_sentences
from tutor.problem.loads import PointLoad, SpreadLoad
from tutor.problem.posing import Chord, Heading
from tutor.problem.structure import Structure
from tutor.working.bodies import Force
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Reason, Term

_MOST_SUMS = 9  # with more, each leg is worked once, and the sums are left to the diagrams


class GeometryUsed(NamedTuple):
    """One reason for each thing to be worked out; none if the data can be used as they stand."""

    by_the_working: list[Reason]
    by_the_check: list[Reason]  # and by nothing before it


def geometry_used(structure: Structure, solution: Solution) -> GeometryUsed:
    reader = _Reader(structure, solution, by_legs=False)
    facts = reader.facts(of_check=False)
    if len([each for each in as_sentences(facts) if isinstance(each, Apart)]) > _MOST_SUMS:
        reader = _Reader(structure, solution, by_legs=True)
        facts = reader.facts(of_check=False)
    more = [fact for fact in reader.facts(of_check=True) if fact not in facts]
    return GeometryUsed(as_sentences(facts), as_sentences(more))


def _printed_terms(solution: Solution, of_check: bool) -> Iterator[tuple[Term, Equation]]:
    """Those of the check, or those of the other steps."""
    for step in solution.steps:
        if step.shown != "no" and (step.type == "check") == of_check:
            for equation in step.equations:
                if not equation.by_inspection:
                    yield from ((term, equation) for term in equation.terms)


class _Reader:
    """Goes through the terms of the equations, and asks for each arm and each slant."""

    def __init__(self, structure: Structure, solution: Solution, *, by_legs: bool) -> None:
        self._structure, self._solution = structure, solution
        self._numerics, self._places = structure.numerics(), structure.places
        self._derive = Derivations(structure, by_legs=by_legs)
        # A connecting rod goes by its length and its rise, as a frame's own steps have worked out.
        notes = [note for step in solution.steps for note in getattr(step.why, "notes", ())]
        self._rods = {note.member: note for note in notes if isinstance(note, LinkAngle) and note.length is not None}
        self._arms = {(note.start, note.end): note for note in notes if isinstance(note, ArmInTwoParts)}

    def facts(self, *, of_check: bool) -> list[Reason]:
        """All that has been asked for so far."""
        for term, equation in _printed_terms(self._solution, of_check):
            force = term.source
            # One that holds a symbol of the working, such as x at a cut, is placed by that working.
            if not isinstance(force, Force) or not term.coefficient.free_symbols <= self._numerics.values.keys():
                continue
            if term.ratio and not term.arm_along:
                self._slant(force)
            if force.spread:
                self._span(force.spread)
            if term.arm is not None and equation.about_name in self._places:
                self._arm(term, force, equation.about_name)
        return self._derive.reasons()

    def _span(self, load: SpreadLoad) -> None:
        if not {load.start, load.end} <= self._places.keys():  # it ends at a cut at x
            return
        if load.per_horizontal:
            self._derive.gap(load.start, load.end, 0)
        else:
            self._derive.length(load.start, load.end)

    def _arm(self, term: Term, force: Force, about: str) -> None:
        point = force.spread.start if force.spread else term.slid_to or force.point
        if point not in self._places:
            return
        if (about, point) in self._arms:
            self._derive.note(self._arms[about, point])
            return
        if term.arm_along and not term.is_by_opening:
            return  # the figure gives the distances along the slope and across it
        if force.direction.slanted and (term.is_by_opening or not term.ratio):
            self._derive.length(about, point)
            return
        assert term.arm is not None
        reach = dict(force.also_at).get(term.slid_to, force.at) - self._places[about]
        for axis in (0, 1):
            if force.direction.unit[1 - axis] != 0 and self._is_zero(reach[axis] ** 2 - term.arm**2):
                self._derive.gap(about, point, axis, is_written=term.projected is not None)

    def _slant(self, force: Force) -> None:
        """What the factors of a slanted force's components rest on."""
        heading = self._heading_of(force)
        start, end = heading.line if heading and heading.line else (force.point, self._other_end(force))
        if not (start and end):
            return
        is_chord = any(isinstance(self._structure.placements.get(each), Chord) for each in (start, end))
        if force.role == "axial" and is_chord and (rod := self._rods.get(force.member)):
            if not rod.rise_as:
                self._derive.gap(start, end, 1, in_full=True)
            self._derive.note(rod)
        elif heading and (turned := heading if heading.turn else self._structure.turned_heading(start, end)):
            self._derive.turned((force.point,), force.role, turned)
        else:
            self._derive.angle(start, end, force.direction)
            if force.role != "axial":  # a member's step gives its slope
                self._derive.slope(start, end)

    def _heading_of(self, force: Force) -> Heading | None:
        if force.spread:
            return force.spread.heading
        loads = [load for load in self._structure.loads if isinstance(load, PointLoad) and load.at == force.point]
        supports = [support.heading for support in self._structure.supports_at.get(force.point, ())]
        here = {"load": [load.heading for load in loads], "reaction": supports, "normal": supports}
        for heading in here.get(force.role, ()):
            if heading and self._is_along(heading.vector, force.direction):
                return heading
        return None

    def _other_end(self, force: Force) -> str:
        """The point toward which a member or a rope pulls, or from which a disc pushes; empty for any other force."""
        is_between_discs = force.role == "normal" and bool(force.also_at)
        if not (force.role in ("axial", "rope") or is_between_discs) or force.point not in self._places:
            return ""
        member = self._structure.member.get(force.member)
        for name in (*dict(force.also_at), *(member.ends if member else self._places)):
            if name != force.point and self._is_along(self._places.get(name, force.at) - force.at, force.direction):
                return name
        return ""

    def _is_along(self, line: Vec, direction: Direction) -> bool:
        return self._is_zero(line.cross(direction.unit)) and not self._is_zero(line.dot(line))

    def _is_zero(self, value: Expr) -> bool:
        return value.free_symbols <= self._numerics.values.keys() and self._numerics.is_zero(value)

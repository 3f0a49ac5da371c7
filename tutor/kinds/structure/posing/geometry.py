"""The geometry that a working uses and the problem's figure does not give, in the order in which it can be found."""

from collections.abc import Iterator
from dataclasses import replace

from sympy import Expr

from tutor.exact.directions import Direction
from tutor.exact.vectors import Vec
from tutor.kinds.structure.posing.derivations import Derivations
from tutor.kinds.structure.posing.reasons import Apart, Gap, TurnedForce
from tutor.problem.posing import Heading
from tutor.problem.structure import PointLoad, SpreadLoad, Structure
from tutor.working.bodies import Force
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Reason, Term

_MOST_SUMS = 5  # with more, each leg is worked once, and the sums are left to the diagrams


def geometry_used(structure: Structure, solution: Solution) -> list[Reason]:
    """One reason for each thing to be worked out; none if the data can be used as they stand."""
    in_sums = _Reader(structure, solution, by_legs=False).reasons()
    if len([reason for reason in in_sums if isinstance(reason, Apart)]) <= _MOST_SUMS:
        return in_sums
    return _Reader(structure, solution, by_legs=True).reasons()


def arms_of_check(structure: Structure, solution: Solution) -> list[Apart]:
    """The arms that only the check uses, and that add up several slanted lengths. The others can be read off."""
    reader = _Reader(structure, solution, by_legs=False)
    told = {gap.pieces for reason in reader.reasons() if isinstance(reason, Apart) for gap in reason.gaps}
    arms = []
    for reason in reader.reasons(of_check=True):
        if isinstance(reason, Apart):
            gaps = tuple(gap for gap in reason.gaps if gap.pieces not in told and _has_several_slants(gap))
            if gaps:
                arms.append(replace(reason, gaps=gaps))
    return arms


def _has_several_slants(gap: Gap) -> bool:
    return len([factor for _, factor in gap.pieces if factor]) > 1


def _printed_terms(solution: Solution, of_check: bool) -> Iterator[tuple[Term, Equation]]:
    """Those of the check, or those of the other steps."""
    for step in solution.steps:
        if step.shown != "no" and (step.type == "check") == of_check:
            for equation in step.equations:
                if not equation.by_inspection:
                    yield from ((term, equation) for term in equation.terms)


def _told_by_a_frame(solution: Solution) -> tuple[dict[frozenset[str], tuple[int, ...]], set[frozenset[str]]]:
    """What a frame's own steps derive: links' angles, each with the projections that it takes as known; and arms."""
    if not any(step.type == "two-force" for step in solution.steps):
        return {}, set()
    from tutor.kinds.structure.frame.solving.reasons import ArmInTwoParts, LinkAngle

    assert isinstance(solution.problem, Structure)
    links: dict[frozenset[str], tuple[int, ...]] = {}
    arms = set()
    for step in solution.steps:
        for note in getattr(step.why, "notes", ()):
            if isinstance(note, ArmInTwoParts):
                arms.add(frozenset((note.start, note.end)))
            elif isinstance(note, LinkAngle) and (member := solution.problem.member.get(note.member)):
                run = (0,) if note.length is None else ()
                links[frozenset(member.ends)] = run if note.rise_as else (*run, 1)
    return links, arms


class _Reader:
    """Goes through the terms of the equations, and asks for each arm and each slant."""

    def __init__(self, structure: Structure, solution: Solution, *, by_legs: bool) -> None:
        self._structure, self._solution = structure, solution
        self._numerics, self._places = structure.numerics(), structure.places
        self._derive = Derivations(structure, by_legs=by_legs)
        self._links, self._arms = _told_by_a_frame(solution)
        self._turned: dict[tuple[str, Heading], TurnedForce] = {}

    def reasons(self, *, of_check: bool = False) -> list[Reason]:
        for term, equation in _printed_terms(self._solution, of_check):
            force = term.source
            # One that holds a symbol of the working, such as x at a cut, is placed by that working.
            if not isinstance(force, Force) or not term.coefficient.free_symbols <= self._numerics.values.keys():
                continue
            if term.ratio:
                self._slant(force)
            if force.spread:
                self._span(force.spread)
            if term.arm is not None and equation.about_name in self._places:
                self._arm(term, force, equation.about_name)
        return [*self._derive.reasons(), *self._turned.values()]

    def _span(self, load: SpreadLoad) -> None:
        if not {load.start, load.end} <= self._places.keys():  # it ends at a cut at x
            return
        if load.per_horizontal:
            self._derive.gap(load.start, load.end, 0)
        else:
            self._derive.length(load.start, load.end)

    def _arm(self, term: Term, force: Force, about: str) -> None:
        point = force.spread.start if force.spread else term.slid_to or force.point
        if point not in self._places or frozenset((about, point)) in self._arms:
            return
        if force.direction.slanted and not term.ratio:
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
        if frozenset((start, end)) in self._links:
            for axis in self._links[frozenset((start, end))]:
                self._derive.gap(start, end, axis)
        elif force.role == "rope":  # a frame's steps give its angle
            self._derive.line(start, end)
        else:
            line = self._derive.angle(start, end)
            if heading and heading.turn and line.slanted:
                self._turned[force.point, heading] = TurnedForce(
                    force.point, force.role, heading, line, force.direction
                )

    def _heading_of(self, force: Force) -> Heading | None:
        if force.spread:
            return force.spread.heading
        loads = [load for load in self._structure.loads if isinstance(load, PointLoad) and load.at == force.point]
        here = {
            "load": [load.heading for load in loads],
            "reaction": [support.heading for support in self._structure.supports_at.get(force.point, ())],
        }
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

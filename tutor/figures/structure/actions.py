"""The forces and couples of a free body on a drawing, each in the colour of what is known."""

from collections.abc import Iterable, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass

from sympy import Expr, Symbol, pi

from tutor.exact.units import FORCE, MOMENT, Dimension
from tutor.exact.vectors import Vec
from tutor.figures.structure.aimed import mark_opening, mark_square
from tutor.figures.structure.applied import (
    Slant,
    draw_bracket,
    draw_couple_on,
    draw_on,
    draw_spread_loads,
    side_preferred,
    spread_side,
)
from tutor.figures.structure.discs import is_pull_on_disc
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.fluids import draw_pressures
from tutor.figures.toolkit.arrows import meets_a_force
from tutor.figures.toolkit.geometry import Patch, dot
from tutor.figures.toolkit.palette import Ink
from tutor.notation.writer import Notation
from tutor.problem.loads import FluidLoad, PointLoad
from tutor.problem.structure import Structure
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import ACROSS, ALONG
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, Term

_LEAN = -12j
_ARROW_AND_LABEL = 58.0
_OFF_RESULTANT = 0.2  # of the way along a uniform load: its label stands there, away from that of its resultant


@dataclass(frozen=True)
class WorkSoFar:
    """What a diagram needs to know of the working: what is found so far, and the equations written on it."""

    known: AbstractSet[Symbol] = frozenset()
    equations: Sequence[Equation] = ()

    @staticmethod
    def of(solution: Solution, index: int) -> "WorkSoFar":
        """As it stands at the step with this `index`."""
        known: set[Symbol] = set()
        by_inspection: set[str] = set()
        for step in solution.steps[:index]:
            for item in step.items:
                known.update(_settled(item))
                if solution.problem.requirements and isinstance(item, Equation) and item.sum != "condition":
                    known.update(item.carries)  # in terms of the unknown, which is as far as these steps go
            if step.type == "zero-force":
                by_inspection.update(step.subject.split(","))
        for symbol, unknown in solution.unknowns.items():
            if unknown.role == "axial" and unknown.owner in by_inspection:
                known.add(symbol)
        return WorkSoFar(known, solution.steps[index].equations)

    @property
    def moment_points(self) -> dict[Vec, str]:
        return {e.about: e.about_name for e in self.equations if e.about is not None}

    @property
    def slides(self) -> dict[str, Force]:
        """The points to which forces are slid along their lines."""
        terms = (term for equation in self.equations for term in equation.terms)
        return {term.slid_to: term.source for term in terms if term.slid_to and isinstance(term.source, Force)}

    @property
    def axes(self) -> list[tuple[complex, str]]:
        """The turned axes that forces are summed along."""
        named = {e.axis_name: e.axis.arrow for e in self.equations if e.sum == "F" and e.axis and e.axis_name}
        return [(direction, latex) for latex, direction in named.items()]

    @property
    def axis_pair(self) -> list[tuple[complex, str]]:
        """The turned axes, with the partner of an x' or a y' that is used alone."""
        if len(self.axes) != 1:
            return self.axes
        direction, latex = self.axes[0]
        if latex not in (ALONG, ACROSS):
            return self.axes
        along = direction if latex == ALONG else direction * -1j
        return [(along, ALONG), (along * 1j, ACROSS)]

    def resolves(self, force: Force) -> bool:
        """Whether an equation takes a component of the force, or may yet do so."""
        terms = (term for equation in self.equations for term in equation.terms)
        return not self.equations or any(term.ratio and term.source.size == force.size for term in terms)

    def by_opening(self, force: Force) -> Term | None:
        """The term that takes the force's moment by its angle to a member, if there is one."""
        return next((term for term in self._terms_of(force) if term.is_by_opening), None)

    def takes_only_its_opening(self, force: Force) -> bool:
        """Whether it was posed at an angle to a member, and no equation uses its angle to the axes."""
        terms = self._terms_of(force)
        is_posed_so = force.opening is not None and force.direction.slanted
        is_posed_so &= bool(terms) or (bool(self.moment_points) and force.opening == pi / 2)
        return is_posed_so and all(
            term.is_by_opening or (term.arm and not (term.ratio or term.arm_along)) for term in terms
        )

    def _terms_of(self, force: Force) -> list[Term]:
        return [term for equation in self.equations for term in equation.terms if term.source == force]

    def ink(self, size: Expr, notation: Notation) -> Ink:
        """The colour of a force of this size: known if each of its symbols is given or has been found."""
        data = set(notation.problem.symbols.values()) - set(notation.problem.unknowns)
        return Ink.KNOWN if all(s in data or s in self.known for s in size.free_symbols) else Ink.UNKNOWN


def _settled(item: Item) -> Iterable[Symbol]:
    if isinstance(item, Equation):
        return item.solves
    return [item.symbol] if isinstance(item, Formula) else []


def size_label(size: Expr, notation: Notation, dimension: Dimension = FORCE) -> str:
    """As the equations write it: a symbol of the working, or a value with its unit."""
    if size in notation.unknowns:
        return notation.symbol(size)
    return notation.half_per_length(size) or notation.quantity(size, dimension)


def draw_actions(
    drawing: Drawing, body: FreeBody, so_far: WorkSoFar, forces: Iterable[Force] | None = None
) -> list[Slant]:
    """Draw the body's couples and `forces` (all, unless given), with the distributed loads that they stand for."""
    listed = list(body.forces if forces is None else forces)
    _draw_distributed(drawing, body, listed)
    # Reactions first, so that they take the places of their supports; then resultants, which stand in their loads.
    listed.sort(key=lambda force: (force.role != "reaction", force.role != "resultant"))
    # A couple keeps clear of the forces at other points, and those at its own point keep clear of it.
    turned = {couple.at for couple in body.couples}
    slants = [draw_action(drawing, force, so_far) for force in listed if force.at not in turned]
    for couple in body.couples:
        _draw_couple(drawing, couple, so_far)
    slants += [draw_action(drawing, force, so_far) for force in listed if force.at in turned]
    in_order = sorted(listed, key=lambda force: force.at in turned)
    for (shaft, _), force in zip(slants, in_order, strict=True):
        if term := so_far.by_opening(force):
            mark_opening(drawing, term, shaft.far - shaft.near)
        elif so_far.takes_only_its_opening(force):
            at, arm = drawing.place(force.at), shaft.far - shaft.near
            mark_square(drawing, at, max((arm * 1j, arm * -1j), key=lambda way: dot(way, drawing.centre - at)), arm)
    return [slant for slant, force in zip(slants, in_order, strict=True) if _needs_its_slant(force, listed, so_far)]


def _needs_its_slant(force: Force, forces: Sequence[Force], so_far: WorkSoFar) -> bool:
    """Friction is square to its normal force, whose angle serves for both.

    A fluid pushes at right angles to its face, so one angle serves for all its parts, and none if none is used.
    """
    if force.role == "friction":
        return not any(other.at == force.at and _are_square(other, force) for other in forces)
    if not isinstance(force.spread, FluidLoad):
        return not so_far.takes_only_its_opening(force)
    return so_far.resolves(force) and force is next(other for other in forces if other.spread == force.spread)


def _are_square(one: Force, other: Force) -> bool:
    return abs((one.direction.arrow * other.direction.arrow.conjugate()).real) < 1e-9


def _draw_distributed(drawing: Drawing, body: FreeBody, forces: Sequence[Force]) -> None:
    """The distributed loads and the pressures that these forces stand for."""
    held = {*body.points, *(point for name in body.members for point in drawing.structure.member[name].points)}
    spreads = dict.fromkeys(force.spread for force in forces if force.spread and force.role == "resultant")
    shown = [load for load in spreads if {load.start, load.end} <= held and not isinstance(load, FluidLoad)]
    draw_spread_loads(drawing, shown, _OFF_RESULTANT, split=True)
    draw_pressures(drawing, forces)


def draw_action(drawing: Drawing, force: Force, so_far: WorkSoFar) -> Slant:
    at, ink = drawing.place(force.at), so_far.ink(force.size, drawing.notation)
    if force.role == "load" and force.point in drawing.structure.points and not force.spread:
        draw_bracket(drawing, drawing.at(force.point), at)
    latex, tag = size_label(force.size, drawing.notation), force_tag(force, drawing.notation)
    if force.role == "resultant" and force.spread:
        dashed = Ink.RESULTANT if ink is Ink.KNOWN or drawing.notation.problem.requirements else ink
        return draw_on(drawing, at, force.direction, latex, dashed, tag, _side_of_resultant(drawing, force))
    if _is_a_pull(drawing, force):
        return draw_on(drawing, at, force.direction, latex, ink, tag, force.direction.arrow, opening=force.opening)
    away = _side_preferred(drawing, force)
    return draw_on(drawing, at, force.direction, latex, ink, tag, outward=away, opening=force.opening)


def _side_of_resultant(drawing: Drawing, force: Force) -> complex:
    """It stands in the distributed load that it replaces, unless another force is in the way there."""
    at = drawing.place(force.at)
    side = spread_side(drawing, at, force.direction.arrow) or -force.direction.arrow
    return -side if meets_a_force(drawing.sketch, Patch.between(at + side * 10, at + side * 40, 2)) else side


def _is_a_pull(drawing: Drawing, force: Force) -> bool:
    """Whether it must be drawn leaving its point: along a cable, off a disc, or toward a point that it is aimed at."""
    if force.role != "load":
        return is_cable_pull(force, drawing.structure)
    is_aimed = any(_is_ahead(drawing, force, place) for _, place in force.also_at)
    return is_aimed or is_pull_on_disc(drawing, force.point, force.direction.arrow)


def _side_preferred(drawing: Drawing, force: Force) -> complex:
    """Where there is room beside a reaction; else away from a distributed load; else the side of its support."""
    at = drawing.place(force.at)
    if force.role == "reaction" and (roomier := _roomier_side(drawing, force)):
        return roomier + _LEAN
    loaded = spread_side(drawing, at, force.direction.arrow)
    if loaded and (force.role in ("reaction", "pin") or _is_by_a_force(drawing, at, loaded)):
        return -loaded
    return _side_of_support(drawing, force)


def _is_ahead(drawing: Drawing, force: Force, place: Vec) -> bool:
    return dot(drawing.place(place) - drawing.place(force.at), force.direction.arrow) > 0


def _is_by_a_force(drawing: Drawing, at: complex, side: complex) -> bool:
    """Whether an arrow on this side would stand so close to another that their labels could be confused."""
    return meets_a_force(drawing.sketch, Patch.between(at + side * 10, at + side * 30, 28))


def _side_of_support(drawing: Drawing, force: Force) -> complex:
    """The side that a reaction prefers: a surface pushes, and others lean to below the body. A load keeps its own."""
    if force.role == "normal" and force.member:
        return -force.direction.arrow
    if force.role != "reaction":
        return _side_as_posed(force, drawing.structure)
    if _type_of_support(force, drawing.structure) == "roller":
        return -force.direction.arrow
    at, arrow = drawing.place(force.at), force.direction.arrow
    return _away_from_a_neighbour(drawing, at, arrow) or at - drawing.centre + _LEAN - 0.01 * arrow


def _away_from_a_neighbour(drawing: Drawing, at: complex, arrow: complex) -> complex:
    """An upright arrow within a member takes the side on which its label will not stand by the next point; else 0."""
    if arrow.real:
        return 0j
    steps = (drawing.at(point) - at for point in drawing.structure.points)
    rises = [step.imag for step in steps if abs(step.real) < 1 < abs(step.imag)]
    if not rises or not min(rises) < 0 < max(rises):
        return 0j
    nearest = min(rises, key=abs)
    return -1j * nearest if abs(nearest) < _ARROW_AND_LABEL else 0j


def _side_as_posed(force: Force, structure: Structure) -> complex:
    for load in structure.loads if force.role == "load" else ():
        if isinstance(load, PointLoad) and (load.at, load.size) == (force.point, force.size):
            return side_preferred(load, structure, force.direction.arrow)
    return 0j


def _roomier_side(drawing: Drawing, force: Force) -> float:
    """For a force along a beam, the step to the farther point beside it, if its label would reach the nearer; or 0."""
    if not drawing.structure.is_one_line or force.direction.arrow.imag:
        return 0
    at = drawing.place(force.at)
    steps = [drawing.at(point).real - at.real for point in drawing.structure.points]
    before = max((step for step in steps if step < -1), default=0)
    after = min((step for step in steps if step > 1), default=0)
    nearer, farther = sorted((before, after), key=abs)
    return farther if 0 < abs(nearer) < _ARROW_AND_LABEL <= abs(farther) else 0


def is_cable_pull(force: Force, structure: Structure) -> bool:
    """Whether it is the force of a cable, which is drawn leaving the body along the cable."""
    return _type_of_support(force, structure) == "cable"


def _type_of_support(force: Force, structure: Structure) -> str:
    """Of the support that exerts the force; empty if none does."""
    support = structure.support_named(force.point, str(force.size)) if force.role == "reaction" else None
    return support.type if support else ""


def force_tag(force: Force, notation: Notation) -> str:
    return f"force:{force.size}" if force.size in notation.unknowns else ""


def _draw_couple(drawing: Drawing, couple: Couple, so_far: WorkSoFar) -> None:
    at, notation = drawing.place(couple.at), drawing.notation
    latex, ink = size_label(couple.size, notation, MOMENT), so_far.ink(couple.size, notation)
    draw_couple_on(drawing, at, couple.sense, latex, ink)

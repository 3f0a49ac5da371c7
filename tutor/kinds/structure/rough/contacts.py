"""The free bodies of a frame on rough supports, with each contact in a supposed state."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, replace

from sympy import Expr, S, Symbol

from tutor.equilibrium.bodies import Factors, exact_rows
from tutor.equilibrium.limits.admissible import Admissible, Giving, Hold
from tutor.exact.directions import Direction
from tutor.exact.units import FORCE, Dimension
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.bodies import FrameBodies, pin_of
from tutor.notation.names import point_tex, subscripted, symbol_tex
from tutor.problem.structure import Support
from tutor.problem.unknowns import Role
from tutor.working.bodies import PLANE_BODY, PLANE_PARTICLE, Force
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True)
class RoughContact:
    point: str
    mu: Expr
    normal: Symbol
    friction: Symbol | None  # None on a smooth surface
    tangent: Direction  # to the right, or else upward


class CaseSheet(Worksheet):
    """The working of one case, on which the unknown of the range counts as known. Its symbols carry the case's tag."""

    def __init__(self, main: Worksheet, parameter: Symbol | None, tag: str = "") -> None:
        problem = main.problem
        super().__init__(replace(problem, unknowns=tuple(s for s in problem.unknowns if s != parameter)))
        self.numerics, self._tag = main.numerics, tag

    def name(
        self, name: str, role: Role = "other", dimension: Dimension = FORCE, owner: str = "", label: str = ""
    ) -> Symbol:
        if not self._tag:
            return super().name(name, role, dimension, owner, label)
        if not label and role != "axial":
            label = symbol_tex(name)  # the tag does not show on the page
        return super().name(f"{name}_{self._tag}", role, dimension, owner, label)


class RoughBodies(FrameBodies):
    """Friction is μN against the slip at a contact that is `giving`, and elsewhere an unknown drawn in its `senses`.

    A roller is a smooth surface, which can only push, unless the rollers are `guided`.
    """

    def __init__(
        self,
        sheet: Worksheet,
        giving: Collection[Giving] = (),
        senses: Mapping[str, int] | None = None,
        *,
        guided: bool = False,
    ) -> None:
        assert isinstance(sheet.problem, Frame)
        self.guided = guided
        self.leaning = [] if guided else [each.point for each in sheet.problem.supports if each.type == "roller"]
        self.giving = {each.point: each for each in giving}
        self.contacts: dict[str, RoughContact] = {}
        self._senses = senses or {}
        super().__init__(sheet.problem, sheet)

    def _support(self) -> None:
        """The forces on the bodies are those of the case; `supports` keeps N and F, which the answers are made from."""
        named = dict(self.supports.forces)
        ties = [each for each in self.frame.supports if each.type in ("cable", "link") and self._is_shared(each)]
        for tie in ties:  # they are set aside while the surface at their point is dealt with
            others = tuple(force for force in named[tie.point] if force not in self.supports.given_by[tie])
            named[tie.point] = self.supports.forces[tie.point] = others
        for support in (each for each in self.frame.supports if each not in ties):
            point, giving = support.point, self.giving.get(support.point)
            if support.type == "rough":
                named[point] = self.supports.forces[point] = self._contact_forces(support, giving)
            elif point in self.leaning:
                (push,) = named[point]
                self.contacts[point] = RoughContact(point, S.Zero, push.size, None, push.direction.turned())
            if support.type == "roller":
                self._label_as_asked(named[point][0].size, point)
            if giving and giving.action == "slip":
                contact = self.contacts[point]
                normal, friction = named[point]
                self.supports.forces[point] = normal, replace(friction, size=contact.mu * contact.normal)
            elif giving:
                self.sheet.values |= {force.size: S.Zero for force in named[point]}
                self.supports.forces[point] = ()
        for tie in ties:
            named[tie.point] += self.supports.given_by[tie]
            self.supports.forces[tie.point] += self.supports.given_by[tie]
        super()._support()
        self.supports.forces.update(named)

    def _is_shared(self, support: Support) -> bool:
        return len(self.frame.supports_at[support.point]) > 1

    def _label_as_asked(self, push: Symbol, point: str) -> None:
        """The push of a smooth surface is written N_B, unless the question asks for it as a reaction."""
        asked = {each.quantity for each in self.frame.find if each.point == point}
        is_surface = point in self.leaning and f"N_{point}" not in self.frame.symbols
        is_own_answer = push.name in {each.name for each in self.frame.find}
        if "normal" in asked or (is_surface and not is_own_answer and (not asked or self.frame.asks_the_usual)):
            self.sheet.unknowns[push] = replace(self.sheet.unknowns[push], label=subscripted("N", point_tex(point)))

    def pulling(self, value_of: Callable[[Expr], Expr]) -> Iterator[str]:
        """The guided rollers that act against their direction."""
        if not self.guided:
            return
        for point in (each.point for each in self.frame.supports if each.type == "roller"):
            size = self.supports.forces[point][0].size
            if size in self.sheet.values and self.sheet.numerics.likely_sign(value_of(size)) < 0:
                yield point

    def _contact_forces(self, support: Support, giving: Giving | None) -> tuple[Force, ...]:
        assert support.direction is not None
        point, at = support.point, self.frame.points[support.point]
        outward = self.sheet.direction(support.direction)
        tangent = outward.turned()
        if (tangent.arrow.real, tangent.arrow.imag) <= (0, 0):
            tangent = -tangent
        normal = Force(self._named("N", "normal", point), outward, at, "normal", point)
        if support.mu_s == 0:
            self.contacts[point] = RoughContact(point, S.Zero, normal.size, None, tangent)
            return (normal,)
        sense = -giving.sense if giving and giving.sense else self._senses.get(point, 1)
        friction = Force(self._named("F", "friction", point), tangent if sense > 0 else -tangent, at, "friction", point)
        self.contacts[point] = RoughContact(point, support.mu_s, normal.size, friction.size, tangent)
        return normal, friction

    def _named(self, letter: str, role: Role, point: str) -> Symbol:
        return self.sheet.name(f"{letter}_{point}", role, owner=point, label=subscripted(letter, point_tex(point)))


class AdmissibleFrame(Admissible):
    """The equations of every part of a frame, and the limits of its contacts and cables."""

    def __init__(self, bodies: RoughBodies) -> None:
        self.bodies = bodies
        rows: list[Factors] = []
        for part in bodies.parts:
            actions = (each.acting for each in bodies.actions[part])
            rows += exact_rows(actions, PLANE_PARTICLE if pin_of(part) else PLANE_BODY, bodies.sheet)
        holds = []
        for point, contact in bodies.contacts.items():
            friction = None if contact.friction is None else {contact.friction.name: S.One}
            holds.append(Hold(point, {contact.normal.name: S.One}, friction, contact.mu))
        for symbol in bodies.supports.cable_forces():
            holds.append(Hold(bodies.sheet.unknowns[symbol].owner, {symbol.name: S.One}, release="slack"))
        super().__init__(rows, holds)

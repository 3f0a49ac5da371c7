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
from tutor.notation.names import symbol_tex
from tutor.problem.parts import Contact, Support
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
        ties = self._ties_set_aside()
        named = dict(self.supports.forces)
        for support in (each for each in self.frame.supports if each not in ties):
            point = support.point
            if support.type == "rough":
                named[point] = self.supports.forces[point] = self._contact_forces(support)
            elif point in self.leaning:
                (push,) = named[point]
                self.contacts[point] = RoughContact(point, S.Zero, push.size, None, push.direction.turned())
            self.supports.forces[point] = self._in_this_case(point, named[point])
        for tie in ties:
            named[tie.point] += self.supports.given_by[tie]
            self.supports.forces[tie.point] += self.supports.given_by[tie]
        super()._support()
        self.supports.forces.update(named)

    def _ties_set_aside(self) -> list[Support]:
        """The cables and links that share a point. Their forces are taken off it while its surface is dealt with."""
        forces = self.supports.forces
        shared = [support for support in self.frame.supports if len(self.frame.supports_at[support.point]) > 1]
        ties = [support for support in shared if support.type in ("cable", "link")]
        for tie in ties:
            forces[tie.point] = tuple(force for force in forces[tie.point] if force not in self.supports.given_by[tie])
        return ties

    def _touch(self, contact: Contact) -> None:
        point = contact.point
        self.touching[point] = tuple(replace(force, member=contact.on) for force in self._contact_forces(contact))
        self._join(point, contact.on, self._in_this_case(point, self.touching[point]))

    def _in_this_case(self, point: str, forces: tuple[Force, ...]) -> tuple[Force, ...]:
        """The forces at a point: with μN for friction if it slips, and none at all if it lets go."""
        if point not in self.giving:
            return forces
        if self.giving[point].action == "slip":
            normal, friction = forces
            return normal, replace(friction, size=self.contacts[point].mu * normal.size)
        self.sheet.values |= {force.size: S.Zero for force in forces}
        return ()

    def _only_leans(self, support: Support) -> bool:
        return support.point in self.leaning

    def pulling(self, value_of: Callable[[Expr], Expr]) -> Iterator[str]:
        """The guided rollers that act against their direction."""
        if not self.guided:
            return
        for point in (each.point for each in self.frame.supports if each.type == "roller"):
            size = self.supports.forces[point][0].size
            if size in self.sheet.values and self.sheet.numerics.likely_sign(value_of(size)) < 0:
                yield point

    def _contact_forces(self, contact: Contact | Support) -> tuple[Force, ...]:
        point, normal, giving = contact.point, self._normal_force(contact), self.giving.get(contact.point)
        tangent = normal.direction.tangent()
        if contact.mu_s == 0:
            self.contacts[point] = RoughContact(point, S.Zero, normal.size, None, tangent)
            return (normal,)
        sense = -giving.sense if giving and giving.sense else self._senses.get(point, 1)
        size = self._at_contact("F", "friction", point)
        self.contacts[point] = RoughContact(point, contact.mu_s, normal.size, size, tangent)
        return normal, Force(size, tangent if sense > 0 else -tangent, normal.at, "friction", point)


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

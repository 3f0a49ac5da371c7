"""The free body of each block, with each contact in a supposed state."""

from collections.abc import Mapping
from dataclasses import replace

from sympy import Expr, S, Symbol, exp, pi

from tutor.equilibrium.bodies import exact_rows
from tutor.equilibrium.limits.admissible import Admissible, Hold, Motion
from tutor.equilibrium.limits.cases import Case
from tutor.exact import trig
from tutor.exact.directions import ALONG_Y, Direction, direction_of
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN, Vec
from tutor.kinds.blocks.stacks.names import name_tex, plain_name, subscript_of
from tutor.kinds.blocks.stacks.problem import BlockContact, BlockRope, Stack
from tutor.notation.names import subscripted, symbol_tex
from tutor.problem.base import Asked
from tutor.problem.unknowns import Role
from tutor.working.bodies import PLANE_PARTICLE, Force, FreeBody
from tutor.working.worksheet import Worksheet

_NEARLY_UPRIGHT = 0.42  # the cosine of a surface's slope, past which its angle is taken from the vertical


def normal_of(contact: BlockContact, numerics: Numerics) -> Direction:
    """The way that it pushes its second body, told by the slope of the surface: a 10° wedge has no 80° in it."""
    normal = direction_of(contact.direction, numerics)
    from_vertical = abs(normal.arrow.imag) > _NEARLY_UPRIGHT
    if normal.angle is None or not normal.angle.is_number or normal.from_vertical == from_vertical:
        return normal
    angle = pi / 2 - normal.angle
    run, rise = (trig.sin(angle), trig.cos(angle)) if from_vertical else (trig.cos(angle), trig.sin(angle))
    unit = Vec(run if normal.arrow.real > 0 else -run, rise if normal.arrow.imag > 0 else -rise)
    return replace(normal, unit=unit, angle=angle, from_vertical=from_vertical)


def is_idle(stack: Stack, point: str) -> bool:
    """Whether it is a block's only contact, and nothing else acts along it: then it plainly needs no friction."""
    contact = stack.contact(point)
    if contact is None or contact.direction.x != 0:
        return False
    roped = {block for rope in stack.ropes for block in rope.blocks}
    pushed = {load.on for load in stack.loads if load.direction.x != 0}
    carried = (name for name in contact.bodies if name in stack.blocks and name not in roped | pushed)
    return any(len(stack.contacts_of(name)) == 1 for name in carried)


class StackBodies:
    """Friction is μN against the slip at each contact of the `motion`, and elsewhere an unknown drawn in its `senses`.

    `named` has the symbols that earlier lines have given to a block's weight and, by its rope, to a drum's ratio.
    A force's `member` is the block that it acts on, and its `point` is the contact or the rope that it comes from.
    """

    def __init__(
        self,
        stack: Stack,
        case: Case,
        motion: Motion = (),
        senses: Mapping[str, int] | None = None,
        named: Mapping[str | BlockRope, Symbol] | None = None,
    ) -> None:
        self.stack, self.giving = stack, {each.point: each for each in motion}
        self._case, self._senses, self._named = case, senses or {}, named or {}
        self.normal: dict[str, Symbol] = {}  # by contact
        self.friction: dict[str, Symbol] = {}
        self.tension: dict[tuple[str, str], Symbol] = {}  # by rope and block
        self.forces: dict[str, list[Force]] = {name: [] for name in stack.blocks}
        for contact in stack.contacts:
            self._touch(contact)
        for rope in stack.ropes:
            self._tie(rope)
        for load in stack.loads:
            self._put(load.on, load.size, case.sheet.direction(load.direction), "load")
        for name, block in stack.blocks.items():
            self._put(name, self._named.get(name, block.weight), -ALONG_Y, "weight")

    def leave_out(self, size: Symbol) -> None:
        """Take a force that is zero off the diagrams."""
        self.forces = {name: [force for force in forces if force.size != size] for name, forces in self.forces.items()}

    def name_tight_side(self, rope: BlockRope) -> None:
        """Draw the tight side of a slipping rope by its own name, and not as a multiple of the slack side."""
        tight, _ = self.tight_and_slack(rope)
        size = self.tension[rope.name, tight]
        self.forces[tight] = [
            replace(force, size=size) if force.point == rope.name else force for force in self.forces[tight]
        ]

    def body(self, name: str) -> FreeBody:
        return FreeBody("block", name, tuple(self.forces[name]), freedoms=PLANE_PARTICLE)

    def together(self) -> FreeBody:
        """All the blocks as one body, without the forces at the contacts between them."""
        inner = {contact.key for contact in self.stack.contacts if not self.stack.is_fixed(contact)}
        forces = [force for forces in self.forces.values() for force in forces if force.point not in inner]
        return FreeBody("whole", "whole", tuple(forces), freedoms=PLANE_PARTICLE)

    def symbol_of(self, asked: Asked) -> Symbol | None:
        """The force that is asked for. None for any other question, and for friction on a smooth surface."""
        if asked.quantity == "tension":
            return self.tension[asked.point, asked.member]
        return (self.normal if asked.quantity == "normal" else self.friction).get(asked.point)

    def symbols_at(self, point: str) -> list[Symbol]:
        """The forces of a contact or a rope."""
        if point in self.normal:
            return [forces[point] for forces in (self.normal, self.friction) if point in forces]
        return list(dict.fromkeys(symbol for (rope, _), symbol in self.tension.items() if rope == point))

    def is_loose(self, point: str) -> bool:
        """Whether a contact is about to open, or a rope to go slack."""
        return point in self.giving and self.giving[point].action != "slip"

    def tight_and_slack(self, rope: BlockRope) -> tuple[str, str]:
        """The blocks at the ends of a rope that is about to slip on its drum."""
        first, second = rope.blocks
        return (second, first) if self.giving[rope.name].sense > 0 else (first, second)

    def ratio(self, rope: BlockRope) -> Expr:
        """Of the tensions of a rope that is about to slip on its drum."""
        assert rope.drum is not None
        return self._named.get(rope, exp(rope.drum.mu_s * rope.drum.wrap))

    def _put(self, block: str, size: Expr, direction: Direction, role: Role, point: str = "") -> None:
        if block in self.forces and size != 0 and not self.is_loose(point):
            self.forces[block].append(Force(size, direction, ORIGIN, role, point, block))

    def _touch(self, contact: BlockContact) -> None:
        key, (subscript, tex) = contact.key, subscript_of(self.stack, contact)
        normal = normal_of(contact, self._case.sheet.numerics)
        self.normal[key] = self._case.name(f"N_{subscript}", subscripted("N", tex), "normal", owner=key)
        on_second: list[tuple[Expr, Direction, Role]] = [(self.normal[key], normal, "normal")]
        if contact.mu_s != 0:
            self.friction[key] = self._case.name(f"F_{subscript}", subscripted("F", tex), "friction", owner=key)
            size, sense = self.friction[key], self._senses.get(key, 1)
            if key in self.giving:
                size, sense = contact.mu_s * self.normal[key], -self.giving[key].sense
            on_second.append((size, normal.tangent() if sense > 0 else -normal.tangent(), "friction"))
        for size, direction, role in on_second:
            self._put(contact.second, size, direction, role, key)
            self._put(contact.first, size, -direction, role, key)

    def _tie(self, rope: BlockRope) -> None:
        sizes: dict[str, Expr] = {}
        for block in rope.blocks:
            name, label = rope.name, symbol_tex(rope.name)
            if rope.drum:
                name, label = f"{name}_{plain_name(block)}", subscripted(label, name_tex(self.stack, block))
            sizes[block] = self.tension[rope.name, block] = self._case.name(name, label, "rope", owner=rope.name)
        if rope.name in self.giving and not self.is_loose(rope.name):
            tight, slack = self.tight_and_slack(rope)
            sizes[tight] = self.ratio(rope) * sizes[slack]
        for block, way in rope.ends:
            self._put(block, sizes[block], self._case.sheet.direction(way), "rope", rope.name)


def admissible_of(stack: Stack) -> Admissible:
    """The equations of every block while nothing slips, and the limits of its contacts and ropes."""
    sheet = Worksheet(replace(stack, unknowns=()))
    bodies = StackBodies(stack, Case(sheet))
    rows = [row for forces in bodies.forces.values() for row in exact_rows(forces, PLANE_PARTICLE, sheet)]
    holds = []
    for contact in stack.contacts:
        normal, *friction = ({symbol.name: S.One} for symbol in bodies.symbols_at(contact.key))
        holds.append(Hold(contact.key, normal, friction[0] if friction else None, contact.mu_s))
    for rope in stack.ropes:
        ends = [symbol.name for symbol in bodies.symbols_at(rope.name)]
        hold = Hold(rope.name, dict.fromkeys(ends, S.One), release="slack")
        if rope.drum:
            # A drum is a contact too: the difference of the tensions is at most a fixed share of their sum.
            ratio, difference = bodies.ratio(rope), {ends[0]: S.One, ends[1]: S.NegativeOne}
            hold = replace(hold, friction=difference, mu=(ratio - 1) / (ratio + 1))
        holds.append(hold)
    return Admissible(rows, holds)

"""The order of the particles, and the sums to write on each."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from sympy import Expr, S

from tutor.equilibrium.bodies import Body, Factors, actions_on, open_factors
from tutor.equilibrium.candidates import across_slanted
from tutor.equilibrium.lines import place_of
from tutor.equilibrium.moves import Move, Option, given_by, option_on
from tutor.equilibrium.planner import plan_moves
from tutor.equilibrium.rank import Equilibrium, Rows, System
from tutor.equilibrium.rows import CONSTANT
from tutor.equilibrium.sums import SUM_FOR, Sum, across, along
from tutor.equilibrium.together import small_block
from tutor.errors import InputError
from tutor.exact.angles import acute_angle_between
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.working.bodies import Force
from tutor.working.worksheet import Worksheet

_SQUARE = 1e-9  # a cosine that is taken for zero


@dataclass(frozen=True, eq=False)
class Knot(Body):
    """A particle in numbers."""

    point: str


KnotOption = Option[Knot]
KnotMove = Move[Knot]


def _factors(size: Expr, sheet: Worksheet) -> Factors:
    factors = open_factors([(S.One, size)], sheet)
    if any(sheet.open_symbols(factor) for factor in factors.values()):
        cause = f"The force {sheet.with_values(size)} is not linear in the unknowns."
        raise InputError(cause, "Give one of them a value.", sheet.problem.file)
    return factors


class Planner:
    def __init__(self, bodies: ParticleBodies) -> None:
        self._bodies, self._problem = bodies, bodies.problem
        self.knots = {}
        for point, body in bodies.body.items():
            self.knots[point] = Knot(actions_on(body, bodies.sheet, _factors), body.freedoms, point)
        self.options = {point: self._plain_options(knot) for point, knot in self.knots.items()}
        for point in self.knots:  # an unknown slope, or an unknown angle to one, is found from the sum along it
            turned = self._on_slope(point) if self.moves_with_position(point) else []
            if turned and (self._is_pulled_along(point) or self._has_unknown_angle_to_slope(point)):
                self.options[point] = turned
        self.keys = list(dict.fromkeys(key for knot in self.knots.values() for key in knot.keys))
        # Only its rank is wanted, so each sum stands for a freedom of its own.
        rows: Rows = {(option, "x"): option.row for options in self.options.values() for option in options}
        self.equilibrium = Equilibrium(rows, self.keys)

    def _plain_options(self, knot: Knot) -> list[KnotOption]:
        """Along the axes; and for a collar on a slanted rod in space, along the rod, where its reaction has no part."""
        options = [option_on(knot, SUM_FOR[freedom], per_term=1) for freedom in knot.freedoms]
        for support in self._problem.supports_at.get(knot.point, ()):
            rod = support.axis and self._bodies.sheet.direction(support.axis)
            if rod and rod.slanted:
                held = {force.size.name for force in self._bodies.reactions[support]}
                free = replace(knot, actions=tuple(action for action in knot.actions if action.key not in held))
                option = option_on(free, Sum("along", place_of(rod.unit, self._bodies.sheet.numerics)))
                options.append(replace(option, body=knot))
        return options

    def unknowns_at(self, point: str, known: Collection[str]) -> list[str]:
        return [key for key in self.knots[point].keys if key not in known]

    def can_be_solved(self, point: str, known: Collection[str]) -> bool:
        """Whether a particle has unknowns, and its own equations give them all."""
        unknowns = self.unknowns_at(point, known)
        settled = System((option.row for option in self._usable(point)), known).settles
        return bool(unknowns) and len(settled) == len(unknowns)

    def plan(self, carried: Collection[str] = ()) -> list[KnotMove]:
        """Moves to every force that statics can give in terms of those `carried`: a whole particle at a time, if so."""
        moves: list[KnotMove] = []
        while True:
            known = given_by(moves).union(carried)
            ready = [point for point in self.knots if self.can_be_solved(point, known)]
            if ready:
                point = min(ready, key=lambda point: self._rank(point, known))
                taken = plan_moves(self._options_for(point, known), known)
            else:
                taken = self._across_particles(known)
            if not taken:
                return moves
            moves += taken

    def _rank(self, point: str, known: Collection[str]) -> tuple[bool, ...]:
        """First a hanging weight, then a particle whose shape is known, then one with a known force."""
        knot = self.knots[point]
        has_known_force = any(action.key in known or action.key == CONSTANT for action in knot.actions)
        return point not in self._problem.hanging, self.moves_with_position(point), not has_known_force

    def moves_with_position(self, point: str) -> bool:
        """Whether a force on a particle depends on a length or an angle that is still unknown."""
        sheet = self._bodies.sheet
        still_open = [symbol for symbol in self._problem.positions if symbol not in sheet.values]
        parts = [part for force in self._bodies.body[point].forces for part in force.direction.unit]
        return any(part.has(*still_open) for part in parts)

    def _usable(self, point: str) -> list[KnotOption]:
        """Its plain sums, but for any that is one force times a function of the position: that fixes the position."""
        if not self.moves_with_position(point):
            return self.options[point]
        return [option for option in self.options[point] if len(option.row) > 1]

    def _options_for(self, point: str, known: Collection[str]) -> Sequence[KnotOption]:
        """The plain sums; but a smooth slope's own axes where they part the unknowns, or a force lies along it."""
        plain, turned = self._usable(point), self._on_slope(point)
        if not turned or self.moves_with_position(point) or self._push_on(point).size.name in known:
            return plain
        if not self._is_pulled_along(point) and any(option.gives_alone(known) for option in plain):
            return plain
        return turned

    def _push_on(self, point: str) -> Force:
        """Of the one surface or rod that a particle is on."""
        return self._bodies.reactions[self._problem.supports_at[point][0]][0]

    def _on_slope(self, point: str) -> list[KnotOption]:
        """The sums along and across the one slanted surface or rod that a particle is on; none if it is not on one."""
        knot, supports = self.knots[point], self._problem.supports_at.get(point, ())
        if self._problem.in_space or len(supports) != 1 or supports[0].type not in ("roller", "slider"):
            return []
        line = next((line for line in knot.forces if line.key == self._push_on(point).size.name), None)
        return [option_on(knot, across(line)), option_on(knot, along(line))] if line and line.slanted else []

    def _is_pulled_along(self, point: str) -> bool:
        """Whether a force lies along its slope, whatever any unknown angle turns out to be."""
        push, numerics = self._push_on(point).direction, self._bodies.sheet.numerics
        square = [
            force
            for force in self._bodies.body[point].forces
            if abs((force.direction.arrow / push.arrow).real) < _SQUARE
        ]
        return any(numerics.is_zero(force.direction.unit.dot(push.unit)) for force in square)

    def _has_unknown_angle_to_slope(self, point: str) -> bool:
        slope, numerics = self._push_on(point).direction.turned(), self._bodies.sheet.numerics
        slanted = [force.direction for force in self._bodies.body[point].forces if force.direction.slanted]
        return any(acute_angle_between(each, slope, numerics) in self._problem.positions for each in slanted)

    def _across_particles(self, known: Collection[str]) -> list[KnotMove]:
        """The next equation, or the next few together, where no particle can be finished."""
        options = [option for point in self.knots for option in self._usable(point)]
        if moves := plan_moves(options, known):
            return moves[: len(moves[0].together) or 1]
        if move := self._across_a_line(known):
            return [move]
        block = small_block(options, known)
        if block is None or block.pivots()[-1] not in block.settles:
            return []
        pivots = block.pivots()
        return [option.move(key, tuple(pivots)) for option, key in zip(block.options, pivots, strict=True)]

    def _across_a_line(self, known: Collection[str]) -> KnotMove | None:
        """In the plane, a sum across two unknowns in line, which leaves a third alone."""
        for point, knot in () if self._problem.in_space else self.knots.items():
            sizes = {str(force.size) for force in self._bodies.body[point].forces}
            for chosen in across_slanted(line for line in knot.forces if line.key in sizes - set(known)):
                option = option_on(knot, chosen)
                if key := option.gives_alone(known):
                    return option.move(key)
        return None

    def left_over(self, moves: Sequence[KnotMove]) -> list[KnotOption]:
        """The plain sums that a plan does not use. Those on the particle where it ends come first."""
        used = {(move.body, move.sum) for move in moves}
        options = [option for options in self.options.values() for option in options]
        options.sort(key=lambda option: not moves or option.body is not moves[-1].body)
        return [option for option in options if (option.body, option.sum) not in used]

"""The free bodies of a block, in the plane's own axes: x up the slope, y out of it, from the middle of the base."""

import math
from dataclasses import dataclass, replace
from typing import Literal

from sympy import Add, Expr, Mul, S, Symbol, cos, pi, sin

from tutor.equilibrium.limits.cases import Case
from tutor.exact import trig
from tutor.exact.directions import ALONG_X, ALONG_Y, Direction, plane_cosines
from tutor.exact.units import FORCE, LENGTH
from tutor.exact.vectors import DOWN, ORIGIN, Vec
from tutor.kinds.blocks.problem import Block, BlockLoad
from tutor.kinds.blocks.solving import reasons
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import positive_first, sum_forces, sum_moments
from tutor.working.steps import Equation, Formula, Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet

EDGES = {-1: "A", 1: "B"}
_QUARTER_TURNS: dict[complex, int] = {1: 0, 1j: 1, -1: 2, -1j: 3}  # from the right to each way along an axis

Motion = Literal["slide", "tip", "lift"]


@dataclass(frozen=True)
class Mode:
    """One way in which the block can start to move."""

    action: Motion
    sense: int = 0  # +1 up the slope or to the right; 0 where it slides in a direction that is still unknown


@dataclass(frozen=True)
class Contact:
    """What the surface puts on the block in one case."""

    normal: Symbol
    friction: Symbol


class BlockBodies:
    def __init__(self, block: Block, sheet: Worksheet) -> None:
        self.block, self.sheet, self.numerics = block, sheet, sheet.numerics
        self.slope = sheet.direction(block.incline)
        self._centre = S.Zero if block.height is None else block.height / 2
        self.gravity_centre = Vec(S.Zero, self._centre)
        if block.gravity_centre is not None:
            self.gravity_centre = block.gravity_centre + self.edge(-1)
        weight = Force(block.weight, self._local(DOWN), self.gravity_centre, "weight")
        self.applied = (*map(self._force, block.loads), weight)
        self.in_surface = tuple(
            Force(load.size, self._at_angle(load.angle), ORIGIN, "load") for load in block.surface_loads
        )
        total = (*self.applied, *self.in_surface)
        self.normal = -Add(*(f.size * f.direction.unit.y for f in self.applied))
        self.drive = Add(*(f.size * f.direction.unit.x for f in total))
        self.sideways = Add(*(f.size * f.direction.unit.y for f in self.in_surface))
        self.turning = Add(*(f.size * f.at.cross(f.direction.unit) for f in self.applied))

    def margins(self) -> dict[Mode, Expr]:
        """The block rests while none of these is negative."""
        grip, width = self.block.mu_s * self.normal, self.block.width
        margins = {Mode("lift"): self.normal}
        if self.in_surface:
            return margins | {Mode("slide"): grip**2 - self.drive**2 - self.sideways**2}
        margins |= {Mode("slide", sense): grip - sense * self.drive for sense in EDGES}
        if width is not None:
            margins |= {Mode("tip", sense): self.normal * width / 2 + sense * self.turning for sense in EDGES}
        return margins

    def _force(self, load: BlockLoad) -> Force:
        direction = self.sheet.direction(load.direction) if load.along_slope else self._local(load.direction)
        return Force(load.size, direction, Vec(S.Zero, self._centre if load.height is None else load.height), "load")

    def _local(self, vector: Vec) -> Direction:
        """A direction on the page, as it is seen from the plane."""
        slope = self.slope
        if slope.angle is not None and vector.x.func is cos:
            (bearing,) = vector.x.args
            if vector.y == sin(bearing):
                return self._at_angle(bearing - _bearing(slope))
        direction = self.sheet.direction(vector)
        if not slope.slanted:
            return direction if slope == ALONG_X else -direction.turned()
        if not direction.slanted:
            # Seen from the plane, the page's x axis is the slope mirrored.
            rightward = replace(slope, unit=Vec(slope.unit.x, -slope.unit.y)).drawn_along(slope.arrow.conjugate())
            return _turned(rightward, _QUARTER_TURNS[direction.arrow])
        if direction.angle is not None and slope.angle is not None:
            return self._at_angle(_bearing(direction) - _bearing(slope))
        return self._by_components(direction)

    def _by_components(self, direction: Direction) -> Direction:
        """A slanted direction seen from a slanted plane, where at least one of them is given by its run and rise."""
        along = self.numerics.exact(self.slope.unit.dot(direction.unit))
        out = self.numerics.exact(self.slope.unit.cross(direction.unit))
        neither_is_an_angle = self.slope.angle is None and direction.angle is None
        if along.is_Rational or out.is_Rational or neither_is_an_angle:
            return self.sheet.direction(Vec(along, out))
        sides = (self.numerics.magnitude(along), self.numerics.magnitude(out), S.One)
        return Direction(Vec(along, out), plane_cosines(self.numerics.place(Vec(along, out))), slope=sides)

    def _at_angle(self, bearing: Expr) -> Direction:
        """By its acute angle with the x axis; or with the y axis, where that keeps 90° out of a symbolic angle."""
        quarters = 2 * round(self.numerics.number(bearing) / math.pi)
        fixed = bearing.as_independent(*bearing.free_symbols, as_Add=True)[0] * 2 / pi
        quarters = int(fixed) if fixed.is_Integer else quarters
        angle = bearing - quarters * pi / 2
        local = ALONG_X
        if angle != 0:
            sign = self.numerics.likely_sign(angle)
            size = self.numerics.number(sign * angle)
            if (sign * angle).is_Symbol and size < math.pi / 2:
                self.numerics.sign(cos(angle) * sin(angle))  # so that the working says that it is acute
            # The terms keep the signs of an acute angle, and neither vanishes by an accident of the sample.
            seen = complex(max(abs(math.cos(size)), 1e-9), sign * max(abs(math.sin(size)), 1e-9))
            local = Direction(
                Vec(trig.cos(sign * angle), sign * trig.sin(sign * angle)), plane_cosines(seen), sign * angle
            )
        return _turned(local, quarters)

    def contact(self, case: Case) -> Contact:
        letter = self.letter
        return Contact(case.name("N", "N", "normal"), case.name(letter, letter, "friction"))

    def offset(self, case: Case) -> Symbol:
        """How far from the middle of the base the normal force acts."""
        return case.name("x", "x", "other", LENGTH)

    @property
    def letter(self) -> str:
        """Friction is f where the problem has a force F."""
        return "f" if "F" in self.block.symbols else "F"

    def body(
        self, normal: Expr, friction: Expr, sense: int, edge: int = 0, couples: tuple[Couple, ...] = ()
    ) -> FreeBody:
        """Friction points in `sense`. The contact forces act at the middle of the base, or at one `edge`."""
        at, point = (self.edge(edge), EDGES[edge]) if edge else (ORIGIN, "")
        reactions = (
            Force(normal, ALONG_Y, at, "normal", point),
            Force(friction, ALONG_X if sense > 0 else -ALONG_X, at, "friction", point),
        )
        return FreeBody("block", "whole", (*(f for f in reactions if f.size != 0), *self.applied), couples)

    @property
    def half_width(self) -> Expr:
        assert self.block.width is not None
        return self.block.width / 2

    def edge(self, sense: int) -> Vec:
        return Vec(sense * self.half_width, S.Zero)

    def forces(self, body: FreeBody, axis: Direction, why: Reason | None = None) -> Equation:
        equation = sum_forces(body, axis, self.numerics, why=why)
        if self.block.surface == "wall" and self.block.has_upright_axes:
            equation = _named_upright(equation)
        is_routine = isinstance(why, reasons.AcrossSurface | reasons.AlongSurface)
        return replace(positive_first(equation), tilt=self.slope.arrow, why_shown=not is_routine)

    def moments(self, body: FreeBody, edge: int, why: Reason | None = None) -> Equation:
        about = self.edge(edge) if edge else ORIGIN
        return positive_first(sum_moments(body, about, EDGES.get(edge, "O"), self.numerics, why))

    def preparation(self) -> list[Step]:
        """The step that finds the weight, where a mass is given in numbers. From then on it is called W."""
        block = self.block
        if block.mass is None or block.gravity is None or not block.weight.is_number:
            return []
        mass, gravity = Symbol("m"), Symbol("g")
        weight = self.sheet.name("W", "weight", FORCE)
        mistakes = [Mistake("mass-for-weight", block.mass)]
        inputs = {mass: block.mass, gravity: block.gravity}
        formula = self.sheet.formula(weight, Mul(mass, gravity, evaluate=False), inputs, mistakes=mistakes)
        self.applied = (*self.applied[:-1], replace(self.applied[-1], size=weight))
        return [Step("weight", "whole", reasons.WeightFromMass(), (formula,), shown="remark")]

    def plan(self) -> reasons.BlockAxes:
        slanted = tuple(
            (f.size, f.direction) for f in self.applied[:-1] if f.direction.slanted and self.slope != ALONG_X
        )
        return reasons.BlockAxes(self.slope, slanted)

    def at_rest(self, case: Case, why: Reason, locate: bool = True) -> tuple[Step, Contact, Symbol | None]:
        """N and F as rest needs them; and, if the block has a size, how far from the middle of the base N acts."""
        contact, sense = self.contact(case), -self.numerics.likely_sign(self.drive) or 1
        offset = self.offset(case) if self.block.width is not None and locate else None
        lean = -self.numerics.likely_sign(self.turning) or 1
        couples = (Couple(contact.normal * offset, lean, ORIGIN, "normal"),) if offset is not None else ()
        body = self.body(contact.normal, contact.friction, sense, couples=couples)
        items: list[Item] = [
            case.solve(self.forces(body, ALONG_Y, reasons.AcrossSurface(contact.normal)), contact.normal),
            case.solve(self.forces(body, ALONG_X, reasons.AlongSurface(contact.friction)), contact.friction),
        ]
        if offset is not None:
            why_moments = reasons.WhereNormalActs(contact.normal, offset, lean)
            items.append(case.solve(self.moments(body, 0, why_moments), offset))
        return Step("body", "whole", why, tuple(items), body), contact, offset

    def available(self, case: Case, normal: Symbol) -> Formula:
        """The most that friction can give."""
        symbol = case.name(f"{self.letter}_most", rf"{self.letter}_{{\mathrm{{max}}}}", "friction")
        return self.friction_law(symbol, normal, kinetic=False)

    def friction_law(self, symbol: Symbol, normal: Symbol, kinetic: bool) -> Formula:
        block = self.block
        own, other = (block.mu_k, block.mu_s) if kinetic else (block.mu_s, block.mu_k)
        assert own is not None
        mu = own if own.is_Symbol else Symbol("mu_k" if kinetic else "mu_s")
        mistakes = [Mistake("normal-as-weight", own * block.weight)]
        if other is not None:
            mistakes.append(Mistake("static-for-kinetic" if kinetic else "kinetic-for-static", other * normal))
        inputs = {} if own.is_Symbol else {mu: own}
        return self.sheet.formula(symbol, Mul(mu, normal, evaluate=False), inputs, mistakes=mistakes)


def _named_upright(equation: Equation) -> Equation:
    """A sum on a wall as the page names it: y up the wall, and x into it. The record keeps the plane's own names."""
    if equation.sum == "Fx":
        return replace(equation, axis_name="y")
    terms = tuple(replace(term, sign=-term.sign) for term in equation.terms)
    return replace(equation, terms=terms, axis=-ALONG_Y, axis_name="x")


def _turned(direction: Direction, quarters: int) -> Direction:
    """Counter-clockwise, by this many right angles."""
    for _ in range(quarters % 4):
        direction = direction.turned()
    return direction


def _bearing(direction: Direction) -> Expr:
    """The angle from +x of a direction that is given by an angle."""
    assert direction.angle is not None
    acute = pi / 2 - direction.angle if direction.from_vertical else direction.angle
    upper = acute if direction.arrow.real > 0 else pi - acute
    return upper if direction.arrow.imag > 0 else -upper

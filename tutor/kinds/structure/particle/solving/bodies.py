"""The forces on each particle."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace

from sympy import Expr, Function, S, Symbol, sqrt

from tutor.equilibrium.slopes import has_no_plain_slope
from tutor.equilibrium.supports import Supports
from tutor.exact.aims import aim_of
from tutor.exact.directions import ALONG_AXES, AXES, Direction
from tutor.exact.vectors import Vec
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.kinds.structure.particle.solving.springs import Springs
from tutor.notation.names import member_tex, point_tex, subscripted
from tutor.problem.parts import Support
from tutor.working.bodies import PLANE_PARTICLE, SPACE_PARTICLE, Force, FreeBody
from tutor.working.worksheet import Worksheet


def from_vertical(normal: Direction) -> Direction:
    """A surface's normal with its angle taken from the vertical, so that it is the surface's own slope."""
    if normal.angle is None or normal.from_vertical or not normal.angle.is_number:
        return normal
    return replace(normal, angle=S.Pi / 2 - normal.angle, from_vertical=True)


class ParticleBodies:
    """`directions` stand in for those of these vectors, where the working has found them beforehand."""

    def __init__(self, problem: Particles, sheet: Worksheet, directions: dict[Vec, Direction] | None = None) -> None:
        self.problem, self.sheet, self._directions = problem, sheet, directions or {}
        self.link_force = {link.name: self._name_of(link) for link in problem.links}
        self.supports = Supports(replace(problem, supports=tuple(s for s in problem.supports if not s.axis)), sheet)
        self.reactions = {support: self._forces_of(support) for support in problem.supports}
        self.springs = Springs(problem, sheet, self.link_force)
        self.body = {point: self._free_body(point) for point in problem.particles}

    def _name_of(self, link: Link) -> Symbol:
        """A cable's force is printed as T, unless the question calls it F."""
        name, spelt = link.name.replace("-", "_"), member_tex(self.problem.spellings.get(link.name, link.name))
        if link.type == "contact":
            return self.sheet.name(f"N_{name}", "normal", owner=link.name, label=f"N_{{{spelt}}}")
        is_tension = link.type == "cable" and not any(
            asked.name.startswith("F_") and asked.member for asked in self.problem.find
        )
        return self.sheet.name(f"F_{name}", "axial", owner=link.name, label=f"T_{{{spelt}}}" if is_tension else "")

    def _forces_of(self, support: Support) -> tuple[Force, ...]:
        if support.axis:
            return self._forces_of_rod(support, support.axis)
        (force,) = self.supports.given_by[support]
        if support.type not in ("roller", "slider"):
            return (force,)
        # A smooth surface's force is printed as N, unless the question or the file calls it R.
        is_asked_as_r = any(asked.name.startswith("R") and asked.point == support.point for asked in self.problem.find)
        if support.name == f"R_{support.point}" and not is_asked_as_r:
            label = subscripted("N", point_tex(support.point))
            self.sheet.unknowns[force.size] = replace(self.sheet.unknowns[force.size], label=label)
        return (replace(force, direction=from_vertical(force.direction)),)

    def _forces_of_rod(self, support: Support, rod: Vec) -> tuple[Force, ...]:
        """A component along each axis but the rod's own. On a slanted rod the three are not independent."""
        point, along = support.point, self.sheet.direction(rod)
        forces = []
        for axis, cosine in zip(AXES, along.cosines, strict=True):
            if along.slanted or not cosine:
                label = subscripted(point_tex(point), axis)
                symbol = self.sheet.name(f"{point}_{axis}", "reaction", owner=point, label=label)
                forces.append(Force(symbol, ALONG_AXES[axis], self.problem.points[point], "reaction", point))
        return tuple(forces)

    def direction(self, vector: Vec) -> Direction:
        if vector in self._directions:
            return self._directions[vector]
        held = [symbol for symbol in self.problem.positions if any(part.has(symbol) for part in vector)]
        if held and all(symbol in self.sheet.values for symbol in held):
            return replace(self.sheet.direction(vector.each(self.sheet.with_values)), aim=aim_of(vector))
        direction = self.sheet.direction(vector)
        if direction.slope and held and not (vector.x + vector.y).has(Function):
            # An unknown distance stays as the figure has it, and is not scaled to clear its fractions.
            run, rise = (self.sheet.numerics.magnitude(side) for side in (vector.x, vector.y))
            return replace(direction, slope=(run, rise, sqrt(run**2 + rise**2)))
        is_by_angle = self._joins_points(vector) and has_no_plain_slope(vector, self.sheet)
        return direction.with_found_angle() if is_by_angle else direction

    def _joins_points(self, vector: Vec) -> bool:
        """Whether it runs from one end to the other of a link or of a part of a rope, between placed points."""
        lines = [link.along for link in self.problem.links]
        for rope in self.problem.ropes:
            lines += [span.along for span in rope.spans if span.start and span.end]
        return self.problem.is_placed and (vector in lines or -vector in lines)

    def _free_body(self, point: str) -> FreeBody:
        problem, at = self.problem, self.problem.points[point]
        forces = [self._force_in(link, point) for link in problem.links_at(point)]
        for pull in problem.pulls_at(point):
            forces.append(Force(pull.rope.tension, self.direction(pull.along), at, "rope", point))
        for support in problem.supports_at.get(point, ()):
            forces += self.reactions[support]
        for load in problem.loads_at(point):
            forces.append(Force(load.size, self.direction(load.direction), at, "load", point))
        freedoms = SPACE_PARTICLE if problem.in_space else PLANE_PARTICLE
        return FreeBody("joint", point, tuple(forces), points=(point,), freedoms=freedoms)

    def _force_in(self, link: Link, point: str) -> Force:
        at, other = self.problem.points[point], link.other_end(point)
        direction, size = self.direction(link.leaving(point)), self.link_force[link.name]
        far_end = ((other, at + link.leaving(point)),) if self.problem.is_placed else ()
        if link.type == "contact":
            return Force(size, -direction, at, "normal", point, link.name, far_end)
        return Force(size, direction, at, "axial", point, link.name, far_end)

    def on_own_sheet(self) -> "ParticleBodies":
        """The same bodies, with a copy of the worksheet that can be written on without harm."""
        other = copy(self)
        other.sheet = copy(self.sheet)
        other.sheet.values = dict(self.sheet.values)
        other.sheet.carried = dict(self.sheet.carried)
        other.sheet.steps = []
        return other

    def keys_in(self, forces: Iterable[Expr]) -> set[str]:
        """The names of the unknowns that have to be found for these forces to be known."""
        return {each.name for force in forces for each in self.sheet.open_symbols(self.sheet.with_values(force))}

    def one_way(self) -> dict[Expr, tuple[str, str]]:
        """The forces that cannot be negative, each with what exerts it and that thing's name."""
        found: dict[Expr, tuple[str, str]] = {}
        for link in self.problem.links:
            if link.type in ("cable", "contact"):
                found[self.link_force[link.name]] = link.type, link.name
        for rope in self.problem.ropes:
            if rope.tension in self.problem.unknowns:
                found[rope.tension] = "rope", ""
        for support, forces in self.reactions.items():
            if support.type == "cable":
                found[forces[0].size] = "support", support.point
            elif self.problem.only_pushes(support):
                found[forces[0].size] = "surface", support.point
        return found

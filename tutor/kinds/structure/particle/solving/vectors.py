"""The forces on a particle in space, as vectors."""

from dataclasses import replace

from sympy import S, Symbol

from tutor.exact.aims import Between, Sides
from tutor.exact.units import NUMBER
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.reasons import AlongRod, EachComponent, ParticleVectors, RodDirection
from tutor.notation.names import bold_tex
from tutor.working.aimed import resolved
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation, Item


class ForceVectors:
    def __init__(self, bodies: ParticleBodies) -> None:
        self._bodies, self._problem, self._sheet = bodies, bodies.problem, bodies.sheet
        self._count = 0  # of the loads that have had no name of their own
        self._written: dict[str, Force] = {}  # by link, its force on the first particle that was taken

    def of(self, body: FreeBody) -> list[Item]:
        """Each slanted force in i, j and k. One along an axis goes straight into its sum."""
        items: list[Item] = []
        slanted = [force for force in body.forces if force.direction.slanted]
        for force in slanted:
            name = self._name(force)
            leading, vector = resolved(self._sheet, name, force.size, force.direction)
            unknown = self._sheet.unknowns.get(force.size)
            if unknown and unknown.label and name == force.size.name:
                vector = replace(vector, label=bold_tex(unknown.label))
            items += [*leading, vector]
        if not items:
            return []
        by_lines = any(isinstance(force.direction.aim, Between | Sides) for force in slanted)
        return [ParticleVectors(by_lines), *items, EachComponent()]

    def _name(self, force: Force) -> str:
        """A link's second end has its letters turned round: the pull on B is F_BA."""
        if force.member:
            if self._written.setdefault(force.member, force) is force:
                return str(force.size.name)
            link = self._problem.link[force.member]
            first, second = link.ends
            return f"{'T' if link.type == 'cable' else 'F'}_{second}{first}"
        if force.role == "load":
            for load in self._problem.loads_at(force.point):
                if load.name and load.size == force.size:
                    return load.name
        if force.size.is_Symbol and force.role != "rope":
            return str(force.size.name)
        self._count += 1
        return f"{'T' if force.role == 'rope' else 'F'}_{self._count}"

    def along_rod(self, body: FreeBody, gives: Symbol | None) -> Equation:
        """The sum along a collar's rod. The rod's own force is at right angles to it, and so is left out."""
        support = next(support for support in self._problem.supports_at[body.name] if support.axis)
        assert support.axis is not None
        others = tuple(force for force in body.forces if force not in self._bodies.reactions[support])
        rod = self._sheet.direction(support.axis)
        return sum_forces(replace(body, forces=others), rod, self._sheet.numerics, "u", AlongRod(body.name, gives))

    def before(self, equation: Equation) -> list[Item]:
        """The unit vector of the rod, ahead of a sum along it."""
        if not isinstance(equation.why, AlongRod) or equation.axis is None:
            return []
        leading, unit = resolved(self._sheet, "u", S.One, equation.axis, NUMBER)
        return [RodDirection(), *leading, unit]

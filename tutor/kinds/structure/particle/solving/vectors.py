"""The forces on a particle in space, as vectors."""

from dataclasses import replace

from sympy import S, Symbol

from tutor.exact.aims import Between, Sides
from tutor.exact.units import NUMBER
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.reasons import AlongRod, ParticleVectors, RodDirection
from tutor.notation.names import bold_tex, member_tex, symbol_tex
from tutor.working.aimed import resolved
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import sum_forces
from tutor.working.steps import Equation, Item


class ForceVectors:
    def __init__(self, bodies: ParticleBodies) -> None:
        self._bodies, self._problem, self._sheet = bodies, bodies.problem, bodies.sheet
        self._count = 0  # of the loads that have had no name of their own
        self._first_ends: dict[str, str] = {}  # of each link, the particle that was taken first

    def of(self, body: FreeBody) -> list[Item]:
        """Each slanted force in i, j and k. One along an axis goes straight into its sum."""
        items: list[Item] = []
        slanted = [force for force in body.forces if force.direction.slanted]
        for force in slanted:
            name, label = self._names(force)
            leading, vector = resolved(self._sheet, name, force.size, force.direction)
            items += [*leading, replace(vector, label=bold_tex(label))]
        if not items:
            return []
        by_lines = any(isinstance(force.direction.aim, Between | Sides) for force in slanted)
        return [ParticleVectors(by_lines), *items]

    def _names(self, force: Force) -> tuple[str, str]:
        """The name of its vector, and how that is printed. At a link's second end its letters are turned round."""
        if force.member:
            unknown = self._sheet.unknowns[force.size]
            name = self._problem.spellings.get(force.member, force.member)
            if self._first_ends.setdefault(force.member, force.point) != force.point:
                name = "-".join(reversed(name.split("-"))) if "-" in name else name[::-1]
            return name.replace("-", "_"), f"{unknown.label[:1] or 'F'}_{{{member_tex(name)}}}"
        named = [load.name for load in self._problem.loads_at(force.point) if load.name and load.size == force.size]
        if force.role == "load" and len(named) == 1:
            name = named[0]
        elif force.size.is_Symbol and force.role != "rope":
            name = force.size.name
        else:
            self._count += 1
            name = f"{'T' if force.role == 'rope' else 'P'}_{self._count}"
        return name, symbol_tex(name)

    def along_rod(self, body: FreeBody, gives: Symbol | None) -> Equation:
        """The sum along a collar's rod. The rod's own force is at right angles to it, and so is left out."""
        support = next(support for support in self._problem.supports_at[body.name] if support.axis)
        assert support.axis is not None
        others = tuple(force for force in body.forces if force not in self._bodies.reactions[support])
        rod = self._sheet.direction(support.axis)
        slanted = tuple((force.size, force.direction.unit) for force in others if force.direction.slanted)
        why = AlongRod(gives, rod.unit, slanted)
        return sum_forces(replace(body, forces=others), rod, self._sheet.numerics, "u", why)

    def before(self, equation: Equation) -> list[Item]:
        """The unit vector of the rod, ahead of a sum along it."""
        if not isinstance(equation.why, AlongRod) or equation.axis is None:
            return []
        leading, vector = resolved(self._sheet, "u", S.One, equation.axis, NUMBER)
        return [RodDirection(), *leading, replace(vector, form="unit") if vector.form == "along" else vector]

"""What marking needs to know of particles."""

from collections.abc import Mapping

from sympy import Add, Expr, Symbol, cos, sin

from tutor.exact.vectors import Vec
from tutor.kinds.marking import Marking
from tutor.kinds.structure.particle.problem import Particles
from tutor.problem.base import Asked


class ParticleMarking(Marking[Particles]):
    def is_direction(self, problem: Particles, asked: Asked) -> bool:
        if asked.symbol not in problem.positions:
            return False
        return Vec(cos(asked.symbol), sin(asked.symbol)) in problem.vectors()

    def usual_slips(self, problem: Particles, asked: Asked) -> Mapping[str, Expr]:
        """The one force that balances several known ones, taken as the sum of their sizes."""
        known = [load for load in problem.loads if not load.size.has(*problem.unknowns)]
        others = [load.size for load in problem.loads if load not in known]
        count = len(others) + len(problem.links) + len(problem.supports)
        is_that_force = asked.quantity in ("axial", "reaction") or others == [asked.symbol]
        if problem.ropes or len(problem.particles) > 1 or count != 1 or len(known) < 2 or not is_that_force:
            return {}
        return {"added_sizes": Add(*(load.size for load in known))}

    def letters(self, problem: Particles) -> Mapping[str, Expr]:
        """W and mg for the only weight, N for the only surface, and k and s for the only spring."""
        letters = {}
        weights = [load for load in problem.loads if problem.is_weight(load)]
        if len(weights) == 1:
            letters["W"] = weights[0].size
            if weights[0].weight:
                letters |= {"mg": weights[0].size, "g": weights[0].weight.gravity}
        if len(problem.normals) == len(problem.supports) == 1:
            letters["N"] = Symbol(problem.supports[0].name, real=True)
        springs = [link for link in problem.links if link.type == "spring"]
        stiffness = springs[0].stiffness if len(springs) == 1 else None
        if stiffness is not None and not stiffness.has(*problem.unknowns):
            force = Symbol(f"F_{springs[0].name.replace('-', '_')}", real=True)
            letters |= {"k": stiffness, "s": force / stiffness}
        return letters

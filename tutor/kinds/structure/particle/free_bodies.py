"""The free bodies of particles: each by itself."""

from tutor.kinds.bodies import Bodies
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody
from tutor.working.worksheet import Worksheet


class BodiesOfParticles(Bodies):
    def __init__(self, problem: Particles, sheet: Worksheet) -> None:
        self._bodies = ParticleBodies(problem, sheet)
        self.opening = self._bodies.springs.opening

    def parts(self) -> list[FreeBody]:
        return list(self._bodies.body.values())

    def named(self, word: str, subject: str) -> FreeBody | None:
        """By its point, with any word in front: `ring A`. Where there is only one, `whole` will do."""
        body, *others = self.parts()
        if word not in ("", "whole", "joint"):
            return None
        if word and not subject and not others:
            return body
        return self._bodies.body.get(subject.rpartition(" ")[2])

    def title(self, body: FreeBody, notation: Notation) -> str:
        return notation.phrase("at_particle.heading", point=body.name)

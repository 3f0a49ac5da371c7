"""`kind: particle`, as the registry hands it out."""

from typing import TYPE_CHECKING

from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.kinds.structure.particle.loading import KEYS, read
from tutor.kinds.structure.particle.loading.names import asked, usual
from tutor.kinds.structure.particle.problem import Particles
from tutor.kinds.structure.particle.solving import solve
from tutor.working.worksheet import Worksheet

if TYPE_CHECKING:
    from tutor.kinds.bodies import Bodies


def _figures() -> Figures[Particles]:
    from tutor.figures.structure.outline import outline
    from tutor.kinds.structure.particle.figures import body_figure, problem_figure, step_figure

    return Figures(problem_figure, step_figure, body=body_figure, outline=outline)


def _bodies(problem: Particles, sheet: Worksheet) -> "Bodies | None":
    """None with a collar on a slanted rod in space: its free body does not show that the rod pushes only across."""
    from tutor.kinds.structure.particle.free_bodies import BodiesOfParticles

    if any(support.axis and sheet.direction(support.axis).slanted for support in problem.supports):
        return None
    return BodiesOfParticles(problem, sheet)


def _marking() -> Marking[Particles]:
    from tutor.kinds.structure.particle.marking import ParticleMarking

    return ParticleMarking()


KIND = Kind[Particles](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    takes_stated_forces=True,
    figures=_figures,
    marking=_marking,
    bodies=_bodies,
    body_names="particle A",
)

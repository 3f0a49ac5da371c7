"""Pictorial figures of problems in space. A kind describes a `Model`, and hands it to one of these.

    posed = model_of(structure, notation)               members, supports and loads of any Structure
    posed = replace(posed, ties=…, pushes=…, rays=…)    and what else the kind has: see tutor.figures.pictorial.model
    posed_figure(posed, notation)                       the problem's figure, with its axes, angles and dimensions
    body_figure(posed, body, notation, so_far)          any FreeBody, with its axes of moments
    diagram(other_model, posed, notation)               anything else, such as a resultant, from the same viewpoint

A cut body of the kind "part" is drawn as a bar through its `points`, in order, besides its whole `members`.
"""

from tutor.figures.pictorial.bodies import body_model
from tutor.figures.pictorial.model import Model
from tutor.figures.pictorial.structures import model_of
from tutor.figures.pictorial.views import diagram, posed_figure
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.scene import Scene
from tutor.notation.writer import Notation
from tutor.working.bodies import FreeBody

__all__ = ["body_figure", "diagram", "model_of", "posed_figure"]


def body_figure(posed: Model, body: FreeBody, notation: Notation, so_far: WorkSoFar) -> Scene:
    return diagram(body_model(posed, body, notation, so_far), posed, notation, measured=True)

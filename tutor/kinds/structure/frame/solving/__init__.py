"""Frames and machines: name the forces, classify, plan in numbers, write exactly, check."""

from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.model import Model
from tutor.kinds.structure.frame.solving.reasons import ReallyATruss as ReallyATruss
from tutor.kinds.structure.frame.solving.stages import finished, introduce, work
from tutor.kinds.structure.truss.problem import Truss as Truss
from tutor.problem.base import Problem as Problem
from tutor.working.solution import Solution
from tutor.working.worksheet import Worksheet


def solve(frame: Frame) -> Solution:
    if frame.seeks_position:
        from tutor.equilibrium.aimed_force import by_components

        return by_components(frame, solve) or _at_rest(frame)
    model = Model(FrameBodies(frame, Worksheet(frame)))
    classification = introduce(model)
    return finished(model, classification, work(model))


def _at_rest(frame: Frame) -> Solution:
    from tutor.equilibrium.position import at_rest
    from tutor.kinds.structure.frame.solving.position import opening

    placed, found = at_rest(frame, opening)
    model = Model(FrameBodies(placed, found.sheet))
    # A check would need arms that are on no diagram, since those were drawn before the position was known.
    return finished(model, found.classification, work(model, with_check=False))

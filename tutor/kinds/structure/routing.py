"""Which solver a truss or a frame goes to. That follows from what it is, not from the `kind` in its file."""

from dataclasses import replace

from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.truss import solving as truss_solving
from tutor.kinds.structure.truss.problem import Truss
from tutor.working.solution import Solution


def solve_truss(truss: Truss) -> Solution:
    if truss.unknowns:
        # A linkage held by an unknown load is worked as a machine is, from the input to the output.
        return solve_frame(replace(truss.recast(Frame), kind="frame"))
    return truss_solving.solve(truss)


def solve_frame(frame: Frame) -> Solution:
    # These are imported late, so that a truss does not wait for them.
    from tutor.kinds.structure.frame import solving as frame_solving
    from tutor.kinds.structure.frame.solving.reasons import ReallyATruss

    if frame.has_friction:
        from tutor.kinds.structure.rough.solve import solve

        return solve(frame)
    if is_a_truss(frame):
        solution = truss_solving.solve(frame.recast(Truss))
        return replace(solution, problem=frame, plan=(ReallyATruss(), *solution.plan))
    return frame_solving.solve(frame)


def is_a_truss(frame: Frame) -> bool:
    if frame.inside_questions:
        return False
    if (
        frame.unknowns
        or frame.arcs
        or frame.has_other_forces
        or any(asked.quantity.startswith("pin") for asked in frame.find)
    ):
        return False
    return all(frame.two_force.get(member.name) == member.points for member in frame.members)

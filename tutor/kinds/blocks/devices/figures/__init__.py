"""The figures of belts, screws, collars and journals."""

from tutor.figures.toolkit.scene import Scene
from tutor.kinds.blocks.devices import reasons
from tutor.kinds.blocks.devices.figures import bearings, belt, screw
from tutor.kinds.blocks.devices.problem import Belt, Collar, Device, Journal, Screw
from tutor.notation.writer import Notation
from tutor.working.solution import Solution


def problem_figure(device: Device, notation: Notation) -> Scene:
    if isinstance(device, Belt):
        return belt.posed(device, notation)
    if isinstance(device, Screw):
        return screw.posed(device, notation)
    if isinstance(device, Collar):
        return bearings.posed_collar(device.ring, notation)
    assert isinstance(device, Journal)
    return bearings.posed_journal(device, notation)


def step_figure(solution: Solution, index: int, notation: Notation) -> Scene | None:
    device, why = solution.problem, solution.steps[index].why
    if isinstance(device, Belt) and isinstance(why, reasons.BeltSlips | reasons.BeltTried):
        return belt.about_to_slip(device, why.tight, notation)
    if isinstance(device, Screw) and isinstance(why, reasons.ThreadAngles):
        return screw.unwrapped(device, solution.steps[index].formulas[0].symbol, notation)
    if isinstance(device, Screw) and isinstance(why, reasons.ThreadMoves):
        return screw.on_the_slope(device, why, notation)
    if isinstance(device, Journal) and isinstance(why, reasons.JournalSlips):
        return bearings.free_journal(device, why.angle, notation)
    if isinstance(why, reasons.RingFriction):
        return bearings.face(why.is_pivot)
    return None

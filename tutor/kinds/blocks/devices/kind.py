"""The subkind of `kind: friction` that serves a device."""

from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.blocks.devices import bearings, belt, reasons, screw
from tutor.kinds.blocks.devices.loading import asked, read, usual
from tutor.kinds.blocks.devices.problem import KEYS, Belt, Collar, Device, Journal, Screw
from tutor.kinds.blocks.wraps import without_turns
from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.problem.base import Asked
from tutor.working.solution import Solution
from tutor.working.steps import Step


def solve(device: Device) -> Solution:
    return _with_sizes(_worked(device))


def _own_route(general: Solution) -> Solution | None:
    solution = screw.by_friction_angle(general) or bearings.by_friction_circle(general)
    return solution and _with_sizes(solution)


def _with_sizes(solution: Solution) -> Solution:
    """With a first remark on the sizes that the file gives in another way than the formulas need."""
    device = solution.problem
    assert isinstance(device, Device)
    has_pitch = isinstance(device, Screw) and device.threads is not None
    if not (device.diameters or has_pitch or device.borne):
        return solution
    return replace(solution, steps=(Step("components", "sizes", reasons.SizesFound(), shown="remark"), *solution.steps))


def _worked(device: Device) -> Solution:
    if isinstance(device, Belt):
        return belt.solve(device)
    if device.unknowns:
        fix = "Say what is known in its place under 'require', such as the moment; or give it a value."
        raise InputError(f"Nothing here settles {device.unknowns[0]}.", fix, device.file)
    if isinstance(device, Screw):
        return screw.solve(device)
    if isinstance(device, Collar):
        return bearings.solve_collar(device)
    assert isinstance(device, Journal)
    return bearings.solve_journal(device)


def _figures() -> Figures[Device]:
    from tutor.kinds.blocks.devices.figures import problem_figure, step_figure

    return Figures(problem_figure, step_figure)


class _DeviceMarking(Marking[Device]):
    def as_number(self, problem: Device, asked: Asked, text: str) -> str:
        counts_turns = isinstance(problem, Belt) and asked.symbol is not None and asked.symbol == problem.turns
        return without_turns(text) if counts_turns else text

    def can_only_slide(self, problem: Device) -> bool:
        return True


KIND = Kind[Device](
    keys=KEYS,
    read=read,
    asked=asked,
    usual=usual,
    solve=solve,
    figures=_figures,
    marking=_DeviceMarking,
    own_route=_own_route,
)

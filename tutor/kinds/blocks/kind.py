"""`kind: friction`, as the registry hands it out."""

from typing import Any

from tutor.kinds.blocks.devices.problem import KEYS as DEVICE_KEYS
from tutor.kinds.blocks.devices.problem import Device
from tutor.kinds.blocks.loading import KEYS, asked, read, usual
from tutor.kinds.blocks.problem import Block
from tutor.kinds.blocks.solving import solve
from tutor.kinds.kind import Figures, Kind
from tutor.kinds.marking import Marking
from tutor.loading.context import Context
from tutor.problem.base import Problem

_STACK_KEYS = ("blocks", "contacts", "ropes")


def _figures() -> Figures[Block]:
    from tutor.kinds.blocks.figures import problem_figure, step_figure
    from tutor.kinds.blocks.figures.outline import outline

    return Figures(problem_figure, step_figure, outline=outline)


def _marking() -> Marking[Block]:
    from tutor.kinds.blocks.marking import BlockMarking

    return BlockMarking()


def _devices() -> Kind[Any]:
    from tutor.kinds.blocks.devices.kind import KIND

    return KIND


def _stacks() -> Kind[Any]:
    from tutor.kinds.blocks.stacks.kind import KIND

    return KIND


def _read(context: Context) -> Problem:
    for key in DEVICE_KEYS:
        if key in context.document:
            context.document.refuse(*KEYS, *_STACK_KEYS, reason=f"'{key}', which holds its own data")
            device: Problem = _devices().read(context)
            return device
    if "blocks" in context.document:
        own = (key for key in KEYS if key not in ("g", "loads"))
        context.document.refuse(*own, reason="'blocks', where each block and each contact has its own data")
        stack: Problem = _stacks().read(context)
        return stack
    context.document.refuse(*_STACK_KEYS, reason="a file that has no 'blocks'")
    return read(context)


def _subkind(problem: Problem) -> Kind[Any] | None:
    if problem.subkind == "stack":
        return _stacks()
    return _devices() if isinstance(problem, Device) else None


KIND = Kind[Any](
    keys=(*KEYS, *_STACK_KEYS, *DEVICE_KEYS),
    read=_read,
    asked=asked,
    usual=usual,
    solve=solve,
    figures=_figures,
    marking=_marking,
    subkind=_subkind,
)

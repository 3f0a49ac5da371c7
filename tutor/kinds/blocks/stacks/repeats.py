"""At the second end of a range, what the first has found is quoted and not worked again."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.kinds.blocks.stacks.reasons import OneBlock, SameBlock
from tutor.working.steps import Equation, Item, Step
from tutor.working.worksheet import Worksheet


def without_repeats(steps: Sequence[Step], sheet: Worksheet) -> list[Step]:
    """`sheet` holds the earlier steps."""
    return [_shortened(step, sheet) for step in steps]


def _shortened(step: Step, sheet: Worksheet) -> Step:
    earlier = [each for each in sheet.steps if isinstance(each.why, OneBlock) and each.subject == step.subject]
    if not earlier or not isinstance(step.why, OneBlock):
        return step
    found = {_result(equation, sheet) for each in earlier for equation in each.equations} - {None}
    items: list[Item] = []
    as_before: list[tuple[Symbol, Expr]] = []
    for item in step.items:
        if isinstance(item, Equation) and _result(item, sheet) in found:
            as_before += item.solves.items()
            item = replace(item, by_inspection=True)
        items.append(item)
    if len(as_before) == len(items):
        why = SameBlock(step.subject, tuple(as_before))
        return replace(step, why=why, items=tuple(items), shown="remark", drawn=False)
    return replace(step, items=tuple(items), why=replace(step.why, axis=None, as_before=tuple(as_before)))


def _result(equation: Equation, sheet: Worksheet) -> tuple[str, Expr] | None:
    """The contact and the value of the one normal force that it gives, whichever case names that force."""
    if len(equation.solves) != 1:
        return None
    ((symbol, value),) = equation.solves.items()
    unknown = sheet.unknowns[symbol]
    return (unknown.owner, value) if unknown.role == "normal" else None

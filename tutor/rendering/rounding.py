"""A printed line should give its printed result on a calculator. Where it would not, a number gets one more figure.

The arithmetic is exact, so a line of rounded numbers can miss: 107.1 − 120 is not −12.85, but 107.15 − 120 is.
"""

import math
from collections.abc import Iterable, Iterator
from decimal import ROUND_HALF_UP, Context, Decimal

from tutor.notation.calculator import Calculation, calculations_in
from tutor.notation.writer import Notation
from tutor.rendering.formats.escaping import MATH
from tutor.rendering.page import Block, Math, Prose, Table
from tutor.rendering.steps import StepWriter
from tutor.rendering.wording import Wording
from tutor.working.solution import Solution

_MOST_ROUNDS = 3  # a longer result may need longer numbers in its own line, and so on back
_MOST_MISSED = 5.5
_MOST_STEPS = 30  # nobody follows a longer working with a calculator


def settle_figures(solution: Solution, wording: Wording, data: Wording) -> None:
    """Write the working for trial, and tell the notation how many figures to give. `data` words the question.

    Once one number is rounded, all but the data are. Then those that are too short for their lines are lengthened.
    """
    notation = wording.notation
    if not notation.numeric or len(solution.steps) > _MOST_STEPS:
        return
    blocks = _for_trial(solution, wording)
    if notation.significant.has_mixed_figures:
        notation.keep_only_data_whole(data.of_kind("statement", shown=False) + data.of_kind("data"))
        blocks = _for_trial(solution, wording)
    for _ in range(_MOST_ROUNDS):
        too_short = [number for each in calculations_of(blocks) for number in _too_short(each, notation)]
        if not too_short:
            return
        notation.lengthen(too_short)
        blocks = _for_trial(solution, wording)


def _for_trial(solution: Solution, wording: Wording) -> list[Block]:
    """The working without its check, which is no reason to lengthen an answer."""
    writer = StepWriter(solution, wording)
    blocks: list[Block] = []
    for step in solution.steps:
        if step.shown == "no" or step.type == "check":
            writer.skip(step)
        else:
            blocks += writer.blocks(step)
    return blocks


def calculations_of(blocks: Iterable[Block]) -> Iterator[Calculation]:
    for block in blocks:
        for line in _lines(block):
            yield from calculations_in(line)


def _lines(block: Block) -> list[str]:
    match block:
        case Math(pieces):
            return [" ".join(pieces)]
        case Prose(text):
            return [formula["inline"] or formula["display"] for formula in MATH.finditer(text)]
        case Table(_, rows):
            return [cell.strip("$") for row in rows for cell in row]
    return []


def holds(calculation: Calculation, result: float, digits: int) -> bool:
    """Whether a calculator's result is near enough to the printed one.

    A plain sum must agree in every figure. Anything else may be out in the working's last, unless an answer changes.
    """
    printed = calculation.printed
    shown = len(printed.as_tuple().digits)
    miss = abs(result - float(printed)) / 10 ** (printed.adjusted() - digits)  # in units of that last figure
    as_answer = Context(prec=digits, rounding=ROUND_HALF_UP).create_decimal
    is_same_answer = as_answer(result) == as_answer(printed)
    if miss < 0.501 or (calculation.is_boxed and shown == digits and is_same_answer):
        return True
    if calculation.is_plain_sum or miss > _MOST_MISSED:
        return False
    return is_same_answer or not calculation.is_boxed or shown < digits


def _too_short(calculation: Calculation, notation: Notation) -> list[Decimal]:
    """The fewest operands that need one more figure, taking first the one that helps most."""
    fuller = {}
    for operand in calculation.operands:
        if longer := notation.significant.with_one_more_figure(operand):
            fuller[operand] = longer
    taken: dict[Decimal, Decimal] = {}

    def miss_with(*operands: Decimal) -> float:
        replaced = taken | {operand: fuller[operand] for operand in operands}
        try:
            return abs(calculation.result(replaced) - float(calculation.printed))
        except (ValueError, ArithmeticError):  # as when a longer sine is just over 1
            return math.inf

    while fuller and not holds(calculation, calculation.result(taken), notation.style.digits):
        best = min(fuller, key=miss_with)
        if miss_with(best) >= miss_with():
            break
        taken[best] = fuller.pop(best)
    return list(taken)

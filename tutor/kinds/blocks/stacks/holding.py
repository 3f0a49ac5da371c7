"""The test of a contact or a rope that was supposed not to give."""

from dataclasses import dataclass

from sympy import Expr, Mul, Symbol

from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.bodies import is_idle
from tutor.kinds.blocks.stacks.working import StackCase
from tutor.notation.names import subscripted
from tutor.working.steps import Item


@dataclass(frozen=True)
class Test:
    items: tuple[Item, ...]
    margins: tuple[Expr, ...]  # none is negative if it holds
    sign: int | None  # of the least of them
    conditions: tuple[Expr, ...] = ()
    is_lost: bool = False  # the surface would have to pull, or the rope to push


def tested(working: StackCase, point: str) -> Test:
    """Its forces must have been found."""
    sheet, (pressing, *others) = working.sheet, working.bodies.symbols_at(point)
    sign, condition = sheet.sign_of(sheet.values[pressing])
    conditions = () if condition is None else (condition,)
    if sign == -1:
        return Test((reasons.HoldLost(point, pressing),), (sheet.values[pressing],), sign, conditions, True)
    if not others or is_idle(working.stack, point):
        return Test((), (sheet.values[pressing],), sign, conditions)
    (needed,) = others
    case, contact = working.case, working.stack.contact(point)
    if contact is None and sheet.numerics.likely_sign(sheet.values[needed] - sheet.values[pressing]) < 0:
        pressing, needed = needed, pressing  # the slack side, and the tight
    most = _most(working, needed)
    if contact:
        formula = case.limiting_friction(most, contact.mu_s, pressing)
    else:
        ratio = working.bodies.ratio(working.stack.rope(point)).xreplace({case.unknown: case.result})
        formula = sheet.formula(most, Mul(ratio, pressing, evaluate=False))
    size = sheet.numerics.magnitude(sheet.values[needed])
    margin = sheet.numerics.exact(formula.value - size)
    grips, grips_when = sheet.sign_of(margin)
    verdict = reasons.HoldCompared(point, needed, most, size, grips, grips_when)
    conditions += () if grips_when is None else (grips_when,)
    return Test((formula, verdict), (sheet.values[pressing], margin), grips, conditions)


def _most(working: StackCase, force: Symbol) -> Symbol:
    """The symbol for the greatest that a force can be."""
    unknown = working.sheet.unknowns[force]
    label = subscripted(f"({unknown.label})", r"\mathrm{max}")
    return working.sheet.name(f"{force}_most", unknown.role, owner=unknown.owner, label=label)

"""Whether blocks rest, where equilibrium does not give every force: vary one load until they are about to move."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sympy import S, Symbol

from tutor.equilibrium.limits.admissible import Admissible
from tutor.equilibrium.limits.ends import Limits
from tutor.equilibrium.limits.reasons import HoldsWhen
from tutor.equilibrium.limits.rest_range import GREATEST, LEAST, SIDES, RestRange
from tutor.exact.units import FORCE
from tutor.exact.vectors import DOWN
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.bodies import admissible_of, normal_of
from tutor.kinds.blocks.stacks.fitting import push_on
from tutor.kinds.blocks.stacks.problem import LoadOnBlock, Stack
from tutor.kinds.blocks.stacks.rest_range import Ends, range_of
from tutor.kinds.blocks.stacks.working import Named
from tutor.problem.base import Asked
from tutor.working.steps import Reason, Step
from tutor.working.worksheet import Worksheet

_STATES = {1: "rest", 0: "impending", -1: "slides", None: ""}


def by_trial_load(stack: Stack, sheet: Worksheet, named: Named, admissible: Admissible, remarks: list[Reason]) -> str:
    """Write the trial on the sheet. Returns the state, which is empty where it is not settled."""
    for trial, why in _trials(stack, sheet):
        varied = admissible_of(trial)
        found = range_of(trial, varied)
        if sides := _sides_to_work(found, sheet.numerics.number(why.load.size)):
            find = tuple(Asked(name, name, symbol=why.unknown) for name, side in SIDES.items() if side in sides)
            found = replace(found, problem=replace(found.problem, find=find))
            kept = {key: symbol for key, symbol in named.items() if not (why.is_weight and key == why.load.on)}
            return _compared(found, varied, why, sheet, kept, remarks)
    rests = bool(found.pieces) and admissible.margin(sheet.numerics.at_sample) >= 0
    if not admissible.symbols <= sheet.numerics.sampled:
        return ""
    remarks.append(reasons.BlocksStay(rests))
    return "rest" if rests else "slides"


def _trials(stack: Stack, sheet: Worksheet) -> Iterator[tuple[Stack, reasons.TrialLoad]]:
    """The problem with one force unknown: a sideways load, a hanging weight, or else a force that is not there."""
    unknown = Symbol(next(name for name in ("P", "Q", "P_0", "Q_0", "P_00") if name not in stack.symbols), real=True)
    base = replace(
        stack,
        symbols={**stack.symbols, unknown.name: unknown},
        dimensions={**stack.dimensions, unknown: FORCE},
        unknowns=(unknown,),
        find=(),
    )
    for index, load in enumerate(stack.loads):
        if load.direction.x != 0 or (stack.blocks[load.on].is_wedge and _is_driven_down(stack, load, sheet)):
            loads = (*stack.loads[:index], replace(load, size=unknown), *stack.loads[index + 1 :])
            yield replace(base, loads=loads), reasons.TrialLoad(unknown, load, False)
    for name, block in reversed(list(stack.blocks.items())):
        if not stack.contacts_of(name) and block.weight != 0:
            blocks = {**stack.blocks, name: replace(block, weight=unknown, of_mass=None)}
            yield replace(base, blocks=blocks), reasons.TrialLoad(unknown, LoadOnBlock(name, block.weight, DOWN), True)
    for name in sorted(stack.blocks, key=lambda name: (not stack.blocks[name].is_wedge, -len(stack.contacts_of(name)))):
        load = _imagined(stack, name, sheet)
        yield replace(base, loads=(*stack.loads, replace(load, size=unknown))), reasons.TrialLoad(unknown, load, False)


def _is_driven_down(stack: Stack, load: LoadOnBlock, sheet: Worksheet) -> bool:
    """Whether a vertical load acts along a wedge, and not across it."""
    return bool(_imagined(stack, load.on, sheet).direction.x == 0)


def _imagined(stack: Stack, name: str, sheet: Worksheet) -> LoadOnBlock:
    """A force of size 0 along one of a block's surfaces, a level or upright one if it can be. It draws a wedge out."""
    contacts, numerics = stack.contacts_of(name), sheet.numerics
    if not contacts:
        return LoadOnBlock(name, S.Zero, DOWN)
    tangent = min((normal_of(each, numerics) for each in contacts), key=lambda normal: normal.slanted).tangent()
    squeeze = sum(push_on(name, contact, numerics) for contact in contacts)
    is_outward = (squeeze / tangent.arrow).real >= 0
    return LoadOnBlock(name, S.Zero, tangent.unit if is_outward else -tangent.unit)


def _sides_to_work(found: RestRange[Stack], actual: float) -> list[int]:
    """The end that the true load has passed; or else each end that it has to be compared with."""
    limits = {side: limit for side in (LEAST, GREATEST) if (limit := found.limit(side)) is not None}
    if passed := [side for side, limit in limits.items() if side * (actual - limit) > 1e-9 * abs(limit)]:
        return passed
    if actual == 0:
        return sorted(limits, key=lambda side: abs(limits[side]))[:1]
    return [side for side, limit in limits.items() if limit > 0] or list(limits)


def _compared(
    found: RestRange[Stack],
    varied: Admissible,
    why: reasons.TrialLoad,
    sheet: Worksheet,
    named: Named,
    remarks: list[Reason],
) -> str:
    trial = Worksheet(found.problem)
    trial.unknowns |= sheet.unknowns
    trial.values |= {symbol: sheet.values[symbol] for symbol in named.values()}
    trial.steps.append(Step("trial", "contacts", why, shown="remark"))
    limits = Limits(trial, found)
    ends, verdicts = Ends(limits, varied, named, tagged=True), []
    for side in found.sides():
        ends.work(side)
        if side in limits.governing:
            worked = limits.governing[side]
            sign, condition = trial.sign_of(trial.numerics.exact(side * (worked.root.value - why.load.size)))
            verdicts.append(reasons.TrialCompared(worked.case.result, side, why.load.size, sign, condition))
    sheet.unknowns |= trial.unknowns
    sheet.values |= trial.values
    sheet.numerics.assumed |= {fact: None for fact in trial.numerics.assumed if not fact.has(why.unknown)}
    sheet.steps += trial.steps
    remarks += ends.remarks
    if len(verdicts) < len(found.sides()):
        return ""
    signs = [verdict.sign for verdict in verdicts]
    sign = None if None in signs else min(sign for sign in signs if sign is not None)
    told = _as_told(verdicts)
    sheet.steps.append(Step("compare", "contacts", reasons.TrialVerdict(), (*told, reasons.BlocksState(sign))))
    if sign is None:
        remarks.append(HoldsWhen(tuple(verdict.condition for verdict in verdicts if verdict.condition is not None)))
    return _STATES[sign]


def _as_told(verdicts: Sequence[reasons.TrialCompared]) -> Sequence[Reason]:
    """A load that is plainly within both its limits needs one sentence."""
    if len(verdicts) == 2 and all(verdict.sign == 1 and verdict.condition is None for verdict in verdicts):
        return [reasons.TrialBetween(verdicts[0].actual, verdicts[0].limit, verdicts[1].limit)]
    return verdicts

"""The verdict on a frame on rough supports: the friction that rest needs, against the friction that there is."""

from dataclasses import dataclass, replace
from typing import Literal

from sympy import Expr, Mul, S, Symbol

from tutor.equilibrium.limits.ends import Limits, Worked
from tutor.equilibrium.limits.motions import Motions
from tutor.equilibrium.limits.reasons import HoldsWhen
from tutor.equilibrium.limits.rest_range import LEAST, Domain, find_rest_range
from tutor.exact.units import NUMBER
from tutor.kinds.structure.frame.problem import Frame
from tutor.kinds.structure.rough import reasons as reasons
from tutor.kinds.structure.rough.contacts import AdmissibleFrame, CaseSheet, RoughBodies, RoughContact
from tutor.kinds.structure.rough.rest_range import work_limit
from tutor.notation.names import point_tex
from tutor.problem.base import Asked
from tutor.working.steps import Item, Reason, Step
from tutor.working.worksheet import Worksheet

State = Literal["rest", "impending", "slides", "tips"]

_BY_SIGN_OF_MARGIN: dict[int, State] = {1: "rest", 0: "impending", -1: "slides"}


@dataclass(frozen=True)
class Verdict:
    state: State | None  # None where it depends on symbols that have no values
    note: Reason | None = None

    @property
    def moves(self) -> bool:
        return self.state in ("slides", "tips")


def by_each_contact(bodies: RoughBodies, remarks: list[Reason]) -> Verdict:
    """Where equilibrium has given every contact force: write the step that tests each against its limit."""
    items: list[Item] = []
    tests = [_test(bodies.sheet, contact, items) for contact in bodies.contacts.values()]
    verdict = _verdict_of(tests, remarks)
    if verdict.state == "rest":
        items.append(reasons.NothingGives())
    bodies.sheet.steps.append(Step("compare", "contacts", reasons.ContactsCompared(), tuple(items)))
    return verdict


def _verdict_of(tests: list[reasons.ContactCompared], remarks: list[Reason]) -> Verdict:
    lifting, slipping, at_limit = [], [], []
    for test in tests:
        if test.pressed == -1:
            lifting.append(test.point)
        if test.sign == -1:
            slipping.append(test.point)
        if 0 in (test.sign, test.pressed):
            at_limit.append(test.point)
    if lifting:
        return Verdict("tips", reasons.GivesAt(tuple(lifting), "tips"))
    if slipping:
        return Verdict("slides", reasons.GivesAt(tuple(slipping), "slides"))
    if any(None in (test.sign, test.pressed) for test in tests):
        remarks.append(HoldsWhen(tuple(condition for test in tests for condition in test.conditions)))
        return Verdict(None)
    if at_limit:
        return Verdict("impending", reasons.GivesAt(tuple(at_limit), "impending"))
    return Verdict("rest")


def _test(sheet: Worksheet, contact: RoughContact, items: list[Item]) -> reasons.ContactCompared:
    """Whether one contact is pressed, and has friction enough. Its lines are added to `items`."""
    pressed, pressed_when = sheet.sign_of(sheet.values[contact.normal])
    needed, most, grips_when = S.Zero, None, None
    if contact.friction is not None and pressed != -1:
        label = rf"F_{{{point_tex(contact.point)},\mathrm{{max}}}}"
        most = sheet.name(f"F_{contact.point}_most", "friction", label=label)
        mu = contact.mu if contact.mu.is_Symbol else Symbol("mu_s")
        inputs = {} if mu == contact.mu else {mu: contact.mu}
        items.append(sheet.formula(most, Mul(mu, contact.normal, evaluate=False), inputs))
        needed = sheet.numerics.magnitude(sheet.values[contact.friction])
        grips, grips_when = sheet.sign_of(sheet.numerics.exact(sheet.values[most] - needed))
    elif pressed == -1:
        grips = 1  # it lifts, so it does not slip
    else:
        grips = pressed  # a smooth surface holds for as long as it is pressed
    conditions = tuple(condition for condition in (pressed_when, grips_when) if condition is not None)
    available = sheet.values.get(most, S.Zero)
    test = reasons.ContactCompared(contact.point, contact.normal, needed, most, pressed, grips, conditions, available)
    is_plainly_pressed = contact.friction is None and pressed == 1 and not conditions
    if not is_plainly_pressed:
        items.append(test)
    return test


def by_least_friction(frame: Frame, sheet: Worksheet, at_rest: AdmissibleFrame, remarks: list[Reason]) -> Verdict:
    """Where equilibrium does not say how the contacts share the friction: find the least that holds, and compare."""
    coefficients = {mu for mu in frame.friction_coefficients if mu != 0}
    if len(coefficients) == 1:
        (there_is,) = coefficients
        needed = _unused_symbol(frame, "mu", "mu_0", "mu_n")
    else:  # what is sought is a factor on them all
        there_is = S.One
        needed = _unused_symbol(frame, "k", "n", "k_0")

    limits = _least_coefficient(_with_unknown_friction(frame, needed, there_is), remarks)
    check = limits.closing_check()
    trial = reasons.TrialFriction(needed, len(coefficients) > 1)
    sheet.steps.append(Step("trial", "contacts", trial, tuple(limits.in_words), shown="remark"))
    _copy_working(limits.sheet, sheet, needed)

    if LEAST in limits.governing:
        return _against_the_least(sheet, limits.governing[LEAST], there_is, check, remarks)
    if limits.at_rest.limit(LEAST) is not None:
        return Verdict(None)  # there is a least coefficient, but it could not be worked
    # It holds on smooth supports, or on none however rough.
    rests = bool(limits.at_rest.pieces)
    sheet.steps.append(Step("compare", "contacts", reasons.FrictionNoMatter(rests, bool(at_rest.symbols))))
    return Verdict("rest" if rests else "tips")


def _unused_symbol(frame: Frame, *names: str) -> Symbol:
    for name in names:
        if name not in frame.symbols:
            return Symbol(name, real=True)
    return Symbol("k_n0", real=True)


def _with_unknown_friction(frame: Frame, needed: Symbol, there_is: Expr) -> Frame:
    """The problem that asks for the least `needed`, with every coefficient scaled by `needed / there_is`."""
    supports = []
    for support in frame.supports:
        if support.mu_s is None:
            supports.append(support)
        else:
            supports.append(replace(support, mu_s=support.mu_s * needed / there_is))
    return replace(
        frame,
        supports=tuple(supports),
        contacts={point: replace(each, mu_s=each.mu_s * needed / there_is) for point, each in frame.contacts.items()},
        symbols={**frame.symbols, needed.name: needed},
        dimensions={**frame.dimensions, needed: NUMBER},
        unknowns=(needed,),
        find=(Asked(f"{needed}_min", "least", symbol=needed),),
    )


def _least_coefficient(frame: Frame, remarks: list[Reason]) -> Limits:
    """Work the lower end of the range of the frame's unknown, on a worksheet of its own."""
    sheet, (needed,) = Worksheet(frame), frame.unknowns
    if needed.name == "k" and "lambda" not in frame.symbols:  # kN would read as kilonewtons
        sheet.unknowns[needed] = replace(sheet.unknowns[needed], label=r"\lambda")
    admissible = AdmissibleFrame(RoughBodies(CaseSheet(sheet, needed)))
    moving = Motions(admissible, needed).moving
    found = find_rest_range(frame, Domain("coefficient", S.Zero), admissible.margin, search=False, moving=moving)
    limits = Limits(sheet, found)
    if found.limit(LEAST) is not None:
        work_limit(limits, admissible, LEAST, (), remarks, tagged=True)
    return limits


def _copy_working(trial: Worksheet, sheet: Worksheet, needed: Symbol) -> None:
    sheet.unknowns |= trial.unknowns
    sheet.values |= trial.values
    sheet.numerics.assumed |= {fact: None for fact in trial.numerics.assumed if not fact.has(needed)}
    sheet.steps += trial.steps


def _against_the_least(
    sheet: Worksheet, least: Worked, there_is: Expr, check: list[Step], remarks: list[Reason]
) -> Verdict:
    """Write the step that compares the friction that there is with the least that holds, and then the check."""
    sign, condition = sheet.sign_of(sheet.numerics.exact(there_is - least.root.value))
    needs_a_squeeze = reasons.NeedsASqueeze() in remarks
    if needs_a_squeeze and sign == 1:
        return Verdict(None)
    if needs_a_squeeze and sign is not None:  # it slips, however tight the fit
        remarks.remove(reasons.NeedsASqueeze())
    if sign == 0 and isinstance(least.motion, reasons.ForcesUnbounded):
        sheet.steps.append(Step("compare", "contacts", reasons.OnlyJustJammed(least.case.result, there_is)))
        return Verdict("slides")
    why = reasons.NeededCompared(least.case.result, least.root.value, there_is, sign, condition)
    sheet.steps += [Step("compare", "contacts", why), *check]
    if sign is None:
        remarks.append(HoldsWhen((condition,)))
        return Verdict(None)
    return Verdict(_BY_SIGN_OF_MARGIN[sign])

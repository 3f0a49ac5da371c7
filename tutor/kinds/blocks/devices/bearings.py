"""The moment of friction in a collar and in a journal."""

from dataclasses import replace

from sympy import Expr, Rational, Symbol, asin, atan, sin, sqrt, tan

from tutor.exact.units import ANGLE, LENGTH, MOMENT
from tutor.exact.written import over, plus, times
from tutor.kinds.blocks.devices import reasons
from tutor.kinds.blocks.devices.problem import Collar, Journal, Ring
from tutor.working.letters import Letters
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Mistake, Step
from tutor.working.worksheet import Worksheet


def friction_angle(letter: Letters, mu_s: Expr) -> Formula:
    symbol = letter.sheet.name("phi_s", dimension=ANGLE)
    return letter.record(symbol, atan(letter("mu_s", mu_s), evaluate=False))


def ring_step(letter: Letters, ring: Ring, symbol: Symbol, names: tuple[str, str, str]) -> Step:
    """The step that finds the ring's moment as `symbol`. `names` are for its coefficient, load and lone radius."""
    mu, load = letter(names[0], ring.mu_s), letter(names[1], ring.load)
    if ring.inner == 0:
        outer = letter(names[2], ring.outer)
        expr, radii = times(Rational(2, 3), mu, load, outer), [outer]
    else:
        outer, inner = letter("R_2", ring.outer), letter("R_1", ring.inner)
        cubes, squares = plus(outer**3, -(inner**3)), plus(outer**2, -(inner**2))
        expr, radii = times(Rational(2, 3), mu, load, over(cubes, squares)), [inner, outer]
    mistakes = [Mistake("mean-radius", mu * load * (ring.outer + ring.inner) / 2)]
    formula = letter.record(symbol, expr, mistakes)
    return Step("integration", "collar", reasons.RingFriction(ring.inner == 0, mu, load, tuple(radii)), (formula,))


def solve_collar(collar: Collar) -> Solution:
    sheet = Worksheet(collar)
    symbol = sheet.name("M_max", dimension=MOMENT)
    sheet.steps.append(ring_step(Letters(sheet), collar.ring, symbol, ("mu_s", "P", "R")))
    answers = [Answer(asked, sheet.values[symbol], MOMENT, symbol) for asked in collar.find]
    return sheet.solution(answers, plan=(reasons.CollarPlan(),))


def solve_journal(journal: Journal) -> Solution:
    sheet = Worksheet(journal)
    letter = Letters(sheet)
    angle = friction_angle(letter, journal.mu_s)
    symbols = {"r_f": sheet.name("r_f", dimension=LENGTH)}
    radius = letter("r", journal.radius)
    circle = letter.record(
        symbols["r_f"],
        times(radius, sin(angle.symbol)),
        [Mistake("tangent-for-sine", journal.mu_s * radius)],
        value=journal.radius * journal.mu_s / sqrt(1 + journal.mu_s**2),
    )
    items: list[Formula | reasons.JournalMoment] = [angle, circle]
    if any(asked.quantity == "M_max" for asked in journal.find):
        symbols["M_max"] = sheet.name("M_max", dimension=MOMENT)
        load = letter("P", journal.load)
        items += [reasons.JournalMoment(load), letter.record(symbols["M_max"], times(load, circle.symbol))]
    sheet.steps.append(Step("limit", "journal", reasons.JournalSlips(angle.symbol), tuple(items)))
    answers = []
    for asked in journal.find:
        symbol = symbols[asked.quantity]
        answers.append(Answer(asked, sheet.values[symbol], sheet.unknowns[symbol].dimension, symbol))
    return sheet.solution(answers, plan=(reasons.JournalPlan(),))


def by_friction_circle(general: Solution) -> Solution | None:
    """A journal's coefficient from a given moment, by way of its friction circle. None for any other requirement."""
    journal = general.problem
    if not isinstance(journal, Journal) or not journal.requirements or journal.requirements.open != (journal.mu_s,):
        return None
    given, *others = journal.requirements.required or (None,)
    if given is None or others or given.of or given.asked.quantity != "M_max":
        return None
    if not general.values[journal.mu_s].is_number:
        return None
    sheet = Worksheet(journal)
    letter = Letters(sheet)
    moment, circle = sheet.name("M_max", dimension=MOMENT), sheet.name("r_f", dimension=LENGTH)
    angle, load = sheet.name("phi_s", dimension=ANGLE), letter("P", journal.load)
    items = (
        reasons.JournalMoment(load),
        reasons.MomentGiven(moment, given.value),
        replace(sheet.formula(moment, given.value), shown="no"),
        letter.record(circle, over(moment, load)),
        letter.record(angle, asin(over(circle, letter("r", journal.radius)), evaluate=False)),
        letter.record(journal.mu_s, tan(angle, evaluate=False), value=general.values[journal.mu_s]),
    )
    sheet.steps.append(Step("limit", "journal", reasons.JournalSlips(angle), items))
    return sheet.solution(general.answers.values(), plan=(reasons.JournalPlan(),))

"""A belt on a drum: at the point of slipping, the tight tension is the slack one times e to the power μβ."""

import math
from collections.abc import Sequence
from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol, exp, log, pi

from tutor.errors import InputError
from tutor.exact import trig
from tutor.exact.units import ANGLE, FORCE, MOMENT, NUMBER, Dimension
from tutor.exact.written import over, plus, times
from tutor.kinds.blocks.devices import reasons
from tutor.kinds.blocks.devices.problem import Belt
from tutor.notation.names import symbol_tex
from tutor.problem.base import Asked
from tutor.working.letters import Letters
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet

_SIDES = {"least": -1, "greatest": 1}
_IN_DEGREES = r"\times \frac{180^\circ}{\pi}"


def solve(belt: Belt) -> Solution:
    working = _Belt(belt)
    return working.find_range() if belt.unknowns else working.find_state()


class _Belt:
    def __init__(self, belt: Belt) -> None:
        self.belt, self.sheet = belt, Worksheet(belt)
        self.letter = Letters(self.sheet)
        self.limits: dict[int, Symbol] = {}  # by side
        if any(belt.hanging):
            self.sheet.steps.append(Step("weight", "belt", reasons.HangingWeights(), shown="remark"))

    def _wrap(self) -> Expr:
        """The angle of wrap as a pure number, with a remark that turns it into radians if it needs that."""
        belt = self.belt
        if belt.wrap.free_symbols:
            return belt.wrap
        symbol = self.sheet.name("beta", dimension=NUMBER)
        as_typed = trig.degrees(belt.wrap) if belt.turns is None else belt.turns
        formula = self.letter.record(symbol, belt.wrap, [Mistake("wrap-in-degrees", as_typed)])
        why = reasons.WrapInRadians(symbol, belt.wrap)
        self.sheet.steps.append(Step("components", "belt", why, (replace(formula, shown="no"),), shown="remark"))
        return symbol

    def _coefficient(self) -> Expr:
        """The coefficient of friction, or in a groove the greater one that stands in for it."""
        mu = self.letter("mu_s", self.belt.mu_s)
        if self.belt.groove is None:
            return mu
        symbol = self.sheet.name("mu_e", dimension=NUMBER)
        whole = over(mu, trig.sin(self.belt.groove))
        mistakes = [Mistake("groove-ignored", mu), Mistake("whole-groove-angle", whole)]
        formula = self.letter.record(symbol, over(mu, self._sine_of_groove()), mistakes)
        self.sheet.steps.append(Step("components", "belt", reasons.GrooveGrips(), (formula,), shown="remark"))
        return symbol

    def _sine_of_groove(self) -> Expr:
        assert self.belt.groove is not None
        return sympy.sin(self.belt.groove / 2, evaluate=False)

    def _known_ends(self) -> tuple[int, Expr, Expr]:
        """Where both tensions are known: which is the tight one, its tension, and the other."""
        first, second = self.belt.tensions
        tight = 0 if self.sheet.numerics.sign(first - second) >= 0 else 1
        if tight and self.belt.first_is_tight:
            raise InputError("The tight side has less tension than the slack side.", "Swap them.", self.belt.file)
        return tight, self.belt.tensions[tight], self.belt.tensions[1 - tight]

    def find_state(self) -> Solution:
        sheet = self.sheet
        tight, pull, slack = self._known_ends()
        wrap, mu = self._wrap(), self._coefficient()
        most = sheet.name("T_most", label=r"T_{\mathrm{max}}")
        formula = self.letter.record(most, times(self.letter("T_slack", slack), _e_to(times(mu, wrap))))
        margin = sheet.values[most] - pull
        asks_state = any(asked.quantity == "state" for asked in self.belt.find)
        if asks_state and sheet.sign_of(margin)[0] is None:
            cause = "Whether the belt slips depends on the values of the symbols."
            raise InputError(cause, "Give them values, or list one under 'unknowns'.", self.belt.file)
        items: list[Item] = [formula]
        state = ""
        if asks_state:
            state = {1: "rest", 0: "impending", -1: "slides"}[sheet.numerics.sign(margin)]
            items.append(reasons.BeltVerdict(state, pull, most))
        sheet.steps.append(Step("trial", "belt", reasons.BeltTried(tight), tuple(items)))
        answers = []
        for asked in self.belt.find:
            if asked.quantity == "state":
                answers.append(Answer(asked, state, NUMBER))
            else:
                answers.append(self._moment(asked, most, slack, None))
        return sheet.solution(answers)

    def find_range(self) -> Solution:
        belt, sheet = self.belt, self.sheet
        unknown = self._the_unknown()
        sides = self._sides_wanted(unknown)
        if any(tension.has(unknown) for tension in belt.tensions):
            sought, (tight, slack) = "tension", self._tension_limits(unknown, sides)
        else:
            sought = "coefficient" if belt.mu_s.has(unknown) else "wrap"
            _, tight, slack = self._known_ends()
            self._grip_limit(unknown, sought)
        answers = []
        for asked in belt.find:
            if asked.quantity == "M_max":
                answers.append(self._moment(asked, tight, slack, self.limits[1] if len(sides) > 1 else None))
            else:
                answers.append(self._end_of_range(asked, unknown, sought))
        return sheet.solution(answers, plan=(reasons.BeltPlan(len(sides) > 1),))

    def _the_unknown(self) -> Symbol:
        """The one unknown, once it is seen to stand in one place only, and to grow with what stands there."""
        belt = self.belt
        unknown, *others = belt.unknowns
        if others:
            raise InputError("Friction gives the range of one unknown at a time.", "Keep one.", belt.file)
        if any(asked.quantity == "state" for asked in belt.find):
            fix = f"Ask for {unknown}_min or {unknown}_max, or give {unknown} a value."
            raise InputError(f"Whether the belt slips depends on {unknown}, which is unknown.", fix, belt.file)
        places = [value for value in (*belt.tensions, belt.mu_s, belt.wrap) if value.has(unknown)]
        elsewhere = [value for value in (belt.groove, belt.radius) if value is not None and value.has(unknown)]
        if len(places) != 1 or elsewhere or not places[0].diff(unknown).is_positive:
            cause = f"{unknown} must be one of the two tensions, 'mu_s' or 'wrap', or a multiple of one of these."
            raise InputError(cause, "Make that one quantity the unknown.", belt.file)
        return unknown

    def _sides_wanted(self, unknown: Symbol) -> list[int]:
        """The ends of the range that must be worked, the least first."""
        slipping = self.belt.slipping_sides(unknown)
        wanted = set()
        for asked in self.belt.find:
            if asked.quantity == "unknown" and len(slipping) > 1:
                fix = f"Ask for {unknown}_min or {unknown}_max."
                raise InputError(f"The belt holds for a whole range of {unknown}.", fix, self.belt.file)
            wanted.add(_SIDES.get(asked.quantity, slipping[-1]))
        return [side for side in slipping if side in wanted] or list(slipping)

    def _limit_symbol(self, unknown: Symbol, side: int) -> Symbol:
        dimension = self.sheet.unknowns[unknown].dimension
        # Where no end of a range is asked for, it is simply the value at which the belt slips.
        label = "" if _SIDES.keys() & {asked.quantity for asked in self.belt.find} else symbol_tex(unknown.name)
        return self.sheet.name(f"{unknown}_{'max' if side > 0 else 'min'}", "load", dimension, label=label)

    def _found(
        self, unknown: Symbol, side: int, posed: Expr, own: tuple[str, Dimension], expr: Expr, *mistakes: Mistake
    ) -> list[Formula]:
        """Record that `posed`, which holds the unknown, is `expr`; and then the unknown, if that is a further step."""
        limit = self.limits[side] = self._limit_symbol(unknown, side)
        if posed == unknown:
            return [self.letter.record(limit, expr, mistakes)]
        name, dimension = own
        symbol = self.sheet.name(name, dimension=dimension)
        first = self.letter.record(symbol, expr, mistakes)
        rate, rest = posed.diff(unknown), posed.xreplace({unknown: S.Zero})
        return [first, self.letter.record(limit, over(plus(symbol, -rest) if rest else symbol, rate))]

    def _tension_limits(self, unknown: Symbol, sides: list[int]) -> tuple[Expr, Expr]:
        """Work each end. Returns the tight and the slack tension at the last."""
        belt, sheet = self.belt, self.sheet
        own = 0 if belt.tensions[0].has(unknown) else 1
        posed, other = belt.tensions[own], belt.tensions[1 - own]
        wrap, mu = self._wrap(), self._coefficient()
        growth = _e_to(times(mu, wrap))
        for side in sides:
            name, other_name = ("T_tight", "T_slack") if side > 0 else ("T_slack", "T_tight")
            known = self.letter(other_name, other)
            right, swapped = (times, over) if side > 0 else (over, times)
            mistake = Mistake("tight-and-slack", swapped(known, growth))
            first, *rest = self._found(unknown, side, posed, (name, FORCE), right(known, growth), mistake)
            why = reasons.BeltSlips(own if side > 0 else 1 - own, unknown, side, "tension")
            sheet.steps.append(Step("case", "belt", why, (first, *rest)))
        if len(sides) > 1:
            holds = reasons.BeltHolds(unknown, sheet.values[self.limits[-1]], sheet.values[self.limits[1]])
            sheet.steps.append(Step("range", "belt", holds, shown="remark"))
        return (first.symbol, other) if sides[-1] > 0 else (other, first.symbol)

    def _grip_limit(self, unknown: Symbol, sought: str) -> None:
        """The least coefficient of friction, or the least wrap."""
        belt = self.belt
        tight, pull, slack = self._known_ends()
        logarithm = log(over(self.letter("T_tight", pull), self.letter("T_slack", slack)), evaluate=False)
        if sought == "coefficient":
            wedging = [] if belt.groove is None else [self._sine_of_groove()]
            needed = over(times(*wedging, logarithm), self._wrap())
            formulas: Sequence[Item] = self._found(unknown, -1, belt.mu_s, ("mu_needed", NUMBER), needed)
        elif belt.mu_s == 0:
            raise InputError("With no friction, no wrap holds unequal tensions.", "Check 'mu_s'.", belt.file)
        else:
            formulas = self._least_wrap(unknown, over(logarithm, self._coefficient()))
        self.sheet.steps.append(Step("case", "belt", reasons.BeltSlips(tight, unknown, -1, sought), tuple(formulas)))

    def _least_wrap(self, unknown: Symbol, needed: Expr) -> list[Item]:
        """The wrap in radians, and from that the unknown: an angle, or a number of turns."""
        belt = self.belt
        radians = self.sheet.name("beta_rad", dimension=NUMBER, label=r"\beta")
        first = self.letter.record(radians, needed)
        limit = self.limits[-1] = self._limit_symbol(unknown, -1)
        rate, rest = belt.wrap.diff(unknown), belt.wrap.xreplace({unknown: S.Zero})
        last = self.letter.record(limit, over(plus(radians, -rest) if rest else radians, rate))
        if belt.wrap == unknown:
            last = replace(last, meaning=r"\beta" + _IN_DEGREES, shown="summed")
        return [first, last] if belt.turns is None else [first, reasons.RadiansToTurns(), last]

    def _end_of_range(self, asked: Asked, unknown: Symbol, sought: str) -> Answer:
        belt, sheet = self.belt, self.sheet
        side = _SIDES.get(asked.quantity) or belt.slipping_sides(unknown)[0]
        dimension = sheet.unknowns[unknown].dimension
        if side in self.limits:
            value = sheet.values[self.limits[side]]
            note: Reason | None = None
            if unknown == belt.turns:
                note = reasons.WholeTurns(math.ceil(sheet.numerics.number(value)) if value.is_number else None)
            elif dimension == ANGLE and value.is_number and value > 2 * pi:
                note = reasons.InTurns(value / (2 * pi))
            return Answer(asked, value, dimension, self.limits[side], note=note)
        limit = self._limit_symbol(unknown, side)
        value = S.Infinity
        if sought == "tension":  # the two sides are equal, and no friction is called on
            (value,) = sympy.solve(belt.tensions[0] - belt.tensions[1], unknown)
        formula = replace(self.letter.record(limit, value, value=value), shown="no")
        sheet.steps.append(Step("limit", "belt", reasons.OtherEnd(unknown, limit, sought), (formula,), shown="remark"))
        return Answer(asked, value, dimension, limit)

    def _moment(self, asked: Asked, tight: Expr, slack: Expr, at: Symbol | None) -> Answer:
        """The moment that the belt can put on its drum."""
        sheet = self.sheet
        assert self.belt.radius is not None
        symbol = sheet.name("M_max", dimension=MOMENT)
        tight, slack = self.letter("T_tight", tight), self.letter("T_slack", slack)
        radius = self.letter("r", self.belt.radius)
        mistakes = [Mistake("one-tension", tight * radius), Mistake("tensions-added", (tight + slack) * radius)]
        formula = self.letter.record(symbol, times(plus(tight, -slack), radius), mistakes)
        sheet.steps.append(Step("body", "drum", reasons.DrumMoment(at), (formula,), drawn=False))
        return Answer(asked, sheet.values[symbol], MOMENT, symbol)


def _e_to(power: Expr) -> Expr:
    return exp(power, evaluate=False)

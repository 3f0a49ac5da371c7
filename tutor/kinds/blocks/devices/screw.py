"""A square-threaded screw, as a block on a slope: one turn of its thread, unwrapped."""

from sympy import Expr, Symbol, atan, pi, tan

from tutor.errors import InputError
from tutor.exact.units import ANGLE, MOMENT, NUMBER
from tutor.exact.written import over, plus, times
from tutor.kinds.blocks.devices import reasons
from tutor.kinds.blocks.devices.bearings import friction_angle, ring_step
from tutor.kinds.blocks.devices.problem import Screw
from tutor.problem.base import Asked
from tutor.working.letters import Letters
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Item, Mistake, Step
from tutor.working.worksheet import Worksheet

_SENSES = {"M_raise": 1, "M_lower": -1}
_ON_A_CLAMP = {"M_raise": "tighten", "M_lower": "loosen"}


def solve(screw: Screw) -> Solution:
    return _Screw(screw).solve()


class _Screw:
    def __init__(self, screw: Screw) -> None:
        self.screw, self.sheet = screw, Worksheet(screw)
        self.letter = Letters(self.sheet)
        self.symbols: dict[str, Symbol] = {}  # by the quantity asked
        self.wanted = {asked.quantity for asked in screw.find}
        if screw.collar and "self_locking" in self.wanted:
            self.wanted.add("M_lower")  # the collar may hold what the thread alone would not

    def solve(self) -> Solution:
        if self.wanted != {"M_max"}:
            self._angles()
        if self.screw.collar and self.wanted & {"M_max", *_SENSES}:
            moment = self.symbols["M_max"] = self.sheet.name("M_collar", dimension=MOMENT, label="M_c")
            thrust = "W" if self.screw.collar.load == self.screw.load else "P"
            self.sheet.steps.append(ring_step(self.letter, self.screw.collar, moment, ("mu_c", thrust)))
        for quantity, sense in _SENSES.items():
            if quantity in self.wanted:
                self._turning(quantity, sense)
        plan = (reasons.ScrewPlan(),) if self.wanted & _SENSES.keys() else ()
        return self.sheet.solution([self._answer(asked) for asked in self.screw.find], plan=plan)

    def _angles(self) -> None:
        screw, letter = self.screw, self.letter
        lead_angle = self.symbols["lead_angle"] = self.sheet.name("theta", dimension=ANGLE)
        slope = over(letter("l", screw.lead), times(2, pi, letter("r", screw.radius)))
        mistakes = [Mistake("half-circumference", atan(2 * screw.rise))]
        formulas = [letter.record(lead_angle, atan(slope, evaluate=False), mistakes)]
        if self.wanted - {"lead_angle", "M_max"}:
            formulas.append(friction_angle(letter, screw.mu_s))
            self.symbols["friction_angle"] = formulas[-1].symbol
        self.sheet.steps.append(Step("components", "thread", reasons.ThreadAngles(len(formulas) > 1), tuple(formulas)))

    def _thread_moment(self, sense: int) -> Expr:
        """W r tan(φ ± θ), in terms of the two tangents."""
        screw = self.screw
        divisor = 1 - sense * screw.mu_s * screw.rise
        if self.sheet.numerics.sign(divisor) <= 0:
            cause = "The lead angle and the angle of friction add up to 90° or more, so no moment can raise the load."
            raise InputError(cause, "Check the lead and the radius, and their units.", screw.file)
        return screw.load * screw.radius * (screw.mu_s + sense * screw.rise) / divisor

    def _turning(self, quantity: str, sense: int) -> None:
        screw, sheet, letter = self.screw, self.sheet, self.letter
        lead, friction = self.symbols["lead_angle"], self.symbols["friction_angle"]
        verb = _ON_A_CLAMP[quantity] if screw.is_clamp else quantity.removeprefix("M_")
        label = rf"M_{{\mathrm{{{verb}}}}}"
        total = self.symbols[quantity] = sheet.name(quantity, dimension=MOMENT, label=label)
        thread = sheet.name(f"{quantity}_thread", dimension=MOMENT, label="M_t") if screw.collar else total
        load, radius = letter("W", screw.load), letter("r", screw.radius)
        expr = times(load, radius, tan(plus(friction, sense * lead), evaluate=False))
        mistakes = [Mistake("friction-direction", load * radius * tan(friction - sense * lead))]
        items: list[Item] = [letter.record(thread, expr, mistakes, sheet.numerics.exact(self._thread_moment(sense)))]
        if screw.collar:
            whole = letter.record(total, plus(thread, self.symbols["M_max"]), [Mistake("collar-omitted", thread)])
            items += [reasons.CollarAdds(), whole]
        if sense < 0 and "self_locking" not in self.wanted and sheet.sign_of(sheet.values[total])[0] == -1:
            items.append(reasons.HeldBack())
        sheet.steps.append(Step("case", "thread", reasons.ThreadMoves(sense, lead, friction), tuple(items)))

    def _answer(self, asked: Asked) -> Answer:
        if asked.quantity == "self_locking":
            return Answer(asked, "yes" if self._locks() else "no", NUMBER)
        symbol = self.symbols[asked.quantity]
        return Answer(asked, self.sheet.values[symbol], self.sheet.unknowns[symbol].dimension, symbol)

    def _locks(self) -> bool:
        """Whether the load stays up with no moment on the screw. Records the step that says so."""
        screw, sheet = self.screw, self.sheet
        if not screw.lock_symbols <= sheet.numerics.sampled:
            cause = "Whether the screw is self-locking depends on the values of the symbols."
            raise InputError(cause, "Give them under 'given' or 'sample', or ask for M_lower.", screw.file)
        thread = sheet.numerics.sign(screw.mu_s - screw.rise)
        lowering = self.symbols["M_lower"] if screw.collar else None
        holds = thread >= 0 or (lowering is not None and sheet.numerics.sign(sheet.values[lowering]) >= 0)
        why = reasons.ScrewLocks(self.symbols["lead_angle"], self.symbols["friction_angle"], thread, holds, lowering)
        sheet.steps.append(Step("compare", "thread", why, drawn=False))
        return holds

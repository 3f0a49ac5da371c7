"""A square-threaded screw, as a block on a slope: one turn of its thread, unwrapped."""

from dataclasses import replace

from sympy import Expr, Symbol, atan, pi, tan

from tutor.errors import InputError
from tutor.exact.units import ANGLE, MOMENT, NUMBER
from tutor.exact.written import over, plus, times
from tutor.kinds.blocks.devices import reasons
from tutor.kinds.blocks.devices.bearings import friction_angle, ring_step
from tutor.kinds.blocks.devices.problem import Screw
from tutor.problem.base import Asked, Bound
from tutor.working.letters import Letters
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Item, Mistake, Step
from tutor.working.worksheet import Worksheet

_SENSES = {"M_raise": 1, "M_lower": -1}
_ON_THE_HANDLE = {"M_raise": "P_raise", "M_lower": "P_lower"}
_ON_A_CLAMP = {"M_raise": "tighten", "M_lower": "loosen"}


def solve(screw: Screw) -> Solution:
    return _Screw(screw).solve()


def by_friction_angle(general: Solution) -> Solution | None:
    """The thread's coefficient from a given moment, by way of the angle of friction. None for any other requirement."""
    screw = general.problem
    if not isinstance(screw, Screw) or not screw.requirements or screw.requirements.open != (screw.mu_s,):
        return None
    if len(screw.requirements.required) != 1 or (screw.collar and screw.collar.mu_s.has(screw.mu_s)):
        return None
    if any(asked.quantity in _ON_THE_HANDLE.values() for asked in screw.find):
        return None
    (given,) = screw.requirements.required
    if given.asked.quantity not in _SENSES or given.of or not general.values[screw.mu_s].is_number:
        return None
    return _Screw(screw).find_coefficient(given, general)


class _Screw:
    def __init__(self, screw: Screw) -> None:
        self.screw, self.sheet = screw, Worksheet(screw)
        self.letter = Letters(self.sheet)
        self.symbols: dict[str, Symbol] = {}  # by the quantity asked
        self.wanted = {asked.quantity for asked in screw.find}
        self.wanted |= {moment for moment, force in _ON_THE_HANDLE.items() if force in self.wanted}
        if screw.collar and "self_locking" in self.wanted:
            self.wanted.add("M_lower")  # the collar may hold what the thread alone would not

    def solve(self) -> Solution:
        if self.wanted != {"M_max"}:
            self._angles(with_friction=bool(self.wanted - {"lead_angle", "M_max"}))
        if self.wanted & {"M_max", *_SENSES}:
            self._collar()
        for quantity, sense in _SENSES.items():
            if quantity in self.wanted:
                self._turning(quantity, sense)
        plan = (reasons.ScrewPlan(),) if self.wanted & _SENSES.keys() else ()
        return self.sheet.solution([self._answer(asked) for asked in self.screw.find], plan=plan)

    def find_coefficient(self, given: Bound, general: Solution) -> Solution:
        """M = W r tan(φ ± θ), solved for φ; then whatever else is asked. `general` has the same answers."""
        screw, sheet, letter = self.screw, self.sheet, self.letter
        mu, quantity = screw.mu_s, given.asked.quantity
        sense = _SENSES[quantity]
        self._angles(with_friction=False)
        self._collar()
        lead = self.symbols["lead_angle"]
        friction = self.symbols["friction_angle"] = sheet.name("phi_s", dimension=ANGLE)
        total, thread = self._moments(quantity)
        stated = replace(sheet.formula(total, given.value), shown="no")
        items: list[Item] = [reasons.MomentGiven(total, given.value), stated]
        if screw.collar:
            items.append(letter.record(thread, plus(total, -self.symbols["M_max"])))
        slope = over(thread, times(letter("W", screw.load), letter("r", screw.radius)))
        items.append(letter.record(friction, plus(atan(slope, evaluate=False), -sense * lead)))
        items.append(letter.record(mu, tan(friction, evaluate=False), value=general.values[mu]))
        sheet.steps.append(Step("case", quantity, reasons.ThreadMoves(sense, lead, friction), tuple(items)))

        self.screw = replace(screw, mu_s=general.values[mu])
        for other in (self.wanted & _SENSES.keys()) - {quantity}:
            self._turning(other, _SENSES[other])
        if "self_locking" in self.wanted:
            self._locks()
        return sheet.solution(general.answers.values(), plan=(reasons.CoefficientPlan(),))

    def _collar(self) -> None:
        if collar := self.screw.collar:
            moment = self.symbols["M_max"] = self.sheet.name("M_collar", dimension=MOMENT, label="M_c")
            thrust = "W" if collar.load == self.screw.load else "P"
            self.sheet.steps.append(ring_step(self.letter, collar, moment, ("mu_c", thrust, "R_c")))

    def _angles(self, with_friction: bool) -> None:
        screw, letter = self.screw, self.letter
        lead_angle = self.symbols["lead_angle"] = self.sheet.name("theta", dimension=ANGLE)
        slope = over(letter("l", screw.lead), times(2, pi, letter("r", screw.radius)))
        mistakes = [Mistake("half-circumference", atan(2 * screw.rise))]
        formulas = [letter.record(lead_angle, atan(slope, evaluate=False), mistakes)]
        if with_friction:
            formulas.append(friction_angle(letter, screw.mu_s))
            self.symbols["friction_angle"] = formulas[-1].symbol
        self.sheet.steps.append(Step("components", "thread", reasons.ThreadAngles(with_friction), tuple(formulas)))

    def _thread_moment(self, sense: int) -> Expr:
        """W r tan(φ ± θ), in terms of the two tangents."""
        screw = self.screw
        divisor = 1 - sense * screw.mu_s * screw.rise
        if self.sheet.numerics.sign(divisor) <= 0:
            cause = "The lead angle and the angle of friction add up to 90° or more, so no moment can raise the load."
            raise InputError(cause, "Check the lead and the radius, and their units.", screw.file)
        return screw.load * screw.radius * (screw.mu_s + sense * screw.rise) / divisor

    def _label(self, letter: str, quantity: str) -> str:
        verb = _ON_A_CLAMP[quantity] if self.screw.is_clamp else quantity.removeprefix("M_")
        return rf"{letter}_{{\mathrm{{{verb}}}}}"

    def _on_the_handle(self, quantity: str) -> list[Item]:
        """The lines that give the force for this moment, if that is asked."""
        name, handle = _ON_THE_HANDLE[quantity], self.screw.handle
        if handle is None or name not in self.wanted:
            return []
        is_first = self.symbols.keys().isdisjoint(_ON_THE_HANDLE.values())
        force = self.symbols[name] = self.sheet.name(name, label=self._label("P", quantity))
        arm = self.letter("a", handle)
        formula = self.letter.record(force, over(self.symbols[quantity], arm))
        return [reasons.OnTheHandle(arm), formula] if is_first else [formula]

    def _moments(self, quantity: str) -> tuple[Symbol, Symbol]:
        """The symbols for the whole moment, and for the thread's share of it."""
        screw, sheet = self.screw, self.sheet
        total = self.symbols[quantity] = sheet.name(quantity, dimension=MOMENT, label=self._label("M", quantity))
        label = "M'_t" if _SENSES[quantity] < 0 and ("M_raise" in self.symbols or screw.is_clamp) else "M_t"
        thread = sheet.name(f"{quantity}_thread", dimension=MOMENT, label=label) if screw.collar else total
        return total, thread

    def _turning(self, quantity: str, sense: int) -> None:
        screw, sheet, letter = self.screw, self.sheet, self.letter
        lead, friction = self.symbols["lead_angle"], self.symbols["friction_angle"]
        total, thread = self._moments(quantity)
        load, radius = letter("W", screw.load), letter("r", screw.radius)
        expr = times(load, radius, tan(plus(friction, sense * lead), evaluate=False))
        mistakes = [Mistake("friction-direction", load * radius * tan(friction - sense * lead))]
        items: list[Item] = [letter.record(thread, expr, mistakes, sheet.numerics.exact(self._thread_moment(sense)))]
        if screw.collar:
            whole = letter.record(total, plus(thread, self.symbols["M_max"]), [Mistake("collar-omitted", thread)])
            items += [reasons.CollarAdds(), whole]
        items += self._on_the_handle(quantity)
        if sense < 0 and "self_locking" not in self.wanted and sheet.sign_of(sheet.values[total])[0] == -1:
            items.append(reasons.HeldBack())
        sheet.steps.append(Step("case", quantity, reasons.ThreadMoves(sense, lead, friction), tuple(items)))

    def _answer(self, asked: Asked) -> Answer:
        if asked.quantity == "self_locking":
            return Answer(asked, "yes" if self._locks() else "no", NUMBER)
        symbol = self.symbols[asked.quantity]
        value, note = self.sheet.values[symbol], None
        if asked.quantity in ("M_lower", "P_lower") and value.is_number and self.sheet.numerics.sign(value) < 0:
            note = reasons.HoldsTheLoad(on_handle=asked.quantity == "P_lower")
        return Answer(asked, value, self.sheet.unknowns[symbol].dimension, symbol, note=note)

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

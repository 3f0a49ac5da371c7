"""Judging an answer that is a value."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import dropwhile

from sympy import Expr, S, Symbol

from tutor.checking.answers.attempts import Attempt, Fit, attempts, echo
from tutor.checking.answers.bearings import is_direction, tolerance_for, with_reference
from tutor.checking.answers.datums import Datum, measured_from
from tutor.checking.answers.labels import without_label
from tutor.checking.answers.places import as_position, nearest_in, stretches
from tutor.checking.answers.senses import signs_of_senses
from tutor.checking.answers.typed import Typed, take_apart
from tutor.checking.diagnosis.causes import Diagnosis
from tutor.checking.diagnosis.explaining import Explanation
from tutor.checking.feedback import Reply, Voice
from tutor.checking.key import Key, Target
from tutor.checking.result import Result, Rules, UnreadableError
from tutor.errors import InputError
from tutor.exact.units import ANGLE, NUMBER
from tutor.reading.expression import readings

_ENDLESS = re.compile(
    r"(?P<sign>[-−+])? ?(?:∞|oo|inf(?:inity|inite|ty)?)"
    r"|(?P<words>no (?:upper |lower )?(?:limit|bound)|no (?:max|min)(?:imum)?|un(?:bound|limit)ed)",
    re.IGNORECASE,
)
_BRACKETED = re.compile(r"\( ?[0-9.][0-9., ]*(?:[^\W\d][^()+]*)?\)(?: ?[^\W\d][^()+]*|°)?")
_RESTATED = re.compile(r"(.+?) [(\[](.+)[)\]]")
_BOUNDS = {"least": re.compile(r"^([^\W\d]\w*|\\\w+) ?[≥>]"), "greatest": re.compile(r"^([^\W\d]\w*|\\\w+) ?[≤<]")}
_RANGE = re.compile(r"(?P<least>[^≤<]+?) ?[≤<] ?(?:[^\W\d]\w*|\\\w+)(?: ?[≤<] ?(?P<greatest>[^≤<]+))?")
_BETWEEN = re.compile(r"(?:\w+ (?:is )?)?between (?P<least>.+?) and (?P<greatest>.+)", re.IGNORECASE)
_LAST_WORDS = re.compile(r"[^\W\d][^0-9()]*$")


@dataclass(frozen=True)
class Earlier:
    """A student's wrong answers so far."""

    values: Mapping[Symbol, Expr] = field(default_factory=dict)
    wavered: frozenset[Symbol] = frozenset()  # answered more than once, so it is not sure which value was carried on


@dataclass(frozen=True, slots=True)
class Judged:
    result: Result
    wrong: Attempt | None = None  # the value to carry on with
    target: Target | None = None  # what it should have been


def _as_value(text: str, target: Target, key: Key) -> str:
    """The text as a plain value: a limit may be given as an inequality, and a place on a beam in words."""
    quantity = target.answer.asked.quantity
    if quantity not in _BOUNDS:
        return as_position(text, target)
    if quantity == "greatest" and text.lower() == "none":
        return "no limit"
    text = text.removeprefix("at least " if quantity == "least" else "at most ")
    ends = _RANGE.fullmatch(text) or _BETWEEN.fullmatch(text)
    if ends and ends["greatest"] and quantity == "least":
        return _with_unit_of(ends["greatest"], ends["least"], key)
    if ends and ends[quantity]:
        return ends[quantity]
    return _BOUNDS[quantity].sub(r"\1 =", text)


def _with_unit_of(greatest: str, least: str, key: Key) -> str:
    """The lower end of a range. In `2 ≤ P ≤ 8 kN` the one unit serves both ends."""
    upper = take_apart(greatest, key.problem.symbols, axial=False).parts[-1]
    unit = _LAST_WORDS.search(upper)
    try:
        lower, other = readings(least, key.scope)[0], readings(upper, key.scope)[0]
    except InputError:
        return least
    if unit and other.units and not (other.names or lower.names or lower.units):
        return f"{least} {unit[0]}"
    return least


def _found_later(target: Target) -> set[Symbol]:
    """What the working finds after this answer, and so is an unlikely source of it. Reactions come in any order."""
    solution = target.solution
    later = list(dropwhile(lambda symbol: symbol != target.answer.symbol, solution.values))
    return {symbol for symbol in later if symbol in solution.unknowns and solution.unknowns[symbol].role != "reaction"}


class ValueJudge:
    def __init__(self, key: Key, voice: Voice, diagnosis: Diagnosis, rules: Rules) -> None:
        self._key, self._voice, self._diagnosis, self.rules = key, voice, diagnosis, rules

    def judge(self, name: str, text: str, target: Target) -> Judged:
        """`text` is cleaned. In `20√3 = 34.6 kN` every part must be right."""
        is_aim = is_direction(target) or self._key.marking.is_direction(self._key.problem, target.answer.asked)
        text, reference = with_reference(text) if is_aim else (text, None)
        text, datum = measured_from(_as_value(text, target, self._key), target, self._key)
        typed = without_label(self._taken_apart(text, target), target, self._key)
        if not all(typed.parts):
            raise UnreadableError("no_value")
        if len(typed.parts) == 1 and (endless := _ENDLESS.fullmatch(typed.parts[0])):
            return Judged(self._endless(name, endless, target))
        if datum:
            return self._measured(name, typed, datum, target)
        chosen = [self._meant(part, typed, target) for part in typed.parts]
        chosen = [self._in_unit_of(chosen[-1], attempt, target) for attempt in chosen]
        if reference:
            chosen = [reference.from_plus_x(attempt, target) for attempt in chosen]
        self._refuse_bracketed(typed, chosen[-1], target)
        if not self._is_right(chosen[-1], target) and (both := self._restated(typed, target)):
            chosen[-1:] = both
        reply = Reply(self._voice, name, f"{echo(chosen, typed)} {reference.words if reference else ''}".strip())
        for attempt in reversed(chosen):
            if not self._is_right(attempt, target):
                explanation = Explanation(attempt, target, self._key, self.rules.tolerance)
                return Judged(explanation.result(self._diagnosis, reply), attempt, target)
        return Judged(self._form(chosen, target, reply))

    def _in_unit_of(self, last: Attempt, attempt: Attempt, target: Target, datum: Datum | None = None) -> Attempt:
        """In `7500/0.6 = 12500 N` the bare working may be in the unit of its result, and not in the problem's."""
        if attempt.has_unit or attempt.reading.names or not last.reading.units or last.reading.face_value == 0:
            return attempt
        converted = replace(attempt, value=attempt.value * last.reading.value / last.reading.face_value)
        return converted if self._is_right(converted, target, datum=datum) else attempt

    def _taken_apart(self, text: str, target: Target) -> Typed:
        """Where C is a symbol too, the C of `5P C` says compression if the dimensions fit better without it."""
        symbols = self._key.problem.symbols
        may_have_letter = text[-1] in "TCtc)]" or text[0] in "TC(["  # quicker to tell than the senses are
        axial = may_have_letter and "tension" in signs_of_senses(target)
        as_symbol = take_apart(text, symbols, axial=axial)
        if not (axial and text[-2:-1] == " " and text[-1] in symbols):
            return as_symbol

        def misfit(typed: Typed) -> int:
            try:
                return min(attempt.fit for attempt in attempts(typed.parts[-1], typed, target, self._key))
            except (InputError, UnreadableError):
                return Fit.WRONG

        return min(as_symbol, take_apart(text, (), axial=True), key=misfit)

    def _refuse_bracketed(self, typed: Typed, attempt: Attempt, target: Target) -> None:
        """Accounts and spreadsheets write -17.3 as `(17.3)`. That matters if the size is right and the sign is open."""
        if typed.senses or not _BRACKETED.fullmatch(typed.parts[-1]) or attempt.value == 0 or attempt.reading.names:
            return
        if not self._key.marking.is_signed(target.answer.asked):
            return
        if self._is_right(attempt, target) or self._is_right(replace(attempt, value=-attempt.value), target):
            raise UnreadableError("bracketed", size=attempt.reading.echo)

    def _restated(self, typed: Typed, target: Target) -> list[Attempt]:
        """The two values of `20√3 kN (34.6 kN)`, if both are right: that is no product."""
        found = _RESTATED.fullmatch(typed.parts[-1])
        if not found or found[1] == found[2]:
            return []
        try:
            both = [self._meant(part, typed, target) for part in found.groups()]
        except (InputError, UnreadableError):
            return []
        return both if all(self._is_right(attempt, target) for attempt in both) else []

    def _measured(self, name: str, typed: Typed, datum: Datum, target: Target) -> Judged:
        """It is the distance that was rounded, so that is compared. A wrong one is carried on as a position."""
        distance = replace(target, value=datum.distance(target.value))
        chosen = [self._meant(part, typed, distance) for part in typed.parts]
        chosen = [self._in_unit_of(chosen[-1], attempt, target, datum) for attempt in chosen]
        reply = Reply(self._voice, name, f"{echo(chosen, typed)} {datum.words}")
        for attempt in reversed(chosen):
            if self._is_right(attempt, target, datum=datum):
                continue
            result = reply.incorrect(None, "check.wrong_distance", words=datum.words)
            if datum.origin == 0 and datum.sense == 1:  # it is the coordinate itself, which the working can explain
                explained = Explanation(attempt, target, self._key, self.rules.tolerance).result(self._diagnosis, reply)
                result = explained if explained.mistake else result
            return Judged(result, replace(attempt, value=datum.position(attempt.value)), target)
        return Judged(self._form(chosen, target, reply, datum))

    def carried(self, judged: Judged, earlier: Earlier) -> Result:
        """The result again, as `carried` if the value follows from earlier wrong ones."""
        result, attempt, target = judged.result, judged.wrong, judged.target
        if attempt is None or target is None or attempt.fit == Fit.WRONG or target.value.is_infinite:
            return result
        # A mistake that has a name gives way only to a sure source.
        doubtful = (earlier.wavered | _found_later(target)) if result.mistake else frozenset()
        usable = {symbol: value for symbol, value in earlier.values.items() if symbol not in doubtful}
        if usable and (sources := self._diagnosis.carried_from(attempt, target, usable, self.rules.tolerance)):
            reply = Reply(self._voice, result.name, result.read_as)
            return reply.incorrect("carried", "check.carried", sources=[*map(self._voice.symbol, sources)])
        return result

    def _endless(self, name: str, found: re.Match[str], target: Target) -> Result:
        """The result for `∞`, or for words such as `no limit`."""
        has_no_least = found["words"] and target.answer.asked.quantity == "least"
        meant = S.NegativeInfinity if has_no_least or found["sign"] in ("-", "−") else S.Infinity
        reply = Reply(self._voice, name, str(meant))
        return reply.correct() if target.value == meant else reply.incorrect(None, "check.wrong")

    def _meant(self, text: str, typed: Typed, target: Target) -> Attempt:
        """The value of one part. A comma before three digits leaves a choice, which is read in the student's favour."""
        found = attempts(text, typed, target, self._key)
        if len(found) == 1:
            return found[0]
        right = found[0].probes.floats(target.value)
        if not right or not right[0] or target.value.is_infinite:
            return found[0]

        def remoteness(attempt: Attempt) -> tuple[bool, float]:
            """A right reading comes first, then the one that is nearest in order of magnitude."""
            values = attempt.probes.floats(attempt.value)
            ratio = abs(values[0] / right[0]) if values else 0
            orders_off = abs(math.log(ratio)) if ratio else math.inf
            return not self._is_right(attempt, target), orders_off

        return min(found, key=remoteness)

    def _is_right(
        self, attempt: Attempt, target: Target, tolerance: float | None = None, datum: Datum | None = None
    ) -> bool:
        """Whether it agrees with the answer, or with any place on the beam that would do as well."""
        if target.value.is_infinite or self._dimension_rules_out(attempt, target):
            return False
        tolerance = self.rules.tolerance if tolerance is None else tolerance
        if is_direction(target):
            tolerance = tolerance_for(attempt, target, tolerance)
        position = datum.position(attempt.value) if datum else attempt.value
        values = [target.value, *(nearest_in(stretch, position) for stretch in stretches(target))]
        if datum:
            values = [datum.distance(value) for value in values]
        agrees = any(attempt.agrees(replace(target, value=value), tolerance) for value in values)
        return agrees and not self._half_evaluated(attempt, target)

    def _dimension_rules_out(self, attempt: Attempt, target: Target) -> bool:
        """Whether it has a wrong unit, or is rounded and adds unlike terms, however small the odd one is."""
        if attempt.fit != Fit.WRONG:
            return False
        if attempt.has_unit:
            return True
        if not attempt.figures:
            return False
        return self._key.dimension(attempt.value) is None and self._key.dimension(target.value) is not None

    def _half_evaluated(self, attempt: Attempt, target: Target) -> bool:
        """With L = 1 given, qL/8 equals qL²/8 and q/8; only the dimension tells that q/8 is wrong."""
        given, used = self._key.problem.given.keys(), attempt.value.free_symbols
        return attempt.fit > Fit.AS_GIVEN and bool(given & used) and bool(given & target.value.free_symbols - used)

    def _form(self, chosen: list[Attempt], target: Target, reply: Reply, datum: Datum | None = None) -> Result:
        """The result for a value that is right. The rules may also ask for an exact form, or for a unit."""
        wanted_exact = self.rules.exact and not target.answer.approximate
        if wanted_exact and not any(self._is_right(attempt, target, 0, datum) for attempt in chosen):
            return reply.incorrect("rounding", "check.not_exact")
        if self.rules.units and self._lacks_a_unit(chosen, target):
            return reply.incorrect("units", "check.no_units")
        return reply.correct()

    def _lacks_a_unit(self, chosen: list[Attempt], target: Target) -> bool:
        """Zero needs no unit, nor does a value whose symbols carry its dimension."""
        problem, value = self._key.problem, chosen[-1].value
        if not problem.units.factors(target.answer.dimension) or value == 0:
            return False
        is_bare = all(problem.dimensions.get(symbol) in (NUMBER, ANGLE) for symbol in value.free_symbols)
        return is_bare and not any(attempt.reading.units for attempt in chosen)

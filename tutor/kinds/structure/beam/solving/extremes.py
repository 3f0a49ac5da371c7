"""The largest and least V and M, with their places, and the points where M changes sign."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise
from typing import Protocol

from sympy import Abs, Expr, Max, Min, Symbol

from tutor.errors import InputError
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH
from tutor.kinds.structure.beam.problem import EXTREMES, PLACES
from tutor.kinds.structure.beam.solving.bodies import DIMENSIONS
from tutor.kinds.structure.beam.solving.profiles import Knot, Profiles
from tutor.kinds.structure.beam.solving.readings import reading
from tutor.kinds.structure.beam.solving.reasons import (
    ALWAYS,
    BeamExtreme,
    BeamExtremes,
    BeamTurns,
    Contender,
    ExtremeNote,
    ExtremesLeftOut,
    Found,
    MomentChangesSign,
    Place,
    Proviso,
    Reading,
)
from tutor.kinds.structure.beam.solving.roots import Crossings, judged
from tutor.problem.base import Asked
from tutor.working.solution import Answer
from tutor.working.steps import Formula, Item, Step
from tutor.working.worksheet import Worksheet

_MOST_COMPARED = 12  # contenders that the symbols leave open; any more are kept without comparing


class UnvaluedExtremeError(InputError):
    """An extreme of V or M that only numbers can locate, where the symbols have none."""

    def __init__(self, cause: str, fix: str, file: str, *, left_out: ExtremesLeftOut) -> None:
        super().__init__(cause, fix, file)
        self.left_out = left_out  # what to say, where the extreme was not asked for by name


class Graph(Protocol):
    """N, V and M over some spans: a beam's, or those of a frame's members."""

    sheet: Worksheet

    def crossings(self, quantity: str, order: int = 0) -> list[Crossings]: ...

    def knots(self, index: int, quantity: str) -> list[Knot]: ...


def extreme_named(asked: Asked) -> str:
    """M_max, for M_max and for x(M_max)."""
    return asked.quantity.removeprefix("x(").removesuffix(")") if asked.quantity in (*EXTREMES, *PLACES) else ""


def _peaks(profiles: Graph, quantity: str, sign: int) -> tuple[list[Contender], Proviso]:
    """The knots from which sign × quantity does not go on rising, and what that rests on."""
    chain: list[Knot] = []
    lower: set[Place] = set()  # than a neighbour
    level: dict[Place, Place] = {}  # from the start of a level span to its end
    proviso = ALWAYS
    for index, slope in enumerate(profiles.crossings(quantity, 1)):
        knots = profiles.knots(index, quantity)
        if slope.proviso and _peaks_at_an_end(profiles, quantity, index, sign):
            knots = [knots[0], knots[-1]]  # both stay in the running, so the slope's sign need not be assumed
        else:
            proviso += slope.proviso
            trend = sign * slope.first_sign
            for before, after in pairwise(knots):
                if trend > 0:
                    lower.add(before.place)
                elif trend < 0:
                    lower.add(after.place)
                else:
                    level[before.place] = after.place
                trend = -trend  # it turns at each knot
        if chain and chain[-1].place == knots[0].place:
            knots = knots[1:]
        chain += knots
    return _contenders(chain, lower, level), proviso


def _contenders(chain: list[Knot], lower: set[Place], level: dict[Place, Place]) -> list[Contender]:
    """The knots that are not lower than a neighbour. A level stretch is one contender, from its start to its end."""
    peaks: list[Contender] = []
    previous = None
    for knot in chain:
        if previous and level.get(previous.place) == knot.place and peaks and peaks[-1].value == previous.value:
            stretch = replace(peaks[-1].places[0], until=knot.place.point)
            peaks[-1] = replace(peaks[-1], places=(stretch,))
        elif knot.place not in lower or knot.place in level:
            peaks.append(Contender(knot.value, knot.symbol, (knot.place,)))
        previous = knot
    return peaks


def _peaks_at_an_end(profiles: Graph, quantity: str, index: int, sign: int) -> bool:
    """Whether the span is straight or bends away from this extreme, whatever the symbols."""
    bend = profiles.crossings(quantity, 2)[index]
    return not bend.proviso and not bend.roots and bend.first_sign * sign >= 0


def _unbeaten(contenders: Iterable[Contender], sign: int, numerics: Numerics) -> list[Contender]:
    """The contenders that no other beats for all values of the symbols; equal ones are merged."""
    kept: list[Contender] = []
    for new in contenders:
        compared, rest = kept[:_MOST_COMPARED], kept[_MOST_COMPARED:]
        leads = [_settled_lead(new, old, sign, numerics) for old in compared]
        if 0 in leads:
            equal = leads.index(0)
            kept[equal] = replace(kept[equal], places=(*kept[equal].places, *new.places))
        elif -1 not in leads:
            undecided = [old for old, lead in zip(compared, leads, strict=True) if lead is None]
            kept = [*undecided, *rest, new]
    return kept


def _settled_lead(new: Contender, old: Contender, sign: int, numerics: Numerics) -> int | None:
    """1 if `new` beats `old`, 0 if they are equal and −1 if it loses; None where the symbols decide."""
    lead, proviso = judged(numerics.exact(sign * (new.value - old.value)), numerics)
    return None if proviso else lead


def extreme_of(profiles: Graph, name: str) -> BeamExtreme:
    """The extreme with a name such as M_max: its contenders, led by the one that wins at the sample."""
    quantity, which = name.split("_")
    numerics = profiles.sheet.numerics
    sign = -1 if which == "min" else 1
    peaks, proviso = _peaks(profiles, quantity, sign)
    if which == "abs":
        troughs, trough_proviso = _peaks(profiles, quantity, -1)
        peaks += [replace(trough, value=numerics.exact(-trough.value), turned=True) for trough in troughs]
        peaks = [peak for peak in peaks if numerics.settled_sign(peak.value) != -1]
        proviso += trough_proviso
    best, *others = sorted(_unbeaten(peaks, sign, numerics), key=lambda each: -sign * numerics.number(each.value))
    wins = _condition_to_win(best, others, sign, numerics)
    places = sorted(dict.fromkeys(best.places), key=lambda place: numerics.number(place.x))
    best = replace(best, places=tuple(places), condition=_strongest(wins, numerics))
    return BeamExtreme(quantity, which, (best, *others), _strongest(proviso, numerics))


def _condition_to_win(best: Contender, others: list[Contender], sign: int, numerics: Numerics) -> Proviso:
    positive: list[Expr] = []
    for other in others:
        lead, margin = judged(numerics.exact(sign * (best.value - other.value)), numerics)
        positive += [lead * each for each in margin.positive]
    return Proviso(tuple(dict.fromkeys(positive)))


def _strongest(proviso: Proviso, numerics: Numerics) -> Proviso:
    """Without the conditions that follow from another of them."""
    others = proviso.positive[:_MOST_COMPARED]
    kept = (each for each in proviso.positive if all(numerics.settled_sign(each - other) != 1 for other in others))
    return replace(proviso, positive=tuple(kept))


def extreme_tex(extreme: BeamExtreme) -> str:
    if extreme.which == "abs":
        return rf"\lvert {extreme.quantity}\rvert_{{\mathrm{{max}}}}"
    return rf"{extreme.quantity}_{{\mathrm{{{extreme.which}}}}}"


def extreme_formula(symbol: Symbol, extreme: BeamExtreme, sheet: Worksheet) -> Formula:
    """The extreme as its one contender, or as the largest or least of those that the symbols leave open."""
    terms = [each.symbol for each in extreme.contenders]
    values = [each.value for each in extreme.contenders]
    if extreme.which == "abs":
        terms = [Abs(term, evaluate=False) for term in terms]
    if len(terms) == 1:
        return sheet.formula(symbol, terms[0], why=extreme, value=values[0])
    choose = Min if extreme.which == "min" else Max
    expr, value = choose(*terms, evaluate=False), choose(*values, evaluate=False)
    return sheet.formula(symbol, expr, why=extreme, value=value)


class Extremes:
    """Writes the steps that find extremes, and gathers their answers."""

    def __init__(self, profiles: Profiles) -> None:
        self._profiles, self._sheet = profiles, profiles.sheet
        self.answers: dict[str, Answer] = {}
        self.found: list[Found] = []  # those that are asked for
        self.proviso = ALWAYS  # on which the answers rest

    def write(self, quantity: str, unasked: tuple[str, ...] = ()) -> None:
        """The steps for the extremes of V or M that are asked for, or else for those `unasked`.

        Only the turning points are printed here. The extremes are given beside the diagrams, which show them.
        """
        profiles = self._profiles
        questions = [asked for asked in self._sheet.problem.find if extreme_named(asked).startswith(quantity)]
        proviso = profiles.proviso(quantity, 1)
        unvalued = proviso.unvalued(self._sheet.numerics)
        names = tuple(dict.fromkeys(map(extreme_named, questions)))
        if not names and not unvalued:
            names = unasked
        if not names:
            return
        turns = tuple(profiles.roots(quantity, 1))
        if turns:
            self._sheet.steps.append(Step("extremes", quantity, BeamTurns(quantity), turns))
        peaks = self._sign_changes("V")[0] if quantity == "M" else ()
        why = BeamExtremes(quantity, bool(turns), tuple(peaks), proviso, unvalued)
        items: list[Item] = []
        for name in names:
            items += self._working(name, [asked for asked in questions if extreme_named(asked) == name])
        self._sheet.steps.append(Step("extremes", quantity, why, tuple(items), shown="no"))

    def _working(self, name: str, questions: list[Asked]) -> list[Item]:
        """The formulas for one extreme and, if it is asked for, its place. The answers go into `answers`."""
        extreme = extreme_of(self._profiles, name)
        self._require_values(name, extreme)
        formula = self._formula(name, extreme)
        items: list[Item] = [formula]
        if questions:
            asks_value = any(asked.quantity == name for asked in questions)
            asks_place = any(asked.quantity != name for asked in questions)
            largest = self._largest_hogging(formula.value) if name == "M_max" else None
            self.found.append(Found(extreme, formula.symbol, formula.value, asks_value, asks_place, largest=largest))
        for asked in questions:
            self.proviso += extreme.proviso
            if asked.quantity == name:
                rough = any(each.places[0].approximate for each in extreme.contenders)
                note = ExtremeNote(extreme, of_place=False)
                dimension = DIMENSIONS[extreme.quantity]
                answer = Answer(asked, formula.value, dimension, formula.symbol, approximate=rough, note=note)
            else:
                place = extreme.contenders[0].places[0]
                x = self._sheet.name(f"x_{name}", dimension=LENGTH, label=f"x({extreme_tex(extreme)})")
                if x not in self._sheet.values:
                    items.append(self._sheet.formula(x, self._profiles.positions.get(place.x, place.x), value=place.x))
                note = ExtremeNote(extreme, of_place=True)
                # One plain place is given in the row of its extreme.
                is_plain = len(extreme.contenders) == len(extreme.contenders[0].places) == 1 and not place.until
                listed = not is_plain or all(other.quantity != name for other in questions)
                answer = Answer(asked, place.x, LENGTH, x, approximate=place.approximate, note=note, listed=listed)
            self.answers[asked.name] = answer
        return items

    def work_peaks_at_points(self) -> None:
        """Put x into M(x) for each extreme at a named point where V passes through zero: no turning point gave it."""
        self.found = [replace(each, at_zero_shear=self._at_zero_shear(each.extreme)) for each in self.found]

    def _at_zero_shear(self, extreme: BeamExtreme) -> Reading | None:
        best, *others = extreme.contenders
        place, *other_places = best.places
        if extreme.quantity != "M" or extreme.proviso or others or other_places or best.turned:
            return None
        if place.side or place.until or place.point not in self._sign_changes("V")[0]:
            return None
        numerics = self._sheet.numerics
        for before, after in pairwise(self._profiles.spans):
            shears = before.values["V"][1], after.values["V"][0]
            if before.end.name == place.point and all(map(numerics.is_zero, shears)):
                return reading("M", before, before.end, numerics)
        return None

    def _largest_hogging(self, greatest: Expr) -> Contender | None:
        """The most negative moment, if the `greatest` is not positive and no other question gives it."""
        numerics = self._sheet.numerics
        is_asked = any(asked.quantity in ("M_min", "M_abs") for asked in self._sheet.problem.find)
        if is_asked or isinstance(greatest, Max) or numerics.settled_sign(greatest) not in (0, -1):
            return None
        least = extreme_of(self._profiles, "M_min")
        if least.proviso or least.contenders[1:] or numerics.is_zero(least.contenders[0].value - greatest):
            return None
        return least.contenders[0]

    def keep_to_the_telling(self) -> None:
        """Where the problem names nothing to find, leave off the page what a lecturer would not give.

        That is the "greatest" value of what is nowhere positive, the "least" of what is nowhere negative, and a row
        for a place that its extreme's own row gives.
        """
        idle = [each for each in self.found if self._is_idle(each)]
        kept = []
        for each in self.found:
            if each not in idle:
                is_alone = any(other.extreme.quantity == each.extreme.quantity for other in idle)
                is_at_a_point = bool(each.extreme.contenders[0].places[0].point)
                kept.append(replace(each, asks_place=each.asks_place and not is_at_a_point, is_alone=is_alone))
        self.found = kept
        symbols = {each.symbol for each in kept}
        self.answers = {name: replace(answer, listed=answer.symbol in symbols) for name, answer in self.answers.items()}

    def _is_idle(self, found: Found) -> bool:
        """Whether an extreme falls short of its own side of zero, while the opposite one is beyond zero."""
        signs = {}
        for each in self.found:
            if each.extreme.quantity == found.extreme.quantity and not each.extreme.contenders[1:]:
                signs[each.extreme.which] = self._sheet.numerics.settled_sign(each.value)
        if found.extreme.which == "max":
            return signs.get("max") in (0, -1) and signs.get("min") == -1
        return signs.get("min") in (0, 1) and signs.get("max") == 1

    def _require_values(self, name: str, extreme: BeamExtreme) -> None:
        if symbols := extreme.proviso.unvalued(self._sheet.numerics):
            unvalued = ", ".join(map(str, symbols))
            left_out = ExtremesLeftOut(extreme.quantity, symbols)
            cause = f"{name} can be located only numerically, and the file gives no value for {unvalued}."
            fix = f"Give values under 'given' or 'sample', or write a 'find' without {name}."
            raise UnvaluedExtremeError(cause, fix, self._sheet.problem.file, left_out=left_out)

    def _formula(self, name: str, extreme: BeamExtreme) -> Formula:
        label = extreme_tex(extreme) if extreme.which == "abs" else ""
        symbol = self._sheet.name(name, "internal", DIMENSIONS[extreme.quantity], label=label)
        return extreme_formula(symbol, extreme, self._sheet)

    def _sign_changes(self, quantity: str) -> tuple[list[str], list[str]]:
        """The named points at which it changes sign; and those of them where it does so by a jump."""
        spans, found = self._profiles.spans, self._profiles.crossings(quantity)
        points, jumps = [], []
        for (before, left), (after, right) in pairwise(zip(spans, found, strict=True)):
            if left.last_sign * right.first_sign < 0:
                points.append(after.start.name)
                gap: Expr = before.values[quantity][1] - after.values[quantity][0]
                if not self._sheet.numerics.is_zero(gap):
                    jumps.append(after.start.name)
        return points, jumps

    def write_sign_changes(self) -> None:
        """The step for the points of contraflexure, if there are any and they can be located. It is not printed."""
        points, jumps = self._sign_changes("M")
        between = sum(len(found.roots) for found in self._profiles.crossings("M"))
        if (points or between) and not self._profiles.proviso("M").unvalued(self._sheet.numerics):
            through = tuple(point for point in points if point not in jumps)
            why = MomentChangesSign(through, tuple(jumps), between, self._profiles.proviso("M"))
            roots = tuple(self._profiles.roots("M", 0))
            self._sheet.steps.append(Step("contraflexure", "M", why, roots, shown="no"))

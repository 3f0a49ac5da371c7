"""Each symbol's dimension, from how the file uses it: linear equations in the exponents."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto
from fractions import Fraction

from tutor.exact.units import (
    ACCELERATION,
    ANGLE,
    AREA,
    DENSITY,
    FORCE,
    INTENSITY,
    LENGTH,
    MASS,
    MOMENT,
    NUMBER,
    SECOND_MOMENT,
    SPECIFIC_WEIGHT,
    Dimension,
)
from tutor.loading.fields import fault, quoted
from tutor.reading.dimensions import Form, without_angle
from tutor.reading.nodes import Text
from tutor.reading.normalise import name_key

# For a symbol that the file leaves free, by its first letters; the surest guesses come first.
_USUAL = (
    ("mu|alpha|beta|theta|phi|psi|[nk]$", NUMBER),
    ("g$", ACCELERATION),
    ("rho", DENSITY),
    ("[LlabcdehHrRstxyzD]", LENGTH),
    ("m", MASS),
    ("[PQFWTNGV]", FORCE),
    ("[qwp]", INTENSITY),
    ("M", MOMENT),
    ("I", SECOND_MOMENT),
    ("A", AREA),
    ("", NUMBER),
)
_WORDS = {
    NUMBER: "a plain number",
    LENGTH: "a length",
    FORCE: "a force",
    MASS: "a mass",
    MOMENT: "a moment",
    INTENSITY: "a force per length",
    AREA: "an area",
    LENGTH**3: "a volume",
    SECOND_MOMENT: "a second moment of area",
    DENSITY: "a density",
    SPECIFIC_WEIGHT: "a specific weight",
    ACCELERATION: "an acceleration",
    ANGLE: "an angle",
}


def usual_dimension(name: str) -> Dimension:
    return next(dimension for pattern, dimension in _USUAL if re.match(pattern, name_key(name)))


def in_words(dimension: Dimension) -> str:
    powers = zip(("length", "force", "mass", "angle"), dimension.powers, strict=True)
    listed = " × ".join(base if power == 1 else f"{base}^{power}" for base, power in powers if power)
    return _WORDS.get(dimension, f"of dimension {listed}")


class Trust(IntEnum):
    """The uses of a symbol, from the one that tells its dimension most surely to the one that tells it least."""

    USUAL_LETTER = auto()  # L as a length
    LENGTH = auto()
    OTHER_QUANTITY = auto()
    AGREEMENT = auto()  # of the parts of one expression, or of a term in x with no number in it
    BARE_NUMBER = auto()  # `3q`, whose 3 may be so many metres
    NUMBER_TIMES_COORDINATE = auto()  # `2qx`, whose 2 may have any dimension


@dataclass(frozen=True)
class Demand:
    """That `form` has the dimension `wanted`; or, with none, that the parts of an expression agree."""

    form: Form
    wanted: Dimension | None
    node: Text = field(compare=False)
    running: bool = False  # a term in x, whose bare coefficient may carry any dimension

    @property
    def rank(self) -> Trust:
        """How soon it is believed. The plainest uses come first, so that a clash is laid at the doubtful one."""
        form = self.form
        if self.running:
            return Trust.NUMBER_TIMES_COORDINATE if form.has_number else Trust.AGREEMENT
        if self.wanted is None:
            return Trust.AGREEMENT
        is_one_symbol = list(form.powers.values()) == [Fraction(1)]
        if is_one_symbol and usual_dimension(*form.powers) == self.wanted:
            return Trust.OTHER_QUANTITY if form.has_unit else Trust.USUAL_LETTER
        if self.wanted == LENGTH:
            return Trust.LENGTH
        if form.has_number and not form.has_unit:
            return Trust.BARE_NUMBER
        return Trust.OTHER_QUANTITY


class Inference:
    """Symbols are eliminated one at a time: `_solved` gives each in terms of those still free."""

    def __init__(self, angles: Iterable[str], demands: Iterable[Demand]) -> None:
        self._solved: dict[str, Form] = {}
        self._lines: dict[str, int | None] = {}
        self._angles = set(angles)
        for demand in sorted(demands, key=lambda demand: demand.rank):
            if demand.running and demand.form.has_number:
                self._take_at_face_value(demand)
            if not self.meets(demand):
                raise self._clash(demand)
        self._angles = {name for name in self._angles if self.meets(_is(name, NUMBER))}

    def copy(self) -> "Inference":
        twin = Inference((), ())
        twin._solved, twin._lines, twin._angles = dict(self._solved), dict(self._lines), self._angles
        return twin

    def meets(self, demand: Demand) -> bool:
        """Take the demand in; False if it contradicts those before it."""
        excess = self._reduced(demand.form * Form(demand.wanted or NUMBER) ** -1)
        if not excess.powers:
            return excess.known == NUMBER or self._coefficient_carries(demand, excess.known)
        name, power = next(iter(excess.powers.items()))
        # name^power × rest has no dimension, which gives that of the name.
        rest = replace(excess, powers={other: own for other, own in excess.powers.items() if other != name})
        self._solved[name] = rest ** (-1 / power)
        for other, form in self._solved.items():
            if name in form.powers:
                self._solved[other] = self._reduced(form)
        for settled in excess.powers:
            self._lines.setdefault(settled, demand.node.line)
        return True

    def dimensions(self, names: Iterable[str]) -> dict[str, Dimension]:
        """The dimension of each name, once those left free have taken their usual ones."""
        listed = list(names)
        for pattern, dimension in _USUAL:
            for name in listed:
                if re.match(pattern, name_key(name)):
                    self.meets(_is(name, dimension))
        return {name: ANGLE if name in self._angles else _plain(self._solved[name].known) for name in listed}

    def _take_at_face_value(self, demand: Demand) -> None:
        """Let a symbol be what the term is, if its letter says so: in the intensity `w (1 - x/4)`, w is one."""
        for name in demand.form.powers:
            if usual_dimension(name) == demand.wanted:
                self.meets(_is(name, usual_dimension(name)))

    def _reduced(self, form: Form) -> Form:
        """The form in terms of the symbols that are still free."""
        total = Form(without_angle(form.known))
        for name, power in form.powers.items():
            total *= self._solved.get(name, Form(powers={name: Fraction(1)})) ** power
        return Form(total.known, {name: power for name, power in total.powers.items() if power})

    def _coefficient_carries(self, demand: Demand, excess: Dimension) -> bool:
        """Whether a bare number may stand for working units: `2x`, `100 mu`, or `3q` on a span given in numbers."""
        only_length = excess == LENGTH**excess.length
        if not demand.form.has_number or demand.form.has_unit:
            return demand.form.has_number and demand.running and only_length  # 100x N/m
        if demand.running or (demand.wanted is not None and self._reduced(demand.form) == Form()):
            return True
        symbolic_lengths = any(form == Form(LENGTH) for form in self._solved.values())
        return only_length and not symbolic_lengths and demand.wanted not in (None, ANGLE, NUMBER)

    def _clash(self, demand: Demand) -> Exception:
        """The error for a demand that contradicts those before it, naming the lines that settled its symbols."""
        known = []
        for name in demand.form.powers:
            form = self._solved.get(name)
            if form and not form.powers and self._lines.get(name):
                known.append(f"line {self._lines[name]} makes {name} {in_words(form.known)}")
        fix = f"Check it: {' and '.join(known)}." if known else "Check its units."
        typed, found = quoted(demand.node.text), self._reduced(demand.form)
        if demand.wanted is None or found.powers:
            return fault(demand.node, f"The dimensions in {typed} do not agree.", fix)
        if found.known == MASS and demand.wanted == FORCE:
            fix = "For its weight, multiply it by 9.81 m/s^2."
        elif found.known == LENGTH and demand.wanted == FORCE and demand.form.has_number and demand.form.powers:
            fix += " If the number has a unit, write it, as in (20 kN/m) b."
        cause = f"Wrong dimension: {typed} is {in_words(found.known)}, but {in_words(demand.wanted)} is needed here."
        return fault(demand.node, cause, fix)


def _plain(dimension: Dimension) -> Dimension:
    return Dimension(*(int(power) if power == int(power) else power for power in dimension.powers))


def _is(name: str, dimension: Dimension) -> Demand:
    """The demand that this symbol has this dimension."""
    return Demand(Form(powers={name: Fraction(1)}), dimension, Text(name))

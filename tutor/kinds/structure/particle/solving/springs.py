"""Hooke's law: a spring's force from its stretch before equilibrium, or its stretch from its force afterward."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from sympy import Expr, Float, S, Symbol, cos, sin

from tutor.exact.units import LENGTH
from tutor.exact.written import lettered, minus, over, plus, power, times
from tutor.kinds.structure.particle.problem import Link, Particles
from tutor.kinds.structure.particle.solving.reasons import SpringForce, SpringFromForce, SpringLaw
from tutor.notation.names import member_tex
from tutor.problem.base import Asked
from tutor.working.reasons import Slope
from tutor.working.steps import Formula, Mistake, Step
from tutor.working.worksheet import Worksheet

_LETTERS = {"stretch": "s", "length": "l", "free_length": "l_0"}


class Springs:
    def __init__(self, problem: Particles, sheet: Worksheet, forces: Mapping[str, Symbol]) -> None:
        self._problem, self._sheet, self._forces = problem, sheet, forces
        self._links = [link for link in problem.links if link.type == "spring"]
        self._worked: dict[tuple[Expr | None, ...], str] = {}  # the first spring of each stiffness and pair of lengths
        self.opening = [self._force_from_stretch(link) for link in self._links if self._has_set_force(link)]

    def symbol(self, link: Link, quantity: str) -> Symbol:
        """Of its stretch, its length or its free length. Where it is the only spring, the letter stands alone."""
        if quantity == "free_length" and link.free_length in self._problem.unknowns:
            return link.free_length
        letter = _LETTERS[quantity]
        label = letter
        if len(self._links) > 1 or letter in self._problem.symbols:
            name = member_tex(link.name)
            label = f"l_{{0,{name}}}" if quantity == "free_length" else f"{letter}_{{{name}}}"
        return self._sheet.name(f"{letter}_{link.name.replace('-', '_')}", dimension=LENGTH, label=label)

    def sought(self, symbol: Symbol) -> Link | None:
        """The spring whose stiffness or free length an unknown is, if nothing else holds that unknown."""
        problem = self._problem
        sizes = [*(load.size for load in problem.loads), *(rope.tension for rope in problem.ropes)]
        holders = [link for link in self._links if any(datum.value.has(symbol) for datum in link.data)]
        if len(holders) != 1 or symbol in problem.positions or any(size.has(symbol) for size in sizes):
            return None
        return holders[0] if symbol in (holders[0].stiffness, holders[0].free_length) else None

    def _has_set_stretch(self, link: Link) -> bool:
        return link.stretch is not None or (link.free_length is not None and self._problem.is_placed)

    def _has_set_force(self, link: Link) -> bool:
        """Whether its force is worked from its stretch, and not found by equilibrium."""
        return self._has_set_stretch(link) and not any(self.sought(each) == link for each in self._problem.unknowns)

    def _force_from_stretch(self, link: Link) -> Step:
        force, formulas = self._forces[link.name], self._stretch_from_shape(link)
        stiffness, inputs = self._letter("k", link.stiffness)
        law = times(stiffness, self.symbol(link, "stretch"))
        formulas.append(self._sheet.formula(force, law, inputs))
        for formula in formulas:
            if self._sheet.open_symbols(formula.value):  # such as a stiffness that two springs share
                self._sheet.carried[formula.symbol] = self._sheet.values.pop(formula.symbol)
        length = formulas[0].value
        alike = self._worked.setdefault((link.stiffness, link.free_length, length), link.name)
        why = SpringForce(
            link.name, force, length, "" if alike == link.name else alike, length.has(*self._problem.positions)
        )
        if why.is_open:  # one line of its sentence says it all
            formulas = [replace(formula, shown="no") for formula in formulas]
        elif why.like:
            formulas = [replace(formulas[0], shown="no"), *(replace(each, shown="value") for each in formulas[1:])]
        return Step("spring-force", link.name, why, tuple(formulas), shown="remark")

    def _letter(self, name: str, value: Expr | None) -> tuple[Symbol, dict[Symbol, Expr]]:
        """A letter for one of a spring's data, and its value as the input of a formula."""
        assert value is not None
        if value.is_Symbol:
            return value, {}
        letter = Symbol(name)
        return letter, {letter: value}

    def _stretch_from_shape(self, link: Link) -> list[Formula]:
        stretch = self.symbol(link, "stretch")
        if link.stretch is not None:
            return [replace(self._sheet.formula(stretch, link.stretch), shown="no")]
        length = self._length_from_points(link)
        free, inputs = self._letter("l_0", link.free_length)
        mistakes = [Mistake("length-for-stretch", length.symbol)]
        return [length, self._sheet.formula(stretch, minus(length.symbol, free), inputs, mistakes=mistakes)]

    def _length_from_points(self, link: Link) -> Formula:
        """As the data give it: outright, by one side and an angle, or by Pythagoras."""
        numerics, symbol = self._sheet.numerics, self.symbol(link, "length")
        along = link.along.each(self._sheet.with_values)
        size = numerics.norm(along)
        sides = [numerics.magnitude(side) for side in along if not numerics.is_zero(side)]
        plain = [side for side in sides if side.is_Rational or side.is_Symbol]
        direction = self._sheet.direction(along)
        has_posed_angle = direction.angle is not None and not direction.angle.has(Float)  # not one found in decimals
        if len(sides) == 1 or (not plain and (size.is_Rational or size.is_Symbol)):
            return self._sheet.formula(symbol, size)
        if has_posed_angle and len(plain) == 1:
            (side,), inputs = lettered(plain[0])
            is_adjacent = (plain[0] == sides[0]) != direction.from_vertical
            ratio = (cos if is_adjacent else sin)(direction.angle, evaluate=False)
            return self._sheet.formula(symbol, over(side, ratio), inputs, value=size)
        letters, inputs = lettered(*sides)
        root = power(plus(*(power(letter, 2) for letter in letters)), S.Half)
        return self._sheet.formula(symbol, root, inputs, value=size)

    def wanted(self, asked: Asked) -> tuple[Link, str] | None:
        """The spring that a question is about, and what it asks: stretch, length, free_length or k."""
        if asked.quantity in _LETTERS:
            return self._problem.link[asked.member], asked.quantity
        link = self.sought(asked.symbol) if asked.quantity == "unknown" else None
        if link is None:
            return None
        return link, "k" if asked.symbol == link.stiffness else "free_length"

    def symbols_of(self, questions: Iterable[Asked]) -> list[Symbol]:
        """Those of the stretches and lengths that are asked for."""
        return [
            self.symbol(self._problem.link[each.member], each.quantity)
            for each in questions
            if each.quantity in _LETTERS
        ]

    def needed(self, asked: Asked) -> list[Symbol]:
        """The force that a question about a spring rests on."""
        wanted = self.wanted(asked)
        return [self._forces[wanted[0].name]] if wanted else []

    def closing(self) -> list[Step]:
        """The step that finds what is asked of the springs, from their forces."""
        formulas: list[Formula] = []
        names = []
        for link, quantity in filter(None, map(self.wanted, self._problem.find)):
            if self._forces[link.name] in self._sheet.values and (found := self._toward(link, quantity)):
                formulas += found
                names.append(link.name)
        if not formulas:
            return []
        why = SpringFromForce(tuple(dict.fromkeys(names)))
        return [Step("spring", ",".join(why.names), why, tuple(formulas))]

    def _toward(self, link: Link, quantity: str) -> list[Formula]:
        """The formulas that are still needed for one quantity; none where the data do not settle it."""
        sheet, force, stretch = self._sheet, self._forces[link.name], self.symbol(link, "stretch")
        target = link.stiffness if quantity == "k" else self.symbol(link, quantity)
        if target in sheet.values:
            return []
        if quantity == "length" and self._problem.is_placed:
            return [replace(self._length_from_points(link), why=SpringLaw(link.name, "length"))]
        formulas = [] if stretch in sheet.values else self._stretch(link)
        if stretch not in sheet.values or quantity == "stretch":
            return formulas
        if quantity == "k" and sheet.values[stretch] != 0:
            formulas.append(sheet.formula(target, over(force, stretch), why=SpringLaw(link.name, "k")))
        elif quantity == "free_length" and self._problem.is_placed:
            formulas += self._free_length(link)
        elif quantity == "length" and link.free_length is not None and not sheet.open_symbols(link.free_length):
            free, inputs = self._letter("l_0", link.free_length)
            formulas.append(sheet.formula(target, plus(free, stretch), inputs, SpringLaw(link.name, "stretched")))
        return formulas

    def _free_length(self, link: Link) -> list[Formula]:
        """From its length as it stands, which has a line of its own only if the page has not given it already."""
        length, stretch = self.symbol(link, "length"), self.symbol(link, "stretch")
        formulas, plain = self._toward(link, "length"), None
        is_asked = any(self.wanted(asked) == (link, "length") for asked in self._problem.find)
        if formulas and not is_asked and self._is_length_told(link, formulas[0]):
            formulas, plain = [replace(formulas[0], why=None, shown="no")], formulas[0].value
        why = SpringLaw(link.name, "free_length", length=plain)
        mistakes = [Mistake("stretch-added", plus(length, stretch))]
        free = self._sheet.formula(self.symbol(link, "free_length"), minus(length, stretch), why=why, mistakes=mistakes)
        return [*formulas, free]

    def _is_length_told(self, link: Link, length: Formula) -> bool:
        """Whether the figure has it, or the sentence on the spring's slope."""
        slopes = [item for step in self._sheet.steps for item in step.items if isinstance(item, Slope)]
        return length.expr == length.value or any(
            each.member == link.name and each.length is not None for each in slopes
        )

    def _stretch(self, link: Link) -> list[Formula]:
        """By Hooke's law; or from its shape, where it is the stiffness that is sought."""
        sheet, force = self._sheet, self._forces[link.name]
        if not sheet.open_symbols(link.stiffness):
            stiffness, inputs = self._letter("k", link.stiffness)
            why = SpringLaw(link.name, "stretch", sheet.numerics.settled_sign(sheet.values[force]) == -1)
            mistakes = [Mistake("stiffness-multiplied", times(force, stiffness))]
            formula = sheet.formula(self.symbol(link, "stretch"), over(force, stiffness), inputs, why, mistakes)
            is_a_fraction = not inputs and sheet.values[force].as_numer_denom()[1].free_symbols
            return [replace(formula, shown="collected") if is_a_fraction else formula]  # no fraction over a fraction
        if not self._has_set_stretch(link) or any(sheet.open_symbols(datum.value) for datum in link.data[1:]):
            return []
        first, *others = self._stretch_from_shape(link)
        return [replace(first, why=SpringLaw(link.name, "length")), *others] if others else [first]

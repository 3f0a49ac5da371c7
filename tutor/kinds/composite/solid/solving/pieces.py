"""A part of a solid on the worksheet. Its properties are worked when first asked for."""

from collections.abc import Sequence
from dataclasses import replace

from sympy import Add, Expr, Function, S, Symbol, pi

from tutor.errors import InputError
from tutor.exact.forms import put, reduced, tidy
from tutor.exact.units import LENGTH
from tutor.exact.written import over, times
from tutor.kinds.composite.problem import COORDINATES
from tutor.kinds.composite.solid.problem import QUANTITIES, Particle, Revolution, Shape, first_alike
from tutor.kinds.composite.solid.solving import reasons
from tutor.kinds.composite.solid.solving.shapes import AXES, standard
from tutor.kinds.composite.solid.solving.slices import Slices, slices
from tutor.kinds.composite.table import (
    HOLE_ADDED,
    WRONG_FORMULA,
    PartName,
    Rule,
    apply_rule,
    letter,
    stated,
    unshown,
)
from tutor.working.integration import between_for, evaluated, integrated
from tutor.working.steps import Formula, Item, Mistake, Reason, Step
from tutor.working.worksheet import Worksheet

DENSITY_IGNORED = "density-ignored"


def varies(field: Expr | None) -> bool:
    return field is not None and field.has(*COORDINATES)


def alike_groups(pieces: Sequence["Piece"]) -> list[list["Piece"]]:
    """The pieces, with those that differ only by their places gathered behind the first of them."""
    parts = [piece.part for piece in pieces]
    groups: dict[int, list[Piece]] = {}
    for index, piece in enumerate(pieces):
        groups.setdefault(first_alike(parts, index), []).append(piece)
    return list(groups.values())


class Piece:
    """Its size and its centre are by a `measure`: V, m, or W where weights are given or the field is not uniform."""

    def __init__(self, sheet: Worksheet, part: Shape, number: int, alone: bool, gravity: Expr | None) -> None:
        self.sheet, self.part, self.number, self.alone = sheet, part, number, alone
        self.fields = {"V": S.One, "m": part.density, "W": part.density * (gravity or 1)}
        self.letters: dict[Symbol, Expr] = {}
        self.standard = None if isinstance(part, Revolution) else standard(part, self._letter, sheet.numerics)
        self.name = PartName(number, part.name, self.standard.form if self.standard else "revolution", part.hole)
        self.mass_is_in_table = False  # beside its volume and density, so that it needs no line of its own
        self._volume_is_in_table = False
        self._by_rule: dict[str, Formula] = {}
        self._integrals: dict[str, list[Item]] = {"V": [], "m": [], "W": []}

    def size(self, measure: str) -> Symbol:
        symbol = self.sheet.name(measure if self.alone else f"{measure}_{self.number}", dimension=QUANTITIES[measure])
        if symbol in self.sheet.values:
            return symbol
        if isinstance(self.part, Particle):
            self._weigh_particle(self.part, symbol, measure)
        elif measure == "m" and self.part.given_mass is not None:
            self._by_rule["m"] = apply_rule(self.sheet, symbol, Rule(self.part.given_mass), {}, self.part.sign)
        elif measure == "m" and self.standard and self.standard.spread_over is not None:
            rule = Rule(times(self._letter("rho", self.part.density), self.standard.spread_over))
            self._by_rule["m"] = apply_rule(self.sheet, symbol, rule, self.letters, self.part.sign)
        elif measure == "m" and not varies(self.part.density):
            volume, density = self.size("V"), self._letter("rho", self.part.density)
            mistakes = [Mistake(DENSITY_IGNORED, volume)]
            self._by_rule["m"] = self.sheet.formula(
                symbol, times(density, volume), {density: self.part.density}, mistakes=mistakes
            )
        elif measure == "W" and not self._is_sliced(measure):
            self._by_rule["W"] = self._weight(symbol)
        elif self._is_sliced(measure):
            formula = self._integral(symbol, measure, None)
            mistakes = [Mistake(HOLE_ADDED, -formula.value)] if self.part.hole else []
            self._integrals[measure].append(replace(formula, mistakes=tuple(mistakes)))
        else:
            self._apply(symbol, "V", self.part.sign)
        return symbol

    def _weight(self, symbol: Symbol) -> Formula:
        """Its specific weight times its volume."""
        volume, gamma = self.size("V"), self._letter("gamma", self.fields["W"])
        mistakes = [Mistake(DENSITY_IGNORED, volume)]
        return unshown(self.sheet.formula(symbol, times(gamma, volume), {gamma: self.fields["W"]}, mistakes=mistakes))

    def mass(self) -> Symbol:
        """As a formula writes it. A lone part whose mass is a symbol needs no second name for that."""
        symbol, given = self.size("m"), self.part.given_mass
        return given if self.alone and isinstance(given, Symbol) else symbol

    def place(self, measure: str, axis: str) -> Symbol:
        if self.alone:
            name = f"{axis}_G" if measure == "W" else f"{axis}_bar"
        else:
            name = (
                f"{axis}_tilde_G_{self.number}"
                if measure == "W" and varies(self.fields["W"])
                else f"{axis}_tilde_{self.number}"
            )
        symbol = self.sheet.name(name, dimension=LENGTH)
        if symbol in self.sheet.values:
            return symbol
        if isinstance(self.part, Particle) and measure == "W":
            self._integrals["W"].append(unshown(stated(self.sheet, symbol, self.centre(measure, axis))))
        elif self._is_sliced(measure):
            self._locate(symbol, measure if varies(self.fields[measure]) else "V", axis)
        else:
            self._apply(symbol, axis, 1)
        return symbol

    def volume_for_table(self) -> Formula | None:
        """The formula of its volume, if that is short enough for a cell. It then needs no line of its own."""
        if self.standard is None or self._needs_no_working("V") or self.standard.rules["V"].expr.has(Add):
            return None
        self._volume_is_in_table = True
        return self._by_rule["V"]

    def centre(self, measure: str, axis: str) -> Expr:
        """A coordinate of its centre, with nothing written down."""
        if self.standard and not self._is_sliced(measure):
            return self.sheet.numerics.exact(put(self.standard.rules[axis].expr, self.letters))
        if (level := self._level(measure, axis)) is not None:
            return level
        span = self._slices(measure).span
        first, size = (evaluated(self.sheet, self._integrand(measure, lever), span) for lever in (axis, None))
        return self.sheet.numerics.exact(first / size)

    def description(self) -> tuple[Item, ...]:
        """Its share of the step that lists the parts: a sentence, and the formulas that the sentence does not give."""
        if not self._by_rule or not self.standard:
            return ()
        in_words = {key: formula for key, formula in self._by_rule.items() if self._needs_no_working(key)}
        worked = {}
        for key in ("V", "m", "W", *AXES):
            if key in self._by_rule and key not in in_words:
                worked[key] = self._by_rule[key]
        letters = {name: (symbol, self.letters[symbol]) for name, symbol in self.standard.letters.items()}
        if self.mass_is_in_table:
            worked["m"] = unshown(worked["m"])
        if self._volume_is_in_table:
            worked["V"] = unshown(worked["V"])
        told = [in_words[axis] for axis in AXES if axis in in_words and self.alone]  # of several, a table has them
        centroid = tuple((formula.symbol, formula.value) for formula in told)
        located = not worked.keys().isdisjoint(AXES)
        about = reasons.StandardSolid(
            self.name,
            self.alone,
            self.part,
            letters,
            centroid,
            located,
            "m" in self._by_rule,
            self._uses_extrusion(),
            self.standard.anchor,
            self.standard.cuts,
        )
        return about, *map(unshown, in_words.values()), *worked.values()

    def _needs_no_working(self, key: str) -> bool:
        assert self.standard is not None
        rule = self.standard.rules.get(key)
        is_given = key == "m" and self.part.given_mass is not None
        return isinstance(self.part, Particle) or is_given or (rule is not None and rule.plain)

    def _uses_extrusion(self) -> bool:
        """Whether a formula has e_x, e_y or e_z, which the sentence must then explain."""
        return any(used.name.startswith("e_") for formula in self._by_rule.values() for used in formula.inputs)

    def integration(self, measure: str) -> Step | None:
        items = self._integrals[measure]
        if items and isinstance(self.part, Particle):
            return Step("integration", str(self.number), reasons.ParticleWeight(self.name), tuple(items))
        if not items:
            return None
        cut, field = self._slices(measure), self.fields[measure]
        averaged = bool(field.free_symbols & set(COORDINATES) - {cut.span.variable})
        if measure == "m" and isinstance(self.part, Revolution) and not varies(field):
            return self._moments_of_discs(cut)
        why = reasons.BySlices(self.name, self.alone, self.part, measure, cut.span, cut.area, cut.discs)
        element: list[Item] = (
            [reasons.SliceElement(measure, self._mean(measure, None), averaged)] if measure != "V" else []
        )
        if measure != "V" and self.part.given_mass is not None:
            element.insert(0, reasons.DensityFromMass(self.part.given_mass / self.part.density))
        mass = [self._by_rule["m"]] if measure == "V" and "m" in self._by_rule else []
        if self.part.given_mass is not None:
            mass = [unshown(each) for each in mass]
        return Step("integration", str(self.number), why, (*element, *items, *mass))

    def _moments_of_discs(self, cut: Slices) -> Step:
        """The mass moments of a uniform solid of revolution. Its disc is described here unless its volume did that."""
        why: Reason = reasons.SameDiscs(self.name, self.alone)
        if not self._integrals["V"]:
            why = reasons.BySlices(self.name, self.alone, self.part, "I", cut.span, cut.area, cut.discs)
        mass = self.sheet.numerics.exact(put(self.part.density * cut.area, {}))
        element = reasons.DiscMass(self.part.density, mass, self.part.given_mass is not None)
        return Step("integration", str(self.number), why, (element, *self._integrals["m"]))

    def moment_by_slices(self, symbol: Symbol, axis: str) -> None:
        """Integrate its mass moment about an axis of the file, in its step on masses."""
        first, second = (each for name, each in zip(AXES, COORDINATES, strict=True) if name != axis)
        field = self.fields["m"] * (first**2 + second**2)
        cut = self._slices("m")
        mean = cut.mean(field)
        if mean is None:
            cause = f"The mass moment cannot be integrated over part {self.number}."
            raise InputError(cause, "Write its density as a polynomial in x, y and z.", self.sheet.problem.file)
        element = f"({first}^2 + {second}^2)"
        if isinstance(self.part, Revolution) and not varies(self.part.density):
            element = r"\frac{1}{2}y^2" if axis == "x" else r"\left(\frac{1}{4}y^2 + x^2\right)"
            if self.part.given_mass is not None:
                self.size("V")  # which gives its density
        meaning = ("-" if self.part.hole else "") + rf"\int {element}\,dm"
        between = between_for(self.sheet.problem, cut.area, self.fields["m"])
        integrand = times(self.part.sign, tidy(put(mean * cut.area, {})))
        formula = integrated(self.sheet, symbol, meaning, integrand, cut.span, between=between)
        why = reasons.SliceInertia(axis, cut.span.variable, cut.discs and not varies(self.part.density), mean)
        self._integrals["m"].append(replace(formula, why=formula.why or why))

    def _letter(self, name: str, value: Expr) -> Symbol:
        symbol = letter(self.sheet, name, value, self.number)
        self.letters[symbol] = value
        return symbol

    def _apply(self, symbol: Symbol, key: str, sign: int) -> None:
        assert self.standard is not None
        self._by_rule[key] = apply_rule(self.sheet, symbol, self.standard.rules[key], self.letters, sign)

    def _weigh_particle(self, particle: Particle, symbol: Symbol, measure: str) -> None:
        if measure == "W":
            strength = put(self.fields["W"], dict(zip(COORDINATES, particle.at, strict=True)))
            mass, local = self.size("m"), self._letter("g", self.sheet.numerics.exact(strength))
            self._integrals["W"].append(self.sheet.formula(symbol, times(mass, local), {local: self.letters[local]}))
        else:
            rule = Rule(particle.mass if measure == "m" else S.Zero)
            self._by_rule[measure] = apply_rule(self.sheet, symbol, rule, {}, particle.sign)

    def _is_sliced(self, measure: str) -> bool:
        return not isinstance(self.part, Particle) and (self.standard is None or varies(self.fields[measure]))

    def _slices(self, measure: str) -> Slices:
        assert not isinstance(self.part, Particle)
        return slices(self.part, self.fields[measure], self.sheet.numerics)

    def _mean(self, measure: str, axis: str | None) -> Expr:
        """Over a slice: the mean of the density or the like, times a coordinate if one is named."""
        mean = self._slices(measure).mean(self.fields[measure] * (COORDINATES[AXES.index(axis)] if axis else 1))
        if mean is None:
            cause = f"The {'density' if measure == 'm' else 'gravity'} cannot be integrated over part {self.number}."
            fix = "Write it as a polynomial in x, y and z, or let it vary only along the axis of that part."
            raise InputError(cause, fix, self.sheet.problem.file)
        return mean

    def _integrand(self, measure: str, axis: str | None) -> Expr:
        mean, area = self._mean(measure, axis), self._slices(measure).area
        is_one_term = not any(factor.atoms(Add, Function) for factor in (mean, area))
        if is_one_term:
            return put(mean * area, {})
        if area.is_Mul and area.args[0] == pi and mean.is_Symbol:  # πx(…), not xπ(…)
            return times(pi, mean, *area.args[1:])
        return times(mean, area)

    def _level(self, measure: str, axis: str) -> Expr | None:
        """The coordinate that the centres of all the slices share, if they do."""
        place = reduced(self._mean(measure, axis) / self._mean(measure, None))
        return None if place.has(self._slices(measure).span.variable) else place

    def _integral(self, symbol: Symbol, measure: str, axis: str | None) -> Formula:
        meaning = ("-" if self.part.hole else "") + (rf"\int {axis}\,d{measure}" if axis else rf"\int d{measure}")
        integrand = times(self.part.sign, self._integrand(measure, axis))
        cut = self._slices(measure)
        between = between_for(self.sheet.problem, cut.area, self.fields[measure])
        return integrated(self.sheet, symbol, meaning, integrand, cut.span, between=between)

    def _locate(self, symbol: Symbol, measure: str, axis: str) -> None:
        sheet, size, items = self.sheet, self.size(measure), self._integrals[measure]
        if (level := self._level(measure, axis)) is not None:
            items.append(stated(sheet, symbol, level, reasons.SlicesInLine(axis, level)))
            return
        plane, tail = AXES.replace(axis, ""), "" if self.alone else f",{self.number}"
        label = f"{'M' if measure == 'W' else 'Q'}_{{{plane}{tail}}}"
        first = sheet.name(f"{measure}{axis}_{self.number}", dimension=QUANTITIES[measure] * LENGTH, label=label)
        moment = self._integral(first, measure, axis)
        items.append(replace(moment, why=moment.why or reasons.SliceMoment(axis, self._slices(measure).discs)))
        mistakes = [Mistake(WRONG_FORMULA, first)]
        if measure != "V" and (not isinstance(self.part, Revolution) or self.part.radius.is_polynomial()):
            mistakes.append(Mistake(DENSITY_IGNORED if measure == "m" else "other-quantity", self.centre("V", axis)))
        items.append(sheet.formula(symbol, over(first, size), mistakes=mistakes))

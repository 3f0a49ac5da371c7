"""One supposed state of a body, worked with the problem's unknown carried along until an equation closes on it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import TypeVar

import sympy
from sympy import Add, Expr, Mul, S, Symbol

from tutor.equilibrium.limits.reasons import OtherRoot
from tutor.equilibrium.root import Root
from tutor.equilibrium.roots import root_near
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.units import FORCE, Dimension
from tutor.problem.unknowns import Role
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.steps import Equation, Formula, Item, Step
from tutor.working.worksheet import Worksheet

Acting = TypeVar("Acting", bound=Force | Couple)


class Case:
    """Each case has symbols of its own, since N at one limit is not N at another; on the page they look alike."""

    def __init__(self, sheet: Worksheet, tag: str = "") -> None:
        self.sheet, self.tag = sheet, tag
        self.unknown: Symbol | None = next(iter(sheet.problem.unknowns), None)
        self.carried: dict[Symbol, Expr] = {}
        self.result: Symbol | None = None  # the unknown's value in this case, once closed
        self._renamed: dict[Symbol, Expr] = {}
        self._closing: Equation | None = None  # where its solution is shown in the lines after it
        self._unshown: dict[Symbol, Expr] = {}  # the forms of forces that are settled, but not yet on the page
        self._solves: dict[Symbol, Expr] = {}  # what that equation settles

    def name(
        self, name: str, label: str, role: Role = "other", dimension: Dimension = FORCE, owner: str = ""
    ) -> Symbol:
        """This case's symbol for a quantity."""
        if self.tag and name in self.sheet.problem.symbols:
            label = f"{{{label}}}'"
        return self.sheet.name(f"{name}_{self.tag}" if self.tag else name, role, dimension, owner, label)

    def value(self, expr: Expr) -> Expr:
        """With all that is known so far put in."""
        known = {s: self.sheet.values.get(s, self.carried.get(s, s)) for s in expr.free_symbols}
        value = put(expr, known)
        if self.result is not None:
            value = _without_nested_angles(
                put(value, {self.unknown: self.sheet.values[self.result]}), self.sheet.numerics
            )
        return self._collected(value)

    def open_symbols(self, expr: Expr) -> list[Symbol]:
        """The forces in `expr` that have no value yet. The problem's unknown is not among them."""
        return [symbol for symbol in self.sheet.open_symbols(expr) if symbol != self.unknown]

    def _collected(self, expr: Expr) -> Expr:
        """`expr` as a known part plus a multiple of each force that is still open."""
        exact = self.sheet.numerics.exact
        forces = self.open_symbols(expr)
        all_zero = dict.fromkeys(forces, S.Zero)
        known_part = exact(put(expr, all_zero))
        multiples = []
        for force in forces:
            coefficient = exact(put(expr, all_zero | {force: S.One}) - known_part)
            multiples.append(coefficient * force)
        return Add(known_part, *multiples)

    def solve(self, equation: Equation, symbol: Symbol) -> Equation:
        """The equation solved for a force, which is carried while it still holds the unknown or another force."""
        total = self.value(equation.expr)
        rest = put(total, {symbol: S.Zero})
        value = self._collected(-rest / self.value(put(total, {symbol: S.One}) - rest))
        self.carried[symbol] = value
        self.carried = {s: self._collected(put(v, {symbol: value})) for s, v in self.carried.items()}
        if self.sheet.open_symbols(value):
            return replace(equation, carries={symbol: value})
        return replace(equation, solves={symbol: value} | self.sheet.take_found(self.carried))

    def close(
        self, equation: Equation, result: Symbol, near: float, in_sizes: bool, shows_forces: bool = True
    ) -> tuple[list[Item], Root]:
        """Solve for the unknown, taking the root at `near`. Returns the lines of the page, and that root.

        `in_sizes`: the unknown stands only in sizes of forces, not in the geometry, so one line may solve it.
        Without `shows_forces`, the page goes back to a carried force only where a later line needs it.
        """
        residual = self.value(equation.expr)
        root = root_near(residual, self.unknown, near, self.sheet.numerics)
        self.take(result, root.value)
        self._renamed = {self.unknown: result}
        if in_sizes and root.how is None:
            forms = self.carried
            self.carried = {symbol: self.value(form) for symbol, form in forms.items()}
            found = self.sheet.take_found(self.carried)
            if not shows_forces:
                self._unshown = {symbol: forms[symbol] for symbol in found}
            return [replace(equation, solves={result: root.value} | found, put_back_shown=shows_forces)], root
        forces = {symbol: self.value(form) for symbol, form in self.carried.items() if not self.open_symbols(form)}
        self._closing = equation
        self._solves = {result: root.value} | forces
        return [equation, *self._algebra(result, root)], root

    def _algebra(self, result: Symbol, root: Root) -> list[Item]:
        """The lines from the closing equation to its result."""
        items: list[Item] = []
        if root.how:
            items.append(root.how)
        if root.other is not None:
            sign = self.sheet.numerics.likely_sign
            items.append(OtherRoot(self.unknown, negative=sign(root.other) < 0 <= sign(root.value)))
        items.append(Formula(result, root.value, root.value, shown="result"))
        return items

    def take(self, result: Symbol, value: Expr) -> None:
        """Give the unknown its value in this case, under the name `result`."""
        self.result = result
        self.sheet.values[result] = value

    def put_back(self, symbols: Iterable[Symbol]) -> list[Formula]:
        """The forces that were left in terms of the unknown, now that it has a value."""
        lines = []
        for symbol in symbols:
            if symbol in self._unshown:
                lines.append(self.evaluated(symbol, self._unshown.pop(symbol)))
            elif symbol in self.carried and not self.open_symbols(self.carried[symbol]):
                lines.append(self.evaluated(symbol, self.carried.pop(symbol)))
        return lines

    def evaluated(self, symbol: Symbol, form: Expr) -> Formula:
        """The line that puts the unknown's value into `form`, in which `symbol` was carried."""
        formula = self.sheet.formula(symbol, put(form, {self.unknown: self.result}), value=self.value(form))
        return replace(formula, shown="collected")

    def limiting_friction(self, friction: Symbol, mu: Expr, normal: Symbol) -> Formula:
        """The line F = μN, at this case's limit."""
        mu = put(mu, {self.unknown: self.result})
        if not mu.is_number:
            return self.sheet.formula(friction, Mul(mu, normal, evaluate=False))
        letter = Symbol("mu_s")
        return self.sheet.formula(friction, Mul(letter, normal, evaluate=False), {letter: mu})

    def finished(self, step: Step) -> Step:
        """The step with the unknown under this case's name for it, since another case gives it another value.

        Where algebra follows the closing equation, the page keeps the unknown's own name and only the record changes.
        """
        if not self._renamed:
            return step
        if self._closing is not None:
            self.sheet.values |= self._solves
            solved = []
            for equation in step.equations:
                solves = self._solves if equation is self._closing else equation.solves
                solved.append(replace(equation, solves=solves, names=self._renamed))
            return replace(step, solved=tuple(solved))
        items = tuple(self._equation(item) if isinstance(item, Equation) else item for item in step.items)
        return replace(step, items=items, body=step.body and self._body(step.body))

    def _acting(self, acting: Acting) -> Acting:
        return replace(acting, size=put(acting.size, self._renamed))

    def _body(self, body: FreeBody) -> FreeBody:
        forces, couples = tuple(map(self._acting, body.forces)), tuple(map(self._acting, body.couples))
        return replace(body, forces=forces, couples=couples)

    def _equation(self, equation: Equation) -> Equation:
        terms = tuple(replace(term, source=self._acting(term.source)) for term in equation.terms)
        return replace(equation, terms=terms, carries=_put_each(equation.carries, self._renamed))


def _without_nested_angles(expr: Expr, numerics: Numerics) -> Expr:
    """sin(2 arctan μ) as a fraction in μ, and cos(arctan(1/μ)) with no fraction under its root."""
    nested = (
        call for call in expr.atoms(sympy.sin, sympy.cos, sympy.tan) if call.has(sympy.atan) and not call.is_number
    )
    expr = expr.xreplace({call: sympy.expand_trig(call) for call in nested})
    surds = (p for p in expr.atoms(sympy.Pow) if abs(p.exp) == S.Half and p.base.as_numer_denom()[1].free_symbols)
    return expr.xreplace({surd: numerics.root(surd.base) ** (2 * surd.exp) for surd in surds})


def _put_each(values: Mapping[Symbol, Expr], names: Mapping[Symbol, Expr]) -> dict[Symbol, Expr]:
    return {symbol: put(value, names) for symbol, value in values.items()}

"""A sum chosen in numbers, written exactly on a free body with the reason for it."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from sympy import Symbol

from tutor.equilibrium.bodies import Body
from tutor.equilibrium.lines import X_AXIS, Y_AXIS, Z_AXIS
from tutor.equilibrium.moment_points import MomentPoints
from tutor.equilibrium.moves import Move
from tutor.equilibrium.sums import Sum
from tutor.exact.aims import between
from tutor.exact.directions import ALONG_X, ALONG_Y, ALONG_Z, AXES
from tutor.exact.vectors import Vec
from tutor.notation.names import member_tex
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import ACROSS, ALONG, sum_forces, sum_moments, sum_moments_about_axis, turned_axes
from tutor.working.reasons import AxisLine, ForcesAlong, ForcesAlongAxis, MomentsAbout, MomentsAboutAxis
from tutor.working.steps import Equation, Item, Reason
from tutor.working.worksheet import Worksheet

_EXACT_AXES = {X_AXIS: ALONG_X, Y_AXIS: ALONG_Y, Z_AXIS: ALONG_Z}


class SumWriter:
    """`symbols` has the symbol of each key."""

    def __init__(self, sheet: Worksheet, points: Mapping[str, Vec], symbols: Mapping[str, Symbol]) -> None:
        self._sheet, self._points, self._symbols = sheet, points, symbols
        self._moment_points = MomentPoints(sheet, points)

    def equation(
        self, body: FreeBody, chosen: Sum, gives: Symbol | None = None, named: Collection[Symbol] | None = None
    ) -> Equation:
        """Not yet solved. With `gives`, it says which unknowns (or which of those `named`) it leaves out."""
        lines = [self._force_of(key, body) for key in chosen.lines]
        located = None
        if chosen.kind == "moments":
            equation, located = self._moments(body, chosen, lines)
        else:
            equation = self._forces(body, chosen, lines)
        if gives is None:
            return equation
        removed, others = self._left_out(body, equation, named), self._other_unknowns(equation, gives)
        if chosen.axis:
            parallel = self._parallel(body, equation, removed)
            meeting = tuple(symbol for symbol in removed if symbol not in parallel)
            return replace(equation, why=MomentsAboutAxis(self.line_of(chosen), gives, meeting, parallel, others))
        if equation.in_space:
            return replace(equation, why=ForcesAlongAxis(chosen.kind, gives, removed, None, others))
        if chosen.kind == "moments":
            return replace(equation, why=MomentsAbout(equation.about_name, gives, removed, located, others))
        return replace(equation, why=ForcesAlong(chosen.kind, gives, removed, lines[0].size if lines else None, others))

    def solved(self, body: FreeBody, move: Move[Body], why_together: Reason | None = None) -> list[Item]:
        """A move's equation with its reason and its result, then what the signs mean."""
        symbol = self._symbols[move.gives]
        if move.together:
            equation = replace(self.equation(body, move.sum), why=why_together)
        else:
            equation = self.equation(body, move.sum, symbol)
        return self._sheet.solve_and_explain(equation, symbol)

    def check(self, body: FreeBody, chosen: Sum) -> Equation:
        """An equation in which everything has been found, shown to hold."""
        return self._sheet.confirm(self.equation(body, chosen))

    def line_of(self, chosen: Sum) -> AxisLine:
        """The axis of a sum of moments in space."""
        if chosen.axis not in _EXACT_AXES:
            return AxisLine(chosen.point, chosen.toward, "", False)
        index = list(_EXACT_AXES).index(chosen.axis)
        is_axis = not any(part for other, part in enumerate(chosen.vector) if other != index)
        return AxisLine(chosen.point, chosen.toward, AXES[index], is_axis)

    def _parallel(self, body: FreeBody, equation: Equation, among: Collection[Symbol]) -> tuple[Symbol, ...]:
        """Those of these forces that are parallel to the axis of moments, and do not lie on it."""
        assert equation.axis and equation.about

        def is_along(vector: Vec, axis: Vec = equation.axis.unit) -> bool:
            return all(self._sheet.numerics.is_zero(part) for part in vector.vector_product(axis))

        forces = [force for force in body.forces if force.size in among and is_along(force.direction.unit)]
        return tuple(dict.fromkeys(force.size for force in forces if not is_along(force.at - equation.about)))

    def _force_of(self, key: str, body: FreeBody) -> Force:
        return next(force for force in body.forces if force.size == self._symbols[key])

    def _moments(self, body: FreeBody, chosen: Sum, lines: list[Force]) -> tuple[Equation, Reason | None]:
        """With how its point is located, where that is new."""
        numerics, located = self._sheet.numerics, None
        if chosen.point:
            about, name = self._points[chosen.point], chosen.point
        else:
            about, name, located = self._moment_points.where_they_meet(*lines)
        if chosen.axis is None:
            return sum_moments(body, about, name, numerics), located
        if chosen.axis in _EXACT_AXES:
            return sum_moments_about_axis(body, about, name, _EXACT_AXES[chosen.axis], numerics), located
        axis = self._sheet.direction(between(name, about, chosen.toward, self._points[chosen.toward]))
        equation = sum_moments_about_axis(body, about, name, axis, numerics)
        return replace(equation, axis_name=member_tex(f"{name}-{chosen.toward}")), located

    def _forces(self, body: FreeBody, chosen: Sum, lines: list[Force]) -> Equation:
        numerics = self._sheet.numerics
        if not lines:
            return sum_forces(body, _EXACT_AXES[chosen.vector], numerics)
        along, across = turned_axes(lines[0].direction)
        if chosen.kind == "along":
            return sum_forces(body, along, numerics, ALONG)
        return sum_forces(body, across, numerics, ACROSS)

    def _left_out(self, body: FreeBody, equation: Equation, named: Collection[Symbol] | None) -> tuple[Symbol, ...]:
        """The unknown forces on the body that have no term in the equation."""
        if named is None:
            sheet = self._sheet
            named = [f.size for f in body.forces if f.size in sheet.unknowns and f.size not in sheet.values]
        held = {term.source.size for term in equation.terms}
        return tuple(dict.fromkeys(f.size for f in body.forces if f.size in named and f.size not in held))

    def _other_unknowns(self, equation: Equation, gives: Symbol) -> tuple[Symbol, ...]:
        """Those in terms of which the equation gives its result."""
        symbols: list[Symbol] = []
        for term in equation.terms:
            symbols += self._sheet.open_symbols(self._sheet.with_values(term.source.size))
        return tuple(symbol for symbol in dict.fromkeys(symbols) if symbol != gives)

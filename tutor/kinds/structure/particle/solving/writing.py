"""The plan's equations as steps."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from sympy import Add, Expr, S, Symbol

from tutor.equilibrium.algebra import Condition
from tutor.equilibrium.moves import by_body
from tutor.equilibrium.slopes import slant_of
from tutor.equilibrium.sums import Sum
from tutor.equilibrium.writing import SumWriter
from tutor.kinds.structure.particle.solving import reasons
from tutor.kinds.structure.particle.solving.bodies import ParticleBodies
from tutor.kinds.structure.particle.solving.planner import KnotMove, KnotOption, Planner
from tutor.kinds.structure.particle.solving.vectors import ForceVectors
from tutor.loading.structure.point_names import joined
from tutor.problem.posing import Chord
from tutor.working.bodies import Force, FreeBody
from tutor.working.equations import ACROSS, ALONG, positive_first, sum_forces, turned_axes
from tutor.working.reasons import Slope
from tutor.working.steps import Equation, Item, Reason, Step, Term


def _is_multiplied_out(term: Term) -> bool:
    """In space. A number along an axis keeps its factor in sight, since no vector has shown their product."""
    is_slanted = isinstance(term.source, Force) and term.source.direction.slanted
    return term.ratio is not None and (is_slanted or not term.source.size.is_number)


def is_in_one_force(terms: Sequence[Term]) -> bool:
    """Whether several terms are all components of one tension, as on a pulley."""
    return len(terms) > 1 and len({term.source.size for term in terms}) == 1 and terms[0].source.role == "rope"


class RouteWriter:
    def __init__(self, bodies: ParticleBodies, planner: Planner) -> None:
        self._bodies, self._planner = bodies, planner
        self._problem, self._sheet = bodies.problem, bodies.sheet
        self._symbols = {symbol.name: symbol for symbol in self._sheet.unknowns}
        self._sums = SumWriter(self._sheet, self._problem.points, self._symbols)
        self._vectors = ForceVectors(bodies)
        self._one_way = bodies.one_way()
        self._told: set[frozenset[str]] = set()  # the ends of the lines whose slopes have been given
        self._visited: set[str] = set()
        # What the equations' printed symbols stand for, where a formula and not an equation has given them.
        forces = bodies.link_force.values()
        self._by_formula = {force: self._sheet.with_values(force) for force in forces if self._is_worked(force)}

    def _is_worked(self, symbol: Symbol) -> bool:
        return symbol in self._sheet.values or symbol in self._sheet.carried

    def write(self, moves: Sequence[KnotMove]) -> None:
        previous = None
        for run in by_body(moves):
            point = run[0].body.point
            step = self.opened(point)
            items = list(step.items)
            for move in run:
                items += self._solved(move, previous)
                previous = move
            self._sheet.steps.append(replace(step, items=tuple(items)))

    def opened(self, point: str) -> Step:
        """The step of a particle, up to its first equation."""
        problem, body = self._problem, self._bodies.body[point]
        is_new = point not in self._visited
        if point in problem.hanging and not any(force.direction.slanted for force in body.forces):
            return Step("joint", point, reasons.HangsAlone(point, body.forces[0].member), (), body, shown="remark")
        why = self._why_here(point)
        self._visited.add(point)
        if not is_new:
            return Step("joint", point, why, (), body, drawn=False)
        items = self._vectors.of(body) if problem.in_space else self._slopes(body)
        # With loads alone, the problem's figure is the free body already.
        is_as_posed = len(body.forces) == len(problem.loads) and not any(map(problem.is_weight, problem.loads))
        return Step("joint", point, why, tuple(items), body, drawn=not is_as_posed or len(problem.particles) > 1)

    def _why_here(self, point: str) -> reasons.AtParticle:
        sheet, body = self._sheet, self._bodies.body[point]
        in_links = [force.size for force in body.forces if force.member]
        handed_on = [size for size in in_links if size in sheet.values and size not in self._by_formula]
        waiting = [] if self._visited else self._with_too_many_unknowns(point, len(body.freedoms))
        roped = dict.fromkeys(
            force.size for force in body.forces if force.role == "rope" and force.size in sheet.values
        )
        return reasons.AtParticle(point, self._unknowns_on(body), tuple(handed_on), tuple(waiting), tuple(roped))

    def _with_too_many_unknowns(self, start: str, equations: int) -> list[str]:
        known = {symbol.name for symbol in self._sheet.values}
        others = [other for other in self._problem.particles if other != start]
        return [other for other in others if len(self._planner.unknowns_at(other, known)) > equations]

    def _unknowns_on(self, body: FreeBody) -> tuple[Symbol, ...]:
        """Its unknown forces, then any unknown lengths and angles."""
        sizes = [self._sheet.with_values(force.size) for force in body.forces]
        forces = [symbol for size in sizes for symbol in self._sheet.open_symbols(size)]
        parts = [*sizes, *(part for force in body.forces for part in force.direction.unit)]
        still_open = [symbol for symbol in self._problem.positions if symbol not in self._sheet.values]
        return *dict.fromkeys(forces), *(symbol for symbol in still_open if any(part.has(symbol) for part in parts))

    def _slopes(self, body: FreeBody) -> list[Item]:
        """Where the ratios of each slanted line come from, if coordinates give them."""
        slopes: list[Item] = []
        worked = [step.subject for step in self._bodies.springs.opening]
        first_of_each: dict[tuple[Expr, Expr], str] = {}  # by run and rise
        for force in self._along_lines(body):
            other, far_end = force.also_at[0]
            if frozenset((force.point, other)) in self._told:
                continue
            self._told.add(frozenset((force.point, other)))
            reach = (far_end - force.at).each(self._sheet.with_values)
            slant = slant_of(replace(force, also_at=((other, force.at + reach),)), self._sheet)
            # A spring's length has been worked already.
            is_repeated = isinstance(slant, Slope) and slant.length is not None and force.member in worked
            is_scaled = isinstance(slant, Slope) and slant.length is None and slant.angle is None
            if slant and not is_repeated and (is_scaled or not self._is_posed_by_length(force.point, other)):
                like = first_of_each.setdefault((abs(reach.x), abs(reach.y)), force.member)
                slopes.append(slant if like == force.member else reasons.AsSteep(force.member, like))
        return slopes

    def _is_posed_by_length(self, point: str, other: str) -> bool:
        """Whether the file gives a line's length and one side, so that the opening has worked the other."""
        for start, end in ((point, other), (other, point)):
            placement = self._problem.placements.get(end)
            if isinstance(placement, Chord) and placement.start == start:
                return True
        return False

    def _along_lines(self, body: FreeBody) -> list[Force]:
        """Its forces that act toward another point, each with that point and the name of the line."""
        lines = [force for force in body.forces if force.also_at]
        ropes = [force for force in body.forces if force.role == "rope"]
        for force, pull in zip(ropes, self._problem.pulls_at(body.name), strict=True):
            if pull.toward:
                far_end = ((pull.toward, force.at + pull.along),)
                lines.append(replace(force, member=joined((body.name, pull.toward)), also_at=far_end))
        return lines

    def equation(self, point: str, chosen: Sum, gives: Symbol | None = None) -> Equation:
        """Not yet solved."""
        body = self._bodies.body[point]
        surface = self._surface(point, chosen)
        if self._problem.in_space and chosen.kind == "along":
            equation = self._vectors.along_rod(body, gives)
        elif surface:
            equation = self._on_slope(body, surface, chosen, gives)
        else:
            equation = self._sums.equation(body, chosen, gives)
        return self.as_printed(equation)

    def as_printed(self, equation: Equation) -> Equation:
        """With the first term one that is added, and in space with the terms as the vectors have them."""
        terms = list(positive_first(equation).terms)
        if self._problem.in_space:
            terms = [replace(term, is_worked=_is_multiplied_out(term)) for term in equation.terms]
        sizes = {term.source.size for term in terms}
        names = {force: value for force, value in self._by_formula.items() if force in sizes}
        return replace(equation, terms=tuple(terms), names=names)

    def _surface(self, point: str, chosen: Sum) -> Force | None:
        """The push of the smooth surface that a sum is along or across, if it is."""
        for support in self._problem.supports_at.get(point, ()):
            force = self._bodies.reactions[support][0]
            if support.type in ("roller", "slider") and chosen.lines == (force.size.name,):
                return force
        return None

    def _on_slope(self, body: FreeBody, normal: Force, chosen: Sum, gives: Symbol | None) -> Equation:
        along_slope, across_slope = turned_axes(normal.direction.turned())
        numerics = self._sheet.numerics
        if chosen.kind == "along":
            return sum_forces(body, across_slope, numerics, ACROSS, reasons.AcrossSmoothSurface(gives))
        why = reasons.AlongSmoothSurface(normal.size, gives, self._problem.form_of(body.name) == "collar")
        return sum_forces(body, along_slope, numerics, ALONG, why)

    def _solved(self, move: KnotMove, previous: KnotMove | None) -> list[Item]:
        point, symbol = move.body.point, self._symbols[move.gives]
        equation = self.equation(point, move.sum, symbol)
        if move.together:
            equation = replace(equation, why=self._why_together(move, previous, equation))
        elif point in self._problem.hanging or self._gives_a_component(point, symbol):
            equation = replace(equation, why_shown=False)
        solved = self._sheet.solve(equation, symbol)
        still_open = self._problem.positions
        waiting = {force: value for force, value in solved.solves.items() if value.has(*still_open)}
        found = {force: value for force, value in solved.solves.items() if force not in waiting}
        solved = replace(solved, solves=found, carries={**solved.carries, **waiting})
        lead = self._vectors.before(solved) if self._problem.in_space else []
        return [*lead, solved, *self.signs(solved)]

    def _gives_a_component(self, point: str, symbol: Symbol) -> bool:
        """In space, whether it is one of three components, which plainly comes from the sum along its own axis."""
        forces = [force for force in self._bodies.body[point].forces if not (force.member or force.direction.slanted)]
        unknown = {force.size for force in forces if force.size in self._sheet.unknowns}
        return self._problem.in_space and len(unknown) > 1 and symbol in unknown

    def _why_together(self, move: KnotMove, previous: KnotMove | None, equation: Equation) -> Reason:
        if previous is None or previous.together != move.together:
            return reasons.SumsTogether(tuple(self._symbols[key] for key in move.together), self._symbols[move.gives])
        before = [self._symbols[key] for key in move.together[: move.together.index(move.gives)]]
        return reasons.NextSum(tuple(symbol for symbol in before if equation.expr.has(symbol)), move.sum.kind)

    def signs(self, equation: Equation) -> list[Item]:
        """What the signs of its results mean. A cable or a surface that acts the wrong way is warned of later."""
        items: list[Item] = []
        for sign in self._sheet.signs(equation):
            is_stretched = sign.member and self._problem.link[sign.member].type == "spring" and sign.sign != -1
            if sign.symbol not in self._one_way and not is_stretched:
                items.append(replace(sign, beside=bool(sign.member and sign.sign) and sign.condition is None))
        return items

    def condition(self, option: KnotOption) -> Condition:
        """What a sum says, with all that is found or carried put in."""
        terms = self.equation(option.body.point, option.sum).terms
        if is_in_one_force(terms):  # that force is not zero, and so divides out
            return Condition(None, Add(*(term.coefficient for term in terms)), S.Zero)
        total = Add(*(term.coefficient * self._sheet.with_values(term.source.size) for term in terms))
        return Condition(None, total, S.Zero)

    def one_way_values(self) -> dict[Expr, Expr]:
        """The forces that cannot be negative, as far as they have been found."""
        return {force: self._sheet.with_values(force) for force in self._one_way}

    def write_unsolved(self, options: Sequence[KnotOption], unknowns: tuple[Symbol, ...]) -> Equation:
        """The sums that are left for an unknown position, each in the step of its particle. Returns the last."""
        steps = self._sheet.steps
        groups = [(point, list(group)) for point, group in groupby(options, lambda option: option.body.point)]
        if (
            len(groups) == 2
            and len(steps) > 1
            and [step.subject for step in steps[-2:]] == [groups[1][0], groups[0][0]]
        ):
            earlier = self._unsolved(*groups[1], unknowns)
            later = [force for each in steps[-1].equations for force in (*each.solves, *each.carries)]
            if not any(equation.expr.has(*later) for equation in earlier):  # so it need not be come back to
                steps[-2] = replace(steps[-2], items=(*steps[-2].items, *earlier))
                groups.pop()
        for point, group in groups:
            if not steps or (steps[-1].type, steps[-1].subject) != ("joint", point):
                steps.append(self.opened(point))
            steps[-1] = replace(steps[-1], items=(*steps[-1].items, *self._unsolved(point, group, unknowns)))
        return steps[-1].equations[-1]

    def _unsolved(self, point: str, options: Sequence[KnotOption], unknowns: tuple[Symbol, ...]) -> list[Equation]:
        equations = [self.equation(point, option.sum) for option in options]
        axes = tuple(equation.axis_name or equation.sum[1:] for equation in equations)
        return [replace(equations[0], why=reasons.FixesPosition(unknowns, axes)), *equations[1:]]

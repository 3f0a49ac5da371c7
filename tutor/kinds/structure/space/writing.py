"""A plan in space, written as steps."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeVar

from sympy import Symbol

from tutor.equilibrium.moves import Move, Option, by_body
from tutor.equilibrium.supports_in_space import anchored_links
from tutor.equilibrium.writing import SumWriter
from tutor.exact.directions import AXES
from tutor.exact.units import LENGTH, MOMENT, NUMBER
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.kinds.structure.frame.solving.reasons import ReversedTogether
from tutor.kinds.structure.space import reasons
from tutor.kinds.structure.space.inspection import equation_for, is_inspected, rule_for
from tutor.kinds.structure.space.model import Model, Piece, Plan, is_slanted
from tutor.kinds.structure.space.vectors import VectorWriter, is_askew
from tutor.kinds.structure.truss.solving.bodies import TrussBodies
from tutor.loading.structure.point_names import joined
from tutor.problem.parts import Support
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.reasons import ForcesAlong, MomentsAboutAxis, SignOfResult
from tutor.working.steps import Column, Equation, Item, Reason, Step, StepType, Tabulation

Thing = TypeVar("Thing")

_STEP_TYPES: dict[str, StepType] = {"whole": "reactions", "joint": "joint", "part": "cut"}
_COLUMNS = (
    *(Column(rf"\Delta {axis}", LENGTH) for axis in "xyz"),
    Column("r", LENGTH),
    *(Column(f"u_{axis}", NUMBER) for axis in "xyz"),
)


class Writer:
    def __init__(self, model: Model, bodies: FrameBodies | TrussBodies) -> None:
        self._model, self._bodies, self._sheet = model, bodies, model.sheet
        self._sums = SumWriter(model.sheet, model.structure.all_points, model.symbols)
        self._vectors = VectorWriter(model.structure, model.sheet)
        self._told: set[object] = set()  # the bodies, supports, forces and loads that have been introduced
        self._links = anchored_links(bodies.supports)
        self._zero: set[str] = set()  # the members that inspection has left out

    def steps(self, plan: Plan, cuts: Iterable[Plan]) -> list[Step]:
        """Those of the plan. The `cuts` are written later, but have their vectors here."""
        inspected = [move for move in plan if is_inspected(move)]
        runs = by_body(move for move in plan if not is_inspected(move))
        steps = [self._inspection(inspected)] if inspected else []
        return [*steps, *self._vectors_step([*runs, *cuts]), *map(self.step, runs)]

    def step(self, run: Plan) -> Step:
        """The equations of one body, after the vectors that they need."""
        body = self._as_drawn(run[0].body)
        why = self._opening(body)
        unsolved = [self._sums.equation(body, move.sum) for move in run]
        items = self._before(body, unsolved)
        for index, move in enumerate(run):
            later = zip(run[index:], unsolved[index:], strict=True)
            alike = [each for other, each in later if other.sum.point == move.sum.point and not is_slanted(other.sum)]
            pivots = {other.sum.point for other in run if other.together == move.together}
            items += self._solved(body, move, alike, move.sum.point if len(pivots) == 1 else "")
        if body.kind == "part":  # the signs at a cut are those of its components, and say nothing of the arrows
            items = [item for item in items if not isinstance(item, SignOfResult)]
        step = Step(_STEP_TYPES.get(body.kind, "body"), body.name, why, _with_signs_gathered(items), body)
        last = next((earlier.body for earlier in self._sheet.steps[-1:] if earlier.body), None)
        return replace(step, drawn=last is None or last.outline != body.outline)  # as after finding a position

    def open_sum(self, option: Option[Piece]) -> list[Item]:
        """An equation that holds only forces which statics cannot give."""
        body = self._as_drawn(option.body)
        equation = self._sums.equation(body, option.sum)
        symbols = self._sheet.open_symbols(equation.expr)
        return [*self._before(body, [equation]), reasons.OnlyTheirSum(tuple(symbols)), self._vectors.worked(equation)]

    def bare_step(self, piece: Piece) -> Step:
        """A body with no equations yet."""
        return Step("reactions", piece.free.name, self._opening(piece.free), (), piece.free)

    def check(self, option: Option[Piece]) -> Step:
        body, chosen = self._as_drawn(option.body), option.sum
        equation = self._sums.check(body, chosen)
        line = self._sums.line_of(chosen) if chosen.axis else None
        why = reasons.SpaceCheck(body.kind, body.name, "" if line else chosen.kind, line)
        items = (*self._before(body, [equation]), self._vectors.worked(equation))
        return Step("check", body.name, why, items, body, drawn=(body.kind, body.name) not in self._told)

    def _as_drawn(self, piece: Piece) -> FreeBody:
        if self._zero and piece.is_particle and isinstance(self._bodies, TrussBodies):
            return self._bodies.free_body([piece.free.name], self._zero)
        return piece.free

    def _before(self, body: FreeBody, equations: Sequence[Equation]) -> list[Item]:
        """The resultants of distributed loads, then the slanted forces as vectors."""
        known = self._bodies.resultants if isinstance(self._bodies, FrameBodies) else {}
        items: list[Item] = [known[acting] for acting in self._new(each for each in body.actions if each in known)]
        return items + self._vectors.forces(body, equations)

    def _solved(self, body: FreeBody, move: Move[Piece], alike: Sequence[Equation], pivot: str) -> list[Item]:
        """`alike` are the sums of moments about the move's point that are still to come, with its own.

        `pivot` is the one point that all of the move's set take moments about, if there is one.
        """
        symbol = self._model.symbols[move.gives]
        equation = self._sums.equation(body, move.sum, symbol)
        why = equation.why
        is_told = self._needs_telling(body, move, why)
        before: list[Item] = []
        if move.together[:1] == (move.gives,):
            symbols = tuple(self._model.symbols[key] for key in move.together)
            before.append(reasons.FoundTogether(len(symbols), symbols, pivot))
        products, equation = self._products(body, move, equation, alike)
        chooses_its_axis = is_slanted(move.sum) or not (move.together or _gives_a_couple(body, symbol))
        if why and products and chooses_its_axis:  # that choice comes before the products
            before.append(why)
            is_told = False
        before += products
        equation = self._sheet.solve(replace(equation, why_shown=is_told), symbol)
        if move.together[-1:] == (move.gives,) and self._sheet.carried:  # redundant forces have cancelled
            equation = replace(equation, solves={**equation.solves, **self._sheet.settle()}, carries={})
            self._sheet.carried.clear()
        return [*before, equation, *self._signs(equation)]

    def _products(
        self, body: FreeBody, move: Move[Piece], equation: Equation, alike: Sequence[Equation]
    ) -> tuple[list[Item], Equation]:
        """The determinants that an equation needs, and the equation with its terms taken from them."""
        if is_slanted(move.sum):
            return self._vectors.about_line(body, equation)
        products = []
        # Where a slanted force turns the body about more than one axis at a point, r × F gives all at once.
        if move.sum.axis and _has_slanted_force(equation) and sum(1 for each in alike if _has_slanted_force(each)) > 1:
            products = self._vectors.cross_products(alike)
        return products, self._vectors.worked(equation)

    def _signs(self, equation: Equation) -> list[SignOfResult]:
        """What the signs of its results mean. A link to an anchor is in tension or compression, as a member is."""
        links = self._links
        signs = [sign for sign in self._sheet.signs(equation) if sign.symbol not in links]
        for symbol, value in equation.solves.items():
            if link := links.get(symbol):
                sign, condition = self._sheet.sign_of(value)
                signs.append(SignOfResult(symbol, joined((link.point, link.anchor)), sign, condition, "", value))
        return signs

    def _needs_telling(self, body: FreeBody, move: Move[Piece], why: Reason | None) -> bool:
        """The reason for the first moments about each point, and for a sum at a joint that has too many unknowns."""
        if self._sheet.unknowns[self._model.symbols[move.gives]].dimension == MOMENT and len(body.couples) >= len(AXES):
            return False  # at a cut or a fixed end, each sum plainly holds its own couple
        if isinstance(why, MomentsAboutAxis):
            is_first = bool(self._new([(body.name, "moments", move.sum.point)]))
            return is_first and bool(why.meeting or why.parallel) and not move.together
        return body.is_particle and isinstance(why, ForcesAlong) and len(why.removed) >= len(body.freedoms)

    def _new(self, things: Iterable[Thing]) -> list[Thing]:
        """Those that have not been introduced yet. From now on they have."""
        new = [thing for thing in dict.fromkeys(things) if thing not in self._told]
        self._told.update(new)
        return new

    def _new_supports(self, body: FreeBody) -> tuple[tuple[Support, tuple[Symbol, ...], tuple[Symbol, ...]], ...]:
        """Those that are met here first, each with its forces and its couples."""
        supports, found = self._bodies.supports, []
        for point in dict.fromkeys(force.point for force in body.forces if force.role == "reaction"):
            for support in self._new(self._model.structure.supports_at[point]):
                couples = supports.couples[point] if support.holds_turning else ()
                found.append((support, _sizes(supports.given_by[support]), _sizes(couples)))
        return tuple(found)

    def _opening(self, body: FreeBody) -> reasons.SpaceBody:
        sheet = self._sheet
        symbols = dict.fromkeys(symbol for acting in body.actions for symbol in sheet.factors_in(acting.size))
        links = [(force.member, force.size) for force in body.forces if force.role == "axial"]
        return reasons.SpaceBody(
            kind=body.kind,
            name=body.name,
            again=not self._new([(body.kind, body.name)]),
            supports=self._new_supports(body),
            links=() if self._model.structure.is_pin_jointed else tuple(self._new(links)),
            balls=_balls_on(body),
            unknowns=tuple(symbol for symbol in symbols if symbol not in sheet.values),
            uses=tuple(symbol for symbol in symbols if symbol in sheet.values),
            left_out=tuple(member for member in body.cut if member in self._zero),
        )

    def _inspection(self, moves: Plan) -> Step:
        items: list[Item] = []
        for run in by_body(moves):
            body = self._as_drawn(run[0].body)
            items.append(rule_for(self._model, run[0], [move.gives for move in run]))
            for move in run:
                symbol = self._model.symbols[move.gives]
                items.append(self._sheet.solve(equation_for(self._model, move, body), symbol))
                self._zero.add(self._sheet.unknowns[symbol].owner)
        return Step("zero-force", ",".join(sorted(self._zero)), reasons.InspectionInSpace(len(moves)), tuple(items))

    def _vectors_step(self, runs: Sequence[Plan]) -> list[Step]:
        """The slanted forces as vectors, and a truss's members in a table; no step if there are none."""
        items: list[Item] = []
        for run in runs:
            body = self._as_drawn(run[0].body)
            items += self._vectors.forces(body, [self._sums.equation(body, move.sum) for move in run])
        why = self._vectors.introduction()
        if self._model.structure.is_pin_jointed and (table := self._unit_vectors(runs)):
            joints = {run[0].body.free.name for run in runs}
            rows = [row for row, _ in table.rows if isinstance(row, reasons.MemberRow)]
            items += [reasons.UnitVectors(any(row.end in joints for row in rows)), table]
        return [Step("vectors", "whole", why, tuple(items))] if items else []

    def _unit_vectors(self, runs: Sequence[Plan]) -> Tabulation | None:
        """A row for each slanted member that the joints' equations hold, from the first of its joints to be taken."""
        rows = {}
        for run in runs:
            keys = {key for move in run for key in (move.gives, *move.needs)}
            for force in run[0].body.free.forces:
                is_used = force.role == "axial" and force.size.name in keys and force.member not in self._zero
                if is_used and force.direction.box and force.member not in rows:
                    far, place = force.also_at[0]
                    reach = (place - force.at).each(self._sheet.numerics.exact)
                    cells = (*reach, force.direction.box[3], *force.direction.unit)
                    rows[force.member] = (reasons.MemberRow(force.point, far), cells)
        return Tabulation(_COLUMNS, tuple(rows.values()), heading="table.member") if rows else None


def _balls_on(body: FreeBody) -> tuple[tuple[str, tuple[Symbol, ...], bool], ...]:
    """Each ball that joins it to another member: its point, its forces, and whether they are drawn reversed."""
    balls: dict[tuple[str, str], list[Force]] = {}
    for force in body.forces:
        if force.role == "pin":
            balls.setdefault((force.point, force.member), []).append(force)
    return tuple((at, _sizes(forces), sum(forces[0].direction.cosines) < 0) for (at, _), forces in balls.items())


def _gives_a_couple(body: FreeBody, symbol: Symbol) -> bool:
    return any(couple.size == symbol for couple in body.couples)


def _sizes(forces: Iterable[Force | Couple]) -> tuple[Symbol, ...]:
    return tuple(force.size for force in forces)


def _has_slanted_force(equation: Equation) -> bool:
    return any(isinstance(term.source, Force) and is_askew(term.source) for term in equation.terms)


def _with_signs_gathered(items: Iterable[Item]) -> tuple[Item, ...]:
    """A member's sense stands beside its result, and several negative results share one sentence at the end."""
    kept: list[Item] = []
    negative = []
    for item in items:
        if not isinstance(item, SignOfResult) or item.condition is not None:
            kept.append(item)
        elif item.member:
            kept.append(replace(item, beside=True))
        else:
            kept.append(item)
            negative.append(item)
    if len(negative) < 2:
        return tuple(kept)
    return *(item for item in kept if item not in negative), ReversedTogether(tuple(item.symbol for item in negative))

"""One supposed state of several blocks, worked a block at a time."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from sympy import Expr, Mul, S, Symbol, pi

from tutor.equilibrium.limits.admissible import HoldForces, Motion
from tutor.equilibrium.limits.cases import Case
from tutor.equilibrium.limits.closing_check import check_step
from tutor.equilibrium.root import Root
from tutor.equilibrium.roots import nearest_root
from tutor.equilibrium.rows import CONSTANT
from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.forms import put
from tutor.exact.written import over, times
from tutor.kinds.blocks.stacks import reasons
from tutor.kinds.blocks.stacks.bodies import StackBodies, is_idle
from tutor.kinds.blocks.stacks.problem import BlockRope, Stack
from tutor.problem.base import Asked
from tutor.working.bodies import Force
from tutor.working.equations import ACROSS, ALONG, positive_first, sum_forces
from tutor.working.solution import Answer
from tutor.working.steps import Equation, Formula, Item, Reason, Step
from tutor.working.worksheet import Worksheet

Named = Mapping[str | BlockRope, Symbol]


class StackCase:
    """The blocks about to make a `motion`, or with none at rest. `forces` are those of that state, in numbers."""

    def __init__(self, sheet: Worksheet, motion: Motion, forces: HoldForces, named: Named, tag: str = "") -> None:
        assert isinstance(sheet.problem, Stack)
        self.sheet, self.stack = sheet, sheet.problem
        self.case = Case(sheet, tag)
        self.bodies = StackBodies(self.stack, self.case, motion, forces.friction_senses(), named)
        self.root: Root | None = None
        self._forces = forces
        for point in (point for point in self.bodies.friction if is_idle(self.stack, point)):
            sheet.values[self.bodies.friction[point]] = S.Zero
            self.bodies.leave_out(self.bodies.friction[point])
        self._waiting = {name: self._sums(name) for name in self.stack.blocks}
        self._drawn: list[str] = []
        self._crossed: list[str] = []  # the ropes whose two tensions are found one from the other
        for point in filter(self.bodies.is_loose, self.bodies.giving):
            sheet.values |= dict.fromkeys(self.bodies.symbols_at(point), S.Zero)

    def settles(self, point: str, symbol: Symbol | None = None) -> bool:
        """Whether equilibrium gives the forces of a contact or a rope; or this one of them."""
        rows = [self._forces.normal[point], self._forces.friction.get(point, {})]
        if symbol is not None and symbol == self.bodies.normal.get(point):
            del rows[1]
        elif symbol is not None and symbol == self.bodies.friction.get(point):
            del rows[0]
        return all(row.keys() <= {CONSTANT} for row in rows)

    def _wanted(self, points: Collection[str], questions: Sequence[Asked]) -> list[Symbol]:
        """The forces at these contacts and those asked for, as far as this motion settles them."""
        wanted: list[Symbol] = []
        for point in filter(self.settles, points):
            if point in self.bodies.giving and point in self.bodies.normal:
                wanted.append(self.bodies.normal[point])  # it slips, so only whether it still presses is tested
            else:
                wanted += self.bodies.symbols_at(point)
        for asked in questions:
            symbol = self.bodies.symbol_of(asked)
            if symbol is not None and self.settles(asked.point, symbol):
                wanted.append(symbol)
        return wanted

    def work(
        self, points: Collection[str], questions: Sequence[Asked], result: Symbol | None = None, near: float = 0
    ) -> list[Step]:
        """Find the forces at these contacts and those asked for; and the unknown as `result`, at the root `near`."""
        wanted = self._wanted(points, questions)
        sought = [self._drawn_as(symbol) for symbol in wanted]
        steps = []
        crossing: dict[BlockRope, str] = {}  # the drums whose far side is still to be found, from that at this block
        while self._waiting and (self._any_open(sought) or self._seeks(result)):
            name = min(self._waiting, key=lambda each: (self._hangs_unknown(each), self._trouble(each)))
            crossing |= dict.fromkeys(self._ropes_to_cross(name), name)
            near_sides = {rope: self.bodies.tension[rope.name, block] for rope, block in crossing.items()}
            items = self._work_block(name, [*sought, *near_sides.values()], result, near)
            for rope, side in near_sides.items():
                if side in self.sheet.values or not self._may_wait(rope):
                    items += self._across_drum(rope, crossing.pop(rope))
            if items:
                steps.append(Step("body", name, self._why(name), tuple(items), self.bodies.body(name)))
                self._drawn.append(name)
        if lines := self._at_the_limit(wanted):
            steps.append(Step("limit", "contacts", reasons.ForcesOfBlocks(result), tuple(lines), shown="remark"))
        return [self.case.finished(step) for step in steps]

    def supposed(self, near: float) -> list[Expr]:
        """The value of the unknown, if it has a closed form, at which this motion would start. No line is kept."""
        for equation in (each for name in sorted(self._waiting, key=self._trouble) for each in self._waiting[name]):
            if forces := self._open(equation.expr):
                self.case.solve(equation, forces[0])
            elif root := nearest_root(self.case.value(equation.expr), self.case.unknown, near, self.sheet.numerics):
                return [root.value]
        return []

    def _hangs_unknown(self, name: str) -> bool:
        """Whether it only hangs from a rope, and its weight or its load is what is sought. Such a block comes last."""
        sizes = [force.size for force in self.bodies.forces[name] if force.role in ("weight", "load")]
        return not self.stack.contacts_of(name) and any(size.has(*self.stack.unknowns) for size in sizes)

    def _may_wait(self, rope: BlockRope) -> bool:
        """Whether other blocks will be worked before the one that hangs from this rope."""
        return any(map(self._hangs_unknown, rope.blocks)) and not all(map(self._hangs_unknown, self._waiting))

    def _ropes_to_cross(self, name: str) -> list[BlockRope]:
        """The slipping ropes whose tension is found at this block first. Their two sides get names of their own."""
        is_unloaded, missing, holds_unknown, _ = self._trouble(name)
        if is_unloaded or holds_unknown:
            return []
        ropes = []
        for rope in self.stack.ropes:
            slips = rope.name in self.bodies.giving and not self.bodies.is_loose(rope.name)
            is_untouched = name in rope.blocks and all(block in self._waiting for block in rope.blocks)
            is_in_reach = not missing or any(map(self._hangs_unknown, rope.blocks))
            if slips and is_untouched and is_in_reach and not self.bodies.ratio(rope).has(*self.stack.unknowns):
                self.bodies.name_tight_side(rope)
                self._waiting |= {block: self._sums(block) for block in rope.blocks}
                self._crossed.append(rope.name)
                ropes.append(rope)
        return ropes

    def _across_drum(self, rope: BlockRope, name: str) -> list[Item]:
        """The tension at the far end of a rope, from that at this block."""
        tight, slack = self.bodies.tight_and_slack(rope)
        known, ratio = self.bodies.tension[rope.name, name], self.bodies.ratio(rope)
        if name == tight:
            other, expr = self.bodies.tension[rope.name, slack], over(known, ratio)
        else:
            other, expr = self.bodies.tension[rope.name, tight], times(ratio, known)
        if known not in self.sheet.values:  # the sums so far were not independent after all
            self.case.carried[other] = self.case.value(expr)
            return []
        return [reasons.AcrossDrum(is_tight=name != tight), self.sheet.formula(other, expr)]

    def _seeks(self, result: Symbol | None) -> bool:
        return result is not None and self.root is None

    def _open(self, expr: Expr) -> list[Symbol]:
        return self.case.open_symbols(self.case.value(expr))

    def _any_open(self, symbols: Sequence[Symbol]) -> bool:
        return any(map(self._open, symbols))

    def _drawn_as(self, symbol: Symbol) -> Symbol:
        """The symbol that stands for a force in the equations: at a slip, N for F and the slack side for the tight."""
        point = self.sheet.unknowns[symbol].owner
        if point not in self.bodies.giving or self.bodies.is_loose(point) or point in self._crossed:
            return symbol
        if point in self.bodies.normal:
            return self.bodies.normal[point]
        return self.bodies.tension[point, self.bodies.tight_and_slack(self.stack.rope(point))[1]]

    def _turned_axis(self, name: str) -> Direction | None:
        """Along the slope, for a block that lies on one, or whose surfaces are all along one or across it."""
        touching = [force for force in self.bodies.forces[name] if force.role == "normal"]
        normals = [force.direction for force in touching]
        if not normals or not all(normal.slanted for normal in normals) or self._is_driven_square(name):
            return None
        fixed = {contact.key for contact in self.stack.contacts if self.stack.is_fixed(contact)}
        on_the_ground = [force.direction for force in touching if force.point in fixed]
        if len(on_the_ground) == 1:
            return on_the_ground[0].tangent()
        first, is_zero = normals[0].unit, self.sheet.numerics.is_zero
        if all(is_zero(first.cross(each.unit) * first.dot(each.unit)) for each in normals):
            return normals[0].tangent()
        return None

    def _is_driven_square(self, name: str) -> bool:
        """Whether it is a wedge that is driven level or upright, so that its faces are told from x and y."""
        loads = [force for force in self.bodies.forces[name] if force.role == "load"]
        return self.stack.blocks[name].is_wedge and not any(load.direction.slanted for load in loads)

    def _sums(self, name: str) -> list[Equation]:
        along = self._turned_axis(name)
        axes = [(along.turned(), ACROSS), (along, ALONG)] if along else [(ALONG_Y, ""), (ALONG_X, "")]
        sums = (sum_forces(self.bodies.body(name), axis, self.sheet.numerics, label) for axis, label in axes)
        return [_as_written(equation) for equation in sums if equation.terms]

    def _trouble(self, name: str) -> tuple[bool, int, bool, int]:
        """First a loaded block whose own equations give all its forces; of those, one that is free of the unknown."""
        values = [self.case.value(equation.expr) for equation in self._waiting[name]]
        forces = {symbol for value in values for symbol in self.case.open_symbols(value)}
        holds_unknown = any(self.case.unknown in value.free_symbols for value in values)
        is_unloaded = all(put(value, dict.fromkeys(forces, S.Zero)) == 0 for value in values)
        return is_unloaded, max(len(forces) - len(values), 0), holds_unknown, len(forces)

    def _work_block(self, name: str, sought: Sequence[Symbol], result: Symbol | None, near: float) -> list[Item]:
        """Its equations, each in turn the one with the fewest unknown forces. One that nothing needs is left out."""
        equations = self._waiting.pop(name)
        items: list[Item] = []
        while equations:
            equation = min(equations, key=self._rank)
            equations.remove(equation)
            later = [*equations, *(each for sums in self._waiting.values() for each in sums)]
            used = {*sought, *(symbol for each in later for symbol in each.expr.free_symbols)}
            if forces := self._open(equation.expr):
                symbol = min(forces, key=lambda force: _terms_in(equation, force))
                if symbol in used or any(form.has(symbol) for form in self.case.carried.values()):
                    items.append(self.case.solve(_giving(equation, symbol), symbol))
            elif result is not None and self.root is None and self.case.value(equation.expr).has(self.case.unknown):
                items += self._close(equation, result, near)
                if later and self._any_open(sought):
                    items += self.case.put_back(sorted(used, key=str))
        return items

    def _rank(self, equation: Equation) -> tuple[int, bool, int]:
        """Fewest forces first, and then without the unknown. Of a pair, first the one that only gives their ratio."""
        value = self.case.value(equation.expr)
        forces = self.case.open_symbols(value)
        known_terms = [term for term in equation.terms if not self._open(term.source.size)] if forces[1:] else []
        return len(forces), self.case.unknown in value.free_symbols, len(known_terms)

    def _close(self, equation: Equation, result: Symbol, near: float) -> list[Item]:
        unknown = self.case.unknown
        forces = [force for forces in self.bodies.forces.values() for force in forces]
        in_sizes = not any(force.direction.unit.x.has(unknown) for force in forces)
        if not self.bodies.giving:  # no range in numbers has led here
            root = nearest_root(self.case.value(equation.expr), unknown, near, self.sheet.numerics)
            near = self.sheet.numerics.number(root.value) if root else near
        items, self.root = self.case.close(_giving(equation, result), result, near, in_sizes, shows_forces=False)
        return items

    def _why(self, name: str) -> reasons.OneBlock:
        frictions, reversed_from = [], []
        for force in self.bodies.forces[name]:
            contact = self.stack.contact(force.point)
            if contact and contact.other(name) in self._drawn:
                reversed_from.append(contact.other(name))
            elif contact and force.role == "friction":
                slips, symbol = contact.key in self.bodies.giving, self.bodies.friction[contact.key]
                frictions.append(reasons.FrictionOn(contact.other(name), force.direction.arrow, symbol, slips))
        others, at_rest = tuple(dict.fromkeys(reversed_from)), not self.bodies.giving
        axis = self._turned_axis(name)
        is_new = axis not in map(self._turned_axis, self._drawn)
        rough = (contact for contact in self.stack.contacts_of(name) if contact.mu_s != 0)
        idle = [contact.other(name) for contact in rough if is_idle(self.stack, contact.key)]
        carried_by = next((other for other in idle if other not in self._drawn), "")
        return reasons.OneBlock(name, tuple(frictions), others, axis if is_new else None, at_rest, carried_by)

    def _at_the_limit(self, wanted: Sequence[Symbol]) -> list[Formula]:
        """The wanted forces that were left in terms of the unknown, or that no equation holds by name."""
        if self._seeks(self.case.unknown):
            return []
        lines = self.case.put_back(dict.fromkeys(map(self._drawn_as, wanted)))
        for symbol in dict.fromkeys(wanted):
            point, drawn = self.sheet.unknowns[symbol].owner, self._drawn_as(symbol)
            if drawn == symbol:
                continue
            if contact := self.stack.contact(point):
                lines.append(self.case.limiting_friction(symbol, contact.mu_s, drawn))
            else:
                ratio = self.bodies.ratio(self.stack.rope(point)).xreplace({self.case.unknown: self.case.result})
                lines.append(self.sheet.formula(symbol, Mul(ratio, drawn, evaluate=False)))
        return lines

    def answers(self, questions: Sequence[Asked], note: Reason | None) -> dict[str, Answer]:
        """The forces that are asked for and have been found. Friction is given by its size."""
        answers = {}
        for asked in questions:
            symbol = self.bodies.symbol_of(asked)
            if symbol is None:
                answers[asked.name] = Answer(asked, S.Zero, note=reasons.SmoothSurface())
            elif symbol in self.sheet.values:
                value, label = self.sheet.values[symbol], self.sheet.unknowns[symbol].label
                if asked.quantity == "friction" and self.sheet.numerics.sign(value) < 0:
                    answers[asked.name] = Answer(asked, -value, label=rf"\lvert {label}\rvert", note=note)
                else:
                    answers[asked.name] = Answer(asked, value, symbol=symbol, note=note)
        return answers

    def check(self) -> Step | None:
        """A sum of forces on all the blocks together, where it holds the answer and forces on more than one of them."""
        whole, unknown = self.bodies.together(), self.case.unknown
        touch = len(whole.forces) < sum(map(len, self.bodies.forces.values()))
        if len(self._drawn) < 2 or not touch or not all(map(self.stack.contacts_of, self.stack.blocks)):
            return None
        for axis, letter in ((ALONG_X, "x"), (ALONG_Y, "y")):
            equation = positive_first(sum_forces(whole, axis, self.sheet.numerics.aside()))
            sizes = [term.source.size for term in equation.terms]
            is_shared = len({term.source.member for term in equation.terms}) > 1
            if is_shared and not any(map(self._open, sizes)) and (unknown is None or equation.expr.has(unknown)):
                return None if _is_bare(equation) else check_step(self.case, equation, reasons.BlocksCheck(letter))
        return None


def _is_bare(equation: Equation) -> bool:
    """Whether, as a check, it would only set a number against itself."""
    return len(equation.terms) == 2 and all(term.ratio is None and term.source.size.is_Atom for term in equation.terms)


def _as_written(equation: Equation) -> Equation:
    """With no sentence before it, and on turned axes with the forces of a contact resolved by the smaller angle."""
    terms = []
    for term in positive_first(equation).terms:
        ratio, force = term.ratio, term.source
        is_of_contact = isinstance(force, Force) and force.role in ("normal", "friction") and force.direction.slanted
        is_steep = ratio is not None and ratio.angle is not None and (ratio.angle - pi / 4).is_positive
        if equation.axis_name and is_of_contact and ratio and is_steep:
            ratio = replace(ratio, form="sin" if ratio.form == "cos" else "cos", angle=pi / 2 - ratio.angle)
        terms.append(replace(term, ratio=ratio))
    return replace(equation, terms=tuple(terms), why_shown=False)


def _terms_in(equation: Equation, symbol: Symbol) -> int:
    return len([term for term in equation.terms if term.source.size.has(symbol)]) or len(equation.terms)


def _giving(equation: Equation, symbol: Symbol) -> Equation:
    return replace(equation, why=reasons.BlockSum(equation.axis_name or equation.sum[1], symbol))

"""`angle(X)`: the solver is asked for what the direction rests on, and the direction is then worked from that."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

import sympy
from sympy import Dummy, Expr, S

from tutor.exact.angles import exact_angle, heading_parts, sign_of
from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE, FORCE, MOMENT
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import over, plus, times
from tutor.kinds.structure.posing.reasons import Directions, ForceActs, FromPlusX, NoDirection, Opposite
from tutor.notation.names import member_tex, point_tex, symbol_tex
from tutor.problem.base import Asked
from tutor.problem.loads import CoupleLoad, PointLoad
from tutor.problem.structure import AnyStructure, Structure
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Step
from tutor.working.worksheet import Worksheet


def with_directions(structure: AnyStructure, solve: Callable[[AnyStructure], Solution]) -> Solution:
    """The solution of a problem that asks for directions, or for named loads."""
    solution = solve(replace(structure, find=_for_the_solver(structure)))
    found = {_meaning(answer.asked): answer for answer in solution.answers.values()}
    writer = _Writer(structure, solution, found)
    answers = {}
    for asked in structure.find:
        if answer := writer.answer(asked):
            answers[asked.name] = answer
    return replace(
        solution,
        problem=replace(solution.problem, find=structure.find),
        steps=writer.steps(),
        answers=answers,
        undetermined=tuple(asked.name for asked in structure.find if asked.name not in answers),
        remarks=(*solution.remarks, *writer.without_direction),
        unknowns=writer.sheet.unknowns,
        values=writer.sheet.values,
        assumed=tuple(writer.sheet.numerics.assumed),
    )


def _for_the_solver(structure: Structure) -> tuple[Asked, ...]:
    """The other questions, with those that the directions rest on. Components come before their size."""
    find = [asked for asked in structure.find if asked.quantity not in ("angle", "load")]
    for asked in structure.find:
        for part in _rests_on(asked, structure):
            meanings = [_meaning(each) for each in find]
            if _meaning(part) not in meanings:
                find.insert(meanings.index(asked.of) if asked.of in meanings else len(find), part)
    return tuple(find) or (Asked("classification", "classification"),)


def _meaning(asked: Asked) -> Asked:
    return replace(asked, name="")


def _rests_on(asked: Asked, structure: Structure) -> list[Asked]:
    """The questions for the solver: a force's size where its line is known, and otherwise its two components."""
    force = asked.of if asked.quantity == "angle" else asked
    if force is None or asked.quantity not in ("angle", "load"):
        return []
    if force.quantity in ("load", "unknown"):
        return [Asked(symbol.name, "unknown", symbol=symbol) for symbol in structure.unknowns]
    if force.quantity == "axial":
        return [Asked(force.member, "axial", member=force.member)]
    if force.quantity == "pin":
        force = _reverse_of(force, structure) or force
        return [replace(force, name=f"{force.point}_{axis} on {force.member}", quantity=f"pin_{axis}") for axis in "xy"]
    if _line_of(force, structure):
        return [replace(force, name=force.label or f"R_{force.point}")]
    return [Asked(f"{force.point}_{axis}", f"reaction_{axis}", point=force.point) for axis in "xy"]


def _reverse_of(force: Asked, structure: Structure) -> Asked | None:
    """For the force of a pin that only joins two members: that on the other, if its direction is asked first."""
    point = force.point
    is_loaded = any(isinstance(load, PointLoad) and load.at == point for load in structure.loads)
    is_plain = not (is_loaded or point in structure.supports_at or structure.has_other_forces)
    if force.quantity != "pin" or not is_plain or len(structure.members_at[point]) != 2:
        return None
    first = next(one.of for one in structure.find if one.of and (one.of.quantity, one.of.point) == ("pin", point))
    return None if first == force else first


def _line_of(force: Asked, structure: Structure) -> Vec | None:
    """The direction of a support's one force, or of a member's pull on one end; None for any other force."""
    if force.quantity == "axial":
        return structure.pull_on(force.point, force.member)
    support = structure.support_named(force.point, force.label) if force.quantity == "reaction" else None
    return support.direction if support and support.type != "rough" else None


def _put_after(symbol: Expr | None, formula: Formula, steps: list[Step]) -> bool:
    """Put a formula after the one that gives `symbol` in a step on components. Say whether there is one."""
    for index, step in enumerate(steps):
        for at, item in enumerate(step.items, start=1):
            if (
                isinstance(item, Formula)
                and item.symbol == symbol
                and (step.type, step.shown) == ("components", "step")
            ):
                steps[index] = replace(step, items=(*step.items[:at], formula, *step.items[at:]))
                return True
    return False


class _Writer:
    def __init__(self, structure: Structure, solution: Solution, found: Mapping[Asked, Answer]) -> None:
        self._structure, self._solution, self._found = structure, solution, found
        self.sheet = Worksheet(structure)
        self.sheet.unknowns |= solution.unknowns
        self.sheet.values |= solution.values
        self.sheet.numerics.assumed |= dict.fromkeys(solution.assumed)
        self.without_direction: list[NoDirection] = []
        self._formulas: dict[Asked, Formula] = {}  # by the force whose direction each gives

    def answer(self, asked: Asked) -> Answer | None:
        """None where statics cannot give it."""
        if asked.quantity not in ("angle", "load"):
            answer = self._found.get(_meaning(asked))
            return answer and replace(answer, asked=asked)
        parts = [self._found.get(_meaning(part)) for part in _rests_on(asked, self._structure)]
        known = [part for part in parts if part and isinstance(part.exact, Expr) and part.exact.is_finite is not False]
        if len(known) < len(parts):
            return None
        if asked.of is None:
            return self._size_of_load(asked)
        if asked.of not in self._formulas:
            formula = self._direction(asked.of, known)
            if formula is None:
                self.without_direction.append(NoDirection(asked.of))
                return None
            self._formulas[asked.of] = formula
        formula = self._formulas[asked.of]
        is_rounded = any(part.approximate for part in known)
        return Answer(asked, formula.value, ANGLE, formula.symbol, approximate=is_rounded, note=FromPlusX())

    def steps(self) -> tuple[Step, ...]:
        """A direction follows its force's size where a step works that out. The others share a step."""
        steps, apart = list(self._solution.steps), {}
        for force, formula in self._formulas.items():
            if isinstance(formula.why, Opposite):
                before, follower = self._formulas[formula.why.other].symbol, formula
            else:
                assert isinstance(formula.why, ForceActs)
                before = self._found[force].symbol if force in self._found else None
                follower = replace(formula, why=replace(formula.why, follows_size=True))
            if not _put_after(before, follower, steps):
                apart[force] = formula
        if apart:
            end = next((at for at, step in enumerate(steps) if step.type == "check"), len(steps))
            end = max([end, *(at + 1 for at, step in enumerate(steps) if step.type == "components")])
            points = ",".join(dict.fromkeys(force.point for force in apart))
            step = Step("direction", points, Directions(tuple(apart)), tuple(apart.values()))
            are_plain = not any(formula.expr.has(sympy.atan) for formula in apart.values())
            steps.insert(end, replace(step, shown="remark") if are_plain else step)
        return tuple(steps)

    def _size_of_load(self, asked: Asked) -> Answer:
        loads = self._structure.loads_named(asked.label)
        first, label = loads[0], symbol_tex(asked.label)
        if isinstance(first, CoupleLoad):
            return Answer(asked, self.sheet.with_values(first.size), MOMENT, label=label)
        return Answer(asked, self.sheet.numerics.norm(self._applied(loads)), FORCE, label=label)

    def _applied(self, loads: Sequence[object]) -> Vec:
        """The sum of these forces, with any unknowns put in."""
        total = ORIGIN
        for load in loads:
            if isinstance(load, PointLoad):
                unit = self.sheet.direction(load.direction.each(self.sheet.with_values)).unit
                total += unit * self.sheet.with_values(load.size)
        return total

    def _direction(self, force: Asked, parts: Sequence[Answer]) -> Formula | None:
        """None for a force that is zero."""
        if other := _reverse_of(force, self._structure):
            return self._as_opposite(force, other)
        if force.quantity == "load":
            loads = self._structure.loads_named(force.label)
        else:
            loads = self._structure.loads_of_size(force.symbol) if force.symbol else ()
        if len(loads) == 1 and isinstance(loads[0], PointLoad):
            size = loads[0].size
            return self._along(
                force, loads[0].direction, self.sheet.with_values(size), size if size.is_Symbol else None
            )
        if loads:
            total = self._applied(loads)
            return self._from_components(force, total, (None, None))
        if line := _line_of(force, self._structure):
            return self._along(force, line, parts[0].exact, parts[0].symbol)
        across, upward = parts
        return self._from_components(force, Vec(across.exact, upward.exact), (across.symbol, upward.symbol))

    def _along(self, force: Asked, line: Vec, size: Expr, symbol: Expr | None) -> Formula | None:
        """Of a force whose line is known, and which acts one way along it or the other."""
        sense = sign_of(size, self.sheet.numerics)
        if not sense:
            return None
        direction = self.sheet.direction(line.each(self.sheet.with_values))
        direction = direction if sense > 0 else -direction
        across, upward = (direction.component(axis)[0] for axis in ("x", "y"))
        why = ForceActs(
            force,
            across,
            upward,
            symbol,
            sense < 0,
            None if direction.slope else direction.angle,
            direction.from_vertical,
        )
        if direction.slope is None:
            return self._formula(force, direction, direction.angle or S.Zero, direction.angle or S.Zero, why)
        run, rise, _ = direction.slope
        inputs = {Dummy(): rise, Dummy(): run}
        written = sympy.atan(over(*inputs), evaluate=False)
        acute = exact_angle(sympy.atan, rise / run, self.sheet.numerics)
        return replace(self._formula(force, direction, written, acute, why), inputs=inputs)

    def _from_components(self, force: Asked, parts: Vec, symbols: tuple[Expr | None, Expr | None]) -> Formula | None:
        numerics = self.sheet.numerics
        across, upward = sign_of(parts.x, numerics), sign_of(parts.y, numerics)
        if not (across or upward):
            return None
        why = ForceActs(force, across, upward)
        if not (across and upward):
            return self._formula(force, self.sheet.direction(Vec(S(across), S(upward))), S.Zero, S.Zero, why)
        inputs = {}
        sides = []
        for symbol, value in zip(symbols, (parts.x, parts.y), strict=True):
            sides.append(symbol or Dummy())
            if symbol is None:
                inputs[sides[-1]] = value
        ratio = over(sides[1], sides[0])
        written = sympy.atan(ratio if across == upward else sympy.Abs(ratio, evaluate=False), evaluate=False)
        acute = exact_angle(sympy.atan, across * upward * parts.y / parts.x, numerics)
        quadrant = Direction(ORIGIN, (across, upward, 0), angle=acute)
        return replace(self._formula(force, quadrant, written, acute, why), inputs=inputs)

    def _as_opposite(self, force: Asked, other: Asked) -> Formula | None:
        first = self._formulas.get(other)
        if first is None:
            return None
        turn = S.Pi if self.sheet.numerics.number(first.value - S.Pi) < 0 else -S.Pi
        expr = plus(first.symbol, turn)
        return self.sheet.formula(self._symbol(force), expr, why=Opposite(force, other), value=first.value + turn)

    def _formula(self, force: Asked, direction: Direction, written: Expr, acute: Expr, why: ForceActs) -> Formula:
        """The angle from +x: that of an axis, with the acute angle added or taken away."""
        axis, turn = heading_parts(direction)
        expr = plus(axis, times(turn, written))
        return self.sheet.formula(self._symbol(force), expr, why=why, value=axis + turn * acute)

    def _symbol(self, force: Asked) -> Expr:
        own = force.symbol.name if force.symbol else force.label
        name, subscript = (own, symbol_tex(own)) if own else (force.point, point_tex(force.point))
        if force.quantity == "pin":
            name += f"_{force.member.replace('-', '_')}"
            subscript += f",{member_tex(force.member)}"
        if force.quantity == "axial":
            (other,) = set(self._structure.member[force.member].ends) - {force.point}
            name, subscript = f"{force.point}_{other}", subscript + point_tex(other)
        return self.sheet.name(f"theta_{name}", dimension=ANGLE, label=rf"\theta_{{{subscript}}}")

"""The steps of a solution as blocks of a page."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import groupby
from typing import TypeGuard

from sympy import Expr, Symbol

from tutor.exact.directions import Ratio
from tutor.exact.vectors import Vec
from tutor.problem.loads import FluidLoad
from tutor.problem.structure import X
from tutor.rendering.boxes import boxed_symbols
from tutor.rendering.elimination import Elimination
from tutor.rendering.equations import SO, Line, equation_lines, formula_line, put_back_lines
from tutor.rendering.page import Block, Math, Prose
from tutor.rendering.tables import table_block
from tutor.rendering.vectors import product_line, vector_line
from tutor.rendering.wording import Wording
from tutor.working.bodies import Force
from tutor.working.equations import ACROSS, ALONG
from tutor.working.reasons import SignOfResult
from tutor.working.solution import Solution
from tutor.working.steps import Equation, Formula, Item, ScalarProduct, Step, Tabulation, Term, VectorFormula


def prose(text: str) -> Iterator[Block]:
    """Paragraphs from a template; one that is all between $$ is a displayed equation."""
    for paragraph in filter(None, text.split("\n\n")):
        if paragraph.startswith("$$") and paragraph.endswith("$$"):
            yield Math(tuple(piece.strip() for piece in paragraph[2:-2].split(r"\allowbreak")))
        else:
            yield Prose(paragraph)


def _is_calculation(item: Item) -> bool:
    """Whether it is printed as a line or a table of working."""
    if isinstance(item, Formula):
        return item.shown != "no"
    if isinstance(item, Equation):
        return not item.by_inspection
    return isinstance(item, Tabulation | VectorFormula | ScalarProduct)


def _is_plain_member_sense(item: Item) -> bool:
    """Whether it says, with no condition, that a member is in tension, in compression or idle."""
    return isinstance(item, SignOfResult) and bool(item.member) and item.condition is None


def _is_sense_beside(item: Item) -> TypeGuard[SignOfResult]:
    return isinstance(item, SignOfResult) and item.beside


class StepWriter:
    """Give it the steps in order: it keeps track of what is known by then."""

    def __init__(self, solution: Solution, wording: Wording) -> None:
        self._solution, self._wording, self._notation = solution, wording, wording.notation
        self._full = wording.notation.style.working == "full"
        self._answers = boxed_symbols(solution)
        self._vectors = {(answer.label, answer.exact) for answer in solution.answers.values() if answer.parts}
        self._angle_told: set[Force] = set()
        self._told_along: set[Force] = set()  # of those, the ones that a sum along x' has told
        self._arm_told: set[tuple[Vec, str]] = set()
        self._pressure_arms_told = False
        self._opening_told: set[Force] = set()
        self._tilt_told = False
        self._senses_beside: dict[Symbol, SignOfResult] = {}
        self._elimination = Elimination(wording.notation, solution.values, self._answers)
        self.known: dict[Symbol, Expr] = {}

    def _parts(self, step: Step) -> list[Block | str]:
        """Its items as blocks, and as sentences that are still to be joined into paragraphs."""
        parts: list[Block | str] = []
        self._senses_beside = {item.symbol: item for item in step.items if _is_sense_beside(item)}
        for item in self._with_senses_together(item for item in step.items if not _is_sense_beside(item)):
            if isinstance(item, str):
                parts.append(item)
            else:
                parts += self.item(item)
        return parts

    def blocks(self, step: Step) -> list[Block]:
        """All of a step but its heading and its figure."""
        # Brief working drops the sentences, except in a step that has nothing else to show, or ends in a verdict.
        keeps_words = self._full or step.type == "compare" or not any(map(_is_calculation, step.items))
        opening = self._wording.say(step.why) if self._full or not step.items else ""
        parts = self._parts(step)
        if not keeps_words:
            parts = [block for block in _joined(parts, " ") if not isinstance(block, Prose)]
        if step.shown == "remark":
            return _results_run_on(_joined([opening, *parts], " "))
        gap = (
            "\n\n" if step.type in ("zero-force", "parts", "geometry") else " "
        )  # these are lists, with a paragraph to an entry
        return [*prose(opening), *_results_run_on(_joined(parts, gap))]

    def skip(self, step: Step) -> None:
        """Take note of what a step finds, without writing it."""
        for item in step.items:
            if isinstance(item, Equation):
                self._learn(item)
        self.known |= {formula.symbol: formula.value for formula in step.formulas}

    def _with_senses_together(self, items: Iterable[Item]) -> Iterator[Item | str]:
        """Where one equation settles several members, one sentence gives their senses."""
        for plain, group in groupby(items, _is_plain_member_sense):
            run = list(group)
            signs = [item for item in run if isinstance(item, SignOfResult)]
            if plain and len(run) > 1:
                pulling, pushing, idle = ([each.member for each in signs if each.sign == sign] for sign in (1, -1, 0))
                yield self._wording.section("senses_together", pulling=pulling, pushing=pushing, idle=idle)
            else:
                yield from run

    def item(self, item: Item) -> Iterator[Block | str]:
        """Blocks, and sentences that are still to be joined into paragraphs."""
        if isinstance(item, Equation):
            if item.in_space and not item.by_inspection:
                yield from self._equation_in_space(item)
            elif not item.by_inspection:
                yield from self._equation(item, self.known)
            self._learn(item)
        elif isinstance(item, Formula):
            yield self._wording.say(item.why)
            if item.shown != "no":
                printed = replace(item, expr=item.value) if item.shown == "summed" else item
                yield Math(formula_line(printed, self._notation, self.known, boxed=self._is_boxed(item)))
            self.known[item.symbol] = item.value
        elif isinstance(item, Tabulation):
            self.known |= {formula.symbol: formula.value for formula in item.formulas}
            yield table_block(item, self._wording, self.known, self._answers)
        elif isinstance(item, VectorFormula):
            yield self._wording.say(item.why)
            yield Math(vector_line(item, self._notation, self.known, self._answers | self._vectors))
            self.known |= {formula.symbol: formula.value for formula in item.formulas}
        elif isinstance(item, ScalarProduct):
            yield self._wording.say(item.formula.why)
            yield Math(product_line(item, self._notation, boxed=item.formula.symbol in self._answers))
            self.known[item.formula.symbol] = item.formula.value
        else:
            yield self._wording.say(item)

    def _is_boxed(self, formula: Formula) -> bool:
        """An answer is, but not while it is still in terms of an unknown."""
        return formula.symbol in self._answers and not formula.value.has(*self._solution.problem.unknowns)

    def _learn(self, equation: Equation) -> None:
        if equation.carries:  # what was carried in terms of these now rests on what they rest on
            for symbol, value in self.known.items():
                if value.has(*equation.carries):
                    self.known[symbol] = value.xreplace(equation.carries)
        self.known |= {**equation.carries, **equation.solves}

    def _equation_in_space(self, equation: Equation) -> Iterator[Block | str]:
        elimination = self._elimination
        if lines := elimination.rewrite(equation, self.known):
            yield self._wording.section("earlier_rewritten", symbols=list(lines))
            for symbol, line in lines.items():
                yield Math(self._with_sense(line, symbol) if elimination.is_found(symbol, self.known[symbol]) else line)
        printed = elimination.as_printed(equation)
        yield from self._equation(printed, {**self.known, **elimination.forms})
        elimination.note(equation)

    def _equation(self, equation: Equation, forms: Mapping[Symbol, Expr]) -> Iterator[Block | str]:
        """`forms` are the expressions into which its result is put back."""
        if equation.why_shown:
            yield self._wording.say(equation.why)
        for term in equation.terms:
            yield self._about_term(equation, term)
        first, *others = list(equation.solves) or [None]
        *working, result = equation_lines(equation, self._notation, self.known, self._answers)
        yield from map(Math, [*working, self._with_sense(result, first)])
        if equation.put_back_shown and (lines := put_back_lines(equation, self._notation, forms, self._answers)):
            yield self._wording.section("put_back", symbol=first, count=len(lines))
            for line, symbol in zip(lines, others, strict=True):
                yield Math(self._with_sense(line, symbol))

    def _with_sense(self, line: Line, symbol: Symbol | None) -> Line:
        """A line that ends in a member's force, with the word for its sense if that goes beside it."""
        if symbol not in self._senses_beside:
            return line
        word = self._wording.section("sense_beside", sign=self._senses_beside[symbol].sign)
        return (*line[:-1], rf"{line[-1]}\ \ {word}") if word else line

    def _about_term(self, equation: Equation, term: Term) -> str:
        """A sentence on a term whose arm or component is not plain to see; empty for any other."""
        force = term.source
        if not isinstance(force, Force) or equation.in_space:
            return ""
        if term.slid_to:
            rise = dict(force.also_at)[term.slid_to].y - getattr(equation.about, "y", 0)
            level = self._notation.numerics.is_zero(rise)
            return self._wording.section("slide_force", force=force.size, point=term.slid_to, level=level)
        if _opens_a_resolved_cut_force(equation, term) and getattr(self._notation.problem, "is_pin_jointed", False):
            return self._wording.section("resolve_at", force=force.size, point=force.point)
        if term.arm_along is not None:
            return self._turned_arm(equation, term, force)
        return self._about_slanted(equation, term, force) if force.direction.slanted else ""

    def _about_slanted(self, equation: Equation, term: Term, force: Force) -> str:
        """Why a slanted force is taken whole for its moment, or how it stands to a turned axis."""
        if term.arm is not None and not term.ratio:
            return "" if self.known.get(force.size) == 0 else self._square_arm(force, equation.about_name, term.arm)
        is_told_by_its_normal = force.role == "friction" and not force.size.is_Symbol and bool(force.member)
        if equation.axis and equation.axis.slanted and term.ratio and not is_told_by_its_normal:
            return self._oblique(equation, force, term.ratio, term.sign)
        return ""

    def _turned_arm(self, equation: Equation, term: Term, force: Force) -> str:
        """Why an arm is measured along a slanted line. For a body on a slope, that is said once."""
        if term.is_by_opening:
            if force in self._opening_told:
                return ""
            self._opening_told.add(force)
            about = equation.about_name
            return self._wording.section("arm_by_opening", force=force.size, point=force.point, about=about)
        is_told, self._tilt_told = self._tilt_told, True
        return "" if is_told else self._wording.section("tilted_arms")

    def _square_arm(self, force: Force, about: str, arm: Expr) -> str:
        """Why a slanted force is not resolved for its moment."""
        if isinstance(force.spread, FluidLoad):
            is_told, self._pressure_arms_told = self._pressure_arms_told, True
            return "" if is_told else self._wording.section("pressure_arms")
        is_told = any(at == force.at and (earlier == about or force.opening) for at, earlier in self._arm_told)
        if is_told or (force.spread and arm.has(X)):  # that arm was given with its load
            return ""
        again = any(earlier == about for _, earlier in self._arm_told)
        self._arm_told.add((force.at, about))
        at_its_point = force.at == getattr(self._solution.problem, "points", {}).get(force.point)
        point = force.point if at_its_point else ""
        return self._wording.section("square_arm", force=force.size, point=point, about=about, arm=arm, again=again)

    def _oblique(self, equation: Equation, force: Force, ratio: Ratio, sign: int) -> str:
        """Where the factor of a slanted force along a turned axis comes from."""
        assert equation.axis is not None
        is_told = force in self._angle_told if equation.axis_name == ALONG else force in self._told_along
        if ratio.angle is not None and is_told:
            return ""
        if equation.axis_name == ALONG:
            self._told_along.add(force)
        self._angle_told.add(force)
        products = []
        for axis in ("x", "y"):
            (own_sign, own), (axis_sign, of_axis) = force.direction.component(axis), equation.axis.component(axis)
            assert own and of_axis
            products.append((own_sign * axis_sign * sign, self._notation.ratio(own), self._notation.ratio(of_axis)))
        return self._wording.section(
            "oblique_factor",
            force=force.size,
            axis=equation.axis_name,
            across=equation.axis_name == ACROSS,
            angle=ratio.angle,
            direction=force.direction,
            line=equation.axis.turned() if equation.axis_name == ACROSS else equation.axis,
            from_across=(equation.axis_name, ratio.form) in ((ALONG, "sin"), (ACROSS, "cos")),
            products=sorted(products, reverse=True),
            factor=self._notation.ratio(ratio),
        )


def _results_run_on(blocks: Iterable[Block]) -> list[Block]:
    """A line that opens with ⇒ joins the displayed line before it. Where there is none, it loses the arrow."""
    result: list[Block] = []
    for block in blocks:
        if not isinstance(block, Math) or not block.pieces[0].startswith(SO):
            result.append(block)
        elif result and isinstance(result[-1], Math):
            result[-1] = Math((*result[-1].pieces, *block.pieces))
        else:
            result.append(Math((block.pieces[0].removeprefix(SO), *block.pieces[1:])))
    return result


def _joined(parts: Iterable[Block | str], gap: str) -> Iterator[Block]:
    """Sentences that follow each other make one paragraph."""
    text = ""
    for part in parts:
        if not isinstance(part, str):
            yield from (*prose(text), part)
            text = ""
        elif not text:
            text = part
        elif part:
            displayed = text.endswith("$$") or part.startswith("$$")
            text += ("\n\n" if displayed else gap) + part
    yield from prose(text)


def _opens_a_resolved_cut_force(equation: Equation, term: Term) -> bool:
    """Whether it is the first of two moments of a member's force, which a section draws away from its joint."""
    own = [other for other in equation.terms if other.source == term.source]
    return term.source.role == "axial" and term.arm is not None and len(own) == 2 and own[0] is term

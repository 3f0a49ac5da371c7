"""A solution as a page: the problem, the plan, the steps, the answers."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from sympy import Expr, Max, Min, Symbol

from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.acute_angles import acute_and_others
from tutor.rendering.answers import answer_table, segments_of
from tutor.rendering.descriptions import graphs_described, step_described
from tutor.rendering.page import Block, Heading, Page, Part, Picture, Prose
from tutor.rendering.question import plain, question_blocks, title_of
from tutor.rendering.rounding import settle_figures
from tutor.rendering.steps import StepWriter, prose
from tutor.rendering.tables import expect_totals, values_by_dimension
from tutor.rendering.true_sense import in_true_sense
from tutor.rendering.wording import Wording
from tutor.working.bodies import FreeBody
from tutor.working.solution import Solution
from tutor.working.steps import Step, Tabulation

_MOST_STEP_FIGURES = 120
# The closing figures that only show the table of answers again, by the keys of their captions.
_ANSWERS_DRAWN = ("forces", "centroid", "centre", "centres")


def _reused_symbols(solution: Solution) -> set[Symbol]:
    """The quantities whose values a printed line puts in."""
    reused: set[Symbol] = set()
    for step in solution.steps:
        if step.shown == "no":
            continue
        for formula in step.formulas:
            reused |= formula.expr.free_symbols
            if isinstance(formula.expr, Min | Max) or formula.shown == "summed":  # among its rivals, or in a table
                reused.add(formula.symbol)
        for equation in step.equations:
            for term in equation.terms:
                reused |= term.source.size.free_symbols - equation.solves.keys() - equation.carries.keys()
    return reused


def wording_for(solution: Solution, style: Style) -> Wording:
    notation = Notation(solution.problem, style, solution.unknowns)
    notation.numerics.assumed |= dict.fromkeys(solution.assumed)  # the page states these, so signs may rest on them
    reused = _reused_symbols(solution)
    for answer in solution.answers.values():
        if isinstance(answer.exact, Expr):
            notation.expect_answer(answer.exact, answer.dimension)
            if answer.symbol in reused:
                notation.significant.expect_reuse(answer.exact, answer.dimension)
        elif answer.parts:
            for part in answer.parts:
                notation.significant.expect_answer(part.exact, part.dimension)
                notation.expect_moment(part.exact, part.dimension)
        elif answer.listed and segments_of(answer):
            notation.keeps_units = True
    tables = [item for step in solution.steps for item in step.items if isinstance(item, Tabulation)]
    for table in tables:
        for dimension, values in values_by_dimension(table, solution.values).items():
            notation.expect_table(values, dimension)
        expect_totals(table, notation, solution.values)
    notation.share_one_power()
    return Wording(notation)


def _repeats_a_diagram(step: Step, drawn: Iterable[FreeBody]) -> bool:
    """Whether the step is a check on a body that has been drawn with all of these forces on it."""
    body = step.body
    if step.type != "check" or body is None:
        return False
    sizes = {action.size for action in body.actions}
    for earlier in drawn:
        is_same_body = (earlier.kind, earlier.name, earlier.cut) == (body.kind, body.name, body.cut)
        if is_same_body and sizes <= {action.size for action in earlier.actions}:
            return True
    return False


def _without_tables_in_figure(step: Step) -> Step:
    kept = tuple(item for item in step.items if not (isinstance(item, Tabulation) and item.in_figure))
    return replace(step, items=kept)


class SolutionPage:
    def __init__(self, solution: Solution, style: Style, *, figures: bool) -> None:
        self.solution = in_true_sense(solution) if style.sense == "true" else solution
        self.wording = wording_for(solution, style)
        self._question = wording_for(solution, style)  # in which no number is cut short for the working's sake
        settle_figures(self.solution, self.wording, self._question)
        self._signed, self._style, self._figures = solution, style, figures

    def page(self) -> Page:
        section = self.wording.section
        blocks = (
            *question_blocks(self._question, figures=self._figures),
            Heading(section("page.solution")),
            *self.plan(),
            *self.steps(),
            *self.outcome(),
        )
        return Page(title_of(self.wording), blocks, plain(section("page.subtitle")))

    def plan(self) -> Iterator[Block]:
        if self._style.working == "full":
            for reason in self.solution.plan:
                yield from prose(self.wording.say(reason))
        yield from prose(self.assumptions())

    def assumptions(self) -> str:
        """What was taken for granted about the symbols. That an angle is acute is said once, for all it implies."""
        acute, others = acute_and_others(self.solution.assumed, self.wording.notation.numerics)
        acute = [angle for angle in acute if angle not in self.solution.problem.given]  # its value shows that
        values = self.solution.values.values()
        acute = [angle for angle in acute if angle.is_Symbol or any(value.has(angle) for value in values)]
        if not acute and not others:
            return ""
        return self.wording.section("assumptions", acute=acute, others=others)

    def steps(self, level: int = 3) -> Iterator[Block]:
        for blocks in self.each_step(level):
            yield from blocks

    def each_step(self, level: int = 3) -> Iterator[list[Block]]:
        """For each step of the record: one numbered Part, or the plain blocks of a remark, or nothing."""
        writer = StepWriter(self.solution, self.wording)
        drawn: list[FreeBody] = []
        number = 0
        numbered = [step for step in self.solution.steps if step.shown == "step" and self._is_printed(step)]
        heading_section = "page.step" if len(numbered) > 1 else "page.only_step"
        for index, step in enumerate(self.solution.steps):
            if not self._is_printed(step):
                writer.skip(step)
                yield []
                continue
            blocks = writer.blocks(_without_tables_in_figure(step) if self._figures else step)
            if step.shown == "remark":
                yield blocks
                continue
            number += 1
            heading = self.wording.heading(step.why)
            title = Heading(self.wording.section(heading_section, number=number, heading=heading), level)
            picture = None if _repeats_a_diagram(step, drawn) else self._step_picture(index, heading)
            if picture and step.body:
                drawn.append(step.body)
            opening = blocks[0] if blocks and isinstance(blocks[0], Prose) else None
            yield [Part(title, opening, picture, tuple(blocks[1:] if opening else blocks))]

    def _is_printed(self, step: Step) -> bool:
        """Brief working has no check, and says that a structure is determinate only if that was asked."""
        if step.shown == "no":
            return False
        if self._style.working == "full":
            return True
        if step.type == "classification":
            is_asked = any(asked.quantity == "classification" for asked in self.solution.problem.find)
            return is_asked or self.solution.classification.verdict != "determinate"
        return step.type != "check" or step.shown == "remark"  # such a remark tests what the working supposed

    def _step_picture(self, index: int, heading: str) -> Picture | None:
        is_one_too_many = index >= _MOST_STEP_FIGURES and self.solution.steps[index].type != "diagrams"
        if not self._figures or is_one_too_many or not self.solution.steps[index].drawn:
            return None
        from tutor.kinds.drawing import step_figure

        scene = step_figure(self.solution, index, self.wording.notation)
        step = self.solution.steps[index]
        return Picture(scene, step_described(self.wording, heading, step, self.solution)) if scene else None

    def recap(self) -> Iterator[Block]:
        """The results that the steps draw, to follow an outcome that is shown without the steps."""
        if self._figures:
            from tutor.kinds.drawing import recap_figures

            graphs = [graph for step in self.solution.steps for graph in step.graphs]
            for key, scene in recap_figures(self._signed, self.wording.notation):
                caption = self.wording.section(f"caption.{key}")
                described = f"{plain(caption)} {graphs_described(self.wording, graphs)}".strip()
                yield from (Prose(caption), Picture(scene, described))

    def outcome(self, level: int = 2) -> Iterator[Block]:
        solution, wording = self._signed, self.wording
        if (
            solution.answers
            or solution.warnings
            or solution.remarks
            or all(step.type != "diagrams" for step in solution.steps)
        ):
            yield Heading(wording.section("page.answers", any=bool(solution.answers)), level)
        for warning in solution.warnings:
            yield from prose(wording.say(warning))
        if table := answer_table(solution, wording):
            yield table
        for remark in solution.remarks:
            yield from prose(wording.say(remark))
        if self._figures:
            from tutor.kinds.drawing import result_figures

            for key, scene in result_figures(solution, wording.notation):
                if key in _ANSWERS_DRAWN and self._style.working == "brief":
                    continue
                caption = wording.section(f"caption.{key}")
                yield from (Prose(caption), Picture(scene, plain(caption)))

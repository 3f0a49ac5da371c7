"""The feedback of a question that asks for one quantity: the steps that lead to it, as fully as there is room for."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from sympy import Expr, Symbol

from tutor.handouts.quizzes.gaps import in_single_values
from tutor.handouts.quizzes.passages import Passage, joined, passage
from tutor.notation.style import Style
from tutor.rendering.answers import answer_table
from tutor.rendering.page import Block, Heading, Part, Picture, Prose
from tutor.rendering.solution_page import SolutionPage
from tutor.rendering.steps import prose
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Step

_LEVEL = 4
# A site's editor writes a picture's address anew and adds attributes to it, and tidies the rest of the HTML.
_GROWTH_OF_A_PICTURE, _GROWTH_OF_THE_REST = 200, 200


def steps_to(answer: Answer, solution: Solution) -> list[int]:
    """The indices of the steps that this answer rests on."""
    if answer.asked.quantity == "classification":
        return [index for index, step in enumerate(solution.steps) if step.type == "classification"]
    working = {index: step for index, step in enumerate(solution.steps) if step.type not in ("classification", "check")}
    found = {index: _found_in(step) for index, step in working.items()}
    needed = _steps_that_find(_symbols_of(answer, solution), working, found)
    if not needed:  # such as whether the body moves, which all of the working decides
        return list(working)

    last = max(needed)
    for index, step in working.items():
        # These leave no symbol in an equation, but they settle which equations are written.
        prepares = index < last and (step.type == "zero-force" or not found[index])
        if prepares or step.type == "compare":
            needed.add(index)
    return sorted(needed)


def _steps_that_find(wanted: set[Symbol], working: dict[int, Step], found: dict[int, set[Symbol]]) -> set[int]:
    """The steps that find the wanted symbols, those that find what these use, and so on. `found` is by step."""
    all_found: set[Symbol] = set().union(*found.values())
    needed: set[int] = set()
    waiting = [index for index in working if found[index] & wanted]
    while waiting:
        index = waiting.pop()
        if index in needed:
            continue
        needed.add(index)
        used = (_used_in(working[index]) - found[index]) & all_found
        if used or working[index].equations:
            waiting += [other for other in working if found[other] & used]
        else:  # formulas with the values already put in do not show where those came from
            waiting += [other for other in working if other < index]
    return needed


def _symbols_of(answer: Answer, solution: Solution) -> set[Symbol]:
    if answer.symbol is not None:
        return {answer.symbol}
    if answer.asked.quantity == "zero-force" and isinstance(answer.exact, tuple):
        return {symbol for symbol, unknown in solution.unknowns.items() if unknown.owner in answer.exact}
    return set()


def _found_in(step: Step) -> set[Symbol]:
    found = {formula.symbol for formula in step.formulas}
    for equation in step.equations:
        found.update(equation.solves, equation.carries)
    return found


def _used_in(step: Step) -> set[Symbol]:
    expressions: list[Expr] = []
    for equation in step.equations:
        expressions += [term.expr for term in equation.terms]
    for formula in step.formulas:
        expressions += [formula.expr, *formula.inputs.values()]
    return set().union(*(expression.free_symbols for expression in expressions))


def _without_heading(step: Sequence[Block]) -> tuple[Prose | None, Picture | None, Sequence[Block]]:
    """The opening, the picture and the other blocks of a numbered step or a remark."""
    if step and isinstance(part := step[0], Part):
        return part.opening, part.picture, part.blocks
    return None, None, step


def _with_every_joint(solution: Solution) -> Solution:
    """A page leaves out the joints that symmetry settles. One answer by itself still needs the joint that gives it."""
    steps = []
    for step in solution.steps:
        is_left_out = step.type == "joint" and step.shown == "no"
        steps.append(replace(step, shown="step") if is_left_out else step)
    return replace(solution, steps=tuple(steps))


class Feedback:
    """For the answers of one solution. Each step is written once, however many answers rest on it."""

    def __init__(self, solution: Solution, style: Style, image_folder: str, *, figures: bool) -> None:
        solution = _with_every_joint(solution)
        page = SolutionPage(solution, style, figures=figures)
        brief_page = SolutionPage(solution, replace(style, working="brief"), figures=False)
        self._solution, self._wording, self._image_folder = solution, page.wording, image_folder
        self._steps = page.solution.steps
        self._full: list[Passage] = []
        self._brief: list[list[Passage]] = []  # of each step its picture, then its blocks
        for full, brief in zip(page.each_step(), brief_page.each_step(), strict=True):
            opening, picture, rest = _without_heading(full)
            drawing = self._passage([picture])
            self._full.append(joined([self._passage([opening]), drawing, self._passage(rest)]))
            opening, _, rest = _without_heading(brief)
            self._brief.append([drawing, *(self._passage([block]) for block in (opening, *rest))])

    def of(self, name: str, most_characters: int) -> Passage:
        """The fullest feedback for this answer that stays within the limit once the site has stored it."""
        answer = in_single_values(self._solution)[name]
        warnings = [block for warning in self._solution.warnings for block in prose(self._wording.say(warning))]
        table = answer_table(replace(self._solution, answers={name: answer}), self._wording)
        outcome = self._passage([Heading(self._wording.section("quiz.answer"), _LEVEL), *warnings, table])
        for working in self._ever_shorter(steps_to(answer, self._solution)):
            feedback = joined([*working, outcome])
            growth = _GROWTH_OF_THE_REST + _GROWTH_OF_A_PICTURE * feedback.html.count("<img")
            if len(feedback.html) + growth <= most_characters:
                return feedback
        return self._sentence("quiz.no_room")

    def _ever_shorter(self, steps: list[int]) -> Iterator[list[Passage]]:
        """In full; then in brief; then without the earliest steps; then only the end of the last; then nothing."""
        steps = [index for index in steps if self._steps[index].shown != "no"]
        headings = list(self._headings(steps))
        full, brief = [], []
        for heading, index in zip(headings, steps, strict=True):
            full.append(joined([heading, self._full[index]]))
            brief.append(joined([heading, *self._brief[index]]))
        yield full
        yield brief
        shortened = self._sentence("quiz.shortened")
        for first in range(1, len(steps)):
            yield [shortened, *brief[first:]]
        if steps:
            blocks = self._brief[steps[-1]]
            for first in range(1, len(blocks)):
                yield [shortened, headings[-1], *blocks[first:]]
        yield [self._sentence("quiz.no_room")]

    def _headings(self, steps: list[int]) -> Iterator[Passage]:
        """Numbered from 1, if there are several. That of a remark is empty."""
        number = 0
        numbered = [index for index in steps if self._steps[index].shown != "remark"]
        section = "page.step" if len(numbered) > 1 else "page.only_step"
        for index in steps:
            step = self._steps[index]
            if step.shown == "remark":
                yield self._passage([])
                continue
            number += 1
            text = self._wording.section(section, number=number, heading=self._wording.heading(step.why))
            yield self._passage([Heading(text, _LEVEL)])

    def _sentence(self, section: str) -> Passage:
        return self._passage(prose(self._wording.section(section)))

    def _passage(self, blocks: Iterable[Block | None]) -> Passage:
        return passage(blocks, self._image_folder)

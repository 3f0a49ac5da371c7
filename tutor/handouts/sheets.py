"""The sheets of a handout. Each variant's pieces are set aside on disk, so memory does not grow with the class."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tutor.handouts.assignment import Assignment
from tutor.handouts.binding import EXTENSIONS, Binder, as_markdown
from tutor.handouts.faded import faded_blocks
from tutor.handouts.keys import Brief, briefs, key_blocks
from tutor.handouts.questions import Question
from tutor.handouts.roster import Student
from tutor.notation.writer import Notation
from tutor.rendering.conditions import stated_question
from tutor.rendering.formats import Document
from tutor.rendering.formats.output import Model
from tutor.rendering.page import Block, Heading, Page, PageBreak, Prose, Space, Written
from tutor.rendering.solution_page import SolutionPage, wording_for
from tutor.rendering.steps import prose
from tutor.rendering.wording import Wording
from tutor.working.solution import Solution

_FEWEST_LINES, _MOST_LINES = 10, 24


@dataclass(frozen=True)
class Pieces:
    """What is kept in memory of one variant."""

    name: str  # of its pieces on disk
    answers: dict[str, Brief]
    undetermined: tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    """One file: a part of the handout, for one student or for all."""

    part: str
    path: str
    variants: tuple[tuple[int | None, str], ...]  # for each question, the seed and the name of its pieces
    student: Student | None = None
    model: Model | None = None  # another student's sheet of this part, as it was set


@dataclass(frozen=True)
class Press:
    """Writes into `workshop`: pieces under `pieces/`, and each part's finished files under the part's name."""

    assignment: Assignment
    questions: Sequence[Question]
    parts: Sequence[str]
    binder: Binder
    workshop: Path
    figures: bool = True
    for_class: bool = False

    @cached_property
    def wording(self) -> Wording:
        """For the sentences that belong to no one problem."""
        return Wording(Notation(self.questions[0].written, self.binder.style))

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in vars(self).items() if name != "wording"}

    def make(self, question: Question, solution: Solution) -> Pieces:
        """Write this variant's piece of each part to disk, and give what is kept of it in memory."""
        seed, wording = solution.problem.seed, wording_for(solution, self.binder.style)
        name = f"{question.number}" if seed is None else f"{question.number}-seed{seed}"
        asking = stated_question(solution, self.binder.style, figures=self.figures)
        for part in self.parts:
            if part == "key" and self.for_class and seed is not None:
                continue
            if part == "key":
                blocks = list(key_blocks(solution, wording))
            else:
                blocks = self._blocks(part, question, solution, asking)
            piece = self.binder.piece(blocks, f"{self.figure_folder(part)}/{name}")
            self.save("pieces", f"{part}-{name}", piece.content)
            for path, svg in piece.files.items():
                self.save(part, f"{part}/{path}" if self.for_class else path, svg)
        return Pieces(name, briefs(solution, wording), solution.undetermined)

    def figure_folder(self, part: str) -> str:
        """As a sheet in Markdown refers to it."""
        return "figures" if self.for_class else f"{part}-figures"

    def _blocks(self, part: str, question: Question, solution: Solution, asking: list[Block]) -> list[Block]:
        if part == "questions":
            lines = self._room(question)
            return [*asking, Space(lines)] if lines else asking
        if part == "faded":
            return [*asking, *faded_blocks(solution, self.binder, figures=self.figures)]
        page = SolutionPage(solution, self.binder.style, figures=self.figures)
        return [*asking, *page.plan(), *page.steps(), *page.outcome(level=3)]

    def _room(self, question: Question) -> int:
        """The lines to work in. They go by the working of the problem as written, so every variant has as many."""
        for lines in (question.entry.space, self.assignment.space):
            if lines is not None:
                return lines
        steps = question.variants.as_written.steps
        sums = sum(2 * len(step.equations) + len(step.formulas) for step in steps if step.type != "check")
        return min(_MOST_LINES, max(_FEWEST_LINES, 4 + sums))

    def page(self, sheet: Sheet) -> Page:
        blocks = [*self.head(sheet.part, sheet.student)]
        for question, (seed, name) in zip(self.questions, sheet.variants, strict=True):
            problem = [*self.heading(sheet.part, question, seed), self.piece(sheet.part, name)]
            if sheet.part in ("questions", "key"):
                blocks += self.binder.together(problem)
            elif question.number == 1:
                blocks += problem
            else:
                blocks += [PageBreak(), *problem]
        return Page(self.title(sheet.part), tuple(blocks))

    def title(self, part: str) -> str:
        return self.wording.section("sheet.title", title=self.assignment.title, part=part)

    def head(self, part: str, student: Student | None) -> Iterator[Block]:
        assignment, to_fill_in = self.assignment, part in ("questions", "faded")
        if student:
            yield from self.binder.footer(student.name)
        yield from prose(self.wording.section("sheet.course", assignment=assignment, to_fill_in=to_fill_in))
        yield from prose(self.wording.section("sheet.student", student=student, to_fill_in=to_fill_in))
        if to_fill_in and assignment.instructions:
            yield Prose(assignment.instructions, by_user=True)

    def heading(self, part: str, question: Question, seed: int | None) -> Iterator[Block]:
        section, title = self.wording.section, as_markdown(question.written.title)
        heading = section("sheet.problem", number=question.number, title=title)
        terms = section("sheet.terms", marks=question.entry.marks, seed=seed)
        if part == "key":
            yield Heading(section("key.heading", heading=heading, terms=terms), 3)
        else:
            yield from (Heading(heading), *prose(section("sheet.subheading", terms=terms)))

    def piece(self, part: str, name: str) -> Written:
        return Written((self.workshop / "pieces" / f"{part}-{name}").read_bytes().decode())

    def model_for(self, sheet: Sheet) -> Model | None:
        output = self.binder.output
        return output.model_for(output.source(self.page(sheet))) if output.is_compiled else None

    def print(self, sheet: Sheet) -> str:
        """Returns the format's warning, if it has one."""
        output = self.binder.output
        source = output.source(self.page(sheet))
        document = output.finish_like(source, sheet.model) if sheet.model else output.finish(source)
        self.save(sheet.part, sheet.path + EXTENSIONS[self.binder.format], document.content)
        return document.warning

    def finish(self, part: str) -> None:
        """Put the document in place of its source, for a part's one file for the whole class."""
        output, path = self.binder.output, self.place(part, part + EXTENSIONS[self.binder.format])
        if output.is_compiled:
            self.save(part, path.name, output.finish(Document(path.read_text(encoding="utf-8"))).content)

    def place(self, subfolder: str, path: str) -> Path:
        """The path of a file in the workshop, with its folder made."""
        target = self.workshop / subfolder / path
        target.parent.mkdir(parents=True, exist_ok=True)
        return target

    def save(self, subfolder: str, path: str, content: str | bytes) -> None:
        self.place(subfolder, path).write_bytes(content.encode() if isinstance(content, str) else content)

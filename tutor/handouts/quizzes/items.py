"""One variant as a course site wants it: a question, gaps to fill, and feedback."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

from tutor.handouts.questions import Question
from tutor.handouts.quizzes.feedback import Feedback
from tutor.handouts.quizzes.gaps import Gap, Gaps, WhyLeftOut, in_single_values
from tutor.handouts.quizzes.passages import Passage, passage
from tutor.notation.style import Style
from tutor.rendering.conditions import stated_question
from tutor.rendering.formats.html import QuizWriter
from tutor.rendering.solution_page import SolutionPage
from tutor.rendering.steps import prose
from tutor.rendering.wording import Wording
from tutor.working.solution import Solution


@dataclass(frozen=True)
class Item:
    seed: int | None
    question: Passage
    gaps: Mapping[str, Gap]  # by the name in `find`
    left_out: Mapping[str, WhyLeftOut]  # by that name
    solution: Passage  # empty where each gap has feedback of its own
    feedback: Mapping[str, Passage]  # by the gap's name


@dataclass(frozen=True)
class Group:
    """The variants of one problem, of which a student gets one."""

    title: str  # plain text
    marks: Decimal | None
    items: Sequence[Item]


@dataclass(frozen=True)
class Quiz:
    title: str  # plain text
    instructions: str  # Markdown
    groups: Sequence[Group]
    wording: Wording

    def html(self, section: str, **facts: object) -> str:
        """A section of the templates, as a phrase."""
        return QuizWriter(str).phrase(self.wording.section(section, **facts))

    def name_of(self, group: Group, item: Item, quantity: str = "") -> str:
        return self.wording.section("quiz.name", title=group.title, seed=item.seed, quantity=quantity)


@dataclass(frozen=True)
class ItemMaker:
    questions: Sequence[Question]
    style: Style
    image_folder: str  # as the site's links spell it
    tolerance: Decimal
    figures: bool = True
    longest_feedback: int | None = None  # in characters, for a site that makes each gap a question of its own

    def make(self, question: Question, solution: Solution) -> Item:
        page = SolutionPage(solution, self.style, figures=self.figures)
        gap_maker = Gaps(solution, page.wording, self.tolerance)
        gaps: dict[str, Gap] = {}
        left_out: dict[str, WhyLeftOut] = {}
        for name, answer in in_single_values(solution).items():
            gap = gap_maker.of(answer)
            if isinstance(gap, str):
                left_out[name] = gap
            else:
                gaps[name] = gap
        for name in solution.undetermined:
            left_out[name] = "undetermined"

        stated = stated_question(solution, self.style, figures=self.figures)
        notes = [*prose(page.wording.section("quiz.signs"))]
        if solution.problem.seed is not None:  # a site's report shows the question, and `grade` reads the seed there
            notes += prose(page.wording.section("quiz.seed", seed=solution.problem.seed))
        asking = passage([*stated, *notes], self.image_folder)
        if self.longest_feedback is None:
            worked = passage([*page.plan(), *page.steps(level=4), *page.outcome(level=4)], self.image_folder)
            return Item(solution.problem.seed, asking, gaps, left_out, worked, {})
        writer = Feedback(solution, self.style, self.image_folder, figures=self.figures)
        feedback = {name: writer.of(name, self.longest_feedback) for name in gaps}
        return Item(solution.problem.seed, asking, gaps, left_out, Passage("", {}), feedback)

"""A vector of the working is one task, typed whole."""

from tests.practice.students import after, by_hints, finish, refusal
from tutor.kinds.loading import load_text
from tutor.practice.lesson import Lesson
from tutor.practice.web.goals import goals
from tutor.practice.web.panels import panel

PULL = """
kind: forces
units: [m, N]
points: {O: [0, 0, 0], A: [1, 2, 4], B: [4, 8, 2]}
loads: [{name: F, at: A, force: 140, direction: toward B}]
find: [vector(F), vector(M(O))]
"""


def test_each_vector_is_typed_whole():
    lesson = Lesson(load_text(PULL))
    assert r"Write $\mathbf{r}_{AB}$ as a vector" in panel(lesson, lesson.start).prompt
    assert "backwards" in refusal(lesson, lesson.start, "value", "-3i - 6j + 2k").notes[0].text
    typed = ["3i + 6j - 2k m", "7", "(3i + 6j - 2k)/7", "<60, 120, -40>"]
    progress = after(lesson, *(("value", text) for text in typed))
    assert [goal.is_found for goal in goals(lesson, progress)] == [True, False]
    progress = after(lesson, ("skip",), start=progress)
    assert "F × r" in refusal(lesson, progress, "value", "560i - 280j").notes[0].text
    assert lesson.task(after(lesson, ("value", "-560i + 280j"), start=progress)) is None


def test_hints_give_the_idea_and_then_the_determinant():
    way, _ = finish(Lesson(load_text(PULL)), by_hints)
    hints = " ".join(note.text for progress in way for note in progress.hints)
    assert hints.index("its tip less") < hints.index("middle row") < hints.index("vmatrix")

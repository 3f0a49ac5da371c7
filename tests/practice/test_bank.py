"""Every problem of the bank can be finished, from the start and from wherever a student has wandered to."""

import random

import pytest
from sympy import Expr

from tests.practice.students import by_hints, by_typing, finish, lesson_of, wander
from tests.random_trusses import random_truss
from tutor.equilibrium.rows import planning
from tutor.loading.bank import problem_files
from tutor.practice.lesson import Lesson
from tutor.practice.tasks import FreeWork, Question
from tutor.practice.web.goals import goals

NAMES = [path.stem for path in problem_files()]
STRUCTURES = [path.stem for path in problem_files() if path.parent.name in ("trusses", "frames", "beams")]


def assert_has_the_answers(lesson, progress):
    numerics = lesson.notation.numerics
    for symbol in progress.found.keys() & lesson.solution.values.keys():
        found, right = progress.found[symbol], lesson.solution.values[symbol]
        assert found == right or numerics.is_zero(found - right)
    for task in lesson.agenda:
        assert not isinstance(task, FreeWork) or progress.found.keys() >= set(task.wanted)


def is_found(lesson, progress, answer):
    """By its own symbol; or by one that is printed alike and has its value, as a limit is in its one case."""
    if not isinstance(answer.exact, Expr) or answer.symbol is None:
        return False
    printed = lesson.notation.symbol
    alike = [value for symbol, value in progress.found.items() if printed(symbol) == printed(answer.symbol)]
    return answer.symbol in progress.found or lesson.solution.values[answer.symbol] in alike


@pytest.mark.parametrize("name", NAMES)
def test_hints_alone_finish_it(name):
    lesson = lesson_of(name)
    way, moves = finish(lesson, by_hints)
    assert moves
    assert all(progress.hints or progress.said for progress in way[1:])
    assert all(entry.told for entry in way[-1].log)
    assert_has_the_answers(lesson, way[-1])


@pytest.mark.parametrize("name", NAMES)
def test_a_student_who_types_what_the_hints_lead_to_is_always_right(name):
    lesson = lesson_of(name)
    assert_has_the_answers(lesson, finish(lesson, by_typing)[0][-1])


@pytest.mark.parametrize("name", NAMES)
def test_no_answer_is_listed_before_it_is_found(name):
    lesson = lesson_of(name)
    answers = lesson.solution.answers
    for progress in finish(lesson, by_hints)[0][:-1]:
        given = [task.answer for task in lesson.agenda[: progress.task] if isinstance(task, Question)]
        with planning():
            shown = [a.name for a, goal in zip(lesson.problem.find, goals(lesson, progress), strict=True) if goal.value]
        for answer in map(answers.get, shown):
            values = answer.parts or [answer]  # a vector is found once all of its components are
            assert answer in given or all(is_found(lesson, progress, value) for value in values)


@pytest.mark.parametrize("name", STRUCTURES)
def test_hints_lead_on_from_anywhere(name):
    lesson = lesson_of(name)
    progress = wander(lesson, random.Random(name), 20)
    assert_has_the_answers(lesson, finish(lesson, by_hints, progress)[0][-1])


@pytest.mark.parametrize("build", ["simple", "compound", "three-hinged", "complex"])
@pytest.mark.parametrize("seed", range(3))
def test_hints_lead_on_from_anywhere_in_a_random_truss(build, seed):
    lesson = Lesson(random_truss(seed, build).problem())
    progress = wander(lesson, random.Random(seed), 30)
    assert_has_the_answers(lesson, finish(lesson, by_hints, progress)[0][-1])

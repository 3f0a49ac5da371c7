"""The student builds the diagrams of N, V and M."""

from dataclasses import replace

import pytest

from tests.practice.students import after, by_hints, by_typing, finish, lesson_of, refusal
from tutor.equilibrium.rows import planning
from tutor.kinds.loading import load
from tutor.practice.lesson import Lesson
from tutor.practice.moves import DIAGRAMS_GIVEN, packed
from tutor.practice.naming import Naming
from tutor.practice.tasks import Mark
from tutor.practice.web.goals import goals
from tutor.practice.web.panels import panel
from tutor.practice.web.visit import visit

OVERHANG = """
kind: beam
points: {A: 0, B: 4, C: 6}
supports: {A: pin, B: roller}
loads: [{from: A, to: B, intensity: 3, direction: down}, {at: C, force: 2, direction: down}]
find: [V(x), M(x)]
"""


def at_first_mark(lesson):
    return next(progress for progress in finish(lesson, by_typing)[0] if isinstance(lesson.task(progress), Mark))


def figure(lesson, progress):
    with planning():
        return panel(lesson, progress).figure.svg


@pytest.fixture(scope="module")
def overhang(tmp_path_factory):
    file = tmp_path_factory.mktemp("beam") / "overhang.yaml"
    file.write_text(OVERHANG)
    return Lesson(load(file))


def values(*texts):
    return [("value", text) for text in texts]


def test_both_diagrams_are_built_piece_by_piece(overhang):
    shear = after(overhang, *values("5", "straight", "-7", "2", "level"), start=at_first_mark(overhang))
    assert "from 5 to −7 in a straight line" in figure(overhang, shear)
    end = after(overhang, *values("0", "cap", "-4", "-4", "straight", "0"), start=shear)
    assert overhang.task(end) is None


def test_nothing_is_drawn_before_it_is_given(overhang):
    start = at_first_mark(overhang)
    assert ">5<" not in figure(overhang, start)
    begun = figure(overhang, after(overhang, *values("5", "straight"), start=start))
    assert ">5<" in begun and "7<" not in begun


def test_a_missed_jump_and_a_wrong_shape_are_refused(overhang):
    progress = after(overhang, *values("5"), start=at_first_mark(overhang))
    assert "uniform load" in refusal(overhang, progress, "value", "level").notes[0].text
    progress = after(overhang, *values("straight", "-7"), start=progress)
    assert refusal(overhang, progress, "value", "-7").notes[0].code == "incorrect"
    progress = after(overhang, *values("2", "level", "0"), start=progress)
    assert "way it bends" in refusal(overhang, progress, "value", "cup").notes[0].text


def test_the_diagrams_can_be_passed_over_only_where_they_are_not_asked_for(overhang):
    assert refusal(overhang, at_first_mark(overhang), "skip")
    lesson = lesson_of("uniform-span")
    assert lesson.task(after(lesson, ("skip",), start=at_first_mark(lesson))).symbol.name == "M_max"


def test_a_frames_diagrams_count_in_the_tally():
    lesson = lesson_of("carport-frame")
    progress = finish(lesson, by_typing)[0][-2]
    with planning():
        assert [goal.is_found for goal in goals(lesson, progress)] == [False, True]


def test_a_working_that_was_finished_under_an_earlier_release_stays_finished(overhang):
    moves = finish(overhang, by_hints, after(overhang, DIAGRAMS_GIVEN))[1]
    with planning():
        now = visit(overhang, "2" + packed(moves)[1:], None)
    assert overhang.task(now.progress) is None
    assert now.progress.hints_taken == len(moves)


def test_the_moment_is_not_built_where_only_the_shear_is_asked_for():
    lesson = Lesson(load("crane-runway", find=["V(x)"]))
    assert {task.graph.quantity for task in lesson.agenda if isinstance(task, Mark)} == {"V"}


def test_the_diagrams_keep_the_convention_whichever_way_a_force_was_drawn(overhang):
    start = at_first_mark(overhang)
    turned = replace(start, naming=Naming(turned=frozenset([overhang.task(start).ordinate.symbol])))
    assert after(overhang, ("value", "5"), start=turned).task == start.task + 1

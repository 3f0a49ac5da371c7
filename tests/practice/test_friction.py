"""Friction: the student chooses the way of impending motion, and writes equations on the way to each value."""

import re
from dataclasses import replace

import pytest

from tests.practice.students import after, by_hints, finish, lesson_of, refusal, typing_of
from tutor.equilibrium.rows import planning
from tutor.loading.bank import problem_files
from tutor.practice.motions import motion_asked
from tutor.practice.moves import HINT
from tutor.practice.naming import Naming
from tutor.practice.stated import bodies_for
from tutor.practice.tasks import Value
from tutor.practice.web.goals import goals
from tutor.practice.web.panels import panel

FRICTION = [path.stem for path in problem_files() if path.parent.name == "friction"]


def way(lesson, progress, words):
    (offer,) = (offer for offer in motion_asked(lesson, progress).choices if words in offer.label)
    return "motion", offer.key


def test_each_end_of_a_range_starts_with_its_motion_and_is_counted_when_found():
    lesson = lesson_of("block-on-slope")
    assert refusal(lesson, lesson.start, *way(lesson, lesson.start, "up the")).notes[0].code == "motion.turned"
    progress = after(lesson, way(lesson, lesson.start, "down the"), ("value", "N - W cos(theta) = 0"))
    assert not progress.found
    progress = after(lesson, ("value", "W cos(theta)"), start=progress)
    assert "friction" in refusal(lesson, progress, "value", "P - mu N - W sin(theta) = 0").notes[0].text
    progress = after(lesson, ("value", "P + mu N - W sin(theta) = 0"), start=progress)
    progress = after(lesson, ("value", "W sin(theta) - mu N"), start=progress)
    with planning():
        assert [goal.is_found for goal in goals(lesson, progress)] == [True, False]
    assert not after(lesson, way(lesson, progress, "up the"), start=progress).hints_taken


def test_a_motion_that_does_not_come_first_is_told_from_an_impossible_one():
    lesson = lesson_of("box-on-crate")
    question = motion_asked(lesson, lesson.start)
    assert refusal(lesson, lesson.start, "motion", question.later[0].key).notes[0].code == "motion.later"
    assert refusal(lesson, lesson.start, "motion", "sideways").notes[0].code == "no_such_choice"


def test_a_hint_makes_the_choice():
    lesson = lesson_of("ladder")
    progress = after(lesson, HINT)
    assert "foot A is about to slip to the left" in progress.said[0].text
    assert motion_asked(lesson, progress) is None


def test_the_values_of_a_step_may_come_in_the_students_order():
    lesson = lesson_of("ladder")
    progress = after(lesson, HINT, ("equation", "N_A - W = 0"), ("value", "W", "N_A"))
    progress = after(lesson, ("value", "3W/8"), ("value", "mu N_A = N_B"), ("value", "0.375"), start=progress)
    assert lesson.task(progress) is None


def test_an_equation_that_ends_in_a_value_gives_it():
    lesson = lesson_of("ladder")
    assert [symbol.name for symbol in after(lesson, ("value", "N_A = W")).found] == ["N_A"]


def test_a_wrong_value_with_its_name_is_diagnosed_as_a_value():
    lesson = lesson_of("block-on-slope")
    assert refusal(lesson, lesson.start, "value", "N = W sin(theta)").mistake == "swapped-trig"


@pytest.mark.parametrize("name", FRICTION)
def test_the_hints_own_equations_are_taken_and_no_inner_name_is_shown(name):
    lesson = lesson_of(name)
    shown = []
    for progress in finish(lesson, by_hints)[0][:-1]:
        task = lesson.task(progress)
        with planning():
            in_hand = panel(lesson, progress)
        shown += [in_hand.prompt, *(name.typed for name in in_hand.names)]
        shown += [note.text for note in (*progress.said, *progress.hints)]
        if isinstance(task, Value) and bodies_for(lesson, task) and not progress.rung:
            for equation in task.stage.equations or task.step.equations[-1:]:
                if (equation.expr.free_symbols & lesson.unknowns.keys()) - progress.found.keys():
                    shown.append(after(lesson, ("value", typing_of(equation).text), start=progress).said[0].text)
    assert not re.search(r"case\d|_most", " ".join(shown))


def test_a_choice_keeps_the_names_of_blocks_and_says_what_slips_past_what():
    assert "A and B move together" in after(lesson_of("box-on-crate"), HINT).log[0].text
    assert " past " in after(lesson_of("shoe-brake"), HINT).log[0].text


def test_the_students_own_name_and_sense_govern_a_blocks_equations():
    lesson = lesson_of("sliding-steel")
    friction = lesson.agenda[1].symbol
    own = replace(lesson.start, naming=Naming(((friction, "Q"),), frozenset([friction])))
    assert refusal(lesson, own, "value", "80 - Q = 0").notes[0].code == "incorrect"
    progress = after(lesson, ("value", "80 + Q = 0"), ("value", "-80", friction.name), start=own)
    assert progress.found[friction] == 80

"""Addresses stored under an earlier release keep the student's own working, though the solution's route may differ."""

from pathlib import Path

import pytest

from tests.practice.students import by_typing, finish, lesson_of
from tutor.equilibrium.rows import planning
from tutor.practice.moves import DIAGRAMS_GIVEN, HINT, Move, packed, unpacked
from tutor.practice.web.visit import visit

# Made at commits e0f8433 and b47f9f5, by a student who types about half of the steps and takes hints for the rest.
# At the later one the student draws the free bodies too.
RELEASED = [line.split("\t") for line in (Path(__file__).parent / "released_addresses.tsv").read_text().splitlines()]


def opened(name, work):
    with planning():
        return visit(lesson_of(name), work, None)


def as_released(moves):
    return "1" + packed(moves)[1:]


def own(moves):
    return [move for move in moves if move not in (HINT, DIAGRAMS_GIVEN)]


@pytest.mark.parametrize(("name", "work"), RELEASED, ids=[name for name, _ in RELEASED])
def test_a_released_address_opens_whole(name, work):
    assert own(opened(name, work).moves) == own(unpacked(work))


@pytest.mark.parametrize("hints", [0, 1, 9])
def test_hints_are_fitted_to_the_next_move_of_the_student(hints):
    _, moves = finish(lesson_of("tee"), by_typing)
    now = opened("tee", as_released([*[HINT] * hints, *moves[1:]]))
    assert own(now.moves) == moves[1:]
    assert lesson_of("tee").task(now.progress) is None


def test_a_move_with_no_place_is_left_out_and_the_page_says_so():
    _, moves = finish(lesson_of("tee"), by_typing)
    now = opened("tee", as_released([moves[0], Move("value", "123456"), *moves[1:]]))
    assert now.moves == [DIAGRAMS_GIVEN, *moves]
    assert [note.code for note in now.notes] == ["carried_over"]


def test_a_student_who_began_by_drawing_goes_on_drawing():
    name, work = next((name, work) for name, work in RELEASED if work.startswith("3"))
    now = opened(name, work)
    assert now.progress.drawn and not now.progress.diagrams_are_given


def test_an_address_of_today_is_not_fitted():
    _, moves = finish(lesson_of("tee"), by_typing)
    assert [note.code for note in opened("tee", packed([Move("value", "123456"), *moves])).notes] == ["stale"]

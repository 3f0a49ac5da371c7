"""A course rewords what a student is told of text that cannot be read."""

import pickle

import pytest

import tutor
from tutor.checking.feedback import Reply, Voice
from tutor.reading.expression import Scope, readings

UNREADABLE = [
    "(2",
    "2 +",
    "2 * * 3",
    "2 .5",
    "max(2)",
    "1/0",
    "sqrt(-1)",
    "2 @ 3",
    "9^999",
    "zz",
    r"\frac{1}",
    "1" * 600,
]


def fault_of(text):
    with pytest.raises(tutor.InputError) as caught:
        readings(text, Scope({}))
    return caught.value


@pytest.fixture(scope="module")
def solution():
    return tutor.solve(tutor.load("right-triangle"))


@pytest.mark.parametrize("text", UNREADABLE)
def test_the_student_and_the_teacher_are_told_the_same(text, solution):
    fault = fault_of(text)
    assert fault.fix
    assert Reply(Voice(solution), "AB").unreadable(fault).feedback == str(fault)
    assert str(pickle.loads(pickle.dumps(fault))) == str(fault)


def test_a_course_rewords_them(tmp_path, solution):
    (tmp_path / "ours.j2").write_text("=== expression.stops_short\nWhat follows {{ last }}?\n")
    assert Reply(Voice(solution, tmp_path), "AB").unreadable(fault_of("2 +")).feedback == "What follows +?"

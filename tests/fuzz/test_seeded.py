"""A few cases of each fuzzer. `python -m tests.fuzz` tries many."""

from tests.fuzz import answers, editor, files


def test_a_spoilt_bank_file_is_worked_or_refused():
    assert set(map(files.attempt, range(60))) == {"solved", "refused"}


def test_whatever_is_typed_for_a_bank_problem_gets_a_verdict():
    assert set(map(answers.attempt, range(12))) == {"judged"}


def test_an_odd_request_to_the_editor_is_answered_or_refused():
    assert set(map(editor.attempt, range(60))) == {"answered", "refused"}

"""Commas, brackets and prose as people type them: read as they were meant, or refused with the cause."""

import pytest
from sympy import Rational

from tests.loading.triangle import P, triangle
from tutor.errors import InputError
from tutor.loading.settings import read_settings


def load(keys):
    return triangle(loads=f"[{{at: B, {keys}}}]").loads


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("force: P, direction: (3, 4)", "force: P, direction: [3, 4]"),
        ("force: P, direction: (3,4)", "force: P, direction: [3, 4]"),
        ("force: (P, -2P)", "force: [P, -2P]"),
        ("force: [1,5P; -P]", "force: [1.5P, -P]"),
        ("force: 2,5 P, direction: 22,5°", "force: 2.5P, direction: 22.5"),
        ("force: (1 + 0,5) P, direction: Down.", "force: 1.5P, direction: down"),
        ("force: P, direction: ｄｏｗｎ", "force: P, direction: down"),
    ],
)
def test_a_load_is_read_as_it_was_meant(typed, meant):
    assert load(typed) == load(meant)


def test_points_may_stand_in_round_brackets():
    assert triangle(points="{A: (0, 0), B: (L, L), C: (2L; 0)}").points == triangle().points


@pytest.mark.parametrize("typed", ["{P: [1,5; 2]}", "\n  P: 1,5; 2", "\n  P: 1,5, 2", "{P: [1.5,2]}"])
def test_decimal_commas_in_vary(typed):
    assert triangle(vary=typed).vary[P] == (Rational(3, 2), 2)


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"vary": "{P: [1,5, 2]}"}, "'1,5' may be one value of P, or two"),
        ({"loads": "[{at: B, force: P, direction: 3, 4}]"}, "'3, 4'"),
        ({"supports": "{A: pin, C: {type: roller, direction}}"}, "'direction' has no value"),
        ({"statement": "word " * 5000}, "longer than 20,000"),
        ({"units": "{length: " + "m" * 300_000 + "}"}, "not a unit"),
        ({"vary": "{" + ", ".join(f"{s}: {{from: 1, to: 9000}}" for s in "PLqa") + "}"}, "30,000 values in all"),
    ],
)
def test_what_is_doubtful_or_too_large_is_refused(changes, cause):
    with pytest.raises(InputError, match=cause) as caught:
        triangle(**changes)
    assert caught.value.line


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Problem #3: a roof", "Problem #3: a roof"),
        ("It's bar #4.  # to do", "It's bar #4."),
        ("**Find** AB", "**Find** AB"),
        ("[Draft] roof", "[Draft] roof"),
        ('"Big" roof', '"Big" roof'),
        ("Find AB.\n  Note: it's pinned.\n\n  Then stop.", "Find AB. Note: it's pinned.\nThen stop."),
        ("\n  Hint: cut it.", "Hint: cut it."),
        ('"Hint: cut\n  it."  # quoted', "Hint: cut it."),
        ("|\n  Hint: # one\n  two", "Hint: # one\ntwo"),
    ],
)
def test_prose_needs_no_quotation_marks(typed, meant):
    assert triangle(statement=typed, find="[AB]").statement == meant


def test_settings_may_be_in_any_letter_case(tmp_path):
    (tmp_path / "course.yaml").write_text("Digits: 4\nMoment side: TENSION\n")
    style = read_settings(tmp_path / "course.yaml")
    assert (style.digits, style.moment_side) == (4, "tension")

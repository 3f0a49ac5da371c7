"""A kind is one folder, one template and one entry of the registry: all else works on it unchanged."""

import json
import re
from pathlib import Path

import pytest

import tutor
from tests.example_kind.post import KIND
from tests.practice.students import after, by_hints, by_typing, finish, refusal
from tutor.checking.marker import Marker
from tutor.files import shipped
from tutor.kinds.registry import KINDS
from tutor.practice.lesson import Lesson
from tutor.practice.web.app import create_app
from tutor.reading.sections import sections, shipped_sections

PROBLEM = "kind: post\nsymbols: [P, h]\nheight: 3h\npush: 2P\n"


@pytest.fixture
def path(tmp_path, monkeypatch):
    monkeypatch.setitem(KINDS, "post", lambda: KIND)
    for name, section in sections(Path(__file__).parent / "post").items():
        monkeypatch.setitem(shipped_sections(), name, section)
    (tmp_path / "flagpole.yaml").write_text(PROBLEM)
    return tmp_path / "flagpole.yaml"


@pytest.fixture
def solution(path):
    return tutor.solve(tutor.load(path))


def test_it_is_solved(solution):
    assert {name: str(answer.exact) for name, answer in solution.answers.items()} == {
        "A_x": "-2*P",
        "A_y": "0",
        "M_A": "6*P*h",
    }


def test_it_is_rendered(solution):
    for form in ("text", "markdown", "latex", "html"):
        assert "The whole post" in tutor.render(solution, form)
    assert tutor.render(solution, "html").count("<svg") == 2
    assert json.loads(tutor.render(solution, "json"))["kind"] == "post"


def test_its_answers_and_equations_are_checked(solution):
    assert tutor.check(solution, "M_A", "6 P h").verdict == "correct"
    assert tutor.check(solution, "M_A", "-6 P h").mistake == "sign"
    marker = Marker(solution)
    assert marker.check_equation("whole", "M_A + 3h A_x = 0").verdict == "correct"  # about B, which no step takes
    assert marker.check_equation("whole", "M_A - 2P h = 0").verdict == "incorrect"


def test_it_is_practised(path):
    lesson = Lesson(tutor.load(path))
    for student in (by_hints, by_typing):
        way, _ = finish(lesson, student)
        assert lesson.task(way[-1]) is None
    chosen = after(lesson, ("body", "whole"))
    assert refusal(lesson, chosen, "equation", "A_x - 2P = 0").notes[0].code == "incorrect"
    found = after(lesson, ("equation", "A_x + 2P = 0"), ("value", "-2P"), start=chosen).found
    assert [symbol.name for symbol in found] == ["A_x"]


def test_it_is_served(path):
    client = create_app([path]).test_client()
    assert "Posts" in client.get("/").text
    assert "The whole post" in client.get("/problems/flagpole").text


def test_shared_code_and_templates_do_not_ask_which_kind_they_have():
    names = "|".join(KINDS)  # `lint-imports` holds the other half: only the registry imports a kind
    asks = re.compile(rf"""(?<!body)\.kind\s*(?:==|!=|(?:not )?in)\s*[(\[{{]?["'](?:{names})["']""")
    source = Path(tutor.__file__).parent
    shared = [file for file in source.rglob("*.py") if file.relative_to(source).parts[0] != "kinds"]
    shared += [*(source / "kinds").glob("*.py"), *shipped("templates").rglob("*.j2")]
    shared += shipped("templates").rglob("*.html")
    assert [file.name for file in shared if asks.search(file.read_text(encoding="utf-8"))] == []

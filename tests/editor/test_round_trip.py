"""A change leaves the rest of a teacher's file as it was."""

import pytest

from tests.editor.posting import after, post, refusal
from tutor.editor.draft import Draft
from tutor.editor.forms import form_of, type_in
from tutor.editor.requests import Sent
from tutor.editor.round_trip import rewritten
from tutor.files import shipped
from tutor.kinds.registry import KINDS
from tutor.loading.bank import problem_files

FILE = """\
# Week 3
Kind: truss
title: Problem #3: a roof

Joints:   # from the left
    A: [0,   0.10]
    B: [4, 3]  # the ridge
    C: [8, 0]
members: [AB, BC,
          AC]   # no web
loads:
- {at: B, force: 2,5 kN, direction: down}   # snow
# the wind
- at: B   # gusts
  force: 1
  direction: right
# - {at: C, force: 9}

# the end
"""


def changed_lines(before, now):
    old, new = before.splitlines(), now.splitlines()
    return [line for line in old if line not in new], [line for line in new if line not in old]


def test_a_new_key_goes_in_its_usual_place_and_nothing_else_changes():
    text = after(FILE, "support", point="A", type="pin")
    assert text == FILE.replace("loads:", "supports: {A: pin}\nloads:")


def test_a_value_keeps_its_comment_its_spelling_and_its_indent():
    text = after(FILE, "type", path=["Joints", "B"], typed="4, 5", reading="list")
    assert "Joints:   # from the left\n    A: [0, 0.10]\n    B: [4, 5]  # the ridge\n    C: [8, 0]\n" in text
    assert len(changed_lines(FILE, text)[0]) == 2


@pytest.mark.parametrize(("place", "gone"), [(0, "# snow"), (1, "# gusts")])
def test_a_removed_entry_takes_only_its_own_comment(place, gone):
    text = after(FILE, "remove", path=["loads", place])
    for comment in ("# snow", "# gusts", "# the wind", "# - {at: C, force: 9}", "# the end"):
        assert (comment in text) == (comment != gone)


def test_a_decimal_comma_survives_a_change_beside_it():
    text = after(FILE, "force", point="C", size="3", way="up")
    assert [load["force"] for load in Draft.of(text).listed("loads")] == ["2,5 kN", "1", "3"]
    assert "# snow\n# the wind\n" in text


@pytest.mark.parametrize(
    "text",
    [
        '{"kind": "truss", "points": {"A": [0, 0]}}',
        "kind: truss\nsymbols: a\nsample: &some {a: 1}\npoints: {A: [0, 0]}\ngiven: *some\n",
        "```yaml\nkind: truss\npoints:\n\tA:[0, 0]\n```\n",
        "---\nkind: truss\npoints:\n  A: (0, 0)\n...",
    ],
)
def test_files_of_other_layouts_are_changed_too(text):
    before = Draft.of(text).data
    now = Draft.of(after(text, "place", form="coordinates", x="1", y="2")).data
    assert now == {**before, "points": {**before["points"], "B": ["1", "2"]}}


@pytest.mark.parametrize(
    "words", ["Q: what's #1?", "[draft]", '"a" $\\theta$', "one\n\n# two\n- three", "*x*", "é “ß”"]
)
def test_any_words_stay_words(words):
    text = after(FILE, "type", path=["statement"], typed=words)
    assert Draft.of(text).get("statement") == words
    assert Draft.of(after(text, "type", path=["statement"], typed="plain")).get("statement") == "plain"


def test_a_file_that_cannot_be_read_is_left_alone():
    assert "not closed" in refusal("kind: truss\npoints: {A: [0, 0}\n", "hinge", point="A")


@pytest.mark.parametrize("kind", KINDS)
def test_every_comment_of_a_starter_survives_a_change_to_every_key(kind):
    text = (shipped("templates") / "starters" / f"{kind}.yaml").read_text(encoding="utf-8")
    data = Draft.of(text).data
    for key, value in data.items():
        if isinstance(value, list):
            data[key] = [*value, value[0]]
        elif isinstance(value, dict):
            data[key] = {**value, "Z": "1"}
    now = rewritten(text, data)
    assert [line.partition("#")[2] for line in now.splitlines() if "#" in line] == [
        line.partition("#")[2] for line in text.splitlines() if "#" in line
    ]


def boxes_of(field):
    if field.value:
        yield field
    for child in (*field.children, *field.more):
        yield from boxes_of(child)


def test_each_box_of_every_bank_problem_gives_back_what_it_shows():
    for path in problem_files():
        draft = Draft.of(path.read_text(encoding="utf-8"))
        before = dict(draft.data)
        for box in boxes_of(form_of(draft)):
            type_in(draft, Sent({"path": box.path, "typed": box.value, "reading": box.reading}))
        assert draft.data == before, path.name


def test_every_third_bank_problem_has_forms_and_is_drawn_whole_if_at_all():
    for path in problem_files()[::3]:
        text = path.read_text(encoding="utf-8")
        reply = post("draft", text=text)
        assert reply["form"], path.name
        if reply["is_drawn"]:
            drawn = {tuple(mark["path"]) for mark in reply["sketch"]["marks"]}
            assert {("loads", place) for place in range(len(Draft.of(text).listed("loads")))} <= drawn, path.name

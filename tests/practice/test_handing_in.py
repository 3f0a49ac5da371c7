"""The end of a problem: how it went, what to do next, and the link that a teacher grades."""

import csv
import html
import io
import re

import pytest

from tests.practice.students import by_hints, by_typing, finish, lesson_of
from tutor.commands import main
from tutor.practice.moves import Move, packed
from tutor.practice.web.app import create_app


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def work(name, student):
    return packed(finish(lesson_of(name), student)[1])


def page(client, name, **fields):
    return client.get(f"/problems/{name}", query_string=fields, follow_redirects=True).text


def link(client, name, stored, student):
    text = page(client, name, work=stored, student=student)
    return html.unescape(re.search(r'id="link"[^>]*>([^<]+)', text)[1])


def graded(capsys, *words):
    status = main(["grade", *map(str, words)])
    output = capsys.readouterr()
    assert status == 0, output.err
    return list(csv.DictReader(io.StringIO(output.out))), output.err


def test_an_unaided_problem_leads_to_a_harder_one_of_its_topic(client):
    text = page(client, "right-triangle", work=work("right-triangle", by_typing))
    assert "Done unaided" in text
    first = re.search(r'data-suggested="([^"]+)"', text)[1]
    assert (lesson_of(first).problem.kind, lesson_of(first).problem.difficulty) == ("truss", "medium")
    assert "Done unaided" not in page(client, "right-triangle", work=work("right-triangle", by_hints))


def test_a_mistake_is_kept_in_the_address_and_steers_the_suggestion(client):
    begun = packed([Move("body", "joint B")])
    assert f'value="{begun}"' in page(client, "right-triangle", work=begun, do="equation", text="500 +")
    wrong = page(client, "right-triangle", work=begun, do="equation", text="500 - F_BC cos(45) = 0")
    assert f'value="{begun}.signs1"' in wrong
    text = page(client, "tee", work=work("tee", by_typing) + ".signs1.holes2.nonsense9")
    assert "What tripped you most was holes" in text
    assert "holes" in lesson_of(re.search(r'data-suggested="([^"]+)"', text)[1]).problem.tags


def test_a_column_of_links_is_replayed(client, tmp_path, capsys):
    typed, hinted = work("right-triangle", by_typing), work("right-triangle", by_hints)
    links = [
        link(client, "right-triangle", typed + ".signs2", "Zoë <b>& Li"),
        link(client, "right-triangle", hinted, "=1+1"),
        link(client, "right-triangle", packed([Move("body", "whole")]), "Sam"),
        link(client, "right-triangle", typed, "Copy"),
        "http://localhost/problems/right-triangle?work=" + typed[:-9],
        "http://localhost/problems/right-triangle?work=" + packed([Move("value", "500")]),
        "http://localhost/problems/nothing?work=" + typed,
        "",
    ]
    file = tmp_path / "links.csv"
    file.write_text("Id,Link\n" + "".join(f"s{number},{each}\n" for number, each in enumerate(links)))
    rows, summary = graded(capsys, file)
    assert [row["finished"] for row in rows] == ["yes", "yes", "no", "yes", "no", "no", "no", "no"]
    assert [rows[0][key] for key in ("Id", "name in link", "hints", "wrong tries")] == ["s0", "Zoë <b>& Li", "0", "2"]
    assert rows[1]["name in link"] == "'=1+1" and int(rows[1]["hints"]) > 0
    assert rows[2]["answers"] == "0 of 6"
    for row, words in zip(rows[3:], ["line 2", "cut short", "do not hold", "not among", "no link"], strict=True):
        assert words in row["note"]
    assert "3 of 6 finished, 2 with no hints" in summary and "student's word" in summary


def test_links_need_no_heading_and_may_be_of_a_named_problem(client, tmp_path, capsys):
    file = tmp_path / "links.csv"
    file.write_text(link(client, "tee", work("tee", by_typing), "Ana") + "\n")
    assert [row["finished"] for row in graded(capsys, "tee", file)[0]] == ["yes"]


def test_a_problem_alone_is_refused(capsys):
    assert main(["grade", "tee"]) == 2
    assert "name the problem and then their file" in capsys.readouterr().err

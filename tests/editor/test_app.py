"""Files, downloads, and the requests that are refused."""

import base64
import io
import sys
import zipfile

import pytest

from tests.editor.posting import CLIENT, post
from tutor.commands import main
from tutor.editor import downloads
from tutor.editor.app import LONGEST_REQUEST, create_app
from tutor.practice.web.app import create_app as practice_app

RING = "kind: particle\ncables: {AB: 30 above left, AC: right}\nloads: [{at: A, weight: 10}]\n"


@pytest.fixture
def folder(tmp_path):
    folder = tmp_path / "course"
    folder.mkdir()
    (folder / "ring.yaml").write_text(RING)
    (tmp_path / "outside.yaml").write_text("kind: truss # private\n")
    return folder


def content_of(reply):
    return base64.b64decode(reply["base64"])


def names_in(reply):
    return zipfile.ZipFile(io.BytesIO(content_of(reply))).namelist()


def test_a_file_is_saved_whole_with_its_line_ends(folder):
    (folder / "ring.yaml").write_bytes(RING.replace("\n", "\r\n").encode())
    client = create_app(folder).test_client()
    opened = post("open", client, file="ring.yaml")
    assert opened["text"] == RING
    stamp = post("save", client, name="ring.yaml", text=RING + "# one\n", stamp=opened["stamp"])["stamp"]
    assert "stamp" in post("save", client, name="ring.yaml", text=RING + "# two\n", stamp=stamp)
    assert (folder / "ring.yaml").read_bytes().endswith(b"}]\r\n# two\r\n")
    assert [path.name for path in folder.iterdir()] == ["ring.yaml"]


def test_a_file_changed_meanwhile_or_never_opened_is_not_overwritten(folder):
    client = create_app(folder).test_client()
    stamp = post("open", client, file="ring.yaml")["stamp"]
    (folder / "ring.yaml").write_text("theirs")
    assert "changed on disk" in post("save", client, name="ring.yaml", text="mine", stamp=stamp)["refusal"]
    assert "name is taken" in post("save", client, name="ring.yaml", text="mine", stamp="")["refusal"]
    assert (folder / "ring.yaml").read_text() == "theirs"


@pytest.mark.skipif(sys.platform == "win32", reason="links need privileges")
def test_nothing_outside_the_folder_is_read_or_written(folder):
    outside = folder.parent / "outside.yaml"
    (folder / "link.yaml").symlink_to(outside)
    (folder / "up").symlink_to(folder.parent)
    client = create_app(folder).test_client()
    assert post("choices", client)["files"] == ["ring.yaml"]
    for name in ("../outside.yaml", str(outside), "link.yaml", "up/new.yaml", ".git/x.yaml", "x.py", "a\0.yaml"):
        assert "refusal" in post("open", client, file=name)
        assert "refusal" in post("set", client, files=[name], format="html")
        assert "refusal" in post("save", client, name=name, text="mine")
    assert sorted(path.name for path in folder.parent.iterdir()) == ["course", "outside.yaml"]
    assert "private" in outside.read_text()


def test_given_one_file_it_touches_no_other(folder):
    client = create_app(folder / "new.yaml").test_client()
    assert "only new.yaml" in post("open", client, file="ring.yaml")["refusal"]
    assert "stamp" in post("save", client, name="new.yaml", text=RING)
    assert post("choices", client)["files"] == ["new.yaml"]


def test_given_nothing_it_saves_nothing_but_opens_an_upload():
    assert not post("choices")["can_save"]
    assert "no folder" in post("save", name="ring.yaml", text=RING)["refusal"]
    assert post("open", name="ring.yaml", base64=base64.b64encode(RING.encode("utf-16")).decode())["text"] == RING


@pytest.mark.parametrize(
    "headers",
    [{"Origin": "http://localhost:1"}, {"Origin": "null"}, {"Host": "other.invalid"}, {"Sec-Fetch-Site": "cross-site"}],
)
def test_a_request_from_another_site_is_refused(folder, headers):
    client = create_app(folder).test_client()
    assert client.post("/api/save", json={"name": "new.yaml", "text": RING}, headers=headers).status_code == 403
    assert not (folder / "new.yaml").exists()


def test_a_plain_form_and_a_long_request_are_refused():
    assert CLIENT.post("/api/choices", data="{}", content_type="text/plain").status_code == 415
    assert "500 kB" in post("solve", text="#" * LONGEST_REQUEST)["refusal"]


@pytest.mark.parametrize(
    "body",
    [
        {"text": 3},
        {"action": "nothing"},
        {"action": "put", "path": [], "value": ""},
        {"action": "put", "path": ["loads", 7], "value": ""},
        {"action": "put", "path": ["title"], "value": [None]},
        {"action": "join", "points": ["A", "Z"]},
        {"action": "place", "form": "nothing"},
    ],
)
def test_a_request_of_the_wrong_shape_gets_a_plain_refusal(body):
    assert CLIENT.post("/api/draft", json={"text": RING, **body}).status_code == 422


def test_a_teachers_text_stays_text():
    mark = "<img src=x>'"
    whole = f'{RING}title: "{mark}"\nstatement: "{mark}"\n'
    for text in (whole, f'{whole}find: ["{mark}"]\nsymbols: ["{mark}"]\nsprings: {{"{mark}": {{k: 2}}}}\n'):
        solved = post("solve", text=text)
        for html in (post("draft", text=text)["form"], solved["verdict"], solved["ticks"], solved.get("solution", "")):
            assert "<img" not in html


def test_the_practice_page_does_not_offer_it():
    assert practice_app(["king-post"]).test_client().post("/api/choices", json={}).status_code in (404, 413)


def test_a_path_that_is_neither_file_nor_folder_is_refused(tmp_path, capsys):
    assert main(["edit", str(tmp_path / "nothing")]) == 2
    assert "neither a folder nor a problem file" in capsys.readouterr().err


def test_the_solution_comes_in_every_format():
    made = {
        format: post("download", text=RING, name="a/ring.yaml", format=format)
        for format in downloads.solution_formats()
    }
    assert [reply["name"] for reply in made.values()] == [
        f"ring.{end}" for end in ("txt", "zip", "tex", "html", "pdf", "json")
    ]
    assert b"20" in content_of(made["text"])
    assert names_in(made["markdown"])[0] == "ring.md"


def test_with_no_engine_pdf_is_not_offered(monkeypatch):
    monkeypatch.setattr(downloads, "find_spec", lambda name: None)
    choices = post("choices")
    assert "pdf" not in choices["solution_formats"] + choices["set_formats"]
    assert "cannot be written here" in post("download", text=RING, format="pdf")["refusal"]


def test_ticked_problems_make_a_handout_or_a_quiz(folder):
    client = create_app(folder).test_client()
    ticked = {"text": RING, "name": "ring.yaml", "files": ["ring.yaml"], "bank": ["hanging-lamp"]}
    assert names_in(post("set", client, **ticked, format="html")) == ["key.html", "questions.html", "solutions.html"]
    assert content_of(post("set", client, **ticked, format="moodle")).count(b'<question type="cloze"') == 3
    assert "Tick at least one" in post("set", format="html")["refusal"]
    assert post("set", text="kind: truss", name="roof.yaml", format="qti")["refusal"].startswith("roof.yaml:1: ")

"""The folder that `tutor site` writes."""

import json
import re
import shutil
import subprocess
import sys
import tarfile
import tomllib
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from tutor.commands import main
from tutor.errors import InputError
from tutor.loading.bank import locate
from tutor.site.folder import write_folder
from tutor.site.libraries import NEEDED
from tutor.site.runtime import RELEASE, public_runtime
from tutor.site.visitor import Visitor

TITLE = "</title></body><script>alert(1)</script>"


class Addresses(HTMLParser):
    def __init__(self, page):
        super().__init__()
        self.found = []
        self.feed(page.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        self.found += [value for name, value in attributes if name in ("href", "src", "action")]


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def unpacked(site, folder):
    for name in json.loads((site / "engine/contents.json").read_text())["archives"]:
        with tarfile.open(site / "engine" / name) as archive:
            archive.extractall(folder, filter="data")
    return folder


@pytest.fixture(scope="module")
def week(tmp_path_factory):
    """A teacher's folder: two problems of one name, an awkward name and title, and settings."""
    folder = tmp_path_factory.mktemp("week")
    text = locate("right-triangle").read_text(encoding="utf-8")
    (folder / "spare").mkdir()
    (folder / "roof.yaml").write_text(text, encoding="utf-8")
    shutil.copy(locate("hinged-beam"), folder / "spare/roof.yaml")
    (folder / "größe #1.yaml").write_text(re.sub("title: .*", f"title: '{TITLE}'", text), encoding="utf-8")
    (folder / "settings.yaml").write_text("reactions: HV\n")
    return folder


@pytest.fixture(scope="module")
def site(week, tmp_path_factory):
    folder = tmp_path_factory.mktemp("host") / "statics"
    assert main(["site", str(week), "canopy", "-o", str(folder), "--settings", str(week / "settings.yaml")]) == 0
    return folder


@pytest.fixture(scope="module")
def engine(site, tmp_path_factory):
    return unpacked(site, tmp_path_factory.mktemp("engine"))


def test_the_list_the_pictures_and_the_solutions_are_plain_files(site):
    listed = Addresses(site / "index.html").found
    for name in ("roof", "roof-2", "größe-1", "canopy"):
        assert f"./problems/{name}/solution.html" in map(unquote, listed)
        assert (site / f"problems/{name}/thumbnail.svg").read_text(encoding="utf-8").startswith("<svg")
    assert "Joint B" in (site / "problems/roof/solution.html").read_text(encoding="utf-8")
    assert not (site / "problems/settings.html").exists()


def test_every_address_is_relative_and_names_a_file(site):
    for page in site.rglob("*.html"):
        for address in Addresses(page).found:
            parts = urlsplit(address)
            if parts.path and parts.scheme != "data":
                assert not parts.netloc and not parts.path.startswith("/"), (page, address)
                assert (page.parent / unquote(parts.path)).is_file(), (page, address)


def test_every_page_keeps_its_policy_and_a_title_stays_text(site):
    for page in site.rglob("*.html"):
        text = page.read_text(encoding="utf-8")
        assert text.index("default-src &#39;none&#39;; script-src &#39;self&#39;;") < text.index("<script")
        assert "<script>" not in text


def test_without_a_copy_the_runtime_is_the_pinned_release(site):
    runtime = json.loads((site / "engine/contents.json").read_text())["runtime"]
    assert runtime["address"] == f"https://cdn.jsdelivr.net/pyodide/v{RELEASE}/full/"


def test_the_manual_names_that_release():
    manual = (Path(__file__).parents[2] / "docs/site.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?:release |pyodide@)([\d.]+)", manual)) == {RELEASE}


def test_each_library_comes_with_its_licence_and_no_compiled_code(site, engine):
    records = list(engine.glob("*.dist-info"))
    licences = list((site / "licences").iterdir())
    assert len(licences) == len(records) > len(NEEDED)
    assert all(list(folder.glob("LICEN*")) for folder in licences)
    assert not list(engine.rglob("*.so"))


def test_every_dependency_is_bundled_or_of_no_use_in_a_browser():
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    names = {re.match(r"[\w.-]+", requirement)[0] for requirement in project["dependencies"]}
    assert names - set(NEEDED) == {"waitress", "typst", "openpyxl", "defusedxml", "tqdm"}


def test_the_archives_alone_give_practice_and_the_editor(week, engine):
    script = """
import json, sys
sys.path.insert(0, sys.argv[1])
from tutor.site.visitor import Visitor
visitor = Visitor(sys.argv[1], "https://example.edu/~me/")
hinted = visitor.answer("GET", "problems/roof-2.html?do=hint", "", "")
opened = visitor.answer("POST", "edit/api/open", "application/json", '{"bank": "canopy"}')
print(json.dumps([hinted, opened]))
"""
    ran = subprocess.run([sys.executable, "-I", "-S", "-B", "-c", script, engine], capture_output=True, text=True)
    assert not ran.stderr
    hinted, opened = json.loads(ran.stdout)
    assert hinted[0] == opened[0] == 200
    assert 'data-address="/~me/problems/roof-2.html?work=' in hinted[2]
    assert "A beam with a hinge" in hinted[2]
    assert "data-stamp" not in hinted[2]  # nothing is watched
    assert "<mi>V</mi>" in hinted[2]  # the course's settings
    assert str(week) not in (engine / "course/course.json").read_text()


def test_what_is_switched_off_is_nowhere(tmp_path, capsys):
    templates = tmp_path / "templates"
    (templates / "formats").mkdir(parents=True)
    (templates / "formats/style.css").write_text(".tutor { color: teal; }")
    site = tmp_path / "site"
    off = ["--no-solutions", "--no-editor", "--no-drawing"]
    assert main(["site", "right-triangle", "-o", str(site), "--templates", str(templates), *off]) == 0
    assert "for practice, not for marks" in capsys.readouterr().out
    assert sorted(page.name for page in site.rglob("*.html")) == ["index.html", "right-triangle.html"]
    for page in site.rglob("*.html"):
        assert not [address for address in Addresses(page).found if re.search("solution.html|edit/", address)]

    shutil.rmtree(templates)
    engine = unpacked(site, tmp_path / "engine")
    assert not (engine / "tutor/problem_bank").exists()
    visitor = Visitor(str(engine), "http://localhost/")
    assert visitor.answer("GET", "problems/right-triangle/solution.html?variant=1", "", "")[0] == 404
    assert "Draw it for me" not in visitor.answer("GET", "problems/right-triangle.html?do=body+joint+B", "", "")[2]
    assert "teal" in visitor.answer("GET", "static/solution.css", "", "")[2]


def test_a_fault_in_one_problem_leaves_the_old_site_as_it_was(site, tmp_path, capsys):
    before = contents(site.parent)
    broken = tmp_path / "broken.yaml"
    broken.write_text("kind: truss\npoints: {A: [0, 0], B: [1, 0]}\nmembers: [AZ]\n")
    assert main(["site", "canopy", str(broken), "-o", str(site)]) == 2
    assert re.search(r"broken\.yaml.*3", capsys.readouterr().err)
    assert contents(site.parent) == before


@pytest.mark.parametrize("description", [None, "[", '{"version": "../.."}'])
def test_a_folder_that_is_not_pyodide_is_refused(tmp_path, capsys, description):
    if description:
        for name in public_runtime().sizes:
            (tmp_path / name).touch()
        (tmp_path / "package.json").write_text(description)
    assert main(["site", "canopy", "-o", str(tmp_path / "site"), "--runtime", str(tmp_path)]) == 2
    assert f"npm install pyodide@{RELEASE}" in capsys.readouterr().err
    assert not (tmp_path / "site").exists()


def test_writing_again_drops_old_pages_and_keeps_the_teachers_own_files(tmp_path):
    site = tmp_path / "site"
    (site / ".git/refs").mkdir(parents=True)
    write_folder(site, [{"index.html": b"1", "problems/old/solution.html": b"1"}])
    (site / "CNAME").write_text("mine")
    (site / "problems/notes.txt").write_text("mine")
    write_folder(site, [{"index.html": b"2"}])
    assert sorted(contents(site)) == [".tutor-site", "CNAME", "index.html", "problems/notes.txt"]
    assert (site / "index.html").read_text() == "2"
    assert (site / ".git/refs").is_dir()
    assert not (site / "problems/old").exists()
    with pytest.raises(InputError, match="would replace yours"):
        write_folder(site, [{"CNAME": b"ours"}])


def test_an_interruption_leaves_nothing(tmp_path):
    def batches():
        yield {"index.html": b""}
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_folder(tmp_path / "new/site", batches())
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("place", "cause"),
    [
        ("notes", "holds other files"),
        ("notes/a.txt", "is a file"),
        ("notes/a.txt/b", "not written"),
        (".", "you are in"),
    ],
)
def test_a_place_that_is_not_for_a_site_is_refused(tmp_path, monkeypatch, place, cause):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes").mkdir()
    (tmp_path / "notes/a.txt").write_text("mine")
    with pytest.raises(InputError, match=cause):
        write_folder(Path(place), [{"index.html": b""}])
    assert contents(tmp_path) == {"notes/a.txt": b"mine"}

"""The commands and examples that the README and the manual show."""

import json
import re
import shlex
import shutil
from pathlib import Path

import openpyxl
import pytest
import sympy

import tutor
from tutor.commands import main
from tutor.kinds.header import header
from tutor.kinds.loading import load_text
from tutor.loading.bank import locate

ROOT = Path(__file__).parents[2]
PAGES = {path.name: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))}


def blocks(*languages):
    fence = re.compile(rf"^```(?:{'|'.join(languages)})\n(.*?)^```", re.DOTALL | re.MULTILINE)
    return [pytest.param(block, id=name) for name, text in PAGES.items() for block in fence.findall(text)]


def one_line(text):
    return " ".join(text.split())


@pytest.fixture
def desk(tmp_path, monkeypatch):
    """A folder with the files that the examples take a teacher to have."""
    monkeypatch.chdir(tmp_path)
    Path("class.csv").write_text("student\nAsha\nBo\n")
    Path("links.csv").write_text("link\nhttp://localhost/problems/tee?student=Asha\n")
    book = openpyxl.Workbook()
    for row in (["student", "AB", "AC"], ["Asha", "34.6 kN T", "17.3 kN T"]):
        book.active.append(row)
    book.save("answers.xlsx")


@pytest.mark.parametrize(
    "block",
    [
        b
        for b in blocks("sh", "console")
        # The tutorial's commands rest on one another, and have a test of their own.
        if b.id != "tutorial.md" and re.search(r"^(\$ )?tutor (?!serve|edit)", b.values[0], re.M)
    ],
)
def test_commands_run_and_print_what_is_shown(block, desk, capsys):
    if "--engine tex" in block and not shutil.which("pdflatex"):
        pytest.skip("needs pdflatex")
    for command, shown in re.findall(r"^(?:\$ )?tutor (.*)\n((?:(?!\$ |tutor ).+\n)*)", block, re.MULTILINE):
        status = main(shlex.split(command, comments=True))
        printed = capsys.readouterr()
        assert status == (1 if "incorrect" in shown else 0), printed.err
        assert one_line(shown) in one_line(printed.out)


@pytest.mark.parametrize("block", [b for b in blocks("yaml") if re.search("^kind:", b.values[0], re.MULTILINE)])
def test_problem_files_solve(block):
    solution = tutor.solve(load_text(block))
    assert solution.answers
    assert not solution.undetermined


@pytest.mark.parametrize("block", [b for b in blocks("python") if b.id != "figures.md"])
def test_python_runs(block, capsys):
    names = {"tutor": tutor, "solution": tutor.solve(tutor.load("loaded-chord"))}
    exec(block, names)
    assert capsys.readouterr().out or names["result"].verdict in ("correct", "incorrect")


def test_the_readmes_excerpt_is_real():
    excerpt = re.search(r"```text\n(.*?)```", PAGES["README.md"], re.DOTALL)[1]
    assert one_line(excerpt) in one_line(tutor.render(tutor.solve(tutor.load("loaded-chord")), "text"))


@pytest.mark.parametrize("name", PAGES)
def test_links_lead_somewhere(name):
    folder = ROOT if name == "README.md" else ROOT / "docs"
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", PAGES[name])
    assert [target for target in targets if not (folder / target).exists()] == []


@pytest.mark.parametrize(
    ("problem", "name", "rounded", "textbook", "ours"),
    re.findall(r"^\| `(.+?)` \| `(.+?)` \| (≈ )?`(.+?)` \| `(.+?)` \|", PAGES["validation.md"], re.MULTILINE),
)
def test_the_table_of_validation(problem, name, rounded, textbook, ours):
    solution = tutor.solve(tutor.load(problem))
    exact = json.loads(tutor.render(solution, "json"))["answers"][name]["exact"]
    values = {symbol: sympy.Rational(7 + i, 17) for i, symbol in enumerate(solution.problem.symbols)}
    found, printed, listed = (float(sympy.sympify(text, locals=values)) for text in (exact, textbook, ours))
    assert found == pytest.approx(printed, rel=6e-3 if rounded else 1e-12)
    assert found == pytest.approx(listed, rel=1e-4 if rounded else 1e-12)


@pytest.mark.parametrize(
    ("problem", "name", "rounded", "formula"),
    re.findall(r"^\| `([^`]+)` \| `([^`]+)` \| (≈ )?`([^`]+)` \| [^`]+$", PAGES["validation.md"], re.MULTILINE),
)
def test_the_table_of_formulas(problem, name, rounded, formula):
    solution = tutor.solve(tutor.load(problem))
    exact = json.loads(tutor.render(solution, "json"))["answers"][name]["exact"]
    values = {symbol: sympy.Rational(7 + i, 17) for i, symbol in enumerate(solution.problem.symbols)}
    found, expected = (float(sympy.sympify(text, locals=values)) for text in (exact, formula))
    assert found == pytest.approx(expected, rel=1e-5 if rounded else 1e-12)


def test_a_sentence_is_reworded_as_the_page_says(desk):
    Path("our-templates").mkdir()
    Path("our-templates/words.j2").write_text(blocks("jinja")[0].values[0], encoding="utf-8")
    Path("course.yaml").write_text("templates: our-templates\n")
    assert main(["solve", "king-post", "--settings", "course.yaml", "-o", "page.txt"]) == 0
    assert "Part 1: " in Path("page.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", PAGES)
def test_links_to_headings_lead_to_one(name):
    for page, anchor in re.findall(r"\]\((?:docs/)?([\w-]+\.md)?#([^)]+)\)", PAGES[name]):
        headings = re.findall(r"^#+ (.*)", PAGES[page or name], re.MULTILINE)
        assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_each_chapters_example_is_in_the_bank_and_of_its_kind():
    rows = re.findall(r"\| `?(\w+)`? \| `([\w-]+)` \|", PAGES["which-kind.md"])
    assert len(rows) > 20
    assert [name for kind, name in rows if kind not in ("any", header(locate(name)).kind)] == []

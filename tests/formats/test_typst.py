"""PDF by Typst, read back with pdftotext."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.formats.pages import (
    JOINT,
    LONG,
    awkward_page,
    in_the_margins,
    needs_poppler,
    picture,
    read_pdf,
    step,
    written,
)
from tests.formats.test_mathematics import COMMANDS, random_formulas
from tests.formats.test_users_text import HOSTILE, random_texts
from tutor.commands import main
from tutor.errors import InputError
from tutor.notation.style import Style
from tutor.rendering.formats import escape, output_for, write
from tutor.rendering.formats.layout import arrange
from tutor.rendering.formats.shells import verbatim
from tutor.rendering.formats.tex_engine import TexPdf
from tutor.rendering.formats.typst import TypstWriter
from tutor.rendering.formats.typst_engine import TypstPdf
from tutor.rendering.page import Heading, Math, PageBreak, Part, Prose, Space, Table

pytestmark = needs_poppler

TYPST_MARKUP = ['#read("notes.txt")', "] #panic() [", "= a // b /* c", "@label <label>", r"\u{41} \ ", "a--b ~ c..."]


def own_template(folder, name, text):
    (folder / "formats").mkdir(exist_ok=True)
    (folder / "formats" / name).write_text(text, encoding="utf-8")
    return Style(templates=folder)


@pytest.mark.parametrize(("paper", "width"), [("a4", "595."), ("letter", "612.")])
def test_nothing_runs_into_a_margin(paper, width):
    pdf = write(awkward_page(), "pdf", Style(paper=paper)).content
    assert f'<page width="{width}' in read_pdf(pdf, "-bbox")[0]
    assert "M89" in "".join(read_pdf(pdf))
    assert not in_the_margins(pdf)


def test_a_step_is_on_one_page_with_its_heading():
    steps = [step(n, *[JOINT] * (n % 7), Prose("Closing."), width=400 if n % 3 == 0 else 150) for n in range(40)]
    for page in read_pdf(written("pdf", *(block for each in steps for block in (Heading("Next"), each)))):
        assert page.count("Next") == page.count("Step") == page.count("Opening") == page.count("Closing")


def test_page_breaks_and_room_to_work():
    blocks = (Prose("one"), PageBreak(), Prose("two"), Space(40), Prose("three"), Space(5), Prose("four"), PageBreak())
    pages = read_pdf(written("pdf", *blocks, title=""))
    assert [page.split()[:-1] for page in pages] == [["one"], ["two"], ["three", "four"]]


def test_the_same_page_gives_the_same_pdf_without_tex(monkeypatch, tmp_path):
    first = written("pdf", step(1, JOINT))
    monkeypatch.setenv("PATH", str(tmp_path))
    assert first.startswith(b"%PDF")
    assert written("pdf", step(1, JOINT)) == first


@pytest.mark.parametrize("text", [*TYPST_MARKUP, *(text for text in HOSTILE if not text.startswith("$"))])
def test_titles_statements_and_names_stay_text(text):
    name = escape(text)
    footer = output_for("pdf", Style()).footer(text)
    pdf = written("pdf", *footer, Prose(name, by_user=True), Heading(name), Table((name,), ()), title=text)
    assert read_pdf(pdf, "-raw")[0].replace("“", '"').replace("”", '"').count(text.strip()) == 5


def test_words_in_a_formula_stay_text():
    (page,) = read_pdf(written("pdf", Prose(r'$\text{") + panic() + ("} \input{notes} #x$', by_user=True)), "-raw")
    assert "panic()" in page and r"\input{notes}" in page


@pytest.mark.parametrize("name", ["Ферма Пратта", "Δοκός μήκους", "Nguyễn Thị Hưởng", "Łukasz Şöhret", "Їжак Ђорђе"])
def test_other_alphabets_are_set(name):
    pdf = written("pdf", Prose(rf"{name}, *{name}*, $\text{{{name}}}$", by_user=True), title=name)
    assert read_pdf(pdf, "-raw")[0].count(name) == 4


@pytest.mark.parametrize("word", ["桁架", "جملون", "โครง", "🙂"])
def test_a_script_without_a_font_is_named(word):
    for blocks, title in (((), f"A {word}"), ((Math((rf"\text{{{word}}}",)),), "")):
        with pytest.raises(InputError, match=f"no font for '{word}'.*html"):
            written("pdf", *blocks, title=title)


def test_any_formula_compiles():
    formulas = [f"\\{name} x" for name in COMMANDS] + random_formulas(1000)
    assert not in_the_margins(written("pdf", *(Math((tex,)) for tex in formulas)))


def test_any_statement_compiles():
    texts = [*random_texts(700, ["\n", "\n\n", "  \n", "\n|-|\n", "/", "@", ";"]), "> " * 9 + "deep", "7. seven"]
    cells = Table(("Name",), tuple((escape(text),) for text in texts[:200]))
    assert "7. seven" in "".join(read_pdf(written("pdf", *(Prose(text, True) for text in texts), cells), "-raw"))


def test_a_template_reads_no_file_and_fetches_no_package(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "notes.txt").write_text("PRIVATE")
    for path in ("notes.txt", (tmp_path / "notes.txt").as_posix(), f"../../../..{tmp_path.as_posix()}/notes.txt"):
        with pytest.raises(InputError, match="Typst stopped"):
            written("pdf", style=own_template(tmp_path, "document.typ", f'#read("{path}")'))
    with pytest.raises(InputError, match="names a Typst package"):
        written("pdf", style=own_template(tmp_path, "document.typ", '#import "@local/ours:0.1.0"'))


def test_a_course_with_its_own_tex_template_keeps_tex(tmp_path):
    assert isinstance(output_for("pdf", own_template(tmp_path, "style.css", "")), TypstPdf)
    assert isinstance(output_for("pdf", own_template(tmp_path, "macros.tex", "")), TexPdf)
    assert isinstance(output_for("pdf", Style(templates=tmp_path, engine="typst")), TypstPdf)
    assert isinstance(output_for("pdf", Style(engine="tex")), TexPdf)


def test_other_formats_do_not_import_typst(tmp_path):
    program = (
        "import sys; from tutor.commands import main;"
        f"[main(['solve', 'king-post', '-o', {str(tmp_path / 'a')!r} + end]) for end in ('.tex', '.html', '.md')];"
        "print('typst' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "False\n"


def test_a_class_gets_every_part_with_names_at_the_foot(tmp_path, monkeypatch, capsys):
    """Twelve sheets are shared among processes, which start after a name has been tried in this one."""
    monkeypatch.chdir(tmp_path)
    names = ["Ольга Иванова", "Νίκος #x]", "李明", *(f"Student {letter}" for letter in "ABCDEFGHI")]
    Path("class.csv").write_text("\n".join(["student", *names]), encoding="utf-8")
    options = ["--format", "pdf", "--roster", "class.csv", "--duplex", "--faded", "--jobs", "2"]
    assert main(["handout", "king-post", "-o", "out", *options]) == 0
    assert "no font for 李明" in capsys.readouterr().err
    names[2] = "Sheet 3"
    pages = read_pdf(Path("out/questions.pdf").read_bytes())
    assert [page.split() for page in pages[1::2]] == [[*name.split(), "2"] for name in names[:-1]]
    for name, page in zip(names, pages[::2], strict=True):
        assert "Problem 1" in page and " ".join(page.split()).endswith(f"{name} 1")
    key = "".join(read_pdf(Path("out/key.pdf").read_bytes()))
    assert "Problem 1" in key
    assert len(list(Path("out/solutions").glob("*.pdf"))) == len(list(Path("out/faded").glob("*.pdf"))) == 12


def test_a_solution_that_would_just_spill_is_set_smaller(tmp_path):
    steps = [step(n, JOINT) for n in range(7)]
    at_full_size = verbatim("macros.typ", Style()) + "\n#let fitted(..groups) = groups.pos().join()"
    assert len(read_pdf(written("pdf", *steps, style=own_template(tmp_path, "macros.typ", at_full_size)))) == 2
    assert len(read_pdf(written("pdf", *steps))) == 1


def test_text_fills_the_hole_beside_a_tall_figure():
    tall = Part(Heading("Step 1", 3), Prose("Short."), picture(150, 200), ())
    plain = Part(Heading("Step 2", 3), Prose("Next."), None, (JOINT,))
    (group,) = arrange([tall, plain])
    assert group.items[0].column == (tall.heading, tall.opening, plain.heading, plain.opening, JOINT)


def test_a_slim_figure_with_a_caption_stands_beside_the_answers():
    answers = Table(("Quantity", "Value"), (("$z$", "$81.7$"),))
    (group,) = arrange([Heading("Answers"), answers, Prose("The solid with its centroid C:"), picture(70, 130)])
    (pair,) = group.items
    assert answers in pair.column


def test_the_answers_fill_the_hole_beside_the_last_figure():
    tall = Part(Heading("Step 1", 3), Prose("Short."), picture(150, 200), ())
    answers = Table(("Quantity", "Value"), (("$z$", "$81.7$"),))
    (group,) = arrange([tall, Heading("Answers"), answers])
    (pair,) = group.items
    assert pair.column[-1] == answers


def test_the_last_real_step_stays_with_the_check_and_the_answers():
    check = Part(Heading("Step 4. Check", 3), Prose("Moments must sum to zero."), None, (LONG,))
    steps = [step(n, JOINT, JOINT, JOINT, width=100) for n in (1, 2, 3)]
    last = arrange([*steps, check, Heading("Answers"), Table(("Quantity",), (("$z$",),))])[-1]
    assert last.items[0].column[0] == steps[-1].heading


def test_a_result_stays_on_a_line_that_is_only_just_too_long():
    def lines(terms):
        equation = Math(("x", *["+ 1"] * terms, "= 0", r"\quad\Rightarrow\quad y = 2"))
        return read_pdf(written("pdf", equation, title=""))[0].strip().split("\n")

    assert "⇒" in lines(25)[0]  # too long by a little at full size
    assert "⇒" not in lines(30)[0]


def test_the_first_problem_of_a_sheet_is_under_its_title():
    blocks = []
    for number in (1, 2, 3):
        blocks += [Heading(f"Problem {number}"), Prose("Find the forces."), picture(200, 150), Space(18)]
    pages = read_pdf(written("pdf", *blocks))
    assert "Problem 1" in pages[0]
    assert all("Problem" in page for page in pages)


def test_a_typed_measure_is_not_broken_and_its_dot_is_set_close():
    written = TypstWriter().text("A 2-kN load and 30 N·m")
    assert written == r'#"A "#box[#"2-kN"]#" load and "#box[#"30 N"$plain(\·)$#"m"]'

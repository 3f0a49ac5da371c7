"""Every problem of the bank as a document. TeX and Chromium start once for a batch, and batches run in parallel."""

import re
from functools import cache

import pytest

import tutor
from tests.formats.pages import in_the_margins, needs_poppler, needs_tex, read_pdf, sideways_scroll, typeset
from tutor.files import shipped
from tutor.notation.style import Style
from tutor.rendering.formats import write
from tutor.rendering.page import Part
from tutor.rendering.solution_page import SolutionPage

BATCHES = 4
HEADING = re.compile(r"^(?:Step \d+\.|Answers?\b|Solution\b)", re.MULTILINE)
FILES = sorted(shipped("problem_bank").rglob("*.yaml"))

pytestmark = [pytest.mark.slow, pytest.mark.parametrize("batch", range(BATCHES))]


@cache
def solutions(batch):
    assert FILES[batch::BATCHES]
    return {path.stem: tutor.solve(tutor.load(path)) for path in FILES[batch::BATCHES]}


def broken_rules(page, printed):
    """Read from the text of the printed pages, each of which ends in its number."""
    steps = [block for block in page.blocks if isinstance(block, Part)]
    # A lone step has no number, so it is found by the words that its heading opens with.
    opening = r"Step \d+\." if len(steps) != 1 else re.escape(re.match(r"[\w ]*", steps[0].heading.text)[0].strip())
    begun = 0
    for number, text in enumerate(printed, 1):
        lines = [line.strip() for line in text.split("\n") if line.strip()][:-1]
        if HEADING.match(lines[-1]):
            yield f"page {number} ends in a heading"
        # The labels of a figure beside a heading may be read before it.
        above = HEADING.split("\n".join(lines))[0]
        if number > 1 and begun and steps[begun - 1].picture and re.search(r"= 0|\w{4,} \w+ \w{4,}", above):
            yield f"page {number} parts step {begun} from its diagram"
        headings = re.findall(f"^{opening}", "\n".join(lines), re.MULTILINE)[: len(steps) - begun]
        if number > 1 and not headings and not re.search(r"=|\w{4,} \w+ \w{4,}", above):
            yield f"page {number} holds no working"
        begun += len(headings)
    if begun != len(steps):
        yield f"{begun} of {len(steps)} steps were found"


def page_of(solution):
    return SolutionPage(solution, Style(), figures=True).page()


@needs_poppler
def test_every_pdf_keeps_the_page_rules(batch):
    faults = []
    for name, solution in solutions(batch).items():
        page = page_of(solution)
        pdf = write(page, "pdf", Style()).content
        printed = read_pdf(pdf)
        faults += [(name, fault) for fault in (*broken_rules(page, printed), *in_the_margins(pdf))]
        if re.match(r"\s*(Step \d+\. Check|Answers)", printed[-1]):
            faults.append((name, "its last page holds only the check and the answers"))
    assert not faults


@needs_tex
def test_every_solution_in_latex_keeps_the_page_rules(batch, tmp_path):
    pages = {name: page_of(solution) for name, solution in solutions(batch).items()}
    documents = [write(page, "latex", Style()).content for page in pages.values()]
    preamble = max((tex.partition(r"\begin{document}")[0] for tex in documents), key=len)
    bodies = (tex.partition(r"\begin{document}")[2].replace(r"\end{document}", "") for tex in documents)
    body = r"\clearpage\setcounter{page}{1}".join(bodies)
    printed = []
    for text in typeset(preamble + r"\begin{document}" + body + r"\end{document}", tmp_path):
        if text.split()[-1] == "1":
            printed.append([])
        printed[-1].append(text)
    faults = []
    for (name, page), texts in zip(pages.items(), printed, strict=True):
        faults += [(name, fault) for fault in broken_rules(page, texts)]
    assert not faults


def test_every_solution_fits_a_phone(batch, tab):
    scroll = {name: sideways_scroll(tab, tutor.render(each, "html"), 360) for name, each in solutions(batch).items()}
    assert not {name: pixels for name, pixels in scroll.items() if pixels > 0}


def test_every_formula_is_understood(batch):
    for name, solution in solutions(batch).items():
        assert not re.findall(r".*[\\$].*", tutor.render(solution, "text")), name

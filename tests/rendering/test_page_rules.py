"""The page rules, on the bank's solutions as they are printed."""

import re

import pytest

from tests.formats.pages import in_the_margins, needs_poppler, read_pdf
from tutor.notation.style import Style
from tutor.rendering.formats import write
from tutor.rendering.solution_page import SolutionPage

pytestmark = needs_poppler


@pytest.fixture(scope="module")
def bank_pdfs(bank_solutions):
    pdfs = {}
    for name, solution in bank_solutions.items():
        pdfs[name] = write(SolutionPage(solution, Style(), figures=True).page(), "pdf", Style()).content
    return pdfs


def test_a_last_page_holds_more_than_the_check_and_the_answers(bank_pdfs):
    stubs = []
    for name, pdf in bank_pdfs.items():
        if re.match(r"\s*(Step \d+\. Check|Answers)", read_pdf(pdf)[-1]):
            stubs.append(name)
    assert stubs == []


def test_no_line_runs_into_a_margin(bank_pdfs):
    assert [name for name, pdf in bank_pdfs.items() if in_the_margins(pdf)] == []


def test_brief_working_says_how_a_comparison_comes_out(bank_solutions):
    compared = 0
    for solution in bank_solutions.values():
        if all(step.type != "compare" for step in solution.steps):
            continue
        full = SolutionPage(solution, Style(), figures=False).each_step()
        brief = SolutionPage(solution, Style(working="brief"), figures=False).each_step()
        for step, in_full, in_brief in zip(solution.steps, full, brief, strict=True):
            if step.type == "compare" and step.shown == "step" and in_full[0].blocks:
                assert (in_brief[0].opening, *in_brief[0].blocks)[-1] == in_full[0].blocks[-1]
                compared += 1
    assert compared > 0

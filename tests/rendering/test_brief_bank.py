"""What brief working must keep, on the bank's solutions. The rules of printed pages are in tests/formats."""

from tutor.notation.style import Style
from tutor.rendering.solution_page import SolutionPage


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

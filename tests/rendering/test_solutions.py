import json
import re
from collections import Counter

import pytest

import tutor
from tests.rendering.pages import FOLDER, NAMES, page
from tutor.files import shipped
from tutor.kinds.registry import KINDS
from tutor.notation.style import Style
from tutor.reading.sections import sections
from tutor.rendering.answers import answer_table
from tutor.rendering.document import solution_document
from tutor.rendering.solution_page import wording_for


def markdown(name="loaded-chord", **conventions):
    return solution_document(tutor.solve(tutor.load(name)), "markdown", Style(**conventions), figures=False).content


@pytest.mark.parametrize("name", NAMES)
def test_the_whole_solution_reads_as_its_fixture(name):
    """After a change of wording, run `python -m tests.rendering.pages` and read the difference."""
    assert page(name) == (FOLDER / f"{name}.md").read_text(encoding="utf-8")


def test_every_kind_has_two_fixtures_and_one_is_a_rough_frame():
    problems = [tutor.load(name) for name in NAMES]
    counts = Counter(problem.kind for problem in problems)
    assert [kind for kind in KINDS if counts[kind] < 2] == []
    assert any(problem.kind == "frame" and problem.has_friction for problem in problems)


def test_no_template_is_defined_twice():
    texts = (path.read_text(encoding="utf-8") for path in shipped("templates").glob("*.j2"))
    assert sum(len(re.findall(r"^===", text, re.MULTILINE)) for text in texts) == len(sections(shipped("templates")))


def test_in_true_sense_compression_comes_out_positive():
    text = markdown(sense="true")
    assert r"A_y - \frac{2}{\sqrt{5}}F_{AB} = 0" in text
    assert r"\boxed{F_{AB} = \frac{33\sqrt{5}}{32}qL}" in text
    assert r"\frac{33\sqrt{5}}{32}qL}\ \ \text{(compression)}" in text
    assert "drawn in its true sense" in text


def test_a_courses_names_for_forces():
    text = markdown(members="AB", reactions="HV")
    assert r"V_A + \frac{2}{\sqrt{5}}AB = 0" in text
    assert "F_{AB}" not in text
    assert "A_y" not in text


def test_significant_figures():
    assert "34.641" in markdown("cable-cantilever", digits=5)


def test_brief_working_keeps_every_result():
    brief, full = markdown(working="brief"), markdown()
    assert brief.count(r"\boxed") == full.count(r"\boxed")
    assert "are unknown at" not in brief


def test_json_is_the_same_in_every_convention():
    solution = tutor.solve(tutor.load("loaded-chord"))
    other = Style(sense="true", members="AB", reactions="HV", digits=5, working="brief")
    assert solution_document(solution, "json", other).content == tutor.render(solution, "json")


def test_given_values_leave_the_exact_answer_symbolic():
    document = json.loads(tutor.render(tutor.solve(tutor.load("loaded-chord", given={"q": 2, "L": 4})), "json"))
    assert document["answers"]["EG"] == {"exact": "15*L*q/8", "value": 15.0, "unit": "", "sense": "T"}


def test_a_course_replaces_one_sentence(tmp_path):
    (tmp_path / "ours.j2").write_text("=== joint_choice.heading\nNode {{ joint|name }}\n")
    assert "### Step 4. Node A" in markdown(templates=tmp_path)


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("=== joint_choise\nx", "Did you mean `joint_choice`"),
        ("=== joint_choice\n{{ nothing }}", "does not work"),
        ("=== joint_choice\n{% if %}", "does not work"),
        ("=== joint_choice\n{{ joint.__class__.__mro__ }}", "does not work"),
    ],
)
def test_a_faulty_template_gets_one_message(tmp_path, source, message):
    (tmp_path / "ours.j2").write_text(source)
    with pytest.raises(tutor.InputError, match=message):
        markdown(templates=tmp_path)


def test_a_notebook_shows_the_figures():
    assert "<svg" in tutor.solve(tutor.load("right-triangle"))._repr_html_()


def test_brief_working_is_equations_with_their_values_and_no_plan_or_check():
    brief = markdown(working="brief")
    assert r"0:\quad \frac{33}{16}qL + \frac{2}{\sqrt{5}}F_{AB} = 0" in brief
    assert not re.search("Plan|Check|determinate", brief)


def test_only_what_was_asked_is_boxed():
    solution = tutor.solve(tutor.load("loaded-chord", find=["CD"]))
    assert re.findall(r"\\boxed\{(\S+) =", tutor.render(solution, "markdown", figures=False)) == ["F_{CD}"]


def test_each_segment_of_an_asked_function_is_boxed():
    solution = tutor.solve(tutor.load("overhanging-joist", find=["M(x)"]))
    assert tutor.render(solution, "markdown", figures=False).count(r"\boxed{M(x) =") == 2


def test_no_table_of_answers_has_an_empty_cell(bank_solutions):
    for name, solution in bank_solutions.items():
        table = answer_table(solution, wording_for(solution, Style()))
        assert table is None or all(cell for row in table.rows for cell in row), name


def test_a_result_that_only_happens_to_equal_an_answer_is_not_boxed():
    solution = tutor.solve(tutor.load("overhanging-joist", find=["V(B+)", "M(x)"]))
    assert r"\boxed{V(x)" not in tutor.render(solution, "markdown", figures=False)

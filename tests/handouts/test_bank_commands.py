"""tutor list, new and validate."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

from tests.handouts.samples import ROOF, SYMBOLIC, saved
from tutor.kinds.header import headers
from tutor.kinds.registry import KINDS
from tutor.loading.settings import read_settings
from tutor.notation.style import Style


def test_the_list_holds_the_whole_bank(run):
    assert sorted(run("list", "--format", "names")[1].split()) == sorted(problem.name for problem in headers())


def test_filters_narrow_together(run):
    listed = json.loads(run("list", "BRIDGE", "--kind", "truss", "--tag", "sections", "--format", "json")[1])
    assert listed and all(
        each["kind"] == "truss" and "sections" in each["tags"] and "bridge" in str(each).lower() for each in listed
    )
    listed = json.loads(run("list", "--difficulty", "easy,hard", "--format", "json")[1])
    assert {each["difficulty"] for each in listed} == {"easy", "hard"}


def test_a_teachers_folder_is_listed_in_spite_of_a_broken_file(run):
    saved(ROOF, "mine/roof.yaml"), saved("kind: trus\n", "mine/bad.yaml"), saved("problems: [roof]", "mine/week.yaml")
    status, output, error = run("list", "mine")
    assert status == 2 and "roof.yaml" in output and "week" not in output + error and "bad.yaml:1:" in error
    assert run("list", "no/such")[0] == 2


def test_listing_does_not_import_sympy():
    code = "import sys; from tutor.commands import main; main(['list']); sys.exit('sympy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True).returncode == 0


@pytest.mark.parametrize("kind", [*KINDS, "assignment", "settings"])
def test_every_starter_is_sound_as_it_stands(run, kind):
    assert run("new", kind, "-o", "new.yaml")[0] == 0
    assert run("new", kind)[1] == Path("new.yaml").read_text(encoding="utf-8")
    assert run("validate", "new.yaml", "--variants", 1) == (0, "1 file read: no faults.\n", "")


def test_the_starter_settings_are_the_defaults(run):
    run("new", "settings", "-o", "course.yaml")
    assert read_settings("course.yaml") == Style()


def test_new_never_overwrites(run):
    assert run("new", "truss", "-o", saved("mine"))[0] == 2
    assert Path("roof.yaml").read_text(encoding="utf-8") == "mine"


def test_validate_reports_every_file_at_fault(run):
    flat = ROOF.replace("B: [4, h]", "B: [4, h - 4]")
    files = {
        "good": SYMBOLIC,
        "member": ROOF.replace("BC, AC]", "BC, AX]"),
        "deep/syntax": "kind: truss\npoints: {A: [0, 0\n",
        "flat": flat,
        "never": flat.replace("{from: 2, to: 6, step: 2}", "[4]"),
        "week": "problems:\n  - good.yaml\n  - gone.yaml\n",
        "course": "digits: 99\n",
    }
    for name, text in files.items():
        saved(text, f"mine/{name}.yaml")
    status, output, error = run("validate", "mine")
    assert status == 2 and output.endswith("7 files read: 5 faults.\n") and "flat.yaml: note: " in output
    for place in ("member.yaml:8: ", "syntax.yaml:", "never.yaml: None", "week.yaml:3: ", "course.yaml:1: "):
        assert place in error


def test_the_list_goes_by_topic_in_a_courses_order(run):
    lines = run("list")[1].splitlines()
    place = {line.split("  ")[0]: number for number, line in enumerate(lines)}
    in_order = ["Particles:", "Rigid bodies in the plane:", "brake-lever", "Trusses:", "Friction:", "ladder", "Areas:"]
    assert sorted(in_order, key=place.__getitem__) == in_order

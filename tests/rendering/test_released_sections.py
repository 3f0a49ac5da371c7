"""A course that copied released sections into its own templates still gets its pages.

The record in released.txt says what those sections read. Here the bank is written out, marked, practised, handed out
and exported, and each time a section is rendered, all that its released text read is looked up in what it is given.
"""

import re
from collections import defaultdict
from dataclasses import dataclass, field

import pytest
import sympy

import tutor
from tests.records import transcripts
from tests.rendering import package
from tests.rendering.pages import NAMES
from tests.rendering.reads import ENVIRONMENT, shipped_reads
from tests.rendering.released import released
from tutor.commands import main
from tutor.exact.vectors import NotInPlaneError
from tutor.practice.lesson import Lesson
from tutor.rendering.library import Library

RELEASED = released()
OF_OTHER_LIBRARIES = {name for kind in (str, list, dict, set, complex, sympy.Symbol) for name in dir(kind)}


def words(section, mark):
    return [word.removeprefix(mark) for word in RELEASED[section] if word.startswith(mark)]


def paths(section):
    return [word for word in RELEASED[section] if word[0] not in ".|>"]


def steps_of(path):
    return re.findall(r"\w+|\[\]", path)


def has_attribute(value, name):
    try:
        return hasattr(value, name)
    except NotInPlaneError:
        return False


def follow(value, steps):
    """For each item that the steps branch into, whether they can be followed to the end. None ends the search."""
    if not steps:
        yield True
    elif value is None:
        return
    elif steps[0] == "[]":
        for item in value:
            yield from follow(item, steps[1:])
    elif isinstance(value, dict) and steps[0] in value:
        yield from follow(value[steps[0]], steps[1:])
    elif has_attribute(value, steps[0]):
        yield from follow(getattr(value, steps[0]), steps[1:])
    else:
        yield False


@dataclass
class Watch:
    given: dict = field(default_factory=lambda: defaultdict(set))  # the variables that each section has had
    outcomes: dict = field(default_factory=lambda: defaultdict(set))  # of following each path, by section and path

    def look(self, section, facts):
        self.given[section].update(facts)
        for path in paths(section) if section in RELEASED else ():
            self.outcomes[section, path].update(follow(dict(facts), steps_of(path)))

    @property
    def missing(self):
        """The paths that failed once, and of those read only in some cases, the ones that failed every time."""
        found = []
        for (section, path), outcomes in self.outcomes.items():
            if False in outcomes and not (path.endswith("?") and True in outcomes):
                found.append(f"{section}: {path}")
        return sorted(found)


@pytest.fixture(scope="module")
def watch(bank_solutions, tmp_path_factory):
    watch, render = Watch(), Library.render
    folder = tmp_path_factory.mktemp("course")

    def watched(library, section, facts):
        watch.look(section, facts)
        return render(library, section, facts)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Library, "render", watched)
        for solution in bank_solutions.values():
            tutor.render(solution, "markdown", figures=False)
        for name in NAMES:
            solution = bank_solutions[name]
            tutor.render(solution, "markdown")
            transcripts.feedback(solution)
            transcripts.practice(Lesson(solution.problem), name)
        for_a_class = ["cable-cantilever", "crate-on-ramp", "--variants", "2", "--jobs", "1", "--no-figures"]
        assert main(["handout", *for_a_class, "--faded", "-o", str(folder / "sheets")]) == 0
        assert main(["export", *for_a_class, "--to", "moodle", "-o", str(folder / "quiz.xml")]) == 0
        assert main(["export", *for_a_class, "--to", "qti", "-o", str(folder / "quiz.zip")]) == 0
    return watch


def test_every_released_section_keeps_its_name():
    assert len(RELEASED) >= 1484
    assert RELEASED.keys() - shipped_reads().keys() == set()


def test_every_released_filter_is_offered():
    assert {name for section in RELEASED for name in words(section, "|")} - ENVIRONMENT.filters.keys() == set()


def test_a_section_is_given_all_that_its_released_text_read(watch):
    assert len(watch.given.keys() & RELEASED.keys()) > 300
    assert watch.missing == []


def test_every_released_variable_is_offered_even_where_the_bank_does_not_reach(watch):
    lost = []
    for section in filter(package.is_used, RELEASED):
        offered = package.fields_by_section().get(section)
        if offered is None:
            # What the shipped text reads must be given, or that would fail too.
            offered = shipped_reads()[section].variables | package.keywords_by_section().get(section, set())
        offered = offered | package.always_present() | watch.given.get(section, set())
        lost += [f"{section}: {path}" for path in paths(section) if steps_of(path)[0] not in offered]
    assert lost == []


def test_every_released_attribute_still_belongs_to_some_class(watch):
    """A looser test, for what cannot be followed from a variable, or is not reached by the bank."""
    names = set()
    for section in RELEASED:
        names.update(words(section, "."))
        for path in paths(section):
            if True not in watch.outcomes.get((section, path), ()):
                names.update(steps_of(path)[1:])
    assert names - package.attribute_names() - OF_OTHER_LIBRARIES - {"[]"} == set()


def test_a_shipped_section_needs_no_more_than_released_sections_hand_to_it():
    """A course may have copied the section that says it, and not the section itself."""
    lacking = []
    for section in RELEASED:
        for call in words(section, ">"):
            said, *given = re.findall(r"[\w.]+", call)
            needed_then = {steps_of(path)[0] for path in paths(said)}
            reads = shipped_reads()[said]
            if names := reads.variables - reads.optional - needed_then - {*given} - package.always_present():
                lacking.append(f"{section} says {said} without {sorted(names)}")
    assert lacking == []


def test_a_lost_field_is_noticed(bank_solutions):
    watch = Watch()
    watch.look("page.step", {"number": 1})
    watch.look("page.title", {"problem": bank_solutions["ladder"]})
    assert watch.missing == ["page.step: heading", "page.title: problem.kind"]

"""The frames of the bank, against an independent solve and against values worked out another way."""

import pytest
import sympy

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.frame.numeric import assert_agrees
from tests.replay import assert_replays
from tests.solving import turned_back
from tutor.figures.structure.actions import WorkSoFar
from tutor.figures.toolkit.geometry import unit
from tutor.figures.toolkit.scene import Arrow
from tutor.kinds.structure.frame.figures.bodies import body_figure
from tutor.kinds.structure.frame.solving.bodies import FrameBodies
from tutor.loading.bank import problem_files
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.true_sense import in_true_sense
from tutor.working.worksheet import Worksheet

NAMES = [path.stem for path in problem_files() if path.parent.name == "frames"]


def solved(name):
    return tutor.solve(tutor.load(name))


@pytest.mark.parametrize("name", NAMES)
def test_answers_steps_and_figures(name):
    solution = solved(name)
    if name != "steelyard" and not solution.problem.contacts:  # the numeric solve takes no unknown length or contact
        assert_agrees(turned_back(solution))
    assert_replays(solution)
    assert not solution.undetermined
    figures = figures_of(solution)
    drawn = [step.body for index, step in enumerate(solution.steps) if index in figures]
    assert len(drawn) == len(set(drawn))
    assert set(drawn) == {step.body for step in solution.steps if step.body}
    for scene in figures.values():
        assert_legible(scene)


@pytest.mark.parametrize(
    ("name", "asked", "expected"),
    [
        ("toggle-press", "Q", lambda P, theta, **_: P / (2 * sympy.tan(theta))),  # by virtual work
        ("scissor-lift", "AB", lambda W, b, h, **_: W * b / h),  # by virtual work
        ("compound-lever-shears", "MA", lambda **_: sympy.Rational(480, 60) * sympy.Rational(240, 60)),
        ("steelyard", "d", lambda **_: sympy.Rational(140 * 20 - 192, 4000)),
    ],
)
def test_closed_forms(name, asked, expected):
    solution = solved(name)
    assert sympy.simplify(solution.answers[asked].exact - expected(**solution.problem.symbols)) == 0


@pytest.mark.parametrize("name", ["wall-frame", "three-members-on-a-pin", "scissor-lift", "bent-strut"])
def test_inner_forces_are_drawn_in_equal_and_opposite_pairs(name):
    frame = tutor.load(name)
    sheet = Worksheet(frame)
    bodies = FrameBodies(frame, sheet)
    notation = Notation(frame, Style(), sheet.unknowns)
    scenes = [body_figure(frame, bodies.free_body([part]), notation, WorkSoFar()) for part in bodies.parts]
    inner = [symbol for symbol, unknown in sheet.unknowns.items() if unknown.role in ("pin", "axial")]
    assert inner
    for symbol in inner:
        arrows = [arrow for scene in scenes for arrow in arrows_of(symbol, scene)]
        assert len(arrows) == 2
        assert abs(sum(arrows)) < 1e-9


def arrows_of(symbol, scene):
    arrows = [shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.tag == f"force:{symbol}"]
    return [unit(arrow.points[-1] - arrow.points[0]) for arrow in arrows]


def test_a_strut_pushes_in_its_true_sense():
    solution = in_true_sense(solved("bent-strut"))
    index = next(index for index, step in enumerate(solution.steps) if step.body)
    (push,) = arrows_of("F_DEB", figures_of(solution, Style(sense="true"))[index])
    assert push.imag > 0

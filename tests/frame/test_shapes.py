"""Members that are drawn as discs and plates."""

import pytest

from tests.figures.checks import assert_legible, figures_of
from tests.solving import solved, words
from tutor import InputError
from tutor.figures.toolkit.scene import Circle, Polygon

BODY = """
kind: frame
points: {{A: [0, 0], B: [3, 0], C: [0, 3], G: [1, 1]}}
members: [{member}]
shapes: {{{member}: {shape}}}
supports: {{A: pin, B: roller}}
loads: [{{at: G, force: 20, direction: down}}, {{at: C, force: 5, direction: right}}]
"""


def outline(solution):
    scene = figures_of(solution)["problem"]
    assert_legible(scene)
    (shape,) = (shape for shape in scene.shapes if shape.tag.startswith("member:"))
    return shape


def test_a_plate_is_drawn_round_its_outermost_points():
    solution = solved(BODY.format(member="AGBC", shape="plate"))
    plate = outline(solution)
    assert isinstance(plate, Polygon)
    assert len(plate.points) == 3
    assert "The plate AGBC" in words(solution)


def test_a_disc_is_drawn_about_its_first_point():
    assert isinstance(outline(solved(BODY.format(member="ABCG", shape="disc"))), Circle)


def test_a_point_outside_a_disc_is_refused():
    with pytest.raises(InputError, match="B lies outside the disc"):
        solved(BODY.format(member="AGBC", shape="disc"))


def test_a_plate_needs_breadth():
    with pytest.raises(InputError, match="lie in one line"):
        solved("kind: frame\npoints: {A: [0, 0], B: [1, 0]}\nmembers: [AB]\nshapes: {AB: plate}")

"""A figure's description gives a screen reader what the eye gets."""

import html
import re

import pytest

import tutor
from tutor.notation.style import Style
from tutor.rendering.formats.html import HtmlWriter
from tutor.rendering.solution_page import SolutionPage


def described(name):
    page = SolutionPage(tutor.solve(tutor.load(name)), Style(), figures=True).page()
    return html.unescape(" ".join(re.findall(r'aria-label="([^"]*)"', HtmlWriter().blocks(page.blocks))))


@pytest.mark.parametrize(
    ("name", "phrases"),
    [
        ("right-triangle", ["pin", "acts at B, to the right", "acts at B, down and to the right"]),
        ("load-and-couple", ["The couple", "clockwise", "The shear force diagram. From A to B it is level"]),
        ("uniform-span", ["A distributed load", "in a straight line", "in a curve whose slope decreases"]),
        ("block-on-slope", ["The weight W acts downward", "up and to the left, at right angles to the surface"]),
        ("cranked-pipe", ["with its axis along +x"]),
    ],
)
def test_forces_couples_and_shapes_are_described(name, phrases):
    text = described(name)
    for phrase in phrases:
        assert phrase in text

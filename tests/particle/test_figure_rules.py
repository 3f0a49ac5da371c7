"""Rules that every figure of particles in the plane keeps, over generated problems."""

import random
import re

import pytest

from tests.figures.checks import figures_of, overlaps, texts
from tests.solving import solved
from tutor.exact.trig import degrees
from tutor.figures.toolkit.geometry import dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Bar, Circle

ANGLES = (15, 20, 25, 30, 35, 40, 50, 55, 60, 65, 70)


def pull(rng):
    ways = ("above left", "above right", "below left", "below right", "left of down", "right of up")
    return rng.choice(["left", "right", *(f"{rng.choice(ANGLES)} {way}" for way in ways)])


def ring(rng):
    lines = f"AB: {rng.choice(ANGLES)} above left, AC: {rng.choice(ANGLES)} right of up"
    return f"cables: {{{lines}}}\n", rng.choice(["", "{at: A, weight: 900}, "])


def struts(rng):
    return f"bars: {{AB: {rng.choice(ANGLES)} below left, AC: {rng.choice(ANGLES)} below right}}\n", ""


def slope(rng):
    angle, side = rng.choice(ANGLES[:6]), rng.choice(["left", "right"])
    noun = rng.choice(["crate", "drum", "collar"])
    text = f"title: A {noun}\nsupports: {{A: {{type: roller, incline: {angle} above {side}}}}}\n"
    return text + f"cables: {{AB: {angle + rng.choice([0, 0, 15, 25])} above {side}}}\n", "{at: A, weight: 900}, "


def trough(rng):
    left, right = rng.choice(ANGLES), rng.choice(ANGLES)
    faces = f"{{type: roller, incline: {left} above left, name: N_B}}, {{type: roller, incline: {right}, name: N_C}}"
    return f"supports: {{A: [{faces}]}}\n", "{at: A, weight: 900}, "


def generated(seed):
    """One particle A, with a load of 77 N among its forces."""
    rng = random.Random(seed)
    holders, weight = (ring, slope, struts, slope, trough)[seed % 5](rng)
    loads = f"loads: [{weight}{{at: A, force: 77, direction: {pull(rng)}}}]"
    return f"kind: particle\nunits: {{force: N}}\n{holders}{loads}"


def centre_of(scene, point="A"):
    return next(shape.centre for shape in scene.shapes if isinstance(shape, Circle) and shape.tag == f"joint:{point}")


def load_pulls(scene):
    label = next(label for label in scene.labels if label.latex.startswith("77"))
    arrows = [shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.ink is Ink.KNOWN]
    tail, tip = min(arrows, key=lambda arrow: min(abs(end - label.centre) for end in arrow.points)).points
    return dot(unit(tip - tail), tip + tail - 2 * centre_of(scene)) > 0


def faults_of(seed):
    solution = solved(generated(seed))
    figures = figures_of(solution)
    index, step = next((index, step) for index, step in enumerate(solution.steps) if step.type == "joint")
    posed, body = figures["problem"], figures[index]
    terms = [term for equation in step.equations for term in equation.terms]
    used = {int(degrees(term.ratio.angle)) for term in terms if term.ratio}
    marked = {int(found[1]) for text in texts(body) if (found := re.fullmatch(r"(\d+)\^\{?\\circ\}?", text))}
    is_turned = any(equation.axis_name for equation in step.equations)
    bars = [shape for shape in posed.shapes if isinstance(shape, Bar) and shape.tag]
    rules = {
        "the angles marked are those used": marked == used,
        "turned axes are both drawn": ({"x'", "y'"} <= set(texts(body))) == is_turned,
        "a load pulls in both figures or in neither": load_pulls(posed) == load_pulls(body),
        "a bar reaches its pin": all(min(abs(end - centre_of(posed)) for end in bar.points) < 0.1 for bar in bars),
        "no label touches anything": not overlaps(posed) and not overlaps(body),
    }
    return [rule for rule, holds in rules.items() if not holds]


@pytest.mark.parametrize("seed", range(25))
def test_a_generated_particle_keeps_the_rules_of_figures(seed):
    assert faults_of(seed) == []


def test_a_load_in_line_with_a_bar_pushes_from_the_other_side():
    text = (
        "kind: particle\nunits: {force: N}\nbars: {AB: right}\nsupports: {A: {type: roller, incline: 30 above left}}\n"
    )
    figures = figures_of(solved(text + "loads: [{at: A, weight: 900}, {at: A, force: 77, direction: right}]"))
    assert not load_pulls(figures["problem"])

"""What every figure must satisfy, whatever it shows."""

from xml.etree import ElementTree

from tutor.figures.svg import to_svg
from tutor.figures.toolkit.footprints import footprint, label_patch
from tutor.figures.toolkit.sketch import PAGE_WIDE, TALLEST, WIDEST
from tutor.kinds import drawing
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.wording import Wording


def overlaps(scene):
    """Each label with a shape that it touches, or with None where the edge of the figure clips it."""
    taken = [(shape, footprint(shape)) for shape in scene.shapes]
    faults = []
    for label in scene.labels:
        room = label_patch(label)
        if not (scene.box.holds(room.centre - room.reach) and scene.box.holds(room.centre + room.reach)):
            faults.append((label, None))
        faults += [(label, shape) for shape, patches in taken if shape is not label and any(map(room.meets, patches))]
    return faults


def assert_legible(scene):
    assert overlaps(scene) == []
    is_section = any(shape.tag == "cut" for shape in scene.shapes)
    assert scene.width <= (PAGE_WIDE if is_section else WIDEST)
    assert scene.height <= TALLEST
    ElementTree.fromstring(to_svg(scene, "A figure"))


def figures_of(solution, style=None):
    """Every figure of a solution, by "problem", a step's index or a result's key."""
    notation = Wording(Notation(solution.problem, style or Style(), solution.unknowns)).notation
    figures = {"problem": drawing.problem_figure(solution.problem, notation)}
    figures |= {index: drawing.step_figure(solution, index, notation) for index in range(len(solution.steps))}
    figures |= dict(drawing.result_figures(solution, notation))
    figures |= dict(drawing.recap_figures(solution, notation))
    return {key: scene for key, scene in figures.items() if scene is not None}


def texts(scene):
    return [label.latex for label in scene.labels]

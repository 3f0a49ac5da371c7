"""Figures in space: every coordinate can be read off them, nothing hides anything, and no mark touches another."""

import math
import random
import re
from functools import cache
from itertools import combinations, pairwise

import pytest
from sympy import Matrix, Rational

from tests.figures.checks import assert_legible, figures_of, texts
from tests.figures.clashes import clashes, joints_of
from tests.solving import solved
from tutor.errors import InputError
from tutor.figures.pictorial import figure as ways
from tutor.figures.pictorial import model_of
from tutor.figures.pictorial.viewpoint import projection_for
from tutor.figures.toolkit.geometry import cross, dot, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.regions import regions_between
from tutor.figures.toolkit.scene import Arrow, Bar, Label, Line, Polygon
from tutor.figures.toolkit.space import PICTORIAL, UNIT_VECTORS, in_floats
from tutor.kinds.drawing import problem_figure
from tutor.kinds.loading import load, load_text
from tutor.kinds.solving import solve
from tutor.loading.bank import problem_files
from tutor.notation.style import Style
from tutor.notation.writer import Notation
from tutor.rendering.wording import Wording

BOOM = """
kind: frame
units: [m, N]
points: {A: [0, 0, 0], B: [0, 6, 0], C: [2, 0, 3], D: [-2, 0, 3]}
members: [AB]
supports: {A: ball, B: [{type: cable, direction: toward C, name: T}, {type: cable, direction: toward D, name: S}]}
loads: [{at: B, force: 75, direction: down}]
"""
DOOR = """
kind: frame
title: A door
units: [mm, N]
points:
  A: [0, 0, 0]
  B: [1200, 0, 0]
  C: [1200, 800 cos(35), 800 sin(35)]
  D: [0, 800 cos(35), 800 sin(35)]
  G: [600, 400 cos(35), 400 sin(35)]
members: [ABCDG]
supports: {A: {type: hinge, axis: +x}, B: {type: bearing, axis: +x}, C: {type: cable, direction: up}}
loads: [{at: G, mass: 25 kg}]
"""
POST = """
kind: frame
units: [m, N]
points: {A: [0, 0, 0], B: [0, 0, 2]}
members: [AB]
supports: {A: fixed}
loads: [{at: B, %s}]
"""


def notation_of(problem):
    return Wording(Notation(problem, Style())).notation


def view_of(problem):
    notation = notation_of(problem)
    return projection_for(model_of(problem, notation), problem, notation.numerics)


def figure(text):
    problem = load_text(text)
    return problem_figure(problem, notation_of(problem))


def random_tripod(seed):
    """A load on three bars, with whole coordinates."""
    draw = random.Random(seed)
    feet = [(draw.randint(2, 5), draw.randint(-1, 1)), (-draw.randint(1, 4), draw.randint(2, 5))]
    feet.append((-draw.randint(1, 4), -draw.randint(2, 5)))
    places = [[x, y, draw.choice([0, 0, 1])] for x, y in feet] + [[draw.randint(0, 1), 0, draw.randint(4, 7)]]
    up = draw.choice("zzy")
    if up == "y":
        places = [[y, z, x] for x, y, z in places]
    points = ", ".join(f"{name}: {place}" for name, place in zip("ABCD", places, strict=True))
    return (
        f"kind: truss\nunits: [m, kN]\nup: {up}\npoints: {{{points}}}\nmembers: [AD, BD, CD]\n"
        "supports: {A: ball, B: ball, C: ball}\nloads: [{at: D, force: 5, direction: down}]"
    )


def coordinates_read_off(scene, view):
    """As a student reads them: along lines that are parallel to an axis, by the dimensions beside those lines."""
    ways = [view(axis) for axis in UNIT_VECTORS]

    def axis_of(start, end):
        return next((axis for axis, way in enumerate(ways) if abs(cross(unit(way), unit(end - start))) < 1e-6), None)

    lines = [
        (start, end, axis)
        for shape in scene.shapes
        if isinstance(shape, Bar | Line | Arrow) and shape.ink in (Ink.BODY, Ink.LEAD, Ink.AXIS)
        for start, end in pairwise(shape.points)
        if (axis := axis_of(start, end)) is not None
    ]
    nodes = [0j]
    for spot in [*joints_of(scene).values(), *(end for line in lines for end in line[:2])]:
        nodes += [] if any(abs(spot - node) < 1e-6 for node in nodes) else [spot]

    def row(first, second, axis, length):
        entries = [0] * (3 * len(nodes) + 1)
        entries[3 * second + axis], entries[-1] = 1, length
        entries[3 * first + axis] -= 1
        return entries

    rows = [[int(at == axis) for at in range(3 * len(nodes) + 1)] for axis in range(3)]
    in_line = []
    for start, end, axis in lines:
        on_it = [at for at, node in enumerate(nodes) if abs(node - start) + abs(node - end) < abs(end - start) + 1e-9]
        rows += [row(*pair, other, 0) for pair in pairwise(on_it) for other in range(3) if other != axis]
    for first, second in combinations(range(len(nodes)), 2):
        in_line += [(first, second), (second, first)] if axis_of(nodes[first], nodes[second]) is not None else []
    marks = [shape for shape in scene.shapes if shape.ink is Ink.DIMENSION]
    spans = [mark.points for mark in marks if not isinstance(mark, Label)]
    labels = [mark for mark in marks if isinstance(mark, Label)]
    assert len(spans) == len(labels)
    for (start, end), label in zip(spans, labels, strict=True):
        axis = axis_of(start, end)
        for first, second in in_line:
            step = start - nodes[first]
            if abs(end - nodes[second] - step) < 1e-6 and (abs(step) < 1e-6 or axis_of(0, step) not in (None, axis)):
                sense = 1 if dot(end - start, ways[axis]) > 0 else -1
                rows.append(row(first, second, axis, sense * Rational(label.latex.split("\\")[0])))
    reduced, pivots = Matrix(rows).rref()
    known = {column: reduced[at, -1] for at, column in enumerate(pivots) if sum(map(abs, reduced[at, :-1])) == 1}
    places = {}
    for name, spot in joints_of(scene).items():
        at = next(at for at, node in enumerate(nodes) if abs(node - spot) < 1e-6)
        places[name] = [known.get(3 * at + axis) for axis in range(3)]
    return places


def coordinates_written(scene):
    found = (re.fullmatch(r"(\w)\\,\((.*)\).*", text) for text in texts(scene))
    return {each[1]: [Rational(part) for part in each[2].split(r",\ ")] for each in found if each}


@pytest.mark.parametrize("seed", range(16))
def test_every_coordinate_can_be_read_off(seed, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(ways, "_WAYS", [way for way in ways._WAYS if not way.in_words])
    problem = load_text(random_tripod(seed))
    scene = problem_figure(problem, notation_of(problem))
    assert_legible(scene)
    assert not clashes(scene)
    read = coordinates_read_off(scene, view_of(problem)) | coordinates_written(scene)
    assert read == {name: list(at) for name, at in problem.points.items()}


def test_a_point_whose_dimensions_would_be_a_tangle_has_its_coordinates():
    scene = figure("""
kind: forces
statement: A chain holds the panel.
points: {A: [4, 0, 0], B: [0, 0, 3], C: [4, 6, 0], D: [1, 2, 12]}
members: [ABCA]
loads: [{at: C, force: 65, direction: toward D}]
""")
    assert coordinates_written(scene)["D"] == [1, 2, 12]
    assert any(shape.ink is Ink.ROPE for shape in scene.shapes)


def test_direction_angles_whose_arcs_would_cross_other_forces_are_written_out():
    scene = figure("""
kind: forces
loads:
  - {name: F1, force: 180, direction: {alpha: 60, beta: 135, gamma: acute}}
  - {name: F2, force: 250, direction: {azimuth: 65, elevation: 35}}
  - {name: F3, force: 90, direction: -z}
""")
    assert_legible(scene)
    assert any(text.endswith(r"\beta = 135^\circ,\ \gamma < 90^\circ") for text in texts(scene))


def test_an_angle_that_is_asked_is_marked():
    text = "kind: forces\npoints: {A: [0, 0, 4], B: [3, 0, 0], C: [0, 3, 0]}\nmembers: [BAC]\nfind: ['angle(AB, AC)']\n"
    assert r"\theta" in texts(figure(text + "loads: [{at: B, force: 1, direction: down}]"))


def test_a_crowded_free_body_keeps_its_dimensions():
    solution = solved("""
kind: frame
title: Two pulleys
points: {A: [0, 0, 0], B: [0, 6, 0], C: [0, 14, 0], D: [0, 21, 0]}
members: [ABCD]
supports: {A: {type: bearing, axis: +y, thrust: true}, D: {type: bearing, axis: +y}}
loads:
  - {at: B, force: 60, direction: down, offset: [4, 0, 0]}
  - {at: C, force: 80, direction: +x, offset: [0, 0, -3]}
""")
    index = next(at for at, step in enumerate(solution.steps) if step.body)
    assert {"3", "4", "6", "7", "8"} <= set(texts(figures_of(solution)[index]))


@cache
def bank_in_space():
    candidates = [path for path in problem_files() if "solid" not in path.parent.name]
    return [path for path in candidates if load(path).in_space]


@pytest.mark.slow
def test_no_mark_touches_another_in_the_bank():
    assert bank_in_space()
    for path in bank_in_space():
        for key, scene in figures_of(solve(load(path))).items():
            assert not clashes(scene), (path.stem, key)


def test_the_usual_view_is_kept_unless_it_hides_something():
    assert view_of(load_text(POST % "force: 5, direction: +y")) == PICTORIAL
    toward_viewer = [round(part, 3) for part in PICTORIAL.toward_viewer]
    problem = load_text(POST % f"force: 5, direction: {toward_viewer}")
    assert abs(view_of(problem)(PICTORIAL.toward_viewer)) > 0.4


def test_a_file_may_choose_its_view():
    by_angles = view_of(load_text(BOOM + "view: {azimuth: 45, elevation: 30}"))
    by_direction = view_of(load_text(BOOM + "view: [1, 1, sqrt(2/3)]"))
    wanted = [math.sqrt(3 / 8), math.sqrt(3 / 8), 0.5]
    assert list(by_angles.toward_viewer) == pytest.approx(wanted)
    assert list(by_direction.toward_viewer) == pytest.approx(wanted)


@pytest.mark.parametrize("view", ["front", "[0, 0, 1]", "[0, 0, 0]", "{azimuth: 30}", "[1, 2]"])
def test_a_view_that_is_none_is_refused(view):
    with pytest.raises(InputError):
        load_text(f"{BOOM}view: {view}")


def test_an_open_door_is_a_plate_with_its_width_and_its_angle():
    scene = figure(DOOR)
    assert_legible(scene)
    assert any(isinstance(shape, Polygon) and shape.tag == "member:ABCDG" for shape in scene.shapes)
    marks = [text for text in texts(scene) if text[0].isdigit()]
    assert sorted(set(marks)) == [r"1200\ \text{mm}", r"25\ \text{kg}", r"35^\circ", r"800\ \text{mm}"]
    joints = joints_of(scene)
    lines = [set(shape.points) for shape in scene.shapes if isinstance(shape, Line)]
    assert {joints["A"], joints["C"]} in lines  # its diagonals fix G
    assert {joints["B"], joints["D"]} in lines


@pytest.mark.parametrize(
    ("direction", "marks"),
    [
        ("{alpha: 60, beta: 45, gamma: 120}", [r"60^\circ", r"45^\circ", r"120^\circ"]),
        ("{alpha: 60, beta: acute, gamma: 70}", [r"60^\circ", r"70^\circ"]),
        ("{azimuth: 110, elevation: -25}", [r"110^\circ", r"25^\circ"]),
        ("[3, -4, 12]", ["3", "4", "12"]),
    ],
)
def test_a_direction_is_marked_as_it_was_posed(direction, marks):
    scene = figure(POST % f"force: 5, direction: {direction}")
    assert_legible(scene)
    assert sorted(text for text in texts(scene) if text[0].isdigit() and "text" not in text) == sorted(marks)


def test_a_couple_has_two_heads():
    scene = figure(POST % "moment: 5, direction: +y")
    (arrow,) = (shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.ink is Ink.KNOWN)
    assert arrow.two_heads


def test_a_free_body_has_each_force_along_its_line_and_its_axis_of_moments():
    solution = solve(load_text(BOOM + "find: [S]"))
    view, numerics = view_of(solution.problem), solution.problem.numerics()
    index, step = next((at, step) for at, step in enumerate(solution.steps) if step.body)
    scene = figures_of(solution)[index]
    for force in (force for force in step.body.forces if force.size.is_Symbol):
        (arrow,) = (shape for shape in scene.shapes if isinstance(shape, Arrow) and shape.tag == f"force:{force.size}")
        wanted = unit(view(in_floats(force.direction.unit, numerics)))
        assert unit(arrow.points[1] - arrow.points[0]) == pytest.approx(wanted)
    assert any(isinstance(shape, Line) and shape.ink is Ink.MOMENT_AXIS for shape in scene.shapes)


def test_regions_cover_what_lines_enclose():
    square, bar = [0, 4, 4 + 4j, 4j, 0], [0, 4 + 2j]
    areas = []
    for region in regions_between([square, bar]):
        outline = region.outline
        areas.append(abs(sum(cross(a, b) for a, b in pairwise((*outline, outline[0])))) / 2)
    assert sorted(areas) == pytest.approx([4, 12])


def test_a_solid_is_shaded_and_takes_a_view():
    text = "kind: solid\nparts: [{shape: box, corner: [0, 0, 0], size: [2, 3, 4]}]\n"
    tones = [
        {shape.ink for shape in figure(text + view).shapes} for view in ("", "view: {azimuth: 40, elevation: -30}")
    ]
    assert {Ink.LIT, Ink.HALF_LIT, Ink.UNLIT} <= tones[0]
    assert Ink.LIT not in tones[1]  # its top is out of sight


def test_a_point_keeps_the_length_and_the_angles_that_posed_it():
    scene = figure("""
kind: frame
units: [m, N]
points: {A: [0, 0, 0], B: {from: A, length: 6, direction: {azimuth: 60, elevation: 35}}, G: {between: [A, B]}}
members: [AGB]
supports: {A: fixed}
loads: [{at: G, force: 5, direction: down}]
""")
    assert_legible(scene)
    marks = sorted(text for text in texts(scene) if text[0].isdigit())
    assert marks == [r"35^\circ", r"3\ \text{m}", r"5\ \text{N}", r"60^\circ", r"6\ \text{m}"]


def test_each_name_is_nearest_to_its_own_point():
    text = DOOR.replace("members: [ABCDG]", "  H: [90, 0, 0]\nmembers: [AHBCDG]").replace("{A: {type", "{H: {type")
    scene = figure(text)
    points = joints_of(scene)
    for label in (label for label in scene.labels if label.latex in points):
        assert min(points, key=lambda name: abs(points[name] - label.centre)) == label.latex


def model(text):
    problem = load_text(text)
    return model_of(problem, notation_of(problem))


def test_a_prop_that_pushes_away_from_its_foot_is_drawn_to_that_foot():
    text = BOOM.replace("cable, direction: toward C", "link, direction: away from C")
    assert [tuple(tie.end) for tie in model(text).ties] == [(2, 0, 3), (-2, 0, 3)]


def test_a_link_along_an_edge_is_drawn_on_the_free_side():
    (link,) = model(DOOR.replace("cable, direction: up", "link, direction: -x")).ties
    assert tuple(link.direction) == (1, 0, 0)


def test_four_corners_round_a_centre_are_a_plate_whatever_its_name():
    assert [piece.form for piece in model(DOOR.replace("A door", "A sign")).pieces] == ["plate"]


@pytest.mark.parametrize(
    ("title", "forms"), [("A pulley", ["bar", "disc", "spoke", "spoke"]), ("A post", ["bar", "bar", "bar"])]
)
def test_a_belt_pulls_on_one_wheel_where_the_words_name_one(title, forms):
    belt = "force: 3, direction: +x, offset: [0, 1, 0]}, {at: B, force: 1, direction: +x, offset: [0, -1, 0]"
    text = POST % belt + f"title: {title}"
    assert [piece.form for piece in model(text).pieces] == forms
    assert_legible(figure(text))

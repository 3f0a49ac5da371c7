"""N, V and M in frames, curved members and fluids: their pages, their marking and their refusals."""

import pytest

import tutor
from tests.figures.checks import assert_legible, figures_of
from tests.replay import assert_replays
from tests.solving import solved, words
from tutor.errors import InputError
from tutor.figures.toolkit.scene import Line
from tutor.loading.bank import problem_files
from tutor.notation.style import Style

BANK = [path.stem for path in problem_files() if path.parent.name in ("inside-frames", "fluids")]
PORTAL = """
kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 4], E: [2, 4], C: [6, 4], D: [6, 0]}
members: [ABECD]
supports: {A: pin, D: roller}
loads: [{at: B, force: 12, direction: right}, {on: BC, intensity: 5, direction: down}]
"""
ARCH = """
kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], D: 5, C: [10, 4], B: [20, 0]}
members: [ADC, CB]
curves: {ACB: parabola}
supports: {A: pin, B: pin}
loads: [{on: AB, intensity: 12, direction: down, per: horizontal}]
"""
GATE = """
kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3]}
members: [AB]
supports: {B: pin, A: {type: roller, direction: left}}
loads: [{on: AB, fluid: 1000 kg/m^3, surface: 2.4, side: left, width: 2}]
"""


def values(text, find):
    return {name: answer.exact for name, answer in solved(f"{text}find: [{find}]").answers.items()}


@pytest.mark.parametrize("name", BANK)
def test_the_bank_replays_and_is_legible(name):
    solution = tutor.solve(tutor.load(name))
    assert_replays(solution)
    assert not solution.undetermined
    for scene in figures_of(solution).values():
        assert_legible(scene)


def test_a_corner_has_two_shear_forces_and_one_moment():
    assert values(PORTAL, "V(B), M(B)") == {"V(B)": "discontinuous", "V(B-)": 12, "V(B+)": 7, "M(B)": 48}


def test_a_branch_is_walked_outward():
    tee = PORTAL.replace("[ABECD]", "[ABECD+CF]").replace("D: [6, 0]", "D: [6, 0], F: [8, 4]")
    tee = tee.replace("on: BC", "on: BF")
    assert values(tee, "M_min, M(C-), V(F)") == {"M_min": -10, "M(C-)": -10, "V(F)": 0}


def test_a_parabola_carries_a_uniform_load_without_bending():
    solution = solved(ARCH + "find: [A_x, M_abs, diagrams]")
    assert [answer.exact for answer in solution.answers.values()] == [150, 0]
    assert "V and M are zero everywhere" in words(solution)


@pytest.mark.parametrize(("side", "is_above"), [("tension", False), ("compression", True)])
def test_the_moment_diagram_lies_on_the_side_that_the_course_sets(side, is_above):
    solution = solved(PORTAL + "find: [diagrams]")
    (index,) = (index for index, step in enumerate(solution.steps) if step.type == "diagrams")
    shapes = figures_of(solution, Style(moment_side=side))[index].shapes
    graphs = [shape.points for shape in shapes if isinstance(shape, Line) and shape.tag == "diagram:M"]
    (on_beam,) = (graph for graph in graphs if graph[0].imag == pytest.approx(graph[-1].imag))
    assert (on_beam[len(on_beam) // 2].imag > on_beam[0].imag) == is_above


def test_diagrams_alone_end_the_page():
    solution = solved(PORTAL + "find: [diagrams]")
    assert not solution.answers and not solution.undetermined
    assert "Conclusion" not in words(solution)


def test_a_point_in_rounded_numbers_is_put_on_its_curve():
    circle = ARCH.replace("parabola", "circle")
    assert values(circle.replace("D: 5", "D: [5, 3.11]"), "M(D)") == values(circle, "M(D)")


@pytest.mark.parametrize(
    ("text", "name", "typed", "mistake"),
    [
        (PORTAL, "M(E)", "52 kN m sagging", None),
        (PORTAL.replace("ABECD", "DCEBA"), "M(E)", "52 kN m sagging", None),
        (PORTAL, "M(E)", "-52", "sign"),
        (PORTAL, "M_max", "52.9 kN m at 1.4 m", None),
        (PORTAL, "N(B-)", "7 kN T", "sense"),
        (PORTAL, "M_max", "48", "other-quantity"),
        (GATE, "R_A", "20.72", "resultant"),
        (GATE, "R_A", "4.224", "mass-for-weight"),
    ],
)
def test_usual_slips(text, name, typed, mistake):
    result = tutor.check(solved(f"{text}find: [{name}]"), name, typed)
    assert (result.verdict, result.mistake or None) == ("incorrect" if mistake else "correct", mistake)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (ARCH + "find: [M(C)]", "More than one member meets at C"),
        (ARCH + "find: [V(A-)]", "off the member"),
        (ARCH.replace("D: 5", "D: 25"), "no point between its ends"),
        (ARCH.replace("D: 5", "D: [5, 2]"), "does not lie on the parabola"),
        (ARCH.replace("D: 5", "D: 15"), "do not lie in that order"),
        (ARCH.replace("C: [10, 4]", "C: [10, 0]"), "lie in one line"),
        (ARCH.replace(", per: horizontal", ""), "per horizontal length"),
        (ARCH.replace("ACB: parabola", "ADC: parabola"), "needs three known points"),
        (PORTAL.replace("ABECD", "ABECDA") + "find: [diagrams]", "closed ring"),
        (GATE.replace("side: left", "side: above"), "neither of its sides"),
        (GATE.replace("surface: 2.4, ", ""), "has no 'surface'"),
        (GATE.replace("frame", "truss"), "only on a frame"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        solved(text)


def test_the_limits():
    points = ", ".join(f"P{i}: [{i}, {i % 2}]" for i in range(43))
    zigzag = f"kind: frame\npoints: {{{points}}}\nmembers: [{'-'.join(f'P{i}' for i in range(43))}]\n"
    with pytest.raises(InputError, match="at most 40 stretches"):
        solved(zigzag + "find: [diagrams]")
    curves = ", ".join(f"P{i}-P{i + 2}: circle" for i in range(0, 42, 2))
    with pytest.raises(InputError, match="more than 20 curves"):
        solved(f"{zigzag}curves: {{{curves}}}")


@pytest.mark.parametrize("load", ["{on: BC, intensity: x^2", "{on: CB, intensity: (6 - x)^2"])
def test_a_load_given_by_a_formula_from_either_end(load):
    found = values(PORTAL.replace("{on: BC, intensity: 5", load), "M(E), V_min")
    assert found == values(PORTAL.replace("{on: BC, intensity: 5", load), "M(E)") | {"V_min": -62}
    assert found["M(E)"] * 3 == 200


def test_a_point_that_is_only_asked_about_is_put_on_its_member():
    assert values(PORTAL.replace("ABECD", "ABCD"), "M(E)") == {"M(E)": 52}


@pytest.mark.parametrize(("pivot", "depth"), [("1.2", "4"), ("0.9", "27/10")])
@pytest.mark.parametrize("sample", ["", "sample: {d: 1}\n", "sample: {d: 9}\n"])
def test_the_depth_that_opens_a_gate_is_found_from_any_sample(pivot, depth, sample):
    text = GATE.replace("B: [0, 3]", f"C: [0, {pivot}], B: [0, 3]").replace("[AB]", "[ACB]").replace("B: pin", "C: pin")
    text = text.replace("surface: 2.4", "surface: d") + f"symbols: [d]\nunknowns: [d]\n{sample}"
    assert str(values(text + "require: {R_A: 0}\n", "d")["d"]) == depth
    assert str(values(text.replace(", A: {type: roller, direction: left}", ""), "d")["d"]) == depth


@pytest.mark.parametrize("member", ["AB", "BA"])
def test_the_greatest_moment_in_a_gate_that_is_partly_dry(member):
    solution = solved(GATE.replace("[AB]", f"[{member}]") + "find: [M_abs, diagrams]")
    at_top = 19.62 * 2.4**2 / 2 * 0.8 / 3
    depth = (at_top / 9.81) ** 0.5  # where V = 0
    assert float(solution.answers["M_abs"].exact) == pytest.approx(at_top * (0.6 + depth) - 3.27 * depth**3)
    assert "turning point" in words(solution)
    assert figures_of(solution)


GABLE = """
kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}
members: [ABC, CDE]
supports: {A: pin, E: pin}
loads: [{on: BC, intensity: 2, direction: down}, {on: CD, intensity: 2, direction: down}]
find: [diagrams]
"""


def test_only_a_true_mirror_image_is_left_unworked():
    symmetric = words(solved(GABLE))
    assert "ED and DC, with their forces, are the mirror images of AB and BC" in symmetric
    assert "From D to C" not in symmetric
    lopsided = words(solved(GABLE.replace("CD, intensity: 2", "CD, intensity: 3")))
    assert "mirror" not in lopsided and "From D to C" in lopsided


def test_an_unknown_depth_keeps_its_bracket_and_states_what_it_supposes():
    text = GATE.replace("B: [0, 3]", "C: [0, 1.2], B: [0, 3]").replace("[AB]", "[ACB]").replace("B: pin", "C: pin")
    page = words(solved(text.replace("2.4", "d") + "symbols: [d]\nunknowns: [d]\nrequire: {R_A: 0}"))
    assert "58.86(d − 3)" in page and "58.86d" not in page
    assert "Suppose that the surface lies above B" in page


def test_answers_in_pounds_change_to_kips_together():
    text = (
        GATE.replace("m, force: kN", "ft, force: lb").replace("1000 kg/m^3", "water").replace("width: 2", "width: 90")
    )
    page = words(solved(text + "find: [R_A, B_x]"))
    assert "11.9 kip" in page and "4.31 kip" in page


def test_an_arch_gives_its_shape_once():
    lopsided = ARCH.replace("on: AB", "on: AC")
    page = words(solved(lopsided + "find: [M_max]"))
    assert page.count("With a span of") == 1 and "zero at the ends" in page
    assert "R = 14.5 m" in words(solved(lopsided.replace("parabola", "circle") + "find: [M(D)]"))


def test_diagrams_under_a_load_at_right_angles_to_a_rafter():
    solution = solved(GABLE.replace("BC, intensity: 2, direction: down", "BC, intensity: 2, direction: normal to BC"))
    assert "From B to C" in words(solution)


def test_a_slanted_cut_keeps_the_side_that_has_no_load():
    rod = ARCH.replace("[ADC, CB]", "[ADCB]").replace("B: pin", "B: roller").replace("on: AB", "on: CB")
    page = words(solved(rod + "find: [N(D), V(D), M(D)]"))
    assert "Keep the part from A" in page
    assert "A_x" in page and "A_x" not in page.partition("Keep the part from A")[2]


@pytest.mark.parametrize("sample", ["", "sample: {d: 9}"])
def test_a_depth_that_a_cubic_gives(sample):
    text = GATE.replace("2.4", "d").replace(", A: {type: roller, direction: left}", "")
    text = text.replace("loads: [", "loads: [{at: A, force: 20, direction: left}, ")
    solution = solved(text + f"symbols: [d]\nunknowns: [d]\nfind: [d, B_x]\n{sample}")
    depth = float(solution.answers["d"].exact)
    assert depth < 3 and 9.81 * depth**2 * (3 - depth / 3) == pytest.approx(20 * 3)
    assert "numerically" in words(solution)


def test_a_value_found_by_a_cut_is_not_read_off_again():
    assert "M(E) =" not in words(solved(PORTAL + "find: [N(E), M(E), M_max]"))


def test_a_turning_point_on_a_circle_shows_its_equation():
    assert "dy/dx = (10 − x)/(y + 10.5)" in words(solved(ARCH.replace("parabola", "circle") + "find: [M_abs]"))


def test_a_load_on_a_slope_is_resolved_before_it_is_summed_along_a_curve():
    solution = solved(
        """kind: frame
units: {length: m, force: kN}
points: {A: [2, 0], B: [sqrt(2), sqrt(2)], C: [0, 2]}
members: [ABC]
curves: {ABC: circle}
supports: {A: fixed}
loads: [{at: C, force: 5, direction: [-3, -4]}]
find: [N(B), M(B)]"""
    )
    assert [float(each.exact) for each in solution.answers.values()] == pytest.approx([-(0.5**0.5), 6 + 2**0.5])
    assert "Resolve the load at C" in words(solution) and "From their slopes" not in words(solution)


def test_x_keeps_its_origin_past_a_branch():
    frame = """kind: frame
units: {length: m, force: kN}
points: {A: [0, 0], B: [0, 3], C: [4, 3], D: [6, 3], E: [4, 0]}
members: [ABCD+CE]
supports: {A: pin, E: roller}
loads: [{on: BD, intensity: 8, direction: down}, {at: B, force: 12, direction: right}]
find: [diagrams]"""
    assert "from D with 2 m < x < 6 m" in words(solved(frame))


def test_a_two_force_member_is_not_cut():
    strut = """kind: frame
points: {A: [0, 0], D: [2, 0], B: [4, 0], C: [0, -3], E: [2, -1.5]}
members: [ADB, CEB]
supports: {A: pin, C: pin}
loads: [{at: D, force: 6, direction: down}]
find: [N(E), V(E), M(E)]"""
    solution = solved(strut)
    assert [each.exact for each in solution.answers.values()] == [-5, 0, 0]
    assert "carries only its axial force" in words(solution) and "Cut at E" not in words(solution)


def test_half_a_unit_of_load_is_not_written_as_an_arm():
    text = """kind: frame
units: {length: ft, force: kip}
points: {A: [0, 0], B: [0, 12], C: [9, 12]}
members: [ABC]
supports: {A: fixed}
loads: [{on: BC, intensity: 0.5, direction: down}]
find: [diagrams]"""
    page = words(solved(text))
    assert "gives 0.5x, at x/2" in page and "0.5x(x/2)" in page


def test_cuts_in_both_halves_of_an_arch_give_its_shape_once():
    text = """kind: frame
points: {A: [0, 0], D: 20, C: [50, 20], E: 70, B: [100, 0]}
members: [ADC, CEB]
curves: {ACB: parabola}
supports: {A: pin, B: pin}
loads: [{at: D, force: 30, direction: down}, {at: E, force: 45, direction: down}]
find: [M(D), M(E)]"""
    assert words(solved(text)).count("With a span of") == 1

"""What a page of friction says and draws."""

import pytest
from sympy import Rational

import tutor
from tests.figures.checks import figures_of
from tests.friction.mechanics import block, number, sample
from tests.friction.test_checks import bank_and_random_problems
from tests.friction.test_rough_supports import SMOOTH_WALL, ladder, rough
from tests.solving import solved, words
from tutor.checking.marker import Marker
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import Arrow, Label, Line, Polygon
from tutor.kinds.drawing import problem_figure
from tutor.notation.style import Style
from tutor.notation.writer import Notation

PUSHED = {"symbols": "[P]", "unknowns": "[P]", "weight": 600, "mu_s": 0.3, "find": "[P_max]"}
CLIMBED = """
kind: frame
symbols: [s]
unknowns: [s]
points: {A: [0, 0], C: [0.6s, 0.8s], B: [3, 4]}
members: [ACB]
supports: {A: {type: rough, direction: up, mu_s: 0.3}, B: {type: roller, direction: left}}
loads: [{at: C, force: 700, direction: down}]
find: [s_max, N_B]
"""


def locker(height, **keys):
    return block(**PUSHED, width=0.9, height=1.8, loads=f"[{{force: P, direction: right, height: {height}}}]", **keys)


def test_the_normal_force_on_a_sliding_block_stands_where_it_acts():
    solution = locker(1.2)
    (placing,) = (step for step in solution.steps if step.subject == "tipping")
    assert list(placing.equations[0].solves.values()) == [Rational(36, 100)]
    assert "less than half the width, 0.45" in words(solution)
    assert "less than half the width, 0.45" not in words(locker(1.7))

    shapes = figures_of(solution)[0].shapes
    corners = [point.real for point in next(shape for shape in shapes if isinstance(shape, Polygon)).points]
    arrows = [shape.points for shape in shapes if isinstance(shape, Arrow) and shape.tag]
    (normal,) = (tail.real for tail, head in arrows if head.imag > tail.imag + 1)
    assert (normal - min(corners)) / (max(corners) - min(corners)) == pytest.approx((0.45 + 0.36) / 0.9)


def test_the_moments_balance_on_every_diagram_of_a_block_with_a_size():
    tried = 0
    for problem in bank_and_random_problems():
        if problem.kind != "friction" or problem.width is None:
            continue
        solution = tutor.solve(problem)
        for step in solution.steps:
            if step.body is None or step.shown != "step" or not step.drawn:
                continue
            values = sample(problem)
            values |= {s: number(v, values) for s, v in solution.values.items() if not v.is_infinite}
            if problem.unknowns and not hasattr(step.why, "result"):
                continue  # it holds for any value of the unknown
            if problem.unknowns:
                values[problem.unknowns[0]] = values[step.why.result]
            if not problem.width.is_number and getattr(step.why, "action", "") == "slide":
                continue  # in symbols, only the figure places the normal force
            about = next(force.at for force in step.body.forces if force.role in ("normal", "weight"))
            moments = [couple.sense * couple.size for couple in step.body.couples]
            for force in step.body.forces:
                if force.role not in ("normal", "friction"):
                    moments.append(force.size * (force.at - about).cross(force.direction.unit))
            assert sum(number(moment, values) for moment in moments) == pytest.approx(0, abs=1e-6)
            tried += 1
    assert tried >= 15


def test_the_answer_says_whether_it_slides_or_tips():
    assert words(locker(1.2)).endswith("about to slide to the right")
    assert words(locker(1.7)).endswith("about to tip about B")


def test_a_body_is_called_what_its_title_calls_it():
    text = words(locker(1.2, title="A locker pushed high up"))
    assert "the locker is about to slide" in text
    assert "block" not in text
    assert "A plank AB of length 5" in words(solved(CLIMBED + "title: Climbing a plank"))


def test_a_ladder_is_called_one_and_its_unknown_length_is_defined():
    text = words(solved(CLIMBED))
    assert text.startswith("Ladder against a wall")
    assert "Point C is a distance s along the ladder from A" in text
    assert "body" not in text


def test_the_push_of_a_smooth_wall_can_be_asked_for_as_a_normal_force():
    solution = solved(CLIMBED)
    assert solution.answers["N_B"].exact == 210
    assert "R_B" not in words(solution)


def test_one_limit_of_a_ladder_takes_one_step_and_a_check():
    text = words(ladder(rough("mu"), SMOOTH_WALL, symbols="[mu]", unknowns="[mu]"))
    assert "Step 2. Check" in text
    assert "Step 3" not in text


def test_a_factor_on_two_coefficients_does_not_read_as_kilonewtons():
    text = words(ladder(rough(0.5), rough(0.2, "left")))
    assert "λ" in text
    assert "kN" not in text


def test_a_force_that_nobody_asked_for_is_not_worked_out_at_each_limit():
    text = words(block(**PUSHED | {"find": "[P_min, P_max]"}, incline=30, loads="[{force: P, direction: right}]"))
    working, _, check = text.partition("Check")
    assert working.count("⇒") == 4
    assert "horizontal forces" in check  # the vertical ones would leave P out


def test_the_arm_of_a_climber_keeps_the_angle_of_the_ladder():
    points = "C: [s cos(70), s sin(70)], B: [9 cos(70), 9 sin(70)]"
    assert "700(s cos 70°)" in words(solved(CLIMBED.replace("C: [0.6s, 0.8s], B: [3, 4]", points)))


def test_the_arm_of_a_climber_shows_the_slope_or_the_angle_that_it_comes_from():
    points = "C: [s cos(65), s sin(65)], B: [6 cos(65), 6 sin(65)]"
    assert "(6 − s_max) cos 65° =" in words(solved(CLIMBED.replace("C: [0.6s, 0.8s], B: [3, 4]", points)))
    text = words(solved(CLIMBED))
    assert "(5 − s_max) = 1.8" in text
    assert "0.6s" not in text.partition("Solution")[2]


def test_a_smooth_wall_pushes_with_a_normal_force_and_its_old_name_is_still_read():
    solution = solved(CLIMBED.replace("s_max, N_B", "s_max"))
    assert "R_B" not in words(solution)
    for name in ("N_B", "R_B"):
        assert Marker(solution).check_equation("whole", f"0.3 N_A - {name} = 0").verdict == "correct"


def test_on_a_wall_x_is_to_the_right_and_y_is_upward():
    solution = block(**PUSHED | {"find": "[P_min]"}, incline=90, loads="[{force: P, direction: 40}]")
    assert "+→ ΣF_x = 0: P_min cos 40° − N = 0" in words(solution)
    assert "+↑ ΣF_y = 0: 0.3N" in words(solution)
    assert [equation.sum for equation in solution.steps[0].equations] == ["Fy", "Fx"]
    for typed in ("ΣFx = P cos(40) - N = 0", "ΣFy = N - P cos(40) = 0"):
        assert Marker(solution).check_equation("block", typed).verdict == "correct"


def test_coefficients_in_decimals_are_not_turned_into_fractions_beside_symbols():
    keys = PUSHED | {"symbols": "[P, W]", "weight": "W", "mu_s": 0.25}
    text = words(block(**keys, loads="[{force: P, direction: right}]"))
    assert "P_max = 0.25W" in text
    assert "/" not in text


def test_given_values_are_put_into_a_limit_and_leave_nothing_to_assume():
    keys = {"symbols": "[P, W, theta]", "weight": "W", "given": "{W: 500, theta: 35}", "find": "[P_min]"}
    text = words(block(**PUSHED | keys, incline="theta", loads="[{force: P, direction: up-slope}]"))
    assert "With the given values" in text
    assert "cos 35°) = 163.9" in text
    assert "acute" not in text
    assert "negative" not in text


def test_self_locking_is_shown_by_how_the_two_frictions_grow():
    text = words(block(**PUSHED | {"mu_s": 0.7}, incline=58, loads="[{force: P, direction: right}]"))
    assert "needed grows as 0.5299P, and the friction available as 0.5936P" in text
    assert "P_max = ∞" in text.partition("Answers")[0]


def test_a_ladder_with_no_find_lists_its_contact_forces_and_keeps_the_names_of_its_answers():
    solution = solved(CLIMBED.replace("[s]", "[]").replace("0.6s, 0.8s", "0.6, 0.8").replace("find: [s_max, N_B]", ""))
    assert list(solution.answers) == ["state", "A_x", "A_y", "B_x"]
    assert solution.answers["B_x"].exact == -105
    text = words(solution)
    assert "N_B 105 to the left" in text
    assert "A_x" not in text


@pytest.mark.parametrize("place", ["[0.75s, s]", "[s, 4s/3]"])
def test_a_climbers_rise_or_run_is_dimensioned_as_it_was_posed(place):
    solution = solved(CLIMBED.replace("[0.6s, 0.8s]", place))
    figure = problem_figure(solution.problem, Notation(solution.problem, Style()))
    assert "s" in [shape.latex for shape in figure.shapes if isinstance(shape, Label)]


def test_where_sliding_and_tipping_impend_together_the_answer_names_both():
    assert words(locker(1.5)).endswith("about to slide to the right and about to tip about B")


def test_given_values_are_put_into_the_two_frictions_that_are_compared():
    keys = {"symbols": "[W]", "given": "{W: 200}", "weight": "W", "mu_s": 0.3}
    text = words(block(**keys, loads="[{force: 50, direction: right}]"))
    assert "the friction needed is 50, and F_max = 60. So the block does not slide." in text
    text = words(tutor.solve(tutor.load("plank-against-wall")))
    assert "the friction needed is 12.5 lb" in text
    assert "= 30 lb. So A does not slip." in text


def test_a_condition_on_the_limit_stands_apart_from_the_words_before_it():
    assert "such that x_min > 0" in words(tutor.solve(tutor.load("self-locking-bracket")))


def test_a_ladder_posed_by_its_length_and_run_has_its_height_found_and_a_slope_free_of_the_climber():
    solution = solved(CLIMBED.replace("[0.6s, 0.8s], B: [3, 4]", "[2s/5, sqrt(21) s/5], B: [2, sqrt(21)]"))
    page = words(solution)
    assert "The top B is √(5² − 2²) = 4.583 above the floor." in page
    assert "(2/5)s" in page
    assert "0.4s" not in page.partition("Solution")[2]


@pytest.mark.parametrize(
    ("statement", "sentence", "labels"),
    [
        ("A 5-m ladder has its foot 3 m from a wall.", "above the floor", {"5", "3"}),
        ("A 5-m ladder reaches 4 m up a wall.", "from the wall", {"5", "4"}),
        ("A 5-m ladder stands as shown.", None, {"3", "4"}),
    ],
)
def test_a_ladder_is_dimensioned_as_its_statement_poses_it(statement, sentence, labels):
    solution = solved(f"{CLIMBED}statement: {statement}")
    figure = problem_figure(solution.problem, Notation(solution.problem, Style()))
    assert {shape.latex for shape in figure.shapes if isinstance(shape, Label)} & {"3", "4", "5"} == labels
    text = words(solution)
    assert sentence in text if sentence else "Geometry" not in text


def test_a_ladder_that_holds_is_said_to_and_its_friction_has_a_direction():
    text = words(tutor.solve(tutor.load("plank-against-wall")))
    assert "The plank stays at rest." in text
    assert text.endswith("acting to the right")


def test_an_answer_that_rests_on_a_coefficient_is_worked_to_four_figures():
    text = words(block(mass=50, mu_s=0.3, mu_k=0.25, loads="[{force: 200, direction: 30}]"))
    assert "97.63" in text
    assert "97.625" not in text


def test_a_check_keeps_the_factors_of_its_terms_apart_and_in_order():
    assert "(600)(0.36)" in words(locker(1.2))
    keys = PUSHED | {"symbols": "[P, W, theta]", "weight": "W"}
    assert "(W cos θ) cos θ" in words(block(**keys, incline="theta", loads="[{force: P, direction: up-slope}]"))


def posed(solution):
    return problem_figure(solution.problem, Notation(solution.problem, Style())).shapes


@pytest.mark.parametrize("angle", [5, 10, 15, 20, 30])
def test_a_slanted_load_keeps_out_of_the_ground(angle):
    shapes = posed(block(**PUSHED, loads=f"[{{force: P, direction: {angle}}}]"))
    base = min(point.imag for point in next(shape for shape in shapes if isinstance(shape, Polygon)).points)
    (arrow,) = (shape for shape in shapes if isinstance(shape, Arrow))
    assert min(point.imag for point in arrow.points) > base + 2


def test_a_plank_that_runs_on_past_a_smooth_support_rests_on_a_square_edge():
    solution = solved("""
kind: frame
points: {A: [0, 0], G: [4, 3], C: [6, 4.5], B: [8, 6]}
members: [AGCB]
supports: {A: {type: rough, direction: up, mu_s: 0.8}, C: {type: roller, direction: [-3, 4]}}
loads: [{at: G, force: 300, direction: down}]
""")
    faces = [shape.points for shape in posed(solution) if isinstance(shape, Line) and shape.ink is Ink.SUPPORT]
    _, top, wall = faces
    assert top[0] == wall[0]
    assert top[1].imag == pytest.approx(top[0].imag)
    assert wall[1].real == pytest.approx(wall[0].real)


def test_the_limit_that_governs_is_boxed_with_the_figures_it_was_compared_in():
    solution = solved("""
kind: friction
symbols: [P]
unknowns: [P]
mass: 85 kg
width: 0.7
height: 1.8
mu_s: 0.35
loads: [{force: P, direction: right, height: 1.3}]
find: [P_max]
""")
    assert "min(224.5, 291.8) = 224.5 N" in words(solution)

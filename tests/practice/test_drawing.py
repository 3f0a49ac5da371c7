"""The student's own free-body diagrams: how they are judged, and how they govern what follows."""

import random

import pytest

from tests.practice.drawers import DRAWN, arrow, drawing, in_own_terms
from tests.practice.students import after, finish, lesson_of, refusal
from tutor.equilibrium.rows import planning
from tutor.loading.bank import problem_files
from tutor.practice.drawing.board import board_of
from tutor.practice.drawing.flow import body_to_draw
from tutor.practice.moves import HINT, Move, packed
from tutor.practice.web import panels
from tutor.practice.web.app import create_app
from tutor.practice.web.drawing import drawing_of
from tutor.practice.web.goals import goals

SAMPLE = [path.stem for path in problem_files()][::12]
JOINT = ("right-triangle", Move("body", "joint B"))
TRUSS = ("right-triangle", Move("body", "whole"))
FRAME = ("a-frame", Move("body", "whole"))
LEVER = ("compound-lever-shears", Move("insist", "member ABH"))
PULLEY = ("pulley-bracket", Move("body", "whole"))
RAMP = ("roller-on-a-ramp", Move("body", "whole"))
CANTILEVER = ("balcony-cantilever", Move("body", "whole"))
ON_JOINT = [arrow("B", "right", "500 N"), arrow("B", "down", "F_AB"), arrow("B", "315", "F_BC")]
ON_TRUSS = [arrow("B", "right"), arrow("A", "right"), arrow("A", "up"), arrow("C", "up")]
ON_FRAME = [arrow("A", "right"), arrow("A", "up"), arrow("E", "up"), arrow("F", "down", "P")]
ON_CANTILEVER = [arrow("A", "right"), arrow("A", "up"), arrow("B", "down", "P"), arrow("spread A B", "down")]


def begun(case, *moves):
    lesson = lesson_of(case[0])
    return lesson, after(lesson, *case[1:], *moves)


@pytest.fixture(scope="module")
def client():
    return create_app(["right-triangle"]).test_client()


def page_after(client, *moves, version="4"):
    return client.get("/problems/right-triangle", query_string={"work": version + packed(moves)[1:]}).text


@pytest.mark.parametrize(
    ("case", "arrows", "code", "words"),
    [
        (JOINT, ON_JOINT[:2], "missing", "A member was cut away"),
        (JOINT, ON_JOINT[1:], "missing", "every load"),
        (JOINT, [*ON_JOINT, arrow("B", "up", "A_y")], "not_on_body", "Arrow 4"),
        (JOINT, [*ON_JOINT, arrow("B", "up")], "twice", "Arrow 4"),
        (JOINT, [*ON_JOINT, arrow("B", "cw")], "couple", "free to turn"),
        (JOINT, [arrow("B", "left", "500"), *ON_JOINT[1:]], "reversed", "against the load"),
        (JOINT, [arrow("B", "right", "300 N"), *ON_JOINT[1:]], "size", "Arrow 1"),
        (JOINT, [*ON_JOINT[:2], arrow("B", "315", "707")], "needs_name", "Arrow 3"),
        (JOINT, [*ON_JOINT[:2], arrow("B", "315", "F_AC")], "name_taken", "Arrow 3"),
        (JOINT, [ON_JOINT[0], arrow("B", "down", "T"), arrow("B", "315", "T")], "name_twice", "Arrow 3"),
        (JOINT, [*ON_JOINT[:2], arrow("B", "left", "F_BC")], "direction", "two-force member"),
        (TRUSS, [*ON_TRUSS, arrow("B", "315")], "internal", "Arrow 5"),
        (TRUSS, [*ON_TRUSS, arrow("B", "down", "F_AB")], "internal", "Arrow 5"),
        (TRUSS, [*ON_TRUSS, arrow("C", "right", "C_x")], "direction", "off the normal"),
        (TRUSS, [*ON_TRUSS[:3], arrow("B", "up", "C_y")], "place", "not at B"),
        (FRAME, [*ON_FRAME, arrow("C", "right", "C_x")], "internal", "Arrow 5"),
        (FRAME, ON_FRAME[1:], "missing", "prevents more"),
        (LEVER, [arrow("B", "right", "B_x")], "direction", "two-force member"),
        (PULLEY, [arrow("D", "down")], "place", "not at D"),
        (RAMP, [arrow("B", "up")], "direction", "off the normal"),
        (CANTILEVER, ON_CANTILEVER, "missing", "something is missing at A"),
        (CANTILEVER, [*ON_CANTILEVER[:3], arrow("A", "cw")], "missing", "distributed load"),
    ],
)
def test_a_wrong_drawing_is_told_which_fault_and_why(case, arrows, code, words):
    (note,) = refusal(*begun(case, *arrows), "drawn").notes
    assert note.code == f"drawing.{code}"
    assert words in note.text


@pytest.mark.parametrize(
    ("name", "member", "words"),
    [("scissor-lift", "ACE", "pin at A stays"), ("three-members-on-a-pin", "AFB", "pin at B has been taken away")],
)
def test_the_page_says_whether_a_busy_pin_is_part_of_the_body(name, member, words):
    with planning():
        assert words in drawing_of(*begun((name, Move("insist", f"member {member}")))).holds


def test_a_missing_force_is_not_named():
    assert "BC" not in refusal(*begun(JOINT, *ON_JOINT[:2]), "drawn").notes[0].text


def test_an_arrow_can_be_removed():
    _, progress = begun(JOINT, arrow("B", "cw"), *ON_JOINT, Move("erase", "1"), DRAWN)
    assert [note.code for note in progress.said] == ["drawing.right"]


@pytest.mark.parametrize("label", ["<b id=x>", "sin", "A'", "a" * 30, "`"])
def test_what_is_neither_a_name_nor_a_size_is_refused(label):
    assert refusal(*begun(JOINT), "arrow", "point B|0", label).notes[0].code == "drawing.bad_name"


@pytest.mark.parametrize("label", ["((", "1/0", "9^9^9^9", "*a*", "_", "30°", "θ1", "a_b_c", "0.3 N_A", "2 kN/m"])
def test_any_label_that_is_taken_can_be_shown_and_judged(client, label):
    moves = [JOINT[1], arrow("B", "right", label)]
    assert 'value="erase 1"' in page_after(client, *moves)
    page = client.get("/problems/right-triangle", query_string={"work": packed(moves), "do": "drawn"})
    assert 'class="note wrong"' in page.text


def test_the_students_own_names_and_senses_govern_equations_and_values():
    lesson, progress = begun(JOINT, arrow("B", "right", "Q"), arrow("B", "down"), arrow("B", "135", "S1"), DRAWN)
    assert "S" in refusal(lesson, progress, "equation", "Q + S1 cos(45) = 0").notes[0].text
    due = after(lesson, ("equation", "Q - S_1 cos(45) = 0"), start=progress)
    assert "as you drew" in refusal(lesson, due, "value", "-707").notes[0].text
    for wrong in ("707 T", "500"):
        refusal(lesson, due, "value", wrong)
    for right in ("707", "S1 = 0.707 kN", "707 C"):
        done = after(lesson, ("value", right), start=due)
        assert "S_1 = 707" in done.said[0].text
        assert "(C)" in done.said[0].text
    (value,) = done.found.values()
    assert value < 0  # as the record has it


def test_a_compression_may_be_stated_in_the_equations_own_line():
    lesson, progress = begun(JOINT, *ON_JOINT[:2], arrow("B", "135", "F_BC"), DRAWN)
    assert after(lesson, ("equation", "500 - BC cos(45) = 0 => BC = 707.1 C"), start=progress).found
    refusal(lesson, progress, "equation", "500 - BC cos(45) = 0 => BC = 707.1 T")


def test_hints_follow_the_students_arrows():
    lesson, progress = begun(JOINT, *ON_JOINT[:2], arrow("B", "135", "S"), DRAWN, HINT, HINT)
    assert r"- S\cos" in progress.hints[-1].text.replace(r"\allowbreak ", "")
    assert "S = 707" in after(lesson, HINT, start=progress).said[0].text


def test_an_answer_keeps_the_questions_sense():
    arrows = [*ON_CANTILEVER[2:], arrow("A", "right"), arrow("A", "down", "R"), arrow("A", "ccw"), DRAWN]
    lesson, progress = begun(CANTILEVER, *arrows, Move("equation", "-R - P - 2w = 0"), Move("value", "-P - 2w"))
    assert [note.code for note in progress.said] == ["correct", "drawing.own_sense"]
    with planning():
        (goal,) = [goal for goal in goals(lesson, progress) if goal.is_found]
    assert "A_y" in goal.label
    assert "-" not in goal.value


def test_forces_in_one_line_are_told_apart_by_their_names():
    lesson = lesson_of("parallel-chords")
    progress = after(lesson, ("insist", "joint B"))
    rest = [move for move in drawing(lesson, progress) if move.subject not in ("FAB", "FBC")]
    drawn = after(lesson, arrow("B", "right", "AB"), arrow("B", "left", "F_CB"), *rest, start=progress)
    assert {symbol.name for symbol in drawn.naming.turned} == {"F_AB", "F_BC"}


def test_a_member_keeps_its_sense_until_it_is_found_to_act_the_other_way():
    at_c = [Move("insist", "joint C"), arrow("C", "up"), arrow("C", "left"), arrow("C", "315", "F_BC")]
    lesson, progress = begun(JOINT, *ON_JOINT, DRAWN, *at_c)
    assert refusal(lesson, progress, "drawn").notes[0].code == "drawing.not_opposite"
    solved = [Move("equation", "500 + F_BC cos(45) = 0"), Move("value", "707 C")]
    _, progress = begun(JOINT, *ON_JOINT, DRAWN, *solved, *at_c, DRAWN, Move("equation", "C_y - 707.1 sin(45) = 0"))
    assert progress.due


def test_a_cut_keeps_its_side_of_the_beam_when_its_forces_are_turned():
    lesson = lesson_of("roller-on-a-ramp")
    progress = after(lesson, ("insist", lesson.guide.offers[-1].key))
    progress = after(lesson, *drawing(lesson, progress, contrary=True), start=progress)
    with planning():
        svg = panels.panel(lesson, progress).figure.svg
    shear = svg.partition('data-tag="force:V_C_right"><path d="M')[2]
    assert float(shear.split()[0]) < 0  # C, the left end, is at the origin


def test_a_blocks_equations_take_the_students_names():
    lesson = lesson_of("tilting-truck-bed")
    board = board_of(lesson, body_to_draw(lesson, lesson.start))
    normal, friction, weight = (expected.way.key for expected in board.expected)
    arrows = [arrow("base", normal, "R"), arrow("base", friction, "S"), arrow("centre", weight), DRAWN]
    progress = after(lesson, *arrows, ("equation", "S - W sin(theta) = 0"), ("equation", "R - W cos(theta) = 0"))
    assert "R" in progress.log[-1].text
    refusal(lesson, progress, "equation", "S + W sin(theta) = 0")


def test_in_space_each_supports_components_are_chosen():
    lesson = lesson_of("cranked-pipe")
    progress = after(lesson, ("body", "whole"))
    forces = "A Fx,A Fy,A Fz"
    assert "gives a couple that" in refusal(lesson, progress, "components", forces).notes[0].text
    assert refusal(lesson, progress, "components", f"{forces},A F").notes[0].code == "drawing.extra_component"
    assert after(lesson, ("components", f"{forces},A Mx,A My,A Mz"), start=progress).drawn


def test_draw_it_for_me_counts_as_a_hint():
    lesson, progress = begun(JOINT, ON_JOINT[0], Move("show"))
    assert (progress.hints_taken, progress.log[-1].told) == (1, True)
    assert body_to_draw(lesson, progress) is None


def test_the_page_gives_nothing_away_before_the_drawing(client):
    coach = page_after(client, JOINT[1]).partition('id="coach"')[2].partition("<details")[0]
    assert 'data-form="draw"' in coach
    assert "force:" not in coach
    assert "unknowns here" not in coach


@pytest.mark.parametrize("version", "12")
def test_a_released_address_keeps_its_given_diagrams(client, version):
    assert 'data-form="equation"' in page_after(client, JOINT[1], version=version)


def test_a_teacher_can_switch_drawing_off():
    client = create_app(["right-triangle"], drawing=False).test_client()
    assert 'data-form="equation"' in page_after(client, JOINT[1])
    assert 'data-form="equation"' in page_after(client, JOINT[1], *ON_JOINT, DRAWN)


@pytest.mark.parametrize("name", [*SAMPLE, "couple-beside-a-hinge", "counterweighted-ring", "self-locking-bracket"])
def test_a_student_who_turns_and_renames_every_unknown_is_always_right(name):
    lesson = lesson_of(name)

    def student(lesson, progress):
        moves = drawing(lesson, progress, contrary=True)
        with planning():
            assert drawing_of(lesson, progress) or panels.panel(lesson, progress)
        return moves[len(progress.arrows)] if moves else in_own_terms(lesson, progress)

    found = finish(lesson, student)[0][-1].found
    for symbol in found.keys() & lesson.solution.values.keys():
        right = lesson.solution.values[symbol]
        assert found[symbol] == right or lesson.notation.numerics.is_zero(found[symbol] - right)


@pytest.mark.parametrize("name", ["a-frame", "pulley-bracket", "drum-gate", "wall-crane", "ladder", "box-on-crate"])
def test_any_arrow_too_many_or_too_few_is_a_fault(name):
    lesson, draw = lesson_of(name), random.Random(name)
    progress = lesson.start
    while not (moves := drawing(lesson, progress)):
        progress = after(lesson, in_own_terms(lesson, progress), start=progress)
    right, board = moves[:-1], board_of(lesson, body_to_draw(lesson, progress))
    strays = [Move("arrow", f"{place}|{way}") for place in board.places for way in board.ways]
    too_many = [[*right, stray] for stray in draw.sample(strays, 6)]
    too_few = [right[:place] + right[place + 1 :] for place in range(len(right))]
    for arrows in too_many + too_few:
        assert refusal(lesson, after(lesson, *arrows, start=progress), "drawn").notes[0].text.startswith("**Not yet")


@pytest.mark.parametrize("name", SAMPLE)
def test_the_hint_button_alone_finishes_it_though_it_sometimes_draws(name):
    way, moves = finish(lesson_of(name), lambda *now: Move("show") if drawing(*now) else HINT)
    assert way[-1].hints_taken == len(moves)

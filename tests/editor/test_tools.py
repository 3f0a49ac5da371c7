"""What each tool, tick and shape writes, and what the problem then comes to."""

import pytest

from tests.editor.posting import after, post, refusal
from tutor.editor.draft import Draft
from tutor.handouts.variants import Variants
from tutor.kinds.loading import load_text
from tutor.kinds.registry import KINDS
from tutor.kinds.solving import solve

TWO_POINTS = "kind: truss\npoints: {A: [0, 0], B: [8, 0]}\n"
TRUSS = """\
kind: truss
points:
  A: [0, 0]
  B: {from: A, length: 5, direction: 30 above right}
  C: [8, 0]
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: 12 kN, direction: down}
"""


def answers(text):
    return {name: answer.exact for name, answer in solve(load_text(text)).answers.items()}


def places(text):
    return {point["name"]: complex(point["x"], point["y"]) for point in post("draft", text=text)["sketch"]["points"]}


@pytest.mark.parametrize(
    ("values", "place"),
    [
        ({"form": "grid", "column": "-3", "row": "5", "step": "0.5"}, -1.5 + 2.5j),
        ({"form": "length", "length": "2", "way": "# left of up", "angle": "30°"}, -1 + 3**0.5 * 1j),
        ({"form": "length", "length": "10", "way": "slope", "angle": "3, -4"}, 6 - 8j),
        ({"form": "offset", "run": "2", "sideways": "left", "rise": "1", "upward": "down"}, -2 - 1j),
        ({"form": "between", "distance": "1/4", "measured": "at"}, 2),
        ({"form": "angle-and-offset", "way": "#", "angle": "45", "distance": "3", "measured": "rise"}, 3 + 3j),
        ({"form": "length-and-offset", "length": "5", "distance": "3", "offset": "right", "side": "below"}, 3 - 4j),
        ({"form": "angles", "way": "up", "second_way": "# above left", "second_angle": "45"}, 8j),
        ({"form": "distances", "length": "5", "second_length": "5", "side": "above"}, 4 + 3j),
    ],
)
def test_each_way_of_placing_a_point(values, place):
    text = after(TWO_POINTS, "place", point="A", second_point="B", **values)
    assert places(text)["C"] == pytest.approx(place)


def test_a_point_that_cannot_be_placed_is_refused():
    assert "B is there already" in refusal(TWO_POINTS, "place", form="coordinates", x="8", y="0")
    far = {"point": "A", "second_point": "B", "length": "1", "second_length": "1", "side": "above"}
    assert refusal(TWO_POINTS, "place", form="distances", **far)
    assert "length is missing" in refusal(TWO_POINTS, "place", form="length", point="A", way="up")
    assert "there already" in refusal(TWO_POINTS, "place", form="coordinates", x="1", y="1", name="A")


@pytest.mark.parametrize(
    ("size", "symbols"),
    [("2qL", ["q", "L"]), ("P_1", ["P_1"]), ("500 N", []), ("m", ["m"]), ("W sin(θ)", ["W", "theta"])],
)
def test_the_symbols_in_a_value_are_declared(size, symbols):
    assert Draft.of(after(TWO_POINTS, "force", point="A", size=size, way="down")).symbols == symbols


def test_a_misspelt_unit_is_not_taken_for_symbols():
    assert refusal(TWO_POINTS, "force", point="A", size="5 newtoms", way="down")
    assert refusal(TWO_POINTS, "force", point="A", size="5 kNn", way="down")


def test_a_grid_may_be_in_a_symbol():
    text = after("kind: truss\n", "place", form="grid", column="2", row="-1", step="a")
    assert text == "kind: truss\nsymbols: [a]\npoints:\n  A: [2a, -a]\n"


def test_a_line_through_a_point_is_two_bars_of_a_truss_and_one_member_of_a_frame():
    points = "points: {A: [0, 0], B: [8, 0], C: [3, 0]}\n"
    assert "members: [AC, CB]" in after(f"kind: truss\n{points}", "join", points=["A", "B"])
    frame = after(f"kind: frame\n{points}", "join", points=["A", "B"])
    assert "members: [ACB]" in frame
    assert "there already" in refusal(frame, "join", points=["B", "A"])
    assert "members: [ACDB]" in after(frame, "place", form="grid", column="5", row="0", step="1")
    assert "members: [AB]" in after(frame, "erase-point", point="C")


def test_a_hinged_beam_keeps_its_points_in_order():
    text = "kind: beam\n"
    for x in ("0", "6", "2"):
        text = after(text, "place", form="grid", column=x, row="0", step="1")
    text = after(text, "support", point="A", type="fixed")
    text = after(text, "support", point="B", type="roller", way="up")
    text = after(text, "hinge", point="C")
    text = after(text, "spread", points=["C", "B"], intensity="0", end_intensity="6", way="down")
    text = after(text, "couple", point="B", size="4", way="cw")
    assert list(Draft.of(text).named("points")) == ["A", "C", "B"]
    assert answers(text)["B_y"] == 9  # 12 at two thirds of the span of 4, and a couple of 4


def test_a_ring_on_a_spring_and_a_bar_between_placed_points():
    text = "kind: particle\npoints: {A: [0, 0], B: [-4, 0], C: [-4, 3]}\n"
    text = after(text, "link", type="bars", points=["A", "B"])
    text = after(text, "link", type="springs", points=["A", "C"], stiffness="100")
    found = answers(after(text, "weight", point="A", size="30", measured="weight"))
    assert (found["AB"], found["AC"]) == (-40, 50)


def test_a_force_may_be_the_unknown():
    text = "kind: frame\npoints: {A: [0, 0], B: [1, 0], C: [4, 0]}\nmembers: [ABC]\nsupports: {B: pin}\n"
    text = after(text, "force", point="A", size="90", way="down")
    assert answers(after(text, "force", point="C", size="P", way="down", unknown="yes"))["P"] == 30


def test_erasing_a_point_erases_what_is_on_it_unless_others_rest_on_it():
    draft = Draft.of(after(TRUSS, "erase-point", point="B"))
    assert (list(draft.named("points")), draft.listed("members"), draft.listed("loads")) == (["A", "C"], ["AC"], [])
    assert "measured from A" in refusal(TRUSS, "erase-point", point="A")


def test_ticks_start_from_the_usual_and_refuse_what_means_nothing():
    text = after(TRUSS, "find", name="AC", ticked="")
    assert set(answers(text)) == set(answers(TRUSS)) - {"AC"}
    assert "angle(R_A)" in answers(after(text, "find", name="angle(R_A)", ticked="yes"))
    assert refusal(text, "find", name="XY", ticked="yes")


def test_a_name_at_fault_can_still_be_unticked():
    text = TRUSS + "find: [AB, XY]\n"
    reply = post("solve", text=text)
    assert reply["fault"]["paths"] == [["find", 1]]
    assert "XY" in reply["ticks"] and "BC" in reply["ticks"]
    assert after(text, "find", name="XY", ticked="").endswith("find: [AB]\n")


def test_ticked_numbers_become_symbols_whose_variants_are_sound(tmp_path):
    text = after(TRUSS, "vary-number", path=["loads", 0, "force"])
    text = after(text, "vary-number", path=["points", "B", "direction"])
    assert "given: {P: 12 kN, theta: 30}" in text
    assert "P: {from: 8 kN, to: 16 kN, step: 1 kN}" in text
    (tmp_path / "roof.yaml").write_text(text)
    assert Variants(tmp_path / "roof.yaml").count == 81
    assert Variants(tmp_path / "roof.yaml").first_sound(1) == 1
    assert list(Draft.of(after(text, "vary", name="P", ticked="")).named("vary")) == ["theta"]


def test_a_fault_names_its_line_its_entry_and_the_symbol_that_would_mend_it():
    text = TRUSS.replace("12 kN", "2W")
    fault = post("solve", text=text)["fault"]
    assert (fault["line"], fault["paths"], fault["undeclared"]) == (9, [["loads", 0]], ["W"])
    assert "Solved" in post("solve", text=after(text, "declare", names=["W"]))["verdict"]


def test_the_verdict_tells_of_a_structure_that_statics_cannot_settle():
    assert "Unstable" in post("solve", text=TRUSS.replace(", AC]", "]"))["verdict"]
    assert "indeterminate" in post("solve", text=TRUSS.replace("roller", "pin"))["verdict"]


@pytest.mark.parametrize(
    ("kind", "tools"),
    [
        ("forces", "couple spread bent members"),
        ("particle", "hang cables bars springs supports"),
        ("truss", "spread members supports"),
        ("frame", "couple spread bent members supports"),
        ("beam", "couple spread supports hinges"),
    ],
)
def test_the_tools_that_each_kind_is_drawn_with(kind, tools):
    assert post("draft", text=f"kind: {kind}")["sketch"]["tools"] == ["force", "weight", *tools.split()]


def test_a_problem_in_space_is_left_to_the_forms():
    assert not post("draft", text="kind: truss\npoints: {A: [0, 0, 0]}")["is_drawn"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_blank_of_each_kind_has_forms_and_no_solution(kind):
    text = post("open", blank=kind, units="m N")["text"]
    assert post("draft", text=text)["form"]
    assert "solution" not in post("solve", text=text)


@pytest.mark.parametrize(
    ("shape", "panels"), [("pratt", 2), ("pratt", 5), ("howe", 6), ("warren", 3), ("fink", 4), ("fink", 6)]
)
def test_a_usual_truss_is_determinate_and_symmetrical(shape, panels):
    text = post("open", shape=shape, panels=str(panels), span="10 ft", height="4", load="6", units="ft lb")["text"]
    solution = solve(load_text(text, find=["L0_y"]))
    assert solution.classification.verdict == "determinate"
    assert solution.answers["L0_y"].exact == 3 * (panels - 1)


def test_the_diagonals_of_a_pratt_truss_pull_and_those_of_a_howe_truss_push():
    sizes = {"panels": "4", "span": "4a", "height": "a", "load": "P"}
    pratt, howe = (answers(post("open", shape=shape, **sizes)["text"]) for shape in ("pratt", "howe"))
    assert pratt["U1-L2"].is_positive and pratt["L2-U3"].is_positive
    assert howe["L1-U2"].is_negative and howe["U2-L3"].is_negative


@pytest.mark.parametrize(
    ("shape", "name", "value"),
    [
        ("simple-beam", "B_y", 8),
        ("overhanging-beam", "B_y", 18),
        ("ring", "AB", 10),
        ("i-section", "A", 280),
        ("t-section", "A", 190),
    ],
)
def test_the_other_usual_shapes(shape, name, value):
    sizes = {"span": "4", "overhang": "2", "intensity": "4", "left_angle": "30", "right_angle": "30", "weight": "10"}
    sizes |= {"depth": "50", "width": "20", "flange": "5", "web": "2"}
    assert answers(post("open", shape=shape, **sizes)["text"])[name] == value

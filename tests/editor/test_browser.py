"""The page in Chromium, against `tutor edit` on loopback."""

import json
import shutil
from math import cos, hypot, radians, sin

import pytest

from tests.editor.driving import Teacher, editing

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")]

ROOF = """\
# My roof
kind: truss
points:
  A: [0, 0]   # the wall
  B: [4, 3]
  C: [8, 0]
members: [AB, BC, AC]
supports: {A: pin, C: roller}
loads:
  - {at: B, force: 12, direction: down}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("course")


@pytest.fixture(scope="module")
def browser_and_address(folder):
    expect.set_options(timeout=20_000)
    with editing(folder) as address, playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"]), address


@pytest.fixture
def teacher(browser_and_address, folder):
    """A script's error, or anything that the policy blocks, fails the test."""
    browser, address = browser_and_address
    (folder / "roof.yaml").write_text(ROOF)
    faults = []
    with browser.new_context(viewport={"width": 1200, "height": 800}) as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.goto(address)
        yield Teacher(page)
    assert not faults


def values_of(teacher):
    solution = json.loads(teacher.download("Download", format="json").path().read_text(encoding="utf-8"))
    return {name: answer["value"] for name, answer in solution["answers"].items()}


def is_a_pdf(download):
    return download.suggested_filename.endswith(".pdf") and download.path().read_bytes().startswith(b"%PDF")


def test_a_jib_crane_goes_from_a_blank_page_to_a_pdf(teacher):
    teacher.start("Frame or rigid body")
    assert "Not whole yet" in teacher.verdict
    teacher.page.click("#canvas", position={"x": 85, "y": 330})
    teacher.press("Point by measure")
    teacher.answer(length="7", way="# right of up", angle="35")
    teacher.press("Point by measure")
    teacher.answer(form="offset", rise="6")
    teacher.point_at("Member", "A", "B")
    teacher.press("Point by measure")
    teacher.answer(form="between", distance="5")
    teacher.point_at("Support", "A")
    teacher.answer(type="pin")
    teacher.point_at("Support", "D")
    teacher.answer(type="cable", way="toward C")
    teacher.point_at("Weight", "B")
    teacher.answer(size="120", measured="mass")
    assert "B: {from: A, length: 7, direction: 35 right of up}" in teacher.text
    x, y = 5 * sin(radians(35)), 5 * cos(radians(35))
    arm = 6 * x / hypot(x, 6 - y)
    assert values_of(teacher)["R_D"] == pytest.approx(120 * 9.81 * 7 * sin(radians(35)) / arm)
    assert is_a_pdf(teacher.download("Download", format="pdf"))


def test_a_ring_on_two_cables_goes_from_a_blank_page_to_a_pdf_and_a_handout(teacher):
    teacher.start("Ring or particle")
    teacher.press("Cable by angle")
    teacher.answer(way="# above left", angle="30")
    teacher.press("Cable by angle")
    teacher.answer(way="# above right", angle="45")
    teacher.point_at("Weight", "A")
    teacher.answer(size="200")
    teacher.page.get_by_role("checkbox", name="AC", exact=True).click()
    teacher.wait()
    assert values_of(teacher) == {"AB": pytest.approx(200 * cos(radians(45)) / sin(radians(75)))}
    assert is_a_pdf(teacher.download("Download", format="pdf"))

    teacher.page.get_by_label("A: weight 200").click()
    assert "vary: {W: " in teacher.text
    teacher.press("Handout or quiz")
    teacher.page.get_by_label("The problem that is open").check()
    teacher.page.get_by_role("checkbox", name="roof.yaml").check()
    with teacher.page.expect_download() as download:
        teacher.answer(format="html", variants="2")
    assert download.value.suggested_filename == "handout.zip"


def test_the_drawing_and_the_file_follow_each_other_and_are_undone_and_saved(teacher, folder):
    page = teacher.page
    teacher.start("roof.yaml")
    (left, low), (middle, _) = teacher.middle_of("A"), teacher.middle_of("B")
    page.mouse.move(left, low)
    page.mouse.down()
    page.mouse.move((left + middle) / 2, low, steps=3)
    page.mouse.up()
    moved = ROOF.replace("[0, 0]", "[2, 0]")
    expect(page.locator("#text")).to_have_value(moved)

    page.fill("#text", moved.replace("12", "2Q"))
    assert "'Q' is not a symbol" in teacher.verdict
    expect(page.locator("#lines .faulty")).to_contain_text("2Q")
    expect(page.locator("#canvas .faulty")).to_have_text("2Q")
    teacher.press("Add Q to the symbols")
    assert "Solved" in teacher.verdict
    teacher.press("Undo")
    page.keyboard.press("Control+z")
    assert teacher.text == moved

    teacher.press("Save")
    expect(page.locator("#file-name")).to_have_text("roof.yaml")
    assert (folder / "roof.yaml").read_text() == moved
    (folder / "roof.yaml").write_text("# theirs")
    teacher.press("Save")
    expect(page.locator("#save-as .refusal")).to_contain_text("changed on disk")
    teacher.answer(name="mine")
    assert ((folder / "roof.yaml").read_text(), (folder / "mine.yaml").read_text()) == ("# theirs", moved)


def test_an_area_is_posed_in_forms_by_the_keyboard(teacher):
    teacher.start("Area")
    teacher.press("+ rectangle")
    teacher.page.get_by_placeholder("x, y").focus()
    for typed in ("0, 0", "30", "20"):
        teacher.page.keyboard.type(typed)
        teacher.page.keyboard.press("Tab")
    assert "{shape: rectangle, corner: [0, 0], width: 30, height: 20}" in teacher.text
    assert values_of(teacher)["A"] == 600

"""The page in Chromium, against `tutor serve` on loopback. Drawing is in test_drawing_in_browser.py."""

import re
import shutil

import pytest

from tests.practice.server import serving
from tests.practice.students import by_hints, by_typing, finish, lesson_of
from tutor.kinds.header import headers
from tutor.loading.bank import locate
from tutor.practice.moves import packed
from tutor.practice.tasks import Mark

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
PHONE = {"width": 360, "height": 740}
pytestmark = [pytest.mark.slow, pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH")]


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=20_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture(scope="module")
def site():
    with serving("--no-drawing") as address:
        yield address


@pytest.fixture
def page(browser):
    """A script's error, or anything that the policy blocks, fails the test."""
    faults = []
    with browser.new_context() as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        yield page
    assert not faults


def moved(page, action):
    """Do something, and wait for the page that it brings."""
    page.evaluate("document.querySelector('main').dataset.old = 'yes'")
    action()
    expect(page.locator("main:not([data-old])")).to_be_attached()


def press(page, name):
    moved(page, page.get_by_role("button", name=name, exact=True).click)


def click_on_figure(page, target):
    shape = page.locator(f'[data-target="{target}"]')
    shape.scroll_into_view_if_needed()
    box = shape.bounding_box()
    page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)


def enter(page, text, sense=""):
    page.fill("#text", text)
    if sense:
        page.check(f"[name=sense][value={sense}]")
    moved(page, lambda: page.press("#text", "Enter"))


def solve(page, equation, value, sense=""):
    enter(page, equation)
    enter(page, value, sense)
    expect(page.locator("#feedback .good")).to_be_visible()


def test_a_truss_by_joints_off_the_textbooks_route(page, site):
    page.goto(f"{site}/problems/right-triangle")
    moved(page, lambda: click_on_figure(page, "joint:C"))
    expect(page.locator("#feedback")).to_contain_text("three unknowns here")
    press(page, "The whole truss")
    solve(page, "2 C_y - 500*2 = 0", "500")
    solve(page, "A_y + C_y = 0", "-500")
    solve(page, "A_x + 500 = 0", "-500")

    moved(page, lambda: click_on_figure(page, "joint:C"))
    enter(page, "C_y + F_BC = 0")
    expect(page.locator("#feedback .wrong")).to_contain_text("F_BC")
    expect(page.locator("#text")).to_have_value("C_y + F_BC = 0")
    press(page, "Hint")
    expect(page.locator("#hints")).to_contain_text("vertical equilibrium")
    solve(page, "C_y + F_BC sin(45) = 0", "707", "C")
    expect(page.locator('.question [data-tag="member:BC"] [stroke="#74449E"]')).to_be_attached()

    page.reload()
    solve(page, "-F_CA - F_BC cos(45) = 0", "500", "T")
    moved(page, lambda: click_on_figure(page, "joint:A"))
    solve(page, "F_AB + A_y = 0", "500", "T")
    expect(page.locator("#coach")).to_contain_text("with one hint")
    page.click("#solution")
    expect(page.locator("article")).to_contain_text("Joint B")
    page.goto(site)
    expect(page.locator('[data-problem="right-triangle"] .finished')).to_be_visible()


def test_a_truss_by_a_section_on_a_phone(page, site):
    page.set_viewport_size(PHONE)
    page.goto(f"{site}/problems/moment-point-outside")
    press(page, "The whole truss")
    solve(page, "16 E_y = 5*8 + 3*12", "4.75 kN")
    for member in ("FG", "CF"):
        click_on_figure(page, f"member:{member}")
    press(page, "Cut these")
    expect(page.locator("#feedback")).to_contain_text("in one piece")
    click_on_figure(page, "member:CD")
    press(page, "Cut these")
    moved(page, lambda: click_on_figure(page, "joint:E"))
    expect(page.locator("#step")).to_contain_text("keeping D, E and F")

    enter(page, "12 F_CF sin(45) - 4 E_y = 0")
    expect(page.locator("#feedback .wrong")).to_contain_text("load at D")
    press(page, "Hint")
    expect(page.locator("#hints")).to_contain_text("Call that point O")
    enter(page, "12 F_CF sin(45) - 4 E_y + 8*3 = 0")
    enter(page, "0.589", "T")
    expect(page.locator("#feedback .wrong")).to_be_visible()
    enter(page, "0.589", "C")
    expect(page.locator("#step")).to_have_text("Finished")


def test_by_keyboard_alone(page, site):
    def tab_to(selector):
        for _ in range(60):
            if page.evaluate("(wanted) => document.activeElement.matches(wanted)", selector):
                return
            page.keyboard.press("Tab")
        pytest.fail(f"Tab never reaches {selector}")

    def send(text=""):
        page.keyboard.type(text)
        moved(page, lambda: page.keyboard.press("Enter"))

    page.goto(f"{site}/problems/moment-point-outside")
    tab_to("[value='body whole']")
    send()
    send("16 E_y - 76 = 0")
    send("4.75")
    tab_to("summary")
    page.keyboard.press("Enter")
    for member in ("CD", "FG", "CF"):
        tab_to(f"[name=piece][value={member}]")
        page.keyboard.press("Space")
    tab_to("#pick")
    send()
    tab_to("[value='body section D,E,F']")
    send()
    send("12 F_CF/sqrt(2) - 4 E_y + 24 = 0")
    send("0.589 C")
    expect(page.locator("#announcer")).to_contain_text("Correct")
    expect(page.locator("#step")).to_have_text("Finished")


def test_with_no_script(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(f"{site}/problems/right-triangle")
        page.get_by_role("button", name="B", exact=True).click()
        page.fill("#text", "500 + F_BC cos(45) = 0")
        page.press("#text", "Enter")
        expect(page.locator("#coach")).to_have_attribute("data-form", "value")


def test_back_and_undo_each_take_a_step_back(page, site):
    page.goto(f"{site}/problems/right-triangle")
    press(page, "B")
    enter(page, "500 + F_BC cos(45) = 0")
    moved(page, page.go_back)
    expect(page.locator("#coach")).to_have_attribute("data-form", "equation")
    moved(page, page.locator("#undo").click)
    expect(page.locator("#coach")).to_have_attribute("data-form", "body")


def test_the_filters_act_at_once(page, site):
    page.goto(site)
    moved(page, page.locator("#topic-friction").check)
    expect(page.locator(".card")).to_have_count(sum(header.path.parent.name == "friction" for header in headers()))


@pytest.mark.parametrize("name", {header.kind: header.name for header in headers()}.values())
def test_nothing_is_wider_than_a_phone(page, site, name):
    page.set_viewport_size(PHONE)
    moves = finish(lesson_of(name), by_hints)[1]
    for count in (0, len(moves) - 1, len(moves)):
        page.goto(f"{site}/problems/{name}?work={packed(moves[:count])}")
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_an_authors_page_follows_the_file_and_survives_a_restart(page, tmp_path):
    file, good = tmp_path / "mine.yaml", locate("right-triangle").read_text()
    file.write_text(good)
    with serving(file, "--no-drawing") as site:
        page.goto(f"{site}/problems/mine")
        press(page, "B")
        file.write_text(good.replace("C: roller", "Z: roller"))
        expect(page.locator("main")).to_contain_text("mine.yaml, line")
        file.write_text(good.replace("force: 500", "force: 320"))
        expect(page.locator("#coach")).to_contain_text("320")
    with serving(file, port=site.rpartition(":")[2]):
        page.reload()
        expect(page.locator("#step")).to_have_text("Joint B")


def test_a_beams_diagrams_are_built_and_handed_in(page, site):
    lesson = lesson_of("balcony-cantilever")
    way, moves = finish(lesson, by_typing)
    first = next(count for count, progress in enumerate(way) if isinstance(lesson.task(progress), Mark))
    page.goto(f"{site}/problems/balcony-cantilever?work={packed(moves[:first])}")
    enter(page, "P + 2w")
    press(page, "— Level")
    press(page, "╱ A sloping straight line")
    enter(page, "P")
    expect(page.locator("#coach svg[role=img]")).to_have_attribute("aria-label", re.compile("in a straight line"))
    enter(page, "-2P - 2w")
    press(page, "∩ A curve that opens downward")
    enter(page, "0")
    expect(page.locator("#coach")).to_contain_text("What tripped you most was the shapes of diagrams")
    page.get_by_text("Hand in", exact=True).click()
    page.fill("#student", "Ana Li")
    press(page, "Make my link")
    page.goto(page.input_value("#link"))
    expect(page.locator(".heading")).to_contain_text("Ana Li")
    page.goto(f"{site}/?topic=beams")
    expect(page.locator(".tally")).to_contain_text(re.compile(r"1 of \d+ finished, 1 unaided"))


def test_friction_on_a_phone_shows_the_whole_equation(page, site):
    page.set_viewport_size({"width": 390, "height": 800})
    page.goto(f"{site}/problems/block-on-slope")
    press(page, "Sliding down the slope")
    moved(page, page.locator("#hint").click)
    page.fill("#text", "P_min cos(theta) + mu N cos(theta) - N sin(theta) + 0 W = 0")
    assert page.evaluate("text.scrollWidth <= text.clientWidth && text.scrollHeight <= text.clientHeight + 1")
    moved(page, lambda: page.press("#text", "Enter"))
    expect(page.locator("#feedback .good")).to_contain_text("It holds")


SMALLEST_LABEL = """() => Math.min(...[...document.querySelectorAll("svg[role=img] g[transform]")].map((label) =>
  Math.max(...[...label.querySelectorAll("text")].map((run) => run.getAttribute("font-size")))
  * Math.hypot(label.getScreenCTM().a, label.getScreenCTM().b)))"""


@pytest.mark.parametrize("name", ["loaded-chord", "gerber-two-spans", "crate-on-ramp"])
def test_labels_can_be_read_on_a_phone(page, site, name):
    page.set_viewport_size({"width": 390, "height": 800})
    moves = finish(lesson_of(name), by_typing)[1]
    for count in (0, 1, 2, len(moves) - 1, len(moves)):
        page.goto(f"{site}/problems/{name}?work={packed(moves[:count])}")
        assert page.evaluate(SMALLEST_LABEL) >= 11, count

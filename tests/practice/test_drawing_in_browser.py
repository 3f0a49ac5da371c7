"""Right and wrong free-body diagrams, drawn in Chromium by mouse, finger and keyboard, and with no script."""

import cmath
import math

import pytest

from tests.practice.server import serving
from tests.practice.test_browser import PHONE, browser, enter, expect, moved, page, press, pytestmark  # noqa: F401

# ruff: noqa: F811 (the fixtures are imported)


@pytest.fixture(scope="module")
def site():
    with serving() as address:
        yield address


def ends(page, place, degrees):
    """Of a stroke that leaves a place of the outline, on the screen."""
    page.locator("#board").scroll_into_view_if_needed()
    box = page.locator(f'#board [data-place="{place}"]').bounding_box()
    start = complex(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    end = start + cmath.rect(50, -math.radians(degrees))
    return (start.real, start.imag), (end.real, end.imag)


def drag(page, place, degrees, label="", *, arriving=False):
    start, end = ends(page, place, degrees + 180)[::-1] if arriving else ends(page, place, degrees)
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    page.mouse.up()
    page.keyboard.type(label)
    moved(page, lambda: page.keyboard.press("Enter"))


def is_wrong(page, words, *, removing=0):
    press(page, "Check the diagram")
    expect(page.locator("#feedback .wrong")).to_contain_text(words)
    if removing:
        press(page, f"Remove arrow {removing}")


def is_right(page):
    press(page, "Check the diagram")
    expect(page.locator("#feedback .good")).to_contain_text("Your diagram is right")


def test_a_joint_by_mouse_and_then_its_equation_in_the_students_terms(page, site):
    page.goto(f"{site}/problems/right-triangle")
    press(page, "B")
    drag(page, "point B", 5, "500 N")
    drag(page, "point B", -85)
    is_wrong(page, "a force is missing at B")
    drag(page, "point B", 130, "S", arriving=True)
    is_right(page)
    enter(page, "500 - S cos(45) = 0")
    enter(page, "707")
    expect(page.locator("#feedback .good")).to_contain_text("(C)")


def test_a_section(page, site):
    page.goto(f"{site}/problems/moment-point-outside?do=insist+section+D,E,F")
    for place, degrees in (("D", 180), ("F", 153), ("F", 225), ("E", 90), ("D", 270), ("E", 135)):
        drag(page, f"point {place}", degrees)
    is_wrong(page, "Arrow 6 is an internal force", removing=6)
    is_right(page)


def test_two_members_of_a_frame(page, site):
    page.goto(f"{site}/problems/a-frame?do=insist+member+ABC")
    for place in "ABC":
        drag(page, f"point {place}", 0)
        drag(page, f"point {place}", 90)
    is_right(page)
    page.goto(f"{page.url}&do=insist+member+CDE")
    drag(page, "point C", 0)
    is_wrong(page, "not opposite to the same force on the other body", removing=1)
    for place, degrees in (("C", 180), ("C", 270), ("D", 0), ("D", 90), ("E", 90)):
        drag(page, f"point {place}", degrees)
    is_right(page)


def test_a_beam_by_keyboard_alone(page, site):
    def add(point, *way):
        expect(page.locator("#place")).to_be_focused()
        page.keyboard.type(point)
        page.keyboard.press("Tab")
        while not all(word in page.locator("#way option:checked").inner_text() for word in way):
            page.keyboard.press("ArrowDown")
        page.keyboard.press("Tab")
        moved(page, lambda: page.keyboard.press("Enter"))

    def activate(selector):
        while not page.evaluate("(wanted) => document.activeElement.matches(wanted)", selector):
            page.keyboard.press("Tab")
        moved(page, lambda: page.keyboard.press("Enter"))

    page.goto(f"{site}/problems/roller-on-a-ramp")
    activate("[value='body whole']")
    page.keyboard.press("Tab")
    for point, way in (("A", "→"), ("A", "↑"), ("C", "↓"), ("B", "↑")):
        add(point, way)
    activate("#drawn")
    expect(page.locator("#feedback .wrong")).to_contain_text("Arrow 4 is off the normal")
    activate("[value='erase 4']")
    add("B", "up", "normal to the surface")
    activate("#drawn")
    expect(page.locator("#announcer")).to_contain_text("Your diagram is right")


def test_a_particle_by_touch_on_a_phone(browser, site):
    with browser.new_context(viewport=PHONE, has_touch=True, is_mobile=True) as context:
        page = context.new_page()
        finger = context.new_cdp_session(page)

        def swipe(degrees):
            start, end = ends(page, "point A", degrees)
            scrolled = page.evaluate("scrollY")
            for kind, points in (("touchStart", [start]), ("touchMove", [end]), ("touchEnd", [])):
                touches = [{"x": x, "y": y} for x, y in points]
                finger.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": touches})
            assert page.evaluate("scrollY") == scrolled
            moved(page, page.locator("#add").tap)

        page.goto(f"{site}/problems/hanging-sign?do=body+joint+A")
        page.touchscreen.tap(*ends(page, "point A", 270)[1])
        moved(page, page.locator("#add").tap)
        swipe(140)
        swipe(225)
        is_wrong(page, "Arrow 3 makes a cable push", removing=3)
        assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
        swipe(45)
        is_right(page)


def test_a_block_with_no_script(browser, site):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()

        def send(button):
            with page.expect_navigation():
                page.get_by_role("button", name=button, exact=True).click()

        def add(place, words, label):
            page.select_option("#place", place)
            page.select_option("#way", page.locator("#way option", has_text=words).first.get_attribute("value"))
            page.fill("#label", label)
            send("Add")

        page.goto(f"{site}/problems/tilting-truck-bed")
        with page.expect_navigation():
            page.get_by_role("button", name="down the slope").click()
        add("centre", "↓", "W")
        add("base", "up and left, normal", "N")
        add("base", "down and left, along", "F")
        send("Check the diagram")
        expect(page.locator("#feedback .wrong")).to_contain_text("friction the wrong way")
        send("Remove arrow 3")
        add("base", "up and right, along", "F")
        send("Check the diagram")
        expect(page.locator("#feedback .good")).to_contain_text("Your diagram is right")


def test_supports_in_space_and_draw_it_for_me(page, site):
    page.goto(f"{site}/problems/cranked-pipe?do=body+whole")
    page.check("[value='A Fx']")
    press(page, "Check")
    expect(page.locator("#feedback .wrong")).to_contain_text("gives a force that you have not chosen")
    expect(page.locator("[value='A Fx']")).to_be_checked()
    press(page, "Draw it for me (a hint)")
    expect(page.locator("#coach")).to_have_attribute("data-form", "equation")
    expect(page.locator(".working .told")).to_have_count(1)

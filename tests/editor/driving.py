"""The editor's page, worked as a teacher would work it."""

import re
import subprocess
import sys
from contextlib import contextmanager


@contextmanager
def editing(*arguments):
    """`tutor edit` in a process of its own, on a free loopback port."""
    command = [sys.executable, "-m", "tutor", "edit", *map(str, arguments), "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


class Teacher:
    def __init__(self, page):
        self.page = page

    @property
    def text(self):
        self.wait()
        return self.page.input_value("#text")

    @property
    def verdict(self):
        self.wait()
        return self.page.inner_text("#verdict")

    def wait(self):
        self.page.wait_for_selector("main[aria-busy=false]")

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def start(self, name):
        self.press(name)
        self.page.wait_for_selector("#start", state="hidden")
        self.wait()

    def middle_of(self, point):
        self.wait()
        dot = self.page.locator(f"[data-point={point}] circle").last
        self.page.locator("#canvas").scroll_into_view_if_needed()
        box = dot.bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def point_at(self, tool, *points):
        self.press(tool)
        for point in points:
            self.page.mouse.click(*self.middle_of(point))

    def fill(self, **values):
        """Fill in the open dialog, by the names of its fields."""
        for name, value in values.items():
            control = self.page.locator(f"dialog[open] [name={name}]:enabled")
            if control.evaluate("control => control.nodeName") == "SELECT":
                control.select_option(value)
            else:
                control.fill(value)

    def answer(self, **values):
        self.fill(**values)
        self.page.click("dialog[open] .primary")
        self.page.wait_for_selector("dialog[open]", state="detached")
        self.wait()

    def download(self, button, **values):
        self.press(button)
        with self.page.expect_download() as download:
            self.answer(**values)
        return download.value

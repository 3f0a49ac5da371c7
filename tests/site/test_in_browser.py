"""A site served as plain files from a sub-path, in a Chromium that can reach no other host.

Pyodide is slow to start, so the tests share one browser profile.
"""

import os
import re
import shutil
import zipfile
from pathlib import Path

import pytest

from tests.site.host import hosting
from tutor.commands import main
from tutor.site.runtime import RELEASE

playwright = pytest.importorskip("playwright.sync_api", reason="playwright is not installed")
expect = playwright.expect

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
PYODIDE = Path(os.environ.get("TUTOR_PYODIDE") or Path(__file__).parents[2] / "build/node_modules/pyodide")
NO_NETWORK = [
    "--disable-background-networking",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]
SUB_PATH = "~teacher/week 3"
START_MS = 180_000
pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH"),
    pytest.mark.skipif(not PYODIDE.is_dir(), reason=f"needs `npm install --no-save --prefix build pyodide@{RELEASE}`"),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("host")
    assert main(["site", "right-triangle", "canopy", "-o", str(folder / SUB_PATH), "--runtime", str(PYODIDE)]) == 0
    return folder


@pytest.fixture(scope="module")
def host(folder):
    with hosting(folder) as (address, requests):
        yield f"{address}/{SUB_PATH}/", requests


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=30_000)
    with playwright.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=CHROMIUM, args=NO_NETWORK)


@pytest.fixture(scope="module")
def profile(browser):
    with browser.new_context() as context:
        yield context


@pytest.fixture
def page(profile):
    """A script's error, or anything that the policy blocks, fails the test."""
    faults = []
    with profile.new_page() as page:
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        yield page
    assert not faults


def moved(page, action):
    """Do something, and wait for the page that it brings."""
    page.evaluate("document.querySelector('main').dataset.old = 'yes'")
    action()
    expect(page.locator("main:not([data-old])")).to_be_attached(timeout=START_MS)


def press(page, name, role="button"):
    moved(page, page.get_by_role(role, name=name).first.click)


def solve(page, equation, value):
    for text in (equation, value):
        page.fill("#text", text)
        moved(page, lambda: page.press("#text", "Enter"))
    expect(page.locator("#feedback .good")).to_be_visible()


def take_joint(page, joint):
    moved(page, page.get_by_role("button", name=re.compile(f"^(Joint )?{joint}$", re.IGNORECASE)).click)
    press(page, "Draw it for me")


def test_a_student_finishes_a_truss(page, host, tmp_path, capsys):
    site, requests = host
    workers = []
    page.on("worker", lambda worker: workers.append(worker))
    page.goto(site)
    press(page, "Three bars and a side load", "link")
    expect(page.locator(".question")).to_contain_text("Three bars form a right triangle")
    expect(page.get_by_role("progressbar", name="Loading the tutor")).to_be_visible()

    press(page, "The whole truss")  # pressed while the tutor loads, and answered once it has
    expect(page.locator("#engine")).to_be_hidden()
    press(page, "Draw it for me")
    solve(page, "2 C_y - 500*2 = 0", "500")
    solve(page, "A_y + C_y = 0", "-500")
    solve(page, "A_x + 500 = 0", "-500")
    take_joint(page, "C")
    solve(page, "C_y + F_BC sin(45) = 0", "707 C")
    solve(page, "-F_CA - F_BC cos(45) = 0", "500 T")
    take_joint(page, "A")
    solve(page, "F_AB + A_y = 0", "500 T")
    expect(page.locator(".goals")).to_contain_text("6 of 6")
    page.get_by_text("Hand in", exact=True).click()
    page.fill("#student", "Zoë")
    press(page, "Make my link")
    handed_in = page.input_value("#link")
    (tmp_path / "links.csv").write_text(f"link\n{handed_in}\n")
    assert main(["grade", str(tmp_path / "links.csv")]) == 0
    assert re.search(r"Zoë\W+right-triangle\W+yes", capsys.readouterr().out)

    press(page, "See the full solution", "link")
    expect(page.locator("article")).to_contain_text("Joint B")
    press(page, "Statics practice", "link")
    expect(page.locator('[data-problem="right-triangle"] .finished')).to_be_visible()
    page.fill("#words", "canopy")
    press(page, "Filter")
    expect(page.locator(".card")).to_have_count(1)
    press(page, "A cantilever canopy", "link")
    press(page, "New variant", "link")
    expect(page.locator(".heading")).to_contain_text("variant 1")
    moved(page, page.go_back)
    expect(page.locator(".heading")).not_to_contain_text("variant 1")
    assert len(workers) == 1
    assert not [path for path, status in requests if status >= 400]

    # The link opens with its working, from files that the browser has kept.
    requests.clear()
    page.goto(handed_in)
    expect(page.locator(".question")).to_be_visible()
    expect(page.locator("#coach")).to_be_hidden()
    expect(page.locator(".goals")).to_contain_text("6 of 6", timeout=START_MS)
    assert [path.rpartition("/")[2] for path, _ in requests if "/engine/" in path] == ["contents.json"]
    kept = page.evaluate(
        "async () => (await (await caches.open((await caches.keys())[0])).keys()).map((one) => one.url)"
    )
    assert any("/compiled?" in address for address in kept)


def test_the_editor_solves_and_makes_a_handout(page, host):
    page.goto(f"{host[0]}edit/")
    page.locator("#shape").get_by_role("button", name="Make it").click(timeout=START_MS)
    expect(page.locator("#solution")).to_contain_text("Joint")
    expect(page.locator("#save")).to_be_hidden()
    page.get_by_role("button", name="Handout or quiz").click()
    page.get_by_label("The problem that is open").check()
    with page.expect_download() as download:
        page.locator("#set").get_by_role("button", name="Make it").click()
    assert any(name.endswith(".html") for name in zipfile.ZipFile(download.value.path()).namelist())
    expect(page.locator("#download option[value=print]")).to_be_attached()
    expect(page.locator("option[value=pdf]")).to_have_count(0)


def test_all_can_be_read_with_scripts_off_and_from_a_disk(browser, folder):
    with browser.new_context(java_script_enabled=False, viewport={"width": 390, "height": 800}) as context:
        page = context.new_page()
        page.goto((folder / SUB_PATH / "index.html").as_uri())
        expect(page.locator(".filters")).to_be_hidden()
        page.get_by_role("link", name="Solution of A cantilever canopy").click()
        expect(page.locator("article figure").first).to_be_visible()
        page.emulate_media(media="print")
        expect(page.locator(".masthead")).to_be_hidden()
        page.emulate_media(media="screen")
        page.get_by_role("link", name="Practise this problem").click()
        expect(page.get_by_text("scripts must be on")).to_be_visible()


def test_a_file_that_does_not_arrive_is_reported(browser, folder, tmp_path):
    shutil.copytree(folder / SUB_PATH, tmp_path / "site", ignore=shutil.ignore_patterns("*.wasm"))
    with hosting(tmp_path / "site") as (address, _), browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{address}/problems/canopy.html")
        expect(page.get_by_text("The tutor could not be started")).to_be_visible()
        expect(page.locator(".question")).to_be_visible()

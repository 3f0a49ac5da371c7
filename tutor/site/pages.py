"""The pages that can be read at once. The applications give them, and each gets the script that starts the worker."""

from collections.abc import Iterator
from functools import cache
from typing import Any
from urllib.parse import quote

import jinja2
from flask import Flask, template_rendered
from werkzeug.test import TestResponse

from tutor.files import shipped
from tutor.handouts.workers import Workers
from tutor.practice.collection import Collection
from tutor.site.apps import EDITOR_FOLDER, ROOT_STAND_IN, editor_app, practice_app
from tutor.site.course import Course
from tutor.site.engine import files_under

_HEADER_ONLY = "frame-ancestors"  # a browser refuses this part of a policy in a <meta>


def pages(course: Course, processes: int | None) -> Iterator[dict[str, bytes]]:
    """The files, some at a time, by their names in the site."""
    names = [edition.name for edition in Collection(course.problems).editions()]
    with Workers(course, processes) as workers:
        yield from workers.map(_problem_pages, names, "Solving")

    templates = shipped("templates")
    yield files_under(templates / "site" / "static", "static/site")
    yield files_under(templates / "practice" / "static", "static")
    yield _practice_files(course, ["index.html", "static/solution.css"])
    if course.has_editor:
        yield files_under(templates / "editor" / "static", f"{EDITOR_FOLDER}/static")
        client = editor_app(course).test_client()
        for route, file in (("/", "index.html"), ("/static/solution.css", "static/solution.css")):
            name = f"{EDITOR_FOLDER}/{file}"
            yield {name: _file(name, client.get(route))}


def _problem_pages(course: Course, name: str) -> dict[str, bytes]:
    files = [f"problems/{name}.html", f"problems/{name}/thumbnail.svg"]
    if course.has_solutions:
        files.append(f"problems/{name}/solution.html")
    return _practice_files(course, files)


def _practice_files(course: Course, names: list[str]) -> dict[str, bytes]:
    app = practice_app(course)
    app.config["PROPAGATE_EXCEPTIONS"] = True
    client = app.test_client()
    files = {}
    with template_rendered.connected_to(_stop_at_fault, app):
        for name in names:
            reply = client.get(f"/{quote(name)}", base_url=f"http://localhost{ROOT_STAND_IN}", follow_redirects=True)
            files[name] = _file(name, reply)
    return files


def _stop_at_fault(app: Flask, template: jinja2.Template, context: dict[str, Any]) -> None:
    """A server shows a file's fault in place of its problem. A site must not be published with one."""
    if template.name == "fault.html":
        raise context["error"]


def _file(name: str, reply: TestResponse) -> bytes:
    if reply.status_code != 200:
        raise RuntimeError(f"{name} was answered with {reply.status}")
    if reply.mimetype != "text/html":
        return reply.get_data()
    root = "../" * name.count("/") or "./"  # where the site will lie is not known
    rules = reply.headers["Content-Security-Policy"].split("; ")
    policy = "; ".join(rule for rule in rules if not rule.startswith(_HEADER_ONLY))
    head = _template("head.html").render(root=root, page=quote(name), policy=policy)
    page = reply.text.replace(ROOT_STAND_IN, root)
    # Ahead of the page's own scripts, which must find `fetch` replaced.
    page = page.replace("</title>", f"</title>\n{head}", 1)
    return page.replace("</body>", f"{_template('status.html').render()}\n</body>", 1).encode()


@cache
def _template(name: str) -> jinja2.Template:
    source = (shipped("templates") / "site" / name).read_text(encoding="utf-8")
    return jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined).from_string(source)

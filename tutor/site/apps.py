"""The applications of `tutor serve` and `tutor edit`, as a site has them both when it is written and in the browser."""

import secrets
from functools import cache

from flask import Flask
from werkzeug.routing import Map, Rule

from tutor.practice.web.app import create_app
from tutor.site.course import Course

EDITOR_FOLDER = "edit"
# Practice pages are asked for under this path, which no user's text holds. The way to the site's root then replaces it.
ROOT_STAND_IN = f"/{secrets.token_hex(8)}/"


@cache
def practice_app(course: Course) -> Flask:
    """Each page is at the name of a file, which any host can serve with no rule and no redirection."""
    app = create_app(course.problems, solutions=course.has_solutions, drawing=course.has_drawing, style=course.style)
    app.config["PUBLISHED"] = True
    if course.has_editor:
        app.config["EDITOR_PAGE"] = f"/{EDITOR_FOLDER}/index.html"
    rules = []
    for rule in app.url_map.iter_rules():
        rules.append(Rule(_as_file(rule.rule), endpoint=rule.endpoint, methods=rule.methods))
    app.url_map = Map(rules)
    return app


def _as_file(route: str) -> str:
    if route == "/":
        return "/index.html"
    if route.startswith("/static/") or "." in route:
        return route
    return f"{route}.html"


@cache
def editor_app(course: Course) -> Flask:
    """The editor with no folder: a visitor downloads what they make."""
    from tutor.editor.app import create_app

    return create_app(style=course.style)

"""The routes. Every request carries all that its answer depends on, so workers share nothing."""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from os import PathLike
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, current_app, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from tutor.equilibrium.rows import planning
from tutor.errors import InputError
from tutor.files import shipped
from tutor.kinds.drawing import is_wide
from tutor.kinds.topics import topic_section
from tutor.notation.style import Style
from tutor.practice.collection import Collection, Edition
from tutor.practice.lesson import Lesson
from tutor.practice.motions import motion_asked
from tutor.practice.moves import LONGEST_TEXT
from tutor.practice.web import markup, panels, pictures
from tutor.practice.web.drawing import drawing_of
from tutor.practice.web.goals import goals
from tutor.practice.web.listing import Card, Filters, card_of, listing
from tutor.practice.web.suggestions import Suggestion, suggestion
from tutor.practice.web.visit import LONGEST_NAME, Visit, move_of, seed_in, visit
from tutor.rendering.formats.html import stylesheet
from tutor.rendering.wording import library

LONGEST_REQUEST = 40_000
_HEADERS = {
    # MathML and figures carry their sizes in style attributes; no script and no style sheet is ever inline.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}
_ENGINE = threading.Lock()


@contextmanager
def _engine() -> Iterator[None]:
    """Lessons are shared and fill their caches as they go, so one request works on them at a time."""
    with _ENGINE, planning():
        yield


def create_app(
    sources: Sequence[str | PathLike[str]] = (),
    *,
    solutions: bool = True,
    drawing: bool = True,
    style: Style | None = None,
) -> Flask:
    """A WSGI application for these files, folders or names in the bank; with none, for the whole bank.

    Without `drawing`, students are given each free-body diagram.
    """
    style = style or Style()
    site = _Site(Collection(sources, style), solutions, drawing, style)
    folder = shipped("templates") / "practice"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.config["MAX_CONTENT_LENGTH"] = 0  # nothing is ever posted
    # `tutor site` sets these. Its files never change, and its solutions are open to all.
    app.config.update(PUBLISHED=False, EDITOR_PAGE="")
    app.jinja_env.filters.update(paragraphs=markup.paragraphs, phrase=markup.phrase, own_title=markup.title)
    app.jinja_env.globals["topic_name"] = partial(_topic_name, style)
    app.jinja_env.globals["has_solutions"] = solutions
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = True
    app.jinja_env.lstrip_blocks = True
    routes: dict[str, Callable[..., ResponseReturnValue]] = {
        "/": site.index,
        "/static/solution.css": site.solution_css,
        "/problems/<name>": site.problem,
        "/problems/<name>/solution": site.solution,
        "/problems/<name>/thumbnail.svg": site.thumbnail,
        "/problems/<name>/stamp": site.stamp,
    }
    for rule, view in routes.items():
        app.add_url_rule(rule, view_func=view)
    app.before_request(_refuse_long_address)
    app.after_request(_with_headers)
    app.register_error_handler(HTTPException, _refusal_page)
    return app


def _topic_name(style: Style, topic: str) -> str:
    """The heading over a topic's problems in the list. Files that cannot be read have no topic."""
    section = topic_section(topic) if topic else "kind_name"
    return library(style.templates).render(section, {}).strip()


def _refuse_long_address() -> None:
    if len(request.query_string) > LONGEST_REQUEST:
        abort(414)


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    response.headers.setdefault("Cache-Control", "no-cache")
    return response


def _refusal_page(error: HTTPException) -> ResponseReturnValue:
    return render_template("refusal.html", status=error.code), error.code or 500


def _seed() -> int | None:
    """The variant that the address asks for; None for the problem as written."""
    text = request.args.get("variant", "")
    if text and seed_in(text) is None:
        abort(404)
    return seed_in(text)


class _Site:
    def __init__(self, collection: Collection, solutions: bool, drawing: bool, style: Style) -> None:
        self._collection = collection
        self._solutions = solutions
        self._drawing = drawing
        self._css = stylesheet(style)

    def index(self) -> ResponseReturnValue:
        filters = Filters(*(request.args.get(name, "") for name in ("kind", "difficulty", "tag", "words", "topic")))
        return render_template("index.html", listing=listing(self._collection.editions(), filters), filters=filters)

    def solution_css(self) -> ResponseReturnValue:
        return Response(self._css, mimetype="text/css")

    def stamp(self, name: str) -> ResponseReturnValue:
        return Response(self._edition(name).stamp, mimetype="text/plain")

    def thumbnail(self, name: str) -> ResponseReturnValue:
        edition = self._edition(name)
        try:
            with _engine():
                svg = pictures.thumbnail(edition)
        except InputError:
            svg = None
        if svg is None:
            return redirect(url_for("static", filename="icon.svg"))
        # The first page asks for it by the file's stamp, so an old one is never shown.
        return Response(svg, mimetype="image/svg+xml", headers={"Cache-Control": "max-age=3600"})

    def problem(self, name: str) -> ResponseReturnValue:
        return self._with_lesson(name, self._problem_page)

    def solution(self, name: str) -> ResponseReturnValue:
        if not self._solutions:
            abort(404)
        return self._with_lesson(name, self._solution_page)

    def _edition(self, name: str) -> Edition:
        return self._collection.edition(name) or abort(404)

    def _with_lesson(self, name: str, page: Callable[..., ResponseReturnValue]) -> ResponseReturnValue:
        """What `page` makes of the named problem, or a page that says what is wrong with its file."""
        edition, seed = self._edition(name), _seed()
        may_change = not (self._collection.is_bank or current_app.config["PUBLISHED"])
        shown: dict[str, Any] = {"card": card_of(edition), "watched": may_change}
        try:
            with _engine():
                return page(self._collection.lesson(edition, seed), shown)
        except InputError as error:
            return render_template("fault.html", error=error, file=Path(error.file).name, **shown), 422

    def _problem_page(self, lesson: Lesson, shown: dict[str, Any]) -> ResponseReturnValue:
        now = visit(lesson, request.args.get("work", ""), move_of(request.args))
        progress, seed = now.progress, lesson.problem.seed
        if now.has_moved:
            return redirect(url_for("problem", name=shown["card"].name, variant=seed, work=now.work), 303)
        is_done = lesson.task(progress) is None
        drawing = drawing_of(lesson, progress) if self._drawing and not motion_asked(lesson, progress) else None
        return render_template(
            "problem.html",
            **shown,
            seed=seed,
            varies=seed is not None or bool(lesson.problem.vary),
            work=now.work,
            work_before=now.work_before,
            statement=panels.statement(lesson),
            figure=pictures.main_figure(lesson, progress),
            goals=list(goals(lesson, progress)),
            visit=now,
            panel=drawing.panel if drawing else panels.panel(lesson, progress),
            drawing=drawing,
            offers=lesson.guide.offers if lesson.guide else (),
            pieces=lesson.guide.pieces if lesson.guide else (),
            pieces_are_cut=lesson.guide is not None and lesson.guide.bodies.pieces_are_cut,
            is_wide=is_wide(lesson.problem),
            working=panels.working(progress),
            outcome=panels.outcome(lesson) if is_done else "",
            suggestion=self._suggestion(lesson, shown["card"], now) if is_done else None,
            student=" ".join(request.args.get("student", "").split())[:LONGEST_NAME],
            longest_name=LONGEST_NAME,
            solutions=self._solutions,
            typed=request.args,
            longest_text=LONGEST_TEXT,
        )

    def _suggestion(self, lesson: Lesson, card: Card, now: Visit) -> Suggestion:
        return suggestion(lesson, now, card, [card_of(edition) for edition in self._collection.editions()])

    def _solution_page(self, lesson: Lesson, shown: dict[str, Any]) -> ResponseReturnValue:
        now = visit(lesson, request.args.get("work", ""), None)
        if lesson.task(now.progress) is not None and not current_app.config["PUBLISHED"]:
            abort(403)
        work = now.work
        body = panels.full_solution(lesson)
        return render_template("solution.html", **shown, seed=lesson.problem.seed, work=work, body=body)

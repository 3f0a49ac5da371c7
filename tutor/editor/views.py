"""What the page shows of a draft: its drawing, its forms, and its ticks."""

from dataclasses import asdict
from typing import Any

from flask import render_template

from tutor.editor import asking, forms, tools
from tutor.editor.draft import Draft
from tutor.editor.geometry import Geometry, is_drawn
from tutor.editor.sketch import marks_of
from tutor.editor.values import new_symbols
from tutor.errors import InputError
from tutor.problem.base import Problem


def draft_view(text: str, step: str) -> dict[str, Any]:
    """The forms, and the drawing on a grid of this step. What cannot be read is left out, and the page dims it."""
    try:
        draft = Draft.of(text)
    except InputError:
        return {}
    view = {"form": render_template("form.html", whole=forms.form_of(draft)), "is_drawn": is_drawn(draft)}
    if view["is_drawn"]:
        try:
            view["sketch"] = _sketch(draft, step)
        except InputError as error:
            view["undrawn"] = str(error)
    return view


def _sketch(draft: Draft, step: str) -> dict[str, Any]:
    draft.declare(new_symbols(step, draft.symbols))
    geometry = Geometry(draft, step)
    if geometry.step <= 0:
        raise InputError("The grid's step must be positive.")
    placed = draft.named("points")
    points = []
    for name, place in geometry.places.items():
        path = [draft.key("points"), name] if name in placed else []
        is_free = name in placed and not isinstance(placed[name], dict)
        points.append({"name": name, "x": place.real, "y": place.imag, "path": path, "is_free": is_free})
    return {
        "points": points,
        "marks": [asdict(mark) for mark in marks_of(draft, geometry)],
        "step": geometry.step,
        "is_one_line": draft.is_one_line,
        "tools": tools.offered(draft),
    }


def ticks(text: str, problem: Problem | None) -> str | None:
    """What to find and what to vary, as HTML. None if the text cannot be read."""
    try:
        draft = Draft.of(text)
    except InputError:
        return None
    symbols = []
    for name in draft.symbols:
        if name not in draft.listed("unknowns"):
            symbols.append({"name": name, **{key: _field_of(draft, key, name) for key in ("given", "vary")}})
    return render_template(
        "ticks.html",
        find=asking.find_ticks(draft, problem),
        symbols=symbols,
        varied=draft.named("vary"),
        numbers=asking.numbers_of(draft),
        has_statement=bool(draft.get("statement")),
    )


def _field_of(draft: Draft, key: str, symbol: str) -> forms.Field:
    schema = draft.schema["properties"][key]["additionalProperties"]
    return forms.field_for(key, schema, draft.named(key).get(symbol, ""), [draft.key(key), symbol])

"""The reply to each request of the page."""

import base64
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flask import render_template

from tutor.editor import changes, downloads, outcome, starts, views
from tutor.editor.folder import Folder, text_of
from tutor.editor.requests import Sent
from tutor.errors import InputError
from tutor.kinds.header import Header
from tutor.kinds.loading import load_text
from tutor.kinds.solving import solve
from tutor.kinds.topics import topic_of, topic_section
from tutor.notation.style import Style
from tutor.rendering.formats.text import plain_title
from tutor.rendering.wording import library

Reply = dict[str, Any]


@dataclass(frozen=True)
class Editor:
    given: Folder | None
    style: Style

    @property
    def folder(self) -> Folder:
        if self.given is None:
            raise InputError("The editor was given no folder.", "Download the file instead.")
        return self.given


def _choices(editor: Editor, sent: Sent) -> Reply:
    """What can be opened, and what can be written."""
    bank = [
        {"name": one.name, "title": plain_title(one.title), "topic": _topic_name(one, editor.style)}
        for one in starts.bank().values()
    ]
    return {
        "bank": bank,
        "files": editor.given.names() if editor.given else [],
        "only": editor.given.only if editor.given else "",
        "can_save": editor.given is not None,
        "solution_formats": downloads.solution_formats(),
        "set_formats": downloads.set_formats(),
    }


def _topic_name(header: Header, style: Style) -> str:
    return library(style.templates).render(topic_section(topic_of(header)), {}).strip()


def _open(editor: Editor, sent: Sent) -> Reply:
    """The text of a `file`, a problem of the `bank`, a `blank` of some kind, a `shape`, or an upload in `base64`."""
    if name := sent.text("file"):
        text, stamp = editor.folder.read(name)
        return {"text": text, "name": name, "stamp": stamp}
    if sent.text("base64"):
        return {"text": text_of(sent.upload(), sent.word("name")), "name": sent.word("name"), "stamp": ""}
    if name := sent.word("bank"):
        text = starts.from_bank(name)
    elif name := sent.word("blank"):
        text = starts.blank(sent)
    else:
        name, text = sent.word("shape"), starts.from_shape(sent)
    return {"text": text, "name": f"{name}.yaml", "stamp": ""}


def _save(editor: Editor, sent: Sent) -> Reply:
    return {"stamp": editor.folder.write(sent.text("name"), sent.text("text"), sent.text("stamp"))}


def _draft(editor: Editor, sent: Sent) -> Reply:
    """The drawing and the forms of a `text`, after any `action` on it."""
    text = changes.changed(sent.text("text"), sent) if sent.word("action") else sent.text("text")
    return {"text": text, **views.draft_view(text, sent.word("step") or "1")}


def _solve(editor: Editor, sent: Sent) -> Reply:
    """The worked solution and its verdict, or else the fault; and the ticks."""
    text = sent.text("text")
    problem = None
    try:
        problem = load_text(text)
        facts = outcome.worked(solve(problem), editor.style)
        reply = {"solution": facts["solution"], "verdict": render_template("verdict.html", **facts)}
    except InputError as error:
        reply = _fault(text, error)
    return {**reply, "ticks": views.ticks(text, problem)}


def _fault(text: str, error: InputError) -> Reply:
    """A problem that is only unfinished is not scolded for it."""
    if lacking := outcome.lacking(text, error):
        return {"verdict": render_template("unfinished.html", lacking=lacking)}
    fault = outcome.fault_in(text, error)
    return {"fault": fault, "verdict": render_template("fault.html", **fault)}


def _download(editor: Editor, sent: Sent) -> Reply:
    return _as_reply(downloads.solution_file(sent.text("text"), sent.text("name"), sent.word("format"), editor.style))


def _problem_set(editor: Editor, sent: Sent) -> Reply:
    """A handout or a quiz of the open problem if its `text` is sent, then the ticked `files` and `bank` problems."""
    problems = [(sent.text("name"), sent.text("text"))] if sent.text("text") else []
    most = downloads.MOST_PROBLEMS + 1  # one more is enough to be refused
    problems += [(name, editor.folder.read(name)[0]) for name in sent.texts("files")[:most]]
    problems += [(name, starts.from_bank(name)) for name in sent.texts("bank")[:most]]
    variants = sent.count("variants", 0, downloads.MOST_VARIANTS) if sent.word("variants") else 0
    return _as_reply(downloads.problem_set(problems, sent.word("format"), sent.word("title"), variants, editor.style))


def _as_reply(download: downloads.Download) -> Reply:
    return {"name": download.name, "base64": base64.b64encode(download.content).decode(), "notes": download.notes}


REPLIES: dict[str, Callable[[Editor, Sent], Reply]] = {
    "choices": _choices,
    "open": _open,
    "save": _save,
    "draft": _draft,
    "solve": _solve,
    "download": _download,
    "set": _problem_set,
}

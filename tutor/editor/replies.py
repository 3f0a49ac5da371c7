"""The reply to each request of the page."""

import base64
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flask import render_template

from tutor.editor import downloads, outcome, starts
from tutor.editor.folder import Folder
from tutor.editor.requests import Sent
from tutor.errors import InputError
from tutor.kinds.loading import load_text
from tutor.kinds.solving import solve
from tutor.notation.style import Style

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
    bank = [{"name": one.name, "title": one.title, "kind": one.kind} for one in starts.bank().values()]
    return {
        "bank": bank,
        "files": editor.given.names() if editor.given else [],
        "only": editor.given.only if editor.given else "",
        "can_save": editor.given is not None,
        "solution_formats": downloads.solution_formats(),
        "set_formats": downloads.set_formats(),
    }


def _open(editor: Editor, sent: Sent) -> Reply:
    """The text of a `file`, a problem of the `bank`, a `blank` of some kind, or a `shape`."""
    if name := sent.text("file"):
        text, stamp = editor.folder.read(name)
        return {"text": text, "name": name, "stamp": stamp}
    if name := sent.word("bank"):
        text = starts.from_bank(name)
    elif name := sent.word("blank"):
        text = starts.blank(name)
    else:
        name, text = sent.word("shape"), starts.from_shape(sent)
    return {"text": text, "name": f"{name}.yaml", "stamp": ""}


def _save(editor: Editor, sent: Sent) -> Reply:
    return {"stamp": editor.folder.write(sent.text("name"), sent.text("text"), sent.text("stamp"))}


def _solve(editor: Editor, sent: Sent) -> Reply:
    """The worked solution and its verdict, or else the fault."""
    text = sent.text("text")
    try:
        facts = outcome.worked(solve(load_text(text)), editor.style)
    except InputError as error:
        fault = outcome.fault_in(text, error)
        return {"fault": fault, "verdict": render_template("fault.html", **fault)}
    return {"solution": facts["solution"], "verdict": render_template("verdict.html", **facts)}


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
    "solve": _solve,
    "download": _download,
    "set": _problem_set,
}

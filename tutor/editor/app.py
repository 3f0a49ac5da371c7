"""The editor as a WSGI application: one page, its static files, and JSON requests posted to `api/NAME`.

The text of the file travels with every request, so nothing is kept here. With no folder, no file of the user's is
read or written, which is how it runs in a visitor's browser.
"""

import threading
from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from flask import Flask, Response, abort, render_template, request
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from tutor.editor import downloads
from tutor.editor.folder import Folder
from tutor.editor.replies import REPLIES, Editor
from tutor.editor.requests import Sent
from tutor.errors import InputError, own_fault
from tutor.files import shipped
from tutor.kinds.registry import KINDS
from tutor.notation.style import Style
from tutor.rendering.formats.html import stylesheet

LONGEST_REQUEST = 500_000
_OWN_NAMES = ("127.0.0.1", "localhost")
_HEADERS = {
    # MathML and figures carry their sizes in style attributes; no script and no style sheet is ever inline.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'; img-src 'self'; connect-src 'self'; form-action 'none'; base-uri 'none'; "
    "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}
_ONE_AT_A_TIME = threading.Lock()  # the solvers share their caches, and a save must not overtake another


def create_app(path: Path | None = None, *, style: Style | None = None) -> Flask:
    """The editor for this file or folder. With none, problems can still be posed, solved and downloaded."""
    editor = Editor(Folder(path) if path else None, style or Style())
    folder = shipped("templates") / "editor"
    app = Flask(__name__, template_folder=folder, static_folder=folder / "static")
    app.config["MAX_CONTENT_LENGTH"] = LONGEST_REQUEST
    app.jinja_env.undefined = StrictUndefined
    app.jinja_env.trim_blocks = True
    app.jinja_env.lstrip_blocks = True
    app.add_url_rule("/", "page", _page)
    app.add_url_rule("/static/solution.css", "css", lambda: Response(stylesheet(editor.style), mimetype="text/css"))
    app.add_url_rule("/api/<name>", "api", partial(_reply, editor), methods=["POST"])
    app.before_request(_refuse_other_sites)
    app.after_request(_with_headers)
    app.register_error_handler(HTTPException, _refusal)
    return app


def _page() -> str:
    return render_template("index.html", kinds=list(KINDS), most_variants=downloads.MOST_VARIANTS)


def _refuse_other_sites() -> None:
    """Another site's page may post to loopback, or have its own name resolve there. Its browser says so."""
    if urlsplit(request.host_url).hostname not in _OWN_NAMES:
        abort(403)
    own_origin = request.host_url.removesuffix("/")
    if request.headers.get("Origin", own_origin) != own_origin:
        abort(403)
    if request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin"):
        abort(403)


def _with_headers(response: Response) -> Response:
    response.headers.update(_HEADERS)
    return response


def _reply(editor: Editor, name: str) -> ResponseReturnValue:
    if name not in REPLIES:
        abort(404)
    try:
        body = request.get_json()  # refuses any other type of content, so any that a plain form can send
    except RecursionError:
        abort(400)
    if not isinstance(body, dict):
        abort(400)
    try:
        with _ONE_AT_A_TIME:
            return REPLIES[name](editor, Sent(body))
    except InputError as error:
        return {"refusal": str(error)}, 422
    except OSError as error:
        return {"refusal": f"{error.strerror or error}. The work was not finished."}, 422
    except Exception as error:  # the teacher's text is still on the page, and should stay there
        return {"refusal": own_fault(error)}, 500


def _refusal(error: HTTPException) -> ResponseReturnValue:
    if error.code == 413:
        return {"refusal": f"The editor takes files of up to {LONGEST_REQUEST // 1000} kB."}, 413
    return {"refusal": f"The request was refused: {error.name}."}, error.code or 500

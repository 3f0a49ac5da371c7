"""What the worker in a visitor's browser calls. It stands where a WSGI server would."""

import html
import io
import tarfile
from pathlib import Path
from urllib.parse import urljoin, urlsplit

from tutor.site.apps import EDITOR_FOLDER, ROOT_STAND_IN, editor_app, practice_app
from tutor.site.course import read_course


class Visitor:
    """`folder` holds the unpacked archives, and `root` is the site's own address, with its last slash."""

    def __init__(self, folder: str, root: str) -> None:
        self._folder = Path(folder)
        self._base = urljoin(root, ROOT_STAND_IN)
        self._root_path = html.escape(urlsplit(root).path)
        self._course = read_course(self._folder / "course")

    def answer(self, method: str, address: str, content_type: str, body: str) -> tuple[int, str, str]:
        """The status, the type and the text of the reply to a request for an `address` relative to the root."""
        if address.startswith(f"{EDITOR_FOLDER}/"):
            client = editor_app(self._course).test_client()
            reply = client.open(
                address.removeprefix(EDITOR_FOLDER), method=method, content_type=content_type, data=body
            )
        else:
            client = practice_app(self._course).test_client()
            reply = client.open(f"/{address}", base_url=self._base, method=method, follow_redirects=True)
        return reply.status_code, reply.content_type, reply.text.replace(ROOT_STAND_IN, self._root_path)

    def compiled(self) -> bytes:
        """An archive of the modules compiled so far. Compiling is most of a first start, so the browser keeps this."""
        buffer = io.BytesIO()
        with tarfile.open(fileobj=buffer, mode="w") as archive:
            for folder in self._folder.rglob("__pycache__"):
                archive.add(folder, folder.relative_to(self._folder))
        return buffer.getvalue()

"""A plain web host on a free loopback port, which knows no more than how to send a file."""

import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from typing import ClassVar


class _Files(SimpleHTTPRequestHandler):
    # As on many a department's server.
    extensions_map: ClassVar = {".mjs": "application/octet-stream", ".wasm": "application/octet-stream"}

    def log_request(self, code="-", size="-"):
        self.server.requests.append((self.path, int(code)))

    def log_message(self, *_):
        pass


@contextmanager
def hosting(folder):
    """Gives the host's address, and a list that gathers the path and the status of each request."""
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Files, directory=folder)) as server:
        server.requests = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}", server.requests
        finally:
            server.shutdown()

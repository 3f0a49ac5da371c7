"""tutor edit"""

import argparse
import gc
import logging
import threading
import webbrowser

from tutor.commands.options import add_style, style_from
from tutor.commands.serve import listening_socket
from tutor.commands.typed import path

_LOOPBACK = "127.0.0.1"


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path", nargs="?", type=path, metavar="PATH", help="the file or folder to work in; with none, nothing is saved"
    )
    parser.add_argument("--port", type=int, default=0, metavar="N", help="by default, any free one")
    parser.add_argument("--no-browser", action="store_true", help="print the address, and open nothing")
    add_style(parser)


def run(arguments: argparse.Namespace) -> int:
    from waitress.server import create_server

    from tutor.editor.app import LONGEST_REQUEST, create_app

    app = create_app(arguments.path, style=style_from(arguments))
    listener = listening_socket(_LOOPBACK, arguments.port)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # the page asks for its scripts all at once
    server = create_server(app, sockets=[listener], max_request_body_size=2 * LONGEST_REQUEST, ident="tutor")
    address = f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
    print(f"The editor is at {address} (Ctrl+C stops it).", flush=True)
    if not arguments.no_browser:
        # Some browsers do not return until they are closed.
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    gc.freeze()  # the collector would otherwise walk all of sympy between a change and its solution
    server.run()
    return 0

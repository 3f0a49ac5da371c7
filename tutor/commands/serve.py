"""tutor serve"""

import argparse
import errno
import gc
import logging
import socket
import sys
from contextlib import suppress

from tutor.commands.options import add_style, style_from
from tutor.errors import InputError

_PORT = 8000
_CONNECTIONS = 500  # a browser keeps several open
_FEWEST_CONNECTIONS = 8
_FILES_TO_A_CONNECTION = 3  # its socket, and the files in which waitress keeps a long request and a long reply
_OTHER_FILES = 32  # the standard streams, the listener, and the problems, templates and modules being read
_IDLE_SECONDS, _IDLE_SECONDS_WHEN_SHORT = 120, 4
_OBJECTS_BETWEEN_COLLECTIONS = 20_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="problem files, folders or names in the bank; by default the bank"
    )
    parser.add_argument("--port", type=int, default=_PORT, metavar="N", help=f"{_PORT} by default; 0 for any free one")
    parser.add_argument(
        "--host", default="127.0.0.1", metavar="ADDRESS", help="by default this computer alone; 0.0.0.0 for a class"
    )
    parser.add_argument("--no-solutions", action="store_true", help="do not offer the full solution at the end")
    parser.add_argument("--no-drawing", action="store_true", help="give students each free-body diagram ready drawn")
    add_style(parser)


def listening_socket(host: str, port: int) -> socket.socket:
    if not 0 <= port <= 65535:
        raise InputError(f"There is no port {port}.", "Give --port a number up to 65535.")
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        code = getattr(error, "errno", None)
        if code == errno.EADDRINUSE:
            raise InputError(f"Port {port} is in use.", "Stop what is using it, or give another with --port.") from None
        if code == errno.EACCES:
            raise InputError(f"You may not listen on port {port}.", "Give --port a number above 1023.") from None
        fix = "Give --host one of this computer's addresses, or 0.0.0.0 for all."
        raise InputError(f"Cannot listen on {host}.", fix) from None


def _in_an_address(host: str) -> str:
    if host in ("0.0.0.0", "::"):
        return socket.gethostname()
    if ":" in host:
        return f"[{host}]"
    return host


def _raise_open_files(wanted: int) -> int:
    """Raise the limit on open files towards `wanted`. Gives how many of those may now be open."""
    if sys.platform == "win32":  # its sockets do not count as files
        return wanted
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY or soft >= wanted:
        return wanted
    if hard != resource.RLIM_INFINITY:
        wanted = min(wanted, hard)
    with suppress(ValueError, OSError):  # a system may allow less than its hard limit says
        resource.setrlimit(resource.RLIMIT_NOFILE, (wanted, hard))
    return resource.getrlimit(resource.RLIMIT_NOFILE)[0]


def _connection_limit() -> int:
    """How many connections the limit on open files has room for. The user is told if that is fewer than usual."""
    wanted = _CONNECTIONS * _FILES_TO_A_CONNECTION + _OTHER_FILES
    allowed = _raise_open_files(wanted)
    connections = (allowed - _OTHER_FILES) // _FILES_TO_A_CONNECTION
    fix = f"Raise the hard limit (ulimit -Hn) to {wanted}."
    if connections < _FEWEST_CONNECTIONS:
        raise InputError(f"Only {allowed} files may be open at once, which is too few to serve the page.", fix)
    if connections < _CONNECTIONS:
        cause = f"Only {allowed} files may be open at once, so connections beyond {connections} will wait their turn."
        print(f"tutor: {cause} {fix}", file=sys.stderr)
    return connections


def run(arguments: argparse.Namespace) -> int:
    from waitress.server import create_server

    from tutor.practice.web.app import LONGEST_REQUEST, create_app

    style = style_from(arguments)
    app = create_app(
        arguments.paths, solutions=not arguments.no_solutions, drawing=not arguments.no_drawing, style=style
    )
    connections = _connection_limit()
    # Where connections are few, one that a browser merely keeps open must soon make way for another.
    idle_seconds = _IDLE_SECONDS if connections == _CONNECTIONS else _IDLE_SECONDS_WHEN_SHORT
    listener = listening_socket(arguments.host, arguments.port)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a short queue is usual in a class
    server = create_server(
        app,
        sockets=[listener],
        connection_limit=connections,
        channel_timeout=idle_seconds,
        cleanup_interval=idle_seconds // 4,
        asyncore_use_poll=True,  # select() fails on a descriptor above 1023
        max_request_header_size=2 * LONGEST_REQUEST,
        max_request_body_size=1024,
        ident="tutor",
    )
    host, port = listener.getsockname()[:2]
    print(f"The practice page is at http://{_in_an_address(host)}:{port}/ (Ctrl+C stops it).", flush=True)
    # The collector would otherwise stop a whole class for a third of a second, to walk sympy and every lesson.
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    server.run()
    return 0

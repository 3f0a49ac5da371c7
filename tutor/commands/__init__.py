"""The command line. Each command is a module with `configure(parser)` and `run(arguments)`, which imports late."""

import argparse
import os
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from tutor.errors import InputError, own_fault

BAD_INPUT = 2
OWN_FAULT = 70  # EX_SOFTWARE of sysexits.h
_INTERRUPTED = 130

_COMMANDS = {
    "solve": "write the worked solution of a problem",
    "check": "judge a student's answers, or an equation",
    "grade": "judge a class's answers from a spreadsheet",
    "handout": "write question sheets, an answer key and worked solutions",
    "export": "write quizzes for Moodle or Canvas",
    "list": "list the problems of the bank, or of a folder",
    "new": "print a commented starter file",
    "edit": "pose or change a problem in the browser",
    "validate": "read and solve every problem of a folder",
    "serve": "open the practice page",
    "site": "write practice, solutions and the editor as static files for any web host",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message[:1].upper()}{message[1:]}.", f"See `{self.prog} --help`.")


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print("statics-tutor", version("statics-tutor"))
        parser.exit()


def _with_equations_joined(words: Sequence[str]) -> list[str]:
    """An equation may begin with a minus sign, and must not be taken for an option."""
    joined: list[str] = []
    for word in words:
        if joined[-1:] == ["--equation"]:
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def _run(words: Sequence[str]) -> int:
    name = words[0].lower() if words else "help"
    if name == "help":
        return _run([*words[1:2], "--help"])
    if name in _COMMANDS:
        command = import_module(f"tutor.commands.{name}")
        parser = _Parser(prog=f"tutor {name}", description=_COMMANDS[name], allow_abbrev=False)
        command.configure(parser)
        return int(command.run(parser.parse_intermixed_args(_with_equations_joined(words[1:]))))
    parser = _Parser(prog="tutor", description="Worked solutions, answer checking and handouts for statics.")
    parser.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, job in _COMMANDS.items():
        commands.add_parser(name, help=job)
    parser.parse_args(words)
    return BAD_INPUT


def main(words: Sequence[str] | None = None) -> int:
    from tutor.commands.streams import complain, use_unicode

    use_unicode()
    try:
        status = _run(sys.argv[1:] if words is None else words)
        sys.stdout.flush()
    except InputError as error:
        complain(str(error))
        return BAD_INPUT
    except OSError as error:  # a full disk, say
        complain(str(InputError(f"{error.strerror or error}.", "The work was not finished.", error.filename or "")))
        return BAD_INPUT
    except KeyboardInterrupt:
        return _INTERRUPTED
    except Exception as error:
        if os.environ.get("TUTOR_TRACEBACK"):
            traceback.print_exc()
        complain(f"{own_fault(error)} Set TUTOR_TRACEBACK=1 to see where.")
        return OWN_FAULT
    return status

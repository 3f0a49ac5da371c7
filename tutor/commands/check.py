"""tutor check"""

import argparse
import json
import re
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tutor.commands.options import add_problem, problem_from
from tutor.commands.solve import BEYOND_STATICS
from tutor.errors import InputError

if TYPE_CHECKING:
    from tutor.checking.result import Result, Rules

NOT_CORRECT = 1


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem(parser)
    parser.add_argument("answers", nargs="*", metavar="NAME=ANSWER", help='such as "AB=34.6 kN T"; a name may repeat')
    parser.add_argument("--body", metavar="BODY", help='whole, "joint B", "member ACD" or "section F,G,H"')
    parser.add_argument("--equation", action="append", default=[], metavar="TEXT", help="an equation on that body")
    parser.add_argument("--format", type=str.lower, choices=("text", "json"), default="text")
    add_rules(parser)


def add_rules(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("what counts as correct")
    group.add_argument("--tolerance", default="1%", metavar="T", help="how far off a decimal may be: 2%% or 0.02")
    group.add_argument("--exact", action="store_true", help="refuse a rounded answer")
    group.add_argument("--units", action="store_true", help="refuse a number with no unit")


def fraction(text: str, option: str) -> float:
    """`0.02` or `2%`."""
    try:
        return float(text.strip().removesuffix("%").replace(",", ".")) / (100 if "%" in text else 1)
    except ValueError:
        raise InputError(f"{option} {text} is not a number.", "Write a fraction or a percentage: 0.02, 2%.") from None


def rules_from(arguments: argparse.Namespace) -> "Rules":
    from tutor.checking.result import Rules

    return Rules(fraction(arguments.tolerance, "--tolerance"), arguments.exact, arguments.units)


def _answer(word: str) -> tuple[str, str]:
    # The name of a segment may hold <= itself, and that of a line = within its brackets.
    found = re.fullmatch(r"((?:\([^()]*\)|[^=])*+)=(.*)", word.replace("<=", "≤"), re.DOTALL)
    name, text = found.groups() if found else ("", "")
    if not name.strip():
        raise InputError(f"'{word[:40]}' is not a name with its answer.", 'Write each in quotes, as "AB=34.6 kN T".')
    return name.strip(), text


def run(arguments: argparse.Namespace) -> int:
    from tutor.checking.marker import Marker
    from tutor.checking.result import UNDETERMINED
    from tutor.kinds.solving import solve

    if bool(arguments.body) != bool(arguments.equation):
        raise InputError("--body and --equation go together.", 'Write --body "joint B" --equation "…".')
    if not arguments.answers and not arguments.equation:
        raise InputError("There is nothing to check.", "Give NAME=ANSWER, or --body and --equation.")
    answers = [_answer(word) for word in arguments.answers]
    rules = rules_from(arguments)
    marker = Marker(solve(problem_from(arguments)), rules)
    results = marker.check_all(answers) + [marker.check_equation(arguments.body, one) for one in arguments.equation]
    print(_as_json(results) if arguments.format == "json" else "\n".join(map(_as_text, results)))
    if any(result.mistake == UNDETERMINED for result in results):
        return BEYOND_STATICS
    return 0 if all(result.verdict == "correct" for result in results) else NOT_CORRECT


def _as_json(results: Sequence["Result"]) -> str:
    keys = ("name", "verdict", "read_as", "mistake", "feedback")
    return json.dumps({"results": [{key: getattr(result, key) for key in keys} for result in results]}, indent=2)


def _as_text(result: "Result") -> str:
    lines = [f"{result.name}: {result.verdict}"]
    if result.mistake:
        lines[0] += f" ({result.mistake})"
    if result.read_as:
        lines.append(f"  Read as: {result.read_as}")
    only_repeats_the_verdict = result.feedback.rstrip(".").lower() == result.verdict
    if not only_repeats_the_verdict:
        lines.append(f"  {result.feedback}")
    return "\n".join(lines)

"""tutor site"""

import argparse

from tutor.commands.choosing import add_jobs
from tutor.commands.options import add_style, style_from
from tutor.commands.typed import path
from tutor.notation.textex import printable

_WARNING = (
    "Any visitor can read the problems' files, comments included, and get every answer from them. "
    "The site is for practice, not for marks."
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = _WARNING
    parser.add_argument(
        "paths", nargs="*", metavar="PATH", help="problem files, folders or names in the bank; by default the bank"
    )
    parser.add_argument("-o", "--output", required=True, type=path, metavar="DIR", help="the folder to write")
    parser.add_argument("--no-solutions", action="store_true", help="leave the worked solutions out")
    parser.add_argument("--no-drawing", action="store_true", help="give students each free-body diagram ready drawn")
    parser.add_argument("--no-editor", action="store_true", help="leave the editor out")
    parser.add_argument(
        "--runtime",
        type=path,
        metavar="DIR",
        help="the npm package pyodide, to copy in so that no other host is needed",
    )
    add_jobs(parser)
    add_style(parser)


def run(arguments: argparse.Namespace) -> int:
    from tutor.site.course import Course, problems_in
    from tutor.site.publishing import publish
    from tutor.site.runtime import copied_runtime, public_runtime

    runtime = copied_runtime(arguments.runtime) if arguments.runtime else public_runtime()
    problems = problems_in(arguments.paths)
    course = Course(
        problems,
        style_from(arguments),
        has_solutions=not arguments.no_solutions,
        has_drawing=not arguments.no_drawing,
        has_editor=not arguments.no_editor,
    )
    publish(course, runtime, arguments.output, arguments.jobs)

    count = "1 problem" if len(problems) == 1 else f"{len(problems)} problems"
    print(printable(f"Wrote a site of {count} to {arguments.output}. Put that folder on any web host."))
    if not runtime.files:
        print(f"Visitors' browsers will fetch Python from {runtime.address} (--runtime puts it in the site).")
    if course.has_editor and not course.has_solutions:
        print("The editor shows the solution of any problem put into it (--no-editor leaves it out).")
    print(_WARNING)
    return 0

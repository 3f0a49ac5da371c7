"""A handout from start to finish: allocate the variants, print the sheets, and only then touch the teacher's folder."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from tutor.handouts.allocation import Allocation, allocate
from tutor.handouts.assignment import Assignment
from tutor.handouts.binding import EXTENSIONS, Binder
from tutor.handouts.folder import check_folder, publish
from tutor.handouts.marking import blank_table, markers_key
from tutor.handouts.questions import Question, questions_of
from tutor.handouts.roster import Student, file_stem
from tutor.handouts.sheets import Pieces, Press, Sheet
from tutor.handouts.workers import Workers
from tutor.rendering.formats import escape
from tutor.rendering.page import Page, Prose

_FOR_PRINTING = ("questions", "faded")  # the parts of which a class gets one combined file too


@dataclass(frozen=True)
class Order:
    """What the teacher asked for."""

    assignment: Assignment
    binder: Binder
    parts: Sequence[str]
    students: Sequence[Student] | int = ()  # a roster, or a number of unnamed sheets
    given: Mapping[str, str] = field(default_factory=dict)
    figures: bool = True


@dataclass(frozen=True)
class Outcome:
    written: dict[str, str]  # each file or folder, with what it is
    notes: list[str]
    beyond_statics: bool


def write_handout(order: Order, folder: Path, *, force: bool = False, processes: int | None = None) -> Outcome:
    """Write the sheets into `folder`. They are made in a temporary folder, so a failure leaves nothing half done."""
    check_folder(folder)
    assignment = order.assignment
    for_class = bool(order.students)
    questions = questions_of(assignment, order.given, distinct=for_class)
    with tempfile.TemporaryDirectory(prefix="tutor-") as workshop:
        press = Press(assignment, questions, order.parts, order.binder, Path(workshop), order.figures, for_class)
        students = _students(order.students, press)
        with Workers(press, processes) as workers:
            allocations, notes = _print_sheets(workers, students)
        publish(_folders_by_group(press), folder, force=force)
    notes = [note for note in dict.fromkeys(notes) if note]
    beyond_statics: list[str] = []
    for allocation in allocations:
        beyond_statics += _undetermined(allocation)
    return Outcome(dict(_contents(press)), notes + beyond_statics, bool(beyond_statics))


def _print_sheets(workers: Workers[Press], students: list[Student]) -> tuple[list[Allocation[Pieces]], list[str]]:
    """Allocate the variants and print every sheet. Gives the allocations, and what the teacher should be told."""
    press = workers.job
    first_seed = press.assignment.seed
    if press.for_class and first_seed is None:
        first_seed = 1
    roster_seeds = [student.seed for student in students if student.seed is not None]
    allocations = allocate(workers, len(students) or 1, first_seed, roster_seeds)
    notes = []
    if first_seed is not None:
        notes = [allocation.shortage() for allocation in allocations]
    if press.for_class:
        notes += _print_for_class(workers, allocations, students)
    else:
        sheets = [Sheet(part, part, _variants_of(allocations, 0)) for part in press.parts]
        notes += workers.map(Press.print, sheets, "Writing")
    return allocations, notes


def _folders_by_group(press: Press) -> dict[str, Path]:
    """Where the finished files lie. A group is a part in a format, and replaces what an earlier run wrote of it."""
    folders = {f"{part}.{press.binder.format}": press.workshop / part for part in press.parts}
    if press.for_class and "key" in press.parts:
        folders["answers"] = press.workshop / "answers"
    return folders


def _students(students: Sequence[Student] | int, press: Press) -> list[Student]:
    if not isinstance(students, int):
        return list(students)
    return [Student(press.wording.section("sheet.unnamed", number=at + 1), named=False) for at in range(students)]


def _variants_of(allocations: Sequence[Allocation[Pieces]], student: int) -> tuple[tuple[int | None, str], ...]:
    """For each question, this student's seed and the name of its pieces."""
    variants = []
    for allocation in allocations:
        seed, pieces = allocation.for_student(student)
        variants.append((seed, pieces.name))
    return tuple(variants)


def _print_for_class(
    workers: Workers[Press], allocations: Sequence[Allocation[Pieces]], roster: list[Student]
) -> Iterator[str]:
    """Print each student's sheets and the marker's key. Yields what the teacher should be told."""
    press = workers.job
    students = _printable(press, roster)
    yield from _notes_on_names(roster, students)
    stems = [file_stem(at, len(roster), each.name if each.named else "") for at, each in enumerate(roster, 1)]
    whole_class = []  # the files that hold every student, which take long to compile
    for part in press.parts:
        if part == "key":
            yield _write_for_marker(press, allocations, roster, students)
            whole_class.append(workers.start(Press.finish, part))
            continue
        sheets = []
        for at, student in enumerate(students):
            sheets.append(Sheet(part, f"{part}/{stems[at]}-{part}", _variants_of(allocations, at), student))
        if part == "solutions" and len(sheets) > 2:
            (model,) = workers.map(Press.model_for, sheets[:1], "Measuring")
            sheets = [replace(sheet, model=model) for sheet in sheets]
        warnings = [warning for warning in workers.map(Press.print, sheets, f"Writing {part}") if warning]
        if part in _FOR_PRINTING:
            yield _write_together(press, sheets)
            whole_class.append(workers.start(Press.finish, part))
        elif warnings:
            yield warnings[0]
    for wait in whole_class:
        wait()


def _notes_on_names(roster: list[Student], printed: list[Student]) -> Iterator[str]:
    if unset := [listed.name for listed, shown in zip(roster, printed, strict=True) if listed != shown]:
        yield f"The PDF has no font for {', '.join(unset)}: their sheets bear their numbers. HTML shows any name."
    if twice := [student.name for student, count in Counter(roster).items() if count > 1]:
        yield f"The roster lists {', '.join(twice)} more than once. Each row has its own sheet."


def _printable(press: Press, roster: list[Student]) -> list[Student]:
    """The roster with a number for each name that has no font, so that one name does not cost the class its PDFs."""
    printed = list(roster)
    for at, student in enumerate(roster):
        if not press.binder.output.can_show(f"{student.name} {student.id}"):
            name = press.wording.section("sheet.unnamed", number=at + 1)
            printed[at] = replace(student, name=name, id=student.id if student.id.isascii() else "", named=False)
    return printed


def _write_together(press: Press, sheets: Sequence[Sheet]) -> str:
    """Write the source of one file with every student's sheet. Gives the format's warning, if it has one."""
    binder, output, part = press.binder, press.binder.output, sheets[0].part
    names = [Prose(escape(f"{s.student.name} {s.student.id}")) for s in sheets if s.student]
    path = press.place(part, part + EXTENSIONS[binder.format])
    with path.open("w", encoding="utf-8", newline="") as stream:
        for text in binder.bound(map(press.page, sheets), names):
            stream.write(output.from_above(text, part))
    return output.source(Page("", tuple(names))).warning


def _write_for_marker(
    press: Press, allocations: Sequence[Allocation[Pieces]], roster: Sequence[Student], printed: Sequence[Student]
) -> str:
    """Write the key's source, and a blank table for each question. Gives the format's warning, if it has one."""
    key = press.binder.output.source(markers_key(press, allocations, printed))
    press.save("key", "key" + EXTENSIONS[press.binder.format], key.content)
    for allocation in allocations:
        press.save("answers", _table_path(allocation.question, press), blank_table(allocation, roster))
    return key.warning


def _table_path(question: Question, press: Press) -> str:
    return f"answers/{file_stem(question.number, len(press.questions), question.written.name)}.csv"


def _undetermined(allocation: Allocation[Pieces]) -> Iterator[str]:
    if names := dict.fromkeys(name for _, pieces in allocation.sound for name in pieces.undetermined):
        yield f"In {allocation.question.written.name}, statics cannot give {', '.join(names)}. The solution says why."


def _contents(press: Press) -> Iterator[tuple[str, str]]:
    """Each file or folder of the handout, with the words that say what it is."""
    for part in press.parts:
        if not press.for_class or part != "solutions":
            what = press.wording.section("contents.file", part=part, for_class=press.for_class)
            yield part + EXTENSIONS[press.binder.format], what
        if press.for_class:
            yield "answers/" if part == "key" else f"{part}/", press.wording.section("contents.folder", part=part)

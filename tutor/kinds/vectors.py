"""`vector(X)` in `find`, for any kind: a force or a couple as a whole, in i, j and k.

A kind that works in vectors gives such answers itself. For any other, the components of X are found, or else its
size, and one more line puts them together. `vector(X)_x` is one component, as a course site has to ask for it.
"""

import re
from collections.abc import Callable
from dataclasses import replace

from sympy import Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.directions import AXES, Direction, direction_of
from tutor.exact.units import FORCE, NUMBER
from tutor.exact.vectors import Vec
from tutor.loading.fields import quoted
from tutor.notation.names import bold_tex, member_tex, point_tex, subscripted, symbol_tex
from tutor.problem.base import Asked, Problem
from tutor.problem.structure import points_of
from tutor.working.reasons import PutTogether, VectorAlong
from tutor.working.solution import Answer, Solution, whole_vector
from tutor.working.steps import Formula, Step, VectorForm, VectorFormula

BY_COMPONENTS, BY_SIZE, ONE_COMPONENT = "vector_of_components", "vector_of_size", "vector_component"
_VECTOR = re.compile(r"(?P<whole>vector ?\((?P<inside>.+)\))(?:_(?P<axis>[xyz]))?", re.IGNORECASE)
_FIX = "Name a support's force, as in 'vector(R_A)', a member's, as in 'vector(AB)', or in space a couple."

Reader = Callable[[Problem, str], Asked]


def asked_with_vectors(problem: Problem, name: str, read: Reader) -> Asked:
    """What a name means. `read` is the kind's own reader of names, which has the first say."""
    found = _VECTOR.fullmatch(name)
    if not found:
        return read(problem, name)
    if found["axis"]:
        if found["axis"] == "z" and not problem.in_space:
            raise InputError(f"A vector in the plane has no z component, so there is no {name}.", "Ask for x or y.")
        whole = asked_with_vectors(problem, found["whole"], read)
        return Asked(name, ONE_COMPONENT, side=found["axis"], of=replace(whole, name=f"vector({found['inside']})"))
    try:
        return read(problem, name)
    except InputError as own:
        return _put_together(problem, name, found["inside"].strip(), read, own)


def _put_together(problem: Problem, name: str, inside: str, read: Reader, own: InputError) -> Asked:
    force, on, member = inside.partition(" on ")
    axes = AXES if problem.in_space else AXES[:2]
    if couple := re.fullmatch(r"M_?(\w+)", force):
        names = [f"M_{couple[1]}{axis}" for axis in axes]
    else:
        names = [f"{force.removeprefix('R_')}_{axis}{on}{member}" for axis in axes]
    try:
        return Asked(name, BY_COMPONENTS, parts=tuple(read(problem, each) for each in names))
    except InputError:
        pass
    try:
        size = read(problem, inside)
    except InputError as error:
        raise (own if "vector" in f"{own.fix}" else error) from None
    if not points_of(problem) and not size.member:
        raise InputError(f"{quoted(inside)} is not a vector.", _FIX)
    return Asked(name, BY_SIZE, parts=(size,))


def _whole_of(asked: Asked) -> Asked:
    """The vector of which one component is asked; any other question itself."""
    return asked.of if asked.quantity == ONE_COMPONENT and asked.of else asked


def in_scalars(problem: Problem) -> Problem:
    """The problem asking for what its vectors are made from; itself, if it asks for none."""
    find: dict[str, Asked] = {}
    for asked in problem.find:
        whole = _whole_of(asked)
        for part in whole.parts or (whole,):
            find.setdefault(part.name, part)
    return problem if tuple(find.values()) == problem.find else problem.asking(tuple(find.values()))


def with_vectors(problem: Problem, solve: Callable[[Problem], Solution]) -> Solution:
    """The solution, with an answer for each vector that is asked."""
    scalar = in_scalars(problem)
    solution = solve(scalar)
    if scalar is problem:
        return solution
    answers, items = {}, {}
    for asked in problem.find:
        whole = _whole_of(asked)
        answer = solution.answers.get(whole.name)
        if whole.parts and all(part.name in solution.answers for part in whole.parts):
            item = _formula(whole, [solution.answers[part.name] for part in whole.parts], solution)
            answer = _answer(whole, item, solution)
            items[whole.name] = item
        if answer:
            answers[asked.name] = (
                answer if whole is asked else replace(answer.parts["xyz".index(asked.side)], asked=asked)
            )
    return replace(
        solution,
        problem=replace(solution.problem, find=problem.find),
        steps=_with_last_line(solution.steps, tuple(items.values())),
        answers=answers,
        undetermined=tuple(asked.name for asked in problem.find if asked.name not in answers),
    )


def _with_last_line(steps: tuple[Step, ...], vectors: tuple[VectorFormula, ...]) -> tuple[Step, ...]:
    """The vectors are put together at the end, but before a closing check."""
    if not vectors:
        return steps
    step = Step("components", "", PutTogether(), vectors, shown="remark")
    return (*steps[:-1], step, steps[-1]) if steps and steps[-1].type == "check" else (*steps, step)


def _answer(asked: Asked, item: VectorFormula, solution: Solution) -> Answer:
    found = [solution.answers[part.name] for part in asked.parts]
    symbols = [part.symbol for part in found] if asked.quantity == BY_COMPONENTS else [None, None, None]
    count = 3 if solution.problem.in_space else 2
    answer = whole_vector(asked, item.label, item.value, item.dimension, symbols[:count])
    return replace(answer, approximate=any(part.approximate for part in found))


def _formula(asked: Asked, found: list[Answer], solution: Solution) -> VectorFormula:
    first = found[0]
    if not all(isinstance(answer.exact, Expr) for answer in found) or not first.dimension.force:
        raise InputError(f"{asked.name} does not name a force.", _FIX, solution.problem.file)
    if asked.quantity == BY_SIZE:
        return _along_its_line(asked, first, solution)
    value = Vec(*(answer.exact for answer in found))
    label = bold_tex(subscripted("R" if first.dimension == FORCE else "M", point_tex(first.asked.point)))
    if first.asked.member:
        label = rf"{bold_tex(point_tex(first.asked.point))}\text{{ on }}{member_tex(first.asked.member)}"
    return VectorFormula(label, "stated", value, value, first.dimension)


def _along_its_line(asked: Asked, size: Answer, solution: Solution) -> VectorFormula:
    """A member's force is taken as it acts on the point that is named first."""
    name, problem = size.asked.name.removeprefix("F_"), solution.problem
    forces = [force for step in solution.steps if step.body for force in step.body.forces if force.size == size.symbol]
    member = getattr(problem, "member", {}).get(size.asked.member)
    on = ""
    if member and set(member.ends) <= points_of(problem).keys() and len(member.points) == 2:
        on, other = sorted(member.ends, key=lambda end: (not name.startswith(end), -len(end)))
        direction = direction_of(points_of(problem)[other] - points_of(problem)[on], problem.numerics())
    elif forces and size.dimension == FORCE:
        force = min(forces, key=lambda force: not (force.point and name.startswith(force.point)))
        on, direction = force.point, force.direction
    else:
        raise InputError(f"{quoted(size.asked.name)} is not a force along one known line.", _FIX, problem.file)
    letter = subscripted("F", member_tex(name)) if size.asked.member else symbol_tex(name)
    value = (direction.unit * size.exact).each(problem.numerics().exact)
    factor = size.symbol if size.symbol in solution.values else size.exact
    line, why = _line(direction), VectorAlong(on)
    form: VectorForm = "along" if line.length else "scaled"
    return VectorFormula(bold_tex(letter), form, value, value, FORCE, (line,), factor, why=why)


def _line(direction: Direction) -> VectorFormula:
    """Its sides and their diagonal, where it has those; or else its unit vector."""
    diagonal = (direction.box or direction.slope or (S.One,))[-1]
    if diagonal == 1:
        return VectorFormula(bold_tex("u"), "stated", direction.unit, direction.unit, NUMBER)
    sides = direction.unit * diagonal
    return VectorFormula(bold_tex("r"), "stated", sides, sides, NUMBER, length=Formula(Symbol("r"), diagonal, diagonal))

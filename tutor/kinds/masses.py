"""An unknown mass, found as a lecturer finds it: equilibrium gives its weight W, and then m = W/g."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import partial

from sympy import Basic, Expr, Symbol

from tutor.errors import InputError
from tutor.exact.units import FORCE, MASS
from tutor.notation.names import subscripted, symbol_tex
from tutor.problem.base import Problem
from tutor.problem.loads import Load, PointLoad
from tutor.problem.posing import Weight
from tutor.problem.structure import Structure
from tutor.problem.unknowns import Unknown
from tutor.working.solution import Solution
from tutor.working.steps import Formula, Item, Reason, Step


@dataclass(frozen=True)
class MassOfWeight(Reason):
    """The step that turns the weights found into masses."""

    count: int


@dataclass(frozen=True)
class WeightOverGravity(Reason):
    """m = W/g, with the values put in."""

    mass: Symbol
    weight: Symbol
    size: Expr
    gravity: Expr


def through_weights(problem: Structure, solve: Callable[[Problem], Solution]) -> Solution:
    """The solution, with the weight of each unknown mass as the unknown of its working."""
    posed = problem.in_masses()
    weighed = problem
    for mass in problem.unknowns:
        weighed = _with_weight_for(mass, weighed)
    if not weighed.weighed:
        return solve(problem)
    weight_of: dict[Symbol | None, Symbol] = {each.mass: symbol for symbol, each in weighed.weighed.items()}
    find = tuple(replace(one, symbol=weight_of.get(one.symbol, one.symbol)) for one in posed.find)
    try:
        solution = solve(replace(weighed, find=find))
    except InputError:
        if problem.weighed:
            raise
        return solve(problem)  # so that the refusal names the file's own symbols
    return _with_masses(replace(solution, problem=replace(solution.problem, find=posed.find)))


def _with_weight_for(mass: Symbol, problem: Structure) -> Structure:
    """The problem with W for this unknown. Unchanged unless that is the mass of some loads, and nothing else."""
    own = _multiples_of(mass, problem)
    name = f"W{mass.name[1:]}" if mass.name.startswith("m_") else "W"
    weight = next((replace(load.weight, mass=mass) for load in own if load.weight), None)
    if weight is None or not weight.gravity.is_number or _is_taken(name, problem) or any(load.name for load in own):
        return problem
    if _is_used_elsewhere(mass, own, problem):
        return problem
    return _swapped(problem, weight, Symbol(name, real=True), own)


def _is_taken(name: str, problem: Structure) -> bool:
    return name in problem.symbols or any(
        getattr(each, "name", "") == name for each in (*problem.loads, *problem.supports)
    )


def _is_used_elsewhere(mass: Symbol, own: Mapping[PointLoad, Expr], problem: Structure) -> bool:
    """Whether anything but these loads holds the mass."""
    others = tuple(load for load in problem.loads if load not in own)
    requirements = problem.requirements and replace(problem.requirements, open=())
    return _holds(replace(problem, loads=others, unknowns=(), find=(), requirements=requirements), mass)


def _swapped(problem: Structure, weight: Weight, symbol: Symbol, own: Mapping[PointLoad, Expr]) -> Structure:
    """The problem with `symbol` for the weight, in place of its mass. `own` has each load's multiple of it."""
    mass, requirements = weight.mass, problem.requirements
    swap = {mass: symbol}
    resized: dict[Load, Load] = {load: replace(load, size=multiple * symbol) for load, multiple in own.items()}
    sample = {
        swap.get(each, each): value * weight.gravity if each == mass else value
        for each, value in problem.sample.items()
    }
    return replace(
        problem,
        loads=tuple(resized.get(load, load) for load in problem.loads),
        symbols={each.name: each for each in (swap.get(old, old) for old in problem.symbols.values())},
        dimensions={**problem.dimensions, symbol: FORCE},
        sample=sample,
        ordered=tuple(fact.xreplace(swap) for fact in problem.ordered),
        unknowns=tuple(swap.get(each, each) for each in problem.unknowns),
        requirements=requirements
        and replace(requirements, open=tuple(swap.get(each, each) for each in requirements.open)),
        weighed={**problem.weighed, symbol: weight},
        with_values=problem.with_values and partial(_read_again, problem.with_values, symbol, weight),
    )


def _multiples_of(mass: Symbol, problem: Structure) -> dict[PointLoad, Expr]:
    """The loads whose mass is a number times this one, each with that number."""
    multiples = {}
    for load in problem.loads:
        if isinstance(load, PointLoad) and load.weight and (load.weight.mass / mass).is_number:
            multiples[load] = load.weight.mass / mass
    return multiples


def _holds(data: object, symbol: Symbol) -> bool:
    """Whether a symbol occurs in a record or a tuple, at any depth. Tables, such as `sample`, do not count."""
    if isinstance(data, Basic):
        return bool(data.has(symbol))
    if is_dataclass(data):
        return any(_holds(getattr(data, each.name), symbol) for each in fields(data))
    return isinstance(data, tuple) and any(_holds(each, symbol) for each in data)


def _read_again(
    read: Callable[..., Problem], symbol: Symbol, weight: Weight, *, drawn: Mapping[str, Expr], find: Sequence[str]
) -> Problem:
    """The file read with values, of which the weight's is given to it as the mass."""
    values = dict(drawn)
    if symbol.name in values:
        values[str(weight.mass)] = values.pop(symbol.name) / weight.gravity
    return read(drawn=values, find=find)


def _with_masses(solution: Solution) -> Solution:
    """Each answer that is a weight becomes its mass, by one more step before the check."""
    problem = solution.problem
    answers, unknowns, values = dict(solution.answers), dict(solution.unknowns), dict(solution.values)
    items: list[Item] = []
    for name, answer in solution.answers.items():
        sought, found = answer.asked.symbol, answer.symbol
        if sought is None or sought not in problem.weighed or found is None or not isinstance(answer.exact, Expr):
            continue
        weight = problem.weighed[sought]
        mass = _mass_named(weight.mass, ending=found.name.removeprefix(sought.name).strip("_"))
        value = problem.numerics().exact(answer.exact / weight.gravity)
        if mass.symbol not in values:
            items.append(WeightOverGravity(mass.symbol, found, answer.exact, weight.gravity))
            items.append(Formula(mass.symbol, found / weight.gravity, value, shown="result"))
        unknowns[mass.symbol], values[mass.symbol] = mass, value
        asked = replace(answer.asked, symbol=weight.mass)
        answers[name] = replace(answer, asked=asked, exact=value, dimension=MASS, symbol=mass.symbol, label="")
    if not items:
        return solution
    working = [step for step in solution.steps if step.type != "check"]
    checks = [step for step in solution.steps if step.type == "check"]
    last = Step("weight", "mass", MassOfWeight(len(items) // 2), tuple(items), drawn=False)
    return replace(solution, steps=(*working, last, *checks), answers=answers, unknowns=unknowns, values=values)


def _mass_named(mass: Symbol, ending: str) -> Unknown:
    """m itself, or with the `ending` max or min an end of its range."""
    if not ending:
        return Unknown(mass, "load", MASS)
    label = subscripted(symbol_tex(mass.name), rf"\{ending}")
    return Unknown(Symbol(f"{mass}_{ending}", real=True), "other", MASS, label=label)

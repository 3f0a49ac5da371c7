"""A force whose size and direction are both in `unknowns`. Its two components are found, and then combined."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

import sympy
from sympy import Expr, S, Symbol

from tutor.exact.angles import size_from_square
from tutor.exact.forms import put, tidy
from tutor.exact.numerics import Numerics
from tutor.exact.roots.algebraic import coefficients
from tutor.exact.roots.angles import arctan, cosine_and_sine_terms, turned_near
from tutor.exact.units import ANGLE, FORCE
from tutor.exact.vectors import Vec
from tutor.exact.written import over, plus, power
from tutor.problem.base import Asked
from tutor.problem.loads import PointLoad
from tutor.problem.structure import Structure
from tutor.problem.unknowns import Unknown
from tutor.working.solution import Answer, Solution
from tutor.working.steps import Formula, Reason, Step

Kind = TypeVar("Kind", bound=Structure)


@dataclass(frozen=True)
class InComponents(Reason):
    size: Symbol
    angle: Symbol
    parts: tuple[tuple[Symbol, Expr], ...]  # each component, and what it is in the size and the angle


@dataclass(frozen=True)
class ComponentsCombined(Reason):
    size: Symbol
    angle: Symbol


def by_components(structure: Kind, solve: Callable[[Kind], Solution]) -> Solution | None:
    """The solution, by a solver of unknown sizes. None unless there is such a force and equilibrium gives it."""
    aimed = _aimed_load(structure)
    if aimed is None:
        return None
    load, angle = aimed
    size, numerics = load.size, structure.numerics()
    across, up = (numerics.likely_sign(part) or 1 for part in (load.direction.x, load.direction.y))
    x, y = (Symbol(f"{size}{axis}" if "_" in size.name else f"{size}_{axis}", real=True) for axis in "xy")
    forms = {x: across * size * load.direction.x, y: up * size * load.direction.y}
    parts = polar_parts([form - symbol for symbol, form in forms.items()], size, angle, numerics)
    if parts is None or x.name in structure.symbols or y.name in structure.symbols:
        return None
    arrows = {x: Vec(S(across), S.Zero), y: Vec(S.Zero, S(up))}
    solution = solve(_with_components(structure, load, angle, arrows))
    if x not in solution.values or y not in solution.values or solution.values[x] == solution.values[y] == 0:
        return None
    return _combined(structure, solution, InComponents(size, angle, tuple(forms.items())), parts)


def _with_components(structure: Kind, load: PointLoad, angle: Symbol, arrows: Mapping[Symbol, Vec]) -> Kind:
    """The structure with two unknown loads along these arrows in place of the one, and asked for in its place."""
    components = [replace(load, size=symbol, direction=arrow, heading=None) for symbol, arrow in arrows.items()]
    others = [one for one in structure.find if one.symbol not in (load.size, angle)]
    return replace(
        structure,
        loads=(*(each for each in structure.loads if each is not load), *components),
        unknowns=(*arrows, *(symbol for symbol in structure.unknowns if symbol not in (load.size, angle))),
        find=(*(Asked(symbol.name, "unknown", symbol=symbol) for symbol in arrows), *others),
    )


def _aimed_load(structure: Structure) -> tuple[PointLoad, Symbol] | None:
    """The load whose size is one unknown and whose direction holds another, if nothing else holds either."""
    angles = [symbol for symbol in structure.unknowns if structure.dimensions.get(symbol) == ANGLE]
    for load in structure.loads:
        if structure.in_space or not isinstance(load, PointLoad) or load.size not in structure.unknowns:
            continue
        rest = replace(structure, loads=tuple(each for each in structure.loads if each is not load))
        is_shared = any(getattr(each, "size", S.Zero).has(load.size) for each in rest.loads)
        for angle in angles:
            if load.direction.x.has(angle) and angle not in rest.geometry_symbols and not is_shared:
                return load, angle
    return None


def _combined(structure: Structure, solution: Solution, told: InComponents, parts: tuple[Expr, Expr]) -> Solution:
    """The solution of the problem as posed: with a step that gives the size and the angle, before any check."""
    size, angle, numerics = told.size, told.angle, structure.numerics()
    (x, _), (y, _) = told.parts
    along, across = (numerics.exact(put(part, solution.values)) for part in parts)
    turned = turned_near(direction_angle(along, across, numerics), numerics.number(angle), numerics)
    found = {size: size_from_square(along**2 + across**2, numerics), angle: turned}
    as_written = turned
    if along != 0:
        principal = sympy.atan(over(parts[1], parts[0]), evaluate=False)
        half_turns = round(numerics.number(turned - sympy.atan(across / along)) / float(S.Pi))
        as_written = plus(principal, half_turns * S.Pi) if half_turns else principal
    formulas = (
        Formula(size, power(plus(power(x, 2), power(y, 2)), S.Half), found[size]),
        Formula(angle, as_written, turned),
    )
    step = Step("components", size.name, ComponentsCombined(size, angle), formulas, drawn=False)
    unknowns = {size: Unknown(size, "load", FORCE), angle: Unknown(angle, "load", ANGLE)}
    answers = {}
    for one in structure.find:
        if one.symbol in found:
            answers[one.name] = Answer(one, found[one.symbol], unknowns[one.symbol].dimension, one.symbol)
        elif one.name in solution.answers:
            answers[one.name] = solution.answers[one.name]
    checks = [each for each in solution.steps if each.type == "check"]
    return replace(
        solution,
        problem=structure,
        plan=(*solution.plan, told),
        steps=(*(each for each in solution.steps if each.type != "check"), step, *checks),
        answers=answers,
        unknowns={**solution.unknowns, **unknowns},
        values={**solution.values, **found},
        assumed=tuple(dict.fromkeys((*solution.assumed, *numerics.assumed))),
    )


def polar_parts(residuals: Sequence[Expr], size: Symbol, angle: Symbol, numerics: Numerics) -> tuple[Expr, Expr] | None:
    """The values of P cos θ and P sin θ, from two equations that hold P and θ in no other way; otherwise None."""
    rows = []
    for residual in residuals:
        by_size = coefficients(residual, size) or {}
        constant = numerics.exact(by_size.get((0,), S.Zero))
        if (1,) not in by_size or not by_size.keys() <= {(0,), (1,)} or constant.has(angle):
            return None
        terms = cosine_and_sine_terms(by_size[1,], angle, numerics)
        if not terms or not terms.keys() <= {(1, 0), (0, 1)}:
            return None
        rows.append((terms.get((1, 0), S.Zero), terms.get((0, 1), S.Zero), constant))
    (a, b, p), (c, d, q) = rows
    if numerics.is_zero(a * d - b * c):
        return None
    along, across = (numerics.exact(top / (a * d - b * c)) for top in (b * q - d * p, c * p - a * q))
    return None if along == across == 0 else (along, across)


def direction_angle(along: Expr, across: Expr, numerics: Numerics) -> Expr:
    """The angle whose cosine and sine are in this proportion."""
    if along == 0:
        return numerics.sign(across) * S.Pi / 2
    return arctan(tidy(across / along)) + (0 if numerics.sign(along) > 0 else S.Pi)

"""A problem file to a checked, exact problem."""

import os
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from types import MappingProxyType
from typing import Any

from sympy import Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.units import Units
from tutor.kinds import requirement_keys
from tutor.kinds.header import HEADER_KEYS, read_header
from tutor.kinds.kind import Kind
from tutor.kinds.registry import kind_named, kind_of
from tutor.kinds.vectors import asked_with_vectors
from tutor.loading.bank import faults_in, locate
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, fields, items, meaning, text
from tutor.loading.scalars import Scalars
from tutor.loading.space import space_of
from tutor.loading.symbols import declared, read_symbols, read_units
from tutor.loading.values import Values, resolved
from tutor.loading.view import read_view
from tutor.problem.base import Asked, Problem
from tutor.reading.decoding import read_text
from tutor.reading.nodes import Node, Text
from tutor.reading.yaml_file import read_yaml

_REQUIREMENTS = ("require", "least", "greatest", "limits")
_COMMON_KEYS = (*HEADER_KEYS, "symbols", "units", "sample", "given", "vary", "unknowns", "view", *_REQUIREMENTS, "find")
_GROUPS = {"all": "", "reactions": "reaction", "members": "axial"}  # each with how its quantities begin
_NONE: Mapping[str, Expr] = MappingProxyType({})


def load(
    source: str | os.PathLike[str],
    *,
    given: Mapping[str, str] = _NONE,
    find: Sequence[str] | None = None,
    method: str | None = None,
    drawn: Mapping[str, Expr] = _NONE,
    seed: int | None = None,
) -> Problem:
    """Read a file or a problem of the bank.

    `given`, `find` and `method` override the file's own; `drawn` holds a variant's values, which replace their symbols.
    """
    path = locate(source)
    return load_text(read_text(path), str(path), given=given, find=find, method=method, drawn=drawn, seed=seed)


def load_text(
    text: str,
    file: str = "problem.yaml",
    *,
    given: Mapping[str, str] = _NONE,
    find: Sequence[str] | None = None,
    method: str | None = None,
    drawn: Mapping[str, Expr] = _NONE,
    seed: int | None = None,
    units: Units | None = None,
) -> Problem:
    """As `load`, from the text of a file. `units` are the working units, where an earlier reading has found them."""
    with faults_in(file):
        root = read_yaml(text)
        header = read_header(root, Path(file))
        kind = kind_named(header.kind)
        document = _with_method(fields(root, (*_COMMON_KEYS, *kind.keys), f"{header.kind} file"), kind, method)
        settings = {name: str(value) for name, value in given.items()}
        problem = _read(kind, document, settings, drawn, units)
        problem = replace(
            problem,
            name=header.name,
            file=file,
            title=header.title,
            statement=header.statement,
            tags=header.tags,
            difficulty=header.difficulty,
            source=header.source,
            seed=seed,
            with_values=partial(load_text, text, file, given=given, method=method, units=problem.units),
        )
        names = _names_to_find(document, find)
        return replace(problem, find=_find(problem, names or [Text("all")]), asks_the_usual=not names)


def asked(problem: Problem, name: str) -> Asked:
    """What one name of `find` means in a loaded problem."""
    name, problem = name.strip(), problem.in_masses()
    own = requirement_keys.own_asked(problem, name)
    return own or asked_with_vectors(problem.without_requirements(), name, kind_of(problem).asked)


def usual(problem: Problem) -> Sequence[str]:
    """The names that are found when a file lists none."""
    problem = problem.in_masses()
    if problem.requirements and problem.requirements.open:
        return requirement_keys.usual(problem.requirements, problem.unknowns)
    return kind_of(problem).usual(problem)


def limited_names(problem: Problem) -> list[str]:
    """What `limits` bounds: the members that `tension` and `compression` cover, the cables, and what it names."""
    requirements = problem.requirements
    if requirements is None:
        return []
    names = []
    if requirements.tension is not None or requirements.compression is not None:
        every = kind_of(problem).usual(problem.without_requirements())
        for name in every:
            with suppress(InputError):  # V(x) is no member, and cannot be asked where x is the unknown
                names += [name] if asked(problem, name).quantity == "axial" else []
    names += [*problem.cable_names, *(bound.asked.name for bound in requirements.limits)]
    return list({replace(asked(problem, name), name=""): name for name in names}.values())


def _with_method(document: Fields, kind: Kind[Any], method: str | None) -> Fields:
    """The document with `method`, if there is one, in place of its own."""
    if not method or (method == "auto" and "method" not in kind.keys):
        return document
    if "method" not in kind.keys:
        raise InputError("This kind of problem has no choice of method.", "Leave the method out.")
    return replace(document, found={**document.found, "method": Text(method)})


def _read(
    kind: Kind[Any], document: Fields, settings: Mapping[str, str], drawn: Mapping[str, Expr], units: Units | None
) -> Problem:
    """The problem, without its header and what it asks. `settings` override the file's `given`."""
    symbols, unknowns = read_symbols(document)
    values = _by_symbol(drawn, symbols)
    if not values.keys().isdisjoint(unknowns):  # the requirements have given these values, and so are done with
        unknowns = tuple(symbol for symbol in unknowns if symbol not in values)
        document = replace(document, found={k: v for k, v in document.found.items() if k not in _REQUIREMENTS})
    names = {name: values.get(symbol, symbol) for name, symbol in symbols.items()}
    units = units or read_units(document.get("units"))
    scalars = Scalars(names, units)
    space = space_of(document) if "up" in kind.keys else None
    problem = _read_once(kind, Context(document, Values(scalars, symbols, unknowns), settings, space=space))
    # Ambiguous text is settled by dimensions that only the whole file shows, so such a file is read again.
    if chosen := scalars.settled():
        scalars = Scalars(names, units, chosen)
        problem = _read_once(kind, Context(document, Values(scalars, symbols, unknowns), settings, space=space))
    left = {name: symbol for name, symbol in symbols.items() if symbol not in values and name not in scalars.running}
    return replace(problem, symbols=left, unknowns=unknowns, drawn=values)


def _by_symbol(drawn: Mapping[str, Expr], symbols: Mapping[str, Symbol]) -> Mapping[Symbol, Expr]:
    """A variant's values under the symbols that they replace. A name that the file does not declare is refused."""
    values = {}
    for name, value in drawn.items():
        symbol = symbols[declared(Text(name), symbols)]
        values[symbol] = S.One * value  # a plain number becomes sympy's
    return resolved(values)


def _read_once(kind: Kind[Any], context: Context) -> Problem:
    """One pass over the file. The context learns units and dimensions as it reads, so the order here matters."""
    scalars = context.scalars
    has_requirements = any(key in context.document for key in _REQUIREMENTS)
    problem: Problem = requirement_keys.read(kind, context) if has_requirements else kind.read(context)
    problem = replace(problem, all_in_symbols=scalars.all_in_symbols, in_space=context.in_space, up=context.up)
    problem = replace(problem, view=read_view(context))
    if clashing := scalars.running & scalars.used.keys():
        name = min(clashing)
        cause = f"{name} is a symbol here, and the running coordinate of a formula elsewhere."
        raise fault(scalars.used[name], cause, "Rename the symbol.")
    context.numerics(problem.ordered)  # refuses what has no value at the given and sample values
    given, sample = context.given(), context.sample()
    problem = replace(problem, units=context.units)  # a problem in symbols stays so, though its variants have units
    vary = context.values.choices(context.document.get("vary"))
    problem = replace(problem, ordered=tuple(dict.fromkeys((*problem.ordered, *context.implied()))))
    problem = replace(
        problem,
        given=given,
        sample=sample,
        dimensions=context.dimensions(),
        placements=context.placements,
        landmarks=context.landmarks,
    )
    return replace(problem, vary=vary, variant_units=context.units, typed_angles=frozenset(context.typed_angles))


def _names_to_find(document: Fields, find: Sequence[str] | None) -> Sequence[Node]:
    """The caller's names, each of which may be a list, or else the file's."""
    if not find:
        return items(document.get("find"))
    names: list[Node] = []
    for name in find:
        names += items(Text(name))
    return names


def _find(problem: Problem, nodes: Sequence[Node]) -> tuple[Asked, ...]:
    """What these names ask for, each quantity once."""
    found: dict[str, Asked] = {}
    for node in nodes:
        name = text(node, "the name of a quantity")
        try:
            found.update(_meant_by(problem, name))
        except InputError as error:
            raise fault(node, error.cause, error.fix) from None
    if not found:
        raise fault(nodes[0], "There is nothing of that kind to find.", "Name the quantities under 'find'.")
    return tuple(found.values())


def _meant_by(problem: Problem, name: str) -> dict[str, Asked]:
    """By name, the one quantity that is named, or all those of a group such as `reactions`."""
    group = meaning(name, _GROUPS)
    if not group:
        return {name: asked(problem, name)}
    in_group = {}
    names = usual(problem) if group == "all" else kind_of(problem).usual(problem.without_requirements())
    for usual_name in names:
        one = asked(problem, usual_name)
        if one.quantity.startswith(_GROUPS[group]):
            in_group[one.name] = one
    return in_group

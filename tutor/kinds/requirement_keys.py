"""The keys `require`, `least`, `greatest` and `limits`, and the names of `find` that they bring."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from sympy import Expr, S, Symbol

from tutor.errors import InputError
from tutor.exact.units import ANGLE, FORCE, LENGTH, MOMENT, NUMBER, UNITS, Dimension
from tutor.kinds.kind import Kind
from tutor.kinds.registry import kind_of
from tutor.loading.context import Context
from tutor.loading.fields import Fields, entries, fault, items, meaning, quoted, text
from tutor.loading.structure.names import unknown_asked
from tutor.problem.base import Asked, Bound, Problem, Requirements
from tutor.reading.evaluate import Scope
from tutor.reading.expression import readings
from tutor.reading.nodes import Items, Node, Text
from tutor.reading.normalise import name_key

Meaning = Callable[[str], Asked]

MOST_REQUIRED = 4
MOST_LIMITS = 50
_ANGLE = re.compile(r"(angle|alpha|beta|gamma) ?\(|theta_?p$|\w+[_ ]angle$")
_NUMBER_AND_UNITS = re.compile(r"(\d+(?:\.\d+)?)\s*([A-Za-z]+)(?:[ ·*.-]+([A-Za-z]+))?")
_MULTIPLE = re.compile(
    r"(?P<sign>-?) ?(?P<factor>[\d.]+(/[\d.]+)?)? ?\*? ?(?P<name>[^\W\d][\w()+\- ]*?)( ?/ ?(?P<divisor>[\d.]+))?"
)
_FORCES = ("axial", "reaction", "reaction_x", "reaction_y", "pin", "pin_x", "pin_y", "tension")
_UNBOUNDED = ("inf", ".inf", "infinity", "∞")
_SENSES = ("tension", "compression")


def read(kind: Kind[Any], context: Context) -> Problem:
    """The kind's problem with its requirements. The kind is shown only the unknowns that are left to equilibrium."""
    values, count = context.values, _count_of(context.document)
    problem = _read_with(kind, context, ())
    opened = _open_among(context, count, replace(problem, unknowns=values.unknowns))
    if len(opened) < len(values.unknowns):
        problem = _read_with(kind, context, tuple(symbol for symbol in values.unknowns if symbol not in opened))
    # Enough of the whole problem for the kind to tell what a name means.
    known = replace(
        problem,
        symbols={name: symbol for name, symbol in values.symbols.items() if context.scalars.names[name] == symbol},
        drawn={symbol: context.scalars.names[name] for name, symbol in values.symbols.items()},
        unknowns=values.unknowns,
        units=context.units,
        dimensions=context.dimensions(),
        given=context.given(),
        sample=context.sample(),
        in_space=context.in_space,
        requirements=Requirements(open=opened),
    )

    def meant(name: str) -> Asked:
        return own_asked(known, name) or kind_of(known).asked(known.without_requirements(), name)

    requirements = _requirements(context, opened, meant)
    if kind.meets_requirements is None or not kind.meets_requirements(replace(known, requirements=requirements)):
        _refuse_too_many(known, requirements)
    elif multiples := [bound for bound in requirements.required if bound.of or bound.value.has(*values.unknowns)]:
        cause = f"Here {multiples[0].asked.name} cannot be required in terms of another unknown quantity."
        raise InputError(cause, "Give its value.", line=multiples[0].line)
    return replace(problem, requirements=requirements)


def usual(requirements: Requirements, unknowns: Sequence[Symbol]) -> list[str]:
    """What is found where the file has no `find`."""
    if requirements.has_limits:
        return [f"{requirements.open[0]}_max", "governs"]
    names = [symbol.name for symbol in unknowns]
    if requirements.extreme and requirements.extreme.asked.name not in names:
        names.append(requirements.extreme.asked.name)
    return names


def _read_with(kind: Kind[Any], context: Context, unknowns: tuple[Symbol, ...]) -> Problem:
    values = context.values
    context.values = replace(values, unknowns=unknowns)
    problem: Problem = kind.read(context)
    problem = replace(problem, in_space=context.in_space, up=context.up)  # what a name means rests on these
    context.values = values
    return problem


def _count_of(document: Fields) -> int:
    """How many unknowns the file's requirements settle."""
    for key in ("limits", "least"):
        if key in document:
            others = ("require", "least", "greatest") if key == "limits" else ("greatest",)
            document.refuse(*others, reason=f"'{key}'")
    singles = [key for key in ("least", "greatest", "limits") if key in document]
    return len(_entries(document, "require", "{B_y: 0}", MOST_REQUIRED)) + len(singles)


def _open_among(context: Context, count: int, problem: Problem) -> tuple[Symbol, ...]:
    """The unknowns that the requirements settle. Equilibrium is left the others, and is best at sizes of forces."""
    document, dimensions = context.document, context.dimensions()
    with_a_range = {name_key(node.text)[:-3] for node in items(document.get("find")) if isinstance(node, Text)}
    named = [text(document[key]) for key in ("least", "greatest") if key in document]
    named += [name.text for key in ("require", "limits") for name in entries(document.get(key), "{B_y: 0}")]
    named += [name[:-4] for name in named if name.endswith(("_min", "_max"))]  # friction gives these
    # These follow from a load, rather than the load from them.
    results = set(map(name_key, (*named, *problem.cable_names)))

    def rank(symbol: Symbol) -> tuple[bool, ...]:
        key = name_key(symbol.name)
        is_limited = "limits" in document and key in with_a_range
        return (
            not is_limited,
            symbol != problem.only_load,
            key in results,
            dimensions[symbol] not in (LENGTH, ANGLE, NUMBER),
        )

    chosen = sorted(context.values.unknowns, key=rank)[:count]
    return tuple(symbol for symbol in context.values.unknowns if symbol in chosen)


def _requirements(context: Context, opened: tuple[Symbol, ...], meant: Meaning) -> Requirements:
    document = context.document
    required = []
    for name, node in _entries(document, "require", "{B_y: 0}", MOST_REQUIRED):
        required.append(_required(context, _quantity(name, meant), node, meant))
    _refuse_repeats(required)
    keys = [key for key in ("require", "least", "greatest", "limits") if key in document]
    found = Requirements(open=opened, required=tuple(required), line=document[keys[0]].line)
    for key in ("least", "greatest"):
        if key in document:
            extreme = Bound(_quantity(document[key], meant), line=document[key].line)
            found = replace(found, extreme=extreme, is_least=key == "least")
    if "limits" in document:
        found = _with_limits(context, found, meant)
    _refuse_sought_values(context, found)
    return found


def _refuse_sought_values(context: Context, found: Requirements) -> None:
    """Neither what is bounded nor the bound on it may be the very unknown that is sought."""
    opened, named = found.open, (*found.bounds, *found.limits)
    if named and found.tension is found.compression is None and all(bound.asked.symbol in opened for bound in named):
        cause = f"{named[0].asked.name} is itself what is sought."
        raise InputError(cause, "Name a quantity that depends on it, such as a reaction.", line=named[0].line)
    left_to_equilibrium = [symbol for symbol in context.values.unknowns if symbol not in opened]
    for bound in (*found.required, *found.limits):
        barred = context.values.unknowns if bound in found.limits else left_to_equilibrium
        if any(end is not None and end.has(*barred) for end in (bound.value, bound.low)):
            cause = f"The value for {bound.asked.name} holds an unknown."
            raise InputError(cause, "Write it in numbers and known symbols.", line=bound.line)


def _refuse_too_many(problem: Problem, requirements: Requirements) -> None:
    """Each condition needs an unknown of its own."""
    count, unknowns = requirements.count, problem.unknowns
    if count <= len(unknowns):
        return
    if unknowns:
        cause = f"There are {count} conditions, but 'unknowns' has only {', '.join(map(str, unknowns))}."
        fix = "Each condition settles one unknown: remove a condition, or list another symbol under 'unknowns'."
    else:
        cause = "There is a condition to meet, but nothing is unknown."
        fix = "Write a symbol for the load or the length that is sought, and list it under 'symbols' and 'unknowns'."
    raise InputError(cause, fix, line=requirements.line)


def own_asked(problem: Problem, name: str) -> Asked | None:
    """An open unknown, an end of its range, or `governs`; None for a name that is the kind's to read."""
    if problem.requirements is None:
        return None
    opened, has_limits = problem.requirements.open, problem.requirements.has_limits
    if has_limits and meaning(name, ("governs",)):
        return Asked(name, "governs")
    found = unknown_asked(replace(problem, unknowns=tuple(opened)), name)
    if found is None or found.quantity == "unknown":
        return replace(found, quantity="greatest") if found and has_limits else found
    if not has_limits:
        raise InputError(
            f"'{name}' asks for the end of a range, and there are no 'limits'.", f"Ask for {found.symbol}."
        )
    return found


def _entries(document: Fields, key: str, example: str, most: int) -> list[tuple[Text, Node]]:
    found = list(entries(document.get(key), example).items())
    if key in document and not 0 < len(found) <= most:
        raise fault(document[key], f"'{key}' should have from 1 to {most} entries.", f"Write it like {example}.")
    return found


def _quantity(node: Node, meant: Meaning) -> Asked:
    try:
        return meant(text(node, "the name of a quantity"))
    except InputError as error:
        raise fault(node, error.cause, error.fix) from None


def _limited_quantity(key: Text, meant: Meaning) -> Asked:
    """As `_quantity`, and a support's point stands for the size of its reaction."""
    try:
        return _quantity(key, meant)
    except InputError:
        with suppress(InputError):
            return meant(f"R_{key.text}")
        raise


def _refuse_repeats(bounds: Sequence[Bound]) -> None:
    seen: dict[Asked, str] = {}
    for bound in bounds:
        name = bound.asked.name
        if (earlier := seen.setdefault(replace(bound.asked, name=""), name)) != name:
            raise InputError(f"{earlier} and {name} are the same quantity.", "Keep one.", line=bound.line)


def _bound(context: Context, asked: Asked, node: Node) -> Bound:
    """A quantity with its value. Where its name does not tell its dimension, the working will."""
    dimension = _dimension_by_name(context, asked)
    value = context.quantity(node, dimension)
    typed = _typed_dimension(context, node, value)
    plain = _NUMBER_AND_UNITS.fullmatch(text(node).strip())
    is_converted = typed is not None and typed.force == 1 and plain and float(plain[1]) != float(value)
    as_typed = tuple(filter(None, plain.groups())) if plain and is_converted else ()
    return Bound(asked, value, dimension or typed, line=node.line, as_typed=as_typed)


def _required(context: Context, asked: Asked, node: Node, meant: Meaning) -> Bound:
    """A quantity with its value, or as a multiple of another quantity: `A_y: 2 B_y`."""
    match = _MULTIPLE.fullmatch(text(node, "a number or an expression").strip())
    other = _other_quantity(context, match, meant) if match else None
    if match is None or other is None:
        return _bound(context, asked, node)
    if replace(other, name="") == replace(asked, name=""):
        raise fault(node, f"{asked.name} is compared with itself.", "Give a value, or name another quantity.")
    if _ANGLE.match(asked.name) or _ANGLE.match(other.name):
        raise fault(node, "An angle cannot be required as a multiple of another quantity.", "Give its value.")
    factor = f"{match['sign']}({match['factor'] or 1})/{match['divisor'] or 1}"
    value = context.quantity(Text(factor, node.line), NUMBER)
    return Bound(asked, value, line=node.line, of=Bound(other, line=node.line))


def _other_quantity(context: Context, match: re.Match[str], meant: Meaning) -> Asked | None:
    """The quantity that a value names. None where the name is a symbol of the file, or a unit after a number."""
    name = match["name"]
    if name in context.values.symbols or (match["factor"] and name in UNITS):
        return None
    try:
        return meant(name)
    except InputError:
        return None


def _limit(context: Context, asked: Asked, node: Node) -> Bound:
    """A quantity with its greatest size, or with the two values between which it must stay."""
    if not isinstance(node, Items):
        return _bound(context, asked, node)
    if len(node.items) != 2:
        raise fault(node, "A range has two values.", "Write the least and then the greatest, as in [0, 30 kN].")
    low, last = _bound(context, asked, node.items[0]), node.items[1]
    if isinstance(last, Text) and last.text in _UNBOUNDED and last.text not in context.values.symbols:
        return replace(low, value=S.Infinity, low=low.value)
    high = _bound(context, asked, last)
    if (high.value - low.value).is_nonpositive:
        raise fault(node, "This range is empty.", "Write the least and then the greatest, as in [0, 30 kN].")
    return replace(high, low=low.value)


def _dimension_by_name(context: Context, asked: Asked) -> Dimension | None:
    if asked.symbol is not None:
        return context.dimensions().get(asked.symbol)
    if _ANGLE.match(asked.name):
        return ANGLE
    if asked.quantity == "reaction_moment":
        return MOMENT
    return FORCE if asked.quantity in _FORCES else None


def _typed_dimension(context: Context, node: Node, value: Expr) -> Dimension | None:
    """That of the unit after a number; None if there is none."""
    if not value.is_number:
        return None
    dimension = readings(text(node), Scope(context.scalars.names, context.units))[0].dimension({})
    return None if dimension == NUMBER else dimension


def _with_limits(context: Context, found: Requirements, meant: Meaning) -> Requirements:
    limits, senses = [], {}
    for key, node in _entries(context.document, "limits", "{tension: 8 kN, R_A: 2 kN}", MOST_LIMITS):
        if sense := meaning(key.text, _SENSES):
            value = senses[sense] = context.quantity(node, FORCE)
        else:
            limits.append(_limit(context, _limited_quantity(key, meant), node))
            value = limits[-1].value if limits[-1].low is None else S.Zero  # the ends of a range have signs
        if value.is_negative:
            raise fault(node, f"The limit {quoted(text(node))} is negative.", "A limit is a size: leave out the sign.")
    _refuse_repeats(limits)
    return replace(found, limits=tuple(limits), tension=senses.get("tension"), compression=senses.get("compression"))

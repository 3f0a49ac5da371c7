"""The kinds of problem by name, in teaching order. Each is imported when first used, so this needs no sympy."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from tutor.kinds.kind import Kind
    from tutor.problem.base import Problem

Entry = Callable[[], "Kind[Any]"]
KINDS: dict[str, Entry] = {}


def register(name: str) -> Callable[[Entry], Entry]:
    def add(entry: Entry) -> Entry:
        KINDS[name] = cache(entry)
        return entry

    return add


def kind_named(name: str) -> "Kind[Any]":
    return KINDS[name]()


def kind_of(problem: "Problem") -> "Kind[Any]":
    """The kind that serves a loaded problem: the one that its file names, or a subkind of that."""
    kind = kind_named(problem.kind)
    own = kind.subkind(problem) if kind.subkind else None
    return own or kind


def _in_space(problem: "Problem") -> "Kind[Any] | None":
    if not problem.in_space:
        return None
    from tutor.kinds.structure.space.kind import in_space

    return in_space(kind_named(problem.kind))


@register("forces")
def _forces() -> "Kind[Any]":
    from tutor.kinds.structure.forces.kind import KIND

    return KIND


@register("particle")
def _particle() -> "Kind[Any]":
    from tutor.kinds.structure.particle.kind import KIND
    from tutor.kinds.structure.posing import solved_as_posed

    return replace(KIND, solve=partial(solved_as_posed, solve=KIND.solve))


@register("truss")
def _truss() -> "Kind[Any]":
    from tutor.kinds.structure.posing import solved_as_posed
    from tutor.kinds.structure.routing import solve_truss
    from tutor.kinds.structure.truss.kind import KIND

    return replace(KIND, solve=partial(solved_as_posed, solve=solve_truss), subkind=_in_space)


@register("frame")
def _frame() -> "Kind[Any]":
    from tutor.kinds.structure.frame.kind import KIND
    from tutor.kinds.structure.posing import solved_as_posed
    from tutor.kinds.structure.routing import solve_frame

    return replace(KIND, solve=partial(solved_as_posed, solve=solve_frame), subkind=_in_space)


@register("beam")
def _beam() -> "Kind[Any]":
    from tutor.kinds.structure.beam.kind import KIND
    from tutor.kinds.structure.posing import solved_as_posed

    return replace(KIND, solve=partial(solved_as_posed, solve=KIND.solve))


@register("cable")
def _cable() -> "Kind[Any]":
    from tutor.kinds.structure.cable.kind import KIND

    return KIND


@register("area")
def _area() -> "Kind[Any]":
    from tutor.kinds.composite.area.kind import KIND

    return KIND


@register("wire")
def _wire() -> "Kind[Any]":
    from tutor.kinds.composite.wire.kind import KIND

    return KIND


@register("solid")
def _solid() -> "Kind[Any]":
    from tutor.kinds.composite.solid.kind import KIND

    return KIND


@register("friction")
def _friction() -> "Kind[Any]":
    from tutor.kinds.blocks.kind import KIND

    return KIND

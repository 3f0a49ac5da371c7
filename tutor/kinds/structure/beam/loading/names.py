"""The names of `find` for a beam."""

import re

from sympy import Expr

from tutor.errors import InputError
from tutor.kinds.structure.beam.problem import EXTREMES, FUNCTIONS, PLACES, Beam
from tutor.loading.fields import quoted
from tutor.loading.lengths import typed_length
from tutor.loading.structure.layout import no_such_point
from tutor.loading.structure.names import not_findable, reaction_names, structure_asked
from tutor.problem.base import Asked
from tutor.reading.normalise import DASHES

_SIDE = f"\\^?([+⁺⁻{DASHES}-])?"
_CALLED = re.compile(f"([NVM])\\s*\\(\\s*(?:x\\s*=\\s*)?(.+?)\\s*{_SIDE}\\s*\\)")
_SUBSCRIPTED = re.compile(f"([NVM])_?([A-Za-z0-9]+){_SIDE}")


def asked(beam: Beam, name: str) -> Asked:
    """What a name under `find` asks for: a function or an extreme, an internal force, or what any structure has."""
    plain = re.sub(r"[{}$\\]", "", name).strip()
    spellings = {_folded(quantity): quantity for quantity in (*FUNCTIONS, *EXTREMES, *PLACES)}
    if quantity := spellings.get(_folded(plain)):
        _require_free_x(beam, name)
        return Asked(name, quantity)
    if internal := _CALLED.fullmatch(plain) or _as_subscripted(beam, plain):
        return _internal(beam, name, *internal.groups())
    found = structure_asked(beam, name)
    if found is None or not found.quantity.startswith(("reaction", "unknown", "classification", "angle", "load")):
        inner = beam.names[len(beam.names) // 2]
        raise not_findable(beam, name, dict.fromkeys([*usual(beam), f"V({inner})", f"M({inner})", *EXTREMES]))
    return found


def _require_free_x(beam: Beam, name: str) -> None:
    if "x" in beam.symbols and any(position.has(beam.symbols["x"]) for position in beam.positions):
        raise InputError(f"For {name}, x must be free to run along the beam.", "Rename the symbol x.")


def _as_subscripted(beam: Beam, plain: str) -> re.Match[str] | None:
    """The parts of a name such as M_C, unless it is one of the problem's symbols or a reaction."""
    match = _SUBSCRIPTED.fullmatch(plain)
    if match is None or plain in beam.symbols or any(plain == each.name for each in (*beam.supports, *beam.loads)):
        return None
    quantity, point, side = match.groups()
    return match if point in beam.points and not _is_reaction(beam, quantity, point, side) else None


def usual(beam: Beam) -> list[str]:
    """What is found where the problem has no `find`."""
    functions = FUNCTIONS if beam.has_axial_force else FUNCTIONS[:2]
    extremes = ("V_max", "V_min", "M_max", "x(M_max)", "M_min", "x(M_min)")
    return [*map(str, beam.unknowns), *reaction_names(beam.supports), *functions, *extremes]


def _folded(name: str) -> str:
    return re.sub(r"[\s_]", "", name).casefold()


def _is_reaction(beam: Beam, quantity: str, point: str, side: str | None) -> bool:
    """At a support, M_A is its moment, and V_A is too like its vertical reaction to be taken for a shear force."""
    support = next((support for support in beam.supports if support.point == point), None)
    return support is not None and not side and (quantity != "M" or support.holds_turning)


def _internal(beam: Beam, name: str, quantity: str, where: str, sign: str | None) -> Asked:
    side = ""
    if sign is not None:
        side = "+" if sign in "+⁺" else "-"
    point, position = (where, beam.points[where].x) if where in beam.points else _located(beam, where)
    if (point, side) in ((beam.names[0], "-"), (beam.names[-1], "+")):
        cause = f"{quoted(name)} is off the beam, which ends at {point}."
        raise InputError(cause, f"Ask for {quantity}({point}), the value just inside the end.")
    return Asked(name, quantity, point=point, position=position, side=side)


def _located(beam: Beam, typed: str) -> tuple[str, Expr]:
    """The point at a position, if there is one, and the position."""
    position, numerics = _position(beam, typed), beam.numerics()
    before = beam.points_before(position, numerics)
    neighbours = {point: position - beam.points[point].x for point in beam.names[max(before - 1, 0) : before + 1]}
    for point, gap in neighbours.items():
        if numerics.is_zero(gap):
            return point, beam.points[point].x
    for point, gap in neighbours.items():
        if not numerics.condition(gap).free_symbols <= numerics.sampled:
            cause = f"Whether {quoted(typed)} lies to the left or the right of {point} depends on the symbols."
            raise InputError(cause, "List a point there under 'points', or give the symbols values under 'sample'.")
    if before in (0, len(beam.names)):
        cause = f"{quoted(typed)} is off the beam, which runs from {beam.names[0]} to {beam.names[-1]}."
        raise InputError(cause, "Give a position between its ends.")
    return "", position


def _position(beam: Beam, typed: str) -> Expr:
    """The distance along the beam that a text such as `2 m` or `L/3` gives."""
    try:
        position = typed_length(beam, typed)
    except InputError:
        if re.fullmatch(r"[A-Za-z]\w*", typed):
            raise no_such_point(typed, beam.points) from None
        raise
    if position is None:
        raise InputError(f"{quoted(typed)} is not a position.", "Give a point's name, or a distance along the beam.")
    return position

"""The names by which students call the forces on a free body."""

import re
from collections.abc import Iterable, Iterator, Mapping

from sympy import Add, Expr, Symbol

from tutor.checking.equations.balance import symbols_on
from tutor.exact.aims import Between
from tutor.kinds.hooks import marking_of
from tutor.notation.mathtext import to_text
from tutor.problem.base import Problem
from tutor.problem.structure import Structure, X
from tutor.problem.unknowns import Unknown
from tutor.reading.normalise import name_key
from tutor.working.bodies import Force, FreeBody

Names = dict[str, Expr]
Spellings = Iterator[tuple[str, Expr]]  # names, each with what it stands for

_COMPONENTS = {
    "x": ("{}_x", "H_{}", "R_{}x", "F_{}x", "{}_h", "{}_H", "{}_X"),
    "y": ("{}_y", "V_{}", "R_{}y", "F_{}y", "{}_v", "{}_V", "{}_Y"),
}
_IN_SPACE = {axis: (f"{{}}_{axis}", f"R_{{}}{axis}", f"F_{{}}{axis}", f"{{}}_{axis.upper()}") for axis in "xyz"}
_BEFORE_A_MEMBER = ("", "F_", "T_", "N_", "S_", "P_", "f_")
# The first two of each may also take the point of contact as a subscript.
_AT_A_CONTACT = {"normal": ("N", "R", "F_N"), "friction": ("F", "f", "F_f", "F_s"), "weight": ("W",)}


def force_names(problem: Problem, unknowns: Mapping[Symbol, Unknown], body: FreeBody, own: tuple[Symbol, ...]) -> Names:
    """Every name that an equation on this body may use. The problem's symbols keep their names."""
    names: Names = {name: symbol for name, symbol in problem.symbols.items() if symbol not in problem.unknowns}
    taken = set(map(name_key, names))
    held = symbols_on(body) - set(names.values())
    on_body = [symbol for symbol in held if symbol in unknowns]
    # Symbols of different cases look alike; on this body a label means its own.
    labels = {name_key(_label(unknowns[symbol])): symbol for symbol in on_body}
    for name, value in _spellings(problem, unknowns, body, own, sorted(on_body, key=str)):
        if name and name_key(name) not in taken and labels.get(name_key(name), value) == value:
            names.setdefault(name, value)
    return names


def _spellings(
    problem: Problem, unknowns: Mapping[Symbol, Unknown], body: FreeBody, own: tuple[Symbol, ...], on_body: list[Symbol]
) -> Spellings:
    """The working's names, then other usual ones. Where a name comes twice, the first is meant."""
    for symbol in on_body:
        yield _label(unknowns[symbol]), symbol
    for symbol in on_body:
        if posed := problem.posed_as(symbol):
            yield posed.name, symbol
    for symbol in own:
        yield symbol.name, symbol
    yield from _of_contact(body)
    yield from _at_their_limits(body, unknowns)
    yield from _of_contact_components(body)
    for symbol, weight in problem.weighed.items():  # the working has W, where a student may keep to m and g
        yield str(weight.mass), symbol / weight.gravity
        yield f"{weight.mass}g", symbol
        yield "g", weight.gravity
    yield from marking_of(problem).letters(problem).items()
    for symbol in unknowns:
        yield symbol.name, symbol
    for unknown in unknowns.values():
        yield from _of_member(unknown, problem)
    yield from _of_reactions(body)
    yield from _of_cut(body)
    for unknown in unknowns.values():
        yield from _of_reaction_elsewhere(unknown)


def found_names(problem: Problem, unknowns: Mapping[Symbol, Unknown], found: Mapping[Symbol, Expr]) -> Names:
    """The values found so far, each under its usual spellings. Of two with one label, the later has it."""
    taken = set(map(name_key, problem.symbols))
    names: Names = {}
    for symbol, value in found.items():
        if value.is_finite is False or value.has(X):
            continue
        unknown = unknowns[symbol]
        others = [name for name, _ in (*_of_member(unknown, problem), *_of_reaction_elsewhere(unknown))]
        for name in (_label(unknown) or symbol.name, *others):
            if name_key(name) not in taken:
                names[name] = value
    return names


def _label(unknown: Unknown) -> str:
    """The name that the working prints for an unknown; empty if that is not a plain name."""
    text = re.sub(r"[(),]", "", to_text(unknown.label)) if unknown.label else ""
    return text if text.isidentifier() else ""


def printed_names(body: FreeBody, unknowns: Mapping[Symbol, Unknown]) -> dict[str, str]:
    """The labels that are not plain names, such as M(x) or R_B^(BD), longest first, each with its symbol's name."""
    labelled = (unknowns[symbol] for symbol in symbols_on(body) if symbol in unknowns and unknowns[symbol].label)
    found = {form: one.symbol.name for one in labelled for form in (one.label, to_text(one.label))}
    return {form: found[form] for form in sorted(found, key=len, reverse=True) if not form.isidentifier()}


def _of_member(unknown: Unknown, problem: Problem) -> Spellings:
    """AB, BA, F_AB, T_AB and the like."""
    if not (unknown.role == "axial" and isinstance(problem, Structure) and unknown.owner in problem.member):
        return
    points = problem.member[unknown.owner].points
    separators = ("", "-") if "-" in unknown.owner else ("",)
    for separator in separators:
        for name in (separator.join(points), separator.join(reversed(points))):
            for prefix in _BEFORE_A_MEMBER:
                yield prefix + name, unknown.symbol


def _of_reactions(body: FreeBody) -> Spellings:
    """A_x, H_A, R_A and the like; and T, where only one reaction is slanted."""
    slanted = []
    for point, forces in _by_point(force for force in body.forces if force.role == "reaction").items():
        yield from _components(point, forces, body).items()
        # At a pin in the plane, R_A is what students call the vertical reaction when there is no other.
        for prefix in ("R_", "N_", "T_", "F_", "") if len(forces) == 1 or not _is_in_space(body) else ():
            yield prefix + point, forces[-1].size
        for force in forces:
            yield from _of_line(force)
        if forces[0].size.name.startswith("R_"):
            slanted.append(forces[0])
    if len(slanted) == 1:
        yield "T", slanted[0].size


def _of_line(force: Force) -> Spellings:
    """BD, T_BD and the like, for a cable or a link that is posed from B toward D."""
    aim = force.direction.aim
    if isinstance(aim, Between) and aim.start and aim.end:
        for name in (aim.start + aim.end, aim.end + aim.start):
            yield from ((prefix + name, force.size) for prefix in ("T_", "F_", ""))


def _is_in_space(body: FreeBody) -> bool:
    return "z" in body.freedoms


def _spellings_of_components(body: FreeBody) -> Mapping[str, tuple[str, ...]]:
    return _IN_SPACE if _is_in_space(body) else _COMPONENTS


def _by_point(forces: Iterable[Force]) -> dict[str, list[Force]]:
    by_point: dict[str, list[Force]] = {}
    for force in forces:
        by_point.setdefault(force.point, []).append(force)
    return by_point


def _of_cut(body: FreeBody) -> Spellings:
    """V, M and N, with or without the point; and the components that a hinge puts on the part to its left."""
    internal = [source for source in body.actions if source.role == "internal" and source.size.is_Symbol]
    if _is_in_space(body):
        yield from ((source.size.name.partition("_at_")[0], source.size) for source in internal)  # F_x, M_z
        return
    has_one_cut = len({source.point for source in internal}) == 1
    for source in internal:
        letter = source.size.name[0]
        yield f"{letter}_{source.point}", source.size
        if letter == "N":
            yield f"{source.point}_x", source.size
        elif letter == "V":
            yield f"{source.point}_y", -source.size
        if has_one_cut:
            yield letter, source.size


def _of_contact(body: FreeBody) -> Spellings:
    """F, N and W, even where the working writes μN for F."""
    for role, letters in _AT_A_CONTACT.items():
        forces = [force for force in body.forces if force.role == role]
        for force in forces:
            if force.point:
                for letter in letters[:2]:
                    yield f"{letter}_{force.point}", force.size
        if len(forces) == 1:
            for letter in letters:
                yield letter, forces[0].size


def _at_their_limits(body: FreeBody, unknowns: Mapping[Symbol, Unknown]) -> Spellings:
    """F_AB for the friction that a block's diagram writes μN, and T_B for the tight side of a rope on a drum."""
    for force in body.forces:
        for unknown in unknowns.values():
            is_its_own = force.role == "friction" or _label(unknown).endswith(f"_{force.member}")
            if (unknown.role, unknown.owner) == (force.role, force.point) and is_its_own:
                yield _label(unknown), force.size


def _of_contact_components(body: FreeBody) -> Spellings:
    """A_x and A_y, for the normal force and the friction at A together."""
    contacts = _by_point(force for force in body.forces if force.role in ("normal", "friction"))
    for force in body.forces:
        if force.role == "normal" and force.point:
            yield from _components(force.point, contacts[force.point], body).items()


def _of_reaction_elsewhere(unknown: Unknown) -> Spellings:
    """H_A for A_x and the like, whether or not that reaction acts on the body."""
    if unknown.role == "reaction":
        yield unknown.symbol.name, unknown.symbol  # R_A, even where it is printed as a cable's T
        spellings = _COMPONENTS.get(unknown.symbol.name.removeprefix(f"{unknown.owner}_"), ())
        yield from ((spelling.format(unknown.owner), unknown.symbol) for spelling in spellings)


def absent_reactions(body: FreeBody, problem: Problem) -> Names:
    """The components that a roller cannot give, such as B_x at a level one, each as a symbol of its own."""
    if not isinstance(problem, Structure):
        return {}
    rollers = {
        support.point for support, *others in problem.supports_at.values() if support.type == "roller" and not others
    }
    absent: Names = {}
    for force in body.forces:
        if force.role != "reaction" or force.point not in rollers:
            continue
        for axis, spellings in _spellings_of_components(body).items():
            if getattr(force.direction.unit, axis) == 0:
                for spelling in spellings:
                    absent[spelling.format(force.point)] = Symbol(f"{force.point}_{axis}", real=True)
    return absent


def _components(point: str, forces: list[Force], body: FreeBody) -> Names:
    """The totals of the forces at a point along each axis, under each usual spelling."""
    names: Names = {}
    for axis, spellings in _spellings_of_components(body).items():
        total = Add(*(force.size * getattr(force.direction.unit, axis) for force in forces))
        for spelling in spellings:
            names[spelling.format(point)] = total
    return names


def pin_names(body: FreeBody, problem: Problem) -> Names:
    """C_x and C_y as the force that the pin at C puts on this body, to the right and upward."""
    if (isinstance(problem, Structure) and problem.is_pin_jointed) or body.kind == "joint":
        return {}
    if body.kind == "part" and _is_in_space(body):
        return {}
    supported = {force.point for force in body.forces if force.role == "reaction"}
    from_pins = [force for force in body.forces if force.role in ("pin", "axial", "internal")]
    names: Names = {}
    for point, forces in _by_point(from_pins).items():
        if point in supported:
            continue
        for name, size in _components(point, forces, body).items():
            if not name.startswith("V_") and name not in problem.symbols:  # V_C is the shear force at C
                names[name] = size
    return names

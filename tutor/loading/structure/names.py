"""The names of `find` that trusses, frames and beams share, and the names that their solutions make."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from tutor.errors import InputError
from tutor.loading.context import Context
from tutor.loading.fields import fault, meaning, quoted, suggestion
from tutor.loading.structure.in_space import component_name
from tutor.loading.structure.layout import is_named_by, no_such_point, spelt_points
from tutor.loading.symbols import refuse_collisions
from tutor.problem.base import Asked, Problem
from tutor.problem.loads import PointLoad, SpreadLoad
from tutor.problem.parts import Member, Support
from tutor.problem.structure import Structure
from tutor.reading.normalise import name_key
from tutor.reading.vocabulary import Vocabulary

_COMPONENT = re.compile(r"([A-Za-z0-9]+?)_?([xyzXYZ])")
_MOMENT_COMPONENT = re.compile(r"M_?([A-Za-z0-9]+?)[_,]?([xyz])")
_AXIS_ANGLE = re.compile(r"(alpha|beta|gamma|α|β|γ)\s*\((.+)\)", re.IGNORECASE)
_ANGLE = re.compile(r"(?:angle|direction)\s*(?:\((.+)\)|of\s+(.+))", re.IGNORECASE)
_WHOLE = re.compile(r"([RM])_?([A-Za-z0-9]+)")
_ON = re.compile(r"(\S+)\s+on\s+(.+)", re.IGNORECASE)
_ENDS_OF_A_RANGE = {"min": "least", "max": "greatest"}


def structure_asked(problem: Structure, name: str) -> Asked | None:
    """What `name` means for any structure; None if nothing. A name that is understood but has no answer is refused."""
    plain = re.sub(r"[{}$\\]", "", name).strip()
    if word := meaning(plain, ("classification", "zero-force", "zero-force members")):
        return Asked(name, word.removesuffix(" members"))
    if angle := axis_angle(problem, plain):
        return _angle_of_force(problem, name, *angle)
    if direction := _ANGLE.fullmatch(plain):
        return _direction_of_force(problem, name, (direction[1] or direction[2]).strip())
    if on := _ON.fullmatch(plain):
        return _pin_force(problem, name, on[1], on[2])
    if unknown := unknown_asked(problem, name):
        return unknown
    if named := _named_force(problem, name, plain):
        return named
    if member := named_member(problem, plain):
        return Asked(name, "axial", member=member.name)
    for point in problem.cable_points:
        if plain in problem.tension_names(point) and problem.cable_points.count(point) == 1:
            cable = next(support for support in problem.supports_at[point] if support.type == "cable")
            return _force_of_support(problem, name, cable)
    return _reaction(problem, name, plain)


def _named_force(problem: Structure, name: str, plain: str) -> Asked | None:
    """A support or a load, by the `name` that the file gives it."""
    for each in (*problem.supports, *problem.loads):
        if each.name and name_key(each.name) == name_key(plain):
            if isinstance(each, Support):
                return _force_of_support(problem, name, each)
            if isinstance(each, SpreadLoad):
                raise InputError(f"{each.name} is a distributed load.", "Ask for a reaction or another force instead.")
            return Asked(name, "load", label=each.name)
    return None


def _force_of_support(problem: Structure, name: str, support: Support) -> Asked:
    is_shared = len(problem.supports_at[support.point]) > 1
    return Asked(name, "reaction", point=support.point, label=support.name if is_shared else "")


def _direction_of_force(problem: Structure, name: str, force: str) -> Asked:
    """The question `angle(force)`."""
    if problem.in_space:
        raise InputError(f"{quoted(name)} is an angle in the plane.", f"Ask for 'alpha({force})', beta and gamma.")
    found = structure_asked(problem, f"R_{force}" if force in problem.supports_at else force)
    if found and found.quantity == "axial":
        member = problem.member[found.member]
        cause = f"{member.name} pulls or pushes opposite ways at its two ends, so its force has no one direction."
        raise InputError(cause, f"Ask for {member.name}, whose sign says whether it is in tension.")
    if found is None or not _has_one_direction(problem, found):
        fix = "Name a support's force, a pin's or a named load, as in 'angle(R_A)' or 'angle(B on AB)'."
        raise InputError(f"{quoted(force)} is not a force whose direction can be asked.", fix)
    return Asked(name, "angle", of=replace(found, name=""))


def _has_one_direction(problem: Structure, force: Asked) -> bool:
    if force.quantity == "unknown":
        return len(problem.loads_of_size(force.symbol)) == 1
    if force.quantity == "load":
        return isinstance(problem.loads_named(force.label)[0], PointLoad)
    return force.quantity == "reaction" or (force.quantity == "pin" and problem.has_pin_forces)


def axis_angle(problem: Problem, name: str) -> tuple[str, str] | None:
    """`alpha(X)`, `beta(X)` or `gamma(X)` as that word and X; None for any other name."""
    match = _AXIS_ANGLE.fullmatch(name)
    if not match:
        return None
    if not problem.in_space:
        raise InputError(f"{quoted(name)} is an angle in space.", f"In the plane, ask for 'angle({match[2]})'.")
    return meaning(match[1], ("alpha", "beta", "gamma")) or "", match[2].strip()


def _angle_of_force(problem: Structure, name: str, angle: str, force: str) -> Asked:
    found = structure_asked(problem, force)
    if found is None or found.quantity not in ("reaction", "pin"):
        fix = f"Name a support's force or a joint's, as in '{angle}(R_A)' or '{angle}(B on AB)'."
        raise InputError(f"{quoted(force)} is not a force whose direction can be asked.", fix)
    return Asked(name, angle, of=found)


def unknown_asked(problem: Problem, name: str) -> Asked | None:
    """A symbol of `unknowns`, or one end of its range: `P`, `P_min`, `P_max`."""
    unknowns = {name_key(symbol.name): symbol for symbol in problem.unknowns}
    key = name_key(name)
    if key in unknowns:
        return Asked(name, "unknown", symbol=unknowns[key])
    stem, ending = key[:-3], key[-3:].lower()
    if stem in unknowns and ending in _ENDS_OF_A_RANGE:
        return Asked(name, _ENDS_OF_A_RANGE[ending], symbol=unknowns[stem])
    return None


def named_member(problem: Structure, name: str) -> Member | None:
    """The member that `AB`, `BA`, `F_AB` or `F_L0_U1` names."""
    for spelling in dict.fromkeys((name, name.removeprefix("F_"))):
        if spelling in problem.member:
            return problem.member[spelling]
        for points in spelt_points(spelling, problem.points):
            for member in problem.members_at[points[0]]:
                if is_named_by(member, points):
                    return member
    return None


def not_findable(problem: Problem, name: str, usual: Iterable[str]) -> InputError:
    """The error for a name that means nothing in this problem."""
    if symbol := Vocabulary(problem.symbols).declared(name):
        return InputError(f"{symbol} is a known quantity here.", "To solve for it, list it under 'unknowns'.")
    return InputError(f"{quoted(name)} is not a quantity of this problem.", suggestion(name, usual, "usual ones"))


def reaction_names(supports: Iterable[Support], *, in_space: bool = False) -> list[str]:
    """The names by which the reactions are usually asked for."""
    return [name for support in supports for name in _names_at(support, in_space)]


def refuse_taken_names(context: Context, problem: Structure, pins: Iterable[str] = ()) -> None:
    """No symbol may be called what the solution calls a force. `pins` are the points whose pin forces it names."""
    axes = "xyz" if context.in_space else "xy"
    taken = {f"{pin}_{axis}": f"a force of the pin at {pin}" for pin in pins for axis in axes}
    for support in problem.supports:
        at = support.point
        names = [*(f"{at}_{axis}" for axis in axes), f"R_{at}", *_names_at(replace(support, name=""), context.in_space)]
        taken |= dict.fromkeys(names, f"a reaction at {at}")
    taken |= {f"F_{member.name.replace('-', '_')}": f"the force in {member.name}" for member in problem.members}
    refuse_collisions(context.values.symbols, taken, context.document.get("symbols"))
    _refuse_taken_labels(context, problem, taken)


def _refuse_taken_labels(context: Context, problem: Structure, taken: Mapping[str, str]) -> None:
    """The `name` of a support is its alone. So is a load's, unless it is the symbol for that load's size."""
    meanings = {name_key(name): what for name, what in taken.items()}
    meanings |= {name_key(name): f"the member {name}" for name in problem.member}
    meanings |= {name_key(name): "a symbol" for name in context.values.symbols}
    for support in problem.supports:
        what = meanings.get(name_key(support.name))
        if what and not _has_a_usual_name(support, problem.supports_at[support.point], context.in_space):
            fix = "Remove it from 'symbols' and 'unknowns'." if what == "a symbol" else "Give it another name."
            raise fault(context.document["supports"], f"The support {support.name} has the name of {what}.", fix)
        if support.name:
            meanings[name_key(support.name)] = f"a support at {support.point}"
    for load in problem.loads:
        what = meanings.get(name_key(load.name))
        value = context.scalars.names.get(load.name)
        if what and not (what == "a symbol" and getattr(load, "size", value) == value):
            raise fault(context.document["loads"], f"The load {load.name} has the name of {what}.", "Rename the load.")


def _has_a_usual_name(support: Support, together: Sequence[Support], in_space: bool) -> bool:
    """Whether its `name` is one that means its force anyway, as R_A does for the only support at A."""
    if in_space and support.name == component_name(support, together):
        return True
    return name_key(support.name) == f"R{support.point}" and len(together) == 1


def _names_at(support: Support, in_space: bool) -> list[str]:
    if support.name and support.direction and support.type != "rough":
        return [support.name, f"M_{support.point}"] if support.holds_turning else [support.name]
    if in_space:
        return _names_in_space(support)
    at, along = support.point, support.direction
    moment = [f"M_{at}"] if support.holds_turning else []
    if along is None or support.type == "rough":
        return [f"{at}_x", f"{at}_y", *moment]
    if support.type in ("link", "cable") or (along.x != 0 and along.y != 0):
        return [f"R_{at}", *moment]
    return [f"{at}_y" if along.x == 0 else f"{at}_x", *moment]


def _names_in_space(support: Support) -> list[str]:
    at = support.point
    if support.direction:
        along = [axis for axis, part in zip("xyz", support.direction, strict=True) if part != 0]
        return [f"{at}_{along[0]}"] if support.type == "roller" and len(along) == 1 else [f"R_{at}"]
    across = "xyz"
    if support.axis and list(support.axis).count(0) == 2:
        across = "".join(axis for axis, part in zip("xyz", support.axis, strict=True) if part == 0)
    forces = [f"{at}_{axis}" for axis in ("xyz" if support.thrust else across)]
    return forces + [f"M_{at}{axis}" for axis in across if support.holds_turning]


def _reaction(problem: Structure, name: str, plain: str) -> Asked | None:
    """The reaction that `name` asks for. `plain` is the name without its LaTeX."""
    readings = _readings_as_a_reaction(plain, problem.in_space)
    supports = {support.point: support for support in problem.supports}
    for point, quantity in readings:
        if point in supports:
            if quantity.startswith("reaction_moment") and not supports[point].holds_turning:
                cause = f"The {supports[point].type} support at {point} gives no moment, so there is no {name}."
                raise InputError(cause, f"Its reactions are {', '.join(_names_at(supports[point], problem.in_space))}.")
            return Asked(name, quantity, point=point)
    # Only with an underscore is it surely meant as a reaction.
    for point, _ in readings:
        if point in problem.points and "_" in plain:
            raise _no_support(problem, point, name)
    return None


def _readings_as_a_reaction(plain: str, in_space: bool) -> list[tuple[str, str]]:
    """Each point and quantity that a name such as `A_x`, `R_Ax`, `R_A` or `M_A` could mean."""
    readings = []
    if part := _component(plain, in_space) or _component(plain.removeprefix("R_"), in_space):
        readings.append((part[1], f"reaction_{part[2].lower()}"))
        if re.fullmatch("R[0-9]+", part[1]):  # R2_y, as the working calls a reaction at a numbered joint
            readings.append((part[1][1:], f"reaction_{part[2].lower()}"))
    if in_space and (part := _MOMENT_COMPONENT.fullmatch(plain)):
        readings.append((part[1], f"reaction_moment_{part[2]}"))
    if whole := _WHOLE.fullmatch(plain):
        readings.append((whole[2], "reaction" if whole[1] == "R" else "reaction_moment"))
    return readings


def _component(name: str, in_space: bool) -> re.Match[str] | None:
    """The point and the axis of a name such as `A_x`."""
    match = _COMPONENT.fullmatch(name)
    return match if match and (in_space or match[2] not in "zZ") else None


def _no_support(problem: Structure, point: str, name: str) -> InputError:
    fixes = []
    if problem.supports:
        fixes.append(f"The supports are at {', '.join(support.point for support in problem.supports)}.")
    if problem.has_pin_forces:
        fixes.append(f"For the force of a pin, name the member: '{point}_x on {problem.members_at[point][0].name}'.")
    return InputError(f"There is no support at {point}, so there is no {name}.", " ".join(fixes))


def _pin_force(problem: Structure, name: str, force: str, on: str) -> Asked:
    """The question `force on member`, such as `B_x on AB`."""
    part = None if force in problem.points else _component(force, problem.in_space)
    point, quantity = (part[1], f"pin_{part[2].lower()}") if part else (force, "pin")
    if point not in problem.points:
        raise no_such_point(point, problem.points)
    member = named_member(problem, on)
    if member is None or point not in member.points:
        here = ", ".join(member.name for member in problem.members_at[point])
        raise InputError(f"{quoted(on)} is not a member at {point}.", f"The members there are {here}.")
    return Asked(name, quantity, point=point, member=member.name)

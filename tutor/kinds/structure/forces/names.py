"""What the names of `find` mean for a system of forces."""

import re
from dataclasses import replace

from tutor.errors import InputError
from tutor.kinds.structure.forces.problem import WHOLE, AskedOfForces, ForceSystem, Line
from tutor.loading.fields import quoted, suggestion
from tutor.loading.structure.layout import no_such_point, spelt_points
from tutor.loading.structure.names import axis_angle, not_findable
from tutor.problem.base import Asked
from tutor.reading.normalise import name_key

_MOMENT = re.compile(r"M(?:_?(?P<axis>[xyz]))? ?\((?P<about>[^()]+)\)(?: of (?P<force>.+))?")
_SHORT_MOMENT = re.compile(r"M_?(?P<about>[A-Z]\w*)(?: of (?P<force>.+))?")
_CALL = re.compile(r"(angle|arm|vector) ?\((.+)\)", re.IGNORECASE)
_WITH_A_LINE = re.compile(r"(\S+) (along|across|on) (.+)", re.IGNORECASE)
_INTERCEPT = re.compile(r"([xyz])_?R")
_COMPONENT = re.compile(r"(.+?)[_,]?([a-z]'?|(?<=[_,])[A-Z]{2})")


def usual(system: ForceSystem) -> list[str]:
    """The resultant; and unless the forces only meet at a point, the moment about the origin or the first point."""
    forces = [load for load in system.applied if not load.is_couple]
    if system.axes:
        return [f"{forces[0].name if len(forces) == 1 else 'R'}_{axis}" for axis in system.axes]
    names = _of_the_resultant(system) if forces else []
    if not system.meeting_point or system.members:
        point = _first_point(system)
        if system.in_space:
            names += [f"M_{axis}({point})" for axis in "xyz"]
        names.append(f"M({point})")
    return names


def _of_the_resultant(system: ForceSystem) -> list[str]:
    if system.forces_cancel:
        return ["R"]
    if system.in_space:
        return ["R_x", "R_y", "R_z", "R", "alpha(R)", "beta(R)", "gamma(R)"]
    return ["R", "angle(R)"] if system.method == "triangle" else ["R_x", "R_y", "R", "angle(R)"]


def asked(system: ForceSystem, name: str) -> Asked:
    plain = " ".join(re.sub(r"[{}$\\]", "", name).split())
    distances = [one for one in system.questions if one.quantity in ("arm", "crossing")]
    if plain == "d" and len(distances) == 1 and plain not in system.named:  # as the page calls it
        return replace(distances[0], name=name)
    found = (
        _of_couples(system, plain)
        or _of_a_force(system, plain)
        or _of_a_moment(system, plain)
        or _in_words(system, plain)
    )
    if found is None:
        raise not_findable(system, name, [*usual(system), *system.named])
    return replace(found, name=name)


def _first_point(system: ForceSystem) -> str:
    return system.origin if system.origin in system.points else next(iter(system.points))


def _of_couples(system: ForceSystem, plain: str) -> AskedOfForces | None:
    """`M` or `M_R`: the moment of loads in the plane that are the same about every point."""
    is_taken = plain in system.symbols or _load_named(system, plain) is not None or plain[2:] in system.points
    if plain not in ("M", "M_R") or is_taken or system.in_space:
        return None
    point = _first_point(system)
    if not system.forces_cancel:
        raise InputError("These loads are not just couples, so their moment needs a point.", f"Ask for 'M({point})'.")
    return AskedOfForces("", "moment", point, free_as=plain)


def _load_named(system: ForceSystem, word: str) -> str | None:
    """The name of the load that `word` spells, or WHOLE for the resultant."""
    for name in system.named:
        if name_key(name) == name_key(word):
            return name
    return WHOLE if word in ("R", "F_R", "FR") else None


def _force_named(system: ForceSystem, word: str) -> str:
    name = _load_named(system, word.strip())
    if name is None:
        fix = suggestion(word, ["R", *system.named], "names") + " A load is named by its 'name'."
        raise InputError(f"There is no force {quoted(word)}.", fix)
    if name and system.named[name].is_couple:
        raise InputError(f"{name} is a couple, not a force.", f"Ask for 'M({system.origin}) of {name}'.")
    return name


def _point_named(system: ForceSystem, word: str) -> str:
    if word not in system.all_names:
        raise no_such_point(word, system.points)
    return word if word in system.points else system.origin


def _line_named(system: ForceSystem, word: str) -> Line:
    readings = spelt_points(word, system.all_names)
    if len(readings) != 1:
        raise InputError(f"{quoted(word)} does not name a line.", "Name two of the points, as in AB.")
    start, end = _point_named(system, readings[0][0]), _point_named(system, readings[0][-1])
    numerics = system.numerics()
    if all(numerics.is_zero(gap) for gap in system.place(end) - system.place(start)):
        raise InputError(f"{start} and {end} are in the same place, so they give no line.", "Name two others.")
    return start, end


def _of_a_force(system: ForceSystem, plain: str) -> AskedOfForces | None:
    """A size, a component, an angle from an axis, or where the resultant cuts an axis."""
    if _load_named(system, plain) is not None:
        return AskedOfForces("", "size", force=_force_named(system, plain))
    if angle := axis_angle(system, plain):
        return _direction_angle(system, *angle)
    if intercept := _INTERCEPT.fullmatch(plain):
        return _intercept(system, intercept[1])
    if plain in ("theta_R", "θ_R", "θR") and not system.in_space:
        return AskedOfForces("", "angle")
    part = _COMPONENT.fullmatch(plain)
    if not part or _load_named(system, part[1]) is None:
        return None
    axes = [*("xyz" if system.in_space else "xy"), *system.axes]
    if part[2] not in axes:
        raise InputError(f"There is no {part[2]} axis, so there is no {plain}.", f"The axes are {', '.join(axes)}.")
    return AskedOfForces("", "component", force=_force_named(system, part[1]), axis=part[2])


def _direction_angle(system: ForceSystem, letter: str, inside: str) -> AskedOfForces:
    """Of a force, or of the moment about a point."""
    moment = None if _load_named(system, inside) is not None else _of_a_moment(system, inside)
    if moment is None or moment.quantity != "moment":
        return AskedOfForces("", letter, force=_force_named(system, inside))
    return replace(moment, quantity="moment_angle", axis={"alpha": "x", "beta": "y", "gamma": "z"}[letter])


def _intercept(system: ForceSystem, axis: str) -> AskedOfForces:
    level = "z" if not system.in_space or system.up.z != 0 else "y"
    if axis == level:
        others = " and ".join(f"{other}_R" for other in "xyz" if other != level)
        raise InputError(f"The resultant is located where {level} = 0, so there is no {axis}_R.", f"Ask for {others}.")
    return AskedOfForces("", "intercept", axis=axis)


def _of_a_moment(system: ForceSystem, plain: str) -> AskedOfForces | None:
    if plain == "M_wrench":
        _need_space(system, plain, f"In the plane, ask for 'M({system.origin})'.")
        return AskedOfForces("", "wrench")
    found = _MOMENT.fullmatch(plain) or _SHORT_MOMENT.fullmatch(plain)
    if not found:
        return None
    about, axis = found["about"].strip(), found.groupdict().get("axis")
    load = _load_named(system, found["force"]) if found["force"] else WHOLE
    if load is None:
        raise InputError(
            f"There is no load {quoted(found['force'])}.", suggestion(found["force"], system.named, "names")
        )
    is_a_point = about in system.all_names
    if not is_a_point and not axis and spelt_points(about, system.all_names):
        _need_space(system, plain, "In the plane, name one point, as in 'M(A)'.")
        return AskedOfForces("", "moment_about_line", force=load, line=_line_named(system, about))
    point = _point_named(system, about)
    if not axis or (axis == "z" and not system.in_space):
        return AskedOfForces("", "moment", point, force=load)
    _need_space(system, plain, f"In the plane, ask for 'M({point})'.")
    return AskedOfForces("", "moment_component", point, force=load, axis=axis)


def _need_space(system: ForceSystem, plain: str, fix: str) -> None:
    if not system.in_space:
        raise InputError(f"{quoted(plain)} is a quantity in space.", fix)


def _in_words(system: ForceSystem, plain: str) -> AskedOfForces | None:
    """`angle(…)`, `arm(A)`, `vector(…)`, and a force `along`, `across` or `on` a line."""
    if call := _CALL.fullmatch(plain):
        word, inside = call[1].lower(), call[2].strip()
        if word == "arm":
            return AskedOfForces("", "arm", _point_named(system, inside))
        return _angle(system, inside) if word == "angle" else _vector(system, inside)
    found = _WITH_A_LINE.fullmatch(plain)
    if not found:
        return None
    force, word, line = _force_named(system, found[1]), found[2].lower(), _line_named(system, found[3])
    if word != "on":
        return AskedOfForces("", word, force=force, line=line)
    if force != WHOLE:
        raise InputError("Only the resultant is located on a line.", f"Ask for 'R on {found[3]}'.")
    return AskedOfForces("", "crossing", line=line)


def _angle(system: ForceSystem, inside: str) -> AskedOfForces:
    words = [word.strip() for word in re.split("[,;]", inside)]
    if len(words) == 1:
        if system.in_space:
            fix = f"Ask for alpha({inside}), beta({inside}) and gamma({inside})."
            raise InputError("In space, one angle does not give a direction.", fix)
        return AskedOfForces("", "angle", force=_force_named(system, inside))
    if len(words) > 2:
        raise InputError("An angle lies between two forces or lines.", "Write it as 'angle(F1, AB)'.")
    pair: list[str | Line] = []
    for word in words:
        is_line = _load_named(system, word) is None and spelt_points(word, system.all_names)
        pair.append(_line_named(system, word) if is_line else _force_named(system, word))
    return AskedOfForces("", "between", pair=tuple(pair))


def _vector(system: ForceSystem, inside: str) -> AskedOfForces:
    moment = None if _load_named(system, inside) is not None else _of_a_moment(system, inside)
    if moment is None:
        return AskedOfForces("", "vector", force=_force_named(system, inside))
    if moment.quantity != "moment" or not system.in_space:
        raise InputError(
            f"{quoted(inside)} is not a vector here.", "Ask for 'vector(R)', or in space for 'vector(M(A))'."
        )
    return replace(moment, quantity="moment_vector")

"""Loads between a member's ends, and the members' own weight, carried to the joints."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sympy import Add, Expr, Mul, S

from tutor.exact.directions import ALONG_X, ALONG_Y, Direction
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import ORIGIN
from tutor.kinds.structure.truss.problem import Truss
from tutor.kinds.structure.truss.solving.reasons import AlongMember, EndForce, EndForceAxis, MemberTakenOut, OwnWeight
from tutor.notation.names import member_tex, point_tex
from tutor.problem.loads import CoupleLoad, Load, PointLoad
from tutor.problem.parts import Member
from tutor.working.bodies import Couple, Force, FreeBody
from tutor.working.equations import ACROSS, ALONG, sum_forces, sum_moments, turned_axes
from tutor.working.loads import couple, point_force, resultants
from tutor.working.reasons import MomentsAbout, Resultant
from tutor.working.steps import Item, Step
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True)
class LoadedMember:
    """A member with loads between its ends, and the step that finds what its two pins take."""

    forces: tuple[Force, ...]
    couples: tuple[Couple, ...]
    end_forces: tuple[Force, ...]  # of the pins on the member
    resultants: tuple[Resultant, ...]
    step: Step


def acts_on_pin(load: PointLoad, truss: Truss) -> bool:
    return not load.member or (load.at in truss.member[load.member].ends and load.offset == ORIGIN)


def loaded_members(truss: Truss, sheet: Worksheet) -> dict[str, LoadedMember]:
    loads: dict[str, list[Load]] = {}
    for load in truss.loads:
        if not (isinstance(load, PointLoad) and acts_on_pin(load, truss)):
            loads.setdefault(load.member, []).append(load)
    return {name: _take_out(truss.member[name], on_it, truss, sheet) for name, on_it in loads.items()}


def _take_out(member: Member, loads: list[Load], truss: Truss, sheet: Worksheet) -> LoadedMember:
    numerics = sheet.numerics
    body, workings = _with_its_loads(member, loads, truss, sheet)
    reach = truss.points[member.ends[1]] - truss.points[member.ends[0]]
    line = sheet.direction(reach)
    ends, items = _end_forces(member, body, line, truss, sheet)
    axial_force_varies = any(not numerics.is_zero(force.direction.unit.dot(line.unit)) for force in body.forces)
    # End forces square to a slanted member have its length as their arm, and the figure does not give that.
    length_is_an_arm = line.slanted and numerics.is_zero(ends[0].direction.unit.dot(line.unit))
    length = numerics.norm(reach) if length_is_an_arm else None
    why = MemberTakenOut(member.name, member.ends, workings, axial_force_varies, length)
    step = Step("member", member.name, why, items, replace(body, forces=(*ends, *body.forces)))
    return LoadedMember(body.forces, body.couples, ends, workings, step)


def _with_its_loads(
    member: Member, loads: list[Load], truss: Truss, sheet: Worksheet
) -> tuple[FreeBody, tuple[Resultant, ...]]:
    """The member under its loads alone, and the working of the resultant of each distributed one."""
    forces: list[Force] = []
    couples: list[Couple] = []
    workings: list[Resultant] = []
    for load in loads:
        if isinstance(load, PointLoad):
            forces.append(point_force(load, truss.points[load.at], sheet))
        elif isinstance(load, CoupleLoad):
            couples.append(couple(load, truss.points[load.at]))
        else:
            for resultant, working in resultants(load, truss.points[load.start], truss.points[load.end], sheet):
                if isinstance(resultant, Force):
                    forces.append(resultant)
                else:
                    couples.append(resultant)
                workings.append(working)
    body = FreeBody("member", member.name, tuple(forces), tuple(couples), member.points, (member.name,))
    return body, tuple(workings)


def _end_forces(
    member: Member, body: FreeBody, line: Direction, truss: Truss, sheet: Worksheet
) -> tuple[tuple[Force, ...], tuple[Item, ...]]:
    """The forces of the pins on the member, and their working.

    They are drawn against the loads where those are all parallel; otherwise across the member and along it.
    """
    first, last = member.ends
    along, across = _axes_of(line)
    against_loads = _against_parallel_loads(body.forces, line, across, sheet.numerics)
    near, far = _pin_forces(member, "R", across if against_loads is None else against_loads, truss, sheet)
    loaded = replace(body, forces=(near, far, *body.forces))
    why = MomentsAbout(first, far.size, (near.size,))
    items = sheet.solve_and_explain(sum_moments(loaded, truss.points[first], first, sheet.numerics, why), far.size)
    if against_loads is not None:
        items += _summed(loaded, near, "loads", sheet)
        return (near, far), tuple(items)
    items += _summed(loaded, near, "across", sheet)

    # Statics leaves the split along the member open; the lever rule makes the axial force its mean.
    start, end = _pin_forces(member, "S", along, truss, sheet)
    share = _share_by_lever_rule(body.forces, start, end, sheet.numerics)
    items.append(sheet.formula(end.size, share, why=AlongMember(member.name, last)))
    end = replace(end, size=sheet.values[end.size])
    items += _summed(replace(body, forces=(start, end, *body.forces)), start, "along", sheet)
    return (near, far, start, end), tuple(items)


def _axes_of(line: Direction) -> tuple[Direction, Direction]:
    """The positive directions along a member and across it."""
    if line.slanted:
        return turned_axes(line)
    return (ALONG_X, ALONG_Y) if line.arrow.real else (ALONG_Y, ALONG_X)


def _against_parallel_loads(
    loads: Sequence[Force], line: Direction, across: Direction, numerics: Numerics
) -> Direction | None:
    """The one direction in which both pins can hold the loads; None if the loads differ, or run along the member."""
    against = -loads[0].direction if loads else across
    if not all(numerics.is_zero(load.direction.unit.cross(against.unit)) for load in loads):
        return None
    if numerics.is_zero(against.unit.cross(line.unit)):
        return None
    return against


def _pin_forces(member: Member, letter: str, direction: Direction, truss: Truss, sheet: Worksheet) -> list[Force]:
    """A new unknown force at each end of the member."""
    forces = []
    for end in member.ends:
        label = f"{letter}_{{{point_tex(end)}}}^{{{member_tex(member.name)}}}"
        size = sheet.name(f"{letter}_{end}_{member.name.replace('-', '_')}", "pin", owner=member.name, label=label)
        forces.append(Force(size, direction, truss.points[end], "pin", end, member.name))
    return forces


def _share_by_lever_rule(loads: Sequence[Force], start: Force, end: Force, numerics: Numerics) -> Expr:
    """The size of `end`, as it is written: each load's part along the member, times how far along it acts."""
    reach = end.at - start.at
    terms = []
    for load in loads:
        pull = numerics.exact(-load.size * load.direction.unit.dot(end.direction.unit))
        fraction = numerics.exact((load.at - start.at).dot(reach) / reach.dot(reach))
        if pull != 0:
            terms.append(Mul(pull, fraction, evaluate=False))
    return Add(*terms, evaluate=False)


def _summed(body: FreeBody, force: Force, turned: EndForceAxis, sheet: Worksheet) -> list[Item]:
    """An end force from the sum along its own line. `turned` says what that line is, where it is slanted."""
    direction = force.direction
    word = turned
    if not direction.slanted:
        name = ""
        if direction.arrow.imag:
            axis, word = ALONG_Y, "y"
        else:
            axis, word = ALONG_X, "x"
    elif turned == "along":
        axis, name = direction, ALONG
    else:
        upward = direction if direction.arrow.imag > 0 else -direction
        axis, name = upward, ACROSS
    equation = sum_forces(body, axis, sheet.numerics, name, EndForce(force.size, word, force.member))
    return sheet.solve_and_explain(equation, force.size)


def weights(truss: Truss, joints: Sequence[str], sheet: Worksheet) -> tuple[Step | None, list[Force]]:
    """The step that puts half of each member's weight at each of its ends, and the forces at the joints."""
    if truss.member_weight is None:
        return None, []
    lengths = {m.name: sheet.numerics.norm(truss.points[m.ends[1]] - truss.points[m.ends[0]]) for m in truss.members}
    formulas, forces = [], []
    for joint in joints:
        total = Add(*(lengths[member.name] for member in truss.members_at[joint]), evaluate=False)
        symbol = sheet.name(f"W_{joint}", "weight", owner=joint)
        formulas.append(sheet.formula(symbol, Mul(S.Half, truss.member_weight, total, evaluate=False)))
        forces.append(Force(sheet.values[symbol], sheet.direction(-truss.up), truss.points[joint], "weight", joint))
    members_by_length: dict[Expr, tuple[str, ...]] = {}
    for name, length in lengths.items():
        members_by_length[length] = (*members_by_length.get(length, ()), name)
    return Step(
        "weights", "whole", OwnWeight(truss.member_weight, tuple(members_by_length.items())), tuple(formulas)
    ), forces

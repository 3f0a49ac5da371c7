"""Forces and lines as vectors in i, j and k; the resultant, its size and its direction angles."""

from collections.abc import Callable, Collection
from dataclasses import replace

import sympy
from sympy import Expr, S, Symbol

from tutor.exact.aims import AxisAngles, Azimuth, Between
from tutor.exact.angles import exact_angle
from tutor.exact.directions import AXES, Direction
from tutor.exact.units import ANGLE, FORCE, MOMENT, NUMBER, Dimension
from tutor.exact.vectors import ORIGIN, Vec
from tutor.exact.written import over
from tutor.kinds.structure.forces.problem import WHOLE, Line
from tutor.kinds.structure.forces.solving import components, reasons
from tutor.kinds.structure.forces.solving.work import Acting, Stage, Work, parts_of
from tutor.notation.names import symbol_tex
from tutor.working import vectors
from tutor.working.aimed import DIRECTION_ANGLES, sides_of, third_angle
from tutor.working.steps import Mistake, Reason, VectorFormula

Place = tuple[Stage, Reason]  # the step in which a vector is written, if it has not been already
_AS_VECTORS: Place = (Stage.COMPONENTS, reasons.ForcesAsVectors())


def once(work: Work, name: str, place: Place, make: Callable[[], VectorFormula]) -> VectorFormula:
    """The vector of this name. It is made and written, unless this step or an earlier one has it."""
    if name not in work.vectors or work.vectors[name][0] > place[0]:
        work.vectors[name] = place[0], make()
        work.add(*place, work.vectors[name][1])
    return work.vectors[name][1]


def line_vector(work: Work, start: str, end: str, ends: tuple[Vec, Vec], place: Place) -> VectorFormula:
    """The position vector from one point to another."""
    name = f"r_{start}{end}"
    with_length = work.vectors.get(f"{name} with length")
    if with_length and with_length[0] <= place[0]:
        return with_length[1]
    return once(work, name, place, lambda: vectors.position(work.sheet, name, *ends))


def measured_line(
    work: Work, line: Line, ends: tuple[Vec, Vec], place: Place, why: Reason | None = None
) -> VectorFormula:
    """The same, with its length."""
    name = f"r_{line[0]}{line[1]}"

    def make() -> VectorFormula:
        return replace(vectors.position(work.sheet, name, *ends, with_length=True), why=why)

    return once(work, f"{name} with length", place, make)


def unit_along(work: Work, line: Line, place: Place) -> VectorFormula:
    """The unit vector from one point toward another."""
    ends = work.system.place(line[0]), work.system.place(line[1])
    name, direction = f"u_{line[0]}{line[1]}", work.sheet.direction(ends[1] - ends[0])
    if not direction.slanted:
        return once(work, name, place, lambda: vectors.stated(work.sheet, name, direction.unit, NUMBER))
    measured = measured_line(work, line, ends, place)
    return once(work, name, place, lambda: vectors.unit(work.sheet, name, measured))


def is_parallel(work: Work, force: str = WHOLE) -> bool:
    """Whether there are several forces, and all lie along one of the axes, the same for all."""
    forces = parts_of(work.forces(force))
    ways = {tuple(map(abs, each.direction.cosines)) for each in forces}
    return len(forces) > 1 and len(ways) == 1 and not forces[0].direction.slanted


def vector_of(work: Work, acting: Acting) -> VectorFormula:
    """One force or couple, worked from its direction as the file poses that."""
    if not work.system.in_space:
        return force_vector(work, acting.load.name)
    for axis in AXES if acting.forces else ():
        work.part_symbol(acting.name, axis)  # so that it is written F_2x
    return once(work, acting.name, _AS_VECTORS, lambda: _as_posed(work, acting))


def _as_posed(work: Work, acting: Acting) -> VectorFormula:
    dimension = FORCE if acting.forces else MOMENT
    sized = [(each.size, each.direction) for each in acting.forces]
    sized += [(each.size * each.sense, each.axis) for each in acting.couples]
    size, direction = sized[0]
    if not sized[1:] and direction.slanted:
        return _slanted(work, acting.name, size, direction, dimension)
    value = sum((along.unit * part for part, along in sized), ORIGIN)
    masses = [work.masses[each] for each in acting.forces if each in work.masses]
    mistakes = {"mass-for-weight": direction.unit * masses[0]} if masses else None
    return replace(vectors.from_components(work.sheet, acting.name, value, dimension, mistakes), form="stated")


def _slanted(work: Work, name: str, size: Expr, direction: Direction, dimension: Dimension) -> VectorFormula:
    sheet, aim = work.sheet, direction.aim
    if isinstance(aim, Azimuth):
        up = "z" if aim.up.z else "y"
        found = vectors.from_azimuth(sheet, name, size, aim.azimuth, aim.elevation, up, dimension)
        return replace(found, why=reasons.DirectedByAzimuth(name, aim.azimuth, aim.elevation))
    if isinstance(aim, AxisAngles):
        return vectors.from_angles(sheet, name, size, _three_angles(work, name, aim), dimension)
    if isinstance(aim, Between) and aim.start and aim.end:
        why = reasons.DirectedByPoints(name, aim.start, aim.end)
        line = measured_line(work, (aim.start, aim.end), (aim.start_at, aim.end_at), _AS_VECTORS, why)
        suffix = f"{aim.start}{aim.end}"
    else:
        suffix = name.replace("_", "")
        line = vectors.stated(sheet, f"d_{suffix}", sides_of(direction), NUMBER)
        line = replace(vectors.with_its_length(sheet, f"d_{suffix}", line), why=reasons.DirectedBySides(name))
        work.add(*_AS_VECTORS, line)
    unit = once(work, f"u_{suffix}", _AS_VECTORS, lambda: vectors.unit(sheet, f"u_{suffix}", line))
    return vectors.scaled(sheet, name, size, unit, dimension)


def _angle_symbol(work: Work, name: str, axis: int) -> Symbol:
    letter = DIRECTION_ANGLES[axis]
    is_alone = name == work.name_of(WHOLE) or len(work.system.applied) == 1
    label = f"\\{letter}" if is_alone else f"\\{letter}_{{{symbol_tex(name)}}}"
    return work.symbol(f"{letter}_{name}", ANGLE, label)


def _three_angles(work: Work, name: str, aim: AxisAngles) -> list[Expr]:
    """The direction angles of a force. One that is only called acute or obtuse is worked from the other two."""
    angles = list(aim.angles)
    if aim.derived is None:
        work.add(*_AS_VECTORS, reasons.DirectedByAngles(name, None, is_acute=True))
        return angles
    symbol = _angle_symbol(work, name, aim.derived)
    is_acute = work.numerics.likely_sign(S.Pi / 2 - angles[aim.derived]) >= 0
    why = reasons.DirectedByAngles(name, symbol, is_acute)
    work.add(*_AS_VECTORS, replace(third_angle(work.sheet, symbol, aim), why=why))
    angles[aim.derived] = symbol
    return angles


def write_forces(work: Work, forces: Collection[str]) -> None:
    """These loads as vectors, in the order of the file. Parallel forces need none."""
    for load in work.system.applied:
        if (load.name and load.name in forces) or (WHOLE in forces and not is_parallel(work)):
            for acting in work.forces(load.name):
                vector_of(work, acting)


def force_vector(work: Work, force: str) -> VectorFormula:
    """A load, or the resultant."""
    name, acting = work.name_of(force), work.forces(force)
    if not work.system.in_space or is_parallel(work, force) or not acting:
        total = work.total(acting)
        parts = [
            components.component(work, force, axis) if total[index] != 0 else S.Zero for index, axis in enumerate(AXES)
        ]
        place = (Stage.COMPONENTS, reasons.ComponentsOfForces())
        return once(work, name, place, lambda: vectors.stated(work.sheet, name, Vec(*parts)))
    each = [vector_of(work, one) for one in acting]
    is_asked = any(one.force == WHOLE and one.quantity in ("vector", "component") for one in work.system.questions)
    if not each[1:] and not (force == WHOLE and is_asked):
        return each[0]
    return once(work, name, (Stage.SUM, reasons.ResultantAsVector(name)), lambda: vectors.total(work.sheet, name, each))


def _place_for_size(work: Work, force: str) -> Place:
    """A sum of vectors goes straight on to its size."""
    name = work.name_of(force)
    is_a_sum = work.forces(force)[1:] and not is_parallel(work, force)
    return (Stage.SUM, reasons.ResultantAsVector(name)) if is_a_sum else (Stage.SIZE, reasons.SizeAndDirection(name))


def component(work: Work, force: str, axis: str) -> Expr:
    if is_parallel(work, force):
        return components.component(work, force, AXES[AXES.index(axis)])
    return force_vector(work, force).parts[AXES.index(axis)]


def size(work: Work, force: str) -> Symbol:
    if not work.system.in_space or work.lone(force) or is_parallel(work, force) or not work.forces(force):
        return components.size(work, force)
    symbol = work.symbol(work.name_of(force), FORCE)
    if not work.is_found(symbol):
        formula = vectors.magnitude(work.sheet, symbol, force_vector(work, force))
        if formula.value == 0:
            formula = replace(formula, shown="value")
        elif all(len(each.forces) == 1 for each in work.forces(force)):
            added = Mistake("added-sizes", sympy.Add(*(each.size for each in parts_of(work.forces(force)))))
            formula = replace(formula, mistakes=(*formula.mistakes, added))
        work.add(*_place_for_size(work, force), formula)
    return symbol


def size_in_use(work: Work, force: str) -> Expr:
    """The size to work with: as it is given, or else its symbol."""
    return components.size_in_use(work, force) if work.lone(force) else size(work, force)


def direction_angle(work: Work, force: str, axis: int) -> Symbol | None:
    """The angle of a force from +x, +y or +z; None if the force is zero."""
    name = work.name_of(force)
    vector, whole = force_vector(work, force), size_in_use(work, force)
    if vector.value == ORIGIN:
        work.warnings[reasons.HasNoDirection(name)] = None
        return None
    symbol = _angle_symbol(work, name, axis)
    if not work.is_found(symbol):
        part = vector.parts[axis]
        letter, inputs = work.lettered(force, whole)
        value = exact_angle(sympy.acos, vector.value[axis] / work.value(whole), work.numerics)
        mistakes = [
            Mistake("wrong-quadrant", sympy.acos(-part / letter), "supplement"),
            Mistake("swapped-trig", sympy.asin(abs(part) / letter)),
        ]
        written = sympy.acos(over(part, letter), evaluate=False)
        work.add(*_place_for_size(work, force), work.sheet.formula(symbol, written, inputs, None, mistakes, value))
    return symbol

"""A force or a couple in space as a vector, worked from its direction as that was posed."""

from sympy import Add, Expr, Mul, Pow, S, Symbol, acos, cos

from tutor.exact.aims import AxisAngles, Azimuth, Between, Sides
from tutor.exact.angles import exact_angle
from tutor.exact.directions import Direction
from tutor.exact.units import ANGLE, FORCE, NUMBER, Dimension
from tutor.exact.vectors import OUT, Vec
from tutor.working import vectors
from tutor.working.steps import Formula, Item, Mistake, VectorFormula
from tutor.working.worksheet import Worksheet

DIRECTION_ANGLES = ("alpha", "beta", "gamma")


def resolved(
    sheet: Worksheet, name: str, size: Expr, direction: Direction, dimension: Dimension = FORCE
) -> tuple[list[Item], VectorFormula]:
    """The items that lead to the vector `name`, and the vector. A step takes them in that order."""
    aim = direction.aim
    if not direction.slanted:
        return [], vectors.stated(sheet, name, direction.unit * size, dimension)
    if isinstance(aim, Azimuth):
        up = "z" if aim.up == OUT else "y"
        return [], vectors.from_azimuth(sheet, name, size, aim.azimuth, aim.elevation, up, dimension)
    if isinstance(aim, AxisAngles):
        if aim.derived is None:
            return [], vectors.from_angles(sheet, name, size, aim.angles, dimension)
        third = third_angle(sheet, sheet.name(f"{DIRECTION_ANGLES[aim.derived]}_{name}", dimension=ANGLE), aim)
        angles = [third.symbol if axis == aim.derived else angle for axis, angle in enumerate(aim.angles)]
        return [third], vectors.from_angles(sheet, name, size, angles, dimension)
    line = _line(sheet, name, direction)
    return [line], vectors.along(sheet, name, size, line, dimension)


def _line(sheet: Worksheet, name: str, direction: Direction) -> VectorFormula:
    """A vector along the direction, with its length: between the points that give it, or as it was typed."""
    aim = direction.aim
    if isinstance(aim, Between):
        called = f"r_{aim.start}{aim.end}" if aim.start and aim.end else f"r_{name}"
        return vectors.position(sheet, called, aim.start_at, aim.end_at, with_length=True)
    sides = sides_of(direction)
    return vectors.with_its_length(sheet, f"d_{name}", vectors.stated(sheet, f"d_{name}", sides, NUMBER))


def sides_of(direction: Direction) -> Vec:
    """A vector along a direction that is posed by no points and no angles."""
    if isinstance(direction.aim, Sides):
        return direction.aim.vector
    return direction.unit * direction.box[3] if direction.box else direction.unit


def third_angle(sheet: Worksheet, symbol: Symbol, aim: AxisAngles) -> Formula:
    """The angle that was only called acute or obtuse: the squares of the three cosines add up to 1."""
    axis = aim.derived
    assert axis is not None
    others = [angle for index, angle in enumerate(aim.angles) if index != axis]
    squares = [Mul(-1, Pow(cos(angle, evaluate=False), 2, evaluate=False), evaluate=False) for angle in others]
    cosine = Pow(Add(1, *squares, evaluate=False), S.Half, evaluate=False)
    if sheet.numerics.number(aim.angles[axis] - S.Pi / 2) > 0:
        cosine = Mul(-1, cosine, evaluate=False)
    value = exact_angle(acos, cos(aim.angles[axis]), sheet.numerics)
    mistakes = [Mistake("wrong-quadrant", S.Pi - value, "supplement")]
    return sheet.formula(symbol, acos(cosine, evaluate=False), mistakes=mistakes, value=value)

"""A direction as the data gives it: an angle, a slope, or in space the sides of a box."""

import math
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Literal

import sympy
from sympy import Expr, Integer, Rational, S

from tutor.exact import trig
from tutor.exact.aims import Aim, AxisAngles, Azimuth, Between, aim_of
from tutor.exact.forms import reduced, tidy
from tutor.exact.numeric import mp
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import RIGHT, UP, NotInPlaneError, Vec

Axis = Literal["x", "y", "z"]
AXES: tuple[Axis, ...] = ("x", "y", "z")
Cosines = tuple[float, float, float]


@dataclass(frozen=True)
class Ratio:
    """A positive component factor: cos 30°, or 3/5."""

    form: Literal["cos", "sin", "slope"]
    value: Expr
    other: Expr  # the factor of the other component, which a student may take by mistake
    angle: Expr | None = None
    side: Expr | None = None
    hypotenuse: Expr | None = None


@dataclass(frozen=True)
class Direction:
    """Along an axis, or slanted: in the plane by an angle or a slope, and in space along the diagonal of a box.

    With both an angle and a slope, the angle is a decimal that the page shows, and the slope gives the exact values.
    """

    unit: Vec
    cosines: Cosines  # the unit vector in numbers
    angle: Expr | None = None  # acute, from the horizontal unless `from_vertical`
    from_vertical: bool = False
    slope: tuple[Expr, Expr, Expr] | None = None  # run, rise and hypotenuse in lowest terms, all positive
    box: tuple[Expr, Expr, Expr, Expr] | None = None  # its sides along x, y and z, and its diagonal; none negative
    aim: Aim | None = field(default=None, compare=False)  # how it was posed, in space

    def __neg__(self) -> "Direction":
        x, y, z = self.cosines
        back = self.aim.reversed() if isinstance(self.aim, Between) else None
        return Direction(-self.unit, (-x, -y, -z), self.angle, self.from_vertical, self.slope, self.box, back)

    @property
    def arrow(self) -> complex:
        """The unit vector as x + iy, for work in the plane and for drawing."""
        x, y, z = self.cosines
        if z:
            raise NotInPlaneError(self.unit)
        return complex(x, y)

    shadow = arrow  # the name that a course's templates may use

    @property
    def slanted(self) -> bool:
        return self.angle is not None or self.slope is not None or self.box is not None

    @property
    def obtuse(self) -> Expr | None:
        """The obtuse angle that the problem names it by, if any."""
        return None if self.angle is None else obtuse_angle(self.angle)

    @property
    def has_rounded_slope(self) -> bool:
        """Whether it is given by a slope whose sides are numbers with no plain ratio."""
        if self.slope is None:
            return False
        gradient = self.slope[1] / self.slope[0]
        return bool(gradient.is_number and not gradient.is_Rational)

    @property
    def elevation(self) -> Expr | None:
        """Its acute angle to the horizontal, if it is given by an angle."""
        return S.Pi / 2 - self.angle if self.angle is not None and self.from_vertical else self.angle

    def with_found_angle(self) -> "Direction":
        """The same, written by its angle to the horizontal in decimals."""
        return replace(self, angle=sympy.Float(math.atan2(abs(self.arrow.imag), abs(self.arrow.real))))

    def drawn_along(self, arrow: complex) -> "Direction":
        """The same direction in the equations, with another arrow on the page."""
        return replace(self, cosines=plane_cosines(arrow))

    def turned(self) -> "Direction":
        """A quarter turn counter-clockwise, in the plane."""
        slope = self.slope and (self.slope[1], self.slope[0], self.slope[2])
        return Direction(self.unit.turned(), plane_cosines(self.arrow * 1j), self.angle, not self.from_vertical, slope)

    def tangent(self) -> "Direction":
        """Along the surface that this is normal to: to the right, or else upward."""
        turned = self.turned()
        return turned if (turned.arrow.real, turned.arrow.imag) > (0, 0) else -turned

    def component(self, axis: Axis) -> tuple[int, Ratio | None]:
        """The sign of a component, and its factor unless that is 1 or 0."""
        cosine = self.cosines[AXES.index(axis)]
        if not cosine:
            return 0, None
        sign = 1 if cosine > 0 else -1
        form: Literal["cos", "sin"] = "cos" if (axis == "x") != self.from_vertical else "sin"
        if self.slope:
            run, rise, hypotenuse = self.slope
            side, other = (run, rise) if axis == "x" else (rise, run)
            if self.angle is not None:
                return sign, Ratio(form, side / hypotenuse, other / hypotenuse, angle=self.angle)
            return sign, Ratio("slope", side / hypotenuse, other / hypotenuse, side=side, hypotenuse=hypotenuse)
        if self.angle is not None:
            return sign, angle_ratio(form, self.angle)
        if self.box:
            side, diagonal = self.box[AXES.index(axis)], self.box[3]
            other = sympy.sqrt(diagonal**2 - side**2)
            if diagonal == 1:
                return sign, Ratio("slope", side, other)
            return sign, Ratio("slope", side / diagonal, other / diagonal, side=side, hypotenuse=diagonal)
        return sign, None


ALONG_X = Direction(RIGHT, (1, 0, 0))
ALONG_Y = Direction(UP, (0.0, 1.0, 0))
ALONG_Z = Direction(Vec(S.Zero, S.Zero, S.One), (0, 0, 1))
ALONG_AXES: dict[Axis, Direction] = {"x": ALONG_X, "y": ALONG_Y, "z": ALONG_Z}


def plane_cosines(arrow: complex) -> Cosines:
    return arrow.real, arrow.imag, 0


@lru_cache(maxsize=1024, typed=True)  # a truss asks for the same few at every joint
def angle_ratio(form: Literal["cos", "sin"], angle: Expr) -> Ratio:
    sine, cosine = trig.sin(angle), trig.cos(angle)
    return Ratio(form, *((cosine, sine) if form == "cos" else (sine, cosine)), angle=angle)


def direction_of(vector: Vec, numerics: Numerics) -> Direction:
    """The direction of a vector that is not zero."""
    if (aim := aim_of(vector)) or not numerics.is_zero(vector.z):
        return replace(_in_space(vector, numerics), aim=aim)
    dx, dy = numerics.exact(vector.x), numerics.exact(vector.y)
    across, up = numerics.sign(dx), numerics.sign(dy)
    if not (across and up):
        return Direction(Vec(Integer(across), Integer(up)), plane_cosines(complex(across, up)))
    gradient = tidy(across * up * dy / dx)
    angle, from_vertical = _angle_of(gradient, numerics)
    if angle is not None and angle.is_number and _is_typed_from_vertical(angle, vector, numerics):
        angle, from_vertical = S.Pi / 2 - angle, True
    slope = None
    if angle is None:
        slope = _slope_of(gradient, across * dx, up * dy, numerics)
        cosine, sine = slope[0] / slope[2], slope[1] / slope[2]
    elif from_vertical:
        cosine, sine = trig.sin(angle), trig.cos(angle)
    else:
        cosine, sine = trig.cos(angle), trig.sin(angle)
    unit = Vec(across * cosine, up * sine)
    cosines = _seen(unit.x, across, numerics), _seen(unit.y, up, numerics), 0
    return Direction(unit, cosines, angle, from_vertical, slope)


def _is_simple(length: Expr) -> bool:
    """A rational number, or such a multiple of one symbol."""
    coefficient, letter = length.as_coeff_Mul()
    return bool(coefficient.is_Rational and (letter == 1 or letter.is_Symbol))


def projected_length(vector: Vec, axis: Axis, numerics: Numerics) -> tuple[Expr, Ratio] | None:
    """A vector's extent along an axis as the data give it, 3 and cos 30°; None where it is not given so."""
    if numerics.has_curves or (vector.x.is_Rational and vector.y.is_Rational):
        return None
    if vector.x.free_symbols != vector.y.free_symbols:
        return None  # its slope changes with a symbol
    only_unknowns = _has_only_unknowns(vector)
    if not (numerics.typed_angles or only_unknowns):
        return None  # in symbols, any other angle stays in sight by itself
    numerics = numerics.aside()
    direction = direction_of(vector, numerics)
    _, ratio = direction.component(axis)
    if ratio is None or not ratio.value.is_number:
        return None
    extent = numerics.magnitude(numerics.exact(getattr(vector, axis)))
    length = tidy(extent / ratio.value)
    if only_unknowns and _is_unknown_distance(length):
        return sympy.expand(length), ratio
    return (length, ratio) if _was_posed_so(direction, length, extent, only_unknowns, numerics) else None


def _was_posed_so(direction: Direction, length: Expr, extent: Expr, only_unknowns: bool, numerics: Numerics) -> bool:
    """Whether the file gave this length and this angle, rather than the extent."""
    if direction.angle is None:
        return False
    is_typed = is_typed_with_a_length(direction, numerics)
    keeps_its_angle = only_unknowns and extent.has(sympy.sin, sympy.cos)
    if (is_typed or keeps_its_angle) and _is_simple(length):
        return True
    return bool(length.is_Rational and not extent.is_Rational and not numerics.has_posed_points)


def is_typed_with_a_length(direction: Direction, numerics: Numerics) -> bool:
    """Whether the file places a point by a length at this direction's angle."""
    typed = (direction.angle, direction.from_vertical, True)
    return any(each[:3] == typed for each in numerics.typed_angles)


def _is_unknown_distance(length: Expr) -> bool:
    """Such as s, or what it leaves of a member: 6 − s."""
    fixed, varying = sympy.expand(length).as_coeff_Add()
    return bool(fixed.is_Rational and (varying.is_Symbol or (-varying).is_Symbol))


def _has_only_unknowns(vector: Vec) -> bool:
    """Whether it holds no symbol of the data, all of which are positive."""
    return not any(symbol.is_positive for symbol in vector.x.free_symbols | vector.y.free_symbols)


def _has_only_data(length: Expr) -> bool:
    """Whether it holds no unknown."""
    return all(symbol.is_positive for symbol in length.free_symbols)


def _seen(cosine: Expr, sign: int, numerics: Numerics) -> float:
    """A cosine in numbers. One that vanishes only at the sample keeps the sign that it has in general."""
    return numerics.number(cosine) or sign * 1e-9


def _slope_of(gradient: Expr, width: Expr, height: Expr, numerics: Numerics) -> tuple[Expr, Expr, Expr]:
    """Run, rise and hypotenuse: in lowest terms, unless the data's own width and height read better."""
    rise, run = sympy.fraction(gradient)
    rise, run = numerics.magnitude(rise), numerics.magnitude(run)
    if gradient.is_number and not _has_only_data(width):
        return run, rise, numerics.root(run**2 + rise**2)  # an unknown distance along a line is no part of its slope
    if not gradient.is_Rational and (gradient.is_number or gradient.has(sympy.Function)):
        run, rise = reduced(width), reduced(height)  # lowest terms would hide where they come from
    elif _is_unwieldy(run, rise) and width.is_Rational and width < run:
        run, rise = width, height  # 4.33 in 2.5 reads better than 433 in 250
    return run, rise, numerics.root(run**2 + rise**2)


def _in_space(vector: Vec, numerics: Numerics) -> Direction:
    dx, dy, dz = (numerics.exact(part) for part in (vector.x, vector.y, vector.z))
    if (dx, dy, dz).count(0) == 2:
        axis = next(ALONG_AXES[name] for name, side in zip(AXES, (dx, dy, dz), strict=True) if side != 0)
        return axis if numerics.sign(dx + dy + dz) > 0 else -axis
    are_cosines = isinstance(aim_of(vector), AxisAngles | Azimuth)
    diagonal = S.One if are_cosines else numerics.root(dx**2 + dy**2 + dz**2)
    unit = Vec(dx / diagonal, dy / diagonal, dz / diagonal)
    x, y, z = (_seen(side / diagonal, numerics.sign(side), numerics) for side in (dx, dy, dz))
    box = numerics.magnitude(dx), numerics.magnitude(dy), numerics.magnitude(dz), diagonal
    return Direction(unit, (x, y, z), box=box)


def _is_unwieldy(run: Expr, rise: Expr) -> bool:
    """Whole numbers too large to recognise, which give no whole hypotenuse either."""
    whole = run.is_Integer and rise.is_Integer
    return bool(whole and max(run, rise) > 30 and not sympy.sqrt(run**2 + rise**2).is_Integer)


def _angle_of(gradient: Expr, numerics: Numerics) -> tuple[Expr | None, bool]:
    """The acute angle with this tangent, if the data can have been an angle; and whether it is from the vertical."""
    if gradient.is_Rational:
        return (S.Pi / 4 if gradient == 1 else None), False
    if gradient.is_number:
        angle = round_angle(mp.atan(numerics.generic(gradient)))
        return angle, False
    for tangent, from_vertical in ((gradient, False), (1 / gradient, True)):
        if tangent.func is sympy.tan and numerics.sign(trig.cos(tangent.args[0])) > 0:
            return tangent.args[0], from_vertical
        if (-tangent).func is sympy.tan and _is_obtuse((-tangent).args[0], numerics):
            return S.Pi - (-tangent).args[0], from_vertical
    return _half_angle_of(gradient, numerics)


def _half_angle_of(gradient: Expr, numerics: Numerics) -> tuple[Expr | None, bool]:
    """The same for the base of an isosceles triangle whose apex has an angle in symbols: θ/2, or 45° − θ/2."""
    symbol, *others = gradient.free_symbols
    if others or not (numerics.has_posed_points and gradient.has(sympy.sin, sympy.cos)):
        return None, False
    for half in (symbol / 2, S.Pi / 4 - symbol / 2):
        for tangent, from_vertical in ((gradient, False), (1 / gradient, True)):
            if numerics.is_zero(tangent - trig.tan(half)):
                return half, from_vertical
    return None, False


def obtuse_angle(acute: Expr) -> Expr | None:
    """θ, where an acute angle is 180° − θ. The page marks that, since it is what the problem names."""
    return S.Pi - acute if (S.Pi - acute).is_Symbol else None


def _is_obtuse(angle: Expr, numerics: Numerics) -> bool:
    return bool(mp.pi / 2 < numerics.number(angle) < mp.pi)


def _is_typed_from_vertical(angle: Expr, vector: Vec, numerics: Numerics) -> bool:
    """Whether a vector at `angle` to the horizontal was written with the other angle, as [sin 35°, cos 35°] is."""
    rises = numerics.likely_sign(vector.x) == numerics.likely_sign(vector.y)
    upward = numerics.likely_sign(vector.y) > 0
    for slant in (rises, None):
        alike = [each for each in numerics.typed_angles if each.rises is slant]
        as_typed = {(each.angle, each.from_vertical) for each in alike}
        if {(angle, False), (S.Pi / 2 - angle, True)} <= as_typed:  # two opposite arrows, each with its own angle
            as_typed = {(each.angle, each.from_vertical) for each in alike if each.upward is upward}
        if (S.Pi / 2 - angle, True) in as_typed:
            return (angle, False) not in as_typed
        if slant is not None and (angle, False) in as_typed:
            return False
    calls = vector.x.atoms(sympy.sin, sympy.cos, sympy.tan) | vector.y.atoms(sympy.sin, sympy.cos, sympy.tan)
    typed = {call.args[0] for call in calls}
    return angle not in typed and S.Pi / 2 - angle in typed


def round_angle(radians: object) -> Expr | None:
    """The exact angle, if this number is a whole count of hundredths of a degree."""
    hundredths = mp.degrees(radians) * 100
    whole = int(mp.nint(hundredths))
    return trig.radians(Rational(whole, 100)) if abs(hundredths - whole) < 1e-35 else None


def projection(direction: Direction, axis: Direction, numerics: Numerics) -> tuple[int, Ratio | None]:
    """The sign and the factor of the component of `direction` along any axis."""
    for turned, plain in ((direction, axis), (axis, direction)):
        if not plain.slanted:
            name, sense = next((name, cosine) for name, cosine in zip(AXES, plain.cosines, strict=True) if cosine)
            sign, ratio = turned.component(name)
            return sign * int(sense), ratio
    cosine, sine = numerics.exact(direction.unit.dot(axis.unit)), _sine_between(direction, axis, numerics)
    sign = numerics.sign(cosine)
    if not sign or sine == 0:
        return sign, None
    cosine, sine = sign * cosine, sine * numerics.likely_sign(sine)
    angle = round_angle(mp.acos(numerics.generic(cosine))) if cosine.is_number else None
    if angle is None and cosine.is_number and direction.angle is not None and axis.angle is not None:
        angle = sympy.Float(mp.acos(numerics.generic(cosine)))  # a sum of two angles that the page shows
    if angle is not None:
        # The value stays in the angles of the data, so that it still cancels against them.
        return sign, Ratio("cos", cosine, sine, angle=angle)
    return sign, Ratio("slope", cosine, sine)


def _sine_between(first: Direction, second: Direction, numerics: Numerics) -> Expr:
    """With either sign."""
    if first.unit.in_plane and second.unit.in_plane:
        return numerics.exact(first.unit.cross(second.unit))
    return numerics.norm(first.unit.vector_product(second.unit))

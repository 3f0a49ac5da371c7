"""Dimensions, the table of units, and a problem's working units."""

from dataclasses import dataclass
from fractions import Fraction

Power = Fraction | int


@dataclass(frozen=True)
class Dimension:
    """Powers of the base quantities. Force is a base quantity, as it is in statics; angles are held in radians."""

    length: Power = 0
    force: Power = 0
    mass: Power = 0
    angle: Power = 0

    @property
    def powers(self) -> tuple[Power, Power, Power, Power]:
        return self.length, self.force, self.mass, self.angle

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self.powers, other.powers, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Power) -> "Dimension":
        return Dimension(*(a * power for a in self.powers))


NUMBER = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
MASS = Dimension(mass=1)
ANGLE = Dimension(angle=1)
MOMENT = FORCE * LENGTH
INTENSITY = FORCE / LENGTH
AREA = LENGTH**2
VOLUME = LENGTH**3
SECOND_MOMENT = LENGTH**4
DENSITY = MASS / VOLUME
SPECIFIC_WEIGHT = FORCE / VOLUME
ACCELERATION = FORCE / MASS

_INCH = Fraction("0.0254")
_POUND_MASS = Fraction("0.45359237")
_POUND = _POUND_MASS * Fraction("9.80665")

# Each unit's dimension, and its size in metres, newtons and kilograms.
UNITS: dict[str, tuple[Dimension, Fraction]] = {
    "mm": (LENGTH, Fraction(1, 1000)),
    "cm": (LENGTH, Fraction(1, 100)),
    "m": (LENGTH, Fraction(1)),
    "km": (LENGTH, Fraction(1000)),
    "in": (LENGTH, _INCH),
    "ft": (LENGTH, 12 * _INCH),
    "yd": (LENGTH, 36 * _INCH),
    "N": (FORCE, Fraction(1)),
    "kN": (FORCE, Fraction(1000)),
    "MN": (FORCE, Fraction(10**6)),
    "lb": (FORCE, _POUND),
    "kip": (FORCE, 1000 * _POUND),
    "g": (MASS, Fraction(1, 1000)),
    "kg": (MASS, Fraction(1)),
    "Mg": (MASS, Fraction(1000)),
    "lbm": (MASS, _POUND_MASS),
    "slug": (MASS, _POUND / (12 * _INCH)),
}


@dataclass(frozen=True)
class Units:
    """A problem's working units, by their names in UNITS; an empty name where it has none."""

    length: str = ""
    force: str = ""
    mass: str = ""

    @property
    def is_customary(self) -> bool:
        """Whether it weighs in US units, so that a plain acceleration is in ft/s²."""
        return self.force in ("lb", "kip") or self.mass in ("lbm", "slug")

    def factors(self, dimension: Dimension) -> tuple[tuple[str, Power], ...]:
        """The working unit of `dimension` as (name, power) pairs; empty if one of them is not declared."""
        pairs = ((self.force, dimension.force), (self.mass, dimension.mass), (self.length, dimension.length))
        used = tuple((name, power) for name, power in pairs if power)
        return used if all(name for name, _ in used) else ()

    def name(self, dimension: Dimension) -> str:
        """The working unit of `dimension` in plain text, such as `kN*m`, `kN/m`, `in^4` or `deg`."""
        if dimension == ANGLE:
            return "deg"
        factors = self.factors(dimension)
        above = "*".join(name if power == 1 else f"{name}^{power}" for name, power in factors if power > 0)
        below = "".join(f"/{name}" if power == -1 else f"/{name}^{-power}" for name, power in factors if power < 0)
        return f"1{below}" if below and not above else above + below

"""A unit in LaTeX, and the larger unit that a large answer takes."""

from dataclasses import replace

from sympy import Expr

from tutor.exact.units import LENGTH, MASS, MOMENT, Dimension, Units

_PER_SECOND_SQUARED: dict[object, str] = {(("N", 1), ("kg", -1)): "m", (("lb", 1), ("slug", -1)): "ft"}
_THOUSAND_TIMES = {"N": "kN", "kN": "MN", "lb": "kip"}


def larger_units(dimension: Dimension, units: Units, size: float, *, early: bool = False) -> Units | None:
    """Units a thousand times as large, if an engineer would give an answer of this size in them.

    Pounds are kept up to 10 000, unless they are to change `early`.
    """
    if not units.factors(dimension) or size < (10_000 if units.force == "lb" and not early else 1000):
        return None
    if dimension == MOMENT and units.length == "mm":
        return replace(units, length="m")
    if dimension.force == 1 and units.force in _THOUSAND_TIMES:
        return replace(units, force=_THOUSAND_TIMES[units.force])
    return None


def moment_in_metres(size: Expr, units: Units, *, however_small: bool = False) -> tuple[Expr, Units]:
    """A moment in kN·mm as the same number of N·m, and a large one in N·mm in N·m. Any other stays as it is."""
    if units.length == "mm" and units.force == "kN":
        return size, replace(units, length="m", force="N")
    if units.length == "mm" and units.force == "N" and (however_small or abs(size) >= 1000):
        return size / 1000, replace(units, length="m")
    return size, units


def quoted_mass_moment(size: Expr, dimension: Dimension, units: Units) -> tuple[Expr, Units]:
    """A mass moment as it is quoted: in kg·m² for kg·mm² or kg·cm², and in slug·ft² for slug·in²."""
    if dimension == MASS * LENGTH**2 and (units.mass, units.length) == ("slug", "in"):
        return size / 144, replace(units, length="ft")
    if dimension != MASS * LENGTH**2 or units.mass != "kg" or units.length not in ("mm", "cm"):
        return size, units
    return size / (1000 if units.length == "mm" else 100) ** 2, replace(units, length="m")


def short_length_in_mm(length: Expr, size: float, units: Units, under: float) -> tuple[Expr, Units]:
    """A length in metres whose `size` is `under` this, in millimetres. Any other stays as it is."""
    if units.length == "m" and 0 < size < under:
        return length * 1000, replace(units, length="mm")
    return length, units


def _power(name: str, n: object) -> str:
    return rf"\text{{{name}}}" + ("" if n == 1 else f"^{{{n}}}")


def unit_tex(dimension: Dimension, units: Units) -> str:
    factors = units.factors(dimension)
    if length := _PER_SECOND_SQUARED.get(factors):
        return f"{_power(length, 1)}/{_power('s', 2)}"
    above = r"{\cdot}".join(_power(name, n) for name, n in factors if n > 0)
    below = "".join("/" + _power(name, -n) for name, n in factors if n < 0)
    return above + below if above else "".join(_power(name, n) for name, n in factors)

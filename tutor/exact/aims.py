"""How a file posed a direction in space, so that the figure and the working can show it that way."""

from dataclasses import dataclass

from sympy import Expr

from tutor.exact.vectors import Vec


@dataclass(frozen=True)
class Sides:
    """By a vector of any length, such as [2, -3, 6]."""

    vector: Vec


@dataclass(frozen=True)
class Between:
    """From one point to another. A name is empty where no named point is there, as at the tip of a bracket."""

    start: str
    end: str
    start_at: Vec
    end_at: Vec

    def reversed(self) -> "Between":
        return Between(self.end, self.start, self.end_at, self.start_at)


@dataclass(frozen=True)
class AxisAngles:
    """By the angles from +x, +y and +z."""

    angles: tuple[Expr, Expr, Expr]  # in radians
    derived: int | None = None  # the axis whose angle was only called acute or obtuse, and follows from the others


@dataclass(frozen=True)
class Azimuth:
    """By a turn in the level plane from `first` toward `second`, and then a rise toward `up`."""

    azimuth: Expr
    elevation: Expr
    first: Vec
    second: Vec
    up: Vec


Aim = Sides | Between | AxisAngles | Azimuth


@dataclass(frozen=True, slots=True, kw_only=True)
class AimedVec(Vec):
    """A direction with the way it was posed. Any arithmetic on it gives a plain vector."""

    aim: Aim


def aimed(vector: Vec, aim: Aim) -> AimedVec:
    return AimedVec(vector.x, vector.y, vector.z, aim=aim)


def between(start: str, start_at: Vec, end: str, end_at: Vec) -> AimedVec:
    """The position vector from one point to another."""
    return aimed(end_at - start_at, Between(start, end, start_at, end_at))


def aim_of(vector: Vec) -> Aim | None:
    """None for a direction in the plane, and for a word such as `down` or `+x`."""
    return vector.aim if isinstance(vector, AimedVec) else None

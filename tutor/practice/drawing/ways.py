"""The directions in which an arrow can be drawn on a body: the true ones, among others that a student might take."""

import cmath
import math
from dataclasses import dataclass

from tutor.figures.outline import Outline
from tutor.working.bodies import Force, FreeBody

SAME_LINE = 0.005  # the sine of an angle too small to tell two lines apart
_OF_SURFACES = ("reaction", "normal", "friction", "pin")


@dataclass(frozen=True)
class Way:
    """The direction of a force, or the sense of a couple."""

    arrow: complex = 0j
    sense: int = 0  # of a couple: +1 counter-clockwise
    members: tuple[str, ...] = ()  # that lie along it
    force: Force | None = None  # whose line it lies along, or is square to
    is_square: bool = False

    @property
    def key(self) -> str:
        """It is stored in practice addresses: cw, ccw, or degrees from the x axis."""
        if self.sense:
            return "ccw" if self.sense > 0 else "cw"
        return f"{round(math.degrees(cmath.phase(self.arrow)), 1) % 360:g}"

    @property
    def signs(self) -> tuple[int, int]:
        """Of its components to the right and upward."""
        return _sign(self.arrow.real), _sign(self.arrow.imag)

    @property
    def is_slanted(self) -> bool:
        return all(self.signs)

    @property
    def slant(self) -> int:
        """Its acute angle with the horizontal, in degrees."""
        return round(math.degrees(math.atan2(abs(self.arrow.imag), abs(self.arrow.real))))

    def agreement(self, other: "Way") -> int:
        """1 if the two are the same, -1 if they are opposite, and otherwise 0."""
        if self.sense or other.sense:
            return self.sense * other.sense
        turn = self.arrow / other.arrow
        return _sign(turn.real) if abs(turn.imag) < SAME_LINE else 0


def _sign(number: float) -> int:
    if abs(number) < SAME_LINE:
        return 0
    return 1 if number > 0 else -1


def ways_on(body: FreeBody, outline: Outline) -> tuple[Way, ...]:
    """Both ways along each axis and each slanted line, and both couples. Their order tells nothing of the answer."""
    members = dict(outline.lines)
    slanted = []
    for force in sorted(body.forces, key=lambda force: force.role != "normal"):  # a surface is named by its normal
        arrow = force.direction.arrow * outline.tilt
        if force.role == "axial":
            members[force.member] = arrow
            continue
        slanted.append(Way(arrow, force=force))
        if force.role in _OF_SURFACES:
            slanted.append(Way(arrow * 1j, force=force, is_square=True))
    lines = [Way(1), Way(1j)]
    for line in (*slanted, *map(Way, members.values())):
        if not any(line.agreement(other) for other in lines):
            lines.append(line)

    ways = []
    for line in lines:
        along = tuple(sorted(name for name, arrow in members.items() if line.agreement(Way(arrow))))
        ways += [Way(line.arrow * sign, 0, along, line.force, line.is_square) for sign in (1, -1)]
    ways.sort(key=lambda way: (way.is_slanted, float(way.key)))
    return (*ways, Way(sense=1), Way(sense=-1))

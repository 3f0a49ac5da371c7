"""A system of forces and couples, and what may be asked of it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal

from sympy import Expr

from tutor.exact import trig
from tutor.exact.aims import AxisAngles, aim_of
from tutor.exact.directions import direction_of
from tutor.exact.vectors import ORIGIN, Vec
from tutor.problem.base import Asked
from tutor.problem.loads import CoupleLoad, Load, PointLoad, SpreadLoad
from tutor.problem.structure import Structure

Line = tuple[str, str]  # from the first point to the second
_NOUNS = (
    "beam", "bracket", "boom", "column", "plate", "lever", "frame", "dam", "gate", "wall", "slab",
    "pipe", "post", "rod", "bar", "crank", "mast", "shaft", "pole", "tower", "wheel", "hook",
    "door", "hatch", "wrench", "spanner", "handle", "pulley", "gear", "disc", "disk", "truss", "crane", "sign",
)  # fmt: skip
WHOLE = ""  # in place of a load's name: the whole system, or its resultant


@dataclass(frozen=True)
class Applied:
    """One entry of `loads`. A force or a couple that is given by its components has a part for each."""

    name: str  # empty if it has none
    parts: tuple[Load, ...]

    @property
    def is_force(self) -> bool:
        return isinstance(self.parts[0], PointLoad)

    @property
    def is_couple(self) -> bool:
        return isinstance(self.parts[0], CoupleLoad)

    @property
    def is_spread(self) -> bool:
        return isinstance(self.parts[0], SpreadLoad)

    @property
    def point(self) -> str:
        """Where it acts; empty for a distributed load."""
        first = self.parts[0]
        return "" if isinstance(first, SpreadLoad) else first.at

    @property
    def offset(self) -> Vec:
        first = self.parts[0]
        return first.offset if isinstance(first, PointLoad) else ORIGIN

    @property
    def angles(self) -> AxisAngles | None:
        """Those from the axes, where a force in space is posed by them."""
        first = self.parts[0]
        aim = aim_of(first.direction) if isinstance(first, PointLoad) else None
        return aim if isinstance(aim, AxisAngles) else None

    @property
    def components(self) -> Vec:
        """Of a force or a couple that the file gives by them."""
        total = ORIGIN
        for part in self.parts:
            if isinstance(part, PointLoad):
                total += part.direction * part.size
            elif isinstance(part, CoupleLoad):
                total += part.axis * (part.sense * part.size)
        return total


@dataclass(frozen=True)
class AskedOfForces(Asked):
    """Its `quantity` is one of these. Each is of the load `force`, or of the whole system.

    size, vector, angle, alpha, beta, gamma
    component                  axis, which may be one of the file's `axes`
    along, across              line
    between                    pair: each a load's name or a line
    moment, moment_vector      point
    moment_component           point, axis
    moment_angle               point, axis: of the moment from that axis
    moment_about_line          line
    arm                        point
    intercept                  axis
    crossing                   line
    wrench
    """

    force: str = WHOLE
    axis: str = ""
    line: Line = ("", "")
    pair: tuple[str | Line, ...] = ()
    free_as: str = ""  # M or M_R, where the file names no point for the moment of couples

    @property
    def lines(self) -> list[Line]:
        """All that it names."""
        return [line for line in (self.line, *self.pair) if isinstance(line, tuple) and line[0]]

    @property
    def forces(self) -> list[str]:
        """All the loads that it is about."""
        return [one for one in self.pair if isinstance(one, str)] if self.pair else [self.force]


@dataclass(frozen=True, kw_only=True)
class ForceSystem(Structure):
    """Its `loads` are the parts of those `applied`. Members are only drawn, or carry distributed loads."""

    applied: tuple[Applied, ...]
    origin: str  # the name of the point at the origin, which is among `points` only if something is there
    axes: Mapping[str, Expr] = field(default_factory=dict)  # two more, each by its angle from +x
    method: Literal["components", "triangle"] = "components"

    answers_stand_alone: ClassVar[bool] = True
    is_one_piece: ClassVar[bool] = True

    @property
    def noun(self) -> str:
        """What the sentences call the thing that is loaded."""
        is_reduced_to_one = any(one.quantity == "wrench" for one in self.questions)
        if named := self.first_named(tuple(noun for noun in _NOUNS if noun != "wrench" or not is_reduced_to_one)):
            return named
        if len(self.members) == 1 and self.shapes:
            return self.shapes[self.members[0].name]
        if len(self.members) == 1 and self.members[0].points[0] == self.members[0].points[-1]:
            return "plate"
        is_level = not self.in_space and len({place.y for place in self.points.values()}) == 1
        return "beam" if is_level else "body"

    @property
    def resultant_name(self) -> str:
        """R, unless the problem has taken that for a radius or the like."""
        return "F_R" if "R" in self.symbols else "R"

    @property
    def questions(self) -> list[AskedOfForces]:
        """What `find` asks, other than the value of an unknown."""
        return [one for one in self.find if isinstance(one, AskedOfForces)]

    @property
    def points_asked(self) -> set[str]:
        """Those that the questions name, as a point of moments or as the end of a line."""
        return {name for one in self.questions for names in (*one.lines, [one.point]) for name in names}

    @property
    def topic(self) -> str:
        """What the problem is about, for its title."""
        quantities = {one.quantity for one in self._asked_or_required}
        if len(self.fluids) == len(self.loads):
            return "fluid"
        if "wrench" in quantities:
            return "wrench"
        if quantities & {"intercept", "crossing", "arm"} and not self.is_one_force:
            return "single"
        if "moment_about_line" in quantities:
            return "axis"
        if quantities & {"moment", "moment_vector", "moment_component", "moment_angle", "arm"}:
            return self._topic_of_moments
        if quantities == {"between"}:
            return "angle"
        if not self.is_one_force and any(one.force == WHOLE and not one.pair for one in self._asked_or_required):
            return "resultant"
        return "size" if "size" in quantities and quantities.isdisjoint(("component", "vector")) else "components"

    @property
    def _topic_of_moments(self) -> str:
        for one in self._asked_or_required:
            if one.force == WHOLE and one.quantity in ("size", "vector", "component"):
                return "equivalent"
        if not self.forces_cancel:
            return "moment"
        return "couple" if [load.is_force for load in self.applied] == [True, True] else "couples"

    @property
    def _asked_or_required(self) -> list[AskedOfForces]:
        if self.requirements is None:
            return self.questions
        bounds = (*self.requirements.required, *self.requirements.limits, self.requirements.extreme)
        return self.questions + [bound.asked for bound in bounds if bound and isinstance(bound.asked, AskedOfForces)]

    @property
    def forces_cancel(self) -> bool:
        if any(load.is_spread for load in self.applied):
            return False
        numerics, total = self.numerics(), ORIGIN
        for load in self.loads:
            if isinstance(load, PointLoad):
                total += direction_of(load.direction, numerics).unit * load.size
        return all(map(numerics.is_zero, total))

    @property
    def free_moment(self) -> str:
        """The name by which the moment of couples is asked for without a point; empty if it is not."""
        return next((one.free_as for one in self._asked_or_required if one.free_as), "")

    def asks_for(self, *quantities: str) -> bool:
        return any(one.quantity in quantities for one in self.find)

    @property
    def is_one_force(self) -> bool:
        return len(self.applied) == 1 and self.applied[0].is_force

    @cached_property
    def named(self) -> Mapping[str, Applied]:
        return {load.name: load for load in self.applied if load.name}

    @property
    def all_names(self) -> set[str]:
        """Of the points that `find` may name. O is the origin, though the file calls that something else."""
        return {*self.points, self.origin, "O"}

    @property
    def has_oblique_axes(self) -> bool:
        angles = list(self.axes.values())
        return bool(angles) and not self.numerics().is_zero(trig.cos(angles[1] - angles[0]))

    def along_axis(self, axis: str) -> Vec:
        """The unit vector of one of `axes`."""
        return Vec(trig.cos(self.axes[axis]), trig.sin(self.axes[axis]))

    def aimed_along(self, load: Load) -> Line | None:
        """The line that gives a force its direction in the plane, where both its points were typed as coordinates."""
        heading = load.heading if isinstance(load, PointLoad) else None
        if self.in_space or self.placements or heading is None or heading.line is None:
            return None
        if any(other.turn for other in self.headings):  # the step of geometry then gives every line
            return None
        return heading.line if set(heading.line) <= self.points.keys() else None

    def place(self, point: str) -> Vec:
        return self.points.get(point, ORIGIN)

    @cached_property
    def meeting_point(self) -> str:
        """The one point at which every load acts, if all are forces; otherwise empty."""
        if not all(load.is_force and load.offset == ORIGIN for load in self.applied):
            return ""
        points = {load.point for load in self.applied}
        return points.pop() if len(points) == 1 else ""

"""The free bodies of a truss, exactly: the whole, a joint, one side of a cut."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from sympy import Symbol

from tutor.equilibrium.supports_in_space import supports_of
from tutor.exact.directions import Direction
from tutor.kinds.structure.truss.problem import Truss
from tutor.kinds.structure.truss.solving.member_loads import LoadedMember, acts_on_pin, loaded_members, weights
from tutor.problem.loads import PointLoad
from tutor.working.bodies import BodyKind, Couple, Force, FreeBody, freedoms_of
from tutor.working.loads import point_force
from tutor.working.worksheet import Worksheet


class TrussBodies:
    def __init__(self, truss: Truss, sheet: Worksheet) -> None:
        self.truss = truss
        self.sheet = sheet
        self.supports = supports_of(truss, sheet)
        ends = {end for member in truss.members for end in member.ends}
        self.joints = tuple(point for point in truss.points if point in ends)
        self.order = {joint: i for i, joint in enumerate(self.joints)}
        self.axial: dict[str, Symbol] = {}  # each member's force
        for member in truss.members:
            self.axial[member.name] = sheet.name("F_" + member.name.replace("-", "_"), "axial", owner=member.name)
        self.loaded: dict[str, LoadedMember] = loaded_members(truss, sheet)
        self.weights, weight_forces = weights(truss, self.joints, sheet)
        self.loads = self._loads_by_joint(weight_forces)
        self._directions: dict[str, Direction] = {}  # of each member, from its first end

    def _loads_by_joint(self, weight_forces: list[Force]) -> dict[str, list[Force]]:
        """The forces applied to each pin, and then its share of the members' weight."""
        loads: dict[str, list[Force]] = {joint: [] for joint in self.joints}
        for load in self.truss.loads:
            if isinstance(load, PointLoad) and acts_on_pin(load, self.truss):
                loads[load.at].append(point_force(load, self.truss.points[load.at], self.sheet))
        for force in weight_forces:
            loads[force.point].append(force)
        return loads

    def is_taken_out(self, member: str) -> bool:
        """Whether the working already has this loaded member's own step."""
        return any(step is self.loaded[member].step for step in self.sheet.steps)

    def handed_to(self, joint: str, unless_inside: Collection[str] = ()) -> list[Force]:
        """What loaded members put on a pin: the reverse of what the pin puts on them."""
        forces = []
        for member in self.truss.members_at[joint]:
            if member.name in self.loaded and member.name not in unless_inside:
                for force in self.loaded[member.name].end_forces:
                    if force.point == joint:
                        forces.append(replace(force, direction=-force.direction))
        return forces

    def pull(self, member: str, joint: str) -> Force:
        """A member's force on a joint, assumed to be tension."""
        points = self.truss.points
        first, last = self.truss.member[member].ends
        if member not in self._directions:
            self._directions[member] = self.sheet.direction(self.truss.line(first, last))
        if joint == first:
            far, direction = last, self._directions[member]
        else:
            far, direction = first, -self._directions[member]
        return Force(self.axial[member], direction, points[joint], "axial", joint, member, ((far, points[far]),))

    def free_body(self, kept: Iterable[str], left_out: Collection[str] = ()) -> FreeBody:
        """The part that holds the joints `kept`. Members in `left_out` are known to carry nothing."""
        joints = sorted(kept, key=self.order.__getitem__)
        inside, cut = self._inside_and_cut(joints)
        external = self._external_forces(joints, inside)
        pulls = [self.pull(member, joint) for member, joint in cut.items() if member not in left_out]
        points = list(joints)
        couples: list[Couple] = []
        for member in inside:
            points += self.truss.member[member].points[1:-1]
            if member in self.loaded:
                couples += self.loaded[member].couples

        # Equations list their terms in the order of the forces: on a section, the members cut come first.
        kind: BodyKind
        if len(joints) == 1:
            kind, name, forces = "joint", joints[0], external + pulls
        elif len(joints) < len(self.joints):
            kind, name, forces = "section", ",".join(joints), [*map(self._free_to_slide, pulls), *external]
        else:
            kind, name, forces = "whole", "whole", external
        freedoms = freedoms_of(is_particle=kind == "joint", in_space=self.truss.in_space)
        return FreeBody(
            kind, name, tuple(forces), tuple(couples), tuple(points), tuple(inside), tuple(cut), freedoms=freedoms
        )

    def _free_to_slide(self, pull: Force) -> Force:
        """The force of a cut member, with the further joints of its straight chord, to which it may slide."""
        if self.truss.in_space or not pull.direction.slanted:
            return pull
        place, points = self.sheet.numerics.place, self.truss.points
        chord = [pull.point, pull.also_at[0][0]]
        for joint in chord:  # which grows as they are found
            for member in self.truss.members_at[joint]:
                for end in (end for end in member.ends if end not in chord):
                    reach = points[end] - pull.at
                    seems_in_line = abs((place(reach) / pull.direction.arrow).imag) < 1e-6 * abs(place(reach))
                    if seems_in_line and self.sheet.numerics.is_zero(reach.cross(pull.direction.unit)):
                        chord.append(end)
        return replace(pull, also_at=tuple((joint, points[joint]) for joint in chord[1:]))

    def _inside_and_cut(self, joints: list[str]) -> tuple[Collection[str], dict[str, str]]:
        """The members with both ends among these joints; and those with one, each with that end."""
        kept = set(joints)
        inside: dict[str, None] = {}
        cut: dict[str, str] = {}
        for joint in joints:
            for member in self.truss.members_at[joint]:
                if kept.issuperset(member.ends):
                    inside[member.name] = None
                else:
                    cut[member.name] = joint
        return inside, cut

    def _external_forces(self, joints: list[str], inside: Collection[str]) -> list[Force]:
        """The reactions, and then the loads from left to right. A load on a member `inside` stays where it acts."""
        reactions: list[Force] = []
        loads: list[Force] = []
        for joint in joints:
            reactions += self.supports.forces.get(joint, ())
            loads += self.loads[joint]
            loads += self.handed_to(joint, inside)
        for member in inside:
            if member in self.loaded:
                loads += self.loaded[member].forces
        loads.sort(key=lambda force: self.sheet.numerics.number(force.at.x))
        return reactions + loads

"""A beam's own lines on a sketch. Only a hinge gets a ring, so that a support is not taken for one."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain

from sympy import Rational, S

from tutor.exact.vectors import Vec
from tutor.figures.structure.applied import draw_loads, spread_side
from tutor.figures.structure.drawing import Drawing
from tutor.figures.structure.posed import draw_supports, mark_slants
from tutor.figures.toolkit.couples import couple_radius
from tutor.figures.toolkit.geometry import DOWN, LEFT, RIGHT, UP, View, unit
from tutor.figures.toolkit.palette import Ink
from tutor.figures.toolkit.scene import BAR_WIDTH, NORMAL, SMALL, Bar, Circle
from tutor.figures.toolkit.spots import Spot
from tutor.figures.toolkit.supports import TIE_LENGTH, pin
from tutor.kinds.structure.beam.problem import Beam
from tutor.notation.writer import Notation
from tutor.problem.loads import CoupleLoad, Load, PointLoad, SpreadLoad

_HINGE_RADIUS = 3.3
_BESIDE = 17.0  # from a hinge to a couple on one side of it
_CROWDED = 30.0


@dataclass(frozen=True)
class BeamDrawing(Drawing):
    structure: Beam

    @staticmethod
    def along(beam: Beam, notation: Notation, view: View) -> "BeamDrawing":
        places = sorted(view(notation.numerics.place(point)).real for point in beam.points.values())
        spacing = (places[-1] - places[0]) / max(len(places) - 1, 1) or _CROWDED
        return BeamDrawing(beam, notation, view, complex(places[0] + places[-1]) / 2, spacing)

    @property
    def bar_width(self) -> float:
        return BAR_WIDTH

    @property
    def tie_length(self) -> float:
        """Long enough to stand clear of a distributed load."""
        return TIE_LENGTH * (2.3 if any(isinstance(load, SpreadLoad) for load in self.structure.loads) else 1.3)

    def members(self, names: Iterable[str], ink: Ink = Ink.BODY) -> None:
        for name in names:
            ends = tuple(map(self.at, self.structure.member[name].ends))
            self.sketch.add(Bar(ends, ink, f"member:{name}", self.bar_width, rounded=False))

    def pins(self, points: Iterable[str]) -> None:
        for point in points:
            if point in self.structure.hinges:
                self.sketch.add(pin(self.at(point), f"joint:{point}", _HINGE_RADIUS))
            elif not self.dense:
                self.sketch.add(Circle(self.at(point), 0.8, Ink.DOT, f"joint:{point}"))

    def names(self, points: Iterable[str], ink: Ink = Ink.TEXT, always: Iterable[str] = ()) -> None:
        """Under the beam where there is room, since loads stand above it."""
        needed = {*always, *self.structure.hinges}
        is_crowded = self.spacing < _CROWDED
        size = SMALL if is_crowded else NORMAL
        for point in points:
            if point in needed or not self.dense:
                optional = point not in needed and is_crowded and not self.few_points
                spots = self._spots_for_name(self.at(point), point in self.structure.hinges)
                self.sketch.label(self.notation.point(point), spots, ink, size, f"joint:{point}", optional)

    def _spots_for_name(self, at: complex, is_hinge: bool) -> Iterable[Spot]:
        """Just below, then beside a support, then below it, and last wherever there is room."""
        out = RIGHT if at.real >= self.centre.real else LEFT
        spots = [
            Spot(at, DOWN, _HINGE_RADIUS + 3.5 if is_hinge else 5),
            *(Spot(at + DOWN * 2, unit(DOWN + side), gap) for gap in (5.5, 7) for side in (out, -out)),
        ]
        spots += [Spot(at + DOWN * 8.5, side, gap) for gap in (9, 12, 15) for side in (out, -out)]
        spots += [Spot(at, DOWN, 21)]
        if couple_radius(self.sketch, at, DOWN):
            spots.insert(0, Spot(at + DOWN * 2 - out * 9, DOWN, 3))  # rather than between the beam and the arc
        if spread_side(self, at, UP) == DOWN:  # not among the arrows of a load from below
            above = [Spot(at, UP, 5), *(Spot(at + UP * 2, unit(UP + side), 7) for side in (out, -out))]
            spots = [*above, *(spot for spot in spots if spot.toward != -out)]
            spots += [Spot(at - out * back, DOWN, gap) for back in (7, 12) for gap in (17, 21, 26)]
        return chain(spots, self.sketch.openings(at, out + UP))

    def beside_hinge(self, point: str, member: str) -> Vec:
        """How far to move a couple or a bracket, so that it is seen to act on one side of a hinge."""
        pieces = self.structure.members_at[point]
        side = 0
        if len(pieces) > 1 and member:
            side = -1 if member == pieces[0].name else 1
        return Vec(Rational(side * _BESIDE / self.view.scale), S.Zero)

    def setting(self) -> None:
        """The beam with its supports, loads and names."""
        beam, points = self.structure, dict(self.structure.points)
        loads: list[Load] = []
        for load in beam.loads:
            if isinstance(load, CoupleLoad | PointLoad) and load.at in beam.hinges and load.member:
                shift = self.beside_hinge(load.at, load.member) * Rational(1, 1 if isinstance(load, CoupleLoad) else 3)
                seat = f"{load.at} {load.member} {shift.x}"  # a point of the drawing alone, with a name of its own
                points[seat] = points[load.at] + shift
                load = replace(load, at=seat)
            loads.append(load)
        self.members(beam.member)
        self.pins(beam.names)
        slants = draw_supports(self)
        self.sketch.add(*(pin(self.at(support.point)) for support in beam.supports if support.type == "link"))
        slants += draw_loads(replace(self, structure=replace(beam, points=points, loads=tuple(loads))))
        mark_slants(self, slants)
        self.names(beam.names, always=(support.point for support in beam.supports))

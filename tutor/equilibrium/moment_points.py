"""A moment point where two forces meet and no point is named: its name, and how a student locates it."""

from collections.abc import Mapping

from sympy import Expr, S

from tutor.exact.vectors import Vec
from tutor.problem.structure import X
from tutor.working.bodies import Force
from tutor.working.reasons import MeetOnAxis, MeetSlanted, MeetSquare
from tutor.working.steps import Reason
from tutor.working.worksheet import Worksheet

_LETTERS = "OQSTUZXY"
_SIDEWAYS, _UPRIGHT = ("left", "right"), ("down", "up")


class MomentPoints:
    def __init__(self, sheet: Worksheet, points: Mapping[str, Vec]) -> None:
        self._sheet = sheet
        self._numerics = sheet.numerics
        self._points = points
        self._names: dict[Vec, str] = {}

    def where_they_meet(self, a: Force, b: Force) -> tuple[Vec, str, Reason | None]:
        """The place and its name; and, the first time that it is used, how it is located."""
        exact, heading = self._numerics.exact, _heading(a)
        distance = (b.at - a.at).cross(_heading(b)) / heading.cross(_heading(b))
        place = Vec(exact(a.at.x + heading.x * distance), exact(a.at.y + heading.y * distance))
        if place in self._names:
            return place, self._names[place], None
        name = self._names[place] = self._free_name()
        if a.direction.slanted and b.direction.slanted:
            left, right = sorted((a, b), key=lambda force: self._numerics.number(force.at.x))
            return place, name, self._both_slanted(name, place, left, right)
        if a.direction.slanted or b.direction.slanted:
            straight, slanted = (b, a) if a.direction.slanted else (a, b)
            return place, name, self._one_slanted(name, place, straight, slanted)
        level, plumb = (a, b) if _is_horizontal(a) else (b, a)
        return place, name, MeetSquare(name, level.size, plumb.size, level.point, plumb.point)

    def _free_name(self) -> str:
        taken = {*self._points, *self._sheet.problem.symbols, *self._names.values()}
        numbered = [f"O{number}" for number in range(1, len(taken) + 2)]
        return next(name for name in (*_LETTERS, *numbered) if name not in taken)

    def _one_slanted(self, name: str, place: Vec, straight: Force, slanted: Force) -> Reason:
        """How to locate the point where a slanted line meets a horizontal or vertical one.

        Start at the nearer end of the slanted line, cross the gap to the straight one, and go some distance along that.
        """
        numerics, horizontal = self._numerics, _is_horizontal(straight)
        ends = ((slanted.point, slanted.at), *slanted.also_at)
        start, origin = min(ends, key=lambda end: abs(numerics.place(end[1] - place)))
        reach = place - origin
        if horizontal:
            gap, distance, foot = numerics.exact(-reach.y), numerics.exact(reach.x), Vec(origin.x, place.y)
            gap_words, distance_words = _UPRIGHT, _SIDEWAYS
        else:
            gap, distance, foot = numerics.exact(-reach.x), numerics.exact(reach.y), Vec(place.x, origin.y)
            gap_words, distance_words = _SIDEWAYS, _UPRIGHT
        landmarks = ((straight.point, straight.at), *straight.also_at, *self._points.items())
        run, rise = self._run_and_rise(slanted)
        return MeetOnAxis(
            name=name,
            slanted=slanted.size,
            straight=straight.size,
            horizontal=horizontal,
            run=run,
            rise=rise,
            falls=numerics.place(reach).imag < 0,
            start=start,
            gap=numerics.magnitude(gap),
            gap_way=self._word_for(gap, gap_words),
            distance=numerics.magnitude(distance),
            way=self._word_for(distance, distance_words),
            landmark=next((point for point, at in landmarks if numerics.place(at - foot) == 0), start),
            line=slanted.direction if slanted.direction.angle and not (rise / run).is_Rational else None,
        )

    def _word_for(self, distance: Expr, words: tuple[str, str]) -> str:
        backward, forward = words
        return forward if self._numerics.sign(distance) > 0 else backward

    def _run_and_rise(self, force: Force) -> tuple[Expr, Expr]:
        numerics, heading = self._numerics, _heading(force)
        run, rise = numerics.magnitude(numerics.exact(heading.x)), numerics.magnitude(numerics.exact(heading.y))
        if force.also_at:
            return run, rise
        # A support's line has a slope or an angle, but no length.
        if force.direction.slope:
            return force.direction.slope[:2]
        return S.One, numerics.exact(rise / run)

    def _both_slanted(self, name: str, place: Vec, a: Force, b: Force) -> Reason:
        """How to locate the point where two slanted lines meet: from `a`, since the figure shows no origin."""
        exact = self._numerics.exact

        def from_a(at: Vec) -> Vec:
            return Vec(exact(at.x - a.at.x), exact(at.y - a.at.y))

        lines, heights = [], []
        for force in (a, b):
            at, gradient = from_a(force.at), exact(_heading(force).y / _heading(force).x)
            lines.append((force.size, force.point, at, gradient))
            heights.append(gradient * X + exact(at.y - gradient * at.x))
        return MeetSlanted(name, a.point, tuple(lines), tuple(heights), from_a(place))


def _is_horizontal(force: Force) -> bool:
    """Whether a force that lies along an axis lies along x."""
    return bool(force.direction.arrow.real)


def _heading(force: Force) -> Vec:
    """A vector along the force with no square root in it, where the data has one."""
    if force.also_at:
        return force.also_at[0][1] - force.at
    hypotenuse: Expr | int = force.direction.slope[2] if force.direction.slope else 1
    return force.direction.unit * hypotenuse

"""Distributed loads that follow the face of a member: those on a curve, and the pressure of a fluid."""

from dataclasses import replace

from sympy import S

from tutor.exact.units import LENGTH
from tutor.exact.vectors import DOWN, LEFT, RIGHT, UP
from tutor.loading.fields import Fields, fault, keyword
from tutor.loading.fluids import read_fluid
from tutor.loading.materials import positive_size
from tutor.loading.structure.layout import Layout, joined
from tutor.problem.loads import FluidLoad, SpreadLoad
from tutor.problem.structure import X

Stretch = tuple[str, str, str]  # from one point to another, and the member between them

_SIDES = {"left": LEFT, "right": RIGHT, "above": UP, "below": DOWN}


def over_two_arcs(layout: Layout, start: str, end: str) -> list[Stretch]:
    """The two stretches of a load that runs over the crown of an arch; none if its points are not so placed."""
    for first in layout.arcs:
        for second in layout.arcs:
            shared = set(first.points) & set(second.points)
            if start in first.points and end in second.points and len(shared) == 1 and not shared & {start, end}:
                (crown,) = shared
                return [(start, crown, first.member), (crown, end, second.member)]
    return []


def share_on(layout: Layout, whole: SpreadLoad, stretch: Stretch, written: Fields) -> SpreadLoad:
    """As much of a distributed load as lies on one stretch, with the curve of that if it has one."""
    start, end, member = stretch
    arc, points, numerics = layout.arc_between(start, end), layout.points, layout.numerics
    if arc is None:
        return replace(whole, member=member)
    if not whole.per_horizontal or not numerics.is_zero(whole.direction.x):
        cause = "A distributed load on a curved member must be vertical, and given per horizontal length."
        raise fault(written.node, cause, "Write 'direction: down, per: horizontal'.")
    if arc.doubles_back(points[start], points[end], numerics):
        cause = (
            f"The curve doubles back between {start} and {end}, so a load per horizontal length has two places on it."
        )
        raise fault(written.node, cause, "Add a point where the curve is vertical, and load one side of it.")
    origin, span = points[whole.start].x, points[whole.end].x - points[whole.start].x
    near, far = (points[point].x - origin for point in (start, end))
    if isinstance(whole.intensity, tuple):
        first, last = whole.intensity
        at_start, at_end = (numerics.exact(first + (last - first) * run / span) for run in (near, far))
        return replace(whole, start=start, end=end, member=member, arc=arc, intensity=(at_start, at_end))
    intensity = whole.intensity.xreplace({X: X + near * numerics.likely_sign(span)})
    return replace(whole, start=start, end=end, member=member, arc=arc, intensity=intensity)


def fluid_loads(layout: Layout, written: Fields, stretches: list[Stretch]) -> list[FluidLoad]:
    """The pressure of a fluid on these stretches, which follow one another."""
    context, points = layout.context, layout.points
    written.refuse("at", "offset", "per", "direction", reason="a fluid, which presses on the face that it wets")
    for key, example in (("surface", "surface: 3', the y of its free surface"), ("side", "side: left'")):
        if key not in written:
            raise fault(written.node, f"This fluid has no '{key}'.", f"Add it, as in '{example}.")
    fluid, surface = read_fluid(context, written["fluid"]), context.quantity(written["surface"], LENGTH)
    width = positive_size(context, written, "width", LENGTH)
    hand = _hand(layout, written, stretches[0][0], stretches[-1][1])
    loads = []
    for start, end, member in stretches:
        first, last = (fluid.weight * (width or 1) * (surface - points[point].y) for point in (start, end))
        loads.append(
            FluidLoad(
                start,
                end,
                (first, last),
                (points[end] - points[start]).turned() * -hand,
                member,
                arc=layout.arc_between(start, end),
                fluid=fluid,
                surface=surface,
                width=width or S.One,
                has_width=width is not None,
                hand=hand,
            )
        )
    lowest = min((points[point].y for point in (stretches[0][0], stretches[-1][1])), key=layout.numerics.number)
    if surface.free_symbols and not loads[0].arc and surface - lowest not in layout.ordered:
        layout.ordered.append(surface - lowest)  # or no pressure would act, whatever the symbols
    return loads


def _hand(layout: Layout, written: Fields, start: str, end: str) -> int:
    """+1 if the fluid lies on the left of one who walks the chord from `start` to `end`."""
    side = keyword(written["side"], tuple(_SIDES), "a side")
    hand = layout.numerics.likely_sign((layout.points[end] - layout.points[start]).cross(_SIDES[side]))
    if not hand:
        lie, sides = ("level", "above or below") if side in ("left", "right") else ("upright", "left or right")
        cause = f"{joined((start, end))} is {lie}, so '{side}' names neither of its sides."
        raise fault(written["side"], cause, f"Write {sides}.")
    return hand

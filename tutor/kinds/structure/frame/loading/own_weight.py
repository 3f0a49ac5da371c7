"""The key `specific_weight`: the plates that carry their own weight, as a dam does."""

from collections.abc import Iterator, Mapping, Sequence

from sympy import Add, Expr, S

from tutor.exact.vectors import DOWN, Vec
from tutor.figures.toolkit.geometry import convex_hull
from tutor.kinds.structure.frame.own_weight import PieceWeight
from tutor.loading.fields import entries, fault
from tutor.loading.fluids import read_fluid
from tutor.loading.structure.layout import Layout
from tutor.problem.loads import FluidLoad, Load
from tutor.problem.parts import Member
from tutor.problem.splitting import bounds_of, split_ring
from tutor.problem.structure import MemberShape
from tutor.reading.nodes import Node


def read_own_weights(layout: Layout, shapes: Mapping[str, MemberShape], loads: Sequence[Load]) -> Iterator[PieceWeight]:
    context, numerics = layout.context, layout.numerics
    for key, node in entries(context.document["specific_weight"], "{ABCD: 23.5 kN/m^3}").items():
        member = layout.member(key)
        if shapes.get(member.name) != "plate":
            fix = f"Add 'shapes: {{{member.name}: plate}}', or give its weight as a load."
            raise fault(key, f"{member.name} is no plate, so it has no volume.", fix)
        material, width = read_fluid(context, node, "material"), _width(loads, key)
        pieces = sorted(_pieces(layout, member, key), key=lambda corners: numerics.number(_centroid(corners).x))
        for corners in pieces:
            _, base, height = bounds_of(corners, numerics)
            area = base * height if len(corners) == 4 else base * height / 2
            offset = (_centroid(corners) - layout.points[member.points[0]]).each(numerics.exact)
            yield PieceWeight(
                member.points[0],
                numerics.exact(material.weight * width * area),
                DOWN,
                member.name,
                offset,
                material=material,
                width=width,
                corners=corners,
                base=base,
                height=height,
                is_first=corners == pieces[0],
                is_alone=len(pieces) == 1,
            )


def _centroid(corners: tuple[Vec, ...]) -> Vec:
    """Of a rectangle or a triangle."""
    count = len(corners)
    return Vec(Add(*(corner.x for corner in corners)) / count, Add(*(corner.y for corner in corners)) / count)


def _width(loads: Sequence[Load], node: Node) -> Expr:
    """That of the fluids; 1 where there are none."""
    widths = {load.width for load in loads if isinstance(load, FluidLoad)} or {S.One}
    if len(widths) > 1:
        raise fault(node, "The fluids have different widths, so this plate's is not known.", "Give them one 'width'.")
    return widths.pop()


def _pieces(layout: Layout, member: Member, node: Node) -> list[tuple[Vec, ...]]:
    """The rectangles and right triangles of the plate, whose outline runs round its outermost points."""
    places = {layout.numerics.place(layout.points[point]): layout.points[point] for point in member.points}
    pieces = split_ring(tuple(places[place] for place in convex_hull(places)), layout.numerics)
    is_curved = any(arc.member == member.name for arc in layout.arcs)
    if is_curved or not pieces or not all(map(_has_a_level_side, pieces)):
        fix = "Add its centre of gravity as a point, and give its weight as a load there."
        raise fault(node, f"{member.name} does not divide into a few rectangles and triangles.", fix)
    return pieces


def _has_a_level_side(corners: tuple[Vec, ...]) -> bool:
    """Or an upright one, that spans it: its area then follows from the rectangle round it."""
    for index, corner in enumerate(corners):
        side, reach = corner - corners[index - 1], corners[index - 2] - corner
        if 0 in (side.x, side.y) and (reach.dot(side) * (reach + side).dot(side)).is_positive is not True:
            return True
    return False

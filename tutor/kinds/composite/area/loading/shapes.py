"""The shapes of an area's parts: reading each, and refusing one that is faulty in itself."""

from dataclasses import replace

from sympy import Expr, S, ceiling, pi

from tutor.exact.numeric import Point
from tutor.exact.numerics import Numerics
from tutor.exact.units import AREA, LENGTH, SECOND_MOMENT
from tutor.exact.vectors import Vec
from tutor.kinds.composite.area.loading.sections import SECTIONS, read_section
from tutor.kinds.composite.area.outlines import outline
from tutor.kinds.composite.area.problem import (
    Circle,
    Curve,
    Ellipse,
    Polygon,
    Rectangle,
    Sector,
    Shape,
    Tabulated,
)
from tutor.kinds.composite.loading import (
    Sizes,
    sampled,
    without_repeats,
)
from tutor.kinds.composite.problem import X, Y
from tutor.kinds.composite.rings import Ring, area_of, centroid_of, crosses_itself, size_of
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, items
from tutor.loading.structure.point_names import point_name
from tutor.loading.structure.points import PointReader
from tutor.reading.nodes import Entries, Node

MOST_VERTICES = 200


SHAPES = {
    "rectangle": ("corner", "width", "height"),
    "polygon": ("vertices",),
    "triangle": ("vertices",),
    "circle": ("center", "radius"),
    "sector": ("center", "radius", "from", "to"),
    "ellipse": ("center", "a", "b", "from", "to"),
    "curve": ("upper", "lower", "right", "left", "from", "to"),
    "given": ("area", "centroid", "I_x", "I_y", "I_xy", "outline"),
    **SECTIONS,
}


def read_shape(shape: str, entry: Fields, sizes: Sizes) -> Shape:
    context = sizes.context
    match shape:
        case "rectangle":
            return Rectangle(context.vector(entry["corner"]), sizes.read(entry, "width"), sizes.read(entry, "height"))
        case "circle":
            return Circle(context.vector(entry["center"]), sizes.read(entry, "radius"))
        case "sector":
            return Sector(context.vector(entry["center"]), sizes.read(entry, "radius"), *_angles(entry, sizes))
        case "curve":
            return _curve(entry, sizes)
        case "ellipse":
            return _ellipse(entry, sizes)
        case "given":
            return _tabulated(entry, sizes)
        case "polygon" | "triangle":
            return Polygon(
                _vertices(entry["vertices"], shape, context), is_posed=isinstance(entry["vertices"], Entries)
            )
    return read_section(shape, entry, sizes)


def _sides(entry: Fields) -> tuple[str, str]:
    """The keys of a curve's two sides, the greater first."""
    return ("right", "left") if "right" in entry or "left" in entry else ("upper", "lower")


def _curve(entry: Fields, sizes: Sizes) -> Curve:
    greater, lesser = _sides(entry)
    variable = Y if greater == "right" else X
    if variable == Y:
        entry.refuse("upper", "lower", reason="a curve in y, which has 'right' and 'left'")
    upper = sizes.context.formula(entry[greater], LENGTH, variable.name)
    lower = sizes.context.formula(entry[lesser], LENGTH, variable.name) if lesser in entry else S.Zero
    return Curve(upper, lower, *sizes.limits(entry, variable.name), variable)


def _ellipse(entry: Fields, sizes: Sizes) -> Ellipse:
    start, end = _angles(entry, sizes) if "from" in entry or "to" in entry else (S.Zero, 2 * pi)
    for key, angle in (("from", start), ("to", end)):
        if not (2 * angle / pi).is_Integer:
            raise fault(entry[key], "An ellipse can be cut only along its axes.", "Give a multiple of 90°.")
    return Ellipse(sizes.context.vector(entry["center"]), sizes.read(entry, "a"), sizes.read(entry, "b"), start, end)


def _tabulated(entry: Fields, sizes: Sizes) -> Tabulated:
    context = sizes.context
    about_x = sizes.read(entry, "I_x", SECOND_MOMENT) if "I_x" in entry else None
    about_y = sizes.read(entry, "I_y", SECOND_MOMENT) if "I_y" in entry else None
    product = context.quantity(entry["I_xy"], SECOND_MOMENT) if "I_xy" in entry else S.Zero
    drawn_as = _vertices(entry["outline"], "outline", context) if "outline" in entry else ()
    area = sizes.read(entry, "area", AREA)
    return Tabulated(area, context.vector(entry["centroid"]), about_x, about_y, product, drawn_as)


def _vertices(listed: Node, shape: str, context: Context) -> tuple[Vec, ...]:
    if isinstance(listed, Entries):  # named, so that one may rest on another
        nodes = {point_name(key): node for key, node in listed.entries.items()}
        if len(nodes) > MOST_VERTICES:
            raise fault(listed, f"There are more than {MOST_VERTICES} vertices.", "Use fewer.")
        places = PointReader(replace(context, placements={}), nodes).positions()
        distinct = without_repeats([places[name] for name in nodes])
    else:
        distinct = without_repeats([context.vector(node) for node in items(listed)])
    most = 3 if shape == "triangle" else MOST_VERTICES
    if not 3 <= len(distinct) <= most:
        count = "three" if shape == "triangle" else f"from 3 to {MOST_VERTICES}"
        article = "An" if shape == "outline" else "A"
        raise fault(listed, f"{article} {shape} has {count} different vertices.", "Check the list.")
    return distinct


def _angles(entry: Fields, sizes: Sizes) -> tuple[Expr, Expr]:
    start, end = sizes.context.angle(entry["from"]), sizes.context.angle(entry["to"])
    if (end - start).is_number and end < start:  # from 270 to 90 passes through 0
        end += 2 * pi * ceiling((start - end) / (2 * pi))
    sizes.require(
        end - start, entry["to"], "This sector has no angle.", "It runs counter-clockwise from 'from' to 'to'."
    )
    return start, end


def check_shape(part: Shape, entry: Fields, at: Point) -> None:
    if isinstance(part, Polygon) and "vertices" in entry:
        _check_ring(outline(part, at), entry["vertices"])
    elif isinstance(part, Sector | Ellipse) and at(2 * pi + part.start - part.end) < 0:
        raise fault(entry["to"], "This sector goes round more than once.", "Keep 'to' within 360° of 'from'.")
    elif isinstance(part, Curve):
        _check_curves(part, entry, at)
    elif isinstance(part, Tabulated):
        _check_tabulated(part, entry, at)


def _check_ring(ring: Ring, node: Node) -> None:
    if crosses_itself(ring):
        raise fault(node, "This polygon crosses itself.", "List its vertices in order round the edge.")
    if abs(area_of(ring)) <= 1e-12 * size_of(ring) ** 2:
        raise fault(node, "These vertices enclose no area.", "Check that they are not all in line.")


def _check_tabulated(part: Tabulated, entry: Fields, at: Point) -> None:
    if part.about_x and part.about_y and at(part.about_x * part.about_y - part.product**2) <= 0:
        raise fault(entry["I_xy"], "No shape has a product of area this large.", "I_xy² is less than I_x I_y.")
    if part.drawn_as:
        ring = outline(Polygon(part.drawn_as), at)
        _check_ring(ring, entry["outline"])
        # Fillets and tapers move a rolled shape's centroid a little from that of a plain outline.
        if abs(centroid_of(ring) - complex(at(part.centroid.x), at(part.centroid.y))) > 0.1 * size_of(ring):
            cause = "This outline has its centroid far from 'centroid'."
            raise fault(entry["outline"], cause, "Measure both from the origin of the problem.")


def _check_curves(part: Curve, entry: Fields, at: Point) -> None:
    (greater, lesser), in_x = _sides(entry), part.in_x
    upper = sampled(in_x.upper, part.start, part.end, at, entry[greater])
    lower = sampled(in_x.lower, part.start, part.end, at, entry.get(lesser) or entry[greater])
    gaps = [(above.real, (above - below).imag) for above, below in zip(upper, lower, strict=True)]
    slack = 1e-7 * max(abs(gap) for _, gap in gaps)
    over, under, axis = ("right of", "left of", "y") if part.is_in_y else ("above", "below", "x")
    if all(gap <= slack for _, gap in gaps):
        cause = f"'{greater}' is nowhere {over} '{lesser}', which is 0 when absent."
        fix = f"Exchange them; {under} the {axis} axis write '{greater}: 0' and the curve as '{lesser}'."
        raise fault(entry[greater], cause, fix)
    if crossed := [place for place, gap in gaps if gap < -slack]:
        where = f", near {axis} = {crossed[len(crossed) // 2]:.3g}" if (part.end - part.start).is_number else ""
        cause = f"The curves cross: '{greater}' passes {under} '{lesser}' between 'from' and 'to'{where}."
        raise fault(entry[greater], cause, "End this part where they cross, and list the rest as another.")


def in_order(part: Shape, numerics: Numerics, at: Point) -> Shape:
    """The part; a polygon with only its true corners, counter-clockwise from the lowest, however they were listed."""
    if not isinstance(part, Polygon):
        return part
    ring = part.vertices if area_of(outline(part, at)) > 0 else part.vertices[::-1]
    corners = []
    for index, vertex in enumerate(ring):
        before, after = ring[index - 1], ring[(index + 1) % len(ring)]
        if not numerics.is_zero((vertex - before).cross(after - vertex)):
            corners.append(vertex)
    first = min(range(len(corners)), key=lambda i: (at(corners[i].y), at(corners[i].x)))
    return replace(part, vertices=(*corners[first:], *corners[:first]))

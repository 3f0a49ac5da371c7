"""The standard shapes, each as a table of areas gives it: letters, and formulas in them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from sympy import Expr, Rational, S, Symbol, cos, pi, sin

from tutor.exact import trig
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.exact.written import minus, over, plus, times
from tutor.kinds.composite.area.problem import Circle, Ellipse, Polygon, Rectangle, Sector, Shape, Tabulated
from tutor.kinds.composite.table import WRONG_FORMULA, Namer, Rule, middle_rule, offset_rule
from tutor.working.steps import Mistake

PARALLEL_AXIS = "parallel-axis"
SWAPPED_SIDES = "swapped-sides"
_NO_PRODUCT = Rule(S.Zero, plain=True)


@dataclass(frozen=True)
class Standard:
    """`rules` has A, the centroid's x and y, and I_x, I_y and I_xy about the centroid or else about `pole`."""

    form: str
    rules: Mapping[str, Rule]
    letters: Mapping[str, Symbol] = field(default_factory=dict)  # those that its description gives
    anchor: Vec | None = None  # the point from which its centroid is measured
    pole: Vec | None = None
    sides: Mapping[str, tuple[Expr, ...]] = field(default_factory=dict)  # the x of upright sides, the y of level ones


def standard(part: Shape, name: Namer, numerics: Numerics) -> Standard:
    match part:
        case Rectangle():
            return _rectangle(part, name)
        case Circle():
            return _circle(part, name)
        case Sector():
            return _sector(part, name, numerics)
        case Ellipse():
            return _ellipse(part, name, numerics)
        case Tabulated():
            values = (part.area, part.centroid.x, part.centroid.y, part.about_x, part.about_y, part.product)
            pairs = zip(("A", "x", "y", "I_x", "I_y", "I_xy"), values, strict=True)
            return Standard("given", {key: Rule(value, plain=True) for key, value in pairs if value is not None})
    assert isinstance(part, Polygon)
    return _right_triangle(part, name, numerics) or _triangle(part, name, numerics)


def _bending(b: Symbol, h: Symbol, divisor: int, about_base: int) -> dict[str, Rule]:
    """bh³/12 or bh³/36 and its partner about y; and as `I_x side` and `I_y side`, those about a side."""
    rules = {}
    for key, along, across in (("I_x", b, h), ("I_y", h, b)):
        swapped = Mistake(SWAPPED_SIDES, across * along**3 / divisor)
        from_base = Mistake(WRONG_FORMULA, along * across**3 / about_base, "about_base")
        rules[key] = Rule(over(times(along, across**3), divisor), (swapped, from_base))
        swapped = Mistake(SWAPPED_SIDES, across * along**3 / about_base)
        not_carried = Mistake(PARALLEL_AXIS, along * across**3 / divisor)
        rules[f"{key} side"] = Rule(over(times(along, across**3), about_base), (swapped, not_carried))
    return rules


def _rectangle(part: Rectangle, name: Namer) -> Standard:
    b, h = name("b", part.width), name("h", part.height)
    rules = {
        "A": Rule(times(b, h)),
        "x": middle_rule(part.corner.x, part.width),
        "y": middle_rule(part.corner.y, part.height),
    }
    sides = {"x": (part.corner.x, part.corner.x + part.width), "y": (part.corner.y, part.corner.y + part.height)}
    return Standard("rectangle", rules | _bending(b, h, 12, 3) | {"I_xy": _NO_PRODUCT}, {"b": b, "h": h}, sides=sides)


def _circle(part: Circle, name: Namer) -> Standard:
    r = name("r", part.radius)
    mistakes = (
        Mistake(WRONG_FORMULA, pi * r**4 / 2, "polar"),
        Mistake(WRONG_FORMULA, pi * r**4 / 64, "radius for diameter"),
    )
    own = Rule(over(times(pi, r**4), 4), mistakes)
    area = Rule(times(pi, r**2), (Mistake(WRONG_FORMULA, 4 * pi * r**2, "diameter for radius"),))
    rules = {"A": area, "I_x": own, "I_y": own}
    rules |= {"x": Rule(part.centre.x, plain=True), "y": Rule(part.centre.y, plain=True), "I_xy": _NO_PRODUCT}
    return Standard("circle", rules, {"r": r})


def _right_triangle(part: Polygon, name: Namer, numerics: Numerics) -> Standard | None:
    """One whose legs run along the axes."""
    for corner in part.vertices:
        legs = [vertex - corner for vertex in part.vertices if vertex != corner]
        run = next((numerics.exact(leg.x) for leg in legs if numerics.is_zero(leg.y)), None)
        rise = next((numerics.exact(leg.y) for leg in legs if numerics.is_zero(leg.x)), None)
        if run is not None and rise is not None:
            break
    else:
        return None
    right, up = numerics.sign(run), numerics.sign(rise)
    b, h = name("b", right * run), name("h", up * rise)
    product = over(times(-right * up, b**2, h**2), 72)
    rules = {
        "A": _half_rectangle(b, h),
        "x": offset_rule(name, "x", corner.x, right, over(b, 3), 2 * b / 3, b / 2),
        "y": offset_rule(name, "y", corner.y, up, over(h, 3), 2 * h / 3, h / 2),
        "I_xy": Rule(product, (Mistake("sign", -product), Mistake(WRONG_FORMULA, S.Zero))),
    }
    sides = {"x": (corner.x,), "y": (corner.y,)}
    return Standard("right-triangle", rules | _bending(b, h, 36, 12), {"b": b, "h": h}, corner, sides=sides)


def _half_rectangle(b: Symbol, h: Symbol) -> Rule:
    return Rule(times(S.Half, b, h), (Mistake(WRONG_FORMULA, b * h, "not halved"),))


def _triangle(part: Polygon, name: Namer, numerics: Numerics) -> Standard:
    """By its vertices; by base and height too, where a side runs along an axis."""
    rules = _rules_by_vertices(part, name, numerics)
    a, b, c = part.vertices
    for start, end, apex in ((a, b, c), (b, c, a), (c, a, b)):
        side, reach = end - start, apex - start
        if numerics.is_zero(side.y):
            rise, about_base, about_height = reach.y, "I_x", "I_y"
        elif numerics.is_zero(side.x):
            rise, about_base, about_height = reach.x, "I_y", "I_x"
        else:
            continue
        base = name("b", numerics.magnitude(numerics.exact(side.x + side.y)))
        height = name("h", numerics.magnitude(numerics.exact(rise)))
        rules["A"] = _half_rectangle(base, height)
        bending = _bending(base, height, 36, 12)
        rules |= {about_base: bending["I_x"], f"{about_base} side": bending["I_x side"]}
        is_isosceles = numerics.is_zero((reach * 2 - side).dot(side))
        if is_isosceles:
            rules[about_height] = Rule(over(times(height, base**3), 48))
            rules["I_xy"] = _NO_PRODUCT
        sides = {"y": (start.y,)} if about_base == "I_x" else {"x": (start.x,)}
        foot = (start + side * S.Half).each(numerics.exact) if is_isosceles else None
        if foot is not None:  # its centroid is placed from the middle of its base
            along, across = "xy" if about_base == "I_x" else "yx"
            way, slips = numerics.sign(numerics.exact(rise)), (2 * height / 3, height / 2)
            rules[along] = Rule(getattr(foot, along), plain=True)
            rules[across] = offset_rule(name, across, getattr(foot, across), way, over(height, 3), *slips)
        return Standard("triangle", rules, {"b": base, "h": height}, foot, sides=sides)
    return Standard("triangle", rules)


def _rules_by_vertices(part: Polygon, name: Namer, numerics: Numerics) -> dict[str, Rule]:
    """The formulas of any triangle PQR. u and v are a vertex's x and y, measured from the centroid."""

    def letters(stem: str, values: Iterable[Expr]) -> list[Symbol]:
        return [name(f"{stem}_{label}", value) for label, value in zip("PQR", values, strict=True)]

    a, b, c = part.vertices
    xs = letters("x", (a.x, b.x, c.x))
    ys = letters("y", (a.y, b.y, c.y))
    size = name("A", numerics.exact((b - a).cross(c - a) / 2))
    middle = (a + b + c) * Rational(1, 3)
    us = letters("u", (numerics.exact(vertex.x - middle.x) for vertex in part.vertices))
    vs = letters("v", (numerics.exact(vertex.y - middle.y) for vertex in part.vertices))

    def moment(terms: Iterable[Expr]) -> Rule:
        return Rule(times(Rational(1, 12), size, plus(*terms)))

    twice_area = minus(times(minus(xs[1], xs[0]), minus(ys[2], ys[0])), times(minus(xs[2], xs[0]), minus(ys[1], ys[0])))
    return {
        "A": Rule(times(S.Half, twice_area)),
        "x": Rule(over(plus(*xs), 3)),
        "y": Rule(over(plus(*ys), 3)),
        "I_x": moment(v**2 for v in vs),
        "I_y": moment(u**2 for u in us),
        "I_xy": moment(map(times, us, vs)),
    }


def _sector(part: Sector, name: Namer, numerics: Numerics) -> Standard:
    half, bisector = numerics.exact((part.end - part.start) / 2), numerics.exact((part.start + part.end) / 2)
    if half == pi:
        return _circle(Circle(part.centre, part.radius), name)
    if half in (pi / 2, pi / 4) and (part.start / (pi / 2)).is_Integer:
        return _half_or_quarter(part, int(pi / half), bisector, name, numerics)
    return _any_sector(part, half, bisector, name)


def _half_or_quarter(part: Sector, share: int, bisector: Expr, name: Namer, numerics: Numerics) -> Standard:
    """One whose straight edges run along the axes. `share` is 2 for a semicircle and 4 for a quarter."""
    r = name("r", part.radius)
    right, up = numerics.likely_sign(trig.cos(bisector)), numerics.likely_sign(trig.sin(bisector))
    offset = over(times(4, r), times(3, pi))
    own = Rule(over(times(pi, r**4), 4 * share), (Mistake(WRONG_FORMULA, pi * r**4 / 4),))
    rules = {"A": Rule(over(times(pi, r**2), share), (Mistake(WRONG_FORMULA, pi * r**2),)), "I_x": own, "I_y": own}
    for axis, start, way in (("x", part.centre.x, right), ("y", part.centre.y, up)):
        rules[axis] = offset_rule(name, axis, start, way, offset, r - offset, r / 2, 2 * r / pi)
    rules["I_xy"] = Rule(over(times(right * up, r**4), 8)) if share == 4 else _NO_PRODUCT
    return Standard("semicircle" if share == 2 else "quarter", rules, {"r": r}, part.centre, part.centre)


def _any_sector(part: Sector, half: Expr, bisector: Expr, name: Namer) -> Standard:
    """By its half angle α, and the direction β of its bisector."""
    r = name("r", part.radius)
    alpha = name("alpha", half)
    letters = {"r": r, "alpha": alpha}

    def turned(function: type[Expr], multiple: int) -> Expr:
        """cos β or the like; as 0 or ±1 where the bisector lies along an axis."""
        if (bisector / (pi / 2)).is_Integer:
            return function(multiple * bisector)
        return function(multiple * letters.setdefault("beta", name("beta", bisector)))

    rules = {"A": Rule(times(alpha, r**2), (Mistake(WRONG_FORMULA, 2 * alpha * r**2),))}
    for axis, start, function in (("x", part.centre.x, cos), ("y", part.centre.y, sin)):
        factor = turned(function, 1)
        offset = over(times(2, r, sin(alpha), factor), times(3, alpha))
        way = 0 if factor == 0 else 1
        rules[axis] = offset_rule(name, axis, start, way, offset, r * sin(alpha) * factor / alpha)
    for key, way in (("I_x", -1), ("I_y", 1)):
        rules[key] = Rule(times(Rational(1, 8), r**4, plus(2 * alpha, times(way, sin(2 * alpha), turned(cos, 2)))))
    rules["I_xy"] = Rule(times(Rational(1, 8), r**4, sin(2 * alpha), turned(sin, 2)))
    return Standard("sector", rules, letters, part.centre, part.centre)


def _ellipse(part: Ellipse, name: Namer, numerics: Numerics) -> Standard:
    """A whole one, a half or a quarter."""
    a, b = name("a", part.semi_x), name("b", part.semi_y)
    share, bisector = int(2 * pi / (part.end - part.start)), (part.start + part.end) / 2
    right, up = (numerics.likely_sign(ratio(bisector)) if share > 1 else 0 for ratio in (cos, sin))

    def of_whole(whole: Expr, divisor: int, *mistakes: Mistake) -> Rule:
        if share > 1:
            mistakes += (Mistake(WRONG_FORMULA, whole / divisor),)
        return Rule(over(whole, share * divisor) if share * divisor > 1 else whole, mistakes)

    rules = {"A": of_whole(times(pi, a, b), 1)}
    for key, along, across in (("I_x", a, b), ("I_y", b, a)):
        swapped = Mistake(SWAPPED_SIDES, pi * across * along**3 / (4 * share))
        rules[key] = of_whole(times(pi, along, across**3), 4, swapped)
    for axis, start, way, semi in (("x", part.centre.x, right, a), ("y", part.centre.y, up, b)):
        offset = over(times(4, semi), times(3, pi))
        rules[axis] = offset_rule(name, axis, start, way, offset, semi - offset, semi / 2, 2 * semi / pi)
    rules["I_xy"] = Rule(over(times(right * up, a**2, b**2), 8)) if share == 4 else _NO_PRODUCT
    if share == 1:
        return Standard("ellipse", rules, {"a": a, "b": b})
    form = "half-ellipse" if share == 2 else "quarter-ellipse"
    return Standard(form, rules, {"a": a, "b": b}, part.centre, part.centre)

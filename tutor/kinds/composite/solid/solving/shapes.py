"""The standard solids, each as a table gives it: letters, and formulas in them for V and the centroid's x, y and z."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from sympy import Dummy, Expr, Rational, S, Symbol, pi

from tutor.exact.forms import put
from tutor.exact.integrals import integral
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.exact.written import minus, over, plus, times
from tutor.kinds.composite.problem import X
from tutor.kinds.composite.solid.problem import Box, Particle, Prism, Revolution, Round, runs_along_an_axis
from tutor.kinds.composite.table import MISPLACED_CENTROID, WRONG_FORMULA, Namer, Rule, middle_rule, offset_rule
from tutor.problem.splitting import bounds_of, split_ring
from tutor.working.steps import Mistake

Fan = list[tuple[Expr, tuple[Vec, Vec, Vec]]]  # a face as triangles, each with its signed area
Patch = tuple[Expr, tuple[Vec, ...]]  # the area and the corners of a triangle or a rectangle

AXES = "xyz"
# How far the centroid is from the base towards the tip, and the shares that students take instead.
_SHARES = {
    "cylinder": (S.Half, (S.Zero, S.One)),
    "cone": (Rational(1, 4), (Rational(1, 3), Rational(3, 4), S.Half)),
    "hemisphere": (Rational(3, 8), (4 / (3 * pi), S.Half, Rational(5, 8))),
    "sphere": (S.Zero, ()),
}


@dataclass(frozen=True)
class FacePiece:
    """A rectangle or a right triangle that is a part of a prism's face."""

    corners: tuple[Vec, ...]
    width: Expr
    height: Expr

    @property
    def area(self) -> Expr:
        return self.width * self.height / (2 if len(self.corners) == 3 else 1)


@dataclass(frozen=True)
class Standard:
    form: str
    rules: Mapping[str, Rule]
    letters: Mapping[str, Symbol] = field(default_factory=dict)  # those that its description gives
    cuts: tuple[FacePiece, ...] = ()  # of a prism whose face falls into rectangles and right triangles
    anchor: Vec | None = None  # of a wedge that is square to the axes: the right angle of its face
    spread_over: Expr | None = None  # of a thin part: its length or its area, in its letters


def standard(part: Box | Prism | Round | Particle, name: Namer, numerics: Numerics) -> Standard:
    match part:
        case Box() | Round() if part.thin_along is not None:
            return _thin(part, name, numerics)
        case Box():
            a, b, c = map(name, "abc", part.size)
            middles = map(middle_rule, part.corner, part.size)
            return Standard(
                "box", {"V": Rule(times(a, b, c)), **dict(zip(AXES, middles, strict=True))}, {"a": a, "b": b, "c": c}
            )
        case Round() if part.is_rod:
            middles = map(middle_rule, part.start, part.axis)
            rules = {"V": Rule(S.Zero, plain=True), **dict(zip(AXES, middles, strict=True))}
            reach = name("l", length(part.axis, numerics))
            return Standard("rod", rules, {"l": reach}, spread_over=reach)
        case Round():
            return _round(part, name, numerics)
        case Prism():
            return _prism(part, name, numerics)
    return Standard(
        "particle", {key: Rule(value, plain=True) for key, value in zip("Vxyz", (S.Zero, *part.at), strict=True)}
    )


def _thin(part: Box | Round, name: Namer, numerics: Numerics) -> Standard:
    start, step = (part.corner, part.size) if isinstance(part, Box) else (part.start, part.axis)
    rules = {"V": Rule(S.Zero, plain=True)}
    for index, axis in enumerate(AXES):
        if index == part.thin_along:
            rules[axis] = Rule(numerics.exact(part.middle[index]), plain=True)
        else:
            rules[axis] = middle_rule(start[index], step[index])
    if isinstance(part, Round):
        radius = name("r", part.radius)
        return Standard("disc", rules, {"r": radius}, spread_over=times(pi, radius**2))
    a, b = map(name, "ab", (side for index, side in enumerate(step) if index != part.thin_along))
    return Standard("plate", rules, {"a": a, "b": b}, spread_over=times(a, b))


def exact_size(part: Box | Prism | Round | Revolution, numerics: Numerics) -> Expr | None:
    """Its volume, or a thin part's area, with no working; None where an integral has no closed form."""
    if isinstance(part, Revolution):
        return integral(put(pi * part.radius**2, {}), X, part.start, part.end, numerics)
    values: dict[Symbol, Expr] = {}

    def name(letter: str, value: Expr) -> Symbol:
        symbol = Dummy(letter)
        values[symbol] = value
        return symbol

    shape = standard(part, name, numerics)
    return numerics.exact(put(shape.spread_over or shape.rules["V"].expr, values))


def length(vector: Vec, numerics: Numerics) -> Expr:
    return numerics.root(numerics.exact(vector.dot(vector)))


def _round(part: Round, name: Namer, numerics: Numerics) -> Standard:
    form, axis, r = part.form, part.axis.each(numerics.exact), name("r", part.radius)
    letters = {"r": r, "h": name("h", length(axis, numerics))} if form in ("cylinder", "cone") else {"r": r}
    reach = letters.get("h", r)
    factor, wrong = {
        "cylinder": (1, 4),
        "cone": (Rational(1, 3), 1),
        "hemisphere": (Rational(2, 3), Rational(4, 3)),
        "sphere": (Rational(4, 3), 4),
    }[form]
    size = times(pi, r**2, reach) if "h" in letters else times(pi, r**3)
    rules = {"V": Rule(times(factor, size), (Mistake(WRONG_FORMULA, wrong * size, form),))}
    share, others = _SHARES[form]
    for key, start, step in zip(AXES, part.start, axis, strict=True):
        if form in ("cylinder", "sphere") or step == 0:
            rules[key] = middle_rule(start, 2 * share * step if form == "cylinder" else S.Zero)
        elif runs_along_an_axis(axis):
            offset = over(times(share.p, reach), share.q)
            rules[key] = offset_rule(name, key, start, numerics.sign(step), offset, *(each * reach for each in others))
        else:
            base, tip = name(f"{key}_0", start), name(f"{key}_t", start + step)
            mistakes = tuple(Mistake(MISPLACED_CENTROID, base + each * (tip - base)) for each in others)
            rules[key] = Rule(plus(base, times(share, minus(tip, base))), mistakes)
    return Standard(form, rules, letters)


def face_triangles(part: Prism, numerics: Numerics) -> Fan:
    """The face as a fan from its first vertex, each triangle with its signed area."""
    first, *others = part.vertices
    twice = length(part.normal, numerics)
    areas = (
        (numerics.exact((a - first).vector_product(b - first).dot(part.normal) / (2 * twice)), (first, a, b))
        for a, b in pairwise(others)
    )
    return [(area, corners) for area, corners in areas if area != 0]


def _is_parallelogram(vertices: tuple[Vec, ...], numerics: Numerics) -> bool:
    return len(vertices) == 4 and all(map(numerics.is_zero, vertices[0] + vertices[2] - vertices[1] - vertices[3]))


def _square_sides(vertices: tuple[Vec, ...], numerics: Numerics) -> tuple[Vec, Vec] | None:
    """The sides at a right angle, if the face is a right triangle or a rectangle."""
    if len(vertices) == 3 or _is_parallelogram(vertices, numerics):
        for i, corner in enumerate(vertices):
            sides = vertices[(i + 1) % len(vertices)] - corner, vertices[i - 1] - corner
            if numerics.is_zero(sides[0].dot(sides[1])):
                return sides
    return None


def _face_pieces(part: Prism, numerics: Numerics) -> tuple[FacePiece, ...]:
    """A many-sided face that is square to an axis, cut as an area would be; none where that is not simple."""
    normal = part.normal.each(numerics.exact)
    if len(part.vertices) == 3 or _is_parallelogram(part.vertices, numerics) or not runs_along_an_axis(normal):
        return ()
    right, up = (axis for axis in range(3) if normal[axis] == 0)
    depth = 3 - right - up
    level = Vec.along(depth, part.vertices[0][depth])
    pieces = []
    for ring in split_ring(tuple(Vec(vertex[right], vertex[up]) for vertex in part.vertices), numerics):
        corners = tuple(level + Vec.along(right, corner.x) + Vec.along(up, corner.y) for corner in ring)
        pieces.append(FacePiece(corners, *bounds_of(ring, numerics)[1:]))
    return tuple(pieces)


def _face_in_pieces(part: Prism, cuts: tuple[FacePiece, ...], numerics: Numerics) -> Sequence[Patch]:
    return [(numerics.exact(piece.area), piece.corners) for piece in cuts] or [*face_triangles(part, numerics)]


def _prism(part: Prism, name: Namer, numerics: Numerics) -> Standard:
    sides, cuts = _square_sides(part.vertices, numerics), _face_pieces(part, numerics)
    fan = _face_in_pieces(part, cuts, numerics)
    depth = numerics.magnitude(numerics.exact(part.extrude.dot(part.normal) / length(part.normal, numerics)))
    if sides:
        letters = {key: name(key, length(side, numerics)) for key, side in zip("ab", sides, strict=True)}
        face = times(Rational(len(fan), 2), *letters.values())
    else:
        letters = {f"S_{i + 1}": name(f"S_{i + 1}", area) for i, (area, _) in enumerate(fan)}
        face = plus(*letters.values())
    areas, t = list(letters.values()), name("t", depth)
    rules = {"V": Rule(times(face, t))}
    anchor = _right_angle(part, sides)
    for i, key in enumerate(AXES):
        places, step = [vertex[i] for vertex in part.vertices], numerics.exact(part.extrude[i])
        if all(numerics.is_zero(place - places[0]) for place in places):
            rules[key] = middle_rule(places[0], step)
            continue
        middle_of_extent = (min(places, key=numerics.number) + max(places, key=numerics.number) + step) / 2
        off_centre = Mistake(MISPLACED_CENTROID, middle_of_extent)
        if sides and anchor:
            leg = 0 if sides[0][i] != 0 else 1
            third = offset_rule(
                name, key, anchor[i], numerics.sign(sides[leg][i]), over(areas[leg], 3), 2 * areas[leg] / 3
            )
            rules[key] = Rule(third.expr, (*third.mistakes, off_centre))
            continue
        if sides or len(places) == 3:
            of_face = _mean_of_vertices(key, places, name)
        else:
            of_face = over(plus(*map(times, areas, _piece_centres(fan, i, name, numerics))), face)
        half_way = S.Zero if step == 0 else over(name(f"e_{key}", step), 2)
        rules[key] = Rule(plus(of_face, half_way), (off_centre,))
    return Standard("prism", rules, letters | {"t": t}, cuts, anchor)


def _right_angle(part: Prism, sides: tuple[Vec, Vec] | None) -> Vec | None:
    """The vertex at the right angle, if the face is a right triangle and the legs and the length run along the axes."""
    if not sides or len(part.vertices) != 3 or not all(map(runs_along_an_axis, (*sides, part.extrude))):
        return None
    for index, corner in enumerate(part.vertices):
        if part.vertices[index - 1] - corner == sides[1]:
            return corner
    return None


def _mean_of_vertices(axis: str, places: list[Expr], name: Namer) -> Expr:
    """A coordinate of the centroid of a triangle or a rectangle."""
    letters = [name(f"{axis}_{label}", place) for label, place in zip("PQRS", places, strict=False)]
    return over(plus(*letters), len(places))


def _piece_centres(fan: Sequence[Patch], axis: int, name: Namer, numerics: Numerics) -> list[Symbol]:
    """A letter for one coordinate of each piece's centroid."""
    letters = []
    for number, (_, corners) in enumerate(fan, 1):
        place = numerics.exact(sum(corner[axis] for corner in corners) / len(corners))
        letters.append(name(f"{AXES[axis]}_S{number}", place))
    return letters

"""An area's properties by Gauss quadrature of Green's theorem, with none of the solver's formulas."""

import math

import numpy
import pytest
import sympy

import tutor
from tests.replay import at_sample, number
from tutor.exact.forms import put
from tutor.kinds.composite.area.problem import QUANTITIES, Circle, Curve, Ellipse, Sector, Tabulated
from tutor.kinds.composite.problem import X, Y
from tutor.kinds.loading import load_text

POWERS = ((0, 0), (1, 0), (0, 1), (0, 2), (2, 0), (1, 1))
EVERYTHING = ", ".join(QUANTITIES)
_NODES, _WEIGHTS = numpy.polynomial.legendre.leggauss(60)
# Crowded towards the ends, where a root is steep.
SHARES = (1 + numpy.sin(_NODES * math.pi / 2)) / 2
WEIGHTS = _WEIGHTS * numpy.cos(_NODES * math.pi / 2) * math.pi / 4


def solved(parts, find=EVERYTHING, head="", kind="area"):
    listed = "".join(f"  - {part}\n" for part in parts)
    return tutor.solve(load_text(f"kind: {kind}\n{head}\nparts:\n{listed}find: [{find}]\n"))


def along(expr, values, variables, *places):
    """A formula of the problem at arrays of places."""
    function = sympy.lambdify(variables, sympy.sympify(expr).xreplace(values), "numpy")
    return function(*places) + 0 * places[0]


def _paths(part, values):
    """Each stretch of the boundary, counter-clockwise, as x, y and dx at the nodes."""

    def place(vector):
        return complex(number(vector.x, values), number(vector.y, values))

    def line(a, b):
        return a + (b - a) * SHARES, (b - a).real

    if isinstance(part, Curve) and part.is_in_y:
        start, end = number(part.start, values), number(part.end, values)
        y, paths, ends = start + (end - start) * SHARES, [], []
        for side, way in ((part.upper, 1), (part.lower, -1)):
            x, slope = (along(each, values, [Y], y) for each in (side, side.diff(Y)))
            paths.append((x + 1j * y, way * (end - start) * slope))
            ends.append([complex(along(side, values, [Y], level), level) for level in (start, end)])
        return [*paths, line(ends[0][1], ends[1][1]), line(ends[1][0], ends[0][0])]
    if isinstance(part, Ellipse):
        start, end, a, b = (number(each, values) for each in (part.start, part.end, part.semi_x, part.semi_y))
        centre, angles = place(part.centre), start + (end - start) * SHARES
        rim, first, last = (centre + a * numpy.cos(t) + 1j * b * numpy.sin(t) for t in (angles, start, end))
        return [line(centre, first), (rim, -a * numpy.sin(angles) * (end - start)), line(last, centre)]
    if isinstance(part, Curve):
        start, end = number(part.start, values), number(part.end, values)
        x = start + (end - start) * SHARES
        return [
            (x + 1j * along(side, values, [X], x), way * (end - start))
            for side, way in ((part.lower, 1), (part.upper, -1))
        ]
    if isinstance(part, Circle | Sector):
        start, end = (number(a, values) for a in (part.start, part.end)) if isinstance(part, Sector) else (0, math.tau)
        centre, radius = place(part.centre), number(part.radius, values)
        spokes = radius * numpy.exp(1j * (start + (end - start) * SHARES))
        first, last = (centre + radius * numpy.exp(1j * angle) for angle in (start, end))
        return [line(centre, first), (centre + spokes, -spokes.imag * (end - start)), line(last, centre)]
    points = [place(vertex) for vertex in part.vertices]
    return [line(a, b) for a, b in zip(points, points[1:] + points[:1], strict=True)]


def _moments(part, values):
    if isinstance(part, Tabulated):
        data = (part.area, part.centroid.x, part.centroid.y, part.about_x or 0, part.about_y or 0, part.product)
        a, x, y, xx, yy, xy = (number(each, values) for each in data)
        return numpy.array([a, a * x, a * y, xx + a * y * y, yy + a * x * x, xy + a * x * y])
    paths = _paths(part, values)
    return numpy.array(
        [-sum(WEIGHTS @ (z.real**i * z.imag ** (j + 1) * dx) for z, dx in paths) / (j + 1) for i, j in POWERS]
    )


def properties(problem, values):
    a, first_x, first_y, xx, yy, xy = sum(part.sign * _moments(part, values) for part in problem.parts)
    x, y = first_x / a, first_y / a
    xc, yc, xyc = xx - a * y * y, yy - a * x * x, xy - a * x * y
    least, greatest = numpy.linalg.eigvalsh([[xc, -xyc], [-xyc, yc]])
    found = {"A": a, "x_bar": x, "y_bar": y, "I_x": xx, "I_y": yy, "I_xy": xy, "J_O": xx + yy, "J_c": xc + yc}
    found |= {"I_xc": xc, "I_yc": yc, "I_xyc": xyc, "I_max": greatest, "I_min": least}
    found |= {"V_x": math.tau * abs(first_y), "V_y": math.tau * abs(first_x)}
    for line in problem.lines:
        c = number(line.place, values)
        square, first = (xx, first_y) if line.axis == "y" else (yy, first_x)
        found[line.quantity] = square - 2 * c * first + c * c * a
    if problem.turn is not None:
        u = numpy.array([math.cos(number(problem.turn, values)), math.sin(number(problem.turn, values))])
        v, spread = numpy.array([-u[1], u[0]]), numpy.array([[yy, xy], [xy, xx]])
        found |= {"I_u": v @ spread @ v, "I_v": u @ spread @ u, "I_uv": u @ spread @ v}
    if water := problem.water:
        surface, sine = number(water.surface, values), math.sin(number(water.slope or sympy.pi / 2, values))
        push = surface * a - first_y
        found["F_p"] = number(water.fluid.weight, values) * sine * push
        found |= {"x_p": (surface * first_x - xy) / push, "y_p": (surface * first_y - xx) / push}
    return found | {f"r_{tail}": math.sqrt(abs(found[f"I_{tail}"] / a)) for tail in ("x", "y", "xc", "yc", "min")}


def assert_agrees(solution):
    values = at_sample(solution)
    expected = properties(solution.problem, values)
    assert solution.answers.keys() == {asked.name for asked in solution.problem.find}
    for answer in solution.answers.values():
        found = number(answer.exact, values)
        if answer.asked.quantity == "theta_p":
            assert -math.pi / 2 < found <= math.pi / 2 + 1e-12
            cos, sin = math.cos(found), math.sin(found)
            about = expected["I_xc"] * cos**2 + expected["I_yc"] * sin**2 - 2 * expected["I_xyc"] * sin * cos
            assert about == pytest.approx(expected["I_max"], rel=1e-8)
        else:
            slack = 1e-8 * expected["A"] ** (answer.dimension.length / 2)
            assert found == pytest.approx(expected[answer.asked.quantity], rel=1e-7, abs=slack), answer.asked.name
    assert_formulas_follow(solution)


def assert_formulas_follow(solution):
    """Each formula uses only what has been found by then, and comes to its value; and the page can be written."""
    known = at_sample(solution)
    for formula in (formula for step in solution.steps for formula in step.formulas):
        value = number(formula.value, known)
        if not isinstance(formula.expr, sympy.Integral):
            worked = number(put(formula.expr, formula.inputs), known)
            assert worked == pytest.approx(value, rel=1e-9, abs=1e-9), formula.symbol
        for mistake in formula.mistakes:
            assert put(mistake.expr, formula.inputs).free_symbols <= known.keys(), (formula.symbol, mistake)
        known[formula.symbol] = sympy.sympify(formula.value).xreplace(known).evalf(30)
    assert all(answer.symbol in known for answer in solution.answers.values())
    assert "\\" not in tutor.render(solution, "text")

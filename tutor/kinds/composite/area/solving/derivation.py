"""Where the formulas of the standard shapes come from: each by one element, in letters."""

from collections.abc import Collection, Iterator

from sympy import Expr, Integral, Rational, S, Symbol, cos, pi, sin

from tutor.exact.forms import put, reduced, tidy
from tutor.exact.integrals import primitive
from tutor.exact.written import Between, minus, over, power, times
from tutor.kinds.composite.area.solving.reasons import DerivedFormula
from tutor.kinds.composite.problem import X, Y

_B, _H, _R, _ALPHA, _THETA = (Symbol(name, real=True) for name in ("b", "h", "r", "alpha", "theta"))
_LIMITS = {"circle": (0, 2 * pi), "semicircle": (0, pi), "quarter": (0, pi / 2), "sector": (-_ALPHA, _ALPHA)}
# What a thin wedge adds to each property, and the antiderivative of its factor in θ.
_WEDGE = {
    "A": (_R**2 / 2, S.One, _THETA),
    "x": (_R**3 / 3, cos(_THETA), sin(_THETA)),
    "y": (_R**3 / 3, sin(_THETA), -cos(_THETA)),
    "I_x": (_R**4 / 4, sin(_THETA) ** 2, _THETA / 2 - sin(2 * _THETA) / 4),
    "I_y": (_R**4 / 4, cos(_THETA) ** 2, _THETA / 2 + sin(2 * _THETA) / 4),
    "I_xy": (_R**4 / 4, sin(_THETA) * cos(_THETA), sin(_THETA) ** 2 / 2),
}
_LABELS = {"A": "A", "x": r"\tilde{x}A", "y": r"\tilde{y}A", "I_x": "I_x", "I_y": "I_y", "I_xy": "I_{xy}"}
# An ellipse is a stretched circle: each with the form that it comes from, and its wedge's factors in place of r.
_STRETCHED = {"ellipse": "circle", "half-ellipse": "semicircle", "quarter-ellipse": "quarter"}
_A = Symbol("a", real=True)
_STRETCH = {"A": _A * _B, "x": _A**2 * _B, "y": _A * _B**2, "I_x": _A * _B**3, "I_y": _A**3 * _B, "I_xy": _A**2 * _B**2}
FORMS = ("rectangle", "right-triangle", *_LIMITS, *_STRETCHED)


def derivation(form: str, keys: Collection[str]) -> tuple[DerivedFormula, ...]:
    """The formulas among A, x, y, I_x, I_y and I_xy that the working used."""
    if form in _LIMITS or form in _STRETCHED:
        return tuple(_by_wedges(form, keys))
    if form == "rectangle":
        return tuple(_rectangle(keys))
    return tuple(_triangle(keys))


def _worked(
    label: str, meaning: str, integrand: Expr, limits: tuple[Expr, ...], found: Expr | None = None
) -> DerivedFormula:
    variable, start, end = map(S, limits)
    found = primitive(put(integrand, {}), variable) if found is None else found
    value = tidy(reduced(put(found, {variable: end}) - put(found, {variable: start})))
    return DerivedFormula(label, meaning, (Integral(integrand, limits), Between(found, start, end), value))


def _rectangle(keys: Collection[str]) -> Iterator[DerivedFormula]:
    if "I_x" in keys:
        yield _worked(r"\bar{I}_x", r"\int y^2\,dA", times(Y**2, _B), (Y, -_H / 2, _H / 2))
    if "I_y" in keys:
        yield _worked(r"\bar{I}_y", r"\int x^2\,dA", times(X**2, _H), (X, -_B / 2, _B / 2))
    if not {"I_x", "I_y"} & set(keys):
        yield _worked("A", r"\int dA", _B, (Y, -_H / 2, _H / 2))


def _triangle(keys: Collection[str]) -> Iterator[DerivedFormula]:
    width, height = times(_B, minus(S.One, over(Y, _H))), times(_H, minus(S.One, over(X, _B)))
    area = _worked("A", r"\int dA", width, (Y, 0, _H))
    size, centre = area.stages[-1], {}
    yield area
    for axis, moment, strip, limits in (("y", "x", width, (Y, 0, _H)), ("x", "y", height, (X, 0, _B))):
        if {axis, f"I_{moment}", "I_xy"} & set(keys):
            first = _worked(_LABELS[axis], rf"\int {axis}\,dA", times(limits[0], strip), limits)
            centre[axis] = first.stages[-1] / size
            yield from (first, _divided(axis, first.stages[-1], size))
        if f"I_{moment}" in keys:
            base = _worked(f"I_{moment}", rf"\int {axis}^2\,dA", times(limits[0] ** 2, strip), limits)
            yield from (base, _to_centroid(moment, rf"\tilde{{{axis}}}^2", base, size, power(centre[axis], 2)))
    if "I_xy" in keys:
        base = _worked("I_{xy}", r"\int x_{el}\,y\,dA", times(Rational(1, 2), Y, power(width, 2)), (Y, 0, _H))
        yield from (base, _to_centroid("xy", r"\tilde{x}\tilde{y}", base, size, centre["x"] * centre["y"]))


def _divided(axis: str, first: Expr, area: Expr) -> DerivedFormula:
    return DerivedFormula(rf"\tilde{{{axis}}}", rf"\frac{{{_LABELS[axis]}}}{{A}}", (first / area,))


def _to_centroid(moment: str, lever: str, base: DerivedFormula, area: Expr, square: Expr) -> DerivedFormula:
    known, shift = base.stages[-1], put(area * square, {})
    return DerivedFormula(
        rf"\bar{{I}}_{{{moment}}}", f"I_{{{moment}}} - A{lever}", (minus(known, shift), known - shift)
    )


def _by_wedges(form: str, keys: Collection[str]) -> Iterator[DerivedFormula]:
    wanted, is_stretched, form = {"A", *keys}, form in _STRETCHED, _STRETCHED.get(form, form)
    if form == "circle":  # symmetry gives these
        wanted -= {"x", "y", "I_xy"}
    if wanted & {"x", "y"}:  # one coordinate places the centroid on the line of symmetry
        wanted = wanted - {"x", "y"} | {"x" if form == "sector" else "y"}
    area = S.One
    for key, (scale, factor, found) in _WEDGE.items():
        if key not in wanted:
            continue
        if is_stretched:
            scale = put(scale, {_R: S.One}) * _STRETCH[key]
        is_coordinate = key in ("x", "y")
        meaning = rf"\int {key}_{{el}}\,dA" if is_coordinate else rf"\int d{_LABELS[key]}"
        result = _worked(_LABELS[key], meaning, times(scale, factor), (_THETA, *_LIMITS[form]), scale * found)
        yield result
        if key == "A":
            area = result.stages[-1]
        elif is_coordinate:
            yield _divided(key, result.stages[-1], area)

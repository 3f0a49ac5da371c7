"""A problem's loads as forces on a free body: distributed loads become their resultants."""

from dataclasses import dataclass, replace

from sympy import Abs, Expr, Max, Min, Pow, Rational, S, cancel, cos, exp, sin

from tutor.errors import InputError
from tutor.exact.directions import ALONG_Z, Direction
from tutor.exact.forms import put
from tutor.exact.integrals import integral
from tutor.exact.numerics import Numerics
from tutor.exact.vectors import Vec
from tutor.problem.loads import CoupleLoad, FluidLoad, PointLoad, SpreadLoad
from tutor.problem.posing import opening_of
from tutor.problem.structure import Structure, X
from tutor.working.bodies import Couple, Force
from tutor.working.fluids import fluid_resultants
from tutor.working.integration import Span, antiderivative_to_show
from tutor.working.reasons import LoadShape, Resultant
from tutor.working.worksheet import Worksheet


@dataclass(frozen=True)
class LoadIntegral:
    """The integral of a load's intensity, or of its moment about the load's start."""

    intensity: Expr  # in X measured from the load's start
    length: Expr
    is_moment: bool
    value: Expr
    run: Expr  # the distance from the load's start, with x as the page measures it
    limits: tuple[Expr, Expr]  # of that x

    @property
    def formula(self) -> Expr:
        """The intensity, with x as the page measures it."""
        return untangled(put(self.intensity, {X: self.run}))

    def antiderivative(self, numerics: Numerics) -> Expr | None:
        """With x as the page measures it; None if none is found that reads well."""
        integrand = X * self.intensity if self.is_moment else self.intensity
        found = antiderivative_to_show(integrand, Span(X, S.Zero, self.length), self.value, numerics)
        if found is None:
            return None
        _, varying = (self.run.diff(X) * put(found, {X: self.run})).as_independent(X, as_Add=True)
        return varying


@dataclass(frozen=True)
class ResultantByIntegration(Resultant):
    """Of a load that is given by a formula."""

    force: LoadIntegral
    moment: LoadIntegral | None  # about the load's start; None where no moments are taken


@dataclass(frozen=True)
class ResultantOnSlope(ResultantByIntegration):
    """Of a formula in x that is given per horizontal length; `height` is per length of member."""

    intensity: Expr
    cosine: Expr  # of the member's slope


@dataclass(frozen=True)
class _Part:
    """A distributed load, or its uniform or triangular part."""

    shape: LoadShape
    height: Expr
    size: Expr
    first_moment: Expr  # about the load's start
    heavy_end: str = ""


def point_force(load: PointLoad, place: Vec, sheet: Worksheet) -> Force:
    direction, opening = sheet.direction_as_aimed(load.direction, load.heading), opening_of(load.heading)
    return Force(load.size, direction, place + load.offset, "load", load.at, load.member, opening=opening)


def couple(load: CoupleLoad, place: Vec, axis: Direction = ALONG_Z) -> Couple:
    return Couple(load.size, load.sense, place, "load", load.at, load.member, axis)


def part_of(
    load: SpreadLoad, names: tuple[str, str], runs: tuple[Expr | int, Expr | int], span: Expr, numerics: Numerics
) -> SpreadLoad:
    """The same load between two places within it, which lie `runs` along its `span` from its start."""
    start, end = names
    if not isinstance(load.intensity, tuple):
        return replace(load, start=start, end=end, intensity=put(load.intensity, {X: X + runs[0]}))
    first, last = load.intensity
    near, far = (numerics.exact(first + (last - first) * run / span) for run in runs)
    near, far = (value.expand() if value.has(X) else value for value in (near, far))
    return replace(load, start=start, end=end, intensity=(near, far))


def resultants(load: SpreadLoad, start: Vec, end: Vec, sheet: Worksheet) -> list[tuple[Force | Couple, Resultant]]:
    """The forces that stand for a distributed load, each with its working; a couple where it has no net force."""
    if isinstance(load, FluidLoad):
        return fluid_resultants(load, start, end, sheet)
    if load.arc is None:
        return _on_a_line(load, start, end, sheet)
    # On a curve only x counts, so the load is laid on a level line, and each force is then slid on to the curve.
    found = []
    for acting, why in _on_a_line(load, start, Vec(end.x, start.y), sheet):
        at = load.arc.over(sheet.numerics.exact(acting.at.x), start, end, sheet.numerics)
        found.append((replace(acting, at=at), why))
    return found


def _on_a_line(load: SpreadLoad, start: Vec, end: Vec, sheet: Worksheet) -> list[tuple[Force | Couple, Resultant]]:
    numerics, reach = sheet.numerics, end - start
    span = numerics.magnitude(numerics.exact(reach.x)) if load.per_horizontal else numerics.norm(reach)
    if load.per_horizontal and not isinstance(load.intensity, tuple) and not numerics.is_zero(reach.y):
        # x runs along the member, so the load must be per length of the member.
        cosine = numerics.exact(span / numerics.norm(reach))
        along = resultants(replace(load, intensity=cosine * load.intensity, per_horizontal=False), start, end, sheet)
        return [
            (acting, ResultantOnSlope(**vars(why), intensity=load.intensity, cosine=cosine)) for acting, why in along
        ]
    direction = sheet.direction(load.direction)
    parts = [part for part in _parts(load, span, sheet) if part.size != 0 or part.first_moment != 0]
    found = []
    for part in parts:
        acting: Force | Couple
        if part.size == 0 and sheet.problem.in_space:
            raise not_integrable(load, "has no net force, which is not taken in space", sheet)
        if part.size == 0:
            distance = numerics.exact(part.first_moment * reach.cross(direction.unit) / span)  # here, the moment
            middle = (start + end) * S.Half
            acting = Couple(
                numerics.magnitude(distance), numerics.sign(distance), middle, "resultant", member=load.member
            )
        else:
            distance = numerics.exact(part.first_moment / part.size)
            at = start + reach * numerics.exact(distance / span)
            acting = Force(part.size, direction, at, "resultant", member=load.member, spread=load)
            if numerics.settled_sign(part.size) == -1:
                acting = replace(acting, size=-part.size, direction=-direction)
        why = Resultant(
            start=load.start,
            end=load.end,
            shape=part.shape,
            is_part=len(parts) > 1,
            height=part.height,
            span=span,
            size=part.size,
            distance=distance,
            heavy_end=part.heavy_end,
            per_horizontal=load.per_horizontal,
        )
        if part.shape == "general":
            why = _with_integrals(why, part, start, end, sheet)
        found.append((acting, why))
    return found


def _with_integrals(why: Resultant, part: _Part, start: Vec, end: Vec, sheet: Worksheet) -> ResultantByIntegration:
    """x runs from the load's start, but on a beam it is the beam's own x."""
    run, limits, problem = X, (S.Zero, why.span), sheet.problem
    if isinstance(problem, Structure) and problem.is_one_line:
        if sheet.numerics.likely_sign(end.x - start.x) > 0:
            run, limits = X - start.x, (start.x, end.x)
        else:
            run, limits = start.x - X, (end.x, start.x)
    force = LoadIntegral(part.height, why.span, False, part.size, run, limits)
    moment = replace(force, is_moment=True, value=part.first_moment)
    return ResultantByIntegration(**vars(why), force=force, moment=moment)


def _parts(load: SpreadLoad, span: Expr, sheet: Worksheet) -> list[_Part]:
    """A linear load as a rectangle and a triangle, of which either may be nothing; any other as one part."""
    exact = sheet.numerics.exact
    if not isinstance(load.intensity, tuple):
        size = integral(load.intensity, X, S.Zero, span, sheet.numerics)
        first_moment = integral(load.intensity * X, X, S.Zero, span, sheet.numerics)
        if size is None or first_moment is None:
            raise not_integrable(load, "has no finite resultant in closed form", sheet)
        return [_Part("general", load.intensity, exact(untangled(size)), exact(untangled(first_moment)))]
    first, last = load.intensity
    rises = first == 0 or (last != 0 and sheet.numerics.likely_sign(exact(last - first)) >= 0)
    if rises:
        low, extra = first, exact(last - first)
        heavy_end, centroid = load.end, Rational(2, 3)
    else:
        low, extra = last, exact(first - last)
        heavy_end, centroid = load.start, Rational(1, 3)
    rectangle, triangle = exact(low * span), exact(extra * span / 2)
    return [
        _Part("uniform", low, rectangle, rectangle * span / 2),
        _Part("triangle", extra, triangle, triangle * span * centroid, heavy_end),
    ]


def untangled(value: Expr) -> Expr:
    """The value simplified so that, at the end of a load, cos(πL/(L − a) − πa/(L − a)) is −1.

    Likewise (L − a)ⁿ(1/(L − a))ⁿ becomes 1.
    """
    powers = (each for each in value.atoms(Pow) if each.base.is_Pow and each.base.exp == -1)
    value = value.xreplace({each: each.base.base**-each.exp for each in powers})
    calls = (call for call in value.atoms(sin, cos, exp) if call.args[0].free_symbols)
    return value.xreplace({call: call.func(cancel(call.args[0])) for call in calls})


def not_integrable(load: SpreadLoad, lack: str, sheet: Worksheet) -> InputError:
    fix = "Write its intensity with powers, roots, sines, cosines or exponentials of x, finite and real throughout."
    if not isinstance(load.intensity, tuple) and any(call.has(X) for call in load.intensity.atoms(Abs, Min, Max)):
        lack = "is written with abs, min or max, so it cannot be integrated in one piece"
        fix = "Split it at its corner: add a point there, and give each side as a load with a plain formula of its own."
    return InputError(f"The load between {load.start} and {load.end} {lack}.", fix, sheet.problem.file, load.line)

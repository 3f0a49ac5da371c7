"""The three equations of a free body in numbers, and whether another equation is made from them."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache

from sympy import Expr, S, Symbol

from tutor.checking.least_squares import nearest_combination
from tutor.checking.probes import Probe
from tutor.equilibrium.rows import CONSTANT, Elimination, planning
from tutor.exact.numeric import Real, Undefined, mp
from tutor.problem.structure import X
from tutor.working.bodies import PLANE_BODY, SPACE_BODY, FreeBody
from tutor.working.equations import effect_of
from tutor.working.solution import Solution

Form = dict[Expr, Real]  # each unknown's coefficient; under 1, the known term

EXACT = 1e-18
_NOISE = mp.mpf(10) ** -30
_RIGID = 10**9  # the weight of a coefficient that must come out as zero


def unknowns_on(body: FreeBody, solution: Solution) -> tuple[Symbol, ...]:
    """The unknown forces and couples on a body. Its equations are linear in these, as they may not be in an angle."""

    def is_force(symbol: Symbol) -> bool:
        if symbol in solution.unknowns:
            return bool(solution.unknowns[symbol].dimension.force)
        return symbol.name not in solution.problem.symbols and symbol != X

    found: list[Symbol] = []
    for source in body.actions:
        found += filter(is_force, sorted(source.size.free_symbols, key=str))
    return tuple(dict.fromkeys(found))


def unknowns_in(form: Mapping[Expr, Real]) -> list[Expr]:
    """The unknowns whose coefficients are not zero."""
    return [key for key, coefficient in form.items() if coefficient and key != 1]


def symbols_on(body: FreeBody) -> set[Symbol]:
    """Every symbol in the sizes, places and directions of what acts on a body."""
    symbols: set[Symbol] = set()
    for source in body.actions:
        symbols |= source.size.free_symbols
    for force in body.forces:
        for vector in (force.at, force.direction.unit):
            symbols = symbols.union(*(part.free_symbols for part in vector))
    return symbols


@lru_cache(maxsize=4096)
def shares(size: Expr, unknowns: frozenset[Symbol]) -> Mapping[Expr, Expr]:
    """A force's size as a linear form in the unknowns that it holds."""
    if size in unknowns:
        return {size: S.One}
    return {symbol: size.diff(symbol) for symbol in unknowns} | {S.One: size.xreplace(dict.fromkeys(unknowns, S.Zero))}


def cancelled(terms: Sequence[Real]) -> Real:
    """The sum of the terms; exactly zero if all that is left of them is the noise of the arithmetic."""
    total = mp.fsum(terms)
    return total if abs(total) > _NOISE * max(map(abs, terms), default=0) else mp.zero


def sums_of(body: FreeBody, unknowns: Sequence[Symbol], probe: Probe) -> list[Form]:
    """The sums of forces, then of moments about the origin."""
    forms = []
    for freedom in SPACE_BODY if "z" in body.freedoms else PLANE_BODY:
        terms: dict[Expr, list[Real]] = {key: [] for key in (*unknowns, S.One)}
        for acting in body.actions:
            effect = probe(effect_of(acting, freedom))
            held = frozenset(acting.size.free_symbols.intersection(unknowns))
            for key, share in shares(acting.size, held).items():
                terms[key].append(effect * probe(share))
        forms.append({key: cancelled(parts) for key, parts in terms.items()})
    return forms


def true_values(
    body: FreeBody, parts: Callable[[], list[FreeBody]], solution: Solution, probe: Probe
) -> dict[Symbol, Real]:
    """The values of the body's unknowns, as far as statics gives them."""
    own = unknowns_on(body, solution)
    known = recorded_values(own, solution, probe)
    if len(known) == len(own):
        return known

    # What the working has not found comes from the equations of all the parts together.
    rows: list[dict[str, Decimal]] = []
    names: dict[str, None] = {}
    for part in (*parts(), body):
        unknowns = unknowns_on(part, solution)
        found = recorded_values(unknowns, solution, probe)
        for form in sums_of(part, unknowns, probe)[: len(part.freedoms)]:
            row = {symbol.name: form[symbol] for symbol in unknowns if symbol not in found}
            names |= dict.fromkeys(row)
            row[CONSTANT] = cancelled([form[S.One], *(form[symbol] * value for symbol, value in found.items())])
            rows.append({key: Decimal(mp.nstr(value, 40)) for key, value in row.items()})
    with planning():
        system = Elimination(rows, names)
        values, free = system.solution(), system.freedom()
    for symbol in own:
        if system.consistent and symbol not in known and symbol.name not in free:
            known[symbol] = mp.mpf(str(values[symbol.name]))
    return known


def recorded_values(symbols: Sequence[Symbol], solution: Solution, probe: Probe) -> dict[Symbol, Real]:
    """The value at `probe` of each of these symbols that the working has found."""
    found = {}
    for symbol in symbols:
        try:
            if symbol in solution.values and solution.values[symbol].free_symbols.isdisjoint(solution.unknowns):
                found[symbol] = probe(solution.values[symbol])
        except Undefined:
            continue
    return found


def with_values_put_in(form: Form, kept: Sequence[Expr], values: Mapping[Symbol, Real]) -> Form:
    """The form with each unknown that has a value, but for those `kept`, moved into the known term."""
    put_in = {key: value * values[key] for key, value in form.items() if key in values and key not in kept}
    rest = {key: value for key, value in form.items() if key not in put_in}
    return rest | {S.One: cancelled([form[S.One], *put_in.values()])}


def cannot_balance(sums: list[Form]) -> bool:
    """Whether some combination of the sums says that 1 = 0."""
    one_alone = [1 if key == 1 else 0 for key in sums[0]]
    return _is_reached([list(form.values()) for form in sums], one_alone, EXACT)


def is_combination(typed: Form, sums: list[Form], values: Mapping[Symbol, Real], tolerance: float) -> bool:
    """Whether some axis or moment point gives these coefficients. An unknown that is not typed has been put in.

    Where every typed unknown has a value, the known term is left to the test that the equation holds.
    """
    held = unknowns_in(typed)
    sums = [with_values_put_in(form, held, values) for form in sums]
    keys = list(sums[0])
    if all(symbol in values for symbol in held):
        keys.remove(S.One)

    # Each coefficient is weighted so that its error is a share of itself.
    largest = max(abs(typed[key]) for key in held)
    weights = {key: 1 / abs(typed[key]) if typed.get(key) else _RIGID / largest for key in keys}
    columns = []
    for form in sums:
        columns.append([form[key] * weights[key] for key in keys])
    target = [typed.get(key, 0) * weights[key] for key in keys]
    return _is_reached(columns, target, tolerance or EXACT)


def _is_reached(columns: Sequence[Sequence[Real]], target: Sequence[Real], tolerance: float) -> bool:
    """Whether some combination of the columns comes within `tolerance` of every entry of the target."""
    _, left = nearest_combination(columns, target, 1e-25)
    return all(abs(part) <= tolerance for part in left)

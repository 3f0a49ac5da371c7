"""The table method, for areas, volumes, masses and weights alike: a total, and the point at which it acts."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from sympy import Add, Expr, Float, S, Symbol, fraction, pi

from tutor.errors import InputError
from tutor.exact.forms import put
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH, Dimension
from tutor.exact.written import over, plus, times
from tutor.kinds.composite.problem import Composite, Misfit
from tutor.working.checks import require_zero_sum
from tutor.working.solution import Answer
from tutor.working.steps import Column, Formula, Item, Mistake, Reason, Step, Tabulation
from tutor.working.worksheet import PRIMED, Worksheet

HOLE_ADDED = "hole-added"
HOLE_OMITTED = "hole-omitted"
MISPLACED_CENTROID = "centroid-position"
OTHER_EDGE = "other-edge"
WRONG_FORMULA = "wrong-formula"

MOST_PARTS_IN_A_CHECK = 4  # more do not fit on a line or two

Namer = Callable[[str, Expr], Symbol]  # gives a letter for a value


@dataclass(frozen=True)
class PartName(Reason):
    number: int
    name: str
    form: str
    hole: bool
    others: tuple[int, ...] = ()  # the numbers of equal parts that share its row


@dataclass(frozen=True)
class Rule:
    """One formula of a standard shape, in its letters."""

    expr: Expr
    mistakes: tuple[Mistake, ...] = ()
    plain: bool = False  # it needs no working: words or the table give it


@dataclass(frozen=True)
class Row:
    name: PartName
    size: Symbol
    places: Mapping[str, Symbol] = field(default_factory=dict)  # its own centre, by axis
    before: tuple[Expr | None, ...] = ()  # cells to the left of its size
    worked: Formula | None = None  # of its size, where the table is to show that working


@dataclass(frozen=True)
class PartsMisfit(Reason):
    kind: str
    parts: tuple[PartName, ...]


@dataclass(frozen=True)
class PartsTakenToFit(Reason):
    pass


@dataclass(frozen=True)
class CompositeCheck(Reason):
    pass


@dataclass(frozen=True)
class FirstMomentsBalance(Reason):
    letter: str
    axis: str
    centre: Symbol
    terms: tuple[tuple[Expr, Expr], ...]  # each part's size and arm
    mark: str = ""  # the subscript that the table gives the parts' own centres


def letter(sheet: Worksheet, name: str, value: Expr, number: int) -> Symbol:
    """A letter of a standard formula. It takes the part's number where the problem uses it for something else."""
    symbols = sheet.problem.symbols
    if name in symbols and symbols[name] != value:
        name = f"{name}_{number}"
        if name in symbols:
            name = f"{name}_{number}"
    return Symbol(name, real=True)


def offset_rule(name: Namer, axis: str, start: Expr, way: int, offset: Expr, *wrong: Expr) -> Rule:
    """A coordinate that lies `offset` from `start`; `wrong` are the offsets that students take instead."""
    origin = S.Zero if start == 0 else name(f"{axis}_0", start)
    if not way:
        return Rule(start, plain=True)
    mistakes = [
        Mistake(MISPLACED_CENTROID, origin + way * each, f"offset {number}") for number, each in enumerate(wrong)
    ]
    mistakes.append(Mistake(MISPLACED_CENTROID, origin - way * offset, "wrong side"))
    if start != 0:
        mistakes.append(Mistake(MISPLACED_CENTROID, offset, "own edge"))
    return Rule(plus(origin, times(way, offset)), tuple(mistakes))


def middle_rule(start: Expr, size: Expr) -> Rule:
    """A coordinate half way along a side. Students take an end of the side, or forget where it starts."""
    if size == 0:
        return Rule(start, plain=True)
    wrong = {"near end": start, "own edge": size / 2, "far end": start + size}
    mistakes = tuple(Mistake(MISPLACED_CENTROID, place, habit) for habit, place in wrong.items())
    return Rule(start + size / 2, mistakes, plain=True)


def record_other_edges(sheet: Worksheet, centre: Symbol, low: Expr | None, high: Expr | None) -> None:
    """Give a centre's formula the mistakes of measuring it from an edge. An edge that is not known is None."""
    value = sheet.values[centre]
    mistakes = []
    if high is not None:
        mistakes.append(Mistake(OTHER_EDGE, high - value, "high"))
    if low is not None:
        mistakes.append(Mistake(OTHER_EDGE, value - low, "low"))
    sheet.steps[:] = [_with_mistakes(step, centre, tuple(mistakes)) for step in sheet.steps]


def _with_mistakes(step: Step, symbol: Symbol, mistakes: tuple[Mistake, ...]) -> Step:
    items = list(step.items)
    for index, item in enumerate(items):
        if isinstance(item, Formula) and item.symbol == symbol:
            items[index] = replace(item, mistakes=(*item.mistakes, *mistakes))
    return replace(step, items=tuple(items))


def apply_rule(sheet: Worksheet, symbol: Symbol, rule: Rule, letters: Mapping[Symbol, Expr], sign: int = 1) -> Formula:
    """The rule as a formula for `symbol`, at these values of its letters. `sign` is −1 for a hole."""
    mistakes = [replace(mistake, expr=sign * mistake.expr) for mistake in rule.mistakes]
    if sign < 0:
        mistakes.append(Mistake(HOLE_ADDED, rule.expr))
    forms = [rule.expr, *(mistake.expr for mistake in mistakes)]
    used = {}
    for name, value in letters.items():
        if any(form.has(name) for form in forms):
            used[name] = value
    formula = sheet.formula(symbol, rule.expr if sign > 0 else times(-1, rule.expr), used, mistakes=mistakes)
    # In the problem's own letters, a formula that is one product is its own result.
    same = all(str(used[s]) == s.name for s in rule.expr.free_symbols & used.keys())
    return replace(formula, expr=formula.value) if same and not rule.expr.has(Add) else formula


def summed(sheet: Worksheet, total: Symbol, rows: Sequence[Row]) -> Formula:
    """The total as the sum of the rows' sizes, in which holes are negative."""
    mistakes = []
    if any(row.name.hole for row in rows):
        unsigned = Add(*(-row.size if row.name.hole else row.size for row in rows))
        solid = Add(*(row.size for row in rows if not row.name.hole))
        mistakes = [Mistake(HOLE_ADDED, unsigned), Mistake(HOLE_OMITTED, solid)]
    return sheet.formula(total, plus(*(row.size for row in rows)), mistakes=mistakes)


def require_material(sheet: Worksheet, total: Expr) -> None:
    if sheet.numerics.number(total) <= 0:
        cause = "The holes take away as much material as there is, or more."
        raise InputError(cause, "Check the sizes of the parts, and which of them are holes.", sheet.problem.file)


def centre_table(
    sheet: Worksheet,
    rows: Sequence[Row],
    total: Symbol,
    centres: Mapping[str, Symbol],
    before: Sequence[Column] = (),
    mark: str = "",
    is_asked: bool = False,
) -> Iterator[Item]:
    """The table, then each coordinate of `centres` as a sum of first moments over the total.

    `mark` is a subscript for the parts' own centres, where they are not those of an earlier table. The total gets a
    line of its own if `find` has its letter, or it `is_asked` by another name.
    """
    size, dimension = total.name[0], sheet.unknowns[total].dimension
    adding = summed(sheet, total, rows)
    require_material(sheet, adding.value)
    place = {axis: rf"\tilde{{{axis}}}{mark}" for axis in centres}
    moments = {}
    for axis in centres:
        symbol = sheet.name(f"{size}{axis}_sum", dimension=dimension * LENGTH, label=rf"\sum {size}{place[axis]}")
        moments[axis] = sheet.formula(symbol, plus(*(times(row.size, row.places[axis]) for row in rows)))
    if centres or before:
        is_asked = is_asked or any(asked.quantity == size for asked in sheet.problem.find)
        adding = replace(adding, meaning=rf"\sum {size}_i", shown="summed" if is_asked else "no")
        columns = [*before, Column(size, dimension), *(Column(place[axis], LENGTH) for axis in centres)]
        columns += [Column(size + place[axis], dimension * LENGTH) for axis in centres]
        cells = [(row.name, (*row.before, row.worked or row.size, *_moment_cells(sheet, row, centres))) for row in rows]
        totals = (
            *[None] * len(before),
            adding.value,
            *[None] * len(centres),
            *(each.symbol for each in moments.values()),
        )
        yield Tabulation(tuple(columns), tuple(cells), totals, tuple(moments.values()))
    yield adding
    for axis, centre in centres.items():
        moment = moments[axis].symbol
        yield sheet.formula(centre, over(moment, total), mistakes=_mistakes_in_centre(rows, axis, moment))


def _mistakes_in_centre(rows: Sequence[Row], axis: str, moment: Symbol) -> list[Mistake]:
    unweighted = Mistake("unweighted-mean", Add(*(row.places[axis] for row in rows)) / len(rows))
    return [*_without_holes(rows, axis), unweighted, Mistake(WRONG_FORMULA, moment)]


def _without_holes(rows: Sequence[Row], axis: str) -> Iterator[Mistake]:
    solid = [row for row in rows if not row.name.hole]
    if len(solid) < len(rows):
        moment = Add(*(row.size * row.places[axis] for row in solid))
        yield Mistake(HOLE_OMITTED, moment / Add(*(row.size for row in solid)))


def _moment_cells(sheet: Worksheet, row: Row, axes: Iterable[str]) -> list[Expr]:
    places = [row.places[axis] for axis in axes]
    return [*places, *(sheet.numerics.exact(sheet.with_values(row.size * place)) for place in places)]


def mirror_place(lumps: Sequence[tuple[Expr, Expr]], numerics: Numerics) -> Expr | None:
    """Of parts given by size and coordinate: the place that each is at, or across which it has an equal partner."""
    middle = numerics.exact(Add(*(size * place for size, place in lumps)) / Add(*(size for size, _ in lumps)))
    apart = [(size, place) for size, place in lumps if not numerics.is_zero(place - middle)]

    def has_partner(size: Expr, place: Expr) -> bool:
        image = 2 * middle - place
        return any(numerics.is_zero(size - other) and numerics.is_zero(at - image) for other, at in apart)

    if apart and len(lumps) == 2:  # two parts alone are left to the table
        return None
    return middle if all(has_partner(size, place) for size, place in apart) else None


def unshown(formula: Formula) -> Formula:
    """Recorded, though words or a table give it."""
    return replace(formula, shown="no")


def balance(
    sheet: Worksheet, rows: Sequence[Row], total: Symbol, axis: str, centre: Symbol, mark: str = ""
) -> FirstMomentsBalance | None:
    """The check that the parts' first moments about their common centre add up to nothing; None if it would be long."""
    if len(rows) > MOST_PARTS_IN_A_CHECK or is_long_fraction(sheet.values[centre]):
        return None
    arms = [sheet.numerics.exact(sheet.with_values(row.places[axis] - centre)) for row in rows]
    terms = tuple(zip((sheet.values[row.size] for row in rows), arms, strict=True))
    require_zero_sum([size * arm for size, arm in terms], sheet.numerics)
    return FirstMomentsBalance(total.name[0], axis, centre, terms, mark)


def is_long_fraction(place: Expr) -> bool:
    """Whether distances from this coordinate would be long fractions in symbols."""
    return bool(place.free_symbols) and bool(fraction(place)[1].has(Add, pi))


def values_in(sheet: Worksheet, expr: Expr) -> dict[Symbol, Expr]:
    return {symbol: sheet.values[symbol] for symbol in expr.free_symbols if symbol in sheet.values}


def confirm(sheet: Worksheet, first: Expr, second: Expr) -> None:
    """Require that the two sides of a check are equal, with what has been found put in."""
    terms = [*Add.make_args(first), -second]
    require_zero_sum([put(term, values_in(sheet, term)) for term in terms], sheet.numerics)


def fit_warnings(misfits: Iterable[Misfit], names: Sequence[PartName]) -> tuple[Reason, ...]:
    return tuple(PartsMisfit(each.kind, tuple(names[number - 1] for number in each.parts)) for each in misfits)


def fit_assumption(problem: Composite, holes: bool) -> tuple[Reason, ...]:
    """Parts with symbolic sizes fit together for some values only."""
    lengths = [symbol for symbol in problem.symbols.values() if problem.dimensions.get(symbol) == LENGTH]
    return (PartsTakenToFit(),) if holes and len(lengths) > 1 and not problem.misfits else ()


def answers(sheet: Worksheet, problem: Composite, quantities: Mapping[str, Dimension]) -> Iterator[Answer]:
    for asked in problem.find:
        symbol = sheet.name(asked.quantity, dimension=quantities[asked.quantity])
        value = sheet.values[symbol]
        yield Answer(asked, value, quantities[asked.quantity], symbol, approximate=value.has(Float))


def by_name(values: Mapping[Symbol, Expr]) -> dict[str, Expr]:
    """What has been found, by the names of `find`."""
    return {symbol.name.removesuffix(PRIMED): value for symbol, value in values.items()}


def stated(sheet: Worksheet, symbol: Symbol, value: Expr, why: Reason | None = None) -> Formula:
    """A result that a reason gives outright."""
    return replace(sheet.formula(symbol, S.One * value), why=why)

"""What the readers of areas and solids share: the list of parts, the names of `find`, and proportions that fit."""

import random
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from sympy import Expr, Rational, Symbol

from tutor.errors import InputError
from tutor.exact.numeric import Point, Undefined
from tutor.exact.numerics import Numerics
from tutor.exact.units import LENGTH, Dimension
from tutor.exact.vectors import Vec
from tutor.kinds.composite.problem import Misfit, Part
from tutor.kinds.composite.profiles import profile
from tutor.loading.context import Context
from tutor.loading.fields import Fields, fault, fields, flag, items, keyword, quoted, suggestion, text
from tutor.problem.base import Asked
from tutor.reading.nodes import Node

MOST_PARTS = 60
_TRIALS = 120
_SPELLINGS = {"xc": "x_bar", "yc": "y_bar", "zc": "z_bar", "area": "A", "volume": "V", "mass": "m", "weight": "W"}
_SPELLINGS |= {"kx": "r_x", "ky": "r_y", "kxc": "r_xc", "kyc": "r_yc", "j0": "J_O", "θp": "theta_p"}


@dataclass
class Sizes:
    """Reads the quantities that must be positive, and keeps them so that the symbols are drawn to suit."""

    context: Context
    positive: dict[Expr, tuple[Node, str, str]] = field(default_factory=dict)

    def read(self, entry: Fields, key: str, dimension: Dimension = LENGTH) -> Expr:
        value = self.context.quantity(entry[key], dimension)
        self.require(value, entry[key], f"The {key} is not positive.", "For a part taken away, write 'hole: true'.")
        return value

    def require(self, value: Expr, node: Node, cause: str, fix: str) -> None:
        self.positive.setdefault(value, (node, cause, fix))

    def limits(self, entry: Fields, variable: str = "x") -> tuple[Expr, Expr]:
        start, end = (self.context.quantity(entry[key], LENGTH) for key in ("from", "to"))
        self.require(end - start, entry["to"], "'to' is not beyond 'from'.", f"Give the smaller {variable} as 'from'.")
        return start, end

    @property
    def ordered(self) -> tuple[Expr, ...]:
        return tuple(value for value in self.positive if value.free_symbols and not value.is_positive)

    def check(self, at: Point) -> None:
        for value, (node, cause, fix) in self.positive.items():
            if at(value) <= 0:
                raise fault(node, cause, "Check it, and the values of its symbols." if value.free_symbols else fix)


def part_entries(context: Context, shapes: Mapping[str, Sequence[str]]) -> Iterator[tuple[str, Fields, Part]]:
    """Each part's shape, its keys, and its name and sign."""
    if context.values.unknowns:
        raise fault(context.document["unknowns"], "Nothing is solved for in an area or a solid.", "Remove 'unknowns'.")
    listed = context.document["parts"]
    nodes = items(listed)
    if not 0 < len(nodes) <= MOST_PARTS:
        raise fault(listed, f"There should be from 1 to {MOST_PARTS} parts.", "List each shape under 'parts'.")
    has_material = False
    for node in nodes:
        shape = keyword(fields(node, ("shape",), "part", others=True)["shape"], shapes, "a shape of this kind")
        entry = fields(node, ("shape", "name", "hole", *shapes[shape]), "given shape" if shape == "given" else shape)
        part = Part(name=text(entry["name"]) if "name" in entry else "", hole=flag(entry.get("hole")))
        if not part.hole:
            has_material = True
        yield shape, entry, part
    if not has_material:
        raise fault(listed, "Every part is a hole.", "Add the material that the holes are cut from.")


def typed_in_fractions(context: Context, entries: Iterable[Fields], keys: Sequence[str]) -> bool:
    """Whether the formulas under these keys are in numbers, with a fraction among them and no decimal."""
    typed = " ".join(text(entry[key]) for entry in entries for key in keys if key in entry)
    return "symbols" not in context.document and "/" in typed and not re.search(r"[.,]\d", typed)


def typed_with_factor_before_root(entries: Iterable[Fields], keys: Sequence[str]) -> bool:
    """Whether a formula under these keys has a number in front of a root, as 3 sqrt(2x) has."""
    typed = (text(entry[key]) for entry in entries for key in keys if key in entry)
    return any(re.search(r"\d[ *]*(sqrt|√)", formula) for formula in typed)


def without_repeats(vertices: Sequence[Vec]) -> tuple[Vec, ...]:
    """A ring of vertices without those that repeat the one before, as the last does where a file closes the ring."""
    return tuple(vertex for index, vertex in enumerate(vertices) if vertex != vertices[index - 1])


def asked_among(quantities: Iterable[str], name: str) -> Asked:
    by_key = {quantity.replace("_", "").casefold(): quantity for quantity in quantities}
    key = name.replace("_", "").replace(" ", "").casefold()
    quantity = by_key.get(key) or _SPELLINGS.get(key)
    if quantity is None or quantity not in by_key.values():
        raise InputError(
            f"{quoted(name)} is not a quantity of this problem.", suggestion(name, by_key.values(), "names")
        )
    return Asked(name, quantity)


def sampled(function: Expr, start: Expr, end: Expr, at: Point, node: Node) -> list[complex]:
    try:
        return profile(function, start, end, at)
    except Undefined:
        cause = f"{quoted(text(node))} has no finite real value somewhere between 'from' and 'to'."
        raise fault(node, cause, "Check the formula and the limits.") from None


def _customary(symbols: Sequence[Symbol]) -> dict[Symbol, Expr]:
    """Values that draw a section with a thickness t thin-walled, and deeper than it is wide; else none."""
    letters = {symbol: symbol.name.partition("_")[0].rstrip("0123456789") for symbol in symbols}
    if "t" not in letters.values() or len(symbols) < 2:
        return {}
    thicknesses = ("t", "w") if "b" in letters.values() else ("t",)  # beside a breadth b, w is the web
    thin = [symbol for symbol in symbols if letters[symbol] in thicknesses]
    deep = [symbol for symbol in symbols if letters[symbol] == "h"]
    values = {}
    for index, symbol in enumerate(thin):
        values[symbol] = Rational(12, 100 + 25 * index)
    for index, symbol in enumerate(deep):
        values[symbol] = Rational(11 + index, 10)
    return values


def proportions(
    numerics: Numerics, free: Iterable[Symbol], misfits: Callable[[Point], tuple[Misfit, ...]]
) -> dict[Symbol, Expr]:
    """Values for the symbols that have none, at which the parts fit; empty if the usual ones serve, or none does."""

    def fits(values: Mapping[Symbol, Expr]) -> bool:
        try:
            return not misfits(Point({**numerics.values, **{symbol: float(v) for symbol, v in values.items()}}))
        except (InputError, Undefined):
            return False

    loose = sorted(set(free) - numerics.sampled, key=str)
    customary = _customary(loose)
    if customary and fits(customary):
        return customary
    if not loose or fits({}):
        return {}
    return _by_trial({symbol: float(numerics.values[symbol]) for symbol in loose}, fits)


def _by_trial(usual: Mapping[Symbol, float], fits: Callable[[Mapping[Symbol, Expr]], bool]) -> dict[Symbol, Expr]:
    """The first values that fit, among seeded draws ever farther from the usual ones; empty if none does."""
    draw = random.Random(0)
    for trial in range(_TRIALS):
        reach = 0.8 + trial / 20
        values = {}
        for symbol, value in usual.items():
            values[symbol] = Rational(f"{value * 2 ** draw.uniform(-reach, reach):.3g}")
        # The earlier trials ask for some clearance, so that the figure does not show a hole grazing an edge.
        if fits(values) and (trial > _TRIALS / 2 or all(map(fits, _nudged(values)))):
            return values
    return {}


def _nudged(values: Mapping[Symbol, Expr]) -> Iterator[dict[Symbol, Expr]]:
    """The values with each in turn a little smaller, and a little larger."""
    for symbol, value in values.items():
        for share in (Rational(5, 6), Rational(6, 5)):
            yield {**values, symbol: value * share}


def fitted(
    context: Context, sizes: Sizes, misfits: Callable[[Point], tuple[Misfit, ...]]
) -> tuple[dict[Symbol, Expr], Point]:
    """The proportions, and all the symbols' values with them. `misfits` may refuse a part that is faulty in itself."""

    def checked(at: Point) -> tuple[Misfit, ...]:
        sizes.check(at)
        return misfits(at)

    numerics = context.numerics(sizes.ordered)
    used = (symbol for symbol, _ in context.dimensions().items() if symbol.name in context.scalars.used)
    found = proportions(numerics, (s for s in used if context.scalars.names[s.name] == s), checked)
    at = Point({**numerics.values, **{symbol: Point({})(value) for symbol, value in found.items()}})
    sizes.check(at)
    return found, at
